#pragma once

#include <QPointer>
#include <QWidget>

#include <initializer_list>
#include <vector>

// Qt goes over all the children of a visible widget whenever one of them comes, goes or moves. These put that off.

namespace weft::detail {

/// Past this many changed children, one pass over all of them is quicker than a call to Qt for each.
inline constexpr int manyChildren = 32;

/// While this lives, showing a new child takes a time that does not depend on the number of siblings.
class BulkShow {
public:
    explicit BulkShow(QWidget& parent);
    ~BulkShow();
    Q_DISABLE_COPY_MOVE(BulkShow)

private:
    QWidget& m_parent;
    bool m_wasTransparent;
};

/// While this lives, visible widgets answer that they are not, and so arrange no children.
///
/// To hide them would do the same, but would take the focus from what is inside, and end the user's edit. At the
/// end they are laid out and painted, and the children that were shown meanwhile appear. Only Qt's own code is
/// known to bear this.
class SeemingHidden {
public:
    /// A parent comes before its child.
    explicit SeemingHidden(std::initializer_list<QWidget*> widgets);
    ~SeemingHidden();
    Q_DISABLE_COPY_MOVE(SeemingHidden)

private:
    std::vector<QPointer<QWidget>> m_widgets;
};

} // namespace weft::detail
