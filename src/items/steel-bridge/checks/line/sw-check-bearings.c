/* The web or its stiffeners at each support, under the larger of the reactions during the pours and
 * in service. */
#include "items/steel-bridge/checks/line/sw-check-bearings.h"

#include "items/steel-bridge/analysis/service/sw-service.h"
#include "items/steel-bridge/checks/line/sw-line-survey.h"

const SwGap sw_bearings_gap = {
    .name = "bearings",
    .title = N_("The web and its stiffeners at the bearings"),
    .article = "LRFD 6.10.11.2, D6.5",
    .reason = N_("The bearings are not described. Give their length, and their stiffeners if there "
                 "are any."),
    .input = "bearings",
};

typedef struct {
    guint support, cell;
    gboolean in_service;
    double reaction;
} Seat;

static double find_reaction(const SwSurvey *survey, const SwGirderTrace *trace, guint support,
                            SwSheet *sheet)
{
    const SwCombination *combination = sw_survey_combination(survey);
    double dc = sw_beam_reaction(trace->beam, &trace->load, SW_GROUP_CONCRETE, support);
    for (guint row = 0; row < SW_REACTION_POURS + trace->state.pour; row++)
        dc += row == SW_REACTION_CDL ? 0 : sw_line_girder_reactions(trace->girder, row)[support];
    sw_sheet_heading(sheet, N_("Unfactored reactions by analysis, upward positive"));
    sw_combination_cite(combination, sheet);
    sw_given(sheet, dc, "R_DC", "kip", N_("Reaction from steel, forms and concrete"));
    double cdl = sw_given(sheet, sw_line_girder_reactions(trace->girder, SW_REACTION_CDL)[support],
                          "R_CDL", "kip", N_("Reaction from construction dead load"));
    double cll =
        sw_given(sheet, sw_beam_reaction(trace->beam, &trace->load, SW_GROUP_LIVE, support),
                 "R_CLL", "kip", N_("Reaction from construction live load"));
    return sw_step(
        sheet, sw_max(0, combination->dc * dc + combination->cdl * cdl + combination->cll * cll),
        "R_u", "max(0,gamma_DC*R_DC+gamma_CDL*R_CDL+gamma_CLL*R_CLL)", "kip", "LRFD 3.4.2",
        N_("Factored reaction"));
}

void sw_bearings_examine(SwSurvey *survey, guint support)
{
    const SwGirderLayout *layout = survey->layout;
    if (layout->input->bearings.n == 0)
        return;
    for (survey->demands.combination = 0; survey->demands.combination < survey->rules->n_strength;
         survey->demands.combination++)
        sw_survey_note(survey, SW_CHECK_REACTION, support,
                       find_reaction(survey, &survey->demands.trace, support, NULL),
                       sw_girder_layout_support_cell(layout, support), 0,
                       sw_girder_layout_support(layout, support));
}

static SwComparison compare(const SwGirderLayout *layout, SwBearingCheck which, const Seat *seat,
                            SwSheet *sheet)
{
    return sw_bearing_compare(layout, which, seat->support, seat->cell, seat->reaction, sheet);
}

/* Where the section changes over a support, both are tried. */
static Seat find_worst_seat(const SwSurvey *survey, SwBearingCheck which)
{
    const SwGirderLayout *layout = survey->layout;
    Seat worst = {0};
    double largest = -1;
    for (guint support = 0; support <= layout->spans.n; support++) {
        double pouring = survey->girder->worst[SW_CHECK_REACTION].at[support].rank;
        double serving = survey->girder->service
                             ? sw_service_find_reaction(survey->girder->service, support, NULL)
                             : 0;
        guint last = sw_girder_layout_support_cell(layout, support);
        for (guint cell = sw_bearing_first_cell(layout, support); cell <= last; cell++) {
            Seat seat = {support, cell, serving > pouring, sw_max(pouring, serving)};
            SwComparison sizes = compare(layout, which, &seat, NULL);
            if (sw_ratio(sizes.demand, sizes.capacity) > largest * (1 + 1e-12)) {
                largest = sw_ratio(sizes.demand, sizes.capacity);
                worst = seat;
            }
        }
    }
    return worst;
}

static void work_reaction(SwSurvey *survey, const Seat *seat, SwCheck *check)
{
    if (seat->in_service) {
        sw_service_find_reaction(survey->girder->service, seat->support, check->sheet);
        SwLimitState state = sw_service_reaction_state(survey->girder->service, seat->support);
        check->where.combination = sw_limit_state_get_name(state);
        check->place = g_strdup_printf(_("Support %u, in service, %s"), seat->support + 1,
                                       state == SW_STRENGTH_I ? _("Strength I") : _("Strength IV"));
        return;
    }
    const SwWorst *worst = &survey->girder->worst[SW_CHECK_REACTION].at[seat->support];
    sw_survey_set_state(survey, &worst->state);
    survey->demands.combination = worst->combination;
    find_reaction(survey, &survey->demands.trace, seat->support, check->sheet);
    check->where.machine = sw_some(worst->state.machine);
    check->where.pour = worst->state.pour + 1;
    check->where.family = sw_family_choices[worst->state.family].name;
    check->where.combination = sw_survey_combination(survey)->name;
}

static gboolean has_plates_on_a_support(const SwGirderLayout *layout)
{
    for (guint i = 0; i < layout->spans.n; i++)
        if (!layout->cells.at[layout->spans.at[i].first].section->geometry.shape ||
            !layout->cells.at[layout->spans.at[i].end - 1].section->geometry.shape)
            return TRUE;
    return FALSE;
}

void sw_bearings_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    const SwBearing *bearing = layout->input->bearings.at;
    for (SwBearingCheck which = 0; which < SW_N_BEARING_CHECKS; which++) {
        SwCheck *check = sw_survey_add_check(survey, results, &sw_bearing_checks[which]);
        if (!sw_bearing_check_applies(bearing, which)) {
            check->reason = bearing->width.given ? N_("The web has bearing stiffeners.")
                                                 : N_("There are no bearing stiffeners.");
            continue;
        }
        Seat seat = find_worst_seat(survey, which);
        check->where = (SwWhere){.x = sw_some(sw_girder_layout_support(layout, seat.support)),
                                 .support = seat.support + 1};
        if (which != SW_BEARING_STIFFENER_WIDTH)
            work_reaction(survey, &seat, check);
        if (which == SW_BEARING_WEB_CRIPPLING && has_plates_on_a_support(layout)) {
            check->unstable = TRUE;
            check->reason =
                N_("A plate girder must have stiffeners at its bearings (LRFD 6.10.11.2.1).");
        }
        sw_check_conclude(check, compare(layout, which, &seat, check->sheet));
    }
}
