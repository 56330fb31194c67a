#pragma once

#include <weft/host/container.h>

#include <QPointer>

namespace weft::detail {

/// Notes where the focus is. Some containers can move a child only by taking it out, which costs it
/// the focus, and a line edit its selection too.
class FocusKeeper {
public:
    FocusKeeper();
    /// Gives both back, if the widget can still have them.
    void restore() const;

private:
    QPointer<QWidget> m_widget;
    QString m_text;
    int m_anchor = 0;
    int m_caret = 0;
};

/// Links the added and moved ones of `children` into the focus chain at their rendered positions.
///
/// Invariant: the chain lists *all* widgets depth first, those that take no focus too. So a child is
/// one run of it, and the place for that is found from a sibling, without a search of the window.
void updateFocusChain(QWidget* parent, std::span<const Child> children);

} // namespace weft::detail
