#pragma once

#include <weft/export.h>
#include <weft/host/hint.h>

#include <optional>
#include <span>

class QWidget;

namespace weft {
namespace detail {

struct ChildAccess;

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

    explicit Child(detail::HostElement& element) : m_element(&element) {}
    const detail::Value* find(const detail::AttributeType& hint) const;

    detail::HostElement* m_element;
    Change m_change = Change::None;
    int m_previousIndex = -1;
    bool m_hasNewHints = false;
    bool m_hasNewVisibility = false;
};

/// Puts children into one kind of widget. Weft makes and deletes the children, tells the container
/// what changed once a flush, and keeps the tab order. Indices count only accepted children.
///
/// For a widget of your own, write a subclass whose constructor takes a reference to it, and
/// specialise `ContainerFor`. Only `insert` and `remove` are required.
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
    QObject& m_object;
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
    static bool hasNewHints(const Child& child) noexcept { return child.m_hasNewHints; }
    static bool hasNewVisibility(const Child& child) noexcept { return child.m_hasNewVisibility; }
};

} // namespace detail
} // namespace weft
