#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/host/text.h>

class QMdiSubWindow;
class QTabBar;

// Qt shows one string in several places, and reads it differently in each: the title of a dock is plain text on
// its window, has accelerators on its tab and in its action, and may be markup in the tool tips of those.

namespace weft::detail {

/// The `text` and `iconText` of an action, and the `title` of a menu. Their value is a `Text`.
WEFT_EXPORT const WidgetAttribute& actionText();
WEFT_EXPORT const WidgetAttribute& actionIconText();
WEFT_EXPORT const WidgetAttribute& menuTitle();
/// The `windowTitle` of any widget. Its value is a `Text`.
WEFT_EXPORT const WidgetAttribute& windowTitleAttribute();

/// While it lives, lets `correct` see each tab bar that Qt makes in a widget, before that is painted.
class TabCorrector final : public QObject {
public:
    TabCorrector(QWidget& widget, Function<void(QTabBar&)> correct);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Function<void(QTabBar&)> m_correct;
};

/// Makes the tool tips of the tabs of docks say what the tabs do.
void correctDockTabs(QTabBar& bar);
/// The text for the tab of a subwindow that has a title.
QString tabTextOf(const QMdiSubWindow& window);

} // namespace weft::detail
