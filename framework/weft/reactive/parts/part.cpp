#include <weft/reactive/parts/part.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/parts/keyed_part.h>

#include <QScopedValueRollback>

namespace weft::detail {
namespace {

/// The root of a tree of parts.
class WholePart final : public Part, private ListFollower {
public:
    WholePart(Source& state, Ptr<const WholeStep> step, std::size_t hash)
        : Part(state, nullptr, step->type, hash)
        , m_step(std::move(step))
        , m_isComputed(dynamic_cast<const Derived*>(&state) != nullptr)
    {
        if (ListState* list = m_step->list())
            list->follower = this;
        else if (!m_isComputed)
            m_watch.start();
    }
    ~WholePart() override
    {
        if (ListState* list = m_step->list())
            list->follower = nullptr;
    }
    Q_DISABLE_COPY_MOVE(WholePart)

    bool isAt(const WholeStep& step) const { return isSameStep(*m_step, step); }
    bool isComputed() const noexcept { return m_isComputed; }
    const WholeStep& step() const noexcept { return *m_step; }
    const void* find(Search /*search*/) override { return m_step->find(); }

private:
    /// Hears of the writes that do not come through a part. It is never stale, so it hears of each.
    class Watch final : public detail::Observer {
    public:
        explicit Watch(WholePart& whole) : m_whole(whole) {}
        void start()
        {
            const QScopedValueRollback<Observer*> observing(m_whole.runtime().context.observer, this);
            beginRun(m_whole.runtime());
            m_whole.m_step->track();
            endRun();
        }

        bool isDeaf = false;

    private:
        void markStale() override
        {
            if (!isDeaf)
                m_whole.markOverwritten();
        }

        WholePart& m_whole;
    };

    void trackPlace() override
    {
        if (m_isComputed)
            m_step->track();
        else
            overwritten().track();
    }
    void* findToChange(void* whole) override { return whole; }
    void tellParent() override
    {
        const QScopedValueRollback deaf(m_watch.isDeaf, true);
        m_step->markChanged();
    }
    void itemChanged(qsizetype index, const Part* writer) override
    {
        ListState* list = m_step->list();
        if (!list) {
            Part::itemChanged(index, writer);
            return;
        }
        const QScopedValueRollback writing(m_writer, writer);
        list->mark({.kind = ListChange::Kind::Update, .index = index});
    }
    QString absence() const override { return QStringLiteral("its map has no such entry"); }

    void listChanged(const ListChange& change) override { tellIndexes(change, m_writer); }
    void listReplaced() override { markOverwritten(); }

    Ptr<const WholeStep> m_step;
    Watch m_watch{*this};
    const Part* m_writer = nullptr;
    bool m_isComputed;
};

/// Whether its parent is present.
class ExistencePart final : public Part {
public:
    struct Only {};

    ExistencePart(Part& parent, std::size_t hash) : Part(parent.state(), &parent, {}, hash) {}

    static bool isAt(Only /*only*/) { return true; }
    const void* find(Search /*search*/) override { return nullptr; }

    bool isPresent = false;

private:
    void* findToChange(void* /*whole*/) override { return nullptr; }
    bool recompute() override
    {
        trackPlace();
        const bool now = parent()->find(Search::Present) != nullptr;
        return std::exchange(isPresent, now) != now;
    }
};

} // namespace

/// A field, the entry of a map or the value of an optional.
class MemberPart final : public Part {
public:
    MemberPart(Part& parent, Ptr<const MemberStep> step, std::size_t hash)
        : Part(parent.state(), &parent, step->type, hash), m_step(std::move(step))
    {
    }

    bool isAt(const MemberStep& step) const { return isSameStep(*m_step, step); }
    const void* find(Search search) override
    {
        const void* whole = parent()->find(search);
        return whole ? m_step->find(whole) : nullptr;
    }

private:
    void* findToChange(void* whole) override { return m_step->findToChange(parent()->findToChange(whole)); }
    QString absence() const override { return QString::fromLatin1(m_step->absence()); }

