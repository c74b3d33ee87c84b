#include "items/steel-bridge/results/sw-system-report.h"
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"

#define POINTS_IN_A_SPAN 20

static const SwCheckType coping_check = {"coping-drop", N_("Coping drop"), "IDM 403-4.0", "in"};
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

static void report_failure(SwResults *results, const char *reason)
{
    for (int i = 0; i < 2; i++) {
        SwCheck *check = sw_system_add_check(results, i ? &buckling_check : &coping_check);
        check->applies = check->unstable = TRUE;
        check->reason = reason;
    }
    sw_system_leave_uplift_open(results, &unanalyzed_gap);
    sw_system_leave_members_open(results, &unanalyzed_gap);
}

/* Cross-frames that are described ask for the analysis, so being without it is then a failure. */
static void report_too_large(const SwBridgeInput *input, SwResults *results)
{
    if (sw_cross_frames_are_described(&input->cross_frames)) {
        report_failure(results,
                       N_("The bridge is too large to analyze as one system. Check it in shorter "
                          "units, or leave out its cross-frames and check the system elsewhere."));
        return;
    }
    sw_check_leave_open(sw_system_add_check(results, &coping_check), &unanalyzed_gap);
    sw_check_leave_open(sw_system_add_check(results, &buckling_check), &unanalyzed_gap);
    sw_system_leave_uplift_open(results, &unanalyzed_gap);
    sw_system_leave_members_open(results, &unanalyzed_gap);
}

static void note_assumed_frames(const SwSystem *system, SwCheck *check)
{
    if (!sw_cross_frames_are_described(&system->mesh->layout->input->cross_frames)) {
        g_autofree char *place = check->place;
        check->place = g_strdup_printf(_("%s; on assumed X frames of 10 in² members"), place);
    }
}

static void locate(const SwBridgeAnalysis *analysis, SwCheck *check, SwSystemPeak peak,
                   guint combination)
{
    const SwSystem *system = analysis->system;
    const SwGirderLayout *layout = system->mesh->layout;
    const SwCell *cell = &layout->cells.at[sw_system_element(system->mesh, peak.element)->cell];
    check->where = (SwWhere){.x = sw_some(peak.x),
                             .machine = sw_some(peak.state.machine),
                             .girder = peak.girder + 1,
                             .span = cell->span + 1,
                             .panel = cell->panel + 1,
                             .pour = peak.state.pour + 1,
                             .family = sw_family_choices[peak.state.family].name,
                             .combination = system->rules->combinations[combination].name};
    sw_bridge_describe(analysis->framing, analysis->rules, check);
    note_assumed_frames(system, check);
}

static double cite_twist(SwSystemTrace *trace, const SwSystemPeak *peak, SwSystemFactors factors,
                         const char *symbol, const char *words, SwSheet *sheet)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwSystemElement *element = sw_system_element(mesh, peak->element);
    SwQuartic twist =
        sw_system_mesh_curve(mesh, sw_system_trace_add_up(trace, factors), peak->element, SW_TWIST);
    return sw_given(
        sheet,
        sw_system_outward(mesh, peak->girder) *
            sw_quartic_at(&twist, (peak->x - element->from) / (element->to - element->from)),
        symbol, "rad", words);
}

static void report_coping(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwSystem *system = analysis->system;
    const SwGirderLayout *layout = system->mesh->layout;
    const SwSystemPeak *peak = sw_system_find_worst(system->found.drops, layout->panels.n);
    SwCheck *check = sw_system_add_check(results, &coping_check);
    SwSheet *sheet = check->sheet;
    g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, peak->state.pour);
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, frame);
    sw_system_trace_set_state(&trace, &peak->state);

    double twist =
        cite_twist(&trace, peak, (SwSystemFactors){.earlier = 1, .concrete = 1}, "theta_c",
                   N_("Outward twist from all concrete placed, by analysis"), sheet);
    twist += cite_twist(&trace, peak, (SwSystemFactors){.cdl = 1}, "theta_CDL",
                        N_("From construction dead load, by analysis"), sheet);
    twist += cite_twist(&trace, peak, (SwSystemFactors){.cll = 1}, "theta_CLL",
                        N_("From construction live load, by analysis"), sheet);
    sw_step(sheet, twist, "theta", "theta_c+theta_CDL+theta_CLL", "rad", NULL,
            N_("Twist of the girder"));
    double drop =
        sw_coping_drop(layout->cross.widths.overhang, twist,
                       sw_system_trace_web_turn(
                           &trace, sw_system_element(system->mesh, peak->element)->cell, peak->x),
                       sheet);
    sw_coping_conclude(check, layout->input, drop);
    locate(analysis, check, *peak, sw_rules_service_i(system->rules));
}

