#include "items/steel-bridge/framing/sw-plan.h"

/* Angles that differ by less than this, in radians, were typed alike. */
#define SAME_ANGLE 1e-9

static void place_girders(SwPlan *plan, const SwBridgeInput *input)
{
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        plan->bays[bay] = (SwGirderBay){.spacing = input->framing.spacing};
    for (guint i = 0; i < input->bays.n; i++) {
        const SwBayInput *bay = &input->bays.at[i];
        if ((guint)bay->number < plan->girders)
            plan->bays[bay->number - 1] = (SwGirderBay){.spacing = bay->spacing, .input = bay};
    }
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        plan->offsets[bay + 1] = plan->offsets[bay] + plan->bays[bay].spacing;
}

static void place_supports(SwPlan *plan, const SwBridgeInput *input)
{
    plan->supports[0].skew = input->framing.skew;
    for (guint span = 0; span < plan->spans; span++)
        plan->supports[span + 1] =
            (SwSupportLine){.station = plan->supports[span].station + input->spans.at[span].length,
                            .skew = input->framing.skew};
    for (guint i = 0; i < input->supports.n; i++) {
        const SwSupportInput *support = &input->supports.at[i];
        guint index = (guint)support->number - 1;
        if (index > plan->spans)
            continue;
        plan->supports[index].skew = sw_optional_or(support->skew, input->framing.skew);
        plan->supports[index].input = support;
        if (support->fixed)
            plan->fixed_support = index;
    }
}

static void place_edges(SwPlan *plan, const SwBridgeInput *input)
{
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        plan->edges[side] = (SwEdge){.girder = side == SW_LEFT ? 0 : plan->girders - 1,
                                     .overhang = input->deck.overhang,
                                     .walkway = input->loads.walkway_width};
    for (guint i = 0; i < input->edges.n; i++) {
        const SwEdgeInput *typed = &input->edges.at[i];
        SwEdge *edge = &plan->edges[typed->side];
        edge->overhang = sw_optional_or(typed->overhang, edge->overhang);
        edge->walkway = sw_optional_or(typed->walkway_width, edge->walkway);
        edge->rail_on_girder = typed->screed == SW_SCREED_ON_GIRDER;
        edge->input = typed;
    }
}

void sw_plan_init(SwPlan *plan, const SwBridgeInput *input)
{
    *plan = (SwPlan){.girders = (guint)input->framing.girders, .spans = input->spans.n};
    g_return_if_fail(plan->girders >= 2 && plan->girders <= SW_MOST_GIRDERS);
    g_return_if_fail(plan->spans >= 1 && plan->spans <= SW_MOST_SPANS);
    place_girders(plan, input);
    place_supports(plan, input);
    place_edges(plan, input);
}

double sw_plan_support(const SwPlan *plan, guint girder, guint support)
{
    const SwSupportLine *line = &plan->supports[support];
    if (line->skew == plan->supports[0].skew)
        return line->station;
    return line->station + plan->offsets[girder] * (tan(line->skew) - tan(plan->supports[0].skew));
}

double sw_plan_station(const SwPlan *plan, guint girder, double x)
{
    return x + plan->offsets[girder] * tan(plan->supports[0].skew);
}

/* It adds a shift to x, so that between parallel supports x comes back exactly. */
double sw_plan_carry(const SwPlan *plan, double x, guint from, guint to)
{
    guint span = 0;
    while (span + 1 < plan->spans && x > sw_plan_support(plan, from, span + 1))
        span++;
    double start = sw_plan_support(plan, from, span), end = sw_plan_support(plan, from, span + 1);
    double share = sw_clamp((x - start) / (end - start), 0, 1);
    return x + (1 - share) * (sw_plan_support(plan, to, span) - start) +
           share * (sw_plan_support(plan, to, span + 1) - end);
}

double sw_plan_square(const SwPlan *plan, double x, guint from, guint to)
{
    return x - (plan->offsets[to] - plan->offsets[from]) * tan(plan->supports[0].skew);
}

SwWidths sw_plan_get_widths(const SwPlan *plan, guint girder)
{
    const SwEdge *left = &plan->edges[SW_LEFT], *right = &plan->edges[SW_RIGHT];
    SwWidths widths = {.between_exteriors = plan->offsets[plan->girders - 1]};
    widths.deck = widths.between_exteriors + left->overhang + right->overhang;
    if (sw_plan_role(plan, girder) == SW_INTERIOR) {
        widths.spacing = (plan->bays[girder - 1].spacing + plan->bays[girder].spacing) / 2;
        widths.overhang = (left->overhang + right->overhang) / 2;
        widths.walkway = (left->walkway + right->walkway) / 2;
        widths.of_both_edges = left->overhang != right->overhang || left->walkway != right->walkway;
        return widths;
    }
    const SwEdge *edge = girder == 0 ? left : right;
    widths.spacing = plan->bays[girder == 0 ? 0 : girder - 1].spacing;
    widths.overhang = edge->overhang;
    widths.walkway = edge->walkway;
    widths.rail_on_girder = edge->rail_on_girder;
    return widths;
}

double sw_plan_sharpest_skew(const SwPlan *plan)
{
    double sharpest = 0;
    for (guint i = 0; i <= plan->spans; i++)
        if (fabs(plan->supports[i].skew) > fabs(sharpest))
            sharpest = plan->supports[i].skew;
    return sharpest;
}

double sw_plan_narrowest_bay(const SwPlan *plan)
{
    double narrowest = INFINITY;
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        narrowest = sw_min(narrowest, plan->bays[bay].spacing);
    return narrowest;
}

double sw_plan_widest_bay(const SwPlan *plan)
{
    double widest = 0;
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        widest = sw_max(widest, plan->bays[bay].spacing);
    return widest;
}

gboolean sw_plan_has_equal_bays(const SwPlan *plan)
{
    for (guint bay = 1; bay + 1 < plan->girders; bay++)
        if (fabs(plan->bays[bay].spacing - plan->bays[0].spacing) > SW_SAME_POSITION)
            return FALSE;
    return TRUE;
}

gboolean sw_plan_has_one_skew(const SwPlan *plan)
{
    for (guint i = 1; i <= plan->spans; i++)
        if (fabs(plan->supports[i].skew - plan->supports[0].skew) > SAME_ANGLE)
            return FALSE;
    return TRUE;
}

SwNumberSet sw_segments_named_girders(const SwBridgeInput *input)
{
    SwNumberSet named = 0;
    for (guint i = 0; i < input->segments.n; i++)
        named |= sw_number_list_read(input->segments.at[i].girders, (guint)input->framing.girders);
    return named;
}

gboolean sw_segment_serves(const SwBridgeInput *input, const SwSegmentInput *segment,
                           SwNumberSet named, guint girder)
{
    if (!segment->girders)
        return !sw_number_set_has(named, girder);
    return sw_number_set_has(sw_number_list_read(segment->girders, (guint)input->framing.girders),
                             girder);
}
