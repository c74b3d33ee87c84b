/* The girder system's checks, values and tables. */
#pragma once

#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* Searches the girder system and adds its results. It sets the analysis's `system` only if the
 * outcome is SW_SYSTEM_SEARCHED. */
SwSystemOutcome sw_system_analyze(SwBridgeAnalysis *analysis, SwResults *results,
                                  SwProgress *progress, GCancellable *cancellable);
