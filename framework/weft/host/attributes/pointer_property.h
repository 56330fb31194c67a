#pragma once

#include <weft/host/attributes/setter.h>

#include <QPointer>

namespace weft::detail {

/// A property that points to an object of the application's, such as a model. Its value is a `QPointer`,
/// since the object may go first. Without a `Getter`, an element that loses it is made anew.
template <Name Id, auto Setter, auto Getter>
class PointerProperty final : public Property {
    using Class = typename ShapeOf<Setter>::Class;
    using Target = std::remove_pointer_t<typename ShapeOf<Setter>::Type>;
    static constexpr bool hasGetter = !std::is_null_pointer_v<decltype(Getter)>;

public:
    bool isReversible() const override { return hasGetter; }

private:
    const char* propertyName() const override { return Id.c_str(); }
    QVariant toVariant(const Value& /*value*/) const override { return {}; }
    QVariant read(const QObject& /*object*/, const AttributeRecord& /*record*/) const override { return {}; }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        Property::prepare(element, record);
        if constexpr (hasGetter) {
            QObject* target = std::invoke(Getter, objectAs<const Class>(objectOf(element), *this));
            record.baseline = QVariant::fromValue(QPointer(target));
        }
    }
    void write(QObject& object, const Value& value) const override
    {
        std::invoke(Setter, objectAs<Class>(object, *this), value.as<QPointer<Target>>().data());
    }
    void reset(HostElement& element, AttributeRecord& record) const override
    {
        QObject* target = record.baseline->value<QPointer<QObject>>();
        std::invoke(Setter, objectAs<Class>(objectOf(element), *this), static_cast<Target*>(target));
    }
};

template <Name Id, auto Setter, auto Getter = nullptr>
inline constexpr PointerProperty<Id, Setter, Getter> pointerProperty{};

} // namespace weft::detail
