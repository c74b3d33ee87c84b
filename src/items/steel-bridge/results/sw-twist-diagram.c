#include "items/steel-bridge/results/sw-twist-diagram.h"

static gboolean is_same_state(const SwBridgeState *a, const SwBridgeState *b)
{
    return a->pour == b->pour && a->family == b->family &&
           fabs(a->machine - b->machine) < SW_ROUNDING_LENGTH;
}

static SwTwistCut cut_under_machine(const SwGirderCurves *curves)
{
    const SwGirderLayout *layout = curves->diagram->girder->layout;
    double x = sw_framing_carry(layout->framing, curves->shown.state.machine, 0, layout->girder);
    return (SwTwistCut){.x = x, .cell = sw_girder_layout_find_cell(layout, x)};
}

/* In the state that governs it is where the check does, which may be between stations. */
static SwTwistCut cut_flange_model(const SwGirderCurves *curves)
{
    const SwBridgeDiagram *diagram = curves->diagram;
    const SwWorst *worst = sw_worst_list_find(&diagram->girder->worst[SW_CHECK_COPING_DROP]);
    SwTwistCut cut = cut_under_machine(curves);
    double largest = 0;
    for (guint i = 0; i < diagram->n; i++) {
        if (curves->of[SW_CURVE_WET_DROP][i] > largest) {
            largest = curves->of[SW_CURVE_WET_DROP][i];
            cut = (SwTwistCut){.x = diagram->x[i], .cell = diagram->cell[i]};
        }
    }
    if (worst && is_same_state(&worst->state, &curves->shown.state))
        cut = (SwTwistCut){.x = worst->x, .cell = worst->cell};
    g_auto(SwFlangeTrace) trace = {0};
    sw_flange_trace_init(&trace, diagram->girder->flanges);
    sw_flange_trace_set_state(&trace, &curves->shown.state);
    cut.twist = sw_flange_trace_twist(&trace, cut.cell, cut.x, NULL);
    return cut;
}

static SwTwistCut cut_system(const SwBridgeDiagram *diagram, const SwSystemTwist *system)
{
    guint at = 0;
    for (guint i = 1; i < diagram->n; i++)
        if (sw_rank_exceeds(fabs(system->twist[i]), fabs(system->twist[at])))
            at = i;
    return (SwTwistCut){
        .x = diagram->x[at],
        .cell = diagram->cell[at],
        .twist = {
            .movement =
                {[SW_TOP] = system->sway[SW_TOP][at], [SW_BOTTOM] = -system->sway[SW_BOTTOM][at]},
            .twist = system->twist[at]}};
}

static double sample(const SwSystemTrace *trace, guint girder, double x, int freedom)
{
    return sw_system_trace_sample(trace, SW_SYSTEM_COPING_FACTORS, girder, x, freedom);
}

static void sample_copings(SwSystemTwist *system, const SwGirderCurves *curves,
                           const SwSystemTrace *trace)
{
    const SwFraming *framing = trace->system->framing;
    const SwBridgeDiagram *diagram = curves->diagram;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = &framing->plan.edges[side];
        system->drops[side] = g_new(double, diagram->n);
        for (guint i = 0; i < diagram->n; i++) {
            double x = sw_framing_carry(framing, diagram->x[i], curves->shown.girder, edge->girder);
            double outward = sw_system_outward(trace->system->mesh, edge->girder) *
                             sample(trace, edge->girder, x, SW_TWIST);
            system->drops[side][i] = sw_coping_drop(edge->overhang, outward,
                                                    sw_system_trace_web_turn(trace, side, x), NULL);
        }
    }
    system->peak = sw_system_trace_find_drop(trace);
    system->largest_drop = sw_system_largest_drop(trace->system);
}

static void sample_girder(SwSystemTwist *system, const SwGirderCurves *curves,
                          const SwSystemTrace *trace)
{
    const SwBridgeDiagram *diagram = curves->diagram;
    guint girder = curves->shown.girder;
    system->twist = g_new0(double, diagram->n);
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        system->sway[flange] = g_new0(double, diagram->n);
    for (guint i = 0; i < diagram->n; i++) {
        const SwCell *cell = &diagram->girder->layout->cells.at[diagram->cell[i]];
        double across = sample(trace, girder, diagram->x[i], SW_ACROSS);
        system->twist[i] = sample(trace, girder, diagram->x[i], SW_TWIST);
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            system->sway[flange][i] =
                across + sw_flange_height(&cell->section->geometry, flange) * system->twist[i];
    }
}

static void sample_screed(SwSystemTwist *system, const SwSystemTrace *trace)
{
    const SwSystemFactors fresh = {.concrete = 1, .cll = 1};
    const SwFraming *framing = trace->system->framing;
    const SwSystemFindings *found = &trace->system->found;
    double gain[SW_MOST_GIRDERS];
    sw_system_trace_screed(trace, gain, system->rails);
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwGirderLayout *layout = &framing->girders.at[girder];
        double x = sw_framing_carry(framing, trace->state.machine, 0, girder);
        system->across[girder] = (SwScreedPoint){
            .section = &layout->cells.at[sw_girder_layout_find_cell(layout, x)].section->geometry,
            .rise = sw_system_trace_sample(trace, fresh, girder, x, SW_UP),
            .twist = sw_system_trace_sample(trace, fresh, girder, x, SW_TWIST),
            .gain = gain[girder]};
    }
    system->largest_change = sw_max(sw_system_find_worst(found->loss, framing->girders.n)->size,
                                    sw_system_find_worst(found->gain, framing->girders.n)->size);
}

SwTwistDiagram *sw_twist_diagram_new(SwGirderCurves *curves, const SwSystemTrace *trace)
{
    g_return_val_if_fail(curves->shown.combination == SW_DIAGRAM_TWIST, NULL);
    SwTwistDiagram *twist = g_new(SwTwistDiagram, 1);
    *twist = (SwTwistDiagram){.curves = curves, .cut = cut_under_machine(curves)};
    if (trace) {
        twist->system = g_new0(SwSystemTwist, 1);
        sample_copings(twist->system, curves, trace);
        sample_girder(twist->system, curves, trace);
        sample_screed(twist->system, trace);
    }
    if (curves->diagram->girder->flanges)
        twist->cut = cut_flange_model(curves);
    else if (twist->system)
        twist->cut = cut_system(curves->diagram, twist->system);
    return twist;
}

static void free_system_twist(SwSystemTwist *system)
{
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        g_free(system->drops[side]);
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        g_free(system->sway[flange]);
    g_free(system->twist);
    g_free(system);
}

void sw_twist_diagram_free(SwTwistDiagram *twist)
{
    g_clear_pointer(&twist->system, free_system_twist);
    sw_girder_curves_free(twist->curves);
    g_free(twist);
}
