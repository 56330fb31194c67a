#include "temperature.h"

#include <weft/kit.h>

using namespace weft;

namespace temperature {
namespace {

/// Without group separators, so that "1,5" is never taken for 15.
QLocale numberLocale()
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

std::optional<double> parse(const QString& text)
{
    bool isNumber = false;
    const double degrees = numberLocale().toDouble(text.trimmed(), &isNumber);
    return isNumber && std::abs(degrees) < 1e12 ? std::optional(degrees) : std::nullopt;
}

QString format(double degrees)
{
    // Adding zero turns -0 into 0.
    return numberLocale().toString(std::round(degrees * 100) / 100 + 0.0, 'f', QLocale::FloatingPointShortest);
}

/// A field that shows `own` and, if the user types a number, puts it into `other` converted.
VNode scale(const QString& name, Ref<QString> own, Ref<QString> other, double (*convert)(double))
{
    const auto edit = [=](const QString& text) {
        own.set(text);
        if (const std::optional<double> degrees = parse(text))
            other.set(format(convert(*degrees)));
    };
    auto field = LineEdit().objectName(name).accessibleName(name).text(own()).onTextEdited(edit);
    if (!own().isEmpty() && !parse(own()))
        field.use(kit::invalid()).toolTip("This is not a temperature.");
    return Fragment(field.alignment(Qt::AlignRight | Qt::AlignVCenter), Label(name));
}

} // namespace

Render Converter()
{
    const Ref<QString> celsius;
    const Ref<QString> fahrenheit;
    return [=] {
        return Row(scale("Celsius", celsius, fahrenheit, [](double c) { return c * 9 / 5 + 32; }), "=",
                   scale("Fahrenheit", fahrenheit, celsius, [](double f) { return (f - 32) * 5 / 9; }));
    };
}

} // namespace temperature
