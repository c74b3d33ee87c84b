/* What the checks at the bearings share, on a line girder and in the girder system. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* The section may change over a support, so each cell from this one to the support's own is tried.
 */
static inline guint sw_bearing_first_cell(const SwGirderLayout *layout, guint support)
{
    return support > 0 ? layout->spans.at[support - 1].end - 1 : 0;
}

/* The bearings must be described. The reaction is step R_u. */
static inline SwComparison sw_bearing_compare(const SwGirderLayout *layout, SwBearingCheck which,
                                              guint support, guint cell, double reaction,
                                              SwSheet *sheet)
{
    return sw_check_bearing(which, layout->input->bearings.at, layout->cells.at[cell].section,
                            support == 0 || support == layout->spans.n, reaction, sheet);
}
