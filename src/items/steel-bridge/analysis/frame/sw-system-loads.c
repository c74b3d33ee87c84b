/* Loads on the girder system. Deck forms span simply between girders, and each load on the overhang
 * twists the exterior girder by its true distance from the web. */
#include "items/steel-bridge/analysis/frame/sw-system.h"

static gboolean has_typed_concrete(const SwBridgeInput *input)
{
    for (guint i = 0; i < input->line_loads.n; i++)
        if (input->line_loads.at[i].girder == SW_EXTERIOR &&
            input->line_loads.at[i].typed.concrete.given)
            return TRUE;
    return FALSE;
}

static double find_exterior_concrete(const SwCrossSection *cross, double fillet, SwSheet *sheet)
{
    double t = cross->deck->thickness, s = cross->widths.spacing, o = cross->widths.overhang;
    sw_given(sheet, fillet, "w_fil", "lb/ft", N_("Fillet (DC)"));
    return sw_step(sheet,
                   cross->deck->density *
                           (t * s / 2 + (t + sw_cross_section_overhang_extra(cross)) * o) +
                       fillet,
                   "w_c", "gamma_c*(t*s/2+(t+t_o)*o)+w_fil", "lb/ft", NULL,
                   N_("Concrete on an exterior girder"));
}

static void find_torques(const SwCrossSection *cross, double *T, SwSheet *sheet)
{
    const SwConstructionLoadsInput *in = cross->loads;
    double o = cross->widths.overhang, ww = in->walkway_torque ? cross->widths.walkway : 0;
    double a = cross->widths.rail_on_girder
                   ? sw_given(sheet, 0, "a", "ft", N_("The machine’s rail is on the girder"))
                   : sw_step(sheet, o + in->machine_offset, "a", "o+e_m", "ft", NULL,
                             N_("Girder to the machine’s rail"));
    T[SW_SYSTEM_CONCRETE] =
        sw_step(sheet,
                cross->deck->density *
                    (cross->deck->thickness + sw_cross_section_overhang_extra(cross)) * o * o / 2,
                "T_c", "gamma_c*(t+t_o)*o^2/2", "lb-ft/ft", NULL, N_("Torque from concrete"));
    T[SW_SYSTEM_CDL] =
        sw_step(sheet, in->coping_forms * o * o / 2 + in->walkway * ww * (o + ww / 2), "T_CDL",
                in->walkway_torque ? "q_cf*o^2/2+q_ww*b_ww*(o+b_ww/2)" : "q_cf*o^2/2", "lb-ft/ft",
                NULL, N_("Torque over the whole length"));
    T[SW_SYSTEM_LIVE] = sw_step(sheet, in->live * sw_square(o + ww) / 2 + in->rail * a, "T_l",
                                in->walkway_torque ? "q_l*(o+b_ww)^2/2+w_r*a" : "q_l*o^2/2+w_r*a",
                                "lb-ft/ft", NULL, N_("Torque over the live load length"));
    T[SW_SYSTEM_MACHINE] = sw_step(sheet, in->machine / in->machine_length * a, "T_m",
                                   "(P_m/L_m)*a", "lb-ft/ft", NULL, N_("Torque under the machine"));
}

SwSystemLoads sw_system_loads(const SwGirderLayout *layout, SwSheet *sheet)
{
    const SwCrossSection *cross = &layout->cross;
    const SwVerticalLoads line = sw_girder_layout_get_loads(layout, NULL);
    SwSystemLoads loads = {.load = {[SW_SYSTEM_FORMS] = line.forms,
                                    [SW_SYSTEM_CDL] = line.dead,
                                    [SW_SYSTEM_CONCRETE] = line.concrete,
                                    [SW_SYSTEM_LIVE] = line.around_machine,
                                    [SW_SYSTEM_MACHINE] = line.machine}};
    sw_cross_section_cite(cross, sheet);
    if (layout->role == SW_INTERIOR) {
        loads.load[SW_SYSTEM_LIVE] =
            sw_step(sheet, cross->loads->live * cross->widths.spacing, "w_l", "q_l*s", "lb/ft",
                    NULL, N_("Live load on an interior girder"));
        return loads;
    }
    if (!has_typed_concrete(layout->input))
        loads.load[SW_SYSTEM_CONCRETE] = find_exterior_concrete(cross, line.fillet, sheet);
    find_torques(cross, loads.torque, sheet);
    return loads;
}

/* Hardened deck carries a load to the girder without turning with it, so its height does not count.
 */
void sw_system_load_element(const SwSystem *system, const SwSpaceFrame *frame, guint pour,
                            guint element, SwSystemLoad kind, SwInterval where, double *forces,
                            SwMemberState *state)
{
    const SwSystemMesh *mesh = system->mesh;
    const SwSystemElement *about = sw_system_element(mesh, element);
    const SwSystemLoads *loads = &system->loads[about->girder];
    double from = sw_max(where.from, about->from), to = sw_min(where.to, about->to);
    if (to <= from)
        return;
    SwLineLoad load = {.load = loads->load[kind],
                       .torque = sw_system_outward(mesh, about->girder) * loads->torque[kind]};
    if (load.load == 0 && load.torque == 0)
        return;
    if (!sw_girder_layout_is_hardened(sw_system_layout(mesh, about->girder), about->cell, pour))
        load.height = sw_flange_height(sw_system_section(mesh, about->girder, about->cell), SW_TOP);

    double *ends[2] = {NULL};
    for (int end = 0; forces && end < 2; end++)
        ends[end] = forces + (size_t)about->node[end] * SW_FREEDOMS;
    sw_member_add_load(&g_array_index(frame->members, SwMember, element), load, from - about->from,
                       to - about->from, forces ? ends : NULL, state);
}

