/* The cross-frames of a bridge, bay by bay, and the braces that they make on each girder. */
#pragma once

#include "items/steel-bridge/framing/sw-plan.h"

/* A square frame that misses the end of a girder by no more than this, in inches, meets it there.
 */
#define SW_FRAME_REACH 2.0

/* One support or one <diaphragm>. The supports come first, in order. */
typedef struct {
    const SwDiaphragmInput *diaphragm; /* NULL at a support */
    SwCrossFramesInput members; /* its own, the bridge's or the assumed ones; texts borrowed */
    guint first, end;           /* its cross-frames; there may be none */
    SwNumberSet missed;         /* the bays in which it is left out, as it misses a girder */
    gboolean repeats; /* in some bay, a line before it has a different frame with the same ends */
} SwFrameLine;

/* What joins two girders at one place: a truss, a beam or a pair of struts. */
typedef struct {
    guint line, bay;
    int type;                /* its line's, or SW_FRAME_STRUTS */
    double x[SW_N_SIDES];    /* positions on the bay's two girders */
    guint brace[SW_N_SIDES]; /* among those of each girder */
    double length, skew;     /* in plan */
    gboolean temporary;
    gboolean outer_only; /* of bays="outer", which a line girder does not count against buckling */
} SwCrossFrame;

/* A point at which cross-frames meet a girder. Its *group* is all the cross-frames that are joined
 * to it end to end. It `holds` the girder against twist if one of them is more than struts. */
typedef struct {
    double x;
    gboolean holds;
    gboolean counts;                   /* it holds even without the frames that are `outer_only` */
    gboolean permanent;                /* and without the temporary ones as well */
    guint group;                       /* the same number on every brace of the group */
    guint group_girders, group_frames; /* how many girders it joins; and frames, without struts */
} SwBrace;

typedef SW_LIST(SwBrace) SwBraces;

typedef struct {
    SW_LIST(SwFrameLine) lines;
    SW_LIST(SwCrossFrame) frames;     /* line after line, and from the left */
    SwBraces braces[SW_MOST_GIRDERS]; /* in order along each girder */
} SwBracingPlan;

/* The input must have no conflicts. */
void sw_bracing_plan_init(SwBracingPlan *bracing, const SwBridgeInput *input, const SwPlan *plan);
void sw_bracing_plan_clear(SwBracingPlan *bracing);

/* A line's own type and members, filled in from the bridge's. */
SwCrossFramesInput sw_frame_line_get_members(const SwBridgeInput *input,
                                             const SwFrameLineInput *line);

/* Where a diaphragm's line crosses a girder. In the square layout that may be off the girder. */
double sw_diaphragm_position(const SwBridgeInput *input, const SwPlan *plan,
                             const SwDiaphragmInput *diaphragm, guint girder);
