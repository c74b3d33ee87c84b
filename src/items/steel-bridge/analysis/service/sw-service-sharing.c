/* How the loads on the finished deck are shared out to one girder, where the bays, the edges, the
 * girders or the skews differ. */
#include "items/steel-bridge/analysis/service/sw-service.h"

/* LRFD 4.6.2.2.1 asks for an even spacing and "approximately the same stiffness", and gives no
 * figures. These are ours, and the messages and the manual quote them. */
#define LIKE_BAYS 1.05
#define LIKE_STIFFNESS 1.10

/* Supports whose skews differ by more get no reduction of moment: LRFD 4.6.2.2.2e. */
#define LIKE_SKEWS (10 * SW_DEGREE + 1e-9)

/* Where the plates change at x, the stiffer side draws the more load, from whichever end it is
 * seen. */
static const SwSection *find_stiffer_section(const SwGirderLayout *layout, double x)
{
    const SwSection *before =
        &layout->cells.at[sw_girder_layout_find_cell(layout, x)].section->geometry;
    const SwSection *after =
        &layout->cells.at[sw_girder_layout_find_cell(layout, x + SW_SAME_POSITION / 2)]
             .section->geometry;
    return before->inertia > after->inertia ? before : after;
}

/* The middle of a span, or a pier. */
static double find_place(const SwGirderLayout *layout, guint place)
{
    const SwStretch *span = &layout->spans.at[place / 2];
    return place % 2 ? span->to : (span->from + span->to) / 2;
}

static gboolean is_uneven(const SwFraming *framing)
{
    return !sw_plan_has_equal_bays(&framing->plan) || !sw_framing_has_like_girders(framing) ||
           !sw_framing_is_symmetric(framing);
}

/* The girders across the bridge at one place. */
typedef struct {
    double stiffness[SW_MOST_GIRDERS], sum;
    double center,
        inertia; /* the offset of their center of stiffness, and their second moment about it */
    gboolean unlike;
} Row;

static Row measure_row(const SwFraming *framing, guint place)
{
    const SwSlab slab = sw_cross_section_slab(&framing->girders.at[0].cross, SW_EXTERIOR);
    const double *offsets = framing->plan.offsets;
    double least = INFINITY, most = 0;
    Row row = {.sum = 0};
    for (guint i = 0; i < framing->girders.n; i++) {
        const SwGirderLayout *layout = &framing->girders.at[i];
        row.stiffness[i] = sw_longitudinal_stiffness(
            find_stiffer_section(layout, find_place(layout, place)), &slab, NULL);
        row.sum += row.stiffness[i];
        row.center += row.stiffness[i] * offsets[i];
        least = sw_min(least, row.stiffness[i]);
        most = sw_max(most, row.stiffness[i]);
    }
    row.center /= row.sum;
    for (guint i = 0; i < framing->girders.n; i++)
        row.inertia += row.stiffness[i] * sw_square(offsets[i] - row.center);
    row.unlike = most > LIKE_STIFFNESS * least;
    return row;
}

/* The roadway is centered on the deck. */
double sw_service_find_curb(const SwService *service, SwSide side)
{
    const SwCrossSection *cross = &service->layout->cross;
    double barrier = (cross->widths.deck - sw_in_service_get_roadway(service->input, cross)) / 2;
    return service->layout->framing->plan.edges[side].overhang - barrier;
}

/* Of the girders that are alike, each term is the largest. */
static SwUnevenDeck describe_deck(const SwService *service, guint place)
{
    const SwGirderLayout *layout = service->layout;
    const SwPlan *plan = &layout->framing->plan;
    const Row row = measure_row(layout->framing, place);
    guint last_bay = plan->girders - 2;
    SwUnevenDeck deck = {
        .bays = {plan->bays[MAX(layout->girder, 1) - 1].spacing,
                 plan->bays[MIN(layout->girder, last_bay)].spacing},
        .curb = sw_service_find_curb(service, layout->girder == 0 ? SW_LEFT : SW_RIGHT),
        .unequal_bays = sw_plan_widest_bay(plan) > LIKE_BAYS * sw_plan_narrowest_bay(plan),
        .unlike_girders = row.unlike,
    };
    for (guint i = 0; i < plan->girders; i++) {
        if (!sw_number_set_has(layout->stands_for, i))
            continue;
        SwSide side = plan->offsets[i] < row.center ? SW_LEFT : SW_RIGHT;
        double to_exterior = fabs(plan->offsets[plan->edges[side].girder] - row.center);
        deck.direct = sw_max(deck.direct, row.stiffness[i] / row.sum);
        deck.turning = sw_max(deck.turning,
                              row.stiffness[i] * fabs(plan->offsets[i] - row.center) / row.inertia);
        deck.reach = sw_max(deck.reach, to_exterior + sw_service_find_curb(service, side));
    }
    return deck;
}

