#include "items/steel-girder/sw-service-results.h"

const SwCheckType sw_live_deflection_check = {"live-deflection", N_("Live-load deflection"),
                                              "LRFD 2.5.2.6.2", "in"};
const SwCheckType sw_stud_pitch_check = {"stud-pitch", N_("Shear stud pitch"), "LRFD 6.10.10",
                                         "in"};
const SwCheckType sw_stud_fit_check = {"stud-fit", N_("Shear studs across the flange"),
                                       "LRFD 6.10.10.1.3", "in"};
const SwCheckType sw_stud_height_check = {"stud-height", N_("Shear stud height and cover"),
                                          "LRFD 6.10.10.1.4", "in"};

const SwGap sw_stud_pitch_gap = {
    .name = "stud-pitch",
    .title = N_("The pitch of the shear studs"),
    .article = "LRFD 6.10.10",
    .reason = N_("The girder is composite only if it has enough studs. Give their pitch."),
    .input = "in-service.stud-pitch",
};

const SwGap sw_stiffener_size_gap = {
    .name = "stiffener-size",
    .title = N_("The transverse stiffeners"),
    .article = "LRFD 6.10.11.1",
    .reason = N_("The web’s resistance counts on its stiffeners. Give their width and thickness."),
    .input = "in-service.stiffener-width",
};

static const SwGap pedestrian_gap = {
    .name = "pedestrian-load",
    .title = N_("The weight of pedestrians"),
    .article = "LRFD 3.6.1.6",
    .reason = N_("A sidewalk carries 75 psf together with the traffic, and the program has no "
                 "such load. Allow for it by other means."),
};

static void add_skew_range_check(SwResults *results, const char *prefix, double skew)
{
    SwCheck *check = sw_results_add_check(results, prefix, &sw_skew_range_check);
    check->is_rule = TRUE;
    if (skew != 0)
        sw_check_conclude(check, sw_check_skew_range(skew, check->sheet));
    else
        check->reason = N_("There is no skew.");
}

static void add_pedestrian_check(SwResults *results, const char *prefix, gboolean pedestrians)
{
    const SwCheckType type = {pedestrian_gap.name, pedestrian_gap.title, pedestrian_gap.article,
                              ""};
    SwCheck *check = sw_results_add_check(results, prefix, &type);
    if (pedestrians)
        sw_check_leave_open(check, &pedestrian_gap);
    else
        check->reason = N_("The bridge carries no pedestrians.");
}

void sw_report_service_conditions(SwResults *results, const char *prefix,
                                  const SwInServiceInput *service, int girders, double skew)
{
    gboolean two_girders = girders == 2;
    add_skew_range_check(results, prefix, skew);
    add_pedestrian_check(results, prefix, service->pedestrians);
    sw_results_assume(results,
                      _("The checks in service follow the 7th edition of LRFD, with load modifiers "
                        "of 1. The 10th edition’s rule set changes only their lateral-torsional "
                        "buckling, web slenderness limit and shear studs."));
    if (two_girders)
        sw_results_assume(results, _("Two girders are nonredundant, so their fatigue details are "
                                     "checked for infinite life, whatever the traffic."));
    if (!service->traffic.trucks.given)
        sw_warn_of_unused(results, &sw_section_in_service_element, service,
                          "truck-lanes fatigue-ii",
                          _("With no count of trucks, fatigue life is infinite."));
    for (guint i = 0; two_girders && i < service->typed.n; i++)
        if (service->typed.at[i].girder == SW_INTERIOR)
            sw_results_warn(results, _("The distribution factors of the interior girder are not "
                                       "used. Both of two girders are exterior."));
}

static const char *name_girder(const SwDistributionCase *bridge)
{
    return _(sw_role_choices[bridge->exterior ? SW_EXTERIOR : SW_INTERIOR].label);
}

