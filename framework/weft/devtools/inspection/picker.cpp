#include <weft/devtools/inspection/picker.h>

#include <weft/devtools/trace/component_tree.h>

#include <QApplication>
#include <QMouseEvent>
#include <QWindow>

namespace weft::detail {
namespace {

/// The window hears of the mouse first, and also where a widget is disabled or does not track it.
QWidget* widgetUnder(QObject* receiver, const QMouseEvent& event)
{
    auto* widget = qobject_cast<QWidget*>(receiver);
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->windowHandle() == receiver)
            widget = window;
    }
    QWidget* child = widget ? widget->childAt(event.position().toPoint()) : nullptr;
    return child ? child : widget;
}

} // namespace

Picker::Picker(Function<void(QWidget*)> hovered, Function<void(QWidget*)> picked)
    : m_hovered(std::move(hovered)), m_picked(std::move(picked))
{
    QCoreApplication::instance()->installEventFilter(this);
    QGuiApplication::setOverrideCursor(Qt::CrossCursor);
}

Picker::~Picker()
{
    if (QCoreApplication::instance())
        QGuiApplication::restoreOverrideCursor();
}

bool Picker::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        m_picked(nullptr);
        return true;
    }
    if (type != QEvent::MouseMove && type != QEvent::MouseButtonPress && type != QEvent::MouseButtonRelease
        && type != QEvent::MouseButtonDblClick)
        return false;

    QWidget* widget = widgetUnder(watched, *static_cast<QMouseEvent*>(event));
    if (belongsToTool(widget))
        widget = nullptr;
    if (std::exchange(m_lastHovered, widget) != widget)
        m_hovered(widget);
    if (widget && type == QEvent::MouseButtonRelease)
        m_picked(widget);
    return widget != nullptr;
}

} // namespace weft::detail
