#pragma once

#include <weft/export.h>
#include <weft/reactive/ref.h>
#include <weft/widgets/menus.h>

namespace weft {
namespace detail {

template <class F>
concept DescribesAction = std::invocable<F&> && std::convertible_to<std::invoke_result_t<F&>, Element<ActionItem>>;

} // namespace detail

/// A handle to one command that may stand in any number of menus, tool bars and widgets, as one `QAction` with one
/// shortcut. Make it in a setup or a store. It ends with that component or scope.
///
/// The current document may supply what it does. With neither that nor a handler of its own, it is disabled.
class WEFT_EXPORT SharedAction {
public:
    /// `action` is an `Action(...)`, with any of its methods. Throws an `Error` in a render, or with no
    /// `QApplication`.
    explicit SharedAction(const Element<detail::ActionItem>& action);
    /// The same for a function that returns one. It is called again when state that it has read changes.
    template <detail::DescribesAction F>
    explicit SharedAction(F describe)
    {
        define([describe = std::move(describe)]() mutable -> VNode { return describe(); });
    }

    /// A use: an entry of a menu, a button of a tool bar, or in any other widget just the shortcut.
    operator VNode() const;

    /// Makes the widget that this is a child of supply the action while that is the current one of those that are
    /// shown. Its `onTriggered`, `enabled` and `bind` count then, and any text, tip or icon that it is given.
    [[nodiscard]] Element<QAction> supply() const;

    /// Whether it can be triggered. Subscribes.
    bool isEnabled() const { return m_isEnabled(); }
    /// Does what choosing it does, unless it is disabled.
    void trigger() const;
    /// The action that the widgets hold, for Qt code that needs one. Null once it has been deleted.
    QAction* action() const;

    bool operator==(const SharedAction& other) const { return m_isEnabled == other.m_isEnabled; }

private:
    void define(detail::Function<VNode()> describe);

    Ref<bool> m_isEnabled{false};
    QPointer<QObject> m_hub;
};

} // namespace weft
