#pragma once

#include <weft/host/editing/current_page.h>
#include <weft/widgets/frame.h>

#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolBox>

namespace weft {
namespace detail {

/// What can be a page's key, or an optional of it.
template <class T>
inline constexpr bool namesPage = std::convertible_to<T, Key> || std::constructible_from<QString, const T&>;
template <class T>
inline constexpr bool namesPage<std::optional<T>> = namesPage<T>;

/// For a widget that has a current index. `Base` has the methods of its base class.
template <class Self, class Base>
class CurrentIndexMethods : public Base {
public:
    using Base::Base;
    using Base::bind;

    /// Binds the current index. If that page goes, the state is given the index that is shown instead.
    template <class S>
    Self& bind(S state, BindOptions options = {})
    {
        if constexpr (Writable<S>) {
            if constexpr (std::is_arithmetic_v<ValueOf<S>> || std::is_enum_v<ValueOf<S>>)
                with(this, pageIndexAttribute(), boundValue(state));
        }
        return Base::bind(std::move(state), options);
    }
};

/// For a widget that shows one child at a time.
template <class Self, class Base>
class PagesMethods : public CurrentIndexMethods<Self, Base> {
public:
    using CurrentIndexMethods<Self, Base>::CurrentIndexMethods;

    /// Shows the page whose key `state` holds, wherever it moves and as soon as it is there, and writes the key
    /// of the page that the user chooses. The state may be a `std::optional`, which is emptied with the last page.
    template <Writable S>
        requires namesPage<ValueOf<S>>
    Self& bindCurrent(S state)
    {
        return with(this, pageKeyAttribute(), boundValue(std::move(state)));
    }
};

template <class Self>
class StackedWidgetMethods : public PagesMethods<Self, FrameMethods<Self>> {
public:
    using PagesMethods<Self, FrameMethods<Self>>::PagesMethods;
    // clang-format off
    Self& currentIndex(Prop<int> v) { return property<"currentIndex">(this, v); }

    Self& onCurrentChanged(On<int> f) { return listen<&QStackedWidget::currentChanged>(this, f); }
    Self& onWidgetRemoved(On<int> f) { return listen<&QStackedWidget::widgetRemoved>(this, f); }
    // clang-format on
};
template <class Self>
StackedWidgetMethods<Self> methodsFor(QStackedWidget*, For<Self>);

template <class Self>
class TabWidgetMethods : public PagesMethods<Self, WidgetMethods<Self>> {
public:
    using PagesMethods<Self, WidgetMethods<Self>>::PagesMethods;

    Self& tabsClosable(Prop<bool> v)
    {
        Prop<bool> copy = v;
        with(this, options::closeButtons, copy);
        return property<"tabsClosable">(this, v);
    }
    /// The user has dragged the tab at `from` to `to`. It goes back unless the view moves its page too.
    Self& onTabMoved(On<int, int> f) { return with(this, tabMovedHandler(), Value::of(std::move(f.packed))); }
    // clang-format off
    Self& currentIndex(Prop<int> v) { return property<"currentIndex">(this, v); }
    Self& documentMode(Prop<bool> v) { return property<"documentMode">(this, v); }
    Self& elideMode(Prop<Qt::TextElideMode> v) { return property<"elideMode">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& movable(Prop<bool> v) { return property<"movable">(this, v); }
    Self& tabBarAutoHide(Prop<bool> v) { return property<"tabBarAutoHide">(this, v); }
    Self& tabPosition(Prop<QTabWidget::TabPosition> v) { return property<"tabPosition">(this, v); }
    Self& tabShape(Prop<QTabWidget::TabShape> v) { return property<"tabShape">(this, v); }
    Self& usesScrollButtons(Prop<bool> v) { return property<"usesScrollButtons">(this, v); }

    Self& onCurrentChanged(On<int> f) { return listen<&QTabWidget::currentChanged>(this, f); }
    Self& onTabBarClicked(On<int> f) { return listen<&QTabWidget::tabBarClicked>(this, f); }
    Self& onTabBarDoubleClicked(On<int> f) { return listen<&QTabWidget::tabBarDoubleClicked>(this, f); }
    Self& onTabCloseRequested(On<int> f) { return listen<&QTabWidget::tabCloseRequested>(this, f); }
    // clang-format on
};
template <class Self>
TabWidgetMethods<Self> methodsFor(QTabWidget*, For<Self>);

template <class Self>
class ToolBoxMethods : public PagesMethods<Self, FrameMethods<Self>> {
public:
    using PagesMethods<Self, FrameMethods<Self>>::PagesMethods;
    // clang-format off
    Self& currentIndex(Prop<int> v) { return property<"currentIndex">(this, v); }

    Self& onCurrentChanged(On<int> f) { return listen<&QToolBox::currentChanged>(this, f); }
    // clang-format on
};
template <class Self>
ToolBoxMethods<Self> methodsFor(QToolBox*, For<Self>);

/// The sizes before there were children are none, which Qt would take for zeros.
inline void setSizes(QSplitter& splitter, const QList<int>& sizes)
{
    if (!sizes.isEmpty())
        splitter.setSizes(sizes);
}

template <class Self>
class SplitterMethods : public FrameMethods<Self> {
public:
    using FrameMethods<Self>::FrameMethods;

    /// The children's sizes, until the user drags a handle.
    Self& sizes(Prop<QList<int>> v) { return with(this, setterProperty<&setSizes, &QSplitter::sizes>, v); }
    // clang-format off
    Self& childrenCollapsible(Prop<bool> v) { return property<"childrenCollapsible">(this, v); }
    Self& handleWidth(Prop<int> v) { return property<"handleWidth">(this, v); }
    Self& opaqueResize(Prop<bool> v) { return property<"opaqueResize">(this, v); }
    Self& orientation(Prop<Qt::Orientation> v) { return property<"orientation">(this, v); }

    Self& onSplitterMoved(On<int, int> f) { return listen<&QSplitter::splitterMoved>(this, f); }
    // clang-format on
};
template <class Self>
SplitterMethods<Self> methodsFor(QSplitter*, For<Self>);

} // namespace detail

/// Shows the child at `currentIndex`, and keeps the others.
inline constexpr ShortName<QStackedWidget> Stack;
/// A tab for each child: `Tabs(Column(...).label("General"))`.
inline constexpr ShortName<QTabWidget> Tabs;
/// A column of tabs, with the current page open between them.
inline constexpr ShortName<QToolBox> ToolBox;
/// Children with handles between them, which the user drags.
inline constexpr ShortName<QSplitter> Splitter;

} // namespace weft
