/* The record of the worst case that a search has found. */
#pragma once

#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "lrfd/sw-constructibility.h"

#define SW_NOT_FOUND (-1.0)

typedef struct {
    double
        rank; /* the ratio, as sw_flange_rank() has it; SW_NOT_FOUND if the check never applied */
    SwBridgeState state;
    guint place; /* a panel, a span, a support or a splice, as the check has it */
    guint combination, cell;
    int part; /* a flange, or SW_N_FLANGES for the web */
    double x;
} SwWorst;

/* One check of one girder, place by place. */
typedef SW_LIST(SwWorst) SwWorstList;

/* With nothing found yet. The caller frees `at`. */
SwWorstList sw_worst_list_new(guint places);

/* The worst of all places; NULL if the check never applied. */
const SwWorst *sw_worst_list_find(const SwWorstList *list);

/* A rank as a ratio: NaN if it was not found, and infinite if it is unstable. */
static inline double sw_rank_to_ratio(double rank)
{
    if (rank == SW_NOT_FOUND)
        return NAN;
    return rank >= SW_UNSTABLE_RANK ? INFINITY : rank;
}

/* Whether a ratio or rank is greater by more than rounding. So of places that tie, as on a
 * symmetric bridge, the first stands. */
static inline gboolean sw_rank_exceeds(double rank, double other)
{
    const double tie = 1e-12;
    return rank > other * (other > 0 ? 1 + tie : 1);
}
