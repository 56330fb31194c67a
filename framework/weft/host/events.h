#pragma once

#include <weft/export.h>
#include <weft/host/attributes/listener.h>

#include <QDrag>
#include <QMimeData>
#include <QMouseEvent>

namespace weft {
namespace detail {
class EventFilter;
} // namespace detail

/// The user has begun to drag a widget. The drag starts if the handler puts something in `mimeData()`.
class WEFT_EXPORT DragStartEvent final : public QEvent {
public:
    /// What is dragged.
    QMimeData* mimeData() const { return m_drag->mimeData(); }
    /// The drag, whose picture is that of the widget unless it is given another.
    QDrag* drag() const noexcept { return m_drag; }
    /// What the target may do with the data: copy or move it, unless this is changed.
    Qt::DropActions supportedActions() const noexcept { return m_actions; }
    void setSupportedActions(Qt::DropActions actions) noexcept { m_actions = actions; }

private:
    friend class detail::EventFilter;
    explicit DragStartEvent(QDrag& drag);

    QDrag* m_drag;
    Qt::DropActions m_actions = Qt::CopyAction | Qt::MoveAction;
};

namespace detail {

/// The application's function for an event of class `E`. It takes an `E&`, an `E*` or nothing. If it
/// returns a `bool`, that accepts or ignores the event.
template <std::derived_from<QEvent> E>
class OnEvent {
public:
    template <class F>
        requires(!std::same_as<F, OnEvent>)
    OnEvent(F function)
    {
        checkHandler<F>();
        constexpr bool fits = takesEvent<F>();
        static_assert(fits, "weft: an event handler must take the class of its event, or nothing");
        if constexpr (fits) {
            packed = [function = std::move(function)](PackedArguments arguments) mutable {
                auto& event = static_cast<E&>(**static_cast<QEvent* const*>(arguments[0]));
                if constexpr (std::same_as<decltype(call(function, event)), bool>)
                    event.setAccepted(call(function, event));
                else
                    static_cast<void>(call(function, event));
            };
        }
    }

    PackedHandler packed; ///< Its one argument is a `QEvent*`.

private:
    template <class F>
    static constexpr bool takesEvent()
    {
        return std::disjunction_v<std::is_invocable<F&, E&>, std::is_invocable<F&, E*>, std::is_invocable<F&>>;
    }
    template <class F>
    static auto call(F& function, E& event)
    {
        if constexpr (std::is_invocable_v<F&, E&>)
            return function(event);
        else if constexpr (std::is_invocable_v<F&, E*>)
            return function(&event);
        else
            return function();
    }
};

/// The handler of one type of event.
class WEFT_EXPORT EventAttribute final : public HandlerAttribute {
public:
    constexpr explicit EventAttribute(QEvent::Type type, const char* name = nullptr) : m_type(type), m_name(name)
    {
    }

    QEvent::Type type() const noexcept { return m_type; }
    QByteArray name() const override;
    void apply(HostElement& element, AttributeRecord& record) const override;
    void reset(HostElement& element, AttributeRecord& record) const override;
    void detach(HostElement& element, AttributeRecord& record) const override;

private:
    QEvent::Type m_type;
    const char* m_name;
};

WEFT_EXPORT const EventAttribute& eventAttribute(QEvent::Type type);

// The two ends of a drag, for which Qt has no event.
WEFT_EXPORT extern const EventAttribute dragStartAttribute;
WEFT_EXPORT extern const EventAttribute dragEndAttribute;

/// Makes a widget accept drops, unless `acceptDrops` says otherwise. Its value is `true`.
WEFT_EXPORT const WidgetAttribute& dropTargetAttribute();

} // namespace detail
} // namespace weft
