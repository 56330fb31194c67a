#pragma once

#include <weft/host/container.h>

#include <QLayout>
#include <QPointer>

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
    /// Throws an `Error` if the application has deleted it.
    QLayout& layout() const;
    /// Takes out those of `children` that are in the layout, in one pass over it.
    void takeOutAll(std::span<const Child> children);

private:
    QPointer<QLayout> m_layout;
};

} // namespace weft::detail
