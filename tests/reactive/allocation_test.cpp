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
    void nodesStaySmall()
    {
#ifdef Q_OS_WIN
        QSKIP("Its compilers put nothing into the padding of a base class");
#endif
        // Each row of a list has several of these, and a write's time goes with the memory that it touches.
        QCOMPARE_LE(sizeof(detail::RefCell<int>), 64U);
        QCOMPARE_LE(sizeof(detail::ComputedCell<int>), 136U);
        QCOMPARE_LE(sizeof(detail::Scope), 88U);
        QCOMPARE_LE(sizeof(detail::Effect), 128U);
        QCOMPARE_LE(sizeof(detail::Watcher), 152U);
    }

    void aShortLivedGraphAllocatesNothing()
    {
#ifdef WEFT_HAS_ADDRESS_SANITIZER
        QSKIP("The pool keeps no blocks under the sanitizer");
#endif
        int total = 0;
        const auto live = [&] {
            const Ref head{1};
            const Computed next{[head] { return head() + 1; }};
            const WatchHandle watcher = watchEffect([&total, next] { total += next(); }, {.flush = Flush::Sync});
            head.set(2);
            watcher.stop();
        };
        live();
        const qint64 before = allocations;
        for (int round = 0; round < 100; ++round)
            live();
        QCOMPARE(allocations - before, 0);
        QCOMPARE(total, 101 * 5);
    }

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
