#pragma once

#include <weft/base/function.h>
#include <weft/export.h>
#include <weft/reactive/parts/steps.h>

namespace weft::detail {

class Part;

/// Names an item of a list: by its key and, should keys repeat, by how many with that key come before it.
struct ItemId {
    [[no_unique_address]] Key key; // Its padding holds the occurrence.
    int occurrence = 0;

    bool operator==(const ItemId&) const = default;
    friend std::size_t qHash(const ItemId& id, std::size_t seed = 0) noexcept
    {
        return qHash(id.key, seed) + static_cast<std::size_t>(id.occurrence);
    }
};

enum class PartWrite { Set, Update };

/// The untyped half of a `SubRef`.
///
/// There is one node for each part, which only the owning thread can look up. A handle that another thread makes
/// keeps the way there instead, and follows it when the owner first uses it.
class WEFT_EXPORT PartHandle {
public:
    explicit PartHandle(Ptr<Source> part) : m_source(std::move(part)) {}

    static PartHandle whole(Ptr<Source> state, Ptr<const WholeStep> step);
    PartHandle member(Ptr<const MemberStep> step) const;
    /// The items of this sequence, of which `item` then gives one.
    PartHandle keyed(Ptr<const KeyStep> step) const;
    PartHandle item(ItemId id) const;

    /// Null on the wrong thread, which is reported, and if there is nothing to read.
    const void* read(Derived::Read read) const;
    /// Subscribes.
    bool exists() const;
    /// The present value, ahead of a write. If there can be none, reports why and gives null.
    const void* beginWrite() const;
    /// Follows a `beginWrite` that gave a value.
    void write(PartWrite kind, PartChange change) const;
    /// Counts changes in place, which comparing two values may not reveal.
    unsigned updates() const;
    void post(Function<void()> write) const;

    /// For the tools: the value if no getter has to run for it, or else null.
    const void* look() const;

    /// The node, or null on the wrong thread.
    Part* part() const;
    /// What stands for the part wherever state is told apart by its address.
    Source& operator*() const;
    bool operator==(const PartHandle& other) const;

private:
    class Way;

    PartHandle later(Function<PartHandle()> find) const;
    bool isOnOwningThread() const noexcept { return &m_source->runtime() == runtimeOfThisThread(); }

    Ptr<Source> m_source; // The part, or with `m_way` something that it lies in.
    Ptr<Counted> m_way;
};

/// Throws the `Error` for a read of a part that is absent and has no default.
[[noreturn]] WEFT_EXPORT void throwAbsentPart();

} // namespace weft::detail
