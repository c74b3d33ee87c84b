#include "lrfd/sw-wind.h"

#include "core/sw-units.h"

#define BASE_SPEED 100.0
#define REFERENCE_HEIGHT (30 * SW_FOOT)
#define LEAST_LOAD (0.30 / SW_FOOT)

#define WORKING_SPEED 20.0
#define GUIDE "Wind Guide 4.2.1"

double sw_wind_factor(const SwWind *wind, const SwCombination *combination, SwSheet *sheet)
{
    if (!wind->gust.given || combination->ws == 0 || combination->cll == 0)
        return sw_given(sheet, wind->gust.given && combination->ws > 0 ? 1 : combination->ws,
                        "gamma_WS", "", N_("Load factor, wind"));
    sw_given(sheet, WORKING_SPEED, "V_work", "mph", N_("Wind speed while work goes on"));
    return sw_step(sheet, sw_square(WORKING_SPEED / (wind->gust.value * wind->reduction)),
                   "gamma_WS", "(V_work/(V_g*R))^2", "", GUIDE,
                   N_("Share of the full wind that blows while work goes on"));
}

double sw_wind_exposure(double height, SwSheet *sheet)
{
    double z0 = sw_given(sheet, 0.0984 * SW_FOOT, "Z_0", "ft", N_("Roughness length, exposure C"));
    double least = sw_given(sheet, 33 * SW_FOOT, "Z_min", "ft", N_("Least height"));
    return sw_step(sheet, sw_square(2.5 * log(sw_max(height, least) / z0) + 7.35) / 478.4, "K_z",
                   "(2.5*ln(max(Z,Z_min)/Z_0)+7.35)^2/478.4", "", "LRFD 3.8.1.2.1-3",
                   N_("Exposure and height coefficient"));
}

/* In open terrain (exposure C), on the windward girder. */
static double gust_load(const SwWind *wind, double he, double z, SwSheet *sheet)
{
    double V = sw_given(sheet, wind->gust.value, "V_g", "mph", N_("3 s gust"));
    double R = sw_given(sheet, wind->reduction, "R", "", N_("Reduction for the time exposed"));
    double CD = sw_given(sheet, 2.2, "C_D", "", N_("Drag coefficient of the windward girder"));
    double q = sw_given(sheet, sw_from_unit(0.00256, "psf"), "q_1", "lb/ft2",
                        N_("Pressure of a wind of 1 mph"));
    double Kz = sw_wind_exposure(z, sheet);
    double Pz =
        sw_step(sheet, q * V * V * R * R * Kz * CD, "P_z", "q_1*V_g^2*R^2*K_z*C_D", "lb/ft2", GUIDE,
                N_("Design wind pressure, with a gust effect factor of 1"));
    return sw_step(sheet, Pz * he, "w", "P_z*h_e", "lb/ft", GUIDE, N_("Wind load on the girder"));
}

double sw_wind_design_speed(const SwWind *wind, double height, SwSheet *sheet)
{
    const char *words = N_("Design wind speed");
    sw_given(sheet, wind->speed, "V_30", "mph", N_("Wind speed at 30 ft"));
    if (height <= REFERENCE_HEIGHT) {
        sw_sheet_since(sheet, "Z <= 30 ft");
        return sw_step(sheet, wind->speed, "V_DZ", "V_30", "mph", "LRFD 3.8.1.1", words);
    }
    sw_given(sheet, wind->friction_speed, "V_0", "mph", N_("Friction speed"));
    sw_given(sheet, wind->friction_length, "Z_0", "ft", N_("Friction length"));
    sw_sheet_since(sheet, "Z > 30 ft");
    return sw_step(sheet,
                   sw_max(wind->speed, 2.5 * wind->friction_speed * wind->speed / BASE_SPEED *
                                           log(height / wind->friction_length)),
                   "V_DZ", "max(V_30,2.5*V_0*(V_30/V_B)*ln(Z/Z_0))", "mph", "LRFD 3.8.1.1-1",
                   words);
}

