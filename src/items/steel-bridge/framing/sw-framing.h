/* The framing of a steel bridge: its plan, its cross-frames and the layout of every girder. It is
 * built once from the input, and is the only reader of spacing, skew and overhang; the analyses,
 * the checks and the drawings all take the bridge's shape from here. */
#pragma once

#include "items/steel-bridge/framing/sw-girder-layout.h"

struct SwFraming {
    const SwBridgeInput *input;
    SwPlan plan;
    SwBracingPlan bracing;
    SW_LIST(SwSteelSection)
    sections; /* each different one, so that their addresses can be compared */
    SW_LIST(SwGirderLayout) girders;
    guint pours; /* at least one */
};

/* Adds a conflict for each way in which the inputs make no framing, or do not fit the one they
 * make. */
void sw_framing_validate(const SwBridgeInput *input, GArray *conflicts);

/* The input must have no conflicts, and outlive the framing. */
SwFraming *sw_framing_new(const SwBridgeInput *input);
void sw_framing_free(SwFraming *framing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwFraming, sw_framing_free)

/* Warns of each input on the framing that is typed, and has no part in it. */
void sw_framing_warn_of_unused(const SwFraming *framing, SwResults *results);

/* The position on another girder at the same fraction of the same span. */
static inline double sw_framing_carry(const SwFraming *framing, double x, guint from, guint to)
{
    return from == to ? x : sw_plan_carry(&framing->plan, x, from, to);
}

/* Whether every girder has the same sections, at the same fractions of its spans. */
gboolean sw_framing_has_like_girders(const SwFraming *framing);

/* Whether the line girders of one role differ, or square frames on a skew meet them in different
 * places. */
gboolean sw_framing_has_unlike_line_girders(const SwFraming *framing);

/* Whether some permanent line of frames stops short of an exterior girder. Where it ends, it pushes
 * the flanges sideways. */
gboolean sw_framing_has_staggered_frames(const SwFraming *framing);

/* Whether the cross-frames may move enough load from girder to girder that the line girders miss
 * it: at over 20° of skew, or where skews, bays, edges, girders or typed loads differ, or frames
 * are staggered.
 */
gboolean sw_framing_moves_load(const SwFraming *framing);

/* Whether the bridge is the same from either side, but for its skew and cross-frames. */
gboolean sw_framing_is_symmetric(const SwFraming *framing);
