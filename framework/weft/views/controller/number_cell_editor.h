#pragma once

#include <QAbstractSpinBox>
#include <QVariant>

namespace weft::detail {

/// Edits a number of any type. Qt's spin boxes drop the keys that they do not like, which makes 25 of "2.5"; this
/// one takes any text, to be read whole or refused.
class NumberCellEditor final : public QAbstractSpinBox {
public:
    NumberCellEditor(QMetaType type, QWidget* parent);

    /// The number, or the text if that is none.
    QVariant content() const;
    /// Why the text is no number; empty if it is one.
    QString refusal() const;
    void setNumber(const QVariant& number);

    void stepBy(int steps) override;

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QMetaType m_type;
    QLocale m_localeOfText;
};

} // namespace weft::detail
