#include "items/steel-bridge/results/sw-system-report.h"

#include "items/steel-bridge/analysis/sw-coping.h"
#include "items/steel-bridge/checks/frame/sw-system-details.h"
#include "items/steel-bridge/checks/sw-common-checks.h"
#include "items/steel-bridge/results/sw-connection-table.h"
#include "items/steel-bridge/results/sw-system-tables.h"

/* Of crests of a mode that differ by less than this share, the first is named. */
#define SAME_CREST 1e-3

static const SwCheckType buckling_check = {"buckling", N_("Elastic buckling"), "LRFD 6.10.3.4.2",
                                           ""};

static const SwGap unanalyzed_gap = {
    .name = "girder-system",
    .title = N_("The girders as one system"),
    .article = "LRFD 6.10.3.4.2",
    .reason = N_("The girders could not be analyzed as one system. If the bridge is too large for "
                 "that, check it in shorter units or with fewer girders."),
    .input = "framing.girders",
};

/* Adds every check, with no analysis behind it. With a `reason` the first two fail for it. */
static void report_unanalyzed(const SwFraming *framing, SwResults *results, const char *reason,
                              SwWhere where, const char *place)
{
    const SwCheckType *const failing[] = {&sw_coping_drop_check, &buckling_check};
    for (size_t i = 0; i < G_N_ELEMENTS(failing); i++) {
        SwCheck *check = sw_system_add_check(results, failing[i]);
        if (!reason) {
            sw_check_leave_open(check, &unanalyzed_gap);
            continue;
        }
        check->applies = check->unstable = TRUE;
        check->reason = reason;
        check->where = where;
        check->place = g_strdup(place);
    }
    sw_check_leave_open(sw_system_add_check(results, &sw_uplift_check), &unanalyzed_gap);
    for (int check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++)
        sw_check_leave_open(sw_system_add_check(results, sw_system_panel_check_type(check)),
                            &unanalyzed_gap);
    sw_check_leave_open(sw_system_add_check(results, &sw_deflection_check), &unanalyzed_gap);
    sw_system_leave_details_open(framing, results, &unanalyzed_gap);
    sw_system_leave_members_open(results, &unanalyzed_gap);
}

/* Cross-frames that are described ask for the analysis, so being without it is then a failure. */
static void report_too_large(const SwFraming *framing, SwResults *results)
{
    const char *reason = NULL;
    if (sw_cross_frames_are_described(&framing->input->cross_frames))
        reason = N_("The bridge is too large to analyze as one system. Check it in shorter "
                    "units, or leave out its cross-frames and check the system elsewhere.");
    report_unanalyzed(framing, results, reason, (SwWhere){.girder = 0}, NULL);
}

static void report_mechanism(const SwSystem *system, SwResults *results)
{
    const SwSystemNode *node = sw_system_node(system->mesh, system->fault.node);
    const char *movement = _("moves freely");
    if (system->fault.freedom == SW_TWIST || system->fault.freedom == SW_WARP)
        movement = _("twists freely");
    else if (system->fault.freedom == SW_ACROSS || system->fault.freedom == SW_SWING)
        movement = _("moves sideways freely");
    g_autofree char *place = g_strdup_printf(_("Girder %u at %s ft: it %s"), node->girder + 1,
                                             sw_format_fixed(node->x / SW_FOOT, 1).text, movement);
    const SwWhere where = {
        .x = sw_some(node->x),
        .girder = node->girder + 1,
        .span = sw_system_layout(system->mesh, node->girder)->cells.at[node->cell].span + 1};
    report_unanalyzed(system->framing, results,
                      N_("The girders and their cross-frames make a mechanism: a girder can move "
                         "with nothing to resist it. Tie it to a cross-frame with diagonals."),
                      where, place);
}

