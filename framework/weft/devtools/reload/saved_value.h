#pragma once

#include <weft/reactive/introspection/shape.h>

namespace weft::detail {

/// A copy of a value that is made of Qt's types alone, so that it does not depend on the code that it came from.
class WEFT_DEVTOOLS_EXPORT SavedValue {
public:
    SavedValue(const Shape& shape, const void* object);

    /// Why this cannot become a value of `shape`, or nothing if it can.
    QString obstacleTo(const Shape& shape) const;
    /// Writes the value into `object`, which is new. There must be no obstacle.
    void restore(const Shape& shape, void* object) const;

private:
    bool save(const Shape& shape, const void* object, int depth);
    void restore(const Shape& shape, const void* object, qsizetype& next) const;

    QString m_typeName;
    QString m_definition; // The names and types of all fields and enumerators, at any depth.
    QString m_obstacle;
    QVariantList m_parts; // Depth first. A container is its size and then its items.
};

} // namespace weft::detail
