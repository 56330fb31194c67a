#include <weft/kit/style/parts.h>

#include <weft/kit/icons.h>

#include <QTabBar>

namespace weft::detail::parts {
namespace {

/// The side of a tab at which its page is.
Qt::Edge pageSideOf(QTabBar::Shape shape)
{
    switch (shape) {
    case QTabBar::RoundedSouth:
    case QTabBar::TriangularSouth: return Qt::TopEdge;
    case QTabBar::RoundedWest:
    case QTabBar::TriangularWest: return Qt::RightEdge;
    case QTabBar::RoundedEast:
    case QTabBar::TriangularEast: return Qt::LeftEdge;
    default: return Qt::BottomEdge;
    }
}

QColor tabTextColor(const Drawing& d)
{
    const QColor given = d.color(QPalette::WindowText);
    const bool isChosen = d.widget && given != d.widget->palette().color(QPalette::WindowText);
    const bool standsOut = d.is(QStyle::State_Selected) || d.is(QStyle::State_MouseOver);
    return isChosen || standsOut || !d.is(QStyle::State_Enabled) ? given : d.tokens.muted;
}

} // namespace

void drawTabShape(const Drawing& d, const QStyleOptionTab& tab)
{
    const kit::Tokens& t = d.tokens;
    const QRect rect = tab.rect;
    const Qt::Edge side = pageSideOf(tab.shape);
    const bool isLevel = side == Qt::TopEdge || side == Qt::BottomEdge;
    const QRect pad = isLevel ? rect.adjusted(1, 4, -1, -4) : rect.adjusted(4, 1, -4, -1);
    const kit::ControlState state = d.state();
    d.wash(pad, state.isHovered, state.isPressed && !d.is(QStyle::State_Selected), t.radius);
    if (state.hasFocusRing)
        d.focusRing(pad, t.radius);
    if (!d.is(QStyle::State_Selected))
        return;
    const int thickness = t.isHighContrast ? 3 : 2;
    const int inset = t.largeRadius; // Clear of the page's corner.
    QRect mark = isLevel ? QRect(rect.x() + inset, rect.y(), rect.width() - 2 * inset, thickness)
                         : QRect(rect.x(), rect.y() + inset, thickness, rect.height() - 2 * inset);
    if (side == Qt::BottomEdge)
        mark.moveBottom(rect.bottom());
    else if (side == Qt::RightEdge)
        mark.moveRight(rect.right());
    d.pill(mark, state.isEnabled ? t.accent : t.disabledText);
}

void drawTabLabel(const Drawing& d, const QStyleOptionTab& tab)
{
    // For an upright tab, this is the rectangle that it would have if it lay level at the origin.
    const QRect text = d.style.subElementRect(QStyle::SE_TabBarTabText, &tab, d.widget);
    const Qt::Edge side = pageSideOf(tab.shape);
    const bool isUpright = side == Qt::LeftEdge || side == Qt::RightEdge;
    const QTransform before = d.painter.worldTransform();
    if (isUpright) {
        const QRectF rect = tab.rect;
        d.painter.translate(side == Qt::RightEdge ? rect.bottomLeft() : rect.topRight());
        d.painter.rotate(side == Qt::RightEdge ? -90 : 90);
    }
    const QColor color = tabTextColor(d);
    if (!tab.icon.isNull()) {
        const int standard = d.metric(QStyle::PM_TabBarIconSize);
        const QSize size = tab.icon.actualSize(tab.iconSize.isValid() ? tab.iconSize : QSize(standard, standard));
        const int left = d.isRightToLeft() && !isUpright ? text.right() + 5 : text.left() - 4 - size.width();
        const QRect column(left, text.y(), size.width(), text.height());
        kit::drawIcon(d.painter, centeredIn(column, size.width(), size.height()), tab.icon, color,
                      d.is(QStyle::State_Enabled) ? QIcon::Normal : QIcon::Disabled,
                      d.is(QStyle::State_Selected) ? QIcon::On : QIcon::Off);
    }
    d.text(text, Qt::AlignCenter, tab.text, color);
    if (isUpright)
        d.painter.setWorldTransform(before);
}

void drawTabPane(const Drawing& d)
{
    d.box(d.option.rect, {}, d.tokens.border, d.tokens.radius);
}

void drawTabBase(const Drawing& d, const QStyleOptionTabBarBase& base)
{
    d.edge(base.rect, pageSideOf(base.shape), d.tokens.border);
}

void drawTabClose(const Drawing& d)
{
    const bool isHovered = d.is(QStyle::State_Raised) || d.is(QStyle::State_MouseOver);
    d.wash(d.option.rect, isHovered, d.is(QStyle::State_Sunken), d.tokens.smallRadius);
    d.glyph("close", d.option.rect, d.ink(isHovered ? d.tokens.text : d.tokens.muted), 14);
}

void drawToolBoxShape(const Drawing& d, const QStyleOptionToolBox& tab)
{
    const kit::ControlState state = d.state();
    const bool isOpen = d.is(QStyle::State_Selected);
    if (tab.position != QStyleOptionToolBox::Beginning && tab.position != QStyleOptionToolBox::OnlyOneTab)
        d.edge(tab.rect, Qt::TopEdge, d.tokens.border);
    const QRect pad = tab.rect.adjusted(0, 2, 0, -1);
    d.wash(pad, state.isHovered, state.isPressed, d.tokens.radius);
    if (state.hasFocusRing)
        d.focusRing(pad, d.tokens.radius);
    d.glyph(isOpen ? "chevron-down" : "chevron-forward", d.visual(pad.adjusted(pad.width() - 28, 0, 0, 0)),
            d.ink(d.tokens.muted), 14);
}

void drawToolBoxLabel(const Drawing& d, const QStyleOptionToolBox& tab)
{
    QRect rect = tab.rect.adjusted(d.tokens.fieldPadding, 1, -28, 0);
    const QColor color = d.color(QPalette::WindowText);
    if (!tab.icon.isNull()) {
        const int size = d.metric(QStyle::PM_SmallIconSize);
        d.icon(tab.icon, d.visual(centeredIn({rect.topLeft(), QSize(size, rect.height())}, size, size)), color);
        rect.setLeft(rect.left() + size + iconGap);
    }
    const bool isOpen = d.is(QStyle::State_Selected);
    const FontChange font(d.painter,
                          kit::font(isOpen ? kit::TextRole::Strong : kit::TextRole::Body, d.painter.font()));
    d.text(d.visual(rect), Qt::AlignLeft | Qt::AlignVCenter,
           d.painter.fontMetrics().elidedText(tab.text, Qt::ElideRight, rect.width(), Qt::TextShowMnemonic),
           color);
}

} // namespace weft::detail::parts
