#include <weft/views/model/snapshot.h>

#include <weft/views/model/model_core.h>

#include <algorithm>

namespace weft::detail {

Key Snapshot::keyOf(ItemAddress item, const KeyRule& rule) const
{
    return m_core.shielded([&] { return rule.call(item); });
}

int Snapshot::find(const Key& key) const
{
    return m_keys.find(key, [&](int slot) { return keyOf(slot) == key; });
}

void Snapshot::reserve(int slotCount)
{
    if (slotCount <= m_capacity)
        return;
    m_store->resize(slotCount);
    m_keys.reserve(slotCount);
    m_capacity = slotCount;
}

int Snapshot::allocate()
{
    if (m_free.empty()) {
        reserve(m_slotCount + 1);
        return m_slotCount++;
    }
    const int slot = m_free.back();
    m_free.pop_back();
    return slot;
}

void Snapshot::free(int slot)
{
    m_store->put(slot, nullptr);
    m_free.push_back(slot);
}

Delta Snapshot::follow(const Rows& rows, int count, const KeyRule& key)
{
    // Room for a few more, so that the first edit does not move a million items.
    constexpr int spareShare = 64;
    if (count > m_capacity)
        reserve(count + count / spareShare);

    Delta delta;
    const auto changes = rows == m_followed && key == m_key ? rows->changesSince(m_revision) : std::nullopt;
    m_followed = rows->state() ? rows : Rows();
    m_revision = rows->revision();
    if (changes && isCheaperThanComparing(*changes, count))
        replay(*rows.source, std::vector(changes->begin(), changes->end()), delta);
    else
        compare(*rows.source, count, key, delta);
    return delta;
}

bool Snapshot::isCheaperThanComparing(std::span<const ListChange> changes, int count) const
{
    // Each insertion or removal shifts the slots behind it, at about this many for one comparison.
    constexpr qint64 shiftsPerComparison = 256;
    const qint64 size = std::max(count, m_order.count());
    qint64 shifts = 0;
    for (const ListChange& change : changes) {
        if (change.kind == ListChange::Kind::Move)
            shifts += std::abs(change.to - change.index);
        else if (change.kind != ListChange::Kind::Update)
            shifts += std::max<qint64>(size - change.index, 0);
    }
    return shifts <= shiftsPerComparison * size;
}

void Snapshot::keep(int slot, ItemAddress item, Delta& delta)
{
    if (m_core.shielded([&] { return m_store->holdsSame(slot, item); }))
        return;
    const int spare = allocate();
    m_store->put(spare, item);
    delta.updated.push_back({slot, spare});
}

void Snapshot::admit(int slot, ItemAddress item, const Key& key, bool isDuplicate, Delta& delta)
{
    m_store->put(slot, item);
    delta.added.push_back(slot);
    if (!isDuplicate) {
        m_keys.add(slot, key);
        return;
    }
    m_unindexed.push_back(slot);
    if (delta.duplicate.isNull())
        delta.duplicate = key;
}

void Snapshot::replay(const RowSource& source, std::span<const ListChange> changes, Delta& delta)
{
    // The order first, with empty slots for new items, since only the final items can be read.
    Ints inserted;
    Ints touched;
    for (const ListChange& change : changes) {
        const auto index = static_cast<int>(change.index);
        const auto count = static_cast<int>(change.count);
        switch (change.kind) {
        case ListChange::Kind::Insert:
            for (int made = 0; made < count; ++made)
                inserted.push_back(allocate());
            m_order.insert(index, std::span(inserted).last(static_cast<std::size_t>(count)));
            break;
        case ListChange::Kind::Remove:
            delta.removed.insert(delta.removed.end(), m_order.all().begin() + index,
                                 m_order.all().begin() + index + count);
            m_order.remove(index, count);
            break;
        case ListChange::Kind::Move:
            delta.moved.push_back(m_order[index]);
            m_order.move(index, static_cast<int>(change.to));
            break;
        case ListChange::Kind::Update: touched.push_back(m_order[index]); break;
        }
    }
    std::ranges::sort(inserted);
    const auto isNew = [&](int slot) { return std::ranges::binary_search(inserted, slot); };
    std::erase_if(delta.removed, isNew);
    std::erase_if(delta.moved, isNew);
    std::ranges::sort(touched);
    touched.erase(std::unique(touched.begin(), touched.end()), touched.end());

    Ints newcomers = inserted;
    for (const int slot : touched) {
        if (!m_order.contains(slot) || isNew(slot))
            continue;
        const int position = m_order.positionOf(slot);
        if (keyOf(slot) == keyOf(source.at(position), m_key)) {
            keep(slot, source.at(position), delta);
        } else {
            newcomers.push_back(allocate());
            m_order.replace(position, newcomers.back());
            delta.removed.push_back(slot);
        }
    }
    for (const int slot : newcomers) {
        if (!m_order.contains(slot)) {
            free(slot);
            continue;
        }
        const int position = m_order.positionOf(slot);
        const Key key = keyOf(source.at(position), m_key);
        const int earlier = find(key);
        if (earlier < 0 || m_order.contains(earlier)) {
            admit(slot, source.at(position), key, earlier >= 0, delta);
        } else { // It was taken out and put back, so it is the same row.
            m_order.replace(position, earlier);
            free(slot);
            delta.moved.push_back(earlier);
            keep(earlier, source.at(position), delta);
        }
    }
    std::erase_if(delta.removed, [this](int slot) { return m_order.contains(slot); });
}

void Snapshot::compare(const RowSource& source, int count, const KeyRule& rule, Delta& delta)
{
    std::vector<bool> isUnclaimed(static_cast<std::size_t>(m_slotCount));
    for (const int slot : m_order.all())
        isUnclaimed[static_cast<std::size_t>(slot)] = true;
    const auto canClaim = [&](int slot) {
        return slot >= 0 && slot < std::ssize(isUnclaimed) && isUnclaimed[static_cast<std::size_t>(slot)];
    };

    Ints order;
    order.reserve(static_cast<std::size_t>(count));
    bool isReordered = false;
    int expected = 0; // The old position after that of the last row found.
    for (int position = 0; position < count; ++position) {
        const Key key = keyOf(source.at(position), rule);
        const auto hasKey = [&](int slot) {
            return keyOf(m_store->at(slot), m_order.contains(slot) ? m_key : rule) == key;
        };
        int slot = expected < m_order.count() ? m_order[expected] : -1;
        if (!canClaim(slot) || !hasKey(slot))
            slot = m_keys.find(key, hasKey);
        if (canClaim(slot)) {
            isUnclaimed[static_cast<std::size_t>(slot)] = false;
            isReordered = isReordered || m_order.positionOf(slot) < expected;
            expected = m_order.positionOf(slot) + 1;
            keep(slot, source.at(position), delta);
            order.push_back(slot);
        } else {
            order.push_back(allocate());
            admit(order.back(), source.at(position), key, slot >= 0, delta);
        }
    }
    for (const int slot : m_order.all()) {
        if (canClaim(slot))
            delta.removed.push_back(slot);
        else if (isReordered)
            delta.moved.push_back(slot);
    }
    m_order.assign(std::move(order));
}

void Snapshot::commit(Delta::Update update)
{
    m_store->swap(update.slot, update.spare);
    free(update.spare);
}

void Snapshot::release(const Ints& removed)
{
    if (removed.empty())
        return;
    for (const int slot : removed) {
        m_keys.remove(slot);
        free(slot);
    }
    // A duplicate takes over a key whose holder has gone.
    std::erase_if(m_unindexed, [this](int slot) {
        if (!m_order.contains(slot))
            return true;
        const Key key = keyOf(slot);
        if (find(key) >= 0)
            return false;
        m_keys.add(slot, key);
        return true;
    });
}

} // namespace weft::detail
