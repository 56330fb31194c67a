// Which state a `BoundEditor` edits.

#include <weft/host/editing/bound_editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/runtime.h>

#include <QScopedValueRollback>

namespace weft::detail {
namespace {

/// Unlike a `Computed`, such state is not made anew by each render.
bool isPlainState(const Source* state)
{
    return state && !dynamic_cast<const Derived*>(state);
}

} // namespace

const Bound* BoundEditor::described() const
{
    const Value* value = m_element && !m_element->isDead() ? m_element->find(m_attribute) : nullptr;
    return value ? &value->as<Bound>() : nullptr;
}

bool BoundEditor::isRebound() const
{
    return !described() || described()->write != m_owner.write;
}

/// Whether `next` is other state, and not the owner in a new `Computed`. In doubt a drag goes on.
bool BoundEditor::isOtherOwner(const Bound& next) const
{
    if (!isRebound() || (next.source && next.source == m_owner.source))
        return false;
    if (isPlainState(m_owner.source) && isPlainState(next.source))
        return true;
    const bool mayHaveChanged =
        m_widget && traitsOf(*m_widget).isDragged && (!isPending() || m_watch.hasSeenWrite());
    return !mayHaveChanged && !isSameState(next.state, m_owner.state);
}

/// An owner that the element has left is still good while nothing that it reads has changed. If something has, as
/// when rows move, new state of the same value is taken for its successor. Otherwise there is no telling where a
/// write would land.
bool BoundEditor::keepsOwner()
{
    if (!m_watch.hasSeenWrite() || !isRebound())
        return true;
    if (!described() || !isSameState(described()->state, m_owner.state))
        return false;
    m_owner = *described();
    return true;
}

void BoundEditor::watchOwnerLater()
{
    queueCall(Queue::Post, Runtime::current().rootScope(), Error::Origin::Handler, [self = keptAlive()] {
        if (self->isPending() && self->keepsOwner() && !self->isRebound())
            self->m_watch.read();
    });
}

std::optional<QVariant> BoundEditor::OwnerWatch::read()
{
    Runtime& runtime = Runtime::current();
    const QScopedValueRollback<Observer*> observing(runtime.context.observer, this);
    const auto endsRun = qScopeGuard([this] { endRun(); });
    m_isStale = false;
    beginRun(runtime);
    try {
        return m_editor.m_owner.read();
    } catch (...) {
        return std::nullopt; // The element's live prop reports it.
    }
}

void BoundEditor::OwnerWatch::stop() noexcept
{
    unlinkAll();
    m_isStale = false;
}

void BoundEditor::OwnerWatch::markStale()
{
    m_isStale = true;
    m_editor.watchOwnerLater();
}

QList<QWidget*> BoundEditor::outOfStep()
{
    QList<QWidget*> widgets;
    for (const BoundEditor* each : allThat([](const BoundEditor& editor) { return editor.described(); })) {
        if (!each->m_widget || each->isPending() || each->m_isPostponed || !each->m_refusal.isEmpty()
            || !each->m_owner.write)
            continue;
        const std::optional<QVariant> meant = each->meant();
        const bool isAsShown =
            meant && each->m_meant ? isSameState(*meant, *each->m_meant) : meant == each->m_meant;
        if (each->m_element->presence() == Presence::Shown
            && !(isAsShown && isSameState(each->m_owner.state, each->described()->read())))
            widgets += each->m_widget;
    }
    return widgets;
}

} // namespace weft::detail
