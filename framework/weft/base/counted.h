#pragma once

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

/// How a `Ptr` holds its object, unless it says otherwise.
struct ByReference {
    static void hold(auto* object) noexcept { object->retain(); }
    static void drop(auto* object) noexcept { object->release(); }
};

/// An owning pointer to anything that counts its owners.
template <class T, class Count = ByReference>
class Ptr {
public:
    Ptr() = default;
    Ptr(const Ptr& other) noexcept : Ptr(share(other.m_object)) {}
    Ptr(Ptr&& other) noexcept : m_object(other.take()) {}
    template <std::derived_from<T> U>
    Ptr(Ptr<U, Count> other) noexcept : m_object(other.take())
    {
    }
    Ptr& operator=(Ptr other) noexcept
    {
        std::swap(m_object, other.m_object);
        return *this;
    }
    ~Ptr()
    {
        if (m_object)
            Count::drop(m_object);
    }

    /// Takes over a reference that the caller holds.
    static Ptr adopt(T* object) noexcept
    {
        Ptr result;
        result.m_object = object;
        return result;
    }
    /// Adds a reference.
    static Ptr share(T* object) noexcept
    {
        if (object)
            Count::hold(object);
        return adopt(object);
    }

    T* get() const noexcept { return m_object; }
    T* take() noexcept { return std::exchange(m_object, nullptr); }
    T* operator->() const noexcept { return m_object; }
    T& operator*() const noexcept { return *m_object; }
    explicit operator bool() const noexcept { return m_object != nullptr; }
    bool operator==(const Ptr&) const = default;

private:
    T* m_object = nullptr;
};

template <class T, class... Args>
Ptr<T> make(Args&&... args)
{
    return Ptr<T>::adopt(new T(std::forward<Args>(args)...));
}

} // namespace weft::detail
