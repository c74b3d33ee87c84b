/* The checks of a girder in service. Each is tried at every station, and worked at the worst. */
#include "items/steel-bridge/checks/service/sw-service-trial.h"
#include "items/steel-bridge/framing/sw-web-panels.h"
#include "items/steel-girder/sw-service-results.h"
#include "lrfd/sw-deck-cracking.h"

SwFlexureCase sw_service_get_flexure(const SwService *service, const SwStation *station)
{

    const SwBridgeInput *input = service->layout->input;
    double typed = input->framing.skew_lateral_stress, analyzed = service->lateral[station->panel];
    return (SwFlexureCase){
        .rules = service->rules,
        .section = &service->sections[station->cell],
        .moments = &station->moment,
        .panels = &service->hogging[(size_t)SW_N_LIMIT_STATES * station->panel],
        .continuous = service->layout->spans.n > 1,
        .side = {.skew_stress = sw_max(typed, analyzed),
                 .from_frame = analyzed > typed,
                 .windward = service->layout->role == SW_EXTERIOR,
                 .wind = sw_wind_in_service(&input->wind),
                 .simple =
                     service->layout->spans.n == 1 &&
                     sw_panel_is_whole_span(sw_stretch_length(&service->panels.at[station->panel]),
                                            service->layout->length)},
        .strength = SW_STRENGTH_I};
}

static gboolean try_flexure(const SwServiceSubject *subject, const SwStation *station,
                            SwServiceOutcome *outcome, SwSheet *sheet)
{
    SwFlexureCase flexure = sw_service_get_flexure(subject->service, station);
    return sw_check_flexure_at_worst(subject->flexure, &flexure, outcome, sheet);
}

double sw_service_moment_resistance(const SwService *service, const SwStation *station,
                                    SwSense sense)
{
    SwFlexureCase flexure = sw_service_get_flexure(service, station);
    double worst = 0;
    for (SwFlexureCheck which = sense == SW_POSITIVE ? SW_POSITIVE_FLEXURE
                                                     : SW_NEGATIVE_COMPRESSION;
         which <= (sense == SW_POSITIVE ? SW_DECK_COMPRESSION : SW_NEGATIVE_TENSION); which++) {
        SwServiceOutcome outcome;
        if (sw_check_flexure(which, &flexure, &outcome, NULL))
            worst = sw_max(worst, sw_ratio(outcome.sizes.demand, outcome.sizes.capacity));
    }
    return worst > 0 ? sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL)
                               .total /
                           worst
                     : NAN;
}

static double excess_deck_tension(const SwCompositeSection *section, const SwStation *station)
{
    SwFactored moment =
        sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_SERVICE_II, SW_NEGATIVE, NULL);
    return sw_composite_deck_stress(section, &moment, NULL) -
           sw_deck_tension_limit(section->strength, section->density, NULL);
}

/* The tension is convex between stations, so a straight line errs on the long side. */
void sw_service_list_cracked(const SwService *service, guint cell, GArray *lengths)
{

    for (const SwStation *station =
             sw_service_find_station(service, service->layout->cells.at[cell].from, FALSE);
         station < service->stations + 2 * (size_t)service->n_pieces && station->cell == cell;
         station += 2) {
        double start = excess_deck_tension(&service->sections[cell], station),
               end = excess_deck_tension(&service->sections[cell], station + 1);
        SwInterval length = {station[0].x, station[1].x};
        if (start <= 0 && end <= 0)
            continue;
        if (start <= 0)
            length.from += (length.to - length.from) * start / (start - end);
        else if (end <= 0)
            length.to -= (length.to - length.from) * end / (end - start);
        g_array_append_val(lengths, length);
    }
}

static SwWebCase get_web(const SwService *service, const SwStation *station)
{
    return (SwWebCase){.section = &service->sections[station->cell],
                       .shears = &station->shear,
                       .spacing = sw_cell_stiffener_spacing(service->layout, station->cell),
                       .end_panel = station->end_panel,
                       .stiffener = sw_in_service_get_stiffener(service->input),
                       .fatigue_factor = service->input->traffic.factors[SW_FATIGUE_I],
                       .strength = SW_STRENGTH_I};
}

gboolean sw_service_check_shear(const SwService *service, const SwStation *station,
                                SwServiceOutcome *outcome, SwSheet *sheet)
{
    SwWebCase web = get_web(service, station);
    return sw_check_web(SW_WEB_SHEAR, &web, outcome, sheet);
}

