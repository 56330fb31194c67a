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
    bool isHidden() const;
    /// Qt leaves the focus in a widget that it hides, if nothing else can have it at that moment.
    void leaveHidden() const;

private:
    QPointer<QWidget> m_widget;
    QString m_text;
    int m_anchor = 0;
    int m_caret = 0;
    bool m_wasVisible;
};

/// Links `part`, with all that is in it, to follow `whole`.
void linkPart(QWidget& whole, QWidget& part);

/// A button box orders its buttons itself, and follows a new one to the end of the focus chain. When
/// this ends, the box is back in its place, with the buttons as they are laid out.
class ButtonOrderKeeper {
public:
    /// Does nothing unless `box` is a `QDialogButtonBox`.
    explicit ButtonOrderKeeper(QWidget& box);
    ~ButtonOrderKeeper();
    Q_DISABLE_COPY_MOVE(ButtonOrderKeeper)

private:
    QWidget& m_box;
    QPointer<QWidget> m_previous;
};

/// Links the added and moved ones of `children` into the focus chain at their rendered positions.
///
/// Invariant: the chain lists *all* widgets depth first, those that take no focus too. So a child is
/// one run of it, and the place for that is found from a sibling, without a search of the window.
/// In a widget that is not Weft's own, a tab order that its owner has set comes first.
void updateFocusChain(QWidget* parent, std::span<const Child> children, bool isOwned);

} // namespace weft::detail
