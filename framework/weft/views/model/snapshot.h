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
    Snapshot(ModelCore& core, std::unique_ptr<ItemStore> store) : m_core(core), m_store(std::move(store)) {}

    const ItemStore& store() const noexcept { return *m_store; }
    /// The slots as their items stand in the source.
    const SlotOrder& order() const noexcept { return m_order; }
    /// The slot of `key`, or -1.
    int find(const Key& key) const;

    /// Takes in the `count` items of `rows`. No slot that is in use changes its item before `commit`.
    Delta follow(const Rows& rows, int count);
    void commit(Delta::Update update);
    /// Frees the slots that have been removed.
    void release(const Ints& removed);
    /// Makes the next `follow` compare every row.
    void forgetRevision() { m_followed = {}; }

private:
    bool isCheaperThanComparing(std::span<const ListChange> changes, int count) const;
    void replay(const RowSource& source, std::span<const ListChange> changes, Delta& delta);
    void compare(const RowSource& source, int count, Delta& delta);
    bool hasKey(int slot, const Key& key) const;
    void keep(int slot, ItemAddress item, Delta& delta);
    void admit(int slot, ItemAddress item, const Key& key, bool isDuplicate, Delta& delta);
    int allocate();
    void reserve(int slotCount);
    void free(int slot);

    ModelCore& m_core;
    std::unique_ptr<ItemStore> m_store;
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
