#include "items/steel-bridge/checks/line/sw-bridge-survey.h"

static void open_girder(SwSurvey *survey, SwRole which)
{
    const SwGirderLayout *layout = survey->layout;
    const SwLineGirder *line = survey->analysis->girders[which];
    SwGirderSurvey *girder = &survey->girders[which];
    girder->which = which;
    sw_girder_trace_init(&girder->trace, line);
    girder->factored = g_new0(SwFactoredSlice, line->most_slices);
    girder->flexure = sw_flexure_survey_new(survey, which);
    girder->uncracked = g_new(SwInterval, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++)
        girder->uncracked[i] = (SwInterval){0, layout->cells.at[i].to - layout->cells.at[i].from};
}

SwSurvey *sw_survey_new(SwBridgeAnalysis *analysis)
{
    const SwBridgeInput *input = analysis->layout->input;
    SwSurvey *survey = g_new0(SwSurvey, 1);
    survey->analysis = analysis;
    survey->layout = analysis->layout;
    survey->web = sw_web_resistances_new(analysis->layout);
    if (analysis->rules->stability_bracing)
        survey->braces = sw_stability_bracing_find_supplies(analysis->layout);
    survey->deck_limit = sw_deck_tension_find_limit(&input->deck, NULL);
    survey->splice_boundaries = g_new(guint, input->splices.n);
    for (guint i = 0; i < input->splices.n; i++)
        survey->splice_boundaries[i] =
            CLAMP(sw_girder_layout_find_boundary(analysis->layout, input->splices.at[i].at), 1,
                  analysis->layout->cells.n - 1);
    sw_flange_trace_init(&survey->flanges, analysis->flanges);
    for (SwRole which = sw_bridge_analysis_first_girder(analysis); which < SW_N_ROLES; which++)
        open_girder(survey, which);
    return survey;
}

void sw_survey_free(SwSurvey *survey)
{
    if (!survey)
        return;
    for (int which = 0; which < SW_N_ROLES; which++) {
        sw_girder_trace_clear(&survey->girders[which].trace);
        sw_flexure_survey_free(survey->girders[which].flexure);
        g_free(survey->girders[which].factored);
        g_free(survey->girders[which].uncracked);
    }
    sw_flange_trace_clear(&survey->flanges);
    g_free(survey->web.of_cells);
    g_free(survey->braces);
    g_free(survey->splice_boundaries);
    g_free(survey);
}

void sw_survey_set_state(SwSurvey *survey, const SwBridgeState *state)
{
    survey->state = *state;
    survey->place = sw_bridge_state_place(survey->layout, state);
    sw_flange_trace_set_state(&survey->flanges, state);
    for (SwRole which = sw_bridge_analysis_first_girder(survey->analysis); which < SW_N_ROLES;
         which++)
        sw_girder_trace_set_state(&survey->girders[which].trace, state);
}

void sw_survey_factor(SwSurvey *survey, SwGirderSurvey *girder, guint combination)
{
    survey->combination = combination;
    const SwCombination factors = *sw_survey_combination(survey);
    for (guint i = 0; i < girder->trace.n_slices; i++)
        girder->factored[i] =
            sw_girder_trace_factor(&girder->trace, &girder->trace.slices[i], &factors);
}

/* Without live load only the concrete matters, and the advancing family has every length of it. */
static gboolean adds_nothing(const SwSurvey *survey, guint combination)
{
    return survey->analysis->rules->combinations[combination].cll == 0 &&
           survey->state.family != SW_FAMILY_ADVANCING;
}

void sw_survey_examine_span(SwSurvey *survey, guint span)
{
    guint n_strength = survey->analysis->rules->n_strength;
    gboolean narrow = sw_narrow_unit_applies(survey),
             braces = survey->analysis->rules->stability_bracing;

    for (SwRole which = sw_bridge_analysis_first_girder(survey->analysis); which < SW_N_ROLES;
         which++) {
        SwGirderSurvey *girder = &survey->girders[which];
        sw_girder_trace_span(&girder->trace, span);
        for (guint combination = 0; combination < n_strength; combination++) {
            if (adds_nothing(survey, combination))
                continue;
            sw_survey_factor(survey, girder, combination);
            sw_flexure_examine(survey, girder);
            sw_shear_examine(survey, girder);
            sw_deck_tension_examine(survey, girder);
            sw_cracked_flange_examine(survey, girder);
            if (narrow)
                sw_narrow_unit_measure(survey, girder);
            if (braces)
                sw_stability_bracing_examine(survey, girder);
        }
        sw_splices_examine(survey, girder, span);
        for (guint support = span; support <= span + (span + 1 == survey->layout->spans.n);
             support++) {
            sw_uplift_examine(survey, girder, support);
            sw_bearings_examine(survey, girder, support);
        }
    }
    for (guint combination = 0; narrow && combination < n_strength; combination++)
        if (!adds_nothing(survey, combination))
            sw_narrow_unit_examine(survey, span, combination);
    sw_coping_examine(survey, span);
}

SwCheck *sw_survey_add_check(const SwSurvey *survey, SwResults *results, SwRole girder,
                             const SwCheckType *type)
{
    SwCheck *check = sw_results_add_check(results, sw_role_choices[girder].name, type);
    check->subject = sw_role_choices[girder].label;
    if (!survey->analysis->girders[girder])
        check->reason = N_("A bridge of two girders has no interior girder.");
    return check;
}

const SwWorst *sw_survey_recall(SwSurvey *survey, SwRole girder, int which, SwCheck *check,
                                const char *reason)
{
    const SwWorst *worst = sw_bridge_analysis_find_worst(survey->analysis, girder, which);
    if (!worst) {
        check->reason = check->reason ? check->reason : reason;
        return NULL;
    }
    const SwCell *cell = &survey->layout->cells.at[worst->cell];
    sw_survey_set_state(survey, &worst->state);
    if (survey->analysis->girders[girder]) {
        sw_girder_trace_span(&survey->girders[girder].trace, cell->span);
        sw_survey_factor(survey, &survey->girders[girder], worst->combination);
    }
    check->where = (SwWhere){
        .x = sw_some(worst->x),
        .machine = sw_some(worst->state.machine),
        .span = cell->span + 1,
        .panel = which < SW_N_PANEL_CHECKS ? worst->place + 1 : 0,
        .pour = worst->state.pour + 1,
        .family = sw_family_choices[worst->state.family].name,
        .combination = sw_survey_combination(survey)->name,
    };
    return worst;
}

static void examine(gpointer data, const SwBridgeState *state, guint span)
{
    SwSurvey *survey = data;
    sw_survey_set_state(survey, state);
    for (guint each = 0; each < survey->layout->spans.n; each++)
        if (span == SW_EVERY_SPAN || span == each)
            sw_survey_examine_span(survey, each);
}

gboolean sw_survey_search(SwSurvey *survey, double step, GCancellable *cancellable)
{
    const SwSearch search = {.layout = survey->layout,
                             .step = step,
                             .examine = examine,
                             .data = survey,
                             .records = (const SwWorstList *)survey->analysis->worst,
                             .n_records = SW_N_ROLES * SW_N_STATE_CHECKS};
    survey->analysis->states = sw_search_states(&search, cancellable);
    return !g_cancellable_is_cancelled(cancellable);
}
