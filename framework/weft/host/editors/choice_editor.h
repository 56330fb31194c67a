#pragma once

#include <weft/host/editors/editor.h>

namespace weft::detail {

/// The editor of a combo box or a list widget. The state is the value of the current item if the items
/// have values; else a number or an enumerator is its row, a string its text, and anything else its data.
std::unique_ptr<Editor> createChoiceEditor(HostElement& element, StateType type);

} // namespace weft::detail
