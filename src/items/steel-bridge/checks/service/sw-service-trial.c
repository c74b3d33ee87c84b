#include "items/steel-bridge/checks/service/sw-service-trial.h"

void sw_service_conclude(const SwServiceSubject *subject, SwStationTrial trial, SwCheck *check,
                         const char *reason)
{
    const SwStation *stations = subject->service->stations, *worst = NULL;
    double largest = -1;
    for (guint i = 0; i < 2 * subject->service->n_pieces; i++) {
        SwServiceOutcome outcome = {.live = 0};
        if (!trial(subject, &stations[i], &outcome, NULL))
            continue;
        double ratio = sw_service_outcome_ratio(&outcome);
        if (!worst || ratio > largest * (1 + 1e-9)) {
            largest = ratio;
            worst = &stations[i];
        }
    }
    check->subject = subject->service->layout->role == SW_INTERIOR
                         ? N_("Interior girder in service")
                         : N_("Exterior girder in service");
    if (!worst) {
        check->reason = reason;
        return;
    }
    SwServiceOutcome outcome = {.live = 0};
    trial(subject, worst, &outcome, check->sheet);
    check->where = (SwWhere){.x = sw_some(worst->x), .span = worst->span + 1};
    check->place = g_strdup_printf(_("Span %u at %s ft"), worst->span + 1,
                                   sw_format_fixed(worst->x / SW_FOOT, 1).text);
    sw_service_outcome_conclude(&outcome, check);
}
