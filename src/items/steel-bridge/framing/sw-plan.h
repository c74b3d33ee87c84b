/* The bridge in plan: where its girders, supports and edges are.
 *
 * Girders, bays, spans and supports count from 0 here. Girder 0 is the left one, looking
 * up-station, and bay k lies between girders k and k + 1. A *position* is a distance along one
 * girder from its own first support. A *station* is a distance along girder 0's line, and an
 * *offset* is measured to the right of that line. */
#pragma once

#include "items/steel-bridge/input/sw-bridge-input.h"

/* A straight line through girder 0's bearing. With a positive skew it runs up-station to the right.
 */
typedef struct {
    double station, skew;
    const SwSupportInput *input; /* NULL if the file says nothing of this support */
} SwSupportLine;

typedef struct {
    guint girder;
    double overhang, walkway;
    gboolean rail_on_girder;
    const SwEdgeInput *input; /* NULL if the file says nothing of this edge */
} SwEdge;

typedef struct {
    double spacing;
    const SwBayInput *input; /* NULL if the file says nothing of this bay */
} SwGirderBay;

typedef struct {
    guint girders, spans;
    double offsets[SW_MOST_GIRDERS];
    SwGirderBay bays[SW_MOST_GIRDERS - 1];
    SwSupportLine supports[SW_MOST_SPANS + 1];
    guint fixed_support; /* whose bearings also hold the girders lengthwise */
    SwEdge edges[SW_N_SIDES];
} SwPlan;

/* It passes over bays and supports that the bridge does not have, so it can serve validation. */
void sw_plan_init(SwPlan *plan, const SwBridgeInput *input);

/* The position of a support on a girder. */
double sw_plan_support(const SwPlan *plan, guint girder, guint support);

static inline double sw_plan_length(const SwPlan *plan, guint girder)
{
    return sw_plan_support(plan, girder, plan->spans);
}

/* The station of a position on a girder. */
double sw_plan_station(const SwPlan *plan, guint girder, double x);

/* The position on girder `to` at the same fraction of the same span as x is on girder `from`. */
double sw_plan_carry(const SwPlan *plan, double x, guint from, guint to);

/* The position on girder `to` straight across from x on girder `from`. It may be off the girder. */
double sw_plan_square(const SwPlan *plan, double x, guint from, guint to);

SwWidths sw_plan_get_widths(const SwPlan *plan, guint girder);

/* The size of the largest skew, with that support's sign. */
double sw_plan_sharpest_skew(const SwPlan *plan);

double sw_plan_narrowest_bay(const SwPlan *plan);
double sw_plan_widest_bay(const SwPlan *plan);

gboolean sw_plan_has_equal_bays(const SwPlan *plan);
gboolean sw_plan_has_one_skew(const SwPlan *plan);

/* A rail runs on a girder at the closure of a phase, and seldom anywhere else. */
static inline gboolean sw_plan_may_be_phase(const SwPlan *plan)
{
    return plan->edges[SW_LEFT].rail_on_girder || plan->edges[SW_RIGHT].rail_on_girder;
}

static inline SwRole sw_plan_role(const SwPlan *plan, guint girder)
{
    return girder == 0 || girder + 1 == plan->girders ? SW_EXTERIOR : SW_INTERIOR;
}

/* The girder that an input's `on` names, which counts from 1; 0 stands for 1. */
static inline guint sw_girder_named(int on)
{
    return on > 1 ? (guint)on - 1 : 0;
}

/* Whether a segment is part of a girder: it names the girder, or neither it nor any other does. */
gboolean sw_segment_serves(const SwBridgeInput *input, const SwSegmentInput *segment,
                           SwNumberSet named, guint girder);

/* The girders that some segment names. */
SwNumberSet sw_segments_named_girders(const SwBridgeInput *input);
