#pragma once

#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/watch.h>

#include <QObject>
#include <QProperty>
#include <QVariant>

namespace weft {
namespace detail {

/// Follows a property that lives outside Weft, for as long as a handle to it does.
class WEFT_EXPORT Mirror : public Source {
protected:
    /// The property may change while widgets do, and synchronous watchers must wait for the end of that.
    void announce();
};

/// The way to one `Q_PROPERTY`.
struct PropertyAccess {
    Function<QVariant()> read; ///< Subscribes.
    Function<void(const QVariant&)> write;
};

/// Both throw an `Error` if the property does not suit.
WEFT_EXPORT PropertyAccess followProperty(QObject* object, const char* name, QMetaType type);
WEFT_EXPORT Function<void(const QVariant&)> propertyWriter(QObject* object, const char* name);

template <class T, class Property>
class BindableMirror final : public Mirror {
public:
    explicit BindableMirror(Property& property)
        : value(property.value()), m_notifier(property.addNotifier([this, &property] {
            value = property.value();
            announce();
        }))
    {
    }

    T value;

private:
    QPropertyNotifier m_notifier;
};

template <class T, class Mirrored, class Write>
Computed<T> mirrored(Ptr<Mirrored> mirror, Write write)
{
    const auto read = [mirror = std::move(mirror)] {
        mirror->track();
        return mirror->value;
    };
    return Computed<T>(read, std::move(write));
}

} // namespace detail

/// State that follows the property `name` of `object`, and whose `set()` writes it. The property needs
/// a notify signal, unless it is bindable or constant. After the object's end, the last value stays.
template <std::copyable T>
Computed<T> fromProperty(QObject* object, const char* name)
{
    const detail::PropertyAccess access = detail::followProperty(object, name, QMetaType::fromType<T>());
    return Computed<T>([read = access.read] { return qvariant_cast<T>(read()); },
                       [write = access.write](const T& value) { write(QVariant::fromValue(value)); });
}

/// State that follows `property`, and whose `set()` writes it. It may be read after the property's
/// end, but not written.
template <std::copyable T>
Computed<T> fromProperty(QProperty<T>& property)
{
    return detail::mirrored<T>(detail::make<detail::BindableMirror<T, QProperty<T>>>(property),
                               [&property](const T& value) { property.setValue(value); });
}

/// Keeps the property `name` of `object` equal to `source`, until the component or scope ends.
template <Readable S>
WatchHandle toProperty(QObject* object, const char* name, S source)
{
    const auto write = [write = detail::propertyWriter(object, name)](const ValueOf<S>& value) {
        write(QVariant::fromValue(value));
    };
    return watch(std::move(source), write, {.immediate = true});
}

/// Keeps `property` equal to `source`, until the component or scope ends. It must live that long.
template <class T, Readable S>
    requires std::convertible_to<ValueOf<S>, T>
WatchHandle toProperty(QProperty<T>& property, S source)
{
    return watch(std::move(source), [&property](const ValueOf<S>& value) { property.setValue(value); },
                 {.immediate = true});
}

} // namespace weft
