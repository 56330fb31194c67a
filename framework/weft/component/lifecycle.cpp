#include <weft/component/lifecycle.h>

#include <weft/component/instance.h>

namespace weft {
namespace detail {
namespace {

void addHook(const char* function, Hook hook, Function<void()> callback)
{
    if (Instance* instance = Instance::inSetup(function))
        instance->addHook(hook, std::move(callback));
}

/// What a handle holds in place of the instance, which it must not keep alive.
struct InstanceLink final : Shared {
    Instance* instance = nullptr;
};

} // namespace

void addErrorHandler(Function<bool(const Error&)> handler)
{
    if (Instance* instance = Instance::inSetup("onErrorCaptured"))
        instance->addErrorHandler(std::move(handler));
}

} // namespace detail

using detail::Hook;

void onBeforeMount(detail::Function<void()> hook)
{
    detail::addHook("onBeforeMount", Hook::BeforeMount, std::move(hook));
}

void onMounted(detail::Function<void()> hook)
{
    detail::addHook("onMounted", Hook::Mounted, std::move(hook));
}

void onBeforeUpdate(detail::Function<void()> hook)
{
    detail::addHook("onBeforeUpdate", Hook::BeforeUpdate, std::move(hook));
}

void onUpdated(detail::Function<void()> hook)
{
    detail::addHook("onUpdated", Hook::Updated, std::move(hook));
}

void onBeforeUnmount(detail::Function<void()> hook)
{
    detail::addHook("onBeforeUnmount", Hook::BeforeUnmount, std::move(hook));
}

void onUnmounted(detail::Function<void()> hook)
{
    detail::addHook("onUnmounted", Hook::Unmounted, std::move(hook));
}

void onActivated(detail::Function<void()> hook)
{
    detail::addHook("onActivated", Hook::Activated, std::move(hook));
}

void onDeactivated(detail::Function<void()> hook)
{
    detail::addHook("onDeactivated", Hook::Deactivated, std::move(hook));
}

ComponentHandle currentComponent()
{
    ComponentHandle handle;
    if (detail::Instance* instance = detail::Instance::inSetup("currentComponent")) {
        const auto link = detail::make<detail::InstanceLink>();
        link->instance = instance;
        instance->addCleanup([link] { link->instance = nullptr; });
        handle.m_forceUpdate = [link] {
            if (link->checkThread("A forced update") && link->instance)
                link->instance->forceUpdate();
        };
    }
    return handle;
}

} // namespace weft
