/* The survey of a bridge's states. Each family of checks has a file that examines a state, noting
 * the worst case of each place, and later works the governing case again with a sheet. */
#pragma once

#include "items/steel-bridge/checks/sw-common-checks.h"
#include "items/steel-bridge/checks/sw-flange-check.h"
#include "items/steel-bridge/checks/sw-shear-check.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"
#include "items/steel-bridge/search/sw-search-states.h"

typedef struct SwFlexureSurvey SwFlexureSurvey;

typedef struct {
    SwRole which;
    SwGirderTrace trace;
    SwFactoredSlice *factored; /* the traced span under the current combination */
    SwFlexureSurvey *flexure;
    SwInterval
        *uncracked; /* of each cell, from its start: where deck tension has stayed in its limit */
    double peak_moment[SW_MOST_COMBINATIONS]; /* in the traced span, for global buckling */
} SwGirderSurvey;

/* What the diaphragms offer the girder in one cell. */
typedef struct {
    double stiffness;
    gboolean shallow;
} SwBraceSupply;

typedef struct {
    SwBridgeAnalysis *analysis;
    const SwGirderLayout *layout;
    SwBridgeState state;
    SwPlacement place;
    guint combination;
    SwGirderSurvey girders[SW_N_ROLES];
    SwFlangeTrace flanges;
    SwWebResistances web;
    SwBraceSupply *braces; /* of each cell; NULL if the rule set has no stability bracing */
    guint *splice_boundaries;
    double deck_limit;
} SwSurvey;

SwSurvey *sw_survey_new(SwBridgeAnalysis *analysis);
void sw_survey_free(SwSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSurvey, sw_survey_free)

void sw_survey_set_state(SwSurvey *survey, const SwBridgeState *state);

/* Makes `combination` the current one, and factors a girder's traced span for it. */
void sw_survey_factor(SwSurvey *survey, SwGirderSurvey *girder, guint combination);

/* Examines the current state in one span. */
void sw_survey_examine_span(SwSurvey *survey, guint span);

/* Examines every state. FALSE if cancelled. */
gboolean sw_survey_search(SwSurvey *survey, double step, GCancellable *cancellable);

static inline const SwCombination *sw_survey_combination(const SwSurvey *survey)
{
    return &survey->analysis->rules->combinations[survey->combination];
}

/* Offers a case to be the worst of its place. */
static inline void sw_survey_note(SwSurvey *survey, SwRole girder, int check, guint place,
                                  double rank, guint cell, int part, double x)
{
    SwWorst *worst = &survey->analysis->worst[girder][check].at[place];
    if (check < SW_N_PANEL_CHECKS) {
        double *entry =
            &survey->analysis
                 ->map[girder][(size_t)survey->state.pour * survey->layout->panels.n + place];
        *entry = sw_max(*entry, rank);
    }
    if (G_UNLIKELY(rank > worst->rank))
        *worst = (SwWorst){rank, survey->state, place, survey->combination, cell, part, x};
}

/* Adds a girder's check to the results. */
SwCheck *sw_survey_add_check(const SwSurvey *survey, SwResults *results, SwRole girder,
                             const SwCheckType *type);

/* Goes back to the case that governs a check, and fills in `where`. Where there is none it gives
 * the check `reason` for not applying, and returns NULL. */
const SwWorst *sw_survey_recall(SwSurvey *survey, SwRole girder, int which, SwCheck *check,
                                const char *reason);

SwFlexureSurvey *sw_flexure_survey_new(const SwSurvey *survey, SwRole girder);
void sw_flexure_survey_free(SwFlexureSurvey *flexure);
void sw_flexure_examine(SwSurvey *survey, SwGirderSurvey *girder);
void sw_flexure_report(SwSurvey *survey, SwRole girder, SwResults *results);

/* A flange's stresses in a panel of the traced span, and its resistance. The sheet gets f_l1 and
 * the resistance. */
SwFlangeStresses sw_flexure_load_flange(const SwSurvey *survey, const SwGirderSurvey *girder,
                                        guint panel, SwFlange flange,
                                        SwFlangeResistance *resistance, SwSheet *sheet);

void sw_cracked_flange_examine(SwSurvey *survey, SwGirderSurvey *girder);
void sw_cracked_flange_report(SwSurvey *survey, SwRole which, SwResults *results);

void sw_shear_examine(SwSurvey *survey, SwGirderSurvey *girder);
void sw_shear_report(SwSurvey *survey, SwRole girder, SwResults *results);

extern const SwCheckType sw_deck_tension_check;
double sw_deck_tension_find_limit(const SwDeckInput *deck, SwSheet *sheet);
void sw_deck_tension_examine(SwSurvey *survey, SwGirderSurvey *girder);
void sw_deck_tension_report(SwSurvey *survey, SwRole girder, SwResults *results);

void sw_uplift_examine(SwSurvey *survey, SwGirderSurvey *girder, guint support);
void sw_uplift_report(SwSurvey *survey, SwRole girder, SwResults *results);

void sw_splices_examine(SwSurvey *survey, SwGirderSurvey *girder, guint span);
void sw_splices_report(SwSurvey *survey, SwRole girder, SwResults *results);

void sw_coping_examine(SwSurvey *survey, guint span);
void sw_coping_report(SwSurvey *survey, SwResults *results);

gboolean sw_narrow_unit_applies(const SwSurvey *survey);
void sw_narrow_unit_measure(const SwSurvey *survey, SwGirderSurvey *girder);
void sw_narrow_unit_examine(SwSurvey *survey, guint span, guint combination);
void sw_narrow_unit_report(SwSurvey *survey, SwResults *results);

SwBraceSupply *sw_stability_bracing_find_supplies(const SwGirderLayout *layout);
void sw_stability_bracing_examine(SwSurvey *survey, SwGirderSurvey *girder);
void sw_stability_bracing_report(SwSurvey *survey, SwResults *results);

/* The report takes in the reactions in service, so they must have been found. */
void sw_bearings_examine(SwSurvey *survey, SwGirderSurvey *girder, guint support);
void sw_bearings_report(SwSurvey *survey, SwResults *results);

/* These do not depend on the machine. */
void sw_deflection_report(const SwSurvey *survey, SwRole girder, SwResults *results);
void sw_proportions_report(const SwSurvey *survey, SwRole girder, SwResults *results);
void sw_diaphragms_report(const SwGirderLayout *layout, SwResults *results);
void sw_range_report(const SwGirderLayout *layout, SwResults *results);
void sw_web_bending_report(const SwSurvey *survey, SwResults *results);
