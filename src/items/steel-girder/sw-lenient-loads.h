/* Warnings of loads on a steel girder that are typed lighter than is usual. */
#pragma once

#include "items/steel-girder/sw-girder-loads.h"
#include "items/steel-girder/sw-service-input.h"

/* Of whichever of the construction loads, the wind and the service loads `item` has. `skew` and
 * `skew_stress` are 0 if it has no framing. */
void sw_warn_of_lenient_loads(SwResults *results, const SwElement *item, gconstpointer input,
                              double skew, double skew_stress);

void sw_warn_of_narrow_roadway(SwResults *results, const SwInServiceInput *service,
                               const SwCrossSection *cross);

void sw_warn_of_light_concrete(SwResults *results, const SwCrossSection *cross, SwRole girder,
                               const SwTypedLoads *typed);
