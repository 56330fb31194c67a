#pragma once

#include <weft/builtins/each_ref.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/node.h>

namespace weft::detail {

/// Where the rows of one list render. It stands in for their component, so that misuse in a render is noticed.
class RowScope final : public Scope {
public:
    class Render;

    using Scope::Scope;
    bool isRendering() const override;
    void noteNewState(Source& state) override;

private:
    Render* m_render = nullptr; // The innermost that is running.
};

/// Describes one row of an `eachRef`, which renders on its own. Attributes fall through to its root element.
VNode describeRow(Ptr<RowScope> scope, Ptr<const RowView> view, PartHandle item, int index);
bool isRow(const Node& node);

/// The turn of a list or a row: after its component and the rows around it, and before any live prop.
quint64 rowOrder(const Site& site);

} // namespace weft::detail
