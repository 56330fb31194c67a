#pragma once

#include <weft/export.h>
#include <weft/host/editors/editor.h>
#include <weft/host/traits/class_traits.h>

namespace weft::detail {

/// The way to the one value that a widget edits.
struct ValueAccess {
    QMetaType type;
    QByteArray signal;
    Function<QVariant(const QObject&)> read;
    Function<void(QObject&, const QVariant&, bool followsEdit)> write;
    /// Called as a binding begins. By default, the first value is written back at its end.
    Function<Restore(QObject&, bool isBorrowed)> begin = {};
    /// A property that the binding turns on, since a button that is bound is meant to be checked.
    const char* enabledBy = nullptr;
};

/// The editor for state of `type`, or null if the value cannot stand for that. A text can stand for a number.
WEFT_EXPORT std::unique_ptr<Editor> createValueEditor(HostElement& element, StateType type,
                                                      const ValueAccess& access);

/// The editor of the property `name` of one of Qt's classes, whose changes `signal` announces.
EditorFactory propertyEditor(const char* name, const char* signal);

} // namespace weft::detail
