#pragma once

#include <weft/base/function.h>
#include <weft/base/type_id.h>
#include <weft/export.h>
#include <weft/vdom/key.h>

#include <array>
#include <memory>
#include <span>
#include <vector>

namespace weft {

class Render;

namespace detail {

class Attributes;
class Node;
struct VNodeAccess;

/// The shared part of a `VNode`. Each kind of node has a subclass.
class WEFT_EXPORT Description : public Counted {
public:
    /// Descriptions of one `type` must be of one class.
    explicit Description(TypeId type) : m_type(type) {}

    TypeId type() const noexcept { return m_type; }
    virtual std::unique_ptr<Node> createNode() const = 0;
    /// Whether a node that shows `previous`, of the same type, can be patched to show this.
    virtual bool canFollow(const Description& previous) const;
    /// A copy whose one root element has `attributes` too, or null if there is no such element.
    virtual Ptr<const Description> withAttributes(const Attributes& attributes) const;

private:
    TypeId m_type;
};

} // namespace detail

/// An immutable, cheap-to-copy description of part of an interface. Copies compare equal.
class WEFT_EXPORT VNode {
public:
    /// Nothing: no widget and no spacing.
    VNode() = default;
    /// A label that shows `text` as written.
    VNode(QString text);
    VNode(const char* text) : VNode(QString::fromUtf8(text)) {}
    /// A fragment of `children`.
    VNode(std::vector<VNode> children);
    explicit VNode(detail::Ptr<const detail::Description> description) : m_description(std::move(description)) {}

    /// A copy with `key`.
    [[nodiscard]] VNode key(Key key) const& { return VNode(*this).key(std::move(key)); }
    [[nodiscard]] VNode key(Key key) &&
    {
        m_key = std::move(key);
        return std::move(*this);
    }
    /// The key, which may be null.
    const Key& key() const& noexcept { return m_key; }
    /// Whether this describes nothing.
    bool isNull() const noexcept { return !m_description; }

    bool operator==(const VNode&) const = default;

private:
    friend struct detail::VNodeAccess;

    detail::Ptr<const detail::Description> m_description;
    [[no_unique_address]] Key m_key; // Its padding holds the branch.
    quint32 m_branch = 0;
};

namespace detail {

/// The parts of a `VNode` that are not for users.
struct VNodeAccess {
    static const Description* description(const VNode& node) noexcept { return node.m_description.get(); }
    static TypeId type(const VNode& node) noexcept { return node.isNull() ? nullptr : node.m_description->type(); }
    /// Which branches of `when` led here. Without keys, nodes of different branches do not match.
    static quint32 branch(const VNode& node) noexcept { return node.m_branch; }
    static void setDescription(VNode& node, Ptr<const Description> description) noexcept
    {
        node.m_description = std::move(description);
    }
    /// Makes `node` equal to `next`, which has its key, and returns the description that it had.
    static VNode follow(VNode& node, const VNode& next) noexcept
    {
        node.m_branch = next.m_branch;
        return VNode(std::exchange(node.m_description, next.m_description));
    }
    static void enterBranch(VNode& node, bool isFirst) noexcept
    {
        node.m_branch = node.m_branch * 3 + (isFirst ? 1 : 2);
    }
};

} // namespace detail

/// Anything that can stand as a child: a `VNode`, a builder, a string or a vector of nodes.
template <class T>
concept View = std::convertible_to<T, VNode> || std::convertible_to<T, QString>;

namespace detail {

template <View T>
WEFT_THIN VNode toVNode(T&& view)
{
    if constexpr (std::convertible_to<T, VNode>)
        return WEFT_PASS(view);
    else
        return VNode(QString(WEFT_PASS(view)));
}

/// Whether a `T` is a component's function, or what a call of it returns.
template <class T>
inline constexpr bool isBareComponent = std::same_as<T, Render>;
template <class... Args>
inline constexpr bool isBareComponent<Render (*)(Args...)> = true;

template <class F, class... Args>
concept CallsComponent = std::same_as<std::invoke_result_t<F&, Args...>, Render>;

/// Fails if `IsMisused`. It is a class so that its error comes at once, ahead of any that follow from it.
template <bool IsMisused>
struct ComponentUse {
    static_assert(!IsMisused, "weft: a component is not called or passed: write h<Name>() or h<Name>({props})");
    static constexpr bool isWrong = IsMisused;
};

template <class... Views>
WEFT_THIN std::array<VNode, sizeof...(Views)> toVNodeArray(Views&&... views)
{
    static_assert(ComponentUse<(isBareComponent<std::decay_t<Views>> || ...)>::isWrong || (View<Views> && ...),
                  "weft: a child must be an element, a component, a VNode or a string, so not a number");
    if constexpr ((View<Views> && ...))
        return {toVNode(WEFT_PASS(views))...};
    else
        return {};
}

/// Nodes that a function may move from.
struct MovableNodes {
    MovableNodes() = default;
    template <std::size_t Count>
    WEFT_THIN MovableNodes(std::array<VNode, Count>&& all) : nodes(all.data(), Count)
    {
    }
    MovableNodes(std::vector<VNode>&& all) : nodes(all) {}

    std::span<VNode> nodes;
};

WEFT_EXPORT std::vector<VNode> toVector(MovableNodes nodes);

template <class... Views>
std::vector<VNode> toVNodes(Views&&... views)
{
    return toVector(toVNodeArray(WEFT_PASS(views)...));
}

/// A fragment whose children are written out one by one, so that each is known by its place.
WEFT_EXPORT VNode fixedFragment(std::vector<VNode> children);

/// A function of `Args` that returns a view.
template <class F, class... Args>
concept ViewOf = std::invocable<F&, Args...> && View<std::invoke_result_t<F&, Args...>>;

} // namespace detail

/// Groups nodes without a widget of its own.
template <class... Views>
VNode Fragment(Views&&... children)
{
    return detail::fixedFragment(detail::toVNodes(std::forward<Views>(children)...));
}

} // namespace weft
