#pragma once

#include <QPointer>

#include <vector>

class QWidget;

namespace weft::detail {

class HostElement;

/// The objects that one host shows and does not own.
class BorrowedObjects {
public:
    /// Throws an `Error` if `object` is in use, or is `newParent` or above it.
    void borrow(HostElement& element, QObject& object, const QWidget* newParent);
    /// Resets and gives back the objects of dead elements. This comes first in a commit, since
    /// another element may be about to borrow one of them.
    void returnDead();
    /// Moves the objects out of a host widget that is being destroyed.
    void rescue();

private:
    struct Loan {
        HostElement* element;
        QPointer<QObject> lender;
    };
    static void giveBack(const Loan& loan);

    std::vector<Loan> m_borrowed;
};

} // namespace weft::detail