/* The panel is one of the line girder's. */
static void locate(const SwSystem *system, const SwSystemPeak *peak, SwCheck *check)
{
    const SwCell *cell = sw_system_element_cell(system->mesh, peak->element);
    check->where = (SwWhere){.x = sw_some(peak->x),
                             .girder = peak->girder + 1,
                             .span = cell->span + 1,
                             .panel = cell->panel + 1};
    sw_system_locate(system, peak, &check->where);
    sw_system_put_in_words(system, NULL, check);
}

static double cite_twist(const SwSystemTrace *trace, const SwSystemPeak *peak,
                         SwSystemFactors factors, const char *symbol, const char *words,
                         SwSheet *sheet)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwQuartic twist = sw_system_trace_curve(trace, factors, peak->element, SW_TWIST);
    double share = sw_system_element_share(sw_system_element(mesh, peak->element), peak->x);
    return sw_given(sheet, sw_system_outward(mesh, peak->girder) * sw_quartic_at(&twist, share),
                    symbol, "rad", words);
}

static void report_coping(SwSystemTrace *trace, SwResults *results)
{
    const SwSystem *system = trace->system;
    const SwSystemPeak *peak =
        sw_system_find_worst(system->found.drops[SW_LEFT], system->found.n_drops);
    SwSide side = peak->girder == 0 ? SW_LEFT : SW_RIGHT;
    SwCheck *check = sw_system_add_check(results, &sw_coping_drop_check);
    SwSheet *sheet = check->sheet;
    sw_system_trace_set_state(trace, &peak->state);

    double twist =
        cite_twist(trace, peak, (SwSystemFactors){.earlier = 1, .concrete = 1}, "theta_c",
                   N_("Outward twist from all concrete placed, by analysis"), sheet);
    twist += cite_twist(trace, peak, (SwSystemFactors){.cdl = 1}, "theta_CDL",
                        N_("From construction dead load, by analysis"), sheet);
    twist += cite_twist(trace, peak, (SwSystemFactors){.cll = 1}, "theta_CLL",
                        N_("From construction live load, by analysis"), sheet);
    sw_step(sheet, twist, "theta", "theta_c+theta_CDL+theta_CLL", "rad", NULL,
            N_("Twist of the girder"));
    double drop = sw_coping_drop(system->framing->plan.edges[side].overhang, twist,
                                 sw_system_trace_web_turn(trace, side, peak->x), sheet);
    sw_coping_conclude(check, system->framing->input, drop);
    locate(system, peak, check);
}

/* Where a flange moves farthest sideways. */
static SwSystemPeak find_crest(const SwSystem *system)
{
    const SwSystemMesh *mesh = system->mesh;
    SwSystemPeak crest = {
        .size = -1, .state = system->buckling.state, .combination = system->buckling.combination};
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        const double *moved = system->buckling.mode + (size_t)element->node[1] * SW_FREEDOMS;
        double h = sw_system_section(mesh, element->girder, element->cell)->flange_distance;
        double sway = fabs(moved[SW_ACROSS]) + fabs(moved[SW_TWIST]) * h / 2;
        if (sway > crest.size * (1 + SAME_CREST)) {
            crest.size = sway;
            crest.girder = element->girder;
            crest.element = i;
            crest.x = element->to;
        }
    }
    return crest;
}

static void report_buckling(const SwSystem *system, SwResults *results)
{
    SwCheck *check = sw_system_add_check(results, &buckling_check);
    double demand = sw_given(check->sheet, 1, "lambda_u", "",
                             N_("The factored loads, as a multiple of themselves"));
    double factor = sw_given(check->sheet, system->buckling.factor, "lambda_cr", "",
                             N_("The multiple at which the girders buckle, by analysis"));
    double capacity = sw_step(check->sheet, SW_SYSTEM_BUCKLING_MARGIN * factor, "lambda_r",
                              "0.7*lambda_cr", "", "LRFD 6.10.3.4.2", N_("The multiple allowed"));
    sw_check_conclude(check, (SwComparison){demand, capacity, "lambda_u", "lambda_r"});
    if (factor == 0)
        check->reason = N_("The girders buckle under the least load.");
    check->unstable = factor == 0;
    const SwSystemPeak crest = find_crest(system);
    locate(system, &crest, check);
    sw_results_add_value(results, "system", "buckling-factor",
                         N_("Buckling factor on the unfactored dead loads, last pour complete"),
                         system->unfactored_buckling, "");
}

