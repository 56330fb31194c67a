#include <weft/host/layout/flow_layout.h>

#include <QStyle>
#include <QWidget>

namespace weft::detail {

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

void FlowLayout::addItem(QLayoutItem* item)
{
    m_items.append(item);
    invalidate();
}

QLayoutItem* FlowLayout::takeAt(int index)
{
    if (index < 0 || index >= m_items.size())
        return nullptr;
    invalidate();
    return m_items.takeAt(index);
}

int FlowLayout::heightForWidth(int width) const
{
    // Qt asks about the room that there is, and not about the part of it that the widget can take.
    width = qBound(parentWidget()->minimumWidth(), width, parentWidget()->maximumWidth());
    const QMargins margins = contentsMargins();
    return arrange(width - margins.left() - margins.right()).size.grownBy(margins).height();
}

QSize FlowLayout::minimumSize() const
{
    QSize size(0, 0);
    for (const QLayoutItem* item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size.grownBy(contentsMargins());
}

QSize FlowLayout::sizeHint() const
{
    // One line, unless that would ask for a window wider than a page of text.
    return arrange(80 * parentWidget()->fontMetrics().averageCharWidth()).size.grownBy(contentsMargins());
}

void FlowLayout::setGeometry(const QRect& rect)
{
    QLayout::setGeometry(rect);
    const QRect area = rect.marginsRemoved(contentsMargins());
    const Arranged arranged = arrange(area.width());
    for (const auto& [item, place] : arranged.places)
        item->setGeometry(
            QStyle::visualRect(parentWidget()->layoutDirection(), area, place.translated(area.topLeft())));
}

FlowLayout::Arranged FlowLayout::arrange(int width) const
{
    const int across = gap(Qt::Horizontal);
    const int down = gap(Qt::Vertical);
    Arranged arranged;
    QPoint next(0, 0);
    qsizetype lineStart = 0;
    const auto endLine = [&] {
        for (; lineStart < arranged.places.size(); ++lineStart) {
            QRect& place = arranged.places[lineStart].second;
            place.translate(0, (arranged.size.height() - place.bottom() - 1) / 2);
        }
        next = {0, arranged.size.height() + down};
    };
    for (QLayoutItem* item : m_items) {
        if (item->isEmpty())
            continue;
        QSize size = item->sizeHint();
        size.setWidth(std::max(std::min(size.width(), width), item->minimumSize().width()));
        if (item->hasHeightForWidth())
            size.setHeight(item->heightForWidth(size.width()));
        if (next.x() > 0 && next.x() + size.width() > width)
            endLine();
        arranged.places.append({item, QRect(next, size)});
        arranged.size = arranged.size.expandedTo({next.x() + size.width(), next.y() + size.height()});
        next.rx() += size.width() + across;
    }
    endLine();
    return arranged;
}

int FlowLayout::gap(Qt::Orientation orientation) const
{
    if (spacing() >= 0)
        return spacing();
    const QSizePolicy::ControlType button = QSizePolicy::PushButton;
    return std::max(parentWidget()->style()->layoutSpacing(button, button, orientation, nullptr, parentWidget()),
                    0);
}

} // namespace weft::detail
