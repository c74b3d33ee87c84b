#include "lrfd/sw-rules.h"

/* Indiana Design Manual 403-4.0, after LRFD 3.4.2. */
static const SwCombination indot_combinations[] = {
    {"strength-i", N_("Strength I"), 1.25, 1.5, 1.5, 0},
    {"strength-iii", N_("Strength III"), 1.25, 1.5, 0, 1.25},
    {"strength-iv", N_("Strength IV"), 1.5, 1.5, 0, 0},
    {"strength-v", N_("Strength V"), 1.25, 1.5, 1.35, 0.4},
    {"service-i", N_("Service I"), 1, 1, 1, 0.3},
    {"service-ii", N_("Service II"), 1, 1, 1.3, 0},
};

/* The same, with the combination that LRFD 3.4.2.1 adds for steel. */
static const SwCombination tenth_combinations[] = {
    {"strength-i", N_("Strength I"), 1.25, 1.5, 1.5, 0},
    {"strength-iii", N_("Strength III"), 1.25, 1.5, 0, 1.25},
    {"strength-iv", N_("Strength IV"), 1.5, 1.5, 0, 0},
    {"strength-v", N_("Strength V"), 1.25, 1.5, 1.35, 0.4},
    {"strength-steel", N_("Strength, steel"), 1.4, 1.4, 1.4, 0},
    {"service-i", N_("Service I"), 1, 1, 1, 0.3},
    {"service-ii", N_("Service II"), 1, 1, 1.3, 0},
};

static const SwRules rule_sets[SW_N_RULES] = {
    {
        .title = N_("Indiana Design Manual 403-4.0, with the AASHTO LRFD Bridge Design "
                    "Specifications of 2010"),
        .short_title = N_("INDOT, LRFD 2010"),
        .combinations = indot_combinations,
        .n_strength = 4,
        .uplift_holding = 0.9,
        .compression_factor = 0.90,
        .slip_coefficient = {0.33, 0.50, 0.33},
        .compact_length = 1,
        .first_order_length = 1.2,
        .appendix_a6 = TRUE,
    },
    {
        .title = N_("AASHTO LRFD Bridge Design Specifications, 10th edition, with the loads of "
                    "Indiana Design Manual 403-4.0"),
        .short_title = N_("LRFD 10th edition"),
        .combinations = tenth_combinations,
        .n_strength = 5,
        .uplift_holding = 0.9,
        .compression_factor = 0.95,
        .slip_coefficient = {0.30, 0.50, 0.30},
        .compact_length = 1.1,
        .first_order_length = 1.1,
        .half_residual = TRUE,
        .plain_radius = TRUE,
        .quarter_points = TRUE,
        .graded_web_limit = TRUE,
        .gust_wind = TRUE,
        .stability_bracing = TRUE,
    },
};

const SwChoice sw_rules_choices[] = {
    {"indot", N_("INDOT, LRFD 2010")}, {"lrfd-10", N_("LRFD 10th edition")}, {0}};

const SwChoice sw_strength_choices[] = {
    {"strength-i", N_("Strength I")},          {"strength-iii", N_("Strength III")},
    {"strength-iv", N_("Strength IV")},        {"strength-v", N_("Strength V")},
    {"strength-steel", N_("Strength, steel")}, {0},
};

const SwRules *sw_rules_get(int choice)
{
    return &rule_sets[choice];
}

void sw_combination_cite(const SwCombination *combination, SwSheet *sheet)
{
    sw_given(sheet, combination->dc, "gamma_DC", "", N_("Load factor, components"));
    sw_given(sheet, combination->cdl, "gamma_CDL", "", N_("Load factor, construction dead load"));
    sw_given(sheet, combination->cll, "gamma_CLL", "", N_("Load factor, construction live load"));
}

gboolean sw_combination_lies_between(const SwRules *rules, guint index)
{
    const SwCombination *combination = &rules->combinations[index];
    gboolean below = FALSE, above = FALSE;
    for (const SwCombination *other = rules->combinations;
         other < rules->combinations + rules->n_strength; other++) {
        gboolean alike = other->dc == combination->dc && other->cdl == combination->cdl;
        below |= alike && other->cll < combination->cll;
        above |= alike && other->cll > combination->cll;
    }
    return below && above;
}
