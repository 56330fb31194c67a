#include "page.h"

#include <QTextCharFormat>

using namespace weft;

namespace {

// Qt's own red is hard to read in a dark theme.
void paintWeekends(QCalendarWidget& calendar, const QColor& color)
{
    QTextCharFormat format;
    format.setForeground(color);
    calendar.setWeekdayTextFormat(Qt::Saturday, format);
    calendar.setWeekdayTextFormat(Qt::Sunday, format);
}

const Directive<QCalendarWidget, QColor> themedWeekends{
    .mounted = paintWeekends,
    .updated = paintWeekends,
};

Render Dates()
{
    const Ref arrival{QDate::currentDate()};
    const Ref departure{arrival().addDays(3)};
    const Ref time{QTime(15, 0)};

    watch(arrival, [=](QDate day) {
        departure.set(std::max(departure(), day.addDays(1)));
    });

    return [=] {
        const qint64 nights = arrival().daysTo(departure());
        return Column(
            CalendarWidget()
                .sizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed)
                .use(themedWeekends(theme().error()))
                .bind(arrival),
            Form(
                DateEdit().label("Arrival").calendarPopup(true).bind(arrival),
                TimeEdit().label("At").bind(time),
                DateEdit()
                    .label("Departure")
                    .calendarPopup(true)
                    .minimumDate(arrival().addDays(1))
                    .bind(departure),
                Label(QString::number(nights)).label("Nights")));
    };
}

const bool added = gallery::addPage<Dates>({
    .group = gallery::Group::Widgets,
    .order = 4,
    .title = QT_TRANSLATE_NOOP("Pages", "Dates and times"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The departure's range follows the arrival."),
});

} // namespace
