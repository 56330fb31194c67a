#pragma once

#include <weft/app/form_state.h>
#include <weft/widgets/layouts.h>

#include <optional>

namespace weft::detail {

/// What a frame around the editor of a field does, whatever it looks like: it passes its focus and its label on to
/// the editor, touches the field when the user leaves, and tells a screen reader what is wrong. Made in a setup.
class WEFT_EXPORT FieldFrame {
public:
    /// While `given` has no field, that of the editor's binding is taken, if any.
    explicit FieldFrame(Function<std::optional<FieldStatus>()> given);

    /// That of the field, once it is touched. Subscribes.
    QString message() const { return m_message(); }
    /// The text of a label outside whose buddy is the frame, as in a `Form`. Subscribes.
    QString caption() const { return m_caption(); }
    const WidgetRef<>& editorWidget() const noexcept { return m_editor; }

    /// `view`, which is one widget, as the editor. A screen reader gets `description` with it.
    Component editor(const VNode& view, const QString& description) const;
    /// The frame: a column of `children`.
    Element<ColumnPanel> column(const VNode& children) const;

private:
    WidgetRef<> m_frame;
    WidgetRef<> m_editor;
    Ref<QString> m_caption;
    Ref<Pin<Shared>> m_boundField;
    Computed<Pin<Shared>> m_field;
    Computed<QString> m_message;
};

/// A label for a message, which wraps and makes the window grow for that.
WEFT_EXPORT Component messageLine(const Text& text);

} // namespace weft::detail
