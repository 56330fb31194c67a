#pragma once

#include <host/animations.h>
#include <vdom/random_tree.h>

#include <QLayout>
#include <QPromise>

#include <list>

namespace weft::test {

/// Random trees of real widgets and of all the built-ins, with loads and animations that end at random.
class RandomBuiltIns : public RandomTrees {
public:
    using RandomTrees::RandomTrees;

    VNode nextView()
    {
        detail::setWarnsOfMistakes(false); // These trees lack keys on purpose.
        m_hasOutlet = {};
        return Window(next()).fixedSize(600, 600);
    }

    /// Ends some loads, in any order, and takes some animations on. Returns how many of each were under way.
    std::pair<int, int> disturb(bool mustProgress = false)
    {
        const auto amount = [&](int most) { return std::min(most, std::max(pick(most + 1), int(mustProgress))); };
        m_loads.remove_if([](const Load& load) { return load.promise.isCanceled(); });
        const auto running = m_animations.running();
        const std::pair<int, int> underWay(m_loads.size(), running.size());
        for (int count = amount(underWay.first); count > 0; --count) {
            const auto load = std::next(m_loads.begin(), pick(static_cast<int>(m_loads.size())));
            load->promise.addResult(load->result);
            load->promise.finish();
            m_loads.erase(load);
        }
        // The same for all, since their order is not the seed's to decide.
        const double part = amount(3) * 0.3;
        for (const auto& animation : running)
            Animations::advance(animation, part);
        return underWay;
    }

    void comeToRest()
    {
        // The clock itself ends an animation that turned round at its start, perhaps too late for a
        // flush to follow in that round. So one quiet round is not enough.
        for (int quietRounds = 0; quietRounds < 2;) {
            settle();
            quietRounds = disturb(true) == std::pair(0, 0) ? quietRounds + 1 : 0;
        }
    }

    /// The directives that are mounted, and the closures that the views hold.
    long alive() const { return m_token.use_count() - 1; }

    /// Random outlets may lie in their own content, or be there twice while old content stays.
    static bool isExpected(const Error& error) { return error.message().contains("Outlet"); }

protected:
    VNode special(int depth) override
    {
        const int kind = choose(depth > 0 ? 14 : 1);
        const int option = choose(3);
        switch (kind) {
        case 1: return KeepAlive(changing(depth), {.max = option});
        case 2:
            return Teleport(option == 2 ? TeleportTarget::inPlace() : QString::number(option), node(depth - 1));
        case 3:
            return std::exchange(m_hasOutlet[option % 2], true) ? VNode() : Outlet(QString::number(option % 2));
        case 4:
            return Suspense(changing(depth), "wait",
                            {.timeout = option == 0 ? std::optional(std::chrono::milliseconds(0)) : std::nullopt,
                             .suspensible = option == 1});
        case 5: return KeepAlive(Suspense(changing(depth), "wait"), {.max = option});
        case 6: {
            const Ref<int> state = someState();
            return use<Waiter>({this, state, node(depth - 1)});
        }
        case 7: return m_lazy(node(depth - 1));
        case 8:
            return Fragment(
                ErrorBoundary(option == 0 ? use<Thrower>() : node(depth - 1), "caught", {.captures = &isThrowers})
                    .key(option == 0));
        case 9:
        case 10: {
            const TransitionOptions options{
                .effect = effect(), .mode = TransitionMode(option), .appear = kind == 9};
            return Transition(kind == 9 ? changing(depth) : KeepAlive(changing(depth)), options);
        }
        case 11: {
            const TransitionGroupOptions options{.effect = effect(), .moves = Animations::slow};
            return TransitionGroup(children(depth, true), options);
        }
        case 12: return Column(option == 0 ? VNode(Window(node(depth - 1))) : VNode(Overlay(node(depth - 1))));
        default: return node(depth);
        }
    }

private:
    struct Load {
        QPromise<int> promise;
        int result = 0;
    };

