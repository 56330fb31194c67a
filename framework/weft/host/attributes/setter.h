#pragma once

#include <weft/component/component.h>
#include <weft/export.h>
#include <weft/host/attributes/interned.h>
#include <weft/host/attributes/property.h>

#include <functional>
#include <span>

// Attributes that call a function: a builder's own, and those of `.set<>()`.

namespace weft::detail {

template <class C, class... Args>
struct SetterShape {
    using Class = C;
    using Arguments = std::tuple<std::remove_cvref_t<Args>...>;
    /// The one argument, or a tuple of them.
    using Type = std::conditional_t<sizeof...(Args) == 1, std::tuple_element_t<0, Arguments>, Arguments>;
    static constexpr std::size_t count = sizeof...(Args);
};
template <class R, class C, class First, class... Args>
SetterShape<C, First, Args...> shapeOfSetter(R (C::*setter)(First, Args...));
template <class R, class C, class First, class... Args>
SetterShape<C, First, Args...> shapeOfSetter(R (*setter)(C&, First, Args...));
template <class Lambda>
    requires std::is_class_v<Lambda>
auto shapeOfSetter(Lambda setter) -> decltype(shapeOfSetter(+setter));

/// A member function with arguments, or a function or a lambda of an object and more.
template <auto Setter>
concept IsSetter = requires { shapeOfSetter(Setter); };
template <auto Setter>
using ShapeOf = decltype(shapeOfSetter(Setter));

template <class Tuple, std::size_t... Index>
std::tuple<std::tuple_element_t<Index, Tuple>...> leadingOf(std::index_sequence<Index...> kept);
/// The first `Count` types of a tuple.
template <class Tuple, std::size_t Count>
using Leading = decltype(leadingOf<Tuple>(std::make_index_sequence<Count>()));

/// "level" for the `signatureNaming` of a `setLevel`.
WEFT_EXPORT QByteArray propertyNameOfSetter(const char* signature);

/// A rule is found by the address of its name, so each `Attribute` has a copy.
template <class Attribute, auto Setter>
const char* propertyNameOf()
{
    static const QByteArray& name =
        *new QByteArray(std::is_class_v<decltype(Setter)> ? QByteArray("a lambda")
                                                          : propertyNameOfSetter(signatureNaming<Setter>()));
    return name.constData();
}

/// The untyped half of the attribute of `.set<>()`.
class WEFT_EXPORT ApplicationSetter : public Property {
public:
    void prepare(HostElement& element, AttributeRecord& record) const override;
    void aboutToChange(HostElement& element, AttributeRecord& record) const override;
    void apply(HostElement& element, AttributeRecord& record) const override;
    void reset(HostElement& element, AttributeRecord& record) const override;
    void detach(HostElement& element, AttributeRecord& record) const override;

protected:
    struct Argument {
        QMetaType type;
        const void* address;
    };

    constexpr ApplicationSetter() : Property(Order::AsWritten) {}
    ~ApplicationSetter() = default;

    /// Calls the setter of `count` parameters with fewer. A pointer to a function knows nothing of its default
    /// arguments, so this goes through the meta-object, and throws an `Error` if that does not have them either.
    void callWithDefaults(QObject& object, const char* signature, int count,
                          std::span<const Argument> given) const;

    /// Whether the leading arguments say which of several things the last is for, and that can be read.
    virtual bool isIndexed(const QObject& object) const = 0;
    virtual bool hasSameIndex(const Value& a, const Value& b) const = 0;
    /// Calls the setter with `baseline` in the place of what `read` gives of `value`.
    virtual void writeBack(QObject& object, const Value& value, const QVariant& baseline) const = 0;
};

/// Calls `Setter` with its first `Count` arguments. `Getter`, the table or a `Q_PROPERTY` of its name reads it.
template <auto Setter, auto Getter, std::size_t Count>
class SetterAttribute final : public ApplicationSetter {
    using Shape = ShapeOf<Setter>;
    using Class = typename Shape::Class;
    using Given = Leading<typename Shape::Arguments, Count>;
    using Last = std::tuple_element_t<Count - 1, Given>;
    using T = std::conditional_t<Count == 1, Last, Given>;

