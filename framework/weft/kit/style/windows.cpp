#include <weft/kit/style/parts.h>

#include <QToolBar>

#include <array>

namespace weft::detail::parts {
namespace {

void drawWindowButton(const Drawing& d, const QStyleOptionComplex& option, QStyle::ComplexControl control,
                      QStyle::SubControl part, const char* glyph, const QColor& color)
{
    const QRect rect = option.subControls.testFlag(part) ? d.partOf(control, part) : QRect();
    if (!rect.isValid())
        return;
    const bool isActive = option.activeSubControls.testFlag(part);
    d.wash(rect, isActive && d.is(QStyle::State_MouseOver), isActive && d.is(QStyle::State_Sunken),
           d.tokens.smallRadius);
    d.glyph(glyph, rect, color);
}

/// A button that the window does not have is still given a place, which is another's.
bool hasButton(const QStyleOptionTitleBar& bar, QStyle::SubControl button)
{
    const bool isMinimized = (bar.titleBarState & Qt::WindowMinimized) != 0;
    const bool isMaximized = (bar.titleBarState & Qt::WindowMaximized) != 0;
    const bool canMinimize = bar.titleBarFlags.testFlag(Qt::WindowMinimizeButtonHint);
    const bool canMaximize = bar.titleBarFlags.testFlag(Qt::WindowMaximizeButtonHint);
    const bool canShade = bar.titleBarFlags.testFlag(Qt::WindowShadeButtonHint);
    switch (button) {
    case QStyle::SC_TitleBarMinButton: return canMinimize && !isMinimized;
    case QStyle::SC_TitleBarMaxButton: return canMaximize && !isMaximized;
    case QStyle::SC_TitleBarNormalButton: return (canMinimize && isMinimized) || (canMaximize && isMaximized);
    case QStyle::SC_TitleBarShadeButton: return canShade && !isMinimized;
    case QStyle::SC_TitleBarUnshadeButton: return canShade && isMinimized;
    case QStyle::SC_TitleBarContextHelpButton: return bar.titleBarFlags.testFlag(Qt::WindowContextHelpButtonHint);
    default: return bar.titleBarFlags.testFlag(Qt::WindowSystemMenuHint);
    }
}

QColor windowEdgeColor(const Drawing& d)
{
    return d.is(QStyle::State_Active) ? d.tokens.outline : d.tokens.disabledOutline;
}

} // namespace

void drawToolBar(const Drawing& d, const QStyleOptionToolBar& bar)
{
    if (d.widget && d.widget->isWindow()) {
        d.box(bar.rect, d.tokens.window, d.tokens.outline, 0);
        return;
    }
    // One hairline divides all the bars of a side from the window's contents.
    const bool isInnermost =
        bar.positionOfLine == QStyleOptionToolBar::End || bar.positionOfLine == QStyleOptionToolBar::OnlyOne;
    if (!isInnermost || !d.widget || !d.widget->parentWidget()->inherits("QMainWindow"))
        return;
    const bool isLeft = (bar.toolBarArea == Qt::LeftToolBarArea) != d.isRightToLeft();
    const Qt::Edge side = isLeft ? Qt::RightEdge : Qt::LeftEdge;
    const Qt::Edge level = bar.toolBarArea == Qt::BottomToolBarArea ? Qt::TopEdge : Qt::BottomEdge;
    d.edge(bar.rect, d.is(QStyle::State_Horizontal) ? level : side, d.tokens.border);
}

void drawToolBarHandle(const Drawing& d)
{
    const bool isUpright = d.is(QStyle::State_Horizontal);
    d.pill(centeredIn(d.option.rect, isUpright ? 2 : 16, isUpright ? 16 : 2), d.tokens.disabledOutline);
}

void drawToolBarSeparator(const Drawing& d)
{
    const bool isUpright = d.is(QStyle::State_Horizontal);
    d.line(isUpright ? d.option.rect.adjusted(0, 6, 0, -6) : d.option.rect.adjusted(6, 0, -6, 0),
           isUpright ? Qt::Vertical : Qt::Horizontal, d.tokens.border);
}

void drawDockTitle(const Drawing& d, const QStyleOptionDockWidget& dock)
{
    QRect rect = d.style.subElementRect(QStyle::SE_DockWidgetTitleBarText, &dock, d.widget);
    d.painter.save();
    if (dock.verticalTitleBar) {
        d.painter.translate(rect.left(), rect.bottom() + 1);
        d.painter.rotate(-90);
        rect = {QPoint(), rect.size().transposed()};
    }
    rect.adjust(d.isRightToLeft() ? 0 : itemPadding, 0, d.isRightToLeft() ? -itemPadding : 0, 0);
    d.painter.setFont(kit::font(kit::TextRole::Strong, d.painter.font()));
    d.text(rect, Qt::AlignLeft | Qt::AlignVCenter,
           d.painter.fontMetrics().elidedText(dock.title, Qt::ElideRight, rect.width(), Qt::TextShowMnemonic),
           d.color(QPalette::WindowText));
    d.painter.restore();
}

void drawSizeGrip(const Drawing& d, const QStyleOptionSizeGrip& grip)
{
    const bool isLeft = grip.corner == Qt::BottomLeftCorner || grip.corner == Qt::TopLeftCorner;
    const bool isTop = grip.corner == Qt::TopLeftCorner || grip.corner == Qt::TopRightCorner;
    for (const QPoint step :
         {QPoint(0, 0), QPoint(4, 0), QPoint(8, 0), QPoint(0, 4), QPoint(4, 4), QPoint(0, 8)}) {
        const int x = isLeft ? grip.rect.left() + 2 + step.x() : grip.rect.right() - 3 - step.x();
        const int y = isTop ? grip.rect.top() + 2 + step.y() : grip.rect.bottom() - 3 - step.y();
        d.dot(QRect(x, y, 2, 2), 2, kit::mix(d.tokens.border, d.tokens.outline, 0.5));
    }
}

void drawTitleBar(const Drawing& d, const QStyleOptionTitleBar& bar)
{
    const kit::Tokens& t = d.tokens;
    const bool isActive = (bar.titleBarState & QStyle::State_Active) != 0 || d.is(QStyle::State_Active);
    const QColor color = d.ink(isActive ? t.text : t.muted);
    if (bar.subControls.testFlag(QStyle::SC_TitleBarLabel)) {
        d.painter.fillRect(bar.rect, isActive ? t.surface : t.window);
        d.edge(bar.rect, Qt::BottomEdge, bar.titleBarState & Qt::WindowMinimized ? windowEdgeColor(d) : t.border);
        for (const Qt::Edge side : {Qt::LeftEdge, Qt::TopEdge, Qt::RightEdge})
            d.edge(bar.rect, side, windowEdgeColor(d));
        const QRect rect = d.partOf(QStyle::CC_TitleBar, QStyle::SC_TitleBarLabel).adjusted(2, 0, -2, 0);
        const FontChange font(d.painter, kit::font(kit::TextRole::Strong, d.painter.font()));
        QString title = d.painter.fontMetrics().elidedText(bar.text, Qt::ElideRight, rect.width());
        d.text(rect, Qt::AlignLeft | Qt::AlignVCenter, title.replace(u'&', QStringLiteral("&&")), color);
    }
    if (bar.subControls.testFlag(QStyle::SC_TitleBarSysMenu)
        && bar.titleBarFlags.testFlag(Qt::WindowSystemMenuHint)) {
        const QRect rect = centeredIn(d.partOf(QStyle::CC_TitleBar, QStyle::SC_TitleBarSysMenu), 16, 16);
        d.icon(bar.icon.isNull() ? standardIcon(QStyle::SP_TitleBarMenuButton) : bar.icon, rect, color);
    }
    static constexpr std::array<std::pair<QStyle::SubControl, const char*>, 7> buttons{{
        {QStyle::SC_TitleBarCloseButton, "close"},
        {QStyle::SC_TitleBarMaxButton, "maximize"},
        {QStyle::SC_TitleBarNormalButton, "restore"},
        {QStyle::SC_TitleBarMinButton, "minus"},
        {QStyle::SC_TitleBarShadeButton, "chevron-up"},
        {QStyle::SC_TitleBarUnshadeButton, "chevron-down"},
        {QStyle::SC_TitleBarContextHelpButton, "help"},
    }};
    for (const auto& [part, glyph] : buttons) {
        if (hasButton(bar, part))
            drawWindowButton(d, bar, QStyle::CC_TitleBar, part, glyph, color);
    }
}

void drawWindowFrame(const Drawing& d)
{
    d.box(d.option.rect, {}, windowEdgeColor(d), 0);
}

void drawMdiControls(const Drawing& d, const QStyleOptionComplex& controls)
{
    const QColor color = d.ink(d.tokens.text);
    drawWindowButton(d, controls, QStyle::CC_MdiControls, QStyle::SC_MdiMinButton, "minus", color);
    drawWindowButton(d, controls, QStyle::CC_MdiControls, QStyle::SC_MdiNormalButton, "restore", color);
    drawWindowButton(d, controls, QStyle::CC_MdiControls, QStyle::SC_MdiCloseButton, "close", color);
}

} // namespace weft::detail::parts
