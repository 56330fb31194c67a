#include "../api.h"

[[maybe_unused]] static bool usePausing(const weft::WatchHandle& handle, const weft::EffectScope& scope)
{
    handle.pause();
    handle.resume();
    scope.pause();
    scope.resume();
    return handle.isPaused();
}
