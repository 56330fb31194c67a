#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    QApplication qt(argc, argv);
    Ref count{0};
    Computed doubled{[=] { return count() * 2; }};
    int seen = 0;
    watch(doubled, [&](int now) { seen = now; });
    count.set(2);
    return QApplication::exec() == 0 && seen == 4 ? EXIT_SUCCESS : EXIT_FAILURE;
}
