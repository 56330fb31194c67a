#pragma once

#include <weft/app/settings/ini_syntax.h>

#include <QMap>

#include <functional>
#include <memory>
#include <optional>

class QSettings;

namespace weft::detail {

/// Where settings lie: in an INI file, or wherever else `QSettings` keeps them.
class SettingsBackend {
public:
    /// The one for the place that `settings` stands for.
    static std::unique_ptr<SettingsBackend> create(const QSettings& settings);

    SettingsBackend() = default;
    virtual ~SettingsBackend() = default;
    Q_DISABLE_COPY_MOVE(SettingsBackend)

    /// Takes in what others have written. Gives what is wrong with the place, as the rest of a sentence, or
    /// nothing.
    virtual QString refresh() = 0;
    virtual std::optional<StoredValue> value(const QString& key, QMetaType wanted) const = 0;
    /// Takes in what others have written, and then makes the `changes` if it `isAllowed`. Gives the cause of a
    /// failure, or nothing.
    virtual QString save(const QMap<QString, QVariant>& changes, const std::function<bool()>& isAllowed) = 0;
};

} // namespace weft::detail
