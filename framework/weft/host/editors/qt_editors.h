#pragma once

#include <weft/host/editors/value_editor.h>

// The editors of the table that have no one property to go through. Each is an `EditorFactory`.

namespace weft::detail {

/// A `Text` in a rich-text editor, which keeps the format that the state has.
std::unique_ptr<Editor> createRichTextEditor(HostElement& element, StateType type);
std::unique_ptr<Editor> createCheckStateEditor(HostElement& element, StateType type);
/// The id of the checked button of a group.
std::unique_ptr<Editor> createGroupEditor(HostElement& element, StateType type);

} // namespace weft::detail
