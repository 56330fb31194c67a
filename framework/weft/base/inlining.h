#pragma once

// Inlines all that a function calls, on the few paths that every update takes. It changes only the speed.
#if __has_cpp_attribute(gnu::flatten)
#define WEFT_FLATTEN [[gnu::flatten]]
#else
#define WEFT_FLATTEN
#endif

// Without an optimiser, a compiler spends most of its time on each function that it emits, however small. These
// two keep the templates that a program instantiates by the hundred from emitting any that only pass something on.

// Marks such a function, in the place of `inline`.
#if defined(__GNUC__) && !defined(__OPTIMIZE__)
#define WEFT_THIN inline __attribute__((always_inline))
#else
#define WEFT_THIN inline
#endif

// Hands a parameter on: `std::forward` for a forwarding reference, and `std::move` for a value.
#define WEFT_PASS(parameter) static_cast<decltype(parameter)&&>(parameter)
