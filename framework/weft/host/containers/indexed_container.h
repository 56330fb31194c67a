#pragma once

#include <weft/base/function.h>
#include <weft/host/container.h>

#include <span>
#include <vector>

namespace weft::detail {

/// A container whose widget numbers its children. The application may have put others there, and the
/// user may have reordered them, so each index that a subclass gets is the widget's own, looked up.
class IndexedContainer : public Container {
public:
    using Container::Container;

    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;
    void updateChildren(std::span<const Child> children) override;

    /// Null if there is none at `index`.
    virtual QWidget* widgetAt(int index) const = 0;
    /// -1 if it is not there. The search starts at `guess`, so a walk along all children is linear.
    int indexOf(const QWidget* widget, int guess = 0) const;

protected:
    /// What stands at one index once the children are placed.
    struct Occupant {
        int from;           ///< Its present index, or -1 if it is new.
        const Child* child; ///< Null for one of the application's.
        bool isMoved;
    };

    virtual int count() const = 0;
    /// That of the one child that is shown, if there is such a thing.
    virtual int currentIndex() const { return -1; }
    /// Whether to leave the present children in the order that they are in.
    virtual bool keepsOrder(std::span<const Child> children) const;
    /// Runs `change`, which concerns many children.
    virtual void inBulk(CallRef change) { change(); }

    /// Whether many of `children` come, go or move.
    static bool areManyChanged(std::span<const Child> children);
    /// The order that `placeChildren` makes, for a subclass that has a quicker way to it.
    std::vector<Occupant> planOrder(std::span<const Child> children) const;

private:
    void run(bool isBulk, CallRef change) { isBulk ? inBulk(change) : change(); }
    /// The index of the first of `children` that is there already, or else the end.
    int startOf(std::span<const Child> children) const;
};

/// An indexed container that shows one child at a time.
class PagedContainer : public IndexedContainer {
public:
    using IndexedContainer::IndexedContainer;

    /// Never takes out the current page, which would show another one: the others go round it.
    void move(int from, int to, const Child& child) final;

protected:
    virtual void moveHidden(int from, int to) = 0;
};

} // namespace weft::detail
