#pragma once

#include <weft/kit/tokens.h>
#include <weft/widgets/label.h>

// Each of the labels is a `Label`, with all its methods, that follows the theme and the application's font.

namespace weft::kit {

/// The largest text: a figure, or a product's name.
WEFT_KIT_EXPORT Element<QLabel> Display(Prop<Text> text);
/// The title of a page.
WEFT_KIT_EXPORT Element<QLabel> Title(Prop<Text> text);
/// The heading of a card or a section.
WEFT_KIT_EXPORT Element<QLabel> Heading(Prop<Text> text);
/// A heading below that.
WEFT_KIT_EXPORT Element<QLabel> Subheading(Prop<Text> text);
/// A paragraph, which wraps.
WEFT_KIT_EXPORT Element<QLabel> Body(Prop<Text> text);
/// Small, muted text: a hint or a date.
WEFT_KIT_EXPORT Element<QLabel> Caption(Prop<Text> text);
/// Text of a fixed pitch, which the mouse can select.
WEFT_KIT_EXPORT Element<QLabel> Code(Prop<Text> text);
/// Secondary text of the ordinary size.
WEFT_KIT_EXPORT Element<QLabel> Muted(Prop<Text> text);
/// Text in the colour of `status`.
WEFT_KIT_EXPORT Element<QLabel> StatusText(Prop<Status> status, Prop<Text> text);

/// A hairline between the parts of a column or, if it is vertical, of a row.
WEFT_KIT_EXPORT Element<QFrame> Separator(Qt::Orientation orientation = Qt::Horizontal);

/// Gives any widget the font of `role`: `LineEdit().use(kit::textRole(kit::TextRole::Code))`.
WEFT_KIT_EXPORT DirectiveUse<QWidget> textRole(Prop<TextRole> role);
/// Gives the text of any widget the colour of `status`. `Neutral` is muted.
WEFT_KIT_EXPORT DirectiveUse<QWidget> textStatus(Prop<Status> status);
/// Gives the text of any widget `color`. An invalid one leaves the theme's.
WEFT_KIT_EXPORT DirectiveUse<QWidget> textColor(Prop<QColor> color);
/// Puts a rounded ground of `color` behind a label, a row or a column. An invalid one leaves it out.
WEFT_KIT_EXPORT DirectiveUse<QWidget> background(Prop<QColor> color);
/// Marks an editor as holding something that is refused, as `Validated` does.
WEFT_KIT_EXPORT DirectiveUse<QWidget> invalid(Prop<bool> isRefused = true);

} // namespace weft::kit
