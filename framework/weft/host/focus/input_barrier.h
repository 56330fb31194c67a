#pragma once

#include <weft/export.h>
#include <weft/host/traits/class_traits.h>
#include <weft/reactive/core/presence.h>

#include <QPointer>

#include <vector>

namespace weft::detail {

/// While it lives, an object that is not shown and all in it take no input, no shortcut and no focus. Unlike
/// disabling them, this does not change their look.
class InputBarrier {
public:
    InputBarrier(QObject& object, Presence presence);
    ~InputBarrier();
    Q_DISABLE_COPY_MOVE(InputBarrier)

    Presence presence() const noexcept { return m_presence; }
    /// Null once it has been deleted.
    QObject* object() const noexcept { return m_object; }

private:
    /// Qt passes over what is hidden by itself, so this is for what is still on the screen.
    void withdrawFromKeyboard();

    QPointer<QObject> m_object;
    const QObject* m_address;
    Presence m_presence;
    std::vector<std::pair<QPointer<QObject>, Restore>> m_restorers;
};

/// Whether a barrier at `top` would keep input from `object`, which may be null.
bool isCoveredBy(const QObject* object, const QObject* top);

/// The presence of any object, whether Weft has made it or one above it.
WEFT_EXPORT Presence presenceOf(const QObject& object);

/// Gives the focus to the next widget after `widget` that can have it, or else to none.
void passFocusOn(QWidget& widget);

} // namespace weft::detail