SwInterval sw_system_load_extent(const SwPlacement *place, SwSystemLoad kind)
{
    switch (kind) {
    case SW_SYSTEM_CONCRETE:
        return place->concrete;
    case SW_SYSTEM_LIVE:
        return place->live;
    case SW_SYSTEM_MACHINE:
        return place->machine;
    default:
        return (SwInterval){-INFINITY, INFINITY};
    }
}

void sw_system_add_loads(const SwSystem *system, const SwSpaceFrame *frame,
                         const SwBridgeState *state, SwSystemLoad kind, double *response)
{
    const SwSystemMesh *mesh = system->mesh;
    for (guint girder = 0; girder < mesh->girders; girder++) {
        const SwPlacement place = sw_bridge_state_place(sw_system_layout(mesh, girder), state);
        const SwInterval where = sw_system_load_extent(&place, kind);
        guint last = sw_system_mesh_find_element(mesh, girder, where.to);
        for (guint i = sw_system_mesh_find_element(mesh, girder, where.from); i <= last; i++)
            sw_system_load_element(system, frame, state->pour, i, kind, where, response,
                                   sw_system_member(mesh, response, i));
    }
}

/* The wind acts at half the height of the steel and the deck together. */
static SwLineLoad find_wind(const SwSystemMesh *mesh, const SwSystemElement *element, SwSide from)
{
    const SwBridgeInput *input = mesh->framing->input;
    const SwSection *section = sw_system_section(mesh, element->girder, element->cell);
    guint upwind = from == SW_LEFT ? element->girder : mesh->girders - 1 - element->girder;
    double gap = 0, above = input->deck.haunch + input->deck.thickness;
    if (upwind > 0)
        gap = mesh->framing->plan.bays[from == SW_LEFT ? element->girder - 1 : element->girder]
                  .spacing;
    double share = sw_wind_share(&input->wind, section, upwind, gap);
    if (share == 0)
        return (SwLineLoad){0};

    double leftward =
        (from == SW_LEFT ? -share : share) * sw_wind_on_girder(&input->wind, section, above, NULL);
    double height =
        (section->depth + above - section->web_depth) / 2 - section->flange[SW_BOTTOM].thickness;
    return (SwLineLoad){.lateral = leftward, .torque = leftward * height};
}

void sw_system_add_wind(const SwSystem *system, const SwSpaceFrame *frame, SwSide from,
                        double *response)
{
    const SwSystemMesh *mesh = system->mesh;
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        const SwLineLoad wind = find_wind(mesh, element, from);
        if (wind.lateral != 0)
            sw_space_frame_load(frame, response, i, wind, 0, element->to - element->from);
    }
}

void sw_system_lock_in_erection(SwSystem *system, const SwSpaceFrame *bare)
{
    g_return_if_fail(system->erected == NULL);

    const SwBridgeState start = {.pour = 0};
    system->response_size = bare->response_size;
    system->erected = g_new0(double, bare->response_size);
    system->cdl = g_new0(double, bare->response_size);
    g_ptr_array_add(system->placed, g_new0(double, bare->response_size));
    for (guint i = 0; i < bare->members->len; i++) {
        const SwMember *member = &g_array_index(bare->members, SwMember, i);
        const SwLineLoad weight = {
            .load = sw_system_element_cell(system->mesh, i)->section->geometry.weight *
                    (1 + system->framing->input->framing.steel_allowance),
            .height = member->section.centroid};
        sw_space_frame_load(bare, system->erected, i, weight, 0, member->length);
    }
    sw_system_add_loads(system, bare, &start, SW_SYSTEM_FORMS, system->erected);
    sw_system_add_loads(system, bare, &start, SW_SYSTEM_CDL, system->cdl);
    sw_space_frame_solve_many(bare, (double *const[]){system->erected, system->cdl}, 2);
}

void sw_system_lock_in_pour(SwSystem *system, const double *concrete)
{
    g_return_if_fail(system->placed->len > 0 && system->placed->len <= system->framing->pours);

    const double *earlier = system->placed->pdata[system->placed->len - 1];
    double *response = g_new(double, system->response_size);
    for (size_t i = 0; i < system->response_size; i++)
        response[i] = concrete[i] + earlier[i];
    g_ptr_array_add(system->placed, response);
}

double *sw_system_dup_dead_load(const SwSystem *system)
{
    const double *concrete = system->placed->pdata[system->placed->len - 1];
    double *total = g_new(double, system->response_size);
    for (size_t i = 0; i < system->response_size; i++)
        total[i] = system->erected[i] + system->cdl[i] + concrete[i];
    return total;
}
