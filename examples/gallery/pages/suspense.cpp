#include "page.h"

#include <weft/task.h>

using namespace weft;
using namespace std::chrono_literals;

namespace {

// Stands in for a request to a server.
Task<QString> fetch(QString answer, std::chrono::milliseconds duration)
{
    co_await delay(duration);
    co_return answer;
}

struct CityProps {
    QString city;
    bool operator==(const CityProps&) const = default;
};

Render Forecast(Props<CityProps> props)
{
    const Resource text = resource([=] {
        return fetch(QString("Tomorrow: %1 °C").arg(props->city.size() * 3), 2s);
    });
    suspendUntil(text);
    return [=] { return Label(text()); };
}

Render City(Props<CityProps> props)
{
    const Resource name = resource([=] { return fetch(props->city, 200ms); });
    suspendUntil(name);
    return [=] {
        // The inner Suspense waits by itself.
        return GroupBox(name(),
            Suspense(h<Forecast>({props->city}), "Asking for the forecast…"));
    };
}

Render Weather()
{
    const Ref city{"Oslo"};
    const Ref isPending{false};

    return [=] {
        return Column(
            ComboBox().items({"Oslo", "Lisbon", "Singapore"}).bind(city),
            Suspense(h<City>({city()}).key(city()), kit::Skeleton().lines(3),
                {.onPending = [=] { isPending.set(true); },
                    .onResolved = [=] { isPending.set(false); }}),
            kit::Spinner().visible(isPending),
            Spacer());
    };
}

const bool added = gallery::addPage<Weather>({
    .group = gallery::Group::BuiltIns,
    .order = 5,
    .icon = "clock-history",
    .title = QT_TRANSLATE_NOOP("Pages", "Suspense"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The old city stays until the new one is ready, and its slow "
        "forecast has a fallback of its own."),
});

} // namespace
