/* The girder system's tables. */
#pragma once

#include "items/steel-bridge/checks/frame/sw-system-checks.h"

/* The worst of all states: each girder's ratios, the deck's thickness, and the forces in each line.
 */
void sw_system_tabulate_findings(const SwSystem *system, SwResults *results);

/* The last pour complete, unfactored, without live load: girder.N, braces.N, reactions.N and bay.N.
 */
void sw_system_tabulate_dead_load(const SwSystem *system, SwResults *results);
