#include <weft/kit/fields.h>

#include <weft/host/questions.h>
#include <weft/kit/editors/field_parts.h>
#include <weft/kit/editors/spelled_editor.h>
#include <weft/kit/painting.h>

#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>

namespace weft::kit {
namespace {

/// As in CSS, the alpha comes last. Qt's own names have it first.
QString spellColor(const QColor& color)
{
    if (!color.isValid())
        return {};
    const QString alpha = color.alpha() == 255 ? QString() : color.name(QColor::HexArgb).sliced(1, 2);
    return (color.name() + alpha).toUpper();
}

/// Reads 3, 4, 6 or 8 hexadecimal digits, `rgb(...)` or one of SVG's names. Invalid for anything else.
QColor readColor(const QString& typed)
{
    static const QRegularExpression hexadecimal(QStringLiteral("^#?([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$"));
    static const QRegularExpression decimal(
        QStringLiteral(R"(^rgba?\( *(\d+)[, ]+(\d+)[, ]+(\d+) *(?:[,/] *(\d*\.?\d+) *)?\)$)"));
    const QString text = typed.normalized(QString::NormalizationForm_KC).trimmed().toLower();
    if (const QString digits = hexadecimal.match(text).captured(1); !digits.isEmpty()) {
        const qsizetype width = digits.size() > 4 ? 2 : 1;
        const auto part = [&](int index) {
            const QString own = digits.mid(index * width, width);
            return own.isEmpty() ? 255 : own.toInt(nullptr, 16) * (width == 1 ? 17 : 1);
        };
        return {part(0), part(1), part(2), part(3)};
    }
    if (const QRegularExpressionMatch match = decimal.match(text); match.hasMatch()) {
        const auto part = [&](int index) { return match.captured(index).toDouble(); };
        const double alpha = match.captured(4).isEmpty() ? 1 : part(4);
        if (std::max({part(1), part(2), part(3), alpha * 255}) > 255)
            return {};
        return {qRound(part(1)), qRound(part(2)), qRound(part(3)), qRound(alpha * 255)};
    }
    return text.startsWith(u'#') ? QColor() : QColor::fromString(text);
}

QColor acceptedColor(const ColorEdit& edit)
{
    const QColor color = readColor(edit.text());
    return edit.isAlphaEnabled() || color.alpha() == 255 ? color : QColor();
}

class Swatch final : public detail::FieldButton {
public:
    using FieldButton::FieldButton;

protected:
    void drawContent(QPainter& painter, const Tokens& look) const override
    {
        const auto& edit = static_cast<ColorEdit&>(*parentWidget());
        const QColor color = edit.text().isEmpty() ? QColor() : edit.color();
        const int side = std::min(look.iconSize, height() - space(1));
        const QRectF place(QRect((width() - side) / 2, (height() - side) / 2, side, side));
        const double radius = look.smallRadius - 1;
        QPainterPath shape;
        shape.addRoundedRect(place.adjusted(1, 1, -1, -1), radius - 1, radius - 1);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(edit.isEnabled() ? 1 : 0.4);
        painter.setClipPath(shape);
        if (!color.isValid()) {
            painter.setPen(look.outline);
            painter.drawLine(place.bottomLeft(), place.topRight());
        } else if (color.alpha() < 255) {
            const QSizeF square = place.size() / 4;
            painter.fillRect(place, Qt::white);
            for (int row = 0; row < 4; ++row) {
                for (int column = row % 2; column < 4; column += 2) {
                    const QPointF corner(column * square.width(), row * square.height());
                    painter.fillRect(QRectF(place.topLeft() + corner, square), Qt::lightGray);
                }
            }
        }
        painter.setClipping(false);
        // Only a colour that is like the ground needs a line to tell where it is.
        const bool standsOut = color.isValid() && color.alpha() == 255 && contrastRatio(color, look.field) >= 3;
        drawBox(painter, place, {.fill = color, .border = standsOut ? QColor() : look.outline, .radius = radius});
        painter.restore();
    }
};

class ColorEditor final : public detail::SpelledEditor {
public:
    ColorEditor(detail::HostElement& element, detail::StateType type) : SpelledEditor(element, type)
    {
        if (type.type.id() != QMetaType::QColor && type.type.id() != QMetaType::QString)
            refuseState("ColorField", QStringLiteral("QColor or QString"));
    }

    std::optional<QVariant> meant() const override
    {
        if (field().text().trimmed().isEmpty())
            return emptyState();
        const QColor color = acceptedColor(static_cast<ColorEdit&>(field()));
        if (!color.isValid())
            return std::nullopt;
        return stateType().type.id() == QMetaType::QColor ? QVariant(color) : spellColor(color).toLower();
    }

    QString refusal() const override
    {
        if (readColor(field().text()).isValid())
            return QCoreApplication::translate("weft", "This color cannot be transparent.");
        return QCoreApplication::translate("weft", "Enter a color, such as %1.").arg(QStringLiteral("#3366CC"));
    }

private:
    QString spell(const QVariant& state) const override
    {
        if (state.typeId() == QMetaType::QColor)
            return spellColor(state.value<QColor>());
        const QColor color = readColor(state.toString());
        return color.isValid() ? spellColor(color) : state.toString();
    }
};

} // namespace

ColorEdit::ColorEdit(QWidget* parent) : AdornedEdit(parent)
{
    detail::bindWith<ColorEdit, ColorEditor>();
    setInputMethodHints(Qt::ImhPreferLatin | Qt::ImhNoPredictiveText | Qt::ImhNoAutoUppercase);
    auto* swatch = new Swatch(*this);
    swatch->setFocusPolicy(Qt::TabFocus);
    connect(swatch, &QAbstractButton::clicked, this, &ColorEdit::openDialog);
    connect(this, &QLineEdit::textChanged, this, [this, swatch] {
        swatch->update();
        // The program may show a colour that the user could not choose.
        const QColor typed = isModified() ? acceptedColor(*this) : readColor(text());
        if ((typed.isValid() || text().isEmpty()) && spellColor(typed) != spellColor(m_color)) {
            m_color = typed;
            Q_EMIT colorChanged(typed);
        }
    });
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (!detail::isBound(*this) && text() != spellColor(m_color))
            setText(spellColor(m_color));
    });
    setParts(swatch, nullptr);
}

void ColorEdit::setColor(const QColor& color)
{
    if (std::exchange(m_color, color) == color)
        return;
    setText(spellColor(color));
    Q_EMIT colorChanged(color);
}

void ColorEdit::updateParts()
{
    auto& swatch = static_cast<Swatch&>(*leadingPart());
    swatch.setCaption(QCoreApplication::translate("weft", "Choose a color"));
    swatch.setEnabled(!isReadOnly());
}

QFuture<void> ColorEdit::ask()
{
    const ColorOptions options{.initial = m_color.isValid() ? m_color : QColor(Qt::white),
                               .showAlphaChannel = m_isAlphaEnabled,
                               .parent = dialogParent()};
    return QFuture<void>(
        chooseColor(options, answerTo<QColor>([this](const QColor& color) { enter(spellColor(color)); })));
}

} // namespace weft::kit
