#pragma once

#include <weft/kit/tokens.h>

#include <QAbstractButton>

class QLineEdit;
class QStyleOptionFrame;

namespace weft::detail {

/// An icon inside a line edit that can be clicked.
class FieldButton : public QAbstractButton {
public:
    explicit FieldButton(QLineEdit& field);

    /// Its tool tip, and its name for screen readers.
    void setCaption(const QString& caption);

protected:
    virtual void drawContent(QPainter& painter, const kit::Tokens& look) const;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

/// Where the style puts the text of `field`, before its text margins.
QRect textRoomOf(const QLineEdit& field, const QStyleOptionFrame& option);

} // namespace weft::detail