    Ptr<const MemberStep> m_step;
};

Part::Part(Source& state, Part* parent, PartType type, std::size_t hash)
    : m_state(state), m_parent(parent ? PartTable::share(*parent) : Ptr<Part>()), m_type(type), m_hash(hash)
{
    runtime().parts.emplace(hash, this);
}

Part::~Part()
{
    auto entry = runtime().parts.equal_range(m_hash).first;
    while (entry->second != this)
        ++entry;
    runtime().parts.erase(entry);
}

const void* Part::read(Read read)
{
    if (read == Read::Untracked || !runtime().context.observer) {
        keepLastValue();
        return find(Search::OrLastValue);
    }
    prepare(Read::Tracked);
    for (Part* part = this; part; part = part->parent())
        part->keepLastValue();
    const void* value = find(Search::OrLastValue);
    if (value && !m_seen && m_type.isSame)
        m_seen = copyOf(value);
    return value;
}

bool Part::recompute()
{
    trackPlace();
    const void* value = find(Search::OrLastValue);
    const bool wasAbsent = std::exchange(m_wasAbsent, value == nullptr);
    if (value ? m_seen && m_type.isSame(m_seen->address, value) : wasAbsent)
        return false;
    m_seen = {}; // Whoever reads the new value has it copied.
    return true;
}

bool Part::exists()
{
    if (!runtime().context.observer)
        return find(Search::Present) != nullptr;
    const std::size_t hash = PartTable::hashOf(*this, 1);
    auto* found = PartTable::find<ExistencePart>(*this, hash, ExistencePart::Only());
    const Pin<ExistencePart> existence = found ? Pin(found) : makePinned<ExistencePart>(*this, hash);
    existence->prepare(Read::Tracked);
    return existence->isPresent;
}

const void* Part::look()
{
    if (dynamic_cast<const Derived*>(&m_state))
        return m_seen ? m_seen->address : nullptr;
    return find(Search::Present);
}

const void* Part::beginWrite()
{
    if (const void* value = find(Search::Present))
        return value;
    Part* outermost = this;
    while (outermost->m_parent && !outermost->m_parent->find(Search::Present))
        outermost = outermost->parent();
    if (!runtime().dropsLostWrites) {
        reportMisuse(
            QStringLiteral("A SubRef was written, but %1. Nothing has changed").arg(outermost->absence()));
    }
    return nullptr;
}

void Part::write(PartWrite kind, PartChange change)
{
    const Pin<Part> alive(this);
    updates += kind == PartWrite::Update ? 1U : 0U;
    Part* root = this;
    while (root->m_parent)
        root = root->parent();
    const auto& whole = static_cast<const WholePart&>(*root);
    if (whole.isComputed()) {
        whole.step().rewrite([&](void* copy) { change(findToChange(copy)); });
        return;
    }
    void* value = findToChange(const_cast<void*>(whole.step().find()));
    const auto announce = qScopeGuard([this] { announceWrite(); }); // A change that throws may be half done.
    change(value);
    // Should the item go in this flush, those who are woken must not find the old value. An update is spared the
    // copy, since a loop of them may be filling a large item.
    for (Part* part = this; part && kind == PartWrite::Set && !part->keepLastValue();)
        part = part->parent();
}

void Part::announceWrite()
{
    markOverwritten();
    for (Part* part = this; part; part = part->parent()) {
        part->updates += part == this ? 0U : 1U;
        part->markValue();
        part->tellParent();
    }
    runtime().scheduler.runSyncJobs();
}

void Part::trackInside()
{
    trackPlace();
    overwritten().track();
}

Source& Part::overwritten()
{
    if (!m_overwritten)
        m_overwritten = makePinned<Source>();
    return *m_overwritten;
}

void Part::markOverwritten()
{
    if (m_overwritten)
        m_overwritten->markChanged();
}

void Part::markValue()
{
    m_seen = {};
    m_wasAbsent = false;
    markChanged();
}

void Part::itemChanged(qsizetype index, const Part* writer)
{
    tellIndexes({.kind = ListChange::Kind::Update, .index = index}, writer);
}

void Part::tellIndexes(const ListChange& change, const Part* writer)
{
    for (Pin<KeyedPart> index = m_firstIndex; index; index = index->m_nextIndex)
        index->follow(change, writer);
}

std::size_t PartTable::hashOf(const Source& owner, std::size_t step) noexcept
{
    return qHash(&owner) ^ step;
}

Part* PartTable::find(const Source& owner, std::size_t hash, bool (*matches)(const Part&, const void*),
                      const void* wanted)
{
    for (auto [entry, end] = owner.runtime().parts.equal_range(hash); entry != end; ++entry) {
        Part& part = *entry->second;
        if ((part.m_parent ? part.parent() : &part.m_state) == &owner && matches(part, wanted))
            return &part;
    }
    return nullptr;
}

bool isSameStep(const Step& a, const Step& b)
{
    return isSameType(typeid(a), typeid(b)) && a.isSameAs(b);
}

Ptr<Part> wholePart(Source& state, Ptr<const WholeStep> step)
{
    return PartTable::obtain<WholePart>(state, std::move(step));
}

Ptr<Part> memberPart(Part& parent, Ptr<const MemberStep> step)
{
    return PartTable::obtain<MemberPart>(parent, std::move(step));
}

} // namespace weft::detail
