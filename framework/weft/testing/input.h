#pragma once

#include <weft/export.h>
#include <weft/reactive/watch.h>

#include <QKeySequence>
#include <QString>

class QWidget;

// What a user does, as real events. Each of these settles afterwards. One that cannot be done fails the test.

namespace weft::testing {

/// Lets the event loop turn until what is posted has been handled, layouts too, and deletes unmounted widgets.
WEFT_TESTING_EXPORT void settle();

/// Clicks `widget` where a user would.
WEFT_TESTING_EXPORT void click(QWidget* widget, detail::CallSite site = detail::CallSite::here());
/// Double-clicks `widget`.
WEFT_TESTING_EXPORT void doubleClick(QWidget* widget, detail::CallSite site = detail::CallSite::here());
/// Asks `widget` for its context menu, as a right click does.
WEFT_TESTING_EXPORT void rightClick(QWidget* widget, detail::CallSite site = detail::CallSite::here());

/// Types `text`, in any script, into the widget that has the focus, and settles after each character.
/// A line feed is Return, and a tabulator is Tab.
WEFT_TESTING_EXPORT void type(const QString& text, detail::CallSite site = detail::CallSite::here());
/// Presses and releases a key in the widget that has the focus. Shortcuts work.
WEFT_TESTING_EXPORT void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {},
                               detail::CallSite site = detail::CallSite::here());
/// Acts as an input method in the widget that has the focus: enters `committed`, and shows `preedit`.
WEFT_TESTING_EXPORT void compose(const QString& preedit, const QString& committed = {},
                                 detail::CallSite site = detail::CallSite::here());

/// Picks the entry `item` of a combo box, an item view, tabs, a menu bar or an open menu.
WEFT_TESTING_EXPORT void choose(QWidget* widget, const QString& item,
                                detail::CallSite site = detail::CallSite::here());

} // namespace weft::testing

namespace weft::detail {

WEFT_TESTING_EXPORT void failTest(const QString& message, CallSite site);

} // namespace weft::detail
