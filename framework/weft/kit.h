#pragma once

// The kit: a style for every Qt widget, and components to go with it. Link Weft::Kit.

#include <weft/weft.h>

// The look.
#include <weft/kit/buttons.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>
#include <weft/kit/style.h>
#include <weft/kit/text.h>
#include <weft/kit/tokens.h>

// Editors.
#include <weft/kit/choices.h>
#include <weft/kit/command_palette.h>
#include <weft/kit/fields.h>
#include <weft/kit/form_row.h>
#include <weft/kit/range_slider.h>
#include <weft/kit/switch.h>

// Other components.
#include <weft/kit/feedback.h>
#include <weft/kit/navigation.h>
#include <weft/kit/placement.h>
#include <weft/kit/surfaces.h>
#include <weft/kit/toasts.h>
