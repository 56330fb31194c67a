#include "page.h"

#include <weft/task.h>

using namespace weft;
using namespace std::chrono_literals;

namespace {

// Stands in for a slow load that fails the first time.
Task<QStringList> loadWords(bool fails)
{
    co_await delay(fails ? 100ms : 1500ms);
    if (fails)
        throw Error("The disk is busy.");
    co_return QString("warp weave weft wool").split(' ');
}

VNode matches(const QStringList& words, const QString& prefix)
{
    return Label(words.filter(prefix).join(", "));
}

VNode failure(const Error& error, const Event<>& retry)
{
    return kit::Alert(error.message(), Button("Try again").onClicked(retry))
        .status(kit::Status::Error);
}

Render Lookup()
{
    const Ref search{"we"};
    const AsyncComponent<QString> Dictionary(
        [tries = 0]() mutable { return loadWords(++tries == 1); }, matches,
        {.loading = kit::Spinner(), .error = failure, .timeout = 5s});

    return [=] {
        return Column(
            LineEdit().bind(search),
            GroupBox("Dictionary", Dictionary(search())),
            Spacer());
    };
}

const bool added = gallery::addPage<Lookup>({
    .group = gallery::Group::BuiltIns,
    .order = 6,
    .icon = "cloud-download",
    .title = QT_TRANSLATE_NOOP("Pages", "Async component"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A view that needs something loaded first, with a loading view, "
        "an error view and a retry."),
});

} // namespace
