/* Bolted field splices during the pours: slip, and the net section of a flange in tension. Each is
 * tried on both sides of the joint, where the sections may differ. */
#include "items/steel-bridge/checks/line/sw-check-splices.h"

#include "items/steel-bridge/checks/line/sw-line-survey.h"

const SwCheckType sw_splice_slip_check = {"splice-slip", N_("Slip of the splice bolts"),
                                          "LRFD 6.13.2.8", "kip"};
const SwCheckType sw_flange_holes_check = {"flange-holes", N_("Tension flange with holes"),
                                           "LRFD 6.10.1.8-1", "ksi"};
static const SwCheckType geometry_check = {"splice-geometry", N_("Arrangement of the splices"),
                                           "LRFD 6.13.6.1.3a", ""};
static const SwCheckType size_check = {"splice-bolt-size", N_("Least diameter of the splice bolts"),
                                       "LRFD 6.13.2.5", "in"};

static const SwGap splices_gap = {
    .name = "splices",
    .title = N_("Field splices"),
    .article = "LRFD 6.13.6.1.3",
    .reason = N_("The girder needs a field splice that is not listed: a piece of it is over 150 ft "
                 "long, or a rolled shape meets another section. Enter each field splice."),
    .input = "splice",
};

void sw_splices_mind_gap(const SwGirderLayout *layout, SwCheck *check)
{
    if (sw_girder_layout_lacks_splice(layout))
        sw_check_leave_open(check, &splices_gap);
}

static SwJoint describe_joint(const SwGirderLayout *layout, const SwSpliceInput *splice,
                              guint boundary)
{
    const SwBridgeInput *input = layout->input;
    SwJoint joint = {.composite = TRUE,
                     .slab = input->deck.thickness - input->deck.sacrificial,
                     .haunch = input->deck.haunch,
                     .bolts = splice->bolts,
                     .flange_threads = splice->flange_threads,
                     .web_threads = splice->web_threads};
    for (guint side = 0; side < 2; side++) {
        const SwCell *cell = &layout->cells.at[boundary - 1 + side];
        joint.sides[side] = *cell->section;
        joint.stiffener_spacing[side] = input->segments.at[cell->segment].stiffener_spacing;
    }
    return joint;
}

SwJoint sw_splice_get_joint(const SwGirderLayout *layout, const SwSpliceInput *splice)
{
    return describe_joint(layout, splice, sw_splice_find_boundary(layout, splice));
}

/* The bolts of a flange take its share of the moment by elastic theory, as in INDOT's example. */
SwComparison sw_splice_compare_flange_slip(const SwSpliceSide *side, SwFlange flange, double stress,
                                           SwSheet *sheet)
{
    SwPlate plate = side->layout->cells.at[side->cell].section->geometry.flange[flange];
    double force = sw_step(sheet, fabs(stress) * sw_plate_area(plate), "P_s",
                           flange == SW_TOP ? "abs(f_x)*b_top*t_top" : "abs(f_x)*b_bot*t_bot",
                           "kip", "LRFD 6.13.6.1.4c", N_("Force in the flange"));
    sw_sheet_heading(sheet, N_("Resistance"));
    double bolts = sw_given(sheet, side->splice->flange_bolts[flange], "N", "",
                            N_("Bolts on one side of the joint"));
    double Rn = sw_bolt_slip_resistance(side->rules, &side->splice->bolts, sheet);
    return (SwComparison){force,
                          sw_step(sheet, bolts * Rn, "R_r", "N*R_n", "kip", "LRFD 6.13.2.2-1",
                                  N_("Slip resistance of the group")),
                          "P_s", "R_r"};
}

SwComparison sw_splice_compare_web_slip(const SwSpliceSide *side, double moment, double shear,
                                        SwSheet *sheet)
{
    SwJoint joint = describe_joint(side->layout, side->splice, side->boundary);
    return sw_joint_check_casting_slip(&joint, side->rules, sw_splice_count_bolts(side->splice),
                                       moment, shear, sheet);
}

SwComparison sw_splice_compare_holes(const SwSpliceSide *side, SwFlange flange, double stress,
                                     SwSheet *sheet)
{
    double tension = sw_step(sheet, sw_max(0, stress), "f_t", "max(0,f_x)", "ksi", "LRFD 6.10.1.8",
                             N_("Tension on the gross area"));
    sw_sheet_heading(sheet, N_("Resistance"));
    double most =
        sw_flange_holes_resistance(side->layout->cells.at[side->cell].section, flange,
                                   &side->splice->bolts, side->splice->holes_across, sheet);
    return (SwComparison){tension, most, "f_t", "F_t"};
}

static SwSpliceSide get_side(const SwSurvey *survey, guint splice, guint cell)
{
    return (SwSpliceSide){.layout = survey->layout,
                          .rules = survey->rules,
                          .splice = &survey->layout->input->splices.at[splice],
                          .boundary = survey->splice_boundaries[splice],
                          .cell = cell};
}

