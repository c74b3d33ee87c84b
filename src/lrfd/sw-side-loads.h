/* What bends the bottom flange of a finished bridge sideways: skew (LRFD C6.10.1) and wind (3.8.1,
 * C4.6.2.7.1). The deck holds the top flange, and carries the wind on the upper half of the girder.
 */
#pragma once

#include "lrfd/sw-composite.h"
#include "lrfd/sw-wind.h"

typedef struct {
    double skew_stress;  /* unfactored, from DC */
    gboolean from_frame; /* that stress is from the girder system, and was not typed */
    gboolean windward;
    SwWind wind;
    SwOptional pressure; /* at the girder's height; it replaces the wind */
    gboolean simple;     /* the flange is continuous at neither end of its panel */
} SwSideLoads;

/* The wind of a site, without what is taken off it for the short time of construction. */
SwWind sw_wind_in_service(const SwWind *site);

/* The factored pressure of Strength III on a finished girder and deck of this height. */
double sw_side_loads_storm_pressure(const SwWind *site, double height);

gboolean sw_side_loads_have_wind(const SwSideLoads *loads, SwLimitState state);

static inline gboolean sw_side_loads_act(const SwSideLoads *loads, SwLimitState state)
{
    return loads->skew_stress > 0 || sw_side_loads_have_wind(loads, state);
}

/* The factored first-order stress in a panel of some length, as step f_l1. */
double sw_side_loads_stress(const SwSideLoads *loads, const SwCompositeSection *section,
                            double length, SwLimitState state, SwSheet *sheet);
