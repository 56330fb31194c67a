#include "counter.h"

using namespace weft;

namespace counter {

Render Counter()
{
    const Ref count{0};
    return [=] {
        return Row(LineEdit().text(QString::number(count())).readOnly(true).accessibleName("Count"),
                   Button("Count").use(autofocus()).onClicked([=] { count.set(count() + 1); }));
    };
}

} // namespace counter
