#include <weft/app/settings/settings_store.h>

#include <weft/app/settings/ini_document.h>
#include <weft/app/settings/setting_values.h>

#include <QCoreApplication>
#include <QLoggingCategory>
#include <QSettings>
#include <QThread>

namespace weft::detail {
namespace {

Q_LOGGING_CATEGORY(settingsLog, "weft.settings")
// Every setting that the user has never changed is missing, so these warnings have to be asked for.
Q_LOGGING_CATEGORY(missingLog, "weft.settings.missing", QtCriticalMsg)

constexpr QLatin1String formatKey("weft/format");
constexpr int formatVersion = 1;
constexpr int savesInOneTurn = 8;
constexpr int savesWhileQuitting = 100;

} // namespace

std::shared_ptr<SettingsStore> SettingsStore::open(const QString& file)
{
    thread_local QHash<QString, std::weak_ptr<SettingsStore>> stores;
    // Making one also writes what the application's own have been given.
    const auto settings =
        file.isEmpty() ? std::make_unique<QSettings>() : std::make_unique<QSettings>(file, QSettings::IniFormat);
    std::weak_ptr<SettingsStore>& known = stores[settings->fileName()];
    std::shared_ptr<SettingsStore> store = known.lock();
    if (!store) {
        known = store = std::make_shared<SettingsStore>(*settings);
        if (file.isEmpty() && settings->organizationName().isEmpty()) {
            qCWarning(settingsLog, "The application has no organization name, so its settings lie in %ls",
                      qUtf16Printable(store->m_fileName));
        }
    }
    // The scope that holds the store may never end.
    if (const auto* application = QCoreApplication::instance();
        application && application->thread() == store->thread()) {
        connect(application, &QCoreApplication::aboutToQuit, store.get(), &SettingsStore::prepareToQuit,
                Qt::UniqueConnection);
        connect(application, &QObject::destroyed, store.get(), &SettingsStore::prepareToQuit,
                Qt::UniqueConnection);
    }
    store->refresh();
    return store;
}

SettingsStore::SettingsStore(const QSettings& settings)
    : m_backend(SettingsBackend::create(settings)), m_fileName(settings.fileName()), m_savesLeft(savesInOneTurn)
{
}

SettingsStore::~SettingsStore()
{
    save();
}

void SettingsStore::refresh()
{
    if (const QString fault = m_backend->refresh(); std::exchange(m_fault, fault) != fault && !fault.isEmpty())
        qCWarning(settingsLog, "%ls %ls", qUtf16Printable(m_fileName), qUtf16Printable(fault));
    checkFormat();
}

/// Whether this version knows the file's format. It warns when that stops being so.
bool SettingsStore::checkFormat()
{
    const std::optional<StoredValue> stored = m_backend->value(formatKey, QMetaType::fromType<QString>());
    const QString format = stored ? stored->value.toString() : QString();
    bool isNumber = false;
    const bool isKnown = format.isEmpty() || (format.toDouble(&isNumber) <= formatVersion && isNumber);
    if (!std::exchange(m_isForeign, !isKnown) && !isKnown) {
        qCWarning(settingsLog, "%ls has format %ls and this program knows %d, so it is neither used nor changed",
                  qUtf16Printable(m_fileName), qUtf16Printable(format), formatVersion);
    }
    return isKnown;
}

std::optional<QVariant> SettingsStore::read(const QString& key, QMetaType type) const
{
    if (m_isForeign)
        return std::nullopt;
    const auto change = m_changes.constFind(normalizedSettingsKey(key));
    const std::optional<StoredValue> stored =
        change != m_changes.cend() ? StoredValue{*change} : m_backend->value(key, type);
    if (!stored) {
        qCWarning(missingLog, "The setting \"%ls\" is not in %ls. Its default is used", qUtf16Printable(key),
                  qUtf16Printable(m_fileName));
        return std::nullopt;
    }
    if (!stored->fault.isEmpty()) {
        warnOfValue(key, stored->fault);
        return std::nullopt;
    }
    std::optional<QVariant> value = decodeSetting(stored->value, type);
    if (!value) {
        const QString shown = stored->value.toStringList().join(u',').left(60);
        warnOfValue(key, QStringLiteral("is \"%1\", which is no %2").arg(shown, QLatin1String(type.name())));
    } else if (!stored->doubt.isEmpty()) {
        qCWarning(settingsLog, "The setting \"%ls\" in %ls %ls", qUtf16Printable(key), qUtf16Printable(m_fileName),
                  qUtf16Printable(stored->doubt));
    }
    return value;
}

void SettingsStore::write(const QString& key, const QVariant& value, QMetaType type)
{
    if (m_isForeign)
        return;
    m_changes.insert(normalizedSettingsKey(key), encodeSetting(value, type));
    m_hasReportedChanges = false;
    if (!std::exchange(m_isTurnEnding, true))
        QMetaObject::invokeMethod(this, &SettingsStore::endTurn, Qt::QueuedConnection);
    if (m_savesLeft > 0) {
        --m_savesLeft;
        save();
    }
}

void SettingsStore::save()
{
    if (m_changes.isEmpty())
        return;
    m_changes.insert(formatKey, QString::number(formatVersion));
    const QString fault = m_backend->save(m_changes, [this] { return checkFormat(); });
    if (fault.isEmpty()) {
        m_changes.clear();
        return;
    }
    m_savesLeft = 0;
    if (!std::exchange(m_hasReportedChanges, true)) {
        qCWarning(settingsLog, "The settings could not be saved to %ls: %ls", qUtf16Printable(m_fileName),
                  qUtf16Printable(fault));
    }
}

void SettingsStore::endTurn()
{
    m_isTurnEnding = false;
    if (!m_hasReportedChanges)
        save();
    m_savesLeft = savesInOneTurn;
}

/// Windows may end the process straight after `aboutToQuit`, whose other handlers may still change settings.
void SettingsStore::prepareToQuit()
{
    m_savesLeft = savesWhileQuitting;
    save();
}

void SettingsStore::warnOfValue(const QString& key, const QString& fault) const
{
    qCWarning(settingsLog, "The setting \"%ls\" in %ls %ls. Its default is used", qUtf16Printable(key),
              qUtf16Printable(m_fileName), qUtf16Printable(fault));
}

} // namespace weft::detail
