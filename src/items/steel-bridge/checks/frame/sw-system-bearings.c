/* The web or its stiffeners at each bearing, under the girder system's reactions in the pours. */
#include "items/steel-bridge/checks/frame/sw-system-details.h"
#include "items/steel-bridge/checks/line/sw-check-bearings.h"
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static const SwCheckType bearing_check = {"bearing", N_("Web or stiffeners at a bearing"),
                                          "LRFD 6.10.11.2, D6.5", "kip"};

/* Of the checks that take a reaction, and the sections over a support, the weakest. */
typedef struct {
    SwBearingCheck which;
    guint cell;
    double resistance;
} Seat;

static Seat find_seat(const SwGirderLayout *layout, guint support)
{
    Seat weakest = {.resistance = INFINITY};
    guint last = sw_girder_layout_support_cell(layout, support);
    for (SwBearingCheck which = 0; which < SW_N_BEARING_CHECKS; which++) {
        if (which == SW_BEARING_STIFFENER_WIDTH ||
            !sw_bearing_check_applies(layout->input->bearings.at, which))
            continue;
        for (guint cell = sw_bearing_first_cell(layout, support); cell <= last; cell++) {
            double resistance = sw_bearing_compare(layout, which, support, cell, 0, NULL).capacity;
            if (resistance < weakest.resistance)
                weakest = (Seat){.which = which, .cell = cell, .resistance = resistance};
        }
    }
    return weakest;
}

static SwSystemEffects read_reaction(const SwSystemTrace *trace, guint girder, guint support)
{
    const SwSystem *system = trace->system;
    const double *const dead[] = {system->erected, system->placed->pdata[trace->state.pour],
                                  trace->concrete[trace->state.family]};
    const SwSystemMesh *mesh = system->mesh;
    SwSystemEffects effects = {
        .cdl = sw_system_mesh_reaction(mesh, system->cdl, girder, support, SW_BEARING_UP),
        .cll = sw_system_mesh_reaction(mesh, trace->live, girder, support, SW_BEARING_UP)};
    for (size_t i = 0; i < G_N_ELEMENTS(dead); i++)
        effects.dc += sw_system_mesh_reaction(mesh, dead[i], girder, support, SW_BEARING_UP);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        effects.wind[side] =
            sw_system_mesh_reaction(mesh, trace->wind[side], girder, support, SW_BEARING_UP);
    return effects;
}

static void examine(const SwSystemTrace *trace, const SwSystemCase *cases, guint n_cases,
                    SwSystemFindings *found)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    if (mesh->framing->input->bearings.n == 0)
        return;
    guint supports = mesh->framing->plan.spans + 1;
    for (guint girder = 0; girder < mesh->girders; girder++) {
        const SwGirderLayout *layout = sw_system_layout(mesh, girder);
        for (guint support = 0; support < supports; support++) {
            double x = sw_girder_layout_support(layout, support);
            if (!sw_system_trace_knows(trace, girder, x))
                continue;
            const SwSystemEffects reaction = read_reaction(trace, girder, support);
            const SwSystemCase *worst = sw_system_find_largest_case(cases, n_cases, &reaction);
            double ratio = sw_ratio(sw_system_combine(worst, &reaction),
                                    find_seat(layout, support).resistance);
            sw_system_note_ratio(trace, worst, sw_system_mesh_find_element(mesh, girder, x), x,
                                 ratio, &found->bearings[girder * supports + support]);
        }
    }
}

static gboolean has_bearings(const SwFraming *framing, SwCheck *check)
{
    if (framing->input->bearings.n == 0)
        sw_check_leave_open(check, &sw_bearings_gap);
    return framing->input->bearings.n > 0;
}

static void work(SwSystemTrace *trace, SwCheck *check)
{
    const SwSystem *system = trace->system;
    guint supports = system->framing->plan.spans + 1;
    const SwSystemPeak *peak =
        sw_system_find_worst(system->found.bearings, system->mesh->girders * supports);
    guint support = (guint)(peak - system->found.bearings) % supports;
    const SwGirderLayout *layout = sw_system_layout(system->mesh, peak->girder);
    const Seat seat = find_seat(layout, support);
    sw_system_trace_set_state(trace, &peak->state);

    const SwSystemEffects effects = read_reaction(trace, peak->girder, support);
    const SwSystemSum sum = {
        .prefix = "R_", .symbol = "R_x", .unit = "kip", .words = N_("Factored sum")};
    sw_sheet_heading(check->sheet, N_("Unfactored reactions by analysis, upward positive"));
    double reaction = sw_system_cite_effects(system, peak, &effects, sum, check->sheet);
    reaction = sw_step(check->sheet, sw_max(0, reaction), "R_u", "max(0,R_x)", "kip", NULL,
                       N_("Factored reaction"));
    sw_check_conclude(
        check, sw_bearing_compare(layout, seat.which, support, seat.cell, reaction, check->sheet));
    check->where.support = support + 1;
    sw_system_describe(system, peak, check);
    g_autofree char *place = check->place;
    check->place = g_strdup_printf("%s. %s", place, _(sw_bearing_checks[seat.which].title));
}

const SwSystemDetail sw_system_bearing = {
    .type = &bearing_check, .is_wanted = has_bearings, .examine = examine, .work = work};
