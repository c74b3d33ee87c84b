/* The girder system as a state deforms it, or in its buckling mode, sampled for drawing. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"

/* The middle of a web, and how it has moved. */
typedef struct {
    double x;
    double height; /* above the tops of the webs, before it moves */
    const SwSection *section;
    double up, left, twist;
} SwMovedPoint;

typedef struct {
    const SwFraming *framing;
    SwBridgeState state;
    SW_LIST(SwMovedPoint) girders[SW_MOST_GIRDERS];
    SwMovedPoint (*frame_ends)[SW_N_SIDES]; /* of each of the framing's cross-frames */

    /* What a drawing's magnifications go by. For a state they are the largest of all states, so
     * that the scale holds while the machine moves. */
    double largest_deflection, largest_twist, largest_sway;
} SwMovedFrame;

/* From concrete and construction loads, in the trace's state. */
SwMovedFrame *sw_moved_frame_new_for_state(SwSystemTrace *trace);

/* NULL if the system has no mode. */
SwMovedFrame *sw_moved_frame_new_for_mode(const SwSystem *system);

void sw_moved_frame_free(SwMovedFrame *moved);
