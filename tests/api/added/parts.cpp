#include "../api.h"

#include <weft/builtins/each_ref.h>
#include <weft/reactive/sub_ref.h>

namespace {

struct Entry {
    int id = 0;
    QString title;
    std::optional<int> rank;
    QHash<QString, int> votes;
    QList<Entry> replies;
};

[[maybe_unused]] bool useSubRef(const weft::Ref<Entry>& entry, const weft::Computed<Entry>& computed,
                                const weft::RefMap<int, Entry>& map)
{
    const weft::SubRef<QString> title = entry[&Entry::title];
    title.set(title() + title.peek());
    title.update([](QString& text) { text.clear(); });
    title.post("later");
    entry[&Entry::rank].unwrapped().set(entry[&Entry::votes].entry("for")());
    const weft::SubRef<Entry> whole = entry;
    return title == computed[&Entry::title] && whole[&Entry::replies].item(&Entry::id, 1).exists()
        && map.entry(1) != weft::SubRef<Entry>();
}

[[maybe_unused]] weft::VNode useEachRef(const weft::RefList<Entry>& entries, const weft::Ref<QStringList>& names)
{
    const auto row = [](weft::SubRef<Entry> entry) { return weft::LineEdit().bind(entry[&Entry::title]); };
    return weft::Column(
        row(entries.item(&Entry::id, 1)), weft::eachRef(entries, &Entry::id, row),
        weft::eachRef(entries, &Entry::id, weft::stable(row)), weft::VirtualList(entries, &Entry::id, row),
        weft::eachRef(names, [](weft::SubRef<QString> name, int index) { return name().repeated(index); }));
}

} // namespace
