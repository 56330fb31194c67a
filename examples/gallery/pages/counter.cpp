#include "page.h"

using namespace weft;

namespace {

// The function body is the setup, and runs once.
Render Counter()
{
    const Ref count{0};
    const Computed doubled{[=] { return count() * 2; }};

    // This renders, and runs again when what it read has changed.
    return [=] {
        return Column(
            kit::Title(QString("%1 doubled is %2").arg(count()).arg(doubled())),
            Row(
                kit::PrimaryButton("Add").onClicked([=] {
                    count.set(count() + 1);
                }),
                Button("Reset").enabled(count() > 0).onClicked([=] {
                    count.set(0);
                }),
                Spacer()));
    };
}

const bool added = gallery::addPage<Counter>({
    .group = gallery::Group::Basics,
    .order = 1,
    .icon = "123",
    .title = QT_TRANSLATE_NOOP("Pages", "Counter"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "State is a Ref. The view is a function of it."),
});

} // namespace
