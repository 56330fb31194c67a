#pragma once

#include <weft/weft.h>

/// A list of things to do, with a field to add one.
weft::Render Checklist();
