#include "api.h"

#include <QProperty>
#include <QTimer>

namespace api {

static_assert(Readable<Ref<int>> && Writable<Computed<int>> && std::same_as<ValueOf<Ref<int>>, int>);
static_assert(limits::runsPerFlush >= 100 && limits::rememberedChanges >= 16384);
static_assert(limits::computedDepth >= 2000 && limits::treeDepth >= 2000);
static_assert(limits::elementDepth >= 256 && limits::nestedWatchers >= 256);
static_assert(limits::redirects >= 16 && limits::nestedErrors >= 16);

void refs()
{
    const Ref count{0};
    is<Ref<QString>>(Ref{"text"});
    is<int>(Ref<int>()());
    is<int>(count.peek());
    count.set({});
    count.update([](int& value) { ++value; });
    count.post(1);
    is<bool>(count == some<Ref<int>>());

    const Computed doubled{[=] { return count() * 2; }};
    const Computed writable{[=] { return count(); }, [=](int value) { count.set(value); }};
    is<int>(doubled());
    is<int>(doubled.peek());
    writable.set(1);
    is<bool>(doubled == writable);
    is<bool>(Selector(count)(1));
    is<int>(untracked([=] { return count(); }));
    is<Ref<int>>(keptOnReload("count", count));
}

void lists()
{
    const RefList<int> list{1, 2};
    is<std::vector<int>>(RefList<int>(std::vector{1})());
    is<std::vector<int>>(list.peek());
    is<qsizetype>(list.size());
    is<bool>(list.isEmpty());
    is<int>(list.at(0));
    list.append(1);
    list.insert(0, 1);
    list.insertRange(0, {1, 2});
    list.remove(0);
    list.remove(0, 2);
    is<qsizetype>(list.removeIf([](int item) { return item > 1; }));
    list.move(0, 1);
    list.replace(0, 1);
    list.update(0, [](int& item) { ++item; });
    list.set({1});
    list.set(QList{1});
    list.insertRange(0, QList{1});
    is<RefList<int>>(RefList<int>(QList{1}));
    list.clear();
    is<std::optional<std::span<const ListChange>>>(list.changesSince(list.revision()));
    using enum ListChange::Kind;
    for (const auto kind : {Insert, Remove, Move, Update})
        is<bool>(ListChange{.kind = kind, .index = 0, .count = 1, .to = 0} == ListChange());
}

void maps()
{
    const RefMap<int, QString> map{{1, "one"}};
    is<std::map<int, QString>>(RefMap<int, QString>(map.peek())());
    is<qsizetype>(map.size());
    is<bool>(map.isEmpty() || map.contains(1));
    is<std::vector<int>>(map.keys());
    is<const QString*>(map.find(1));
    is<QString>(map.value(1, map.value(2)));
    map.insert(1, "one");
    is<bool>(map.update(1, [](QString& value) { value.clear(); }));
    is<bool>(map.remove(1));
    map.set({});
    map.clear();
    is<std::optional<std::span<const int>>>(map.changesSince(map.revision()));
}

void watchers(const Ref<int>& count)
{
    is<WatchHandle>(watch(count, takes<>));
    watch([=] { return count(); }, takes<int>, {.flush = Flush::Pre}).stop();
    watch(count, takes<int, int>, WatchOptions{.flush = Flush::Sync, .immediate = true, .once = true});
    is<WatchHandle>(watchEffect([] { onCleanup([] {}); }, WatchEffectOptions{.flush = Flush::Post}));
    nextTick([] {});
    flush();

    for (const auto lifetime : {EffectScope::Lifetime::Nested, EffectScope::Lifetime::Detached})
        is<int>(EffectScope(lifetime).run([] { return 1; }));
    is<bool>(EffectScope().isActive());
    EffectScope().stop();
}

void errors()
{
    using enum Error::Origin;
    for (const auto origin : {Setup, Render, Hook, Watcher, Handler, Widget, Load, Usage}) {
        const Error error("message", origin, {"Component"}, std::current_exception());
        is<QString>(error.message());
        is<Error::Origin>(error.origin());
        is<QStringList>(error.componentPath());
        is<std::exception_ptr>(error.exception());
        is<QString>(error.toString());
        is<const char*>(static_cast<const std::exception&>(error).what());
        qDebug() << error;
    }
}

void timeAndSignals(const Ref<int>& count, QTimer* timer, QProperty<int>& property)
{
    is<WatchHandle>(onTimeout(1s, [] {}));
    is<WatchHandle>(onInterval(1s, [] {}));
    is<Computed<int>>(debounced(count, 1s));
    is<Computed<int>>(throttled(count, 1s));
    is<Computed<int>>(animated(count, TransitionTiming{.duration = 1s, .easing = QEasingCurve::Linear}));
    is<WatchHandle>(onSignal(timer, &QTimer::timeout, [] {}));
    is<Computed<int>>(fromProperty<int>(timer, "interval"));
    is<Computed<int>>(fromProperty(property));
    is<WatchHandle>(toProperty(timer, "interval", count));
    is<WatchHandle>(toProperty(property, count));
}

void resources(const Ref<int>& id)
{
    const Resource<QString> name =
        resource(later<QString>, ResourceOptions{.timeout = 1s, .retries = 1, .cancels = false});
    is<Resource<void>>(resource(id, [](int) { return later<void>(); }));
    is<QString>(name());
    is<QString>(name.valueOr(""));
    is<bool>(name.hasValue() && name.isLoading());
    is<std::optional<Error>>(name.error());
    is<bool>(name.progress() == Progress{.value = 0, .minimum = 0, .maximum = 1, .text = ""});
    name.reload();
    name.cancel();
    suspendUntil(name);
}

} // namespace api
