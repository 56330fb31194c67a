#pragma once

#include <QPointer>
#include <QSettings>

#include <memory>
#include <optional>

namespace weft::detail {

struct SettingLink;

/// One settings file, in Weft's format. Whoever uses the same file on a thread shares the store.
class SettingsStore {
public:
    /// The INI `file`, or the application's settings if that is empty.
    static std::shared_ptr<SettingsStore> open(const QString& file);

    explicit SettingsStore(QSettings* settings);
    ~SettingsStore();
    Q_DISABLE_COPY_MOVE(SettingsStore)

    /// The value as a `type`. Nothing, and a warning, if it is missing or is not one.
    std::optional<QVariant> read(const QString& key, QMetaType type) const;
    void write(const QString& key, const QVariant& value);
    /// Warns that the value under `key` is not used, because it `fault`.
    void warnOfValue(const QString& key, const QString& fault) const;

    /// The states that are stored here, so that those of one key can follow each other.
    QList<std::shared_ptr<const SettingLink>> links;

private:
    QPointer<QSettings> m_settings;
    QString m_fileName;
    bool m_isForeign = false; // Of a format that this version must neither read nor write.
};

} // namespace weft::detail
