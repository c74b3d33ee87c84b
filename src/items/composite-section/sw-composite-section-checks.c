#include "items/composite-section/sw-composite-section.h"
#include "items/steel-girder/sw-girder-loads.h"
#include "items/steel-girder/sw-lenient-loads.h"
#include "items/steel-girder/sw-other-rules.h"
#include "items/steel-girder/sw-service-results.h"
#include "lrfd/sw-service-flexure.h"

static const SwGap length_gap = {
    .name = "unbraced-length",
    .title = N_("The bottom flange between its braces"),
    .article = "LRFD 6.10.8.2.3, C4.6.2.7.1",
    .reason = N_("Wind or hogging loads the bottom flange. Give its unbraced length."),
    .input = "location.unbraced-length",
};

static const SwGap live_gap = {
    .name = "live-load",
    .title = N_("Flexure under traffic"),
    .article = "LRFD 3.6.1.2",
    .reason = N_("No moment from live load adds to the dead load’s. Give its largest and least."),
    .input = "load-effects.live-positive",
};

static const SwGap fatigue_gap = {
    .name = "fatigue-moments",
    .title = N_("Fatigue of the details"),
    .article = "LRFD 6.6.1.2",
    .reason = N_("No moment from the fatigue truck is given. Give its largest and least."),
    .input = "load-effects.fatigue-positive",
};

static const SwGap deflection_gap = {
    .name = "live-deflection",
    .title = N_("Live-load deflection"),
    .article = "LRFD 2.5.2.6.2",
    .reason = N_("No deflection is given. Give the largest in the span from live load."),
    .input = "load-effects.live-deflection",
};

static SwDistributionCase get_case(const SwLoadedSection *loaded,
                                   const SwCompositeSectionInput *input)
{
    return sw_in_service_get_case(&input->service, &loaded->cross, loaded->girder,
                                  &loaded->steel.geometry, input->location.span);
}

static SwDistribution distribute(const SwLoadedSection *loaded,
                                 const SwCompositeSectionInput *input, SwSheet *sheet)
{
    SwDistribution factors = {{1, 1, 1, 1, 1, 1}};
    if (loaded->section.decked) {
        SwDistributionCase bridge = get_case(loaded, input);
        factors = sw_distribute(&bridge, sheet);
    }
    sw_in_service_override(&input->service, loaded->girder, &factors, sheet);
    sw_sheet_prune(sheet, SW_DISTRIBUTION_SYMBOLS);
    return factors;
}

void sw_loaded_section_init(SwLoadedSection *loaded, const SwCompositeSectionInput *input)
{
    static const SwConstructionLoadsInput no_loads = {.machine_length = 1};
    SwCompositeSection *section = &loaded->section;
    loaded->girder = (SwRole)input->location.girder;
    if (input->framing.n > 0 && input->framing.at->girders == 2)
        loaded->girder = SW_EXTERIOR;
    loaded->steel = sw_segment_get_section(&input->segment);
    loaded->cross = (SwCrossSection){.loads = &no_loads};
    *section = (SwCompositeSection){.steel = &loaded->steel, .decked = input->deck.n > 0};
    if (section->decked) {
        loaded->cross = sw_cross_section_from_inputs(input->framing.at, input->deck.at, &no_loads,
                                                     NULL, loaded->steel.geometry.flange[SW_TOP]);
        section->slab = sw_cross_section_slab(&loaded->cross, loaded->girder);
        section->strength = input->deck.at->strength;
        section->density = input->deck.at->density;
    }
    for (guint i = 0; i < input->bars.n; i++)
        section->bars += input->bars.at[i].area;
    for (guint i = 0; section->bars > 0 && i < input->bars.n; i++)
        section->bar_depth += input->bars.at[i].depth * input->bars.at[i].area / section->bars;
    sw_composite_section_compute(section, NULL);

    loaded->factors = distribute(loaded, input, NULL);
    const double *g = loaded->factors.of;
    loaded->moments = input->effects.moments;
    loaded->shears = input->shears;
    for (int sense = 0; sense < SW_N_SENSES; sense++) {
        loaded->moments.lanes[sense] = g[SW_FACTOR_MOMENT] * g[SW_FACTOR_SKEW_MOMENT];
        loaded->moments.fatigue_lanes[sense] =
            g[SW_FACTOR_FATIGUE_MOMENT] * g[SW_FACTOR_SKEW_MOMENT];
        loaded->shears.lanes[sense] = g[SW_FACTOR_SHEAR] * g[SW_FACTOR_SKEW_SHEAR];
        loaded->shears.fatigue_lanes[sense] = g[SW_FACTOR_FATIGUE_SHEAR] * g[SW_FACTOR_SKEW_SHEAR];
    }
}

