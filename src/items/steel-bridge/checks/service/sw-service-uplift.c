/* Uplift at the supports in service. Nothing but the bridge's own weight holds a girder down. */
#include "items/steel-bridge/checks/service/sw-service-checks.h"

/* The sum is the least reaction under Strength I, so the ratio passes 1 as that turns negative. */
static SwComparison weigh(const SwLoadEffects *reactions, SwSheet *sheet)
{
    SwFactored R = sw_factor_effects(reactions, SW_OF_REACTION, SW_STRENGTH_I, SW_NEGATIVE, sheet);
    double lift = sw_step(sheet, sw_max(0, -R.steel) + sw_max(0, -R.lasting) + sw_max(0, -R.live),
                          "U", "max(0,-R_1)+max(0,-R_2)+max(0,-R_3)", "kip", "LRFD C3.4.1",
                          N_("Factored force that lifts"));
    double hold =
        sw_step(sheet, sw_max(0, R.steel) + sw_max(0, R.lasting), "H", "max(0,R_1)+max(0,R_2)",
                "kip", "LRFD C3.4.1", N_("Factored force that holds down"));
    return (SwComparison){lift, hold, "U", "H"};
}

/* From the curb to the middle of the nearest truck: LRFD 3.6.1.3.1. */
#define CURB_TO_TRUCK (5 * SW_FOOT)

/* A truck whose middle is outside an exterior girder lifts the next one, by the lever rule. */
static double find_lifting_lanes(const SwService *service, SwSide side, SwSheet *sheet)
{
    const SwPlan *plan = &service->layout->framing->plan;
    double de = sw_given(sheet, sw_service_find_curb(service, side), "d_e", "ft",
                         N_("Exterior girder to the barrier"));
    double S = sw_given(sheet, plan->bays[side == SW_LEFT ? 0 : plan->girders - 2].spacing, "S",
                        "ft", N_("Girder spacing"));
    double inset =
        sw_given(sheet, CURB_TO_TRUCK, "e_t", "ft", N_("From the curb to the middle of a truck"));
    return sw_step(sheet, 1.2 * (de - inset) / S, "g_up", "1.2*(d_e-e_t)/S", "", "LRFD C4.6.2.2.1",
                   N_("Lanes that lift, with a truck on the overhang"));
}

typedef struct {
    SwLoadEffects reactions;

    guint support;
    gboolean from_overhang;
    SwSide side; /* of that overhang */
} Case;

static double get_ratio(const Case *lift)
{
    SwComparison forces = weigh(&lift->reactions, NULL);
    return sw_ratio(forces.demand, forces.capacity);
}

static void keep_worse(Case *worst, const Case *other)
{
    if (get_ratio(other) > get_ratio(worst) * (1 + 1e-9))
        *worst = *other;
}

/* Dead loads hold a support down with the least share that the girder may have. */
static SwLoadEffects get_reactions(const SwService *service, guint support)
{
    SwLoadEffects reactions = service->reactions[support];
    if (reactions.dc1 > 0)
        reactions.dc1 *= 1 - service->drawn_deck / service->dc1;
    if (reactions.dc2 + reactions.dw > 0) {
        reactions.dc2 *= service->later_shares.from / service->later_shares.to;
        reactions.dw *= service->later_shares.from / service->later_shares.to;
    }
    return reactions;
}

static Case find_worst(const SwService *service)
{
    const SwGirderLayout *layout = service->layout;
    const guint next_to_exterior[SW_N_SIDES] = {1, layout->framing->girders.n - 2};
    Case worst = {.reactions = get_reactions(service, 0)};
    for (guint i = 0; i <= layout->spans.n; i++) {
        Case lift = {.reactions = get_reactions(service, i), .support = i};
        keep_worse(&worst, &lift);
        lift.from_overhang = TRUE;
        lift.reactions.live[SW_NEGATIVE] = -lift.reactions.live[SW_POSITIVE];
        for (lift.side = 0; lift.side < SW_N_SIDES; lift.side++) {
            lift.reactions.lanes[SW_NEGATIVE] = find_lifting_lanes(service, lift.side, NULL);
            if (sw_number_set_has(layout->stands_for, next_to_exterior[lift.side]) &&
                lift.reactions.lanes[SW_NEGATIVE] > 0)
                keep_worse(&worst, &lift);
        }
    }
    return worst;
}

void sw_service_add_uplift_check(const SwService *service, SwResults *results)
{
    static const SwCheckType type = {"uplift", N_("Uplift in service"), "LRFD C3.4.1", "kip"};
    const Case worst = find_worst(service);
    SwCheck *check = sw_results_add_check(results, "in-service", &type);
    check->where = (SwWhere){.x = sw_some(sw_girder_layout_support(service->layout, worst.support)),
                             .support = worst.support + 1,
                             .combination = sw_limit_state_get_name(SW_STRENGTH_I)};
    check->place = g_strdup_printf(
        _("%s, support %u"), _(sw_role_choices[service->layout->role].label), worst.support + 1);
    check->reason = N_("Nothing holds the girder down at this support.");
    if (worst.from_overhang)
        find_lifting_lanes(service, worst.side, check->sheet);
    sw_check_conclude(check, weigh(&worst.reactions, check->sheet));
}
