#include "page.h"

#include <weft/task.h>

using namespace weft;

namespace {

Render Batching()
{
    const Ref count{0};
    const Ref renders{0};
    const Ref inHandler{"-"};
    const Ref afterTick{"-"};
    const WidgetRef<QLabel> label;

    onUpdated([=] { renders.set(renders() + 1); });

    const auto addThousand = [=]() -> Task<> {
        for (int i = 0; i < 1000; ++i)
            count.set(count() + 1);
        inHandler.set(label->text());
        co_await nextTick();
        afterTick.set(label->text());
    };

    // A live prop follows its source without a render.
    const auto reading = [](const char* caption, auto source) {
        return Row(Label(caption).stretch(1), Label(source));
    };

    return [=] {
        return Column(
            Row(Button("Add 1, a thousand times").onClicked(addThousand),
                Spacer(),
                Label(QString::number(count())).ref(label)),
            reading("The label, read in the handler", inHandler),
            reading("The label, read after nextTick", afterTick),
            reading("Updates so far", [=] {
                return QString::number(renders());
            }));
    };
}

const bool added = gallery::addPage<Batching>({
    .group = gallery::Group::Basics,
    .order = 5,
    .icon = "stack",
    .title = QT_TRANSLATE_NOOP("Pages", "Batching"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Any number of writes cost one render. nextTick waits until it "
        "has reached the widgets."),
});

} // namespace
