#include "page.h"

#include <QPromise>

using namespace weft;
using namespace std::chrono_literals;

namespace {

// Stands in for a slow load that fails the first time.
QFuture<QStringList> loadWords(bool fails)
{
    const auto promise = std::make_shared<QPromise<QStringList>>();
    promise->start();
    onTimeout(fails ? 100ms : 1500ms, [=] {
        if (fails)
            promise->setException(
                std::make_exception_ptr(Error("The disk is busy.")));
        else
            promise->addResult(QStringList{"warp", "weave", "weft", "wool"});
        promise->finish();
    });
    return promise->future();
}

VNode matches(const QStringList& words, const QString& prefix)
{
    return Label(words.filter(prefix).join(", "));
}

VNode failure(const Error& error, const Event<>& retry)
{
    return Row(error.message(), Spacer(), Button("Try again").onClicked(retry));
}

Render Lookup()
{
    const Ref search{"we"};
    const AsyncComponent<QString> Dictionary(
        [tries = 0]() mutable { return loadWords(++tries == 1); }, matches,
        {.loading = ProgressBar().maximum(0), .error = failure, .timeout = 5s});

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
    .title = QT_TRANSLATE_NOOP("Pages", "Async component"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A view that needs something loaded first, with a loading view, "
        "an error view and a retry."),
});

} // namespace
