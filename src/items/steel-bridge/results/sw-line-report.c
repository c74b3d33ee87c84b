/* Each line girder writes its results in parts, on a worker. The parts are then merged, in the
 * order in which a reader meets them. */
#include "items/steel-bridge/results/sw-line-report.h"

#include "items/steel-bridge/checks/line/sw-line-survey.h"
#include "items/steel-bridge/checks/sw-bridge-checks.h"
#include "items/steel-bridge/results/sw-bridge-tables.h"
#include "items/steel-bridge/results/sw-roles.h"
#include "items/steel-bridge/results/sw-service-report.h"

typedef enum {
    POURS,
    SPLICE_RULES,
    BEARINGS,
    BRACKETS,
    STABILITY,
    TABLES,
    SERVICE,
    RATING,
    SERVICE_UPLIFT,
    N_PARTS,
} Part;

/* How each part is merged. */
static const SwMerge merges[N_PARTS] = {
    [BRACKETS] = {.decider = "*.coping-drop", .leader_only = TRUE},
    [STABILITY] = {.decider = "stability-bracing", .leader_only = TRUE},
    [SERVICE] = {.decider = "*"},
    [RATING] = {.lowest = "*.rating.inventory", .leader_only = TRUE},
};

/* In place of a role. */
#define EVERY_ROLE SW_N_ROLES

typedef struct {
    const SwBridgeAnalysis *analysis;
    SwResults *results;
    SwResults *parts[SW_MOST_GIRDERS][N_PARTS]; /* of the first of each set of like girders */
} Report;

static void write_pours(SwSurvey *survey, SwResults *results)
{
    sw_flexure_report(survey, results);
    sw_shear_report(survey, results);
    sw_proportions_report(survey, results);
    sw_deflection_report(survey, results);
    sw_uplift_report(survey, results);
    sw_deck_tension_report(survey, results);
    sw_cracked_flange_report(survey, results);
    sw_splices_report(survey, results);
}

static void describe_checks(const SwBridgeAnalysis *analysis, SwResults *results)
{
    for (guint i = 0; i < results->checks->len; i++)
        sw_bridge_describe(analysis->framing, analysis->rules, results->checks->pdata[i]);
}

static void write_parts(SwCheckedGirder *girder, gpointer data)
{
    Report *report = data;
    const SwGirderLayout *layout = girder->layout;
    SwResults **parts = report->parts[layout->girder];
    g_autoptr(SwSurvey) survey = sw_survey_new(girder);
    for (Part part = 0; part < N_PARTS; part++)
        parts[part] = sw_results_new();

    write_pours(survey, parts[POURS]);
    sw_splice_rules_report(survey, parts[SPLICE_RULES]);
    if (layout->input->bearings.n > 0)
        sw_bearings_report(survey, parts[BEARINGS]);
    if (layout->role == SW_EXTERIOR) {
        sw_web_bending_report(survey, parts[BRACKETS]);
        sw_coping_report(survey, parts[BRACKETS]);
    }
    sw_stability_bracing_report(survey, parts[STABILITY]);
    for (Part part = POURS; part <= STABILITY; part++)
        describe_checks(report->analysis, parts[part]);
    sw_girder_tabulate(girder, parts[TABLES]);
    if (girder->service) {
        sw_service_report_girder(girder->service, parts[SERVICE]);
        sw_service_add_rating(girder->service, parts[RATING]);
        sw_service_add_uplift_check(girder->service, parts[SERVICE_UPLIFT]);
    }
}

static void merge_part(const Report *report, Part part, SwRole role)
{
    const SwBridgeAnalysis *analysis = report->analysis;
    SwMerge merge = merges[part];
    for (guint i = 0; i < analysis->framing->girders.n; i++) {
        const SwGirderLayout *layout = &analysis->framing->girders.at[i];
        if (layout->first_alike != i || (role != EVERY_ROLE && layout->role != role))
            continue;
        if (role != EVERY_ROLE && analysis->checked[i] == analysis->governing[role])
            merge.leader = merge.n;
        merge.girders[merge.n++] =
            (SwGirderResults){.layout = layout, .results = report->parts[i][part]};
    }
    if (merge.n > 0)
        sw_merge_girders(&merge, report->results);
}

static void merge_roles(const Report *report, Part part)
{
    merge_part(report, part, SW_INTERIOR);
    merge_part(report, part, SW_EXTERIOR);
}

static void report_pours(const Report *report, double step, GCancellable *cancellable)
{
    const SwBridgeAnalysis *analysis = report->analysis;
    SwResults *results = report->results;
    if (!analysis->governing[SW_INTERIOR])
        sw_add_absent_interior(report->parts[0][POURS], results);
    merge_roles(report, POURS);
    merge_part(report, SPLICE_RULES, EVERY_ROLE);
    merge_roles(report, BEARINGS);
    if (analysis->framing->input->bearings.n == 0)
        sw_results_add_gap(results, &sw_bearings_gap, NULL);
    merge_part(report, BRACKETS, SW_EXTERIOR);
    sw_narrow_unit_report(analysis->checked, step, results, cancellable);
    merge_part(report, STABILITY, EVERY_ROLE);
    sw_diaphragms_report(analysis->framing, results);
    sw_range_report(analysis->framing, analysis->lateral_unknown, results);
    describe_checks(analysis, results);

    sw_bridge_tabulate(analysis, results);
    merge_roles(report, TABLES);
}

static gboolean report_service(const Report *report)
{
    const SwService *girders[SW_MOST_GIRDERS] = {NULL};
    for (guint i = 0; i < report->analysis->framing->girders.n; i++)
        girders[i] = report->analysis->checked[i]->service;
    sw_service_report_loads(girders[0], report->results);
    for (SwRole role = 0; role < SW_N_ROLES; role++) {
        merge_part(report, SERVICE, role);
        merge_part(report, RATING, role);
    }
    gboolean analyzed = sw_service_report_deflection(girders, report->results);
    merge_part(report, SERVICE_UPLIFT, EVERY_ROLE);
    sw_service_add_stud_height_check(girders[0], report->results);
    sw_service_report_conditions(girders, report->results);
    return analyzed;
}

gboolean sw_line_girders_report(const SwBridgeAnalysis *analysis, double step, SwResults *results,
                                GCancellable *cancellable)
{
    Report report = {.analysis = analysis, .results = results};
    sw_bridge_analysis_for_each(analysis, write_parts, &report);
    report_pours(&report, step, cancellable);
    gboolean analyzed = !analysis->checked[0]->service || report_service(&report);
    for (guint i = 0; i < analysis->framing->girders.n; i++)
        for (Part part = 0; part < N_PARTS; part++)
            sw_results_free(report.parts[i][part]);
    return analyzed;
}
