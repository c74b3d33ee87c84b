#include "items/steel-bridge/results/sw-bridge-diagram.h"

#define STATIONS_IN_A_SPAN 32
#define STATIONS_IN_A_SUBPANEL 12
#define MACHINE_STOPS_IN_A_SPAN 12

/* A station at a cell's end is tested for wet concrete this far inside the cell, in inches. */
#define INSIDE_A_CELL 0.01

static guint count_parts(const SwBridgeDiagram *diagram, const SwCell *cell)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    double spacing =
        diagram->combination == SW_DIAGRAM_TWIST
            ? sw_stretch_length(&layout->subpanels.at[cell->subpanel]) / STATIONS_IN_A_SUBPANEL
            : sw_stretch_length(&layout->spans.at[cell->span]) / STATIONS_IN_A_SPAN;
    return MAX(1, (guint)ceil((cell->to - cell->from - SW_ROUNDING_LENGTH) / spacing));
}

static void place_stations(SwBridgeDiagram *diagram)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    for (guint i = 0; i < layout->cells.n; i++)
        diagram->n += count_parts(diagram, &layout->cells.at[i]) + 1;
    diagram->x = g_new0(double, diagram->n);
    diagram->cell = g_new0(guint, diagram->n);
    for (guint i = 0, station = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        guint parts = count_parts(diagram, cell);
        for (guint k = 0; k <= parts; k++, station++) {
            diagram->x[station] = cell->from + (cell->to - cell->from) * k / parts;
            diagram->cell[station] = i;
        }
    }
}

static void find_yield(SwBridgeDiagram *diagram)
{
    diagram->yield = g_new0(double, diagram->n);
    for (guint i = 0; i < diagram->n; i++) {
        const SwSteelSection *section = diagram->girder->layout->cells.at[diagram->cell[i]].section;
        diagram->yield[i] =
            sw_hybrid_factor(section, NULL) *
            sw_min(section->flange_grade[SW_TOP]->yield, section->flange_grade[SW_BOTTOM]->yield);
    }
}

/* They are one block, which is freed through the first. */
static void allocate_curves(double *curves[SW_N_CURVES], guint n)
{
    curves[0] = g_new0(double, (size_t)SW_N_CURVES *n);
    for (size_t curve = 1; curve < SW_N_CURVES; curve++)
        curves[curve] = curves[0] + curve * n;
}

static void sample_girder(const SwBridgeDiagram *diagram, const SwBridgeState *state,
                          double *const now[SW_N_CURVES])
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
        now[SW_CURVE_MOMENT][i] = sw_parabola_at(&moment, t);
        now[SW_CURVE_SHEAR][i] = sw_parabola_slope(&moment, t);
        now[SW_CURVE_DEFLECTION][i] = sw_quartic_at(&deflection, t);
        for (int fiber = 0; fiber < SW_N_FIBERS; fiber++)
            now[SW_CURVE_TOP_STRESS + fiber][i] = sw_parabola_at(&stress[fiber], t);
    }
}

static void sample_twist(const SwBridgeDiagram *diagram, const SwBridgeState *state,
                         gboolean wet_only, double *const now[SW_N_CURVES])
{
    const SwGirderLayout *layout = diagram->girder->layout;
    g_auto(SwFlangeTrace) trace = {0};
    sw_flange_trace_init(&trace, diagram->girder->flanges);
    sw_flange_trace_set_state(&trace, state);
    for (guint i = 0; i < diagram->n; i++) {
        const SwCell *cell = &layout->cells.at[diagram->cell[i]];
        gboolean wet = sw_flange_trace_is_wet(
            &trace, diagram->cell[i],
            sw_clamp(diagram->x[i], cell->from + INSIDE_A_CELL, cell->to - INSIDE_A_CELL));
        SwTwist twist = wet || !wet_only
                            ? sw_flange_trace_twist(&trace, diagram->cell[i], diagram->x[i], NULL)
                            : (SwTwist){{0, 0}, 0, 0};
        now[SW_CURVE_DROP][i] = twist.drop;
        now[SW_CURVE_TOP_MOVEMENT][i] = twist.movement[SW_TOP];
        now[SW_CURVE_BOTTOM_MOVEMENT][i] = twist.movement[SW_BOTTOM];
        now[SW_CURVE_WET_DROP][i] = wet ? twist.drop : 0;
    }
}

static gboolean has_curves(const SwBridgeDiagram *diagram)
{
    return diagram->combination != SW_DIAGRAM_TWIST || diagram->girder->flanges;
}

static void widen_envelope(SwBridgeDiagram *diagram, const SwBridgeState *state,
                           double *const now[SW_N_CURVES])
{
    gboolean twist = diagram->combination == SW_DIAGRAM_TWIST;
    if (twist)
        sample_twist(diagram, state, TRUE, now);
    else
        sample_girder(diagram, state, now);
    for (int curve = twist ? SW_CURVE_DROP : 0; curve < (twist ? SW_N_CURVES : SW_CURVE_DROP);
         curve++) {
        for (guint i = 0; i < diagram->n; i++) {
            diagram->least[curve][i] = sw_min(diagram->least[curve][i], now[curve][i]);
            diagram->most[curve][i] = sw_max(diagram->most[curve][i], now[curve][i]);
        }
    }
}

