#include "timer.h"

#include <QElapsedTimer>

using namespace weft;
using namespace std::chrono_literals;

namespace timer {
namespace {

QString seconds(int milliseconds)
{
    return QLocale().toString(milliseconds / 1000.0, 'f', 1) + " s";
}

} // namespace

Render Timer()
{
    const Ref elapsed{0}; // Both are milliseconds.
    const Ref duration{15'000};
    const Computed isRunning{[=] { return elapsed() < duration(); }};

    // There is a Qt timer only while time is left. Its ticks come late, so each one measures.
    watchEffect([=] {
        if (!isRunning())
            return;
        QElapsedTimer clock;
        clock.start();
        const WatchHandle ticks = onInterval(30ms, [=]() mutable {
            const qint64 room = std::max(duration() - elapsed(), 0);
            elapsed.set(elapsed() + static_cast<int>(std::min(clock.restart(), room)));
        });
        onCleanup([=] { ticks.stop(); });
    });

    // All that changes is a live prop, so this renders once.
    return [=] {
        const auto filled = [=] { return isRunning() ? 1000 * elapsed() / duration() : 1000; };
        const auto reading = [](const Ref<int>& time) {
            return Label([=] { return seconds(time()); })
                .minimumWidth(48)
                .alignment(Qt::AlignRight | Qt::AlignVCenter);
        };
        return Column(Grid("Elapsed", ProgressBar().range(0, 1000).value(filled).textVisible(false),
                           reading(elapsed).objectName("elapsed"), "Duration",
                           Slider(Qt::Horizontal)
                               .range(0, 30'000)
                               .singleStep(100)
                               .pageStep(5000)
                               .bind(duration)
                               .accessibleName("Duration"),
                           reading(duration))
                          .columns(3),
                      Spacer(), Button(mnemonic("&Reset")).onClicked([=] { elapsed.set(0); }));
    };
}

} // namespace timer
