#pragma once

#include <QtGlobal>

#include <exception>
#include <type_traits>
#include <utility>

// Lists the fields of an aggregate, for the tools. A structured binding with the wrong number of names
// is a hard error, so a type counts as having fields only if that number is certain.

namespace weft::detail {

inline constexpr std::size_t mostFields = 16;

// The conversions are never called. They have bodies because some have internal linkage.
struct AnyValue {
    template <class T>
    operator T() const&
    {
        std::terminate();
    }
};

/// Initialises any field of a `Whole`. Where a constructor template of the field would compete with the
/// conversion, the conversion steps back.
template <class Whole, std::size_t Index = 0>
struct AnyField {
    template <class T>
        requires(!std::is_base_of_v<T, Whole> && !std::is_union_v<T> && std::is_convertible_v<AnyValue, T>)
    operator T() const&
    {
        std::terminate();
    }
};

template <class Whole>
struct AnyBase {
    template <class T>
        requires(std::is_base_of_v<T, Whole> && !std::is_same_v<T, Whole>)
    operator T() const&
    {
        std::terminate();
    }
};

struct NoField {};

QT_WARNING_PUSH
QT_WARNING_DISABLE_GCC("-Wmissing-field-initializers")
QT_WARNING_DISABLE_GCC("-Wconversion")
QT_WARNING_DISABLE_CLANG("-Wmissing-field-initializers")

/// Parentheses do not reach into arrays and unions, as braces do, so those make this false.
template <class T, std::size_t... Index>
constexpr bool hasExactly(std::index_sequence<Index...> /*fields*/)
{
    if constexpr (!requires { T{AnyField<T, Index>()...}; })
        return false;
    else if constexpr (requires { T{AnyField<T, Index>()..., AnyField<T>()}; })
        return false;
    else
        return requires { T(AnyField<T, Index>()...); } && !requires { T{AnyField<T, Index>()..., {}}; };
}

template <class T, std::size_t... Index>
constexpr bool hasBase(std::index_sequence<Index...> /*otherFields*/)
{
    // A first field that takes anything also takes what is meant for a base.
    return requires { T{AnyBase<T>(), AnyField<T, Index>()...}; }
        && !requires { T{NoField(), AnyField<T, Index>()...}; };
}

QT_WARNING_POP

/// The number of fields, or 0 if they cannot be listed.
template <class T, std::size_t Count = 1>
constexpr std::size_t countFields()
{
    if constexpr (!std::is_aggregate_v<T> || !std::is_class_v<T> || Count > mostFields
                  || requires { std::tuple_size<T>::value; })
        return 0;
    else if constexpr (hasExactly<T>(std::make_index_sequence<Count>()))
        return hasBase<T>(std::make_index_sequence<Count - 1>()) ? 0 : Count;
    else
        return countFields<T, Count + 1>();
}

template <class... Fields>
struct FieldTypes {};

template <class... Fields>
struct FieldAddresses {
    using Types = FieldTypes<std::remove_cv_t<Fields>...>;
    const void* of[sizeof...(Fields)];
};

template <class... Fields>
constexpr FieldAddresses<Fields...> addressesOf(Fields&... fields)
{
    return {{__builtin_addressof(fields)...}};
}

// A bit-field has no address, and makes the result void.
#define WEFT_FIELDS(count, ...)                                                                                   \
    if constexpr (Count == (count)) {                                                                             \
        auto& [__VA_ARGS__] = object;                                                                             \
        if constexpr (requires { addressesOf(__VA_ARGS__); })                                                     \
            return addressesOf(__VA_ARGS__);                                                                      \
    }

template <std::size_t Count, class T>
constexpr auto fieldsOf([[maybe_unused]] T& object)
{
    WEFT_FIELDS(1, a)
    WEFT_FIELDS(2, a, b)
    WEFT_FIELDS(3, a, b, c)
    WEFT_FIELDS(4, a, b, c, d)
    WEFT_FIELDS(5, a, b, c, d, e)
    WEFT_FIELDS(6, a, b, c, d, e, f)
    WEFT_FIELDS(7, a, b, c, d, e, f, g)
    WEFT_FIELDS(8, a, b, c, d, e, f, g, h)
    WEFT_FIELDS(9, a, b, c, d, e, f, g, h, i)
    WEFT_FIELDS(10, a, b, c, d, e, f, g, h, i, j)
    WEFT_FIELDS(11, a, b, c, d, e, f, g, h, i, j, k)
    WEFT_FIELDS(12, a, b, c, d, e, f, g, h, i, j, k, l)
    WEFT_FIELDS(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
    WEFT_FIELDS(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
    WEFT_FIELDS(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
    WEFT_FIELDS(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
}

#undef WEFT_FIELDS

template <class T>
using FieldsOf = decltype(fieldsOf<countFields<T>()>(std::declval<T&>()));

template <class T>
concept HasFields = countFields<T>() > 0 && !std::is_void_v<FieldsOf<T>>;

/// Room for a `T` that is never made. The compiler spells an address inside it with the field's name.
template <class T>
union Unmade {
    constexpr Unmade() : nothing() {}
    constexpr ~Unmade() {} // NOLINT(modernize-use-equals-default): that would be deleted.
    char nothing;
    T object;
};
template <class T>
inline constinit Unmade<T> unmade;

struct FieldAddress {
    const void* address;
};

template <FieldAddress Field>
const char* signatureNamingField()
{
    return Q_FUNC_INFO;
}

template <class T, std::size_t Index>
const char* fieldName()
{
    return signatureNamingField<FieldAddress{fieldsOf<countFields<T>()>(unmade<T>.object).of[Index]}>();
}

} // namespace weft::detail
