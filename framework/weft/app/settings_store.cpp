#include <weft/app/settings_store.h>

#include <QColor>
#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QLoggingCategory>
#include <QThread>
#include <QUrl>

#include <array>

namespace weft::detail {
namespace {

Q_LOGGING_CATEGORY(settingsLog, "weft.settings")
// Every setting that the user has never changed is missing, so these warnings have to be asked for.
Q_LOGGING_CATEGORY(missingLog, "weft.settings.missing", QtCriticalMsg)

constexpr QLatin1String formatKey("weft/format");
constexpr int formatVersion = 1;

/// `QSettings` writes later, from the event loop, and says nothing if that fails.
class CheckedSettings final : public QSettings {
public:
    using QSettings::QSettings;
    ~CheckedSettings() override { save(); }
    Q_DISABLE_COPY_MOVE(CheckedSettings)

    bool isChanged = false;

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::UpdateRequest)
            save();
        return QSettings::event(event);
    }

private:
    void save()
    {
        if (!std::exchange(isChanged, false))
            return;
        sync();
        if (status() == AccessError && !std::exchange(m_hasWarned, true))
            qCWarning(settingsLog, "The settings could not be saved to %ls", qUtf16Printable(fileName()));
    }

    bool m_hasWarned = false;
};

/// Qt reads such a file, and yet counts the mark as a faulty line.
bool hasByteOrderMark(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(3) == "\xEF\xBB\xBF";
}

bool isInteger(QMetaType type)
{
    using enum QMetaType::Type;
    constexpr std::array integers{Char, SChar, UChar, Short, UShort, Int, UInt, Long, ULong, LongLong, ULongLong};
    return std::ranges::find(integers, type.id()) != integers.end();
}

QVariant encode(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::Bool:
    case QMetaType::Double:
    case QMetaType::ULong:
    case QMetaType::ULongLong: return value.toString();
    case QMetaType::Float: return QString::number(value.toDouble(), 'g', 9);
    case QMetaType::QDate: return value.toDate().toString(Qt::ISODate);
    case QMetaType::QTime: return value.toTime().toString(Qt::ISODateWithMs);
    case QMetaType::QDateTime: return value.toDateTime().toString(Qt::ISODateWithMs);
    case QMetaType::QUrl: return value.toUrl().toString(QUrl::FullyEncoded);
    case QMetaType::QColor: {
        const auto color = value.value<QColor>();
        return color.isValid() ? color.name(color.alpha() == 255 ? QColor::HexRgb : QColor::HexArgb) : QString();
    }
    default: return isInteger(value.metaType()) ? QString::number(value.toLongLong()) : value;
    }
}

std::optional<QVariant> decodeInteger(const QString& text, QMetaType type)
{
    bool isNumber = false;
    const bool isNegative = text.startsWith(u'-');
    const QVariant wide =
        isNegative ? QVariant(text.toLongLong(&isNumber)) : QVariant(text.toULongLong(&isNumber));
    QVariant narrow = wide;
    // A conversion wraps round in silence.
    const bool fits = isNumber && narrow.convert(type) && encode(narrow) == encode(wide);
    return fits ? std::optional(narrow) : std::nullopt;
}

/// Strict, where `QVariant` would read "maybe" as true and "12 px" as 0.
std::optional<QVariant> decodeText(const QString& text, QMetaType type)
{
    const auto ifValid = [&](const auto& value) {
        return value.isValid() || text.isEmpty() ? std::optional(QVariant::fromValue(value)) : std::nullopt;
    };
    switch (type.id()) {
    case QMetaType::Bool: {
        static const QStringList words = QStringLiteral("false true 0 1 no yes off on").split(u' ');
        const qsizetype index = words.indexOf(text.toLower());
        return index < 0 ? std::nullopt : std::optional(QVariant(index % 2 == 1));
    }
    case QMetaType::Double:
    case QMetaType::Float: {
        bool isNumber = false;
        const QVariant number =
            type.id() == QMetaType::Float ? QVariant(text.toFloat(&isNumber)) : QVariant(text.toDouble(&isNumber));
        return isNumber ? std::optional(number) : std::nullopt;
    }
    case QMetaType::QDate: return ifValid(QDate::fromString(text, Qt::ISODate));
    case QMetaType::QTime: return ifValid(QTime::fromString(text, Qt::ISODateWithMs));
    case QMetaType::QDateTime: return ifValid(QDateTime::fromString(text, Qt::ISODateWithMs));
    case QMetaType::QUrl: return ifValid(QUrl(text));
    case QMetaType::QColor: return ifValid(QColor::fromString(text));
    default: return isInteger(type) ? decodeInteger(text, type) : std::nullopt;
    }
}

