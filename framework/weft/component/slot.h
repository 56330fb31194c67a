#pragma once

#include <weft/vdom/vnode.h>

namespace weft {
namespace detail {

template <class F>
struct Stable {
    F view;
};

/// Counts a call of a slot while it lives. Throws an `Error` past the limit.
class WEFT_EXPORT SlotCall {
public:
    SlotCall();
    ~SlotCall();
    Q_DISABLE_COPY_MOVE(SlotCall)
};

} // namespace detail

/// Marks a slot's closure as giving the same view whenever the state that it reads is the same, which
/// holds if it captures only handles and constants. A new one then does not make the child render.
template <std::move_constructible F>
detail::Stable<F> stable(F view)
{
    return {std::move(view)};
}

/// Content that a parent supplies and a component calls in its render, which tracks what it reads.
template <class... Args>
class Slot {
public:
    /// A slot that was not filled.
    Slot() = default;
    /// `content` is a view, or a function that returns one and takes `Args` or the first few of them.
    template <class Content>
        requires(!std::same_as<Content, Slot>)
    Slot(Content content)
    {
        if constexpr (View<Content>) {
            m_fixed = detail::toVNode(std::move(content));
        } else {
            constexpr bool fits = requires(Args&... args) {
                requires detail::TakesLeading<Content, Args&...>;
                { detail::callWithLeading(content, args...) } -> View;
            };
            static_assert(fits,
                          "weft: a Slot takes a view, or a function of the Slot's arguments that returns one");
            if constexpr (fits) {
                m_view = [content = std::move(content)](Args... args) mutable {
                    return detail::toVNode(detail::callWithLeading(content, args...));
                };
            }
        }
    }
    template <class F>
    Slot(detail::Stable<F> content) : Slot(std::move(content.view))
    {
        m_stableAs = detail::typeId<F>;
    }

    /// The content, or nothing if the slot was not filled.
    VNode operator()(Args... args) const
    {
        if (const auto view = m_view) {
            const detail::SlotCall call;
            return view(std::forward<Args>(args)...);
        }
        return m_fixed;
    }
    /// Whether the slot was filled.
    explicit operator bool() const noexcept { return m_view || !m_fixed.isNull(); }

    /// Copies are equal, and so are stable slots that come from the same lambda.
    bool operator==(const Slot& other) const noexcept
    {
        return m_fixed == other.m_fixed
            && (m_view == other.m_view || (m_stableAs && m_stableAs == other.m_stableAs));
    }

private:
    detail::Function<VNode(Args...)> m_view;
    VNode m_fixed;
    detail::TypeId m_stableAs = nullptr;
};

} // namespace weft
