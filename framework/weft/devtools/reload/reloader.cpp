#include <weft/devtools/reload/banner.h>
#include <weft/devtools/reload/modules.h>
#include <weft/devtools/reload/reload_log.h>
#include <weft/devtools/reload/restarter.h>
#include <weft/devtools/reload/source_files.h>

#include <QApplication>
#include <QDir>
#include <QFileSystemWatcher>
#include <QProcess>
#include <QRegularExpression>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace weft::detail {

Q_LOGGING_CATEGORY(reloadLog, "weft.reload", QtInfoMsg)

namespace {

/// What `weft_hot_reload()` has written down: lines of `key=value`, where a key may repeat.
class Manifest {
public:
    explicit Manifest(const QString& path)
    {
        if (QFile file(path); file.open(QFile::ReadOnly))
            m_lines = QString::fromUtf8(file.readAll()).split(u'\n');
    }

    QStringList values(const QString& key) const
    {
        QStringList found;
        for (const QString& line : m_lines) {
            if (line.section(u'=', 0, 0) == key && line.size() > key.size() + 1)
                found += line.section(u'=', 1);
        }
        return found;
    }
    QString value(const QString& key) const { return values(key).value(0); }

private:
    QStringList m_lines;
};

/// The build's output without its progress and its command lines.
QString diagnostics(QString output)
{
    constexpr qsizetype mostLines = 200;
    static const QRegularExpression noise(
        uR"(^(\[[ \d/%]+\] |FAILED: |ninja: |g?make(\[\d+\])?: |: && )| -o \S+ -c )"_s);
    QStringList lines =
        output.remove(QRegularExpression(u"\x1b\\[[0-9;]*[mK]"_s)).split(u'\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.contains(noise); });
    return lines.isEmpty() ? output : lines.mid(0, mostLines).join(u'\n');
}

/// Watches the sources, builds the module when they change, and has it loaded.
class Reloader final : public QObject {
public:
    Reloader(Manifest manifest, QObject* parent)
        : QObject(parent)
        , m_manifest(std::move(manifest))
        , m_files(m_manifest.values(u"include"_s), m_manifest.value(u"project"_s))
        , m_fixed(m_files.read(m_manifest.values(u"fixed"_s)))
        , m_fixedNow(m_fixed)
        , m_attempted(m_files.read(m_manifest.values(u"source"_s)))
    {
        // What was edited after the program was built is not what the program has.
        const QDateTime built = QFileInfo(QCoreApplication::applicationFilePath()).lastModified();
        for (auto& [path, hash] : m_fixed) {
            if (QFileInfo(path).lastModified() > built)
                hash = "unknown";
        }
        Modules::instance().readSharedSymbols(
            QFileInfo(m_manifest.value(u"module"_s)).dir().filePath(u"shared.list"_s));

        // An editor saves in several steps.
        m_quiet.setSingleShot(true);
        m_quiet.setInterval(30);
        m_quiet.callOnTimeout(this, &Reloader::check);
        connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] { m_quiet.start(); });
        connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] { m_quiet.start(); });

        m_build.setProcessChannelMode(QProcess::MergedChannels);
        connect(&m_build, &QProcess::finished, this, &Reloader::finishBuild);
        connect(&m_build, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                fail(u"The build could not be started"_s, m_build.program() + u": "_s + m_build.errorString());
        });
        watch(m_fixed);
        watch(m_attempted);
        qCInfo(reloadLog, "Watching %s", qUtf8Printable(m_manifest.values(u"source"_s).join(u", "_s)));
    }

    ~Reloader() override
    {
        m_build.disconnect(this);
        m_build.terminate();
        m_build.waitForFinished(2000);
    }
    Q_DISABLE_COPY_MOVE(Reloader)

