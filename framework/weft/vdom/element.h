#pragma once

#include <weft/export.h>
#include <weft/vdom/node_ops.h>

namespace weft::detail {

/// Describes one host element.
class WEFT_EXPORT ElementDescription final : public AttributedDescription {
public:
    /// An element whose `arguments` change is made anew, since they go to its constructor.
    ElementDescription(const ElementType& type, std::vector<VNode> nodes, Value constructorArguments = {});

    std::unique_ptr<Node> createNode() const override;
    bool canFollow(const Description& previous) const override;
    Ptr<AttributedDescription> clone() const override;

    const ElementType& elementType;
    Value arguments;
    Children children;
};

} // namespace weft::detail
