#include <weft/kit/style/parts.h>

#include <weft/kit/look/boxes.h>

#include <QAbstractSpinBox>
#include <QComboBox>

#include <algorithm>

namespace weft::detail::parts {
namespace {

/// What a line edit leaves on each side of its text, whatever the style.
constexpr int editorMargin = 2;

/// A field that was given less room than it asked for gives up its padding before its text.
int paddingOf(const Subject& s, bool hasFrame)
{
    if (!hasFrame)
        return 0;
    return s.option.rect.width() < 40 ? editorMargin : s.tokens.fieldPadding - editorMargin;
}

int fullArrowWidth(const Subject& s)
{
    return s.tokens.fieldPadding * 2 + 8;
}

int arrowWidthOf(const Subject& s)
{
    return s.option.rect.width() < 2 * fullArrowWidth(s) + 8 ? 16 : fullArrowWidth(s);
}

QRect textPart(const Subject& s, bool hasFrame, int arrowWidth)
{
    const int padding = paddingOf(s, hasFrame);
    const int frame = hasFrame && s.option.rect.height() >= s.option.fontMetrics.height() + 6 ? 2 : 0;
    return s.visual(s.option.rect.adjusted(padding, frame, -std::max(padding, arrowWidth), -frame));
}

QSize fieldSize(const Subject& s, QSize contents, bool hasFrame, int arrowWidth)
{
    if (!hasFrame)
        return contents + QSize(arrowWidth, 0);
    const int padding = s.tokens.fieldPadding - editorMargin;
    return {contents.width() + padding + std::max(padding, arrowWidth),
            std::max(s.tokens.controlHeight, contents.height() + 4)};
}

void drawFieldGround(const Drawing& d, kit::ControlState state, bool hasFrame)
{
    kit::Box box = fieldBox(d.tokens, state);
    if (!hasFrame && d.isCellEditor()) {
        d.painter.fillRect(d.option.rect, box.fill);
        box = {{}, box.border, 0, 1};
    } else if (!hasFrame) {
        d.painter.fillRect(d.option.rect, d.option.palette.base());
        return;
    }
    box.radius = std::min(box.radius, d.option.rect.height() / 4.0);
    kit::drawBox(d.painter, d.option.rect, box);
}

kit::ControlState editorState(const Subject& s)
{
    kit::ControlState state = s.state();
    const auto* spin = qobject_cast<const QAbstractSpinBox*>(s.widget);
    if (spin && spin->isReadOnly()) {
        // A date editor with a calendar says that it is disabled.
        state.isEnabled = spin->isEnabled();
        state.isFocused = s.is(QStyle::State_HasFocus);
        state.isReadOnly = true;
    }
    return state;
}

int spinArrowWidth(const Subject& s, const QStyleOptionSpinBox& spin, int width)
{
    return spin.buttonSymbols == QAbstractSpinBox::NoButtons ? 0 : std::min(width, fullArrowWidth(s));
}

} // namespace

void drawLineEdit(const Drawing& d, const QStyleOptionFrame& frame)
{
    const QWidget* parent = d.widget ? d.widget->parentWidget() : nullptr;
    const bool isPart = qobject_cast<const QAbstractSpinBox*>(parent) || qobject_cast<const QComboBox*>(parent);
    if (!isPart || frame.lineWidth > 0)
        drawFieldGround(d, d.state(), frame.lineWidth > 0);
}

void drawLineEditFrame(const Drawing& d)
{
    kit::Box box = fieldBox(d.tokens, d.state());
    box.fill = {};
    kit::drawBox(d.painter, d.option.rect, box);
}

QRect lineEditContents(const Subject& s, const QStyleOptionFrame& frame)
{
    if (frame.lineWidth == 0 && s.isCellEditor())
        return frame.rect.adjusted(itemPadding - editorMargin, 0, -1, 0); // Where the cell's text was.
    return textPart(s, frame.lineWidth > 0, 0);
}

QSize lineEditSize(const Subject& s, const QStyleOptionFrame& frame, QSize contents)
{
    return fieldSize(s, contents, frame.lineWidth > 0, 0);
}

void drawSpinBox(const Drawing& d, const QStyleOptionSpinBox& spin)
{
    if (spin.subControls.testFlag(QStyle::SC_SpinBoxFrame) || !spin.frame)
        drawFieldGround(d, editorState(d), spin.frame);
    if (spin.buttonSymbols == QAbstractSpinBox::NoButtons)
        return;
    const bool hasSigns = spin.buttonSymbols == QAbstractSpinBox::PlusMinus;
    for (const bool isUp : {true, false}) {
        const QStyle::SubControl part = isUp ? QStyle::SC_SpinBoxUp : QStyle::SC_SpinBoxDown;
        if (!spin.subControls.testFlag(part))
            continue;
        const bool canStep =
            spin.stepEnabled.testFlag(isUp ? QAbstractSpinBox::StepUpEnabled : QAbstractSpinBox::StepDownEnabled);
        const bool isActive = canStep && spin.activeSubControls == part;
        const int edge = spin.rect.height() < 28 ? 2 : 3;
        const QRect rect =
            d.partOf(QStyle::CC_SpinBox, part).adjusted(edge, isUp ? edge : 0, -edge, isUp ? 0 : -edge);
        d.wash(rect, isActive && d.is(QStyle::State_MouseOver), isActive && d.is(QStyle::State_Sunken), 3);
        d.glyph(hasSigns ? (isUp ? "plus" : "minus")
                : isUp   ? "chevron-up"
                         : "chevron-down",
                rect, canStep ? d.ink(kit::withContrast(d.tokens.muted, d.tokens.field)) : d.tokens.disabledText,
                12);
    }
}

QRect spinBoxPart(const Subject& s, const QStyleOptionSpinBox& spin, QStyle::SubControl part)
{
    const QRect all = spin.rect;
    const int width = spinArrowWidth(s, spin, arrowWidthOf(s));
    const int left = all.right() + 1 - width;
    const int half = all.height() / 2;
    switch (part) {
    case QStyle::SC_SpinBoxUp: return width > 0 ? s.visual({left, all.y(), width, half}) : QRect();
    case QStyle::SC_SpinBoxDown:
        return width > 0 ? s.visual({left, all.y() + half, width, all.height() - half}) : QRect();
    case QStyle::SC_SpinBoxEditField: return textPart(s, spin.frame || s.isCellEditor(), width);
    case QStyle::SC_SpinBoxFrame: return all;
    default: return {};
    }
}

QSize spinBoxSize(const Subject& s, const QStyleOptionSpinBox& spin, QSize contents)
{
    return fieldSize(s, contents + QSize(2 * editorMargin, 0), spin.frame,
                     spinArrowWidth(s, spin, fullArrowWidth(s)));
}

void drawComboBox(const Drawing& d, const QStyleOptionComboBox& combo)
{
    const kit::Tokens& t = d.tokens;
    kit::ControlState state = editorState(d);
    const bool isDown = d.is(QStyle::State_On) || d.is(QStyle::State_Sunken);
    const QRect arrow = d.partOf(QStyle::CC_ComboBox, QStyle::SC_ComboBoxArrow);
    const bool hasGround = combo.subControls.testFlag(QStyle::SC_ComboBoxFrame);
    if (combo.editable || (!combo.frame && d.isCellEditor())) {
        if (hasGround)
            drawFieldGround(d, state, combo.frame);
        const bool isActive = combo.activeSubControls == QStyle::SC_ComboBoxArrow;
        d.wash(arrow.adjusted(3, 3, -3, -3), isActive && state.isHovered, isDown, 3);
    } else if (hasGround && !combo.frame) {
        d.wash(combo.rect, state.isHovered, isDown, t.radius);
        if (state.hasFocusRing)
            d.focusRing(combo.rect, t.radius);
    } else if (hasGround) {
        state.isFocused = state.hasFocusRing; // There is no caret to point out.
        kit::Box box = fieldBox(t, state);
        if (state.isEnabled && !state.isReadOnly)
            box.fill = isDown ? t.controlPressed : state.isHovered ? t.controlHover : t.control;
        kit::drawBox(d.painter, combo.rect, box);
    }
    if (combo.subControls.testFlag(QStyle::SC_ComboBoxArrow)) {
        const QColor color = kit::withContrast(t.muted, combo.editable ? t.field : t.control);
        d.glyph("chevron-down", arrow.translated(d.isRightToLeft() ? 1 : -1, 0), d.ink(color), 14);
    }
}

void drawComboLabel(const Drawing& d, const QStyleOptionComboBox& combo)
{
    QRect rect = d.visual(d.partOf(QStyle::CC_ComboBox, QStyle::SC_ComboBoxEditField));
    const QColor color = d.color(combo.editable ? QPalette::Text : QPalette::ButtonText);
    if (!combo.currentIcon.isNull()) {
        const QSize size = combo.iconSize;
        const QRect column(rect.x() + editorMargin, rect.y(), size.width(), rect.height());
        d.icon(combo.currentIcon, d.visual(centeredIn(column, size.width(), size.height())), color);
        rect.setLeft(rect.left() + size.width() + iconGap);
    }
    if (combo.editable)
        return;
    rect.setLeft(rect.left() + editorMargin);
    QString text = combo.fontMetrics.elidedText(combo.currentText, Qt::ElideRight, rect.width());
    d.text(d.visual(rect), combo.textAlignment, text.replace(u'&', QStringLiteral("&&")), color);
}

QRect comboBoxPart(const Subject& s, const QStyleOptionComboBox& combo, QStyle::SubControl part)
{
    const int width = arrowWidthOf(s);
    switch (part) {
    case QStyle::SC_ComboBoxArrow: return s.visual(combo.rect.adjusted(combo.rect.width() - width, 0, 0, 0));
    case QStyle::SC_ComboBoxEditField:
        return textPart(s, combo.frame || !combo.editable || s.isCellEditor(), width);
    case QStyle::SC_ComboBoxListBoxPopup: return combo.rect.adjusted(0, -2, 0, 3);
    case QStyle::SC_ComboBoxFrame: return combo.rect;
    default: return {};
    }
}

QSize comboBoxSize(const Subject& s, const QStyleOptionComboBox& combo, QSize contents)
{
    // Wide enough for the same text in the list, which has its own margins and perhaps a scroll bar.
    const QSize size = fieldSize(s, contents + QSize(2 * editorMargin + 2, 0), true, fullArrowWidth(s));
    return combo.frame ? size : QSize(size.width(), std::max(s.tokens.rowHeight, contents.height()));
}

} // namespace weft::detail::parts
