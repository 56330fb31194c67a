#include <reactive/fixture.h>

#include <cstdlib>
#include <new>

#if defined(__SANITIZE_ADDRESS__)
#define WEFT_HAS_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define WEFT_HAS_ADDRESS_SANITIZER
#endif
#endif

namespace {
thread_local qint64 allocations = 0;
} // namespace

#ifdef WEFT_HAS_ADDRESS_SANITIZER
// Replacing operator new would blind the sanitizer to mismatched deletes, so its own hook counts.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the sanitizer chooses the name.
extern "C" void __sanitizer_malloc_hook(const volatile void* /*block*/, std::size_t /*size*/)
{
    ++allocations;
}
#else
// Inlined, these would look to the compiler like new paired with free.
Q_NEVER_INLINE void* operator new(std::size_t size)
{
    ++allocations;
    if (void* block = std::malloc(std::max<std::size_t>(size, 1)))
        return block;
    throw std::bad_alloc();
}

Q_NEVER_INLINE void operator delete(void* block) noexcept
{
    std::free(block);
}

Q_NEVER_INLINE void operator delete(void* block, std::size_t /*size*/) noexcept
{
    std::free(block);
}
#endif

namespace weft::test {
namespace {

class AllocationTest : public Suite {
    Q_OBJECT

private slots:
    void aRefIsOneAllocation()
    {
        detail::Runtime::current();
        // More than the pool of freed blocks can hold, so that the last come from the heap.
        const std::vector<Ref<int>> others(100000);
        const qint64 before = allocations;
        const Ref state{0};
        QCOMPARE(allocations - before, 1);
    }

    void aSteadyUpdateAllocatesNothing()
    {
        const Sandbox sandbox;
        const Ref state{0};
        const Computed odd{[=] { return state() * 3; }};
        const Computed even{[=] { return state() * 2; }};
        const Computed chosen{[=] { return state() % 2 != 0 ? odd() : even(); }};
        int runs = 0;
        for (const Flush mode : {Flush::Sync, Flush::Pre, Flush::Post}) {
            watch(chosen, [&] { ++runs; }, {.flush = mode});
            watchEffect([&] { ++runs, chosen(), state() % 3 != 0 ? odd() : even(); }, {.flush = mode});
        }
        const auto update = [&](int times) {
            for (; times > 0; --times) {
                state.set(state() + 1);
                flush();
            }
        };
        update(12);

        runs = 0;
        const qint64 before = allocations;
        update(1000);
        QCOMPARE(allocations - before, 0);
        QCOMPARE(runs, 6000);
    }
};

const bool registered = registerSuite<AllocationTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "allocation_test.moc"
