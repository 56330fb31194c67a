#pragma once

#include <weft/host/shell_hints.h>
#include <weft/widgets/scroll_area.h>

#include <QDockWidget>
#include <QMainWindow>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QStatusBar>
#include <QToolBar>

namespace weft {
namespace detail {

template <class Self>
class MainWindowMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& animated(Prop<bool> v) { return property<"animated">(this, v); }
    Self& dockNestingEnabled(Prop<bool> v) { return property<"dockNestingEnabled">(this, v); }
    Self& dockOptions(Prop<QMainWindow::DockOptions> v) { return property<"dockOptions">(this, v); }
    Self& documentMode(Prop<bool> v) { return property<"documentMode">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& tabShape(Prop<QTabWidget::TabShape> v) { return property<"tabShape">(this, v); }
    Self& toolButtonStyle(Prop<Qt::ToolButtonStyle> v) { return property<"toolButtonStyle">(this, v); }
    Self& unifiedTitleAndToolBarOnMac(Prop<bool> v) { return property<"unifiedTitleAndToolBarOnMac">(this, v); }

    Self& onIconSizeChanged(On<QSize> f) { return listen<&QMainWindow::iconSizeChanged>(this, f); }
    Self& onTabifiedDockWidgetActivated(On<QDockWidget*> f) { return listen<&QMainWindow::tabifiedDockWidgetActivated>(this, f); }
    Self& onToolButtonStyleChanged(On<Qt::ToolButtonStyle> f) { return listen<&QMainWindow::toolButtonStyleChanged>(this, f); }
    // clang-format on
};
template <class Self>
MainWindowMethods<Self> methodsFor(QMainWindow*, For<Self>);

template <class Self>
class ToolBarMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// The side of the main window that it is at, until the user drags it. By default, the top.
    Self& area(Prop<Qt::ToolBarArea> v) { return with(this, hints::toolBarArea, v); }
    /// Starts a new line of tool bars.
    Self& breakBefore(Prop<bool> v) { return with(this, hints::breakBefore, v); }

    // clang-format off
    Self& allowedAreas(Prop<Qt::ToolBarAreas> v) { return property<"allowedAreas">(this, v); }
    Self& floatable(Prop<bool> v) { return property<"floatable">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& movable(Prop<bool> v) { return property<"movable">(this, v); }
    Self& orientation(Prop<Qt::Orientation> v) { return property<"orientation">(this, v); }
    Self& toolButtonStyle(Prop<Qt::ToolButtonStyle> v) { return property<"toolButtonStyle">(this, v); }

    Self& onActionTriggered(On<QAction*> f) { return listen<&QToolBar::actionTriggered>(this, f); }
    Self& onAllowedAreasChanged(On<Qt::ToolBarAreas> f) { return listen<&QToolBar::allowedAreasChanged>(this, f); }
    Self& onIconSizeChanged(On<QSize> f) { return listen<&QToolBar::iconSizeChanged>(this, f); }
    Self& onMovableChanged(On<bool> f) { return listen<&QToolBar::movableChanged>(this, f); }
    Self& onOrientationChanged(On<Qt::Orientation> f) { return listen<&QToolBar::orientationChanged>(this, f); }
    Self& onToolButtonStyleChanged(On<Qt::ToolButtonStyle> f) { return listen<&QToolBar::toolButtonStyleChanged>(this, f); }
    Self& onTopLevelChanged(On<bool> f) { return listen<&QToolBar::topLevelChanged>(this, f); }
    Self& onVisibilityChanged(On<bool> f) { return listen<&QToolBar::visibilityChanged>(this, f); }
    // clang-format on

    friend void setCaption(ToolBarMethods& bar, Prop<Text> caption) { bar.windowTitle(std::move(caption)); }
};
template <class Self>
ToolBarMethods<Self> methodsFor(QToolBar*, For<Self>);

template <class Self>
class DockWidgetMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// The side of the main window that it is at, until the user drags it. By default, the left.
    Self& area(Prop<Qt::DockWidgetArea> v) { return with(this, hints::dockArea, v); }
    /// Shares its place, as a tab, with the dock before it on that side.
    Self& tabified(Prop<bool> v) { return with(this, hints::tabified, v); }

    // clang-format off
    Self& allowedAreas(Prop<Qt::DockWidgetAreas> v) { return property<"allowedAreas">(this, v); }
    Self& features(Prop<QDockWidget::DockWidgetFeatures> v) { return property<"features">(this, v); }
    Self& floating(Prop<bool> v) { return property<"floating">(this, v); }

