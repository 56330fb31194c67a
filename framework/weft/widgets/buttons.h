#pragma once

#include <weft/host/editors/button_group.h>
#include <weft/host/shell_hints.h>
#include <weft/widgets/element.h>

#include <QButtonGroup>
#include <QCheckBox>
#include <QCommandLinkButton>
#include <QPushButton>
#include <QRadioButton>
#include <QToolButton>

namespace weft {
namespace detail {

extern template class WEFT_EXPORT SignalAttributeFor<&QAbstractButton::clicked>;
extern template class WEFT_EXPORT SignalAttributeFor<&QAbstractButton::toggled>;

template <class Self>
class AbstractButtonMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Puts the button in the `ButtonGroup` that fills `handle`. `id` is a number or an enumerator.
    template <class Id = int>
    Self& group(const WidgetRef<QButtonGroup>& handle, Id id = -1)
    {
        const auto membership = [handle, id] { return Membership{handle(), static_cast<int>(id)}; };
        return with(this, membershipAttribute(), liveValue<Membership>(membership));
    }
    /// What the button is for, in a `ButtonBox` or a `MessageDialog`. By default, `ActionRole`.
    Self& role(Prop<QDialogButtonBox::ButtonRole> v) { return with(this, hints::buttonRole, v); }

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
    Self& checkState(Prop<Qt::CheckState> v) { return throughSetter<&setCheckState, &QCheckBox::checkState>(this, v); }
    Self& tristate(Prop<bool> v) { return property<"tristate">(this, v); }

    Self& onCheckStateChanged(On<Qt::CheckState> f) { return listenAs<Qt::CheckState>(f.packed); }
    Self& onStateChanged(On<int> f) { return listenAs<int>(f.packed); }
    // clang-format on

private:
    /// Qt 6.7 brought the one signal and deprecated the other. Both methods work with either.
    template <class T>
    Self& listenAs(const PackedHandler& handler)
    {
        const auto forward = [handler](int state) {
            const auto value = static_cast<T>(state);
            const void* argument = &value;
            handler(&argument);
        };
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
        return this->template on<&QCheckBox::checkStateChanged>(forward);
#else
        return this->template on<&QCheckBox::stateChanged>(forward);
#endif
    }
};
template <class Self>
CheckBoxMethods<Self> methodsFor(QCheckBox*, For<Self>);

/// The button reads accelerators in its description too.
inline void setDescription(QCommandLinkButton& button, const QString& text)
{
    button.setDescription(encode(text, TextSyntax::Mnemonic));
}

template <class Self>
class CommandLinkButtonMethods : public PushButtonMethods<Self> {
public:
    using PushButtonMethods<Self>::PushButtonMethods;
    // clang-format off
    Self& description(Prop<QString> v) { return throughSetter<&setDescription>(this, v); }
    // clang-format on
};
template <class Self>
CommandLinkButtonMethods<Self> methodsFor(QCommandLinkButton*, For<Self>);

template <class Self>
class ToolButtonMethods : public AbstractButtonMethods<Self> {
public:
    using AbstractButtonMethods<Self>::AbstractButtonMethods;
    // clang-format off
    Self& arrowType(Prop<Qt::ArrowType> v) { return property<"arrowType">(this, v); }
    Self& autoRaise(Prop<bool> v) { return property<"autoRaise">(this, v); }
    Self& popupMode(Prop<QToolButton::ToolButtonPopupMode> v) { return property<"popupMode">(this, v); }
    Self& toolButtonStyle(Prop<Qt::ToolButtonStyle> v) { return property<"toolButtonStyle">(this, v); }

    Self& onTriggered(On<QAction*> f) { return listen<&QToolButton::triggered>(this, f); }
    // clang-format on
};
template <class Self>
ToolButtonMethods<Self> methodsFor(QToolButton*, For<Self>);

template <class Self>
class ButtonGroupMethods : public ObjectMethods<Self> {
public:
    using ObjectMethods<Self>::ObjectMethods;
    // clang-format off
    Self& exclusive(Prop<bool> v) { return property<"exclusive">(this, v); }

    Self& onButtonClicked(On<QAbstractButton*> f) { return listen<&QButtonGroup::buttonClicked>(this, f); }
    Self& onButtonPressed(On<QAbstractButton*> f) { return listen<&QButtonGroup::buttonPressed>(this, f); }
    Self& onButtonReleased(On<QAbstractButton*> f) { return listen<&QButtonGroup::buttonReleased>(this, f); }
    Self& onButtonToggled(On<QAbstractButton*, bool> f) { return listen<&QButtonGroup::buttonToggled>(this, f); }
    Self& onIdClicked(On<int> f) { return listen<&QButtonGroup::idClicked>(this, f); }
    Self& onIdPressed(On<int> f) { return listen<&QButtonGroup::idPressed>(this, f); }
    Self& onIdReleased(On<int> f) { return listen<&QButtonGroup::idReleased>(this, f); }
    Self& onIdToggled(On<int, bool> f) { return listen<&QButtonGroup::idToggled>(this, f); }
    // clang-format on
};
template <class Self>
ButtonGroupMethods<Self> methodsFor(QButtonGroup*, For<Self>);

} // namespace detail

/// A push button: `Button("Add")`.
inline constexpr ShortName<QPushButton> Button;
/// A check box: `CheckBox("Done").bind(done)`.
inline constexpr ShortName<QCheckBox> CheckBox;
/// One of several choices: `RadioButton("Large").bind(size, Size::Large)`.
inline constexpr ShortName<QRadioButton> RadioButton;
/// A compact button, as on a tool bar.
inline constexpr ShortName<QToolButton> ToolButton;
/// A button with a description under its text.
inline constexpr ShortName<QCommandLinkButton> CommandLinkButton;
/// Ties together the buttons that name it with `.group(ref)`. It takes no room.
inline constexpr ShortName<QButtonGroup> ButtonGroup;

} // namespace weft
