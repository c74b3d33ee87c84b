/* The shear studs along a girder. */
#include "items/steel-bridge/checks/service/sw-service-trial.h"
#include "items/steel-girder/sw-service-results.h"

static SwStudCase get_studs(const SwService *service)
{
    const SwBridgeInput *input = service->layout->input;
    return sw_in_service_get_studs(service->input, service->layout->cross.skew, input->rules);
}

/* Where live load sags the span most. */
static const SwStation *find_peak(const SwService *service, guint span)
{
    const SwStation *peak = sw_service_twentieth(service, span, 10);
    for (guint point = 1; point < 20; point++) {
        const SwStation *station = sw_service_twentieth(service, span, point);
        if (station->moment.live[SW_POSITIVE] > peak->moment.live[SW_POSITIVE] * (1 + 1e-9))
            peak = station;
    }
    return peak;
}

double sw_service_stud_pitch(const SwService *service, const SwStation *station, double pitches[2],
                             SwSheet *sheet)
{
    const SwCompositeSection *sections = service->sections;
    const SwStudCase studs = get_studs(service);
    const SwStation *peak = find_peak(service, station->span),
                    *support =
                        sw_service_twentieth(service, station->span, station < peak ? 0 : 20);
    gboolean at_pier = support->x > 0 && support->x < service->layout->length;
    SwFatigueCase fatigue = sw_service_get_fatigue(service, station, &station->shear);
    pitches[0] = sw_stud_fatigue_pitch(&fatigue, &studs, sheet);
    pitches[1] =
        sw_stud_strength_pitch(&sections[peak->cell], at_pier ? &sections[support->cell] : NULL,
                               fabs(support->x - peak->x), &studs, sheet);
    return sw_stud_largest_pitch(pitches[0], pitches[1], sheet);
}

static gboolean try_pitch(const SwServiceSubject *subject, const SwStation *station,
                          SwServiceOutcome *outcome, SwSheet *sheet)
{
    double pitches[2];
    double most = sw_service_stud_pitch(subject->service, station, pitches, sheet);
    outcome->sizes = sw_check_stud_pitch(subject->service->input, most, sheet);
    return TRUE;
}

static gboolean try_fit(const SwServiceSubject *subject, const SwStation *station,
                        SwServiceOutcome *outcome, SwSheet *sheet)
{
    const SwStudCase studs = get_studs(subject->service);
    outcome->sizes = sw_check_stud_fit(&studs, sw_subject_section(subject, station), sheet);
    return TRUE;
}

void sw_service_add_stud_checks(const SwService *service, SwResults *results)
{
    const SwServiceSubject subject = {.service = service};
    SwText prefix = sw_service_prefix(service);
    SwCheck *check = sw_results_add_check(results, prefix.text, &sw_stud_pitch_check);
    sw_service_conclude(&subject, try_pitch, check, NULL);
    if (!service->input->stud_pitch.given)
        sw_check_leave_open(check, &sw_stud_pitch_gap);

    check = sw_results_add_check(results, prefix.text, &sw_stud_fit_check);
    check->is_rule = TRUE;
    sw_service_conclude(&subject, try_fit, check, NULL);
}

/* The slab and the haunch are the same over every girder, so any will do. */
void sw_service_add_stud_height_check(const SwService *service, SwResults *results)
{
    const SwStudCase studs = get_studs(service);
    SwCheck *check = sw_results_add_check(results, "in-service", &sw_stud_height_check);
    check->is_rule = TRUE;
    sw_check_conclude(check, sw_check_stud_height(&studs, service->sections, check->sheet));
    sw_report_stud_height(results, check);
}