static SwComparison try_slip(SwSurvey *survey, const SwSpliceSide *side, int part, SwSheet *sheet)
{
    const SwCombination *casting = sw_joint_casting_combination();
    SwGirderTrace *trace = &survey->demands.trace;
    double x = sw_splice_side_position(side);
    if (part != SW_SPLICE_WEB) {
        double f = sw_girder_trace_stress(trace, side->cell, x, (SwFiber)part, casting, sheet);
        return sw_splice_compare_flange_slip(side, (SwFlange)part, f, sheet);
    }
    SwFactoredSlice slice =
        sw_girder_trace_factor(trace, sw_girder_trace_find(trace, side->cell, x), casting);
    SwParabola moment = sw_factored_moment(&slice);
    double V = sw_girder_trace_shear(trace, side->cell, x, casting, sheet);
    double M = sw_given(sheet, sw_parabola_at(&moment, x - side->layout->cells.at[side->cell].from),
                        "M_u", "kip-ft", N_("Moment under the same load factors, by analysis"));
    return sw_splice_compare_web_slip(side, M, V, sheet);
}

static SwComparison try_holes(SwSurvey *survey, const SwSpliceSide *side, int part, SwSheet *sheet)
{
    double f =
        sw_girder_trace_stress(&survey->demands.trace, side->cell, sw_splice_side_position(side),
                               (SwFiber)part, sw_survey_combination(survey), sheet);
    return sw_splice_compare_holes(side, (SwFlange)part, f, sheet);
}

static void examine_side(SwSurvey *survey, guint splice, guint cell)
{
    const SwSpliceSide side = get_side(survey, splice, cell);
    double x = sw_splice_side_position(&side);
    const SwRules *rules = survey->rules;
    /* Slip has a combination of its own, which not every rule set lists. */
    survey->demands.combination = sw_rules_service_ii(rules);
    for (int part = 0; part <= SW_SPLICE_WEB; part++) {
        SwComparison slip = try_slip(survey, &side, part, NULL);
        sw_survey_note(survey, SW_CHECK_SPLICE_SLIP, splice, sw_ratio(slip.demand, slip.capacity),
                       cell, part, x);
    }
    for (survey->demands.combination = 0; survey->demands.combination < rules->n_strength;
         survey->demands.combination++) {
        for (int part = 0; part < SW_N_FLANGES; part++) {
            SwComparison holes = try_holes(survey, &side, part, NULL);
            sw_survey_note(survey, SW_CHECK_FLANGE_HOLES, splice,
                           sw_ratio(holes.demand, holes.capacity), cell, part, x);
        }
    }
}

void sw_splices_examine(SwSurvey *survey, guint span)
{
    const SwGirderLayout *layout = survey->layout;
    for (guint i = 0; i < layout->input->splices.n; i++) {
        guint boundary = survey->splice_boundaries[i];
        for (guint cell = boundary - 1; cell <= boundary; cell++)
            if (layout->cells.at[cell].span == span)
                examine_side(survey, i, cell);
    }
}

static void tabulate(const SwSurvey *survey, SwResults *results)
{
    const SwColumn columns[] = {
        {"x", N_("Splice at"), "ft", 2, SW_COLUMN_NUMBER},
        {sw_splice_slip_check.name, sw_splice_slip_check.title, "", 3, SW_COLUMN_RATIO},
        {sw_flange_holes_check.name, sw_flange_holes_check.title, "", 3, SW_COLUMN_RATIO},
    };
    g_autofree char *title = g_strdup_printf(_("%s: worst ratios of each splice"),
                                             _(sw_role_choices[survey->layout->role].label));
    SwTable *table = sw_results_add_table(results, sw_role_choices[survey->layout->role].name,
                                          "splices", title, columns, G_N_ELEMENTS(columns));
    for (guint i = 0; i < survey->layout->input->splices.n; i++) {
        const SwWorst *slip = &survey->girder->worst[SW_CHECK_SPLICE_SLIP].at[i];
        sw_table_add_row(table,
                         (double[]){slip->x, slip->rank,
                                    survey->girder->worst[SW_CHECK_FLANGE_HOLES].at[i].rank});
    }
}

static void report_pours(SwSurvey *survey, int which, SwResults *results)
{
    gboolean slip = which == SW_CHECK_SPLICE_SLIP;
    SwCheck *check =
        sw_survey_add_check(survey, results, slip ? &sw_splice_slip_check : &sw_flange_holes_check);
    const SwWorst *worst = sw_survey_recall(survey, which, check, SW_ONE_PIECE);
    if (worst) {
        const SwSpliceSide side = get_side(survey, worst->place, worst->cell);
        check->where.part = sw_splice_part_name(worst->part);
        if (slip) {
            check->where.combination = sw_joint_casting_combination()->name;
            sw_check_conclude(check, try_slip(survey, &side, worst->part, check->sheet));
            tabulate(survey, results);
        } else {
            sw_check_conclude(check, try_holes(survey, &side, worst->part, check->sheet));
        }
    }

    sw_splices_mind_gap(survey->layout, check);
}