/* Shear takes the sharpest skew of the supports around a place. */
static void choose_skews(const SwPlan *plan, guint place, SwDistributionCase *bridge)
{
    double least = INFINITY, most = -INFINITY, mildest = INFINITY;
    for (guint support = place / 2; support <= (place + 1) / 2 + 1; support++) {
        least = sw_min(least, plan->supports[support].skew);
        most = sw_max(most, plan->supports[support].skew);
        mildest = sw_min(mildest, fabs(plan->supports[support].skew));
    }
    bridge->skew = sw_max(fabs(least), fabs(most));
    if (most > least)
        bridge->moment_skew = sw_some(most - least > LIKE_SKEWS ? 0 : mildest);
}

SwDistributionCase sw_service_get_case(const SwService *service, guint place)
{
    const SwGirderLayout *layout = service->layout;
    g_assert(place < 2 * layout->spans.n - 1);
    const SwStretch *before = &layout->spans.at[place / 2],
                    *after = &layout->spans.at[(place + 1) / 2];
    SwDistributionCase bridge =
        sw_in_service_get_case(service->input, &layout->cross, layout->role,
                               find_stiffer_section(layout, find_place(layout, place)),
                               (sw_stretch_length(before) + sw_stretch_length(after)) / 2);
    choose_skews(&layout->framing->plan, place, &bridge);
    bridge.is_uneven = is_uneven(layout->framing);
    if (bridge.is_uneven)
        bridge.uneven = describe_deck(service, place);
    return bridge;
}

static void widen(SwInterval *shares, double share)
{
    *shares = (SwInterval){.from = sw_min(shares->from, share), .to = sw_max(shares->to, share)};
}

SwInterval sw_service_find_later_shares(const SwGirderLayout *layout)
{
    const SwFraming *framing = layout->framing;
    SwInterval shares = {.from = 1, .to = 1};
    if (!sw_plan_has_equal_bays(&framing->plan))
        widen(&shares, layout->cross.widths.spacing * (framing->girders.n - 1) /
                           layout->cross.widths.between_exteriors);
    for (guint place = 0; !sw_framing_has_like_girders(framing) && place < 2 * layout->spans.n - 1;
         place++) {
        const Row row = measure_row(framing, place);
        widen(&shares, row.stiffness[layout->girder] * framing->girders.n / row.sum);
    }
    return shares;
}

double sw_service_find_drawn_deck(const SwGirderLayout *layout)
{
    const SwFraming *framing = layout->framing;
    double share = 0, whole = 0;
    for (guint place = 0; place < 2 * layout->spans.n - 1; place++) {
        const Row row = measure_row(framing, place);
        if (row.unlike && row.stiffness[layout->girder] * framing->girders.n > row.sum)
            share = sw_max(share, row.stiffness[layout->girder] / row.sum);
    }
    for (guint i = 0; i < framing->girders.n; i++) {
        SwVerticalLoads loads = sw_girder_layout_get_loads(&framing->girders.at[i], NULL);
        whole += loads.concrete + loads.forms;
    }
    SwVerticalLoads own = sw_girder_layout_get_loads(layout, NULL);
    return sw_max(0, share * whole - own.concrete - own.forms);
}

void sw_service_find_later_loads(const SwService *service, double loads[2], SwSheet *sheet)
{
    sw_in_service_get_loads(service->input, &service->layout->cross, loads, sheet);
    if (service->later_shares.to == 1)
        return;
    double k = sw_given(
        sheet, service->later_shares.to, "k_s", "",
        N_("This girder’s spacing or its stiffness over the mean, whichever is the greater"));
    loads[0] = sw_step(sheet, k * loads[0], "w_DC2", "k_s*w_DC2", "lb/ft", NULL,
                       N_("Components on this girder"));
    loads[1] = sw_step(sheet, k * loads[1], "w_DW", "k_s*w_DW", "lb/ft", NULL,
                       N_("Wearing surface on this girder"));
}
