/* Which states are examined: the machine is stepped along each pour, stopping also wherever a
 * result can have a corner, and then the cases that may govern are closed in on by bisection. The
 * search knows the checks only by a function that examines a state, and the records that this
 * keeps. */
#pragma once

#include <gio/gio.h>

#include "items/steel-bridge/search/sw-worst.h"

/* How far the machine moves between a line girder's states, before the worst ones are refined. */
#define SW_SEARCH_STEP SW_FOOT

/* Looks at a state in one span, and improves its records. The spans of a state come together. */
typedef void (*SwExamine)(gpointer data, const SwBridgeState *state, guint span);

typedef struct {
    const SwGirderLayout *layout; /* the girder whose corners are stopped at */
    double step;
    SwExamine examine;
    gpointer data;
    const SwWorstList *records; /* one for each check */
    guint n_records;
} SwSearch;

/* Returns how many states were stepped through. It stops early if it is cancelled. */
guint sw_search_states(const SwSearch *search, GCancellable *cancellable);

/* Examines a span with the machine half the search's step to each side of `best`, then a quarter,
 * and so on. `best` is in a live record, which each examination may move. It uses no `records`. */
void sw_search_refine(const SwSearch *search, const SwBridgeState *best, guint span,
                      int bisections);
