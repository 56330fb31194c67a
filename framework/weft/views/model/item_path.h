#pragma once

#include <weft/views/model_spec.h>

namespace weft::detail {

/// The way to one item in the application's state. It goes by keys and needs no row, so it still leads to that
/// item, or to none, after the model has sorted it, filtered it out or turned to another source.
struct ItemPath {
    struct Step {
        Key key;
        int position; ///< Where it was last seen.
    };
    using Change = Function<void(const RowSource& source, int position)>;

    /// A copy of the item as it is now; empty if it has gone.
    Value read() const;
    /// Calls `change` with the item's place, unless it has gone, such that a write there reaches the state.
    void write(const Change& change) const;

    SharedSpec spec;
    Rows top;
    /// More than one for an item in a sequence that is a member of its parent.
    std::vector<Step> steps;
};

} // namespace weft::detail
