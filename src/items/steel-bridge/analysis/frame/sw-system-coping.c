/* What one state does to the deck's shape: the drop of the two copings, and the screed's line. */
#include "items/steel-bridge/analysis/frame/sw-system.h"

/* A peak is kept this share inside its length, whose loads the working must find again. */
#define HAIR 1e-6

static const SwEdge *get_edge(const SwSystemTrace *trace, SwSide side)
{
    return &trace->system->framing->plan.edges[side];
}

static SwCover find_cover(const SwSystemTrace *trace, guint girder, guint cell, double x)
{
    return sw_bridge_state_cover(sw_system_layout(trace->system->mesh, girder), &trace->state,
                                 &trace->place[girder], cell, x);
}

static double find_web_turn(const SwSystem *system, guint girder, guint cell, SwCover cover)
{
    const SwFraming *framing = system->framing;
    const double *T = system->loads[girder].torque;
    return system->web_flexibility[framing->girders.at[girder].cells.at[cell].section -
                                   framing->sections.at] *
           (T[SW_SYSTEM_CDL] + cover.concrete * T[SW_SYSTEM_CONCRETE] +
            cover.live * T[SW_SYSTEM_LIVE] + cover.machine * T[SW_SYSTEM_MACHINE]);
}

double sw_system_trace_web_turn(const SwSystemTrace *trace, SwSide side, double x)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    guint girder = get_edge(trace, side)->girder,
          cell = sw_system_element(mesh, sw_system_mesh_find_element(mesh, girder, x))->cell;
    return find_web_turn(trace->system, girder, cell, find_cover(trace, girder, cell, x));
}

/* The next edge of a load beyond x, or else `end`. */
static double find_next_cut(const SwPlacement *place, double x, double end)
{
    const double cuts[] = {place->concrete.from, place->concrete.to, place->machine.from,
                           place->machine.to,    place->live.from,   place->live.to};
    for (size_t i = 0; i < G_N_ELEMENTS(cuts); i++)
        if (cuts[i] > x)
            end = sw_min(end, cuts[i]);
    return end;
}

/* The drop counts under wet concrete and under the machine; the edges of loads cut the element up.
 */
static void examine_element(const SwSystemTrace *trace, const SwEdge *edge, guint index,
                            SwSystemPeak *drop)
{
    const SwSystem *system = trace->system;
    const SwSystemElement *element = sw_system_element(system->mesh, index);
    double to = element->from;
    while (to < element->to) {
        double from = to;
        to = find_next_cut(&trace->place[edge->girder], from, element->to);
        SwCover cover = find_cover(trace, edge->girder, element->cell, (from + to) / 2);
        if (!cover.wet)
            continue;
        SwQuartic twist = sw_system_trace_curve(trace, SW_SYSTEM_COPING_FACTORS, index, SW_TWIST),
                  outward = {{0}};
        sw_quartic_add(&outward, sw_system_outward(system->mesh, edge->girder), &twist);
        SwExtreme peak = sw_quartic_peak(&outward, sw_system_element_share(element, from),
                                         sw_system_element_share(element, to));
        double turn = find_web_turn(system, edge->girder, element->cell, cover);
        double x = element->from + peak.at * (element->to - element->from),
               hair = HAIR * (to - from);
        sw_system_peak_note(drop, (SwSystemPeak){.size = (peak.value + turn) * edge->overhang,
                                                 .state = trace->state,
                                                 .combination = sw_rules_service_i(system->rules),
                                                 .girder = edge->girder,
                                                 .element = index,
                                                 .x = sw_clamp(x, from + hair, to - hair)});
    }
}

void sw_system_trace_examine_coping(const SwSystemTrace *trace, SwSide side, SwSystemPeak *drops)
{
    const SwEdge *edge = get_edge(trace, side);
    const SwElements *known = &trace->known[edge->girder];
    for (guint i = known->first; i < known->end; i++)
        examine_element(trace, edge, i,
                        &drops[sw_system_element_cell(trace->system->mesh, i)->subpanel]);
}

SwSystemPeak sw_system_trace_find_drop(const SwSystemTrace *trace)
{
    SwSystemPeak drops[SW_N_SIDES] = {{.size = -1}, {.size = -1}};
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = get_edge(trace, side);
        for (guint i = trace->known[edge->girder].first; i < trace->known[edge->girder].end; i++)
            examine_element(trace, edge, i, &drops[side]);
    }
    return *sw_system_find_worst(drops, SW_N_SIDES);
}

void sw_system_trace_screed(const SwSystemTrace *trace, double *gain, double rails[SW_N_SIDES])
{
    const SwSystemFactors fresh = {.concrete = 1, .cll = 1};
    const SwFraming *framing = trace->system->framing;
    const SwPlan *plan = &framing->plan;
    double x[SW_MOST_GIRDERS] = {0}, rise[SW_MOST_GIRDERS] = {0}, reach[SW_N_SIDES];
    for (guint girder = 0; girder < plan->girders; girder++) {
        x[girder] = sw_framing_carry(framing, trace->state.machine, 0, girder);
        rise[girder] = sw_system_trace_sample(trace, fresh, girder, x[girder], SW_UP);
    }
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = &plan->edges[side];
        double at = x[edge->girder];
        double turn = sw_system_outward(trace->system->mesh, edge->girder) *
                          sw_system_trace_sample(trace, fresh, edge->girder, at, SW_TWIST) +
                      sw_system_trace_web_turn(trace, side, at);
        reach[side] =
            edge->rail_on_girder ? 0 : edge->overhang + framing->input->loads.machine_offset;
        rails[side] = rise[edge->girder] - reach[side] * turn;
    }
    double width = reach[SW_LEFT] + plan->offsets[plan->girders - 1] + reach[SW_RIGHT];
    for (guint girder = 0; girder < plan->girders; girder++) {
        double share = (reach[SW_LEFT] + plan->offsets[girder]) / width;
        gain[girder] = (1 - share) * rails[SW_LEFT] + share * rails[SW_RIGHT] - rise[girder];
    }
}
