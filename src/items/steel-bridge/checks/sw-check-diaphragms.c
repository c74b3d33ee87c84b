/* The rules of detailing for diaphragms and cross-frames: LRFD 6.7.4.2. */
#include "core/sw-search.h"
#include "items/steel-bridge/checks/sw-bridge-checks.h"
#include "items/steel-bridge/checks/sw-lean-on.h"

#define ARTICLE "LRFD 6.7.4.2"

/* A square frame's skew is less than this, in radians: it comes of rounding. */
#define NO_SKEW 1e-9

/* Past this ratio of their stiffnesses, girders deflect so unequally that traffic strains the
 * frames. The figure is ours: LRFD 4.6.2.2.1 asks only for about the same stiffness. */
#define MOST_STIFFNESS_RATIO 1.25

static const SwCheckType skew_check = {"diaphragm-skew", N_("Skew of the diaphragms"), ARTICLE,
                                       "deg"};
static const SwCheckType depth_check = {"diaphragm-depth", N_("Depth of the diaphragms"), ARTICLE,
                                        "in"};
static const SwCheckType support_check = {"support-bracing", N_("Bracing at the supports"), ARTICLE,
                                          ""};

#define LIVE_LOAD_GAP(why)                                               \
    {                                                                    \
        .name = "frame-live-load",                                       \
        .title = N_("Traffic’s forces and fatigue in the cross-frames"), \
        .article = "LRFD 4.6.3.3, 6.7.4.1", .reason = (why)              \
    }

static const SwGap skew_gap =
    LIVE_LOAD_GAP(N_("Over 20° of skew, traffic strains the cross-frames. The program has no "
                     "method for that; it needs a refined analysis of the finished bridge."));
static const SwGap broken_line_gap = LIVE_LOAD_GAP(N_(
    "Traffic strains staggered and lean-on frames, and the flanges that they end on. The program "
    "has no method for that; it needs a refined analysis of the finished bridge."));

static const SwGap unlike_girders_gap =
    LIVE_LOAD_GAP(N_("The girders’ stiffnesses differ by more than a quarter, a limit of the "
                     "program’s own, so traffic "
                     "strains the cross-frames. The program has no method for that; it needs a "
                     "refined analysis of the finished bridge."));

static const SwGap support_gap = {
    .name = "support-bracing",
    .title = N_("A girder with no permanent frame at a support"),
    .article = ARTICLE,
    .reason = N_("The line girders take every support as a brace, but at one of them no permanent "
                 "frame holds a girder. Give it one, or show that its bearing stops its twist."),
    .input = "support.bays",
};

static SwCheck *add_rule(SwResults *results, const SwCheckType *type)
{
    SwCheck *check = sw_results_add_check(results, NULL, type);
    check->is_rule = TRUE;
    return check;
}

static void locate(const SwFraming *framing, const SwCrossFrame *frame, SwCheck *check)
{
    check->where = sw_frame_get_where(framing, frame);
    check->place = sw_frame_dup_name(framing, frame);
}

/* Of those between the supports; NULL if there are none. */
static const SwCrossFrame *find_most_skewed(const SwFraming *framing)
{
    const SwCrossFrame *worst = NULL;
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &framing->bracing.frames.at[i];
        if (sw_frame_get_line(framing, frame)->diaphragm &&
            (!worst || fabs(frame->skew) > fabs(worst->skew) + NO_SKEW))
            worst = frame;
    }
    return worst;
}

static void report_skew(const SwFraming *framing, SwResults *results)
{
    const SwCrossFrame *frame = find_most_skewed(framing);
    SwCheck *check = add_rule(results, &skew_check);
    if (!sw_skew_is_sharp(sw_plan_sharpest_skew(&framing->plan))) {
        check->reason = N_("The skew is 20° or less.");
    } else if (!frame) {
        check->reason = N_("No span has a brace between its supports.");
    } else if (!sw_cross_frames_are_described(&framing->input->cross_frames)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
    } else {
        /* Rounded, so that a frame at the limit meets it. */
        double skew = NO_SKEW * floor(fabs(frame->skew) / NO_SKEW);
        sw_given(check->sheet, skew, "theta", "deg",
                 N_("Largest skew of a diaphragm between the supports"));
        double most = sw_given(check->sheet, 20 * SW_DEGREE, "theta_max", "deg",
                               N_("Beyond this, they must be square to the girders"));
        sw_check_conclude(check, (SwComparison){skew, most, "theta", "theta_max"});
        if (skew > 0)
            locate(framing, frame, check);
    }
}

