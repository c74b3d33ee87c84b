#include "items/steel-bridge/design/sw-brace-trial.h"

#include "core/sw-words.h"
#include "items/steel-bridge/results/sw-system-report.h"
#include "items/steel-bridge/search/sw-search-states.h"

/* What every panel is given when the girders make a mechanism, since a brace anywhere may stop it.
 */
#define MECHANISM_RATIO 2

static void note(SwBraceTrial *trial, int aim, guint girder, double x, double ratio)
{
    trial->worst[aim] = sw_max(trial->worst[aim], ratio);
    if (trial->limits[aim] == 0 || ratio < 0)
        return;
    SwSitePanel *panel = sw_brace_sites_find_panel(trial->sites, girder, x);
    panel->ratio = sw_max(panel->ratio, ratio / trial->limits[aim]);
    panel->needy |= sw_ratio_fails(panel->ratio);
}

static double middle_of(const SwStretch *stretch)
{
    return (stretch->from + stretch->to) / 2;
}

static void note_line_girder(SwBraceTrial *trial, const SwCheckedGirder *checked, guint girder)
{
    const SwGirderLayout *layout = checked->layout;
    for (int check = 0; check < SW_N_PANEL_CHECKS; check++)
        for (guint i = 0; i < layout->panels.n; i++)
            note(trial, (int)layout->role * SW_N_PANEL_CHECKS + check, girder,
                 middle_of(&layout->panels.at[i]), checked->worst[check].at[i].rank);
    for (guint span = 0; span < layout->spans.n; span++) {
        const SwWorst *worst = &checked->worst[SW_CHECK_STABILITY_BRACING].at[span];
        if (worst->rank != SW_NOT_FOUND)
            note(trial, SW_AIM_STABILITY, girder,
                 middle_of(&layout->panels.at[layout->cells.at[worst->cell].panel]), worst->rank);
    }
}

/* A peak may be on the brace at the end of its panel, so it is taken at its element's middle. */
static void note_peaks(SwBraceTrial *trial, int aim, const SwSystem *system,
                       const SwSystemPeak *peaks, guint n, double capacity)
{
    for (const SwSystemPeak *peak = peaks; peak < peaks + n; peak++) {
        if (peak->size < 0)
            continue;
        const SwSystemElement *element = sw_system_element(system->mesh, peak->element);
        note(trial, aim, peak->girder, (element->from + element->to) / 2, peak->size / capacity);
    }
}

/* In every panel where the system has a record of each; else only where it governs. */
static void note_system_check(SwBraceTrial *trial, int aim, const SwSystem *system,
                              const SwCheck *check)
{
    const SwSystemFindings *found = &system->found;
    const char *name = strchr(check->id, '.') + 1;
    if (g_str_equal(name, "coping-drop")) {
        note_peaks(trial, aim, system, found->drops[SW_LEFT], found->n_drops,
                   system->framing->input->limits.coping_drop);
        return;
    }
    for (int each = 0; each < SW_N_SYSTEM_PANEL_CHECKS; each++) {
        if (g_str_equal(name, sw_system_panel_check_type(each)->name)) {
            note_peaks(trial, aim, system, found->panels[each],
                       found->first_panel[system->mesh->girders], 1);
            return;
        }
    }
    note(trial, aim, MAX(check->where.girder, 1) - 1, check->where.x.value,
         sw_check_get_ratio(check));
}

static void set_ratios(const SwBraceSites *sites, double ratio)
{
    for (guint girder = 0; girder < sites->framing->girders.n; girder++)
        for (guint i = 0; i < sites->framing->girders.at[girder].panels.n; i++)
            sites->panels[girder][i].ratio = ratio;
}

static void fail_aims(SwBraceTrial *trial, int first)
{
    for (int aim = first; aim < SW_N_AIMS; aim++)
        trial->worst[aim] = INFINITY;
}

static void try_system(SwBraceTrial *trial, SwBridgeAnalysis *analysis)
{
    g_autoptr(SwResults) results = sw_results_new();
    trial->outcome = sw_system_analyze(analysis, results, NULL, trial->cancellable);
    if (trial->outcome == SW_SYSTEM_MECHANISM)
        set_ratios(trial->sites, MECHANISM_RATIO);
    if (trial->outcome != SW_SYSTEM_SEARCHED) {
        fail_aims(trial, SW_FIRST_SYSTEM_AIM);
        return;
    }
    g_assert(results->checks->len <= SW_MOST_SYSTEM_AIMS);
    for (guint i = 0; i < results->checks->len; i++) {
        const SwCheck *check = results->checks->pdata[i];
        int aim = SW_FIRST_SYSTEM_AIM + (int)i;
        trial->sought[aim] = sw_patterns_match(SW_BRACED_SYSTEM_CHECKS, check->id);
        note_system_check(trial, aim, analysis->system, check);
    }
}

static gboolean meets_aims(const SwBraceTrial *trial)
{
    for (int aim = 0; aim < SW_N_AIMS; aim++)
        if (sw_brace_trial_misses(trial, aim))
            return FALSE;
    return TRUE;
}

gboolean sw_brace_trial_has_system_aims(const SwBraceTrial *trial)
{
    for (int aim = SW_FIRST_SYSTEM_AIM; aim < SW_N_AIMS; aim++)
        if (trial->limits[aim] > 0)
            return TRUE;
    return FALSE;
}

gboolean sw_brace_trial_run(SwBraceTrial *trial, const GArray *braces, SwTrialDepth depth)
{
    SwBridgeInput input = sw_bridge_input_with_braces(trial->sites->framing->input, braces);
    SwBridgeAnalysis *analysis =
        g_cancellable_is_cancelled(trial->cancellable) ? NULL : sw_bridge_analysis_new(&input);
    memset(trial->worst, 0, sizeof trial->worst);
    set_ratios(trial->sites, 0);
    trial->outcome = SW_SYSTEM_CANCELLED;
    if (analysis && sw_bridge_analysis_search(analysis, SW_SEARCH_STEP, trial->cancellable)) {
        for (guint girder = 0; girder < analysis->framing->girders.n; girder++)
            note_line_girder(trial, analysis->checked[girder], girder);
        if (depth == SW_TRY_SYSTEM || (sw_brace_trial_has_system_aims(trial) && meets_aims(trial)))
            try_system(trial, analysis);
    } else {
        fail_aims(trial, 0);
    }
    sw_bridge_analysis_free(analysis);
    g_free(input.diaphragms.at);
    return meets_aims(trial);
}
