// Built as if Weft were static when it is shared, and the reverse. Both must still use one runtime.

#ifdef WEFT_SHARED
#undef WEFT_SHARED
#else
#define WEFT_SHARED
#endif

#include <weft/reactive/flush.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <QCoreApplication>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const weft::Ref count{0};
    int heard = 0;
    const weft::WatchHandle handle = weft::watch(count, [&](int now) { heard = now; });
    count.set(1);
    weft::flush();
    handle.stop();
    return heard == 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
