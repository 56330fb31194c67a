#include <weft/component/ref_target.h>

#include <weft/reactive/core/runtime.h>

namespace weft::detail {

class RefTarget::Claim final : public Counted {
public:
    Claim(Ptr<RefTarget> target, Value value, Presence presence)
        : m_target(std::move(target)), m_rank(presence, -static_cast<qint64>(m_target->runtime().nextSerial()))
    {
        m_target->m_claims.emplace(m_rank, std::move(value));
        m_target->chooseHolder();
    }
    ~Claim() override
    {
        const auto withdrawn = m_target->m_claims.extract(m_rank);
        m_target->chooseHolder();
    }
    Q_DISABLE_COPY_MOVE(Claim)

private:
    Ptr<RefTarget> m_target;
    Rank m_rank;
};

RefTarget::RefTarget() : m_maker(runtime().context.scope) {}

Ptr<Counted> RefTarget::claim(const Ptr<RefTarget>& target, Value value, Presence presence)
{
    return make<Claim>(target, std::move(value), presence);
}

void RefTarget::chooseHolder()
{
    const Presence worst = m_claims.size() == 1 ? Presence::Parked
                         : m_maker              ? m_maker->presence()
                                                : Presence::Shown;
    const auto best = m_claims.begin();
    const Value* holder = best != m_claims.end() && best->first.first <= worst ? &best->second : nullptr;
    if (std::exchange(m_holder, holder) != holder)
        markChanged();
}

} // namespace weft::detail
