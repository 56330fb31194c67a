#pragma once

#include <QAccessible>

namespace weft::detail::components {

/// A second base class for a widget that tells a screen reader what it is.
class Spoken {
public:
    Spoken();
    virtual ~Spoken() = default;
    Q_DISABLE_COPY_MOVE(Spoken)

    virtual QAccessible::Role spokenRole() const = 0;
    /// Used unless the widget has an `accessibleName`.
    virtual QString spokenName() const { return {}; }
    virtual void amendState(QAccessible::State& /*state*/) const {}
};

/// Has a screen reader say the name of `widget`, without moving the focus.
void announce(QWidget& widget);
void announceNewName(QWidget& widget);

} // namespace weft::detail::components
