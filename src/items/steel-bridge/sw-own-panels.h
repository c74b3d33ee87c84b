/* Square diaphragms between skewed girders meet each girder at other positions. The line girders
 * are then run once on each girder's own panels, and every check is the worst of its role. */
#pragma once

#include "items/steel-bridge/input/sw-bridge-input.h"

gboolean sw_girders_have_own_panels(const SwBridgeInput *input);

/* `results` are those of `calculate` on the positions as they are typed. */
void sw_check_own_panels(const SwBridgeInput *input,
                         SwResults *(*calculate)(const SwBridgeInput *input, guint girder,
                                                 GCancellable *cancellable),
                         SwResults *results, GCancellable *cancellable);
