#pragma once

#include <weft/export.h>
#include <weft/host/container.h>
#include <weft/vdom/node_ops.h>

#include <QPointer>
#include <QWidget>

class QDockWidget;

namespace weft::detail {

/// Whose the object of an element is.
enum class Ownership {
    Owned,    ///< Weft makes, places and deletes it.
    Borrowed, ///< It exists already. Weft places it, and gives it back.
    Adopted,  ///< It exists already, and stays where it is.
};

/// A class of widget, or of another `QObject`, and the way to make one.
class WidgetType : public ElementType {
public:
    /// `parent` may be null. The host sets it afterwards if the constructor did not take it.
    virtual QObject* create(const Value& arguments, QWidget* parent) const = 0;
    /// The application's own container for this class, or null for the one that Weft has.
    virtual std::unique_ptr<Container> createContainer(QObject& /*object*/) const { return nullptr; }
    virtual Ownership ownership() const { return Ownership::Owned; }

protected:
    ~WidgetType() = default;
};

/// Converts to a parent and to nothing else, where a pointer would also pass for a `bool`.
struct ParentArgument {
    template <class T>
        requires std::same_as<T, QWidget> || std::same_as<T, QObject>
    operator T*() const
    {
        return parent;
    }
    QWidget* parent;
};

template <class W>
class WidgetTypeWithContainer : public WidgetType {
public:
    std::unique_ptr<Container> createContainer(QObject& object) const final
    {
        return makeContainer<typename ContainerFor<W>::Type>(static_cast<W&>(object));
    }

protected:
    ~WidgetTypeWithContainer() = default;
};

template <class W>
concept HasOwnContainer = requires { typename ContainerFor<W>::Type; };

template <class W>
class WidgetTypeBase : public std::conditional_t<HasOwnContainer<W>, WidgetTypeWithContainer<W>, WidgetType> {
public:
    QByteArray name() const final { return W::staticMetaObject.className(); }

protected:
    ~WidgetTypeBase() = default;
};

/// A `QDockWidget` that shows its title as written.
WEFT_EXPORT QObject* createDock(QWidget* parent);

template <class W, class... Args>
class WidgetTypeFor final : public WidgetTypeBase<W> {
    static WEFT_THIN QObject* construct([[maybe_unused]] QWidget* parent, const Args&... args)
    {
        // Giving a widget its parent later costs a walk along the window's whole focus chain.
        if constexpr (std::constructible_from<W, const Args&..., ParentArgument>) {
            return new W(args..., ParentArgument{parent});
        } else {
            static_assert(std::constructible_from<W, const Args&...>,
                          "weft: the widget has no such constructor; pass its arguments(...) first");
            return new W(args...);
        }
    }

    QObject* create([[maybe_unused]] const Value& arguments, QWidget* parent) const override
    {
        if constexpr (sizeof...(Args) == 0 && std::same_as<W, QDockWidget>)
            return createDock(parent);
        else if constexpr (sizeof...(Args) == 0)
            return construct(parent);
        else
            return std::apply([&](const Args&... args) { return construct(parent, args...); },
                              arguments.as<std::tuple<Args...>>());
    }
};

template <class W, class... Args>
inline constexpr WidgetTypeFor<W, Args...> widgetType{};

/// The object behind the `QPointer<QObject>` in `arguments`. If there is none, throws an `Error` that
/// names `function`.
WEFT_EXPORT QObject* borrowedObject(const Value& arguments, const char* function);

template <class W>
class BorrowedTypeFor final : public WidgetTypeBase<W> {
    QObject* create(const Value& arguments, QWidget* /*parent*/) const override
    {
        return borrowedObject(arguments, "wrap");
    }
    Ownership ownership() const override { return Ownership::Borrowed; }
};

template <class W>
inline constexpr BorrowedTypeFor<W> borrowedType{};

} // namespace weft::detail
