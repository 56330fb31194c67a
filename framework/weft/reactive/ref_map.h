#pragma once

#include <weft/base/equality.h>
#include <weft/reactive/change_log.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/reactive/sub_ref.h>

#include <QScopeGuard>

#include <initializer_list>

namespace weft {
namespace detail {

/// As a source, this stands for the whole map.
template <class K, class V>
class MapCell final : public Source {
    static_assert(std::movable<V>, "weft: the values of a RefMap must be movable");

public:
    explicit MapCell(std::map<K, V> initial) : entries(std::move(initial)) {}

    /// Records a change of the entry under `key`, and marks its readers. The caller triggers the map afterwards.
    void mark(const K& key)
    {
        log.record(key);
        entrySources.markChanged(key, key);
    }

    std::map<K, V> entries;
    Pin<Source> keysSource = makePinned<Source>();
    ItemSources<K> entrySources;
    ChangeLog<K> log;
};

/// Into one entry of a `RefMap`, which is a whole of its own, since the map tells each entry's changes apart.
template <class K, class V>
class MapEntryStep final : public WholeStep {
public:
    MapEntryStep(Ptr<MapCell<K, V>> map, K key)
        : WholeStep(partType<V>()), m_map(std::move(map)), m_entry{std::move(key)}
    {
    }

    bool isSameAs(const Step& other) const override
    {
        return m_entry == static_cast<const MapEntryStep&>(other).m_entry;
    }
    std::size_t hash() const override { return m_entry.hash(); }
    const void* find() const override
    {
        const auto entry = m_map->entries.find(m_entry.key);
        return entry == m_map->entries.end() ? nullptr : std::addressof(entry->second);
    }
    void track() const override { m_map->entrySources.track(m_entry.key); }
    void markChanged() const override
    {
        m_map->mark(m_entry.key);
        m_map->markChanged();
    }

private:
    Ptr<MapCell<K, V>> m_map;
    EntryKey<K> m_entry;
};

template <class K>
concept MapKey = std::copyable<K> && requires(const K& key) { key < key; };

} // namespace detail

/// A handle to a reactive map, ordered by key, that knows which entries changed.
/// `V` may still be incomplete, as in a node that holds a map of nodes.
template <detail::MapKey K, class V>
    requires std::is_object_v<V>
class RefMap {
public:
    RefMap(detail::Declaration where = detail::declarationOf<std::map<K, V>>()) : RefMap(std::map<K, V>(), where)
    {
    }
    RefMap(std::initializer_list<std::pair<const K, V>> entries,
           detail::Declaration where = detail::declarationOf<std::map<K, V>>())
        : RefMap(std::map<K, V>(entries), where)
    {
    }
    explicit RefMap(std::map<K, V> entries, detail::Declaration where = detail::declarationOf<std::map<K, V>>())
        : m_cell(detail::make<detail::MapCell<K, V>>(std::move(entries)))
    {
        where.announce(detail::Declaration::Role::Container, *m_cell, &m_cell->entries);
    }

    /// Reads all entries and subscribes to every change.
    const std::map<K, V>& operator()() const { return m_cell->track() ? m_cell->entries : noEntries(); }
    /// Reads all entries without subscribing.
    const std::map<K, V>& peek() const { return m_cell->checkThread("A read") ? m_cell->entries : noEntries(); }

    /// Reads the number of entries and subscribes to keys coming and going.
    qsizetype size() const { return m_cell->keysSource->track() ? std::ssize(m_cell->entries) : 0; }
    /// Whether `size()` is 0.
    bool isEmpty() const { return size() == 0; }
    /// Reads the keys and subscribes to their coming and going.
    std::vector<K> keys() const
    {
        std::vector<K> result;
        if (m_cell->keysSource->track()) {
            for (const auto& entry : m_cell->entries)
                result.push_back(entry.first);
        }
        return result;
    }

    /// The value under `key`, or null. Subscribes to that key alone, present or not.
    const V* find(const K& key) const
    {
        if (!m_cell->checkThread("A read"))
            return nullptr;
        m_cell->entrySources.track(key);
        const auto entry = m_cell->entries.find(key);
        return entry == m_cell->entries.end() ? nullptr : &entry->second;
    }
    /// Whether `find(key)` finds anything.
    bool contains(const K& key) const { return find(key) != nullptr; }
    /// A copy of what `find(key)` finds, or else `fallback`.
    V value(const K& key, V fallback = V()) const
    {
        if (const V* found = find(key))
            return *found;
        return fallback;
    }

    /// A handle to the value under `key`, present or not.
    SubRef<V> entry(K key) const
    {
        return SubRef<V>(
            detail::PartHandle::whole(m_cell, detail::make<detail::MapEntryStep<K, V>>(m_cell, std::move(key))));
    }

    /// Adds or replaces an entry, and notifies unless it is equal to the old one.
    void insert(K key, V value) const
    {
        if (!isWritable())
            return;
        const auto entry = m_cell->entries.find(key);
        if (entry != m_cell->entries.end() && detail::sameValue(entry->second, value))
            return;
        if (m_cell->entries.insert_or_assign(key, std::move(value)).second)
            m_cell->keysSource->markChanged();
        announce(key);
    }
    /// Changes the value under `key` in place, and notifies. False if there is none.
    template <std::invocable<V&> F>
    bool update(K key, F&& change) const
    {
        if (!isWritable())
            return false;
        const auto entry = m_cell->entries.find(key);
        if (entry == m_cell->entries.end())
            return false;
        const auto notify = qScopeGuard([&] { announce(key); });
        detail::changeInPlace(change, entry->second);
        return true;
    }
    /// Removes the entry under `key`. False if there is none.
    bool remove(K key) const
    {
        if (!isWritable() || m_cell->entries.erase(key) == 0)
            return false;
        m_cell->keysSource->markChanged();
        announce(key);
        return true;
    }
    /// Removes all entries.
    void clear() const
    {
        if (isWritable() && !m_cell->entries.empty())
            set({});
    }
    /// Replaces all entries, and notifies unless they are equal to the old ones.
    void set(std::map<K, V> entries) const
    {
        if (!isWritable() || detail::sameValue(m_cell->entries, entries))
            return;
        m_cell->entries.swap(entries);
        m_cell->log.forgetAll();
        m_cell->keysSource->markChanged();
        m_cell->entrySources.markAllChanged();
        m_cell->trigger();
    }

    /// Names the present state, for `changesSince()`, and subscribes to every change.
    quint64 revision() const { return m_cell->track() ? m_cell->log.revision() : 0; }
    /// The key of each change after `revision`, in order; valid until the next change. Nothing if the
    /// map was replaced as a whole, or if that is more than `limits::rememberedChanges` ago.
    std::optional<std::span<const K>> changesSince(quint64 revision) const
    {
        return m_cell->track() ? m_cell->log.since(revision) : std::nullopt;
    }

    // Not defaulted, which would make Clang ask for a complete `V`.
    bool operator==(const RefMap& other) const { return m_cell == other.m_cell; }

private:
    friend struct detail::HandleAccess;

    static const std::map<K, V>& noEntries() { return detail::valueOnWrongThread<std::map<K, V>>(); }
    bool isWritable() const { return m_cell->checkThread("A write"); }
    void announce(const K& key) const
    {
        m_cell->mark(key);
        m_cell->trigger();
    }

    detail::Ptr<detail::MapCell<K, V>> m_cell;
};

} // namespace weft
