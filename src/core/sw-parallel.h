/* Work shared between the processor's cores. */
#pragma once

#include "core/sw-base.h"

#define SW_MOST_WORKERS 4

/* How far a long job has come. It is set atomically, so that another thread can read it. */
typedef struct {
    int percent;
} SwProgress;

/* `progress` may be NULL. */
void sw_progress_set(SwProgress *progress, double share);

guint sw_count_workers(void);

/* Calls `job` once for each worker, at the same time, and waits for all. */
void sw_run_workers(void (*job)(gpointer data, guint worker), gpointer data);

/* Calls two jobs at the same time, and waits for both. Either may run workers of its own. */
void sw_run_beside(void (*one)(gpointer data), gpointer one_data, void (*other)(gpointer data),
                   gpointer other_data);
