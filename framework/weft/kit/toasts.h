#pragma once

#include <weft/component/event.h>
#include <weft/kit/tokens.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/ref_list.h>
#include <weft/widgets/element.h>

#include <chrono>
#include <optional>

namespace weft::kit {

/// Options of `ToastQueue::show`.
struct ToastOptions {
    Status status = Status::Neutral;
    Text action = {};      ///< The text of a button, such as "Undo".
    Event<> onAction = {}; ///< What that does, besides dismissing the toast.
    /// How long it is in sight. Zero is until it is dismissed, which is the default for an error. For the others
    /// that is five seconds, or ten with an action.
    std::optional<std::chrono::milliseconds> duration = {};

    bool operator==(const ToastOptions&) const = default;
};

} // namespace weft::kit

namespace weft::detail::components {

struct ToastEntry {
    int id = 0;
    Text text;
    kit::ToastOptions options;

    bool operator==(const ToastEntry&) const = default;
};
struct ToastAccess;

} // namespace weft::detail::components

namespace weft::kit {

/// A handle to short messages that come and go, which `Toasts` shows. Copies share them, so `provide` one.
class WEFT_KIT_EXPORT ToastQueue {
public:
    /// Adds a message, and gives its id. One that is there already, and has no action, is not added again.
    int show(const Text& text, const ToastOptions& options = {}) const;
    /// Removes the message with `id`, if it is still there.
    void dismiss(int id) const;
    /// Removes all.
    void clear() const { m_entries.clear(); }
    /// How many are shown or waiting. Subscribes.
    qsizetype size() const { return m_entries.size(); }

    bool operator==(const ToastQueue&) const = default;

private:
    friend struct detail::components::ToastAccess;

    RefList<detail::components::ToastEntry> m_entries;
    Ref<int> m_lastId{0};
};

/// Shows the first three messages of `queue` above the content of the window. It may stand anywhere, and takes no
/// room there. Unless `alignment` says otherwise, they are in the middle at the bottom.
WEFT_KIT_EXPORT Component Toasts(const ToastQueue& queue, Qt::Alignment alignment = Qt::AlignBottom);

} // namespace weft::kit
