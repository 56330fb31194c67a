#include <weft/component/state_of_render.h>

#include <weft/reactive/core/job.h>

#include <algorithm>

namespace weft::detail {

void StateOfRender::review(Scope& component)
{
    if (m_made.empty() && m_read.empty()) [[likely]]
        return;
    std::erase_if(m_made, [](const Made& made) { return !made.state->isObserved(); });
    for (Made& made : m_made)
        made.version = made.state->version();

    std::vector<Made> written = std::exchange(m_read, std::exchange(m_made, {}));
    std::erase_if(written, [](const Made& made) { return made.state->version() == made.version; });
    if (written.empty() || m_read.empty())
        return;
    // Until the commit, the handlers of the last render hold what it made.
    queueCall(Queue::Post, component, Error::Origin::Render, [written = std::move(written)] {
        if (std::ranges::any_of(written, [](const Made& made) { return !made.state->hasHandles(); })) {
            reportMisuse(QStringLiteral("State that was made in a render has lost what was written to it, since "
                                        "each render makes it anew. A Ref belongs in the setup"));
        }
    });
}

} // namespace weft::detail
