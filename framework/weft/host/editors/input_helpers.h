#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QPointer>
#include <QRegularExpression>
#include <QValidator>

#include <variant>

// Validators and completions, for a line edit or an editable combo box.

namespace weft::detail {

/// What a field accepts.
class WEFT_EXPORT InputRule {
public:
    struct Integers {
        int bottom;
        int top;
        bool operator==(const Integers&) const = default;
    };
    struct Decimals {
        double bottom;
        double top;
        int decimals;
        bool operator==(const Decimals&) const = default;
    };
    using Judge = Function<QValidator::State(const QString&)>;
    using Given = QPointer<const QValidator>;

    InputRule(const QValidator* validator = nullptr);
    InputRule(QRegularExpression pattern);
    InputRule(Integers integers);
    InputRule(Decimals decimals);
    template <std::invocable<const QString&> F>
    InputRule(F judge)
    {
        constexpr bool fits = std::convertible_to<F, Judge>;
        static_assert(fits, "weft: a validator's function must return a QValidator::State");
        if constexpr (fits)
            rule = Judge(std::move(judge));
    }

    bool operator==(const InputRule&) const = default;

    std::variant<Given, QRegularExpression, Integers, Decimals, Judge> rule;
};

/// Its value is an `InputRule`.
WEFT_EXPORT const WidgetAttribute& validatorAttribute();
/// Its value is a `QStringList`.
WEFT_EXPORT const WidgetAttribute& completionsAttribute();

} // namespace weft::detail
