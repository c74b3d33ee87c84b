/* A moment in the placing of the deck. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

typedef enum {
    SW_FAMILY_ADVANCING, /* concrete as far as the machine */
    SW_FAMILY_LEADING,   /* concrete the lead beyond it */
    SW_FAMILY_COMPLETE,  /* the whole pour wet */
    SW_N_FAMILIES,
} SwFamily;

extern const SwChoice sw_family_choices[];

typedef struct {
    guint pour;
    SwFamily family;
    double machine; /* on girder 1; the others have it at the same fraction of the span */
} SwBridgeState;

static inline gboolean sw_bridge_state_equal(const SwBridgeState *a, const SwBridgeState *b)
{
    return a->pour == b->pour && a->family == b->family && a->machine == b->machine;
}

typedef struct {
    double from, to;
} SwInterval;

/* Where a state's loads lie on one girder, before they are cut off at the ends of the bridge. */
typedef struct {
    SwInterval concrete; /* of the current pour */
    SwInterval live, machine;
} SwPlacement;

SwPlacement sw_bridge_state_place(const SwGirderLayout *layout, const SwBridgeState *state);

/* Which loads lie on a point. It is wet if a drop there would end up in the deck: under unhardened
 * concrete, or under the machine. */
typedef struct {
    gboolean concrete, live, machine, wet;
} SwCover;

SwCover sw_bridge_state_cover(const SwGirderLayout *layout, const SwBridgeState *state,
                              const SwPlacement *place, guint cell, double x);

/* The state in which a check governs. FALSE if it does not depend on one. */
gboolean sw_bridge_state_from_where(const SwGirderLayout *layout, const SwWhere *where,
                                    SwBridgeState *state);

static inline gboolean sw_interval_holds(SwInterval interval, double x)
{
    return x > interval.from && x < interval.to;
}

static inline gboolean sw_interval_meets(SwInterval interval, const SwStretch *stretch)
{
    return interval.from < stretch->to && interval.to > stretch->from;
}
