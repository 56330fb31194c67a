#include <interruptions/activities.h>

#include <QTest>
#include <QWindow>

namespace weft::test::cross {
namespace {

/// Hands the event to the window, so that Qt itself finds the widget that has grabbed the mouse.
void useMouse(QWindow* window, QEvent::Type type, QPoint onScreen)
{
    if (!window)
        return;
    QMouseEvent event(type, window->mapFromGlobal(onScreen), onScreen,
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(window, &event);
    settle();
}

QPoint centreOf(const QWidget& widget)
{
    return widget.mapToGlobal(widget.rect().center());
}

auto slider(BindOptions options)
{
    return [=](Trial& trial, Address at) {
        // The owner's first value is in the middle.
        return named(Slider(Qt::Horizontal).minimum(-156).maximum(400).bind(trial.sheet.number(at), options), at);
    };
}

VNode sliderOfPart(Trial& trial, Address at)
{
    const SubRef<double> number = trial.sheet.item(at)[&Item::numbers].entry(at.column);
    return named(Slider(Qt::Horizontal).minimum(-156).maximum(400).bind(number), at);
}

Render chooses(Element<QPushButton> button, Computed<QString> text, Trial& /*trial*/)
{
    button.onClicked([=] { text.set("chosen"); });
    return [=] { return button; };
}

} // namespace

void dragSlider(Trial& trial)
{
    const QPointer window = trial.editor()->window()->windowHandle();
    const QPoint start = centreOf(*trial.editor());
    const QPoint far(2000, 0);
    useMouse(window, QEvent::MouseButtonPress, start);
    useMouse(window, QEvent::MouseMove, start - far); // Qt gives the move that leaves a popup to the popup.
    useMouse(window, QEvent::MouseMove, start - far);
    const bool goesOn = trial.interrupt(-156.0);
    if (!trial.model.isUndone) // The hand moves on, whatever has become of the slider.
        useMouse(window, QEvent::MouseMove, start + far);
    useMouse(window, QEvent::MouseButtonRelease, trial.model.isUndone ? start - far : start + far);
    if (goesOn)
        trial.finish(400.0);
}

void hold(Trial& trial, QWidget& target)
{
    const QPointer button = &target;
    const QPointer window = button->window()->windowHandle();
    useMouse(window, QEvent::MouseButtonPress, centreOf(*button));
    const bool goesOn = trial.interrupt();
    useMouse(window, QEvent::MouseButtonRelease, button ? centreOf(*button) : QPoint());
    if (goesOn)
        trial.finish("chosen");
}

QList<Activity> draggingActivities()
{
    using enum Activity::Trait;
    return {
        {"slider-drag", Numeric, slider({}), dragSlider},
        {"lazy-slider-drag", Numeric, slider({.lazy = true}), dragSlider},
        {"drag-of-a-part", Numeric | Unrecorded, sliderOfPart, dragSlider},
        {"held-button", 0, command(chooses), [](Trial& trial) { hold(trial, *trial.editor()); }},
    };
}

} // namespace weft::test::cross
