#pragma once

#include <weft/reactive/core/graph.h>

#include <QByteArray>

namespace weft::detail {

class HostNode;
class Scope;

/// Hears what the machinery of one thread does. Without one, each of these costs a test for null.
///
/// The calls come in the middle of writes and patches, so they must not throw, flush or write state.
class Tracer {
public:
    /// `source` is about to mark its observers.
    virtual void changing(Source& source) = 0;
    /// A source that the tracer has flagged is being destroyed.
    virtual void forget(const Source& source) = 0;

    virtual void flushBegan() = 0;
    virtual void flushEnded() = 0;

    virtual void componentMounted(Scope& component) = 0;
    virtual void componentUnmounted(Scope& component) = 0;

    /// A render with its patch or, if `element` is set, a live prop. With `prop` alone, it is what that names
    /// of an `eachRef`. `observer` still has the links of its last run.
    virtual void updateBegan(Scope& owner, Observer& observer, HostNode* element, const QByteArray& prop) = 0;
    virtual void updateEnded() = 0;

protected:
    ~Tracer() = default;
};

/// Ends the update that was begun on `tracer`, if that is not null.
class TracedUpdate {
public:
    explicit TracedUpdate(Tracer* tracer) noexcept : m_tracer(tracer) {}
    ~TracedUpdate()
    {
        if (m_tracer) [[unlikely]]
            m_tracer->updateEnded();
    }
    Q_DISABLE_COPY_MOVE(TracedUpdate)

private:
    Tracer* m_tracer;
};

} // namespace weft::detail
