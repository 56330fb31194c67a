#pragma once

#include <weft/export.h>

#ifdef WEFT_BUILDING_KIT
#define WEFT_KIT_EXPORT WEFT_DECL_EXPORT
#else
#define WEFT_KIT_EXPORT WEFT_DECL_IMPORT
#endif
