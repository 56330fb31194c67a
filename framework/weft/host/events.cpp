#include <weft/host/events.h>

#include <weft/host/attributes/event_filter.h>
#include <weft/host/attributes/interned.h>
#include <weft/host/attributes/restyle.h>
#include <weft/host/attributes/setter.h>
#include <weft/host/commit/host_element.h>

#include <QMetaEnum>

namespace weft {

DragStartEvent::DragStartEvent(QDrag& drag) : QEvent(QEvent::None), m_drag(&drag) {}

namespace detail {
namespace {

bool needsHover(QEvent::Type type)
{
    return type == QEvent::HoverEnter || type == QEvent::HoverMove || type == QEvent::HoverLeave;
}

// Named to come before "acceptDrops", which therefore has the last word.
void setAcceptDropEvents(QWidget& widget, bool accepts)
{
    widget.setAcceptDrops(accepts);
}

} // namespace

LastingEvent::LastingEvent(const QEvent* event, Ptr<Counted> handler) : m_handler(std::move(handler))
{
    const auto* drop = dynamic_cast<const QDropEvent*>(event);
    if (!drop) {
        m_copy.reset(event ? event->clone() : nullptr);
        return;
    }
    // The data of a drop is the drag's, and goes with it.
    const QMimeData& data = *drop->mimeData();
    m_mimeData = std::make_unique<QMimeData>();
    for (const QString& format : data.formats())
        m_mimeData->setData(format, data.data(format));
    if (data.hasImage())
        m_mimeData->setImageData(data.imageData());
    if (data.hasColor())
        m_mimeData->setColorData(data.colorData());
    auto copy = std::make_unique<QDropEvent>(drop->position(), drop->possibleActions(), m_mimeData.get(),
                                             drop->buttons(), drop->modifiers(), drop->type());
    copy->setDropAction(drop->dropAction());
    copy->setAccepted(drop->isAccepted());
    m_copy = std::move(copy);
}

void LastingEvent::answer(QEvent& event) const
{
    if (!m_copy)
        return;
    event.setAccepted(m_copy->isAccepted());
    if (m_mimeData)
        static_cast<QDropEvent&>(event).setDropAction(static_cast<QDropEvent&>(*m_copy).dropAction());
}

QByteArray EventAttribute::name() const
{
    if (m_name)
        return m_name;
    const char* key = QMetaEnum::fromType<QEvent::Type>().valueToKey(m_type);
    return key ? QByteArray(key) : "event " + QByteArray::number(m_type);
}

void EventAttribute::apply(HostElement& element, AttributeRecord& record) const
{
    EventFilter* shared = element.attributes().findState<EventFilter>();
    const auto filter = shared ? Ptr<EventFilter>::share(shared) : make<EventFilter>(element);
    filter->add(*this);
    record.state = filter;
    if (QWidget* surface = filter->surface(); surface && needsHover(m_type)) {
        record.baseline = surface->testAttribute(Qt::WA_Hover);
        surface->setAttribute(Qt::WA_Hover);
    }
}

void EventAttribute::reset(HostElement& /*element*/, AttributeRecord& record) const
{
    const auto* filter = static_cast<EventFilter*>(record.state.get());
    if (filter && filter->surface() && needsHover(m_type) && !record.baseline->toBool()) {
        filter->surface()->setAttribute(Qt::WA_Hover, false);
        restyle(*filter->surface()); // The style may want it too.
    }
}

void EventAttribute::detach(HostElement& /*element*/, AttributeRecord& record) const
{
    if (auto* filter = static_cast<EventFilter*>(record.state.get()))
        filter->remove(*this);
}

constinit const EventAttribute dragStartAttribute{QEvent::None, "DragStart"};
constinit const EventAttribute dragEndAttribute{QEvent::None, "DragEnd"};

const EventAttribute& eventAttribute(QEvent::Type type)
{
    return interned<EventAttribute>(type);
}

const WidgetAttribute& dropTargetAttribute()
{
    return setterProperty<&setAcceptDropEvents, &QWidget::acceptDrops>;
}

} // namespace detail
} // namespace weft
