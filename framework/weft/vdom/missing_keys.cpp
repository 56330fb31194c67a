#include <weft/vdom/missing_keys.h>

#include <weft/reactive/core/job.h>
#include <weft/reactive/core/mistakes.h>

#include <algorithm>

namespace weft::detail {
namespace {

using Siblings = std::vector<MissingKeyCheck::Sibling>;

Siblings unkeyedChildrenOf(const Node& list)
{
    constexpr std::size_t mostSiblings = 1000; // Their marks are compared in pairs.
    std::vector<Node*> nodes = list.children();
    std::erase_if(nodes, [](const Node* node) { return node->vnode().isNull() || !node->vnode().key().isNull(); });
    Siblings siblings;
    if (nodes.size() > mostSiblings)
        return siblings;
    for (const Node* node : nodes)
        node->addContent(siblings.emplace_back(MissingKeyCheck::Sibling{node, {}}).content);
    return siblings;
}

enum class Course { Unknown, Stays, Moves };

/// What has become of the siblings' marks at `index`. Known only if each of the `fewer` has its mark in common
/// with exactly one of the `more`, and no two with the same.
Course courseOf(std::size_t index, const Siblings& fewer, const Siblings& more)
{
    std::vector<bool> isTaken(more.size());
    Course course = Course::Stays;
    for (const auto& [node, content] : fewer) {
        const auto hasMark = [&, &marks = content.marks](const MissingKeyCheck::Sibling& other) {
            return index < marks.size() && index < other.content.marks.size()
                && marks[index] == other.content.marks[index];
        };
        const auto match = std::ranges::find_if(more, hasMark);
        if (match == more.end() || std::any_of(match + 1, more.end(), hasMark))
            return Course::Unknown;
        const auto position = static_cast<std::size_t>(match - more.begin());
        if (isTaken[position])
            return Course::Unknown;
        isTaken[position] = true;
        if (match->node != node && (content.holdsState || match->content.holdsState))
            course = Course::Moves;
    }
    return course;
}

bool isEachInItsPlace(std::size_t index, const Siblings& fewer, const Siblings& more)
{
    return std::equal(fewer.begin(), fewer.end(), more.begin(), [index](const auto& a, const auto& b) {
        return index >= a.content.marks.size() || index >= b.content.marks.size()
            || a.content.marks[index] == b.content.marks[index];
    });
}

bool haveItemsMoved(const Siblings& fewer, const Siblings& more)
{
    const auto anyMark = [](const auto& holds) {
        for (std::size_t index = 0; index < NodeContent::mostMarks; ++index) {
            if (holds(index))
                return true;
        }
        return false;
    };
    const auto moves = [&](std::size_t index) {
        return !isEachInItsPlace(index, fewer, more) && courseOf(index, fewer, more) == Course::Moves;
    };
    if (fewer.empty() || !anyMark(moves))
        return false;
    if (fewer.size() < more.size() || (fewer.size() > 2 && fewer.front().content.startsWithProps && moves(0)))
        return true;
    // Rows that keep their names and swap their ranks have not moved, nor have two that swap a flag.
    const auto movesText = [&](std::size_t index) {
        return (index > 0 || !fewer.front().content.startsWithProps) && moves(index);
    };
    return anyMark(movesText)
        && !anyMark([&](std::size_t index) { return courseOf(index, fewer, more) == Course::Stays; });
}

} // namespace

void MissingKeyCheck::beforePatch(Node& list, Ptr<MissingKeyCheck>& check)
{
    if (check && (check->m_hasWarned || !check->m_before.empty()))
        return;
    Siblings before = unkeyedChildrenOf(list);
    if (std::ranges::none_of(before, [](const Sibling& sibling) { return sibling.content.holdsState; }))
        return;
    if (!check)
        check = make<MissingKeyCheck>();
    check->m_list = &list;
    check->m_before = std::move(before);
    queueCall(Queue::Post, *list.site().scope, Error::Origin::Render, [check] { check->conclude(); });
}

void MissingKeyCheck::conclude()
{
    const Siblings before = std::exchange(m_before, {});
    if (!m_list)
        return;
    const Siblings after = unkeyedChildrenOf(*m_list);
    try {
        m_hasWarned = before.size() < after.size() ? haveItemsMoved(before, after) : haveItemsMoved(after, before);
    } catch (...) {
        return; // A comparison that throws is reported where it matters, and a warning must cause no error.
    }
    if (m_hasWarned && m_list) {
        warnOfMistake(
            m_list->site().scope,
            QStringLiteral("Items have moved in a list without keys, and the state of their components "
                           "or inputs has stayed behind. Use each(items, key, view), or give each a .key()"));
    }
}

} // namespace weft::detail
