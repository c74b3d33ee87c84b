/* The rules of detailing for diaphragms and cross-frames: LRFD 6.7.4.2. */
#include "items/steel-bridge/checks/sw-bridge-checks.h"

#define ARTICLE "LRFD 6.7.4.2"

static const SwCheckType skew_check = {"diaphragm-skew", N_("Skew of the diaphragms"), ARTICLE,
                                       "deg"};
static const SwCheckType depth_check = {"diaphragm-depth", N_("Depth of the diaphragms"), ARTICLE,
                                        "in"};

static const SwGap live_load_gap = {
    .name = "frame-live-load",
    .title = N_("Traffic’s forces and fatigue in the cross-frames"),
    .article = "LRFD 4.6.3.3, 6.7.4.1",
    .reason =
        N_("Over 20° of skew, traffic strains the cross-frames. The program has no method for "
           "that; it needs a refined analysis of the finished bridge."),
};

static SwCheck *add_rule(SwResults *results, const SwCheckType *type)
{
    SwCheck *check = sw_results_add_check(results, NULL, type);
    check->is_rule = TRUE;
    return check;
}

static void report_skew(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    SwCheck *check = add_rule(results, &skew_check);
    if (!sw_skew_is_sharp(layout->cross.skew)) {
        check->reason = N_("The skew is 20° or less.");
    } else if (layout->subpanels.n == layout->spans.n) {
        check->reason = N_("No span has a brace between its supports.");
    } else if (!sw_cross_frames_are_described(&input->cross_frames)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
    } else {
        gboolean square = input->cross_frames.layout == SW_LAYOUT_SQUARE;
        double skew = sw_given(check->sheet, square ? 0 : fabs(input->framing.skew), "theta", "deg",
                               N_("Skew of the diaphragms between the supports"));
        double most = sw_given(check->sheet, 20 * SW_DEGREE, "theta_max", "deg",
                               N_("Beyond this, they must be square to the girders"));
        sw_check_conclude(check, (SwComparison){skew, most, "theta", "theta_max"});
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

static void report_depth(const SwGirderLayout *layout, SwResults *results)
{
    const SwCrossFramesInput *frames = &layout->input->cross_frames;
    SwCheck *check = add_rule(results, &depth_check);
    if (!sw_cross_frames_are_described(frames)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
        return;
    }
    if (frames->type != SW_FRAME_BEAM) {
        check->reason = N_("The cross-frames reach from flange to flange.");
        return;
    }
    const SwSection *neediest = &layout->framing->sections.at[0].geometry;
    for (guint i = 1; i < layout->framing->sections.n; i++)
        if (find_least_depth(&layout->framing->sections.at[i].geometry, NULL) >
            find_least_depth(neediest, NULL))
            neediest = &layout->framing->sections.at[i].geometry;
    double least = find_least_depth(neediest, check->sheet);
    double depth = sw_given(check->sheet, sw_beam_shape_find(frames->shape, NULL)->depth, "d_d",
                            "in", N_("Depth of the diaphragm"));
    sw_check_conclude(check, (SwComparison){least, depth, "d_min", "d_d"});
}

void sw_diaphragms_report(const SwFraming *framing, SwResults *results)
{
    const SwGirderLayout *layout = framing->girders.at;
    gboolean sharp = sw_skew_is_sharp(layout->cross.skew);
    report_skew(layout, results);
    report_depth(layout, results);
    sw_results_add_gap(results, &live_load_gap, sharp ? NULL : N_("The skew is 20° or less."));
}
