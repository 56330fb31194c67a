#pragma once

// Widgets that are usually a part of another.

#include <weft/export.h>
#include <weft/widgets/element.h>
#include <weft/widgets/pages.h>

#include <QSizeGrip>
#include <QTabBar>

namespace weft {
namespace detail {

/// Gives `bar` a tab for each text. The current one stays so while its text is among them.
WEFT_EXPORT void setItems(QTabBar& bar, const QStringList& texts);
WEFT_EXPORT QStringList itemsOf(const QTabBar& bar);

template <class Self>
class TabBarMethods : public CurrentIndexMethods<Self, WidgetMethods<Self>> {
public:
    using CurrentIndexMethods<Self, WidgetMethods<Self>>::CurrentIndexMethods;

    /// The texts of the tabs. The current one stays so for as long as it is among them.
    Self& items(Prop<QStringList> v) { return throughSetter<&setItems, &itemsOf>(this, v); }

    // clang-format off
    Self& autoHide(Prop<bool> v) { return property<"autoHide">(this, v); }
    Self& changeCurrentOnDrag(Prop<bool> v) { return property<"changeCurrentOnDrag">(this, v); }
    Self& currentIndex(Prop<int> v) { return property<"currentIndex">(this, v); }
    Self& documentMode(Prop<bool> v) { return property<"documentMode">(this, v); }
    Self& drawBase(Prop<bool> v) { return property<"drawBase">(this, v); }
    Self& elideMode(Prop<Qt::TextElideMode> v) { return property<"elideMode">(this, v); }
    Self& expanding(Prop<bool> v) { return property<"expanding">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& movable(Prop<bool> v) { return property<"movable">(this, v); }
    Self& selectionBehaviorOnRemove(Prop<QTabBar::SelectionBehavior> v) { return property<"selectionBehaviorOnRemove">(this, v); }
    Self& shape(Prop<QTabBar::Shape> v) { return property<"shape">(this, v); }
    Self& tabsClosable(Prop<bool> v) { return property<"tabsClosable">(this, v); }
    Self& usesScrollButtons(Prop<bool> v) { return property<"usesScrollButtons">(this, v); }

    Self& onCurrentChanged(On<int> f) { return listen<&QTabBar::currentChanged>(this, f); }
    Self& onTabBarClicked(On<int> f) { return listen<&QTabBar::tabBarClicked>(this, f); }
    Self& onTabBarDoubleClicked(On<int> f) { return listen<&QTabBar::tabBarDoubleClicked>(this, f); }
    Self& onTabCloseRequested(On<int> f) { return listen<&QTabBar::tabCloseRequested>(this, f); }
    Self& onTabMoved(On<int, int> f) { return listen<&QTabBar::tabMoved>(this, f); }
    // clang-format on
};
template <class Self>
TabBarMethods<Self> methodsFor(QTabBar*, For<Self>);

} // namespace detail

/// Tabs without pages: `TabBar().items({"Day", "Week"}).bind(period)`.
inline constexpr ShortName<QTabBar> TabBar;
/// A handle by which the user resizes the window.
inline constexpr ShortName<QSizeGrip> SizeGrip;

} // namespace weft
