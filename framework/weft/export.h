#pragma once

#include <QtGlobal>

// Weft's libraries hide every symbol that is not marked with one of these. A static library marks them too,
// where the platform has a notion of that, so that a hot-reloaded module finds them in the program.

#if defined(WEFT_SHARED) || !defined(Q_OS_WIN)
#define WEFT_DECL_EXPORT Q_DECL_EXPORT
#define WEFT_DECL_IMPORT Q_DECL_IMPORT
#else
#define WEFT_DECL_EXPORT
#define WEFT_DECL_IMPORT
#endif

#ifdef WEFT_BUILDING_WEFT
#define WEFT_EXPORT WEFT_DECL_EXPORT
#else
#define WEFT_EXPORT WEFT_DECL_IMPORT
#endif

#ifdef WEFT_BUILDING_TESTING
#define WEFT_TESTING_EXPORT WEFT_DECL_EXPORT
#else
#define WEFT_TESTING_EXPORT WEFT_DECL_IMPORT
#endif

#ifdef WEFT_BUILDING_DEVTOOLS
#define WEFT_DEVTOOLS_EXPORT WEFT_DECL_EXPORT
#else
#define WEFT_DEVTOOLS_EXPORT WEFT_DECL_IMPORT
#endif
