#include "page.h"

using namespace weft;

namespace {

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
    .icon = "calendar3",
    .title = QT_TRANSLATE_NOOP("Pages", "Dates and times"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The departure's range follows the arrival."),
});

} // namespace
