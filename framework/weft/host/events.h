#pragma once

#include <weft/export.h>
#include <weft/host/attributes/listener.h>

#include <QDrag>
#include <QMimeData>
#include <QMouseEvent>

#include <memory>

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

/// A copy of an event that a task may still read after Qt has destroyed the event itself.
class WEFT_EXPORT LastingEvent final : public Counted {
public:
    /// Of no event, if that is null. It also keeps `handler`.
    LastingEvent(const QEvent* event, Ptr<Counted> handler);

    template <class E>
    E& as() const
    {
        auto* event = dynamic_cast<E*>(m_copy.get());
        if (!event)
            throw Error(
                QStringLiteral("A task gets a copy of its event, and the class of this one lacks clone()"));
        return *event;
    }
    bool isAccepted() const { return !m_copy || m_copy->isAccepted(); }
    /// Gives `event` the answer that the copy has by now.
    void answer(QEvent& event) const;

private:
    Ptr<Counted> m_handler;
    std::unique_ptr<QMimeData> m_mimeData;
    std::unique_ptr<QEvent> m_copy;
};

/// In a handler of a close event, leaves the answer to `task`. `accepts` is asked if that succeeds.
WEFT_EXPORT void holdClose(TaskState& task, Function<bool()> accepts);

/// The application's function for an event of class `E`. It takes an `E&`, an `E*` or nothing. If it
/// returns a `bool`, that accepts or ignores the event. A task can answer after a wait only to a close event.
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
        if constexpr (startsTask<F>()) {
            packed = [shared = make<Held<F>>(std::move(function))](PackedArguments arguments) {
                startTask(shared, static_cast<E&>(**static_cast<QEvent* const*>(arguments[0])));
            };
        } else if constexpr (fits) {
            packed = PackedHandler::through<WithEvent>(WEFT_PASS(function));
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
    static WEFT_THIN auto callWith(F& function, E& event)
    {
        if constexpr (std::is_invocable_v<F&, E&>)
            return function(event);
        else if constexpr (std::is_invocable_v<F&, E*>)
            return function(&event);
        else
            return function();
    }

    struct WithEvent {
        template <class F>
        static WEFT_THIN void call(F& function, PackedArguments arguments)
        {
            auto& event = static_cast<E&>(**static_cast<QEvent* const*>(arguments[0]));
            if constexpr (std::same_as<decltype(callWith(function, event)), bool>)
                event.setAccepted(callWith(function, event));
            else
                static_cast<void>(callWith(function, event));
        }
    };

    template <class F>
    struct Held final : Counted {
        explicit Held(F code) : function(std::move(code)) {}
        F function;
    };
    template <class F>
    static constexpr bool startsTask()
    {
        if constexpr (takesEvent<F>())
            return IsTask<decltype(callWith(std::declval<F&>(), std::declval<E&>()))>;
        return false;
    }
    template <class F>
    static void startTask(const Ptr<Held<F>>& held, E& event)
    {
        using Traits = TaskTraits<decltype(callWith(held->function, event))>;
        constexpr bool answers = std::same_as<typename Traits::Result, bool>;
        constexpr bool readsEvent = std::disjunction_v<std::is_invocable<F&, E&>, std::is_invocable<F&, E*>>;
        static_assert(
            !answers || std::same_as<E, QCloseEvent>,
            "weft: only a close event waits for a Task<bool>; accept any other before the first co_await");
        static_assert(!readsEvent || !(std::derived_from<E, QDragMoveEvent> || std::same_as<E, DragStartEvent>),
                      "weft: a drag that is under way cannot wait for a Task; use a plain handler");

        const auto copy = make<LastingEvent>(readsEvent ? &event : nullptr, held);
        const auto task = Traits::started(Traits::start(
            copy, [&] { return callWith(held->function, readsEvent ? copy->template as<E>() : event); }));
        if (event.type() != QEvent::Close) {
            copy->answer(event);
            return;
        }
        if constexpr (answers)
            holdClose(*task, [state = task.get()] { return Traits::result(*state); });
        else
            holdClose(*task, [copy] { return copy->isAccepted(); });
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
