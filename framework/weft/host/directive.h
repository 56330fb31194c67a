#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QList>
#include <QWidget>

#include <variant>

namespace weft {
namespace detail {

/// One hook of a directive, for any widget and any value.
struct DirectiveHook {
    Function<void(QObject&, const Value& now, const Value& before)> call;
    /// The same for closures of one lambda, so that a directive that each render makes anew stays mounted.
    TypeId identity = nullptr;
};

/// One directive on one element.
struct DirectiveEntry {
    DirectiveHook mounted = {};
    DirectiveHook updated = {};
    DirectiveHook unmounted = {};
    Value value = {}; ///< May be a `LiveSource`.
};

/// Its value is a `QList<DirectiveEntry>`, which never compares equal, so each render reaches the hooks.
WEFT_EXPORT const WidgetAttribute& directivesAttribute();
[[noreturn]] WEFT_EXPORT void throwWrongDirectiveTarget(const QObject& object, const QMetaObject& expected);

template <class W, class T>
struct TypedHook : DirectiveHook {
    TypedHook() = default;
    template <class F>
        requires(!std::derived_from<F, DirectiveHook>)
    TypedHook(F hook)
    {
        checkHandler<F>();
        constexpr bool fits = TakesLeading<F, W&, const T&, const T&>;
        static_assert(fits, "weft: the hook takes (widget&, value, valueBefore), or the first few of them");
        if constexpr (std::is_pointer_v<F>)
            identity = reinterpret_cast<TypeId>(hook);
        else
            identity = typeId<F>;
        if constexpr (StartsTask<F, W&, const T&, const T&>) {
            call = TypedHook(taskHandler<W&, const T&, const T&>(std::move(hook))).call;
        } else if constexpr (fits) {
            call = [hook = std::move(hook)](QObject& object, const Value& now, const Value& before) mutable {
                auto* widget = dynamic_cast<W*>(&object);
                if (!widget)
                    throwWrongDirectiveTarget(object, W::staticMetaObject);
                callWithLeading(hook, *widget, now.as<T>(), before.as<T>());
            };
        }
    }
};

WEFT_EXPORT Value directiveList(DirectiveEntry entry);

template <class Self>
class ObjectMethods;

} // namespace detail

/// A directive with its value, ready for `.use()` on a `W`.
template <std::derived_from<QObject> W = QWidget>
class DirectiveUse {
public:
    DirectiveUse(const detail::AttributeType& attribute, detail::Value value)
        : m_attribute(&attribute), m_value(std::move(value))
    {
    }

private:
    template <class Self>
    friend class detail::ObjectMethods;

    const detail::AttributeType* m_attribute;
    detail::Value m_value;
};

/// Behaviour that any `W` can be given with `.use(directive(value))`.
///
/// Each hook takes `(W& widget, const T& value, const T& before)` or the first few of them, and runs once
/// the widgets are up to date. Watchers, connections and cleanups that it makes end with the element.
template <std::derived_from<QObject> W = QWidget, std::copy_constructible T = std::monostate>
struct Directive {
    /// The widget is in its place, or has just been given the directive.
    detail::TypedHook<W, T> mounted = {};
    /// A render has described the element again, or the source of the value has changed.
    detail::TypedHook<W, T> updated = {};
    /// The widget has been taken out and is about to be deleted, or has lost the directive.
    detail::TypedHook<W, T> unmounted = {};

    /// A use with `value`.
    DirectiveUse<W> operator()(T value = {}) const { return use(detail::Value::of(std::move(value))); }
    /// A use that follows `source`, with no render.
    template <Readable S>
        requires(std::convertible_to<ValueOf<S>, T> && !std::same_as<S, T>)
    DirectiveUse<W> operator()(S source) const
    {
        return use(detail::liveValue<T>(std::move(source)));
    }

private:
    DirectiveUse<W> use(detail::Value value) const
    {
        return {detail::directivesAttribute(),
                detail::directiveList({mounted, updated, unmounted, std::move(value)})};
    }
};

} // namespace weft
