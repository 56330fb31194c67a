#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/host/text.h>
#include <weft/host/traits/property_rules.h>

namespace weft::detail {

/// A value that is written to the object, and whose baseline is written back when it is dropped.
/// Unless a subclass says otherwise, it goes through the meta-property of its name.
class WEFT_EXPORT Property : public WidgetAttribute {
public:
    QByteArray name() const final
    {
        return QByteArray::fromRawData(propertyName(), QByteArrayView(propertyName()).size());
    }
    bool isTwinOf(const AttributeType& other) const override
    {
        return isSameType(typeid(*this), typeid(other)) && name() == other.name();
    }
    Overlaps overlaps(const QObject& object) const override;
    void prepare(HostElement& element, AttributeRecord& record) const override;
    void apply(HostElement& element, AttributeRecord& record) const override;
    void reset(HostElement& element, AttributeRecord& record) const override;
    QVariant read(const QObject& object, const AttributeRecord& record) const override;
    bool isChangedBy(const QObject& object, const QMetaMethod& signal) const override;

protected:
    using WidgetAttribute::WidgetAttribute;
    ~Property() = default;

    const PropertyRule& ruleOf(const QObject& object) const { return ruleFor(*object.metaObject(), key()); }
    virtual PropertyKey key() const { return {propertyName()}; }

    /// A string that lives for ever.
    virtual const char* propertyName() const = 0;
    /// `value` as `read` would give it back; invalid if there is no telling.
    virtual QVariant toVariant(const Value& value) const = 0;
    virtual void write(QObject& object, const Value& value) const;
};

template <class T>
QVariant variantOf(const Value& value)
{
    if constexpr (std::same_as<T, QVariant>)
        return value.as<T>();
    else
        return QVariant::fromValue(value.as<T>());
}

/// A `Q_PROPERTY`.
class MetaProperty : public Property {
public:
    constexpr MetaProperty(const char* name, QVariant (*convert)(const Value&)) : m_name(name), m_convert(convert)
    {
    }

protected:
    const char* propertyName() const final { return m_name; }
    QVariant toVariant(const Value& value) const final { return m_convert(value); }

private:
    const char* m_name;
    QVariant (*m_convert)(const Value&);
};

template <Name Id, class T>
inline constexpr MetaProperty metaProperty{Id.c_str(), &variantOf<T>};

template <TextSyntax Syntax>
QVariant encodedVariantOf(const Value& value)
{
    return encode(value.as<Text>(), Syntax);
}

/// A `Q_PROPERTY` of type `QString` that is given as a `Text`.
template <Name Id, TextSyntax Syntax>
inline constexpr MetaProperty textProperty{Id.c_str(), &encodedVariantOf<Syntax>};

/// The `text` of a label, with its format.
WEFT_EXPORT const WidgetAttribute& labelText();

[[noreturn]] WEFT_EXPORT void throwWrongClass(const QObject& object, const QByteArray& attribute);

/// `object` as a `C`. An attribute that fell through a component may have reached anything.
template <class C, class Object>
C& objectAs(Object& object, const AttributeType& attribute)
{
    auto* result = dynamic_cast<C*>(&object);
    if (!result)
        throwWrongClass(object, attribute.name());
    return *result;
}

} // namespace weft::detail