/* Where a flange moves farthest sideways. */
static SwSystemPeak find_crest(const SwSystem *system)
{
    const SwSystemMesh *mesh = system->mesh;
    SwSystemPeak crest = {.size = -1, .state = system->buckling.state};
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        const double *moved = system->buckling.mode + (size_t)element->node[1] * SW_FREEDOMS;
        double sway =
            fabs(moved[SW_ACROSS]) +
            fabs(moved[SW_TWIST]) * sw_system_section(mesh, element->cell)->flange_distance / 2;
        if (sway > crest.size * 1.001)
            crest = (SwSystemPeak){sway, crest.state, element->girder, i, element->to};
    }
    return crest;
}

static void report_buckling(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwSystem *system = analysis->system;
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
    locate(analysis, check, find_crest(system), system->buckling.combination);
    sw_results_add_value(results, "system", "buckling-factor",
                         N_("Buckling factor on the unfactored dead loads, last pour complete"),
                         system->unfactored_buckling, "");
}

static void tabulate_girders(const SwSystem *system, SwResults *results)
{
    static const SwColumn columns[] = {{"x", N_("Position"), "ft", 2, SW_COLUMN_NUMBER},
                                       {"deflection", N_("Deflection"), "in", 3, SW_COLUMN_NUMBER},
                                       {"twist", N_("Twist"), "rad", 6, SW_COLUMN_NUMBER}};
    const SwSystemMesh *mesh = system->mesh;
    const SwGirderLayout *layout = mesh->layout;
    const double *concrete = system->placed->pdata[layout->pours.n];
    g_autofree double *total = g_new(double, system->response_size);
    for (size_t i = 0; i < system->response_size; i++)
        total[i] = system->erected[i] + system->cdl[i] + concrete[i];
    for (guint girder = 0; girder < mesh->girders; girder++) {
        g_autofree char *title =
            g_strdup_printf(_("Girder system: girder %u after the last pour"), girder + 1);
        SwTable *table =
            sw_results_add_table(results, "system", sw_format_printf("girder.%u", girder + 1).text,
                                 title, columns, G_N_ELEMENTS(columns));
        for (guint i = 0; i <= POINTS_IN_A_SPAN * layout->spans.n; i++) {
            guint span = MIN(i / POINTS_IN_A_SPAN, layout->spans.n - 1);
            double x = layout->spans.at[span].from + sw_stretch_length(&layout->spans.at[span]) *
                                                         (i - span * POINTS_IN_A_SPAN) /
                                                         POINTS_IN_A_SPAN;
            sw_table_add_row(table,
                             (double[]){x, sw_system_mesh_sample(mesh, total, girder, x, SW_UP),
                                        sw_system_mesh_sample(mesh, total, girder, x, SW_TWIST)});
        }
    }
}

