#include <weft/vdom/live_prop.h>

#include <weft/reactive/core/runtime.h>
#include <weft/vdom/tree.h>

namespace weft::detail {

LiveProp::LiveProp(const Site& site, HostNode& element, const AttributeType& type, Value shown)
    : Effect(site.scope, Queue::Update, updateOrder(*site.scope, Turn::LiveProps))
    , m_tree(*site.tree)
    , m_element(element)
    , m_type(type)
    , m_shown(std::move(shown))
{
}

void LiveProp::follow(const LiveSource& source)
{
    m_read = source.read;
    invalidate();
    schedule();
}

void LiveProp::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    if (!isPaused && std::exchange(m_isOverdue, false)) {
        invalidate();
        schedule();
    }
}

void LiveProp::react()
{
    m_isOverdue = m_isPaused;
    if (m_isPaused)
        return;
    const TracedUpdate traced(runtime().tracer);
    if (Tracer* tracer = runtime().tracer) [[unlikely]]
        tracer->updateBegan(*owner(), *this, &m_element, m_type.name());
    Value value;
    if (!observe(Error::Origin::Render, [&, read = m_read] { value = read(); }))
        return;
    if (isSame(m_shown, value, owner()) || isStopped())
        return;
    m_shown = std::move(value);
    m_tree.ops().set(m_element, m_type, m_shown);
}

void LiveProp::dispose()
{
    m_read = {};
    m_shown = {};
}

QString LiveProp::description() const
{
    return QStringLiteral("The live prop \"%1\"").arg(QString::fromUtf8(m_type.name()));
}

} // namespace weft::detail
