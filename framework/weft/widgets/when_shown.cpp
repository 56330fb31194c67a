#include <weft/widgets/when_shown.h>

#include <weft/component/component.h>
#include <weft/host/layout/waiting_content.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/watch.h>

#include <memory>

namespace weft {
namespace {

Render ShownContent(Props<Slot<>> content)
{
    detail::Scope& scope = detail::Runtime::current().activeScope();
    const auto waiting = std::make_shared<detail::WaitingContent>(scope);
    scope.addCleanup([waiting] { waiting->scope = nullptr; });
    const auto welcome = [waiting] {
        if (auto* panel = static_cast<detail::WaitingPanel*>(waiting->holder.data()))
            panel->welcomeContent();
    };
    watch(waiting->isWanted, welcome, {.flush = Flush::Post});

    return
        [=] { return h<detail::WaitingPanel>(arguments(waiting), waiting->isWanted() ? (*content)() : VNode()); };
}

} // namespace

Component WhenShown(Slot<> content)
{
    return Component(detail::describeComponent<ShownContent>(std::move(content)));
}

} // namespace weft
