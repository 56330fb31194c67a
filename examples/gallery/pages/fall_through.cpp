#include "page.h"

using namespace weft;

namespace {

struct RatingApi {
    std::function<void()> reset;
};

struct RatingProps {
    bool isCompact = false;
    Model<int> stars;
    Exposed<RatingApi> handle;
    bool operator==(const RatingProps&) const = default;
};

Render Rating(Props<RatingProps> props)
{
    const Computed stars = bound(props, &RatingProps::stars);
    expose(props, &RatingProps::handle, {.reset = [=] { stars.set(0); }});

    return [=]() -> VNode {
        if (props->isCompact)
            return SpinBox().maximum(5).bind(stars);
        return Slider(Qt::Horizontal).maximum(5).bind(stars);
    };
}

Render Review()
{
    const Ref stars{3};
    const Ref isCompact{false};
    const Ref isEnabled{true};
    const ComponentRef<RatingApi> rating;

    return [=] {
        return Column(
            Row(CheckBox("Another root widget").bind(isCompact),
                CheckBox("Enabled").bind(isEnabled), Spacer()),
            Row(h<Rating>({isCompact(), stars, rating})
                    .enabled(isEnabled)
                    .toolTip("Set by the parent")
                    .stretch(1),
                QString("%1 of 5").arg(stars()),
                Button("Reset").onClicked([=] { rating->reset(); })),
            Spacer());
    };
}

const bool added = gallery::addPage<Review>({
    .group = gallery::Group::Components,
    .order = 21,
    .icon = "box-arrow-in-down",
    .title = QT_TRANSLATE_NOOP("Pages", "Fall-through and models"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A parent sets props on a component's root, binds its value both "
        "ways, and calls what it exposes."),
});

} // namespace
