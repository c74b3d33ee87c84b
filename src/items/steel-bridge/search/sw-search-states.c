#include "items/steel-bridge/search/sw-search-states.h"

/* A place is refined if its ratio is within this share of its check's worst. */
#define CONTENDER 0.97
#define BISECTIONS 6

/* Spans this near the machine's are examined at every stop, and the next at every FAR_STRIDE. */
#define NEAR_SPANS 2
#define FAR_STRIDE 8U
#define MOST_DOUBLINGS 8

/* A pour that is a whole number of steps long, but for rounding, gets no further one. */
#define WHOLE_STEP 1e-9

static void add_stop(GArray *stops, const SwPour *pour, double x)
{
    if (x >= sw_pour_low(pour) && x <= sw_pour_high(pour))
        g_array_append_val(stops, x);
}

/* Shear has a corner when the edge of a load crosses the place where it is taken. */
static void add_corner_stops(GArray *stops, const SwGirderLayout *layout, const SwPour *pour,
                             double x, double lead)
{
    const SwConstructionLoadsInput *loads = &layout->input->loads;
    for (int side = -1; side <= 1; side += 2) {
        add_stop(stops, pour, x + side * loads->machine_length / 2);
        add_stop(stops, pour, x + side * loads->live_length / 2);
    }
    add_stop(stops, pour, x - lead);
}

/* Positions on this girder. */
static GArray *find_stops(const SwGirderLayout *layout, const SwPour *pour, SwFamily family,
                          double step)
{
    GArray *stops = g_array_new(FALSE, FALSE, sizeof(double));
    double run = pour->to - pour->from,
           lead = family == SW_FAMILY_LEADING ? copysign(layout->input->loads.lead, run) : 0;
    guint steps = (guint)ceil(fabs(run) / step - WHOLE_STEP);
    for (guint i = 0; i < steps; i++)
        add_stop(stops, pour, pour->from + run * i / steps);
    add_stop(stops, pour, pour->to);
    add_stop(stops, pour, pour->to - lead);
    for (guint support = 0; support <= layout->spans.n; support++)
        add_corner_stops(stops, layout, pour, sw_girder_layout_support(layout, support), lead);
    for (guint i = 1; i < layout->cells.n; i++)
        if (layout->cells.at[i].segment != layout->cells.at[i - 1].segment)
            add_corner_stops(stops, layout, pour, layout->cells.at[i].from, lead);
    for (guint i = 0; i < layout->splices.n; i++)
        add_corner_stops(stops, layout, pour, layout->splices.at[i], lead);
    g_array_sort(stops, sw_compare_doubles);
    return stops;
}

/* The spans, first and last, on which the loads change as the machine moves past a position. */
typedef struct {
    guint first, last;
} Busy;

static Busy find_busy_spans(const SwGirderLayout *layout, double x)
{
    const SwConstructionLoadsInput *loads = &layout->input->loads;
    double reach = sw_max(loads->lead, sw_max(loads->live_length, loads->machine_length) / 2);
    return (Busy){.first = layout->cells.at[sw_girder_layout_find_cell(layout, x - reach)].span,
                  .last = layout->cells.at[sw_girder_layout_find_cell(layout, x + reach)].span};
}

/* A span is examined at every so many stops. A support passes on less than half of a moment, and
 * usually a quarter, so the stride may double with each: the search then grows with the length of
 * the bridge, and not with its square. */
static guint find_stride(Busy busy, guint span)
{
    guint distance = span < busy.first ? busy.first - span : MAX(span, busy.last) - busy.last;
    if (distance <= NEAR_SPANS)
        return 1;
    return FAR_STRIDE << MIN(distance - NEAR_SPANS - 1, MOST_DOUBLINGS);
}

static guint search_family(const SwSearch *search, guint pour, SwFamily family,
                           GCancellable *cancellable)
{
    const SwGirderLayout *layout = search->layout;
    g_autoptr(GArray) stops = find_stops(layout, &layout->pours.at[pour], family, search->step);
    double last = -INFINITY;
    guint states = 0;
    for (guint i = 0; i < stops->len && !g_cancellable_is_cancelled(cancellable); i++) {
        double x = g_array_index(stops, double, i);
        if (x - last < SW_ROUNDING_LENGTH)
            continue;
        last = x;
        const SwBridgeState state = {.pour = pour,
                                     .family = family,
                                     .machine =
                                         sw_framing_carry(layout->framing, x, layout->girder, 0)};
        Busy busy = find_busy_spans(layout, x);
        gboolean at_end = x > g_array_index(stops, double, stops->len - 1) - SW_ROUNDING_LENGTH;
        for (guint span = 0; span < layout->spans.n; span++)
            if (at_end || states % find_stride(busy, span) == 0)
                search->examine(search->data, &state, span);
        states++;
    }
    return states;
}

void sw_search_refine(const SwSearch *search, const SwBridgeState *best, guint span, int bisections)
{
    const SwGirderLayout *first = search->layout->framing->girders.at;
    double step = search->step;
    for (int i = 0; i < bisections; i++) {
        const SwBridgeState center = *best;
        const SwPour *pour = &first->pours.at[center.pour];
        step /= 2;
        for (int side = -1; side <= 1; side += 2) {
            SwBridgeState state = center;
            state.machine += side * step;
            if (state.machine > sw_pour_low(pour) && state.machine < sw_pour_high(pour))
                search->examine(search->data, &state, span);
        }
    }
}

static void refine_place(const SwSearch *search, const SwWorst *worst)
{
    const SwGirderLayout *layout = search->layout;
    guint span = layout->cells.at[worst->cell].span;
    double x = sw_framing_carry(layout->framing, worst->state.machine, 0, layout->girder);
    guint stride = find_stride(find_busy_spans(layout, x), span);
    SwSearch wide = *search;
    wide.step *= stride;
    sw_search_refine(&wide, &worst->state, span, BISECTIONS + g_bit_nth_msf(stride, -1));
}

static void refine_check(const SwSearch *search, const SwWorstList *list)
{
    const SwWorst *governing = sw_worst_list_find(list);
    if (!governing || governing->rank == 0)
        return;
    double least = CONTENDER * governing->rank;
    for (const SwWorst *worst = list->at; worst < list->at + list->n; worst++)
        if (worst->rank >= least)
            refine_place(search, worst);
}

guint sw_search_states(const SwSearch *search, GCancellable *cancellable)
{
    g_return_val_if_fail(search->step > 0, 0);
    guint states = 0;
    for (guint pour = 0; pour < search->layout->pours.n; pour++)
        for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
            states += search_family(search, pour, family, cancellable);
    for (guint check = 0; check < search->n_records && !g_cancellable_is_cancelled(cancellable);
         check++)
        refine_check(search, &search->records[check]);
    return states;
}
