#pragma once

#include <weft/base/counted.h>
#include <weft/export.h>
#include <weft/reactive/core/context.h>

#include <QtGlobal>

namespace weft::detail {

class Runtime;

// A program and Weft must agree on one runtime, however either was built. So the variable is defined once, in
// the library. A DLL cannot export it, and the linker then names the namespace to a program that asks.
#if defined(Q_OS_WIN) && defined(WEFT_SHARED)
WEFT_EXPORT Runtime* runtimeOfThisThread() noexcept;
#else
inline namespace define_WEFT_SHARED_to_link_a_dll { // NOLINT(readability-identifier-naming)
WEFT_EXPORT extern constinit thread_local Runtime* threadRuntime;
} // namespace define_WEFT_SHARED_to_link_a_dll

/// The runtime of the calling thread, which is null until that has first needed one.
inline Runtime* runtimeOfThisThread() noexcept
{
    return threadRuntime;
}
#endif

WEFT_EXPORT Runtime& createRuntime();
/// The runtime of the calling thread, which is made if there is none.
inline Runtime& currentRuntime()
{
    Runtime* runtime = runtimeOfThisThread();
    return Q_LIKELY(runtime) ? *runtime : createRuntime();
}

/// Base of everything that belongs to the thread that made it.
///
/// Handles hold *references*, and may be copied and dropped anywhere. Weft's own pointers hold *pins*.
/// The object dies on its own thread once both are gone. A reference is only ever copied from another
/// one, never made from a pin.
///
/// The owning thread runs no locked instruction for either: other threads count their references
/// apart. Invariant: while any reference exists, the owner's count is at least 1.
class WEFT_EXPORT Shared : public Pooled {
public:
    Shared() : m_runtime(currentRuntime()) {}
    virtual ~Shared() = default;
    Q_DISABLE_COPY_MOVE(Shared)

    void retain() noexcept
    {
        if (isOnOwningThread()) [[likely]]
            ++m_references;
        else
            m_foreignReferences.fetch_add(1, std::memory_order_relaxed);
    }
    void release() noexcept
    {
        if (isOnOwningThread()) [[likely]]
            releaseOwn();
        else
            releaseForeign();
    }
    void pin() noexcept { ++m_pins; }
    void unpin() noexcept
    {
        if (--m_pins == 0)
            destroy();
    }

    bool hasOtherPins() const noexcept { return m_pins > 1; }
    bool hasHandles() const noexcept { return m_references > 0; }
    Runtime& runtime() const noexcept { return m_runtime; }

    /// Whether the caller is on the owning thread. If not, reports that `action` was refused.
    bool checkThread(const char* action) const { return Q_LIKELY(isOnOwningThread()) || refuse(action); }

protected:
    /// Called on the owning thread when the last handle has gone.
    virtual void abandoned() {}

    bool isOnOwningThread() const noexcept { return &m_runtime == runtimeOfThisThread(); }
    /// Reports that `action` came from another thread, and returns false.
    bool refuse(const char* action) const;
    /// Reads are inlined into programs, which do not see the definition of `Runtime`. It begins with its context.
    Observer* runningObserver() const noexcept { return reinterpret_cast<const Context&>(m_runtime).observer; }

private:
    friend class Mailbox;
    void releaseOwn() noexcept
    {
        if (--m_references == 0)
            releaseLastOwn();
    }
    void releaseLastOwn() noexcept;
    void releaseForeign() noexcept;
    void destroy() noexcept;

    Runtime& m_runtime;
    std::atomic<int> m_foreignReferences{0};
    int m_references = 1;
    int m_pins = 1; // All references together hold one pin.
};

/// Keeps a `Shared` alive from its own thread.
template <class T>
class Pin : public Ptr<T, Holding::ByPin> {
public:
    Pin() = default;
    Pin(T* object) noexcept : Ptr<T, Holding::ByPin>(Ptr<T, Holding::ByPin>::share(object)) {}
};

/// Makes an object that no handle refers to.
template <class T, class... Args>
Pin<T> makePinned(Args&&... args)
{
    return Pin<T>(make<T>(std::forward<Args>(args)...).get());
}

} // namespace weft::detail
