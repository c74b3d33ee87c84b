#include "items/steel-bridge/results/sw-plan-note.h"

SwText sw_deck_format_early_strength(const SwDeckInput *deck)
{
    return sw_format_quantity(sw_optional_or(deck->early_strength, deck->strength), "psi");
}

/* A line of temporary braces, by what the note says of it. */
typedef struct {
    double at;
    guint on;
    SwNumberSet frames, struts; /* the bays in which it is built */
    gboolean every_bay, outer;  /* as it is typed */
} Temporary;

static GArray *list_temporaries(const SwFraming *framing)
{
    const SwBracingPlan *bracing = &framing->bracing;
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Temporary));
    SwNumberSet all = sw_number_list_read("all", framing->girders.n - 1);
    for (const SwFrameLine *line = bracing->lines.at; line < bracing->lines.at + bracing->lines.n;
         line++) {
        if (!line->diaphragm || !line->diaphragm->temporary || line->first == line->end)
            continue;
        Temporary brace = {.at = line->diaphragm->at, .on = sw_girder_named(line->diaphragm->on)};
        for (const SwCrossFrame *frame = &bracing->frames.at[line->first];
             frame < &bracing->frames.at[line->end]; frame++) {
            if (frame->type == SW_FRAME_STRUTS)
                brace.struts |= 1U << frame->bay;
            else
                brace.frames |= 1U << frame->bay;
        }
        brace.outer = brace.struts == 0 && sw_number_list_is_outer(line->diaphragm->frames.bays) &&
                      brace.frames == sw_number_list_read("outer", framing->girders.n - 1);
        brace.every_bay = brace.frames == all && !brace.outer;
        g_array_append_val(list, brace);
    }
    g_array_sort(list, sw_compare_doubles);
    return list;
}

static char *describe_bays(const Temporary *brace)
{
    g_autofree char *frames = sw_number_set_describe(brace->frames),
                    *struts = sw_number_set_describe(brace->struts);
    if (brace->every_bay)
        return g_strdup(_("brace both flanges in every bay"));
    if (brace->outer)
        return g_strdup(_("brace both flanges in the two outer bays"));
    if (brace->struts == 0)
        return g_strdup_printf(_("brace both flanges in bay %s"), frames);
    if (brace->frames == 0)
        return g_strdup_printf(_("fit top and bottom struts in bay %s"), struts);
    return g_strdup_printf(_("brace both flanges in bay %s, with top and bottom struts in bay %s,"),
                           frames, struts);
}

static gboolean go_together(const Temporary *a, const Temporary *b)
{
    return a->on == b->on && a->frames == b->frames && a->struts == b->struts &&
           a->outer == b->outer;
}

/* One paragraph for the first brace and all that go with it, which are taken off the list. */
static void append_brace_group(GString *note, const SwFraming *framing, GArray *braces)
{
    const Temporary first = g_array_index(braces, Temporary, 0);
    g_autoptr(GString) positions = g_string_new(NULL);
    for (guint i = 0; i < braces->len;) {
        const Temporary *brace = &g_array_index(braces, Temporary, i);
        if (!go_together(&first, brace)) {
            i++;
            continue;
        }
        g_string_append_printf(positions, "%s%s", positions->len ? ", " : "",
                               sw_format_feet_inches(brace->at).text);
        g_array_remove_index(braces, i);
    }
    gboolean square = framing->input->cross_frames.layout == SW_LAYOUT_SQUARE &&
                      framing->girders.at[0].cross.skew != 0;
    g_autofree char *bays = describe_bays(&first), *origin = NULL;
    if (square)
        origin =
            g_strdup_printf(_("girder %u’s first bearing, square to the girders"), first.on + 1);
    else if (!sw_plan_has_one_skew(&framing->plan))
        origin = g_strdup_printf(
            _("girder %u’s first bearing, and at the same fraction of the span on the others"),
            first.on + 1);
    g_string_append_printf(
        note,
        _("Temporary bracing: %s at %s from %s, before any concrete is placed. Leave it in "
          "place until the whole deck has hardened.\n"),
        bays, positions->str, origin ? origin : _("the first bearing"));
}

static void append_braces(GString *note, const SwFraming *framing)
{
    g_autoptr(GArray) braces = list_temporaries(framing);
    while (braces->len > 0)
        append_brace_group(note, framing, braces);
}

/* The paragraphs before this one are for the wider walkway, with the rail on the brackets. */
static void append_edges(GString *note, const SwPlan *plan)
{
    if (sw_skew_is_sharp(sw_plan_sharpest_skew(plan)) || !sw_plan_has_one_skew(plan))
        g_string_append(note, _("Placing: keep the finishing machine and the front of the concrete "
                                "parallel to the skew of the supports.\n"));
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = &plan->edges[side];
        if (edge->rail_on_girder)
            g_string_append_printf(note,
                                   _("Exception to the notes above: along girder %u the screed "
                                     "rail and the machine bear on the "
                                     "top flange, over the web, "
                                     "and not on the brackets.\n"),
                                   edge->girder + 1);
        if (edge->walkway == 0 && plan->edges[1 - side].walkway > 0)
            g_string_append_printf(
                note, _("Exception to the notes above: along girder %u there is no walkway.\n"),
                edge->girder + 1);
        else if (edge->walkway < plan->edges[1 - side].walkway)
            g_string_append_printf(
                note, _("Exception to the notes above: along girder %u the walkway is %s wide.\n"),
                edge->girder + 1, sw_format_feet_inches(edge->walkway).text);
    }
}

static void append_pours(GString *note, const SwGirderLayout *layout)
{
    g_string_append(note, sw_plan_has_one_skew(&layout->framing->plan)
                              ? _("Pour sequence, measured from the first bearing:")
                              : _("Pour sequence, measured along girder 1 from its first bearing, "
                                  "with joints at the same fraction of each girder’s span:"));
    for (guint i = 0; i < layout->pours.n; i++) {
        const SwPour *pour = &layout->pours.at[i];
        g_string_append_printf(
            note, _(" pour %u from %s to %s%s"), i + 1, sw_format_feet_inches(pour->from).text,
            sw_format_feet_inches(pour->to).text,
            pour->n_hardened < i ? _(", following on while the pour before is wet") : "");
        g_string_append_c(note, i + 1 < layout->pours.n ? ';' : '.');
    }
    if (sw_girder_layout_is_staged(layout))
        g_string_append_printf(
            note, _(" Unless noted, no pour starts until earlier concrete has reached %s."),
            sw_deck_format_early_strength(&layout->input->deck).text);
    g_string_append_c(note, '\n');
}

char *sw_bridge_write_plan_note(const SwFraming *framing)
{
    const SwGirderLayout *layout = framing->girders.at;
    const SwBridgeInput *input = layout->input;
    const SwConstructionLoadsInput *loads = &input->loads;
    SwText offset = sw_format_feet_inches(loads->machine_offset),
           walkway = sw_format_feet_inches(
               sw_max(framing->plan.edges[SW_LEFT].walkway, framing->plan.edges[SW_RIGHT].walkway));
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
    append_edges(note, &framing->plan);
    append_pours(note, layout);
    append_braces(note, framing);
    return g_strchomp(g_string_free(note, FALSE));
}
