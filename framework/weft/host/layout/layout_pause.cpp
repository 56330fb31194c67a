#include <weft/host/layout/layout_pause.h>

#include <QChildEvent>
#include <QWidget>

namespace weft::detail {
namespace {

/// `child` may be half destroyed, so only its address is used.
void dropItemOf(const QObject* child, QLayout& layout)
{
    for (int position = layout.count(); position-- > 0;) {
        QLayoutItem* item = layout.itemAt(position);
        if (item->widget() == child)
            delete layout.takeAt(position);
        else if (QLayout* inner = item->layout())
            dropItemOf(child, *inner);
    }
}

void forgetItemsOf(const QLayout& layout, QSet<const QObject*>& objects)
{
    for (int position = layout.count(); position-- > 0;) {
        QLayoutItem* item = layout.itemAt(position);
        objects.remove(item->widget());
        if (const QLayout* inner = item->layout())
            forgetItemsOf(*inner, objects);
    }
}

} // namespace

LayoutPause::LayoutPause(QLayout& layout) : m_layout(&layout)
{
    layout.setEnabled(false);
    layout.parentWidget()->installEventFilter(this);
}

LayoutPause::~LayoutPause()
{
    if (m_layout)
        m_layout->setEnabled(true);
}

void LayoutPause::expectGone(QSet<const QObject*> children)
{
    m_outside = std::move(children);
    forgetItemsOf(*m_layout, m_outside);
}

bool LayoutPause::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::ChildRemoved && m_layout) {
        const QObject* child = static_cast<QChildEvent*>(event)->child();
        if (m_layout->menuBar() == child)
            m_layout->setMenuBar(nullptr);
        if (!m_outside.remove(child))
            dropItemOf(child, *m_layout);
    }
    return false;
}

} // namespace weft::detail
