#include <weft/reactive/parts/keyed_part.h>

#include <memory>

namespace weft::detail {
namespace {

// A swap by two replacements repeats a key for a moment. A list with more repeats than this is built anew.
constexpr qsizetype mostTwins = 16;
// So many searches cost less than an index, which a handle that is made for one write never needs.
constexpr int mostScans = 16;

} // namespace

/// One item of a sequence. When that has gone, it reads as it did last.
class ItemPart final : public Part {
public:
    ItemPart(KeyedPart& items, ItemId id, std::size_t hash)
        : Part(items.state(), &items, items.step().type, hash), m_id(std::move(id))
    {
    }

    bool isAt(const ItemId& id) const { return m_id == id; }
    const void* find(Search search) override
    {
        if (const qsizetype index = items().indexOf(m_id); index >= 0)
            return items().step().at(items().find(Search::Present), index);
        if (search == Search::Present)
            return nullptr;
        if (!m_last && items().m_keyFailure)
            std::rethrow_exception(items().m_keyFailure);
        return m_last ? m_last->address : nullptr;
    }

    /// The list has changed the item in place, which always notifies.
    void markUpdated()
    {
        ++updates;
        markOverwritten();
        markValue();
    }

private:
    KeyedPart& items() const noexcept { return static_cast<KeyedPart&>(*parent()); }

    void trackPlace() override
    {
        items().prepare(Read::Tracked);
        items().build();
        overwritten().track();
    }
    void* findToChange(void* whole) override
    {
        m_writtenAt = items().indexOf(m_id);
        m_keptAt.reset();
        return items().step().atToChange(items().findToChange(whole), m_writtenAt);
    }
    void tellParent() override { items().parent()->itemChanged(m_writtenAt, this); }
    QString absence() const override
    {
        return QStringLiteral("its item, with the key %1, is not in the list").arg(m_id.key.toString());
    }
    Ptr<const PartCopy> copyOf(const void* /*value*/) override { return m_last; } // The read has just kept it.
    bool keepLastValue() override
    {
        const void* value = type().copy ? find(Search::Present) : nullptr;
        if (value && m_keptAt != state().version()) {
            m_last = type().copy(value);
            m_keptAt = state().version();
        }
        return true;
    }

