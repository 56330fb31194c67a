#pragma once

#include <weft/app/settings/settings_backend.h>

#include <QHash>
#include <QObject>

#include <memory>
#include <optional>

namespace weft::detail {

struct SettingLink;

/// One settings file, in Weft's format. Whoever uses the same file on a thread shares the store.
///
/// A change is saved at once, so that it is there for the application's own `QSettings` and if the process is
/// killed. Each save writes the whole file, though, so after a few the rest wait for the event loop to turn.
class SettingsStore final : public QObject {
public:
    /// The states that are stored under one key, and which follow each other.
    struct Followers {
        QList<std::shared_ptr<const SettingLink>> links;
        std::optional<QVariant> lastValue; ///< The last that one of them passed on.
    };

    /// The INI `file`, or the application's settings if that is empty.
    static std::shared_ptr<SettingsStore> open(const QString& file);

    explicit SettingsStore(const QSettings& settings);
    ~SettingsStore() override;
    Q_DISABLE_COPY_MOVE(SettingsStore)

    /// The value as a `type`. Nothing, and a warning, if it is missing or is not one.
    std::optional<QVariant> read(const QString& key, QMetaType type) const;
    /// `type` is what it will be read as.
    void write(const QString& key, const QVariant& value, QMetaType type = QMetaType::fromType<QString>());
    /// Warns that the value under `key` is not used, because it `fault`.
    void warnOfValue(const QString& key, const QString& fault) const;

    QHash<QString, Followers> followers;

private:
    void refresh();
    bool checkFormat();
    void save();
    void endTurn();
    void prepareToQuit();

    std::unique_ptr<SettingsBackend> m_backend;
    QString m_fileName;
    QString m_fault;                   // What is wrong with the file, and has been reported.
    QMap<QString, QVariant> m_changes; // Those that have yet to be saved. A failed save keeps them for the next.
    int m_savesLeft;                   // Until the event loop turns.
    bool m_isTurnEnding = false;
    bool m_hasReportedChanges = false; // The user has been told that all of `m_changes` are unsaved.
    bool m_isForeign = false;          // Of a format that this version must neither read nor write.
};

} // namespace weft::detail
