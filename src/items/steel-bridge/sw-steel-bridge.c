#include "items/steel-bridge/sw-steel-bridge.h"

#include "items/steel-bridge/checks/sw-bridge-checks.h"
#include "items/steel-bridge/checks/sw-erection.h"
#include "items/steel-bridge/coverage/sw-bridge-coverage.h"
#include "items/steel-bridge/design/sw-bridge-actions.h"
#include "items/steel-bridge/results/sw-bridge-chapters.h"
#include "items/steel-bridge/results/sw-bridge-notes.h"
#include "items/steel-bridge/results/sw-line-report.h"
#include "items/steel-bridge/results/sw-system-camber.h"
#include "items/steel-bridge/results/sw-system-report.h"
#include "items/steel-bridge/search/sw-search-states.h"
#include "items/steel-girder/sw-other-rules.h"

static void validate(gconstpointer input, GArray *conflicts)
{
    sw_framing_validate(input, conflicts);
    sw_bridge_input_validate(input, conflicts);
}

static void free_analysis(gpointer analysis)
{
    sw_bridge_analysis_free(analysis);
}

static void report_no_analysis(SwResults *results)
{
    static const SwCheckType type = {"analysis", N_("Analysis"), "", ""};
    SwCheck *check = sw_results_add_check(results, NULL, &type);
    check->applies = check->unstable = TRUE;
    check->reason = N_("The girder’s stiffness could not be factored, so nothing was checked.");
}

static const SwGap service_gap = {
    .name = "in-service",
    .title = N_("The girder in service"),
    .article = "LRFD 6.10.4.2.2 to 6.10.11",
    .reason = N_("Traffic, fatigue and wind on the finished bridge are not checked. Switch on the "
                 "checks in service."),
    .input = "in-service",
};

SwResults *sw_steel_bridge_calculate_in_steps(const SwBridgeInput *input, double step,
                                              GCancellable *cancellable)
{
    g_autoptr(SwResults) results = sw_results_new();
    SwBridgeAnalysis *analysis = sw_bridge_analysis_new(input);
    sw_results_set_rules(results, input->rules);
    results->analysis = analysis;
    results->free_analysis = free_analysis;
    if (!analysis) {
        report_no_analysis(results);
        results->partial = FALSE;
        return g_steal_pointer(&results);
    }

    if (!sw_bridge_analysis_search(analysis, step, cancellable))
        return NULL;
    gboolean analyzed =
        input->in_service.n == 0 || sw_bridge_analysis_put_in_service(analysis, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return NULL;
    if (!sw_line_girders_report(analysis, step, results, cancellable) || !analyzed)
        report_no_analysis(results);
    if (input->in_service.n == 0)
        sw_results_add_gap(results, &service_gap, NULL);
    sw_bridge_add_notes(analysis->framing, results);
    sw_erection_report(analysis->framing, results);
    results->pending = N_("Analyzing the girder system");
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&results);
}

static SwResults *calculate(gconstpointer input, GCancellable *cancellable)
{
    return sw_steel_bridge_calculate_in_steps(input, SW_SEARCH_STEP, cancellable);
}

/* The variants give only warnings, to two decimals, and their worst cases are refined as any are.
 */
#define VARIANT_STEP (4 * SW_SEARCH_STEP)

/* The slow parts, which share nothing that changes and so can run at the same time. */
typedef struct {
    SwResults *results;
    SwProgress *progress;
    GCancellable *cancellable;
    SwBridgeInput other, windier; /* with the other rules, and with the full wind */
    SwResults *of_other, *of_windier;
} Completion;

static void analyze_system(gpointer data)
{
    const Completion *job = data;
    sw_system_analyze(job->results->analysis, job->results, job->progress, job->cancellable);
}

static void try_variants(gpointer data)
{
    Completion *job = data;
    job->other.rules = sw_other_rules(job->other.rules, &job->other.wind);
    job->of_other = sw_steel_bridge_calculate_in_steps(&job->other, VARIANT_STEP, job->cancellable);
    job->windier.in_service.n = 0;
    if (sw_raise_to_full_wind(&job->windier.wind))
        job->of_windier =
            sw_steel_bridge_calculate_in_steps(&job->windier, VARIANT_STEP, job->cancellable);
}

static void complete(SwResults *results, SwProgress *progress, GCancellable *cancellable)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    Completion job = {.results = results,
                      .progress = progress,
                      .cancellable = cancellable,
                      .other = *analysis->layout->input,
                      .windier = *analysis->layout->input};
    sw_run_beside(analyze_system, &job, try_variants, &job);
    if (analysis->system)
        sw_system_report_camber(analysis, results);
    if (analysis->checked[0]->service)
        sw_service_in_frame_report(analysis->checked, results, cancellable);
    g_autoptr(SwResults) of_other = job.of_other, of_windier = job.of_windier;
    if (of_other)
        sw_compare_rules(results, of_other, job.other.rules);
    if (of_windier)
        sw_compare_full_wind(results, of_windier);
    sw_bridge_warn_of_two_panels(analysis->framing, results);
}

static const SwCoveragePart *const coverage[] = {
    &sw_construction_loads_coverage, &sw_pours_coverage,          &sw_diaphragms_coverage,
    &sw_bridge_service_coverage,     &sw_bridge_splices_coverage, NULL};

const SwItemKind sw_steel_bridge_kind = {.element = &sw_bridge_element,
                                         .validate = validate,
                                         .calculate = calculate,
                                         .complete = complete,
                                         .coverage = coverage,
                                         .chapters = sw_bridge_chapters,
                                         .actions = sw_bridge_actions,
                                         .separate_sheets = TRUE};
