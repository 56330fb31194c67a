#pragma once

#include <weft/host/editors/documents.h>
#include <weft/host/editors/input_helpers.h>
#include <weft/widgets/scroll_area.h>

#include <QCompleter>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextBrowser>

namespace weft {
namespace detail {

extern template class WEFT_EXPORT SignalAttributeFor<&QLineEdit::editingFinished>;
extern template class WEFT_EXPORT SignalAttributeFor<&QLineEdit::returnPressed>;
extern template class WEFT_EXPORT SignalAttributeFor<&QLineEdit::textChanged>;
extern template class WEFT_EXPORT SignalAttributeFor<&QLineEdit::textEdited>;

template <class Self>
class LineEditMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    /// A `QValidator*`, a `QRegularExpression`, or a function from the text to a `QValidator::State`.
    Self& validator(Prop<InputRule> v) { return with(this, validatorAttribute(), v); }
    /// A `QIntValidator` or a `QDoubleValidator` of the field's own.
    Self& intValidator(int bottom, int top) { return validator(InputRule::Integers{bottom, top}); }
    Self& doubleValidator(double bottom, double top, int decimals) { return validator(InputRule::Decimals{bottom, top, decimals}); }
    /// Offers those of the strings that begin with what is typed, in either case.
    Self& completions(Prop<QStringList> v) { return with(this, completionsAttribute(), v); }
    Self& completer(PointerProp<QCompleter> v) { return pointTo<"completer", &QLineEdit::setCompleter, &QLineEdit::completer>(this, v); }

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

template <class Self>
class TextEditMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& document(PointerProp<QTextDocument> v) { return pointTo<"document", &setRichDocument>(this, v); }
    Self& wordWrapMode(Prop<QTextOption::WrapMode> v) { return throughSetter<&QTextEdit::setWordWrapMode, &QTextEdit::wordWrapMode>(this, v); }

    Self& acceptRichText(Prop<bool> v) { return property<"acceptRichText">(this, v); }
    Self& autoFormatting(Prop<QTextEdit::AutoFormatting> v) { return property<"autoFormatting">(this, v); }
    Self& cursorWidth(Prop<int> v) { return property<"cursorWidth">(this, v); }
    Self& documentTitle(Prop<QString> v) { return property<"documentTitle">(this, v); }
    Self& html(Prop<QString> v) { return property<"html">(this, v); }
    Self& lineWrapColumnOrWidth(Prop<int> v) { return property<"lineWrapColumnOrWidth">(this, v); }
    Self& lineWrapMode(Prop<QTextEdit::LineWrapMode> v) { return property<"lineWrapMode">(this, v); }
    Self& markdown(Prop<QString> v) { return property<"markdown">(this, v); }
    Self& overwriteMode(Prop<bool> v) { return property<"overwriteMode">(this, v); }
    Self& placeholderText(Prop<QString> v) { return property<"placeholderText">(this, v); }
    Self& plainText(Prop<QString> v) { return property<"plainText">(this, v); }
    Self& readOnly(Prop<bool> v) { return property<"readOnly">(this, v); }
    Self& tabChangesFocus(Prop<bool> v) { return property<"tabChangesFocus">(this, v); }
    Self& tabStopDistance(Prop<double> v) { return property<"tabStopDistance">(this, v); }
    Self& textInteractionFlags(Prop<Qt::TextInteractionFlags> v) { return property<"textInteractionFlags">(this, v); }
    Self& undoRedoEnabled(Prop<bool> v) { return property<"undoRedoEnabled">(this, v); }

    Self& onCopyAvailable(On<bool> f) { return listen<&QTextEdit::copyAvailable>(this, f); }
    Self& onCurrentCharFormatChanged(On<QTextCharFormat> f) { return listen<&QTextEdit::currentCharFormatChanged>(this, f); }
    Self& onCursorPositionChanged(On<> f) { return listen<&QTextEdit::cursorPositionChanged>(this, f); }
    Self& onRedoAvailable(On<bool> f) { return listen<&QTextEdit::redoAvailable>(this, f); }
    Self& onSelectionChanged(On<> f) { return listen<&QTextEdit::selectionChanged>(this, f); }
    Self& onTextChanged(On<> f) { return listen<&QTextEdit::textChanged>(this, f); }
    Self& onUndoAvailable(On<bool> f) { return listen<&QTextEdit::undoAvailable>(this, f); }
    // clang-format on

    friend void setCaption(TextEditMethods& edit, Prop<QString> text) { edit.plainText(std::move(text)); }
};
template <class Self>
TextEditMethods<Self> methodsFor(QTextEdit*, For<Self>);

template <class Self>
class TextBrowserMethods : public TextEditMethods<Self> {
public:
    using TextEditMethods<Self>::TextEditMethods;
    // clang-format off
    Self& openExternalLinks(Prop<bool> v) { return property<"openExternalLinks">(this, v); }
    Self& openLinks(Prop<bool> v) { return property<"openLinks">(this, v); }
    Self& searchPaths(Prop<QStringList> v) { return property<"searchPaths">(this, v); }
    Self& source(Prop<QUrl> v) { return property<"source">(this, v); }

