#include <weft/reactive/ref.h>

#include <weft/reactive/core/runtime.h>

namespace weft::detail {

void postWrite(const Source& target, Function<void()> write)
{
    target.runtime().mailbox.postWrite(target, target, std::move(write));
}

} // namespace weft::detail
