#include <weft/devtools/inspection/session.h>

#include <weft/component/component_node.h>
#include <weft/devtools/trace/component_tree.h>
#include <weft/reactive/flush.h>
#include <weft/reactive/watch.h>

namespace weft::detail {
namespace {

std::vector<ComponentRow> rowsBelow(RecordId parent, ChildComponents& children)
{
    std::vector<ComponentRow> rows;
    for (const ComponentRecord* component : children[parent]) {
        const ComponentNode& node = *component->instance->node();
        const Key& key = node.vnode().key();
        rows.push_back({.id = component->id,
                        .name = key.isNull() ? component->name : component->name + u' ' + key.toString(),
                        .renders = component->renders,
                        .isParked = pausesRenders(node.presence()),
                        .children = rowsBelow(component->id, children)});
    }
    return rows;
}

void callOnce(QTimer& timer, int milliseconds, const Function<void()>& callback)
{
    timer.setSingleShot(true);
    timer.setInterval(milliseconds);
    timer.callOnTimeout(callback);
}

} // namespace

Session::Session()
{
    // Flushes on both sides keep the inspector's own work out of the application's times.
    callOnce(m_refreshing, 150, [this] {
        flush();
        refresh();
        flush();
    });
    callOnce(m_flashing, 0, [this] { flashUpdates(); });
    callOnce(m_endOfHighlight, 1200, [this] { m_marks.highlight({}); });
    Recorder::instance().setListener(this);
    refresh();
    if (!components.peek().empty())
        selectedComponent.set(components.peek().front().id);
    refresh();

    watch(isPicking, [this](bool picking) { setPicking(picking); });
    watch(selectedComponent, [this](std::optional<RecordId> id) {
        refresh();
        highlight(id.value_or(0));
        m_endOfHighlight.start();
    });
}

Session::~Session()
{
    Recorder::instance().setListener(nullptr);
}

void Session::changed()
{
    if (!m_refreshing.isActive() && QCoreApplication::instance())
        m_refreshing.start();
}

void Session::flushed(FlushRecord flush)
{
    changed();
    if (flashesUpdates.peek()) {
        m_toFlash.insert(m_toFlash.end(), flush.updates.begin(), flush.updates.end());
        m_flashing.start();
    }
    if (isPaused.peek())
        return;
    m_newFlushes.push_front(std::move(flush));
    if (std::ssize(m_newFlushes) > mostFlushes)
        m_newFlushes.pop_back();
}

void Session::refresh()
{
    const Recorder& recorder = Recorder::instance();
    ChildComponents children = childComponents();
    std::vector<ComponentRow> rows = rowsBelow(0, children);
    if (!recorder.component(0)->states.empty())
        rows.push_back({.id = 0, .name = QStringLiteral("Outside components"), .children = {}});
    components.set(std::move(rows));

    const ComponentRecord* selected = recorder.component(selectedComponent.peek().value_or(-1));
    values.set(selected ? valueRows(selected->id) : std::vector<ValueRow>());
    updates.set(selected ? std::vector(selected->updates.rbegin(), selected->updates.rend())
                         : std::vector<SharedUpdate>());

    flushes.insertRange(0, {std::move_iterator(m_newFlushes.begin()), std::move_iterator(m_newFlushes.end())});
    m_newFlushes.clear();
    if (const qsizetype count = std::ssize(flushes.peek()); count > mostFlushes)
        flushes.remove(mostFlushes, count - mostFlushes);
}

void Session::flashUpdates()
{
    QList<QWidget*> widgets;
    for (const SharedUpdate& update : std::exchange(m_toFlash, {})) {
        if (update->widget)
            widgets += update->widget;
        else if (const auto* component = Recorder::instance().component(update->component);
                 component && update->isRender)
            widgets += topWidgets(*component);
    }
    m_marks.flash(widgets);
}

void Session::highlight(RecordId component)
{
    m_endOfHighlight.stop();
    const ComponentRecord* record = Recorder::instance().component(component);
    m_marks.highlight(record ? topWidgets(*record) : QList<QWidget*>(), record ? record->name : QString());
}

void Session::setPicking(bool picking)
{
    m_picker.reset();
    if (!picking) {
        m_endOfHighlight.start();
        return;
    }
    const auto picked = [this](QWidget* widget) {
        isPicking.set(false);
        if (const RecordId component = componentShowing(widget)) {
            selectedComponent.set(component);
            picks.set(picks.peek() + 1);
        }
    };
    m_picker = std::make_unique<Picker>([this](QWidget* widget) { highlight(componentShowing(widget)); }, picked);
}

} // namespace weft::detail