    struct WaiterProps {
        RandomBuiltIns* trees = nullptr;
        Ref<int> state;
        VNode child;
        bool operator==(const WaiterProps&) const = default;
    };

    static Render Waiter(Props<WaiterProps> props)
    {
        const Resource data = resource([=] { return props->state(); },
                                       [trees = props->trees](int input) { return trees->load(input); });
        suspendUntil(data);
        return [=] { return Column(number(data()), props->child); };
    }

    static Render Thrower()
    {
        return []() -> VNode { throw Error("thrown"); };
    }

    static bool isThrowers(const Error& error) { return error.message() == "thrown"; }

    QFuture<int> load(int result)
    {
        Load& load = m_loads.emplace_back();
        load.result = result;
        load.promise.start();
        return load.promise.future();
    }

    VNode element(int kind, std::vector<VNode> children) override
    {
        if (kind == 0)
            return Column(std::move(children));
        return Row(std::move(children)).focusPolicy(Qt::StrongFocus).onMounted([token = m_token] {
            onCleanup([token] {});
        });
    }

    VNode withValue(const VNode& node, int attribute, detail::Value value) override
    {
        detail::Attributes attributes;
        attributes.set(attribute == 0 ? detail::metaProperty<"toolTipDuration", int>
                                      : detail::metaProperty<"minimumHeight", int>,
                       std::move(value));
        return detail::withAttributes(node, attributes);
    }

    TransitionEffect effect()
    {
        return m_animations.of(choose(2) == 0 ? TransitionEffect::fade(Animations::slow)
                                              : TransitionEffect::collapse(Qt::Vertical, Animations::slow));
    }

    /// A child that is often another one in the next view, or once its state is stirred.
    VNode changing(int depth)
    {
        const Ref<int> state = someState();
        const VNode child = special(depth - 1);
        return child.key(state.peek() % 3);
    }

    Animations m_animations;
    std::list<Load> m_loads;
    std::array<bool, 2> m_hasOutlet{};
    std::shared_ptr<int> m_token = std::make_shared<int>();
    AsyncComponent<VNode> m_lazy{[this] { return load(0); },
                                 [](int /*loaded*/, const VNode& child) { return child; },
                                 {.loading = "loading", .delay = {}}};
};

/// What the layouts of `widget` hold, with all that a transition may have changed.
inline QString dump(const QWidget& widget, bool withGeometry)
{
    QString text;
    QDebug(&text).nospace().noquote() << widget.property("text").toString() << '[' << widget.toolTipDuration()
                                      << ' ' << (widget.isWindow() ? 0 : widget.minimumHeight()) << ' '
                                      << widget.maximumHeight() << ' ' << int(widget.focusPolicy()) << ' '
                                      << widget.windowOpacity() << (widget.isVisible() ? "" : " hidden")
                                      << (widget.graphicsEffect() ? " veiled" : "") << ']';
    if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget)) {
        for (int row = 0; row < view->model()->rowCount(); ++row)
            text += view->model()->index(row, 0).data().toString() + ',';
    }
    // A layout that has less room than its spacing gives out negative sizes, which Qt only sometimes makes 0.
    if (withGeometry && !widget.isWindow())
        QDebug(&text) << QRect(widget.pos(), widget.size().expandedTo({0, 0}));
    if (const QLayout* layout = widget.layout()) {
        text += layout->isEnabled() ? "(" : "disabled(";
        for (int index = 0; index < layout->count(); ++index)
            text += dump(*layout->itemAt(index)->widget(), withGeometry);
        text += ')';
    }
    return text;
}

/// The window of `app`, and all that is seen in it and that no layout holds.
inline QString dump(const App& app)
{
    QStringList floating;
    for (const QWidget* widget : app.widget()->findChildren<QWidget*>()) {
        const QLayout* layout = widget->parentWidget()->layout();
        if (widget->isVisible() && (!layout || layout->indexOf(widget) < 0))
            floating << dump(*widget, false);
    }
    floating.sort();
    return dump(*app.widget(), true) + " | " + floating.join(" | ");
}

} // namespace weft::test
