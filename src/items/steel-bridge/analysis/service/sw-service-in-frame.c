/* What a girder in service takes from the girder system. */
#include "items/steel-bridge/analysis/service/sw-service.h"

gboolean sw_service_needs_frame(const SwFraming *framing)
{
    return sw_cross_frames_are_described(&framing->input->cross_frames) &&
           (framing->girders.at[0].cross.skew != 0 || sw_framing_has_staggered_frames(framing));
}

static void widen_lateral(SwService *service, const SwDeadFrame *dead, guint girder)
{
    const SwGirderLayout *layout = service->layout;
    for (const SwCell *cell = layout->cells.at; cell < layout->cells.at + layout->cells.n; cell++) {
        double *largest = &service->lateral[cell->lasting_panel];
        *largest = sw_max(*largest, sw_dead_frame_find_lateral(dead, girder, cell, SW_BOTTOM));
    }
}

void sw_service_take_lateral(SwService *service, const SwDeadFrame *dead)
{
    for (guint girder = 0; girder < service->layout->framing->girders.n; girder++)
        if (sw_number_set_has(service->layout->stands_for, girder))
            widen_lateral(service, dead, girder);
}

/* A frame that meets the girder at a station makes the forces jump, so each side is read just
 * inside its own piece. */
static void replace_dead_load(SwStation *station, const SwDeadFrame *dead, guint girder)
{
    const double inside = SW_SAME_POSITION / 100;
    SwDeadForces forces =
        sw_dead_frame_get_forces(dead, girder, station->x + (station->end ? -inside : inside));
    station->shear.dc1 = forces.shear;
    station->moment.dc1 = forces.moment;
}

SwService *sw_service_new_in_frame(const SwService *line, const SwDeadFrame *dead, guint girder)
{
    g_return_val_if_fail(sw_number_set_has(line->layout->stands_for, girder), NULL);
    guint supports = line->layout->spans.n + 1;
    SwService *service = g_memdup2(line, sizeof *line);
    service->stations = g_memdup2(line->stations, 2 * sizeof(SwStation) * line->n_pieces);
    service->reactions = g_memdup2(line->reactions, supports * sizeof(SwLoadEffects));
    service->hogging = g_new0(SwHoggingPanel, (size_t)SW_N_LIMIT_STATES * line->panels.n);
    service->lateral = g_new0(double, line->panels.n);
    service->drawn_deck = 0;

    for (guint i = 0; i < 2 * service->n_pieces; i++)
        replace_dead_load(&service->stations[i], dead, girder);
    for (guint i = 0; i < supports; i++)
        service->reactions[i].dc1 =
            sw_system_mesh_reaction(dead->system->mesh, dead->response, girder, i, SW_BEARING_UP);
    if (sw_service_needs_frame(line->layout->framing))
        widen_lateral(service, dead, girder);
    sw_service_measure_panels(service);
    return service;
}

void sw_service_free_in_frame(SwService *service)
{
    g_free(service->stations);
    g_free(service->reactions);
    g_free(service->hogging);
    g_free(service->lateral);
    g_free(service);
}
