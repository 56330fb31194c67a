#include <weft/views/model/read_tracker.h>

namespace weft::detail {

ReadTracker::ReadTracker(Scope& owner, Function<void()> onChange)
    : Effect(&owner, Queue::Update, updateOrder(owner, Turn::LiveProps))
{
    joinOwner();
    start();
    m_onChange = std::move(onChange);
}

Observer* ReadTracker::resume()
{
    if (isStopped())
        return nullptr;
    if (m_isStale) {
        // A read now could hide the change from the comparison of versions.
        invalidate();
        return nullptr;
    }
    // Now and then, drop the second links that reads by others in between have caused.
    if (++m_readings == 0) {
        endFailedRun();
        beginRun(runtime());
    }
    return this;
}

void ReadTracker::react()
{
    unlinkAll();
    beginRun(runtime());
    if (const auto onChange = m_onChange)
        callGuarded(owner(), Error::Origin::Render, onChange);
}

} // namespace weft::detail
