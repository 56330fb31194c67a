#pragma once

#include <weft/widgets/element.h>

#include <QLineEdit>

namespace weft {
namespace detail {

template <class Self>
class LineEditMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& clearButtonEnabled(Prop<bool> v) { return property<"clearButtonEnabled">(this, v); }
    Self& cursorMoveStyle(Prop<Qt::CursorMoveStyle> v) { return property<"cursorMoveStyle">(this, v); }
    Self& cursorPosition(Prop<int> v) { return property<"cursorPosition">(this, v); }
    Self& dragEnabled(Prop<bool> v) { return property<"dragEnabled">(this, v); }
    Self& echoMode(Prop<QLineEdit::EchoMode> v) { return property<"echoMode">(this, v); }
    Self& frame(Prop<bool> v) { return property<"frame">(this, v); }
    Self& inputMask(Prop<QString> v) { return property<"inputMask">(this, v); }
    Self& maxLength(Prop<int> v) { return property<"maxLength">(this, v); }
    Self& modified(Prop<bool> v) { return property<"modified">(this, v); }
    Self& placeholderText(Prop<QString> v) { return property<"placeholderText">(this, v); }
    Self& readOnly(Prop<bool> v) { return property<"readOnly">(this, v); }
    Self& text(Prop<QString> v) { return property<"text">(this, v); }

    Self& onCursorPositionChanged(On<int, int> f) { return listen<&QLineEdit::cursorPositionChanged>(this, f); }
    Self& onEditingFinished(On<> f) { return listen<&QLineEdit::editingFinished>(this, f); }
    Self& onInputRejected(On<> f) { return listen<&QLineEdit::inputRejected>(this, f); }
    Self& onReturnPressed(On<> f) { return listen<&QLineEdit::returnPressed>(this, f); }
    Self& onSelectionChanged(On<> f) { return listen<&QLineEdit::selectionChanged>(this, f); }
    Self& onTextChanged(On<QString> f) { return listen<&QLineEdit::textChanged>(this, f); }
    Self& onTextEdited(On<QString> f) { return listen<&QLineEdit::textEdited>(this, f); }
    // clang-format on

    friend void setCaption(LineEditMethods& edit, Prop<QString> text) { edit.text(std::move(text)); }
};
template <class Self>
LineEditMethods<Self> methodsFor(QLineEdit*, For<Self>);

} // namespace detail

/// A field for one line of text: `LineEdit().bind(name)`.
inline constexpr ShortName<QLineEdit> LineEdit;

} // namespace weft
