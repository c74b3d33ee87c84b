/* How long the calculation and the package take: the median of several runs, on one thread but for
 * the girder system. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"
#include "items/steel-bridge/design/sw-bracing.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"
#include "items/steel-bridge/results/sw-service-report.h"
#include "report/sw-package.h"
#include "support/sw-bench.h"

#define RUNS 7

static SwBeam *factor_girder(const SwLineGirder *girder, guint pour)
{
    const SwGirderLayout *layout = girder->layout;
    g_autofree SwBeamPiece *pieces = g_new(SwBeamPiece, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        double inertia = sw_girder_layout_is_hardened(layout, i, pour)
                             ? girder->cells[i].composite.inertia
                             : cell->section->geometry.inertia;
        pieces[i] = (SwBeamPiece){cell->to, SW_STEEL_MODULUS * inertia, 1,
                                  layout->spans.at[cell->span].end == i + 1};
    }
    return sw_beam_new(pieces, layout->cells.n);
}

static void factor_afresh(SwCheckedGirder *girder, guint pour)
{
    sw_beam_free(girder->line->beams->pdata[pour]);
    girder->line->beams->pdata[pour] = factor_girder(girder->line, pour);
    for (SwFlange flange = 0; girder->flanges && flange < SW_N_FLANGES; flange++) {
        sw_beam_free(girder->flanges->beams[flange]);
        girder->flanges->beams[flange] = sw_flange_beam_new(girder->layout, flange);
    }
}

/* The baseline: the same checks at the plain machine steps, with both girders and both flanges
 * factored and solved afresh for each state. It has no extra stops, refinement or sheets. */
static void search_girder_afresh(SwCheckedGirder *girder, gpointer data)
{
    g_autoptr(SwSurvey) survey = sw_survey_new(girder);
    const SwGirderLayout *layout = girder->layout;
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        const SwPour *extent = &layout->pours.at[pour];
        guint steps = (guint)ceil(fabs(extent->to - extent->from) / SW_SEARCH_STEP);
        for (guint i = 0; i < (steps + 1) * SW_N_FAMILIES; i++) {
            guint step = i / SW_N_FAMILIES;
            factor_afresh(girder, pour);
            sw_survey_set_state(
                survey,
                &(SwBridgeState){pour, (SwFamily)(i % SW_N_FAMILIES),
                                 extent->from + (extent->to - extent->from) * step / steps});
            for (guint span = 0; span < layout->spans.n; span++)
                sw_survey_examine_span(survey, span);
        }
    }
}

static void calculate(SwCalculation *done)
{
    sw_calculation_unref(sw_calculate(done->snapshot, NULL, NULL));
}

/* What the window shows first: one rule set, without the girder system. */
static void calculate_first(SwCalculation *done)
{
    sw_calculation_unref(sw_calculate_quickly(done->snapshot, NULL));
}

static void suggest_bracing(SwCalculation *done)
{
    sw_bracing_free(sw_suggest_bracing(done->snapshot->items.at[0].input, NULL, NULL));
}

static void write_package(SwCalculation *done)
{
    g_bytes_unref(sw_package_write_pdf(done, NULL, NULL, NULL));
}

static double time_of(void (*job)(SwCalculation *done), SwCalculation *done)
{
    double samples[RUNS];
    for (int i = 0; i < RUNS; i++) {
        double start = sw_bench_now();
        job(done);
        samples[i] = sw_bench_now() - start;
    }
    return sw_bench_median(samples, RUNS);
}

static void search_afresh(SwCalculation *done)
{
    g_autoptr(SwBridgeAnalysis) analysis =
        sw_bridge_analysis_new(done->snapshot->items.at[0].input);
    sw_bridge_analysis_for_each(analysis, search_girder_afresh, NULL);
}

static void report_calculation(const char *name, SwCalculation *done)
{
    const SwBridgeAnalysis *analysis = done->results[0]->analysis;
    double ours = time_of(calculate_first, done), baseline = time_of(search_afresh, done);
    g_print("%s: %u states, %.1f ms (%.0f ns a state and cell); baseline %.1f ms, ratio %.2f; peak "
            "so far %.0f MB\n",
            name, analysis->checked[0]->states, ours,
            ours * 1e6 / analysis->checked[0]->states / analysis->layout->cells.n, baseline,
            ours / baseline, sw_bench_peak_memory());
}