std::optional<QVariant> decode(const QVariant& stored, QMetaType type)
{
    if (stored.metaType() == type)
        return stored;
    // An INI file does not tell a list of one from a string, nor an empty list from nothing.
    if (type.id() == QMetaType::QStringList && (!stored.isValid() || stored.typeId() == QMetaType::QString))
        return stored.toStringList();
    // Nor a list from text with commas that someone has typed without quotes.
    if (type.id() == QMetaType::QString && stored.typeId() == QMetaType::QStringList)
        return stored.toStringList().join(QLatin1String(", "));
    // Other code may have stored a number as a number.
    const QVariant text = encode(stored);
    if (text.typeId() != QMetaType::QString)
        return std::nullopt;
    return type.id() == QMetaType::QString ? text : decodeText(text.toString().trimmed(), type);
}

} // namespace

std::shared_ptr<SettingsStore> SettingsStore::open(const QString& file)
{
    thread_local QHash<QString, std::weak_ptr<SettingsStore>> stores;
    // As a child of the application, it is saved at the end even if the scope that holds it never ends.
    QObject* parent = QCoreApplication::instance();
    if (parent && parent->thread() != QThread::currentThread())
        parent = nullptr;
    auto settings = file.isEmpty() ? std::make_unique<CheckedSettings>(parent)
                                   : std::make_unique<CheckedSettings>(file, QSettings::IniFormat, parent);
    std::weak_ptr<SettingsStore>& known = stores[settings->fileName()];
    std::shared_ptr<SettingsStore> store = known.lock();
    if (!store || !store->m_settings)
        known = store = std::make_shared<SettingsStore>(settings.release());
    return store;
}

SettingsStore::SettingsStore(QSettings* settings) : m_settings(settings), m_fileName(settings->fileName())
{
    settings->allKeys(); // An INI file's sections are not parsed until they are needed.
    if (settings->status() == QSettings::FormatError && !hasByteOrderMark(m_fileName)) {
        qCWarning(settingsLog, "%ls has lines that are not settings, which are skipped",
                  qUtf16Printable(m_fileName));
    } else if (settings->status() == QSettings::AccessError) {
        qCWarning(settingsLog,
                  "%ls cannot be read. Check its permissions, and that the application has an organization name",
                  qUtf16Printable(m_fileName));
    }
    const int version = settings->value(formatKey).toInt();
    m_isForeign = version > formatVersion;
    if (m_isForeign) {
        qCWarning(settingsLog, "%ls has format %d and this program knows %d, so it is neither used nor changed",
                  qUtf16Printable(m_fileName), version, formatVersion);
    }
}

SettingsStore::~SettingsStore()
{
    delete m_settings;
}

std::optional<QVariant> SettingsStore::read(const QString& key, QMetaType type) const
{
    if (!m_settings || m_isForeign)
        return std::nullopt;
    if (!m_settings->contains(key)) {
        qCWarning(missingLog, "The setting \"%ls\" is not in %ls. Its default is used", qUtf16Printable(key),
                  qUtf16Printable(m_fileName));
        return std::nullopt;
    }
    const QVariant stored = m_settings->value(key);
    std::optional<QVariant> value = decode(stored, type);
    if (!value) {
        const QString shown = stored.toStringList().join(u',').left(60);
        warnOfValue(key, QStringLiteral("is \"%1\", which is no %2").arg(shown, QLatin1String(type.name())));
    }
    return value;
}

void SettingsStore::write(const QString& key, const QVariant& value)
{
    if (!m_settings || m_isForeign)
        return;
    m_settings->setValue(formatKey, formatVersion);
    m_settings->setValue(key, encode(value));
    static_cast<CheckedSettings&>(*m_settings).isChanged = true;
}

void SettingsStore::warnOfValue(const QString& key, const QString& fault) const
{
    qCWarning(settingsLog, "The setting \"%ls\" in %ls %ls. Its default is used", qUtf16Printable(key),
              qUtf16Printable(m_fileName), qUtf16Printable(fault));
}

} // namespace weft::detail
