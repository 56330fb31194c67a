#pragma once

#include <weft/export.h>
#include <weft/vdom/node_ops.h>

namespace weft::detail {

/// Describes one host element.
class WEFT_EXPORT ElementDescription final : public AttributedDescription {
public:
    /// An element whose `arguments` change is made anew, since they go to its constructor.
    ElementDescription(const ElementType& type, MovableNodes children, Value&& arguments = {});

    std::unique_ptr<Node> createNode() const override;
    bool canFollow(const Description& previous) const override;
    Ptr<AttributedDescription> clone() const override;

    const ElementType& elementType() const noexcept { return *reinterpret_cast<const ElementType*>(type()); }
    const Value& arguments() const;
    std::span<const VNode> children() const noexcept { return m_children; }
    /// Whether the two have the same attributes in the same order, whatever their values, and no arguments.
    bool hasShapeOf(const ElementDescription& other) const noexcept
    {
        return m_arguments.empty() && other.m_arguments.empty() && attributes.hasTypesOf(other.attributes);
    }

private:
    ThinVector<VNode> m_children;
    ThinVector<Value> m_arguments; // One, or nearly always none.
};

WEFT_EXPORT Ptr<AttributedDescription> describeElement(const ElementType& type, MovableNodes children,
                                                       Value&& arguments = {});

} // namespace weft::detail
