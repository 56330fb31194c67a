#pragma once

#include <weft/host/traits/class_traits.h>

#include <typeinfo>

namespace weft::detail {

struct QtClass {
    const QMetaObject* metaObject;
    const std::type_info* type;
    ClassTraits traits;
};

/// The table.
std::vector<QtClass> qtClasses();

} // namespace weft::detail
