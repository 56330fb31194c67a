#pragma once

#include <weft/reactive/introspection/shape.h>

// Puts values of any `Shape` into words.

namespace weft::detail {

/// The type's name, without anonymous namespaces.
QString typeName(const Shape& shape);
QString memberName(const Shape::Member& member);
/// Whether `shape` is a use of Weft's template `name`, such as "Ref".
bool isWeftTemplate(const Shape& shape, QStringView name);

/// Calls `visitor(shape, address)` for each part of `object`, until it returns false.
template <class F>
void visitParts(const Shape& shape, const void* object, F visitor)
{
    struct Adaptor final : Shape::Visitor {
        explicit Adaptor(F& callable) : function(callable) {}
        bool part(const Shape& inner, const void* address) override { return function(inner, address); }
        F& function;
    } adaptor(visitor);
    if (shape.visit)
        shape.visit(object, adaptor);
}

/// A summary on one short line.
WEFT_DEVTOOLS_EXPORT QString valueText(const Shape& shape, const void* object);

/// Whether a value of `shape` can be typed in: a truth value, a number, an enumerator or a string.
bool isTypable(const Shape& shape, const void* object);
/// The whole value, as the user would type it.
QString editableText(const Shape& shape, const void* object);
/// The value that `text` stands for, in the type of `like`. Invalid if it stands for none.
WEFT_DEVTOOLS_EXPORT QVariant parseValue(const QString& text, const QVariant& like, const Shape& shape);

} // namespace weft::detail
