/* How far the edge of the deck drops as the girder under it twists. */
#pragma once

#include "core/sw-sheet.h"

/* As step Delta_c; the twist is step theta. `web_turn` is the brackets' own, as the web gives. */
double sw_coping_drop(double overhang, double twist, double web_turn, SwSheet *sheet);
