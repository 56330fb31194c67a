#include <weft/host/questions.h>

#include <weft/builtins/future_wait.h>
#include <weft/builtins/subscription.h>
#include <weft/host/shell/dialog_parent.h>

#include <QApplication>
#include <QColorDialog>
#include <QFileDialog>
#include <QFontDialog>
#include <QPromise>
#include <QThread>

#include <optional>

namespace weft {
namespace {

using namespace detail;

template <class D>
D* createDialog(QWidget* parent, const Text& title)
{
    const auto* application = qobject_cast<QApplication*>(QCoreApplication::instance());
    if (!application || application->thread() != QThread::currentThread())
        throw Error(QStringLiteral("A dialog can be opened only on the thread of a QApplication"));
    auto* dialog = new D(parent ? parent->window() : defaultDialogParent());
    if (!parent)
        keepOverShownWindow(*dialog);
    if (!title.string().isEmpty())
        dialog->setWindowTitle(encode(title, TextSyntax::WindowTitle));
    return dialog;
}

/// Opens `dialog` and owns it. `readAnswer` gives nothing if the user cancelled.
template <class T>
QFuture<T> ask(QDialog* dialog, std::function<std::optional<T>()> readAnswer, OnAnswer<T> onAnswer)
{
    // Whatever ends the question stops the subscription, and a promise that is dropped is cancelled.
    const auto promise = std::make_shared<QPromise<T>>();
    promise->start();
    const QFuture<T> future = promise->future();
    const Ptr<Subscription> subscription = Subscription::start();
    QObject* context = subscription->context();
    if (!context) {
        delete dialog;
        return future;
    }

    const auto stop = [self = subscription.get()] { self->stop(); };
    const auto answer = [=, self = subscription.get(), living = QPointer(dialog)] {
        const Pin<Subscription> alive(self);
        if (const std::optional<T> value = living ? readAnswer() : std::nullopt) {
            self->call([&] {
                promise->addResult(*value);
                promise->finish();
                if (onAnswer)
                    answerOver(living ? living->parentWidget() : nullptr, [&] { onAnswer(*value); });
            });
        } else if (living) {
            markDismissed(QFuture<void>(future));
        }
        self->stop();
    };
    // Queued, so that the dialog has closed, and is off the stack, when the answer opens the next one.
    QObject::connect(dialog, &QDialog::finished, context, answer, Qt::QueuedConnection);
    QObject::connect(dialog, &QObject::destroyed, context, stop, Qt::QueuedConnection);
    QObject::connect(context, &QObject::destroyed, [dialog = QPointer(dialog)] {
        if (dialog) {
            dialog->hide();
            dialog->deleteLater();
        }
    });
    new FutureWait(QFuture<void>(future), stop, context);

    dialog->open();
    return future;
}

QFileDialog* createFileDialog(const FileOptions& options, QFileDialog::FileMode mode)
{
    auto* dialog = createDialog<QFileDialog>(options.parent, options.title);
    dialog->setAcceptMode(mode == QFileDialog::AnyFile ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(mode);
    dialog->setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
    dialog->setDefaultSuffix(options.defaultSuffix);
    if (!options.nameFilters.isEmpty())
        dialog->setNameFilters(options.nameFilters);
    if (const QFileInfo start(options.path); start.isDir()) {
        dialog->setDirectory(start.absoluteFilePath());
    } else if (!options.path.isEmpty()) {
        dialog->setDirectory(start.absolutePath());
        dialog->selectFile(start.fileName());
    }
    return dialog;
}

template <class T, class D, class Read>
QFuture<T> askUnlessCancelled(D* dialog, Read read, OnAnswer<T> onAnswer)
{
    const auto readAnswer = [dialog, read] {
        return dialog->result() == QDialog::Accepted ? std::optional<T>(std::invoke(read, *dialog)) : std::nullopt;
    };
    return ask<T>(dialog, readAnswer, std::move(onAnswer));
}

QFuture<QString> choosePath(const FileOptions& options, QFileDialog::FileMode mode, OnAnswer<QString> onAnswer)
{
    const auto read = [](const QFileDialog& dialog) { return dialog.selectedFiles().value(0); };
    return askUnlessCancelled(createFileDialog(options, mode), read, std::move(onAnswer));
}

} // namespace

QFuture<QMessageBox::StandardButton> showMessage(const MessageOptions& options,
                                                 OnAnswer<QMessageBox::StandardButton> onAnswer)
{
    auto* box = createDialog<QMessageBox>(options.parent, options.title);
    box->setText(encode(options.text, TextSyntax::GuessedHtml));
    box->setInformativeText(encode(options.informativeText, TextSyntax::GuessedHtml));
    box->setDetailedText(options.detailedText);
    box->setIcon(options.icon);
    box->setStandardButtons(options.buttons);
    box->setDefaultButton(options.defaultButton);
    return ask<QMessageBox::StandardButton>(
        box, [box] { return box->standardButton(box->clickedButton()); }, std::move(onAnswer));
}

QFuture<QString> chooseFile(const FileOptions& options, OnAnswer<QString> onAnswer)
{
    return choosePath(options, QFileDialog::ExistingFile, std::move(onAnswer));
}

QFuture<QStringList> chooseFiles(const FileOptions& options, OnAnswer<QStringList> onAnswer)
{
    return askUnlessCancelled(createFileDialog(options, QFileDialog::ExistingFiles), &QFileDialog::selectedFiles,
                              std::move(onAnswer));
}

QFuture<QString> chooseSaveFile(const FileOptions& options, OnAnswer<QString> onAnswer)
{
    return choosePath(options, QFileDialog::AnyFile, std::move(onAnswer));
}

QFuture<QString> chooseFolder(const FileOptions& options, OnAnswer<QString> onAnswer)
{
    return choosePath(options, QFileDialog::Directory, std::move(onAnswer));
}

QFuture<QColor> chooseColor(const ColorOptions& options, OnAnswer<QColor> onAnswer)
{
    auto* dialog = createDialog<QColorDialog>(options.parent, options.title);
    dialog->setOption(QColorDialog::ShowAlphaChannel, options.showAlphaChannel);
    dialog->setCurrentColor(options.initial);
    return askUnlessCancelled(dialog, &QColorDialog::selectedColor, std::move(onAnswer));
}

QFuture<QFont> chooseFont(const FontOptions& options, OnAnswer<QFont> onAnswer)
{
    auto* dialog = createDialog<QFontDialog>(options.parent, options.title);
    dialog->setCurrentFont(options.initial);
    return askUnlessCancelled(dialog, &QFontDialog::selectedFont, std::move(onAnswer));
}

} // namespace weft
