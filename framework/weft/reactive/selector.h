#pragma once

#include <weft/reactive/ref_map.h>
#include <weft/reactive/watch.h>

namespace weft {

/// A handle that says whether a source has a given value, and notifies only those whose answer changes.
/// Among a thousand rows that ask whether they are the selected one, a new selection updates two.
/// It follows its source until the component or scope that made it ends.
template <detail::MapKey K>
class Selector {
public:
    /// Follows `source`: a `Ref`, a `Computed` or a getter.
    template <Readable S>
        requires(!std::same_as<S, Selector> && std::convertible_to<ValueOf<S>, K>)
    explicit Selector(S source)
    {
        watch(std::move(source), [cell = m_cell](const K& now) { cell->select(now); },
              {.flush = Flush::Sync, .immediate = true});
    }

    /// Whether the source is `key`. Subscribes to that answer alone.
    bool operator()(const K& key) const
    {
        if (!m_cell->checkThread("A read"))
            return false;
        m_cell->answers.track(key);
        return m_cell->selected && !(key < *m_cell->selected) && !(*m_cell->selected < key);
    }

    bool operator==(const Selector&) const = default;

private:
    struct Cell final : detail::Source {
        void select(const K& key)
        {
            if (const std::optional<K> before = std::exchange(selected, key))
                answers.markChanged(*before, *before);
            answers.markChanged(key, key);
            trigger();
        }

        std::optional<K> selected;
        detail::ItemSources<K> answers;
    };

    detail::Ptr<Cell> m_cell = detail::make<Cell>();
};

template <Readable S>
Selector(S) -> Selector<ValueOf<S>>;

} // namespace weft