static gboolean have_same_panels(const SwGirderLayout *one, const SwGirderLayout *other)
{
    for (guint i = 0; i < one->panels.n && one->panels.n == other->panels.n; i++)
        if (fabs(one->panels.at[i].to - other->panels.at[i].to) > SW_SAME_POSITION)
            return FALSE;
    return one->panels.n == other->panels.n;
}

/* The worse of the sides from `first` to `last`, which have the same panels. */
static void add_panel_rows(const SwBridgeAnalysis *analysis, SwSide first, SwSide last,
                           SwTable *table)
{
    const SwFraming *framing = analysis->framing;
    const SwStretches *panels = &framing->girders.at[framing->plan.edges[first].girder].panels;
    double limit = framing->input->limits.coping_drop;
    for (guint i = 0; i < panels->n; i++) {
        SwSystemPeak drops[SW_N_SIDES] = {{.size = -1}, {.size = -1}};
        double flange_model = SW_NOT_FOUND;
        for (SwSide side = first; side <= last; side++) {
            guint girder = framing->plan.edges[side].girder;
            drops[side] = *sw_system_find_drop(analysis->system, side,
                                               &framing->girders.at[girder].panels.at[i]);
            flange_model = sw_max(
                flange_model, analysis->checked[girder]->worst[SW_CHECK_COPING_DROP].at[i].rank);
        }
        const SwSystemPeak *peak = sw_system_find_worst(drops + first, last - first + 1);
        double drop = peak->size < 0 ? NAN : peak->size, girder = peak->girder + 1;
        if (isnan(drop))
            girder = first == last ? framing->plan.edges[first].girder + 1.0 : NAN;
        sw_table_add_row(table, (double[]){i + 1, panels->at[i].from, panels->at[i].to,
                                           limit * sw_rank_to_ratio(flange_model), drop, girder,
                                           drop / limit});
    }
}

static void tabulate_panels(const SwBridgeAnalysis *analysis, SwResults *results)
{
    static const SwColumn columns[] = {
        {"panel", N_("Panel"), "", 0, SW_COLUMN_NUMBER},
        {"from", N_("From"), "ft", 2, SW_COLUMN_NUMBER},
        {"to", N_("To"), "ft", 2, SW_COLUMN_NUMBER},
        {"flange-model", N_("Drop, flange model"), "in", 3, SW_COLUMN_NUMBER},
        {"drop", N_("Drop, girder system"), "in", 3, SW_COLUMN_NUMBER},
        {"girder", N_("On girder"), "", 0, SW_COLUMN_NUMBER},
        {"coping-drop", N_("Ratio"), "", 3, SW_COLUMN_RATIO}};
    const SwFraming *framing = analysis->framing;
    SwTable *table = sw_results_add_table(
        results, "system", "panels",
        _("Girder system: coping drop in each panel, beside the flange model’s"), columns,
        G_N_ELEMENTS(columns));
    if (have_same_panels(&framing->girders.at[0], &framing->girders.at[framing->girders.n - 1])) {
        add_panel_rows(analysis, SW_LEFT, SW_RIGHT, table);
        return;
    }
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        add_panel_rows(analysis, side, side, table);
}

static void describe_members(const SwCrossFramesInput *members, SwSheet *sheet)
{
    if (members->type == SW_FRAME_BEAM) {
        sw_cross_frames_find_beam(members, sheet);
        return;
    }
    sw_cross_frames_find_area(members, TRUE, sheet);
    sw_cross_frames_find_area(members, FALSE, sheet);
}

