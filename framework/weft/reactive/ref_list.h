#pragma once

#include <weft/base/equality.h>
#include <weft/export.h>
#include <weft/reactive/change_log.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/reactive/sub_ref.h>

#include <QList>
#include <QScopeGuard>

#include <initializer_list>
#include <iterator>

namespace weft {

/// One change to a `RefList`, in terms of the list as it was just before.
struct ListChange {
    enum class Kind { Insert, Remove, Move, Update };

    Kind kind = Kind::Update;
    qsizetype index = 0; ///< The first item concerned.
    qsizetype count = 1; ///< How many items; 1 for a move or an update.
    qsizetype to = 0;    ///< Where a moved item ends up.

    bool operator==(const ListChange&) const = default;
};

namespace detail {

/// Hears of each change to a list as it is made.
class ListFollower {
public:
    virtual void listChanged(const ListChange& change) = 0;
    virtual void listReplaced() = 0;

protected:
    ~ListFollower() = default;
};

/// The untyped half of a `RefList`. As a source, it stands for the whole list.
class WEFT_EXPORT ListState : public Source {
public:
    /// Records `change` and marks what it affects. The caller triggers the list afterwards.
    void mark(ListChange change);
    void markReplaced(bool sizeChanged);
    /// The first half of `mark`.
    void record(const ListChange& change);
    /// Throws an `Error` unless `index` is below `end`.
    static void checkIndex(const char* function, qsizetype index, qsizetype end, qsizetype size);

    Pin<Source> sizeSource = makePinned<Source>();
    ItemSources<qsizetype> itemSources;
    ChangeLog<ListChange> log;
    ListFollower* follower = nullptr; ///< The root of its parts, while it has any.
};

template <class T>
class ListCell final : public ListState {
    static_assert(std::movable<T>, "weft: the items of a RefList must be movable");

public:
    explicit ListCell(std::vector<T> initial) : items(std::move(initial)) {}
    std::vector<T> items;
};

} // namespace detail

/// A handle to a reactive list that knows which items changed. An index out of range throws `Error`.
/// `T` may still be incomplete, as in a node that holds a list of nodes.
template <class T>
    requires std::is_object_v<T>
class RefList {
public:
    RefList(detail::Declaration where = detail::declarationOf<std::vector<T>>()) : RefList(std::vector<T>(), where)
    {
    }
    RefList(std::initializer_list<T> items, detail::Declaration where = detail::declarationOf<std::vector<T>>())
        : RefList(std::vector<T>(items), where)
    {
    }
    explicit RefList(std::vector<T> items, detail::Declaration where = detail::declarationOf<std::vector<T>>())
        : m_cell(detail::make<detail::ListCell<T>>(std::move(items)))
    {
        where.announce(detail::Declaration::Role::Container, *m_cell, &m_cell->items);
    }
    // A `QList` is taken by a template, here and below, so that a braced list means the vector.
    template <std::same_as<T> Item>
    explicit RefList(const QList<Item>& items, detail::Declaration where = detail::declarationOf<std::vector<T>>())
        : RefList(std::vector<T>(items.begin(), items.end()), where)
    {
    }

    /// Reads all items and subscribes to every change.
    const std::vector<T>& operator()() const { return m_cell->track() ? m_cell->items : noItems(); }
    /// Reads all items without subscribing.
    const std::vector<T>& peek() const { return m_cell->checkThread("A read") ? m_cell->items : noItems(); }
    /// Reads the number of items and subscribes to that alone.
    qsizetype size() const { return m_cell->sizeSource->track() ? count() : 0; }
    /// Whether `size()` is 0.
    bool isEmpty() const { return size() == 0; }
    /// Reads one item and subscribes to that position alone.
    typename std::vector<T>::const_reference at(qsizetype index) const
    {
        if (!m_cell->checkThread("A read"))
            return detail::valueOnWrongThread<T>();
        m_cell->itemSources.track(index);
        detail::ListState::checkIndex("at", index, count(), count());
        return *position(index);
    }

    /// A handle to the item for which `keyOf`, a member pointer or a function, gives `key`, wherever that moves.
    template <class KeyOf, class K>
    SubRef<T> item(KeyOf keyOf, const K& key) const
    {
        return SubRef<T>(detail::itemPartsOf(*this, std::move(keyOf)).item({detail::toKey(key)}));
    }

