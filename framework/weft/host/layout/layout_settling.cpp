#include <weft/host/layout/layout_settling.h>

#include <weft/host/layout/layout_pause.h>

#include <QCoreApplication>
#include <QEvent>
#include <QLayout>
#include <QWidget>

#include <memory>
#include <ranges>
#include <utility>
#include <vector>

namespace weft::detail {
namespace {

/// Qt does not say whether a call to `sendPostedEvents` found anything.
class RequestSpy final : public QObject {
public:
    bool takeSawRequest() { return std::exchange(m_sawRequest, false); }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        m_sawRequest = m_sawRequest || event->type() == QEvent::LayoutRequest;
        return false;
    }

private:
    bool m_sawRequest = false;
};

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

void sendLayoutRequests()
{
    // A request climbs one widget a round. The bound is for widgets that answer one with another;
    // the event loop then goes on from there.
    constexpr int mostRounds = 256;
    RequestSpy spy;
    QCoreApplication::instance()->installEventFilter(&spy);
    for (int round = 0; round == 0 || (round < mostRounds && spy.takeSawRequest()); ++round)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QCoreApplication::instance()->removeEventFilter(&spy);
}

void holdLayout(QLayout& layout)
{
    if (layout.isEnabled())
        heldLayouts().push_back({std::make_unique<LayoutPause>(layout), layout.parentWidget()->size()});
}

void settleLayouts()
{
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
            if (layout->activate())
                continue;
            // Its items are as they were, but it has missed a resize.
            if (layout->parentWidget()->size() != size) {
                layout->invalidate();
                layout->activate();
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
