#include <weft/host/attributes/widget_properties.h>

#include <weft/host/attributes/interned.h>
#include <weft/host/attributes/property.h>
#include <weft/host/attributes/restyle.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/job.h>

#include <QMetaEnum>

namespace weft::detail {
namespace {

class NamedProperty final : public Property {
public:
    explicit NamedProperty(QByteArray name) : Property(Order::AsWritten), m_name(std::move(name)) {}

private:
    const char* propertyName() const override { return m_name.constData(); }
    PropertyKey key() const override { return {propertyName(), PropertyKey::Origin::Name}; }
    QVariant toVariant(const Value& value) const override { return value.as<QVariant>(); }
    bool isDeclaredBy(const QObject& object) const { return ruleOf(object).property.isValid(); }

    QVariant read(const QObject& object, const AttributeRecord& record) const override
    {
        return isDeclaredBy(object) ? Property::read(object, record) : object.property(propertyName());
    }

    void write(QObject& object, const Value& value) const override
    {
        if (isDeclaredBy(object))
            Property::write(object, value);
        else
            object.setProperty(propertyName(), value.as<QVariant>());
        restyleIfWidget(object);
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        QObject& object = objectOf(element);
        if (isDeclaredBy(object))
            Property::reset(element, record);
        else
            object.setProperty(propertyName(), *record.baseline);
        restyleIfWidget(object);
    }

    static void restyleIfWidget(QObject& object)
    {
        if (auto* widget = qobject_cast<QWidget*>(&object))
            restyle(*widget);
    }

    QByteArray m_name;
};

class FlagAttribute final : public WidgetAttribute {
public:
    explicit FlagAttribute(Qt::WidgetAttribute flag) : m_flag(flag) {}

private:
    QByteArray name() const override { return QMetaEnum::fromType<Qt::WidgetAttribute>().valueToKey(m_flag); }
    QWidget& widgetOf(const HostElement& element) const { return objectAs<QWidget>(objectOf(element), *this); }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.baseline = widgetOf(element).testAttribute(m_flag);
    }
    void apply(HostElement& element, AttributeRecord& record) const override
    {
        widgetOf(element).setAttribute(m_flag, record.value.as<bool>());
    }
    void reset(HostElement& element, AttributeRecord& record) const override
    {
        widgetOf(element).setAttribute(m_flag, record.baseline->toBool());
    }

    Qt::WidgetAttribute m_flag;
};

} // namespace

const WidgetAttribute& namedProperty(const QByteArray& name)
{
    return interned<NamedProperty>(name);
}

const WidgetAttribute& flagAttribute(Qt::WidgetAttribute flag)
{
    return interned<FlagAttribute>(flag);
}

} // namespace weft::detail
