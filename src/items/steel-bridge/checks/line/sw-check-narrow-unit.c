/* Global buckling of a unit of two or three girders, in each span until its deck has set.
 *
 * The demand is the largest moment in the span, sagging or hogging, summed over the girders. The
 * resistance is that of the span's weakest section in any girder, over the longest of their spans,
 * with whichever flange girder 1's moment compresses. */
#include "items/steel-bridge/analysis/line/sw-line-demands.h"
#include "items/steel-bridge/checks/sw-bridge-checks.h"
#include "items/steel-bridge/checks/sw-common-checks.h"
#include "items/steel-bridge/search/sw-search-states.h"
#include "lrfd/sw-global-buckling.h"

static const SwCheckType global_check = {"global-buckling", N_("Global buckling of the unit"),
                                         "LRFD 6.10.3.4.2", "kip-ft"};

typedef struct {
    const SwFraming *framing;
    SwLineDemands girders[SW_MOST_GIRDERS_IN_NARROW_UNIT];
    double (*limits)[SW_N_FLANGES]; /* of each span, with each flange in compression */
    SwWorstList worst;
} Unit;

static double find_limit(const SwFraming *framing, guint span, SwFlange compressed, SwSheet *sheet)
{
    const SwSteelSection *weakest = NULL;
    double L = 0, width = framing->girders.at[0].cross.widths.between_exteriors, least = INFINITY;
    gboolean continuous = framing->plan.spans > 1;
    for (guint i = 0; i < framing->girders.n; i++)
        L = sw_max(L, sw_stretch_length(&framing->girders.at[i].spans.at[span]));
    for (guint i = 0; i < framing->girders.n; i++) {
        const SwGirderLayout *layout = &framing->girders.at[i];
        for (guint cell = layout->spans.at[span].first; cell < layout->spans.at[span].end; cell++) {
            const SwSteelSection *section = layout->cells.at[cell].section;
            double limit =
                sw_global_buckling_limit(section, compressed, L, width, continuous, NULL);
            if (!weakest || limit < least) {
                least = limit;
                weakest = section;
            }
        }
    }
    return sheet && weakest
               ? sw_global_buckling_limit(weakest, compressed, L, width, continuous, sheet)
               : least;
}

/* The moment of the largest size, with its sign. */
static double find_peak(SwLineDemands *girder, guint span, guint combination)
{
    double peak = 0;
    sw_girder_trace_span(&girder->trace, span);
    sw_line_demands_factor(girder, combination);
    for (guint i = 0; i < girder->trace.n_slices; i++) {
        SwParabola moment = sw_factored_moment(&girder->factored[i]);
        SwExtreme least, most;
        sw_parabola_range(&moment, girder->trace.slices[i].t0, girder->trace.slices[i].t1, &least,
                          &most);
        double larger = most.value >= -least.value ? most.value : least.value;
        if (!(fabs(larger) <= fabs(peak)))
            peak = larger;
    }
    return peak;
}

static SwComparison compare(Unit *unit, guint span, guint combination, SwSheet *sheet)
{
    static const char *const sums[2][2] = {
        {"abs(M_ext)+abs(M_far)", "abs(M_ext)+abs(M_int)+abs(M_far)"},
        {"2*abs(M_ext)", "2*abs(M_ext)+abs(M_int)"}};
    guint last = unit->framing->girders.n - 1;
    gboolean three = last == 2, alike = unit->framing->girders.at[last].first_alike == 0;
    double outer = sw_given(sheet, find_peak(&unit->girders[0], span, combination), "M_ext",
                            "kip-ft", N_("Largest factored moment in the span, exterior girder"));
    double inner =
        sw_given(sheet, three ? find_peak(&unit->girders[1], span, combination) : 0, "M_int",
                 "kip-ft", N_("Largest factored moment in the span, interior girder"));
    double other =
        sw_given(sheet, alike ? outer : find_peak(&unit->girders[last], span, combination), "M_far",
                 "kip-ft", N_("Largest factored moment in the span, other exterior girder"));
    double sum =
        sw_step(sheet, fabs(outer) + fabs(inner) + fabs(other), "M_sum", sums[alike][three],
                "kip-ft", "LRFD 6.10.3.4.2", N_("Sum over the girders"));
    SwFlange compressed = outer >= 0 ? SW_TOP : SW_BOTTOM;
    double limit =
        sheet ? find_limit(unit->framing, span, compressed, sheet) : unit->limits[span][compressed];
    return (SwComparison){sum, limit, "M_sum", "M_limit"};
}

static void set_state(Unit *unit, const SwBridgeState *state)
{
    for (guint i = 0; i < unit->framing->girders.n; i++)
        sw_line_demands_set_state(&unit->girders[i], state);
}

static void examine_span(Unit *unit, guint span)
{
    const SwLineDemands *first = &unit->girders[0];
    const SwStretch *extent = &first->layout->spans.at[span];
    if (sw_girder_layout_is_decked(first->layout, extent, first->state.pour))
        return;
    for (guint combination = 0; combination < first->rules->n_strength; combination++) {
        if (sw_line_demands_would_repeat(first, combination))
            continue;
        SwComparison moments = compare(unit, span, combination, NULL);
        double rank = sw_ratio(moments.demand, moments.capacity);
        if (rank > unit->worst.at[span].rank)
            unit->worst.at[span] = (SwWorst){.rank = rank,
                                             .state = first->state,
                                             .place = span,
                                             .combination = combination,
                                             .cell = extent->first,
                                             .x = (extent->from + extent->to) / 2};
    }
}

static void examine(gpointer data, const SwBridgeState *state, guint span)
{
    Unit *unit = data;
    if (!sw_bridge_state_equal(state, &unit->girders[0].state))
        set_state(unit, state);
    examine_span(unit, span);
}

static void check_unit(Unit *unit, double step, SwCheck *check, GCancellable *cancellable)
{
    const SwLineDemands *first = &unit->girders[0];
    const SwSearch search = {.layout = first->layout,
                             .step = step,
                             .examine = examine,
                             .data = unit,
                             .records = &unit->worst,
                             .n_records = 1};
    sw_search_states(&search, cancellable);
    const SwWorst *worst = sw_worst_list_find(&unit->worst);
    if (!worst)
        return;
    set_state(unit, &worst->state);
    check->where = sw_worst_get_where(worst, first->layout, first->rules);
    sw_check_conclude(check, compare(unit, worst->place, worst->combination, check->sheet));
}

void sw_narrow_unit_report(SwCheckedGirder *const *girders, double step, SwResults *results,
                           GCancellable *cancellable)
{
    const SwFraming *framing = girders[0]->layout->framing;
    SwCheck *check = sw_results_add_check(results, NULL, &global_check);
    if (framing->girders.n > SW_MOST_GIRDERS_IN_NARROW_UNIT) {
        check->reason = N_("The unit has more than three girders.");
        return;
    }
    Unit unit = {.framing = framing,
                 .limits = g_malloc_n(framing->plan.spans, sizeof *unit.limits),
                 .worst = sw_worst_list_new(framing->plan.spans)};
    for (guint span = 0; span < framing->plan.spans; span++)
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            unit.limits[span][flange] = find_limit(framing, span, flange, NULL);
    for (guint i = 0; i < framing->girders.n; i++)
        sw_line_demands_init(&unit.girders[i], girders[i]->line);
    check_unit(&unit, step, check, cancellable);
    for (guint i = 0; i < framing->girders.n; i++)
        sw_line_demands_clear(&unit.girders[i]);
    g_free(unit.limits);
    g_free(unit.worst.at);
}
