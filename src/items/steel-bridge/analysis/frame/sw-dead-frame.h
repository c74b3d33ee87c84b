/* The lateral bending that dead load leaves in the flanges, for the checks in service. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* The largest size of the first-order stress in each cell of each girder's layout, unfactored. */
typedef struct {
    double (*of_cells[SW_MOST_GIRDERS])[SW_N_FLANGES];
} SwDeadLateral;

/* The steel, the forms and the whole deck go on the bare steel at once, with the permanent
 * cross-frames alone. The overhang's torque is in it, though taking the brackets down undoes some
 * of that. FALSE, with nothing to clear, if that frame is a mechanism or too large. */
gboolean sw_dead_lateral_init(SwDeadLateral *lateral, const SwFraming *framing);
void sw_dead_lateral_clear(SwDeadLateral *lateral);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwDeadLateral, sw_dead_lateral_clear)
