#include <weft/builtins/error_boundary.h>

#include <weft/component/component.h>
#include <weft/component/lifecycle.h>
#include <weft/reactive/ref.h>

namespace weft::detail {
namespace {

struct BoundaryProps {
    Slot<> content;
    Slot<Error, Event<>> fallback;
    ErrorBoundaryOptions options;

    // The options are only ever called, so new ones need no render.
    bool operator==(const BoundaryProps& other) const
    {
        return content == other.content && fallback == other.fallback;
    }
};

/// A component does not capture its own errors, so the content needs one of its own.
Render Content(Props<Slot<>> content)
{
    return [content] { return (*content)(); };
}

Render ErrorBoundary(Props<BoundaryProps> props)
{
    const Ref<std::optional<Error>> failure;
    const Ref attempt{0};
    const auto showsFallback = std::make_shared<bool>(false);

    onErrorCaptured([=](const Error& error) {
        const ErrorBoundaryOptions options = props->options;
        if (*showsFallback || (options.captures && !options.captures(error)))
            return true;
        if (!failure())
            failure.set(error);
        options.onError(error);
        return false;
    });
    const Event<> retry = [=] {
        if (!failure())
            return;
        failure.set({});
        attempt.set(attempt() + 1);
    };

    return [=] {
        const std::optional<Error> error = failure();
        *showsFallback = error.has_value();
        return error ? props->fallback(*error, retry)
                     : VNode(describeComponent<Content>(props->content)).key(attempt());
    };
}

} // namespace

Ptr<AttributedDescription> describeErrorBoundary(Slot<> content, Slot<Error, Event<>> fallback,
                                                 const ErrorBoundaryOptions& options)
{
    return describeComponent<ErrorBoundary>({std::move(content), std::move(fallback), options});
}

} // namespace weft::detail
