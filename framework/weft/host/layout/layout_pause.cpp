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

bool LayoutPause::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::ChildRemoved && m_layout) {
        const QObject* child = static_cast<QChildEvent*>(event)->child();
        if (m_layout->menuBar() == child)
            m_layout->setMenuBar(nullptr);
        dropItemOf(child, *m_layout);
    }
    return false;
}

} // namespace weft::detail
