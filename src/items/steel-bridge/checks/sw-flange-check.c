#include "items/steel-bridge/checks/sw-flange-check.h"

SwFlangeResistance sw_panel_find_resistance(const SwGirderLayout *layout, const SwStretch *panel,
                                            SwFlange flange, SwSheet *sheet)
{
    g_autoptr(GPtrArray) sections = g_ptr_array_new();
    for (guint cell = panel->first; cell < panel->end; cell++)
        if (!g_ptr_array_find(sections, layout->cells.at[cell].section, NULL))
            g_ptr_array_add(sections, (gpointer)layout->cells.at[cell].section);
    const SwUnbracedLength length = {.sections = (const SwSteelSection *const *)sections->pdata,
                                     .n_sections = sections->len,
                                     .length = sw_stretch_length(panel),
                                     .skew = layout->cross.skew,
                                     .rules = sw_rules_get(layout->input->rules)};
    return sw_flange_resistance(&length, flange, sheet);
}

void sw_flange_check_name_stress(SwFlangeCheck which, double stress, SwSheet *sheet)
{
    if (which == SW_FLANGE_TENSION_YIELD)
        sw_step(sheet, stress, "f_bt", "f_x", "ksi", "LRFD 6.10.1.6",
                N_("Largest tension in the panel"));
    else if (stress < 0)
        sw_step(sheet, -stress, "f_bu", "-f_x", "ksi", "LRFD 6.10.1.6",
                N_("Largest compression in the panel"));
}

void sw_flange_check_conclude(SwCheck *check, SwFlangeCheck which, const SwFlangeCase *governing)
{
    const SwFlangeResistance resistance = sw_panel_find_resistance(
        governing->layout, governing->panel, governing->flange, check->sheet);
    const SwFlangeStresses stresses = sw_flange_demands_get_stresses(&governing->demands);
    SwFlangeOutcome outcome;
    sw_check_flange(&resistance, &stresses, &outcome, check->sheet);
    sw_flange_conclude(&outcome, which, check);
    check->where.part = sw_flange_get_name(governing->flange);
}
