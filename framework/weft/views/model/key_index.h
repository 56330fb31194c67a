#pragma once

#include <weft/vdom/key.h>
#include <weft/views/model/slot_order.h>

namespace weft::detail {

/// Finds slots by key. It keeps hashes and no keys, which takes a sixth of the memory of a `QHash`.
class KeyIndex {
public:
    /// The first slot that was added with the hash of `key` and for which `hasKey` holds, or -1.
    template <class Test>
    int find(const Key& key, const Test& hasKey) const
    {
        const int hash = hashOf(key);
        for (int slot = m_heads[bucketOf(hash)]; slot >= 0; slot = m_next[slot]) {
            if (m_hashes[slot] == hash && hasKey(slot))
                return slot;
        }
        return -1;
    }
    bool contains(int slot) const { return slot < m_next.count() && m_next[slot] != absent; }

    /// Makes room for the slots below `slotCount`.
    void reserve(int slotCount);
    void add(int slot, const Key& key);
    void remove(int slot);

private:
    static constexpr int absent = -2;
    static int hashOf(const Key& key);
    int bucketOf(int hash) const { return hash & (m_heads.count() - 1); }
    void link(int slot);

    Ints m_heads = Ints(1, -1); // A power of two of them.
    Ints m_next;
    Ints m_hashes;
};

} // namespace weft::detail
