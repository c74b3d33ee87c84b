/* The girder system in one state. */
#include "items/steel-bridge/analysis/frame/sw-system.h"

/* Hardened deck carries a load to the girder without turning with it, so its height does not count.
 */
static void add_load(const SwSystem *system, const SwSpaceFrame *frame, guint pour,
                     SwSystemLoad kind, SwInterval where, double *response)
{
    const SwSystemMesh *mesh = system->mesh;
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        double from = sw_max(where.from, element->from), to = sw_min(where.to, element->to),
               outward = sw_system_outward(mesh, element->girder);
        if (to <= from)
            continue;
        double height = sw_girder_layout_is_hardened(mesh->layout, element->cell, pour)
                            ? 0
                            : sw_flange_height(sw_system_section(mesh, element->cell), SW_TOP);
        SwLineLoad load = {system->loads.load[outward != 0 ? SW_EXTERIOR : SW_INTERIOR][kind],
                           height, outward * system->loads.torque[kind]};
        sw_space_frame_load(frame, response, i, load, from - element->from, to - element->from);
    }
}

void sw_system_add_loads(const SwSystem *system, const SwSpaceFrame *frame,
                         const SwBridgeState *state, SwSystemLoad kind, double *response)
{
    SwPlacement place = sw_bridge_state_place(system->mesh->layout, state);
    SwInterval where = place.concrete;
    if (kind != SW_SYSTEM_CONCRETE)
        where = kind == SW_SYSTEM_LIVE ? place.live : place.machine;
    add_load(system, frame, state->pour, kind, where, response);
}

void sw_system_lock_in_erection(SwSystem *system, const SwSpaceFrame *bare)
{
    const SwGirderLayout *layout = system->mesh->layout;
    const SwInterval everywhere = {-INFINITY, INFINITY};
    system->response_size = bare->response_size;
    system->erected = g_new0(double, bare->response_size);
    system->cdl = g_new0(double, bare->response_size);
    g_ptr_array_add(system->placed, g_new0(double, bare->response_size));
    for (guint i = 0; i < bare->members->len; i++) {
        const SwMember *member = &g_array_index(bare->members, SwMember, i);
        double weight =
            sw_system_section(system->mesh, sw_system_element(system->mesh, i)->cell)->weight *
            (1 + layout->input->framing.steel_allowance);
        sw_space_frame_load(bare, system->erected, i,
                            (SwLineLoad){weight, member->section.centroid, 0}, 0, member->length);
    }
    add_load(system, bare, 0, SW_SYSTEM_FORMS, everywhere, system->erected);
    add_load(system, bare, 0, SW_SYSTEM_CDL, everywhere, system->cdl);
    sw_space_frame_solve(bare, system->erected);
    sw_space_frame_solve(bare, system->cdl);
}

void sw_system_trace_init(SwSystemTrace *trace, const SwSystem *system, const SwSpaceFrame *frame)
{
    *trace = (SwSystemTrace){.system = system,
                             .frame = frame,
                             .state.machine = NAN,
                             .live = g_new0(double, system->response_size),
                             .sum = g_new0(double, system->response_size)};
    for (int family = 0; family < SW_N_FAMILIES; family++)
        trace->concrete[family] = g_new0(double, system->response_size);
}

void sw_system_trace_clear(SwSystemTrace *trace)
{
    for (int family = 0; family < SW_N_FAMILIES; family++)
        g_clear_pointer(&trace->concrete[family], g_free);
    g_clear_pointer(&trace->live, g_free);
    g_clear_pointer(&trace->sum, g_free);
}

void sw_system_trace_set_state(SwSystemTrace *trace, const SwBridgeState *state)
{
    const SwSystem *system = trace->system;
    SwPlacement place = sw_bridge_state_place(system->mesh->layout, state);
    SwInterval *poured = &trace->poured[state->family];
    if (state->machine != trace->state.machine) {
        memset(trace->live, 0, system->response_size * sizeof(double));
        add_load(system, trace->frame, state->pour, SW_SYSTEM_LIVE, place.live, trace->live);
        add_load(system, trace->frame, state->pour, SW_SYSTEM_MACHINE, place.machine, trace->live);
        sw_space_frame_solve(trace->frame, trace->live);
    }
    if (place.concrete.from != poured->from || place.concrete.to != poured->to) {
        memset(trace->concrete[state->family], 0, system->response_size * sizeof(double));
        add_load(system, trace->frame, state->pour, SW_SYSTEM_CONCRETE, place.concrete,
                 trace->concrete[state->family]);
        sw_space_frame_solve(trace->frame, trace->concrete[state->family]);
    }
    *poured = place.concrete;
    trace->state = *state;
    trace->place = place;
}

const double *sw_system_trace_add_up(SwSystemTrace *trace, SwSystemFactors factors)
{
    const SwSystem *system = trace->system;
    const double *earlier = system->placed->pdata[trace->state.pour],
                 *concrete = trace->concrete[trace->state.family];
    for (size_t i = 0; i < system->response_size; i++)
        trace->sum[i] = factors.erected * system->erected[i] + factors.cdl * system->cdl[i] +
                        factors.earlier * earlier[i] + factors.concrete * concrete[i] +
                        factors.cll * trace->live[i];
    return trace->sum;
}

double sw_system_trace_web_turn(const SwSystemTrace *trace, guint cell, double x)
{
    const double *T = trace->system->loads.torque;
    const SwGirderLayout *layout = trace->system->mesh->layout;
    SwCover cover = sw_bridge_state_cover(layout, &trace->state, &trace->place, cell, x);
    return trace->system
               ->web_flexibility[layout->cells.at[cell].section - layout->framing->sections.at] *
           (T[SW_SYSTEM_CDL] + cover.concrete * T[SW_SYSTEM_CONCRETE] +
            cover.live * T[SW_SYSTEM_LIVE] + cover.machine * T[SW_SYSTEM_MACHINE]);
}

void sw_system_trace_screed(SwSystemTrace *trace, double *gain, double rails[2])
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwBridgeInput *input = mesh->layout->input;
    const double *moved = sw_system_trace_add_up(trace, (SwSystemFactors){.concrete = 1, .cll = 1});
    double x = trace->state.machine, reach = input->deck.overhang + input->loads.machine_offset;
    double turn = sw_system_trace_web_turn(trace, sw_girder_layout_find_cell(mesh->layout, x), x);
    for (guint side = 0; side < 2; side++) {
        guint girder = side * (mesh->girders - 1);
        rails[side] = sw_system_mesh_sample(mesh, moved, girder, x, SW_UP) -
                      reach * (sw_system_outward(mesh, girder) *
                                   sw_system_mesh_sample(mesh, moved, girder, x, SW_TWIST) +
                               turn);
    }
    for (guint girder = 0; girder < mesh->girders; girder++) {
        double share = (reach + girder * input->framing.spacing) /
                       (2 * reach + (mesh->girders - 1) * input->framing.spacing);
        gain[girder] = rails[0] + share * (rails[1] - rails[0]) -
                       sw_system_mesh_sample(mesh, moved, girder, x, SW_UP);
    }
}
