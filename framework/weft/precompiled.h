#pragma once

// What `weft_precompile_headers` compiles ahead: all of Weft, and the classes that most programs make of its
// templates. It names no function, because g++ would instantiate that again in each file that uses this header.

#include <weft/weft.h>

#include <QApplication>

namespace weft::detail {

template <class... Names>
inline constexpr bool areBuilders = (View<std::invoke_result_t<Names>> && ...);
template <const auto&... Names>
inline constexpr bool nameBuilders = areBuilders<decltype(Names)...>;
static_assert(
    nameBuilders<Action, Button, CheckBox, Column, ComboBox, Dialog, DoubleSpinBox, Form, Frame, Grid, GroupBox,
                 Label, LineEdit, MainWindow, Menu, MenuBar, PlainTextEdit, ProgressBar, RadioButton, Row,
                 ScrollArea, Slider, Spacer, SpinBox, Splitter, StatusBar, Tabs, ToolButton>);

template <class... T>
inline constexpr bool areStates =
    ((Writable<Ref<T>> && Writable<Computed<T>> && std::convertible_to<T, Prop<T>>
      && std::convertible_to<Ref<T>, Prop<T>> && std::copyable<std::optional<T>>
      && std::derived_from<RefCell<T>, Source> && std::derived_from<ComputedCell<T>, Source>)
     && ...);
static_assert(areStates<bool, int, double, QString, QStringList>);

} // namespace weft::detail
