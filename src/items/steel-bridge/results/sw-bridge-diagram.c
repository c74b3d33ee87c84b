#include "items/steel-bridge/results/sw-bridge-diagram.h"

#define STATIONS_IN_A_SPAN 32
#define STATIONS_IN_A_SUBPANEL 12
#define MACHINE_STOPS_IN_A_SPAN 12

static guint count_parts(const SwBridgeDiagram *diagram, const SwCell *cell)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    double spacing =
        diagram->combination == SW_DIAGRAM_TWIST
            ? sw_stretch_length(&layout->subpanels.at[cell->subpanel]) / STATIONS_IN_A_SUBPANEL
            : sw_stretch_length(&layout->spans.at[cell->span]) / STATIONS_IN_A_SPAN;
    return MAX(1, (guint)ceil((cell->to - cell->from) / spacing - 1e-9));
}

static void place_stations(SwBridgeDiagram *diagram)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    for (guint i = 0; i < layout->cells.n; i++)
        diagram->n += count_parts(diagram, &layout->cells.at[i]) + 1;
    diagram->x = g_new0(double, diagram->n);
    diagram->cell = g_new0(guint, diagram->n);
    for (int flange = 0; flange < SW_N_FLANGES; flange++)
        diagram->yield[flange] = g_new0(double, diagram->n);
    for (int curve = 0; curve < SW_N_CURVES; curve++) {
        diagram->now[curve] = g_new0(double, diagram->n);
        diagram->least[curve] = g_new0(double, diagram->n);
        diagram->most[curve] = g_new0(double, diagram->n);
    }
    for (guint i = 0, station = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        guint parts = count_parts(diagram, cell);
        for (guint k = 0; k <= parts; k++, station++) {
            diagram->x[station] = cell->from + (cell->to - cell->from) * k / parts;
            diagram->cell[station] = i;
            for (int flange = 0; flange < SW_N_FLANGES; flange++)
                diagram->yield[flange][station] = sw_hybrid_factor(cell->section, NULL) *
                                                  cell->section->flange_grade[flange]->yield;
        }
    }
}

static void sample_girder(SwBridgeDiagram *diagram, const SwBridgeState *state)
{
    const SwLineGirder *girder = diagram->girder->line;
    const SwCombination *combination =
        &diagram->analysis->rules->combinations[diagram->combination];
    g_autofree SwQuartic *concrete = g_new0(SwQuartic, girder->most_slices),
                         *live = g_new0(SwQuartic, girder->most_slices);
    g_auto(SwGirderTrace) trace = {0};
    const SwBeamSlice *current = NULL;
    SwParabola moment = {{0}}, stress[SW_N_FIBERS] = {{{0}}};
    SwQuartic deflection = {{0}};

    sw_girder_trace_init(&trace, girder);
    sw_girder_trace_set_state(&trace, state);
    for (guint i = 0; i < diagram->n; i++) {
        guint index = diagram->cell[i], span = trace.span;
        const SwBeamSlice *slice = sw_girder_trace_find(&trace, index, diagram->x[i]);
        if (trace.span != span) {
            sw_beam_deflect(trace.beam, trace.slices, trace.n_slices, SW_GROUP_CONCRETE, concrete);
            sw_beam_deflect(trace.beam, trace.slices, trace.n_slices, SW_GROUP_LIVE, live);
        }
        if (trace.span != span || slice != current) {
            const SwGirderCell *cell = &girder->cells[index];
            SwFactoredSlice factored = sw_girder_trace_factor(&trace, slice, combination);
            current = slice;
            moment = sw_factored_moment(&factored);
            for (SwFiber fiber = 0; fiber < SW_N_FIBERS; fiber++)
                stress[fiber] = sw_factored_stress(&factored, cell, fiber);
            deflection = sw_line_girder_locked(girder, state->pour)[index].concrete_deflection;
            const SwQuartic *parts[] = {&cell->steel_deflection, &cell->forms_deflection,
                                        &cell->cdl_deflection, &concrete[slice - trace.slices],
                                        &live[slice - trace.slices]};
            for (size_t k = 0; k < G_N_ELEMENTS(parts); k++)
                sw_quartic_add(&deflection, 1, parts[k]);
        }
        double t = diagram->x[i] - girder->layout->cells.at[index].from;
        diagram->now[SW_CURVE_MOMENT][i] = sw_parabola_at(&moment, t);
        diagram->now[SW_CURVE_SHEAR][i] = sw_parabola_slope(&moment, t);
        diagram->now[SW_CURVE_DEFLECTION][i] = sw_quartic_at(&deflection, t);
        for (int fiber = 0; fiber < SW_N_FIBERS; fiber++)
            diagram->now[SW_CURVE_TOP_STRESS + fiber][i] = sw_parabola_at(&stress[fiber], t);
    }
}

