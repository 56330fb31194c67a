#include <weft/reactive/parts/part_handle.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/parts/keyed_part.h>

namespace weft::detail {

class PartHandle::Way final : public Counted {
public:
    explicit Way(Function<PartHandle()> find) : m_find(std::move(find)) {}

    /// Owning thread only.
    Part* follow()
    {
        if (!m_found)
            m_found = m_find().m_source;
        return static_cast<Part*>(m_found.get());
    }

private:
    Function<PartHandle()> m_find;
    Ptr<Source> m_found;
};

PartHandle PartHandle::later(Function<PartHandle()> find) const
{
    PartHandle handle(m_source);
    handle.m_way = make<Way>(std::move(find));
    return handle;
}

PartHandle PartHandle::whole(Ptr<Source> state, Ptr<const WholeStep> step)
{
    if (const PartHandle start(state); !start.isOnOwningThread())
        return start.later([state, step] { return whole(state, step); });
    return PartHandle(wholePart(*state, std::move(step)));
}

PartHandle PartHandle::member(Ptr<const MemberStep> step) const
{
    if (Part* parent = part())
        return PartHandle(memberPart(*parent, std::move(step)));
    return later([self = *this, step] { return self.member(step); });
}

PartHandle PartHandle::keyed(Ptr<const KeyStep> step) const
{
    if (Part* parent = part())
        return PartHandle(keyedPart(*parent, std::move(step)));
    return later([self = *this, step] { return self.keyed(step); });
}

PartHandle PartHandle::item(ItemId id) const
{
    if (Part* parent = part())
        return PartHandle(static_cast<KeyedPart*>(parent)->item(id));
    return later([self = *this, id] { return self.item(id); });
}

Part* PartHandle::part() const
{
    if (!isOnOwningThread())
        return nullptr;
    return m_way ? static_cast<Way&>(*m_way).follow() : static_cast<Part*>(m_source.get());
}

const void* PartHandle::read(Derived::Read read) const
{
    return m_source->checkThread("A read") ? part()->read(read) : nullptr;
}

bool PartHandle::exists() const
{
    return m_source->checkThread("A read") && part()->exists();
}

const void* PartHandle::beginWrite() const
{
    return m_source->checkThread("A write") ? part()->beginWrite() : nullptr;
}

void PartHandle::write(PartWrite kind, PartChange change) const
{
    part()->write(kind, change);
}

unsigned PartHandle::updates() const
{
    const Part* node = part();
    return node ? node->updates : 0;
}

void PartHandle::post(Function<void()> write) const
{
    // A part's state never changes, so any thread may ask for it.
    const auto* start = dynamic_cast<const Part*>(m_source.get());
    const Pooled* target = m_way ? static_cast<const Pooled*>(m_way.get()) : m_source.get();
    m_source->runtime().mailbox.postWrite(start ? start->state() : *m_source, *target, std::move(write));
}

const void* PartHandle::look() const
{
    Part* node = m_source ? part() : nullptr; // It may have been moved from.
    return node ? node->look() : nullptr;
}

Source& PartHandle::operator*() const
{
    Part* node = part();
    return node ? *node : *m_source;
}

bool PartHandle::operator==(const PartHandle& other) const
{
    if (m_source == other.m_source && m_way == other.m_way)
        return true;
    return (m_way || other.m_way) && part() && part() == other.part();
}

void throwAbsentPart()
{
    throw Error(QStringLiteral("A SubRef was read whose part is not there, or on a thread that does not own it, "
                               "and its type has no default. Ask exists() first"));
}

} // namespace weft::detail
