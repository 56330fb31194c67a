#include <weft/host/containers/layout_container.h>

#include <QScopeGuard>
#include <QWidget>

namespace weft::detail {
namespace {

/// Keeps the parent's list of children, which is the order that a screen reader tells, as rendered.
void restack(std::span<const Child> children)
{
    // New children at the end are there already.
    std::size_t end = children.size();
    const QObjectList& stack = children.front().widget()->parentWidget()->children();
    for (qsizetype top = stack.size(); end > 0 && top > 0 && stack[top - 1] == children[end - 1].widget(); --top)
        --end;
    for (std::size_t index = end; index-- > 0;) {
        if (children[index].change() == Child::Change::None)
            continue;
        if (index + 1 == children.size())
            children[index].widget()->raise();
        else
            children[index].widget()->stackUnder(children[index + 1].widget());
    }
}

} // namespace

QLayout& LayoutContainer::layout() const
{
    if (!m_layout)
        throw Error(QStringLiteral("The layout that holds a widget's children was deleted"));
    return *m_layout;
}

void LayoutContainer::remove(int /*index*/, const Child& child)
{
    layout().removeWidget(child.widget());
}

void LayoutContainer::updateChildren(std::span<const Child> children)
{
    restack(children);
    // Showing a child of a visible widget lays that out at once, which would be once for each.
    const bool wasEnabled = layout().isEnabled();
    layout().setEnabled(false);
    const auto resume = qScopeGuard([&] {
        if (m_layout)
            m_layout->setEnabled(wasEnabled);
    });
    Container::updateChildren(children);
}

} // namespace weft::detail
