#pragma once

#include <weft/weft.h>

#include <QRandomGenerator>

namespace weft::test {

/// One node of a random view, in a form that is easy to change a little.
struct Sketch {
    enum class Wrapping { None, Fragment, Component, Absent };
    static constexpr int commonDials = 20;
    static constexpr int ownDials = 5;

    int id = 0;
    int kind = 0;
    bool isKeyed = true;
    Wrapping wrapping = Wrapping::None;
    /// One for each prop: 0 leaves it out, and 1 to 3 choose its value.
    std::array<int, commonDials + ownDials> dials{};
    std::vector<Sketch> children;

    int own(std::size_t index) const { return dials[commonDials + index]; }
};

/// A class of widget that a sketch can stand for.
struct Kind {
    const char* name;
    /// The names of the kinds that it holds, where `*` is any ordinary one. Empty for a leaf.
    QString holds;
    VNode (*view)(const Sketch& sketch, std::vector<VNode> children);
    /// Whether it may stand in any container, and have any of the props that all widgets have.
    bool isOrdinary = true;
};

const std::vector<Kind>& kinds();
VNode viewOf(const Sketch& sketch);
QString describe(const Sketch& sketch);

/// A tree under a container of one kind, which changes at random.
class RandomWidgets {
public:
    RandomWidgets(int rootKind, quint32 seed);

    const Sketch& root() const { return m_root; }
    /// Inserts, removes, moves, rewraps or retunes a few nodes.
    void change();

private:
    int pick(std::size_t count) { return m_random.bounded(static_cast<int>(count)); }
    Sketch create(const Sketch& parent, int depth);
    void change(Sketch& sketch, int depth);

    QRandomGenerator m_random;
    int m_nextId = 1;
    Sketch m_root;
};

} // namespace weft::test
