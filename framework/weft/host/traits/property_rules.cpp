#include <weft/host/traits/property_rules.h>

#include <weft/host/editing/button_group.h>
#include <weft/host/traits/catch_up.h>

#include <QAbstractButton>
#include <QAction>
#include <QProgressBar>

#include <algorithm>
#include <map>
#include <span>
#include <string_view>

namespace weft::detail {
namespace {

constexpr auto modes = std::to_array<std::string_view>(
    {"calendarPopup", "checkable",   "columnCount", "decimals",      "displayFormat",  "doubleDecimals",
     "echoMode",      "editable",    "inputMask",   "inputMode",     "items",          "maxLength",
     "model",         "modelColumn", "rowCount",    "selectionMode", "timeSpec",       "timeZone",
     "tristate",      "validator",   "viewMode",    "windowFlags",   "windowModality", "modal"});
constexpr auto bounds = std::to_array<std::string_view>(
    {"doubleMaximum", "doubleMinimum", "intMaximum", "intMinimum", "maximum", "maximumDate", "maximumDateTime",
     "maximumTime", "minimum", "minimumDate", "minimumDateTime", "minimumTime"});
constexpr auto values = std::to_array<std::string_view>(
    {"checkState",     "checked",     "currentColor", "currentFont", "currentId",   "currentIndex",
     "currentRow",     "currentText", "date",         "dateTime",    "doubleValue", "floating",
     "html",           "intValue",    "keySequence",  "markdown",    "plainText",   "selectedDate",
     "sliderPosition", "textValue",   "time",         "value"});
constexpr auto states =
    std::to_array<std::string_view>({"cursorPosition", "geometry", "pos", "size", "sizes", "windowState"});

/// Signals other than its notify signal that say that the user has changed a property.
constexpr auto otherChangeSignals = std::to_array<std::pair<std::string_view, const char*>>({
    {"checkState", "clicked stateChanged checkStateChanged toggled"},
    {"checked", "clicked stateChanged checkStateChanged triggered"},
    {"currentIndex", "activated currentTextChanged textActivated"},
    {"currentRow", "currentItemChanged currentTextChanged"},
    {"currentText", "activated currentIndexChanged editTextChanged textActivated"},
    {"date", "dateChanged dateTimeChanged userDateChanged"},
    {"dateTime", "dateChanged timeChanged"},
    {"floating", "topLevelChanged"},
    {"markdown", "textChanged"},
    {"plainText", "textChanged"},
    {"selectedDate", "clicked selectionChanged"},
    {"text", "textEdited"},
    {"time", "dateTimeChanged timeChanged userTimeChanged"},
    {"value", "sliderMoved textChanged"},
});

/// Sets of properties of one class in which writing one changes another.
constexpr auto overlapping = std::to_array<std::pair<const char*, const char*>>({
    {"QWidget", "minimumHeight minimumSize minimumWidth"},
    {"QWidget", "maximumHeight maximumSize maximumWidth"},
    {"QWidget", "acceptDropEvents acceptDrops dragDropMode dragEnabled movement"},
    {"QWidget", "readOnly textInteractionFlags"},
    {"QWidget", "windowModified windowTitle"},
    {"QAction", "iconText shortcut shortcuts text toolTip"},
    {"QLabel", "buddy movie pixmap text textFormat"},
    {"QWidget", "frameShape orientation sizePolicy tabPosition"},
    {"QAbstractButton", "shortcut text"},
    {"QPlainTextEdit", "maximumBlockCount undoRedoEnabled"},
});

/// Properties that a widget takes from its parent until they are set.
constexpr auto inherited = std::to_array<std::pair<std::string_view, Qt::WidgetAttribute>>({
    {"cursor", Qt::WA_SetCursor},
    {"font", Qt::WA_SetFont},
    {"layoutDirection", Qt::WA_SetLayoutDirection},
    {"locale", Qt::WA_SetLocale},
    {"palette", Qt::WA_SetPalette},
    {"windowIcon", Qt::WA_SetWindowIcon},
});

bool contains(std::span<const std::string_view> names, std::string_view name)
{
    return std::ranges::find(names, name) != names.end();
}

Stage stageOf(const QMetaProperty& property, std::string_view name)
{
    if (contains(modes, name))
        return Stage::Mode;
    if (contains(bounds, name) || name.ends_with("Range") || name == "range")
        return Stage::Range;
    if (contains(states, name))
        return Stage::State;
    if (contains(values, name) || property.isUser())
        return Stage::Value;
    if (!property.isValid())
        return Stage::Plain;
    // It has to follow the text, since writing that replaces it with the mnemonic.
    if (name == "shortcut" && property.enclosingMetaObject() == &QAbstractButton::staticMetaObject)
        return Stage::Value;
    // Nothing more is known of another class, so what it announces is taken to be editable.
    return property.hasNotifySignal() && !isQtClass(*property.enclosingMetaObject()) ? Stage::Value : Stage::Plain;
}

PropertyRule makeRule(const QObject& object, const char* name)
{
    const QMetaObject& metaObject = *object.metaObject();
    PropertyRule rule{.property = metaObject.property(metaObject.indexOfProperty(name)), .changeSignals = {}};
    rule.stage = stageOf(rule.property, name);
    if (rule.property.hasNotifySignal())
        rule.changeSignals += rule.property.notifySignal().name();
    else
        rule.changeSignals += QByteArray(name) + "Changed";
    for (const auto& [changed, signalNames] : otherChangeSignals) {
        if (changed == name && rule.stage == Stage::Value)
            rule.changeSignals += QByteArray(signalNames).split(' ');
    }
    // Only the sets of the object's own classes take a bit.
    int bit = 0;
    for (const auto& [className, names] : overlapping) {
        if (!object.inherits(className))
            continue;
        Q_ASSERT(bit < std::numeric_limits<Overlaps>::digits);
        if (QByteArray(names).split(' ').contains(name))
            rule.overlaps |= 1U << bit;
        ++bit;
    }
    return rule;
}

} // namespace

bool isQtClass(const QMetaObject& metaObject)
{
    const std::string_view name = metaObject.className();
    return name.size() > 1 && name[0] == 'Q' && QChar::isUpper(uchar(name[1]));
}

const PropertyRule& ruleFor(const QObject& object, const char* name)
{
    // Never destroyed, since a global App may outlive any static.
    static auto& rules = *new std::map<std::pair<const QMetaObject*, const char*>, PropertyRule>;
    const std::pair key(object.metaObject(), name);
    auto rule = rules.find(key);
    if (rule == rules.end())
        rule = rules.emplace(key, makeRule(object, name)).first;
    return rule->second;
}

QVariant readBaseline(const QObject& object, const QMetaProperty& property)
{
    const std::string_view name = property.name();
    if (property.enclosingMetaObject() == &QWidget::staticMetaObject) {
        const auto& widget = static_cast<const QWidget&>(object);
        if (name == "enabled")
            return !widget.testAttribute(Qt::WA_ForceDisabled);
        // Until it is set, the policy follows an orientation or a frame's shape.
        if (name == "sizePolicy")
            return QVariantList{widget.sizePolicy(), widget.testAttribute(Qt::WA_WState_OwnSizePolicy)};
        for (const auto& [inheritedName, wasSet] : inherited) {
            if (name == inheritedName && !widget.testAttribute(wasSet))
                return {};
        }
    }
    // A mask brings a length of its own.
    if (name == "maxLength" && !object.property("inputMask").toString().isEmpty())
        return int{std::numeric_limits<qint16>::max()};
    if (property.enclosingMetaObject() == &QAction::staticMetaObject && name == "enabled")
        return {};
    return property.read(&object);
}

void writeBaseline(QObject& object, const QMetaProperty& property, const QVariant& baseline)
{
    if (std::string_view(property.name()) == "sizePolicy" && baseline.typeId() == QMetaType::QVariantList) {
        auto& widget = static_cast<QWidget&>(object);
        widget.setSizePolicy(baseline.toList().first().value<QSizePolicy>());
        widget.setAttribute(Qt::WA_WState_OwnSizePolicy, baseline.toList().last().toBool());
        return;
    }
    // The baseline was read before there were items, and a fresh widget selects the first.
    if (std::string_view(property.name()) == "currentIndex"
        && object.property("placeholderText").toString().isEmpty())
        property.write(&object, std::max(baseline.toInt(), 0));
    else if (auto* bar = qobject_cast<QProgressBar*>(&object); bar && std::string_view(property.name()) == "value")
        bar->reset(); // Its first value is one that it refuses.
    else if (object.inherits("QGroupBox") && property.isUser())
        property.write(&object, true); // It was read before the box was checkable, which checks it.
    else if (baseline.isValid())
        writeProperty(object, property, baseline);
    else if (!property.reset(&object))
        property.write(&object, QVariant(property.metaType()));
    if (!baseline.isValid())
        catchUp(object, property.name());
}

bool writeProperty(QObject& object, const QMetaProperty& property, const QVariant& value)
{
    const bool isChecked =
        property.enclosingMetaObject() == &QAbstractButton::staticMetaObject && property.isUser();
    if (isChecked && !value.toBool()) {
        uncheck(static_cast<QAbstractButton&>(object));
        return true;
    }
    // A progress bar ignores a value that is out of range, and would go on showing the last one.
    if (auto* bar = qobject_cast<QProgressBar*>(&object); bar && std::string_view(property.name()) == "value") {
        if (value.toInt() < bar->minimum())
            bar->reset();
        else
            bar->setValue(std::min(value.toInt(), bar->maximum()));
        return true;
    }
    const bool isWritten = property.write(&object, value);
    catchUp(object, property.name());
    return isWritten;
}

RangeBaseline::RangeBaseline(const QObject& object)
{
    for (const std::string_view name : bounds) {
        // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): these view whole literals.
        if (const QMetaProperty& property = ruleFor(object, name.data()).property; property.isWritable())
            m_bounds.emplace_back(property, property.read(&object));
    }
}

void RangeBaseline::restoreExcept(QObject& object, const QByteArrayList& described) const
{
    // A setter of both bounds at once leaves nothing to restore.
    if (!std::ranges::all_of(described, [](const QByteArray& name) { return contains(bounds, name.constData()); }))
        return;
    for (const auto& [property, baseline] : m_bounds) {
        if (!described.contains(property.name()) && property.read(&object) != baseline)
            property.write(&object, baseline);
    }
}

} // namespace weft::detail