    ItemId m_id;
    Ptr<const PartCopy> m_last;
    std::optional<quint64> m_keptAt; // The version of the state.
    qsizetype m_writtenAt = 0;       // By the write that is under way, which may change the key.
};

KeyedPart::KeyedPart(Part& parent, Ptr<const KeyStep> step, std::size_t hash)
    : Part(parent.state(), &parent, {}, hash)
    , m_step(std::move(step))
    , m_nextIndex(std::exchange(parent.m_firstIndex, this))
{
}

KeyedPart::~KeyedPart()
{
    KeyedPart** link = &parent()->m_firstIndex;
    while (*link != this)
        link = &(*link)->m_nextIndex;
    *link = m_nextIndex;
    clear();
}

Ptr<Part> KeyedPart::item(const ItemId& id)
{
    if (ItemPart* found = existingItem(id))
        return PartTable::share(*found);
    return make<ItemPart>(*this, id, PartTable::hashOf(*this, qHash(id)));
}

ItemPart* KeyedPart::existingItem(const ItemId& id) const
{
    return PartTable::find<ItemPart>(*this, PartTable::hashOf(*this, qHash(id)), id);
}

void KeyedPart::trackPlace()
{
    parent()->trackInside();
    overwritten().track();
}

bool KeyedPart::recompute()
{
    m_order.clear();
    m_isBuilt = false;
    m_keyFailure = nullptr;
    m_scans = 0;
    m_log.forgetAll();
    trackPlace();
    return true;
}

void KeyedPart::trackOrder()
{
    prepare(Read::Tracked);
    m_orderSource->track();
    build();
    if (m_keyFailure)
        std::rethrow_exception(m_keyFailure);
}

std::vector<ItemId> KeyedPart::ids() const
{
    std::vector<ItemId> all;
    all.reserve(static_cast<std::size_t>(size()));
    for (const Ranked* entry = m_order.at(0); entry; entry = entry->next())
        all.push_back(static_cast<const Entry*>(entry)->id);
    return all;
}

qsizetype KeyedPart::indexOf(const ItemId& id)
{
    prepare(Read::Untracked);
    if (const std::optional<qsizetype> index = m_isBuilt ? std::nullopt : scanFor(id))
        return *index;
    build();
    const auto twins = m_entries.constFind(id.key);
    if (twins == m_entries.cend() || id.occurrence >= twins->size())
        return -1;
    const Entry& entry = *twins->at(id.occurrence);
    return m_isAsBuilt ? entry.builtAt : entry.index();
}

std::optional<qsizetype> KeyedPart::scanFor(const ItemId& id)
{
    if (++m_scans > mostScans)
        return std::nullopt;
    const UntrackedGuard untracked;
    const void* items = find(Search::Present);
    int occurrence = 0;
    for (qsizetype index = 0; items && index < m_step->size(items); ++index) {
        if (m_step->keyAt(items, index) == id.key && occurrence++ == id.occurrence)
            return index;
    }
    return -1;
}

void KeyedPart::build()
{
    if (std::exchange(m_isBuilt, true))
        return;
    const UntrackedGuard untracked;
    try {
        const void* items = find(Search::Present);
        const qsizetype count = items ? m_step->size(items) : 0;
        ++m_builds;
        m_entries.reserve(count);
        std::vector<Ranked*> order;
        order.reserve(static_cast<std::size_t>(count));
        qsizetype keys = 0;
        for (qsizetype index = 0; index < count; ++index) {
            Entry& entry = entryForBuild(m_step->keyAt(items, index));
            entry.build = m_builds;
            entry.builtAt = static_cast<quint32>(index);
            keys += entry.id.occurrence == 0 ? 1 : 0;
            order.push_back(&entry);
        }
        for (auto twins = m_entries.begin(); m_entries.size() > keys;) {
            const bool hasGone = twins->isEmpty() || twins->front()->build != m_builds;
            if (hasGone)
                qDeleteAll(*twins);
            twins = hasGone ? m_entries.erase(twins) : std::next(twins);
        }
        m_order.assign(order);
        m_isAsBuilt = true;
    } catch (...) {
        clear();
        m_keyFailure = std::current_exception();
    }
}

KeyedPart::Entry& KeyedPart::entryForBuild(const Key& key)
{
    Twins& twins = m_entries[key];
    if (twins.isEmpty() || twins.front()->build == m_builds) {
        twins.append(new Entry);
    } else {
        qDeleteAll(twins.begin() + 1, twins.end());
        twins.resize(1);
    }
    twins.back()->id = {key, static_cast<int>(twins.size() - 1)};
    return *twins.back();
}

void KeyedPart::clear() noexcept
{
    for (const Twins& twins : std::as_const(m_entries))
        qDeleteAll(twins);
    m_entries.clear();
    m_order.clear();
}

void KeyedPart::follow(const ListChange& change, const Part* writer)
{
    const UntrackedGuard untracked;
    bool isDone = false;
    try {
        prepare(Read::Untracked);
        isDone = !m_isBuilt || (!m_keyFailure && apply(change, writer));
    } catch (...) {
        isDone = false; // Building the index meets the same exception, and keeps it for a reader.
    }
    if (!isDone)
        markOverwritten();
}

/// False if the index has to be built anew.
bool KeyedPart::apply(const ListChange& change, const Part* writer)
{
    const void* items = find(Search::Present);
    if (change.kind == ListChange::Kind::Update) {
        if (!items || m_step->size(items) != size() || change.index >= size())
            return false; // The function of an update has written to the list.
        const Key key = m_step->keyAt(items, change.index);
        if (const ItemId& id = entryAt(change.index).id; id.key == key) {
            if (ItemPart* part = existingItem(id); part && part != writer)
                part->markUpdated();
            return true;
        }
        m_orderSource->markChanged();
        m_isAsBuilt = false;
        return remove(change.index) && add(change.index, key);
    }

    m_orderSource->markChanged();
    m_isAsBuilt = false;
    if (change.kind == ListChange::Kind::Move) {
        Entry& entry = entryAt(change.index);
        m_order.remove(entry);
        m_order.insert(change.to, entry);
        m_log.record(entry.id);
        const qsizetype count = m_entries[entry.id.key].size();
        return count == 1 || renumber(Key(entry.id.key), count);
    }
    if (change.kind == ListChange::Kind::Remove && change.count == size())
        return false;
    for (qsizetype index = change.index; index < change.index + change.count; ++index) {
        if (!(change.kind == ListChange::Kind::Insert ? add(index, m_step->keyAt(items, index))
                                                      : remove(change.index)))
            return false;
    }
    return true;
}

bool KeyedPart::add(qsizetype index, const Key& key)
{
    Twins& twins = m_entries[key];
    twins.append(new Entry);
    twins.back()->id.key = key;
    twins.back()->build = m_builds;
    m_order.insert(index, *twins.back());
    return renumber(key, 0);
}

bool KeyedPart::remove(qsizetype index)
{
    const std::unique_ptr<Entry> entry(&entryAt(index));
    m_order.remove(*entry);
    Twins& twins = m_entries[entry->id.key];
    twins.remove(entry->id.occurrence);
    return renumber(entry->id.key, twins.size() + 1);
}

/// Numbers the entries of `key` in order, and marks each item that has or had that key.
bool KeyedPart::renumber(const Key& key, qsizetype countBefore)
{
    Twins& twins = m_entries[key];
    if (twins.size() > mostTwins)
        return false;
    std::ranges::sort(twins, {}, &Ranked::index);
    for (int occurrence = 0; occurrence < std::max(twins.size(), countBefore); ++occurrence) {
        const ItemId id{key, occurrence};
        if (occurrence < twins.size())
            twins[occurrence]->id.occurrence = occurrence;
        m_log.record(id);
        if (ItemPart* part = existingItem(id))
            part->markOverwritten();
    }
    if (twins.isEmpty())
        m_entries.remove(key);
    return true;
}

Ptr<Part> keyedPart(Part& parent, Ptr<const KeyStep> step)
{
    return PartTable::obtain<KeyedPart>(parent, std::move(step));
}

} // namespace weft::detail
