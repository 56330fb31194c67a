#pragma once

#include <weft/base/inlining.h>
#include <weft/base/pooled.h>
#include <weft/export.h>

#include <atomic>
#include <concepts>
#include <utility>

namespace weft::detail {

/// Base of objects that any thread may share and destroy. Born with one reference.
class WEFT_EXPORT Counted : public Pooled {
public:
    Counted() = default;
    Counted(const Counted& other) noexcept : Pooled(other) {}
    Counted& operator=(const Counted&) = delete;
    virtual ~Counted() = default;

    void retain() const noexcept { m_references.fetch_add(1, std::memory_order_relaxed); }
    void release() const noexcept;
    bool isShared() const noexcept { return m_references.load(std::memory_order_acquire) > 1; }

private:
    mutable std::atomic<int> m_references{1};
};

using Deleter = void (*)(const Pooled* object) noexcept;

/// Deletes `object`, now or as soon as the stack has room. Descriptions, closures and computeds own each
/// other in chains of any length, which plain recursion could not unwind.
void deleteWithinStack(const Pooled* object, Deleter deleter) noexcept;

/// How a `Ptr` holds its object: by `retain` and `release`, or by `pin` and `unpin`.
enum class Holding { ByReference, ByPin };

/// An owning pointer to anything that counts its owners.
template <class T, Holding How = Holding::ByReference>
class Ptr {
public:
    WEFT_THIN Ptr() = default;
    WEFT_THIN Ptr(const Ptr& other) noexcept : m_object(other.m_object) { hold(); }
    WEFT_THIN Ptr(Ptr&& other) noexcept : m_object(other.m_object) { other.m_object = nullptr; }
    template <std::derived_from<T> U>
    WEFT_THIN Ptr(Ptr<U, How> other) noexcept : m_object(other.take())
    {
    }
    Ptr& operator=(Ptr other) noexcept
    {
        T* const old = m_object;
        m_object = other.m_object;
        other.m_object = old;
        return *this;
    }
    WEFT_THIN ~Ptr()
    {
        if (!m_object)
            return;
        if constexpr (How == Holding::ByPin)
            m_object->unpin();
        else
            m_object->release();
    }

    /// Takes over a reference that the caller holds.
    static WEFT_THIN Ptr adopt(T* object) noexcept
    {
        Ptr result;
        result.m_object = object;
        return result;
    }
    /// Adds a reference.
    static Ptr share(T* object) noexcept
    {
        Ptr result = adopt(object);
        result.hold();
        return result;
    }

    WEFT_THIN T* get() const noexcept { return m_object; }
    WEFT_THIN T* take() noexcept
    {
        T* const object = m_object;
        m_object = nullptr;
        return object;
    }
    WEFT_THIN T* operator->() const noexcept { return m_object; }
    WEFT_THIN T& operator*() const noexcept { return *m_object; }
    WEFT_THIN explicit operator bool() const noexcept { return m_object != nullptr; }
    WEFT_THIN bool operator==(const Ptr&) const = default;

private:
    WEFT_THIN void hold() const noexcept
    {
        if (!m_object)
            return;
        if constexpr (How == Holding::ByPin)
            m_object->pin();
        else
            m_object->retain();
    }

    T* m_object = nullptr;
};

template <class T, class... Args>
WEFT_THIN Ptr<T> make(Args&&... args)
{
    return Ptr<T>::adopt(new T(WEFT_PASS(args)...));
}

} // namespace weft::detail