/* The envelope is for the eye: it takes the machine in coarse steps, and then the states that
 * govern. */
static void find_envelope(SwBridgeDiagram *diagram)
{
    const SwGirderLayout *first = diagram->analysis->layout;
    const SwWorstList *drops = &diagram->girder->worst[SW_CHECK_COPING_DROP];
    double *now[SW_N_CURVES];
    allocate_curves(now, diagram->n);
    for (guint pour = 0; pour < first->pours.n; pour++) {
        const SwPour *extent = &first->pours.at[pour];
        guint stops = (guint)ceil(fabs(extent->to - extent->from) / first->length * first->spans.n *
                                  MACHINE_STOPS_IN_A_SPAN);
        for (guint i = 0; i <= stops; i++) {
            SwBridgeState state = {
                .pour = pour, .machine = extent->from + (extent->to - extent->from) * i / stops};
            for (; state.family < SW_N_FAMILIES; state.family += SW_FAMILY_COMPLETE)
                widen_envelope(diagram, &state, now);
        }
    }
    for (int check = 0; check < SW_N_PANEL_CHECKS; check++) {
        const SwWorst *worst = sw_worst_list_find(&diagram->girder->worst[check]);
        if (worst)
            widen_envelope(diagram, &worst->state, now);
    }
    for (guint panel = 0; diagram->combination == SW_DIAGRAM_TWIST && panel < drops->n; panel++)
        widen_envelope(diagram, &drops->at[panel].state, now);
    g_free(now[0]);
}

SwBridgeDiagram *sw_bridge_diagram_new(const SwBridgeAnalysis *analysis,
                                       const SwCheckedGirder *girder, guint combination)
{
    SwBridgeDiagram *diagram = g_atomic_rc_box_new0(SwBridgeDiagram);
    *diagram =
        (SwBridgeDiagram){.analysis = analysis, .girder = girder, .combination = combination};
    place_stations(diagram);
    find_yield(diagram);
    allocate_curves(diagram->least, diagram->n);
    allocate_curves(diagram->most, diagram->n);
    if (has_curves(diagram))
        find_envelope(diagram);
    return diagram;
}

SwBridgeDiagram *sw_bridge_diagram_ref(SwBridgeDiagram *diagram)
{
    return g_atomic_rc_box_acquire(diagram);
}

static void clear_diagram(gpointer data)
{
    SwBridgeDiagram *diagram = data;
    g_free(diagram->least[0]);
    g_free(diagram->most[0]);
    g_free(diagram->yield);
    g_free(diagram->x);
    g_free(diagram->cell);
}

void sw_bridge_diagram_unref(SwBridgeDiagram *diagram)
{
    g_atomic_rc_box_release_full(diagram, clear_diagram);
}

SwGirderCurves *sw_girder_curves_new(SwBridgeDiagram *diagram, SwGirderCase shown)
{
    g_return_val_if_fail(diagram->girder == diagram->analysis->checked[shown.girder], NULL);
    g_return_val_if_fail(diagram->combination == shown.combination, NULL);
    SwGirderCurves *curves = g_new(SwGirderCurves, 1);
    *curves = (SwGirderCurves){.shown = shown, .diagram = sw_bridge_diagram_ref(diagram)};
    allocate_curves(curves->of, diagram->n);
    if (diagram->combination != SW_DIAGRAM_TWIST)
        sample_girder(diagram, &shown.state, curves->of);
    else if (has_curves(diagram))
        sample_twist(diagram, &shown.state, FALSE, curves->of);
    return curves;
}

void sw_girder_curves_free(SwGirderCurves *curves)
{
    sw_bridge_diagram_unref(curves->diagram);
    g_free(curves->of[0]);
    g_free(curves);
}

SwPourDeflections *sw_pour_deflections_new(const SwCheckedGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    SwBridgeDiagram stations = {.girder = girder};
    SwPourDeflections *deflections = g_new(SwPourDeflections, 1);
    place_stations(&stations);
    *deflections = (SwPourDeflections){.girder = layout->girder,
                                       .n = stations.n,
                                       .x = stations.x,
                                       .after = g_new(double, (size_t)layout->pours.n *stations.n)};
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        const SwLockedCell *locked = sw_line_girder_locked(girder->line, pour + 1);
        for (guint i = 0; i < stations.n; i++)
            deflections->after[(size_t)pour * stations.n + i] =
                sw_quartic_at(&locked[stations.cell[i]].concrete_deflection,
                              stations.x[i] - layout->cells.at[stations.cell[i]].from);
    }
    g_free(stations.cell);
    return deflections;
}

void sw_pour_deflections_free(SwPourDeflections *deflections)
{
    g_free(deflections->x);
    g_free(deflections->after);
    g_free(deflections);
}
