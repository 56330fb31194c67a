#pragma once

#include <weft/base/key.h>
