#pragma once

#include <string_view>

class QObject;

namespace weft::detail {

/// Does what Qt leaves undone after a write of the property `name`.
void catchUp(QObject& object, std::string_view name);

} // namespace weft::detail
