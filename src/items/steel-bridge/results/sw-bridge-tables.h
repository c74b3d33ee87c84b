/* The values, tables and working of a steel bridge that belong to no one check. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* The sections, the load factors and, if girders of one role differ, the worst ratios of each. */
void sw_bridge_tabulate(const SwBridgeAnalysis *analysis, SwResults *results);

/* One line girder's loads, panels, deflections, reactions and pours, under the name of its role. */
void sw_girder_tabulate(const SwCheckedGirder *girder, SwResults *results);
