#include "items/steel-bridge/results/sw-bridge-notes.h"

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

static gboolean is_staged(const SwGirderLayout *layout)
{
    return layout->pours.at[layout->pours.n - 1].n_hardened > 0;
}

static SwText early_strength(const SwDeckInput *deck)
{
    return sw_format_quantity(sw_optional_or(deck->early_strength, deck->strength), "psi");
}

static void add_assumptions(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_results_assume(results, _("The girders are straight, with shear connectors throughout."));
    if (is_staged(layout))
        sw_results_assume(
            results,
            _("Deck that is taken as hardened has reached %s before the next pour starts."),
            early_strength(&input->deck).text);
    sw_results_assume(
        results,
        _("The limit of %s on the coping drop is the designer’s own. It is not an INDOT rule."),
        sw_format_quantity(input->limits.coping_drop, "in").text);
    sw_results_assume(results, _("The machine, walkway and coping forms load the exterior girder "
                                 "alone, with no lever rule."));
    if (layout->subpanels.n > layout->panels.n)
        sw_results_assume(results, _("A brace in the outer bays alone holds the exterior girder "
                                     "against twist, but is not counted against buckling."));
}

static void append_braces(GString *note, const SwBridgeInput *input, gboolean outer)
{
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < input->diaphragms.n; i++)
        if (input->diaphragms.at[i].temporary &&
            sw_number_list_is_outer(input->diaphragms.at[i].frames.bays) == outer)
            g_array_append_val(positions, input->diaphragms.at[i].at);
    if (positions->len == 0)
        return;
    g_array_sort(positions, sw_compare_doubles);
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < positions->len; i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "",
                               sw_format_feet_inches(g_array_index(positions, double, i)).text);
    g_string_append_printf(note,
                           !outer
                               ? _("Temporary bracing: brace both flanges in every bay at %s from "
                                   "the first bearing, before any concrete is placed. Leave it in "
                                   "place until the whole deck has hardened.")
                               : _("Temporary bracing: brace both flanges in the two outer bays at "
                                   "%s from the first bearing, before any concrete is placed. "
                                   "Leave it in place until the whole deck has hardened."),
                           list->str);
    g_string_append_c(note, '\n');
}

static void append_pours(GString *note, const SwGirderLayout *layout)
{
    g_string_append(note, _("Pour sequence, measured from the first bearing:"));
    for (guint i = 0; i < layout->pours.n; i++) {
        const SwPour *pour = &layout->pours.at[i];
        g_string_append_printf(
            note, _(" pour %u from %s to %s%s"), i + 1, sw_format_feet_inches(pour->from).text,
            sw_format_feet_inches(pour->to).text,
            pour->n_hardened < i ? _(", following on while the pour before is wet") : "");
        g_string_append_c(note, i + 1 < layout->pours.n ? ';' : '.');
    }
    if (is_staged(layout))
        g_string_append_printf(
            note, _(" Unless noted, no pour starts until earlier concrete has reached %s."),
            early_strength(&layout->input->deck).text);
    g_string_append_c(note, '\n');
}

