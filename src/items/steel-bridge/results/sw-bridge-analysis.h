/* A steel bridge analyzed: all that is needed to give any state at once, and the worst that the
 * searches found. It is the `analysis` of the item's results, and does not change once they are
 * made. */
#pragma once

#include "items/steel-bridge/checks/line/sw-checked-girder.h"

typedef struct SwSystem SwSystem;

typedef struct {
    SwFraming *framing;
    const SwGirderLayout *layout; /* girder 1's, along which the machine's position is measured */
    const SwRules *rules;
    SwCheckedGirder *checked[SW_MOST_GIRDERS]; /* of every girder; those that are alike share one */
    SwCheckedGirder
        *governing[SW_N_ROLES]; /* with the worst panel; two girders have no interior one */
    gboolean
        lateral_unknown; /* in service, the girder system should give a lateral stress and cannot */
    SwSystem *system;    /* NULL until it has been analyzed, and if it cannot be */
} SwBridgeAnalysis;

/* Factors every pour; the search is still to do. NULL if the bridge cannot be analyzed. */
SwBridgeAnalysis *sw_bridge_analysis_new(const SwBridgeInput *input);
void sw_bridge_analysis_free(SwBridgeAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBridgeAnalysis, sw_bridge_analysis_free)

/* Calls `job` once for each line girder that is unlike those before it, on all the workers. */
void sw_bridge_analysis_for_each(const SwBridgeAnalysis *analysis,
                                 void (*job)(SwCheckedGirder *girder, gpointer data),
                                 gpointer data);

/* Searches the states of every line girder. FALSE if cancelled. */
gboolean sw_bridge_analysis_search(SwBridgeAnalysis *analysis, double step,
                                   GCancellable *cancellable);

/* Analyzes every girder in service. FALSE if cancelled, or if one cannot be; then none has a
 * `service`. */
gboolean sw_bridge_analysis_put_in_service(SwBridgeAnalysis *analysis, GCancellable *cancellable);

/* Where a loop over the roles starts. */
static inline SwRole sw_bridge_analysis_first_role(const SwBridgeAnalysis *analysis)
{
    return analysis->framing->girders.n > 2 ? SW_INTERIOR : SW_EXTERIOR;
}
