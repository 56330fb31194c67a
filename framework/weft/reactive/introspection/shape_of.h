#pragma once

#include <weft/base/maybe.h>
#include <weft/reactive/introspection/fields.h>
#include <weft/reactive/introspection/shape.h>
#include <weft/reactive/readable.h>
#include <weft/reactive/sub_ref.h>

#include <QDebug>

#include <optional>
#include <string>

// Makes the `Shape` of any type. Only code that is built with Weft::Devtools includes this.

namespace weft::detail {

/// Only kept state is ever rebuilt, so only its containers need the code for that.
enum class Use { Show, Rebuild };

template <class T, Use Purpose = Use::Show>
const Shape& shapeOf();

template <class Described>
const char* signatureOfShape()
{
    return Q_FUNC_INFO;
}

template <auto... Values>
const char* signatureNamingValues()
{
    return Q_FUNC_INFO;
}

// Clang 16 to 19 take a value that is out of range for an error, even where a requirement only tries it.
QT_WARNING_PUSH
#if defined(Q_CC_CLANG)
#if __has_warning("-Wenum-constexpr-conversion")
QT_WARNING_DISABLE_CLANG("-Wenum-constexpr-conversion")
#endif
#endif

/// Names the values below `Count`, or as many as the enumeration can hold.
template <class E, int Count = 64>
const char* enumeratorsOf()
{
    if constexpr (requires { typename std::integral_constant<E, static_cast<E>(Count - 1)>; }) {
        return []<int... Value>(std::integer_sequence<int, Value...>) {
            return signatureNamingValues<static_cast<E>(Value)...>();
        }(std::make_integer_sequence<int, Count>());
    } else {
        return enumeratorsOf<E, Count / 2>();
    }
}

QT_WARNING_POP

template <class T>
const T& objectAt(const void* address)
{
    return *static_cast<const T*>(address);
}

template <class E>
void describeEnum(Shape& shape)
{
    shape.kind = Shape::Kind::Simple;
    shape.enumerators = enumeratorsOf<E>();
    shape.read = [](const void* object) { return QVariant(static_cast<qlonglong>(objectAt<E>(object))); };
    shape.write = [](void* object, const QVariant& value) {
        *static_cast<E*>(object) = static_cast<E>(value.toLongLong());
    };
}

/// By the type's number, since `QVariant::fromValue` would compile its whole meta-type at each reload.
template <class T>
void describeQtValue(Shape& shape)
{
    shape.kind = Shape::Kind::Simple;
    if constexpr (std::same_as<T, QVariant>) {
        shape.read = [](const void* object) { return objectAt<T>(object); };
        shape.write = [](void* object, const QVariant& value) { *static_cast<T*>(object) = value; };
    } else {
        shape.read = [](const void* object) { return QVariant(QMetaType(QMetaTypeId2<T>::MetaType), object); };
        shape.write = [](void* object, const QVariant& value) {
            *static_cast<T*>(object) = objectAt<T>(value.constData());
        };
    }
}

inline void describeStdString(Shape& shape)
{
    shape.kind = Shape::Kind::Simple;
    shape.read = [](const void* object) {
        return QVariant(QByteArray::fromStdString(objectAt<std::string>(object)));
    };
    shape.write = [](void* object, const QVariant& value) {
        *static_cast<std::string*>(object) = value.toByteArray().toStdString();
    };
}

template <class T, Use Purpose, class... Fields>
void describeRecord(Shape& shape, FieldTypes<Fields...> /*types*/)
{
    shape.kind = Shape::Kind::Record;
    [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        shape.members = {{fieldName<T, Index>(), &shapeOf<Fields, Purpose>}...};
    }(std::index_sequence_for<Fields...>());
    shape.visit = [](const void* object, Shape::Visitor& visitor) {
        const auto fields = fieldsOf<sizeof...(Fields)>(objectAt<T>(object));
        const void* const* address = fields.of;
        static_cast<void>((visitor.part(shapeOf<Fields, Purpose>(), *address++) && ...));
    };
}

template <Use Purpose, class T>
bool visitPart(Shape::Visitor& visitor, const T& part)
{
    return visitor.part(shapeOf<T, Purpose>(), std::addressof(part));
}

template <class T, Use Purpose>
void describePair(Shape& shape)
{
    shape.kind = Shape::Kind::Record;
    shape.members = {{"first", &shapeOf<std::remove_cvref_t<typename T::first_type>, Purpose>},
                     {"second", &shapeOf<std::remove_cvref_t<typename T::second_type>, Purpose>}};
    shape.visit = [](const void* object, Shape::Visitor& visitor) {
        if (visitPart<Purpose>(visitor, objectAt<T>(object).first))
            visitPart<Purpose>(visitor, objectAt<T>(object).second);
    };
}

template <class T, Use Purpose>
void describeOptional(Shape& shape)
{
    using Item = std::remove_cv_t<typename T::value_type>;
    shape.kind = Shape::Kind::Optional;
    shape.members = {{"", &shapeOf<Item, Purpose>}};
    shape.size = [](const void* object) -> qsizetype { return objectAt<T>(object).has_value() ? 1 : 0; };
    shape.visit = [](const void* object, Shape::Visitor& visitor) {
        if (objectAt<T>(object).has_value())
            visitPart<Purpose>(visitor, *objectAt<T>(object));
    };
    if constexpr (Purpose == Use::Rebuild && std::default_initializable<Item>) {
        shape.rebuild = [](void* object, qsizetype count, Shape::Visitor& fill) {
            static_cast<T*>(object)->reset();
            if (count > 0)
                visitPart<Purpose>(fill, static_cast<T*>(object)->emplace());
        };
    }
}

template <class T, Use Purpose>
void describeMap(Shape& shape)
{
    using Key = typename T::key_type;
    using Item = typename T::mapped_type;
    shape.members = {{"", &shapeOf<Key, Purpose>}, {"", &shapeOf<Item, Purpose>}};
    shape.visit = [](const void* object, Shape::Visitor& visitor) {
        bool goesOn = true;
        for (auto entry = objectAt<T>(object).begin(); goesOn && entry != objectAt<T>(object).end(); ++entry) {
            if constexpr (requires { entry.key(); })
                goesOn = visitPart<Purpose>(visitor, entry.key()) && visitPart<Purpose>(visitor, entry.value());
            else
                goesOn = visitPart<Purpose>(visitor, entry->first) && visitPart<Purpose>(visitor, entry->second);
        }
    };
    if constexpr (
        Purpose == Use::Rebuild && std::default_initializable<Key> && std::default_initializable<Item>
        && requires(T map, Key key) { map[key]; } && !requires(T map) { map.uniqueKeys(); }) {
        shape.rebuild = [](void* object, qsizetype count, Shape::Visitor& fill) {
            static_cast<T*>(object)->clear();
            for (; count > 0; --count) {
                Key key = Key();
                visitPart<Purpose>(fill, key);
                visitPart<Purpose>(fill, (*static_cast<T*>(object))[key]);
            }
        };
    }
}

template <class T, Use Purpose>
void describeList(Shape& shape)
{
    using Item = std::remove_cv_t<typename T::value_type>;
    shape.members = {{"", &shapeOf<Item, Purpose>}};
    shape.visit = [](const void* object, Shape::Visitor& visitor) {
        for (auto&& item : objectAt<T>(object)) {
            if (!visitPart<Purpose, Item>(visitor, item))
                return;
        }
    };
    constexpr bool appends = requires(T list, Item item) { list.push_back(std::move(item)); };
    constexpr bool inserts = requires(T set, Item item) { set.insert(std::move(item)); };
    if constexpr (Purpose == Use::Rebuild && std::default_initializable<Item> && (appends || inserts)) {
        shape.rebuild = [](void* object, qsizetype count, Shape::Visitor& fill) {
            static_cast<T*>(object)->clear();
            for (; count > 0; --count) {
                Item item = Item();
                visitPart<Purpose>(fill, item);
                if constexpr (appends)
                    static_cast<T*>(object)->push_back(std::move(item));
                else
                    static_cast<T*>(object)->insert(std::move(item));
            }
        };
    }
}

/// A computed gives its cached value, which is optional: looking must not run its getter.
template <class Cell>
const auto& contentOf(const Cell& cell)
{
    if constexpr (requires { cell.items; })
        return cell.items;
    else if constexpr (requires { cell.entries; })
        return cell.entries;
    else
        return cell.value;
}

template <class T, Use Purpose>
void describeHandle(Shape& shape)
{
    using Content = std::remove_cvref_t<decltype(contentOf(HandleAccess::cell(std::declval<T>())))>;
    shape.kind = Shape::Kind::Handle;
    shape.members = {{"", &shapeOf<Content, Purpose>}};
    shape.source = [](const void* handle) -> Source& { return HandleAccess::cell(objectAt<T>(handle)); };
    shape.visit = [](const void* handle, Shape::Visitor& visitor) {
        if (HandleAccess::share(objectAt<T>(handle))) // It may have been moved from.
            visitPart<Purpose>(visitor, contentOf(HandleAccess::cell(objectAt<T>(handle))));
    };
}

template <class T, Use Purpose>
void describeSubRef(Shape& shape)
{
    using Content = ValueOf<T>;
    shape.kind = Shape::Kind::Handle;
    shape.members = {{"", &shapeOf<Content, Purpose>}};
    shape.part = [](const void* handle) { return HandleAccess::share(objectAt<T>(handle)); };
    shape.visit = [](const void* handle, Shape::Visitor& visitor) {
        if (const void* value = HandleAccess::share(objectAt<T>(handle)).look())
            visitPart<Purpose>(visitor, objectAt<Content>(value));
    };
}

template <class T>
void describeOpaque(Shape& shape)
{
    if constexpr (std::is_pointer_v<T>) { // It may dangle.
        shape.read = [](const void* object) {
            return QVariant(QStringLiteral("0x%1").arg(reinterpret_cast<quintptr>(objectAt<T>(object)), 0, 16));
        };
    } else if constexpr (requires(const T& text) { QString(text.string()); }) {
        shape.read = [](const void* object) { return QVariant(QString(objectAt<T>(object).string())); };
    } else if constexpr (requires(QDebug debug, const T& value) { debug << value; }) {
        shape.read = [](const void* object) { return QVariant(QDebug::toString(objectAt<T>(object))); };
    } else if constexpr (std::is_constructible_v<bool, const T&>) { // Events, slots and functions.
        shape.read = [](const void* object) {
            return QVariant(static_cast<bool>(objectAt<T>(object)) ? QStringLiteral("set")
                                                                   : QStringLiteral("unset"));
        };
    }
}

template <class T>
concept QtValue = !std::is_pointer_v<T> && bool(QMetaTypeId2<T>::IsBuiltIn) && !std::same_as<T, QStringList>;

template <class T>
concept StateCellHandle = requires(const T& handle) {
    { HandleAccess::cell(handle) } -> std::convertible_to<Source&>;
    handle.peek();
} && (requires(const T& handle) { HandleAccess::cell(handle).items; }
      || requires(const T& handle) { HandleAccess::cell(handle).entries; }
      || requires(const T& handle) { &HandleAccess::cell(handle).value; });

template <class T>
concept Iterable = requires(const T& container) {
    container.begin() != container.end();
    static_cast<qsizetype>(container.size());
};

template <class T>
concept IterableList = Iterable<T> && requires(const T& list) {
    { *list.begin() } -> std::convertible_to<const typename T::value_type&>;
};

template <class T, Use Purpose>
Shape describe()
{
    Shape shape;
    shape.signature = signatureOfShape<T>();
    if constexpr (std::is_enum_v<T>) {
        describeEnum<T>(shape);
    } else if constexpr (QtValue<T>) {
        describeQtValue<T>(shape);
    } else if constexpr (std::same_as<T, std::string>) {
        describeStdString(shape);
    } else if constexpr (isSubRef<T>) {
        describeSubRef<T, Purpose>(shape);
    } else if constexpr (StateCellHandle<T>) {
        describeHandle<T, Purpose>(shape);
    } else if constexpr (requires {
                             requires std::same_as<T, std::optional<typename T::value_type>>
                                          || std::same_as<T, Maybe<typename T::value_type>>;
                         }) {
        describeOptional<T, Purpose>(shape);
    } else if constexpr (requires {
                             requires std::same_as<T, std::pair<typename T::first_type, typename T::second_type>>;
                         }) {
        describePair<T, Purpose>(shape);
    } else if constexpr (IterableList<T> || (Iterable<T> && requires { typename T::mapped_type; })) {
        shape.kind = Shape::Kind::Sequence;
        shape.size = [](const void* object) { return static_cast<qsizetype>(objectAt<T>(object).size()); };
        if constexpr (requires { typename T::mapped_type; })
            describeMap<T, Purpose>(shape);
        else
            describeList<T, Purpose>(shape);
    } else if constexpr (HasFields<T>) {
        describeRecord<T, Purpose>(shape, typename FieldsOf<T>::Types());
    } else {
        describeOpaque<T>(shape);
    }
    return shape;
}

template <class T, Use Purpose>
const Shape& shapeOf()
{
    // Never destroyed, since global state may outlive any static.
    static const Shape& shape = *new Shape(describe<T, Purpose>());
    return shape;
}

} // namespace weft::detail
