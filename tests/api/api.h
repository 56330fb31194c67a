#pragma once

#include <weft/weft.h>

#include <cstdlib>

namespace api {

using namespace weft;
using namespace std::chrono_literals;

/// Stands for any argument of that type.
template <class T>
T& some()
{
    std::abort();
}

/// Compiles only if the expression is a `T`.
template <class T, class Given>
    requires std::same_as<T, std::remove_cvref_t<Given>>
void is(Given&& /*expression*/)
{
}

/// A handler that takes exactly `Args`.
template <class... Args>
void takes(Args... /*arguments*/)
{
}

template <class T>
QFuture<T> later()
{
    return {};
}

struct Person {
    int id = 0;
    QString name;
    bool isActive = false;
    std::vector<Person> reports;
    bool operator==(const Person&) const = default;
};

} // namespace api
