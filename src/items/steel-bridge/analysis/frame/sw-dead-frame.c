#include "items/steel-bridge/analysis/frame/sw-dead-frame.h"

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

SwDeadFrame *sw_dead_frame_new(const SwFraming *framing)
{
    g_return_val_if_fail(framing != NULL, NULL);
    g_autoptr(SwDeadFrame) dead = g_new0(SwDeadFrame, 1);
    dead->system =
        sw_system_new_with(framing, sw_rules_get(framing->input->rules), SW_PERMANENT_FRAMES);
    g_autoptr(SwSpaceFrame) bare = sw_system_mesh_factor(dead->system->mesh, 0);
    if (!bare)
        return NULL;
    dead->response = solve_dead_load(dead->system, bare);
    return g_steal_pointer(&dead);
}

void sw_dead_frame_free(SwDeadFrame *dead)
{
    if (!dead)
        return;
    sw_system_free(dead->system);
    g_free(dead->response);
    g_free(dead);
}

double sw_dead_frame_find_lateral(const SwDeadFrame *dead, guint girder, const SwCell *cell,
                                  SwFlange flange)
{
    const SwSystemMesh *mesh = dead->system->mesh;
    guint last = sw_system_mesh_find_element(mesh, girder, cell->to);
    double largest = 0;
    for (guint i = sw_system_mesh_find_element(mesh, girder, cell->from + SW_SAME_POSITION / 2);
         i <= last; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        const SwMemberStresses stresses =
            sw_member_stresses(sw_system_section(mesh, girder, element->cell),
                               sw_system_member(mesh, dead->response, i));
        const SwParabola along = sw_member_parabola(stresses.lateral[flange]);
        SwExtreme least, most;
        sw_parabola_range(&along, sw_max(0, sw_system_element_share(element, cell->from)),
                          sw_min(1, sw_system_element_share(element, cell->to)), &least, &most);
        largest = sw_max(largest, sw_max(most.value, -least.value));
    }
    return largest;
}

SwDeadForces sw_dead_frame_get_forces(const SwDeadFrame *dead, guint girder, double x)
{
    const SwSystemMesh *mesh = dead->system->mesh;
    const SwSection *section =
        &sw_system_element_cell(mesh, sw_system_mesh_find_element(mesh, girder, x))
             ->section->geometry;
    const SwSystemStresses stresses = sw_system_mesh_stresses(mesh, dead->response, girder, x);
    return (SwDeadForces){.moment = (stresses.major[SW_BOTTOM] - stresses.major[SW_TOP]) *
                                    section->inertia / section->depth,
                          .shear = stresses.shear};
}
