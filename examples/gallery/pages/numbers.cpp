#include "page.h"

using namespace weft;

namespace {

Render Numbers()
{
    const Ref level{40};
    const Computed share{
        [=] { return level() / 100.0; },
        [=](double typed) { level.set(qRound(typed * 100)); }};

    // Nothing here is read by the render, so it runs only once.
    return [=] {
        return Form(
            SpinBox().label("Spin box").range(0, 100).suffix(" %").bind(level),
            DoubleSpinBox()
                .label("As a share")
                .range(0, 1)
                .singleStep(0.05)
                .bind(share),
            LineEdit().label("As text").intValidator(0, 100).bind(level),
            Slider(Qt::Horizontal).label("Slider").range(0, 100).bind(level),
            Slider(Qt::Horizontal)
                .label("On release")
                .range(0, 100)
                .bind(level, {.lazy = true}),
            ProgressBar().label("Progress").value(level),
            Row(
                Dial().range(0, 100).notchesVisible(true).bind(level),
                LCDNumber()
                    .digitCount(3)
                    .segmentStyle(QLCDNumber::Flat)
                    .intValue(level)));
    };
}

const bool added = gallery::addPage<Numbers>({
    .group = gallery::Group::Widgets,
    .order = 3,
    .icon = "sliders",
    .title = QT_TRANSLATE_NOOP("Pages", "Numbers"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Spin boxes, sliders and displays, all on one Ref."),
});

} // namespace
