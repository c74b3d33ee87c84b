/* What an analysis hands to the checks: the factored demands on one panel of one girder, in one
 * state and under one combination. The line girders (line/) and the girder system (frame/) both
 * give them in this form, so that each check is written once. */
#pragma once

#include "items/steel-bridge/analysis/sw-bridge-state.h"

/* An extreme, and where on the girder it is. */
typedef struct {
    double value, x;
    guint cell;
} SwPeak;

/* One flange along one panel. Stresses from vertical bending are tension positive. */
typedef struct {
    SwPeak least, most;
    double start, middle, end; /* for Cb: at the ends or, by the rule set, the quarter points */
    double lateral;            /* the largest size of the first-order lateral bending stress */
    gboolean braced;           /* all along, by hardened deck */
} SwFlangeDemands;

/* Unfactored reactions at one bearing, upward positive. Each component of DC is one reaction, which
 * adds its size either to `lifting` or to `holding`. */
typedef struct {
    double lifting, holding, cdl, cll;
} SwUpliftLoads;
