#pragma once

#include "tally.h"

#include <weft/weft.h>

class QThreadPool;

namespace disk_usage {

/// The threads that scan and add up. Not the global pool: Qt 6.4 paints with that one, and waits while it is full.
QThreadPool& workers();

/// Names an entry of one scan, so that what was selected or expanded in one means nothing in the next.
/// The row for the rest of a crowded folder has that folder's key, negated.
using EntryKey = qint64;

EntryKey keyOf(const Scan& scan, Id id);
/// Nothing if `key` is not that of an entry of `scan`.
std::optional<Id> idOf(const Scan& scan, EntryKey key);

QString nameOf(const Scan& scan, Id id);
QString sizeText(qint64 bytes);
QString countText(qsizetype count, const QString& noun);

/// The state of the window, and what can be done to it. Copies share it.
struct Explorer {
    explicit Explorer(const QString& path);

    /// Starts to scan `path`, unless that is empty.
    void open(const QString& path) const;
    /// The selected entry, if there is one.
    std::optional<Id> selectedId() const;
    /// The folder that the treemap shows.
    Id zoomedId() const;
    /// Selects an entry, and shows it in the tree.
    void reveal(Id id) const;
    /// Makes the treemap show the folder `id`, or the one that holds the file `id`.
    void zoomTo(Id id) const;
    /// The entries of a context menu for an entry.
    weft::VNode menuFor(EntryKey key) const;

    weft::Ref<QString> folder;
    weft::Ref<QString> filter;
    weft::Ref<Measure> measure;
    weft::Ref<std::optional<EntryKey>> selection;
    weft::Ref<QList<weft::Key>> revealed;
    weft::Ref<EntryKey> zoomed;
    weft::OnDemandResource<std::shared_ptr<const Scan>, QString> scanning;
    weft::Resource<std::shared_ptr<const Tally>> tallying;
    /// The newest result, or null. It stays while the next is on its way.
    weft::Computed<std::shared_ptr<const Tally>> tally;
};

} // namespace disk_usage
