#include <weft/app/field_state.h>

#include <weft/app/theme.h>
#include <weft/component/component.h>
#include <weft/reactive/watch.h>
#include <weft/widgets/label.h>
#include <weft/widgets/layouts.h>

#include <QApplication>

namespace weft {
namespace {

struct ValidatedProps {
    FieldStatus field;
    VNode editor;
    bool operator==(const ValidatedProps&) const = default;
};

/// What is set on a component falls through, whatever kind of node the editor is.
Render FieldEditor(Props<ValidatedProps> props)
{
    return [=] { return props->editor; };
}

QFont messageFont()
{
    QFont font;
    if (const double size = QApplication::font().pointSizeF(); size > 0)
        font.setPointSizeF(size * 0.9);
    return font;
}

Render ValidatedField(Props<ValidatedProps> props)
{
    const WidgetRef<> frame;
    const WidgetRef<> editor;
    const Computed message([=] { return props->field.message(); });
    // The label of a form's row gives the focus to the frame.
    watchEffect(
        [=] {
            if (frame() && editor()) {
                frame->setFocusPolicy(editor->focusPolicy());
                frame->setFocusProxy(editor());
            }
        },
        {.flush = Flush::Post});

    const auto leave = [=](QFocusEvent& event) {
        if (event.reason() != Qt::PopupFocusReason && event.reason() != Qt::ActiveWindowFocusReason)
            props->field.touch();
    };
    return [=] {
        const bool isInvalid = !message().isEmpty();
        Component input = h<FieldEditor>(props())
                              .ref(editor)
                              .ref(detail::FieldState::of(props->field).editor)
                              .property("invalid", QVariant(isInvalid))
                              .onFocusOut(leave);
        if (isInvalid)
            input.accessibleDescription(message());
        // The line is there even while it is empty. If it came on leaving a field, it would push away the
        // button that the user is pressing.
        return Column(input, Label(isInvalid ? message() : QStringLiteral(" "))
                                 .objectName(QStringLiteral("message"))
                                 .font(messageFont())
                                 .palette(textPalette(theme().error()))
                                 .wordWrap(true))
            .spacing(1)
            .margins(0)
            .ref(frame);
    };
}

} // namespace

Component Validated(const FieldStatus& field, const VNode& editor)
{
    return Component(detail::describeComponent<ValidatedField>({field, editor}));
}

} // namespace weft
