#include "page.h"

using namespace weft;

namespace {

struct ChildProps {
    int number = 0;
    Event<QString> onHook;
    bool operator==(const ChildProps&) const = default;
};

Render Child(Props<ChildProps> props)
{
    const auto log = props->onHook;
    log("setup");
    onBeforeMount([=] { log("onBeforeMount"); });
    onMounted([=] { log("onMounted"); });
    onBeforeUpdate([=] { log("onBeforeUpdate"); });
    onUpdated([=] { log("onUpdated"); });
    onBeforeUnmount([=] { log("onBeforeUnmount"); });
    onUnmounted([=] { log("onUnmounted"); });

    return [=] {
        return Label(QString("The child shows %1.").arg(props->number));
    };
}

Render Lifecycle()
{
    const Ref isMounted{true};
    const Ref number{1};
    const Ref<QStringList> log;
    const auto record = [=](const QString& hook) {
        log.set(log() + QStringList{hook});
    };
    const auto lines = [=] { return log().join('\n'); };

    return [=] {
        return Column(
            Row(CheckBox("Mounted").bind(isMounted).stretch(1),
                Button("Change its prop").onClicked([=] {
                    number.set(number() + 1);
                }),
                Button("Clear the log").onClicked([=] { log.set({}); })),
            when(isMounted(), [&] {
                return h<Child>({.number = number(), .onHook = record});
            }),
            kit::Card(kit::Code(lines)));
    };
}

const bool added = gallery::addPage<Lifecycle>({
    .group = gallery::Group::Components,
    .order = 2,
    .icon = "arrow-repeat",
    .title = QT_TRANSLATE_NOOP("Pages", "Lifecycle"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The hooks of one child, in the order in which they run."),
});

} // namespace
