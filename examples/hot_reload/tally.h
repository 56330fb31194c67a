#pragma once

#include <weft/component/component.h>

weft::Render Tally();
