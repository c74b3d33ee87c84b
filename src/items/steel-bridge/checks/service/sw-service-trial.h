/* A check of a girder in service is tried at every station, and worked at the worst. */
#pragma once

#include "items/steel-bridge/checks/service/sw-service-checks.h"

typedef struct {
    const SwService *service;

    SwFlexureCheck flexure;
    SwWebCheck web;
    const SwFatigueDetail *detail;
} SwServiceSubject;

/* FALSE if the check does not apply at the station. */
typedef gboolean (*SwStationTrial)(const SwServiceSubject *subject, const SwStation *station,
                                   SwServiceOutcome *outcome, SwSheet *sheet);

static inline const SwCompositeSection *sw_subject_section(const SwServiceSubject *subject,
                                                           const SwStation *station)
{
    return &subject->service->sections[station->cell];
}

/* `reason` is why the check does not apply, if it does so at no station. */
void sw_service_conclude(const SwServiceSubject *subject, SwStationTrial trial, SwCheck *check,
                         const char *reason);

void sw_service_add_stud_checks(const SwService *service, SwResults *results);
void sw_service_add_splice_checks(const SwService *service, SwResults *results);
