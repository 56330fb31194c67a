#pragma once

#include <weft/component/tool_hooks.h>
#include <weft/reactive/sub_ref.h>

namespace weft {

/// Marks a new `Ref`, `RefList` or `RefMap` to get its value back when hot reload runs the setup again, and
/// returns it: `const Ref count = keptOnReload("count", Ref{0})`. Without hot reload, it only returns it.
template <Writable S>
    requires(!detail::isSubRef<S> && !requires(const S& state) { detail::HandleAccess::cell(state).setter; })
S keptOnReload(QAnyStringView name, S state)
{
    detail::keep(name, state);
    return state;
}

} // namespace weft