private:
    /// A file that is saved by renaming another is a new file, which only its folder announces.
    void watch(const SourceFiles::Contents& files)
    {
        const QStringList watched = m_watcher.files() + m_watcher.directories();
        QSet<QString> paths;
        for (const auto& [path, hash] : files)
            paths << path << QFileInfo(path).path();
        paths -= QSet<QString>(watched.begin(), watched.end());
        paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
        if (const QStringList refused = paths.isEmpty() ? QStringList() : m_watcher.addPaths(paths.values());
            !refused.isEmpty())
            qCWarning(reloadLog, "These cannot be watched: %s", qUtf8Printable(refused.join(u", "_s)));
    }

    void check()
    {
        if (m_build.state() != QProcess::NotRunning || m_isLoading)
            return; // Both end with another check.
        const SourceFiles::Contents now = m_files.read(m_manifest.values(u"source"_s));
        const SourceFiles::Contents fixedNow = m_files.read(m_manifest.values(u"fixed"_s));
        watch(now);
        watch(fixedNow);
        const bool hasChanged = std::exchange(m_attempted, now) != now;
        const bool fixedHasChanged = std::exchange(m_fixedNow, fixedNow) != fixedNow;
        if (!hasChanged && !fixedHasChanged && !std::exchange(m_mustBuild, false))
            return;

        // New code must not meet old code that disagrees with it about a type.
        QString outdated;
        for (const auto& [path, hash] : m_fixed) {
            if (fixedNow.contains(path) && fixedNow.at(path) == hash)
                continue;
            outdated = QFileInfo(path).fileName();
            if (now.contains(path) && now.at(path) != hash) {
                fail(outdated + u" has changed, and code that cannot be reloaded includes it. "_s
                     + u"Undo the change, or build and start the application again."_s);
                return;
            }
        }
        if (hasChanged || !fixedHasChanged)
            startBuild();
        else if (!outdated.isEmpty())
            notify(outdated + u" is not reloadable. Build and start the application again to see its change."_s);
        else
            m_banner.hide();
    }

    void startBuild()
    {
        m_buildStarted = QDateTime::currentDateTime();
        QStringList arguments{u"--build"_s, m_manifest.value(u"build"_s), u"--target"_s,
                              m_manifest.value(u"target"_s)};
        if (const QString config = m_manifest.value(u"config"_s); !config.isEmpty())
            arguments << u"--config"_s << config;
        m_build.start(m_manifest.value(u"cmake"_s), arguments, QIODevice::ReadOnly);
    }

    void finishBuild(int exitCode, QProcess::ExitStatus status)
    {
        const QString output = QString::fromLocal8Bit(m_build.readAll());
        m_quiet.start();
        if (m_files.read(m_manifest.values(u"source"_s)) != m_attempted) {
            // What was compiled meanwhile is newer than the save that it has missed, and would count as current.
            for (const QString& object : m_manifest.values(u"object"_s)) {
                if (QFileInfo(object).lastModified() >= m_buildStarted)
                    QFile::remove(object);
            }
            m_mustBuild = true;
        } else if (status != QProcess::NormalExit || exitCode != 0) {
            fail(u"The build failed"_s, diagnostics(output));
        } else {
            load();
        }
    }

    void load()
    {
        m_banner.hide();
        m_isLoading = true; // A hook of the new code may run an event loop.
        const ReloadResult result = reloadFrom(m_manifest.value(u"module"_s));
        m_isLoading = false;
        m_quiet.start();
        if (!result.problem.isEmpty()) {
            fail(u"The new code could not be loaded"_s, result.problem);
            return;
        }
        if (!result.notices.isEmpty())
            m_banner.show(Banner::Kind::Notice, result.notices.join(u'\n'));
        qCInfo(reloadLog, "Reloaded in %lld ms", m_buildStarted.msecsTo(QDateTime::currentDateTime()));
    }

    void fail(const QString& title, const QString& details = {})
    {
        qCWarning(reloadLog, "%s", qUtf8Printable(details.isEmpty() ? title : title + u":\n"_s + details));
        m_banner.show(Banner::Kind::Error, title, details);
    }

    void notify(const QString& notice)
    {
        qCWarning(reloadLog, "%s", qUtf8Printable(notice));
        m_banner.show(Banner::Kind::Notice, notice);
    }

    Manifest m_manifest;
    SourceFiles m_files;
    SourceFiles::Contents m_fixed; // As the running program has them.
    SourceFiles::Contents m_fixedNow;
    SourceFiles::Contents m_attempted; // The reloadable files, as they were at the last check.
    QFileSystemWatcher m_watcher;
    QTimer m_quiet;
    QProcess m_build;
    QDateTime m_buildStarted;
    Banner m_banner;
    bool m_mustBuild = false;
    bool m_isLoading = false;
};

const char* manifestPath = nullptr;

void start()
{
    Manifest manifest(QString::fromUtf8(manifestPath));
    if (manifest.value(u"module"_s).isEmpty()) {
        qCWarning(reloadLog, "Hot reload is off: %s cannot be read", manifestPath);
    } else if (qobject_cast<QApplication*>(QCoreApplication::instance())) {
        static QPointer<Reloader> reloader;
        reloader = new Reloader(std::move(manifest), nullptr);
        qAddPostRoutine([] { delete reloader; }); // While its banner can still be deleted.
    }
}

} // namespace

/// Called before `main` by the source that `weft_hot_reload()` generates.
WEFT_DEVTOOLS_EXPORT bool enableHotReload(const char* manifest)
{
    manifestPath = manifest;
    // The application is only half made when such a routine runs.
    qAddPreRoutine([] { QMetaObject::invokeMethod(QCoreApplication::instance(), &start, Qt::QueuedConnection); });
    return true;
}

} // namespace weft::detail
