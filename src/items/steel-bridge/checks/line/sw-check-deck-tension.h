/* What the checks of the deck's tension share, on a line girder and in the girder system. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* Whether a cell has the bars that let its deck crack (LRFD 6.10.1.7). */
gboolean sw_deck_is_reinforced(const SwCell *cell, const SwSlab *slab);

/* Why the check does not apply, if no pour meets deck that has set without those bars. */
const char *sw_deck_tension_explain_absence(const SwGirderLayout *layout);

/* The factored stress is step f_x, tension positive. */
void sw_deck_tension_conclude(SwCheck *check, const SwDeckInput *deck, double stress);
