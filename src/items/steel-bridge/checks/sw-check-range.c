/* What the analysis cannot describe, and so leaves not checked. */
#include "items/steel-bridge/checks/sw-bridge-checks.h"

/* Rolled beams of one series differ in web depth by less than this, in inches. */
#define SAME_DEPTH 1.0

static const SwGap unpoured_gap = {
    .name = "unpoured-deck",
    .title = N_("Deck that no pour places"),
    .article = "LRFD 6.10.3.4",
    .reason = N_("Part of the deck is in no pour, so its weight is left out of the pours. Make the "
                 "pours meet, from end to end."),
    .input = "pour",
};

static const SwGap depth_gap = {
    .name = "web-depth-change",
    .title = N_("Changes in the depth of the web"),
    .article = "LRFD 6.10.1.4",
    .reason = N_("The girder is analyzed in steps of constant depth. The program has no method for "
                 "the force where a flange kinks or steps."),
    .input = "segment",
};

static const SwGap curve_gap = {
    .name = "curvature",
    .title = N_("Horizontal curvature"),
    .article = "LRFD 4.6.1.2, 6.10.1.6",
    .reason =
        N_("The girders are marked as curved, but are analyzed as straight. The program has no "
           "method for the twist and lateral bending of a curve."),
    .input = "erection.curved",
};

static gboolean is_all_poured(const SwGirderLayout *layout)
{
    for (guint i = 0; i < layout->cells.n; i++)
        if (layout->cells.at[i].pour == SW_NO_POUR)
            return FALSE;
    return TRUE;
}

/* Girders may differ from one another. */
static gboolean has_one_depth(const SwFraming *framing)
{
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwGirderLayout *layout = &framing->girders.at[girder];
        double least = INFINITY, most = 0;
        for (guint i = 0; i < layout->sections.n; i++) {
            least = sw_min(least, layout->sections.at[i]->geometry.web_depth);
            most = sw_max(most, layout->sections.at[i]->geometry.web_depth);
        }
        if (most - least > SAME_DEPTH)
            return FALSE;
    }
    return TRUE;
}

/* With the cross-frames described, the girder system finds the stress that would otherwise be
 * typed. */
static void report_skew_stress(const SwGirderLayout *layout, gboolean lateral_unknown,
                               SwResults *results)
{
    double typed = layout->input->framing.skew_lateral_stress;
    if (typed == 0 && lateral_unknown)
        sw_results_add_gap(results, &sw_skew_stress_gap, NULL);
    else if (typed == 0 && sw_skew_is_sharp(layout->cross.skew) &&
             sw_cross_frames_are_described(&layout->input->cross_frames))
        sw_results_add_gap(
            results, &sw_skew_stress_gap,
            N_("The girder system gives the lateral stress, and its flanges are checked."));
    else
        sw_report_skew_stress(layout->cross.skew, typed, results);
}

void sw_range_report(const SwFraming *framing, gboolean lateral_unknown, SwResults *results)
{
    const SwGirderLayout *layout = framing->girders.at;
    const SwBridgeInput *input = layout->input;
    gboolean curved = input->erection.n > 0 && input->erection.at->curved;
    sw_results_add_gap(results, &unpoured_gap,
                       is_all_poured(layout) ? N_("The pours cover the whole deck.") : NULL);
    sw_results_add_gap(results, &depth_gap,
                       has_one_depth(framing) ? N_("The web has one depth.") : NULL);
    sw_results_add_gap(results, &curve_gap, curved ? NULL : N_("The girders are straight."));
    report_skew_stress(layout, lateral_unknown, results);
}
