/* What the shears at a section decide: its web, stiffeners, welds and studs. */
#include "items/composite-section/sw-composite-section.h"
#include "items/steel-girder/sw-service-results.h"
#include "lrfd/sw-service-web.h"

static const SwGap shears_gap = {
    .name = "shears",
    .title = N_("Shear in the web"),
    .article = "LRFD 6.10.9",
    .reason = N_("No shear from live load is given. Give the shears at the section."),
    .input = "shears.live-positive",
};

static const SwGap fatigue_gap = {
    .name = "fatigue-shears",
    .title = N_("Fatigue of the web and the studs"),
    .article = "LRFD 6.10.5.3, 6.10.10.2",
    .reason = N_("No shear from the fatigue truck is given. Give its largest and least."),
    .input = "shears.fatigue-positive",
};

/* NULL if a check that applies has all that it needs. */
static const SwGap *find_gap(SwWebCheck which, const SwLoadEffects *shears)
{
    if (which == SW_WEB_FATIGUE)
        return sw_effect_is_given(shears->fatigue) ? NULL : &fatigue_gap;
    return which == SW_STIFFENER_WIDTH || sw_live_load_is_given(shears) ? NULL : &shears_gap;
}

static void check_web(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                      SwResults *results)
{
    const SwWebCase web = {.section = &loaded->section,
                           .shears = &loaded->shears,
                           .spacing = input->segment.stiffener_spacing,
                           .end_panel = input->location.end_panel,
                           .stiffener = sw_in_service_get_stiffener(&input->service),
                           .fatigue_factor = input->service.traffic.factors[SW_FATIGUE_I]};
    gboolean stiffened = sw_web_case_is_stiffened(&web);
    for (SwWebCheck which = 0; which < SW_N_WEB_CHECKS; which++) {
        SwCheck *check = sw_results_add_check(results, NULL, &sw_web_checks[which]);
        const SwGap *gap = find_gap(which, web.shears);
        SwServiceOutcome outcome;
        if (sw_check_web_at_worst(which, &web, &outcome, check->sheet)) {
            sw_service_outcome_conclude(&outcome, check);
            if (gap)
                sw_check_leave_open(check, gap);
        } else if (stiffened && (which == SW_STIFFENER_WIDTH || which == SW_STIFFENER_INERTIA)) {
            sw_check_leave_open(check, &sw_stiffener_size_gap);
        } else {
            check->reason = sw_web_waivers[which];
        }
    }
    if (sw_effect_is_given(web.shears->live))
        sw_report_weld_size(results, NULL, loaded->girder, sw_web_weld_size(&web));
    if (!stiffened)
        sw_warn_of_unused(results, &sw_section_in_service_element, &input->service, "stiffener-*",
                          _("No stiffeners are close enough to stiffen the web."));
}

/* Their number for strength depends on the whole span, so it sets no limit here. */
static void check_studs(const SwLoadedSection *loaded, const SwCompositeSectionInput *input,
                        SwResults *results)
{
    const SwInServiceInput *service = &input->service;
    const SwStudCase studs = sw_in_service_get_studs(
        service, input->framing.n > 0 ? input->framing.at->skew : 0, input->rules);
    const SwFatigueCase fatigue = sw_loaded_section_get_fatigue(loaded, input, &loaded->shears);
    SwCheck *pitch = sw_results_add_check(results, NULL, &sw_stud_pitch_check),
            *fit = sw_results_add_check(results, NULL, &sw_stud_fit_check),
            *height = sw_results_add_check(results, NULL, &sw_stud_height_check);
    fit->is_rule = height->is_rule = TRUE;
    if (!loaded->section.decked) {
        pitch->reason = fit->reason = height->reason = N_("Steel alone has no studs.");
        return;
    }
    double most = sw_stud_largest_pitch(sw_stud_fatigue_pitch(&fatigue, &studs, pitch->sheet),
                                        INFINITY, pitch->sheet);
    sw_check_conclude(pitch, sw_check_stud_pitch(service, most, pitch->sheet));
    if (!service->stud_pitch.given)
        sw_check_leave_open(pitch, &sw_stud_pitch_gap);
    else if (!sw_effect_is_given(loaded->shears.fatigue))
        sw_check_leave_open(pitch, &fatigue_gap);
    sw_check_conclude(fit, sw_check_stud_fit(&studs, &loaded->section, fit->sheet));
    sw_check_conclude(height, sw_check_stud_height(&studs, &loaded->section, height->sheet));
    sw_report_stud_height(results, height);
}

void sw_composite_section_check_shear(const SwLoadedSection *loaded,
                                      const SwCompositeSectionInput *input, SwResults *results)
{
    check_web(loaded, input, results);
    check_studs(loaded, input, results);
}
