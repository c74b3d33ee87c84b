/* Tension in deck that has set, and the lengths that need 1 % of steel, for the pours or in
 * service. */
#include "items/steel-bridge/checks/line/sw-check-deck-tension.h"

#include "items/steel-bridge/checks/line/sw-line-survey.h"
#include "items/steel-bridge/checks/service/sw-service-checks.h"
#include "lrfd/sw-deck-cracking.h"

const SwCheckType sw_deck_tension_check = {"deck-tension", N_("Deck slab tension"),
                                           "LRFD 6.10.3.2.4", "ksi"};

double sw_deck_tension_find_limit(const SwDeckInput *deck, SwSheet *sheet)
{
    return sw_deck_tension_limit(sw_optional_or(deck->early_strength, deck->strength),
                                 deck->density, sheet);
}

gboolean sw_deck_is_reinforced(const SwCell *cell, const SwSlab *slab)
{
    return cell->deck_steel >= sw_deck_steel_required(slab) * (1 - 1e-9);
}

/* Loads act downward, so in a cell the tension is convex: it can pass the limit only from the
 * cell's ends inward, and what stays within the limit in every state is one interval. */
static void narrow_uncracked(SwInterval *uncracked, const SwParabola *stress,
                             const SwBeamSlice *slice, SwExtreme least, double limit)
{
    if (sw_parabola_at(stress, slice->t0) > limit && least.at > slice->t0)
        uncracked->from = sw_max(
            uncracked->from,
            least.value > limit ? least.at : sw_parabola_cross(stress, limit, slice->t0, least.at));
    if (sw_parabola_at(stress, slice->t1) > limit && least.at < slice->t1)
        uncracked->to = sw_min(
            uncracked->to,
            least.value > limit ? least.at : sw_parabola_cross(stress, limit, least.at, slice->t1));
}

void sw_deck_tension_examine(SwSurvey *survey)
{
    for (guint i = 0; i < survey->demands.trace.n_slices; i++) {
        if (!survey->demands.factored[i].hardened)
            continue;
        const SwBeamSlice *slice = &survey->demands.trace.slices[i];
        const SwCell *cell = &survey->layout->cells.at[slice->piece];
        SwParabola stress =
            sw_factored_stress(&survey->demands.factored[i],
                               &survey->demands.trace.girder->cells[slice->piece], SW_FIBER_DECK);
        SwExtreme least, most;
        sw_parabola_range(&stress, slice->t0, slice->t1, &least, &most);
        if (most.value > survey->deck_limit)
            narrow_uncracked(&survey->girder->uncracked[slice->piece], &stress, slice, least,
                             survey->deck_limit);
        if (!sw_deck_is_reinforced(cell, &survey->demands.trace.girder->slab))
            sw_survey_note(survey, SW_CHECK_DECK_TENSION, cell->panel,
                           sw_ratio(sw_max(0, most.value), survey->deck_limit), slice->piece, 0,
                           cell->from + most.at);
    }
}

/* Joins the length to the table's last row if it overlaps it, or carries on from it. */
static void add_length(SwTable *table, double from, double to, double required, double provided)
{
    const double row[] = {from, to, required, provided};
    if (to <= from)
        return;
    if (sw_table_count_rows(table) > 0) {
        double *last = &g_array_index(table->cells, double, table->cells->len - G_N_ELEMENTS(row));
        if (from - last[1] < SW_ROUNDING_LENGTH && last[3] == provided) {
            last[1] = sw_max(last[1], to);
            return;
        }
    }
    sw_table_add_row(table, row);
}

/* Adds the SwInterval of each length of a cell that a pour stresses past the limit. */
static void list_cracked_in_pours(const SwCell *cell, SwInterval clear, GArray *lengths)
{
    const SwInterval start = {cell->from, cell->from + sw_min(clear.from, clear.to)},
                     end = {cell->from + clear.to, cell->to};
    g_array_append_val(lengths, start);
    if (clear.from >= clear.to || clear.to < cell->to - cell->from)
        g_array_append_val(lengths, end);
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    return sw_compare_doubles(&((const SwInterval *)a)->from, &((const SwInterval *)b)->from);
}

static void tabulate_lengths(const SwSurvey *survey, SwResults *results)
{
    static const SwColumn columns[] = {
        {"from", N_("From"), "ft", 2, SW_COLUMN_NUMBER},
        {"to", N_("To"), "ft", 2, SW_COLUMN_NUMBER},
        {"required", N_("Area required"), "in2", 2, SW_COLUMN_NUMBER},
        {"provided", N_("Area provided"), "in2", 2, SW_COLUMN_NUMBER},
    };
    g_autofree char *title =
        g_strdup_printf(survey->girder->service
                            ? _("%s: lengths of deck that need 1 %% of steel, in the pours or in "
                                "service (LRFD 6.10.1.7)")
                            : _("%s: lengths of deck that need 1 %% of steel (LRFD 6.10.1.7)"),
                        _(sw_role_choices[survey->layout->role].label));
    SwTable *table = sw_results_add_table(results, sw_role_choices[survey->layout->role].name,
                                          "deck-steel", title, columns, G_N_ELEMENTS(columns));
    double required = sw_deck_steel_required(&survey->girder->line->slab);
    for (guint i = 0; i < survey->layout->cells.n; i++) {
        const SwCell *cell = &survey->layout->cells.at[i];
        g_autoptr(GArray) lengths = g_array_new(FALSE, FALSE, sizeof(SwInterval));
        list_cracked_in_pours(cell, survey->girder->uncracked[i], lengths);
        if (survey->girder->service)
            sw_service_list_cracked(survey->girder->service, i, lengths);
        g_array_sort(lengths, compare_starts);
        for (guint k = 0; k < lengths->len; k++) {
            SwInterval length = g_array_index(lengths, SwInterval, k);
            add_length(table, length.from, length.to, required, cell->deck_steel);
        }
    }
}

const char *sw_deck_tension_explain_absence(const SwGirderLayout *layout)
{
    return sw_girder_layout_is_staged(layout)
               ? N_("All deck that sets before the last pour has 1 % of longitudinal steel.")
               : N_("No deck has set while concrete is placed.");
}

void sw_deck_tension_conclude(SwCheck *check, const SwDeckInput *deck, double stress)
{
    double tension = sw_step(check->sheet, sw_max(0, stress), "f_deck", "max(0,f_x)", "ksi",
                             "LRFD 6.10.3.2.4", N_("Tension in the deck"));
    sw_sheet_heading(check->sheet, N_("Resistance"));
    sw_check_conclude(check, (SwComparison){tension, sw_deck_tension_find_limit(deck, check->sheet),
                                            "f_deck", "f_limit"});
}

void sw_deck_tension_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    SwCheck *check = sw_survey_add_check(survey, results, &sw_deck_tension_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_CHECK_DECK_TENSION, check,
                                            sw_deck_tension_explain_absence(layout));

    tabulate_lengths(survey, results);
    if (!worst)
        return;
    double f = sw_girder_trace_stress(&survey->demands.trace, worst->cell, worst->x, SW_FIBER_DECK,
                                      sw_survey_combination(survey), check->sheet);
    sw_deck_tension_conclude(check, &layout->input->deck, f);
}
