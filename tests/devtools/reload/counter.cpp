#include "counter.h"

#include <weft/component/kept_on_reload.h>
#include <weft/component/lifecycle.h>
#include <weft/component/provide.h>
#include <weft/widgets/buttons.h>
#include <weft/widgets/layouts.h>

using namespace weft;

const char* greeting();

// Not in an anonymous namespace, so that its symbols have the same names in every version.
struct Score {
    int points = 0;
};

const Ref total = keptOnReload("total", Ref{0});

Render Counter(Props<CounterProps> props)
{
    const Ref count = keptOnReload("count", Ref{0});
    const Ref score = keptOnReload("score", Ref<Score>{});
    const Ref unkept{0};
    const auto unit = inject<Unit>();
    ++livingCounters;
    onUnmounted([] { --livingCounters; });

    const auto add = [=] {
        count.set(count() + props->step);
        score.set({score().points + 1});
        unkept.set(unkept() + 1);
        total.set(total() + 1);
    };
    return [=] {
        const QString state = QString("count %1, score %2, total %3, unkept %4 %5");
        return Window(greeting(), state.arg(count()).arg(score().points).arg(total()).arg(unkept()).arg(unit.name),
                      Button("Add").onClicked(add));
    };
}
