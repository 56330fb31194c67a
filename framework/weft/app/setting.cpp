#include <weft/app/setting.h>

#include <weft/app/membership.h>
#include <weft/app/settings_store.h>

namespace weft {
namespace detail {
namespace {

void storeChange(SettingsStore& store, const SettingLink& changed, const QVariant& value)
{
    store.write(changed.key, value);
    for (const auto& other : QList(store.links)) {
        if (other.get() != &changed && other->key == changed.key && other->type == changed.type
            && other->accepts(value))
            other->write(value);
    }
}

} // namespace

void linkSetting(const SettingLink& link)
{
    if (link.key.isEmpty())
        throw Error(QStringLiteral("setting() was given an empty key"));
    if (!link.type.hasRegisteredDataStreamOperators()) {
        throw Error(QStringLiteral("The setting \"%1\" cannot be stored: a %2 has no QDataStream operators")
                        .arg(link.key, QLatin1String(link.type.name())));
    }
    link.type.id(); // Registers the type, by whose name QSettings reads it.

    const std::shared_ptr<SettingsStore> store = SettingsStore::open(link.file);
    if (const std::optional<QVariant> stored = store->read(link.key, link.type)) {
        if (untracked([&] { return link.accepts(*stored); }))
            link.write(*stored);
        else
            store->warnOfValue(link.key, QStringLiteral("is not among the values that it may have"));
    }
    const auto linked = std::make_shared<const SettingLink>(link);
    store->links.append(linked);
    untilScopeEnds([=] { store->links.removeOne(linked); });
    watch(link.read, [=](const QVariant& value) { storeChange(*store, *linked, value); }, {.flush = Flush::Sync});
}

} // namespace detail

Ref<QString> setting(const QString& key, const char* fallback, const SettingOptions<QString>& options)
{
    return setting<QString>(key, QString::fromUtf8(fallback), options);
}

} // namespace weft
