#pragma once

#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/scope.h>

#include <vector>

namespace weft::detail {

/// Finds state that a render makes where the setup should have.
///
/// To make state in a render is no mistake by itself: a prop may default to a `Ref`, and a cache may be filled
/// on demand. It is one if the render also reads that state, so that a write makes it run again, and start
/// over with new state while the written one is thrown away.
class StateOfRender {
public:
    void add(Source& state) { m_made.push_back({&state}); }
    /// Called after each render of `component`. Any report follows the commit.
    void review(Scope& component);

private:
    struct Made {
        Pin<Source> state;
        quint64 version = 0;
    };

    std::vector<Made> m_made; ///< By the render that is running.
    std::vector<Made> m_read; ///< Made and read by the one before.
};

} // namespace weft::detail
