/* What Figure 403-4A of the Indiana Design Manual asks the General Plan to state. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* Paragraphs, one a line, translated. */
char *sw_bridge_write_plan_note(const SwFraming *framing);

/* What the deck reaches before the next pour, in psi. */
SwText sw_deck_format_early_strength(const SwDeckInput *deck);
