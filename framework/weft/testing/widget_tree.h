#pragma once

#include <QWidget>

#include <optional>

// Reads widgets as a user does.

namespace weft::detail {

/// The child widgets, hidden ones too, in the order of their layout.
QList<QWidget*> childrenInOrder(const QWidget& parent);
/// Whether the children are mere parts, as the line edit of a spin box is.
bool hasOnlyInternalChildren(const QWidget& widget);
/// What the widget shows as its own text, if it is of a kind that has one.
std::optional<QString> shownText(const QWidget& widget);
QString withoutAccelerators(QString text);
/// `text` in quotes, on one line.
QString quoted(QString text);
/// A line for each visible descendant of `root`, indented by depth.
QString dumpBelow(const QWidget& root);

} // namespace weft::detail
