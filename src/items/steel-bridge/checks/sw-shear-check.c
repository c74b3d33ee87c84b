#include "items/steel-bridge/checks/sw-shear-check.h"

#include "lrfd/sw-web-shear.h"

const SwCheckType sw_shear_check = {"shear", N_("Web shear"), "LRFD 6.10.3.3-1", "kip"};

static double find_resistance(const SwGirderLayout *layout, guint cell, gboolean end_panel,
                              SwSheet *sheet)
{
    const SwSteelSection *section = layout->cells.at[cell].section;
    SwOptional spacing = sw_cell_stiffener_spacing(layout, cell);
    spacing.given = sw_web_is_stiffened(&section->geometry, spacing, end_panel);
    return sw_web_shear_buckling(section, spacing, sheet);
}

SwWebResistances sw_web_resistances_new(const SwGirderLayout *layout)
{
    SwWebResistances web = {.layout = layout,
                            .ends = sw_find_end_stiffeners(layout),
                            .of_cells = g_new(double, 2 * (size_t)layout->cells.n)};
    for (guint i = 0; i < 2 * layout->cells.n; i++)
        web.of_cells[i] = find_resistance(layout, i / 2, i % 2 == 1, NULL);
    return web;
}

void sw_shear_check_conclude(SwCheck *check, const SwWebResistances *web, guint cell, double x,
                             double shear)
{
    double Vcr =
        find_resistance(web->layout, cell, sw_web_touches_end_panel(web, cell, x), check->sheet);
    sw_check_conclude(check, (SwComparison){shear, Vcr, "V_u", "V_cr"});
}
