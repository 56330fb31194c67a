#pragma once

#include <weft/devtools/trace/recorder.h>
#include <weft/host/mount.h>

// Relates recorded components to each other and to widgets.

namespace weft::detail {

using ChildComponents = std::map<RecordId, std::vector<const ComponentRecord*>>;

/// The children of each component, in the order of its view. Parked ones come last, and roots are under 0.
ChildComponents childComponents();
/// The widgets that `component` describes itself, leaving out those of the components in it.
QList<QWidget*> ownWidgets(const ComponentRecord& component);
/// The outermost widgets of `component`.
QList<QWidget*> topWidgets(const ComponentRecord& component);
/// The component that describes `widget` or the nearest widget above it, or 0.
RecordId componentShowing(const QWidget* widget);

/// Mounts `component` so that it is not recorded.
App mountTool(const VNode& component, QWidget* into = nullptr);
/// Whether `widget` is a part of what `mountTool` has mounted.
bool belongsToTool(const QWidget* widget);
/// Makes `layer` a child of `window`, unnoticed by it, and shows it on top.
void layOver(QWidget& window, QWidget& layer);

} // namespace weft::detail
