#include <weft/host/attributes/setter.h>

#include <weft/host/commit/host_element.h>

#include <QMetaMethod>

#include <algorithm>

namespace weft::detail {
namespace {

struct SetterState final : Counted {
    Value indexed; ///< For an indexed setter, the value whose index the baseline is for; empty if that is undone.
    std::unique_ptr<QObject> watchingSections;
};

SetterState* stateOf(const AttributeRecord& record)
{
    return static_cast<SetterState*>(record.state.get());
}

} // namespace

QByteArray propertyNameOfSetter(const char* signature)
{
    QByteArray name = nameInSignature(signature);
    if (name.size() > 3 && name.startsWith("set") && QChar::isUpper(uchar(name[3])))
        name = name.sliced(3, 1).toLower() + name.sliced(4);
    return name;
}

void ApplicationSetter::prepare(HostElement& element, AttributeRecord& record) const
{
    Property::prepare(element, record);
    QObject& object = objectOf(element);
    const auto watchSections = record.stage == Stage::Setter ? traitsOf(object).watchSections : nullptr;
    if (!watchSections && !isIndexed(object))
        return;
    const auto state = make<SetterState>();
    record.state = state;
    if (!watchSections)
        return;
    state->watchingSections = std::make_unique<QObject>();
    watchSections(object, *state->watchingSections, [this, &element](bool wasEmpty) {
        element.reassertIf(
            [&](const AttributeRecord& own) { return own.attribute == this && (wasEmpty || own.wasRefused); });
    });
}

void ApplicationSetter::aboutToChange(HostElement& element, AttributeRecord& record) const
{
    const SetterState* state = stateOf(record);
    if (state && !state->indexed.isEmpty() && !hasSameIndex(state->indexed, record.value))
        reset(element, record);
}

void ApplicationSetter::apply(HostElement& element, AttributeRecord& record) const
{
    // What is read of an index that does not exist yet is no baseline.
    if (isIndexed(objectOf(element)) && (stateOf(record)->indexed.isEmpty() || record.wasRefused)) {
        stateOf(record)->indexed = record.value;
        record.baseline = read(objectOf(element), record);
    }
    Property::apply(element, record);
}

void ApplicationSetter::reset(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    const Value value = isIndexed(object) ? std::exchange(stateOf(record)->indexed, {}) : record.value;
    if (!value.isEmpty() && record.baseline->isValid())
        writeBack(object, value, *record.baseline);
}

void ApplicationSetter::detach(HostElement& /*element*/, AttributeRecord& record) const
{
    record.state = {};
}

void ApplicationSetter::callWithDefaults(QObject& object, const char* signature, int count,
                                         std::span<const Argument> given) const
{
    // moc follows a slot with a clone of it for each default argument.
    const QByteArray setter = nameInSignature(signature);
    const QMetaObject& metaObject = key().setterClass ? *key().setterClass : *object.metaObject();
    bool followsSetter = false;
    for (int index = metaObject.methodOffset(); index < metaObject.methodCount(); ++index) {
        const QMetaMethod method = metaObject.method(index);
        if ((method.attributes() & QMetaMethod::Cloned) == 0) {
            followsSetter = key().setterClass && method.name() == setter && method.parameterCount() == count;
            for (int at = 0; followsSetter && at < std::ssize(given); ++at)
                followsSetter = method.parameterMetaType(at) == given[static_cast<std::size_t>(at)].type;
        } else if (followsSetter && method.parameterCount() == std::ssize(given)) {
            std::vector<void*> arguments{nullptr}; // The first is for the result.
            for (const Argument& argument : given)
                arguments.push_back(const_cast<void*>(argument.address));
            QMetaObject::metacall(&object, QMetaObject::InvokeMetaMethod, index, arguments.data());
            return;
        }
    }
    if (given.size() == 1 && ruleOf(object).write(object, QVariant(given[0].type, given[0].address)))
        return;
    throw Error(
        QStringLiteral("set<>() was given %1 of the %2 arguments of %3::%4. Qt knows the defaults only of a slot, "
                       "a Q_INVOKABLE or a property's setter: give them all, or call it from a lambda")
            .arg(QString::number(given.size()), QString::number(count), QString::fromUtf8(metaObject.className()),
                 QString::fromUtf8(setter)));
}

Value combineArguments(std::vector<Value> arguments, Value (*pack)(std::span<const Value>))
{
    if (std::ranges::none_of(arguments, &Value::holdsOwn<LiveSource>))
        return pack(arguments);
    return makeLive({[arguments = std::move(arguments), pack] {
        std::vector<Value> now = arguments;
        for (Value& argument : now) {
            if (argument.holdsOwn<LiveSource>())
                argument = argument.as<LiveSource>().read();
        }
        return pack(now);
    }});
}

} // namespace weft::detail
