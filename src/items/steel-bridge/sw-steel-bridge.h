/* A continuous steel I-girder unit, checked through its deck pours. */
#pragma once

#include "items/steel-bridge/input/sw-bridge-input.h"

/* The item's calculation, with the machine moved `step` at a time. NULL if cancelled. */
SwResults *sw_steel_bridge_calculate_in_steps(const SwBridgeInput *input, double step,
                                              GCancellable *cancellable);
