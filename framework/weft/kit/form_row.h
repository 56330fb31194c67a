#pragma once

#include <weft/app/form_state.h>
#include <weft/kit/export.h>

#include <optional>

namespace weft::kit {

/// Options of a `FormRow`.
struct FormRowOptions {
    Text hint = {};       ///< Stands under the editor while there is no message.
    QString message = {}; ///< What is wrong, for an editor that has no field. It goes before the field's own.
    /// By default, the field that the editor is bound to.
    std::optional<FieldStatus> field = {};

    bool operator==(const FormRowOptions&) const = default;
};

/// `editor`, which is one widget, between its label and a line for its hint or the message of its field. In a
/// `Form`, the label goes to the form's column of labels.
WEFT_KIT_EXPORT Component FormRow(const Text& label, const VNode& editor, const FormRowOptions& options = {});

} // namespace weft::kit
