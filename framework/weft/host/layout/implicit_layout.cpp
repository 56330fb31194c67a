#include <weft/host/layout/implicit_layout.h>

#include <weft/host/traits/class_traits.h>

#include <QWidget>

namespace weft::detail {

ImplicitLayout* ImplicitLayout::of(const QObject* object)
{
    const auto* widget = qobject_cast<const QWidget*>(object);
    return widget ? dynamic_cast<ImplicitLayout*>(widget->layout()) : nullptr;
}

void ImplicitLayout::setMargins(QMargins margins)
{
    m_margins = margins;
    updateMargins();
}

void ImplicitLayout::setGivenSpacing(int spacing)
{
    m_hasSpacing = spacing >= 0;
    setSpacing(spacing);
}

void ImplicitLayout::updateMargins()
{
    // Margins keep children off a visible edge, and a bare widget has none.
    const QWidget& holder = *parentWidget();
    const auto drawsEdge = traitsOf(holder).hasEdge;
    const bool hasEdge = holder.isWindow() || (drawsEdge && drawsEdge(holder));
    // To a layout too, -1 stands for the style's margin.
    setContentsMargins(m_margins != Panel::automaticMargins || hasEdge ? m_margins : QMargins());
}

bool ImplicitLayout::isUnused() const
{
    return count() == 0 && !menuBar() && m_margins == Panel::automaticMargins && !m_hasSpacing;
}

} // namespace weft::detail
