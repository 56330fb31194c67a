#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/host/text.h>
#include <weft/host/traits/property_rules.h>

QT_BEGIN_NAMESPACE
class QColor;
class QFont;
class QIcon;
class QKeySequence;
class QPalette;
class QSize;
QT_END_NAMESPACE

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

// These are compiled into the library, in widgets/common_instances.cpp.
extern template WEFT_EXPORT QVariant variantOf<bool>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<int>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<double>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QString>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QStringList>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QColor>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QFont>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QIcon>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QKeySequence>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QPalette>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<QSize>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<Qt::Alignment>(const Value&);
extern template WEFT_EXPORT QVariant variantOf<Qt::Orientation>(const Value&);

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
