/* Wind on a girder before the deck can carry it: LRFD 3.8.1 and C4.6.2.7.1. */
#pragma once

#include "lrfd/sw-rules.h"
#include "mechanics/sw-section.h"

typedef struct {
    double speed, pressure, clearance, friction_speed, friction_length;
    SwOptional gust; /* a 3 s gust, which replaces the speed and the pressure */
    double reduction;
} SwWind;

/* What a combination multiplies the wind load by, as step gamma_WS. */
double sw_wind_factor(const SwWind *wind, const SwCombination *combination, SwSheet *sheet);

/* Kz in open terrain (exposure C) at the height Z, as step K_z. */
double sw_wind_exposure(double height, SwSheet *sheet);

/* The steady speed at the height Z, as step V_DZ. V_B must be on the sheet. */
double sw_wind_design_speed(const SwWind *wind, double height, SwSheet *sheet);

/* The lateral load on the windward girder, as step w. `above` is the haunch and slab over the
 * steel. */
double sw_wind_on_girder(const SwWind *wind, const SwSection *section, double above,
                         SwSheet *sheet);

/* The share of that on a girder that has `upwind` others before it. */
double sw_wind_share(const SwWind *wind, const SwSection *section, guint upwind, double spacing);

/* The lateral load on each flange, as step w_f. */
double sw_wind_on_flange(const SwWind *wind, const SwSection *section, double above,
                         SwSheet *sheet);

typedef struct {
    double length; /* between diaphragms; L_l on the sheet */
    double span, x;
    int girders;
    double spacing;
    gboolean continuous;
    gboolean simple; /* the flange is continuous at neither end of the panel */
} SwWindPanel;

/* A brace this close to a support, as a share of the span, is taken as part of the support. */
#define SW_BESIDE_SUPPORT 0.05

/* Whether a panel is all of a simple span, but for what is beside its supports. */
static inline gboolean sw_panel_is_whole_span(double panel, double span)
{
    return panel > (1 - 2 * SW_BESIDE_SUPPORT) * span;
}

/* The wind on all the girders, as a multiple of that on the windward one; step k_w. */
double sw_wind_on_unit(const SwWind *wind, const SwSection *section, int girders, double spacing,
                       SwSheet *sheet);

/* The flange's lateral moment, as step M_wind, from the steps w_f and L_l. */
double sw_wind_moment(const SwWind *wind, const SwSection *section, double flange_load,
                      const SwWindPanel *panel, SwSheet *sheet);
