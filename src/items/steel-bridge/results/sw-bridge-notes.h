/* What a steel bridge's results say in words: warnings, assumptions and the note for the plans. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

void sw_bridge_add_notes(const SwFraming *framing, SwResults *results);

/* Warns where the flanges of an exterior girder of two panels pass only because their ends are
 * taken as fixed.
 */
void sw_bridge_warn_of_two_panels(const SwFraming *framing, SwResults *results);
