#include <weft/kit/style/parts.h>

#include <weft/kit/look/boxes.h>
#include <weft/kit/look/colors.h>

#include <QAbstractItemView>
#include <QApplication>
#include <QFormLayout>
#include <QTableView>

#include <algorithm>

namespace weft::detail::parts {
namespace {

bool isComboPopup(const QWidget* widget)
{
    return widget && widget->isWindow() && widget->inherits("QComboBoxPrivateContainer");
}

/// The scroll area that `widget` is, if it shows a list, a text or the like on the colour of a field.
const QAbstractScrollArea* asField(const QWidget* widget)
{
    const auto* area = qobject_cast<const QAbstractScrollArea*>(widget);
    return area && area->viewport() && area->viewport()->backgroundRole() == QPalette::Base ? area : nullptr;
}

void drawFieldFrame(const Drawing& d, const QAbstractScrollArea& area)
{
    kit::ControlState state = d.state();
    const bool isEditor = area.inherits("QTextEdit") || area.inherits("QPlainTextEdit");
    if (!isEditor || area.property("readOnly").toBool()) {
        state.isFocused = state.hasFocusRing;
        state.isHovered = false;
    }
    kit::Box box = fieldBox(d.tokens, state);
    // The viewport paints the middle, so this is only what shows around it.
    box.fill = area.viewport()->autoFillBackground() ? area.viewport()->palette().base().color() : QColor();
    if (const QColor ground = readOnlyGround(area, d.tokens); ground.isValid())
        box.fill = ground;
    if (frameWidthOf(&area) < 3)
        box.radius = d.tokens.smallRadius;
    kit::drawBox(d.painter, d.option.rect, box);
}

QFont groupTitleFont(const Subject& s)
{
    return kit::font(kit::TextRole::Strong, s.widget ? s.widget->font() : QApplication::font());
}

QSize groupTitleSize(const Subject& s, const QStyleOptionGroupBox& group)
{
    const bool isCheckable = group.subControls.testFlag(QStyle::SC_GroupBoxCheckBox);
    QSize size(0, 0);
    if (!group.text.isEmpty())
        size = QFontMetrics(groupTitleFont(s)).size(Qt::TextShowMnemonic, group.text) + QSize(2, 0);
    return isCheckable ? QSize(size.width() + indicatorSize + iconGap, std::max(size.height(), indicatorSize))
                       : size;
}

} // namespace

int frameWidthOf(const QWidget* widget)
{
    if (isComboPopup(widget))
        return 5;
    if (!qobject_cast<const QAbstractScrollArea*>(widget))
        return 1;
    // Enough to keep the square viewport out of the round corners.
    return asField(widget) && !qobject_cast<const QTableView*>(widget) ? 3 : 2;
}

QColor readOnlyGround(const QAbstractScrollArea& area, const kit::Tokens& tokens)
{
    // A browser is a page to read, and not a field that is locked.
    const bool isLocked = area.isEnabled() && area.frameShape() == QFrame::StyledPanel
                       && area.property("readOnly").toBool() && !area.inherits("QTextBrowser")
                       && area.viewport()->autoFillBackground();
    const bool isThemed = isLocked && area.viewport()->palette().base() == QApplication::palette().base();
    return isThemed ? fieldBox(tokens, {.isReadOnly = true}).fill : QColor();
}

void drawFrame(const Drawing& d)
{
    const QAbstractScrollArea* field = asField(d.widget);
    if (isComboPopup(d.widget) || (field && d.widget->windowType() == Qt::Popup))
        drawPopupPanel(d, d.tokens.field);
    else if (field)
        drawFieldFrame(d, *field);
    else if (d.widget
             && (d.widget->isWindow() || d.widget->autoFillBackground() || d.widget->rect() != d.option.rect))
        d.box(d.option.rect, {}, d.tokens.border, 0);
    else
        d.box(d.option.rect, {}, d.tokens.border,
              frameWidthOf(d.widget) == 2 ? d.tokens.smallRadius : d.tokens.radius);
}

void drawShapedFrame(const Drawing& d, const QStyleOptionFrame& frame)
{
    if (frame.frameShape == QFrame::NoFrame)
        return;
    const bool isPlain = !d.is(QStyle::State_Sunken) && !d.is(QStyle::State_Raised);
    if (frame.frameShape == QFrame::StyledPanel || (!isPlain && asField(d.widget) && frame.lineWidth >= 3)) {
        d.style.drawPrimitive(QStyle::PE_Frame, &frame, &d.painter, d.widget);
        return;
    }
    if (frame.lineWidth <= 0 && frame.frameShape != QFrame::WinPanel)
        return;
    // A plain frame has the colour of text. That is kept where someone chose it.
    const QColor text = frame.palette.color(QPalette::Active, QPalette::WindowText);
    const bool isChosen = isPlain && text != QApplication::palette().color(QPalette::Active, QPalette::WindowText);
    const QColor color = isChosen          ? d.color(QPalette::WindowText)
                       : asField(d.widget) ? d.tokens.outline
                                           : d.tokens.border;
    const int width = isPlain ? frame.lineWidth : 1;
    const QRect rect = frame.rect;
    if (frame.frameShape != QFrame::HLine && frame.frameShape != QFrame::VLine)
        d.box(rect, {}, color, 0, width);
    else if (width == 1)
        d.line(rect, frame.frameShape == QFrame::HLine ? Qt::Horizontal : Qt::Vertical, color);
    else if (frame.frameShape == QFrame::HLine)
        d.painter.fillRect(centeredIn(rect, rect.width(), width), color);
    else
        d.painter.fillRect(centeredIn(rect, width, rect.height()), color);
}

QRect groupBoxPart(const Subject& s, const QStyleOptionGroupBox& group, QStyle::SubControl part)
{
    const QSize size = groupTitleSize(s, group);
    const QRect frame = group.rect.adjusted(0, size.height() > 0 ? size.height() + kit::space(1) : 0, 0, 0);
    const Qt::Alignment alignment = (group.textAlignment & Qt::AlignHorizontal_Mask) | Qt::AlignTop;
    const QRect title =
        s.visual(QStyle::alignedRect(group.direction, alignment, size.boundedTo(group.rect.size()), group.rect));
    const int check = group.subControls.testFlag(QStyle::SC_GroupBoxCheckBox) ? indicatorSize + iconGap : 0;
    switch (part) {
    case QStyle::SC_GroupBoxFrame: return frame;
    case QStyle::SC_GroupBoxContents:
        return group.features.testFlag(QStyleOptionFrame::Flat) ? frame.adjusted(0, 1, 0, 0)
                                                                : frame.adjusted(1, 1, -1, -1);
    case QStyle::SC_GroupBoxLabel: return s.visual(title.adjusted(check, 0, 0, 0));
    case QStyle::SC_GroupBoxCheckBox:
        return s.visual(
            centeredIn({title.topLeft(), QSize(indicatorSize, title.height())}, indicatorSize, indicatorSize));
    default: return {};
    }
}

QSize groupBoxSize(const Subject& s, const QStyleOptionGroupBox& group, QSize contents)
{
    return contents.expandedTo(groupTitleSize(s, group) + QSize(0, kit::space(2)));
}

void drawGroupFrame(const Drawing& d, const QStyleOptionFrame& frame)
{
    if (frame.features.testFlag(QStyleOptionFrame::Flat))
        d.edge(frame.rect, Qt::TopEdge, d.tokens.border);
    else
        d.box(frame.rect, d.tokens.surface, d.tokens.border, d.tokens.largeRadius);
}

void drawGroupBox(const Drawing& d, const QStyleOptionGroupBox& group)
{
    if (group.subControls.testFlag(QStyle::SC_GroupBoxFrame)) {
        QStyleOptionFrame frame;
        static_cast<QStyleOption&>(frame) = static_cast<const QStyleOption&>(group);
        frame.features = group.features;
        frame.rect = d.partOf(QStyle::CC_GroupBox, QStyle::SC_GroupBoxFrame);
        d.style.drawPrimitive(QStyle::PE_FrameGroupBox, &frame, &d.painter, d.widget);
    }
    if (group.subControls.testFlag(QStyle::SC_GroupBoxLabel)) {
        const FontChange font(d.painter, groupTitleFont(d));
        d.text(d.partOf(QStyle::CC_GroupBox, QStyle::SC_GroupBoxLabel), Qt::AlignLeft | Qt::AlignVCenter,
               group.text, d.color(QPalette::WindowText));
    }
    if (group.subControls.testFlag(QStyle::SC_GroupBoxCheckBox)) {
        QStyleOptionButton check;
        static_cast<QStyleOption&>(check) = static_cast<const QStyleOption&>(group);
        check.rect = d.partOf(QStyle::CC_GroupBox, QStyle::SC_GroupBoxCheckBox);
        d.style.drawPrimitive(QStyle::PE_IndicatorCheckBox, &check, &d.painter, d.widget);
    }
}

void drawSplitter(const Drawing& d)
{
    const bool isUpright = d.is(QStyle::State_Horizontal);
    const kit::ControlState state = d.state();
    const QRect rect = d.option.rect;
    const Qt::Orientation along = isUpright ? Qt::Vertical : Qt::Horizontal;
    const bool isActive = state.isHovered || state.isPressed;
    if (std::min(rect.width(), rect.height()) < 4) {
        d.line(rect, along, isActive ? d.tokens.accent : d.tokens.border);
        return;
    }
    const int length = state.isPressed ? std::max(rect.width(), rect.height()) : isActive ? 48 : 24;
    const QColor idle = state.isEnabled ? d.tokens.outline : d.tokens.disabledOutline;
    d.pill(isUpright ? centeredIn(rect, 2, length) : centeredIn(rect, length, 2),
           isActive ? d.tokens.accent : idle);
}

void drawDockSeparator(const Drawing& d)
{
    const QRect rect = d.option.rect;
    const bool isUpright = rect.height() > rect.width();
    if (d.state().isHovered)
        d.painter.fillRect(isUpright ? centeredIn(rect, 2, rect.height()) : centeredIn(rect, rect.width(), 2),
                           d.tokens.accent);
    else
        d.line(rect, isUpright ? Qt::Vertical : Qt::Horizontal, d.tokens.border);
}

void drawRubberBand(const Drawing& d)
{
    // As a window it is opaque.
    const bool isWindow = d.widget && d.widget->isWindow() && d.inherits("QRubberBand");
    d.box(d.option.rect, isWindow ? d.tokens.accentSurface : withAlpha(d.tokens.accent, 0.18), d.tokens.accent,
          isWindow ? 0 : 2);
}

int formLabelDrop(const QWidget& label, int controlHeight)
{
    // A form layout makes a label at most 7/4 as high as it asks to be, which is less than a field.
    if (label.height() >= controlHeight || label.height() != label.fontMetrics().height() * 7 / 4
        || label.isWindow())
        return 0;
    QLayout* top = label.parentWidget()->layout();
    if (!top)
        return 0;
    QList<QFormLayout*> forms = top->findChildren<QFormLayout*>();
    if (auto* form = qobject_cast<QFormLayout*>(top))
        forms.append(form);
    for (const QFormLayout* form : std::as_const(forms)) {
        int row = -1;
        QFormLayout::ItemRole role = QFormLayout::FieldRole;
        form->getItemPosition(form->indexOf(&label), &row, &role);
        const QLayoutItem* field =
            row >= 0 && role == QFormLayout::LabelRole ? form->itemAt(row, QFormLayout::FieldRole) : nullptr;
        if (field && field->geometry().top() == label.y())
            return std::max(0, (std::min(field->geometry().height(), controlHeight) - label.height()) / 2);
    }
    return 0;
}

} // namespace weft::detail::parts
