#include "flight_booker.h"

#include <weft/kit.h>

#include <QDate>

using namespace weft;

namespace flight_booker {
namespace {

enum class Trip { OneWay, Return };

constexpr QStringView dateFormat = u"yyyy-MM-dd";

QDate dateOf(const QString& text)
{
    return QDate::fromString(text.trimmed(), dateFormat);
}

QString checkDate(const QString& text)
{
    return dateOf(text).isValid() ? "" : "Write a date like 2030-12-31.";
}

} // namespace

Render Booker()
{
    const QString today = QDate::currentDate().toString(dateFormat);
    const FormState form;
    const Ref trip{Trip::OneWay};
    const auto departure = form.field(today).rule(checkDate);
    const auto comeback = form.field(today).rule([=](const QString& text) -> QString {
        if (trip() == Trip::OneWay)
            return {};
        const bool isEarly = dateOf(text).isValid() && dateOf(text) < dateOf(departure());
        return isEarly ? "The return is before the departure." : checkDate(text);
    });
    // The button is disabled while anything is wrong, so the reason has to show at once.
    departure.touch();
    comeback.touch();

    const auto book = [=] {
        const QString text = trip() == Trip::OneWay
                               ? QString("You have booked a one-way flight on %1.").arg(departure().trimmed())
                               : QString("You have booked a flight on %1, and its return on %2.")
                                     .arg(departure().trimmed(), comeback().trimmed());
        showMessage({.title = "Booked", .text = text, .icon = QMessageBox::Information});
    };

    return [=] {
        return Column(kit::SegmentedControl()
                          .items<Trip>({{Trip::OneWay, "One-way flight"}, {Trip::Return, "Return flight"}})
                          .bind(trip)
                          .objectName("trip")
                          .sizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed)
                          .accessibleName("Kind of flight"),
                      kit::FormRow(mnemonic("&Departure"), LineEdit().bind(departure).objectName("departure"))
                          .margins({0, kit::space(2), 0, 0}),
                      kit::FormRow(mnemonic("&Return"), LineEdit().bind(comeback).objectName("return"))
                          .enabled(trip() == Trip::Return),
                      Spacer(), kit::PrimaryButton(mnemonic("&Book")).enabled(form.isValid()).onClicked(book));
    };
}

} // namespace flight_booker
