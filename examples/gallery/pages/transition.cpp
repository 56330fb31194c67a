#include "page.h"

#include <QPropertyAnimation>

using namespace weft;
using namespace std::chrono_literals;

namespace {

// A custom effect is any animation from absent to present.
std::unique_ptr<QAbstractAnimation> bounce(QWidget& widget)
{
    auto animation = std::make_unique<QPropertyAnimation>(&widget, "indent");
    animation->setKeyValues({{0, 250}, {1, 12}});
    animation->setEasingCurve(QEasingCurve::OutBounce);
    animation->setDuration(700);
    return animation;
}

Element<QLabel> card(const QString& text)
{
    return Label(text)
        .indent(12)
        .minimumHeight(44)
        .use(kit::background(kit::tokens().accent))
        .use(kit::textColor(kit::tokens().onAccent));
}

Render Transitions()
{
    const Ref isShown{true};
    const Ref step{1};
    const Computed isAnimated{animationsEnabled, setAnimationsEnabled};
    const TransitionTiming timing{.duration = 500ms};
    const auto slide = TransitionEffect::slide(Qt::LeftEdge, timing);
    const auto collapse = TransitionEffect::collapse(Qt::Vertical, timing);

    return [=] {
        return Column(
            Row(CheckBox("Shown").bind(isShown),
                CheckBox("Animations").bind(isAnimated), Spacer(),
                Button("Next step").onClicked([=] { step.set(step() + 1); })),
            Transition(
                card(QString("Out, then in: step %1").arg(step())).key(step()),
                {.mode = TransitionMode::OutIn}),
            card("Fade").visible(isShown, TransitionEffect::fade(timing)),
            card("Slide in, collapse out")
                .visible(isShown, slide.leavingBy(collapse)),
            card("Collapse").visible(isShown, collapse),
            card("Custom").visible(isShown, bounce),
            Spacer());
    };
}

const bool added = gallery::addPage<Transitions>({
    .group = gallery::Group::BuiltIns,
    .order = 8,
    .icon = "stars",
    .title = QT_TRANSLATE_NOOP("Pages", "Transition"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Widgets enter and leave. Click twice quickly, and they turn "
        "round where they are."),
});

} // namespace
