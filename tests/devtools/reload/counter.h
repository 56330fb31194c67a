#pragma once

#include <weft/component/component.h>
#include <weft/reactive/ref.h>

struct CounterProps {
    int step = 1;
    bool operator==(const CounterProps&) const = default;
};

/// Provided by the fixed code.
struct Unit {
    QString name;
};

/// Shared by the fixed code and by every version of the other.
inline int livingCounters = 0;

weft::Render Counter(weft::Props<CounterProps> props);
