#pragma once

#include <weft/host/text.h>

#include <QColor>
#include <QFont>
#include <QFuture>
#include <QMessageBox>

#include <functional>

// Each of these opens one of Qt's dialogs, modal to its window, and returns at once. The answer goes to
// the callback and to the future. A dialog that the user cancels calls nothing and cancels the future.
// Cancelling the future closes the dialog, and so does the end of the component that asked.

namespace weft {

/// What `showMessage` shows.
struct MessageOptions {
    Text text;
    Text informativeText = {};
    QString detailedText = {}; ///< Behind a button.
    Text title = {};
    QMessageBox::Icon icon = QMessageBox::NoIcon;
    QMessageBox::StandardButtons buttons = QMessageBox::Ok;
    QMessageBox::StandardButton defaultButton = QMessageBox::NoButton;
    QWidget* parent = nullptr; ///< By default, the active window.
};

/// What the file dialogs offer.
struct FileOptions {
    Text title = {};
    QString path = {};            ///< The folder to start in, or a file to propose.
    QStringList nameFilters = {}; ///< Such as "Images (*.png *.jpg)".
    QString defaultSuffix = {};   ///< Added to a name that has none.
    QWidget* parent = nullptr;    ///< By default, the active window.
};

/// What `chooseColor` offers.
struct ColorOptions {
    Text title = {};
    QColor initial = Qt::white;
    bool showAlphaChannel = false;
    QWidget* parent = nullptr; ///< By default, the active window.
};

/// What `chooseFont` offers.
struct FontOptions {
    Text title = {};
    QFont initial = {};
    QWidget* parent = nullptr; ///< By default, the active window.
};

/// Gets an answer. It runs as a handler of the component that asked.
template <class T>
using OnAnswer = std::function<void(const T&)>;

/// A message box. It always answers: with the button that was clicked, or that Escape stands for.
QFuture<QMessageBox::StandardButton> showMessage(const MessageOptions& options,
                                                 OnAnswer<QMessageBox::StandardButton> onAnswer = {});
/// The path of a file that exists.
QFuture<QString> chooseFile(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// The paths of one or more files that exist.
QFuture<QStringList> chooseFiles(const FileOptions& options = {}, OnAnswer<QStringList> onAnswer = {});
/// A path to write to. The user has agreed to replace what is there.
QFuture<QString> chooseSaveFile(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// The path of a folder.
QFuture<QString> chooseFolder(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// A colour.
QFuture<QColor> chooseColor(const ColorOptions& options = {}, OnAnswer<QColor> onAnswer = {});
/// A font.
QFuture<QFont> chooseFont(const FontOptions& options = {}, OnAnswer<QFont> onAnswer = {});

} // namespace weft
