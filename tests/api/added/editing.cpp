#include "../api.h"

#include <weft/host/editing/pending_edit.h>

[[maybe_unused]] static bool usePendingEdits()
{
    return weft::commitPendingEdits();
}
