#pragma once

#include <QRect>

#include <optional>

class QWidget;

namespace weft::detail {

/// The part of `widget` that its ancestors do not cut off. Nothing if an effect may draw it elsewhere.
std::optional<QRect> partInSight(const QWidget& widget);

} // namespace weft::detail