SwFatigueCase sw_loaded_section_get_fatigue(const SwLoadedSection *loaded,
                                            const SwCompositeSectionInput *input,
                                            const SwLoadEffects *effects)
{
    return (SwFatigueCase){
        .section = &loaded->section,
        .effects = effects,
        .traffic = &input->service.traffic,
        .cycles_a_truck = sw_cycles_a_truck(input->location.span, input->location.near_support),
        .nonredundant = input->framing.n > 0 && input->framing.at->girders == 2};
}

/* What has no finite value is left out. */
static void add(SwResults *results, const char *prefix, const char *name, const char *label,
                double number, const char *unit)
{
    if (isfinite(number))
        sw_results_add_value(results, prefix, name, label, number, unit);
}

static void add_properties(const SwLoadedSection *loaded, SwResults *results)
{
    SwCompositeSection section = loaded->section;
    SwSection s = loaded->steel.geometry;
    sw_section_compute(&s,
                       sw_results_add_working(results, "section", "steel", _("The steel section")));
    if (section.decked) {
        SwSheet *sheet =
            sw_results_add_working(results, "section", "composite", _("The composite sections"));
        sw_composite_section_compute(&section, sheet);
        sw_sheet_prune(sheet, "I_st I_lt I_cr");
    }
    for (int carrier = 0; carrier < SW_N_CARRIERS; carrier++) {
        const char *name = sw_carrier_choices[carrier].name;
        const SwElastic *on = &section.on[carrier];
        add(results, name, "area", N_("Area"), on->area, "in2");
        add(results, name, "centroid", N_("Centroid above the underside"), on->centroid, "in");
        add(results, name, "inertia", N_("Moment of inertia"), on->inertia, "in4");
        add(results, name, "bottom-modulus", N_("Section modulus, bottom"),
            on->inertia / on->centroid, "in3");
        add(results, name, "top-modulus", N_("Section modulus, top"),
            on->inertia / (s.depth - on->centroid), "in3");
    }
    add(results, "proportion", "web", N_("Web slenderness"), s.web_depth / s.web_thickness, "");
    add(results, "proportion", "top-flange", N_("Flange slenderness"),
        s.flange[SW_TOP].width / (2 * s.flange[SW_TOP].thickness), "");
    add(results, "proportion", "bottom-flange", N_("Flange slenderness"),
        s.flange[SW_BOTTOM].width / (2 * s.flange[SW_BOTTOM].thickness), "");
    add(results, "proportion", "inertia-ratio", N_("Ratio of the flanges’ lateral inertias"),
        sw_plate_inertia(s.flange[SW_TOP]) / sw_plate_inertia(s.flange[SW_BOTTOM]), "");
}

static void add_loads(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                      SwResults *results)
{
    for (int i = 0; i < (loaded->section.decked ? SW_N_FACTORS : SW_N_USED_FACTORS); i++)
        add(results, "distribution", sw_factor_columns[i].name, sw_factor_columns[i].label,
            loaded->factors.of[i], sw_factor_columns[i].unit);
    if (!loaded->section.decked) {
        sw_results_assume(results, _("The section is steel alone, with its top flange continuously "
                                     "braced. Distribution factors that are not typed are 1."));
        return;
    }
    SwVerticalLoads w = sw_vertical_loads(&loaded->cross, loaded->girder, &(SwTypedLoads){0}, NULL);
    SwDistributionCase bridge = get_case(loaded, input);
    double later[2];
    sw_in_service_get_loads(&input->service, &loaded->cross, later, NULL);
    add(results, "load", "slab", N_("Slab (DC)"), w.slab, "lb/ft");
    add(results, "load", "fillet", N_("Fillet (DC)"), w.fillet, "lb/ft");
    add(results, "load", "dc2", N_("Components on the composite girder"), later[0], "lb/ft");
    add(results, "load", "dw", N_("Wearing surface on each girder"), later[1], "lb/ft");
    distribute(loaded, input,
               sw_results_add_working(results, NULL, "distribution", _("Distribution factors")));
    sw_report_distribution_range(results, NULL, &bridge);
    sw_warn_of_typed_factors(results, &input->service, &bridge);
}

