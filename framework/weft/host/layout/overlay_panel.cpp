#include <weft/host/layout/overlay_panel.h>

#include <QBoxLayout>
#include <QEvent>
#include <QPointer>
#include <QStyle>

namespace weft::detail {
namespace {

class OverlayAttachment final : public Attachment {
public:
    OverlayAttachment(OverlayPanel& overlay, QWidget& nearestWidget)
        : m_overlay(overlay), m_nearest(&nearestWidget)
    {
    }

    void setVisible(bool visible) override
    {
        // Only now, at the end of the commit, is it certain which window that is.
        QWidget* window = m_nearest ? m_nearest->window() : nullptr;
        if (visible && window) {
            if (m_overlay.parentWidget() != window)
                m_overlay.setParent(window);
            window->installEventFilter(&m_overlay);
        }
        m_overlay.setVisible(visible && window);
    }
    void detach() override {}

private:
    OverlayPanel& m_overlay;
    QPointer<QWidget> m_nearest;
};

} // namespace

OverlayPanel::OverlayPanel(QWidget* parent) : Panel(new QVBoxLayout, parent)
{
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
}

void OverlayPanel::setAlignment(Qt::Alignment alignment)
{
    m_alignment = alignment;
    place();
}

std::unique_ptr<Attachment> OverlayPanel::attachTo(QWidget* nearestWidget)
{
    return nearestWidget ? std::make_unique<OverlayAttachment>(*this, *nearestWidget) : nullptr;
}

bool OverlayPanel::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show)
        place();
    return Panel::event(event);
}

bool OverlayPanel::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (watched == parent()
        && (type == QEvent::Resize || type == QEvent::LayoutRequest || type == QEvent::LayoutDirectionChange))
        place();
    return false;
}

void OverlayPanel::place()
{
    const QWidget* window = parentWidget();
    if (!window || isHidden())
        return;

    // Along an axis with no alignment it fills the window. Along the other, it keeps clear of the edges.
    const bool isNarrow = m_alignment.testAnyFlags(Qt::AlignLeft | Qt::AlignRight | Qt::AlignHCenter);
    const bool isShort = m_alignment.testAnyFlags(Qt::AlignVertical_Mask);
    const int gap = 2 * style()->pixelMetric(QStyle::PM_LayoutRightMargin);
    const QRect room = window->rect() - QMargins(isNarrow * gap, isShort * gap, isNarrow * gap, isShort * gap);
    const int width = isNarrow ? std::min(sizeHint().width(), room.width()) : room.width();
    const int wanted = hasHeightForWidth() ? heightForWidth(width) : sizeHint().height();
    const int height = isShort ? std::min(wanted, room.height()) : room.height();
    setGeometry(
        QStyle::alignedRect(layoutDirection(), m_alignment, QSize(width, height).expandedTo({0, 0}), room));

    const QObjectList siblings = window->children();
    for (QObject* above : siblings.sliced(siblings.indexOf(this))) {
        auto* widget = qobject_cast<QWidget*>(above);
        if (widget && !widget->isWindow() && !dynamic_cast<OverlayPanel*>(widget))
            widget->stackUnder(this);
    }
}

} // namespace weft::detail