/* The three-span case, ten times over in one continuous unit. */
static SwCalculation *calculate_long_bridge(void)
{
    static const char *const lists[] = {"span", "segment", "diaphragm", "pour"},
                             *const positions[] = {"from", "to", "at"};
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    g_autoptr(SwNode) project = sw_test_parse(text);
    SwNode *bridge = sw_node_get_child(project, "steel-bridge");
    for (size_t list = 0; list < G_N_ELEMENTS(lists); list++) {
        g_autoptr(GPtrArray) rows = sw_node_list(bridge, lists[list]);
        for (guint i = rows->len; i < 10 * rows->len; i++) {
            SwNode *row = sw_node_copy(rows->pdata[i % rows->len]);
            guint unit = i / rows->len;
            for (size_t k = 0; k < G_N_ELEMENTS(positions); k++)
                if (sw_element_find_field(sw_node_get_element(row), positions[k]))
                    sw_node_set_number(row, positions[k],
                                       sw_node_get_number(row, positions[k]) +
                                           unit * 218 * SW_FOOT);
            sw_node_insert(bridge, row, NULL);
        }
    }
    g_autofree char *longer = sw_xml_write(project);
    return sw_test_calculate_quickly(longer);
}

static void design_in_service(SwCalculation *done)
{
    const SwBridgeAnalysis *analysis = done->results[0]->analysis;
    g_autoptr(SwService) service = sw_service_new(analysis->layout, NULL);
    g_autoptr(SwResults) results = sw_results_new();
    sw_service_report_girder(service, results);
}

static void size_last_item(SwCalculation *done)
{
    guint last = done->snapshot->items.n - 1;
    const SwSnapshotItem *item = &done->snapshot->items.at[last];
    sw_proposal_free(item->kind->actions->propose(item->input, done->results[last]));
}

/* Each kind of item but the bridge has an example under its element's name. */
static void report_items(void)
{
    for (const SwItemKind *const *kind = sw_item_kinds; *kind; kind++) {
        if (*kind == &sw_steel_bridge_kind)
            continue;
        g_autofree char *text =
            sw_test_read("../resources/examples/%s.spanwise", (*kind)->element->name);
        g_autoptr(SwCalculation) done = sw_test_calculate(text);
        g_print("%s: %.2f ms\n", (*kind)->element->name, time_of(calculate, done));
        if ((*kind)->actions)
            g_print("    sizing it: %.1f ms\n", time_of(size_last_item, done));
    }
    g_autoptr(SwCalculation) wall = sw_test_calculate_case("retaining-wall");
    g_print("sizing the published wall, whose footing must thicken: %.1f ms\n",
            time_of(size_last_item, wall));
}

static void report_in_service(void)
{
    g_autofree char *plain = sw_test_read("cases/ten-span.spanwise"),
                    *served = sw_test_replace(plain, "<deck ", "<in-service/><deck ");
    g_autoptr(SwCalculation) two = sw_test_calculate_case("two-span-in-service"),
                             ten = sw_test_calculate_quickly(served);
    g_print("two-span-in-service: %.1f ms in service, %.1f ms with the pours\n",
            time_of(design_in_service, two), time_of(calculate_first, two));
    g_print("ten-span: %.0f ms in service, %.0f ms with the pours\n",
            time_of(design_in_service, ten), time_of(calculate_first, ten));
}

int main(void)
{
    g_autoptr(SwCalculation) three = sw_test_calculate_case("three-span");
    report_calculation("three-span", three);
    g_autofree char *ten_spans = sw_test_read("cases/ten-span.spanwise");
    g_autoptr(SwCalculation) ten = sw_test_calculate_quickly(ten_spans);
    report_calculation("ten-span", ten);
    report_items();
    report_in_service();
    g_autoptr(SwCalculation) skewed = sw_test_calculate_case("system-skewed");
    double system = time_of(calculate, skewed);
    g_print("system-skewed, with the girder system on %u cores: %.0f ms; peak so far %.0f MB\n",
            sw_count_workers(), system, sw_bench_peak_memory());
    g_print("three-span, whole: %.0f ms\n", time_of(calculate, three));
    g_print("three-span, suggesting braces: %.0f ms\n", time_of(suggest_bracing, three));
    g_autoptr(SwCalculation) longest = calculate_long_bridge();
    report_calculation("three-span ten times over", longest);
    g_print("three-span package: %.0f ms\n", time_of(write_package, three));
    double start = sw_bench_now();
    g_autoptr(SwCalculation) whole = sw_test_calculate(ten_spans);
    g_print("ten-span, whole, once: %.0f ms; peak so far %.0f MB\n", sw_bench_now() - start,
            sw_bench_peak_memory());
    g_print("ten-span package: %.0f ms\n", time_of(write_package, whole));
    return 0;
}