static void add_sagging(const SwCompositeSection *section, const SwFactored *moment,
                        SwResults *results)
{
    static const char *const axes[] = {"slab", "top-flange", "web", "bottom-flange"};
    add(results, "positive", "rh", N_("Hybrid factor"),
        sw_composite_hybrid_factor(section, TRUE, NULL), "");
    add(results, "positive", "my-bottom", N_("Moment that yields the bottom flange"),
        sw_yield_moment(section, moment, SW_BOTTOM, NULL), "kip-ft");
    add(results, "positive", "my-top", N_("Moment that yields the top flange"),
        sw_yield_moment(section, moment, SW_TOP, NULL), "kip-ft");
    if (!section->decked)
        return;
    SwPlastic plastic = sw_plastic_moment(section, NULL);
    add(results, "positive", "mp", N_("Plastic moment"), plastic.moment, "kip-ft");
    add(results, "positive", "dp", N_("Plastic neutral axis below the top of the slab"),
        plastic.depth, "in");
    add(results, "positive", "dcp", N_("Web in compression"), plastic.web_compressed, "in");
    add(results, "positive", "dt", N_("Whole depth"), plastic.total_depth, "in");
    sw_results_add_flag(results, "positive", "compact", N_("The section is compact"),
                        plastic.compact);
    sw_results_add_text(results, "positive", "axis", N_("Where the plastic neutral axis is"),
                        axes[plastic.axis]);
}

static void add_hogging(const SwFlexureCase *flexure, SwResults *results)
{
    SwHogging hogging = sw_hogging(flexure->rules, flexure->section, NULL);
    add(results, "negative", "rh", N_("Hybrid factor"), hogging.hybrid, "");
    add(results, "negative", "rb", N_("Web load-shedding factor"), hogging.shedding, "");
    add(results, "negative", "local", N_("Flange local buckling resistance"),
        sw_hogging_local(flexure->rules, flexure->section, NULL), "ksi");
    add(results, "negative", "lateral", N_("Lateral-torsional buckling resistance"),
        sw_hogging_lateral(flexure->rules, &flexure->panels[SW_STRENGTH_I], NULL), "ksi");
    add(results, "negative", "web-slenderness", N_("Web slenderness"), hogging.web_slenderness, "");
    add(results, "negative", "web-limit", N_("Limit for a noncompact web"), hogging.web_limit, "");
}

static void add_splice_moment(const SwSteelSection *steel, double moment, SwResults *results)
{
    const char *article = "LRFD 6.13.1 (7th ed.)", *resistance = N_("Flexural resistance at yield"),
               *design = N_("Design moment of a splice");
    SwSheet *sheet = sw_results_add_working(results, NULL, "splice",
                                            _("Design moment of a splice, by the 7th edition"));
    sw_steel_section_cite(steel, sheet);
    double Rh = sw_hybrid_factor(steel, sheet),
           Mu = sw_given(sheet, moment, "M_u", "kip-ft", N_("Size of the Strength I moment"));
    double top = sw_given(sheet, steel->flange_grade[SW_TOP]->yield, "F_y_top", "ksi",
                          N_("Yield strength of the top flange"));
    double bottom = sw_given(sheet, steel->flange_grade[SW_BOTTOM]->yield, "F_y_bot", "ksi",
                             N_("Yield strength of the bottom flange"));
    double Mr =
        sw_step(sheet,
                Rh * sw_min(top * steel->geometry.modulus[SW_TOP],
                            bottom * steel->geometry.modulus[SW_BOTTOM]),
                "M_r", "R_h*min(F_y_top*S_top,F_y_bot*S_bot)", "kip-ft", article, resistance);
    add(results, "splice", "resistance", resistance, Mr, "kip-ft");
    add(results, "splice", "design-moment", design,
        sw_step(sheet, sw_max((Mu + Mr) / 2, 0.75 * Mr), "M_d", "max((M_u+M_r)/2,0.75*M_r)",
                "kip-ft", article, design),
        "kip-ft");
    sw_sheet_prune(sheet, "M_d");
}

