/* All the results of the line girders, in the pours and in service. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* The analysis must have been searched. FALSE if the bridge could not be analyzed in service. */
gboolean sw_line_girders_report(const SwBridgeAnalysis *analysis, double step, SwResults *results,
                                GCancellable *cancellable);
