/* One girder's results along the bridge, sampled for drawing: any one state, and the envelope of
 * all. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"

typedef enum {
    SW_CURVE_MOMENT,
    SW_CURVE_SHEAR,
    SW_CURVE_DEFLECTION, /* the deflection is never factored */
    SW_CURVE_TOP_STRESS,
    SW_CURVE_BOTTOM_STRESS,
    SW_CURVE_DECK_STRESS,
    SW_CURVE_DROP,
    SW_CURVE_TOP_MOVEMENT,
    SW_CURVE_BOTTOM_MOVEMENT,
    SW_CURVE_WET_DROP, /* the drop where it counts, and elsewhere 0 */
    SW_N_CURVES,
} SwCurve;

/* In place of a combination: the exterior girder's twist, which gives the last four curves alone.
 */
#define SW_DIAGRAM_TWIST G_MAXUINT

typedef struct {
    const SwBridgeAnalysis *analysis;
    const SwCheckedGirder *girder;
    guint combination;
    guint n; /* stations; both sides of each cell boundary are among them */
    double *x;
    guint *cell;
    double *now[SW_N_CURVES], *least[SW_N_CURVES], *most[SW_N_CURVES];
    double *yield[SW_N_FLANGES]; /* Rh Fy */
    SwSpaceFrame *frame;         /* of the girder system, in the pour last traced; or NULL */
    SwSystemTrace system;
} SwBridgeDiagram;

SwBridgeDiagram *sw_bridge_diagram_new(const SwBridgeAnalysis *analysis,
                                       const SwCheckedGirder *girder, guint combination);
void sw_bridge_diagram_free(SwBridgeDiagram *diagram);

/* Fills in `now`. */
void sw_bridge_diagram_set_state(SwBridgeDiagram *diagram, const SwBridgeState *state);

/* The analysis must have a girder system. */
SwSystemTrace *sw_bridge_diagram_trace_system(SwBridgeDiagram *diagram, const SwBridgeState *state);

/* The deflection at each station from the concrete of the first pours. */
void sw_bridge_diagram_get_concrete_deflection(const SwBridgeDiagram *diagram, guint pours_placed,
                                               double *deflection);