static void tabulate_thickness(const SwSystem *system, SwResults *results)
{
    static const SwColumn columns[] = {{"girder", N_("Girder"), "", 0, SW_COLUMN_NUMBER},
                                       {"loss", N_("Most lost"), "in", 3, SW_COLUMN_NUMBER},
                                       {"loss-at", N_("At"), "ft", 1, SW_COLUMN_NUMBER},
                                       {"gain", N_("Most gained"), "in", 3, SW_COLUMN_NUMBER},
                                       {"gain-at", N_("At"), "ft", 1, SW_COLUMN_NUMBER}};
    const SwSystemPeak *loss = system->found.loss, *gain = system->found.gain;
    guint n = system->mesh->girders;
    SwTable *table =
        sw_results_add_table(results, "system", "thickness",
                             _("Girder system: deck thickness lost or gained under the screed"),
                             columns, G_N_ELEMENTS(columns));
    for (guint i = 0; i < n; i++)
        sw_table_add_row(table, (double[]){i + 1, loss[i].size, loss[i].size > 0 ? loss[i].x : NAN,
                                           gain[i].size, gain[i].size > 0 ? gain[i].x : NAN});
    sw_results_add_value(results, "system", "thickness-loss", N_("Most deck thickness lost"),
                         sw_system_find_worst(loss, n)->size, "in");
    sw_results_add_value(results, "system", "thickness-gain", N_("Most deck thickness gained"),
                         sw_system_find_worst(gain, n)->size, "in");
}

typedef struct {
    double x;
    guint line;
    const char *kind;
} Line;

/* The lines that have a frame, in order along the bridge. */
static GArray *list_lines(const SwSystemMesh *mesh)
{
    const SwGirderLayout *layout = mesh->layout;
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
    for (guint i = 0; i < mesh->frames->len; i++) {
        Line line = {0, g_array_index(mesh->frames, SwSystemFrame, i).line, N_("Support")};
        if (i > 0 && g_array_index(mesh->frames, SwSystemFrame, i - 1).line == line.line)
            continue;
        line.x = sw_system_mesh_line_position(mesh, line.line);
        if (line.line > layout->spans.n) {
            const SwDiaphragmInput *diaphragm =
                &layout->input->diaphragms.at[line.line - layout->spans.n - 1];
            line.kind = diaphragm->temporary ? N_("Temporary") : N_("Permanent");
        }
        g_array_append_val(lines, line);
    }
    g_array_sort(lines, sw_compare_doubles);
    return lines;
}

static void tabulate_frames(const SwSystem *system, SwResults *results)
{
    static const SwColumn truss[] = {
        {"kind", N_("Diaphragm"), "", 0, SW_COLUMN_NUMBER},
        {"x", N_("Position"), "ft", 2, SW_COLUMN_NUMBER},
        {"chord-tension", N_("Chord tension"), "kip", 1, SW_COLUMN_NUMBER},
        {"chord-compression", N_("Chord compression"), "kip", 1, SW_COLUMN_NUMBER},
        {"diagonal-tension", N_("Diagonal tension"), "kip", 1, SW_COLUMN_NUMBER},
        {"diagonal-compression", N_("Diagonal compression"), "kip", 1, SW_COLUMN_NUMBER}};
    static const SwColumn beam[] = {{"kind", N_("Diaphragm"), "", 0, SW_COLUMN_NUMBER},
                                    {"x", N_("Position"), "ft", 2, SW_COLUMN_NUMBER},
                                    {"tension", N_("Tension"), "kip", 1, SW_COLUMN_NUMBER},
                                    {"compression", N_("Compression"), "kip", 1, SW_COLUMN_NUMBER},
                                    {"moment", N_("End moment"), "kip-ft", 1, SW_COLUMN_NUMBER}};
    gboolean is_beam = system->mesh->layout->input->cross_frames.type == SW_FRAME_BEAM;
    SwTable *table = sw_results_add_table(
        results, "system", "frames",
        _("Girder system: largest factored forces in each line of diaphragms, without wind"),
        is_beam ? beam : truss, is_beam ? G_N_ELEMENTS(beam) : G_N_ELEMENTS(truss));
    g_autoptr(GArray) lines = list_lines(system->mesh);
    for (guint i = 0; i < lines->len; i++) {
        const Line *line = &g_array_index(lines, Line, i);
        const double *force = system->found.forces[line->line];
        sw_table_add_named_row(table, line->kind, _(line->kind),
                               (double[]){0, line->x, force[SW_CHORD_TENSION],
                                          force[SW_CHORD_COMPRESSION],
                                          force[is_beam ? SW_END_MOMENT : SW_DIAGONAL_TENSION],
                                          force[SW_DIAGONAL_COMPRESSION]});
    }
}

