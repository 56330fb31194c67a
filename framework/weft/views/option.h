#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/reactive/core/scope.h>

namespace weft::detail {

/// An attribute that a `Configurable` widget looks up when it needs it.
class WEFT_EXPORT OptionAttribute : public WidgetAttribute {
public:
    /// A view has exactly one `Main` option, for as long as it is mounted.
    enum class Role { Optional, Main };
    constexpr explicit OptionAttribute(const char* name, Role role = Role::Optional) : m_name(name), m_role(role)
    {
    }

    QByteArray name() const final { return m_name; }
    void prepare(HostElement& element, AttributeRecord& record) const final;
    void apply(HostElement& element, AttributeRecord& record) const final;
    void reset(HostElement& element, AttributeRecord& record) const final;
    void detach(HostElement& element, AttributeRecord& record) const final;

protected:
    ~OptionAttribute() = default;

private:
    const char* m_name;
    Role m_role;
};

template <class T>
class Option final : public OptionAttribute {
public:
    using OptionAttribute::OptionAttribute;
};

/// A handler of a copy of one item, which no write can pull from under it.
using ItemHandler = Function<void(const Value& item)>;

template <class T, class F>
ItemHandler itemHandler(F handler)
{
    checkHandler<F>();
    static_assert(TakesLeading<F, const T&>, "weft: this handler takes the row's item, or nothing");
    if constexpr (StartsTask<F, const T&>)
        return itemHandler<T>(taskHandler<const T&>(std::move(handler)));
    else
        return
            [handler = std::move(handler)](const Value& item) mutable { callWithLeading(handler, item.as<T>()); };
}

namespace options {
WEFT_EXPORT extern const Option<ItemHandler> itemActivated;
} // namespace options

/// The side of a view's widget that its builder speaks to.
class WEFT_EXPORT Configurable {
public:
    /// The described value, or `T()`.
    template <class T>
    T option(const Option<T>& option) const
    {
        const Value* value = find(option);
        return value ? value->as<T>() : T();
    }

protected:
    ~Configurable() = default;

    /// The value as it was last described, which may be before its commit. Null if there is none.
    const Value* find(const OptionAttribute& option) const;

    /// Called in a commit, so it must leave the application's code to a job.
    virtual void optionChanged(const OptionAttribute& option) = 0;
    /// The widget is still there, and has no options any more.
    virtual void unmounted() = 0;

    /// The view's component; null unless it is mounted.
    Scope* scope() const;
    /// Runs `code` as a handler, unless the view is unmounted or a patch is under way.
    void handle(CallRef code) const;
    /// See `HostElement::acceptsInput`.
    bool acceptsInput() const;

private:
    friend class OptionAttribute;

    HostElement* m_element = nullptr;
};

} // namespace weft::detail
