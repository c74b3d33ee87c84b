/* Which girders each cross-frame braces against buckling. A girder that only struts reach leans on
 * the nearest frame that they lead to, and on both if two are as near. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

typedef struct {
    guint leaning[SW_N_SIDES]; /* of a frame: how many girders lean on each of its ends */
    guint carried;             /* of struts: how many lean through them; 0 if they reach no frame */

    /* The bays of its group, without those that only a support's line joins. */
    SwNumberSet joined, framed;        /* all of them; and those with more than struts */
    const SwCrossFrame *softest_strut; /* of its group; NULL if that has none */
} SwFrameDuty;

/* One for each of the framing's cross-frames. The caller frees them with g_free(). */
SwFrameDuty *sw_find_frame_duties(const SwFraming *framing);

/* A frame's own two girders, and those that lean on it. */
static inline guint sw_frame_duty_count_girders(const SwFrameDuty *duty)
{
    return 2 + duty->leaning[SW_LEFT] + duty->leaning[SW_RIGHT];
}

static inline guint sw_frame_duty_longest_chain(const SwFrameDuty *duty)
{
    return MAX(duty->leaning[SW_LEFT], duty->leaning[SW_RIGHT]);
}

/* The girders on either side of some bays. */
static inline SwNumberSet sw_girders_of_bays(SwNumberSet bays)
{
    return bays | bays << 1;
}

static inline const SwFrameLine *sw_frame_get_line(const SwFraming *framing,
                                                   const SwCrossFrame *frame)
{
    return &framing->bracing.lines.at[frame->line];
}

static inline const SwBrace *sw_frame_get_brace(const SwFraming *framing, const SwCrossFrame *frame,
                                                SwSide side)
{
    return &framing->bracing.braces[frame->bay + side].at[frame->brace[side]];
}

/* Its position on its left girder, its bay and, if it is at one, its support. */
SwWhere sw_frame_get_where(const SwFraming *framing, const SwCrossFrame *frame);

/* "Cross-frame in bay 2 at 30.0 ft on girder 2", translated. */
char *sw_frame_dup_name(const SwFraming *framing, const SwCrossFrame *frame);