    Self& onAnchorClicked(On<QUrl> f) { return listen<&QTextBrowser::anchorClicked>(this, f); }
    Self& onBackwardAvailable(On<bool> f) { return listen<&QTextBrowser::backwardAvailable>(this, f); }
    Self& onForwardAvailable(On<bool> f) { return listen<&QTextBrowser::forwardAvailable>(this, f); }
    Self& onHighlighted(On<QUrl> f) { return listen<&QTextBrowser::highlighted>(this, f); }
    Self& onHistoryChanged(On<> f) { return listen<&QTextBrowser::historyChanged>(this, f); }
    Self& onSourceChanged(On<QUrl> f) { return listen<&QTextBrowser::sourceChanged>(this, f); }
    // clang-format on
};
template <class Self>
TextBrowserMethods<Self> methodsFor(QTextBrowser*, For<Self>);

template <class Self>
class PlainTextEditMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& document(PointerProp<QTextDocument> v) { return pointTo<"document", &setPlainDocument>(this, v); }
    Self& wordWrapMode(Prop<QTextOption::WrapMode> v) { return throughSetter<&QPlainTextEdit::setWordWrapMode, &QPlainTextEdit::wordWrapMode>(this, v); }

    Self& backgroundVisible(Prop<bool> v) { return property<"backgroundVisible">(this, v); }
    Self& centerOnScroll(Prop<bool> v) { return property<"centerOnScroll">(this, v); }
    Self& cursorWidth(Prop<int> v) { return property<"cursorWidth">(this, v); }
    Self& documentTitle(Prop<QString> v) { return property<"documentTitle">(this, v); }
    Self& lineWrapMode(Prop<QPlainTextEdit::LineWrapMode> v) { return property<"lineWrapMode">(this, v); }
    Self& maximumBlockCount(Prop<int> v) { return property<"maximumBlockCount">(this, v); }
    Self& overwriteMode(Prop<bool> v) { return property<"overwriteMode">(this, v); }
    Self& placeholderText(Prop<QString> v) { return property<"placeholderText">(this, v); }
    Self& plainText(Prop<QString> v) { return property<"plainText">(this, v); }
    Self& readOnly(Prop<bool> v) { return property<"readOnly">(this, v); }
    Self& tabChangesFocus(Prop<bool> v) { return property<"tabChangesFocus">(this, v); }
    Self& tabStopDistance(Prop<double> v) { return property<"tabStopDistance">(this, v); }
    Self& textInteractionFlags(Prop<Qt::TextInteractionFlags> v) { return property<"textInteractionFlags">(this, v); }
    Self& undoRedoEnabled(Prop<bool> v) { return property<"undoRedoEnabled">(this, v); }

    Self& onBlockCountChanged(On<int> f) { return listen<&QPlainTextEdit::blockCountChanged>(this, f); }
    Self& onCopyAvailable(On<bool> f) { return listen<&QPlainTextEdit::copyAvailable>(this, f); }
    Self& onCursorPositionChanged(On<> f) { return listen<&QPlainTextEdit::cursorPositionChanged>(this, f); }
    Self& onModificationChanged(On<bool> f) { return listen<&QPlainTextEdit::modificationChanged>(this, f); }
    Self& onRedoAvailable(On<bool> f) { return listen<&QPlainTextEdit::redoAvailable>(this, f); }
    Self& onSelectionChanged(On<> f) { return listen<&QPlainTextEdit::selectionChanged>(this, f); }
    Self& onTextChanged(On<> f) { return listen<&QPlainTextEdit::textChanged>(this, f); }
    Self& onUndoAvailable(On<bool> f) { return listen<&QPlainTextEdit::undoAvailable>(this, f); }
    Self& onUpdateRequest(On<QRect, int> f) { return listen<&QPlainTextEdit::updateRequest>(this, f); }
    // clang-format on

    friend void setCaption(PlainTextEditMethods& edit, Prop<QString> text) { edit.plainText(std::move(text)); }
};
template <class Self>
PlainTextEditMethods<Self> methodsFor(QPlainTextEdit*, For<Self>);

template <class Self>
class KeySequenceEditMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& clearButtonEnabled(Prop<bool> v) { return property<"clearButtonEnabled">(this, v); }
    Self& keySequence(Prop<QKeySequence> v) { return property<"keySequence">(this, v); }
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    Self& finishingKeyCombinations(Prop<QList<QKeyCombination>> v) { return property<"finishingKeyCombinations">(this, v); }
    Self& maximumSequenceLength(Prop<qsizetype> v) { return property<"maximumSequenceLength">(this, v); }
#endif

    Self& onEditingFinished(On<> f) { return listen<&QKeySequenceEdit::editingFinished>(this, f); }
    Self& onKeySequenceChanged(On<QKeySequence> f) { return listen<&QKeySequenceEdit::keySequenceChanged>(this, f); }
    // clang-format on
};
template <class Self>
KeySequenceEditMethods<Self> methodsFor(QKeySequenceEdit*, For<Self>);

} // namespace detail

/// A field for one line of text: `LineEdit().bind(name)`.
inline constexpr ShortName<QLineEdit> LineEdit;
/// An editor of many lines of text: `PlainTextEdit().bind(notes)`.
inline constexpr ShortName<QPlainTextEdit> PlainTextEdit;
/// An editor of rich text.
inline constexpr ShortName<QTextEdit> TextEdit;
/// A reader of rich text, which follows links.
inline constexpr ShortName<QTextBrowser> TextBrowser;
/// A field that records a shortcut.
inline constexpr ShortName<QKeySequenceEdit> KeySequenceEdit;

} // namespace weft
