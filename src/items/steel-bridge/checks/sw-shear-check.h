/* Shear in a girder's web during the pours, whichever analysis it comes from. */
#pragma once

#include "items/steel-bridge/framing/sw-web-panels.h"

extern const SwCheckType sw_shear_check;

/* The resistances along one girder. */
typedef struct {
    const SwGirderLayout *layout;
    SwEndStiffeners ends;
    double *of_cells; /* two for each: in an inner panel, and then in an end panel */
} SwWebResistances;

/* The caller frees `of_cells`. */
SwWebResistances sw_web_resistances_new(const SwGirderLayout *layout);

/* A point at the first stiffener counts with the end panel, which is never the stronger side. */
static inline gboolean sw_web_touches_end_panel(const SwWebResistances *web, guint cell, double x)
{
    const SwCell *about = &web->layout->cells.at[cell];
    return sw_is_in_end_panel(web->ends, sw_max(about->from, x - 2 * SW_SAME_POSITION),
                              sw_min(about->to, x + 2 * SW_SAME_POSITION));
}

static inline double sw_web_resistance_at(const SwWebResistances *web, guint cell, double x)
{
    return web->of_cells[2 * cell + (sw_web_touches_end_panel(web, cell, x) ? 1 : 0)];
}

/* The size of the factored shear must be step V_u. */
void sw_shear_check_conclude(SwCheck *check, const SwWebResistances *web, guint cell, double x,
                             double shear);
