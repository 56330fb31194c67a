#include <weft/host/commit/ranked_children.h>

#include <weft/host/commit/deferred_deletion.h>
#include <weft/host/commit/host_element.h>

#include <QChildEvent>

#include <algorithm>

namespace weft::detail {
namespace {

/// The nearest element from `node` on, in one direction.
HostElement* elementFrom(HostNode* node, HostNode* (HostNode::*step)() const noexcept)
{
    while (node && node->isMarker())
        node = (node->*step)();
    return HostElement::from(node);
}

HostElement* elementBefore(const HostElement& element)
{
    return elementFrom(element.previousSibling(), &HostNode::previousSibling);
}

HostElement* elementAfter(const HostElement& element)
{
    return elementFrom(element.nextSibling(), &HostNode::nextSibling);
}

} // namespace

std::unique_ptr<RankedChildren> RankedChildren::create(std::span<HostElement* const> held)
{
    const QWidget* first = held.size() >= fewestChildren ? held.front()->widget() : nullptr;
    QWidget* parent = first ? first->parentWidget() : nullptr;
    if (!parent || parent->testAttribute(Qt::WA_NoChildEventsFromChildren))
        return nullptr;
    auto ranked = std::make_unique<RankedChildren>();
    ranked->m_parent = parent;
    std::vector<Ranked*> order;
    order.reserve(held.size());
    for (HostElement* child : held) {
        if (!ranked->isWatched(*child))
            return nullptr;
        Entry& entry = ranked->m_entries.emplace_back();
        entry.child = child;
        order.push_back(&entry);
    }
    ranked->m_order.assign(order);
    parent->installEventFilter(ranked.get());
    return ranked;
}

void RankedChildren::touch(HostElement& child)
{
    if (m_isOutdated || std::ranges::find(m_touched, &child) != m_touched.end())
        return;
    m_touched.push_back(&child);
    m_isOutdated = std::ssize(m_touched) >= manyChildren || child.isAdopted();
}

bool RankedChildren::knowsChanges() const
{
    return !m_isOutdated && m_parent && m_order.size() > manyChildren;
}

std::vector<HostElement*> RankedChildren::all() const
{
    std::vector<HostElement*> children;
    children.reserve(static_cast<std::size_t>(m_order.size()));
    for (const Ranked* entry = m_order.at(0); entry; entry = entry->next())
        children.push_back(static_cast<const Entry*>(entry)->child);
    return children;
}

std::vector<Child> RankedChildren::remove(std::span<HostElement* const> leavers)
{
    std::vector<Child> children;
    for (HostElement* leaver : leavers) {
        Child& child = children.emplace_back(Child(*leaver));
        child.m_change = Child::Change::Removed;
        child.m_previousIndex = static_cast<int>(entryOf(*leaver).index());
    }
    std::ranges::sort(children, {}, &Child::m_previousIndex);
    for (int next = 0; Child& child : children) {
        child.m_skipped = child.m_previousIndex - std::exchange(next, child.m_previousIndex + 1);
        m_order.remove(entryOf(*child.m_element));
        m_freeSlots.push_back(child.m_element->arrangement().m_index);
    }
    return children;
}

std::vector<HostElement*> RankedChildren::takeTouched(const HostElement& parent)
{
    std::vector<HostElement*> touched = std::exchange(m_touched, {});
    std::erase_if(touched, [&](const HostElement* child) { return child->parent() != &parent; });
    const auto isTouched = [&](const HostElement* child) {
        return std::ranges::find(touched, child) != touched.end();
    };

    // The untouched children have kept their order, so the one before a run of touched ones tells where that is.
    std::vector<std::pair<qsizetype, HostElement*>> runs;
    for (HostElement* child : touched) {
        if (HostElement* before = elementBefore(*child); !isTouched(before))
            runs.emplace_back(before ? entryOf(*before).index() : -1, before ? before : child);
    }
    std::ranges::sort(runs);

    std::vector<HostElement*> excerpt;
    for (const auto& [index, start] : runs) {
        if (excerpt.empty() || excerpt.back() != start)
            excerpt.push_back(start);
        for (HostElement* next = elementAfter(*start); next; next = elementAfter(*next)) {
            excerpt.push_back(next);
            if (!isTouched(next))
                break;
        }
    }
    if (excerpt.empty())
        excerpt.push_back(static_cast<Entry*>(m_order.at(0))->child);
    return excerpt;
}

void RankedChildren::place(std::span<Child> children)
{
    for (Child& child : children) {
        if (child.change() != Child::Change::Added)
            child.m_previousIndex = static_cast<int>(entryOf(*child.m_element).index());
    }
    for (const Child& child : children) {
        if (child.change() == Child::Change::Moved)
            m_order.remove(entryOf(*child.m_element));
    }
    for (qsizetype next = 0; Child& child : children) {
        Entry& entry = child.change() == Child::Change::Added ? add(*child.m_element) : entryOf(*child.m_element);
        if (child.change() == Child::Change::None)
            child.m_skipped = static_cast<int>(entry.index() - next);
        else
            m_order.insert(next, entry);
        next += child.m_skipped + 1;
    }
}

bool RankedChildren::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Other code has deleted a child or taken it away. Containers drop that by themselves.
    if (event->type() == QEvent::ChildRemoved && !isUnmounted(static_cast<QChildEvent*>(event)->child()))
        touchAll();
    return false;
}

RankedChildren::Entry& RankedChildren::entryOf(HostElement& child)
{
    return m_entries[static_cast<std::size_t>(child.arrangement().m_index)];
}

RankedChildren::Entry& RankedChildren::add(HostElement& child)
{
    if (m_freeSlots.empty()) {
        m_freeSlots.push_back(static_cast<int>(m_entries.size()));
        m_entries.emplace_back();
    }
    child.arrangement().m_index = m_freeSlots.back();
    m_freeSlots.pop_back();
    Entry& entry = entryOf(child);
    entry.child = &child;
    m_isOutdated = m_isOutdated || !isWatched(child);
    return entry;
}

bool RankedChildren::isWatched(const HostElement& child) const
{
    const QWidget* widget = child.widget();
    return widget && widget->parent() == m_parent && !widget->testAttribute(Qt::WA_NoChildEventsForParent);
}

} // namespace weft::detail
