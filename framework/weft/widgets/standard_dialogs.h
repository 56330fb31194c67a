#pragma once

#include <weft/widgets/dialogs.h>

#include <QColorDialog>
#include <QFileDialog>
#include <QFontDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QProgressBar>
#include <QProgressDialog>
#include <QSplashScreen>

// Qt's ready-made dialogs as elements, for one that follows the state while it is open. To ask a
// question once, see questions.h.

namespace weft {
namespace detail {

template <class Self>
class MessageBoxMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& detailedText(Prop<QString> v) { return property<"detailedText">(this, v); }
    Self& icon(Prop<QMessageBox::Icon> v) { return property<"icon">(this, v); }
    Self& iconPixmap(Prop<QPixmap> v) { return property<"iconPixmap">(this, v); }
    Self& informativeText(Prop<Text> v) { return property<"informativeText", TextSyntax::GuessedHtml>(this, v); }
    Self& standardButtons(Prop<QMessageBox::StandardButtons> v) { return property<"standardButtons">(this, v); }
    Self& text(Prop<Text> v) { return property<"text", TextSyntax::GuessedHtml>(this, v); }
    Self& textFormat(Prop<Qt::TextFormat> v) { return property<"textFormat">(this, v); }
    Self& textInteractionFlags(Prop<Qt::TextInteractionFlags> v) { return property<"textInteractionFlags">(this, v); }
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    Self& options(Prop<QMessageBox::Options> v) { return property<"options">(this, v); }
#endif

    Self& onButtonClicked(On<QAbstractButton*> f) { return listen<&QMessageBox::buttonClicked>(this, f); }
    // clang-format on

    friend void setCaption(MessageBoxMethods& box, Prop<Text> caption) { box.text(std::move(caption)); }
};
template <class Self>
MessageBoxMethods<Self> methodsFor(QMessageBox*, For<Self>);

template <class Self>
class FileDialogMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& acceptMode(Prop<QFileDialog::AcceptMode> v) { return property<"acceptMode">(this, v); }
    Self& defaultSuffix(Prop<QString> v) { return property<"defaultSuffix">(this, v); }
    Self& directory(Prop<QString> v) { return throughSetter<qOverload<const QString&>(&QFileDialog::setDirectory)>(this, v); }
    Self& fileMode(Prop<QFileDialog::FileMode> v) { return property<"fileMode">(this, v); }
    Self& nameFilters(Prop<QStringList> v) { return throughSetter<&QFileDialog::setNameFilters, &QFileDialog::nameFilters>(this, v); }
    Self& options(Prop<QFileDialog::Options> v) { return property<"options">(this, v); }
    Self& supportedSchemes(Prop<QStringList> v) { return property<"supportedSchemes">(this, v); }
    Self& viewMode(Prop<QFileDialog::ViewMode> v) { return property<"viewMode">(this, v); }

    Self& onCurrentChanged(On<QString> f) { return listen<&QFileDialog::currentChanged>(this, f); }
    Self& onCurrentUrlChanged(On<QUrl> f) { return listen<&QFileDialog::currentUrlChanged>(this, f); }
    Self& onDirectoryEntered(On<QString> f) { return listen<&QFileDialog::directoryEntered>(this, f); }
    Self& onDirectoryUrlEntered(On<QUrl> f) { return listen<&QFileDialog::directoryUrlEntered>(this, f); }
    Self& onFileSelected(On<QString> f) { return listen<&QFileDialog::fileSelected>(this, f); }
    Self& onFilesSelected(On<QStringList> f) { return listen<&QFileDialog::filesSelected>(this, f); }
    Self& onFilterSelected(On<QString> f) { return listen<&QFileDialog::filterSelected>(this, f); }
    Self& onUrlSelected(On<QUrl> f) { return listen<&QFileDialog::urlSelected>(this, f); }
    Self& onUrlsSelected(On<QList<QUrl>> f) { return listen<&QFileDialog::urlsSelected>(this, f); }
    // clang-format on
};
template <class Self>
FileDialogMethods<Self> methodsFor(QFileDialog*, For<Self>);

