/* The torsional stiffness that its braces give a girder: LRFD 6.7.4.2.2. */
#pragma once

#include "items/steel-bridge/checks/sw-lean-on.h"

/* The weakest brace at the ends of one cell's panel, on any girder that the layout stands for. */
typedef struct {
    const SwCrossFrame
        *frame; /* that it relies on; NULL if the panel runs from support to support */
    SwFrameDuty duty;
    SwNumberSet framed_in_span; /* the bays that have a frame somewhere in the span */
    double stiffness;
    gboolean shallow; /* under 0.8 of the girder's depth */
    double merit;     /* for comparing the braces of a span, whatever the sections beside them */
} SwBraceSupply;

/* One for each cell. The caller frees them with g_free(). */
SwBraceSupply *sw_find_brace_supplies(const SwGirderLayout *layout);

/* Works a cell's stiffness again, as step beta_T. */
double sw_brace_supply_cite(const SwBraceSupply *supply, const SwGirderLayout *layout, guint cell,
                            SwSheet *sheet);

/* The factor on the stiffness that is required of it. */
static inline double sw_brace_supply_factor(const SwBraceSupply *supply)
{
    return supply->shallow ? 3.6 : 2.4;
}

/* Whether any diaphragm between the supports is shallow for a girder that it joins. */
gboolean sw_framing_has_shallow_braces(const SwFraming *framing);
