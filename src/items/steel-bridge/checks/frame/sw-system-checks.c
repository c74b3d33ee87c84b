/* What the girder system's checks share: their load cases, and the words for one that governs. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"

#include "items/steel-bridge/checks/sw-common-checks.h"

SwSystemCase sw_system_case(const SwSystem *system, guint combination, SwSide wind)
{
    const SwCombination *factors = &system->rules->combinations[combination];
    return (SwSystemCase){.combination = combination,
                          .wind = wind,
                          .dc = factors->dc,
                          .cdl = factors->cdl,
                          .cll = factors->cll,
                          .ws = system->wind_factors[combination]};
}

/* Without live load only the concrete's front matters, and the advancing states have every one. */
guint sw_system_list_cases(const SwSystem *system, SwFamily family,
                           SwSystemCase cases[SW_MOST_SYSTEM_CASES])
{
    guint n = 0;
    for (guint i = 0; i < system->rules->n_strength; i++) {
        if (system->rules->combinations[i].cll == 0 && family != SW_FAMILY_ADVANCING)
            continue;
        cases[n++] = sw_system_case(system, i, SW_LEFT);
        if (system->wind_factors[i] > 0)
            cases[n++] = sw_system_case(system, i, SW_RIGHT);
    }
    return n;
}

double sw_system_cite_effects(const SwSystem *system, const SwSystemPeak *peak,
                              const SwSystemEffects *effects, SwSystemSum sum, SwSheet *sheet)
{
    const SwSystemCase governing = sw_system_case(system, peak->combination, peak->wind);
    return sw_system_cite_case(system, &system->rules->combinations[peak->combination], &governing,
                               effects, sum, sheet);
}

double sw_system_cite_case(const SwSystem *system, const SwCombination *combination,
                           const SwSystemCase *each, const SwSystemEffects *effects,
                           SwSystemSum sum, SwSheet *sheet)
{
    double value = sw_system_combine(each, effects);
    if (!sheet)
        return value;

    const struct {
        const char *group, *words;
        double factor, effect;
    } parts[] = {
        {"DC", N_("From steel, forms and deck, by analysis"), each->dc, effects->dc},
        {"CDL", N_("From construction dead load, by analysis"), each->cdl, effects->cdl},
        {"CLL", N_("From construction live load, by analysis"), each->cll, effects->cll},
        {"WS",
         each->wind == SW_LEFT ? N_("From wind on the left side, by analysis")
                               : N_("From wind on the right side, by analysis"),
         each->ws, effects->wind[each->wind]},
    };
    g_autoptr(GString) formula = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (parts[i].factor == 0)
            continue;
        const char *symbol = sw_sheet_keep(sheet, "%s%s", sum.prefix, parts[i].group);
        sw_given(sheet, parts[i].effect, symbol, sum.unit, parts[i].words);
        g_string_append_printf(formula, "%sgamma_%s*%s", formula->len ? "+" : "", parts[i].group,
                               symbol);
    }
    sw_combination_cite(combination, sheet);
    if (each->ws > 0)
        sw_system_cite_wind_factor(system, combination, sheet);
    return sw_step(sheet, value, sum.symbol, sw_sheet_keep(sheet, "%s", formula->str), sum.unit,
                   "LRFD 3.4.2", sum.words);
}

void sw_system_cite_wind_factor(const SwSystem *system, const SwCombination *combination,
                                SwSheet *sheet)
{
    const SwWind *wind = &system->framing->input->wind;
    if (wind->gust.given) {
        sw_given(sheet, wind->gust.value, "V_g", "mph", N_("3 s gust"));
        sw_given(sheet, wind->reduction, "R", "", N_("Reduction for the time exposed"));
    }
    sw_wind_factor(wind, combination, sheet);
}

SwCheck *sw_system_add_check(SwResults *results, const SwCheckType *type)
{
    SwCheck *check = sw_results_add_check(results, "system", type);
    check->subject = N_("Girder system");
    return check;
}

void sw_system_locate(const SwSystem *system, const SwSystemPeak *peak, SwWhere *where)
{
    where->pour = peak->state.pour + 1;
    where->machine = sw_some(peak->state.machine);
    where->family = sw_family_choices[peak->state.family].name;
    where->combination = system->rules->combinations[peak->combination].name;
}

static void add_to_place(SwCheck *check, const char *separator, const char *words)
{
    g_autofree char *place = check->place;
    check->place = g_strconcat(place, separator, words, NULL);
}

void sw_system_put_in_words(const SwSystem *system, const char *wind, SwCheck *check)
{
    sw_bridge_describe(system->framing, system->rules, check);
    if (wind)
        add_to_place(check, ", ", wind);
    if (!sw_cross_frames_are_described(&system->framing->input->cross_frames))
        add_to_place(check, "; ", _("on assumed X frames of 10 in² members"));
}

void sw_system_describe(const SwSystem *system, const SwSystemPeak *peak, SwCheck *check)
{
    const char *wind = peak->wind == SW_LEFT ? _("wind from the left") : _("wind from the right");
    sw_system_locate(system, peak, &check->where);
    check->where.x = sw_some(peak->x);
    check->where.girder = peak->girder + 1;
    check->where.span = sw_system_element_cell(system->mesh, peak->element)->span + 1;
    sw_system_put_in_words(system, system->wind_factors[peak->combination] > 0 ? wind : NULL,
                           check);
}
