/* The checks of the bridge as a whole that need no search of the girder system. */
#pragma once

#include "items/steel-bridge/checks/line/sw-checked-girder.h"

/* `girders` has an entry for every girder. It makes its own search. */
void sw_narrow_unit_report(SwCheckedGirder *const *girders, double step, SwResults *results,
                           GCancellable *cancellable);

/* The check `system.in-service`: every girder again, with the dead load of the girder system. Each
 * must have been analyzed in service. */
void sw_service_in_frame_report(SwCheckedGirder *const *girders, SwResults *results,
                                GCancellable *cancellable);

void sw_diaphragms_report(const SwFraming *framing, SwResults *results);

/* `lateral_unknown`: the girders in service lack the lateral stress of the girder system. */
void sw_range_report(const SwFraming *framing, gboolean lateral_unknown, SwResults *results);
