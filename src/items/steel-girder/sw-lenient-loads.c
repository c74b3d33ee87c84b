#include "items/steel-girder/sw-lenient-loads.h"

#include "items/sw-unused-input.h"

void sw_warn_of_lenient_loads(SwResults *results, const SwElement *item, gconstpointer input,
                              double skew, double skew_stress)
{
    static const SwLenience loads[] = {
        {"construction-loads.*forms construction-loads.walkway construction-loads.live "
         "construction-loads.machine construction-loads.rail wind.speed wind.pressure "
         "in-service.impact",
         SW_LENIENT_UNDER,
         {.given = FALSE}},
        {"wind.gust", SW_LENIENT_UNDER, {.given = TRUE, .value = 115}},
        /* The factors before the 8th edition. */
        {"in-service.fatigue-i", SW_LENIENT_UNDER, {.given = TRUE, .value = 1.5}},
        {"in-service.fatigue-ii", SW_LENIENT_UNDER, {.given = TRUE, .value = 0.75}},
        {0}};
    /* The lesser of the two stresses that LRFD C6.10.1 suggests. */
    static const SwLenience from_skew[] = {
        {"framing.skew-lateral-stress", SW_LENIENT_UNDER, {.given = TRUE, .value = 7.5}}, {0}};
    sw_warn_of_lenient(results, item, input, loads);
    if (sw_skew_is_sharp(skew) && skew_stress > 0)
        sw_warn_of_lenient(results, item, input, from_skew);
}

void sw_warn_of_narrow_roadway(SwResults *results, const SwInServiceInput *service,
                               const SwCrossSection *cross)
{
    const double barriers = 6 * SW_FOOT;
    double deck = cross->widths.deck;
    double roadway = sw_in_service_get_roadway(service, cross);
    if (roadway < deck - barriers)
        sw_results_warn(results,
                        _("The roadway is %s of a deck %s wide. No traffic or pedestrians are "
                          "placed on the rest."),
                        sw_format_quantity(roadway, "ft").text,
                        sw_format_quantity(deck, "ft").text);
}

/* An equal share of the deck, which is common practice, is seldom 15 % under a girder's own. */
void sw_warn_of_light_concrete(SwResults *results, const SwCrossSection *cross, SwRole girder,
                               const SwTypedLoads *typed)
{
    double computed = sw_vertical_loads(cross, girder, &(SwTypedLoads){0}, NULL).concrete;
    if (typed->concrete.given && typed->concrete.value < 0.85 * computed)
        sw_results_warn(
            results,
            _("%s: the concrete is typed as %s, but the deck that is described weighs %s."),
            _(sw_role_choices[girder].label), sw_format_quantity(typed->concrete.value, "plf").text,
            sw_format_quantity(computed, "plf").text);
}
