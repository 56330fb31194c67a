#pragma once

// A library and a program each include this, and so each have a type_info of their own for every type in it.

#include <array>
#include <map>
#include <string>
#include <typeinfo>
#include <vector>

using Types = std::vector<const std::type_info*>;

// Names and constants whose mangling resembles the marks of internal linkage.
namespace URL { // NOLINT(readability-identifier-naming)
struct Info {};
struct XZL3D {};
enum class Kind { Plain = 12 };
} // namespace URL
enum class Sign { Minus = -1, Plus = 40 };
template <class T, auto... Values>
struct With {};

inline auto ofInlineFunction()
{
    struct Local {};
    return Local();
}

namespace {
struct Anonymous {};
} // namespace

static auto ofStaticFunction()
{
    struct Local {};
    return Local();
}

namespace nested {
template <class T>
static auto ofStaticTemplate()
{
    return [] {};
}
static const int variable = 0;
} // namespace nested

static const auto lambda = [] {};

/// Each of these is one type in all files.
static Types commonTypes()
{
    return {&typeid(URL::Info), &typeid(URL::XZL3D), &typeid(std::map<std::string, std::array<URL::Info, 12>>),
            &typeid(With<URL::Info, Sign::Minus, Sign::Plus, URL::Kind::Plain, 25>), &typeid(ofInlineFunction())};
}

/// Each file has its own of these.
static Types privateTypes()
{
    return {&typeid(Anonymous),
            &typeid(std::vector<Anonymous>),
            &typeid(ofStaticFunction()),
            &typeid(nested::ofStaticTemplate<int>()),
            &typeid(With<std::array<int, 30>, Sign::Plus, &nested::variable>),
            &typeid(lambda)};
}

[[gnu::visibility("default")]] Types commonTypesOfLibrary();
[[gnu::visibility("default")]] Types privateTypesOfLibrary();
