#include <weft/host/attributes/attribute_set.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/traits/property_rules.h>

#include <algorithm>
#include <ranges>

namespace weft::detail {
namespace {

bool isPending(const AttributeRecord& record)
{
    return record.isDirty || record.isDropped;
}

} // namespace

AttributeSet::AttributeSet(HostElement& element) : m_element(element) {}

AttributeSet::~AttributeSet() = default;

const Value* AttributeSet::find(const AttributeType& attribute) const
{
    const Value* ofTwin = nullptr;
    for (const AttributeRecord& record : m_records) {
        if (record.isDropped)
            continue;
        if (record.attribute == &attribute)
            return &record.value;
        if (attribute.isTwinOf(*record.attribute))
            ofTwin = &record.value;
    }
    return ofTwin;
}

bool AttributeSet::set(const WidgetAttribute& attribute, const Value& value)
{
    auto record = std::ranges::find(m_records, &attribute, &AttributeRecord::attribute);
    if (record == m_records.end()) {
        record = m_records.emplace(m_records.end());
        record->attribute = &attribute;
    }
    record->value = value;
    record->isDropped = false;
    if (record->stage != Stage::Listener)
        record->isDirty = !attribute.isHint();
    return record->isDirty;
}

void AttributeSet::drop(const WidgetAttribute& attribute)
{
    const auto record = std::ranges::find(m_records, &attribute, &AttributeRecord::attribute);
    if (record == m_records.end())
        return; // A live prop that went before its first value came.
    if (record->isPrepared)
        record->isDropped = true;
    else
        m_records.erase(record);
}

void AttributeSet::applyBeforeChildren(bool childrenChange)
{
    if (m_hasCommitted)
        undoOverlapping();
    prepareNew();
    if (std::exchange(m_hasCommitted, true)) {
        noteHeldValues(childrenChange);
        const bool rangeChanges = std::ranges::any_of(m_records, [](const AttributeRecord& record) {
            return record.stage == Stage::Range && isPending(record);
        });
        resetDropped();
        if (rangeChanges)
            restoreRange();
    }
    applyStages(Stage::Mode, Stage::Plain);
}

void AttributeSet::applyAfterChildren()
{
    applyStages(Stage::Value, Stage::Listener);
    m_held = {};
}

void AttributeSet::resetAll()
{
    std::erase_if(m_records, [](const AttributeRecord& record) { return !record.isPrepared; });
    for (AttributeRecord& record : m_records)
        record.isDropped = true;
    applyBeforeChildren(false);
    applyAfterChildren();
}

void AttributeSet::detach()
{
    for (AttributeRecord& record : m_records) {
        if (record.isPrepared)
            record.attribute->detach(m_element, record);
    }
    m_records.clear();
}

void AttributeSet::undoOverlapping()
{
    Overlaps changing = 0;
    Overlaps regrouping = 0;
    for (const AttributeRecord& record : m_records) {
        if (!record.isPrepared && !record.attribute->isHint())
            regrouping |= record.attribute->overlaps(objectOf(m_element));
        else if (record.isDropped)
            regrouping |= record.overlaps;
        else if (record.isDirty)
            changing |= record.overlaps;
    }
    // So the baseline of a newcomer is never another's value, and nothing stays of one that leaves.
    for (AttributeRecord& record : m_records | std::views::reverse) {
        if ((record.overlaps & regrouping) != 0)
            m_element.guarded([&] { record.attribute->reset(m_element, record); });
        if ((record.overlaps & (regrouping | changing)) != 0)
            record.isDirty = true;
    }
}

void AttributeSet::prepareNew()
{
    bool hasNew = false;
    for (AttributeRecord& record : m_records) {
        if (record.isPrepared || record.attribute->isHint())
            continue;
        hasNew = true;
        record.isPrepared = true;
        record.isDirty = false; // What cannot be prepared is not applied either.
        m_element.guarded([&] {
            record.attribute->prepare(m_element, record);
            if (record.stage == Stage::Range && !m_rangeBaseline)
                m_rangeBaseline = std::make_unique<RangeBaseline>(objectOf(m_element));
            record.isDirty = true;
        });
    }
    if (!hasNew)
        return;
    std::ranges::sort(m_records, [](const AttributeRecord& a, const AttributeRecord& b) {
        if (a.stage != b.stage || a.stage == Stage::Listener)
            return a.stage < b.stage;
        return a.attribute->name() < b.attribute->name();
    });
}

void AttributeSet::noteHeldValues(bool childrenChange)
{
    const auto changesBefore = [this](Stage stage) {
        return std::ranges::any_of(m_records, [stage](const AttributeRecord& record) {
            return record.isDropped || (record.isDirty && record.stage < stage);
        });
    };
    if (!childrenChange && !changesBefore(Stage::Value))
        return;
    const bool constraintsChange = childrenChange || changesBefore(Stage::Plain);

    m_held.resize(m_records.size());
    for (std::size_t index = 0; index < m_records.size(); ++index) {
        AttributeRecord& record = m_records[index];
        if (isPending(record) || !record.isPrepared || record.stage == Stage::State)
            continue;
        QVariant held = read(record);
        if (!held.isValid() && record.stage == Stage::Listener)
            continue;
        if (!held.isValid()) {
            // There is no telling whether new bounds clamp it, or free it.
            record.isDirty = std::ranges::any_of(m_records,
                                                 [&](const AttributeRecord& other) {
                                                     return other.stage == Stage::Range
                                                         && other.stage < record.stage && isPending(other);
                                                 })
                          && !record.state;
        } else if (record.stage == Stage::Value && held != record.written) {
            continue; // The user has changed it, so it is the user's.
        } else if (record.stage == Stage::Value && constraintsChange) {
            record.isDirty = true;
        } else if (held.metaType().isEqualityComparable()) {
            m_held[index] = std::move(held);
        }
    }
}

void AttributeSet::resetDropped()
{
    for (std::size_t index = m_records.size(); index-- > 0;) {
        AttributeRecord& record = m_records[index];
        if (!record.isDropped)
            continue;
        m_element.guarded([&] { record.attribute->reset(m_element, record); });
        record.attribute->detach(m_element, record);
        m_records.erase(m_records.begin() + static_cast<std::ptrdiff_t>(index));
        m_held.erase(m_held.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

void AttributeSet::restoreRange()
{
    QByteArrayList described;
    for (AttributeRecord& record : m_records) {
        if (record.stage == Stage::Range) {
            described += record.attribute->name();
            record.isDirty = true;
        }
    }
    m_element.guarded([&] { m_rangeBaseline->restoreExcept(objectOf(m_element), described); });
}

void AttributeSet::applyStages(Stage first, Stage last)
{
    for (std::size_t index = 0; index < m_records.size() && m_element.object(); ++index) {
        AttributeRecord& record = m_records[index];
        if (record.stage < first || record.stage > last)
            continue;
        // Writing one property may have undone another, as a new model does the root index.
        const bool wasDisturbed =
            index < m_held.size() && m_held[index].isValid() && m_held[index] != read(record);
        if (!std::exchange(record.isDirty, false) && !wasDisturbed)
            continue;
        m_element.guarded([&] { record.attribute->apply(m_element, record); });
        record.followsEdit = record.followsEdit && record.isDirty;
    }
}

QVariant AttributeSet::read(const AttributeRecord& record) const
{
    QVariant held;
    m_element.guarded([&] { held = record.attribute->read(objectOf(m_element), record); });
    return held;
}

} // namespace weft::detail
