/* The camber of every girder, by the girder system. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* Where the cross-frames move load between the girders: the table `system.camber`, and a warning if
 * the line girders' camber is far from it. The analysis must have a girder system. */
void sw_system_report_camber(const SwBridgeAnalysis *analysis, SwResults *results);
