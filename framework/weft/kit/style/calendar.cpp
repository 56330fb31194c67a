#include <weft/kit/style/parts.h>

#include <QAbstractItemDelegate>
#include <QCalendarWidget>
#include <QPointer>
#include <QTableView>
#include <QTextCharFormat>

#include <algorithm>
#include <array>

namespace weft::detail::parts {
namespace {

constexpr std::array weekend{Qt::Saturday, Qt::Sunday};

/// A calendar's own delegate does not ask the style how to mark a day. This one does that, and leaves it the rest.
class DayDelegate final : public QAbstractItemDelegate {
public:
    explicit DayDelegate(QTableView& view) : QAbstractItemDelegate(&view), original(view.itemDelegate()) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (!original)
            return;
        QStyleOptionViewItem day = option;
        const auto* view = static_cast<const QWidget*>(parent());
        const kit::Tokens tokens = kit::tokens(*view);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const bool isHovered =
            option.state.testFlag(QStyle::State_MouseOver) && index.flags().testFlag(Qt::ItemIsSelectable);
        const QRect pad = option.rect.adjusted(1, 1, -1, -1);
        const double radius = tokens.radius;
        if (isSelected) {
            kit::drawBox(*painter, pad, {.fill = option.palette.highlight().color(), .radius = radius});
            day.palette.setColor(QPalette::Highlight, Qt::transparent);
            day.showDecorationSelected = true; // Or it would paint the day's own ground over the mark.
        }
        day.state &= ~QStyle::State_HasFocus;
        original->paint(painter, day, index);
        if (isHovered && !isSelected)
            kit::drawBox(*painter, pad, {.fill = tokens.hover, .radius = radius});
        if (option.state.testFlag(QStyle::State_HasFocus) && kit::hasFocusRing(*view)) {
            const QColor ring = isSelected ? option.palette.highlightedText().color() : tokens.focusRing;
            kit::drawBox(*painter, pad.adjusted(2, 2, -2, -2), {.border = ring, .radius = radius - 2});
        }
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return original ? original->sizeHint(option, index) : QSize();
    }

    QPointer<QAbstractItemDelegate> original;
};

} // namespace

bool hasRedWeekends(const QCalendarWidget& calendar)
{
    return std::ranges::all_of(
        weekend, [&](Qt::DayOfWeek day) { return calendar.weekdayTextFormat(day).foreground() == Qt::red; });
}

void colorWeekends(QCalendarWidget& calendar, bool isRed)
{
    for (const Qt::DayOfWeek day : weekend) {
        QTextCharFormat format = calendar.weekdayTextFormat(day);
        if (!isRed)
            format.clearForeground();
        else if (!format.hasProperty(QTextFormat::ForegroundBrush))
            format.setForeground(Qt::red);
        calendar.setWeekdayTextFormat(day, format);
    }
}

void roundDays(QTableView& days, bool isRound)
{
    auto* ours = dynamic_cast<DayDelegate*>(days.itemDelegate());
    if (isRound && !ours) {
        days.setItemDelegate(new DayDelegate(days));
    } else if (!isRound && ours) {
        days.setItemDelegate(ours->original);
        delete ours;
    }
}

} // namespace weft::detail::parts
