#include "items/steel-girder/sw-girder-loads.h"

#define MANUAL "IDM 403-4.02"

void sw_cross_section_cite(const SwCrossSection *cross, SwSheet *sheet)
{
    const SwConstructionLoadsInput *loads = cross->loads;
    if (!sheet)
        return;
    sw_given(sheet, cross->girders, "N_b", "", N_("Number of girders"));
    sw_given(sheet, cross->widths.spacing, "s", "ft", N_("Girder spacing"));
    sw_given(sheet, cross->widths.overhang, "o", "ft",
             cross->widths.of_both_edges ? N_("Overhang, mean of the two edges") : N_("Overhang"));
    sw_given(sheet, cross->deck->thickness, "t", "in", N_("Slab thickness"));
    sw_given(sheet, sw_cross_section_overhang_extra(cross), "t_o", "in",
             N_("Added overhang depth"));
    sw_given(sheet, sw_optional_or(cross->deck->fillet_thickness, cross->deck->haunch), "t_fil",
             "in", N_("Fillet thickness"));
    sw_given(sheet, sw_cross_section_fillet_width(cross), "b_fil", "ft", N_("Fillet width"));
    sw_given(sheet, SW_FOOT, "b_lap", "ft", N_("Allowance for the forms’ supports"));
    sw_given(sheet, cross->deck->density, "gamma_c", "lb/ft3", N_("Unit weight of concrete"));
    sw_given(sheet, loads->forms, "q_f", "lb/ft2", N_("Deck forms"));
    sw_given(sheet, loads->coping_forms, "q_cf", "lb/ft2", N_("Coping forms"));
    sw_given(sheet, loads->walkway, "q_ww", "lb/ft2", N_("Walkway"));
    sw_given(sheet, cross->widths.walkway, "b_ww", "ft",
             cross->widths.of_both_edges ? N_("Walkway width, mean of the two edges")
                                         : N_("Walkway width"));
    sw_given(sheet, loads->live, "q_l", "lb/ft2", N_("Live load"));
    sw_given(sheet, loads->machine, "P_m", "lb", N_("Finishing machine, each side"));
    sw_given(sheet, loads->machine_length, "L_m", "ft", N_("Machine length"));
    sw_given(sheet, loads->machine_offset, "e_m", "ft", N_("Machine offset"));
    sw_given(sheet, loads->rail, "w_r", "lb/ft", N_("Rail load"));
}

static double fillet_load(const SwCrossSection *cross, SwSheet *sheet)
{
    double area = sw_cross_section_fillet_width(cross) *
                  sw_optional_or(cross->deck->fillet_thickness, cross->deck->haunch);
    return sw_step(sheet, cross->deck->density * area, "w_fil", "gamma_c*b_fil*t_fil", "lb/ft",
                   MANUAL, N_("Fillet (DC)"));
}

static SwVerticalLoads interior_loads(const SwCrossSection *cross, SwSheet *sheet)
{
    const SwConstructionLoadsInput *in = cross->loads;
    double s = cross->widths.spacing, n = cross->girders;
    SwVerticalLoads w = {0};
    w.slab = sw_step(sheet, cross->deck->density * cross->deck->thickness * s, "w_slab",
                     "gamma_c*t*s", "lb/ft", MANUAL, N_("Slab (DC)"));
    w.fillet = fillet_load(cross, sheet);
    w.concrete = sw_step(sheet, w.slab + w.fillet, "w_c", "w_slab+w_fil", "lb/ft", NULL,
                         N_("Concrete, where it is placed (DC)"));
    w.forms =
        sw_step(sheet, in->forms * (s - sw_cross_section_fillet_width(cross) + SW_FOOT), "w_forms",
                "q_f*(s-b_fil+b_lap)", "lb/ft", MANUAL, N_("Deck forms, whole length (DC)"));
    w.live = sw_step(sheet,
                     in->live *
                         ((n - 1) * s + 2 * cross->widths.overhang + 2 * cross->widths.walkway) / n,
                     "w_l", "q_l*((N_b-1)*s+2*o+2*b_ww)/N_b", "lb/ft", MANUAL,
                     N_("Live load, around the machine (CLL)"));
    return w;
}

static SwVerticalLoads exterior_loads(const SwCrossSection *cross, SwSheet *sheet)
{
    const SwConstructionLoadsInput *in = cross->loads;
    double s = cross->widths.spacing, o = cross->widths.overhang, gamma = cross->deck->density;
    SwVerticalLoads w = {.rail = in->rail};
    w.slab =
        sw_step(sheet, gamma * cross->deck->thickness * sw_square(s + o) / (2 * s), "w_slab",
                "gamma_c*t*(s+o)^2/(2*s)", "lb/ft", MANUAL, N_("Slab, by the lever rule (DC)"));
    w.fillet = fillet_load(cross, sheet);
    w.overhang = sw_step(
        sheet, gamma * sw_cross_section_overhang_extra(cross) * o * (2 * s + o) / (2 * s), "w_o",
        "gamma_c*t_o*o*(2*s+o)/(2*s)", "lb/ft", MANUAL, N_("Added depth of the overhang (DC)"));
    w.concrete = sw_step(sheet, w.slab + w.fillet + w.overhang, "w_c", "w_slab+w_fil+w_o", "lb/ft",
                         NULL, N_("Concrete, where it is placed (DC)"));
    w.forms = sw_step(sheet, in->forms * s / 2, "w_forms", "q_f*s/2", "lb/ft", MANUAL,
                      N_("Deck forms, whole length (DC)"));
    w.coping_forms = sw_step(sheet, in->coping_forms * o, "w_cf", "q_cf*o", "lb/ft", MANUAL,
                             N_("Coping forms, whole length (CDL)"));
    w.walkway = sw_step(sheet, in->walkway * cross->widths.walkway, "w_ww", "q_ww*b_ww", "lb/ft",
                        MANUAL, N_("Walkway, whole length (CDL)"));
    w.live =
        sw_step(sheet, in->live * (s / 2 + o + cross->widths.walkway), "w_l", "q_l*(s/2+o+b_ww)",
                "lb/ft", MANUAL, N_("Live load, around the machine (CLL)"));
    w.machine = sw_step(sheet, in->machine / in->machine_length, "w_m", "P_m/L_m", "lb/ft", MANUAL,
                        N_("Finishing machine (CLL)"));
    return w;
}

