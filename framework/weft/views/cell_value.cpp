#include <weft/views/cell_value.h>

#include <weft/host/editing/numbers.h>

#include <QCollator>
#include <QDateTime>

namespace weft::detail {
namespace {

/// In the order of sorting.
enum class CellKind { Number, Other, Text, Empty };

CellKind kindOf(const QVariant& cell)
{
    // NOLINTNEXTLINE(misc-redundant-expression): NaN differs from itself.
    if (cell.isNull() || (isFloatingPoint(cell.metaType()) && cell != cell))
        return CellKind::Empty;
    if (cell.typeId() == QMetaType::QString)
        return CellKind::Text;
    return isNumber(cell.metaType()) ? CellKind::Number : CellKind::Other;
}

/// Qt would compare a signed with an unsigned number as C++ does, and a large integer as a `double`.
long double widestNumber(const QVariant& number)
{
    if (number.metaType() == QMetaType::fromType<long double>())
        return number.value<long double>();
    if (isFloatingPoint(number.metaType()))
        return number.toDouble();
    return number.toDouble() < 0 ? static_cast<long double>(number.toLongLong())
                                 : static_cast<long double>(number.toULongLong());
}

} // namespace

QString cellText(const QVariant& cell, const QLocale& locale)
{
    if (cell.isNull())
        return {};
    switch (cell.typeId()) {
    case QMetaType::QDate: return locale.toString(cell.toDate(), QLocale::ShortFormat);
    case QMetaType::QTime: return locale.toString(cell.toTime(), QLocale::ShortFormat);
    case QMetaType::QDateTime: return locale.toString(cell.toDateTime(), QLocale::ShortFormat);
    default: return isNumber(cell.metaType()) ? formatNumber(cell, locale, NumberForm::Display) : cell.toString();
    }
}

QCollator cellCollator(const QLocale& locale)
{
    // The C locale has no alphabet, and its sort keys disagree with its comparison.
    QCollator collator(locale.language() == QLocale::C ? QLocale(QLocale::English) : locale);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    return collator;
}

int compareTexts(const QString& a, const QString& b, const QCollator& collator)
{
    return collator.compare(a, b);
}

int compareCells(const QVariant& a, const QVariant& b, const QCollator& collator)
{
    const CellKind kind = kindOf(a);
    if (const CellKind other = kindOf(b); kind != other || kind == CellKind::Empty)
        return static_cast<int>(kind) - static_cast<int>(other);
    if (kind == CellKind::Number)
        return compareValues(widestNumber(a), widestNumber(b), collator);
    if (a.typeId() != b.typeId())
        return a.typeId() - b.typeId();
    const auto order = kind == CellKind::Text ? QPartialOrdering::Unordered : QVariant::compare(a, b);
    if (order == QPartialOrdering::Unordered)
        return compareTexts(a.toString(), b.toString(), collator);
    return order == QPartialOrdering::Less ? -1 : static_cast<int>(order == QPartialOrdering::Greater);
}

} // namespace weft::detail
