/* The largest girder system that is analyzed. With SW_FRAME_MOST_BLOCKS, these limits keep the
 * program within 2 GB; docs/performance.md states them. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"

/* The frame, its proofs and the workers' states take about 35 kB for each node. */
#define SW_SYSTEM_MOST_NODES 34000
/* What each pour locks in is kept, at about 200 bytes for each node. */
#define SW_SYSTEM_MOST_NODE_POURS 2700000

static inline gboolean sw_system_is_too_large(const SwSystem *system)
{
    guint nodes = system->mesh->nodes->len;
    return nodes > SW_SYSTEM_MOST_NODES ||
           (guint64)nodes * system->framing->pours > SW_SYSTEM_MOST_NODE_POURS;
}