SwVerticalLoads sw_vertical_loads(const SwCrossSection *cross, SwRole girder,
                                  const SwTypedLoads *typed, SwSheet *sheet)
{
    sw_cross_section_cite(cross, sheet);
    SwVerticalLoads w =
        girder == SW_INTERIOR ? interior_loads(cross, sheet) : exterior_loads(cross, sheet);
    if (typed->concrete.given)
        w.concrete =
            sw_given(sheet, typed->concrete.value, "w_c", "lb/ft", N_("Concrete (DC), as typed"));
    if (typed->forms.given)
        w.forms = sw_given(sheet, typed->forms.value, "w_forms", "lb/ft",
                           N_("Deck forms (DC), as typed"));
    w.dead = w.coping_forms + w.walkway;
    w.around_machine = w.live + w.rail;
    sw_sheet_prune(sheet,
                   girder == SW_INTERIOR ? "w_c w_forms w_l" : "w_c w_forms w_cf w_ww w_l w_m w_r");
    return w;
}

static const struct {
    const char *symbol, *words;
} torque_names[SW_N_TORQUES] = {
    {"T_c", N_("Torque from concrete (DC)")},      {"T_cf", N_("Torque from coping forms (CDL)")},
    {"T_ww", N_("Torque from the walkway (CDL)")}, {"T_l", N_("Torque from live load (CLL)")},
    {"T_m", N_("Torque from the machine (CLL)")},  {"T_r", N_("Torque from the rail load (CLL)")},
};

static void set_torque(SwTorques *torques, SwTorque which, double value, const char *formula,
                       SwSheet *sheet)
{
    torques->of[which] = sw_step(sheet, value, torque_names[which].symbol, formula, "lb-ft/ft",
                                 formula ? "LRFD C6.10.3.4" : NULL, torque_names[which].words);
}

/* Half of a load spread over the overhang goes to the bracket's tip, and half straight to the
 * girder. */
SwTorques sw_bracket_torques(const SwCrossSection *cross, SwSheet *sheet)
{
    const SwConstructionLoadsInput *in = cross->loads;
    double o = cross->widths.overhang, ww = in->walkway_torque ? cross->widths.walkway : 0;
    double depth = cross->deck->thickness + sw_cross_section_overhang_extra(cross);
    SwTorques T;

    sw_cross_section_cite(cross, sheet);
    double a = sw_step(sheet, o + in->machine_offset, "a", "o+e_m", "ft", NULL,
                       N_("Girder to the bracket’s tip"));
    set_torque(&T, SW_TORQUE_CONCRETE, cross->deck->density * depth * o / 2 * a,
               "gamma_c*(t+t_o)*(o/2)*a", sheet);
    set_torque(&T, SW_TORQUE_COPING_FORMS, in->coping_forms * o / 2 * a, "q_cf*(o/2)*a", sheet);
    set_torque(&T, SW_TORQUE_WALKWAY, in->walkway * ww * (o + ww / 2),
               in->walkway_torque ? "q_ww*b_ww*(o+b_ww/2)" : NULL, sheet);
    set_torque(&T, SW_TORQUE_LIVE, in->live * (o / 2 * a + ww * (o + ww / 2)),
               in->walkway_torque ? "q_l*(o/2)*a+q_l*b_ww*(o+b_ww/2)" : "q_l*(o/2)*a", sheet);
    if (cross->widths.rail_on_girder) {
        set_torque(&T, SW_TORQUE_MACHINE, 0, NULL, sheet);
        set_torque(&T, SW_TORQUE_RAIL, 0, NULL, sheet);
    } else {
        set_torque(&T, SW_TORQUE_MACHINE, in->machine / in->machine_length * a, "(P_m/L_m)*a",
                   sheet);
        set_torque(&T, SW_TORQUE_RAIL, in->rail * a, "w_r*a", sheet);
    }
    sw_sheet_prune(sheet, "T_c T_cf T_ww T_l T_m T_r");
    return T;
}

void sw_bracket_torques_cite(const SwTorques *torques, SwSheet *sheet)
{
    for (int i = 0; sheet && i < SW_N_TORQUES; i++)
        sw_given(sheet, torques->of[i], torque_names[i].symbol, "lb-ft/ft", torque_names[i].words);
}
