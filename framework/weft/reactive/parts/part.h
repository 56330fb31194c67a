#pragma once

#include <weft/export.h>
#include <weft/reactive/parts/part_handle.h>
#include <weft/reactive/ref_list.h>

// The nodes behind `SubRef`s. They form a tree over one piece of state, which alone holds the value.
//
// A write through a part marks that part, those around it and the state, and no other. What lies inside a value
// that was overwritten is a computed instead: it is marked stale, and compares itself with a copy of what its
// readers saw. So a part depends on the `overwritten()` of each part around it, and never on their values.
//
// A node lives for as long as it has a handle, a reader or a part inside it.

namespace weft::detail {

class KeyedPart;

class WEFT_EXPORT Part : public Derived {
public:
    ~Part() override;
    Q_DISABLE_COPY_MOVE(Part)

    /// The `Ref`, container or computed that this is a part of.
    Source& state() const noexcept { return m_state; }

    /// As in `PartHandle`, on the owning thread.
    const void* read(Read read);
    bool exists();
    const void* beginWrite();
    void write(PartWrite kind, PartChange change);
    const void* look();

    enum class Search { Present, OrLastValue };
    /// The address of the value, or null. It subscribes to nothing.
    virtual const void* find(Search search) = 0;
    /// Subscribes to whatever may overwrite or remove what lies inside this.
    void trackInside();

    /// Counts changes in place, as that of a `Ref` does.
    unsigned updates = 0;

protected:
    /// `hash` is the one that it will be looked up by.
    Part(Source& state, Part* parent, PartType type, std::size_t hash);

    Part* parent() const noexcept { return m_parent.get(); }
    const PartType& type() const noexcept { return m_type; }
    Source& overwritten();
    void markOverwritten();
    /// Marks the readers of the value, with no comparison.
    virtual void markValue();

    /// Subscribes to whatever may overwrite or remove this.
    virtual void trackPlace() { m_parent->trackInside(); }
    /// The address of the value, which is present, inside `whole`: the state's own value or a copy of it.
    virtual void* findToChange(void* whole) = 0;
    /// Tells the parent that this has been changed in place.
    virtual void tellParent() {}
    /// Tells the indexes of this sequence that `writer` has changed the item at `index`.
    virtual void itemChanged(qsizetype index, const Part* writer);
    void tellIndexes(const ListChange& change, const Part* writer);
    /// Why it is absent, though its parent is not.
    virtual QString absence() const { return {}; }
    virtual Ptr<const PartCopy> copyOf(const void* value) { return m_type.copy(value); }
    /// If this is an item, has it copy its value for when it has gone, and is true.
    virtual bool keepLastValue() { return false; }

    bool recompute() override;

    KeyedPart* m_firstIndex = nullptr; ///< Of the keyed parts directly inside this.

private:
    friend class ItemPart;
    friend class KeyedPart;
    friend class MemberPart;
    friend struct PartTable;

    void announceWrite();

    Source& m_state;
    Ptr<Part> m_parent;
    PartType m_type;
    std::size_t m_hash;
    Pin<Source> m_overwritten;  // Made for the first that depends on it.
    Ptr<const PartCopy> m_seen; // What its readers saw, if that can be compared and is known.
    bool m_wasAbsent = false;
};

/// Finds the one node of a part.
struct PartTable {
    static std::size_t hashOf(const Source& owner, std::size_t step) noexcept;
    /// The nodes that were made with `hash`, directly inside `owner`, which is a part or the state.
    static Part* find(const Source& owner, std::size_t hash, bool (*matches)(const Part&, const void*),
                      const void* wanted);

    /// The `P` inside `owner` for which `isAt(wanted)` holds, or null.
    template <class P, class Wanted>
    static P* find(const Source& owner, std::size_t hash, const Wanted& wanted)
    {
        const auto matches = [](const Part& part, const void* erased) {
            return typeid(part) == typeid(P)
                && static_cast<const P&>(part).isAt(*static_cast<const Wanted*>(erased));
        };
        return static_cast<P*>(find(owner, hash, matches, &wanted));
    }

    /// A reference to a node that may have only readers left. With no handle anywhere, no other thread can race.
    template <class P>
    static Ptr<P> share(P& part) noexcept
    {
        if (!part.hasHandles())
            part.pin();
        return Ptr<P>::share(&part);
    }

    /// The `P` that `step` leads to from `owner`, which is made if need be.
    template <class P, class Owner, class S>
    static Ptr<P> obtain(Owner& owner, Ptr<const S> step)
    {
        const std::size_t hash = hashOf(owner, step->hash());
        P* found = find<P>(owner, hash, *step);
        return found ? share(*found) : make<P>(owner, std::move(step), hash);
    }
};

bool isSameStep(const Step& a, const Step& b);
Ptr<Part> wholePart(Source& state, Ptr<const WholeStep> step);
Ptr<Part> memberPart(Part& parent, Ptr<const MemberStep> step);

} // namespace weft::detail
