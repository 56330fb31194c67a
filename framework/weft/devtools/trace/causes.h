#pragma once

#include <weft/devtools/trace/recorder.h>

namespace weft::detail {

/// The parts of the dependency graph that the tools read.
struct GraphAccess {
    static void trace(Source& source) noexcept { source.m_isTraced = true; }
    static bool isComputed(const Source& source) noexcept { return source.m_isDerived; }
    static bool isStale(const Source& source) noexcept { return source.has(Source::NeedsRefresh); }
    static quint64 version(const Source& source) noexcept { return source.m_version; }
    /// The serial at which its last run began, or 0.
    static quint64 lastRun(const Observer& observer) noexcept { return observer.m_run; }
    static const Link* firstSource(const Observer& observer) noexcept { return observer.m_firstSource; }
    static const Link* firstSourceOfComputed(const Source& computed) noexcept
    {
        return firstSource(static_cast<const Derived&>(computed));
    }
};

/// Adds the change of `source`, which is not a computed. For props, adds what made the parent render.
void addCauses(const Source& source, const QStringList& path, std::vector<Cause>& causes);
/// Adds what `computed` depends on that was written between the two serials.
void addCausesBehind(const Source& computed, quint64 after, quint64 before, std::vector<Cause>& causes);

} // namespace weft::detail
