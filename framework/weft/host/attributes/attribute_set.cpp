#include <weft/host/attributes/attribute_set.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/traits/property_rules.h>

#include <algorithm>
#include <optional>
#include <ranges>

namespace weft::detail {
namespace {

bool isPending(const AttributeRecord& record)
{
    return record.isDirty || record.isDropped;
}

bool isNew(const AttributeRecord& record)
{
    return !record.isPrepared && !record.attribute->isHint();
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

bool AttributeSet::describesValue() const
{
    return std::ranges::any_of(m_records, [](const AttributeRecord& record) {
        return !record.isDropped && record.stage == Stage::Value;
    });
}

bool AttributeSet::set(const WidgetAttribute& attribute, const Value& value)
{
    AttributeRecord* record = std::ranges::find(m_records, &attribute, &AttributeRecord::attribute);
    if (record == m_records.end()) {
        record = &m_records.emplace_back();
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

void AttributeSet::setOrder(const Attributes& attributes)
{
    m_writtenOrder.clear();
    for (const Attribute& attribute : attributes) {
        if (attribute.type->isOrdered())
            m_writtenOrder.emplace_back(attribute.type);
    }
    sort();
}

void AttributeSet::commit(bool childrenChange, CallRef arrangeChildren)
{
    const bool isFirst = !std::exchange(m_hasCommitted, true);
    Held held;
    bool rangeChanges = false;
    if (!isFirst) {
        undoOverlapping();
        held = noteHeldValues(childrenChange);
        rangeChanges = hasPending(Stage::Range);
        // A value goes back once the bounds and the items allow it, unless a newcomer is to note it as its
        // baseline.
        resetDropped(std::ranges::none_of(m_records, isNew));
    }
    prepareNew();

    // New modes and bounds change values that are not described, which an owner has to get back too.
    std::optional<StageSnapshot> values;
    if (!m_element.isOwned() && !m_element.isDead() && (hasPending(Stage::Mode) || hasPending(Stage::Range)))
        values.emplace(objectOf(m_element), Stage::Value);
    if (!isFirst && (rangeChanges || hasPending(Stage::Range)))
        restoreRange();
    applyStages(Stage::Mode, Stage::Plain, held);
    if (values && m_element.object()) {
        m_element.onGiveBack([before = *values, after = StageSnapshot(*m_element.object(), Stage::Value)](
                                 QObject& object) { before.undoUpTo(object, after); });
    }

    std::vector<const WidgetAttribute*> called;
    for (const AttributeRecord& record : m_records) {
        if (record.stage == Stage::Setter && record.isDirty)
            called.push_back(record.attribute);
    }
    applyStages(Stage::Setter, Stage::Setter, held);
    arrangeChildren();
    if (!called.empty() || !held.empty())
        repeatSetters(held, childrenChange, called);

    if (!isFirst)
        resetDropped(false);
    applyStages(Stage::Value, Stage::Listener, held);
}

void AttributeSet::resetAll()
{
    m_records.eraseIf([](const AttributeRecord& record) { return !record.isPrepared; });
    for (AttributeRecord& record : m_records)
        record.isDropped = true;
    commit(false, [] {});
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
        if (isNew(record))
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

AttributeSet::Held AttributeSet::noteHeldValues(bool childrenChange)
{
    const auto changesBefore = [this](Stage stage) {
        return std::ranges::any_of(m_records, [stage](const AttributeRecord& record) {
            return record.isDropped || isNew(record) || (record.isDirty && record.stage < stage);
        });
    };
    if (!childrenChange && !changesBefore(Stage::Value))
        return {};
    const bool constraintsChange = childrenChange || changesBefore(Stage::Plain) || hasPending(Stage::Setter);

    Held held;
    for (AttributeRecord& record : m_records) {
        if (isPending(record) || !record.isPrepared || record.stage == Stage::State)
            continue;
        QVariant value = read(record);
        const bool isEditable = record.stage == Stage::Value || record.stage == Stage::Setter;
        if (!value.isValid() || !value.metaType().isEqualityComparable())
            continue;
        if (isEditable && value != *record.written)
            continue; // The user has changed it, so it is the user's.
        if (constraintsChange && (record.stage == Stage::Value || record.wasRefused))
            record.isDirty = true;
        else
            held.emplace_back(record.attribute, std::move(value));
    }
    return held;
}

void AttributeSet::resetDropped(bool keepsValues)
{
    for (std::size_t index = m_records.size(); index-- > 0;) {
        AttributeRecord& record = m_records[index];
        if (!record.isDropped && record.isDirty && record.stage == Stage::Setter)
            m_element.guarded([&] { record.attribute->aboutToChange(m_element, record); });
        if (!record.isDropped || (keepsValues && record.stage == Stage::Value && record.overlaps == 0))
            continue;
        m_element.guarded([&] { record.attribute->reset(m_element, record); });
        record.attribute->detach(m_element, record);
        m_records.erase(&m_records[index]);
    }
}

void AttributeSet::prepareNew()
{
    bool hasNew = false;
    for (AttributeRecord& record : m_records) {
        if (!isNew(record))
            continue;
        hasNew = true;
        record.isPrepared = true;
        record.isDirty = false; // What cannot be prepared is not applied either.
        m_element.guarded([&] {
            record.attribute->prepare(m_element, record);
            if (record.stage == Stage::Range && !m_firstRange)
                m_firstRange = std::make_unique<StageSnapshot>(objectOf(m_element), Stage::Range);
            record.isDirty = true;
        });
    }
    if (hasNew)
        sort();
}

void AttributeSet::sort()
{
    std::ranges::sort(m_records, [this](const AttributeRecord& a, const AttributeRecord& b) {
        if (a.stage != b.stage || a.stage == Stage::Listener)
            return a.stage < b.stage;
        const auto positionOf = [this](const AttributeRecord& record) {
            return std::ranges::find(m_writtenOrder, record.attribute);
        };
        // Two uses of one setter have one name.
        const QByteArray first = a.stage == Stage::Setter ? QByteArray() : a.attribute->name();
        const QByteArray second = b.stage == Stage::Setter ? QByteArray() : b.attribute->name();
        return first != second ? first < second : positionOf(a) < positionOf(b);
    });
}

void AttributeSet::restoreRange()
{
    QByteArrayList described;
    for (AttributeRecord& record : m_records) {
        if (record.isDropped || !record.isPrepared)
            continue;
        if (record.stage == Stage::Range)
            described += record.attribute->name();
        // Of what cannot be read, there is no telling whether the new bounds clamp it, or free it.
        const bool mayBeClamped =
            record.stage > Stage::Range && record.stage < Stage::State && !record.state && !read(record).isValid();
        record.isDirty = record.isDirty || record.stage == Stage::Range || mayBeClamped;
    }
    m_element.guarded([&] { m_firstRange->restoreExcept(objectOf(m_element), described); });
}

void AttributeSet::applyStages(Stage first, Stage last, const Held& held)
{
    for (AttributeRecord& record : m_records) {
        if (record.stage < first || record.stage > last || record.isDropped || !m_element.object())
            continue;
        // Writing one property may have undone another, as a new model does the root index.
        const auto before = std::ranges::find(held, record.attribute, &Held::value_type::first);
        if (record.isDirty || (before != held.end() && before->second != read(record)))
            apply(record);
    }
}

/// Nothing is known of what the application's setters depend on, so one gets a second try if that may have come
/// since: a later setter, such as that of a bound, or the children.
void AttributeSet::repeatSetters(const Held& held, bool childrenChange,
                                 const std::vector<const WidgetAttribute*>& called)
{
    for (AttributeRecord& record : m_records) {
        if (std::ranges::find(called, record.attribute) == called.end() || record.isDirty)
            continue;
        const bool isFollowed = childrenChange || record.attribute != called.back();
        record.isDirty = record.written->isValid() ? record.wasRefused && isFollowed : childrenChange;
    }
    applyStages(Stage::Setter, Stage::Setter, childrenChange ? held : Held());
}

void AttributeSet::apply(AttributeRecord& record)
{
    record.isDirty = false;
    m_element.guarded([&] { record.attribute->apply(m_element, record); });
    record.followsEdit = record.followsEdit && record.isDirty;
}

bool AttributeSet::hasPending(Stage stage) const
{
    return std::ranges::any_of(
        m_records, [stage](const AttributeRecord& record) { return record.stage == stage && isPending(record); });
}

QVariant AttributeSet::read(const AttributeRecord& record) const
{
    QVariant held;
    m_element.guarded([&] { held = record.attribute->read(objectOf(m_element), record); });
    return held;
}

} // namespace weft::detail
