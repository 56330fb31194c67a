#pragma once

#include <QDateTime>
#include <QHash>
#include <QStringList>

#include <map>

namespace weft::detail {

/// Reads sources, and finds the project's headers that they include, whatever `#if` surrounds them.
class SourceFiles {
public:
    /// A hash of each file's content, by its path. That of a missing file is empty.
    using Contents = std::map<QString, QByteArray>;

    /// Of `includeFolders`, only those under `project` are searched.
    SourceFiles(const QStringList& includeFolders, const QString& project);

    /// `sources` and all that they include.
    Contents read(const QStringList& sources);

private:
    struct File {
        QDateTime modified;
        qint64 size = -1;
        QByteArray hash;
        QStringList includes; // As they are written.
    };
    const File& file(const QString& path);

    QStringList m_includeFolders;
    QHash<QString, File> m_files;
};

} // namespace weft::detail
