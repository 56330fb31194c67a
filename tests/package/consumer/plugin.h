#pragma once

#include <weft/app/undo_stack.h>
#include <weft/component/provide.h>
#include <weft/host/mount.h>
#include <weft/reactive/ref.h>
#include <weft/widgets/combo_boxes.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/text_editors.h>

#ifdef plugin_EXPORTS
#define PLUGIN_EXPORT Q_DECL_EXPORT
#else
#define PLUGIN_EXPORT Q_DECL_IMPORT
#endif

/// Not exported, so each binary knows it by an address of its own.
struct Session {
    weft::Ref<QString> user;
};

/// A field that shows the user of the provided `Session`, and has a tool tip and a placeholder.
PLUGIN_EXPORT weft::Render UserField();
