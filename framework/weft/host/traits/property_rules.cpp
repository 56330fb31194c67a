#include <weft/host/traits/property_rules.h>

#include <weft/host/editing/numbers.h>

#include <QHash>

#include <algorithm>
#include <unordered_map>

namespace weft::detail {
namespace {

QMetaProperty propertyOf(const QMetaObject& metaObject, const char* name)
{
    return metaObject.property(metaObject.indexOfProperty(name));
}

const QMetaObject& nearestQtClass(const QMetaObject& metaObject)
{
    const QMetaObject* nearest = &metaObject;
    while (!isQtClass(*nearest))
        nearest = nearest->superClass();
    return *nearest;
}

QByteArrayList wordsOf(const char* text)
{
    return *text ? QByteArray(text).split(' ') : QByteArrayList();
}

} // namespace

PropertyRule::PropertyRule(const QMetaObject& metaObject, const PropertyKey& key)
{
    findProperty(metaObject, key);
    const QMetaProperty ofQt = propertyOf(nearestQtClass(metaObject), key.name);
    // A subclass may give one of Qt's properties a setter of its own. It is then the same thing to the user.
    const bool isQtProperty = isQtCode || (property.isValid() && ofQt.metaType() == property.metaType());

    const ClassTraits& known = traitsOf(metaObject);
    const auto row = std::ranges::find_if(
        known.properties, [&](const PropertyTraits& each) { return qstrcmp(each.name, key.name) == 0; });
    const bool hasRow = isQtProperty && row != known.properties.end();
    if (hasRow)
        traits = isQtCode ? *row
                          : PropertyTraits{.stage = row->stage,
                                           .changeSignals = row->changeSignals,
                                           .enabledBy = row->enabledBy};

    const bool isApplications =
        !isQtCode || (key.origin == PropertyKey::Origin::Setter && !hasRow && !property.isValid());
    if (isApplications && key.origin != PropertyKey::Origin::Builder)
        traits.stage = Stage::Setter;

    changeSignals = wordsOf(traits.changeSignals);
    changeSignals +=
        property.hasNotifySignal() ? property.notifySignal().name() : QByteArray(key.name) + "Changed";

    Q_ASSERT(known.overlaps.size() <= std::numeric_limits<Overlaps>::digits);
    for (unsigned bit = 0; isQtProperty && bit < known.overlaps.size(); ++bit) {
        if (wordsOf(known.overlaps[bit]).contains(key.name))
            overlaps |= 1U << bit;
    }
}

void PropertyRule::findProperty(const QMetaObject& metaObject, const PropertyKey& key)
{
    const QMetaProperty ofQt = propertyOf(nearestQtClass(metaObject), key.name);
    const QMetaProperty nearest = propertyOf(metaObject, key.name);
    switch (key.origin) {
    case PropertyKey::Origin::Builder:
        property = ofQt.isValid() && nearest.metaType() == ofQt.metaType() ? nearest : ofQt;
        break;
    case PropertyKey::Origin::Name: property = nearest; break;
    case PropertyKey::Origin::Setter:
        if (key.setterClass && isQtClass(*key.setterClass)) {
            property = propertyOf(*key.setterClass, key.name);
            return;
        }
        // Of two setters with one name, only one belongs to the property.
        property = propertyOf(key.setterClass ? *key.setterClass : metaObject, key.name);
        if (property.metaType() != key.setterType
            && !(isNumberOrEnum(property.metaType()) && isNumberOrEnum(key.setterType)))
            property = {};
        isQtCode = false;
        return;
    }
    // A dynamic property has nothing to do with what a builder calls by its name.
    isQtCode = property.isValid() ? isQtClass(*property.enclosingMetaObject())
                                  : key.origin == PropertyKey::Origin::Builder;
}

QVariant PropertyRule::read(const QObject& object) const
{
    if (traits.read)
        return traits.read(object);
    return property.isValid() ? property.read(&object) : QVariant();
}

bool PropertyRule::write(QObject& object, const QVariant& value) const
{
    if (traits.write)
        traits.write(object, value);
    else if (!property.isWritable() || !property.write(&object, value))
        return false;
    if (traits.afterWrite)
        traits.afterWrite(object);
    return true;
}

QVariant PropertyRule::save(QObject& object, bool isBorrowed) const
{
    const Restore special = traits.save ? traits.save(object, isBorrowed) : Restore();
    return special ? QVariant::fromValue(special) : read(object);
}

void PropertyRule::restore(QObject& object, const QVariant& baseline) const
{
    if (baseline.metaType() != QMetaType::fromType<Restore>()) {
        write(object, baseline);
        return;
    }
    baseline.value<Restore>()(object);
    if (traits.afterWrite)
        traits.afterWrite(object);
}

const PropertyRule& ruleFor(const QMetaObject& metaObject, const PropertyKey& key)
{
    using Address = std::pair<const QMetaObject*, const char*>;
    struct Hash {
        std::size_t operator()(Address address) const noexcept
        {
            return reinterpret_cast<quintptr>(address.first) * 31 + reinterpret_cast<quintptr>(address.second);
        }
    };
    // Never destroyed, since a global App may outlive any static.
    static auto& rules = *new std::unordered_map<Address, PropertyRule, Hash>;
    return rules.try_emplace({&metaObject, key.name}, metaObject, key).first->second;
}

StageSnapshot::StageSnapshot(const QObject& object, Stage stage)
{
    for (const PropertyTraits& row : traitsOf(object).properties) {
        const PropertyRule* rule = row.stage == stage ? &ruleFor(*object.metaObject(), {row.name}) : nullptr;
        if (rule && rule->property.isWritable())
            m_values.emplace_back(rule, rule->read(object));
    }
}

void StageSnapshot::restoreExcept(QObject& object, const QByteArrayList& described) const
{
    const auto nameOf = [](const auto& entry) { return QByteArrayView(entry.first->property.name()); };
    // A setter of both bounds at once has no property, and leaves nothing to restore.
    for (const QByteArray& name : described) {
        if (std::ranges::find(m_values, QByteArrayView(name), nameOf) == m_values.end())
            return;
    }
    for (const auto& [rule, value] : m_values) {
        if (!described.contains(rule->property.name()) && rule->read(object) != value)
            rule->write(object, value);
    }
}

void StageSnapshot::undoUpTo(QObject& object, const StageSnapshot& later) const
{
    for (std::size_t index = 0; index < m_values.size(); ++index) {
        const auto& [rule, value] = m_values[index];
        const QVariant& laterValue = later.m_values[index].second;
        if (value != laterValue && rule->read(object) == laterValue)
            rule->write(object, value);
    }
}

} // namespace weft::detail