static SwSideLoads find_side_loads(const SwLoadedSection *loaded,
                                   const SwCompositeSectionInput *input)
{
    const SwLocationInput *location = &input->location;
    return (SwSideLoads){
        .skew_stress = input->framing.n > 0 ? input->framing.at->skew_lateral_stress : 0,
        .windward = loaded->girder == SW_EXTERIOR,
        .pressure = sw_some(input->effects.wind_pressure),
        .simple =
            !location->continuous &&
            sw_panel_is_whole_span(sw_optional_or(location->unbraced_length, 0), location->span)};
}

static void check_flexure(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                          SwResults *results)
{
    const SwLocationInput *location = &input->location;
    SwHoggingPanel panels[SW_N_LIMIT_STATES];
    for (SwLimitState state = 0; state < SW_N_LIMIT_STATES; state++)
        panels[state] = (SwHoggingPanel){
            .weakest = &loaded->section,
            .length = sw_optional_or(location->unbraced_length, 0),
            .gradient = sw_some(location->gradient),
            .largest = sw_composite_bottom_compression(&loaded->section, &loaded->moments, state)};
    const SwFlexureCase flexure = {.rules = sw_rules_get(input->rules),
                                   .section = &loaded->section,
                                   .moments = &loaded->moments,
                                   .panels = panels,
                                   .continuous = location->continuous,
                                   .side = find_side_loads(loaded, input)};
    SwFactored most = sw_factor_effects(&loaded->moments, SW_OF_MOMENT, SW_STRENGTH_I, SW_POSITIVE,
                                        NULL),
               least = sw_factor_effects(&loaded->moments, SW_OF_MOMENT, SW_STRENGTH_I, SW_NEGATIVE,
                                         NULL);
    add(results, "strength", "positive", N_("Largest Strength I moment"), most.total, "kip-ft");
    add(results, "strength", "negative", N_("Least Strength I moment"), least.total, "kip-ft");
    if (most.total > SW_NO_MOMENT)
        add_sagging(&loaded->section, &most, results);
    if (least.total < -SW_NO_MOMENT)
        add_hogging(&flexure, results);
    if (!loaded->section.decked)
        add_splice_moment(&loaded->steel, sw_max(most.total, -least.total), results);

    for (SwFlexureCheck which = 0; which < SW_N_FLEXURE_CHECKS; which++) {
        SwCheck *check = sw_results_add_check(results, NULL, &sw_flexure_checks[which]);
        SwServiceOutcome outcome;
        if (!sw_check_flexure_at_worst(which, &flexure, &outcome, NULL)) {
            check->reason = sw_flexure_waivers[which];
            continue;
        }
        sw_check_flexure_at_worst(which, &flexure, &outcome, check->sheet);
        sw_service_outcome_conclude(&outcome, check);
        if (!location->unbraced_length.given &&
            (which == SW_NEGATIVE_COMPRESSION || which == SW_LATERAL_FROM_WIND))
            sw_check_leave_open(check, &length_gap);
    }
    sw_results_add_gap(results, &live_gap,
                       sw_live_load_is_given(&loaded->moments)
                           ? N_("The moments from live load are part of the checks of flexure.")
                           : NULL);
}

static void check_fatigue(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                          SwResults *results)
{
    const SwFatigueCase fatigue = sw_loaded_section_get_fatigue(loaded, input, &loaded->moments);
    g_autoptr(GArray) details = sw_in_service_list_details(&input->service, loaded->section.decked);
    add(results, NULL, "single-lane-adtt", N_("Trucks a day in one lane"),
        sw_single_lane_trucks(fatigue.traffic, NULL), "");
    for (guint i = 0; i < details->len; i++) {
        const SwFatigueDetail *detail = &g_array_index(details, SwFatigueDetail, i);
        SwCheck *check = sw_add_fatigue_check(results, NULL, detail);
        SwFatigueOutcome outcome = sw_check_fatigue(&fatigue, detail, NULL);
        add(results, check->id, "range", N_("Range of stress"), outcome.range, "ksi");
        add(results, check->id, "cycles", N_("Cycles in 75 years"), outcome.cycles, "");
        add(results, check->id, "finite-resistance", N_("Resistance for finite life"),
            outcome.finite_resistance, "ksi");
        check->where.combination = sw_fatigue_combination_name(&outcome);
        sw_results_add_text(results, check->id, "combination", N_("Combination"),
                            check->where.combination);
        if (outcome.applies)
            sw_check_conclude(check, sw_check_fatigue(&fatigue, detail, check->sheet).sizes);
        else
            check->reason = N_("The detail is never in tension.");
        if (!sw_effect_is_given(loaded->moments.fatigue))
            sw_check_leave_open(check, &fatigue_gap);
    }
}

