/* The deflection from traffic: LRFD 2.5.2.6.2. */
#include "items/steel-bridge/analysis/service/sw-service.h"

/* Of all the girders, at the same fraction of the span as x is on one. */
static double add_up_stiffness(const SwService *const *girders, guint girder, double x)
{
    const SwFraming *framing = girders[0]->layout->framing;
    double inertia = 0;
    for (guint i = 0; i < framing->girders.n; i++) {
        guint cell =
            sw_girder_layout_find_cell(girders[i]->layout, sw_framing_carry(framing, x, girder, i));
        inertia += girders[i]->sections[cell].on[SW_ON_SHORT].inertia;
    }
    return SW_STEEL_MODULUS * inertia;
}

gboolean sw_service_find_deflections(const SwService *const *girders, guint girder,
                                     SwExtreme *deflections)
{
    const SwService *service = girders[girder];
    g_autofree SwBeamPiece *pieces = g_memdup2(service->pieces, service->n_pieces * sizeof *pieces);
    for (guint i = 0; i < service->n_pieces; i++)
        pieces[i].stiffness =
            add_up_stiffness(girders, girder, (service->cuts[i] + service->cuts[i + 1]) / 2);
    g_autoptr(SwBeam) beam = sw_beam_new(pieces, service->n_pieces);
    if (!beam)
        return FALSE;

    for (guint span = 0; span < service->layout->spans.n; span++) {
        deflections[span] = (SwExtreme){.value = 0};
        for (guint point = 1; point < 20; point++) {
            const SwStation *station = sw_service_twentieth(service, span, point);
            g_auto(SwInfluenceLine) line =
                sw_influence_line_new(beam, pieces, service->n_pieces, SW_EFFECT_DEFLECTION,
                                      station->piece, station->end, service->per_foot);
            double deflection = sw_multiple_presence(service->lanes) * service->lanes *
                                sw_hl93_deflection(&line, service->input->impact);
            if (deflection > deflections[span].value)
                deflections[span] = (SwExtreme){.value = deflection, .at = station->x};
        }
    }
    return TRUE;
}
