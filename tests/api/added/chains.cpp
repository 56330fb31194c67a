#include "../api.h"

static void decorate(weft::Element<QLabel>& label)
{
    label.margin(4);
}

// A chain on a temporary gives a reference, which programs pass to helpers like the one above.
[[maybe_unused]] static void useChains()
{
    decorate(weft::Label("text").wordWrap(true));
}