typedef SwComparison (*Rule)(const SwJoint *joint, const SwSpliceInput *splice, SwSheet *sheet);

/* A web has two lines of two bolts at the very least. */
static SwComparison try_geometry(const SwJoint *joint, const SwSpliceInput *splice, SwSheet *sheet)
{
    double mismatch = sw_joint_web_mismatch(joint, sheet);
    double lines = sw_given(sheet, splice->holes_across, "n_l", "", N_("Lines across a flange"));
    double top = sw_given(sheet, splice->flange_bolts[SW_TOP], "N_top", "", N_("Top flange bolts"));
    double bottom =
        sw_given(sheet, splice->flange_bolts[SW_BOTTOM], "N_bot", "", N_("Bottom flange bolts"));
    double web = sw_given(sheet, splice->web_bolts, "N_w", "", N_("Web bolts"));
    double rows = sw_step(sheet, sw_max(2 * lines / sw_min(top, bottom), 4 / web), "p_r",
                          "max(2*n_l/min(N_top,N_bot),4/N_w)", "", geometry_check.article,
                          N_("Bolts that make two rows, over those used"));
    double db = sw_given(sheet, splice->bolts.diameter, "d_b", "in", N_("Bolt diameter"));
    double bf = sw_given(
        sheet,
        sw_min(sw_joint_flange_width(joint, SW_TOP), sw_joint_flange_width(joint, SW_BOTTOM)),
        "b_min", "in", N_("Narrowest flange"));
    double across =
        sw_step(sheet, 3 * db * lines / bf, "p_b", "3*d_b*n_l/b_min", "", "LRFD 6.13.2.6.1",
                N_("Width that the lines of bolts need, over the flange’s"));
    double worst = sw_step(sheet, sw_max(mismatch, sw_max(rows, across)), "p_g", "max(p_D,p_r,p_b)",
                           "", NULL, N_("The nearest to its limit"));
    return (SwComparison){worst, sw_given(sheet, 1, "p_limit", "", N_("Limit")), "p_g", "p_limit"};
}

static SwComparison try_size(const SwJoint *joint, const SwSpliceInput *splice, SwSheet *sheet)
{
    return sw_joint_check_bolt_size(joint, sheet);
}

static SwComparison try_rule(const SwGirderLayout *layout, Rule rule, const SwSpliceInput *splice,
                             SwSheet *sheet)
{
    SwJoint joint = sw_splice_get_joint(layout, splice);
    return rule(&joint, splice, sheet);
}

static gboolean is_barred(Rule rule, const SwSpliceInput *splice)
{
    return rule == try_geometry && sw_bolts_have_oversize_holes(&splice->bolts);
}

static void report_rule(const SwGirderLayout *layout, const SwCheckType *type, Rule rule,
                        SwResults *results)
{
    const SwSpliceInput *worst = NULL;
    double largest = 0;
    for (guint i = 0; i < layout->input->splices.n; i++) {
        const SwSpliceInput *splice = &layout->input->splices.at[i];
        SwComparison sizes = try_rule(layout, rule, splice, NULL);
        double ratio = is_barred(rule, splice) ? INFINITY : sw_ratio(sizes.demand, sizes.capacity);
        if (ratio > largest) {
            largest = ratio;
            worst = splice;
        }
    }
    SwCheck *check = sw_results_add_check(results, NULL, type);
    check->is_rule = TRUE;
    if (worst) {
        check->unstable = is_barred(rule, worst);
        if (check->unstable)
            check->reason = N_("A splice may not have oversize holes. Enter standard ones.");
        check->where = (SwWhere){
            .x = sw_some(sw_splice_position(layout, worst)),
            .span = layout->cells
                        .at[sw_girder_layout_find_cell(layout, sw_splice_position(layout, worst))]
                        .span +
                    1};
        sw_check_conclude(check, try_rule(layout, rule, worst, check->sheet));
    } else {
        check->reason = SW_ONE_PIECE;
    }
    sw_splices_mind_gap(layout, check);
}

void sw_splices_report(SwSurvey *survey, SwResults *results)
{
    report_pours(survey, SW_CHECK_SPLICE_SLIP, results);
    report_pours(survey, SW_CHECK_FLANGE_HOLES, results);
}

void sw_splice_rules_report(SwSurvey *survey, SwResults *results)
{
    report_rule(survey->layout, &geometry_check, try_geometry, results);
    report_rule(survey->layout, &size_check, try_size, results);
}
