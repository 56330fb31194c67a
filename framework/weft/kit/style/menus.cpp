#include <weft/kit/style/parts.h>

#include <weft/kit/icons.h>

#include <algorithm>

namespace weft::detail::parts {
namespace {

constexpr int markWidth = 16;
constexpr int shortcutGap = 24;

void drawWindowPanel(const Drawing& d, const QColor& fill, const QColor& border, int radius)
{
    // An opaque window with no mask has to be square.
    const bool isClear =
        !d.widget || !d.widget->isWindow() || d.widget->testAttribute(Qt::WA_TranslucentBackground);
    const bool isCut = !isClear && !d.widget->mask().isEmpty();
    if (!isClear)
        d.painter.fillRect(d.option.rect, border);
    d.box(d.option.rect, fill, border, isClear || isCut ? radius : 0);
}

int checkColumnOf(const QStyleOptionMenuItem& item)
{
    return item.menuHasCheckableItems ? markWidth + iconGap : 0;
}

int iconColumnOf(const Subject& s, const QStyleOptionMenuItem& item)
{
    return item.maxIconWidth > 0 ? s.metric(QStyle::PM_SmallIconSize) + kit::space(2) : 0;
}

QFont sectionFont(const QStyleOptionMenuItem& item)
{
    return kit::font(kit::TextRole::Strong, kit::font(kit::TextRole::Caption, item.font));
}

void drawMenuSeparator(const Drawing& d, const QStyleOptionMenuItem& item)
{
    const int padding = d.tokens.fieldPadding;
    QRect rect = item.rect;
    if (!item.text.isEmpty()) {
        const FontChange font(d.painter, sectionFont(item));
        rect.adjust(padding, 0, 0, 0);
        d.text(d.visual(rect), Qt::AlignLeft | Qt::AlignVCenter, item.text, d.tokens.muted);
        rect.adjust(d.painter.fontMetrics().size(Qt::TextShowMnemonic, item.text).width() + padding, 0, 0, 0);
    }
    d.line(d.visual(rect), Qt::Horizontal, d.tokens.border);
}

} // namespace

void drawPopupPanel(const Drawing& d, const QColor& fill)
{
    // It may have no shadow, so its edge is firmer than other hairlines.
    drawWindowPanel(d, fill, kit::mix(d.tokens.border, d.tokens.outline, d.tokens.isHighContrast ? 1 : 0.35),
                    d.tokens.largeRadius);
}

void drawToolTip(const Drawing& d)
{
    const QColor fill = d.option.palette.color(QPalette::Inactive, QPalette::ToolTipBase);
    const QColor text = d.option.palette.color(QPalette::Inactive, QPalette::ToolTipText);
    drawWindowPanel(d, fill, kit::mix(fill, text, d.tokens.isHighContrast ? 1 : 0.2), d.tokens.radius);
}

void drawMenuItem(const Drawing& d, const QStyleOptionMenuItem& item)
{
    if (item.menuItemType == QStyleOptionMenuItem::Separator) {
        drawMenuSeparator(d, item);
        return;
    }
    const kit::Tokens& t = d.tokens;
    const bool isEnabled = d.is(QStyle::State_Enabled);
    const bool isCurrent = d.is(QStyle::State_Selected) && isEnabled;
    if (d.is(QStyle::State_Selected))
        d.box(item.rect, isEnabled ? d.color(QPalette::Highlight) : t.hover, {}, t.smallRadius);
    const QColor color = d.color(isCurrent ? QPalette::HighlightedText : QPalette::Text);
    const QColor second = isCurrent || !isEnabled ? color : t.muted;

    QRect rect = item.rect.adjusted(t.fieldPadding, 0, -t.fieldPadding, 0);
    const auto column = [&](int width) {
        return d.visual(centeredIn({rect.topLeft(), QSize(width, rect.height())}, width, width));
    };
    if (item.checked && item.checkType == QStyleOptionMenuItem::Exclusive)
        d.dot(column(markWidth), 6, color);
    else if (item.checked)
        d.glyph("check", column(markWidth), color);
    rect.setLeft(rect.left() + checkColumnOf(item));
    kit::drawIcon(d.painter, column(d.metric(QStyle::PM_SmallIconSize)), item.icon, color,
                  !isEnabled  ? QIcon::Disabled
                  : isCurrent ? QIcon::Selected
                              : QIcon::Normal,
                  item.checked ? QIcon::On : QIcon::Off);
    rect.setLeft(rect.left() + iconColumnOf(d, item));
    if (item.menuItemType == QStyleOptionMenuItem::SubMenu)
        d.glyph("chevron-forward", d.visual(rect.adjusted(rect.width() - 10, 0, 0, 0)), second, 14);

    const bool isDefault = item.menuItemType == QStyleOptionMenuItem::DefaultItem;
    const FontChange font(d.painter, isDefault ? kit::font(kit::TextRole::Strong, item.font) : item.font);
    const qsizetype tab = item.text.indexOf(u'\t');
    d.text(d.visual(rect), Qt::AlignLeft | Qt::AlignVCenter, item.text.left(tab), color);
    if (tab >= 0)
        d.text(d.visual(rect), Qt::AlignRight | Qt::AlignVCenter,
               item.text.mid(tab + 1).replace(u'&', QStringLiteral("&&")), second);
}

QSize menuItemSize(const Subject& s, const QStyleOptionMenuItem& item, QSize contents)
{
    const kit::Tokens& t = s.tokens;
    const auto widthIn = [&](const QFont& font) {
        return QFontMetrics(font).size(Qt::TextShowMnemonic, item.text.section(u'\t', 0, 0)).width();
    };
    if (item.menuItemType == QStyleOptionMenuItem::Separator)
        return item.text.isEmpty() ? QSize(0, t.gap + 1)
                                   : QSize(widthIn(sectionFont(item)) + 3 * t.fieldPadding, t.rowHeight);
    if (item.menuItemType == QStyleOptionMenuItem::DefaultItem)
        contents.setWidth(widthIn(kit::font(kit::TextRole::Strong, item.font)));
    // The menu adds the width of the widest shortcut.
    const int width =
        2 * t.fieldPadding + checkColumnOf(item) + iconColumnOf(s, item) + contents.width() + shortcutGap;
    return {std::max(width, 4 * t.rowHeight), std::max(t.rowHeight, contents.height() + 4)};
}

void drawMenuScroller(const Drawing& d)
{
    d.painter.fillRect(d.option.rect.adjusted(4, 0, -4, 0), d.tokens.popup);
    d.glyph(d.is(QStyle::State_DownArrow) ? "chevron-down" : "chevron-up", d.option.rect, d.tokens.muted, 14);
}

void drawMenuTearOff(const Drawing& d)
{
    d.pill(centeredIn(d.option.rect, 32, 4), d.is(QStyle::State_Selected) ? d.tokens.accent : d.tokens.outline);
}

void drawMenuBarItem(const Drawing& d, const QStyleOptionMenuItem& item)
{
    const bool isCurrent = d.is(QStyle::State_Selected);
    const bool isOpen = isCurrent && d.is(QStyle::State_Sunken);
    d.wash(item.rect, isCurrent, isOpen, d.tokens.radius);
    if (isCurrent && !isOpen && d.widget && kit::hasFocusRing(*d.widget))
        d.focusRing(item.rect, d.tokens.radius);
    const QColor color = d.color(QPalette::WindowText);
    const int size = d.metric(QStyle::PM_SmallIconSize);
    if (item.icon.isNull())
        d.text(item.rect, Qt::AlignCenter, item.text, color);
    else
        d.icon(item.icon, centeredIn(item.rect, size, size), color);
}

} // namespace weft::detail::parts