    static constexpr bool isComplete = Count == Shape::count;
    static constexpr bool hasGetter = !std::is_null_pointer_v<decltype(Getter)>;
    static constexpr bool hasIndexedGetter =
        hasGetter && Count > 1 && !std::is_invocable_v<decltype(Getter), const Class&>;
    static constexpr bool mayHaveIndex = !hasGetter && Count == 2
                                      && std::same_as<std::tuple_element_t<0, Given>, int> && std::copyable<Last>
                                      && std::default_initializable<Last>;

public:
    constexpr explicit SetterAttribute(int use = 0) : m_use(use) {}

    bool isReversible() const override
    {
        if constexpr (hasGetter || !std::derived_from<Class, QObject>) {
            return hasGetter;
        } else {
            const PropertyRule& rule = ruleFor(Class::staticMetaObject, key());
            return rule.property.isWritable() || (mayHaveIndex && rule.traits.readAt);
        }
    }
    bool isTwinOf(const AttributeType& other) const override
    {
        return Property::isTwinOf(other) && m_use == static_cast<const SetterAttribute&>(other).m_use;
    }
    const AttributeType* nextUse() const override
    {
        // With one argument, the second use could only undo the first.
        if constexpr (Count == 1)
            return nullptr;
        else
            return &interned<SetterAttribute>(m_use + 1);
    }

private:
    const char* propertyName() const override { return propertyNameOf<SetterAttribute, Setter>(); }

    PropertyKey key() const override
    {
        PropertyKey key{propertyName(), PropertyKey::Origin::Setter};
        if constexpr (Count == 1)
            key.setterType = QMetaType::fromType<T>();
        if constexpr (std::is_member_pointer_v<decltype(Setter)> && std::derived_from<Class, QObject>) {
            if constexpr (std::same_as<decltype(&Class::metaObject), const QMetaObject* (Class::*)() const>)
                key.setterClass = &Class::staticMetaObject;
        }
        return key;
    }

    void call(QObject& object, const T& value) const
    {
        auto& target = objectAs<Class>(object, *this);
        const auto callWith = [&]<class... Parts>(const Parts&... parts) {
            if constexpr (isComplete) {
                std::invoke(Setter, target, parts...);
            } else {
                const std::array given{Argument{QMetaType::fromType<Parts>(), std::addressof(parts)}...};
                callWithDefaults(object, signatureNaming<Setter>(), Shape::count, given);
            }
        };
        if constexpr (Count == 1)
            callWith(value);
        else
            std::apply(callWith, value);
    }

    void write(QObject& object, const Value& value) const override { call(object, value.as<T>()); }

    QVariant toVariant(const Value& value) const override
    {
        if constexpr (hasIndexedGetter || mayHaveIndex)
            return QVariant::fromValue(std::get<Count - 1>(value.as<T>()));
        else if constexpr (hasGetter || Count == 1)
            return variantOf<T>(value);
        else
            return {};
    }

    QVariant read(const QObject& object, const AttributeRecord& record) const override
    {
        if constexpr (hasIndexedGetter) {
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return QVariant::fromValue<Last>(std::invoke(Getter, objectAs<const Class>(object, *this),
                                                             std::get<Index>(record.value.as<T>())...));
            }(std::make_index_sequence<Count - 1>());
        } else if constexpr (hasGetter) {
            return QVariant::fromValue<T>(std::invoke(Getter, objectAs<const Class>(object, *this)));
        } else if constexpr (mayHaveIndex) {
            return isIndexed(object) ? ruleOf(object).traits.readAt(object, std::get<0>(record.value.as<T>()))
                                     : QVariant();
        } else {
            return Property::read(object, record);
        }
    }

    bool isIndexed(const QObject& object) const override
    {
        return hasIndexedGetter || (mayHaveIndex && ruleOf(object).traits.readAt);
    }

