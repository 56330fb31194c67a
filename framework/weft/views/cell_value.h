#pragma once

#include <weft/base/optional.h>
#include <weft/export.h>

#include <QVariant>

#include <cmath>
#include <optional>
#include <string>

class QCollator;
class QLocale;

// How the values of cells are held, shown and compared.

namespace weft::detail {

/// How a value of the application's goes into a `QVariant` and comes back.
template <class V>
struct CellValue {
    using Stored = V;
    static QVariant toCell(const V& value) { return QVariant::fromValue(value); }
    static V fromCell(const QVariant& cell) { return qvariant_cast<V>(cell); }
};
template <>
struct CellValue<std::string> {
    using Stored = QString;
    static QVariant toCell(const std::string& value) { return QString::fromStdString(value); }
    static std::string fromCell(const QVariant& cell) { return cell.toString().toStdString(); }
};
template <class V>
    requires std::convertible_to<const V&, QString> && (!std::same_as<V, QString>)
struct CellValue<V> {
    using Stored = QString;
    static QVariant toCell(const V& value) { return QString(value); }
};
template <class V>
struct CellValue<std::optional<V>> {
    using Stored = typename CellValue<V>::Stored;
    static QVariant toCell(const std::optional<V>& value)
    {
        return value ? CellValue<V>::toCell(*value) : QVariant();
    }
    static std::optional<V> fromCell(const QVariant& cell)
    {
        return cell.isValid() ? std::optional<V>(CellValue<V>::fromCell(cell)) : std::nullopt;
    }
};

/// What the user reads for `cell`, whether it is painted, copied or spoken.
QString cellText(const QVariant& cell, const QLocale& locale);

/// The alphabet of `locale`, without regard to case.
QCollator cellCollator(const QLocale& locale);
/// Negative, zero or positive.
WEFT_EXPORT int compareTexts(const QString& a, const QString& b, const QCollator& collator);
/// The same for values of any types: numbers come first, then each other type, then text, then NaN and null.
WEFT_EXPORT int compareCells(const QVariant& a, const QVariant& b, const QCollator& collator);

/// The same order, without the detour through a `QVariant` where the type allows.
template <class V>
int compareValues(const V& a, const V& b, const QCollator& collator)
{
    using Stored = typename CellValue<V>::Stored;
    if constexpr (isOptional<V>) {
        return a && b ? compareValues(*a, *b, collator) : static_cast<int>(!a) - static_cast<int>(!b);
    } else if constexpr (std::same_as<V, QString>) {
        return compareTexts(a, b, collator);
    } else if constexpr (std::same_as<Stored, V> && !std::same_as<V, QVariant> && requires { a < b; }) {
        if constexpr (std::floating_point<V>) {
            if (std::isnan(a) || std::isnan(b))
                return static_cast<int>(std::isnan(a)) - static_cast<int>(std::isnan(b));
        }
        return a < b ? -1 : static_cast<int>(b < a);
    } else {
        return compareCells(CellValue<V>::toCell(a), CellValue<V>::toCell(b), collator);
    }
}

} // namespace weft::detail
