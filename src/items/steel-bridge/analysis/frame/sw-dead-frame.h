/* What dead load leaves in the girder system, for the checks in service.
 *
 * The steel, the forms and the whole deck (DC1) go on the bare steel at once, with the permanent
 * cross-frames alone. The overhang's torque is in it, though taking the brackets down undoes some
 * of that. Everything is first order and unfactored. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"

typedef struct {
    SwSystem *system; /* for its mesh; it is never searched */
    double *response;
} SwDeadFrame;

/* NULL if that frame is a mechanism or too large. */
SwDeadFrame *sw_dead_frame_new(const SwFraming *framing);
void sw_dead_frame_free(SwDeadFrame *dead);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwDeadFrame, sw_dead_frame_free)

/* The largest size of a flange's lateral stress in one cell of a girder. */
double sw_dead_frame_find_lateral(const SwDeadFrame *dead, guint girder, const SwCell *cell,
                                  SwFlange flange);

typedef struct {
    double moment, shear;
} SwDeadForces;

/* At a node, on the side towards the first support. */
SwDeadForces sw_dead_frame_get_forces(const SwDeadFrame *dead, guint girder, double x);
