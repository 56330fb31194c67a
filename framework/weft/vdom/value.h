#pragma once

#include <weft/base/equality.h>
#include <weft/base/function.h>
#include <weft/base/type_id.h>

#include <QtGlobal>

#include <array>
#include <new>

namespace weft::detail {

/// Whether a `T` may be moved by copying its bytes.
template <class T>
inline constexpr bool isRelocatable = QTypeInfo<T>::isRelocatable;
template <class T>
inline constexpr bool isRelocatable<Ptr<T>> = true;
template <class Signature>
inline constexpr bool isRelocatable<Function<Signature>> = true;

/// An immutable value of any type, which compares by `sameValue`.
///
/// Unlike `QVariant` it needs no meta-type and takes types that cannot be copied or compared. Small
/// values lie inline; the others are shared between copies.
class Value {
public:
    Value() = default;
    template <class T>
    static Value of(T value)
    {
        Value result;
        if constexpr (liesInline<T>)
            new (result.m_bytes.data()) T(std::move(value));
        else
            new (result.m_bytes.data()) Stored<T>(make<Box<T>>(std::move(value)));
        result.m_operations = &operations<T>;
        return result;
    }

    Value(const Value& other) : m_operations(other.m_operations)
    {
        if (m_operations)
            m_operations->copy(other, *this);
    }
    Value(Value&& other) noexcept
        : m_operations(std::exchange(other.m_operations, nullptr)), m_bytes(other.m_bytes)
    {
    }
    Value& operator=(Value other) noexcept
    {
        std::swap(m_operations, other.m_operations);
        std::swap(m_bytes, other.m_bytes);
        return *this;
    }
    ~Value()
    {
        if (m_operations)
            m_operations->destroy(*this);
    }

    bool isEmpty() const noexcept { return m_operations == nullptr; }
    /// That of `void` if it is empty.
    const std::type_info& type() const noexcept { return m_operations ? *m_operations->type : typeid(void); }

    template <class T>
    bool holds() const noexcept
    {
        return isSameType(type(), typeid(T));
    }

    /// A quicker `holds`, for a `T` that only the caller's binary puts into values.
    template <class T>
    bool holdsOwn() const noexcept
    {
        return m_operations == &operations<T>;
    }
    /// The value, which must be a `T`.
    template <class T>
    WEFT_THIN const T& as() const noexcept
    {
        if constexpr (liesInline<T>)
            return stored<T>();
        else
            return stored<T>()->value;
    }

    bool operator==(const Value& other) const
    {
        return m_operations == other.m_operations && (!m_operations || m_operations->equal(*this, other));
    }

private:
    using Bytes = std::array<std::byte, 32>;
    template <class T>
    struct Box final : Counted {
        explicit Box(T initial) : value(std::move(initial)) {}
        T value;
    };
    template <class T>
    static constexpr bool liesInline = sizeof(T) <= sizeof(Bytes) && alignof(T) <= alignof(qint64)
                                    && isRelocatable<T> && std::copy_constructible<T>;
    template <class T>
    using Stored = std::conditional_t<liesInline<T>, T, Ptr<Box<T>>>;

    template <class T>
    WEFT_THIN const Stored<T>& stored() const noexcept
    {
        return *std::launder(reinterpret_cast<const Stored<T>*>(m_bytes.data()));
    }

    template <class T>
    static void copy(const Value& from, Value& to)
    {
        new (to.m_bytes.data()) Stored<T>(from.stored<T>());
    }
    template <class T>
    static void destroy(const Value& value) noexcept
    {
        using Held = Stored<T>;
        value.stored<T>().~Held();
    }
    template <class T>
    static bool equal(const Value& a, const Value& b)
    {
        return &a.as<T>() == &b.as<T>() || sameValue(a.as<T>(), b.as<T>());
    }

    struct Operations {
        void (*copy)(const Value& from, Value& to);
        void (*destroy)(const Value& value) noexcept;
        bool (*equal)(const Value& a, const Value& b);
        const std::type_info* type;
    };
    template <class T>
    static constexpr Operations operations{&copy<T>, &destroy<T>, &equal<T>, &typeid(T)};

    const Operations* m_operations = nullptr;
    alignas(qint64) Bytes m_bytes{};
};

} // namespace weft::detail
