#include <weft/app/field_frame.h>

#include <weft/app/theme.h>
#include <weft/component/component.h>
#include <weft/widgets/label.h>

#include <QApplication>

namespace weft {
namespace {

struct ValidatedProps {
    FieldStatus field;
    VNode editor;
    bool operator==(const ValidatedProps&) const = default;
};

QFont messageFont()
{
    QFont font;
    if (const double size = QApplication::font().pointSizeF(); size > 0)
        font.setPointSizeF(size * 0.9);
    return font;
}

Render ValidatedField(Props<ValidatedProps> props)
{
    const detail::FieldFrame frame([=] { return std::optional(props->field); });
    return [=] {
        const QString message = frame.message();
        // Qt tells a screen reader of a widget's label only if the two are siblings.
        const VNode name = frame.caption().isEmpty()
                             ? VNode()
                             : VNode(Label(frame.caption()).buddy(frame.editorWidget()).visible(false));
        const VNode line = detail::messageLine(message).font(messageFont()).palette(textPalette(theme().error()));
        return frame.column(Fragment(frame.editor(props->editor, message), line, name)).spacing(1);
    };
}

} // namespace

Component Validated(const FieldStatus& field, const VNode& editor)
{
    return Component(detail::describeComponent<ValidatedField>({field, editor}));
}

} // namespace weft
