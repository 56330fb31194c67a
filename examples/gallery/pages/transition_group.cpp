#include "page.h"

#include <QRandomGenerator>

#include <algorithm>

using namespace weft;
using namespace std::chrono_literals;

namespace {

Render Queue()
{
    const Ref jobs{QList{1, 2, 3, 4, 5}};
    const Ref last{5};

    const auto add = [=] {
        last.set(last() + 1);
        jobs.update([=](QList<int>& all) { all.insert(all.size() / 2, last()); });
    };
    const auto shuffle = [=] {
        jobs.update([](QList<int>& all) {
            std::shuffle(all.begin(), all.end(), *QRandomGenerator::global());
        });
    };
    const auto row = [=](int job) {
        const auto remove = [=] {
            jobs.update([=](QList<int>& all) { all.removeAll(job); });
        };
        return kit::Card(
            Row(QString("Job %1").arg(job), Spacer(),
                kit::QuietButton("Remove").onClicked(remove)))
            .margins({16, 6, 6, 6});
    };

    return [=] {
        return Column(
            Row(Button("Add").onClicked(add),
                Button("Shuffle").onClicked(shuffle), Spacer()),
            TransitionGroup(each(jobs(), row), {.moves = {.duration = 400ms}}),
            Spacer());
    };
}

const bool added = gallery::addPage<Queue>({
    .group = gallery::Group::BuiltIns,
    .order = 9,
    .icon = "arrow-down-up",
    .title = QT_TRANSLATE_NOOP("Pages", "TransitionGroup"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The items of a keyed list fade in and out, and glide to their "
        "new places."),
});

} // namespace
