#include <weft/views/model/key_index.h>

#include <bit>
#include <utility>

namespace weft::detail {

int KeyIndex::hashOf(const Key& key)
{
    // Consecutive numbers stay neighbours, which spares the cache. All higher bits are mixed in.
    constexpr unsigned nearBits = 8;
    const auto number = static_cast<quint64>(KeyAccess::number(key));
    return static_cast<int>(static_cast<quint32>(number + ::qHash(number >> nearBits)));
}

void KeyIndex::reserve(int slotCount)
{
    if (slotCount <= m_next.count())
        return;
    const auto size = static_cast<std::size_t>(slotCount);
    m_next.resize(size, absent);
    m_hashes.resize(size);
    if (slotCount <= m_heads.count())
        return;
    m_heads.assign(std::bit_ceil(size), -1);
    for (int slot = 0; slot < slotCount; ++slot) {
        if (contains(slot))
            link(slot);
    }
}

void KeyIndex::link(int slot)
{
    m_next[slot] = std::exchange(m_heads[bucketOf(m_hashes[slot])], slot);
}

void KeyIndex::add(int slot, const Key& key)
{
    m_hashes[slot] = hashOf(key);
    link(slot);
}

void KeyIndex::remove(int slot)
{
    if (!contains(slot))
        return;
    int* entry = &m_heads[bucketOf(m_hashes[slot])];
    while (*entry != slot)
        entry = &m_next[*entry];
    *entry = std::exchange(m_next[slot], absent);
}

} // namespace weft::detail
