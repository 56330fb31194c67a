#include <weft/host/layout/layout_settling.h>

#include <weft/host/layout/layout_pause.h>

#include <QCoreApplication>
#include <QEvent>
#include <QHash>
#include <QLayout>
#include <QPointer>
#include <QScopedValueRollback>
#include <QWidget>

#include <functional>
#include <map>
#include <memory>
#include <ranges>
#include <tuple>
#include <utility>
#include <vector>

namespace weft::detail {
namespace {

/// The layout requests that have been taken from Qt's queue, by the depth of their receivers.
///
/// A widget that is laid out asks the same of its parent. In the order of Qt's queue, each request of a new tree
/// would climb all the way by itself, which is quadratic in the depth. From the bottom up, they join.
class LayoutRequests final : public QObject {
public:
    LayoutRequests() { QCoreApplication::instance()->installEventFilter(this); }
    /// Gives those that are left back to Qt.
    ~LayoutRequests() override
    {
        QCoreApplication::instance()->removeEventFilter(this);
        for (const auto& [depth, receiver] : m_byDepth) {
            if (receiver)
                requestLayout(*receiver);
        }
    }
    Q_DISABLE_COPY_MOVE(LayoutRequests)

    /// Sends them level by level, with those that follow from them further up. False if there were none.
    bool sendUpwards()
    {
        collect();
        if (m_byDepth.empty())
            return false;
        for (auto next = m_byDepth.begin(); next != m_byDepth.end();) {
            const int depth = next->first;
            while (next != m_byDepth.end() && next->first == depth) {
                const QPointer<QObject> receiver = next->second;
                next = m_byDepth.erase(next);
                if (receiver) {
                    m_waiting.remove(receiver);
                    QEvent request(QEvent::LayoutRequest);
                    QCoreApplication::sendEvent(receiver, &request);
                }
            }
            collect();
            next = m_byDepth.upper_bound(depth);
        }
        return true;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (!m_isCollecting || event->type() != QEvent::LayoutRequest)
            return false;
        // One that has been deleted may have left its address to this one.
        if (QPointer<QObject>& known = m_waiting[watched]; !known) {
            known = watched;
            int depth = 0;
            for (const QObject* above = watched; above; above = above->parent())
                ++depth;
            m_byDepth.emplace(depth, watched);
        }
        return true;
    }

private:
    void collect()
    {
        const QScopedValueRollback collecting(m_isCollecting, true);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }

    std::multimap<int, QPointer<QObject>, std::greater<>> m_byDepth;
    QHash<const QObject*, QPointer<QObject>> m_waiting;
    bool m_isCollecting = false;
};

/// All that the parent of a widget with a layout goes by.
auto demandsOf(const QLayout& layout)
{
    const QWidget& widget = *layout.parentWidget();
    return std::tuple(layout.totalSizeHint(), layout.totalMinimumSize(), layout.totalMaximumSize(),
                      layout.expandingDirections(), widget.minimumSize(), widget.maximumSize(),
                      layout.hasHeightForWidth() ? layout.totalHeightForWidth(widget.width()) : -1);
}

/// Lays out a widget whose demands its parent has met already. False if its layout was up to date.
bool activateInPlace(QLayout& layout)
{
    const QPointer<QWidget> widget = layout.parentWidget();
    if (widget->isWindow() || !widget->isVisible())
        return layout.activate();
    // Qt would have everything above it laid out again, unless it is hidden.
    const QPointer<QLayout> alive(&layout);
    const auto before = demandsOf(layout);
    const bool wasExplicit = widget->testAttribute(Qt::WA_WState_ExplicitShowHide);
    widget->setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    widget->setAttribute(Qt::WA_WState_Hidden);
    const bool wasNeeded = layout.activate();
    if (!widget)
        return true;
    // A child that was resized may have hidden it in earnest.
    const bool isToHide = widget->testAttribute(Qt::WA_WState_ExplicitShowHide) && widget->isHidden();
    widget->setAttribute(Qt::WA_WState_ExplicitShowHide, wasExplicit);
    widget->setAttribute(Qt::WA_WState_Hidden, false);
    if (isToHide)
        widget->hide();
    if (!alive || demandsOf(layout) != before)
        widget->updateGeometry();
    return wasNeeded || !alive;
}

/// Each widget that is shown asks for a paint, and at that paint Qt checks each against all its
/// siblings. One that is out of sight needs none.
class UnseenUpdateFilter final : public QObject {
protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        return event->type() == QEvent::UpdateLater && watched->isWidgetType()
            && static_cast<QWidget*>(watched)->visibleRegion().isEmpty();
    }
};

struct Held {
    std::unique_ptr<LayoutPause> pause;
    QSize size; ///< Of its widget, when it was disabled.
};

std::vector<Held>& heldLayouts()
{
    // Never destroyed, since a global App may outlive any static.
    static auto& layouts = *new std::vector<Held>;
    return layouts;
}

} // namespace

void requestLayout(QObject& receiver)
{
    QCoreApplication::postEvent(&receiver, new QEvent(QEvent::LayoutRequest));
}

void sendLayoutRequests()
{
    // The bound is for widgets that answer one request with another; the event loop then goes on from there.
    constexpr int mostRounds = 256;
    LayoutRequests requests;
    int round = 0;
    while (round < mostRounds && requests.sendUpwards())
        ++round;
}

void holdLayout(QLayout& layout)
{
    if (layout.isEnabled())
        heldLayouts().push_back({std::make_unique<LayoutPause>(layout), layout.parentWidget()->size()});
}

void settleLayouts()
{
    // A new button answers this with a layout request, which would have everything laid out a second time.
    if (!heldLayouts().empty())
        QCoreApplication::sendPostedEvents(nullptr, QEvent::PolishRequest);
    for (const auto& [pause, size] : heldLayouts()) {
        if (const QLayout* layout = pause->layout())
            layout->parentWidget()->updateGeometry();
    }
    sendLayoutRequests();
    if (heldLayouts().empty())
        return;
    // Backwards, since a parent is arranged after its children.
    std::vector<Held> held = std::exchange(heldLayouts(), {});
    for (auto& [pause, size] : held | std::views::reverse) {
        if (QLayout* layout = pause->layout()) {
            pause.reset();
            if (activateInPlace(*layout))
                continue;
            // Its items are as they were, but it has missed a resize.
            if (layout->parentWidget()->size() != size) {
                layout->invalidate();
                activateInPlace(*layout);
            }
        }
    }
    sendLayoutRequests();
}

void dropUnseenUpdates()
{
    UnseenUpdateFilter filter;
    QCoreApplication::instance()->installEventFilter(&filter);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateLater);
    QCoreApplication::instance()->removeEventFilter(&filter);
}

} // namespace weft::detail
