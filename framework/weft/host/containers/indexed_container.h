#pragma once

#include <weft/host/container.h>

namespace weft::detail {

/// A container whose widget numbers its children. The application may have put others there, and the
/// user may have reordered them, so each index that a subclass gets is the widget's own, looked up.
class IndexedContainer : public Container {
public:
    using Container::Container;

    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;
    void updateChildren(std::span<const Child> children) override;
    /// -1 if it is not there.
    virtual int indexOf(QWidget* widget) const = 0;

protected:
    virtual int count() const = 0;
    /// Whether to leave the present children in the order that they are in.
    virtual bool keepsOrder(std::span<const Child> children) const;
};

/// An indexed container that shows one child at a time.
class PagedContainer : public IndexedContainer {
public:
    using IndexedContainer::IndexedContainer;

    /// Never takes out the current page, which would show another one: the others go round it.
    void move(int from, int to, const Child& child) final;

protected:
    virtual int currentIndex() const = 0;
    virtual void moveHidden(int from, int to) = 0;
};

} // namespace weft::detail