static void warn_of_unused(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                           SwResults *results)
{
    const char *typed = _("The load effects are typed.");
    const SwInServiceInput *service = &input->service;
    sw_warn_of_unused(results, &sw_section_in_service_element, service, "impact", typed);
    if (loaded->section.decked) {
        sw_warn_of_unused(results, &sw_framing_element, input->framing.at, "steel-allowance",
                          typed);
        sw_warn_of_unused(results, &sw_deck_element, input->deck.at, "overhang-extra", typed);
        sw_warn_of_unused(results, &sw_deck_element, input->deck.at, "early-strength",
                          _("The deck has its full strength in service."));
    } else {
        sw_warn_of_unused(results, &sw_section_in_service_element, service,
                          "roadway-width barrier other-load wearing-surface stud*",
                          _("The section is steel alone."));
    }
    if (loaded->girder != (SwRole)input->location.girder)
        sw_results_warn(results,
                        _("Both of two girders are exterior, so this one is checked as such."));
    if (loaded->girder == SW_INTERIOR)
        sw_warn_of_unused(results, &sw_section_effects_element, &input->effects, "wind-pressure",
                          _("Wind bends the exterior girder alone."));
    for (guint i = 0; i < service->typed.n; i++)
        if (service->typed.at[i].girder != SW_NO_CHOICE &&
            service->typed.at[i].girder != input->location.girder &&
            service->typed.at[i].girder != (int)loaded->girder)
            sw_results_warn(results, _("The distribution factors that are typed for the other "
                                       "girder are not used."));
}

SwResults *sw_composite_section_calculate(gconstpointer data, GCancellable *cancellable)
{
    const SwCompositeSectionInput *input = data;
    SwResults *results = sw_results_new();
    SwLoadedSection loaded;
    sw_loaded_section_init(&loaded, input);
    sw_results_set_rules(results, input->rules);
    results->analysis = (gpointer)input;
    sw_results_assume(results, _("The moments and shears come from another program."));

    add_properties(&loaded, results);
    add_loads(&loaded, input, results);
    check_flexure(&loaded, input, results);
    check_fatigue(&loaded, input, results);
    sw_composite_section_check_shear(&loaded, input, results);
    SwCheck *check = sw_results_add_check(results, NULL, &sw_live_deflection_check);
    if (input->effects.deflection.given)
        sw_check_conclude(check,
                          sw_check_live_deflection(&input->service, input->effects.deflection.value,
                                                   input->location.span, check->sheet));
    else
        sw_check_leave_open(check, &deflection_gap);
    check = sw_results_add_check(results, NULL, &sw_proportions_check);
    sw_check_conclude(check, sw_check_proportions(&loaded.steel, check->sheet));
    const SwFramingInput framing =
        input->framing.n > 0 ? *input->framing.at : (SwFramingInput){.girders = 0};
    sw_report_skew_stress(framing.skew, framing.skew_lateral_stress, results);
    sw_report_service_conditions(results, NULL, &input->service, framing.girders, framing.skew);
    warn_of_unused(&loaded, input, results);
    sw_warn_of_lenient_loads(results, sw_composite_section_kind.element, input, framing.skew,
                             framing.skew_lateral_stress);
    if (loaded.section.decked)
        sw_warn_of_narrow_roadway(results, &input->service, &loaded.cross);
    return results;
}

void sw_composite_section_complete(SwResults *results, SwProgress *progress,
                                   GCancellable *cancellable)
{
    SwCompositeSectionInput other = *(const SwCompositeSectionInput *)results->analysis;
    other.rules = sw_other_rules(other.rules, NULL);
    g_autoptr(SwResults) others = sw_composite_section_calculate(&other, cancellable);
    sw_compare_rules(results, others, other.rules);
}
