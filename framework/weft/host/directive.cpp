#include <weft/host/directive.h>

#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/node.h>

#include <algorithm>

namespace weft::detail {
namespace {

using Entries = QList<DirectiveEntry>;

/// One directive for as long as it is on one element. A commit only queues it.
class MountedDirective final : public Effect {
public:
    /// `scope` is this one's own, and takes what the hooks make.
    MountedDirective(Scope& scope, QObject& object) : Effect(&scope, Queue::Followup), m_object(&object) {}

    bool matches(const DirectiveEntry& other) const
    {
        return m_entry.mounted.identity == other.mounted.identity
            && m_entry.updated.identity == other.updated.identity
            && m_entry.unmounted.identity == other.unmounted.identity && !m_entry.value.isEmpty();
    }

    /// Queues a hook for straight after the commit, which is ahead of the hooks of components.
    void receive(const DirectiveEntry& entry)
    {
        m_entry = entry;
        m_wasDescribed = true;
        setQueue(Queue::Followup);
        invalidate();
        schedule();
    }

    void end()
    {
        stop();
        queueCall(Queue::Followup, *owner(), Error::Origin::Hook, [self = Pin(this)] {
            if (!self->m_value.isEmpty())
                self->call(self->m_entry.unmounted, self->m_value, self->m_value);
            self->owner()->stop();
        });
    }

private:
    void react() override
    {
        setQueue(Queue::Post);
        const DirectiveEntry entry = m_entry;
        const bool wasDescribed = std::exchange(m_wasDescribed, false);
        Value now = entry.value;
        const bool hasValue = observe(Error::Origin::Render, [&] {
            if (entry.value.holdsOwn<LiveSource>())
                now = entry.value.as<LiveSource>().read();
        });
        if (!hasValue || isStopped())
            return;
        const Value before = std::exchange(m_value, now);
        if (before.isEmpty())
            call(entry.mounted, now, now);
        else if (wasDescribed || !isSame(before, now, owner()))
            call(entry.updated, now, before);
    }

    void call(const DirectiveHook& hook, const Value& now, const Value& before) const
    {
        if (hook.call && m_object)
            callGuarded(owner(), Error::Origin::Hook, [&] { hook.call(*m_object, now, before); });
    }

    QString description() const override { return QStringLiteral("A directive"); }

    QPointer<QObject> m_object;
    DirectiveEntry m_entry;
    Value m_value; // Empty until it has mounted.
    bool m_wasDescribed = false;
};

class DirectivesAttribute final : public WidgetAttribute {
    struct Mounted final : Counted {
        std::vector<Pin<MountedDirective>> directives;
    };

    QByteArray name() const override { return QByteArrayLiteral("directive"); }

    Value combine(const Value& earlier, Value later) const override
    {
        return Value::of(earlier.as<Entries>() + later.as<Entries>());
    }

    void prepare(HostElement& /*element*/, AttributeRecord& record) const override
    {
        record.stage = Stage::State; // After the children, so that their hooks come first.
        record.state = make<Mounted>();
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        auto& directives = static_cast<Mounted&>(*record.state).directives;
        const auto& entries = record.value.as<Entries>();
        std::vector<Pin<MountedDirective>> next;
        for (const DirectiveEntry& entry : entries) {
            const auto kept = std::ranges::find_if(
                directives, [&](const Pin<MountedDirective>& old) { return old && old->matches(entry); });
            next.push_back(kept != directives.end() ? std::move(*kept) : create(element));
        }
        detach(element, record);
        directives = std::move(next);
        for (qsizetype index = 0; const Pin<MountedDirective>& directive : directives)
            directive->receive(entries[index++]);
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        for (const auto& directive : std::exchange(static_cast<Mounted&>(*record.state).directives, {})) {
            if (directive)
                directive->end();
        }
    }

    static Pin<MountedDirective> create(const HostElement& element)
    {
        const auto scope = makePinned<Scope>(element.scope());
        scope->joinOwner();
        return makePinned<MountedDirective>(*scope, objectOf(element));
    }
};

} // namespace

const WidgetAttribute& directivesAttribute()
{
    static constexpr DirectivesAttribute attribute;
    return attribute;
}

Value directiveList(DirectiveEntry entry)
{
    return Value::of(Entries{std::move(entry)});
}

void throwWrongDirectiveTarget(const QObject& object, const QMetaObject& expected)
{
    throw Error(
        QStringLiteral("A directive for a %1 was used on a %2")
            .arg(QString::fromUtf8(expected.className()), QString::fromUtf8(object.metaObject()->className())));
}

} // namespace weft::detail