template <class Self>
class ColorDialogMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& currentColor(Prop<QColor> v) { return property<"currentColor">(this, v); }
    Self& options(Prop<QColorDialog::ColorDialogOptions> v) { return property<"options">(this, v); }

    Self& onColorSelected(On<QColor> f) { return listen<&QColorDialog::colorSelected>(this, f); }
    Self& onCurrentColorChanged(On<QColor> f) { return listen<&QColorDialog::currentColorChanged>(this, f); }
    // clang-format on
};
template <class Self>
ColorDialogMethods<Self> methodsFor(QColorDialog*, For<Self>);

template <class Self>
class FontDialogMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& currentFont(Prop<QFont> v) { return property<"currentFont">(this, v); }
    Self& options(Prop<QFontDialog::FontDialogOptions> v) { return property<"options">(this, v); }

    Self& onCurrentFontChanged(On<QFont> f) { return listen<&QFontDialog::currentFontChanged>(this, f); }
    Self& onFontSelected(On<QFont> f) { return listen<&QFontDialog::fontSelected>(this, f); }
    // clang-format on
};
template <class Self>
FontDialogMethods<Self> methodsFor(QFontDialog*, For<Self>);

inline void setPrompt(QInputDialog& dialog, const Text& text)
{
    dialog.setLabelText(encode(text, TextSyntax::Prompt));
}

inline void setOkButtonText(QInputDialog& dialog, const Text& text)
{
    dialog.setOkButtonText(encode(text, TextSyntax::Mnemonic));
}

inline void setCancelButtonText(QInputDialog& dialog, const Text& text)
{
    dialog.setCancelButtonText(encode(text, TextSyntax::Mnemonic));
}

template <class Self>
class InputDialogMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& cancelButtonText(Prop<Text> v) { return throughSetter<&setCancelButtonText>(this, v); }
    Self& comboBoxEditable(Prop<bool> v) { return throughSetter<&QInputDialog::setComboBoxEditable, &QInputDialog::isComboBoxEditable>(this, v); }
    Self& comboBoxItems(Prop<QStringList> v) { return throughSetter<&QInputDialog::setComboBoxItems, &QInputDialog::comboBoxItems>(this, v); }
    Self& doubleDecimals(Prop<int> v) { return throughSetter<&QInputDialog::setDoubleDecimals, &QInputDialog::doubleDecimals>(this, v); }
    Self& doubleMaximum(Prop<double> v) { return throughSetter<&QInputDialog::setDoubleMaximum>(this, v); }
    Self& doubleMinimum(Prop<double> v) { return throughSetter<&QInputDialog::setDoubleMinimum>(this, v); }
    Self& doubleStep(Prop<double> v) { return throughSetter<&QInputDialog::setDoubleStep, &QInputDialog::doubleStep>(this, v); }
    Self& inputMode(Prop<QInputDialog::InputMode> v) { return throughSetter<&QInputDialog::setInputMode, &QInputDialog::inputMode>(this, v); }
    Self& intMaximum(Prop<int> v) { return throughSetter<&QInputDialog::setIntMaximum>(this, v); }
    Self& intMinimum(Prop<int> v) { return throughSetter<&QInputDialog::setIntMinimum>(this, v); }
    Self& intStep(Prop<int> v) { return throughSetter<&QInputDialog::setIntStep, &QInputDialog::intStep>(this, v); }
    Self& labelText(Prop<Text> v) { return throughSetter<&setPrompt>(this, v); }
    Self& okButtonText(Prop<Text> v) { return throughSetter<&setOkButtonText>(this, v); }
    Self& options(Prop<QInputDialog::InputDialogOptions> v) { return throughSetter<&QInputDialog::setOptions, &QInputDialog::options>(this, v); }
    Self& textEchoMode(Prop<QLineEdit::EchoMode> v) { return throughSetter<&QInputDialog::setTextEchoMode, &QInputDialog::textEchoMode>(this, v); }
    Self& textValue(Prop<QString> v) { return throughSetter<&QInputDialog::setTextValue, &QInputDialog::textValue>(this, v); }
    // Qt changes the mode when a value is written, but one that the dialog holds already is not written.
    Self& doubleValue(Prop<double> v) { inputMode(QInputDialog::DoubleInput); return throughSetter<&QInputDialog::setDoubleValue, &QInputDialog::doubleValue>(this, v); }
    Self& intValue(Prop<int> v) { inputMode(QInputDialog::IntInput); return throughSetter<&QInputDialog::setIntValue, &QInputDialog::intValue>(this, v); }

    Self& onDoubleValueChanged(On<double> f) { return listen<&QInputDialog::doubleValueChanged>(this, f); }
    Self& onDoubleValueSelected(On<double> f) { return listen<&QInputDialog::doubleValueSelected>(this, f); }
    Self& onIntValueChanged(On<int> f) { return listen<&QInputDialog::intValueChanged>(this, f); }
    Self& onIntValueSelected(On<int> f) { return listen<&QInputDialog::intValueSelected>(this, f); }
    Self& onTextValueChanged(On<QString> f) { return listen<&QInputDialog::textValueChanged>(this, f); }
    Self& onTextValueSelected(On<QString> f) { return listen<&QInputDialog::textValueSelected>(this, f); }
    // clang-format on

    friend void setCaption(InputDialogMethods& dialog, Prop<Text> caption)
    {
        dialog.labelText(std::move(caption));
    }
};
template <class Self>
InputDialogMethods<Self> methodsFor(QInputDialog*, For<Self>);

