/* What a bridge and a lone section report alike of a girder in service. */
#pragma once

#include "items/steel-girder/sw-service-input.h"
#include "items/sw-unused-input.h"

extern const SwCheckType sw_live_deflection_check, sw_stud_pitch_check, sw_stud_fit_check,
    sw_stud_height_check;
extern const SwGap sw_stud_pitch_gap, sw_stiffener_size_gap;

/* The edition and the redundancy that are assumed, the checks `skew-range` and `pedestrian-load`,
 * and warnings of inputs that count for nothing. `prefix` may be NULL; with no
 * framing, `girders` and `skew` are 0. */
void sw_report_service_conditions(SwResults *results, const char *prefix,
                                  const SwInServiceInput *service, int girders, double skew);

/* Adds the flag `distribution.in-range`, and a warning if the lever rule has a part. */
void sw_report_distribution_range(SwResults *results, const char *prefix,
                                  const SwDistributionCase *bridge);

/* Warns of a typed factor that is less than the computed one. */
void sw_warn_of_typed_factors(SwResults *results, const SwInServiceInput *service,
                              const SwDistributionCase *bridge);

/* The value `flange-weld.size`, and the assumption that the welds have it; nothing if it is 0. */
void sw_report_weld_size(SwResults *results, const char *prefix, SwRole girder, double size);

/* The assumption that the studs' height is between the two sizes of their check. */
void sw_report_stud_height(SwResults *results, const SwCheck *check);

SwCheck *sw_add_fatigue_check(SwResults *results, const char *prefix,
                              const SwFatigueDetail *detail);
const char *sw_fatigue_combination_name(const SwFatigueOutcome *outcome);

/* Against step p_max. With no pitch given it takes the closest there can be, and the check is then
 * to be left open. */
SwComparison sw_check_stud_pitch(const SwInServiceInput *service, double largest, SwSheet *sheet);

SwComparison sw_check_live_deflection(const SwInServiceInput *service, double deflection,
                                      double span, SwSheet *sheet);
