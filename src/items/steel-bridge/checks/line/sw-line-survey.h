/* The survey of one line girder's states. Each family of checks has a file that examines a state,
 * noting the worst case of each place, and later works the governing case again with a sheet. */
#pragma once

#include "items/steel-bridge/analysis/line/sw-line-demands.h"
#include "items/steel-bridge/checks/line/sw-brace-supply.h"
#include "items/steel-bridge/checks/line/sw-checked-girder.h"
#include "items/steel-bridge/checks/sw-common-checks.h"
#include "items/steel-bridge/checks/sw-flange-check.h"
#include "items/steel-bridge/checks/sw-shear-check.h"
#include "items/steel-bridge/search/sw-search-states.h"

/* It belongs to one thread. */
typedef struct {
    SwCheckedGirder *girder; /* whose records it keeps */
    const SwGirderLayout *layout;
    const SwRules *rules;
    SwLineDemands demands;
    SwFlangeTrace twist; /* of an exterior girder */

    SwFlangeResistance (*flanges)[SW_N_FLANGES]; /* of each panel */
    SwWebResistances web;
    SwBraceSupply *braces; /* NULL if the rule set has no stability bracing */
    guint *splice_boundaries;
    double deck_limit;
    gboolean only_for_wind[SW_MOST_COMBINATIONS]; /* it can govern only where wind has a part */
} SwSurvey;

SwSurvey *sw_survey_new(SwCheckedGirder *girder);
void sw_survey_free(SwSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSurvey, sw_survey_free)

void sw_survey_set_state(SwSurvey *survey, const SwBridgeState *state);

/* Examines the current state in one span. */
void sw_survey_examine_span(SwSurvey *survey, guint span);

/* Examines every state, unless it is cancelled. */
void sw_survey_search(SwSurvey *survey, double step, GCancellable *cancellable);

static inline const SwCombination *sw_survey_combination(const SwSurvey *survey)
{
    return sw_line_demands_combination(&survey->demands);
}

/* Offers a case to be the worst of its place. */
static inline void sw_survey_note(SwSurvey *survey, int check, guint place, double rank, guint cell,
                                  int part, double x)
{
    const SwLineDemands *now = &survey->demands;
    SwWorst *worst = &survey->girder->worst[check].at[place];
    if (check < SW_N_PANEL_CHECKS) {
        double *entry =
            &survey->girder->map[(size_t)now->state.pour * survey->layout->panels.n + place];
        *entry = sw_max(*entry, rank);
    }
    if (G_UNLIKELY(rank > worst->rank))
        *worst = (SwWorst){.rank = rank,
                           .state = now->state,
                           .place = place,
                           .combination = now->combination,
                           .cell = cell,
                           .part = part,
                           .x = x};
}

/* Adds a check under the name of the girder's role. */
SwCheck *sw_survey_add_check(const SwSurvey *survey, SwResults *results, const SwCheckType *type);

/* Goes back to the case that governs a check, and fills in `where`. Where there is none it gives
 * the check `reason` for not applying, and returns NULL. */
const SwWorst *sw_survey_recall(SwSurvey *survey, int which, SwCheck *check, const char *reason);

/* These examine the factored span. */
void sw_flexure_examine(SwSurvey *survey);
void sw_cracked_flange_examine(SwSurvey *survey);
void sw_shear_examine(SwSurvey *survey);
void sw_deck_tension_examine(SwSurvey *survey);
void sw_stability_bracing_examine(SwSurvey *survey);

/* These choose their own combinations. */
void sw_uplift_examine(SwSurvey *survey, guint support);
void sw_bearings_examine(SwSurvey *survey, guint support);
void sw_splices_examine(SwSurvey *survey, guint span);
void sw_coping_examine(SwSurvey *survey, guint span);

/* Each adds its checks to the girder's own results. */
void sw_flexure_report(SwSurvey *survey, SwResults *results);
void sw_cracked_flange_report(SwSurvey *survey, SwResults *results);
void sw_shear_report(SwSurvey *survey, SwResults *results);
void sw_deck_tension_report(SwSurvey *survey, SwResults *results);
void sw_stability_bracing_report(SwSurvey *survey, SwResults *results);
void sw_uplift_report(SwSurvey *survey, SwResults *results);
void sw_splices_report(SwSurvey *survey, SwResults *results);
void sw_splice_rules_report(SwSurvey *survey, SwResults *results);
void sw_deflection_report(SwSurvey *survey, SwResults *results);
void sw_proportions_report(SwSurvey *survey, SwResults *results);

/* It takes in the reactions in service, so they must have been found. The bearings must be
 * described. */
void sw_bearings_report(SwSurvey *survey, SwResults *results);
extern const SwGap sw_bearings_gap;

/* Of an exterior girder. */
void sw_coping_report(SwSurvey *survey, SwResults *results);
void sw_web_bending_report(SwSurvey *survey, SwResults *results);

extern const SwCheckType sw_deck_tension_check;
double sw_deck_tension_find_limit(const SwDeckInput *deck, SwSheet *sheet);
