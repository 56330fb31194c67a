#pragma once

#include <weft/export.h>

#include <QLocale>
#include <QVariant>

// Numbers of any type, in a `QVariant`.

namespace weft::detail {

WEFT_EXPORT bool isNumber(QMetaType type);
bool isNumberOrEnum(QMetaType type);
/// A number or an enumerator as a `type`, rounded if need be; invalid if it is out of range.
QVariant convertNumber(const QVariant& value, QMetaType type);
/// Invalid unless all of `text` is a finite number that a `type` can hold.
QVariant parseNumber(const QString& text, QLocale locale, QMetaType type);
QString formatNumber(const QVariant& number, QLocale locale);

} // namespace weft::detail
