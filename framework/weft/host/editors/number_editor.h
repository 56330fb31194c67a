#pragma once

#include <weft/host/editors/editor.h>

namespace weft::detail {

/// An editor of a number that is typed, in the widget's locale, into `text`, an editor of a `QString`.
std::unique_ptr<Editor> createNumberEditor(HostElement& element, StateType type, std::unique_ptr<Editor> text);

} // namespace weft::detail
