#include "explorer.h"

#include <weft/task.h>

#include <QClipboard>
#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QPromise>
#include <QThreadPool>

using namespace weft;
using namespace std::chrono_literals;

namespace disk_usage {
namespace {

/// Runs `work` on a worker thread. It takes the promise, to report progress and to see a cancellation.
template <class T, class Work>
QFuture<T> inBackground(Work work)
{
    const auto promise = std::make_shared<QPromise<T>>();
    promise->start();
    workers().start([=] {
        try {
            promise->addResult(work(*promise));
        } catch (...) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
    return promise->future();
}

using SharedScan = std::shared_ptr<const Scan>;
using SharedTally = std::shared_ptr<const Tally>;

QFuture<SharedScan> startScan(const QString& path)
{
    return inBackground<SharedScan>([=](QPromise<SharedScan>& promise) {
        return std::make_shared<const Scan>(scanFolder(path, [&](int count, const QString& folder) {
            promise.setProgressValueAndText(count, folder);
            return !promise.isCanceled();
        }));
    });
}

Task<SharedTally> startTally(Query query)
{
    if (!query.scan)
        co_return nullptr;
    const auto add = [=](QPromise<SharedTally>& promise) {
        return Tally::of(query, [&] { return promise.isCanceled(); });
    };
    co_return co_await inBackground<SharedTally>(add);
}

} // namespace

QThreadPool& workers()
{
    static QThreadPool pool;
    return pool;
}

EntryKey keyOf(const Scan& scan, Id id)
{
    return EntryKey(scan.serial) << 32 | id;
}

std::optional<Id> idOf(const Scan& scan, EntryKey key)
{
    return key >> 32 == scan.serial ? std::optional(static_cast<Id>(key)) : std::nullopt;
}

QString nameOf(const Scan& scan, Id id)
{
    return printable(QFile::decodeName(scan.entries[id].name));
}

QString sizeText(qint64 bytes)
{
    return QLocale().formattedDataSize(bytes, 1);
}

QString countText(qsizetype count, const QString& noun)
{
    return QLocale().toString(count) + ' ' + noun + (count == 1 ? "" : "s");
}

Explorer::Explorer(const QString& path)
    : measure(setting("view/measure", Measure::OnDisk,
                      {.accepts = [](Measure it) { return it == Measure::OnDisk || it == Measure::Length; }}))
    , scanning(startScan, {.whileLoading = RepeatPolicy::Restart})
    , tallying(resource([scanning = scanning, filter = debounced(filter, 120ms), measure = measure] {
        return startTally({scanning.valueOr(nullptr), filter(), measure()});
    }))
    , tally([tallying = tallying] { return tallying.valueOr(nullptr); })
{
    open(path);
}

void Explorer::open(const QString& path) const
{
    if (path.isEmpty())
        return;
    folder.set(path);
    scanning.start(path);
}

std::optional<Id> Explorer::selectedId() const
{
    return tally() && selection() ? idOf(tally()->scan(), *selection()) : std::nullopt;
}

Id Explorer::zoomedId() const
{
    return tally() ? idOf(tally()->scan(), zoomed()).value_or(0) : 0;
}

void Explorer::reveal(Id id) const
{
    const Scan& scan = tally()->scan();
    QList<Key> trail;
    for (const Id step : scan.trailTo(id))
        trail += keyOf(scan, step);
    selection.set(keyOf(scan, id));
    revealed.set(trail);
}

void Explorer::zoomTo(Id id) const
{
    const Entry& entry = tally()->scan().entries[id];
    zoomed.set(keyOf(tally()->scan(), entry.kind == Entry::Kind::Folder ? id : entry.parent));
}

VNode Explorer::menuFor(EntryKey key) const
{
    const std::optional<Id> id = tally() ? idOf(tally()->scan(), key) : std::nullopt;
    if (!id)
        return {};
    const Scan& scan = tally()->scan();
    const Entry& entry = scan.entries[*id];
    const QString path = QDir::toNativeSeparators(scan.pathOf(*id));
    const QString place = scan.pathOf(entry.kind == Entry::Kind::Folder ? *id : entry.parent);
    return Fragment(
        Action(mnemonic("&Zoom Treemap Here")).onTriggered([self = *this, id] { self.zoomTo(*id); }),
        Action(mnemonic("&Copy Path")).onTriggered([=] { QGuiApplication::clipboard()->setText(path); }),
        Action(mnemonic("Open in &File Manager")).onTriggered([=] {
            QDesktopServices::openUrl(QUrl::fromLocalFile(place));
        }));
}

} // namespace disk_usage
