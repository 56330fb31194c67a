#pragma once

#include <weft/host/binding.h>

#include <QMetaProperty>

namespace weft::detail {

/// How one class of editor holds state of one type: in which property, and in what form.
class Editor {
public:
    /// Throws an `Error` if `object` has no value that fits `stateType`.
    Editor(const QObject& object, QMetaType stateType);

    const QMetaProperty& property() const noexcept { return m_property; }
    QMetaType stateType() const noexcept { return m_stateType; }
    const QMetaMethod& changeSignal() const noexcept { return m_changeSignal; }
    /// Says that an edit is over. Invalid for an editor that has no such signal.
    const QMetaMethod& finishSignal() const noexcept { return m_finishSignal; }
    /// Whether the state is a number that the editor holds as text.
    bool parsesText() const;

    /// The state that `shown` stands for; invalid if it stands for none.
    QVariant toState(const QObject& object, QVariant shown, BindOptions options) const;
    QVariant toShown(const QObject& object, QVariant state) const;

private:
    QMetaType m_stateType;
    QMetaProperty m_property;
    QMetaMethod m_changeSignal;
    QMetaMethod m_finishSignal;
};

} // namespace weft::detail
