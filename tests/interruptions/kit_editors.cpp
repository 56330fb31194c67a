#include <interruptions/activities.h>

#include <weft/kit.h>

#include <QAccessible>
#include <QWindow>

// A cell holds a text or a number. As tags, the text has a plus between them; as a colour, the number is its RGB.

namespace weft::test::cross {
namespace {

QStringList itemsFor(Address at)
{
    return {at.firstValue(false).toString(), "chosen", "earlier", "from the server"};
}

VNode searchField(Trial& trial, Address at)
{
    return named(kit::SearchField().bind(trial.sheet.text(at), {.lazy = true}), at);
}

VNode fileField(Trial& trial, Address at)
{
    return named(kit::FileField().bind(trial.sheet.text(at), {.lazy = true}), at);
}

VNode fieldInFormRow(Trial& trial, Address at)
{
    return kit::FormRow({}, named(LineEdit().bind(trial.sheet.text(at), {.lazy = true}), at));
}

VNode tagField(Trial& trial, Address at)
{
    const Computed<QString> text = trial.sheet.text(at);
    const Computed<QStringList> tags{[=] { return text().split('+'); },
                                     [=](const QStringList& next) { text.set(next.join('+')); }};
    return named(kit::TagField().bind(tags), at);
}

void typeTag(Trial& trial)
{
    const QString first = owner.firstValue(false).toString();
    typing("ab", first + "+ab", "c,", first + "+abc")(trial);
}

auto colorField(BindOptions options)
{
    return [=](Trial& trial, Address at) {
        const Computed<double> number = trial.sheet.number(at);
        const Computed<QColor> color{[=] { return QColor(static_cast<QRgb>(number())); },
                                     [=](const QColor& next) { number.set(next.rgb() & RGB_MASK); }};
        return named(kit::ColorField().bind(color, options), at);
    };
}

VNode searchableSelect(Trial& trial, Address at)
{
    return named(kit::Select().items(itemsFor(at)).bind(trial.sheet.text(at)), at);
}

void searchAndChoose(Trial& trial)
{
    type("ch");
    if (trial.interrupt()) {
        type("o\n");
        trial.finish("chosen");
    }
}

VNode segments(Trial& trial, Address at)
{
    return named(kit::SegmentedControl().items(itemsFor(at)).bind(trial.sheet.text(at)).fixedWidth(160), at);
}

void holdSegment(Trial& trial)
{
    hold(trial, *trial.editor()->findChildren<QAbstractButton*>().at(1));
}

VNode choosingSwitch(Trial& trial, Address at)
{
    const Computed<QString> text = trial.sheet.text(at);
    return Fragment(named(
        kit::Switch(text).bind(text, "chosen").sizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed).key(at.record),
        at));
}

auto rangeSlider(BindOptions options)
{
    return [=](Trial& trial, Address at) {
        // The owner's first value is in the middle, and the upper handle stays at the end.
        const Computed<int> top{[] { return 400; }, [](int) {}};
        return named(kit::RangeSlider().range(-156, 400).bind(trial.sheet.number(at), top, options), at);
    };
}

} // namespace

QVariant valueInKitEditor(const QWidget& editor)
{
    if (const auto* tags = qobject_cast<const kit::TagEdit*>(&editor))
        return tags->tagsWithText().join('+');
    if (const auto* color = qobject_cast<const kit::ColorEdit*>(&editor))
        return static_cast<double>(color->color().rgb() & RGB_MASK);
    if (const auto* range = qobject_cast<const kit::RangeBar*>(&editor))
        return range->values().first;
    return qobject_cast<const kit::SegmentedBar*>(&editor) ? editor.property("currentText") : QVariant();
}

QVariant valueSpokenOfKitEditor(QAccessibleInterface& editor)
{
    if (qobject_cast<kit::SwitchButton*>(editor.object()))
        return editor.text(QAccessible::Name);
    if (qobject_cast<kit::ColorEdit*>(editor.object()))
        return static_cast<double>(QColor(editor.text(QAccessible::Value)).rgb() & RGB_MASK);
    if (qobject_cast<kit::RangeBar*>(editor.object()))
        return editor.child(0)->valueInterface()->currentValue();
    if (!qobject_cast<kit::TagEdit*>(editor.object()))
        return {};
    QStringList tags;
    for (int index = 0; index < editor.childCount(); ++index) {
        if (!editor.child(index)->state().invisible)
            tags += editor.child(index)->text(QAccessible::Name);
    }
    return (tags + editor.text(QAccessible::Value).split('+', Qt::SkipEmptyParts)).join('+');
}

QList<Activity> kitActivities()
{
    using enum Activity::Trait;
    const Performance typeText = typing("ab", "ab", "c", "abc");
    const Performance typeColor = typing("#001", double(0x11), "234", double(0x1234));
    return {
        {"kit-search", 0, searchField, typeText},
        {"kit-path", 0, fileField, typeText},
        {"kit-form-row", 0, fieldInFormRow, typeText},
        {"kit-tag", 0, tagField, typeTag},
        {"kit-color", Numeric, colorField({}), typeColor},
        {"kit-lazy-color", Numeric, colorField({.lazy = true}), typeColor},
        {"kit-select", 0, searchableSelect, searchAndChoose},
        {"kit-held-segment", 0, segments, holdSegment},
        {"kit-held-switch", 0, choosingSwitch, [](Trial& trial) { hold(trial, *trial.editor()); }},
        {"kit-range-drag", Numeric, rangeSlider({}), dragSlider},
        {"kit-lazy-range-drag", Numeric, rangeSlider({.lazy = true}), dragSlider},
    };
}

} // namespace weft::test::cross
