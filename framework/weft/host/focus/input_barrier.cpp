#include <weft/host/focus/input_barrier.h>

#include <QEvent>

namespace weft::detail {

InputBarrier::InputBarrier(QObject& object)
{
    QPointer<QWidget> focused;
    const QObjectList all = object.findChildren<QObject*>() << &object;
    for (QObject* inside : all) {
        inside->installEventFilter(this);
        auto* widget = qobject_cast<QWidget*>(inside);
        if (widget && widget->hasFocus())
            focused = widget;
        if (widget && widget->focusPolicy() != Qt::NoFocus)
            m_focusable.emplace_back(widget, widget->focusPolicy());
    }
    // Apart from the reading, since a widget passes its policy on to its focus proxy.
    for (const auto& [widget, policy] : m_focusable)
        widget->setFocusPolicy(Qt::NoFocus);
    if (!focused)
        return;

    for (QWidget* next = focused->nextInFocusChain(); next != focused; next = next->nextInFocusChain()) {
        if ((next->focusPolicy() & Qt::TabFocus) && next->isVisible() && next->isEnabled()
            && next->window() == focused->window()) {
            next->setFocus();
            return;
        }
    }
    focused->clearFocus();
}

InputBarrier::~InputBarrier()
{
    for (const auto& [widget, policy] : m_focusable) {
        if (widget && widget->focusPolicy() == Qt::NoFocus)
            widget->setFocusPolicy(policy);
    }
}

bool InputBarrier::eventFilter(QObject* /*watched*/, QEvent* event)
{
    switch (event->type()) {
    case QEvent::ContextMenu:
    case QEvent::DragEnter:
    case QEvent::Drop:
    case QEvent::InputMethod:
    case QEvent::Shortcut:
    case QEvent::ToolTip: return true;
    default: return event->isInputEvent();
    }
}

} // namespace weft::detail
