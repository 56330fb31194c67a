#include <weft/kit/components/drawer_layer.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/kit/components/notice.h>
#include <weft/kit/painting.h>

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QShortcut>

#include <algorithm>

namespace weft::detail::components {

/// Weft puts the panel into this, which leaves its place to the layer.
class DrawerLayer::Placer final : public QVBoxLayout {
public:
    using QVBoxLayout::QVBoxLayout;

    QSize sizeHint() const override { return {0, 0}; }
    QSize minimumSize() const override { return {0, 0}; }
    bool hasHeightForWidth() const override { return false; }
    void setGeometry(const QRect& /*rect*/) override { static_cast<DrawerLayer*>(parentWidget())->placePanel(); }
};

DrawerLayer::DrawerLayer(QWidget* parent) : QWidget(parent)
{
    new Placer(this);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_NoMousePropagation);
}

void DrawerLayer::setEdge(Qt::Edge edge)
{
    m_edge = edge;
    placePanel();
}

void DrawerLayer::setBlocksWindow(bool isModal)
{
    m_isModal = isModal;
    placePanel();
}

void DrawerLayer::setProgress(double progress)
{
    m_progress = progress;
    placePanel();
}

void DrawerLayer::setActive(bool isActive)
{
    if (std::exchange(m_isActive, isActive) == isActive || !panel())
        return;
    if (!isActive) {
        qApp->removeEventFilter(this);
        m_focus.giveBack(*this);
        return;
    }
    qApp->installEventFilter(this);
    raiseOverlayOf(*this);
    for (ToastFrame* toast : window()->findChildren<ToastFrame*>())
        raiseOverlayOf(*toast);
    m_focus.take(*this);
    focusPanel();
}

QWidget* DrawerLayer::panel() const
{
    return layout()->count() > 0 ? layout()->itemAt(0)->widget() : nullptr;
}

Qt::Edge DrawerLayer::visualEdge() const
{
    if (isLeftToRight() || m_edge == Qt::TopEdge || m_edge == Qt::BottomEdge)
        return m_edge;
    return m_edge == Qt::LeftEdge ? Qt::RightEdge : Qt::LeftEdge;
}

bool DrawerLayer::isBlocking() const
{
    return m_isActive && m_isModal && isVisible() && presenceOf(*this) == Presence::Shown;
}

/// Whether `object` is, or belongs to, something in this window that lies under the layer.
bool DrawerLayer::covers(const QObject* object) const
{
    const auto* action = qobject_cast<const QAction*>(object);
    const auto* shortcut = qobject_cast<const QShortcut*>(object);
    if ((action && action->shortcutContext() == Qt::ApplicationShortcut)
        || (shortcut && shortcut->context() == Qt::ApplicationShortcut))
        return false;
    if (action) {
        const QObjectList holders = action->associatedObjects();
        return !holders.isEmpty() && std::ranges::all_of(holders, [this](QObject* it) { return covers(it); });
    }
    for (; object && object != window(); object = object->parent()) {
        const auto* widget = qobject_cast<const QWidget*>(object);
        if (widget && widget->isWindow() && !widget->inherits("QMenu"))
            return false;
        if (object->parent() == window()) {
            const QObjectList& stack = window()->children();
            return !widget || widget->isWindow() || stack.indexOf(object) < stack.indexOf(parent());
        }
    }
    return object != nullptr;
}

