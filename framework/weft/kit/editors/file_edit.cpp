#include <weft/kit/fields.h>

#include <weft/host/questions.h>
#include <weft/kit/editors/field_parts.h>
#include <weft/kit/editors/spelled_editor.h>
#include <weft/kit/icons.h>

#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QUrl>

namespace weft::kit {
namespace {

class FileEditor final : public detail::SpelledEditor {
public:
    FileEditor(detail::HostElement& element, detail::StateType type) : SpelledEditor(element, type)
    {
        if (type.type.id() != QMetaType::QString && type.type.id() != QMetaType::QUrl)
            refuseState("FileField", QStringLiteral("QString or QUrl"));
    }

    std::optional<QVariant> meant() const override
    {
        QString path = static_cast<FileEdit&>(field()).path();
        if (path.isEmpty() && stateType().isOptional)
            return emptyState();
        if (stateType().type.id() == QMetaType::QString)
            return path;
        return path.contains(u"://") ? QUrl(path) : QUrl::fromLocalFile(path);
    }

private:
    QString spell(const QVariant& state) const override
    {
        if (state.typeId() != QMetaType::QUrl)
            return QDir::toNativeSeparators(state.toString());
        const QUrl url = state.toUrl();
        return url.isLocalFile() ? QDir::toNativeSeparators(url.toLocalFile()) : url.toString();
    }
};

/// The path of the one file or folder that is dragged, if a field of `kind` takes it.
QString droppedPath(const QMimeData& data, FileKind kind)
{
    const QString path = data.urls().size() == 1 ? data.urls().constFirst().toLocalFile() : QString();
    return !path.isEmpty() && QFileInfo(path).isDir() == (kind == FileKind::Folder) ? path : QString();
}

} // namespace

FileEdit::FileEdit(QWidget* parent) : AdornedEdit(parent)
{
    detail::bindWith<FileEdit, FileEditor>();
    setInputMethodHints(Qt::ImhNoPredictiveText | Qt::ImhNoAutoUppercase);
    auto* browse = new detail::FieldButton(*this);
    browse->setIcon(icon(QStringLiteral("folder")));
    browse->setFocusPolicy(Qt::TabFocus);
    connect(browse, &QAbstractButton::clicked, this, &FileEdit::openDialog);
    setParts(nullptr, browse);
}

QString FileEdit::path() const
{
    QString typed = text();
    if (typed.size() > 2 && typed.startsWith(u'"') && typed.endsWith(u'"')) // As Windows copies a path.
        typed = typed.sliced(1, typed.size() - 2);
    if (typed.startsWith(u"file:/"))
        return QUrl(typed.trimmed()).toLocalFile();
    typed = QDir::fromNativeSeparators(typed);
    return typed == u"~" || typed.startsWith(u"~/") ? QDir::homePath() + typed.sliced(1) : typed;
}

void FileEdit::setKind(FileKind kind)
{
    m_kind = kind;
    updateParts();
}

void FileEdit::updateParts()
{
    auto& browse = static_cast<detail::FieldButton&>(*trailingPart());
    browse.setCaption(m_kind == FileKind::Folder ? QCoreApplication::translate("weft", "Choose a folder")
                                                 : QCoreApplication::translate("weft", "Choose a file"));
    browse.setEnabled(!isReadOnly());
}

QFuture<void> FileEdit::ask()
{
    const FileOptions options{.title = m_dialogTitle,
                              .path = path(),
                              .nameFilters = m_kind == FileKind::Folder ? QStringList() : m_nameFilters,
                              .defaultSuffix = m_defaultSuffix,
                              .parent = dialogParent()};
    const auto choose = m_kind == FileKind::Open ? &chooseFile
                      : m_kind == FileKind::Save ? &chooseSaveFile
                                                 : &chooseFolder;
    const auto take = [this](const QString& chosen) { enter(QDir::toNativeSeparators(chosen)); };
    return QFuture<void>(choose(options, answerTo<QString>(take)));
}

bool FileEdit::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    auto* drag = type == QEvent::DragEnter || type == QEvent::DragMove || type == QEvent::Drop
                   ? static_cast<QDropEvent*>(event)
                   : nullptr;
    if (!drag || !drag->mimeData()->hasUrls())
        return AdornedEdit::event(event);
    // The source of a move would delete the file.
    const Qt::DropAction action =
        drag->possibleActions().testFlag(Qt::CopyAction) ? Qt::CopyAction : Qt::LinkAction;
    const QString dropped = droppedPath(*drag->mimeData(), m_kind);
    drag->setDropAction(action);
    drag->setAccepted(isEnabled() && !isReadOnly() && !dropped.isEmpty()
                      && drag->possibleActions().testFlag(action));
    if (type == QEvent::Drop && drag->isAccepted())
        enter(QDir::toNativeSeparators(dropped));
    return true;
}

} // namespace weft::kit
