#pragma once

#include <weft/host/events.h>
#include <weft/widgets/placement.h>

namespace weft::detail {

/// The events that are not signals. `onKeyPress` stands for `QWidget::keyPressEvent`, and so on.
///
/// A handler runs before the widget does. An input event starts out ignored and goes on as usual, unless
/// the handler accepts it. A close, a context menu and a drop start out accepted.
template <class Self>
class EventMethods : public PlacementMethods<Self> {
public:
    using PlacementMethods<Self>::PlacementMethods;

    /// Handles any type of event, whose class is `E`.
    template <QEvent::Type Type, class E = QEvent>
    Self& onEvent(std::type_identity_t<OnEvent<E>> f)
    {
        if constexpr (Type == QEvent::Drop || Type == QEvent::DragEnter)
            with(this, dropTargetAttribute(), Value::of(true));
        static const EventAttribute& attribute = eventAttribute(Type);
        return with(this, attribute, Value::of(std::move(f.packed)));
    }

    /// Makes the widget something that can be dragged. The handler fills the event's `mimeData()`.
    Self& onDragStart(OnEvent<DragStartEvent> f)
    {
        return with(this, dragStartAttribute, Value::of(std::move(f.packed)));
    }
    /// Says what became of a drag that began here: `Qt::IgnoreAction` if nothing took it.
    Self& onDragEnd(On<Qt::DropAction> f) { return with(this, dragEndAttribute, Value::of(std::move(f.packed))); }

    // clang-format off
    Self& onClose(OnEvent<QCloseEvent> f) { return onEvent<QEvent::Close, QCloseEvent>(WEFT_PASS(f)); }
    Self& onContextMenu(OnEvent<QContextMenuEvent> f) { return onEvent<QEvent::ContextMenu, QContextMenuEvent>(WEFT_PASS(f)); }
    Self& onDragEnter(OnEvent<QDragEnterEvent> f) { return onEvent<QEvent::DragEnter, QDragEnterEvent>(WEFT_PASS(f)); }
    Self& onDragLeave(OnEvent<QDragLeaveEvent> f) { return onEvent<QEvent::DragLeave, QDragLeaveEvent>(WEFT_PASS(f)); }
    Self& onDragMove(OnEvent<QDragMoveEvent> f) { return onEvent<QEvent::DragMove, QDragMoveEvent>(WEFT_PASS(f)); }
    Self& onDrop(OnEvent<QDropEvent> f) { return onEvent<QEvent::Drop, QDropEvent>(WEFT_PASS(f)); }
    Self& onEnter(OnEvent<QEnterEvent> f) { return onEvent<QEvent::Enter, QEnterEvent>(WEFT_PASS(f)); }
    Self& onFocusIn(OnEvent<QFocusEvent> f) { return onEvent<QEvent::FocusIn, QFocusEvent>(WEFT_PASS(f)); }
    Self& onFocusOut(OnEvent<QFocusEvent> f) { return onEvent<QEvent::FocusOut, QFocusEvent>(WEFT_PASS(f)); }
    Self& onHide(OnEvent<QHideEvent> f) { return onEvent<QEvent::Hide, QHideEvent>(WEFT_PASS(f)); }
    Self& onHoverMove(OnEvent<QHoverEvent> f) { return onEvent<QEvent::HoverMove, QHoverEvent>(WEFT_PASS(f)); }
    Self& onKeyPress(OnEvent<QKeyEvent> f) { return onEvent<QEvent::KeyPress, QKeyEvent>(WEFT_PASS(f)); }
    Self& onKeyRelease(OnEvent<QKeyEvent> f) { return onEvent<QEvent::KeyRelease, QKeyEvent>(WEFT_PASS(f)); }
    Self& onLeave(OnEvent<QEvent> f) { return onEvent<QEvent::Leave, QEvent>(WEFT_PASS(f)); }
    Self& onMouseDoubleClick(OnEvent<QMouseEvent> f) { return onEvent<QEvent::MouseButtonDblClick, QMouseEvent>(WEFT_PASS(f)); }
    Self& onMouseMove(OnEvent<QMouseEvent> f) { return onEvent<QEvent::MouseMove, QMouseEvent>(WEFT_PASS(f)); }
    Self& onMousePress(OnEvent<QMouseEvent> f) { return onEvent<QEvent::MouseButtonPress, QMouseEvent>(WEFT_PASS(f)); }
    Self& onMouseRelease(OnEvent<QMouseEvent> f) { return onEvent<QEvent::MouseButtonRelease, QMouseEvent>(WEFT_PASS(f)); }
    Self& onMove(OnEvent<QMoveEvent> f) { return onEvent<QEvent::Move, QMoveEvent>(WEFT_PASS(f)); }
    Self& onResize(OnEvent<QResizeEvent> f) { return onEvent<QEvent::Resize, QResizeEvent>(WEFT_PASS(f)); }
    Self& onShow(OnEvent<QShowEvent> f) { return onEvent<QEvent::Show, QShowEvent>(WEFT_PASS(f)); }
    Self& onWheel(OnEvent<QWheelEvent> f) { return onEvent<QEvent::Wheel, QWheelEvent>(WEFT_PASS(f)); }
    // clang-format on
};

} // namespace weft::detail
