#include <weft/component/state_of_render.h>

#include <weft/reactive/core/job.h>
#include <weft/reactive/core/mistakes.h>

#include <algorithm>

namespace weft::detail {

void StateOfRender::review(Scope& component)
{
    if (m_made.empty() && m_earlier.empty()) [[likely]]
        return;
    for (Made& made : m_made) {
        made.version = made.state->version();
        made.isReadByRender = made.state->isObserved();
    }
    m_made.eraseIf(
        [](const Made& made) { return !made.isReadByRender && !(warnsOfMistakes() && made.state->hasHandles()); });

    // The patch is yet to come, so the bindings of the last render still read what they did.
    ThinVector<Made> written = std::exchange(m_earlier, std::exchange(m_made, {}));
    const bool readsNewState = std::ranges::any_of(m_earlier, &Made::isReadByRender);
    written.eraseIf([&](const Made& made) {
        return made.state->version() == made.version
            || !(made.isReadByRender ? readsNewState : made.state->isShownLive());
    });
    if (written.empty() || m_earlier.empty())
        return;
    // Until the commit, the handlers of the last render hold what it made.
    queueCall(Queue::Post, component, Error::Origin::Render, [&component, written = std::move(written)] {
        const auto lost =
            std::ranges::find_if(written, [](const Made& made) { return !made.state->hasHandles(); });
        if (lost == written.end())
            return;
        const QString message = QStringLiteral("State that was made in a render has lost what was written to it, "
                                               "since each render makes it anew. A Ref belongs in the setup");
        if (lost->isReadByRender)
            reportMisuse(message);
        else
            warnOfMistake(&component, message);
    });
}

} // namespace weft::detail
