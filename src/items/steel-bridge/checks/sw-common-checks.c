#include "items/steel-bridge/checks/sw-common-checks.h"

const SwCheckType sw_uplift_check = {"uplift", N_("Uplift"), "LRFD 6.10.3.1", "kip"};
const SwCheckType sw_deflection_check = {"deflection", N_("Deflection from concrete"),
                                         "Temporary Works 2.3.5", "in"};
const SwCheckType sw_coping_drop_check = {"coping-drop", N_("Coping drop"), "IDM 403-4.0", "in"};

/* Strength I has the largest factors on what lifts. */
SwComparison sw_uplift_compare(const SwRules *rules, const SwUpliftLoads *loads, SwSheet *sheet)
{
    return sw_uplift_compare_in(rules, &rules->combinations[0], loads, sheet);
}

SwComparison sw_uplift_compare_in(const SwRules *rules, const SwCombination *strength,
                                  const SwUpliftLoads *loads, SwSheet *sheet)
{
    double cdl =
        sw_given(sheet, loads->cdl, "R_CDL", "kip", N_("Reaction from construction dead load"));
    double cll =
        sw_given(sheet, loads->cll, "R_CLL", "kip", N_("Reaction from construction live load"));
    sw_combination_cite(strength, sheet);
    sw_given(sheet, rules->uplift_holding, "gamma_min", "", N_("Least load factor, components"));
    double lift = sw_step(sheet,
                          strength->dc * loads->lifting + strength->cdl * sw_max(0, -cdl) +
                              strength->cll * sw_max(0, -cll),
                          "U", "gamma_DC*U_DC+gamma_CDL*max(0,-R_CDL)+gamma_CLL*max(0,-R_CLL)",
                          "kip", "LRFD 3.4.2", N_("Factored force that lifts"));
    double hold =
        sw_step(sheet, rules->uplift_holding * loads->holding, "H", "gamma_min*H_DC", "kip",
                "LRFD 3.4.1", N_("Factored force that holds down; construction loads never do"));
    return (SwComparison){lift, hold, "U", "H"};
}

SwComparison sw_deflection_compare(const SwGirderLayout *layout, const SwCell *cell,
                                   double deflection, SwSheet *sheet)
{
    sw_given(sheet, deflection, "delta", "in",
             N_("Deflection from all concrete placed, upward positive, by analysis"));
    double L =
        sw_given(sheet, sw_stretch_length(&layout->spans.at[cell->span]), "L", "ft", N_("Span"));
    double ratio = sw_given(sheet, layout->input->limits.deflection_ratio, "k_d", "",
                            N_("Span over deflection"));
    double size = sw_step(sheet, fabs(deflection), "Delta", "abs(delta)", "in", NULL,
                          N_("Deflection, up or down"));
    return (SwComparison){size,
                          sw_step(sheet, L / ratio, "Delta_limit", "L/k_d", "in",
                                  sw_deflection_check.article, N_("Deflection allowed")),
                          "Delta", "Delta_limit"};
}

void sw_coping_conclude(SwCheck *check, const SwBridgeInput *input, double drop)
{
    double limit = sw_given(check->sheet, input->limits.coping_drop, "Delta_limit", "in",
                            N_("Limit set by the designer; it is not an INDOT rule"));
    sw_check_conclude(check, (SwComparison){drop, limit, "Delta_c", "Delta_limit"});
}
