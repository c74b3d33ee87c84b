#include "lrfd/sw-side-loads.h"

#define PSF (SW_POUND / (SW_FOOT * SW_FOOT))

/* Before the 8th edition, wind is a pressure at a base speed and height. */
#define BASE_SPEED 100.0
#define BASE_PRESSURE (50 * PSF)
#define LEAST_LOAD (0.30 / SW_FOOT)

/* The gust of LRFD Figure 3.8.1.1.2-1 over most of the country, Indiana included. */
#define LEAST_GUST 115.0

SwWind sw_wind_in_service(const SwWind *site)
{
    SwWind wind = *site;
    wind.speed = sw_max(site->speed, BASE_SPEED);
    wind.pressure = sw_max(site->pressure, BASE_PRESSURE);
    wind.gust.value = sw_max(site->gust.value, LEAST_GUST);
    wind.reduction = 1;
    return wind;
}

gboolean sw_side_loads_have_wind(const SwSideLoads *loads, SwLimitState state)
{
    return loads->windward && (state == SW_STRENGTH_III || state == SW_STRENGTH_V);
}

/* In open terrain. Strength V has a speed of its own, which is the same at any height. */
static double gust_pressure(const SwWind *wind, double Z, SwLimitState state, SwSheet *sheet)
{
    gboolean storm = state == SW_STRENGTH_III;
    double V = sw_given(sheet, storm ? wind->gust.value : 80, "V_g", "mph", N_("3 s gust")), Kz = 1;
    double q = sw_given(sheet, 0.00256 * PSF, "q_1", "lb/ft2", N_("Pressure of a wind of 1 mph"));
    double CD = sw_given(sheet, 1.3, "C_D", "", N_("Drag coefficient of a girder bridge"));
    if (storm)
        Kz = sw_wind_exposure(Z, sheet);
    return sw_step(sheet, q * V * V * Kz * CD, "P_D", storm ? "q_1*V_g^2*K_z*C_D" : "q_1*V_g^2*C_D",
                   "lb/ft2", "LRFD 3.8.1.2.1-1",
                   N_("Design wind pressure, with a gust effect factor of 1"));
}

static double steady_pressure(const SwWind *wind, double he, double Z, SwSheet *sheet)
{
    sw_given(sheet, wind->pressure, "P_B", "lb/ft2", N_("Base wind pressure"));
    sw_given(sheet, BASE_SPEED, "V_B", "mph", N_("Base wind speed"));
    double V = sw_wind_design_speed(wind, Z, sheet);
    return sw_step(sheet, sw_max(wind->pressure, LEAST_LOAD / he) * sw_square(V / BASE_SPEED),
                   "P_D", "max(P_B,w_min/h_e)*(V_DZ/V_B)^2", "lb/ft2", "LRFD 3.8.1.2.1-1",
                   N_("Design wind pressure"));
}

/* The least load is spread over the girder and deck alone, as the barrier's height is unknown. */
static double design_pressure(const SwSideLoads *loads, double he, SwLimitState state,
                              SwSheet *sheet)
{
    sw_given(sheet, LEAST_LOAD, "w_min", "lb/ft", N_("Least wind load, LRFD 3.8.1.2.1"));
    if (loads->pressure.given) {
        sw_given(sheet, loads->pressure.value, "P_B", "lb/ft2", N_("Wind pressure at the girder"));
        return sw_step(sheet, sw_max(loads->pressure.value, LEAST_LOAD / he), "P_D",
                       "max(P_B,w_min/h_e)", "lb/ft2", "LRFD 3.8.1.2.1",
                       N_("Design wind pressure"));
    }
    double Z =
        sw_given(sheet, loads->wind.clearance + he, "Z", "ft", N_("Height above the ground"));
    if (loads->wind.gust.given)
        return gust_pressure(&loads->wind, Z, state, sheet);
    return steady_pressure(&loads->wind, he, Z, sheet);
}

static double wind_factor(const SwWind *wind, SwLimitState state)
{
    if (wind->gust.given)
        return 1;
    return state == SW_STRENGTH_III ? 1.4 : 0.4;
}

double sw_side_loads_storm_pressure(const SwWind *site, double height)
{
    const SwSideLoads loads = {.wind = sw_wind_in_service(site)};
    return wind_factor(site, SW_STRENGTH_III) *
           design_pressure(&loads, height, SW_STRENGTH_III, NULL);
}

static double wind_stress(const SwSideLoads *loads, const SwCompositeSection *section,
                          double length, SwLimitState state, SwSheet *sheet)
{
    const SwWind *wind = &loads->wind;
    const SwSection *s = &section->steel->geometry;
    double d = sw_given(sheet, s->depth, "d_g", "in", N_("Depth of the girder"));
    double he = sw_given(sheet, d + section->slab.haunch + section->slab.thickness, "h_e", "in",
                         N_("Height of the girder and deck"));
    double PD = design_pressure(loads, he, state, sheet);
    double gamma =
        sw_given(sheet, wind_factor(wind, state), "gamma_WS", "", N_("Load factor, wind"));
    double W = sw_step(sheet, gamma * PD * d / 2, "W", "gamma_WS*P_D*d_g/2", "lb/ft",
                       "LRFD C4.6.2.7.1-1", N_("Factored wind load on the bottom flange"));
    double Lb = sw_given(sheet, length, "L_b", "in", N_("Unbraced length"));
    double Mw = sw_step(sheet, W * Lb * Lb / (loads->simple ? 8 : 10), "M_w",
                        loads->simple ? "W*L_b^2/8" : "W*L_b^2/10", "kip-ft", "LRFD C4.6.2.7.1-2",
                        loads->simple ? N_("Lateral moment in a span of one panel")
                                      : N_("Lateral moment from wind"));
    double b = sw_given(sheet, s->flange[SW_BOTTOM].width, "b_f", "in", N_("Flange width"));
    double t = sw_given(sheet, s->flange[SW_BOTTOM].thickness, "t_f", "in", N_("Flange thickness"));
    return sw_step(sheet, 6 * Mw / (t * b * b), "f_w", "6*M_w/(t_f*b_f^2)", "ksi", NULL,
                   N_("Lateral stress from wind"));
}

double sw_side_loads_stress(const SwSideLoads *loads, const SwCompositeSection *section,
                            double length, SwLimitState state, SwSheet *sheet)
{
    const char *formula = "gamma_l*f_skew";
    if (sheet)
        sw_sheet_heading(sheet, sw_sheet_keep(sheet, _("Lateral bending of the bottom flange, %s"),
                                              sw_limit_state_get_label(state)));
    double gamma = sw_given(sheet, sw_limit_state_dc_factor(state), "gamma_l", "",
                            N_("Load factor, components"));
    double stress =
        gamma *
        sw_given(sheet, loads->skew_stress, "f_skew", "ksi",
                 loads->from_frame
                     ? N_("Largest lateral stress in the panel from DC1, by the girder system")
                     : N_("Lateral stress from skew, unfactored"));
    if (sw_side_loads_have_wind(loads, state)) {
        stress += wind_stress(loads, section, length, state, sheet);
        formula = loads->skew_stress > 0 ? "f_w+gamma_l*f_skew" : "f_w";
    }
    return sw_step(sheet, stress, "f_l1", formula, "ksi", "LRFD 6.10.1.6",
                   N_("First-order lateral bending stress"));
}