static double steady_load(const SwWind *wind, double he, double z, SwSheet *sheet)
{
    sw_given(sheet, wind->pressure, "P_B", "lb/ft2", N_("Base wind pressure"));
    sw_given(sheet, LEAST_LOAD, "w_min", "lb/ft", N_("Least wind load, LRFD 3.8.1.2.1"));
    sw_given(sheet, BASE_SPEED, "V_B", "mph", N_("Base wind speed"));
    double V = sw_wind_design_speed(wind, z, sheet);
    return sw_step(sheet, sw_max(wind->pressure * he, LEAST_LOAD) * sw_square(V / BASE_SPEED), "w",
                   "max(P_B*h_e,w_min)*(V_DZ/V_B)^2", "lb/ft", "LRFD 3.8.1.2.1-1",
                   N_("Wind load on the girder"));
}

double sw_wind_on_girder(const SwWind *wind, const SwSection *section, double above, SwSheet *sheet)
{
    sw_section_cite(section, sheet);
    sw_given(sheet, above, "t_deck", "in", N_("Haunch and slab"));
    sw_given(sheet, wind->clearance, "Z_c", "ft", N_("Clearance under the girder"));
    double he =
        sw_step(sheet, section->depth + above, "h_e", "d+t_deck", "in", NULL, N_("Exposed height"));
    double z = sw_step(sheet, wind->clearance + he, "Z", "Z_c+h_e", "ft", NULL,
                       N_("Height above the ground"));
    return (wind->gust.given ? gust_load : steady_load)(wind, he, z, sheet);
}

double sw_wind_on_flange(const SwWind *wind, const SwSection *section, double above, SwSheet *sheet)
{
    double w = sw_wind_on_girder(wind, section, above, sheet), he = section->depth + above;
    return sw_step(sheet,
                   w * (he - section->flange[SW_BOTTOM].thickness) / (2 * section->flange_distance),
                   "w_f", "w*(h_e-t_bot)/(2*h)", "lb/ft", "LRFD 4.6.2.7.1",
                   N_("Wind load on a flange, by the lever rule"));
}

/* Under a gust the second girder is wholly sheltered, and later ones less and less. */
double sw_wind_share(const SwWind *wind, const SwSection *section, guint upwind, double spacing)
{
    if (upwind == 0)
        return 1;
    if (!wind->gust.given || upwind == 1)
        return 0;
    return upwind >= 5 || spacing > 3 * section->depth ? 0.5 : 0.25;
}

double sw_wind_on_unit(const SwWind *wind, const SwSection *section, int girders, double spacing,
                       SwSheet *sheet)
{
    if (!wind->gust.given)
        return sw_given(sheet, 1, "k_w", "", N_("Only the windward girder is loaded"));
    double Nb = sw_given(sheet, girders, "N_b", "", N_("Number of girders"));
    double share = sw_given(
        sheet, sw_wind_share(wind, section, 2, spacing), "c_s", "",
        N_("Share of the drag on girders 3 to 5: 0.5 if they are over 3 depths apart, else 0.25"));
    return sw_step(sheet, 1 + share * sw_min(Nb - 2, 3) + 0.5 * sw_max(Nb - 5, 0), "k_w",
                   "1+c_s*min(N_b-2,3)+0.5*max(N_b-5,0)", "", GUIDE,
                   N_("Wind on all the girders, over that on the windward one"));
}

double sw_wind_moment(const SwWind *wind, const SwSection *section, double flange_load,
                      const SwWindPanel *panel, SwSheet *sheet)
{
    double L = sw_given(sheet, panel->span, "L", "ft", N_("Span"));
    double x = sw_given(sheet, panel->x, "x_w", "ft", N_("Place in the span for the wind moment"));
    double Nb = sw_given(sheet, panel->girders, "N_b", "", N_("Number of girders"));
    double alpha =
        sw_given(sheet, panel->continuous ? 0.8 : 1, "alpha", "", N_("Continuity factor"));
    double unit = sw_wind_on_unit(wind, section, panel->girders, panel->spacing, sheet);
    int divisor = panel->simple ? 8 : 10;
    return sw_step(sheet,
                   flange_load *
                       (sw_square(panel->length) / divisor + alpha * unit * x * (L - x) / (2 * Nb)),
                   "M_wind",
                   sw_sheet_keep(sheet, "w_f*L_l^2/%d+alpha*%sw_f*x_w*(L-x_w)/(2*N_b)", divisor,
                                 wind->gust.given ? "k_w*" : ""),
                   "kip-ft", "LRFD C4.6.2.7.1-3", N_("Lateral moment from wind"));
}
