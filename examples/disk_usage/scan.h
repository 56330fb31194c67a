#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <functional>
#include <vector>

namespace disk_usage {

/// The place of an entry in its scan. The scanned folder is 0.
using Id = int;

struct Entry {
    enum class Kind : quint8 { Unknown, File, Folder, Link };

    QByteArray name;   ///< As the system gave it, which need not be valid in any encoding.
    qint64 onDisk = 0; ///< These two are the entry's own, without what is inside it.
    qint64 length = 0;
    qint64 modified = 0; ///< Seconds since 1970.
    Id parent = -1;
    Id firstChild = 0; ///< The children of a folder lie together, and after it.
    int childCount = 0;
    Kind kind = Kind::Unknown;
};

/// Something that was left out.
struct Problem {
    Id id = 0;
    QString path;
    QString reason;
    bool operator==(const Problem&) const = default;
};

/// All that was found below a folder. It never changes, so threads can share it.
struct Scan {
    QString pathOf(Id id) const;
    /// The ids from just below the root down to `id`.
    QList<Id> trailTo(Id id) const;

    std::vector<Entry> entries;
    QList<Problem> problems;
    int serial = 0; ///< Differs between any two scans.
};

/// Gets the number of entries so far and the folder that is being read. False stops the scan.
using OnProgress = std::function<bool(int count, const QString& folder)>;

/// Reads the tree at `path`, and opens no file. It follows no link below `path`, enters no other file system,
/// and counts a file with several names once. Throws a `weft::Error` if `path` is not a readable folder.
Scan scanFolder(const QString& path, const OnProgress& onProgress);

/// `name` in one line, with a visible stand-in for each character that would hide or reorder others.
QString printable(QString name);

} // namespace disk_usage