static double find_least_depth(const SwSection *section, SwSheet *sheet)
{
    double d = sw_given(sheet, section->depth, "d", "in", N_("Depth of the girder"));
    if (section->shape)
        return sw_step(sheet, 0.5 * d, "d_min", "0.5*d", "in", ARTICLE,
                       N_("Least depth of a diaphragm between rolled beams"));
    return sw_step(sheet, 0.75 * d, "d_min", "0.75*d", "in", ARTICLE,
                   N_("Least depth of a diaphragm between plate girders"));
}

/* Against the sections at both its ends, and on both sides of a change of section there. */
static SwComparison compare_depth(const SwFraming *framing, const SwCrossFrame *beam,
                                  SwSheet *sheet)
{
    const SwSection *neediest = NULL;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwGirderLayout *layout = &framing->girders.at[beam->bay + side];
        guint boundary = sw_girder_layout_find_boundary(layout, beam->x[side]);
        for (guint i = MAX(boundary, 1) - 1; i <= boundary && i < layout->cells.n; i++) {
            const SwSection *section = &layout->cells.at[i].section->geometry;
            if (!neediest || find_least_depth(section, NULL) > find_least_depth(neediest, NULL))
                neediest = section;
        }
    }
    g_assert(neediest != NULL);
    const SwShape *shape =
        sw_beam_shape_find(sw_frame_get_line(framing, beam)->members.shape, NULL);
    double least = find_least_depth(neediest, sheet);
    double depth = sw_given(sheet, shape->depth, "d_d", "in", N_("Depth of the diaphragm"));
    return (SwComparison){least, depth, "d_min", "d_d"};
}

static void report_depth(const SwFraming *framing, SwResults *results)
{
    SwCheck *check = add_rule(results, &depth_check);
    if (!sw_cross_frames_are_described(&framing->input->cross_frames)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
        return;
    }
    const SwCrossFrame *worst = NULL;
    double largest = 0;
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &framing->bracing.frames.at[i];
        if (frame->type != SW_FRAME_BEAM)
            continue;
        SwComparison sizes = compare_depth(framing, frame, NULL);
        if (sw_ratio(sizes.demand, sizes.capacity) > largest) {
            largest = sw_ratio(sizes.demand, sizes.capacity);
            worst = frame;
        }
    }
    if (!worst) {
        check->reason = N_("The cross-frames reach from flange to flange.");
        return;
    }
    locate(framing, worst, check);
    sw_check_conclude(check, compare_depth(framing, worst, check->sheet));
}

static gboolean is_braced_for_good(const SwGirderLayout *layout, guint support)
{
    const SwBraces *braces = &layout->braces;
    return sw_girder_layout_is_braced_at_support(layout, support) &&
           braces
               ->at[sw_find_nearest(braces->at, braces->n, sizeof *braces->at,
                                    sw_girder_layout_support(layout, support))]
               .permanent;
}

/* Nothing else stops the end of a girder from rolling over. At a pier, the frames on either side
 * of it may. */
static void report_supports(const SwFraming *framing, SwResults *results)
{
    SwCheck *check = add_rule(results, &support_check);
    guint last = framing->plan.spans, loose = 0;
    SwWhere doubtful = {0};
    for (guint support = 0; support <= last; support++) {
        for (guint girder = 0; girder < framing->girders.n; girder++) {
            const SwGirderLayout *layout = &framing->girders.at[girder];
            const SwWhere where = {.girder = girder + 1, .support = support + 1};
            if ((support == 0 || support == last) &&
                !sw_girder_layout_is_braced_at_support(layout, support) && loose++ == 0)
                check->where = where;
            if (!doubtful.girder && !is_braced_for_good(layout, support))
                doubtful = where;
        }
    }
    double ends =
        sw_given(check->sheet, 2.0 * framing->girders.n, "n_e", "", N_("Ends of girders"));
    double held = sw_given(check->sheet, ends - loose, "n_h", "",
                           N_("Those that a frame holds, or struts that lean on one"));
    sw_check_conclude(check, (SwComparison){ends, held, "n_e", "n_h"});
    if (loose == 0 && doubtful.girder) {
        sw_check_leave_open(check, &support_gap);
        check->where = doubtful;
    }
}

