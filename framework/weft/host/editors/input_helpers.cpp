#include <weft/host/editors/input_helpers.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/editing/numbers.h>

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

#include <algorithm>
#include <cmath>

namespace weft::detail {
namespace {

/// Null for a combo box that is not editable.
QLineEdit* fieldOf(const QObject& object)
{
    const auto lineEdit = traitsOf(object).lineEdit;
    return lineEdit ? lineEdit(const_cast<QObject&>(object)) : nullptr;
}

/// A helper that a record has made. It is a child of the field, and may be running when it is let go.
struct Made final : Counted {
    explicit Made(QObject* made) : object(made) {}
    ~Made() override
    {
        if (object)
            object->deleteLater();
    }
    Q_DISABLE_COPY_MOVE(Made)

    template <class T>
    static T* in(const AttributeRecord& record)
    {
        return record.state ? dynamic_cast<T*>(static_cast<Made&>(*record.state).object.data()) : nullptr;
    }

    QPointer<QObject> object;
};

class FunctionValidator final : public QValidator {
public:
    using QValidator::QValidator;

    State validate(QString& input, int& /*position*/) const override
    {
        // If the function fails, the user can still type.
        State state = Intermediate;
        if (const InputRule::Judge current = judge)
            callGuarded(scope.get(), Error::Origin::Handler, [&] { state = current(input); });
        return state;
    }

    InputRule::Judge judge;
    Pin<Scope> scope;
};

/// Qt's validator of numbers, but with Weft's reader and the field's present locale.
///
/// Qt's keeps out a separator that is out of place, and so makes 25 of "2,5". This one lets it in, and then does
/// not accept the text.
template <class Base>
class NumberValidator final : public Base {
public:
    using Base::Base;

    QValidator::State validate(QString& input, int& /*position*/) const override
    {
        const QLocale fieldLocale = static_cast<QWidget*>(this->parent())->locale();
        const QByteArray symbols = numberSymbols(input, fieldLocale);
        if (symbols.contains('x') || symbols.contains('e')
            || symbols.lastIndexOf('-') > (this->bottom() < 0 ? 0 : -1)
            || symbols.lastIndexOf('+') > (this->top() < 0 ? -1 : 0))
            return QValidator::Invalid;

        const qsizetype point = std::max(symbols.indexOf('.'), symbols.indexOf('?'));
        const double largest = std::max(std::abs(double(this->bottom())), std::abs(double(this->top())));
        const qsizetype mostDigits =
            std::isfinite(largest) ? QByteArray::number(std::floor(largest), 'f', 0).size() : symbols.size();
        const qsizetype digits = wholeDigits(point < 0 ? symbols : symbols.first(point));
        if (digits > mostDigits)
            return QValidator::Invalid;
        if constexpr (std::same_as<Base, QIntValidator>) {
            if (point >= 0 && digits == mostDigits)
                return QValidator::Invalid; // And so are the digits that would follow.
        } else if (point >= 0 && this->decimals() > 0 && symbols.size() - point - 1 > this->decimals()) {
            return QValidator::Invalid;
        }

        using Number = decltype(this->top());
        const QVariant number = parseNumber(input, fieldLocale, QMetaType::fromType<Number>());
        const auto value = number.value<Number>();
        bool isAcceptable = number.isValid() && value >= this->bottom() && value <= this->top();
        if constexpr (std::same_as<Base, QDoubleValidator>)
            isAcceptable = isAcceptable && (this->decimals() != 0 || value == std::floor(value));
        return isAcceptable ? QValidator::Acceptable : QValidator::Intermediate;
    }

    void fixup(QString& /*input*/) const override {}

private:
    static qsizetype wholeDigits(QByteArray whole)
    {
        whole.removeIf([](char symbol) { return symbol < '0' || symbol > '9'; });
        return std::ranges::distance(std::ranges::find_if(whole, [](char digit) { return digit != '0'; }),
                                     whole.end());
    }
};

class ValidatorAttribute final : public WidgetAttribute {
    QByteArray name() const override { return QByteArrayLiteral("validator"); }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Mode;
        if (const QLineEdit* field = fieldOf(objectOf(element)))
            record.baseline = QVariant::fromValue(QPointer(const_cast<QValidator*>(field->validator())));
    }

