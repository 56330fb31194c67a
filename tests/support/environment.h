#pragma once

#include <QtGlobal>

namespace weft::test {

/// The number in an environment variable that says how long a test runs, or with which seed.
inline int fromEnvironment(const char* name, int otherwise)
{
    if (qEnvironmentVariableIsEmpty(name))
        return otherwise;
    bool isNumber = false;
    const int number = qEnvironmentVariableIntValue(name, &isNumber);
    if (!isNumber || number < 1)
        qFatal("%s must be a whole number above 0", name);
    return number;
}

} // namespace weft::test
