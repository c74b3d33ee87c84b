/* HL-93 design load rating: Manual for Bridge Evaluation 6A.4.2 and 6A.4.3.
 *
 * The inventory level has the load factors of the design, so each check gives its own factor: the
 * capacity left after dead load, over the live load's part of the demand. */
#include "items/steel-bridge/checks/service/sw-service-checks.h"

typedef enum { POSITIVE, NEGATIVE, SHEAR, SERVICE, N_LIMITS } Limit;

static const struct {
    const char *name, *label;
    SwFlexureCheck first, last;
    double inventory, operating; /* live-load factors */
} limits[N_LIMITS] = {
    {"positive-flexure", N_("Strength I, positive flexure"), SW_POSITIVE_FLEXURE,
     SW_DECK_COMPRESSION, 1.75, 1.35},
    {"negative-flexure", N_("Strength I, negative flexure"), SW_NEGATIVE_COMPRESSION,
     SW_NEGATIVE_TENSION, 1.75, 1.35},
    {"shear", N_("Strength I, shear"), 0, 0, 1.75, 1.35},
    {"service-ii", N_("Service II"), SW_SERVICE_FLANGE, SW_SERVICE_WEB, 1.3, 1},
};

typedef struct {
    Limit limit;
    SwFlexureCheck check;
    const SwStation *station;
    double inventory, operating;
} Rating;

/* MBE Table 6A.4.2.4-1, for welded girders. */
static double system_factor(const SwService *service)
{
    int girders = service->layout->cross.girders;
    double spacing = sw_plan_narrowest_bay(&service->layout->framing->plan) - SW_ROUNDING_LENGTH;
    if (service->input->system_factor.given)
        return service->input->system_factor.value;
    if (girders == 2 || (girders == 3 && spacing <= 6 * SW_FOOT))
        return 0.85;
    return girders == 4 && spacing <= 4 * SW_FOOT ? 0.95 : 1;
}

static void rate(const SwService *service, Rating *rating, SwSheet *sheet)
{
    SwFlexureCase flexure = sw_service_get_flexure(service, rating->station);
    SwServiceOutcome outcome;
    Limit limit = rating->limit;
    const char *unit = limit == SHEAR ? "kip" : sw_flexure_checks[rating->check].unit;
    gboolean applies = limit == SHEAR
                           ? sw_service_check_shear(service, rating->station, &outcome, NULL)
                           : sw_check_flexure(rating->check, &flexure, &outcome, NULL);
    rating->inventory = rating->operating = INFINITY;
    if (!applies || outcome.live <= 1e-6 || outcome.sizes.demand <= 0)
        return;
    double R = sw_given(sheet, outcome.sizes.capacity, "R_n", unit,
                        N_("Resistance, as in the design check"));
    double dead = sw_given(sheet, outcome.sizes.demand - outcome.live, "Q_D", unit,
                           N_("Factored effect of DC and DW"));
    double live = sw_given(sheet, outcome.live / limits[limit].inventory, "Q_LL", unit,
                           N_("Effect of HL-93 and impact on this girder"));
    double condition = sw_given(sheet, limit == SERVICE ? 1 : service->input->condition_factor,
                                "phi_c", "", N_("Condition factor"));
    double system = sw_given(sheet, limit <= NEGATIVE ? system_factor(service) : 1, "phi_s", "",
                             N_("System factor"));
    double C = sw_step(sheet, sw_max(condition * system, 0.85) * R, "C",
                       "max(phi_c*phi_s,0.85)*R_n", unit, "MBE 6A.4.2.1-2", N_("Capacity"));
    double inventory = sw_given(sheet, limits[limit].inventory, "gamma_inv", "",
                                N_("Live-load factor, inventory"));
    double operating =
        sw_given(sheet, limits[limit].operating, "gamma_op", "", N_("Live-load factor, operating"));
    rating->inventory =
        sw_step(sheet, (C - dead) / (inventory * live), "RF_inv", "(C-Q_D)/(gamma_inv*Q_LL)", "",
                "MBE 6A.4.2.1-1", N_("Inventory rating factor"));
    rating->operating =
        sw_step(sheet, (C - dead) / (operating * live), "RF_op", "(C-Q_D)/(gamma_op*Q_LL)", "",
                "MBE 6A.4.2.1-1", N_("Operating rating factor"));
}

static Rating find_least(const SwService *service, Limit limit)
{
    Rating least = {.inventory = INFINITY, .operating = INFINITY};
    for (guint i = 0; i < 2 * service->n_pieces; i++) {
        for (SwFlexureCheck check = limits[limit].first; check <= limits[limit].last; check++) {
            Rating rating = {limit, check, &service->stations[i], 0, 0};
            rate(service, &rating, NULL);
            if (rating.inventory < least.inventory - 1e-9)
                least = rating;
        }
    }
    return least;
}

void sw_service_add_rating(const SwService *service, SwResults *results)
{
    static const SwColumn columns[] = {{"limit", N_("Limit state"), "", 0, SW_COLUMN_NUMBER},
                                       {"x", N_("At"), "ft", 1, SW_COLUMN_NUMBER},
                                       {"inventory", N_("Inventory"), "", 2, SW_COLUMN_NUMBER},
                                       {"operating", N_("Operating"), "", 2, SW_COLUMN_NUMBER}};
    SwText prefix = sw_service_prefix(service);
    g_autofree char *title = g_strdup_printf(_("%s: least rating factors"),
                                             _(sw_role_choices[service->layout->role].label));
    SwTable *table =
        sw_results_add_table(results, prefix.text, "rating", title, columns, G_N_ELEMENTS(columns));
    Rating least = {.inventory = INFINITY};
    double operating = INFINITY;
    for (Limit limit = 0; limit < N_LIMITS; limit++) {
        Rating rating = find_least(service, limit);
        if (!rating.station)
            continue;
        sw_table_add_named_row(
            table, limits[limit].name, _(limits[limit].label),
            (double[]){0, rating.station->x, rating.inventory, rating.operating});
        operating = sw_min(operating, rating.operating);
        least = rating.inventory < least.inventory ? rating : least;
    }
    if (!least.station)
        return;
    sw_results_add_value(results, prefix.text, "rating.inventory", N_("Inventory rating factor"),
                         least.inventory, "");
    sw_results_add_value(results, prefix.text, "rating.operating", N_("Operating rating factor"),
                         operating, "");
    g_autofree char *heading = g_strdup_printf(
        _("%s: %s, at %s"), _(sw_role_choices[service->layout->role].label),
        _(limits[least.limit].label), sw_format_quantity(least.station->x, "ft").text);
    rate(service, &least, sw_results_add_working(results, prefix.text, "rating", heading));
}
