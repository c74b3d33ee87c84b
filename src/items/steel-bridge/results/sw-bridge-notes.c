#include "items/steel-bridge/results/sw-bridge-notes.h"

#include "items/steel-bridge/results/sw-plan-note.h"
#include "items/steel-bridge/results/sw-roles.h"
#include "items/steel-girder/sw-lateral-bending.h"
#include "items/steel-girder/sw-lenient-loads.h"
#include "items/sw-unused-input.h"

static void warn_of_gaps(const SwGirderLayout *layout, SwResults *results)
{
    const SwCell *cells = layout->cells.at;
    for (guint i = 0; i < layout->cells.n; i++) {
        if (cells[i].pour != SW_NO_POUR)
            continue;
        double from = cells[i].from;
        while (i + 1 < layout->cells.n && cells[i + 1].pour == SW_NO_POUR)
            i++;
        sw_results_warn(
            results, _("No pour covers the deck from %s to %s, so its weight is left out."),
            sw_format_quantity(from, "ft").text, sw_format_quantity(cells[i].to, "ft").text);
    }
}

static gboolean has_outer_braces(const SwFraming *framing)
{
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwGirderLayout *layout = &framing->girders.at[framing->plan.edges[side].girder];
        if (layout->subpanels.n > layout->panels.n)
            return TRUE;
    }
    return FALSE;
}

static gboolean has_loose_struts(const SwFraming *framing)
{
    for (guint girder = 0; girder < framing->girders.n; girder++)
        for (guint i = 0; i < framing->bracing.braces[girder].n; i++)
            if (!framing->bracing.braces[girder].at[i].holds)
                return TRUE;
    return FALSE;
}

static void add_assumptions(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_results_assume(results, _("The girders are straight, with shear connectors throughout."));
    if (sw_girder_layout_is_staged(layout))
        sw_results_assume(
            results,
            _("Deck that is taken as hardened has reached %s before the next pour starts."),
            sw_deck_format_early_strength(&input->deck).text);
    sw_results_assume(
        results,
        _("The limit of %s on the coping drop is the designer’s own. It is not an INDOT rule."),
        sw_format_quantity(input->limits.coping_drop, "in").text);
    sw_results_assume(results, _("The machine, walkway and coping forms load the exterior girder "
                                 "alone, with no lever rule."));
    if (has_outer_braces(layout->framing))
        sw_results_assume(results, _("A brace in the outer bays alone holds the exterior girder "
                                     "against twist, but is not counted against buckling."));
    if (has_loose_struts(layout->framing))
        sw_results_assume(results, _("Struts that lean on no frame are no brace. The line girders "
                                     "leave them out, and the girder system takes them as ties."));
}

static void warn_of_unused(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_wind_warn_of_unused(&input->wind, results);
    if (!input->bracket.depth.given)
        sw_warn_of_unused(
            results, &sw_bracket_element, &input->bracket, "*",
            _("The brackets have no depth, so their feet bear at the bottom flange."));
    if (!sw_girder_layout_is_staged(layout))
        sw_warn_of_unused(results, &sw_deck_element, &input->deck, "early-strength",
                          _("No deck has set while concrete is placed."));
    if (!sw_girder_layout_is_staged(layout) && input->in_service.n == 0 && input->deck_steel.n > 0)
        sw_results_warn(results, _("The deck steel is not used: no deck has set while concrete is "
                                   "placed, and the girder is not checked in service."));
    for (guint i = 0; input->framing.girders == 2 && i < input->line_loads.n; i++)
        if (input->line_loads.at[i].girder == SW_INTERIOR)
            sw_results_warn(results, _("The line loads of the interior girder are not used: a "
                                       "bridge of two girders has none."));
}

/* The girder of a role that has the most deck; NULL if there is none. */
static const SwGirderLayout *find_heaviest(const SwFraming *framing, SwRole role)
{
    const SwGirderLayout *heaviest = NULL;
    double most = 0;
    for (const SwGirderLayout *layout = framing->girders.at;
         layout < framing->girders.at + framing->girders.n; layout++) {
        double concrete =
            sw_vertical_loads(&layout->cross, role, &(SwTypedLoads){.concrete.given = FALSE}, NULL)
                .concrete;
        if (layout->role == role && concrete > most) {
            most = concrete;
            heaviest = layout;
        }
    }
    return heaviest;
}

static void warn_of_lenient(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_warn_of_lenient_loads(results, &sw_bridge_element, input, layout->cross.skew,
                             input->framing.skew_lateral_stress);
    if (input->in_service.n > 0)
        sw_warn_of_narrow_roadway(results, input->in_service.at, &layout->cross);
    for (guint i = 0; i < input->line_loads.n; i++) {
        const SwGirderLayout *heaviest =
            find_heaviest(layout->framing, (SwRole)input->line_loads.at[i].girder);
        if (heaviest)
            sw_warn_of_light_concrete(results, &heaviest->cross, heaviest->role,
                                      &input->line_loads.at[i].typed);
    }
}

