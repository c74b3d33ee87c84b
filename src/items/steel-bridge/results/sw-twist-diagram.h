/* The twist of one girder in one state, by the flange model and by the girder system, sampled for
 * drawing. All curves are at the stations of the flange model's diagram. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"
#include "items/steel-bridge/results/sw-bridge-diagram.h"

/* A place on the girder, and how its section has moved there. */
typedef struct {
    double x;
    guint cell;
    SwTwist twist;
} SwTwistCut;

/* One girder where it is under the machine. */
typedef struct {
    const SwSection *section;
    double rise, twist;
    double gain; /* of deck thickness over it */
} SwScreedPoint;

typedef struct {
    double *drops[SW_N_SIDES]; /* of each coping, at the same fractions of its own spans */
    SwSystemPeak peak;         /* the largest drop that counts */
    double largest_drop;       /* in any state */
    double largest_change;     /* of deck thickness, in any state */

    /* Of the girder itself. Its flanges move, and its top turns, to the left. */
    double *twist, *sway[SW_N_FLANGES];

    SwScreedPoint across[SW_MOST_GIRDERS];
    double rails[SW_N_SIDES]; /* how far each has risen */
} SwSystemTwist;

typedef struct {
    SwGirderCurves *curves; /* all zero for an interior girder */

    /* An exterior girder's largest drop that counts, by the flange model; or an interior girder's
     * largest twist, by the system, with the top's movement to the left and the bottom's to the
     * right. */
    SwTwistCut cut;

    SwSystemTwist *system; /* or NULL */
} SwTwistDiagram;

/* It takes the curves, which must be of SW_DIAGRAM_TWIST. The trace is NULL, or in their state. */
SwTwistDiagram *sw_twist_diagram_new(SwGirderCurves *curves, const SwSystemTrace *trace);
void sw_twist_diagram_free(SwTwistDiagram *twist);
