#pragma once

class QLocale;
class QWidget;

namespace weft::detail {

/// Makes a spin box take its value from what has been typed in `locale`, which may no longer be the box's own.
/// The text stays as it was typed: Qt would fill up its decimals, and leave no room for the next digit.
void readAsTyped(QWidget& box, const QLocale& locale);

} // namespace weft::detail
