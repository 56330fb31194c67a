#pragma once

#include <weft/host/container.h>

namespace weft::detail {

/// The container for one of Qt's classes, or for a subclass. Null if `object` holds no children.
std::unique_ptr<Container> createDefaultContainer(QObject& object);

} // namespace weft::detail