void DrawerLayer::placePanel()
{
    if (!panel())
        return;
    const Qt::Edge edge = visualEdge();
    const bool isAtSide = edge == Qt::LeftEdge || edge == Qt::RightEdge;
    // A strip of the window stays in sight, to show what the drawer is over and to click on.
    const QSize most = (size() - QSize(kit::space(12), kit::space(12))).expandedTo(size() / 2);
    QSize wanted = panel()->sizeHint().boundedTo(most);
    wanted = isAtSide ? QSize(wanted.width(), height()) : QSize(width(), wanted.height());
    wanted = wanted.expandedTo(panel()->minimumSize()).boundedTo(panel()->maximumSize());

    const int extent = isAtSide ? wanted.width() : wanted.height();
    const int shown = qRound(extent * m_progress);
    const int start =
        edge == Qt::LeftEdge || edge == Qt::TopEdge ? shown - extent : (isAtSide ? width() : height()) - shown;
    panel()->setGeometry({isAtSide ? QPoint(start, 0) : QPoint(0, start), wanted});

    const int shadow = kit::space(3);
    if (m_isModal)
        parentWidget()->clearMask();
    else
        parentWidget()->setMask(panel()->geometry().adjusted(-shadow, -shadow, shadow, shadow));
    update();
}

void DrawerLayer::focusPanel()
{
    // Its children come first, and one of them may have taken the focus already.
    for (QScrollArea* area : panel()->findChildren<QScrollArea*>(Qt::FindDirectChildrenOnly)) {
        if (auto* scroller = dynamic_cast<Scroller*>(area); scroller && !holdsFocus(scroller))
            focusContent(*scroller);
    }
}

bool DrawerLayer::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        if (static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel)) {
            event->accept();
            if (event->type() == QEvent::KeyPress)
                Q_EMIT dismissed();
            return true;
        }
        if (event->type() == QEvent::KeyPress && m_isModal) {
            // Return must not reach the default button of a dialog behind it.
            QWidget::event(event);
            event->accept();
            return true;
        }
        break;
    case QEvent::MouseButtonPress:
        if (m_isModal && panel() && !panel()->geometry().contains(static_cast<QMouseEvent*>(event)->pos()))
            Q_EMIT dismissed();
        return true;
    case QEvent::ContextMenu: return true;
    case QEvent::LayoutDirectionChange: placePanel(); break;
    default: break;
    }
    return QWidget::event(event);
}

bool DrawerLayer::eventFilter(QObject* watched, QEvent* event)
{
    if ((event->type() != QEvent::Shortcut && event->type() != QEvent::FocusIn) || !isBlocking())
        return false;
    if (event->type() == QEvent::Shortcut)
        return window()->isActiveWindow() && covers(watched);
    if (watched == window()->focusWidget() && covers(watched)) {
        // Later, since whoever has moved the focus may be about to close the drawer.
        const auto takeBack = [this] {
            if (isBlocking() && covers(window()->focusWidget()))
                focusPanel();
        };
        QMetaObject::invokeMethod(this, takeBack, Qt::QueuedConnection);
    }
    return false;
}

bool DrawerLayer::focusNextPrevChild(bool isForward)
{
    if (!isBlocking())
        return QWidget::focusNextPrevChild(isForward);
    const QWidgetList stops = tabStopsIn(*this);
    QWidget* focused = window()->focusWidget();
    for (QWidget* next = focused; next && !stops.isEmpty();) {
        next = isForward ? next->nextInFocusChain() : next->previousInFocusChain();
        if (stops.contains(next))
            next->setFocus(isForward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
        if (stops.contains(next) || next == focused)
            break;
    }
    return true;
}

void DrawerLayer::paintEvent(QPaintEvent* /*event*/)
{
    if (!panel())
        return;
    const kit::Tokens t = kit::tokens(*this);
    QPainter painter(this);
    painter.setOpacity(m_progress);
    if (m_isModal)
        painter.fillRect(rect(), t.scrim);
    kit::drawShadow(painter, panel()->geometry(), t, 0);
    painter.setOpacity(1);
    painter.fillRect(panel()->geometry(), t.popup);
    const Qt::Edge edge = visualEdge();
    const Qt::Edge inner = edge == Qt::LeftEdge  ? Qt::RightEdge
                         : edge == Qt::RightEdge ? Qt::LeftEdge
                         : edge == Qt::TopEdge   ? Qt::BottomEdge
                                                 : Qt::TopEdge;
    kit::drawEdge(painter, panel()->geometry(), inner, t.border);
}

} // namespace weft::detail::components