static void describe_girder_loads(const SwGirderLayout *layout, const char *name, const char *title,
                                  SwResults *results)
{
    SwSheet *sheet = sw_results_add_working(results, "system", name, title);
    sw_system_loads(layout, sheet);
    sw_sheet_prune(sheet, "w_c T_c T_CDL T_l T_m");
}

static void describe_loads(const SwSystem *system, SwResults *results)
{
    const SwFraming *framing = system->framing;
    guint last = framing->girders.n - 1;
    gboolean alike = TRUE;
    for (int kind = 0; kind < SW_N_SYSTEM_LOADS; kind++)
        alike &= system->loads[0].load[kind] == system->loads[last].load[kind] &&
                 system->loads[0].torque[kind] == system->loads[last].torque[kind];
    describe_girder_loads(
        &framing->girders.at[0], "loads",
        alike ? _("Loads on the exterior girders, where they differ from the line girder’s")
              : _("Loads on the left girder, where they differ from its line girder’s"),
        results);
    if (!alike)
        describe_girder_loads(
            &framing->girders.at[last], "right-loads",
            _("Loads on the right girder, where they differ from its line girder’s"), results);

    const SwBridgeInput *input = framing->input;
    SwSheet *sheet = sw_results_add_working(results, "system", "wind",
                                            _("Wind on the first length of the left girder"));
    sw_wind_on_girder(&input->wind, sw_system_section(system->mesh, 0, 0),
                      input->deck.haunch + input->deck.thickness, sheet);
    sw_sheet_prune(sheet, "w");
}

static void describe_model(const SwSystem *system, SwResults *results)
{
    const SwCrossFramesInput *frames = &system->framing->input->cross_frames;
    describe_members(
        sw_cross_frames_or_assumed(frames),
        sw_results_add_working(results, "system", "frames", _("Diaphragms of the girder system")));
    describe_loads(system, results);
    sw_results_assume(
        results,
        _("In the girder system, diaphragms fit the unloaded girders and do not slip, "
          "temporary braces are as stiff as the others, and each section keeps its shape."));
    if (!sw_cross_frames_are_described(frames))
        sw_results_assume(results, _("The cross-frames are not described, so the girder system has "
                                     "X frames of 10 in² members, parallel to the supports."));
}

static void report(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwSystem *system = analysis->system;
    SwSystemTrace trace;
    sw_system_trace_init(&trace, system, NULL);
    report_coping(&trace, results);
    report_buckling(system, results);
    sw_system_report_uplift(&trace, results);
    sw_system_report_strength(&trace, results);
    sw_system_report_details(&trace, results);
    sw_system_trace_clear(&trace);
    sw_system_report_deflection(system, results);
    sw_system_report_members(system, analysis->checked, results);
    describe_model(system, results);
    tabulate_panels(analysis, results);
    sw_system_tabulate_findings(system, results);
    if (sw_cross_frames_are_described(&system->framing->input->cross_frames))
        sw_tabulate_connections(system, analysis->checked, results);
    sw_system_tabulate_dead_load(system, results);
}

SwSystemOutcome sw_system_analyze(SwBridgeAnalysis *analysis, SwResults *results,
                                  SwProgress *progress, GCancellable *cancellable)
{
    g_autoptr(SwSystem) system = sw_system_new(analysis->framing, analysis->rules);
    SwSystemOutcome outcome = sw_system_search(system, progress, cancellable);
    if (outcome == SW_SYSTEM_TOO_LARGE) {
        report_too_large(analysis->framing, results);
    } else if (outcome == SW_SYSTEM_MECHANISM) {
        report_mechanism(system, results);
    } else if (outcome == SW_SYSTEM_SEARCHED) {
        analysis->system = g_steal_pointer(&system);
        report(analysis, results);
    }
    return outcome;
}
