#include <weft/host/settings.h>

#include <weft/host/host_element.h>
#include <weft/host/property_rules.h>

#include <algorithm>
#include <ranges>

namespace weft::detail {
namespace {

bool isPending(const Setting& setting)
{
    return setting.isDirty || setting.isDropped;
}

} // namespace

Settings::Settings(HostElement& element) : m_element(element) {}

Settings::~Settings() = default;

const Value* Settings::find(const AttributeType& attribute) const
{
    const Value* ofTwin = nullptr;
    for (const Setting& setting : m_settings) {
        if (setting.isDropped)
            continue;
        if (setting.attribute == &attribute)
            return &setting.value;
        if (attribute.isTwinOf(*setting.attribute))
            ofTwin = &setting.value;
    }
    return ofTwin;
}

bool Settings::set(const WidgetAttribute& attribute, const Value& value)
{
    auto setting = std::ranges::find(m_settings, &attribute, &Setting::attribute);
    if (setting == m_settings.end()) {
        setting = m_settings.emplace(m_settings.end());
        setting->attribute = &attribute;
    }
    setting->value = value;
    setting->isDropped = false;
    if (setting->stage != Stage::Listener)
        setting->isDirty = !attribute.isHint();
    return setting->isDirty;
}

void Settings::drop(const WidgetAttribute& attribute)
{
    const auto setting = std::ranges::find(m_settings, &attribute, &Setting::attribute);
    if (setting == m_settings.end())
        return; // A live prop that went before its first value came.
    if (setting->isPrepared)
        setting->isDropped = true;
    else
        m_settings.erase(setting);
}

void Settings::applyBeforeChildren(bool childrenChange)
{
    if (m_hasCommitted)
        undoOverlapping();
    prepareNew();
    if (std::exchange(m_hasCommitted, true)) {
        noteHeldValues(childrenChange);
        const bool rangeChanges = std::ranges::any_of(m_settings, [](const Setting& setting) {
            return setting.stage == Stage::Range && isPending(setting);
        });
        resetDropped();
        if (rangeChanges)
            restoreRange();
    }
    applyStages(Stage::Mode, Stage::Plain);
}

void Settings::applyAfterChildren()
{
    applyStages(Stage::Value, Stage::Listener);
    m_held = {};
}

void Settings::resetAll()
{
    std::erase_if(m_settings, [](const Setting& setting) { return !setting.isPrepared; });
    for (Setting& setting : m_settings)
        setting.isDropped = true;
    applyBeforeChildren(false);
    applyAfterChildren();
}

void Settings::detach()
{
    for (Setting& setting : m_settings) {
        if (setting.isPrepared)
            setting.attribute->detach(m_element, setting);
    }
    m_settings.clear();
}

void Settings::undoOverlapping()
{
    Overlaps changing = 0;
    Overlaps regrouping = 0;
    for (const Setting& setting : m_settings) {
        if (!setting.isPrepared && !setting.attribute->isHint())
            regrouping |= setting.attribute->overlaps(objectOf(m_element));
        else if (setting.isDropped)
            regrouping |= setting.overlaps;
        else if (setting.isDirty)
            changing |= setting.overlaps;
    }
    // So the baseline of a newcomer is never another's value, and nothing stays of one that leaves.
    for (Setting& setting : m_settings | std::views::reverse) {
        if ((setting.overlaps & regrouping) != 0)
            m_element.guarded([&] { setting.attribute->reset(m_element, setting); });
        if ((setting.overlaps & (regrouping | changing)) != 0)
            setting.isDirty = true;
    }
}

void Settings::prepareNew()
{
    bool hasNew = false;
    for (Setting& setting : m_settings) {
        if (setting.isPrepared || setting.attribute->isHint())
            continue;
        hasNew = true;
        setting.isPrepared = true;
        setting.isDirty = false; // What cannot be prepared is not applied either.
        m_element.guarded([&] {
            setting.attribute->prepare(m_element, setting);
            if (setting.stage == Stage::Range && !m_rangeBaseline)
                m_rangeBaseline = std::make_unique<RangeBaseline>(objectOf(m_element));
            setting.isDirty = true;
        });
    }
    if (!hasNew)
        return;
    std::ranges::sort(m_settings, [](const Setting& a, const Setting& b) {
        if (a.stage != b.stage || a.stage == Stage::Listener)
            return a.stage < b.stage;
        return a.attribute->name() < b.attribute->name();
    });
}

void Settings::noteHeldValues(bool childrenChange)
{
    const auto changesBefore = [this](Stage stage) {
        return std::ranges::any_of(m_settings, [stage](const Setting& setting) {
            return setting.isDropped || (setting.isDirty && setting.stage < stage);
        });
    };
    if (!childrenChange && !changesBefore(Stage::Value))
        return;
    const bool constraintsChange = childrenChange || changesBefore(Stage::Plain);

    m_held.resize(m_settings.size());
    for (std::size_t index = 0; index < m_settings.size(); ++index) {
        Setting& setting = m_settings[index];
        if (isPending(setting) || !setting.isPrepared || setting.stage == Stage::State)
            continue;
        QVariant held = read(setting);
        if (!held.isValid() && setting.stage == Stage::Listener)
            continue;
        if (!held.isValid()) {
            // There is no telling whether new bounds clamp it, or free it.
            setting.isDirty = std::ranges::any_of(m_settings,
                                                  [&](const Setting& other) {
                                                      return other.stage == Stage::Range
                                                          && other.stage < setting.stage && isPending(other);
                                                  })
                           && !setting.state;
        } else if (setting.stage == Stage::Value && held != setting.written) {
            continue; // The user has changed it, so it is the user's.
        } else if (setting.stage == Stage::Value && constraintsChange) {
            setting.isDirty = true;
        } else if (held.metaType().isEqualityComparable()) {
            m_held[index] = std::move(held);
        }
    }
}

void Settings::resetDropped()
{
    for (std::size_t index = m_settings.size(); index-- > 0;) {
        Setting& setting = m_settings[index];
        if (!setting.isDropped)
            continue;
        m_element.guarded([&] { setting.attribute->reset(m_element, setting); });
        setting.attribute->detach(m_element, setting);
        m_settings.erase(m_settings.begin() + static_cast<std::ptrdiff_t>(index));
        m_held.erase(m_held.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

void Settings::restoreRange()
{
    QByteArrayList described;
    for (Setting& setting : m_settings) {
        if (setting.stage == Stage::Range) {
            described += setting.attribute->name();
            setting.isDirty = true;
        }
    }
    m_element.guarded([&] { m_rangeBaseline->restoreExcept(objectOf(m_element), described); });
}

void Settings::applyStages(Stage first, Stage last)
{
    for (std::size_t index = 0; index < m_settings.size() && m_element.object(); ++index) {
        Setting& setting = m_settings[index];
        if (setting.stage < first || setting.stage > last)
            continue;
        // Writing one property may have undone another, as a new model does the root index.
        const bool wasDisturbed =
            index < m_held.size() && m_held[index].isValid() && m_held[index] != read(setting);
        if (!std::exchange(setting.isDirty, false) && !wasDisturbed)
            continue;
        m_element.guarded([&] { setting.attribute->apply(m_element, setting); });
        setting.followsEdit = setting.followsEdit && setting.isDirty;
    }
}

QVariant Settings::read(const Setting& setting) const
{
    QVariant held;
    m_element.guarded([&] { held = setting.attribute->read(objectOf(m_element), setting); });
    return held;
}

} // namespace weft::detail
