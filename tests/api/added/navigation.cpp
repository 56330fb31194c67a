#include "../api.h"

namespace navigation {

struct Start {};
using Pages = weft::Router<Start>;

[[maybe_unused]] static QFuture<Pages::Outcome> useOutcomes(const Pages& pages)
{
    pages.afterEach([](const Pages::Route&, const Pages::Route&, Pages::Outcome) {});
    pages.push(Start{}, [](Pages::Outcome) {});
    pages.replace(Start{}, [](Pages::Outcome) {});
    return pages.navigate(Start{});
}

/// These compile only while `push` and `replace` return nothing.
[[maybe_unused]] static void leaveEarly(const Pages& pages, bool isDone)
{
    if (isDone)
        return pages.push(Start{});
    pages.canGoBack() ? pages.back() : pages.replace(Start{});
}

} // namespace navigation
