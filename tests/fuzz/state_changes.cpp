#include "fuzzer.h"

#include <vdom/fixture.h>

#include <weft/weft.h>

namespace weft::test {
namespace {

struct Item {
    int id = 0;
    int weight = 0;
    bool operator==(const Item&) const = default;
};
using Items = std::vector<Item>;

QString textOf(const Item& item)
{
    return QString("%1=%2").arg(item.id).arg(item.weight);
}

QString textOf(const Items& items)
{
    QStringList words;
    for (const Item& item : items)
        words += textOf(item);
    return words.join(' ');
}

/// Reactive state, and plain containers that get the same changes.
struct Twins {
    static constexpr int weights = 8;
    static constexpr int ids = 200;

    void change(Choices& choices)
    {
        const qsizetype size = std::ssize(plain);
        const int kind = choices.next(size == 0 ? 4 : 11);
        const int index = choices.next(std::max<qsizetype>(size, 1));
        const int weight = choices.next(weights);
        const auto at = plain.begin() + index;
        switch (kind) {
        case 0: least.set(weight); break;
        case 1: weight == 0 ? forget(index) : mark(index, weight); break;
        case 2:
        case 3: insert(choices.next(size + 1), kind == 2 ? 1 : 1 + choices.next(40), choices); break;
        case 4: {
            const int length = 1 + choices.next(size - index);
            list.remove(index, length);
            plain.erase(at, at + length);
            break;
        }
        case 5: {
            const int to = choices.next(size);
            const Item item = *at;
            list.move(index, to);
            plain.erase(at);
            plain.insert(plain.begin() + to, item);
            break;
        }
        case 6: list.update(index, [=](Item& item) { item.weight = at->weight = weight; }); break;
        case 7: list.replace(index, *at = {unusedId(choices.next(ids)), weight}); break;
        case 8:
            list.removeIf([=](const Item& item) { return item.weight == weight; });
            std::erase_if(plain, [=](const Item& item) { return item.weight == weight; });
            break;
        case 9: std::reverse(at, plain.end()), list.set(plain); break;
        default: std::ranges::rotate(plain, at), list.set(plain);
        }
    }

    void insert(int index, int count, Choices& choices)
    {
        count = std::min(count, ids / 2 - static_cast<int>(plain.size()));
        const int first = choices.next(ids);
        for (int made = 0; made < count; ++made)
            plain.insert(plain.begin() + index + made, {unusedId(first), (first + made * made) % weights});
        list.insertRange(index, Items(plain.begin() + index, plain.begin() + index + count));
    }

    int unusedId(int wanted) const
    {
        while (std::ranges::count(plain, wanted, &Item::id) > 0)
            wanted = (wanted + 1) % ids;
        return wanted;
    }

    void mark(int id, int value) { marks.insert(id, plainMarks[id] = value); }
    void forget(int id) { require(marks.remove(id) == (plainMarks.erase(id) > 0), "the map had the same keys"); }

    RefList<Item> list;
    RefMap<int, int> marks;
    Ref<int> least;
    Items plain;
    std::map<int, int> plainMarks;
};

struct MarkedProps {
    Item item;
    RefMap<int, int> marks;
    bool operator==(const MarkedProps&) const = default;
};

Render Marked(Props<MarkedProps> props)
{
    return [=] { return textOf(props->item) + QString(props->marks.value(props->item.id), '!'); };
}

/// Everything that follows the state.
class Followers {
public:
    explicit Followers(const Twins& twins)
        : m_twins(twins)
        , m_total([&twins] {
            int total = 0;
            for (qsizetype index = 0; index < twins.list.size(); ++index)
                total += twins.list.at(index).weight;
            return total;
        })
        , m_model(twins.list, &Item::id,
                  TableColumn("", [](const Item& item) { return textOf(item); }).sortBy(&Item::weight))
        , m_app(rendering([&twins] {
            return each(twins.list, &Item::id, [&](const Item& item) { return use<Marked>({item, twins.marks}); });
        }))
    {
        m_scope.run([this] {
            watch(m_total, [this](int now) { m_totalAtOnce = now; }, {.flush = Flush::Sync});
            watch(m_total, [this](int now) { m_totalAfterFlush = now; }, {.flush = Flush::Post});
        });
        m_model.setFilter([least = twins.least](const Item& item) { return item.weight >= least(); });
    }

    void sort(int how)
    {
        m_model.sort((m_sorting = how) == 0 ? -1 : 0, how == 2 ? Qt::DescendingOrder : Qt::AscendingOrder);
    }

    void flushAndCompare()
    {
        int total = 0;
        QStringList rows;
        for (const Item& item : m_twins.plain) {
            total += item.weight;
            const auto mark = m_twins.plainMarks.find(item.id);
            rows += textOf(item) + QString(mark == m_twins.plainMarks.end() ? 0 : mark->second, '!');
        }
        require(m_totalAtOnce == total, "the synchronous watcher has the total");
        const QPersistentModelIndex followed = m_model.index(m_model.rowCount() / 2, 0);
        const Key followedKey = m_model.keyAt(followed);
        flush();

        require(m_totalAfterFlush == total, "the post watcher has the total");
        requireEqual(textOf(m_twins.list()), textOf(m_twins.plain), "The list");
        requireEqual(m_app.dump(), rows.join(' '), "The view");
        requireEqual(takeErrors(m_app), "", "The list of errors");
        requireEqual(textOf(shownByModel()), textOf(expectedOfModel()), "The model");
        require(followed == m_model.indexOf(followedKey), "a persistent index stays with its row");
    }

private:
    Items shownByModel() const
    {
        Items items;
        for (int row = 0; row < m_model.rowCount(); ++row)
            items.push_back(*m_model.itemAt(m_model.index(row, 0)));
        return items;
    }

    Items expectedOfModel() const
    {
        Items items = m_twins.plain;
        std::erase_if(items, [this](const Item& item) { return item.weight < m_twins.least(); });
        const int sign = m_sorting == 2 ? -1 : m_sorting;
        std::ranges::stable_sort(items, {}, [sign](const Item& item) { return sign * item.weight; });
        return items;
    }

    const Twins& m_twins;
    Computed<int> m_total;
    int m_totalAtOnce = 0;
    int m_totalAfterFlush = 0;
    int m_sorting = 0;
    EffectScope m_scope;
    ItemModel<Item> m_model;
    RecordedApp m_app;
};

} // namespace

void fuzzStateChanges(Choices& choices)
{
    Twins twins;
    {
        Followers followers(twins);
        while (!choices.isUsedUp()) {
            const int step = choices.next(16);
            if (step < 3)
                followers.flushAndCompare();
            else if (step == 3)
                followers.sort(choices.next(3));
            else
                twins.change(choices);
        }
        followers.flushAndCompare();
    }
    flush();
    require(observerCount(twins.list) + observerCount(twins.least) == 0, "no subscriber is left");
}

} // namespace weft::test
