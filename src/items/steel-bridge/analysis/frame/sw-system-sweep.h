/* A trace taken through many states of one pour, in much less time than one by one. The frame is
 * solved for several states together, and stresses are found only where they are wanted. */
#pragma once

#include <gio/gio.h>

#include "items/steel-bridge/analysis/frame/sw-system.h"

typedef struct {
    double machine;
    SwInterval window; /* on girder 0; every system panel that it meets is made known */
} SwSystemStop;

typedef struct {
    guint pour;
    const SwSystemStop *stops; /* quickest in the order of placing */
    guint n_stops;

    /* A bit for each that is wanted. Where several have the same loads, as at the end of a pour,
     * only the first is visited. */
    guint families;

    /* Called in each state. Movements and stresses hold in the trace's known elements; movements
     * also in their neighbors, and at both ends of their cross-frames.
     */
    void (*visit)(const SwSystemTrace *trace, gpointer data);
    gpointer data;
} SwSystemSweep;

#define SW_EVERY_FAMILY ((1U << SW_N_FAMILIES) - 1)

void sw_system_trace_sweep(SwSystemTrace *trace, const SwSystemSweep *sweep,
                           GCancellable *cancellable);

/* What both ways of moving a trace share: it gets the pour's frame, its wind and its whole
 * concrete; and a state's placements. */
void sw_system_trace_start_pour(SwSystemTrace *trace, guint pour);
void sw_system_trace_place(SwSystemTrace *trace, const SwBridgeState *state);

/* A trace for another thread, which borrows the frame of one that has started a pour, and copies
 * what that has solved for it. */
void sw_system_trace_init_from(SwSystemTrace *trace, const SwSystemTrace *started);
