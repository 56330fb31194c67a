#pragma once

#include <QRandomGenerator>
#include <QRect>

#include <iterator>

namespace weft::test {

/// Random choices that a seed repeats with any compiler.
class Dice {
public:
    explicit Dice(quint32 seed) : m_generator(seed) {}

    int between(int lowest, int highest) { return m_generator.bounded(lowest, highest + 1); }
    bool oneIn(int count) { return between(1, count) == 1; }
    QPoint within(const QRect& area)
    {
        return {between(area.left(), area.right()), between(area.top(), area.bottom())};
    }
    auto oneOf(const auto& items) { return items[between(0, static_cast<int>(std::size(items)) - 1)]; }

    /// One of `items`, each as likely as its member `weight` says.
    auto byWeight(const auto& items)
    {
        int total = 0;
        for (const auto& item : items)
            total += item.weight;
        auto chosen = std::begin(items);
        for (int rest = between(1, total); rest > chosen->weight; ++chosen)
            rest -= chosen->weight;
        return *chosen;
    }

private:
    QRandomGenerator m_generator;
};

} // namespace weft::test
