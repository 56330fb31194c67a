#pragma once

#include <weft/base/byte_copy_guard.h>
#include <weft/export.h>
#include <weft/host/text.h>

#include <QColor>
#include <QFont>
#include <QFuture>
#include <QMessageBox>

#include <functional>

// Each of these opens one of Qt's dialogs, modal to its window, and returns at once. The answer goes to
// the callback and to the future. A dialog that the user cancels calls nothing and cancels the future.
// Cancelling the future closes the dialog, and so does the end of the component that asked.
// A task that awaits a cancelled dialog gets an empty path or list or an invalid colour; for a font, it is
// cancelled.

namespace weft {

/// What `showMessage` shows.
struct MessageOptions {
    Text title = {};
    Text text = {};
    Text informativeText = {};
    QString detailedText = {}; ///< Behind a button.
    QMessageBox::Icon icon = QMessageBox::NoIcon;
    QMessageBox::StandardButtons buttons = QMessageBox::Ok;
    QMessageBox::StandardButton defaultButton = QMessageBox::NoButton;
    QWidget* parent = nullptr; ///< By default, the window that the user is in.

    detail::ByteCopyGuard guard = {};
    ~MessageOptions() { guard.disown(title, text, informativeText, detailedText); }
};

/// What the file dialogs offer.
struct FileOptions {
    Text title = {};
    QString path = {};            ///< The folder to start in, or a file to propose.
    QStringList nameFilters = {}; ///< Such as "Images (*.png *.jpg)".
    QString defaultSuffix = {};   ///< Added to a name that has none.
    QWidget* parent = nullptr;    ///< By default, the window that the user is in.

    detail::ByteCopyGuard guard = {};
    ~FileOptions() { guard.disown(title, path, nameFilters, defaultSuffix); }
};

/// What `chooseColor` offers.
struct ColorOptions {
    Text title = {};
    QColor initial = Qt::white;
    bool showAlphaChannel = false;
    QWidget* parent = nullptr; ///< By default, the window that the user is in.

    detail::ByteCopyGuard guard = {};
    ~ColorOptions() { guard.disown(title); }
};

/// What `chooseFont` offers.
struct FontOptions {
    Text title = {};
    QFont initial = {};
    QWidget* parent = nullptr; ///< By default, the window that the user is in.

    detail::ByteCopyGuard guard = {};
    ~FontOptions() { guard.disown(title, initial); }
};

/// Gets an answer. It runs as a handler of the component that asked.
template <class T>
using OnAnswer = std::function<void(const T&)>;

/// A message box. It always answers: with the button that was clicked, or that Escape stands for.
WEFT_EXPORT QFuture<QMessageBox::StandardButton> showMessage(const MessageOptions& options,
                                                             OnAnswer<QMessageBox::StandardButton> onAnswer = {});
/// The path of a file that exists.
WEFT_EXPORT QFuture<QString> chooseFile(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// The paths of one or more files that exist.
WEFT_EXPORT QFuture<QStringList> chooseFiles(const FileOptions& options = {}, OnAnswer<QStringList> onAnswer = {});
/// A path to write to. The user has agreed to replace what is there.
WEFT_EXPORT QFuture<QString> chooseSaveFile(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// The path of a folder.
WEFT_EXPORT QFuture<QString> chooseFolder(const FileOptions& options = {}, OnAnswer<QString> onAnswer = {});
/// A colour.
WEFT_EXPORT QFuture<QColor> chooseColor(const ColorOptions& options = {}, OnAnswer<QColor> onAnswer = {});
/// A font.
WEFT_EXPORT QFuture<QFont> chooseFont(const FontOptions& options = {}, OnAnswer<QFont> onAnswer = {});

} // namespace weft
