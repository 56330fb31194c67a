#include <weft/host/layout_settling.h>

#include <QCoreApplication>
#include <QEvent>

#include <utility>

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

} // namespace

void settleLayouts()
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

} // namespace weft::detail
