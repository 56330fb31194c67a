#include <weft/host/layout/bulk_change.h>

#include <weft/host/layout/layout_settling.h>

#include <QCoreApplication>
#include <QEvent>
#include <QLayout>

namespace weft::detail {
namespace {

void showWaitingChildren(QWidget& parent)
{
    QList<QPointer<QWidget>> waiting;
    for (QWidget* child : parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!child->isWindow() && !child->isHidden() && !child->isVisible())
            waiting += child;
    }
    if (waiting.isEmpty())
        return;
    if (parent.layout())
        holdLayout(*parent.layout());
    const BulkShow bulk(parent);
    for (QWidget* child : std::as_const(waiting)) {
        if (!child || child->isHidden())
            continue;
        child->setAttribute(Qt::WA_WState_ExplicitShowHide, false); // Or Qt would take it for shown already.
        child->show();
    }
}

} // namespace

BulkShow::BulkShow(QWidget& parent)
    : m_parent(parent), m_wasTransparent(parent.testAttribute(Qt::WA_TransparentForMouseEvents))
{
    // Qt looks for the widget under the mouse after each show.
    parent.setAttribute(Qt::WA_TransparentForMouseEvents);
    // Posting to a widget that has an event waiting searches the whole queue.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::PolishRequest);
}

BulkShow::~BulkShow()
{
    m_parent.setAttribute(Qt::WA_TransparentForMouseEvents, m_wasTransparent);
}

SeemingHidden::SeemingHidden(std::initializer_list<QWidget*> widgets)
{
    for (QWidget* widget : widgets) {
        if (widget->isVisible()) {
            m_widgets.emplace_back(widget);
            widget->setAttribute(Qt::WA_WState_Visible, false);
        }
    }
}

SeemingHidden::~SeemingHidden()
{
    // One may have been hidden in earnest meanwhile.
    for (QWidget* widget : m_widgets) {
        if (widget && !widget->isHidden() && (widget->isWindow() || widget->parentWidget()->isVisible()))
            widget->setAttribute(Qt::WA_WState_Visible);
    }
    for (const QPointer<QWidget>& widget : m_widgets) {
        if (!widget || !widget->isVisible())
            continue;
        requestLayout(*widget);
        widget->update();
        showWaitingChildren(*widget);
    }
}

} // namespace weft::detail
