#include <weft/views/model/slot_order.h>

#include <algorithm>

namespace weft::detail {

int SlotOrder::positionOf(int slot) const
{
    while (m_positions[slot] >= count() || m_slots[m_positions[slot]] != slot) {
        m_positions[m_slots[m_rightUpTo]] = m_rightUpTo;
        ++m_rightUpTo;
    }
    return m_positions[slot];
}

void SlotOrder::notePosition(int position)
{
    const int slot = m_slots[position];
    if (slot >= m_positions.count())
        m_positions.resize(static_cast<std::size_t>(slot) + 1, -1);
    m_positions[slot] = position;
}

void SlotOrder::insert(int position, std::span<const int> added)
{
    const bool staysRight = m_rightUpTo == count() && position == count();
    m_slots.insert(m_slots.begin() + position, added.begin(), added.end());
    // From the back, where the largest slot tends to be, so that the table grows once.
    for (int at = position + static_cast<int>(added.size()); at-- > position;)
        notePosition(at);
    m_rightUpTo = staysRight ? count() : std::min(m_rightUpTo, position);
}

void SlotOrder::remove(int position, int length)
{
    for (int at = position; at < position + length; ++at)
        m_positions[m_slots[at]] = -1;
    m_slots.erase(m_slots.begin() + position, m_slots.begin() + position + length);
    m_rightUpTo = std::min(m_rightUpTo, position);
}

void SlotOrder::move(int from, int to)
{
    const auto first = m_slots.begin();
    if (from < to)
        std::rotate(first + from, first + from + 1, first + to + 1);
    else
        std::rotate(first + to, first + from, first + from + 1);
    for (int at = std::min(from, to); at <= std::max(from, to); ++at)
        notePosition(at);
}

void SlotOrder::replace(int position, int slot)
{
    m_positions[m_slots[position]] = -1;
    m_slots[position] = slot;
    notePosition(position);
}

void SlotOrder::assign(Ints order)
{
    std::ranges::fill(m_positions, -1);
    m_slots = std::move(order);
    for (int at = count(); at-- > 0;)
        notePosition(at);
    m_rightUpTo = count();
}

} // namespace weft::detail
