#include "items/steel-bridge/checks/line/sw-line-survey.h"

SwSurvey *sw_survey_new(SwCheckedGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    SwSurvey *survey = g_new(SwSurvey, 1);
    *survey = (SwSurvey){.girder = girder,
                         .layout = layout,
                         .rules = girder->rules,
                         .flanges = g_malloc_n(layout->panels.n, sizeof *survey->flanges),
                         .web = sw_web_resistances_new(layout),
                         .splice_boundaries = g_new(guint, layout->splices.n),
                         .deck_limit = sw_deck_tension_find_limit(&layout->input->deck, NULL)};
    for (guint i = 0; i < girder->rules->n_strength; i++)
        survey->only_for_wind[i] = sw_combination_lies_between(girder->rules, i);
    sw_line_demands_init(&survey->demands, girder->line);
    if (girder->flanges)
        sw_flange_trace_init(&survey->twist, girder->flanges);
    if (girder->rules->stability_bracing)
        survey->braces = sw_find_brace_supplies(layout);
    for (guint i = 0; i < layout->panels.n; i++)
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            survey->flanges[i][flange] =
                sw_panel_find_resistance(layout, &layout->panels.at[i], flange, NULL);
    for (guint i = 0; i < layout->splices.n; i++)
        survey->splice_boundaries[i] = CLAMP(
            sw_girder_layout_find_boundary(layout, layout->splices.at[i]), 1, layout->cells.n - 1);
    return survey;
}

void sw_survey_free(SwSurvey *survey)
{
    if (!survey)
        return;
    sw_line_demands_clear(&survey->demands);
    sw_flange_trace_clear(&survey->twist);
    g_free(survey->flanges);
    g_free(survey->web.of_cells);
    g_free(survey->braces);
    g_free(survey->splice_boundaries);
    g_free(survey);
}

void sw_survey_set_state(SwSurvey *survey, const SwBridgeState *state)
{
    sw_line_demands_set_state(&survey->demands, state);
    if (survey->girder->flanges)
        sw_flange_trace_set_state(&survey->twist, state);
}

void sw_survey_examine_span(SwSurvey *survey, guint span)
{
    sw_girder_trace_span(&survey->demands.trace, span);
    for (guint combination = 0; combination < survey->rules->n_strength; combination++) {
        if (sw_line_demands_would_repeat(&survey->demands, combination) ||
            (survey->only_for_wind[combination] && survey->layout->role == SW_INTERIOR))
            continue;
        sw_line_demands_factor(&survey->demands, combination);
        sw_flexure_examine(survey);
        sw_cracked_flange_examine(survey);
        if (survey->only_for_wind[combination])
            continue;
        sw_shear_examine(survey);
        sw_deck_tension_examine(survey);
        if (survey->braces)
            sw_stability_bracing_examine(survey);
    }
    sw_splices_examine(survey, span);

    /* Each span has the support at its start, and the last span the one at its end too. */
    guint last = span + 1 == survey->layout->spans.n ? span + 1 : span;
    for (guint support = span; support <= last; support++) {
        sw_uplift_examine(survey, support);
        sw_bearings_examine(survey, support);
    }
    if (survey->girder->flanges)
        sw_coping_examine(survey, span);
}

static void examine(gpointer data, const SwBridgeState *state, guint span)
{
    SwSurvey *survey = data;
    if (!sw_bridge_state_equal(state, &survey->demands.state))
        sw_survey_set_state(survey, state);
    sw_survey_examine_span(survey, span);
}

void sw_survey_search(SwSurvey *survey, double step, GCancellable *cancellable)
{
    const SwSearch search = {.layout = survey->layout,
                             .step = step,
                             .examine = examine,
                             .data = survey,
                             .records = survey->girder->worst,
                             .n_records = SW_N_STATE_CHECKS};
    survey->girder->states = sw_search_states(&search, cancellable);
}

SwCheck *sw_survey_add_check(const SwSurvey *survey, SwResults *results, const SwCheckType *type)
{
    const SwChoice *role = &sw_role_choices[survey->layout->role];
    SwCheck *check = sw_results_add_check(results, role->name, type);
    check->subject = role->label;
    return check;
}

const SwWorst *sw_survey_recall(SwSurvey *survey, int which, SwCheck *check, const char *reason)
{
    const SwWorst *worst = sw_worst_list_find(&survey->girder->worst[which]);
    if (!worst) {
        check->reason = reason;
        return NULL;
    }
    sw_survey_set_state(survey, &worst->state);
    sw_girder_trace_span(&survey->demands.trace, survey->layout->cells.at[worst->cell].span);
    sw_line_demands_factor(&survey->demands, worst->combination);
    check->where = sw_worst_get_where(worst, survey->layout, survey->rules);
    if (which < SW_N_PANEL_CHECKS)
        check->where.panel = worst->place + 1;
    return worst;
}