/// The dialog's own `setValue` opens and closes it, and runs the event loop in the middle of a patch.
inline void setValue(QProgressDialog& dialog, int value)
{
    if (auto* bar = dialog.findChild<QProgressBar*>())
        bar->setValue(value);
}

template <class Self>
class ProgressDialogMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& labelText(Prop<Text> v) { return property<"labelText", TextSyntax::GuessedHtml>(this, v); }
    Self& maximum(Prop<int> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<int> v) { return property<"minimum">(this, v); }
    Self& value(Prop<int> v) { return throughSetter<&setValue, &QProgressDialog::value>(this, v); }

    Self& onCanceled(On<> f) { return listen<&QProgressDialog::canceled>(this, f); }
    // clang-format on

    friend void setCaption(ProgressDialogMethods& dialog, Prop<Text> caption)
    {
        dialog.labelText(std::move(caption));
    }
};
template <class Self>
ProgressDialogMethods<Self> methodsFor(QProgressDialog*, For<Self>);

/// While it is visible, the screen's own `setPixmap` runs the event loop.
inline void setPixmap(QSplashScreen& screen, const QPixmap& pixmap)
{
    const bool wasVisible = screen.isVisible();
    screen.hide();
    screen.setPixmap(pixmap);
    screen.setVisible(wasVisible);
}

template <class Self>
class SplashScreenMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& pixmap(Prop<QPixmap> v) { return throughSetter<&setPixmap, &QSplashScreen::pixmap>(this, v); }

    Self& onMessageChanged(On<QString> f) { return listen<&QSplashScreen::messageChanged>(this, f); }
    // clang-format on
};
template <class Self>
SplashScreenMethods<Self> methodsFor(QSplashScreen*, For<Self>);

} // namespace detail

/// A `QMessageBox`, whose own name is a macro on Windows. Its children are further buttons.
inline constexpr ShortName<QMessageBox> MessageDialog;
/// A choice of files or of a folder.
inline constexpr ShortName<QFileDialog> FileDialog;
/// A choice of a colour, which `bind` follows while the user looks for it.
inline constexpr ShortName<QColorDialog> ColorDialog;
/// A choice of a font, which `bind` follows while the user looks for it.
inline constexpr ShortName<QFontDialog> FontDialog;
/// A question for one text, number or item.
inline constexpr ShortName<QInputDialog> InputDialog;
/// How far a task has come, with a button to cancel it.
inline constexpr ShortName<QProgressDialog> ProgressDialog;
/// A picture to show while the application starts.
inline constexpr ShortName<QSplashScreen> SplashScreen;

} // namespace weft
