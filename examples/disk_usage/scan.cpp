#include "scan.h"

#include <weft/reactive/error.h>

#include <QDateTime>
#include <QDir>

#include <atomic>
#include <cerrno>
#include <deque>
#include <filesystem>
#include <set>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

namespace fs = std::filesystem;

namespace disk_usage {
namespace {

/// What the system says about one path.
struct Facts {
    Entry entry;
    quint64 device = 0;
    quint64 inode = 0;
    bool mayRecur = false; ///< It can be reached by another path too.
    std::error_code error;
};

// Qt's own classes decode each name, and then cannot find a file whose name is not valid text.
Facts factsOf(const fs::path& path)
{
    Facts facts;
    Entry& entry = facts.entry;
#ifdef Q_OS_UNIX
    entry.name = path.filename().c_str();
    struct stat status = {};
    if (::lstat(path.c_str(), &status) != 0) {
        facts.error = {errno, std::generic_category()};
        return facts;
    }
    const bool isFolder = S_ISDIR(status.st_mode);
    entry.kind =
        isFolder ? Entry::Kind::Folder : (S_ISLNK(status.st_mode) ? Entry::Kind::Link : Entry::Kind::File);
    entry.onDisk = qint64(status.st_blocks) * 512;
    entry.length = isFolder ? 0 : status.st_size;
    entry.modified = status.st_mtime;
    facts.device = status.st_dev;
    facts.inode = status.st_ino;
    facts.mayRecur = isFolder || status.st_nlink > 1;
#else
    const QFileInfo info(path);
    entry.name = QFile::encodeName(info.fileName());
    const bool isLink = info.isSymbolicLink() || info.isJunction();
    entry.kind = isLink ? Entry::Kind::Link : (info.isDir() ? Entry::Kind::Folder : Entry::Kind::File);
    entry.onDisk = entry.length = entry.kind == Entry::Kind::File ? info.size() : 0;
    entry.modified = info.lastModified().toSecsSinceEpoch();
#endif
    return facts;
}

QString reasonOf(const std::error_code& error)
{
    return QString::fromLocal8Bit(error.message());
}

class Scanner {
public:
    explicit Scanner(const OnProgress& onProgress) : m_onProgress(onProgress) {}

    Scan run(const QString& path)
    {
        std::error_code error;
        const fs::path root = fs::canonical(QFileInfo(path).filesystemAbsoluteFilePath(), error);
        if (!error)
            std::ignore = fs::directory_iterator(root, error);
        if (error)
            throw weft::Error(QString("%1 cannot be read: %2").arg(printable(path), reasonOf(error)));

        m_device = factsOf(root).device;
        add(root, -1);
        m_scan.entries.front().name = QFile::encodeName(QFileInfo(root).filePath());
        // Breadth first, so one folder is open at a time and no depth can overflow the stack.
        for (; !m_waiting.empty() && !m_isStopped; m_waiting.pop_front())
            readFolder(m_waiting.front().first, m_waiting.front().second);

        static std::atomic<int> lastSerial = 0;
        m_scan.serial = ++lastSerial;
        return std::move(m_scan);
    }

private:
    int count() const { return static_cast<int>(m_scan.entries.size()); }

    void leaveOut(Id id, const fs::path& path, const QString& reason)
    {
        m_scan.problems.append({id, printable(QFileInfo(path).filePath()), reason});
    }

    void readFolder(Id id, const fs::path& path)
    {
        const Id first = count();
        std::error_code error;
        for (fs::directory_iterator it(path, error); !error && it != fs::directory_iterator();
             it.increment(error)) {
            add(it->path(), id);
            if (count() % 256 == 0 && !m_onProgress(count(), m_scan.pathOf(id))) {
                m_isStopped = true;
                break;
            }
        }
        if (error)
            leaveOut(id, path, reasonOf(error));
        m_scan.entries[id].firstChild = first;
        m_scan.entries[id].childCount = count() - first;
    }

    void add(const fs::path& path, Id parent)
    {
        Facts facts = factsOf(path);
        const bool isFolder = facts.entry.kind == Entry::Kind::Folder;
        const bool isRepeat = facts.mayRecur && !m_seen.emplace(facts.device, facts.inode).second;
        if (facts.error)
            leaveOut(count(), path, reasonOf(facts.error));
        else if (isFolder && facts.device != m_device)
            leaveOut(count(), path, "It is on another file system");
        else if (isFolder && isRepeat)
            leaveOut(count(), path, "It has been counted under another path");
        else if (isFolder)
            m_waiting.emplace_back(count(), path);

        if (isRepeat)
            facts.entry.onDisk = facts.entry.length = 0;
        facts.entry.parent = parent;
        m_scan.entries.push_back(std::move(facts.entry));
    }

    const OnProgress& m_onProgress;
    Scan m_scan;
    std::deque<std::pair<Id, fs::path>> m_waiting;
    std::set<std::pair<quint64, quint64>> m_seen;
    quint64 m_device = 0;
    bool m_isStopped = false;
};

} // namespace

QList<Id> Scan::trailTo(Id id) const
{
    QList<Id> trail;
    for (; id > 0; id = entries[id].parent)
        trail.prepend(id);
    return trail;
}

QString Scan::pathOf(Id id) const
{
    QByteArray path = entries.front().name;
    for (const Id step : trailTo(id))
        path += (path.endsWith('/') ? "" : "/") + entries[step].name;
    return QFile::decodeName(path);
}

Scan scanFolder(const QString& path, const OnProgress& onProgress)
{
    return Scanner(onProgress).run(path);
}

QString printable(QString name)
{
    constexpr char16_t controlPictures = 0x2400;
    for (QChar& character : name) {
        const char16_t code = character.unicode();
        if (code < u' ')
            character = QChar(controlPictures + code);
        else if ((code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e)
                 || (code >= 0x2066 && code <= 0x2069))
            character = QChar::ReplacementCharacter;
    }
    return name;
}

} // namespace disk_usage
