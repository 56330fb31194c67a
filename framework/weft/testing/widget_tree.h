#pragma once

#include <weft/export.h>

#include <QWidget>

#include <optional>

// Reads widgets as a user does.

namespace weft::detail {

/// The child widgets, hidden ones too, in the order of their layout.
WEFT_TESTING_EXPORT QList<QWidget*> childrenInOrder(const QWidget& parent);
/// Whether the children are mere parts, as the line edit of a spin box is.
WEFT_TESTING_EXPORT bool hasOnlyInternalChildren(const QWidget& widget);
/// What the widget shows as its own text, if it is of a kind that has one.
WEFT_TESTING_EXPORT std::optional<QString> shownText(const QWidget& widget);
WEFT_TESTING_EXPORT QString withoutAccelerators(QString text);
/// `text` in quotes, on one line.
WEFT_TESTING_EXPORT QString quoted(QString text);
/// A line for each visible descendant of `root`, indented by depth.
WEFT_TESTING_EXPORT QString dumpBelow(const QWidget& root);

} // namespace weft::detail
