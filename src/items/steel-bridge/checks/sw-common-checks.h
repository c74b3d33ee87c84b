/* The comparisons that the line girders and the girder system both make, besides those of the
 * flanges and the web; and the words for where a check governs. */
#pragma once

#include "items/steel-bridge/analysis/sw-demands.h"
#include "items/steel-bridge/search/sw-worst.h"

extern const SwCheckType sw_uplift_check, sw_deflection_check, sw_coping_drop_check;

/* The first two loads must be the steps U_DC and H_DC. */
SwComparison sw_uplift_compare(const SwRules *rules, const SwUpliftLoads *loads, SwSheet *sheet);
SwComparison sw_uplift_compare_in(const SwRules *rules, const SwCombination *strength,
                                  const SwUpliftLoads *loads, SwSheet *sheet);

/* The deflection from concrete in a cell, against the limit for its span. */
SwComparison sw_deflection_compare(const SwGirderLayout *layout, const SwCell *cell,
                                   double deflection, SwSheet *sheet);

/* The drop must be step Delta_c. */
void sw_coping_conclude(SwCheck *check, const SwBridgeInput *input, double drop);

/* A worst case's position, span, state and combination. */
SwWhere sw_worst_get_where(const SwWorst *worst, const SwGirderLayout *layout,
                           const SwRules *rules);

/* Puts `where` into words, unless the check has them. */
void sw_bridge_describe(const SwFraming *framing, const SwRules *rules, SwCheck *check);
