#include <weft/reactive/ref_list.h>

#include <limits>

namespace weft::detail {

void ListState::record(const ListChange& change)
{
    log.record(change);
    if (follower)
        follower->listChanged(change);
}

void ListState::mark(ListChange change)
{
    record(change);
    switch (change.kind) {
    case ListChange::Kind::Insert:
    case ListChange::Kind::Remove:
        sizeSource->markChanged();
        itemSources.markChanged(change.index, std::numeric_limits<qsizetype>::max());
        break;
    case ListChange::Kind::Move:
        itemSources.markChanged(std::min(change.index, change.to), std::max(change.index, change.to));
        break;
    case ListChange::Kind::Update: itemSources.markChanged(change.index, change.index); break;
    }
}

void ListState::markReplaced(bool sizeChanged)
{
    log.forgetAll();
    if (follower)
        follower->listReplaced();
    itemSources.markAllChanged();
    if (sizeChanged)
        sizeSource->markChanged();
}

void ListState::checkIndex(const char* function, qsizetype index, qsizetype end, qsizetype size)
{
    if (index >= 0 && index < end)
        return;
    throw Error(QStringLiteral("RefList::%1(): index %2 is out of range for a list of %3")
                    .arg(QLatin1String(function))
                    .arg(index)
                    .arg(size));
}

} // namespace weft::detail
