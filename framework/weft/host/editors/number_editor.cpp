#include <weft/host/editors/number_editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/numbers.h>

#include <QLineEdit>
#include <QValidator>

namespace weft::detail {
namespace {

class NumberEditor final : public Editor {
public:
    NumberEditor(HostElement& element, StateType type, std::unique_ptr<Editor> text)
        : Editor(element, type), m_text(std::move(text))
    {
    }

    QByteArrayList changeSignals() const override { return m_text->changeSignals(); }
    bool editsInSteps() const override { return true; }
    bool needsTidying() const override { return true; }
    QVariant held() const override { return m_text->held(); }
    void reset() override { m_text->reset(); }

    std::optional<QVariant> meant() const override
    {
        const QString text = held().toString();
        if (text.trimmed().isEmpty())
            return emptyState();
        if (object().property("acceptableInput") == QVariant(false))
            return std::nullopt;
        const QVariant number = parseNumber(text, locale(), stateType().type);
        return number.isValid() ? std::optional(number) : std::nullopt;
    }

    QString refusal() const override
    {
        const NumberReading reading = readNumber(held().toString(), locale(), stateType().type);
        if (!reading.number.isValid())
            return reading.refusal;
        const auto* field = qobject_cast<QLineEdit*>(&object());
        const QValidator* validator = field ? field->validator() : nullptr;
        if (const auto* integers = qobject_cast<const QIntValidator*>(validator))
            return rangeRefusal(integers->bottom(), integers->top(), locale());
        if (const auto* decimals = qobject_cast<const QDoubleValidator*>(validator)) {
            const double number = convertNumber(reading.number, QMetaType::fromType<double>()).toDouble();
            if (number < decimals->bottom() || number > decimals->top())
                return rangeRefusal(decimals->bottom(), decimals->top(), locale());
        }
        return Editor::refusal();
    }

    void show(const QVariant& state, bool followsEdit) override
    {
        QString text = formatNumber(state, locale());
        if (const QLocale old = std::exchange(m_localeOfText, locale()); old != locale() && isTypedIn()) {
            const QString typed = respellNumber(held().toString(), old, locale(), stateType().type);
            if (isSameState(parseNumber(typed, locale(), stateType().type), state))
                text = typed;
        }
        m_text->show(text, followsEdit);
    }

private:
    QLocale locale() const { return element().widget() ? element().widget()->locale() : QLocale(); }
    bool isTypedIn() const
    {
        return element().widget() && element().widget()->hasFocus() && object().property("modified").toBool();
    }

    std::unique_ptr<Editor> m_text;
    QLocale m_localeOfText = locale();
};

} // namespace

std::unique_ptr<Editor> createNumberEditor(HostElement& element, StateType type, std::unique_ptr<Editor> text)
{
    return std::make_unique<NumberEditor>(element, type, std::move(text));
}

} // namespace weft::detail
