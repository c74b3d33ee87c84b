/* A steel bridge analyzed: all that is needed to give any state at once, and the worst that the
 * search found. It is the `analysis` of the item's results, and does not change once they are made.
 */
#pragma once

#include "items/steel-bridge/analysis/line/sw-flange-model.h"
#include "items/steel-bridge/analysis/line/sw-line-girder.h"
#include "items/steel-bridge/search/sw-worst.h"

/* The checks that depend on the state. The SwFlangeCheck values come first. Those before
 * SW_N_PANEL_CHECKS have a worst case for each panel; the comments give the others' places. */
typedef enum {
    SW_CHECK_SHEAR = SW_N_FLANGE_CHECKS,
    SW_CHECK_DECK_TENSION,
    SW_CHECK_COPING_DROP,
    SW_CHECK_CRACKED_FLANGE,
    SW_N_PANEL_CHECKS,
    SW_CHECK_UPLIFT = SW_N_PANEL_CHECKS, /* support */
    SW_CHECK_SPLICE_SLIP,                /* splice */
    SW_CHECK_FLANGE_HOLES,               /* splice */
    SW_CHECK_GLOBAL_BUCKLING,            /* span; kept with the exterior girder's */
    SW_CHECK_STABILITY_BRACING,          /* span */
    SW_CHECK_REACTION,                   /* support; the rank is the factored reaction */
    SW_N_STATE_CHECKS,
} SwBridgeCheck;

typedef struct SwSystem SwSystem;
typedef struct SwService SwService;

typedef struct {
    SwFraming *framing;
    const SwGirderLayout *layout; /* girder 1's */
    const SwRules *rules;
    SwLineGirder *girders[SW_N_ROLES]; /* the interior one is NULL on a bridge of two girders */
    SwFlangeModel *flanges;
    SwSystem *system;   /* NULL without cross-frames, and until it has been analyzed */
    SwService *service; /* NULL unless the girder is checked in service */
    SwWorstList worst[SW_N_ROLES][SW_N_STATE_CHECKS]; /* by place */
    double *map[SW_N_ROLES]; /* the worst rank of each panel in each pour, pour by pour */
    guint states;            /* how many were examined */
} SwBridgeAnalysis;

/* Factors every stage; the search is still to do. NULL if the bridge cannot be analyzed. */
SwBridgeAnalysis *sw_bridge_analysis_new(const SwBridgeInput *input);
SwBridgeAnalysis *sw_bridge_analysis_new_on(const SwBridgeInput *input, guint own);
void sw_bridge_analysis_free(SwBridgeAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBridgeAnalysis, sw_bridge_analysis_free)

/* The worst of all places. NULL if the check never applied. */
const SwWorst *sw_bridge_analysis_find_worst(const SwBridgeAnalysis *analysis, SwRole girder,
                                             int check);

/* The worst ratio of a panel, in one pour or, with SW_NO_POUR, in any. */
double sw_bridge_analysis_get_panel_ratio(const SwBridgeAnalysis *analysis, SwRole girder,
                                          guint panel, guint pour);

/* Where a loop over the girders starts. */
static inline SwRole sw_bridge_analysis_first_girder(const SwBridgeAnalysis *analysis)
{
    return analysis->girders[SW_INTERIOR] ? SW_INTERIOR : SW_EXTERIOR;
}
