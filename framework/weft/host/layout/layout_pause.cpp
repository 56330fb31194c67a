#include <weft/host/layout/layout_pause.h>

#include <weft/host/layout/bulk_change.h>

#include <QChildEvent>
#include <QCoreApplication>
#include <QWidget>

#include <memory>
#include <unordered_map>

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

void deleteTogether(const std::vector<QPointer<QObject>>& objects)
{
    std::unordered_map<QLayout*, QSet<const QObject*>> crowded;
    for (const QObject* object : objects) {
        const auto* parent =
            object && std::ssize(objects) >= manyChildren ? qobject_cast<QWidget*>(object->parent()) : nullptr;
        if (QLayout* layout = parent ? parent->layout() : nullptr;
            layout && layout->isEnabled() && layout->count() >= manyChildren)
            crowded[layout].insert(object);
    }
    std::vector<std::unique_ptr<LayoutPause>> pauses;
    for (auto& [layout, children] : crowded)
        pauses.emplace_back(std::make_unique<LayoutPause>(*layout))->expectGone(std::move(children));

    for (const QPointer<QObject>& object : objects)
        delete object;

    // A destructor may have run an event loop, in which the layout has missed a request.
    for (std::unique_ptr<LayoutPause>& pause : pauses) {
        QLayout* layout = pause->layout();
        pause.reset();
        if (layout)
            QCoreApplication::postEvent(layout->parentWidget(), new QEvent(QEvent::LayoutRequest));
    }
}

} // namespace weft::detail