/* Frames of bays="outer" are let off only between square supports, where a bay's two girders
 * deflect nearly alike. */
static gboolean carries_traffic(const SwFraming *framing, const SwCrossFrame *frame)
{
    return !frame->temporary &&
           (!frame->outer_only || fabs(sw_plan_sharpest_skew(&framing->plan)) > NO_SKEW);
}

/* Whether a line stops at a frame's end, though it could have gone on to another girder. A square
 * line that runs off the end of a skewed bridge could not. */
static gboolean stops_short(const SwFraming *framing, const SwCrossFrame *frame, SwSide side,
                            SwNumberSet bays_of_group)
{
    const SwDiaphragmInput *diaphragm = sw_frame_get_line(framing, frame)->diaphragm;
    guint girder = frame->bay + side;
    if (!diaphragm || framing->girders.at[girder].role == SW_EXTERIOR)
        return FALSE;
    guint next = side == SW_LEFT ? girder - 1 : girder + 1;
    double x = sw_diaphragm_position(framing->input, &framing->plan, diaphragm, next);
    return x > 0 && x < framing->girders.at[next].length &&
           !sw_number_set_has(bays_of_group, MIN(girder, next));
}

/* Of the permanent frames: whether some are struts, or are staggered. */
static gboolean has_broken_lines(const SwFraming *framing)
{
    const SwCrossFrame *first = framing->bracing.frames.at,
                       *end = first + framing->bracing.frames.n;
    guint n_groups = 1;
    for (guint girder = 0; girder < framing->girders.n; girder++)
        n_groups += framing->bracing.braces[girder].n;
    g_autofree SwNumberSet *bays = g_new0(SwNumberSet, n_groups);
    for (const SwCrossFrame *frame = first; frame < end; frame++)
        if (carries_traffic(framing, frame) && sw_frame_get_line(framing, frame)->diaphragm)
            bays[sw_frame_get_brace(framing, frame, SW_LEFT)->group] |= 1U << frame->bay;
    for (const SwCrossFrame *frame = first; frame < end; frame++) {
        SwNumberSet joined = bays[sw_frame_get_brace(framing, frame, SW_LEFT)->group];
        if (carries_traffic(framing, frame) &&
            (frame->type == SW_FRAME_STRUTS || stops_short(framing, frame, SW_LEFT, joined) ||
             stops_short(framing, frame, SW_RIGHT, joined)))
            return TRUE;
    }
    return FALSE;
}

/* That of a uniform girder which is as flexible over the span, on the bare steel. */
static double find_mean_inertia(const SwGirderLayout *layout, guint span)
{
    const SwStretch *stretch = &layout->spans.at[span];
    double flexibility = 0;
    for (guint i = stretch->first; i < stretch->end; i++) {
        const SwCell *cell = &layout->cells.at[i];
        flexibility += (cell->to - cell->from) / cell->section->geometry.inertia;
    }
    return sw_stretch_length(stretch) / flexibility;
}

static gboolean has_unlike_stiffnesses(const SwFraming *framing)
{
    for (guint span = 0; span < framing->plan.spans; span++) {
        double least = INFINITY, most = 0;
        for (guint girder = 0; girder < framing->girders.n; girder++) {
            double inertia = find_mean_inertia(&framing->girders.at[girder], span);
            least = sw_min(least, inertia);
            most = sw_max(most, inertia);
        }
        if (most > MOST_STIFFNESS_RATIO * least)
            return TRUE;
    }
    return FALSE;
}

static void report_live_load(const SwFraming *framing, SwResults *results)
{
    if (sw_skew_is_sharp(sw_plan_sharpest_skew(&framing->plan)))
        sw_results_add_gap(results, &skew_gap, NULL);
    else if (has_broken_lines(framing))
        sw_results_add_gap(results, &broken_line_gap, NULL);
    else if (has_unlike_stiffnesses(framing))
        sw_results_add_gap(results, &unlike_girders_gap, NULL);
    else
        sw_results_add_gap(results, &skew_gap, N_("The skew is 20° or less."));
}

void sw_diaphragms_report(const SwFraming *framing, SwResults *results)
{
    report_skew(framing, results);
    report_depth(framing, results);
    report_supports(framing, results);
    report_live_load(framing, results);
}