static gboolean try_web(const SwServiceSubject *subject, const SwStation *station,
                        SwServiceOutcome *outcome, SwSheet *sheet)
{
    SwWebCase web = get_web(subject->service, station);
    return sw_check_web_at_worst(subject->web, &web, outcome, sheet);
}

gboolean sw_service_is_stiffened(const SwService *service)
{
    for (guint i = 0; i < 2 * service->n_pieces; i++) {
        SwWebCase web = get_web(service, &service->stations[i]);
        if (sw_web_case_is_stiffened(&web))
            return TRUE;
    }
    return FALSE;
}

static void add_web_checks(const SwService *service, SwResults *results)
{
    SwText prefix = sw_service_prefix(service);
    SwServiceSubject subject = {.service = service};
    gboolean unsized = !service->input->stiffener_width.given && sw_service_is_stiffened(service);
    double weld = 0;
    for (subject.web = 0; subject.web < SW_N_WEB_CHECKS; subject.web++) {
        SwCheck *check = sw_results_add_check(results, prefix.text, &sw_web_checks[subject.web]);
        sw_service_conclude(&subject, try_web, check, sw_web_waivers[subject.web]);
        if (unsized && (subject.web == SW_STIFFENER_WIDTH || subject.web == SW_STIFFENER_INERTIA))
            sw_check_leave_open(check, &sw_stiffener_size_gap);
    }
    for (guint i = 0; i < 2 * service->n_pieces; i++) {
        SwWebCase web = get_web(service, &service->stations[i]);
        weld = sw_max(weld, sw_web_weld_size(&web));
    }
    sw_report_weld_size(results, prefix.text, service->layout->role, weld);
}

SwFatigueCase sw_service_get_fatigue(const SwService *service, const SwStation *station,
                                     const SwLoadEffects *effects)
{
    const SwGirderLayout *layout = service->layout;
    const SwStretch *span = &layout->spans.at[station->span];
    double reach = sw_stretch_length(span) / 10 + SW_SAME_POSITION;
    gboolean near_pier = (station->span > 0 && station->x - span->from <= reach) ||
                         (station->span + 1 < layout->spans.n && span->to - station->x <= reach);
    return (SwFatigueCase){.section = &service->sections[station->cell],
                           .effects = effects,
                           .traffic = &service->input->traffic,
                           .cycles_a_truck = sw_cycles_a_truck(sw_stretch_length(span), near_pier),
                           .nonredundant = layout->cross.girders == 2};
}

static gboolean try_fatigue(const SwServiceSubject *subject, const SwStation *station,
                            SwServiceOutcome *outcome, SwSheet *sheet)
{
    const SwService *service = subject->service;
    if (subject->detail->at.given &&
        station->x != service->cuts[sw_service_find_cut(
                          service, sw_service_detail_position(service, subject->detail))])
        return FALSE;
    SwFatigueCase fatigue = sw_service_get_fatigue(service, station, &station->moment);
    SwFatigueOutcome found = sw_check_fatigue(&fatigue, subject->detail, sheet);
    outcome->sizes = found.sizes;
    outcome->combination = sw_fatigue_combination_name(&found);
    return found.applies;
}

SwText sw_service_prefix(const SwService *service)
{
    return sw_format_printf("%s.in-service", sw_role_choices[service->layout->role].name);
}

void sw_service_add_checks(const SwService *service, SwResults *results)
{
    SwText prefix = sw_service_prefix(service);
    SwServiceSubject subject = {.service = service};
    g_autoptr(GArray) details = sw_in_service_list_details(service->input, TRUE);

    for (subject.flexure = 0; subject.flexure < SW_N_FLEXURE_CHECKS; subject.flexure++)
        sw_service_conclude(
            &subject, try_flexure,
            sw_results_add_check(results, prefix.text, &sw_flexure_checks[subject.flexure]),
            sw_flexure_waivers[subject.flexure]);
    for (guint i = 0; i < details->len; i++) {
        subject.detail = &g_array_index(details, SwFatigueDetail, i);
        sw_service_conclude(&subject, try_fatigue,
                            sw_add_fatigue_check(results, prefix.text, subject.detail),
                            N_("The detail is never in tension."));
    }
    add_web_checks(service, results);
    sw_service_add_stud_checks(service, results);
    sw_service_add_splice_checks(service, results);
}
