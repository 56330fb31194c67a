#include <weft/views/virtual/row_holds.h>

#include <weft/component/component_node.h>
#include <weft/component/instance.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>
#include <weft/views/virtual/virtual_area.h>

#include <QCoreApplication>
#include <QDrag>
#include <QMouseEvent>

#include <algorithm>

namespace weft::detail {
namespace {

/// Null unless `node` stands for one widget.
QWidget* widgetOfNode(Node& node)
{
    const HostElement* element = HostElement::from(&node.first());
    return element && element == &node.last() ? element->widget() : nullptr;
}

/// Whether `widget` is in what is rendered below `node`, or `component` is there. The widgets alone cannot tell,
/// since a dialog is a child of the window.
bool rendersBelow(const Node& node, const QWidget& widget, const Scope* component)
{
    return std::ranges::any_of(node.children(), [&](Node* child) {
        if (!child)
            return false;
        const QWidget* own = widgetOfNode(*child);
        return child->site().scope == component || (own && own->isAncestorOf(&widget))
            || rendersBelow(*child, widget, component);
    });
}

/// The child of `viewport`, rendered below `node`, for which `rendersBelow` holds.
QWidget* cellBelow(Node& node, const QWidget& viewport, const QWidget& widget, const Scope* component)
{
    if (QWidget* cell = widgetOfNode(node); cell && cell->parentWidget() == &viewport)
        return rendersBelow(node, widget, component) ? cell : nullptr;
    for (Node* child : node.children()) {
        if (QWidget* cell = child ? cellBelow(*child, viewport, widget, component) : nullptr)
            return cell;
    }
    return nullptr;
}

} // namespace

RowHolds::RowHolds(VirtualArea& area) : m_area(area)
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool RowHolds::eventFilter(QObject* watched, QEvent* event)
{
    auto* widget = qobject_cast<QWidget*>(watched);
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        if (QWidget* cell = m_area.cellAround(widget)) {
            m_isPressed = true;
            add(cell, cell);
        }
        break;
    case QEvent::MouseMove: // A drag or a menu may swallow the release.
    case QEvent::MouseButtonRelease:
        if (m_isPressed && static_cast<QMouseEvent*>(event)->buttons() == Qt::NoButton) {
            m_isPressed = false;
            releaseLater();
        }
        break;
    case QEvent::Show:
        if (widget && widget->isWindow())
            add(cellThatRenders(*widget, Instance::enclosing(Runtime::current().context.scope)), widget);
        break;
    case QEvent::FocusIn:
        if (widget && !m_area.isAncestorOf(widget))
            add(cellThatRenders(*widget, nullptr), widget);
        releaseLater();
        break;
    case QEvent::Hide:
    case QEvent::DeferredDelete: releaseLater(); break;
    default: break;
    }
    return false;
}

/// `opener` is the component whose code is running, which is all that ties a message box to a row.
QWidget* RowHolds::cellThatRenders(const QWidget& widget, const Scope* opener) const
{
    if (QWidget* cell = m_area.cellAround(&widget))
        return cell;
    const Instance* list = Instance::enclosing(m_area.scope());
    if (!list || !list->node())
        return nullptr;
    return cellBelow(*list->node(), *m_area.viewport(), widget, opener == list ? nullptr : opener);
}

void RowHolds::add(QWidget* cell, QWidget* holder)
{
    const auto isSame = [&](const Hold& hold) { return hold.cell == cell && hold.holder == holder; };
    if (!cell || std::ranges::any_of(m_holds, isSame))
        return;
    m_holds.push_back({cell, holder});
    markRows();
}

bool RowHolds::isOver(const Hold& hold) const
{
    if (!hold.cell || !hold.holder)
        return true;
    if (hold.holder == hold.cell)
        return !m_isPressed && !hold.cell->findChild<QDrag*>();
    // The windows of a list that is parked are hidden with it, and come back with it.
    if (!hold.holder->isVisible())
        return m_area.isVisible();
    return !hold.holder->isWindow() && hold.holder->window()->focusWidget() != hold.holder;
}

void RowHolds::releaseLater()
{
    if (!m_holds.empty() && !std::exchange(m_isReleaseQueued, true))
        QMetaObject::invokeMethod(this, &RowHolds::release, Qt::QueuedConnection);
}

void RowHolds::release()
{
    const QPointer alive(this);
    flush();
    if (!alive)
        return;
    m_isReleaseQueued = false;
    if (std::erase_if(m_holds, [this](const Hold& hold) { return isOver(hold); }) > 0) {
        markRows();
        m_area.arrange();
    }
}

void RowHolds::markRows() const
{
    for (LiveRow& row : m_area.rows()) {
        const QWidget* cell = row.cell.peek();
        row.isHeld = cell && std::ranges::any_of(m_holds, [&](const Hold& hold) { return hold.cell == cell; });
    }
}

} // namespace weft::detail
