#pragma once

#include <weft/export.h>
#include <weft/host/hint.h>

#include <memory>
#include <optional>
#include <span>

class QWidget;

namespace weft {
namespace detail {

struct ChildAccess;
class RankedChildren;

} // namespace detail

/// One child, as a `Container` sees it during one call.
class WEFT_EXPORT Child {
public:
    /// What has happened to the child's position since the container last saw it.
    enum class Change { None, Added, Moved, Removed };

    /// The widget, action or other object.
    QObject& object() const;
    /// The object if it is a widget, and otherwise null.
    QWidget* widget() const;
    /// The value that the child gives `hint`, if any.
    template <class T>
    std::optional<T> hint(const Hint<T>& hint) const
    {
        const detail::Value* value = find(hint);
        return value ? std::optional(value->as<T>()) : std::nullopt;
    }
    /// False if the child was given `.visible(false)`, once any effect of that has run.
    bool isVisible() const { return hint(hints::visible).value_or(true); }
    /// What has happened to the child's position.
    Change change() const noexcept { return m_change; }

private:
    friend class Container;
    friend class detail::Arrangement;
    friend struct detail::ChildAccess;
    friend class detail::RankedChildren;

    explicit Child(detail::HostElement& element) : m_element(&element) {}
    const detail::Value* find(const detail::AttributeType& hint) const;

    detail::HostElement* m_element;
    Change m_change = Change::None;
    int m_previousIndex = -1;
    int m_skipped = 0; // In an excerpt, how many unchanged children are left out just before this one.
    bool m_hasNewHints = false;
    bool m_hasNewVisibility = false;
};

/// Puts children into one kind of widget. Weft makes and deletes the children, tells the container
/// what changed once a flush, and keeps the tab order. Indices count only accepted children.
///
/// For a widget of your own, write a subclass whose constructor takes a reference to it, and
/// specialise `ContainerFor`. Only `insert` and `remove` are required. Unless it overrides one of the three
/// functions that get all children, the cost of a few changes does not grow with their number.
class WEFT_EXPORT Container {
public:
    explicit Container(QObject& object) : m_object(object) {}
    virtual ~Container() = default;
    Q_DISABLE_COPY_MOVE(Container)

    /// Whether this holds `child`. By default, it holds widgets that are not windows.
    virtual bool accepts(const Child& child) const;
    /// The parent that new children are made with.
    virtual QWidget* parentForChildren() const;
    /// Whether children touch the edge of a page, so that a `Row` or `Column` takes the style's margins.
    virtual bool isEdge() const { return false; }

    /// Adds `child` so that it has `index`.
    virtual void insert(int index, const Child& child) = 0;
    /// Takes out the child at `index`, without deleting it.
    virtual void remove(int index, const Child& child) = 0;
    /// Moves the child at `from` so that it has `to`. By default, removes and inserts it.
    virtual void move(int from, int to, const Child& child);
    /// Applies hints that have changed.
    virtual void update(int index, const Child& child);
    /// Shows or hides a child that is new, or whose `isVisible()` has changed.
    virtual void updateVisibility(int index, const Child& child);

    /// Takes out those of the present `children` that are `Removed`. By default, one at a time.
    virtual void removeChildren(std::span<const Child> children);
    /// Brings the remaining children into the order of `children`, which includes those that are
    /// `Added`. By default, with the fewest calls of `move` and `insert`.
    virtual void placeChildren(std::span<const Child> children);
    /// Follows `placeChildren`. By default, calls `update` and `updateVisibility` as needed.
    virtual void updateChildren(std::span<const Child> children);

private:
    friend struct detail::ChildAccess;

    QObject& m_object;
    bool m_takesExcerpts = false;
};

/// Names the `Container` for widgets of class `W`:
/// `template <> struct weft::ContainerFor<Shelf> { using Type = ShelfContainer; };`
template <class W>
struct ContainerFor {};

namespace detail {

/// The parts of a `Child` that only Weft's own containers need.
struct WEFT_EXPORT ChildAccess {
    static HostElement& element(const Child& child) noexcept { return *child.m_element; }
    /// The element that `child` is in.
    static HostElement& parent(const Child& child) noexcept;
    /// Its index before the changes that the container is being told of, unless it is new.
    static int previousIndex(const Child& child) noexcept { return child.m_previousIndex; }
    static bool hasNewHints(const Child& child) noexcept { return child.m_hasNewHints; }
    static bool hasNewVisibility(const Child& child) noexcept { return child.m_hasNewVisibility; }

    /// An *excerpt* stands in for all children of a long list: those that have changed, and their neighbours.
    static bool takesExcerpts(const Container& container) noexcept { return container.m_takesExcerpts; }
    static void allowExcerpts(Container& container) noexcept { container.m_takesExcerpts = true; }
};

using BatchFunction = void (Container::*)(std::span<const Child>);

/// Whether `C` hears of its children one at a time, and so cannot tell an excerpt from all of them.
template <class C>
concept KeepsBatchFunctions = std::same_as<decltype(&C::removeChildren), BatchFunction>
                           && std::same_as<decltype(&C::placeChildren), BatchFunction>
                           && std::same_as<decltype(&C::updateChildren), BatchFunction>;

template <class C, class W>
std::unique_ptr<Container> makeContainer(W& widget)
{
    auto container = std::make_unique<C>(widget);
    if constexpr (KeepsBatchFunctions<C>)
        ChildAccess::allowExcerpts(*container);
    return container;
}

} // namespace detail
} // namespace weft
