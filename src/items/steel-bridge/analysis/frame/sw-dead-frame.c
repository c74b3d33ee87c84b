#include "items/steel-bridge/analysis/frame/sw-dead-frame.h"

#include "items/steel-bridge/analysis/frame/sw-system.h"

/* The first pour's frame is the bare steel. */
static double *solve_dead_load(SwSystem *system, const SwSpaceFrame *bare)
{
    const SwInterval everywhere = {-INFINITY, INFINITY};
    double *response = g_new0(double, bare->response_size);
    for (guint i = 0; i < system->mesh->elements->len; i++)
        sw_system_load_element(system, bare, 0, i, SW_SYSTEM_CONCRETE, everywhere, response,
                               sw_system_member(system->mesh, response, i));
    sw_space_frame_solve(bare, response);
    sw_system_lock_in_erection(system, bare);
    for (size_t i = 0; i < bare->response_size; i++)
        response[i] += system->erected[i];
    return response;
}

static void measure_cell(const SwSystemMesh *mesh, const double *response, guint girder,
                         const SwCell *cell, double largest[SW_N_FLANGES])
{
    guint last = sw_system_mesh_find_element(mesh, girder, cell->to);
    for (guint i = sw_system_mesh_find_element(mesh, girder, cell->from + SW_SAME_POSITION / 2);
         i <= last; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        const SwMemberStresses stresses = sw_member_stresses(
            sw_system_section(mesh, girder, element->cell), sw_system_member(mesh, response, i));
        double from = sw_max(0, sw_system_element_share(element, cell->from)),
               to = sw_min(1, sw_system_element_share(element, cell->to));
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
            const SwParabola along = sw_member_parabola(stresses.lateral[flange]);
            SwExtreme least, most;
            sw_parabola_range(&along, from, to, &least, &most);
            largest[flange] = sw_max(largest[flange], sw_max(most.value, -least.value));
        }
    }
}

gboolean sw_dead_lateral_init(SwDeadLateral *lateral, const SwFraming *framing)
{
    g_return_val_if_fail(lateral != NULL && framing != NULL, FALSE);

    *lateral = (SwDeadLateral){.of_cells = {NULL}};
    g_autoptr(SwSystem) system =
        sw_system_new_with(framing, sw_rules_get(framing->input->rules), SW_PERMANENT_FRAMES);
    g_autoptr(SwSpaceFrame) bare = sw_system_mesh_factor(system->mesh, 0);
    if (!bare)
        return FALSE;
    g_autofree double *response = solve_dead_load(system, bare);
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwGirderLayout *layout = &framing->girders.at[girder];
        lateral->of_cells[girder] = g_malloc0_n(layout->cells.n, sizeof(double[SW_N_FLANGES]));
        for (guint i = 0; i < layout->cells.n; i++)
            measure_cell(system->mesh, response, girder, &layout->cells.at[i],
                         lateral->of_cells[girder][i]);
    }
    return TRUE;
}

void sw_dead_lateral_clear(SwDeadLateral *lateral)
{
    for (guint girder = 0; girder < SW_MOST_GIRDERS; girder++)
        g_clear_pointer(&lateral->of_cells[girder], g_free);
}
