#pragma once

#include <span>
#include <vector>

namespace weft::detail {

/// A `std::vector<int>` that is indexed by `int`, as rows are.
class Ints : public std::vector<int> {
public:
    using vector::vector;
    int& operator[](int index) { return begin()[index]; }
    int operator[](int index) const { return begin()[index]; }
    int count() const noexcept { return static_cast<int>(size()); }
};

/// A sequence of slots that can also say where a slot is.
///
/// Positions are worked out again only when they are asked for, so that a run of insertions pays once.
class SlotOrder {
public:
    int count() const noexcept { return m_slots.count(); }
    int operator[](int position) const { return m_slots[position]; }
    const Ints& all() const noexcept { return m_slots; }

    bool contains(int slot) const { return slot < m_positions.count() && m_positions[slot] >= 0; }
    /// `slot` must be in the sequence.
    int positionOf(int slot) const;

    void insert(int position, std::span<const int> added);
    void remove(int position, int length);
    /// Gives the slot at `from` the position `to`.
    void move(int from, int to);
    void replace(int position, int slot);
    void assign(Ints order);

private:
    void notePosition(int position);

    Ints m_slots;
    mutable Ints m_positions;    // By slot; -1 for one that is absent.
    mutable int m_rightUpTo = 0; // The slots before this position have the right entry.
};

} // namespace weft::detail
