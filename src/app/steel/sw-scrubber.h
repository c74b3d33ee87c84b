/* Moves the finishing machine through a bridge's pours, by hand or by playing.
 *
 * Property: `shows`, which is "twist" under a drawing of a girder's twist. Otherwise it also offers
 * a choice of combination. It starts in the state that governs the girder shown. */
#pragma once

#include "app/sw-bindable.h"

#define SW_TYPE_SCRUBBER (sw_scrubber_get_type())
G_DECLARE_FINAL_TYPE(SwScrubber, sw_scrubber, SW, SCRUBBER, GtkBox)