static double get_ratio(const SwResults *results, const char *id)
{
    return sw_check_get_ratio(sw_results_find_check(results, id));
}

/* Over its one brace a flange has w L²/8, which is half as much again as a fixed end's. The lateral
 * stress is at most 0.6 Fy times its ratio, so the stress at a tip rises by at most 0.3 of that. */
void sw_bridge_warn_of_two_panels(const SwFraming *framing, SwResults *results)
{
    gboolean two_panels = framing->girders.at[0].subpanels.n == 2 ||
                          framing->girders.at[framing->girders.n - 1].subpanels.n == 2;
    double lateral = get_ratio(results, "exterior.lateral-bending");
    double tip = sw_max(get_ratio(results, "exterior.compression-yield"),
                        get_ratio(results, "exterior.tension-yield"));
    if (two_panels && sw_max(lateral, tip) <= 1 && sw_max(1.5 * lateral, tip + 0.3 * lateral) > 1)
        sw_results_warn(results,
                        _("The girder has only two panels. LRFD C6.10.3.4 takes their ends as "
                          "fixed; taken as pinned at the bearings, the flanges bend half as much "
                          "again and may fail. Another brace would settle it."));
}

static void describe_brackets(const SwFraming *framing, SwResults *results)
{
    SwMerge merge = {.n = 0};
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwGirderLayout *layout = &framing->girders.at[framing->plan.edges[side].girder];
        if (layout->first_alike != layout->girder)
            continue;
        merge.girders[merge.n] = (SwGirderResults){.layout = layout, .results = sw_results_new()};
        sw_lateral_loads_describe(&layout->cross, &layout->sections.at[0]->geometry,
                                  !framing->input->bracket.depth.given,
                                  merge.girders[merge.n++].results);
    }
    sw_merge_girders(&merge, results);
    for (guint i = 0; i < merge.n; i++)
        sw_results_free(merge.girders[i].results);
}

static gboolean has_typed_support(const SwPlan *plan)
{
    for (guint i = 0; i <= plan->spans; i++)
        if (plan->supports[i].input)
            return TRUE;
    return FALSE;
}

static void describe_framing(const SwFraming *framing, SwResults *results)
{
    const SwPlan *plan = &framing->plan;
    if (sw_skew_is_sharp(sw_plan_sharpest_skew(plan)) || !sw_plan_has_one_skew(plan))
        sw_results_assume(
            results,
            _("The machine and the front of the concrete follow the skew: each is at the same "
              "fraction of the span on every girder."));
    if (has_typed_support(plan))
        sw_results_assume(
            results,
            _("The bearings of support %u hold the girders lengthwise, and the others slide."),
            plan->fixed_support + 1);
    if (sw_plan_may_be_phase(plan))
        sw_results_assume(results, _("If this unit is one phase of a wider bridge, nothing joins "
                                     "it to another while its deck is "
                                     "placed. The closure pour is outside this calculation."));
}

/* The deck's defaults follow the first segment in the file, which may be of a lighter girder. */
static void warn_of_light_defaults(const SwFraming *framing, SwResults *results)
{
    const SwDeckInput *deck = &framing->input->deck;
    for (guint i = 0; i < framing->girders.n; i++) {
        const SwGirderLayout *layout = &framing->girders.at[i];
        SwPlate own = layout->sections.at[0]->geometry.flange[SW_TOP],
                taken = layout->cross.top_flange;
        gboolean deeper = layout->role == SW_EXTERIOR && !deck->overhang_extra.given &&
                          own.thickness > taken.thickness,
                 wider = !deck->fillet_width.given &&
                         sw_optional_or(deck->fillet_thickness, deck->haunch) > 0 &&
                         own.width > taken.width;
        if (deeper || wider) {
            sw_results_warn(results,
                            _("The fillet and the overhang’s depth follow the top flange of the "
                              "first segment, and girder %u’s "
                              "is larger. Give the deck’s fillet width and added overhang depth."),
                            i + 1);
            return;
        }
    }
}

void sw_bridge_add_notes(const SwFraming *framing, SwResults *results)
{
    const SwGirderLayout *layout = framing->girders.at;
    warn_of_gaps(layout, results);
    warn_of_unused(layout, results);
    sw_framing_warn_of_unused(framing, results);
    warn_of_lenient(layout, results);
    add_assumptions(layout, results);
    describe_framing(framing, results);
    warn_of_light_defaults(framing, results);
    describe_brackets(framing, results);
    results->plan_note = sw_bridge_write_plan_note(framing);
}
