#include <weft/host/attributes/event_filter.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/reactive/core/job.h>

#include <QApplication>

#include <algorithm>

namespace weft::detail {
namespace {

enum class Kind { Pointer, Key, ContextMenu, Drag, Close, Notification };

Kind kindOf(const QEvent& event)
{
    switch (event.type()) {
    case QEvent::Enter:
    case QEvent::Leave: return Kind::Notification;
    case QEvent::ToolTip: return Kind::Pointer;
    case QEvent::ContextMenu: return Kind::ContextMenu;
    case QEvent::DragEnter:
    case QEvent::DragMove:
    case QEvent::DragLeave:
    case QEvent::Drop: return Kind::Drag;
    case QEvent::Close: return Kind::Close;
    default: break;
    }
    if (event.isPointerEvent())
        return Kind::Pointer;
    return event.isInputEvent() ? Kind::Key : Kind::Notification;
}

/// Whether a handler of `event` may do what a button or a shortcut does.
bool isCommand(const QEvent& event)
{
    if (event.type() != QEvent::KeyPress)
        return event.type() == QEvent::MouseButtonPress || event.type() == QEvent::MouseButtonRelease;
    const int key = static_cast<const QKeyEvent&>(event).key();
    return key != Qt::Key_Escape && key != Qt::Key_AltGr && (key < Qt::Key_Shift || key > Qt::Key_ScrollLock);
}

bool arrivesAtSurface(const QEvent& event, Kind kind)
{
    if (kind == Kind::ContextMenu)
        return static_cast<const QContextMenuEvent&>(event).reason() != QContextMenuEvent::Keyboard;
    return kind == Kind::Pointer || kind == Kind::Drag;
}

} // namespace

EventFilter::EventFilter(HostElement& element) : m_element(&element), m_surface(element.widget())
{
    objectOf(element).installEventFilter(&m_filter);
    followViewport();
    element.host().inputGuard().goFirst(element);
}

void EventFilter::add(const EventAttribute& attribute)
{
    m_attributes.push_back(&attribute);
}

void EventFilter::remove(const EventAttribute& attribute)
{
    std::erase(m_attributes, &attribute);
    if (m_attributes.empty())
        m_element = nullptr;
}

void EventFilter::followViewport()
{
    const auto viewportOf = traitsOf(objectOf(*m_element)).viewport;
    if (viewportOf && viewportOf(*m_element->object()) != m_surface) {
        m_surface = viewportOf(*m_element->object());
        m_surface->installEventFilter(&m_filter);
    }
}

bool EventFilter::Filter::eventFilter(QObject* watched, QEvent* event)
{
    // A handler may unmount the element, or delete its widget.
    const auto alive = Ptr<EventFilter>::share(&m_owner);
    const QPointer<QObject> target(watched);
    return alive->dispatch(*watched, *event) || !target;
}

bool EventFilter::dispatch(QObject& watched, QEvent& event)
{
    if (!m_element || !m_element->object())
        return false;
    if (event.type() == QEvent::ChildPolished)
        followViewport();

    const Kind kind = kindOf(event);
    if (&watched != (arrivesAtSurface(event, kind) ? m_surface.data() : m_element->object()))
        return false;
    if (kind == Kind::Notification) {
        notify(event);
        return false;
    }
    if (!m_element->callsHandlers())
        return false;
    if (kind == Kind::Close)
        return offerClose(event);
    // Qt lets a filter see the input of a disabled widget.
    if (m_surface && !m_surface->isEnabled() && event.type() != QEvent::ToolTip)
        return false;

    switch (event.type()) {
    case QEvent::DragLeave:
        m_claimedDrag.reset();
        notify(event);
        return false;
    case QEvent::DragEnter:
    case QEvent::DragMove:
    case QEvent::Drop: return offerDrag(static_cast<QDropEvent&>(event));
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove: return watchForDrag(static_cast<QMouseEvent&>(event)) || offerInput(event, false);
    case QEvent::KeyPress: return offerInput(event, false) || refusesEscape(static_cast<QKeyEvent&>(event));
    default: return offerInput(event, kind == Kind::ContextMenu);
    }
}

bool EventFilter::offerInput(QEvent& event, bool startsAccepted)
{
    const EventAttribute* attribute = attributeFor(event.type());
    if (!attribute)
        return false;
    if (isCommand(event) && m_surface && !m_surface->hasFocus())
        commitPendingEdits();
    const bool wasAccepted = event.isAccepted();
    event.setAccepted(startsAccepted);
    if (call(attribute, event) && event.isAccepted())
        return true;
    event.setAccepted(wasAccepted);
    return false;
}

bool EventFilter::offerDrag(QDropEvent& event)
{
    const bool takesDrops = attributeFor(QEvent::Drop) != nullptr;
    if (event.type() == QEvent::DragEnter) {
        const bool isTaken = attributeFor(QEvent::DragEnter) ? offerInput(event, takesDrops) : takesDrops;
        m_claimedDrag = isTaken ? std::optional(event.dropAction()) : std::nullopt;
        if (isTaken)
            event.accept();
        m_keepsDropAction = event.dropAction() != event.proposedAction();
        return isTaken;
    }
    // A drag that the handlers refused is the widget's own affair, and so is one that they cannot finish.
    if (!m_claimedDrag || !takesDrops)
        return event.type() == QEvent::DragMove && !takesDrops && offerInput(event, false);

    event.setDropAction(m_keepsDropAction ? *m_claimedDrag : event.proposedAction());
    event.accept();
    const bool isDrop = event.type() == QEvent::Drop;
    if (isDrop)
        m_claimedDrag.reset();
    // The source of a move must not let go of data that a failed handler has not taken.
    if (const EventAttribute* attribute = attributeFor(event.type()); attribute && !call(attribute, event)) {
        event.ignore();
        return true;
    }
    return !isDrop || event.isAccepted();
}

bool EventFilter::offerClose(QEvent& event)
{
    const EventAttribute* attribute = attributeFor(QEvent::Close);
    if (!attribute)
        return false;
    const auto stillAsks = [self = Ptr<EventFilter>::share(this)] {
        return self->attributeFor(QEvent::Close) != nullptr;
    };
    return m_closeQuestion.refuses(
        m_element->widget(), event, *m_element->scope(), [&] { return call(attribute, event); }, stillAsks);
}

bool EventFilter::refusesEscape(QKeyEvent& key)
{
    const QObject* object = m_element ? m_element->object() : nullptr;
    if (!object || !key.matches(QKeySequence::Cancel) || !traitsOf(*object).is(ClassTraits::ClosesOnEscape))
        return false;
    QCloseEvent close;
    const bool isRefused = offerClose(close);
    if (isRefused)
        key.accept();
    return isRefused;
}

void EventFilter::notify(QEvent& event)
{
    const EventAttribute* attribute = attributeFor(event.type());
    if (!attribute || m_element->isDead())
        return;
    if (m_element->callsHandlers()) {
        const bool wasAccepted = event.isAccepted();
        call(attribute, event);
        event.setAccepted(wasAccepted);
        return;
    }
    queueCall(Queue::Post, *m_element->scope(), Error::Origin::Handler,
              [self = Ptr<EventFilter>::share(this), attribute, copy = std::shared_ptr<QEvent>(event.clone())] {
                  self->call(attribute, *copy);
              });
}

bool EventFilter::watchForDrag(const QMouseEvent& event)
{
    const QPoint position = event.position().toPoint();
    if (event.buttons() != Qt::LeftButton || !handlerOf(&dragStartAttribute))
        m_pressedAt.reset();
    else if (event.type() != QEvent::MouseMove)
        m_pressedAt = position;
    else if (m_pressedAt && (position - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        return startDrag(std::exchange(m_pressedAt, {}).value_or(position));
    return false;
}

bool EventFilter::startDrag(QPoint hotSpot)
{
    // Qt deletes a drag that has run, and not always at once.
    const QPointer drag = new QDrag(m_element->object());
    const auto cleanUp = qScopeGuard([&drag] {
        if (drag)
            drag->deleteLater();
    });
    drag->setMimeData(new QMimeData);
    DragStartEvent start(*drag);
    const bool starts = call(&dragStartAttribute, start) && start.isAccepted();
    if (!starts || !drag || !m_element || !m_surface || drag->mimeData()->formats().isEmpty())
        return false;

    // The release goes to the drag, so a button would stay down.
    if (const auto cancelPress = traitsOf(*m_surface).cancelPress)
        cancelPress(*m_surface);
    // A picture of a whole view would say nothing of what is dragged.
    if (drag->pixmap().isNull() && m_surface == m_element->object()) {
        drag->setPixmap(m_surface->grab());
        drag->setHotSpot(hotSpot);
    }
    // What began is told of its end, though the source has been unmounted meanwhile, as one that is moved often
    // is.
    const Value* onEnd = handlerOf(&dragEndAttribute);
    const Value onEndAtStart = onEnd ? *onEnd : Value();
    callGuarded(m_element->scope(), Error::Origin::Handler, [&] {
        const Qt::DropAction action = drag->exec(start.supportedActions());
        const bool isMounted = m_element && !m_element->isDead();
        const Value* value = isMounted ? handlerOf(&dragEndAttribute) : &onEndAtStart;
        if (value && !value->isEmpty()) {
            const void* argument = &action;
            const PackedHandler handler = value->as<PackedHandler>();
            handler(&argument);
        }
    });
    return true;
}

const EventAttribute* EventFilter::attributeFor(QEvent::Type type) const
{
    const auto attribute = std::ranges::find_if(
        m_attributes, [&](const EventAttribute* each) { return each->type() == type && handlerOf(each); });
    return type == QEvent::None || attribute == m_attributes.end() ? nullptr : *attribute;
}

const Value* EventFilter::handlerOf(const EventAttribute* attribute) const
{
    return m_element && !m_element->isDead() ? m_element->find(*attribute) : nullptr;
}

bool EventFilter::call(const EventAttribute* attribute, QEvent& event) const
{
    const Value* value = handlerOf(attribute);
    if (!value)
        return false;
    // The handler may replace itself.
    const PackedHandler handler = value->as<PackedHandler>();
    QEvent* const address = &event;
    const void* argument = static_cast<const void*>(&address);
    return callGuarded(m_element->scope(), Error::Origin::Handler, [&] { handler(&argument); });
}

} // namespace weft::detail
