/* The forces for which the connections of the cross-frames are to be designed. */
#pragma once

#include "items/steel-bridge/checks/frame/sw-system-checks.h"

/* A row for each kind of member. `girders` has an entry for every girder. */
void sw_tabulate_connections(const SwSystem *system, SwCheckedGirder *const *girders,
                             SwResults *results);
