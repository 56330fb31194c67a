#pragma once

#include <weft/reactive/core/job.h>
#include <weft/reactive/core/runtime.h>

namespace weft::detail {

/// Subscribes to whatever is read in any number of separate calls, such as those that Qt makes for the
/// cells that it paints. When any of it changes, it forgets all of it and calls back.
class ReadTracker final : public Effect {
public:
    ReadTracker(Scope& owner, Function<void()> onChange);

    /// While this lives, reads subscribe the tracker.
    class Reading {
    public:
        explicit Reading(ReadTracker& tracker)
            : m_context(tracker.runtime().context), m_outer(std::exchange(m_context.observer, tracker.resume()))
        {
        }
        ~Reading() { m_context.observer = m_outer; }
        Q_DISABLE_COPY_MOVE(Reading)

    private:
        Context& m_context;
        Observer* m_outer;
    };

private:
    Observer* resume();
    void react() override;
    void dispose() override { m_onChange = {}; }
    QString description() const override { return QStringLiteral("A function of a view's rows"); }

    Function<void()> m_onChange;
    quint16 m_readings = 0;
};

} // namespace weft::detail
