#pragma once

#include <QString>

#include <memory>
#include <vector>

namespace weft::bench {

using Ids = std::vector<int>;

/// A splitter adds up the maximum sizes of its panes, and the default overflows.
inline constexpr int paneWidth = 100;

/// One of the containers for which Qt has no call that is quicker than linear, kept up by hand.
///
/// It is hidden while it changes, which loses the focus and any edit, and its children go from the end.
class ByHand {
public:
    /// Null if there is no such peer for the container called `name`.
    static std::unique_ptr<ByHand> create(const QString& name);
    ByHand() = default;
    virtual ~ByHand() = default;
    Q_DISABLE_COPY_MOVE(ByHand)

    /// `ids` are the present ones in another order, or else all new.
    virtual void change(const Ids& ids) = 0;
};

} // namespace weft::bench