    bool hasSameIndex([[maybe_unused]] const Value& a, [[maybe_unused]] const Value& b) const override
    {
        if constexpr (hasIndexedGetter || mayHaveIndex) {
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return (sameValue(std::get<Index>(a.as<T>()), std::get<Index>(b.as<T>())) && ...);
            }(std::make_index_sequence<Count - 1>());
        } else {
            return true;
        }
    }

    void writeBack(QObject& object, [[maybe_unused]] const Value& value, const QVariant& baseline) const override
    {
        if constexpr (hasIndexedGetter || mayHaveIndex) {
            if (isIndexed(object)) {
                T arguments = value.as<T>();
                std::get<Count - 1>(arguments) = qvariant_cast<Last>(baseline);
                call(object, arguments);
                return;
            }
        } else if constexpr (hasGetter) {
            if (baseline.metaType() != QMetaType::fromType<Restore>()) {
                call(object, qvariant_cast<T>(baseline));
                return;
            }
        }
        if (ruleOf(object).traits.stage != Stage::State)
            ruleOf(object).restore(object, baseline);
    }

    int m_use; // How many uses of this setter come before it on the element.
};

template <auto Setter, auto Getter, std::size_t Count>
inline constexpr SetterAttribute<Setter, Getter, Count> setterAttribute{};

/// The value for a setter of several arguments, from a value or a live source for each.
WEFT_EXPORT Value combineArguments(std::vector<Value> arguments, Value (*pack)(std::span<const Value>));

template <class Tuple>
Value packArguments(std::span<const Value> arguments)
{
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return Value::of(Tuple(arguments[Index].as<std::tuple_element_t<Index, Tuple>>()...));
    }(std::make_index_sequence<std::tuple_size_v<Tuple>>());
}

/// A closure among the arguments of a setter. Each render makes another, which is no reason to call it.
template <class F>
struct SetterClosure {
    F function;
    bool operator==(const SetterClosure& /*other*/) const { return true; }
};

/// The class of the first parameter of the closure `F`, or `Fallback` if that is `auto`.
template <class F, class Fallback>
struct TargetOf {
    using Type = Fallback;
};
template <class F, class Fallback>
    requires requires { &F::operator(); }
struct TargetOf<F, Fallback> {
    template <class R, class W, class... Args>
    static W* of(R (F::*call)(W&, Args...) const);
    using Type = std::remove_pointer_t<decltype(of(&F::operator()))>;
};

template <class W, class F, class... Args>
void callClosure(W& object, const SetterClosure<F>& closure, const Args&... args)
{
    closure.function(object, args...);
}

/// A property of a builder that `Setter` writes, and that `Getter` or else a `Q_PROPERTY` of that name reads.
template <auto Setter, auto Getter>
class SetterProperty final : public Property {
    using Class = typename ShapeOf<Setter>::Class;
    using T = typename ShapeOf<Setter>::Type;
    static constexpr bool hasGetter = !std::is_null_pointer_v<decltype(Getter)>;

public:
    bool isReversible() const override
    {
        return hasGetter || ruleFor(Class::staticMetaObject, key()).property.isWritable();
    }

private:
    const char* propertyName() const override { return propertyNameOf<SetterProperty, Setter>(); }
    QVariant toVariant(const Value& value) const override { return variantOf<T>(value); }

    void write(QObject& object, const Value& value) const override
    {
        std::invoke(Setter, objectAs<Class>(object, *this), value.as<T>());
    }

    QVariant read(const QObject& object, const AttributeRecord& record) const override
    {
        if constexpr (hasGetter)
            return QVariant::fromValue<T>(std::invoke(Getter, objectAs<const Class>(object, *this)));
        else
            return Property::read(object, record);
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        if (hasGetter && record.baseline->metaType() != QMetaType::fromType<Restore>())
            write(objectOf(element), Value::of(qvariant_cast<T>(*record.baseline)));
        else
            Property::reset(element, record);
    }
};

template <auto Setter, auto Getter = nullptr>
inline constexpr SetterProperty<Setter, Getter> setterProperty{};

} // namespace weft::detail
