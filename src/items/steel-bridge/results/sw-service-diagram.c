#include "items/steel-bridge/results/sw-service-diagram.h"

#include "items/steel-bridge/checks/service/sw-service-checks.h"

static void init_envelope(SwServiceEnvelope *envelope, guint n)
{
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        envelope->effect[sense] = g_new(double, n);
        envelope->resistance[sense] = g_new(double, n);
    }
}

static void clear_envelope(SwServiceEnvelope *envelope)
{
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        g_free(envelope->effect[sense]);
        g_free(envelope->resistance[sense]);
    }
}

SwServiceDiagram *sw_service_diagram_new(const SwService *service)
{
    SwServiceDiagram *diagram = g_atomic_rc_box_new0(SwServiceDiagram);
    guint n = 2 * service->n_pieces;
    *diagram = (SwServiceDiagram){.service = service, .n = n, .x = g_new(double, n)};
    init_envelope(&diagram->moment, n);
    init_envelope(&diagram->shear, n);
    for (guint i = 0; i < n; i++) {
        const SwStation *station = &service->stations[i];
        SwServiceOutcome shear;
        sw_service_check_shear(service, station, &shear, NULL);
        diagram->x[i] = station->x;
        for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
            diagram->moment.effect[sense][i] =
                sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL).total;
            diagram->shear.effect[sense][i] =
                sw_factor_effects(&station->shear, SW_OF_SHEAR, SW_STRENGTH_I, sense, NULL).total;
            diagram->moment.resistance[sense][i] =
                sw_service_moment_resistance(service, station, sense);
            diagram->shear.resistance[sense][i] = sw_sense_sign(sense) * shear.sizes.capacity;
        }
    }
    return diagram;
}

SwServiceDiagram *sw_service_diagram_ref(SwServiceDiagram *diagram)
{
    return g_atomic_rc_box_acquire(diagram);
}

static void clear_diagram(gpointer data)
{
    SwServiceDiagram *diagram = data;
    clear_envelope(&diagram->moment);
    clear_envelope(&diagram->shear);
    g_free(diagram->x);
}

void sw_service_diagram_unref(SwServiceDiagram *diagram)
{
    g_atomic_rc_box_release_full(diagram, clear_diagram);
}

SwPlacedTraffic *sw_placed_traffic_new(SwServiceDiagram *diagram, guint girder,
                                       const SwStation *station, SwSense sense)
{
    const SwService *service = diagram->service;
    SwPlacedTraffic *traffic = g_new(SwPlacedTraffic, 1);
    *traffic = (SwPlacedTraffic){.girder = girder,
                                 .diagram = sw_service_diagram_ref(diagram),
                                 .station = station,
                                 .sense = sense,
                                 .moment = sw_service_influence(service, station, SW_EFFECT_MOMENT),
                                 .shear = sw_service_influence(service, station, SW_EFFECT_SHEAR)};
    traffic->live = sw_hl93(&traffic->moment, sw_sense_sign(sense), service->input->impact,
                            sense == SW_NEGATIVE && station->hogging_zone);
    return traffic;
}

void sw_placed_traffic_free(SwPlacedTraffic *traffic)
{
    sw_service_diagram_unref(traffic->diagram);
    sw_influence_line_clear(&traffic->moment);
    sw_influence_line_clear(&traffic->shear);
    g_free(traffic);
}

SwServiceCut sw_service_cut(const SwService *service, double x, SwSense sense)
{
    const SwStation *station = sw_service_find_station(service, x, FALSE),
                    *before = sw_service_find_station(service, station->x, TRUE);
    if (fabs(sw_service_moment_resistance(service, before, sense)) <
        fabs(sw_service_moment_resistance(service, station, sense)))
        station = before;
    return (SwServiceCut){
        .girder = service->layout->girder,
        .x = station->x,
        .section = &service->sections[station->cell],
        .moment = sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL)};
}
