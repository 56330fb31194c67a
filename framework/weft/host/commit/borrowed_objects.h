#pragma once

#include <weft/host/traits/class_traits.h>

#include <QPointer>

#include <vector>

namespace weft::detail {

/// The objects that one host shows and does not own, and what it takes to give each back as it was found.
///
/// An attribute puts back what it has written, as on any object. This holds the rest: where a wrapped widget
/// stood, and what Weft has changed on the way.
class BorrowedObjects {
public:
    /// Throws an `Error` if `object` is in use, or is `newParent` or above it.
    void borrow(HostElement& element, QObject& object, const QWidget* newParent);
    /// `restore` is called after the attributes have been reset, the last that was added first.
    void addRestorer(const HostElement& element, Restore restore);
    /// Resets and gives back the objects of dead elements. This comes first in a commit, since
    /// another element may be about to borrow one of them.
    void returnDead();
    /// Moves the objects out of a host widget that is being destroyed.
    void rescue();

private:
    struct Borrowed {
        HostElement* element;
        QPointer<QObject> parent;
        std::vector<Restore> restorers = {};
        Restore restorePlace = {}; ///< For a wrapped widget that is back in its parent.
    };
    static void returnToParent(const Borrowed& borrowed);

    std::vector<Borrowed> m_borrowed;
};

} // namespace weft::detail
