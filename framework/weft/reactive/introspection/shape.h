#pragma once

#include <weft/base/function.h>

#include <QVariant>

#include <vector>

namespace weft::detail {

class PartHandle;
class Source;

/// Describes a type at run time, so that the tools can show, edit and carry over its values.
struct Shape {
    enum class Kind {
        Opaque,   ///< Cannot be looked into. `read`, if set, gives a text.
        Simple,   ///< A number, an enumerator, a string or one of Qt's value types.
        Record,   ///< An aggregate or a pair, with a member for each field.
        Sequence, ///< A container. A map has two members, and its parts are keys and values in turn.
        Optional, ///< A sequence of at most one.
        Handle,   ///< A `Ref` or the like, whose one part is its value.
    };
    struct Member {
        const char* name; ///< Ends in the name, apart from punctuation.
        const Shape& (*shape)();
    };
    class Visitor {
    public:
        /// False ends the visit.
        virtual bool part(const Shape& shape, const void* address) = 0;

    protected:
        ~Visitor() = default;
    };

    Kind kind = Kind::Opaque;
    const char* signature = nullptr;   ///< Has the type's name after "Described = ".
    const char* enumerators = nullptr; ///< Lists the first values of an enumeration after "Values = ".
    std::vector<Member> members;

    QVariant (*read)(const void* object) = nullptr;
    void (*write)(void* object, const QVariant& value) = nullptr;
    void (*visit)(const void* object, Visitor& visitor) = nullptr;
    qsizetype (*size)(const void* object) = nullptr;
    /// Replaces the items by `count` new ones, whose parts `fill` is given to write to.
    void (*rebuild)(void* object, qsizetype count, Visitor& fill) = nullptr;
    Source& (*source)(const void* handle) = nullptr;
    PartHandle (*part)(const void* handle) = nullptr; ///< Set for a `SubRef`, in place of `source`.
};

} // namespace weft::detail
