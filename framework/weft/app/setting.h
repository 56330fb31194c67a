#pragma once

#include <weft/export.h>
#include <weft/host/directive.h>
#include <weft/reactive/ref.h>

#include <functional>

namespace weft {

/// Options of `setting`.
template <class T>
struct SettingOptions {
    /// A stored value for which this is false counts as damaged.
    std::function<bool(const T&)> accepts = nullptr;
    /// An INI file to use instead of the application's `QSettings`.
    QString file = {};
};

namespace detail {

/// How a `T` is handed to compiled code: an enumerator as its number.
template <class T>
using StoredAs =
    typename std::conditional_t<std::is_enum_v<T>, std::underlying_type<T>, std::type_identity<T>>::type;

struct SettingLink {
    QString key;
    QString file;
    QMetaType type;
    Function<QVariant()> read; ///< Subscribes.
    Function<void(const QVariant&)> write;
    Function<bool(const QVariant&)> accepts;
};

/// Loads the state, and stores its changes until the active scope ends.
WEFT_EXPORT void linkSetting(const SettingLink& link);

} // namespace detail

/// State that starts as what `QSettings` holds under `key`, and whose changes are stored there until the
/// component or scope ends. If that is missing or unfit, it starts as `fallback` and nothing is written.
template <std::copyable T>
Ref<T> setting(const QString& key, T fallback, const std::type_identity_t<SettingOptions<T>>& options = {})
{
    using Stored = detail::StoredAs<T>;
    const Ref<T> state(std::move(fallback));
    const auto unpack = [](const QVariant& value) { return static_cast<T>(qvariant_cast<Stored>(value)); };
    detail::linkSetting({
        .key = key,
        .file = options.file,
        .type = QMetaType::fromType<Stored>(),
        .read = [=] { return QVariant::fromValue(static_cast<Stored>(state())); },
        .write = [=](const QVariant& value) { state.set(unpack(value)); },
        .accepts = [=, test = options.accepts](const QVariant& value) { return !test || test(unpack(value)); },
    });
    return state;
}

/// The same for a string literal.
WEFT_EXPORT Ref<QString> setting(const QString& key, const char* fallback,
                                 const SettingOptions<QString>& options = {});

/// Options of `rememberLayout`.
struct RememberLayoutOptions {
    /// An INI file to use instead of the application's `QSettings`.
    QString file = {};
};

/// A directive that keeps what the user has arranged under `key` in `QSettings`: a window's geometry, docks
/// and tool bars, a splitter's sizes, or a table's or tree's columns.
WEFT_EXPORT DirectiveUse<QWidget> rememberLayout(const QString& key, const RememberLayoutOptions& options = {});

} // namespace weft
