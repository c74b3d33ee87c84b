/* Which parts of a girder's web are its end panels (LRFD 6.10.9.3.3), in the pours and in service.
 */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* The stiffeners nearest the two ends of the girder. An end panel runs from the end bearing to one
 * of them, and has no length where the web has no stiffeners. */
typedef struct {
    double first, last;
} SwEndStiffeners;

SwEndStiffeners sw_find_end_stiffeners(const SwGirderLayout *layout);

/* Whether any of the web between two positions is in an end panel. */
static inline gboolean sw_is_in_end_panel(SwEndStiffeners ends, double from, double to)
{
    return from < ends.first - SW_SAME_POSITION || to > ends.last + SW_SAME_POSITION;
}

static inline SwOptional sw_cell_stiffener_spacing(const SwGirderLayout *layout, guint cell)
{
    return layout->input->segments.at[layout->cells.at[cell].segment].stiffener_spacing;
}
