#include <weft/kit/style/parts.h>

#include <QApplication>
#include <QHeaderView>
#include <QListView>
#include <QTreeView>

namespace weft::detail::parts {
namespace {

constexpr int sortArrowWidth = 16;

bool isCalendar(const Drawing& d)
{
    return d.widget && d.widget->objectName() == u"qt_calendar_calendarview";
}

/// Marks a row, of which `rect` may be only one cell or the indentation.
void markRow(const Drawing& d, const QColor& fill)
{
    const QRect rect = d.option.rect;
    const auto* tree = qobject_cast<const QTreeView*>(d.widget);
    if (tree && tree->selectionBehavior() == QAbstractItemView::SelectRows) {
        const QRect columns(-tree->header()->offset(), rect.y(), tree->header()->length(), rect.height());
        const QRect row = QStyle::visualRect(tree->layoutDirection(), tree->viewport()->rect(), columns);
        d.painter.save();
        d.painter.setClipRect(rect, Qt::IntersectClip);
        d.box(row.united(rect), fill, {}, d.tokens.smallRadius);
        d.painter.restore();
    } else if (qobject_cast<const QListView*>(d.widget)) {
        d.box(rect, fill, {}, d.tokens.smallRadius);
    } else if (isCalendar(d)) {
        d.box(rect.adjusted(1, 1, -1, -1), fill, {}, d.tokens.radius);
    } else {
        d.painter.fillRect(rect, fill);
    }
}

bool isHoveredItem(const Drawing& d)
{
    const auto* view = qobject_cast<const QAbstractItemView*>(d.widget);
    return d.is(QStyle::State_MouseOver) && d.is(QStyle::State_Enabled)
        && !(view && view->selectionMode() == QAbstractItemView::NoSelection);
}

QColor selectionColor(const Drawing& d)
{
    if (!d.is(QStyle::State_Enabled))
        return d.color(QPalette::Highlight);
    return d.option.palette.color(d.is(QStyle::State_Active) ? QPalette::Active : QPalette::Inactive,
                                  QPalette::Highlight);
}

bool hasSortArrow(const QStyleOptionHeader& header)
{
    return header.sortIndicator != QStyleOptionHeader::None && header.orientation == Qt::Horizontal;
}

} // namespace

void drawItemPanel(const Drawing& d, const QStyleOptionViewItem& item)
{
    if (item.backgroundBrush.style() != Qt::NoBrush) {
        const QPoint origin = d.painter.brushOrigin();
        d.painter.setBrushOrigin(item.rect.topLeft());
        d.painter.fillRect(item.rect, item.backgroundBrush);
        d.painter.setBrushOrigin(origin);
    }
    if (d.is(QStyle::State_Selected))
        markRow(d, selectionColor(d));
    else if (isHoveredItem(d))
        markRow(d, d.tokens.hover);
}

void drawItemRow(const Drawing& d, const QStyleOptionViewItem& item)
{
    if (item.features.testFlag(QStyleOptionViewItem::Alternate))
        d.painter.fillRect(item.rect, d.color(QPalette::AlternateBase));
    const auto* tree = qobject_cast<const QTreeView*>(d.widget);
    if (d.is(QStyle::State_Selected)) {
        if (!qobject_cast<const QListView*>(d.widget))
            markRow(d, selectionColor(d));
        return;
    }
    if (!tree || !isHoveredItem(d))
        return;
    // A tree asks for this under each cell too, but those have their own panel. The indentation has none.
    const QPoint middle = item.rect.center();
    const QModelIndex index = tree->indexAt(middle);
    if (index.isValid() && !tree->visualRect(index).contains(middle))
        markRow(d, d.tokens.hover);
}

void drawItemFocus(const Drawing& d)
{
    const auto* focus = qstyleoption_cast<const QStyleOptionFocusRect*>(&d.option);
    const bool isSelected =
        d.is(QStyle::State_Selected) || (focus && focus->backgroundColor == d.color(QPalette::Highlight));
    const int radius = isCalendar(d) ? d.tokens.largeRadius : d.inherits("QTableView") ? 0 : d.tokens.smallRadius;
    if (d.widget->window()->windowType() == Qt::Popup && !d.inherits("QTableView"))
        return; // There the selection is the focus.
    if (isSelected)
        d.box(d.option.rect - (QMargins() + (isCalendar(d) ? 3 : 2)), {}, d.color(QPalette::HighlightedText),
              radius / 2);
    else
        d.focusRing(d.option.rect, radius);
}

QRect itemPart(const QStyleOptionViewItem& item, QStyle::SubElement part, QRect rect)
{
    if (part == QStyle::SE_ItemViewItemFocusRect)
        return item.rect;
    if (item.decorationPosition != QStyleOptionViewItem::Left || !rect.isValid())
        return rect;
    // Each part has the item's padding on both sides, which is too much between two of them.
    const int forward = item.direction == Qt::RightToLeft ? -1 : 1;
    int pull = item.features.testFlag(QStyleOptionViewItem::HasCheckIndicator) ? 8 : 0;
    if (part == QStyle::SE_ItemViewItemCheckIndicator)
        return rect.translated(-2 * forward, 0);
    if (part == QStyle::SE_ItemViewItemDecoration)
        return rect.translated(-pull * forward, 0);
    pull += item.features.testFlag(QStyleOptionViewItem::HasDecoration) ? 2 * itemPadding - iconGap : 0;
    return forward > 0 ? rect.adjusted(-pull, 0, 0, 0) : rect.adjusted(0, 0, pull, 0);
}

void drawBranch(const Drawing& d)
{
    if (!d.is(QStyle::State_Children))
        return;
    const QColor color = d.is(QStyle::State_Selected) ? d.color(QPalette::HighlightedText) : d.ink(d.tokens.muted);
    d.glyph(d.is(QStyle::State_Open) ? "chevron-down" : "chevron-forward",
            d.option.rect.translated(d.isRightToLeft() ? -2 : 2, 0), color, 14);
}

void drawDropIndicator(const Drawing& d)
{
    const QRect rect = d.option.rect;
    if (rect.height() <= 1)
        d.pill(QRect(rect.x(), rect.y() - 1, rect.width(), 2), d.tokens.accent);
    else if (rect.width() <= 1)
        d.pill(QRect(rect.x() - 1, rect.y(), 2, rect.height()), d.tokens.accent);
    else
        d.box(rect, {}, d.tokens.accent, d.tokens.smallRadius, 2);
}

void drawHeaderGround(const Drawing& d)
{
    d.painter.fillRect(d.option.rect, d.option.palette.base());
    const Qt::Edge inner = d.isRightToLeft() ? Qt::LeftEdge : Qt::RightEdge;
    d.edge(d.option.rect, d.is(QStyle::State_Horizontal) ? Qt::BottomEdge : inner, d.tokens.border);
    if (d.isRightToLeft() && d.is(QStyle::State_Horizontal) && d.option.rect.width() > 1)
        d.edge(d.option.rect, Qt::RightEdge, d.tokens.border); // See drawHeaderSection.
}

void drawHeaderSection(const Drawing& d, const QStyleOptionHeader& header)
{
    const kit::Tokens& t = d.tokens;
    const QRect rect = header.rect;
    // A model's background for the section arrives as the colour of a button.
    const bool isColored = d.widget && header.palette.button() != d.widget->palette().button();
    d.painter.fillRect(rect, isColored ? header.palette.button() : header.palette.base());
    // Sunken is a press, or a row or column that is wholly selected.
    if (d.is(QStyle::State_Enabled) && (d.is(QStyle::State_Sunken) || d.is(QStyle::State_MouseOver)))
        d.painter.fillRect(rect, d.is(QStyle::State_Sunken) ? t.pressed : t.hover);

    const Qt::Edge trailing = d.isRightToLeft() ? Qt::LeftEdge : Qt::RightEdge;
    d.edge(rect, Qt::BottomEdge, t.border);
    const auto* view = qobject_cast<const QHeaderView*>(d.widget);
    if (header.orientation == Qt::Vertical || !view) {
        d.edge(rect, trailing, t.border);
        return;
    }
    // Right to left, a header shifts its sections by a pixel, so the grid's line is at the right there too.
    const bool endsAtFrame = rect.right() >= view->viewport()->width() - 1;
    const int inset = view->parentWidget() && view->parentWidget()->inherits("QTableView") ? 0 : rect.height() / 5;
    if (!endsAtFrame)
        d.edge(rect.adjusted(0, inset, 0, -inset), Qt::RightEdge, t.border);
}

QStyleOptionHeaderV2 headerLabel(const Subject& s, const QStyleOptionHeader& header)
{
    QStyleOptionHeaderV2 label;
    if (const auto* whole = qstyleoption_cast<const QStyleOptionHeaderV2*>(&header))
        label = *whole;
    else
        static_cast<QStyleOptionHeader&>(label) = header;
    if (!(label.textAlignment & Qt::AlignVertical_Mask))
        label.textAlignment |= Qt::AlignVCenter;
    // A section of the selection is told by its colour, and not by bold letters that change its width.
    label.state &= ~QStyle::State_On;
    const bool isThemed = label.palette.buttonText() == QApplication::palette().buttonText()
                       && label.palette.button() == QApplication::palette().button();
    if (isThemed && s.is(QStyle::State_Enabled) && !s.is(QStyle::State_On) && !hasSortArrow(header))
        label.palette.setColor(QPalette::ButtonText, kit::withContrast(s.tokens.muted, s.tokens.field));
    return label;
}

void drawSortArrow(const Drawing& d, const QStyleOptionHeader& header)
{
    // Qt calls ascending order "down".
    if (header.sortIndicator != QStyleOptionHeader::None)
        d.glyph(header.sortIndicator == QStyleOptionHeader::SortDown ? "chevron-up" : "chevron-down", header.rect,
                d.ink(d.tokens.muted), 12);
}

QRect headerPart(const Subject& s, const QStyleOptionHeader& header, QStyle::SubElement part)
{
    const QRect rect = header.rect;
    if (part == QStyle::SE_HeaderArrow)
        return s.visual({rect.right() - sortArrowWidth - 2, rect.y(), sortArrowWidth, rect.height()});
    return s.visual(rect.adjusted(itemPadding, 0, hasSortArrow(header) ? -sortArrowWidth - 2 : -itemPadding, -1));
}

} // namespace weft::detail::parts
