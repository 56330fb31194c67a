#include <weft/views/controller/number_cell_editor.h>

#include <weft/host/editing/numbers.h>

#include <QKeyEvent>
#include <QLineEdit>

namespace weft::detail {

NumberCellEditor::NumberCellEditor(QMetaType type, QWidget* parent)
    : QAbstractSpinBox(parent), m_type(type), m_localeOfText(locale())
{
    setFrame(false);
    setSizePolicy(QSizePolicy::Ignored, sizePolicy().verticalPolicy());
    setInputMethodHints(Qt::ImhFormattedNumbersOnly);
}

QVariant NumberCellEditor::content() const
{
    const QVariant number = parseNumber(text(), m_localeOfText, m_type);
    return number.isValid() ? number : text().trimmed();
}

QString NumberCellEditor::refusal() const
{
    return readNumber(text(), m_localeOfText, m_type).refusal;
}

void NumberCellEditor::setNumber(const QVariant& number)
{
    lineEdit()->setText(number.isNull() ? QString() : formatNumber(number, m_localeOfText));
    selectAll();
}

void NumberCellEditor::stepBy(int steps)
{
    const QVariant widest = convertNumber(text().isEmpty() ? 0 : parseNumber(text(), m_localeOfText, m_type),
                                          QMetaType::fromType<long double>());
    if (!widest.isValid())
        return;
    QVariant next = convertNumber(QVariant::fromValue(widest.value<long double>() + steps), m_type);
    if (next.isValid() && isFloatingPoint(m_type)) // 1.1 - 1 is to be 0.1.
        next = parseNumber(formatNumber(next, QLocale::c(), NumberForm::Display), QLocale::c(), m_type);
    if (next.isValid())
        setNumber(next);
}

void NumberCellEditor::keyPressEvent(QKeyEvent* event)
{
    // Qt would select all, and the key that is to mend a refused text would wipe it out.
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        event->ignore();
    else
        QAbstractSpinBox::keyPressEvent(event);
}

void NumberCellEditor::changeEvent(QEvent* event)
{
    QAbstractSpinBox::changeEvent(event);
    if (event->type() != QEvent::LocaleChange)
        return;
    // What has been typed goes on meaning the same.
    const QLocale old = std::exchange(m_localeOfText, locale());
    if (const QString spelled = respellNumber(text(), old, locale(), m_type); spelled != text())
        lineEdit()->setText(spelled);
}

} // namespace weft::detail