    // A combo box that turns editable gets a new field, which this notices.
    QVariant read(const QObject& object, const AttributeRecord& /*record*/) const override
    {
        return QVariant::fromValue(fieldOf(object));
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        QLineEdit* field = fieldOf(objectOf(element));
        if (!field)
            return;
        const auto& rule = record.value.as<InputRule>().rule;
        if (const auto* given = std::get_if<InputRule::Given>(&rule)) {
            field->setValidator(*given);
            detach(element, record);
            return;
        }
        // Each render brings a new closure, which needs no new validator.
        const auto* judge = std::get_if<InputRule::Judge>(&rule);
        if (!judge || !Made::in<FunctionValidator>(record)) {
            QValidator* made = create(record.value.as<InputRule>(), *field);
            made->setLocale(field->locale());
            detach(element, record);
            record.state = make<Made>(made);
        }
        if (auto* validator = Made::in<FunctionValidator>(record); validator && judge) {
            validator->judge = *judge;
            validator->scope = Pin<Scope>(element.scope());
        }
        field->setValidator(Made::in<QValidator>(record));
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        if (QLineEdit* field = fieldOf(objectOf(element)))
            field->setValidator(record.baseline->value<QPointer<QValidator>>());
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (auto* validator = Made::in<FunctionValidator>(record)) {
            validator->judge = {};
            validator->scope = {};
        }
        record.state = {};
    }

    static QValidator* create(const InputRule& input, QLineEdit& field)
    {
        if (const auto* integers = std::get_if<InputRule::Integers>(&input.rule))
            return new NumberValidator<QIntValidator>(integers->bottom, integers->top, &field);
        if (const auto* decimals = std::get_if<InputRule::Decimals>(&input.rule)) {
            auto* validator =
                new NumberValidator<QDoubleValidator>(decimals->bottom, decimals->top, decimals->decimals, &field);
            validator->setNotation(QDoubleValidator::StandardNotation);
            return validator;
        }
        const auto* pattern = std::get_if<QRegularExpression>(&input.rule);
        if (!pattern)
            return new FunctionValidator(&field);
        if (!pattern->isValid()) {
            throw Error(QStringLiteral("The validator's pattern \"%1\" is not valid: %2")
                            .arg(pattern->pattern(), pattern->errorString()));
        }
        return new QRegularExpressionValidator(*pattern, &field);
    }
};

/// Qt would delete a completer that is the field's child at once: the owner's, or one whose signal is running.
void replaceCompleter(QLineEdit& field, QCompleter* next)
{
    QCompleter* child = field.completer() && field.completer()->parent() == &field ? field.completer() : nullptr;
    if (child)
        child->setParent(nullptr);
    field.setCompleter(next);
    if (child)
        child->setParent(&field);
}

class CompletionsAttribute final : public WidgetAttribute {
    QByteArray name() const override { return QByteArrayLiteral("completions"); }
    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.baseline = QVariant::fromValue(QPointer(lineEditOf(element).completer()));
    }
    QLineEdit& lineEditOf(const HostElement& element) const
    {
        return objectAs<QLineEdit>(objectOf(element), *this);
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        QLineEdit& field = lineEditOf(element);
        const auto& completions = record.value.as<QStringList>();
        auto* completer = Made::in<QCompleter>(record);
        if (!completer) {
            completer = new QCompleter(completions, &field);
            completer->setCaseSensitivity(Qt::CaseInsensitive);
            replaceCompleter(field, completer);
            record.state = make<Made>(completer);
            return;
        }
        static_cast<QStringListModel*>(completer->model())->setStringList(completions);
        // They may be the answer to what is being typed.
        if (field.hasFocus() && field.isModified() && !field.text().isEmpty()
            && !completions.contains(field.text())) {
            completer->setCompletionPrefix(field.text());
            completer->complete();
        }
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        replaceCompleter(lineEditOf(element), record.baseline->value<QPointer<QCompleter>>());
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override { record.state = {}; }
};

} // namespace

InputRule::InputRule(const QValidator* validator) : rule(Given(validator)) {}

InputRule::InputRule(QRegularExpression pattern) : rule(std::move(pattern)) {}

InputRule::InputRule(Integers integers) : rule(integers) {}

InputRule::InputRule(Decimals decimals) : rule(decimals) {}

const WidgetAttribute& validatorAttribute()
{
    static constexpr ValidatorAttribute attribute;
    return attribute;
}

const WidgetAttribute& completionsAttribute()
{
    static constexpr CompletionsAttribute attribute;
    return attribute;
}

} // namespace weft::detail
