#include "api.h"

namespace api {

struct CardApi {
    std::function<void()> open;
};

struct CardProps {
    int step = 1;
    Event<int> onChanged = {};
    Slot<> header = {};
    Slot<int> body = {};
    Model<QString> text = {};
    Exposed<CardApi> handle = {};
    bool operator==(const CardProps&) const = default;
};

Render Card(Props<CardProps> props)
{
    for (const auto hook : {onBeforeMount, onMounted, onBeforeUpdate, onUpdated, onBeforeUnmount, onUnmounted,
                            onActivated, onDeactivated})
        hook([] {});
    onErrorCaptured([](const Error&) { return false; });
    onErrorCaptured([](const Error&) {});
    provide(Person());
    is<Person>(inject<Person>());
    is<int>(inject(1));
    is<Computed<QString>>(bound(props, &CardProps::text));
    expose(props, &CardProps::handle, {.open = [] {}});
    const ComponentHandle self = currentComponent();
    self.forceUpdate();
    is<bool>(props() == *props && props.peek().onChanged && props->header);
    props->onChanged(1);
    return [=] { return Fragment(when(props->header, props->header), props->body(1)); };
}

Render Plain()
{
    return [] { return "text"; };
}

void uses(const Ref<QString>& text)
{
    const ComponentRef<CardApi> card;
    is<Component>(h<Plain>().key(1).toolTip("falls through"));
    h<Card>();
    h<Card>({.onChanged = [] {}, .header = Label(), .body = [](int) { return Label(); }, .text = text});
    h<Card>({.header = stable([] { return Label(); }), .text = "first", .handle = card});
    if (card)
        card->open();
}

void controlFlow(const Ref<bool>& isOn, const RefList<Person>& people)
{
    static_assert(View<QString> && View<Element<QLabel>> && View<Component> && View<std::vector<VNode>>);
    const auto view = [] { return Label(); };
    is<VNode>(when(isOn, view));
    is<VNode>(when(isOn(), view, view));
    is<VNode>(each(people, &Person::id, [](const Person& person, int) { return person.name; }));
    is<VNode>(each(QList{1, 2}, [](int) { return VNode(); }));
    is<VNode>(once(view));
    is<VNode>(memo(isOn, 1, view));
    const VNode node = VNode("text").key("key");
    is<bool>(node.isNull() || node == VNode(std::vector{node}));
    is<bool>(node.key().isNull() || node.key() == Key(1));
    is<QString>(Key(Qt::Key_A).toString());
    is<std::size_t>(qHash(Key()));
}

void builtIns(QWidget* widget, const WidgetRef<>& handle)
{
    const auto keeps = [](const KeptChild& child) { return child.key.isNull() && child.component == "Card"; };
    is<Component>(KeepAlive(Label(), KeepAliveOptions{.max = 2, .filter = keeps}));

    for (const TeleportTarget& target : {TeleportTarget("name"), {widget}, {handle}, TeleportTarget::inPlace()})
        is<Component>(Teleport(target, Label(), Label()));
    is<VNode>(Outlet("name"));

    const auto failed = [](const Error&, const Event<>& retry) { return Button().onClicked(retry); };
    is<Component>(ErrorBoundary(
        Label(), failed,
        ErrorBoundaryOptions{.captures = [](const Error&) { return true; }, .onError = takes<Error>}));
    is<Component>(Suspense(Label(), "Waiting",
                           SuspenseOptions{.timeout = 1s,
                                           .suspensible = true,
                                           .onPending = takes<>,
                                           .onFallback = takes<>,
                                           .onResolved = takes<>}));
    const AsyncComponent<int> lazy(
        later<QString>, [](const QString& text, int) { return text; },
        AsyncComponentOptions{.loading = "Waiting",
                              .error = failed,
                              .delay = 1s,
                              .timeout = 1s,
                              .retries = 1,
                              .suspensible = false});
    is<Component>(lazy(1));
}

void transitions()
{
    const TransitionEffect own([](QWidget& widget) { return TransitionEffect::fade({.duration = 1s})(widget); });
    for (const auto mode : {TransitionMode::Together, TransitionMode::OutIn, TransitionMode::InOut}) {
        is<Component>(Transition(
            Label(), TransitionOptions{
                         .effect = own, .mode = mode, .appear = true, .onEntered = takes<>, .onLeft = takes<>}));
    }
    Transition(Label(), {.effect = TransitionEffect::slide(Qt::TopEdge, {})});
    is<Component>(
        TransitionGroup(Fragment(), TransitionGroupOptions{.effect = TransitionEffect::collapse(Qt::Vertical, {}),
                                                           .moves = {},
                                                           .appear = true,
                                                           .onEntered = takes<>,
                                                           .onLeft = takes<>}));
    setAnimationsEnabled(animationsEnabled());
}

} // namespace api
