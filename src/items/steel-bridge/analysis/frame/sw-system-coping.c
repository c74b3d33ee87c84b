/* The drop of the two copings in one state. */
#include "items/steel-bridge/analysis/frame/sw-system.h"

/* NaN is taken as the worst of all. */
void sw_system_peak_note(SwSystemPeak *peak, SwSystemPeak offered)
{
    offered.size = isnan(offered.size) ? INFINITY : sw_max(offered.size, 0);
    if (offered.size > peak->size)
        *peak = offered;
}

/* The drop counts under wet concrete and under the machine; the edges of loads cut the element up.
 */
static void examine_element(SwSystemTrace *trace, guint index, SwSystemPeak *drops)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwSystemElement *element = sw_system_element(mesh, index);
    const SwPlacement *place = &trace->place;
    double cuts[] = {element->from,      element->to,         place->concrete.from,
                     place->concrete.to, place->machine.from, place->machine.to,
                     place->live.from,   place->live.to};
    double length = element->to - element->from;
    SwQuartic twist = sw_system_mesh_curve(mesh, trace->sum, index, SW_TWIST), outward = {{0}};
    sw_quartic_add(&outward, sw_system_outward(mesh, element->girder), &twist);
    double to = element->from;
    while (to < element->to) {
        double from = to;
        to = element->to;
        for (size_t i = 0; i < G_N_ELEMENTS(cuts); i++)
            to = cuts[i] > from ? sw_min(to, cuts[i]) : to;
        if (!sw_bridge_state_cover(mesh->layout, &trace->state, place, element->cell,
                                   (from + to) / 2)
                 .wet)
            continue;
        SwExtreme peak = sw_quartic_peak(&outward, (from - element->from) / length,
                                         (to - element->from) / length);
        double drop =
            (peak.value + sw_system_trace_web_turn(trace, element->cell, (from + to) / 2)) *
            mesh->layout->input->deck.overhang;
        double x = sw_clamp(element->from + peak.at * length, from + 1e-6 * (to - from),
                            to - 1e-6 * (to - from));
        sw_system_peak_note(&drops[mesh->layout->cells.at[element->cell].panel],
                            (SwSystemPeak){drop, trace->state, element->girder, index, x});
    }
}

void sw_system_trace_examine_copings(SwSystemTrace *trace, SwSystemPeak *drops)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    sw_system_trace_add_up(trace, SW_SYSTEM_COPING_FACTORS);
    for (guint girder = 0; girder < mesh->girders; girder += mesh->girders - 1)
        for (guint i = mesh->first_element[girder]; i < mesh->first_element[girder + 1]; i++)
            examine_element(trace, i, drops);
}

SwSystemPeak sw_system_trace_find_drop(SwSystemTrace *trace)
{
    guint n = trace->system->mesh->layout->panels.n;
    g_autofree SwSystemPeak *drops = sw_system_peaks_new(n);
    sw_system_trace_examine_copings(trace, drops);
    return *sw_system_find_worst(drops, n);
}
