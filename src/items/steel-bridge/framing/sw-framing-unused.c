/* Inputs on the framing that others leave without a use. */
#include "items/steel-bridge/framing/sw-framing.h"

static void warn_of_line(const SwFraming *framing, const SwFrameLine *line, SwResults *results)
{
    const SwFrameLineInput *typed = &line->diaphragm->frames;
    guint n_bays = framing->girders.n - 1;
    SwNumberSet wanted =
        sw_number_list_read(typed->bays, n_bays) | sw_number_list_read(typed->struts, n_bays);
    SwText at = sw_format_quantity(line->diaphragm->at, "ft");
    guint on = sw_girder_named(line->diaphragm->on) + 1;
    g_autofree char *missed = sw_number_set_describe(line->missed);
    gboolean listed =
        sw_number_list_highest(typed->bays) > 0 || sw_number_list_highest(typed->struts) > 0;
    if (wanted == 0)
        sw_results_warn(results,
                        _("The diaphragm at %s on girder %u is not used: it is in no bay."),
                        at.text, on);
    else if (line->missed == wanted)
        sw_results_warn(
            results,
            _("The diaphragm at %s on girder %u is not used: square to the girders, it misses the "
              "end of one in each of its bays."),
            at.text, on);
    else if (line->missed != 0 && listed)
        sw_results_warn(results,
                        _("The diaphragm at %s on girder %u is left out of bay %s, where it misses "
                          "the end of a girder."),
                        at.text, on, missed);
    if (line->repeats)
        sw_results_warn(
            results,
            _("The diaphragm at %s on girder %u is not used where a support or an earlier "
              "diaphragm has the same ends."),
            at.text, on);
}

static void warn_of_segments(const SwFraming *framing, SwResults *results)
{
    const SwBridgeInput *input = framing->input;
    gboolean all_named =
        sw_segments_named_girders(input) == sw_number_list_read("all", framing->girders.n);
    for (guint i = 0; all_named && i < input->segments.n; i++)
        if (!input->segments.at[i].girders)
            sw_results_warn(
                results, _("Segment %u is not used: every girder has segments of its own."), i + 1);
}

static void warn_of_replaced(const SwFraming *framing, SwResults *results)
{
    const SwPlan *plan = &framing->plan;
    const SwBridgeInput *input = framing->input;
    gboolean spacing = FALSE, skew = FALSE, overhang = FALSE, walkway = FALSE;
    for (guint i = 0; i + 1 < plan->girders; i++)
        spacing |= plan->bays[i].spacing == input->framing.spacing;
    for (guint i = 0; i <= plan->spans; i++)
        skew |= plan->supports[i].skew == input->framing.skew;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        overhang |= plan->edges[side].overhang == input->deck.overhang;
        walkway |= plan->edges[side].walkway == input->loads.walkway_width;
    }
    if (!spacing)
        sw_results_warn(results, _("The girder spacing is not used: every bay has its own."));
    if (!skew && input->framing.skew != 0)
        sw_results_warn(results, _("The framing’s skew is not used: every support has its own."));
    if (!overhang)
        sw_results_warn(results, _("The deck’s overhang is not used: each edge has its own."));
    if (!walkway)
        sw_results_warn(
            results,
            _("The walkway width of the construction loads is not used: each edge has its own."));
}

void sw_framing_warn_of_unused(const SwFraming *framing, SwResults *results)
{
    for (guint i = 0; i < framing->bracing.lines.n; i++)
        if (framing->bracing.lines.at[i].diaphragm)
            warn_of_line(framing, &framing->bracing.lines.at[i], results);
    warn_of_segments(framing, results);
    warn_of_replaced(framing, results);
}