static void tabulate_panels(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwSystem *system = analysis->system;
    static const SwColumn columns[] = {
        {"panel", N_("Panel"), "", 0, SW_COLUMN_NUMBER},
        {"from", N_("From"), "ft", 2, SW_COLUMN_NUMBER},
        {"to", N_("To"), "ft", 2, SW_COLUMN_NUMBER},
        {"flange-model", N_("Drop, flange model"), "in", 3, SW_COLUMN_NUMBER},
        {"drop", N_("Drop, girder system"), "in", 3, SW_COLUMN_NUMBER},
        {"girder", N_("On girder"), "", 0, SW_COLUMN_NUMBER},
        {"coping-drop", N_("Ratio"), "", 3, SW_COLUMN_RATIO}};
    const SwGirderLayout *layout = system->mesh->layout;
    double limit = layout->input->limits.coping_drop;
    SwTable *table = sw_results_add_table(
        results, "system", "panels",
        _("Girder system: coping drop in each panel, beside the flange model’s"), columns,
        G_N_ELEMENTS(columns));
    for (guint i = 0; i < layout->panels.n; i++) {
        const SwSystemPeak *peak = &system->found.drops[i];
        double drop = peak->size < 0 ? NAN : peak->size;
        sw_table_add_row(
            table,
            (double[]){i + 1, layout->panels.at[i].from, layout->panels.at[i].to,
                       limit * sw_rank_to_ratio(
                                   analysis->checked[0]->worst[SW_CHECK_COPING_DROP].at[i].rank),
                       drop, isnan(drop) ? NAN : peak->girder + 1.0, drop / limit});
    }
}

static void describe_model(const SwSystem *system, SwResults *results)
{
    const SwBridgeInput *input = system->mesh->layout->input;
    SwSheet *sheet =
        sw_results_add_working(results, "system", "frames", _("Diaphragms of the girder system"));
    const SwCrossFramesInput *frames = system->mesh->diaphragms;
    if (frames->type == SW_FRAME_BEAM) {
        sw_cross_frames_find_beam(frames, sheet);
    } else {
        sw_cross_frames_find_area(frames, TRUE, sheet);
        sw_cross_frames_find_area(frames, FALSE, sheet);
    }
    sw_system_loads(input,
                    sw_results_add_working(
                        results, "system", "loads",
                        _("Loads on the girder system, where they differ from the line girders’")));
    sw_results_assume(
        results,
        _("In the girder system, diaphragms fit the unloaded girders and do not slip, "
          "temporary braces are as stiff as the others, and each section keeps its shape."));
    if (!sw_cross_frames_are_described(&input->cross_frames))
        sw_results_assume(results, _("The cross-frames are not described, so the girder system has "
                                     "X frames of 10 in² members, parallel to the supports."));
}

static void report(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwSystem *system = analysis->system;
    report_coping(analysis, results);
    report_buckling(analysis, results);
    SwCheck *uplift = sw_system_report_uplift(system, results);
    if (uplift)
        sw_bridge_describe(analysis->framing, analysis->rules, uplift);
    sw_system_report_members(system, results);
    describe_model(system, results);
    tabulate_panels(analysis, results);
    tabulate_thickness(system, results);
    if (sw_cross_frames_are_described(&system->framing->input->cross_frames))
        tabulate_frames(system, results);
    tabulate_girders(system, results);
}

SwSystemOutcome sw_system_analyze(SwBridgeAnalysis *analysis, SwResults *results,
                                  SwProgress *progress, GCancellable *cancellable)
{
    g_autoptr(SwSystem) system = sw_system_new(analysis->framing, analysis->rules);
    SwSystemOutcome outcome = sw_system_search(system, progress, cancellable);
    if (outcome == SW_SYSTEM_TOO_LARGE) {
        report_too_large(analysis->framing->input, results);
    } else if (outcome == SW_SYSTEM_MECHANISM) {
        report_failure(results, N_("The girders and diaphragms do not make a stable frame."));
    } else if (outcome == SW_SYSTEM_SEARCHED) {
        analysis->system = g_steal_pointer(&system);
        report(analysis, results);
    }
    return outcome;
}
