#pragma once

#include <QWidget>

namespace weft::detail {

/// Whether `object` is `top` or below it. Unlike `isAncestorOf`, this goes on through windows.
inline bool isWithin(const QObject* object, const QObject* top)
{
    while (object && object != top)
        object = object->parent();
    return object != nullptr;
}

/// An editor that is made of several widgets is typed in through one of them.
inline QWidget& keyboardPartOf(QWidget& editor)
{
    QWidget* part = &editor;
    while (part->focusProxy() && part->isAncestorOf(part->focusProxy()))
        part = part->focusProxy();
    return *part;
}

} // namespace weft::detail
