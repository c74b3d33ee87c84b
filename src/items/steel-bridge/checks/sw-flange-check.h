/* The five checks of one flange in one panel, whichever analysis its demands come from. */
#pragma once

#include "items/steel-bridge/analysis/sw-demands.h"
#include "lrfd/sw-constructibility.h"

/* `panel` is any run of the girder's cells between two braces. */
SwFlangeResistance sw_panel_find_resistance(const SwGirderLayout *layout, const SwStretch *panel,
                                            SwFlange flange, SwSheet *sheet);

static inline SwFlangeStresses sw_flange_demands_get_stresses(const SwFlangeDemands *demands)
{
    return (SwFlangeStresses){.compression = -demands->least.value,
                              .tension = demands->most.value,
                              .start = -demands->start,
                              .middle = -demands->middle,
                              .end = -demands->end,
                              .lateral = demands->lateral,
                              .braced = demands->braced};
}

static inline gboolean sw_flange_check_applies(const SwFlangeOutcome *outcome, SwFlangeCheck check)
{
    return (outcome->applies & (1U << check)) != 0;
}

/* The stress that a check which applies is made with. */
static inline const SwPeak *sw_flange_check_peak(const SwFlangeDemands *demands,
                                                 const SwFlangeOutcome *outcome,
                                                 SwFlangeCheck check)
{
    if (check != SW_FLANGE_TENSION_YIELD &&
        sw_flange_check_applies(outcome, SW_FLANGE_COMPRESSION_YIELD))
        return &demands->least;
    return &demands->most;
}

/* The working of the case that governs goes: the analysis's step f_x, which is that stress; this
 * function; the analysis's step f_l1; and the next function. */
void sw_flange_check_name_stress(SwFlangeCheck which, double stress, SwSheet *sheet);

typedef struct {
    const SwGirderLayout *layout;
    const SwStretch *panel;
    SwFlange flange;
    SwFlangeDemands demands;
} SwFlangeCase;

void sw_flange_check_conclude(SwCheck *check, SwFlangeCheck which, const SwFlangeCase *governing);
