#pragma once

#include <weft/export.h>
#include <weft/reactive/core/graph.h>

#ifdef WEFT_DEVTOOLS // Defined by linking Weft::Devtools.
#include <weft/reactive/introspection/shape_of.h>
#endif

namespace weft::detail {

struct Shape;

/// Where a piece of state is made, and how to look into it. Empty unless the code that makes it is
/// built with Weft::Devtools. Nothing of it is stored in the state.
class Declaration {
public:
    enum class Role { Ref, Computed, Container, Props };
    struct Facts {
        void (*announce)(const Facts& facts, Role role, Source& state, const void* value) = nullptr;
        const Shape& (*shape)() = nullptr;
        const char* file = nullptr;
        int line = 0;
    };

    // A template, so that no braces that are meant for a value can be taken for a declaration.
    template <std::same_as<Facts> F>
    constexpr explicit Declaration(F facts) : m_facts(facts)
    {
    }

    /// Tells the running component and the tools of `state`, whose value stays at `value`.
    void announce(Role role, Source& state, const void* value) const
    {
        const auto tell = m_facts.announce; // Read first, so that the optimiser can see that it is null.
        if (role == Role::Ref || role == Role::Container)
            state.noteMaker();
        if (tell) [[unlikely]]
            tell(m_facts, role, state, value);
    }

private:
    Facts m_facts;
};

/// Defined in Weft::Devtools.
WEFT_DEVTOOLS_EXPORT void recordState(const Declaration::Facts& facts, Declaration::Role role, Source& state,
                                      const void* value);

// The two have different symbols, so a program may mix code that is built either way.
#ifdef WEFT_DEVTOOLS
inline namespace with_tools {
template <class T>
constexpr Declaration declarationOf(const char* file = __builtin_FILE(), int line = __builtin_LINE())
{
    return Declaration(Declaration::Facts{&recordState, &shapeOf<T>, file, line});
}
} // namespace with_tools
#else
inline namespace without_tools {
template <class T>
WEFT_THIN constexpr Declaration declarationOf()
{
    return Declaration(Declaration::Facts{});
}
} // namespace without_tools
#endif

} // namespace weft::detail
