#include <weft/host/editing/numbers.h>

#include <cmath>

namespace weft::detail {
namespace {

bool isFloatingPoint(QMetaType type)
{
    return type.id() == QMetaType::Double || type.id() == QMetaType::Float;
}

bool isEnum(QMetaType type)
{
    return type.flags().testFlag(QMetaType::IsEnumeration);
}

/// Qt converts an enumerator to few types, and a `char` as a character.
QVariant widened(const QVariant& value)
{
    return isEnum(value.metaType()) ? QVariant(value.toLongLong()) : value;
}

} // namespace

bool isNumber(QMetaType type)
{
    switch (type.id()) {
    case QMetaType::SChar:
    case QMetaType::UChar:
    case QMetaType::Short:
    case QMetaType::UShort:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong: return true;
    default: return isFloatingPoint(type);
    }
}

bool isNumberOrEnum(QMetaType type)
{
    return isNumber(type) || isEnum(type);
}

QVariant convertNumber(const QVariant& value, QMetaType type)
{
    const QVariant number = widened(value);
    const double exact = number.toDouble();
    constexpr double integerLimit = 9.2e18;
    if (isFloatingPoint(number.metaType()) && !isFloatingPoint(type) && !(std::abs(exact) < integerLimit))
        return {};
    QVariant result = number;
    if (!result.convert(type))
        return {};
    const double converted = widened(result).toDouble();
    const bool fits = isFloatingPoint(type) ? std::isfinite(converted) : std::abs(converted - exact) < 1;
    return fits ? result : QVariant();
}

QVariant parseNumber(const QString& text, QLocale locale, QMetaType type)
{
    // Else "1,5" could be taken for 15.
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    bool isValid = false;
    if (isFloatingPoint(type)) {
        const double number = locale.toDouble(text, &isValid);
        return isValid ? convertNumber(number, type) : QVariant();
    }
    if (const qlonglong number = locale.toLongLong(text, &isValid); isValid)
        return convertNumber(number, type);
    const qulonglong number = locale.toULongLong(text, &isValid);
    return isValid ? convertNumber(number, type) : QVariant();
}

QString formatNumber(const QVariant& number, QLocale locale)
{
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    if (!isFloatingPoint(number.metaType()))
        return number.toDouble() < 0 ? locale.toString(number.toLongLong())
                                     : locale.toString(number.toULongLong());
    // A float is as short as its own precision allows, and not as that of a double would.
    const bool isFloat = number.typeId() == QMetaType::Float;
    const double value = isFloat ? QString::number(number.toDouble(), 'g', 7).toDouble() : number.toDouble();
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    return locale.toString(value, isOrdinary ? 'f' : 'g', QLocale::FloatingPointShortest);
}

} // namespace weft::detail
