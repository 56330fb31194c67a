#include "page.h"

using namespace weft;

namespace {

enum class Stay {
    Any,
    Hotel,
    Flat,
};

QStringList countries()
{
    QStringList names;
    for (int id = 1; id <= QLocale::LastTerritory; ++id)
        names += QLocale::territoryToString(QLocale::Territory(id));
    return names;
}

Render Filters()
{
    const QStringList all = countries();
    const Ref<QString> query;
    const Ref<QString> country{"Norway"};
    const Ref stay{Stay::Any};
    const Ref lowest{80};
    const Ref highest{240};
    const Ref<QStringList> wishes{{"sauna", "sea view"}};
    const Ref isRefundable{true};

    const auto summary = [=] {
        return QString("%1, €%2 to €%3: %4")
            .arg(country())
            .arg(lowest())
            .arg(highest())
            .arg(wishes().join(", "));
    };

    return [=] {
        return Column(
            kit::SearchField().bind(query),
            Form(
                kit::Select().items(all).bind(country).label("Country"),
                kit::SegmentedControl()
                    .items({"Any", "Hotel", "Flat"})
                    .bind(stay)
                    .label("Stay"),
                kit::RangeSlider()
                    .range(0, 400)
                    .singleStep(10)
                    .pageStep(50)
                    .bind(lowest, highest)
                    .label("Price"),
                kit::TagField()
                    .completions({"balcony", "breakfast", "parking", "pool"})
                    .placeholderText("Add a wish")
                    .bind(wishes)
                    .label("Wishes")),
            kit::Switch("Free cancellation").bind(isRefundable),
            kit::Muted(summary).wordWrap(true));
    };
}

const bool added = gallery::addPage<Filters>({
    .group = gallery::Group::Kit,
    .order = 1,
    .icon = "toggles",
    .title = QT_TRANSLATE_NOOP("Pages", "More editors"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The editors that Qt lacks bind to state as its own do."),
});

} // namespace
