#pragma once

#include <weft/views/model/key_index.h>
#include <weft/views/model_spec.h>

namespace weft::detail {

class ModelCore;

/// What has happened to the slots of a `Snapshot`.
struct Delta {
    /// `slot` still holds the old item, and `spare` the new one.
    struct Update {
        int slot;
        int spare;
    };

    Ints removed; ///< Out of the order, and still holding their items.
    Ints added;
    Ints moved; ///< Any others have kept their order.
    std::vector<Update> updated;
    Key duplicate;
};

/// A copy of a source, in which each key keeps one slot for as long as it is there.
///
/// Qt reads a model at any time, and expects the old rows until it has been told of a change. The
/// source has changed by then, so a model answers from here.
class Snapshot {
public:
    Snapshot(ModelCore& core, const ModelSpec& spec) : m_core(core), m_store(spec.createStore()), m_key(spec.key)
    {
    }

    const ItemStore& store() const noexcept { return *m_store; }
    /// The slots as their items stand in the source.
    const SlotOrder& order() const noexcept { return m_order; }
    /// The slot of `key`, or -1.
    int find(const Key& key) const;
    Key keyOf(int slot) const { return keyOf(m_store->at(slot), m_key); }

    /// Takes in the `count` items of `rows`, whose keys `key` gives. No slot that is in use changes its item
    /// before `commit`, and those items keep the old rule for keys until `setKey`.
    Delta follow(const Rows& rows, int count, const KeyRule& key);
    void setKey(KeyRule key) { m_key = std::move(key); }
    void commit(Delta::Update update);
    /// Frees the slots that have been removed.
    void release(const Ints& removed);

private:
    bool isCheaperThanComparing(std::span<const ListChange> changes, int count) const;
    void replay(const RowSource& source, std::span<const ListChange> changes, Delta& delta);
    void compare(const RowSource& source, int count, const KeyRule& rule, Delta& delta);
    Key keyOf(ItemAddress item, const KeyRule& rule) const;
    void keep(int slot, ItemAddress item, Delta& delta);
    void admit(int slot, ItemAddress item, const Key& key, bool isDuplicate, Delta& delta);
    int allocate();
    void reserve(int slotCount);
    void free(int slot);

    ModelCore& m_core;
    std::unique_ptr<ItemStore> m_store;
    KeyRule m_key;
    SlotOrder m_order;
    KeyIndex m_keys;
    Ints m_unindexed; // The slots whose keys are taken.
    Ints m_free;
    int m_slotCount = 0;
    int m_capacity = 0;
    Rows m_followed; // Only ever a handle, never something borrowed.
    quint64 m_revision = 0;
};

} // namespace weft::detail
