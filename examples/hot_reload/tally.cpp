// Change this file and save it while `./run dev` is running.

#include "tally.h"

// With g++, these reload sooner than all of <weft/weft.h> does.
#include <weft/component/kept_on_reload.h>
#include <weft/kit/text.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/widgets/buttons.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/text_editors.h>

using namespace weft;

Render Tally()
{
    // These two survive a reload. Try giving the count another type.
    const Ref count = keptOnReload("count", Ref{0});
    const Ref name = keptOnReload("name", Ref{"sheep"});
    const Computed summary{[=] { return QString("%1 %2").arg(count()).arg(name()); }};

    return [=] {
        return Column(kit::Display(summary()).alignment(Qt::AlignCenter).stretch(1),
                      Row(LineEdit().bind(name), Button("Count one").onClicked([=] { count.set(count() + 1); })),
                      kit::Muted("Edit examples/hot_reload/tally.cpp and save it. F12 opens the inspector."));
    };
}
