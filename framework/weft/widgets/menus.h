#pragma once

#include <weft/host/shell/actions.h>
#include <weft/host/shell/titles.h>
#include <weft/host/shell_hints.h>
#include <weft/widgets/frame.h>

#include <QActionGroup>
#include <QMenuBar>
#include <QSystemTrayIcon>

namespace weft {
namespace detail {

extern template class WEFT_EXPORT SignalAttributeFor<&QAction::toggled>;
extern template class WEFT_EXPORT SignalAttributeFor<&QAction::triggered>;

template <class Self>
class ActionMethods : public ObjectMethods<Self> {
public:
    using ObjectMethods<Self>::ObjectMethods;

    Self& text(Prop<Text> v) { return with(this, actionText(), v); }
    Self& visible(Prop<bool> v) { return with(this, hints::visible, v); }
    /// Shows the action's icon inside the `LineEdit` that it is a child of.
    Self& position(Prop<QLineEdit::ActionPosition> v) { return with(this, hints::actionPosition, v); }
    /// Keys by their English names, as in "Ctrl+S".
    Self& shortcut(const char* keys) { return shortcut(QKeySequence::fromString(QString::fromUtf8(keys))); }
    /// All the keys that the platform has for `command`.
    Self& shortcut(QKeySequence::StandardKey command) { return shortcuts(QKeySequence::keyBindings(command)); }

    // clang-format off
    Self& autoRepeat(Prop<bool> v) { return property<"autoRepeat">(this, v); }
    Self& checkable(Prop<bool> v) { return property<"checkable">(this, v); }
    Self& checked(Prop<bool> v) { return property<"checked">(this, v); }
    Self& enabled(Prop<bool> v) { return property<"enabled">(this, v); }
    Self& font(Prop<QFont> v) { return property<"font">(this, v); }
    Self& icon(Prop<QIcon> v) { return property<"icon">(this, v); }
    Self& iconText(Prop<Text> v) { return with(this, actionIconText(), v); }
    Self& iconVisibleInMenu(Prop<bool> v) { return property<"iconVisibleInMenu">(this, v); }
    Self& menuRole(Prop<QAction::MenuRole> v) { return property<"menuRole">(this, v); }
    Self& priority(Prop<QAction::Priority> v) { return property<"priority">(this, v); }
    Self& separator(Prop<bool> v) { return throughSetter<&QAction::setSeparator, &QAction::isSeparator>(this, v); }
    Self& shortcut(Prop<QKeySequence> v) { return property<"shortcut">(this, v); }
    Self& shortcutContext(Prop<Qt::ShortcutContext> v) { return property<"shortcutContext">(this, v); }
    Self& shortcuts(Prop<QList<QKeySequence>> v) { return throughSetter<qOverload<const QList<QKeySequence>&>(&QAction::setShortcuts), &QAction::shortcuts>(this, v); }
    Self& shortcutVisibleInContextMenu(Prop<bool> v) { return property<"shortcutVisibleInContextMenu">(this, v); }
    Self& statusTip(Prop<QString> v) { return property<"statusTip">(this, v); }
    Self& toolTip(Prop<Text> v) { return property<"toolTip", TextSyntax::GuessedHtml>(this, v); }
    Self& whatsThis(Prop<Text> v) { return property<"whatsThis", TextSyntax::GuessedHtml>(this, v); }

    Self& onChanged(On<> f) { return listen<&QAction::changed>(this, f); }
    Self& onCheckableChanged(On<bool> f) { return listen<&QAction::checkableChanged>(this, f); }
    Self& onEnabledChanged(On<bool> f) { return listen<&QAction::enabledChanged>(this, f); }
    Self& onHovered(On<> f) { return listen<&QAction::hovered>(this, f); }
    Self& onToggled(On<bool> f) { return listen<&QAction::toggled>(this, f); }
    Self& onTriggered(On<bool> f) { return listen<&QAction::triggered>(this, f); }
    Self& onVisibleChanged(On<> f) { return listen<&QAction::visibleChanged>(this, f); }
    // clang-format on

