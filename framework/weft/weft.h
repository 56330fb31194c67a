#pragma once

// All of Weft.

#include <weft/reactive/computed.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/error.h>
#include <weft/reactive/flush.h>
#include <weft/reactive/limits.h>
#include <weft/reactive/readable.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/ref_list.h>
#include <weft/reactive/ref_map.h>
#include <weft/reactive/selector.h>
#include <weft/reactive/sub_ref.h>
#include <weft/reactive/watch.h>

#include <weft/vdom/control_flow.h>
#include <weft/vdom/key.h>
#include <weft/vdom/vnode.h>

#include <weft/component/component.h>
#include <weft/component/event.h>
#include <weft/component/expose.h>
#include <weft/component/kept_on_reload.h>
#include <weft/component/lifecycle.h>
#include <weft/component/model.h>
#include <weft/component/props.h>
#include <weft/component/provide.h>
#include <weft/component/slot.h>

#include <weft/builtins/animated.h>
#include <weft/builtins/each_ref.h>
#include <weft/builtins/on_demand_resource.h>
#include <weft/builtins/property_bridge.h>
#include <weft/builtins/resource.h>
#include <weft/builtins/signal.h>
#include <weft/builtins/timers.h>

#include <weft/host/container.h>
#include <weft/host/directive.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/host/events.h>
#include <weft/host/hint.h>
#include <weft/host/mount.h>
#include <weft/host/questions.h>
#include <weft/host/shell_hints.h>
#include <weft/host/text.h>
#include <weft/host/widget_ref.h>
#include <weft/host/widget_traits.h>

#include <weft/widgets/async_component.h>
#include <weft/widgets/buttons.h>
#include <weft/widgets/canvas.h>
#include <weft/widgets/combo_boxes.h>
#include <weft/widgets/date_editors.h>
#include <weft/widgets/dialogs.h>
#include <weft/widgets/directives.h>
#include <weft/widgets/displays.h>
#include <weft/widgets/element.h>
#include <weft/widgets/error_boundary.h>
#include <weft/widgets/frame.h>
#include <weft/widgets/hydration.h>
#include <weft/widgets/image.h>
#include <weft/widgets/item_views.h>
#include <weft/widgets/item_widgets.h>
#include <weft/widgets/keep_alive.h>
#include <weft/widgets/label.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/main_window.h>
#include <weft/widgets/menus.h>
#include <weft/widgets/pages.h>
#include <weft/widgets/parts.h>
#include <weft/widgets/prop.h>
#include <weft/widgets/scroll_area.h>
#include <weft/widgets/shared_action.h>
#include <weft/widgets/sliders.h>
#include <weft/widgets/spin_boxes.h>
#include <weft/widgets/standard_dialogs.h>
#include <weft/widgets/suspense.h>
#include <weft/widgets/teleport.h>
#include <weft/widgets/text_editors.h>
#include <weft/widgets/transition.h>
#include <weft/widgets/when_shown.h>

#include <weft/views/item_model.h>
#include <weft/views/table.h>
#include <weft/views/table_column.h>
#include <weft/views/virtual_list.h>

#include <weft/app/form_state.h>
#include <weft/app/router.h>
#include <weft/app/rules.h>
#include <weft/app/setting.h>
#include <weft/app/theme.h>
#include <weft/app/translation.h>
#include <weft/app/undo_stack.h>
