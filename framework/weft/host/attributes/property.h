#pragma once

#include <weft/component/component.h>
#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/host/text.h>

#include <functional>

namespace weft::detail {

/// A value that is written to the object, and whose baseline is written back when it is dropped.
/// Unless a subclass says otherwise, it goes through the meta-property of its name.
class WEFT_EXPORT Property : public WidgetAttribute {
public:
    QByteArray name() const final
    {
        return QByteArray::fromRawData(propertyName(), QByteArrayView(propertyName()).size());
    }
    bool isTwinOf(const AttributeType& other) const final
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
    ~Property() = default;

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

template <class C, class... Args>
struct SetterShape {
    using Class = C;
    using Arguments = std::tuple<std::remove_cvref_t<Args>...>;
    /// The one argument, or a tuple of them.
    using Type = std::conditional_t<sizeof...(Args) == 1, std::tuple_element_t<0, Arguments>, Arguments>;
    static constexpr bool takesOne = sizeof...(Args) == 1;
};
template <class R, class C, class First, class... Args>
SetterShape<C, First, Args...> shapeOfSetter(R (C::*setter)(First, Args...));
template <class R, class C, class First, class... Args>
SetterShape<C, First, Args...> shapeOfSetter(R (*setter)(C&, First, Args...));

/// A member function with arguments, or a function of an object and more.
template <auto Setter>
concept IsSetter = requires { shapeOfSetter(Setter); };
template <auto Setter>
using ShapeOf = decltype(shapeOfSetter(Setter));

/// "level" for the `signatureNaming` of a `setLevel`.
WEFT_EXPORT QByteArray propertyNameOfSetter(const char* signature);
WEFT_EXPORT bool hasWritableProperty(const QMetaObject& metaObject, const char* name);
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

/// A property that `Setter` writes, and that `Getter` or else a `Q_PROPERTY` of that name reads.
template <auto Setter, auto Getter>
class SetterProperty final : public Property {
    using Class = typename ShapeOf<Setter>::Class;
    using T = typename ShapeOf<Setter>::Type;
    static constexpr bool hasGetter = !std::is_null_pointer_v<decltype(Getter)>;

public:
    bool isReversible() const override
    {
        if constexpr (hasGetter || !std::derived_from<Class, QObject>)
            return hasGetter;
        else
            return hasWritableProperty(Class::staticMetaObject, propertyName());
    }

private:
    const char* propertyName() const override
    {
        static const QByteArray& name = *new QByteArray(propertyNameOfSetter(signatureNaming<Setter>()));
        return name.constData();
    }

    void call(QObject& object, const T& value) const
    {
        auto& target = objectAs<Class>(object, *this);
        if constexpr (ShapeOf<Setter>::takesOne)
            std::invoke(Setter, target, value);
        else
            std::apply([&](const auto&... parts) { std::invoke(Setter, target, parts...); }, value);
    }
    void write(QObject& object, const Value& value) const override { call(object, value.as<T>()); }

    QVariant toVariant(const Value& value) const override
    {
        if constexpr (hasGetter || QMetaTypeId2<T>::Defined || std::is_enum_v<T>)
            return variantOf<T>(value);
        else
            return {};
    }

    QVariant read(const QObject& object, const AttributeRecord& record) const override
    {
        if constexpr (hasGetter)
            return QVariant::fromValue<T>(std::invoke(Getter, objectAs<const Class>(object, *this)));
        else
            return Property::read(object, record);
    }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        Property::prepare(element, record);
        if constexpr (hasGetter)
            record.baseline = read(objectOf(element), record);
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        if constexpr (hasGetter)
            call(objectOf(element), qvariant_cast<T>(record.baseline));
        else
            Property::reset(element, record);
    }
};

template <auto Setter, auto Getter = nullptr>
inline constexpr SetterProperty<Setter, Getter> setterProperty{};

} // namespace weft::detail
