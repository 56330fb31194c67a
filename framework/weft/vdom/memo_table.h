#pragma once

#include <weft/export.h>
#include <weft/vdom/value.h>
#include <weft/vdom/vnode.h>

namespace weft::detail {

/// Which copies of `Event`s a result holds. An item's event belongs to an element of a container.
enum class EventCopies : quint8 { None = 0, OfFields = 1, OfItems = 2, All = 3 };

/// What the `once` and `memo` calls of one component returned in its last render.
class WEFT_EXPORT MemoTable {
public:
    MemoTable();
    ~MemoTable();
    Q_DISABLE_COPY_MOVE(MemoTable)

    /// Runs `render` with this as the table of its calls, then forgets the calls that it did not make.
    void use(CallRef render);

    /// The last result for this call if `dependencies` are the same, and otherwise that of `build`.
    /// A call is known by the type of its closure, its `MemoPath`, and how many like it came before.
    static void recall(TypeId closure, Value dependencies, VNode& result, CallRef build);

    /// Notes that the result which is being built, if any, holds `copies`.
    static void noteEvents(EventCopies copies) noexcept;
    /// Has the results that hold any of `copies` built again, whatever their dependencies.
    void forget(EventCopies copies);

private:
    struct Entries;
    std::unique_ptr<Entries> m_entries;
    quint8 m_eventCopies = 0; ///< All that were ever noted, here or in an inner table.
};

/// While it lives, tells the calls in one branch of a `when`, or one item of an `each`, from the rest.
class WEFT_EXPORT MemoPath {
public:
    explicit MemoPath(TypeId closure, const Key& key = {});
    ~MemoPath();
    Q_DISABLE_COPY_MOVE(MemoPath)

private:
    quint64 m_outer;
};

} // namespace weft::detail