    friend void setCaption(ActionMethods& action, Prop<Text> caption) { action.text(std::move(caption)); }
};
template <class Self>
ActionMethods<Self> methodsFor(QAction*, For<Self>);

template <class Self>
class ActionGroupMethods : public ObjectMethods<Self> {
public:
    using ObjectMethods<Self>::ObjectMethods;
    // clang-format off
    Self& enabled(Prop<bool> v) { return property<"enabled">(this, v); }
    Self& exclusionPolicy(Prop<QActionGroup::ExclusionPolicy> v) { return property<"exclusionPolicy">(this, v); }
    Self& visible(Prop<bool> v) { return with(this, hints::visible, v); }

    Self& onHovered(On<QAction*> f) { return listen<&QActionGroup::hovered>(this, f); }
    Self& onTriggered(On<QAction*> f) { return listen<&QActionGroup::triggered>(this, f); }
    // clang-format on
};
template <class Self>
ActionGroupMethods<Self> methodsFor(QActionGroup*, For<Self>);

template <class Self>
class MenuMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& icon(Prop<QIcon> v) { return property<"icon">(this, v); }
    Self& separatorsCollapsible(Prop<bool> v) { return property<"separatorsCollapsible">(this, v); }
    Self& tearOffEnabled(Prop<bool> v) { return property<"tearOffEnabled">(this, v); }
    Self& title(Prop<Text> v) { return with(this, menuTitle(), v); }
    Self& toolTipsVisible(Prop<bool> v) { return property<"toolTipsVisible">(this, v); }

    Self& onAboutToHide(On<> f) { return listen<&QMenu::aboutToHide>(this, f); }
    Self& onAboutToShow(On<> f) { return with(this, aboutToShowHandler(), Value::of(std::move(f.packed))); }
    Self& onHovered(On<QAction*> f) { return listen<&QMenu::hovered>(this, f); }
    Self& onTriggered(On<QAction*> f) { return listen<&QMenu::triggered>(this, f); }
    // clang-format on

    friend void setCaption(MenuMethods& menu, Prop<Text> caption) { menu.title(std::move(caption)); }
};
template <class Self>
MenuMethods<Self> methodsFor(QMenu*, For<Self>);

template <class Self>
class MenuBarMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& defaultUp(Prop<bool> v) { return property<"defaultUp">(this, v); }
    Self& nativeMenuBar(Prop<bool> v) { return property<"nativeMenuBar">(this, v); }

    Self& onHovered(On<QAction*> f) { return listen<&QMenuBar::hovered>(this, f); }
    Self& onTriggered(On<QAction*> f) { return listen<&QMenuBar::triggered>(this, f); }
    // clang-format on
};
template <class Self>
MenuBarMethods<Self> methodsFor(QMenuBar*, For<Self>);

template <class Self>
class SystemTrayIconMethods : public ObjectMethods<Self> {
public:
    using ObjectMethods<Self>::ObjectMethods;
    // clang-format off
    Self& icon(Prop<QIcon> v) { return property<"icon">(this, v); }
    Self& toolTip(Prop<Text> v) { return property<"toolTip", TextSyntax::GuessedHtml>(this, v); }
    Self& visible(Prop<bool> v) { return with(this, hints::visible, v); }

    Self& onActivated(On<QSystemTrayIcon::ActivationReason> f) { return listen<&QSystemTrayIcon::activated>(this, f); }
    Self& onMessageClicked(On<> f) { return listen<&QSystemTrayIcon::messageClicked>(this, f); }
    // clang-format on
};
template <class Self>
SystemTrayIconMethods<Self> methodsFor(QSystemTrayIcon*, For<Self>);

} // namespace detail

/// A command: an entry of a menu, a button of a tool bar, or in any other widget just a shortcut.
inline constexpr ShortName<detail::ActionItem> Action;
/// Actions of a menu or a tool bar that are exclusive, or enabled and shown together.
inline constexpr ShortName<QActionGroup> ActionGroup;
/// A line between entries of a menu or a tool bar, or between the children of a row or a column.
inline constexpr ShortName<detail::SeparatorLine> Separator;
/// A menu of a menu bar, another menu, a tool bar, a button or a tray icon: `Menu("File", ...)`.
inline constexpr ShortName<QMenu> Menu;
/// The menu that opens on a right click, or the menu key, in the widget that it is a child of.
inline constexpr ShortName<detail::ContextMenuPanel> ContextMenu;
/// The menus of a `MainWindow`.
inline constexpr ShortName<QMenuBar> MenuBar;
/// An icon in the desktop's tray while it is mounted. Its child is its `Menu`.
inline constexpr ShortName<QSystemTrayIcon> TrayIcon;

} // namespace weft
