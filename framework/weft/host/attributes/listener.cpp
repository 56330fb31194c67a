#include <weft/host/attributes/listener.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/host/editing/slider_drag.h>
#include <weft/host/traits/class_traits.h>

namespace weft::detail {
namespace {

void setHandled(QObject* object, const QMetaMethod& signal, bool isHandled)
{
    if (const auto hook = object ? traitsOf(*object).setHandled : nullptr)
        hook(*object, signal, isHandled);
}

} // namespace

Value HandlerAttribute::combine(const Value& earlier, Value later) const
{
    return Value::of(PackedHandler(
        [first = earlier.as<PackedHandler>(), second = later.as<PackedHandler>()](PackedArguments arguments) {
            first(arguments);
            second(arguments);
        }));
}

void HandlerAttribute::prepare(HostElement& /*element*/, AttributeRecord& record) const
{
    record.stage = Stage::Listener;
}

void Listener::fire(PackedArguments arguments) const
{
    const auto alive = Ptr<const Listener>::share(this);
    if (element && element->callsHandlers())
        PendingEdit::commitBefore(signal);
    const Value* value = element && element->callsHandlers() ? element->find(*attribute) : nullptr;
    if (!value)
        return;
    // The handler may replace itself, or unmount the element.
    const PackedHandler handler = value->as<PackedHandler>();
    element->reassertChangedBy(signal);
    if (!element->acceptsInput() && reportsInput(signal))
        return;
    const SliderDrag drag(element->object());
    callGuarded(element->scope(), Error::Origin::Handler, [&] { handler(arguments); });
}

void SignalAttribute::apply(HostElement& element, AttributeRecord& record) const
{
    detach(element, record);
    QObject* sender = senderOf(objectOf(element));
    if (!sender)
        return;
    const auto listener = make<Listener>();
    listener->element = &element;
    listener->attribute = this;
    listener->isOfObject = sender == element.object();
    listener->signal = signal();
    if (!listener->signal.isValid())
        throw Error(QStringLiteral("on<>() was given a member function that is not a signal"));
    listener->connection = connect(*sender, listener);
    if (!listener->connection) {
        throw Error(QStringLiteral("%1 has no signal \"%2\"").arg(element.describe(), QString::fromUtf8(name())));
    }
    record.state = listener;
    setHandled(element.object(), listener->signal, true);
}

void SignalAttribute::detach(HostElement& element, AttributeRecord& record) const
{
    if (auto* listener = static_cast<Listener*>(record.state.get()); listener && listener->element) {
        if (!element.isDead() || !element.isOwned())
            setHandled(element.object(), listener->signal, false);
        listener->element = nullptr;
        // An object that is about to be deleted ends its own connections for less.
        if (!element.isDead() || !element.isOwned() || !listener->isOfObject)
            QObject::disconnect(listener->connection);
        listener->connection = {};
    }
}

} // namespace weft::detail