static void sample_twist(SwBridgeDiagram *diagram, const SwBridgeState *state, gboolean wet_only)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    g_auto(SwFlangeTrace) trace = {0};
    sw_flange_trace_init(&trace, diagram->girder->flanges);
    sw_flange_trace_set_state(&trace, state);
    for (guint i = 0; i < diagram->n; i++) {
        const SwCell *cell = &layout->cells.at[diagram->cell[i]];
        gboolean wet = sw_flange_trace_is_wet(
            &trace, diagram->cell[i], sw_clamp(diagram->x[i], cell->from + 0.01, cell->to - 0.01));
        SwTwist twist = wet || !wet_only
                            ? sw_flange_trace_twist(&trace, diagram->cell[i], diagram->x[i], NULL)
                            : (SwTwist){{0, 0}, 0, 0};
        diagram->now[SW_CURVE_DROP][i] = twist.drop;
        diagram->now[SW_CURVE_TOP_MOVEMENT][i] = twist.movement[SW_TOP];
        diagram->now[SW_CURVE_BOTTOM_MOVEMENT][i] = twist.movement[SW_BOTTOM];
        diagram->now[SW_CURVE_WET_DROP][i] = wet ? twist.drop : 0;
    }
}

void sw_bridge_diagram_set_state(SwBridgeDiagram *diagram, const SwBridgeState *state)
{
    if (diagram->combination == SW_DIAGRAM_TWIST)
        sample_twist(diagram, state, FALSE);
    else
        sample_girder(diagram, state);
}

static void widen_envelope(SwBridgeDiagram *diagram, const SwBridgeState *state)
{
    gboolean twist = diagram->combination == SW_DIAGRAM_TWIST;
    if (twist)
        sample_twist(diagram, state, TRUE);
    else
        sample_girder(diagram, state);
    for (int curve = twist ? SW_CURVE_DROP : 0; curve < (twist ? SW_N_CURVES : SW_CURVE_DROP);
         curve++) {
        for (guint i = 0; i < diagram->n; i++) {
            diagram->least[curve][i] = sw_min(diagram->least[curve][i], diagram->now[curve][i]);
            diagram->most[curve][i] = sw_max(diagram->most[curve][i], diagram->now[curve][i]);
        }
    }
}

/* The envelope is for the eye: it takes the machine in coarse steps, and then the states that
 * govern. */
static void find_envelope(SwBridgeDiagram *diagram)
{
    const SwBridgeAnalysis *analysis = diagram->analysis;
    const SwGirderLayout *layout = analysis->layout;
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        const SwPour *extent = &layout->pours.at[pour];
        guint stops = (guint)ceil(fabs(extent->to - extent->from) / layout->length *
                                  layout->spans.n * MACHINE_STOPS_IN_A_SPAN);
        for (guint i = 0; i <= stops; i++)
            for (SwFamily family = 0; family < SW_N_FAMILIES; family += SW_FAMILY_COMPLETE)
                widen_envelope(
                    diagram,
                    &(SwBridgeState){pour, family,
                                     extent->from + (extent->to - extent->from) * i / stops});
    }
    for (int check = 0; check < SW_N_PANEL_CHECKS; check++) {
        const SwWorst *worst = sw_worst_list_find(&diagram->girder->worst[check]);
        if (worst)
            widen_envelope(diagram, &worst->state);
    }
    for (guint panel = 0;
         diagram->combination == SW_DIAGRAM_TWIST && panel < diagram->girder->layout->panels.n;
         panel++)
        widen_envelope(diagram, &diagram->girder->worst[SW_CHECK_COPING_DROP].at[panel].state);
}

SwBridgeDiagram *sw_bridge_diagram_new(const SwBridgeAnalysis *analysis,
                                       const SwCheckedGirder *girder, guint combination)
{
    SwBridgeDiagram *diagram = g_new0(SwBridgeDiagram, 1);
    diagram->analysis = analysis;
    diagram->girder = girder;
    diagram->combination = combination;
    place_stations(diagram);
    find_envelope(diagram);
    return diagram;
}

void sw_bridge_diagram_free(SwBridgeDiagram *diagram)
{
    if (!diagram)
        return;
    for (int curve = 0; curve < SW_N_CURVES; curve++) {
        g_free(diagram->now[curve]);
        g_free(diagram->least[curve]);
        g_free(diagram->most[curve]);
    }
    g_free(diagram->yield[SW_TOP]);
    g_free(diagram->yield[SW_BOTTOM]);
    sw_system_trace_clear(&diagram->system);
    sw_space_frame_free(diagram->frame);
    g_free(diagram->x);
    g_free(diagram->cell);
    g_free(diagram);
}

void sw_bridge_diagram_get_concrete_deflection(const SwBridgeDiagram *diagram, guint pours_placed,
                                               double *deflection)
{
    const SwLockedCell *locked = sw_line_girder_locked(diagram->girder->line, pours_placed);
    for (guint i = 0; i < diagram->n; i++)
        deflection[i] =
            sw_quartic_at(&locked[diagram->cell[i]].concrete_deflection,
                          diagram->x[i] - diagram->girder->layout->cells.at[diagram->cell[i]].from);
}

SwSystemTrace *sw_bridge_diagram_trace_system(SwBridgeDiagram *diagram, const SwBridgeState *state)
{
    const SwSystem *system = diagram->analysis->system;
    if (!diagram->frame || diagram->system.state.pour != state->pour) {
        sw_system_trace_clear(&diagram->system);
        sw_space_frame_free(diagram->frame);
        diagram->frame = sw_system_mesh_factor(system->mesh, state->pour);
        sw_system_trace_init(&diagram->system, system, diagram->frame);
    }
    sw_system_trace_set_state(&diagram->system, state);
    return &diagram->system;
}
