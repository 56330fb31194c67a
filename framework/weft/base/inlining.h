#pragma once

// Inlines all that a function calls, on the few paths that every update takes. It changes only the speed.
#if __has_cpp_attribute(gnu::flatten)
#define WEFT_FLATTEN [[gnu::flatten]]
#else
#define WEFT_FLATTEN
#endif
