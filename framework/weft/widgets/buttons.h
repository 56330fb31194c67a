#pragma once

#include <weft/widgets/element.h>

#include <QCheckBox>
#include <QPushButton>

namespace weft {
namespace detail {

template <class Self>
class AbstractButtonMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& autoExclusive(Prop<bool> v) { return property<"autoExclusive">(this, v); }
    Self& autoRepeat(Prop<bool> v) { return property<"autoRepeat">(this, v); }
    Self& autoRepeatDelay(Prop<int> v) { return property<"autoRepeatDelay">(this, v); }
    Self& autoRepeatInterval(Prop<int> v) { return property<"autoRepeatInterval">(this, v); }
    Self& checkable(Prop<bool> v) { return property<"checkable">(this, v); }
    Self& checked(Prop<bool> v) { return property<"checked">(this, v); }
    Self& down(Prop<bool> v) { return property<"down">(this, v); }
    Self& icon(Prop<QIcon> v) { return property<"icon">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& shortcut(Prop<QKeySequence> v) { return property<"shortcut">(this, v); }
    Self& text(Prop<Text> v) { return property<"text", TextSyntax::Mnemonic>(this, v); }

    Self& onClicked(On<bool> f) { return listen<&QAbstractButton::clicked>(this, f); }
    Self& onPressed(On<> f) { return listen<&QAbstractButton::pressed>(this, f); }
    Self& onReleased(On<> f) { return listen<&QAbstractButton::released>(this, f); }
    Self& onToggled(On<bool> f) { return listen<&QAbstractButton::toggled>(this, f); }
    // clang-format on

    friend void setCaption(AbstractButtonMethods& button, Prop<Text> caption) { button.text(std::move(caption)); }
};
template <class Self>
AbstractButtonMethods<Self> methodsFor(QAbstractButton*, For<Self>);

template <class Self>
class PushButtonMethods : public AbstractButtonMethods<Self> {
public:
    using AbstractButtonMethods<Self>::AbstractButtonMethods;

    /// Qt's `default`, which is a keyword.
    Self& isDefault(Prop<bool> v) { return property<"default">(this, v); }
    // clang-format off
    Self& autoDefault(Prop<bool> v) { return property<"autoDefault">(this, v); }
    Self& flat(Prop<bool> v) { return property<"flat">(this, v); }
    // clang-format on
};
template <class Self>
PushButtonMethods<Self> methodsFor(QPushButton*, For<Self>);

template <class Self>
class CheckBoxMethods : public AbstractButtonMethods<Self> {
public:
    using AbstractButtonMethods<Self>::AbstractButtonMethods;
    // clang-format off
    Self& tristate(Prop<bool> v) { return property<"tristate">(this, v); }

    Self& onStateChanged(On<int> f) { return listen<&QCheckBox::stateChanged>(this, f); }
    // clang-format on
};
template <class Self>
CheckBoxMethods<Self> methodsFor(QCheckBox*, For<Self>);

} // namespace detail

/// A push button: `Button("Add")`.
inline constexpr ShortName<QPushButton> Button;
/// A check box: `CheckBox("Done").bind(done)`.
inline constexpr ShortName<QCheckBox> CheckBox;

} // namespace weft
