#pragma once

#include <weft/testing/harness.h>
#include <weft/weft.h>

#include <QApplication>
#include <QPointer>

namespace weft::test {

/// A harness for tests of the host itself, which look at what Qt holds rather than at what a user sees.
class Stage : public testing::Harness {
public:
    using Harness::Harness;

    /// The descendant of the window called `name`, or the first `W` if that is empty, hidden or not.
    /// Unmounted ones are deleted first.
    template <std::derived_from<QObject> W = QWidget>
    W* find(const QString& name = {}) const
    {
        deleteUnmounted();
        return window()->findChild<W*>(name);
    }
    /// The `text` properties of the window's visible labels, buttons and line edits, joined by spaces.
    QString texts() const; // NOLINT(bugprone-derived-method-shadowing-base-method)
    /// The messages of the errors since the last call, with their places.
    QStringList takeErrors(); // NOLINT(bugprone-derived-method-shadowing-base-method)

    /// A component that renders `view`.
    static VNode rendered(Slot<> view) { return detail::rendered(std::move(view)); }
    static void deleteUnmounted();
};

using testing::click;
using testing::compose;
using testing::press;
using testing::settle;
using testing::type;

/// The object names of the widgets that Tab visits in `window`, from the first on.
QStringList tabOrder(const QWidget& window);

} // namespace weft::test
