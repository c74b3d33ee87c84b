/* The staged analysis of one girder. Whole-length loads go on the bare steel; each pour then goes
 * on a girder that is composite where earlier concrete has set, and its effects are locked in. */
#pragma once

#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "lrfd/sw-rules.h"
#include "mechanics/sw-beam.h"

/* The groups of a traced slice. */
enum { SW_GROUP_CONCRETE, SW_GROUP_LIVE };

/* The first two are the SwFlange values. The deck's is at the top of the structural slab. */
typedef enum { SW_FIBER_TOP, SW_FIBER_BOTTOM, SW_FIBER_DECK, SW_N_FIBERS } SwFiber;

/* What one cell carries throughout. */
typedef struct {
    SwComposite composite;
    double on_steel[SW_N_FIBERS],
        on_composite[SW_N_FIBERS]; /* stress per moment, tension positive */
    SwParabola cdl;
    SwQuartic steel_deflection, forms_deflection, cdl_deflection;
} SwGirderCell;

/* What one cell has locked in. */
typedef struct {
    SwParabola on_steel, on_composite; /* DC moment, by the section that carries it */
    SwQuartic concrete_deflection;
} SwLockedCell;

/* Rows of `reactions`; a row for each pour follows them. */
enum { SW_REACTION_STEEL, SW_REACTION_FORMS, SW_REACTION_CDL, SW_REACTION_POURS };

typedef struct {
    const SwGirderLayout *layout;
    SwVerticalLoads loads;
    SwSlab slab;
    SwGirderCell *cells;
    SwLockedCell *locked; /* the cells before each pour, and after the last */
    double *reactions;
    GPtrArray *beams; /* one a pour */
    guint most_slices;
} SwLineGirder;

/* NULL if the girder cannot be analyzed. */
SwLineGirder *sw_line_girder_new(const SwGirderLayout *layout);
void sw_line_girder_free(SwLineGirder *girder);

static inline const SwLockedCell *sw_line_girder_locked(const SwLineGirder *girder,
                                                        guint pours_placed)
{
    return girder->locked + (size_t)pours_placed * girder->layout->cells.n;
}

static inline const double *sw_line_girder_reactions(const SwLineGirder *girder, guint row)
{
    return girder->reactions + (size_t)row * (girder->layout->spans.n + 1);
}

/* What cancels the deflection from steel, forms and all the concrete. */
double sw_line_girder_find_camber(const SwLineGirder *girder, double x);

/* A girder in one state, traced a span at a time. */
typedef struct {
    const SwLineGirder *girder;
    SwBridgeState state;
    const SwBeam *beam;
    SwBeamLoad load;
    guint span, n_slices;
    SwBeamSlice *slices;
} SwGirderTrace;

void sw_girder_trace_init(SwGirderTrace *trace, const SwLineGirder *girder);
void sw_girder_trace_clear(SwGirderTrace *trace);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwGirderTrace, sw_girder_trace_clear)

void sw_girder_trace_set_state(SwGirderTrace *trace, const SwBridgeState *state);
void sw_girder_trace_span(SwGirderTrace *trace, guint span);

/* The slice that holds x in a cell, after tracing the cell's span if need be. */
const SwBeamSlice *sw_girder_trace_find(SwGirderTrace *trace, guint cell, double x);

/* The factored moment along a slice, by the section that carries it. */
typedef struct {
    SwParabola on_steel, on_composite;
    gboolean hardened;
} SwFactoredSlice;

static inline SwFactoredSlice sw_girder_trace_factor(const SwGirderTrace *trace,
                                                     const SwBeamSlice *slice,
                                                     const SwCombination *combination)
{
    const SwLockedCell *locked =
        &sw_line_girder_locked(trace->girder, trace->state.pour)[slice->piece];
    SwParabola steel = sw_parabola_mix(combination->dc, &locked->on_steel, combination->cdl,
                                       &trace->girder->cells[slice->piece].cdl);
    SwParabola moving = sw_parabola_mix(combination->dc, &slice->moment[SW_GROUP_CONCRETE],
                                        combination->cll, &slice->moment[SW_GROUP_LIVE]);
    if (!sw_girder_layout_is_hardened(trace->girder->layout, slice->piece, trace->state.pour))
        return (SwFactoredSlice){sw_parabola_mix(1, &steel, 1, &moving), {{0}}, FALSE};
    return (SwFactoredSlice){
        steel, sw_parabola_mix(combination->dc, &locked->on_composite, 1, &moving), TRUE};
}

static inline SwParabola sw_factored_moment(const SwFactoredSlice *slice)
{
    return sw_parabola_mix(1, &slice->on_steel, 1, &slice->on_composite);
}

static inline SwParabola sw_factored_stress(const SwFactoredSlice *slice, const SwGirderCell *cell,
                                            SwFiber fiber)
{
    return sw_parabola_mix(cell->on_steel[fiber], &slice->on_steel, cell->on_composite[fiber],
                           &slice->on_composite);
}

/* At one point, with the working. The stress, tension positive, is step f_x; the shear's size is
 * V_u. */
double sw_girder_trace_stress(SwGirderTrace *trace, guint cell, double x, SwFiber fiber,
                              const SwCombination *combination, SwSheet *sheet);
double sw_girder_trace_shear(SwGirderTrace *trace, guint cell, double x,
                             const SwCombination *combination, SwSheet *sheet);
