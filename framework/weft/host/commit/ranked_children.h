#pragma once

#include <weft/base/ranked_list.h>
#include <weft/host/container.h>
#include <weft/host/layout/bulk_change.h>

#include <QPointer>

#include <deque>
#include <vector>

namespace weft::detail {

/// The many children that one container holds, and the few that a patch has touched. With it, a commit gives the
/// container an excerpt, and looks at no other child.
///
/// It exists only while every child is held, and all have one parent that tells when it loses one. Meanwhile the
/// index that a child's arrangement keeps is its *slot* here.
class RankedChildren final : public QObject {
public:
    /// With fewer children, a walk over all of them is as quick.
    static constexpr std::size_t fewestChildren = 2 * std::size_t{manyChildren};

    /// Each of `held` gets its position as its slot. Null if they do not qualify.
    static std::unique_ptr<RankedChildren> create(std::span<HostElement* const> held);

    /// Notes that `child` has come, gone, moved or got new hints.
    void touch(HostElement& child);
    void touchAll() noexcept { m_isOutdated = true; }
    /// Whether `touched` has all that differs, in a list that is still long.
    bool knowsChanges() const;
    std::span<HostElement* const> touched() const noexcept { return m_touched; }

    /// All children, in the container's order.
    std::vector<HostElement*> all() const;
    /// An excerpt of `leavers` alone. They are no longer among the children afterwards.
    std::vector<Child> remove(std::span<HostElement* const> leavers);
    /// The touched children that `parent` now has and their neighbours, in the described order. If there are
    /// none, any one child, so that the container still hears of the commit.
    std::vector<HostElement*> takeTouched(const HostElement& parent);
    /// Follows the changes in `children`, which has the held ones of those, and makes an excerpt of it.
    void place(std::span<Child> children);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Entry final : Ranked {
        HostElement* child = nullptr;
    };

    Entry& entryOf(HostElement& child);
    Entry& add(HostElement& child);
    bool isWatched(const HostElement& child) const;

    QPointer<QObject> m_parent;
    std::deque<Entry> m_entries; // By slot.
    std::vector<int> m_freeSlots;
    RankedList m_order;
    std::vector<HostElement*> m_touched;
    bool m_isOutdated = false;
};

} // namespace weft::detail
