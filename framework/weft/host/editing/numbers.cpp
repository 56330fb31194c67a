#include <weft/host/editing/numbers.h>

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>
#include <limits>
#include <utility>

namespace weft::detail {
namespace {

/// Calls `function` with a zero of `type`. False if that is no number.
template <class F>
bool visitNumberType(QMetaType type, const F& function)
{
    const auto visit = [&]<class... T>(T... zeros) {
        return ((type == QMetaType::fromType<T>() && (function(zeros), true)) || ...);
    };
    return visit(0, 0.0, 0.0F, 0U, 0L, 0UL, 0LL, 0ULL, qint16(), quint16(), qint8(), quint8(), 0.0L);
}

template <class T>
const T& numberIn(const QVariant& number)
{
    return *static_cast<const T*>(number.constData());
}

bool isEnum(QMetaType type)
{
    return type.flags().testFlag(QMetaType::IsEnumeration);
}

template <class To, class From>
QVariant narrowed(From value)
{
    using Limits = std::numeric_limits<To>;
    if constexpr (std::integral<To> && std::integral<From>) {
        return std::in_range<To>(value) ? QVariant::fromValue(static_cast<To>(value)) : QVariant();
    } else if constexpr (std::integral<To>) {
        // The bounds are powers of two, which are exact.
        const From whole = std::round(value);
        const bool fits = whole >= static_cast<From>(Limits::min()) && whole < std::ldexp(From(1), Limits::digits);
        return fits ? QVariant::fromValue(static_cast<To>(whole)) : QVariant();
    } else {
        static_assert(Limits::has_infinity, "A number that is too large must become infinite");
        const auto result = static_cast<To>(value);
        return std::isfinite(result) && (result != 0 || value == 0) ? QVariant::fromValue(result) : QVariant();
    }
}

/// Signs come with marks of direction in right-to-left locales.
QString withoutFormatCharacters(QString text)
{
    return text.removeIf([](QChar character) { return character.category() == QChar::Other_Format; });
}

/// Whether `whole` has its separators where groups of digits end, and all of one kind.
bool isWellGrouped(const QString& whole, QLocale locale)
{
    static const QRegularExpression inThrees(QStringLiteral(R"(^[1-9]\d{0,2}([,_])\d{3}(\1\d{3})*$)"));
    static const QRegularExpression inLakhs(QStringLiteral(R"(^[1-9]\d?([,_])(\d{2}\1)*\d{3}$)"));
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    const auto countsInLakhs = [&] { return numberSymbols(locale.toString(1'000'000), locale).at(1) == '0'; };
    return inThrees.match(whole).hasMatch() || (inLakhs.match(whole).hasMatch() && countsInLakhs());
}

QString overflowRefusal(const QLocale& locale, QMetaType type)
{
    QString refusal = QCoreApplication::translate("weft", "This number is out of range.");
    visitNumberType(type, [&]<class T>(T) {
        using Limits = std::numeric_limits<T>;
        if constexpr (std::integral<T>)
            refusal = rangeRefusal(QVariant::fromValue(Limits::min()), QVariant::fromValue(Limits::max()), locale);
    });
    return refusal;
}

double roundedToDigits(double value, int digits)
{
    return QByteArray::number(value, 'g', digits).toDouble();
}

/// The `double` of the fewest digits that stands for `value`: 0.1, and not 0.100000001490116.
double shortestDouble(float value)
{
    int digits = std::numeric_limits<float>::digits10;
    while (digits < std::numeric_limits<float>::max_digits10
           && static_cast<float>(roundedToDigits(value, digits)) != value)
        ++digits;
    return roundedToDigits(value, digits);
}

} // namespace

bool isNumber(QMetaType type)
{
    return visitNumberType(type, [](auto) {});
}

bool isFloatingPoint(QMetaType type)
{
    bool isFloating = false;
    visitNumberType(type, [&]<class T>(T) { isFloating = std::floating_point<T>; });
    return isFloating;
}

bool isNumberOrEnum(QMetaType type)
{
    return isNumber(type) || isEnum(type);
}

QVariant convertNumber(const QVariant& value, QMetaType type)
{
    // Qt converts an enumerator to and from few types.
    if (isEnum(value.metaType()))
        return convertNumber(value.toLongLong(), type);
    if (isEnum(type)) {
        const QVariant whole = convertNumber(value, QMetaType::fromType<qlonglong>());
        QVariant enumerator = whole;
        return enumerator.convert(type) && enumerator.toLongLong() == whole.toLongLong() ? enumerator : QVariant();
    }
    QVariant result;
    const auto convert = [&](auto wide) {
        visitNumberType(type, [&]<class To>(To) { result = narrowed<To>(wide); });
    };
    visitNumberType(value.metaType(), [&]<class From>(From) {
        using Whole = std::conditional_t<std::is_signed_v<From>, qlonglong, qulonglong>;
        convert(static_cast<std::conditional_t<std::integral<From>, Whole, long double>>(numberIn<From>(value)));
    });
    return result;
}

QString respellNumber(const QString& text, const QLocale& from, const QLocale& to, QMetaType type)
{
    const QVariant number = parseNumber(text, from, type);
    if (!number.isValid())
        return text;
    QString spelled;
    for (const char symbol : numberSymbols(text, from)) {
        if (symbol >= '0' && symbol <= '9')
            spelled += to.toString(symbol - '0');
        else if (symbol == '.' || symbol == '?')
            spelled += to.decimalPoint();
        else if (symbol != ',' && symbol != '_') // Groups end elsewhere in some locales.
            spelled += QLatin1Char(symbol);
    }
    return parseNumber(spelled, to, type) == number ? spelled : formatNumber(number, to);
}

QByteArray numberSymbols(QString text, const QLocale& locale)
{
    text = withoutFormatCharacters(std::move(text)).trimmed();
    text.replace(withoutFormatCharacters(locale.exponential()), QStringLiteral("e"), Qt::CaseInsensitive);
    const char32_t point = locale.decimalPoint().toUcs4().value(0);
    const char32_t group = locale.groupSeparator().toUcs4().value(0);

    const auto symbolOf = [&](char32_t character) {
        if (character >= U'！' && character <= U'～') // Typed with an East Asian input method.
            character -= U'！' - U'!';
        if (QChar::isDigit(character))
            return static_cast<char>('0' + QChar::digitValue(character));
        if (character == point || (character == U'.' && point == U'\u066B'))
            return '.';
        if (QChar::category(character) == QChar::Separator_Space)
            return '_';
        if (character == group || (character == U'\'' && group == U'’'))
            return ',';
        switch (character) {
        case U'.':
        case U',': return '?';
        case U'-':
        case U'\u2212': return '-';
        case U'+': return '+';
        case U'e':
        case U'E': return 'e';
        default: return 'x';
        }
    };
    QByteArray symbols;
    for (const char32_t character : text.toUcs4())
        symbols += symbolOf(character);
    return symbols;
}

NumberReading readNumber(const QString& text, const QLocale& locale, QMetaType type)
{
    static const QRegularExpression syntax(
        QStringLiteral(R"(^[-+]?(?=[.?]?\d)([\d,_]*)(?:([.?])(\d*))?(e[-+]?\d+)?$)"));
    QByteArray symbols = numberSymbols(text, locale);
    const QRegularExpressionMatch parts = syntax.match(QString::fromLatin1(symbols));
    const QString whole = parts.captured(1);
    const bool isGrouped = whole.contains(u',') || whole.contains(u'_');
    const bool isAmbiguous = parts.captured(2) == u'?' && isWellGrouped(whole + u',' + parts.captured(3), locale);
    const bool isReadable = parts.hasMatch() && !isAmbiguous && (!isGrouped || isWellGrouped(whole, locale));

    const bool isFloating = isFloatingPoint(type);
    if (!isFloating && (!isReadable || parts.lastCapturedIndex() > 1))
        return {.refusal = QCoreApplication::translate("weft", "Enter a whole number.")};
    if (!isReadable) {
        return {.refusal =
                    QCoreApplication::translate("weft", "Enter a number, such as %1.").arg(locale.toString(12.5))};
    }

    symbols.replace('?', '.').removeIf([](char symbol) { return symbol == ',' || symbol == '_'; });
    bool fits = false;
    QVariant number;
    if (isFloating)
        number = symbols.toDouble(&fits);
    else if (symbols.startsWith('-'))
        number = symbols.toLongLong(&fits);
    else
        number = symbols.toULongLong(&fits);
    number = fits ? convertNumber(number, type) : QVariant();
    return {number, number.isValid() ? QString() : overflowRefusal(locale, type)};
}

QVariant parseNumber(const QString& text, const QLocale& locale, QMetaType type)
{
    return readNumber(text, locale, type).number;
}

QString rangeRefusal(const QVariant& bottom, const QVariant& top, const QLocale& locale)
{
    return QCoreApplication::translate("weft", "Enter a number from %1 to %2.")
        .arg(formatNumber(bottom, locale, NumberForm::Display), formatNumber(top, locale, NumberForm::Display));
}

QString formatNumber(const QVariant& number, QLocale locale, NumberForm form)
{
    if (form == NumberForm::Editing)
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QString text;
    visitNumberType(number.metaType(), [&]<class T>(T) {
        const T given = numberIn<T>(number);
        if constexpr (std::integral<T>) {
            text = locale.toString(+given);
        } else {
            auto value = static_cast<double>(given);
            const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
            if constexpr (std::same_as<T, float>)
                value = shortestDouble(given);
            else if (form == NumberForm::Display && std::abs(value) < 1e15)
                value = roundedToDigits(value, std::numeric_limits<double>::digits10);
            text = locale.toString(value, isOrdinary ? 'f' : 'e', QLocale::FloatingPointShortest);
        }
    });
    return text;
}

} // namespace weft::detail
