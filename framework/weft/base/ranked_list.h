#pragma once

#include <weft/base/pooled.h>

#include <QtGlobal>

#include <span>

namespace weft::detail {

/// Base of what a `RankedList` holds.
class Ranked : public Pooled {
public:
    Ranked() = default;
    Q_DISABLE_COPY_MOVE(Ranked)

    /// The position in its list.
    qsizetype index() const noexcept;
    /// The one after it, or null.
    Ranked* next() const noexcept;

protected:
    ~Ranked() = default;

private:
    friend class RankedList;
    static qsizetype sizeOf(const Ranked* tree) noexcept { return tree ? tree->m_size : 0; }

    Ranked* m_parent = nullptr;
    Ranked* m_left = nullptr;
    Ranked* m_right = nullptr;
    qsizetype m_size = 1; // Of the subtree.
};

/// A sequence that inserts, removes, finds a position and tells a member's position in O(log n). It owns nothing.
///
/// It is a treap: in order by position, and a heap by a hash of each member's address.
class RankedList {
public:
    RankedList() = default;
    ~RankedList() = default;
    Q_DISABLE_COPY_MOVE(RankedList)

    qsizetype size() const noexcept { return Ranked::sizeOf(m_root); }
    /// Null at `size()`.
    Ranked* at(qsizetype index) const noexcept;

    /// Replaces all members, in O(n).
    void assign(std::span<Ranked* const> members) noexcept;
    void insert(qsizetype index, Ranked& member) noexcept;
    void remove(Ranked& member) noexcept;
    void clear() noexcept { m_root = nullptr; }

private:
    Ranked*& linkTo(const Ranked& member) noexcept;
    void rotateUp(Ranked& member) noexcept;

    Ranked* m_root = nullptr;
};

} // namespace weft::detail
