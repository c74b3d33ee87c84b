/* The values, tables and working of a steel bridge that belong to no one check. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"

void sw_bridge_tabulate(const SwBridgeAnalysis *analysis, SwResults *results);
