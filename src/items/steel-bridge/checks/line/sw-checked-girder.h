/* One line girder: its analyses, and the worst that the search of its states has found. Girders
 * that are alike share one. */
#pragma once

#include "items/steel-bridge/analysis/line/sw-flange-model.h"
#include "items/steel-bridge/analysis/line/sw-line-girder.h"
#include "items/steel-bridge/analysis/service/sw-service.h"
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
    SW_CHECK_STABILITY_BRACING,          /* span */
    SW_CHECK_BRACE_MOMENT,               /* span; the rank is the moment in a stability brace */
    SW_CHECK_REACTION,                   /* support; the rank is the factored reaction */
    SW_N_STATE_CHECKS,
} SwBridgeCheck;

typedef struct {
    const SwGirderLayout *layout; /* of the first of the girders that share it */
    const SwRules *rules;
    SwLineGirder *line;
    SwFlangeModel *flanges; /* NULL for an interior girder */
    SwService *service;     /* NULL unless it is checked in service */

    SwWorstList worst[SW_N_STATE_CHECKS];
    double *map; /* the worst rank of each panel in each pour, pour by pour */
    SwInterval
        *uncracked; /* of each cell, from its start: where deck tension has stayed in its limit */
    guint states;   /* how many were examined */
} SwCheckedGirder;

/* Factors every pour; the search is still to do. NULL if the girder cannot be analyzed. */
SwCheckedGirder *sw_checked_girder_new(const SwGirderLayout *layout);
void sw_checked_girder_free(SwCheckedGirder *girder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwCheckedGirder, sw_checked_girder_free)

/* The worst rank of a panel, in one pour or, with SW_NO_POUR, in any. */
double sw_checked_girder_get_panel_rank(const SwCheckedGirder *girder, guint panel, guint pour);
