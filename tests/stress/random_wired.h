#pragma once

#include "wired.h"

#include <host/random_builtins.h>
#include <host/snapshot.h>

namespace weft::test {

/// Random trees of the built-ins, with wired views among them.
class RandomWired final : public RandomBuiltIns {
public:
    using RandomBuiltIns::RandomBuiltIns;

    Wiring wiring;

private:
    VNode special(int depth) override
    {
        return choose(5) == 0 ? wired(wiring, node(depth - 1)) : RandomBuiltIns::special(depth);
    }
};

/// The first few widgets that only one of the two shows; empty if they look the same.
inline QString difference(const App& app, const App& fresh)
{
    return difference(dump(app).split(" | "), dump(fresh).split(" | "));
}

/// `usual`, or more if `WEFT_TEST_SEEDS` asks for that.
inline quint32 seedCount(int usual)
{
    return static_cast<quint32>(std::max(qEnvironmentVariableIntValue("WEFT_TEST_SEEDS"), usual));
}

} // namespace weft::test
