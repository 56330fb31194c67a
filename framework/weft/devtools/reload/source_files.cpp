#include <weft/devtools/reload/source_files.h>

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace weft::detail {

SourceFiles::SourceFiles(const QStringList& includeFolders, const QString& project)
{
    for (const QString& folder : includeFolders) {
        // What moc and uic write there changes with each build.
        if ((folder + u'/').startsWith(project + u'/') && !folder.contains(u"_autogen/"))
            m_includeFolders += folder;
    }
}

const SourceFiles::File& SourceFiles::file(const QString& path)
{
    static const QRegularExpression directive(QStringLiteral(R"(^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+))"),
                                              QRegularExpression::MultilineOption);
    const QFileInfo info(path);
    File& known = m_files[path];
    // The clock of a file system is coarse, so a recent file may have changed within one tick of it.
    const bool isRecent = info.lastModified().secsTo(QDateTime::currentDateTime()) < 2;
    if (known.modified == info.lastModified() && known.size == info.size() && !isRecent)
        return known;

    known = {info.lastModified(), info.size(), {}, {}};
    if (QFile source(path); source.open(QFile::ReadOnly)) {
        const QByteArray content = source.readAll();
        known.hash = QCryptographicHash::hash(content, QCryptographicHash::Sha1);
        const QString text = QString::fromUtf8(content);
        for (const QRegularExpressionMatch& match : directive.globalMatch(text))
            known.includes += match.captured(1);
    }
    return known;
}

SourceFiles::Contents SourceFiles::read(const QStringList& sources)
{
    Contents contents;
    for (QStringList waiting = sources; !waiting.isEmpty();) {
        const QString path = waiting.takeLast();
        if (contents.contains(path))
            continue;
        const File& source = file(path);
        contents[path] = source.hash;
        const QStringList folders = QStringList{QFileInfo(path).path()} + m_includeFolders;
        for (const QString& name : source.includes) {
            const auto holdsIt = [&](const QString& folder) { return QFileInfo(QDir(folder), name).isFile(); };
            if (const auto folder = std::ranges::find_if(folders, holdsIt); folder != folders.end())
                waiting += QDir::cleanPath(QDir(*folder).filePath(name));
        }
    }
    return contents;
}

} // namespace weft::detail
