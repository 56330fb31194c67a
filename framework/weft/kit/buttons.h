#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/buttons.h>

// The kit's style draws these. Under another style they are ordinary buttons.

namespace weft::kit {

/// How much a button asks for attention.
enum class ButtonVariant { Standard, Primary, Quiet, Destructive };

/// Gives a push button or a tool button the look of `which`. It sets the property `variant` to "standard",
/// "primary", "quiet" or "destructive", which a Designer form or older code can do too.
WEFT_KIT_EXPORT DirectiveUse<QWidget> variant(Prop<ButtonVariant> which);

/// The main action of a page, filled with the accent. A dialog's default button looks so unasked.
WEFT_KIT_EXPORT Element<QPushButton> PrimaryButton(Prop<Text> text);
/// A button with no frame, for a lesser action.
WEFT_KIT_EXPORT Element<QPushButton> QuietButton(Prop<Text> text);
/// A button for what cannot be undone.
WEFT_KIT_EXPORT Element<QPushButton> DestructiveButton(Prop<Text> text);
/// A quiet button that shows only `icon`. `name` is its tool tip, and what a screen reader says.
WEFT_KIT_EXPORT Element<QToolButton> IconButton(Prop<QIcon> icon, const Prop<Text>& name);

} // namespace weft::kit
