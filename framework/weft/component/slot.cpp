#include <weft/component/slot.h>

#include <weft/reactive/error.h>
#include <weft/reactive/limits.h>

namespace weft::detail {
namespace {

constinit thread_local int slotDepth = 0;

} // namespace

SlotCall::SlotCall()
{
    if (slotDepth == limits::treeDepth) {
        throw Error(QStringLiteral("Slots call each other more than %1 deep. Does one call itself without end?")
                        .arg(limits::treeDepth));
    }
    ++slotDepth;
}

SlotCall::~SlotCall()
{
    --slotDepth;
}

} // namespace weft::detail
