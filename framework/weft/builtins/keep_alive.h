#pragma once

#include <weft/export.h>
#include <weft/vdom/attributes.h>

#include <functional>

namespace weft {

/// A child of a `KeepAlive`, as its filter sees it.
struct KeptChild {
    Key key;           ///< Null if it has none.
    QString component; ///< The name of the component's function; empty for any other view.
};

/// Options of `KeepAlive`.
struct KeepAliveOptions {
    /// How many children may live, the shown one included. The least recently shown goes first. 0 is no limit.
    int max = 0;
    /// Whether to keep a child; by default, all are kept. It is asked at each render, also about parked
    /// children, and must do no more than answer.
    std::function<bool(const KeptChild&)> filter = nullptr;
};

namespace detail {

class WEFT_EXPORT KeepAliveDescription final : public AttributedDescription {
public:
    KeepAliveDescription(VNode view, KeepAliveOptions keepOptions);

    /// Null if `node` is of another kind.
    static const KeepAliveDescription* of(const VNode& node);

    std::unique_ptr<Node> createNode() const override;
    Ptr<AttributedDescription> clone() const override { return make<KeepAliveDescription>(*this); }

    VNode child;
    KeepAliveOptions options;
};

} // namespace detail
} // namespace weft
