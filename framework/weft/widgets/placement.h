#pragma once

#include <weft/host/containers/container_options.h>
#include <weft/widgets/builder.h>

namespace weft::detail {

/// What any widget or component can tell the container that it is in. Others ignore it.
template <class Self>
class PlacementMethods : public ObjectMethods<Self> {
public:
    using ObjectMethods<Self>::ObjectMethods;

    /// The place in a `Grid`, counted from 0.
    Self& cell(Prop<int> row, Prop<int> column)
    {
        with(this, hints::row, row);
        return with(this, hints::column, column);
    }
    /// How many rows of a `Grid` the widget covers; -1 reaches the last.
    Self& rowSpan(Prop<int> v) { return with(this, hints::rowSpan, v); }
    /// How many columns of a `Grid` the widget covers; -1 reaches the last.
    Self& columnSpan(Prop<int> v) { return with(this, hints::columnSpan, v); }

    /// The label of the widget's row in a `Form`, or the text of its tab in `Tabs` or a `ToolBox`.
    Self& label(Prop<Text> v) { return with(this, hints::label, v); }
    Self& tabIcon(Prop<QIcon> v) { return with(this, hints::tabIcon, v); }
    Self& tabToolTip(Prop<Text> v) { return with(this, hints::tabToolTip, v); }
    Self& tabEnabled(Prop<bool> v) { return with(this, hints::tabEnabled, v); }
    /// False takes the close button off this page's tab.
    Self& tabClosable(Prop<bool> v) { return with(this, hints::tabClosable, v); }
    /// The user has clicked the close button of this page's tab. To close it, stop rendering it.
    Self& onTabClose(On<> f) { return with(this, tabCloseHandler(), Value::of(std::move(f.packed))); }

    /// Whether the user can drag this child of a `Splitter` down to nothing.
    Self& collapsible(Prop<bool> v) { return with(this, hints::collapsible, v); }
    /// Puts this child of a `StatusBar` at its end, where no message covers it.
    Self& permanent(Prop<bool> v) { return with(this, hints::permanent, v); }
};

} // namespace weft::detail
