#pragma once

#include <weft/host/container.h>

#include <QHash>
#include <QLayout>
#include <QPointer>
#include <QWidget>

namespace weft::detail {

/// `layout`. Throws an `Error` if the application has deleted it.
QLayout& living(QLayout* layout);

/// What the containers that are a `QLayout` share.
class LayoutContainer : public Container {
public:
    explicit LayoutContainer(QLayout& layout) : Container(*layout.parentWidget()), m_layout(&layout) {}

    void remove(int index, const Child& child) override;
    void updateChildren(std::span<const Child> children) override;

protected:
    /// Null for a child that the application has taken out of the layout.
    using Items = QHash<const QWidget*, QLayoutItem*>;

    /// Throws an `Error` if the application has deleted it.
    QLayout& layout() const;
    /// Whether one of `children` may lie over another.
    virtual bool mayOverlap(std::span<const Child> /*children*/) const { return false; }
    /// Takes the items of the children with one of `changes` out of the layout, in one pass over it.
    Items takeOut(std::span<const Child> children, std::initializer_list<Child::Change> changes);
    /// Takes out and deletes the items of all `children` that are in the layout.
    void takeOutAll(std::span<const Child> children);

private:
    QPointer<QLayout> m_layout;
};

} // namespace weft::detail
