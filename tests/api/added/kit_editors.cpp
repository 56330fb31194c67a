#include "../api.h"

#include <weft/kit.h>
#include <weft/kit/choices.h>
#include <weft/kit/command_palette.h>
#include <weft/kit/fields.h>
#include <weft/kit/form_row.h>
#include <weft/kit/range_slider.h>
#include <weft/kit/switch.h>

namespace api {
namespace {

enum class Pace { Slow, Fast };

[[maybe_unused]] VNode kitChoices(Ref<bool> isOn, Ref<Pace> pace, Ref<int> low, Ref<double> high)
{
    const WidgetRef<kit::SwitchButton> toggle;
    const WidgetRef<kit::SegmentedBar> segments;
    const WidgetRef<kit::SelectBox> select;
    const WidgetRef<kit::RangeBar> range;
    return Column(
        kit::Switch("Wi-Fi").bind(isOn).readOnly(false).ref(toggle),
        kit::SegmentedControl().items<Pace>({{Pace::Slow, "Slow"}, {Pace::Fast, "Fast"}}).bind(pace).ref(segments),
        kit::SegmentedControl()
            .items({"List"})
            .icons({kit::icon("list")})
            .textVisible(false)
            .currentIndex(0)
            .onActivated([](int) {})
            .onCurrentIndexChanged([](int) {})
            .readOnly(false),
        kit::Select().items({"Slow", "Fast"}).bind(pace).readOnly(false).ref(select),
        kit::RangeSlider().range(0, 9).singleStep(1).pageStep(3).bind(low, high, {.lazy = true}).ref(range),
        kit::RangeSlider()
            .values({1, 2})
            .onValuesChanged([](kit::RangeBar::Ends) {})
            .onSliderPressed([] {})
            .onSliderReleased([] {})
            .readOnly(false));
}

[[maybe_unused]] VNode kitFields(FormField<QString> text, Ref<QStringList> tags, Ref<QColor> color,
                                 Ref<bool> isOpen)
{
    const WidgetRef<kit::SearchEdit> search;
    const WidgetRef<kit::TagEdit> tagEdit;
    const WidgetRef<kit::ColorEdit> colorEdit;
    const WidgetRef<kit::FileEdit> fileEdit;
    const WidgetRef<kit::CommandPaletteAction> palette;
    return Column(kit::FormRow("Find", kit::SearchField().bind(text).ref(search),
                               kit::FormRowOptions{.hint = "Any word", .message = "None", .field = text}),
                  kit::TagField().separators(";").bind(tags).ref(tagEdit),
                  kit::TagField().tags({"a"}).onTagsChanged([](const QStringList&) {}),
                  kit::ColorField().alphaEnabled(true).bind(color).ref(colorEdit),
                  kit::ColorField().color(color).onColorChanged([](const QColor&) {}),
                  kit::FileField()
                      .kind(kit::FileKind::Save)
                      .nameFilters({"*.txt"})
                      .defaultSuffix("txt")
                      .dialogTitle("Save")
                      .bind(text)
                      .ref(fileEdit),
                  kit::CommandPalette()
                      .shortcut("Ctrl+P")
                      .placeholderText("Run")
                      .bind(isOpen)
                      .onOpenChanged([](bool) {})
                      .ref(palette));
}

} // namespace
} // namespace api
