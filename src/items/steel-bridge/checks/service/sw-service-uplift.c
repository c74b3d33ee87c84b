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

/* A truck whose middle is outside the exterior girder lifts the next one, by the lever rule. */
static double find_lifting_lanes(const SwService *service, SwSheet *sheet)
{
    const SwCrossSection *cross = &service->layout->cross;
    double W = sw_given(sheet, sw_in_service_get_roadway(service->input, &service->layout->cross),
                        "W", "ft", N_("Roadway width"));
    double Nb = sw_given(sheet, cross->girders, "N_b", "", N_("Number of girders"));
    double S = sw_given(sheet, cross->widths.spacing, "S", "ft", N_("Girder spacing"));
    double inset =
        sw_given(sheet, CURB_TO_TRUCK, "e_t", "ft", N_("From the curb to the middle of a truck"));
    return sw_step(sheet, 1.2 * ((W - (Nb - 1) * S) / 2 - inset) / S, "g_up",
                   "1.2*((W-(N_b-1)*S)/2-e_t)/S", "", "LRFD C4.6.2.2.1",
                   N_("Lanes that lift, with a truck on the overhang"));
}

static gboolean is_next_to_exterior(const SwGirderLayout *layout)
{
    return sw_number_set_has(layout->stands_for, 1) ||
           sw_number_set_has(layout->stands_for, layout->framing->girders.n - 2);
}

typedef struct {
    SwLoadEffects reactions;

    guint support;
    gboolean from_overhang;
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

static Case find_worst(const SwService *service)
{
    double lifting_lanes =
        is_next_to_exterior(service->layout) ? find_lifting_lanes(service, NULL) : 0;
    Case worst = {.reactions = service->reactions[0]};
    for (guint i = 0; i <= service->layout->spans.n; i++) {
        Case lift = {.reactions = service->reactions[i], .support = i};
        keep_worse(&worst, &lift);
        if (lifting_lanes <= 0)
            continue;
        lift.from_overhang = TRUE;
        lift.reactions.live[SW_NEGATIVE] = -lift.reactions.live[SW_POSITIVE];
        lift.reactions.lanes[SW_NEGATIVE] = lifting_lanes;
        keep_worse(&worst, &lift);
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
        find_lifting_lanes(service, check->sheet);
    sw_check_conclude(check, weigh(&worst.reactions, check->sheet));
}
