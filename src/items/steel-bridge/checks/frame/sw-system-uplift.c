/* Uplift at each bearing. The cross-frames carry load from girder to girder, above all away from
 * the acute corners of a skewed bridge. As on a line girder, each load is one reaction that lifts
 * or holds down; here the wind is one too. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/checks/sw-common-checks.h"

static void add_component(SwUpliftLoads *loads, double reaction)
{
    if (reaction < 0)
        loads->lifting -= reaction;
    else
        loads->holding += reaction;
}

typedef struct {
    const SwSystemMesh *mesh;
    guint girder, support;
} Bearing;

static double react(Bearing bearing, const double *response)
{
    return sw_system_mesh_reaction(bearing.mesh, response, bearing.girder, bearing.support,
                                   SW_BEARING_UP);
}

static SwSystemReactions find_standing(const SwSystemTrace *trace, Bearing bearing)
{
    const SwSystem *system = trace->system;
    SwSystemReactions reactions = {
        .loads.cdl = react(bearing, system->cdl),
        .wind = {react(bearing, trace->wind[SW_LEFT]), react(bearing, trace->wind[SW_RIGHT])}};
    add_component(&reactions.loads, react(bearing, system->erected));
    double before = 0;
    for (guint pour = 0; pour < trace->state.pour; pour++) {
        double after = react(bearing, system->placed->pdata[pour + 1]);
        add_component(&reactions.loads, after - before);
        before = after;
    }
    return reactions;
}

static SwSystemReactions add_moving(const SwSystemTrace *trace, Bearing bearing,
                                    SwSystemReactions reactions)
{
    add_component(&reactions.loads, react(bearing, trace->concrete[trace->state.family]));
    reactions.loads.cll = react(bearing, trace->live);
    return reactions;
}

static guint count_bearings(const SwSystem *system)
{
    return system->framing->plan.girders * (system->framing->plan.spans + 1);
}

static Bearing get_bearing(const SwSystem *system, guint number)
{
    guint supports = system->framing->plan.spans + 1;
    return (Bearing){
        .mesh = system->mesh, .girder = number / supports, .support = number % supports};
}

SwSystemReactions *sw_system_dup_standing_reactions(const SwSystemTrace *trace)
{
    SwSystemReactions *standing = g_new(SwSystemReactions, count_bearings(trace->system));
    for (guint i = 0; i < count_bearings(trace->system); i++)
        standing[i] = find_standing(trace, get_bearing(trace->system, i));
    return standing;
}

static SwComparison weigh(const SwSystem *system, const SwSystemReactions *reactions,
                          const SwSystemCase *each, SwSheet *sheet)
{
    const SwCombination *combination = &system->rules->combinations[each->combination];
    sw_given(sheet, reactions->loads.lifting, "U_DC", "kip",
             N_("Steel with forms, and pours, that lift; by analysis"));
    sw_given(sheet, reactions->loads.holding, "H_DC", "kip",
             N_("Those that hold down, by analysis"));
    SwComparison forces =
        sw_uplift_compare_in(system->rules, combination, &reactions->loads, sheet);
    if (each->ws == 0)
        return forces;
    double wind = sw_given(sheet, reactions->wind[each->wind], "R_WS", "kip",
                           N_("Reaction from wind, by analysis"));
    if (sheet)
        sw_system_cite_wind_factor(system, combination, sheet);
    forces.demand_symbol = "U_w";
    forces.demand =
        sw_step(sheet, forces.demand + each->ws * sw_max(0, -wind), "U_w",
                "U+gamma_WS*max(0,-R_WS)", "kip", "LRFD 3.4.2", N_("The same, with the wind"));
    return forces;
}

/* The line girders' combination, which is the first, and those with wind. */
static void examine_bearing(const SwSystemTrace *trace, Bearing bearing,
                            const SwSystemReactions *standing, SwSystemPeak *peak)
{
    const SwSystem *system = trace->system;
    double x =
        sw_girder_layout_support(sw_system_layout(bearing.mesh, bearing.girder), bearing.support);
    if (!sw_system_trace_knows(trace, bearing.girder, x))
        return;
    const SwSystemReactions reactions = add_moving(trace, bearing, *standing);
    SwSystemCase cases[SW_MOST_SYSTEM_CASES];
    guint n_cases = sw_system_list_cases(system, trace->state.family, cases);
    for (const SwSystemCase *each = cases; each < cases + n_cases; each++) {
        if (each->combination > 0 && each->ws == 0)
            continue;
        SwComparison forces = weigh(system, &reactions, each, NULL);
        double ratio = sw_ratio(forces.demand, forces.capacity);
        if (sw_system_peak_yields(peak, ratio))
            *peak = (SwSystemPeak){.size = ratio,
                                   .state = trace->state,
                                   .combination = each->combination,
                                   .wind = each->wind,
                                   .girder = bearing.girder,
                                   .element =
                                       sw_system_mesh_find_element(bearing.mesh, bearing.girder, x),
                                   .x = x};
    }
}

void sw_system_examine_uplift(const SwSystemTrace *trace, const SwSystemReactions *standing,
                              SwSystemFindings *found)
{
    for (guint i = 0; i < count_bearings(trace->system); i++)
        examine_bearing(trace, get_bearing(trace->system, i), &standing[i], &found->uplift[i]);
}

gboolean sw_system_knows_uplift(const SwSystem *system)
{
    return sw_cross_frames_are_described(&system->framing->input->cross_frames) ||
           sw_plan_sharpest_skew(&system->framing->plan) == 0;
}

void sw_system_report_uplift(SwSystemTrace *trace, SwResults *results)
{
    const SwSystem *system = trace->system;
    SwCheck *check = sw_system_add_check(results, &sw_uplift_check);
    if (!sw_system_knows_uplift(system)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
        return;
    }
    const SwSystemPeak *peak = sw_system_find_worst(system->found.uplift, count_bearings(system));
    const Bearing bearing = get_bearing(system, (guint)(peak - system->found.uplift));
    sw_system_trace_set_state(trace, &peak->state);
    const SwSystemReactions reactions = add_moving(trace, bearing, find_standing(trace, bearing));
    const SwSystemCase governing = sw_system_case(system, peak->combination, peak->wind);
    check->reason = N_("Nothing holds the girder down at this support.");
    check->where.support = bearing.support + 1;
    sw_system_describe(system, peak, check);
    sw_check_conclude(check, weigh(system, &reactions, &governing, check->sheet));
}
