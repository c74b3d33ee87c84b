/* Which states are examined: the machine is stepped along each pour, stopping also wherever a
 * result can have a corner, and then the cases that may govern are closed in on by bisection. */
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"

/* A place is refined if its ratio is within this share of its check's worst. */
#define CONTENDER 0.97
#define BISECTIONS 6

static void add_stop(GArray *stops, const SwPour *pour, double x)
{
    if (x >= sw_pour_low(pour) && x <= sw_pour_high(pour))
        g_array_append_val(stops, x);
}

/* Shear has a corner when the edge of a load crosses the place where it is taken. */
static void add_corner_stops(GArray *stops, const SwGirderLayout *layout, const SwPour *pour,
                             double x, double lead)
{
    const SwConstructionLoadsInput *loads = &layout->input->loads;
    for (int side = -1; side <= 1; side += 2) {
        add_stop(stops, pour, x + side * loads->machine_length / 2);
        add_stop(stops, pour, x + side * loads->live_length / 2);
    }
    add_stop(stops, pour, x - lead);
}

static GArray *find_stops(const SwGirderLayout *layout, const SwPour *pour, SwFamily family,
                          double step)
{
    GArray *stops = g_array_new(FALSE, FALSE, sizeof(double));
    double run = pour->to - pour->from,
           lead = family == SW_FAMILY_LEADING ? copysign(layout->input->loads.lead, run) : 0;
    guint steps = (guint)ceil(fabs(run) / step - 1e-9);
    for (guint i = 0; i < steps; i++)
        add_stop(stops, pour, pour->from + run * i / steps);
    add_stop(stops, pour, pour->to);
    add_stop(stops, pour, pour->to - lead);
    for (guint support = 0; support <= layout->spans.n; support++)
        add_corner_stops(stops, layout, pour, sw_girder_layout_support(layout, support), lead);
    for (guint i = 1; i < layout->cells.n; i++)
        if (layout->cells.at[i].segment != layout->cells.at[i - 1].segment)
            add_corner_stops(stops, layout, pour, layout->cells.at[i].from, lead);
    for (guint i = 0; i < layout->input->splices.n; i++)
        add_corner_stops(stops, layout, pour, layout->input->splices.at[i].at, lead);
    g_array_sort(stops, sw_compare_doubles);
    return stops;
}

static gboolean search_family(SwSurvey *survey, guint pour, SwFamily family, double step,
                              GCancellable *cancellable)
{
    const SwGirderLayout *layout = survey->layout;
    g_autoptr(GArray) stops = find_stops(layout, &layout->pours.at[pour], family, step);
    double last = -INFINITY;
    for (guint i = 0; i < stops->len; i++) {
        SwBridgeState state = {pour, family, g_array_index(stops, double, i)};
        if (state.machine - last < 1e-6)
            continue;
        if (g_cancellable_is_cancelled(cancellable))
            return FALSE;
        last = state.machine;
        sw_survey_set_state(survey, &state);
        for (guint span = 0; span < layout->spans.n; span++)
            sw_survey_examine_span(survey, span);
        survey->analysis->states++;
    }
    return TRUE;
}

/* `worst` is the live record, which each examination may improve. */
static void refine(SwSurvey *survey, const SwWorst *worst, double step)
{
    for (int i = 0; i < BISECTIONS; i++) {
        const SwBridgeState center = worst->state;
        const SwPour *pour = &survey->layout->pours.at[center.pour];
        step /= 2;
        for (int side = -1; side <= 1; side += 2) {
            SwBridgeState state = {center.pour, center.family, center.machine + side * step};
            if (state.machine > sw_pour_low(pour) && state.machine < sw_pour_high(pour)) {
                sw_survey_set_state(survey, &state);
                sw_survey_examine_span(survey, survey->layout->cells.at[worst->cell].span);
            }
        }
    }
}

static void refine_check(SwSurvey *survey, SwRole girder, int check, double step)
{
    const SwBridgeAnalysis *analysis = survey->analysis;
    const SwWorst *governing = sw_bridge_analysis_find_worst(analysis, girder, check);
    if (!governing || governing->rank == 0)
        return;
    double least = CONTENDER * governing->rank;
    for (guint place = 0; place < analysis->worst[girder][check].n; place++)
        if (analysis->worst[girder][check].at[place].rank >= least)
            refine(survey, &analysis->worst[girder][check].at[place], step);
}

gboolean sw_survey_search(SwSurvey *survey, double step, GCancellable *cancellable)
{
    for (guint pour = 0; pour < survey->layout->pours.n; pour++)
        for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
            if (!search_family(survey, pour, family, step, cancellable))
                return FALSE;
    for (SwRole girder = 0; girder < SW_N_ROLES; girder++)
        for (int check = 0; check < SW_N_STATE_CHECKS; check++)
            refine_check(survey, girder, check, step);
    return !g_cancellable_is_cancelled(cancellable);
}
