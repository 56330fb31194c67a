#pragma once

#include <weft/base/thin_vector.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/scope.h>

namespace weft::detail {

/// Finds state that a render makes where the setup should have.
///
/// To make state in a render is no mistake by itself: a prop may default to a `Ref`, and a cache may be filled
/// on demand. It is one if the render also reads that state, so that a write makes it run again, and start
/// over with new state while the written one is thrown away. If only a binding or a live prop reads it, the loss
/// comes with some later render, and gets a warning.
class StateOfRender {
public:
    void add(Source& state) { m_made.emplace_back(Made{&state}); }
    /// Called after each render of `component`. Any report follows the commit.
    void review(Scope& component);

private:
    struct Made {
        Pin<Source> state;
        quint64 version = 0;
        bool isReadByRender = false;
    };

    ThinVector<Made> m_made;    ///< By the render that is running.
    ThinVector<Made> m_earlier; ///< By the one before, and still in use after it.
};

} // namespace weft::detail
