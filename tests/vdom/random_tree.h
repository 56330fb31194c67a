#pragma once

#include <vdom/fixture.h>

#include <QRandomGenerator>

namespace weft::test {

/// Makes random views from a seed. Few tags and keys are in use, so successive views share much.
class RandomTrees {
public:
    explicit RandomTrees(quint32 seed) : m_random(seed) {}
    virtual ~RandomTrees() = default;
    Q_DISABLE_COPY_MOVE(RandomTrees)

    /// A view that is the last one with some parts changed, or now and then a wholly new one.
    VNode next()
    {
        for (int changes = pick(8) == 0 ? 1000 : 1 + pick(6); changes > 0 && !m_choices.empty(); --changes)
            m_choices[static_cast<std::size_t>(pick(static_cast<int>(m_choices.size())))] = draw();
        m_nextChoice = 0;
        return element(0, children(4));
    }

    /// Writes some of the state that live props and components read.
    void stir() { m_state[static_cast<std::size_t>(pick(stateCount))].set(pick(4)); }
    int pick(int count) { return static_cast<int>(quint64(draw()) * static_cast<quint64>(count) >> 32U); }

    /// The components that are set up and not yet unmounted, and the subscribers of the state.
    int leftovers() const
    {
        int count = *m_instances;
        for (const Ref<int>& state : m_state)
            count += observerCount(state);
        return count;
    }

protected:
    /// The source of all chance.
    virtual quint32 draw() { return m_random.generate(); }
    /// The host's elements: one of a few kinds, and `node` with one of a few attributes.
    virtual VNode element(int kind, std::vector<VNode> children)
    {
        return RecordingHost::element(QByteArray(1, static_cast<char>('a' + kind)), std::move(children));
    }
    virtual VNode withValue(const VNode& node, int attribute, detail::Value value)
    {
        return RecordingHost::withAttribute(node, QByteArray(1, static_cast<char>('p' + attribute)),
                                            std::move(value));
    }
    /// A node of a further kind.
    virtual VNode special(int depth) { return node(depth); }

    /// A choice that is repeated in the next view, unless it is one of those that change.
    int choose(int count)
    {
        if (m_nextChoice == m_choices.size())
            m_choices.push_back(draw());
        return static_cast<int>(m_choices[m_nextChoice++] % static_cast<quint32>(count));
    }

    const Ref<int>& someState() { return m_state[static_cast<std::size_t>(choose(stateCount))]; }

    std::vector<VNode> children(int depth, bool areAllKeyed = false)
    {
        std::vector<int> keys{0, 1, 2, 3, 4};
        std::vector<VNode> nodes(static_cast<std::size_t>(choose(4) + (depth > 3 ? 2 : 0)));
        for (VNode& child : nodes) {
            const auto key = keys.begin() + choose(static_cast<int>(keys.size()));
            child = node(depth - 1).key(areAllKeyed || choose(3) != 0 ? Key(*key) : Key());
            keys.erase(key);
        }
        // Turning a list round moves whole subtrees, with the choices that made them.
        std::ranges::rotate(nodes, nodes.begin() + choose(static_cast<int>(nodes.size()) + 1));
        return nodes;
    }

    VNode node(int depth)
    {
        switch (choose(depth > 0 ? 10 : 3)) {
        case 0: return {};
        case 1: return number(choose(3));
        case 2: return decorated(element(choose(2), {}));
        case 3: return children(depth);
        case 4:
        case 5: {
            const int kind = choose(2);
            return decorated(element(kind, children(depth)));
        }
        case 6: return use<Chooser>({someState(), node(depth - 1), node(depth - 1), m_instances});
        default: return special(depth);
        }
    }

private:
    static constexpr int stateCount = 3;

    struct ChooserProps {
        Ref<int> state;
        VNode even;
        VNode odd;
        std::shared_ptr<int> instances;
        bool operator==(const ChooserProps&) const = default;
    };

    static Render Chooser(Props<ChooserProps> props)
    {
        ++*props->instances;
        onUnmounted([=] { --*props->instances; });
        return [=] { return props->state() % 2 == 0 ? props->even : props->odd; };
    }

    VNode decorated(VNode view)
    {
        for (int attribute = 0; attribute < 2; ++attribute) {
            const int kind = choose(4);
            const Ref<int> state = someState();
            if (kind == 1)
                view = withValue(view, attribute, detail::Value::of(choose(3)));
            else if (kind == 2)
                view = withValue(view, attribute, detail::liveValue<int>(state));
            else if (kind == 3)
                view = withValue(view, attribute, detail::liveValue<int>([=] { return state() + 1; }));
        }
        return view;
    }

    QRandomGenerator m_random;
    std::vector<quint32> m_choices;
    std::size_t m_nextChoice = 0;
    std::array<Ref<int>, stateCount> m_state;
    std::shared_ptr<int> m_instances = std::make_shared<int>(0);
};

} // namespace weft::test
