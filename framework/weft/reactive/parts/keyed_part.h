#pragma once

#include <weft/base/ranked_list.h>
#include <weft/reactive/change_log.h>
#include <weft/reactive/parts/part.h>

#include <QHash>
#include <QVarLengthArray>

namespace weft::detail {

class ItemPart;

/// The items of a sequence under one key function: an index from key to position, and the parent of their parts.
///
/// It follows each change of a `RefList`, and each write through an item, in O(log n), and marks only the parts of
/// the items concerned. When the sequence is overwritten, it is built again for the first that needs it.
///
/// Invariant: while it is not built, nothing that depends on it is up to date.
class KeyedPart final : public Part {
public:
    KeyedPart(Part& parent, Ptr<const KeyStep> step, std::size_t hash);
    ~KeyedPart() override;
    Q_DISABLE_COPY_MOVE(KeyedPart)

    bool isAt(const KeyStep& step) const { return isSameStep(*m_step, step); }
    const KeyStep& step() const noexcept { return *m_step; }
    const void* find(Search search) override { return parent()->find(search); }
    Ptr<Part> item(const ItemId& id);

    /// Subscribes to items coming, going and moving. Throws what the key function threw.
    void trackOrder();
    /// These need `trackOrder` to have been called since the last change.
    std::vector<ItemId> ids() const;
    qsizetype size() const noexcept { return m_order.size(); }
    quint64 revision() noexcept { return m_log.revision(); }
    /// The items that may have come, gone or moved. Nothing if any may have.
    std::optional<std::span<const ItemId>> touchedSince(quint64 revision) const { return m_log.since(revision); }

    /// The position of an item, or -1.
    qsizetype indexOf(const ItemId& id);

private:
    friend class ItemPart;
    friend class Part;

    struct Entry final : Ranked {
        ItemId id;
        quint32 build = 0;   ///< The last that it was in.
        quint32 builtAt = 0; ///< Its position then.
    };
    using Twins = QVarLengthArray<Entry*, 1>; ///< The entries that have one key, in order.

    void trackPlace() override;
    bool recompute() override;
    void* findToChange(void* whole) override { return parent()->findToChange(whole); }
    void markValue() override {}

    void follow(const ListChange& change, const Part* writer);
    bool apply(const ListChange& change, const Part* writer);
    bool add(qsizetype index, const Key& key);
    bool remove(qsizetype index);
    bool renumber(const Key& key, qsizetype countBefore);
    ItemPart* existingItem(const ItemId& id) const;
    Entry& entryAt(qsizetype index) const { return static_cast<Entry&>(*m_order.at(index)); }
    std::optional<qsizetype> scanFor(const ItemId& id);
    void build();
    Entry& entryForBuild(const Key& key);
    void clear() noexcept;

    Ptr<const KeyStep> m_step;
    KeyedPart* m_nextIndex;
    RankedList m_order;
    QHash<Key, Twins> m_entries; // Owns them. While this is not built, they wait to be used again.
    ChangeLog<ItemId> m_log;
    Pin<Source> m_orderSource = makePinned<Source>();
    std::exception_ptr m_keyFailure; // If set, it is built and empty.
    int m_scans = 0;
    quint32 m_builds = 0;
    bool m_isBuilt = false;
    bool m_isAsBuilt = false; // No item has come, gone or moved since.
};

Ptr<Part> keyedPart(Part& parent, Ptr<const KeyStep> step);

} // namespace weft::detail