/* What Figure 403-4A of the Indiana Design Manual asks the General Plan to state. */
static char *write_plan_note(const SwGirderLayout *layout)
{
    const SwBridgeInput *input = layout->input;
    const SwConstructionLoadsInput *loads = &input->loads;
    SwText offset = sw_format_feet_inches(loads->machine_offset),
           walkway = sw_format_feet_inches(loads->walkway_width);
    GString *note = g_string_new(NULL);

    const SwBracketInput *bracket = &layout->input->bracket;
    g_autofree char *foot =
        bracket->depth.given
            ? g_strdup_printf(_("%s below the top of the steel, on a plate at least %s square, "
                                "with the brackets at most %s apart"),
                              sw_format_feet_inches(bracket->depth.value).text,
                              sw_format_inches(bracket->foot).text,
                              sw_format_feet_inches(bracket->spacing).text)
            : g_strdup(_("where the web meets the bottom flange"));
    g_string_append_printf(
        note,
        _("Construction loading: the exterior girder’s strength, deflection and overturning were "
          "checked under the loads that follow. The check assumes that cantilever brackets carry "
          "the overhang, that each bracket’s foot bears %s, and that the bracket’s tip and the "
          "finishing machine are %s outside the coping form.\n"),
        foot, offset.text);
    g_string_append_printf(note,
                           _("Forms and walkway: %s of stay-in-place deck forms, %s of removable "
                             "coping forms, and %s on an outside walkway %s wide.\n"),
                           sw_format_quantity(loads->forms, "psf").text,
                           sw_format_quantity(loads->coping_forms, "psf").text,
                           sw_format_quantity(loads->walkway, "psf").text, walkway.text);
    g_string_append_printf(
        note,
        _("Construction live load: %s over the deck and %s beyond each coping, and %s at %s "
          "outside each coping, both over a length of %s centered on the finishing machine.\n"),
        sw_format_quantity(loads->live, "psf").text, walkway.text,
        sw_format_quantity(loads->rail, "plf").text, offset.text,
        sw_format_feet_inches(loads->live_length).text);
    g_string_append_printf(note,
                           _("Finishing machine: %s on each side, spread over %s of the coping.\n"),
                           sw_format_quantity(loads->machine, "lb").text,
                           sw_format_feet_inches(loads->machine_length).text);
    if (input->wind.gust.given)
        g_string_append_printf(note,
                               _("Wind: a 3 s gust of %s, reduced by %s for the time exposed, and "
                                 "20 mph while work goes on.\n"),
                               sw_format_quantity(input->wind.gust.value, "mph").text,
                               sw_format_digits(input->wind.reduction, 3).text);
    else
        g_string_append_printf(
            note, _("Wind: %s, with a base pressure of %s, applied by AASHTO LRFD 3.8.1.\n"),
            sw_format_quantity(input->wind.speed, "mph").text,
            sw_format_quantity(input->wind.pressure, "psf").text);
    append_pours(note, layout);
    append_braces(note, input, FALSE);
    append_braces(note, input, TRUE);
    return g_strchomp(g_string_free(note, FALSE));
}

static void warn_of_unused(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_wind_warn_of_unused(&input->wind, results);
    if (!input->bracket.depth.given)
        sw_warn_of_unused(
            results, &sw_bracket_element, &input->bracket, "*",
            _("The brackets have no depth, so their feet bear at the bottom flange."));
    if (!is_staged(layout))
        sw_warn_of_unused(results, &sw_deck_element, &input->deck, "early-strength",
                          _("No deck has set while concrete is placed."));
    if (!is_staged(layout) && input->in_service.n == 0 && input->deck_steel.n > 0)
        sw_results_warn(results, _("The deck steel is not used: no deck has set while concrete is "
                                   "placed, and the girder is not checked in service."));
    for (guint i = 0; input->framing.girders == 2 && i < input->line_loads.n; i++)
        if (input->line_loads.at[i].girder == SW_INTERIOR)
            sw_results_warn(results, _("The line loads of the interior girder are not used: a "
                                       "bridge of two girders has none."));
}

static void warn_of_lenient(const SwGirderLayout *layout, SwResults *results)
{
    const SwBridgeInput *input = layout->input;
    sw_warn_of_lenient_loads(results, &sw_bridge_element, input, layout->cross.skew,
                             input->framing.skew_lateral_stress);
    if (input->in_service.n > 0)
        sw_warn_of_narrow_roadway(results, input->in_service.at, &layout->cross);
    for (guint i = 0; i < input->line_loads.n; i++)
        sw_warn_of_light_concrete(results, &layout->cross, (SwRole)input->line_loads.at[i].girder,
                                  &input->line_loads.at[i].typed);
}

static double get_ratio(const SwResults *results, const char *id)
{
    return sw_check_get_ratio(sw_results_find_check(results, id));
}

/* Over its one brace a flange has w L²/8, which is half as much again as a fixed end's. The lateral
 * stress is at most 0.6 Fy times its ratio, so the stress at a tip rises by at most 0.3 of that. */
void sw_bridge_warn_of_two_panels(const SwGirderLayout *layout, SwResults *results)
{
    double lateral = get_ratio(results, "exterior.lateral-bending");
    double tip = sw_max(get_ratio(results, "exterior.compression-yield"),
                        get_ratio(results, "exterior.tension-yield"));
    if (layout->subpanels.n == 2 && sw_max(lateral, tip) <= 1 &&
        sw_max(1.5 * lateral, tip + 0.3 * lateral) > 1)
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

void sw_bridge_add_notes(const SwGirderLayout *layout, SwResults *results)
{
    warn_of_gaps(layout, results);
    warn_of_unused(layout, results);
    warn_of_lenient(layout, results);
    add_assumptions(layout, results);
    describe_brackets(layout->framing, results);
    results->plan_note = write_plan_note(layout);
}
