/* Uplift at each bearing of a skewed bridge, where the diaphragms carry load away from the acute
 * corners. As on a line girder, each load is one reaction that lifts or holds down. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"

static const SwCheckType uplift_check = {"uplift", N_("Uplift"), "LRFD 6.10.3.1", "kip"};

/* Unfactored reactions at one bearing, upward positive; but `lifting` is a size. */
typedef struct {
    double lifting, holding, cdl, cll;
} Reactions;

/* A bearing's spring is stretched when the girder lifts. */
static double find_reaction(const SwSpring *bearing, const double *response)
{
    return -sw_spring_force(bearing, response);
}

static void add_component(Reactions *loads, double reaction)
{
    if (reaction < 0)
        loads->lifting -= reaction;
    else
        loads->holding += reaction;
}

/* Strength I has the largest factors on what lifts. */
static SwComparison compare(const SwRules *rules, const Reactions *loads, SwSheet *sheet)
{
    const SwCombination *strength = &rules->combinations[0];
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

static SwComparison weigh(const SwSystemTrace *trace, guint girder, guint support, SwSheet *sheet)
{
    const SwSystem *system = trace->system;
    const SwSpring *bearing = sw_system_bearing(system->mesh, girder, support);
    Reactions loads = {.cdl = find_reaction(bearing, system->cdl),
                       .cll = find_reaction(bearing, trace->live)};
    add_component(&loads, find_reaction(bearing, system->erected));
    for (guint pour = 0; pour < trace->state.pour; pour++)
        add_component(&loads, find_reaction(bearing, system->placed->pdata[pour + 1]) -
                                  find_reaction(bearing, system->placed->pdata[pour]));
    add_component(&loads, find_reaction(bearing, trace->concrete[trace->state.family]));
    sw_given(sheet, loads.lifting, "U_DC", "kip",
             N_("Steel with forms, and pours, that lift; by analysis"));
    sw_given(sheet, loads.holding, "H_DC", "kip", N_("Those that hold down, by analysis"));
    return compare(system->rules, &loads, sheet);
}

static gboolean is_skewed(const SwSystem *system)
{
    return system->mesh->stagger != 0;
}

void sw_system_examine_uplift(const SwSystemTrace *trace, SwSystemPeak *worst)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    for (guint girder = 0; is_skewed(trace->system) && girder < mesh->girders; girder++) {
        for (guint support = 0; support <= mesh->layout->spans.n; support++) {
            SwComparison forces = weigh(trace, girder, support, NULL);
            double ratio = sw_ratio(forces.demand, forces.capacity);
            if (ratio > worst->size)
                *worst = (SwSystemPeak){.size = ratio,
                                        .state = trace->state,
                                        .girder = girder,
                                        .element = support,
                                        .x = sw_girder_layout_support(mesh->layout, support)};
        }
    }
}

void sw_system_leave_uplift_open(SwResults *results, const SwGap *gap)
{
    sw_check_leave_open(sw_system_add_check(results, &uplift_check), gap);
}

SwCheck *sw_system_report_uplift(const SwSystem *system, SwResults *results)
{
    const SwSystemPeak *peak = &system->found.uplift;
    if (!is_skewed(system)) {
        sw_system_add_check(results, &uplift_check)->reason =
            N_("The supports are square, so the line girders’ reactions hold.");
        return NULL;
    }
    /* Stiff frames move more load between the girders, so the assumed ones are not favourable. */
    if (!sw_cross_frames_are_described(&system->mesh->layout->input->cross_frames)) {
        sw_system_leave_uplift_open(results, &sw_cross_frames_gap);
        return NULL;
    }
    SwCheck *check = sw_system_add_check(results, &uplift_check);
    g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, peak->state.pour);
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, frame);
    sw_system_trace_set_state(&trace, &peak->state);
    check->reason = N_("Nothing holds the girder down at this support.");
    check->where = (SwWhere){.x = sw_some(peak->x),
                             .machine = sw_some(peak->state.machine),
                             .girder = peak->girder + 1,
                             .support = peak->element + 1,
                             .pour = peak->state.pour + 1,
                             .family = sw_family_choices[peak->state.family].name,
                             .combination = system->rules->combinations[0].name};

    sw_check_conclude(check, weigh(&trace, peak->girder, peak->element, check->sheet));
    return check;
}
