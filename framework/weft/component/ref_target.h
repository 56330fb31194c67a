#pragma once

#include <weft/export.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/scope.h>
#include <weft/vdom/value.h>

#include <map>

namespace weft::detail {

/// The state behind a `WidgetRef` or a `ComponentRef`.
///
/// Several pages may share one, so each claims it. It holds the value of the latest claim of those that are
/// shown. One that is not shown counts only if it is alone, or if the maker of the ref is not shown either.
class WEFT_EXPORT RefTarget final : public Source {
public:
    /// Lasts for as long as it is referred to.
    class Claim;

    RefTarget();

    /// The value, after subscribing. Empty if there is none, and on the wrong thread.
    Value read() { return track() && m_holder ? *m_holder : Value(); }
    [[nodiscard]] static Ptr<Counted> claim(const Ptr<RefTarget>& target, Value value, Presence presence);

private:
    /// The best comes first.
    using Rank = std::pair<Presence, qint64>;

    void chooseHolder();

    Pin<Scope> m_maker;
    std::map<Rank, Value> m_claims;
    const Value* m_holder = nullptr;
};

} // namespace weft::detail
