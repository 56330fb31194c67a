#include "page.h"

#include <QApplication>
#include <QTime>

using namespace weft;
using namespace std::chrono_literals;

namespace {

Render Bridges()
{
    // A slider that plain Qt code owns.
    const auto slider = std::make_shared<QSlider>(Qt::Horizontal);
    slider->setValue(40);

    const Computed level = fromProperty<int>(slider.get(), "value");
    toProperty(slider.get(), "toolTip", [=] { return QString::number(level()); });
    const Computed smooth = animated(level, {.duration = 600ms});
    const Computed calm = debounced(level, 500ms);
    const Computed steady = throttled(level, 500ms);

    const Ref now{QTime::currentTime()};
    onInterval(1s, [=] { now.set(QTime::currentTime()); });
    const Ref moves{0};
    onSignal(qApp, &QApplication::focusChanged, [=] { moves.set(moves() + 1); });

    return [=] {
        return Form(
            wrap(slider.get()).label("Plain Qt"),
            SpinBox().bind(level).label("Its property"),
            ProgressBar().maximum(99).value(smooth).label("Animated"),
            ProgressBar().maximum(99).value(calm).label("Debounced"),
            ProgressBar().maximum(99).value(steady).label("Throttled"),
            Label(now().toString()).label("Timer"),
            Label(QString::number(moves())).label("Focus changes"));
    };
}

const bool added = gallery::addPage<Bridges>({
    .group = gallery::Group::Interop,
    .order = 11,
    .icon = "plug",
    .title = QT_TRANSLATE_NOOP("Pages", "Properties, signals, timers"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Qt's properties as state, and connections, timers and animations "
        "that end with the component."),
});

} // namespace
