#include <weft/app/settings/settings_backend.h>

#include <weft/app/settings/ini_document.h>
#include <weft/app/settings/setting_values.h>

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QSaveFile>
#include <QSettings>

#include <vector>

namespace weft::detail {
namespace {

constexpr int lockTimeoutMs = 5000;

/// The registry, a property list, or a format of the application's own.
class QtBackend final : public SettingsBackend {
public:
    QtBackend(QSettings::Format format, QSettings::Scope scope, const QString& organization,
              const QString& application)
        : m_open([=] { return std::make_unique<QSettings>(format, scope, organization, application); })
        , m_settings(m_open())
    {
    }

    QSettings& settings() const { return *m_settings; }

    QString refresh() override
    {
        m_settings = m_open(); // An old one would keep its first error for good.
        return m_settings->status() == QSettings::NoError ? QString()
                                                          : QStringLiteral("cannot be read: ") + cause();
    }

    std::optional<StoredValue> value(const QString& key, QMetaType wanted) const override
    {
        if (!m_settings->contains(key))
            return std::nullopt;
        const QVariant stored = m_settings->value(key);
        const bool mayBeWrapped = stored.typeId() == QMetaType::QByteArray && wanted != stored.metaType();
        return StoredValue{mayBeWrapped ? fromExactStream(stored.toByteArray()).value_or(stored) : stored};
    }

    QString save(const QMap<QString, QVariant>& changes, const std::function<bool()>& isAllowed) override
    {
        refresh();
        if (m_settings->status() == QSettings::FormatError)
            return cause();
        if (!isAllowed())
            return {};
        for (const auto& [key, value] : changes.asKeyValueRange())
            m_settings->setValue(key, survivesQtStream(value, QDataStream::Qt_4_0) ? value : toExactStream(value));
        m_settings->sync();
        return m_settings->status() == QSettings::NoError ? QString() : cause();
    }

private:
    QString cause() const
    {
        return m_settings->status() == QSettings::FormatError
                 ? QStringLiteral("its content is damaged")
                 : QStringLiteral("access is denied, or the application has no organization name");
    }

    std::function<std::unique_ptr<QSettings>()> m_open;
    std::unique_ptr<QSettings> m_settings;
};

class IniBackend final : public SettingsBackend {
public:
    explicit IniBackend(const QSettings& settings) : m_path(settings.fileName())
    {
        // The places that `QSettings` falls back on, in its order.
        const QString organization = settings.organizationName();
        if (organization.isEmpty())
            return;
        if (!settings.applicationName().isEmpty()) {
            m_fallbacks.push_back(
                std::make_unique<QtBackend>(settings.format(), QSettings::UserScope, organization, QString()));
            m_fallbacks.back()->settings().setFallbacksEnabled(false);
        }
        m_fallbacks.push_back(std::make_unique<QtBackend>(settings.format(), QSettings::SystemScope, organization,
                                                          settings.applicationName()));
    }

    QString refresh() override
    {
        if (m_stamp != stamp() || !m_fault.isEmpty())
            load();
        if (!m_fault.isEmpty())
            return QStringLiteral("cannot be read, and is left as it is: ") + m_fault;
        if (const int line = m_document.firstFaultyLine(); line > 0)
            return QStringLiteral("has lines that are not settings, which are skipped. The first is line %1")
                .arg(line);
        return {};
    }

    std::optional<StoredValue> value(const QString& key, QMetaType wanted) const override
    {
        std::optional<StoredValue> stored = m_document.value(key, wanted);
        for (auto fallback = m_fallbacks.begin(); !stored && fallback != m_fallbacks.end(); ++fallback)
            stored = (*fallback)->value(key, wanted);
        return stored;
    }

    QString save(const QMap<QString, QVariant>& changes, const std::function<bool()>& isAllowed) override
    {
        syncQSettings();
        if (const QString folder = QFileInfo(m_path).absolutePath(); !QDir().mkpath(folder))
            return QStringLiteral("the folder %1 cannot be made").arg(folder);
        QString fault = saveLocked(changes, isAllowed);
        syncQSettings();
        return fault;
    }

private:
    using Stamp = std::pair<qint64, QDateTime>;

    Stamp stamp() const
    {
        const QFileInfo info(m_path);
        return {info.size(), info.lastModified().toUTC()};
    }

    /// The `QSettings` of a process share what they know of a file. A new one writes their changes, and reads
    /// ours.
    void syncQSettings() const { const QSettings other(m_path, QSettings::IniFormat); }

    void load()
    {
        m_stamp = stamp();
        QFile file(m_path);
        m_bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        m_document = IniDocument(m_bytes);
        m_fault = file.error() != QFile::NoError && file.exists() ? file.errorString() : m_document.fault();
    }

    QString saveLocked(const QMap<QString, QVariant>& changes, const std::function<bool()>& isAllowed)
    {
        QLockFile lock(m_path + QLatin1String(".lock")); // The one that `QSettings` takes.
        if (!lock.tryLock(lockTimeoutMs)) {
            return lock.error() == QLockFile::LockFailedError
                     ? QStringLiteral("another program has locked the file")
                     : QStringLiteral("its folder is read-only or full");
        }
        load();
        if (!m_fault.isEmpty() || !isAllowed())
            return m_fault;
        const QByteArray bytes = m_document.changed(changes);
        if (bytes == m_bytes)
            return {};

        QSaveFile file(m_path);
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
            return file.errorString();
        // Readers go by the size and the time, and the file system's clock is coarse.
        if (QFile saved(m_path); stamp().second <= m_stamp.second && saved.open(QIODevice::Append))
            saved.setFileTime(m_stamp.second.addMSecs(1), QFile::FileModificationTime);
        load();
        return {};
    }

    QString m_path;
    std::vector<std::unique_ptr<QtBackend>> m_fallbacks;
    Stamp m_stamp{-1, {}}; // Of the file as it was last read.
    QByteArray m_bytes;
    IniDocument m_document;
    QString m_fault; // Why the file cannot be read.
};

bool isIniFile(QSettings::Format format)
{
#if defined(Q_OS_WIN) || defined(Q_OS_DARWIN) || defined(Q_OS_WASM)
    return format == QSettings::IniFormat;
#else
    return format == QSettings::IniFormat || format == QSettings::NativeFormat;
#endif
}

} // namespace

std::unique_ptr<SettingsBackend> SettingsBackend::create(const QSettings& settings)
{
    if (isIniFile(settings.format()))
        return std::make_unique<IniBackend>(settings);
    return std::make_unique<QtBackend>(settings.format(), settings.scope(), settings.organizationName(),
                                       settings.applicationName());
}

} // namespace weft::detail
