/* Loads on the girder system. Deck forms span simply between girders, and each load on the overhang
 * twists the exterior girder by its true distance from the web. */
#include "items/steel-bridge/analysis/frame/sw-system.h"

static gboolean has_typed_concrete(const SwBridgeInput *input)
{
    for (guint i = 0; i < input->line_loads.n; i++)
        if (input->line_loads.at[i].girder == SW_EXTERIOR &&
            input->line_loads.at[i].typed.concrete.given)
            return TRUE;
    return FALSE;
}

static void find_torques(const SwCrossSection *cross, double *T, SwSheet *sheet)
{
    const SwConstructionLoadsInput *in = cross->loads;
    double o = cross->widths.overhang, ww = in->walkway_torque ? in->walkway_width : 0;
    double a = sw_step(sheet, o + in->machine_offset, "a", "o+e_m", "ft", NULL,
                       N_("Girder to the machine’s rail"));
    T[SW_SYSTEM_CONCRETE] =
        sw_step(sheet,
                cross->deck->density *
                    (cross->deck->thickness + sw_cross_section_overhang_extra(cross)) * o * o / 2,
                "T_c", "gamma_c*(t+t_o)*o^2/2", "lb-ft/ft", NULL, N_("Torque from concrete"));
    T[SW_SYSTEM_CDL] =
        sw_step(sheet, in->coping_forms * o * o / 2 + in->walkway * ww * (o + ww / 2), "T_CDL",
                in->walkway_torque ? "q_cf*o^2/2+q_ww*b_ww*(o+b_ww/2)" : "q_cf*o^2/2", "lb-ft/ft",
                NULL, N_("Torque over the whole length"));
    T[SW_SYSTEM_LIVE] = sw_step(sheet, in->live * sw_square(o + ww) / 2 + in->rail * a, "T_l",
                                in->walkway_torque ? "q_l*(o+b_ww)^2/2+w_r*a" : "q_l*o^2/2+w_r*a",
                                "lb-ft/ft", NULL, N_("Torque over the live load length"));
    T[SW_SYSTEM_MACHINE] = sw_step(sheet, in->machine / in->machine_length * a, "T_m",
                                   "(P_m/L_m)*a", "lb-ft/ft", NULL, N_("Torque under the machine"));
}

SwSystemLoads sw_system_loads(const SwBridgeInput *input, SwSheet *sheet)
{
    SwCrossSection cross = sw_bridge_input_get_cross(input);
    SwVerticalLoads inner = sw_bridge_input_get_loads(input, SW_INTERIOR, NULL),
                    outer = sw_bridge_input_get_loads(input, SW_EXTERIOR, NULL);
    const SwDeckInput *deck = &input->deck;
    double s = input->framing.spacing, concrete = outer.concrete;

    sw_cross_section_cite(&cross, sheet);
    sw_given(sheet, outer.fillet, "w_fil", "lb/ft", N_("Fillet (DC)"));
    if (!has_typed_concrete(input))
        concrete =
            sw_step(sheet,
                    deck->density * (deck->thickness * s / 2 +
                                     (deck->thickness + sw_cross_section_overhang_extra(&cross)) *
                                         deck->overhang) +
                        outer.fillet,
                    "w_c", "gamma_c*(t*s/2+(t+t_o)*o)+w_fil", "lb/ft", NULL,
                    N_("Concrete on an exterior girder"));
    double live = sw_step(sheet, input->loads.live * s, "w_l", "q_l*s", "lb/ft", NULL,
                          N_("Live load on an interior girder"));
    SwSystemLoads loads = {
        {[SW_INTERIOR] = {inner.forms, 0, inner.concrete, live, 0},
         [SW_EXTERIOR] = {outer.forms, outer.dead, concrete, outer.around_machine, outer.machine}},
        {0}};
    find_torques(&cross, loads.torque, sheet);
    sw_sheet_prune(sheet, "w_c w_l T_c T_CDL T_l T_m");
    return loads;
}