    Self& onAllowedAreasChanged(On<Qt::DockWidgetAreas> f) { return listen<&QDockWidget::allowedAreasChanged>(this, f); }
    Self& onDockLocationChanged(On<Qt::DockWidgetArea> f) { return listen<&QDockWidget::dockLocationChanged>(this, f); }
    Self& onFeaturesChanged(On<QDockWidget::DockWidgetFeatures> f) { return listen<&QDockWidget::featuresChanged>(this, f); }
    Self& onTopLevelChanged(On<bool> f) { return listen<&QDockWidget::topLevelChanged>(this, f); }
    Self& onVisibilityChanged(On<bool> f) { return listen<&QDockWidget::visibilityChanged>(this, f); }
    // clang-format on

    friend void setCaption(DockWidgetMethods& dock, Prop<Text> caption) { dock.windowTitle(std::move(caption)); }
};
template <class Self>
DockWidgetMethods<Self> methodsFor(QDockWidget*, For<Self>);

/// `showMessage`, with no time limit.
inline void setMessage(QStatusBar& bar, const QString& message)
{
    bar.showMessage(message);
}

template <class Self>
class StatusBarMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Covers the children that are not `permanent`, until it is empty or a status tip replaces it.
    Self& message(Prop<QString> v) { return throughSetter<&setMessage, &QStatusBar::currentMessage>(this, v); }
    // clang-format off
    Self& sizeGripEnabled(Prop<bool> v) { return property<"sizeGripEnabled">(this, v); }

    Self& onMessageChanged(On<QString> f) { return listen<&QStatusBar::messageChanged>(this, f); }
    // clang-format on
};
template <class Self>
StatusBarMethods<Self> methodsFor(QStatusBar*, For<Self>);

template <class Self>
class MdiAreaMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& activationOrder(Prop<QMdiArea::WindowOrder> v) { return property<"activationOrder">(this, v); }
    Self& background(Prop<QBrush> v) { return property<"background">(this, v); }
    Self& documentMode(Prop<bool> v) { return property<"documentMode">(this, v); }
    Self& tabPosition(Prop<QTabWidget::TabPosition> v) { return property<"tabPosition">(this, v); }
    Self& tabsClosable(Prop<bool> v) { return property<"tabsClosable">(this, v); }
    Self& tabShape(Prop<QTabWidget::TabShape> v) { return property<"tabShape">(this, v); }
    Self& tabsMovable(Prop<bool> v) { return property<"tabsMovable">(this, v); }
    Self& viewMode(Prop<QMdiArea::ViewMode> v) { return property<"viewMode">(this, v); }

    Self& onSubWindowActivated(On<QMdiSubWindow*> f) { return listen<&QMdiArea::subWindowActivated>(this, f); }
    // clang-format on
};
template <class Self>
MdiAreaMethods<Self> methodsFor(QMdiArea*, For<Self>);

template <class Self>
class MdiSubWindowMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& keyboardPageStep(Prop<int> v) { return property<"keyboardPageStep">(this, v); }
    Self& keyboardSingleStep(Prop<int> v) { return property<"keyboardSingleStep">(this, v); }

    Self& onAboutToActivate(On<> f) { return listen<&QMdiSubWindow::aboutToActivate>(this, f); }
    Self& onWindowStateChanged(On<Qt::WindowStates, Qt::WindowStates> f) { return listen<&QMdiSubWindow::windowStateChanged>(this, f); }
    // clang-format on

    friend void setCaption(MdiSubWindowMethods& window, Prop<Text> caption)
    {
        window.windowTitle(std::move(caption));
    }
};
template <class Self>
MdiSubWindowMethods<Self> methodsFor(QMdiSubWindow*, For<Self>);

} // namespace detail

/// A window with a `MenuBar`, `ToolBar`s, `Dock`s and a `StatusBar` round a column of its other children.
inline constexpr ShortName<QMainWindow> MainWindow;
/// A row of actions, menus and widgets: `ToolBar("Edit", undo, redo)`.
inline constexpr ShortName<QToolBar> ToolBar;
/// A column of children at a side of a main window, which the user can move and close: `Dock("Outline", ...)`.
inline constexpr ShortName<QDockWidget> Dock;
/// A row of widgets at the bottom of a main window.
inline constexpr ShortName<QStatusBar> StatusBar;
/// A desktop for `SubWindow`s.
inline constexpr ShortName<QMdiArea> MdiArea;
/// A column of children in a window inside an `MdiArea`: `SubWindow("Notes", ...)`.
inline constexpr ShortName<QMdiSubWindow> SubWindow;

} // namespace weft
