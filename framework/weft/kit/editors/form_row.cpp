#include <weft/kit/form_row.h>

#include <weft/app/field_frame.h>
#include <weft/component/component.h>
#include <weft/kit/style.h>
#include <weft/kit/text.h>
#include <weft/vdom/control_flow.h>

namespace weft::kit {
namespace {

struct FormRowProps {
    Text label;
    VNode editor;
    FormRowOptions options;
    bool operator==(const FormRowProps&) const = default;
};

Render LabelledField(Props<FormRowProps> props)
{
    const detail::FieldFrame frame([=] { return props->options.field; });
    return [=] {
        const FormRowOptions& options = props->options;
        const QString message = options.message.isEmpty() ? frame.message() : options.message;
        const QString hint = detail::encode(options.hint, detail::TextSyntax::None);
        Component editor = frame.editor(props->editor, (message + u' ' + hint).trimmed());
        if (!options.message.isEmpty())
            editor.property("invalid", QVariant(true));

        // A form shows the label in its own column. This one then stays, hidden, since Qt tells a screen reader of
        // a widget's label only if the two are siblings.
        const bool hasLabel = !props->label.string().isEmpty();
        const bool isLabelledOutside = !frame.caption().isEmpty();
        const VNode label = when(hasLabel || isLabelledOutside, [&] {
            return Label(isLabelledOutside ? Text(frame.caption()) : props->label)
                .buddy(frame.editorWidget())
                .visible(!isLabelledOutside);
        });
        const VNode line = detail::messageLine(message.isEmpty() ? options.hint : Text(message))
                               .use(textRole(TextRole::Caption))
                               .use(textStatus(message.isEmpty() ? Status::Neutral : Status::Error));
        // The style sets a form's labels level with the text of a field, and a check box is less high than that.
        const QWidget* widget = isLabelledOutside && isStyleInUse() ? frame.editorWidget()() : nullptr;
        const int drop = widget ? std::max(tokens().controlHeight - widget->sizeHint().height(), 0) / 2 : 0;
        auto row = frame.column(Fragment(label, editor, line))
                       .spacing(space(1))
                       .margins({0, drop, 0, space(1)})
                       .sizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        return hasLabel ? row.label(props->label) : row;
    };
}

} // namespace

Component FormRow(const Text& label, const VNode& editor, const FormRowOptions& options)
{
    return h<LabelledField>({label, editor, options});
}

} // namespace weft::kit
