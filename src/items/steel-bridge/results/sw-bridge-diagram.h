/* One line girder's results along its length, sampled for drawing: the envelope of all states, and
 * the curves of any one. Neither changes once it is made, and any thread may read them. */
#pragma once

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

/* In place of a combination: an exterior girder's twist, which gives the last four curves alone. An
 * interior girder has no flange model, so it gets only its stations. */
#define SW_DIAGRAM_TWIST G_MAXUINT

typedef struct {
    const SwBridgeAnalysis *analysis;
    const SwCheckedGirder *girder;
    guint combination;
    guint n; /* stations; both sides of each cell boundary are among them */
    double *x;
    guint *cell;
    double *least[SW_N_CURVES], *most[SW_N_CURVES];
    double *yield; /* Rh Fy of the weaker flange */
} SwBridgeDiagram;

/* The analysis must outlive it. */
SwBridgeDiagram *sw_bridge_diagram_new(const SwBridgeAnalysis *analysis,
                                       const SwCheckedGirder *girder, guint combination);
SwBridgeDiagram *sw_bridge_diagram_ref(SwBridgeDiagram *diagram);
void sw_bridge_diagram_unref(SwBridgeDiagram *diagram);

/* A girder, from 0, in one state and one combination. */
typedef struct {
    guint girder, combination;
    SwBridgeState state;
} SwGirderCase;

typedef struct {
    SwGirderCase shown;
    SwBridgeDiagram *diagram;
    double *of[SW_N_CURVES];
} SwGirderCurves;

/* The diagram must be of the case's girder and combination. The curves hold a reference to it. */
SwGirderCurves *sw_girder_curves_new(SwBridgeDiagram *diagram, SwGirderCase shown);
void sw_girder_curves_free(SwGirderCurves *curves);

/* A girder's deflection from concrete alone, after each pour. */
typedef struct {
    guint girder, n;
    double *x;
    double *after; /* `n` for each pour in turn */
} SwPourDeflections;

SwPourDeflections *sw_pour_deflections_new(const SwCheckedGirder *girder);
void sw_pour_deflections_free(SwPourDeflections *deflections);
