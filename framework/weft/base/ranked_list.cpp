#include <weft/base/ranked_list.h>

#include <limits>

namespace weft::detail {
namespace {

quint64 priorityOf(const Ranked* member) noexcept
{
    constexpr quint64 oddMultiplier = 0x9e3779b97f4a7c15;
    quint64 bits = reinterpret_cast<quintptr>(member) * oddMultiplier;
    bits = (bits ^ bits >> 32U) * oddMultiplier;
    return (bits ^ bits >> 29U) * oddMultiplier;
}

} // namespace

qsizetype Ranked::index() const noexcept
{
    qsizetype index = sizeOf(m_left);
    for (const Ranked* at = this; at->m_parent; at = at->m_parent) {
        if (at == at->m_parent->m_right)
            index += at->m_parent->m_size - at->m_size;
    }
    return index;
}

Ranked* Ranked::next() const noexcept
{
    if (Ranked* at = m_right) {
        while (at->m_left)
            at = at->m_left;
        return at;
    }
    const Ranked* at = this;
    while (at->m_parent && at == at->m_parent->m_right)
        at = at->m_parent;
    return at->m_parent;
}

Ranked* RankedList::at(qsizetype index) const noexcept
{
    Ranked* at = m_root;
    while (at) {
        const qsizetype before = Ranked::sizeOf(at->m_left);
        if (index == before)
            break;
        at = index < before ? at->m_left : at->m_right;
        index -= index < before ? 0 : before + 1;
    }
    return at;
}

void RankedList::assign(std::span<Ranked* const> members) noexcept
{
    // Each goes onto the right edge of the tree. Those that it pushes off that are complete.
    Ranked* edge = nullptr;
    const auto completeUpTo = [&](quint64 priority) {
        Ranked* complete = nullptr;
        for (; edge && priorityOf(edge) <= priority; edge = edge->m_parent) {
            edge->m_size = 1 + Ranked::sizeOf(edge->m_left) + Ranked::sizeOf(edge->m_right);
            complete = edge;
        }
        return complete;
    };
    for (Ranked* member : members) {
        member->m_left = completeUpTo(priorityOf(member));
        member->m_right = nullptr;
        member->m_parent = edge;
        if (member->m_left)
            member->m_left->m_parent = member;
        if (edge)
            edge->m_right = member;
        edge = member;
    }
    m_root = completeUpTo(std::numeric_limits<quint64>::max());
}

void RankedList::insert(qsizetype index, Ranked& member) noexcept
{
    member.m_parent = member.m_left = member.m_right = nullptr;
    member.m_size = 1;
    Ranked** link = &m_root;
    while (Ranked* at = *link) {
        const qsizetype before = Ranked::sizeOf(at->m_left);
        ++at->m_size;
        member.m_parent = at;
        link = index <= before ? &at->m_left : &at->m_right;
        index -= index <= before ? 0 : before + 1;
    }
    *link = &member;
    while (member.m_parent && priorityOf(&member) > priorityOf(member.m_parent))
        rotateUp(member);
}

void RankedList::remove(Ranked& member) noexcept
{
    while (member.m_left && member.m_right)
        rotateUp(priorityOf(member.m_left) > priorityOf(member.m_right) ? *member.m_left : *member.m_right);
    Ranked* child = member.m_left ? member.m_left : member.m_right;
    linkTo(member) = child;
    if (child)
        child->m_parent = member.m_parent;
    for (Ranked* above = member.m_parent; above; above = above->m_parent)
        --above->m_size;
}

Ranked*& RankedList::linkTo(const Ranked& member) noexcept
{
    if (!member.m_parent)
        return m_root;
    return member.m_parent->m_left == &member ? member.m_parent->m_left : member.m_parent->m_right;
}

void RankedList::rotateUp(Ranked& member) noexcept
{
    Ranked& parent = *member.m_parent;
    const bool isLeft = parent.m_left == &member;
    Ranked*& inner = isLeft ? member.m_right : member.m_left;
    linkTo(parent) = &member;
    member.m_parent = parent.m_parent;
    (isLeft ? parent.m_left : parent.m_right) = inner;
    if (inner)
        inner->m_parent = &parent;
    inner = &parent;
    parent.m_parent = &member;
    member.m_size = parent.m_size;
    parent.m_size = 1 + Ranked::sizeOf(parent.m_left) + Ranked::sizeOf(parent.m_right);
}

} // namespace weft::detail