    /// Adds an item at the end.
    void append(T item) const
    {
        if (isWritable())
            insert(count(), std::move(item));
    }
    /// Adds an item, which gets the position `index`.
    void insert(qsizetype index, T item) const
    {
        if (!isWritable("insert", index, 1))
            return;
        m_cell->items.insert(position(index), std::move(item));
        announce({.kind = ListChange::Kind::Insert, .index = index});
    }
    /// Adds several items as one change; the first gets the position `index`.
    void insertRange(qsizetype index, std::vector<T> items) const
    {
        if (!isWritable("insertRange", index, 1) || items.empty())
            return;
        m_cell->items.insert(position(index), std::move_iterator(items.begin()), std::move_iterator(items.end()));
        announce({.kind = ListChange::Kind::Insert, .index = index, .count = std::ssize(items)});
    }
    /// The same for a `QList`.
    template <std::same_as<T> Item>
    void insertRange(qsizetype index, const QList<Item>& items) const
    {
        insertRange(index, std::vector<T>(items.begin(), items.end()));
    }
    /// Removes `length` items, starting at `index`.
    void remove(qsizetype index, qsizetype length = 1) const
    {
        if (length == 0 || !isWritable("remove", index))
            return;
        detail::ListState::checkIndex("remove", length < 0 ? length : index + (std::min)(length - 1, count()),
                                      count(), count());
        m_cell->items.erase(position(index), position(index + length));
        announce({.kind = ListChange::Kind::Remove, .index = index, .count = length});
    }
    /// Removes the items for which `matches` holds, and returns how many those were.
    template <std::predicate<const T&> Predicate>
    qsizetype removeIf(Predicate matches) const
    {
        if (!isWritable())
            return 0;
        // Everything is asked before anything moves, so that a predicate that throws loses nothing.
        std::vector<qsizetype> doomed;
        for (qsizetype index = 0; index < count(); ++index) {
            if (matches(std::as_const(m_cell->items)[static_cast<std::size_t>(index)]))
                doomed.push_back(index);
        }
        if (!doomed.empty())
            removeSorted(doomed);
        return std::ssize(doomed);
    }
    /// Removes all items.
    void clear() const
    {
        if (isWritable())
            remove(0, count());
    }
    /// Moves the item at `from`, so that it ends up at `to`.
    void move(qsizetype from, qsizetype to) const
    {
        if (!isWritable("move", from) || !isWritable("move", to) || from == to)
            return;
        if (from < to)
            std::rotate(position(from), position(from + 1), position(to + 1));
        else
            std::rotate(position(to), position(from), position(from + 1));
        announce({.kind = ListChange::Kind::Move, .index = from, .to = to});
    }
    /// Replaces one item, and notifies unless it is equal to the old one.
    void replace(qsizetype index, T item) const
    {
        if (!isWritable("replace", index) || detail::sameValue<T>(*position(index), item))
            return;
        *position(index) = std::move(item);
        announce({.kind = ListChange::Kind::Update, .index = index});
    }
    /// Changes one item in place, and notifies.
    template <std::invocable<T&> F>
    void update(qsizetype index, F&& change) const
    {
        if (!isWritable("update", index))
            return;
        const auto notify = qScopeGuard([&] { announce({.kind = ListChange::Kind::Update, .index = index}); });
        detail::changeInPlace(change, *position(index));
    }
    /// Replaces all items, and notifies unless they are equal to the old ones.
    void set(std::vector<T> items) const
    {
        if (!isWritable() || detail::sameValue(m_cell->items, items))
            return;
        m_cell->items.swap(items);
        m_cell->markReplaced(m_cell->items.size() != items.size());
        m_cell->trigger();
    }
    /// The same for a `QList`.
    template <std::same_as<T> Item>
    void set(const QList<Item>& items) const
    {
        set(std::vector<T>(items.begin(), items.end()));
    }

    /// Names the present state, for `changesSince()`, and subscribes to every change.
    quint64 revision() const { return m_cell->track() ? m_cell->log.revision() : 0; }
    /// What happened after `revision`, in order; valid until the next change. Nothing if the list was
    /// replaced as a whole, or if that is more than `limits::rememberedChanges` ago.
    std::optional<std::span<const ListChange>> changesSince(quint64 revision) const
    {
        return m_cell->track() ? m_cell->log.since(revision) : std::nullopt;
    }

    // Not defaulted, which would make Clang ask for a complete `T`.
    bool operator==(const RefList& other) const { return m_cell == other.m_cell; }

private:
    friend struct detail::HandleAccess;

    static const std::vector<T>& noItems() { return detail::valueOnWrongThread<std::vector<T>>(); }
    qsizetype count() const { return std::ssize(m_cell->items); }
    auto position(qsizetype index) const { return m_cell->items.begin() + index; }
    bool isWritable() const { return m_cell->checkThread("A write"); }
    bool isWritable(const char* function, qsizetype index, qsizetype pastTheEnd = 0) const
    {
        if (!isWritable())
            return false;
        detail::ListState::checkIndex(function, index, count() + pastTheEnd, count());
        return true;
    }
    void announce(ListChange change) const
    {
        m_cell->mark(change);
        m_cell->trigger();
    }

    void removeSorted(const std::vector<qsizetype>& indices) const
    {
        auto kept = position(indices.front());
        for (std::size_t first = 0; first < indices.size();) {
            std::size_t next = first + 1;
            while (next < indices.size() && indices[next] == indices[next - 1] + 1)
                ++next;
            m_cell->record({.kind = ListChange::Kind::Remove,
                            .index = kept - position(0),
                            .count = static_cast<qsizetype>(next - first)});
            kept = std::move(position(indices[next - 1] + 1),
                             position(next < indices.size() ? indices[next] : count()), kept);
            first = next;
        }
        m_cell->itemSources.markChanged(indices.front(), count());
        m_cell->items.erase(kept, m_cell->items.end());
        m_cell->sizeSource->markChanged();
        m_cell->trigger();
    }

    detail::Ptr<detail::ListCell<T>> m_cell;
};

} // namespace weft
