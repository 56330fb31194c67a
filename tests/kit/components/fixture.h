#pragma once

#include <support/invariants.h>
#include <support/stage.h>
#include <support/suite.h>

#include <weft/kit.h>

#include <QAbstractEventDispatcher>
#include <QAccessible>

namespace weft::test {

inline QAccessibleInterface& spoken(QWidget& widget)
{
    return *QAccessible::queryAccessibleInterface(&widget);
}

inline QString spokenName(QWidget* widget)
{
    return widget ? spoken(*widget).text(QAccessible::Name) : QString();
}

inline testing::Query byRole(QAccessible::Role role)
{
    return {QString("with the role %1").arg(role),
            [role](const QWidget& widget) { return spoken(const_cast<QWidget&>(widget)).role() == role; }};
}

/// The name of the widget that gets the keys.
inline QString focusedName()
{
    return spokenName(QApplication::focusWidget());
}

inline Element<QLineEdit> field(const QString& name)
{
    return LineEdit().objectName(name).accessibleName(name);
}

inline qsizetype timersOf(QObject& object)
{
    return QAbstractEventDispatcher::instance()->registeredTimers(&object).size();
}

/// While it lives, nothing is animated.
struct Stillness {
    Stillness() { setAnimationsEnabled(false); }
    ~Stillness() { setAnimationsEnabled(true); }
    Q_DISABLE_COPY_MOVE(Stillness)
};

/// While it lives, it notes what a screen reader is told to say.
struct Announcements {
    Announcements()
    {
        heard.clear();
        QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            if (event->type() == QAccessible::Alert)
                heard += event->accessibleInterface()->text(QAccessible::Name);
        });
    }
    ~Announcements() { QAccessible::installUpdateHandler(nullptr); }
    Q_DISABLE_COPY_MOVE(Announcements)

    static inline QStringList heard;
};

} // namespace weft::test
