#include "page.h"

using namespace weft;
using namespace std::chrono_literals;

namespace {

struct ToastProps {
    QString text;
    Event<> onDone;
    bool operator==(const ToastProps&) const = default;
};

Render Toast(Props<ToastProps> props)
{
    onTimeout(5s, props->onDone);
    return [=] {
        return kit::Card(
            Row(Label(props->text).stretch(1),
                kit::QuietButton("Dismiss").onClicked(props->onDone)))
            .margins({16, 8, 8, 8})
            .minimumWidth(280);
    };
}

Render Toasts()
{
    const Ref shown{QList{1, 2}};
    const Ref last{2};
    const auto add = [=] {
        last.set(last() + 1);
        shown.set(shown() + QList{last()});
    };
    const auto toast = [=](int number) {
        const auto remove = [=] {
            shown.update([=](QList<int>& all) { all.removeAll(number); });
        };
        return h<Toast>({QString("Saved revision %1").arg(number), remove});
    };

    return [=] {
        return Column(
            Row(Button("Save").onClicked(add), Spacer()),
            Spacer(),
            Overlay(TransitionGroup(each(shown(), toast),
                        {.effect = TransitionEffect::slide(Qt::RightEdge)}))
                .alignment(Qt::AlignRight | Qt::AlignBottom));
    };
}

const bool added = gallery::addPage<Toasts>({
    .group = gallery::Group::BuiltIns,
    .order = 3,
    .icon = "layers",
    .title = QT_TRANSLATE_NOOP("Pages", "Overlay and toasts"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "An overlay floats above the whole window, wherever it is "
        "written. Look at the bottom right corner."),
});

} // namespace
