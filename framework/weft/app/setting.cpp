#include <weft/app/setting.h>

#include <weft/app/membership.h>
#include <weft/app/settings/ini_document.h>
#include <weft/app/settings/setting_values.h>
#include <weft/app/settings/settings_store.h>

namespace weft {
namespace detail {
namespace {

/// A `QVariant` would take a small change of a number for none.
struct Exactly {
    QVariant value;
    bool operator==(const Exactly& other) const { return isIdenticalSetting(value, other.value); }
};

void storeChange(SettingsStore& store, const QString& key, const SettingLink& changed, const QVariant& value)
{
    SettingsStore::Followers& followers = store.followers[key];
    if (followers.lastValue && isIdenticalSetting(*followers.lastValue, value))
        return; // It is only following another.
    followers.lastValue = value;
    const auto links = followers.links;
    store.write(key, value, changed.type);
    for (const auto& other : links) {
        if (other.get() != &changed && other->type == changed.type && other->accepts(value))
            other->write(value);
    }
}

} // namespace

void linkSetting(const SettingLink& link)
{
    const QString key = normalizedSettingsKey(link.key);
    if (key.isEmpty())
        throw Error(QStringLiteral("setting() was given an empty key"));
    if (!link.type.hasRegisteredDataStreamOperators()) {
        throw Error(QStringLiteral("The setting \"%1\" cannot be stored: a %2 has no QDataStream operators")
                        .arg(link.key, QLatin1String(link.type.name())));
    }
    link.type.id(); // Registers the type, by whose name it is read.

    const std::shared_ptr<SettingsStore> store = SettingsStore::open(link.file);
    if (const std::optional<QVariant> stored = store->read(link.key, link.type)) {
        if (untracked([&] { return link.accepts(*stored); }))
            link.write(*stored);
        else
            store->warnOfValue(link.key, QStringLiteral("is not among the values that it may have"));
    }
    const auto linked = std::make_shared<const SettingLink>(link);
    SettingsStore::Followers& followers = store->followers[key];
    followers.links.append(linked);
    followers.lastValue.reset();
    untilScopeEnds([=] {
        if (auto& links = store->followers[key].links; links.removeOne(linked) && links.isEmpty())
            store->followers.remove(key);
    });
    watch([=] { return Exactly{linked->read()}; },
          [=](const Exactly& now) { storeChange(*store, key, *linked, now.value); }, {.flush = Flush::Sync});
}

} // namespace detail

Ref<QString> setting(const QString& key, const char* fallback, const SettingOptions<QString>& options)
{
    return setting<QString>(key, QString::fromUtf8(fallback), options);
}

} // namespace weft