void sw_report_distribution_range(SwResults *results, const char *prefix,
                                  const SwDistributionCase *bridge)
{
    g_autofree char *excess = sw_distribution_dup_excess(bridge);
    gboolean too_skewed =
        sw_status_of_ratio(fabs(bridge->skew) / SW_SHARPEST_SKEW) == SW_STATUS_FAIL;
    sw_results_add_flag(results, prefix, "distribution.in-range",
                        N_("The equations are within their range"), !excess && !too_skewed);
    if (excess)
        sw_results_warn(results, _("%s: %s"), name_girder(bridge), excess);
}

void sw_warn_of_typed_factors(SwResults *results, const SwInServiceInput *service,
                              const SwDistributionCase *bridge)
{
    /* Half the last digit to which a factor is printed. */
    const double rounding = 0.0005;
    const SwDistribution computed = sw_distribute(bridge, NULL);
    SwDistribution used = computed;
    sw_in_service_override(service, bridge->exterior ? SW_EXTERIOR : SW_INTERIOR, &used, NULL);
    for (int i = 0; i < SW_N_USED_FACTORS; i++)
        if (used.of[i] < computed.of[i] - rounding)
            sw_results_warn(results,
                            _("%s: the typed distribution factor “%s”, %s, is less than the %s of "
                              "LRFD 4.6.2.2."),
                            name_girder(bridge), _(sw_factor_columns[i].label),
                            sw_format_fixed(used.of[i], 3).text,
                            sw_format_fixed(computed.of[i], 3).text);
}

void sw_report_weld_size(SwResults *results, const char *prefix, SwRole girder, double size)
{
    if (size == 0 || !isfinite(size))
        return;
    sw_results_add_value(results, prefix, "flange-weld.size", N_("Least flange-to-web fillet"),
                         size, "in");
    sw_results_assume(results,
                      _("%s: each flange is joined to the web by two continuous fillet welds of at "
                        "least %s, in 70 ksi metal."),
                      _(sw_role_choices[girder].label), sw_format_inches(size).text);
}

void sw_report_stud_height(SwResults *results, const SwCheck *check)
{
    if (sw_check_get_status(check) == SW_STATUS_PASS)
        sw_results_assume(results, _("The studs are from %s to %s high."),
                          sw_format_quantity(check->demand, "in").text,
                          sw_format_quantity(check->capacity, "in").text);
}

SwCheck *sw_add_fatigue_check(SwResults *results, const char *prefix, const SwFatigueDetail *detail)
{
    g_autofree char *name = g_strconcat("fatigue.", detail->name, NULL);
    SwCheck *check =
        sw_results_add_check(results, prefix, &(SwCheckType){name, NULL, "LRFD 6.6.1.2", "ksi"});
    check->title = sw_sheet_keep(check->sheet, _("Fatigue, %s"), detail->name);
    return check;
}

const char *sw_fatigue_combination_name(const SwFatigueOutcome *outcome)
{
    return outcome->combination == SW_FATIGUE_I ? "fatigue-i" : "fatigue-ii";
}

SwComparison sw_check_stud_pitch(const SwInServiceInput *service, double largest, SwSheet *sheet)
{
    double pitch = sw_optional_or(service->stud_pitch, SW_CLOSEST_STUDS * service->studs.diameter);
    sw_given(sheet, pitch, "p", "in",
             service->stud_pitch.given ? N_("Pitch given")
                                       : N_("No pitch is given: the closest, of six diameters"));
    return (SwComparison){pitch, largest, "p", "p_max"};
}

SwComparison sw_check_live_deflection(const SwInServiceInput *service, double deflection,
                                      double span, SwSheet *sheet)
{
    sw_given(sheet, deflection, "Delta", "in", N_("Deflection from live load and impact"));
    sw_given(sheet, span, "L", "ft", N_("Span"));
    return (SwComparison){deflection,
                          sw_step(sheet, span / (service->pedestrians ? 1000 : 800), "Delta_limit",
                                  service->pedestrians ? "L/1000" : "L/800", "in",
                                  sw_live_deflection_check.article, N_("Deflection allowed")),
                          "Delta", "Delta_limit"};
}
