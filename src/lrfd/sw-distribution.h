/* Live-load distribution to steel girders under a concrete deck, in lanes: LRFD 4.6.2.2. */
#pragma once

#include "core/sw-results.h"
#include "mechanics/sw-section.h"

/* A cross-section whose bays, edges or girders differ, as one girder sees it. */
typedef struct {
    double bays[2]; /* on its two sides; an exterior girder has its one bay twice */
    double curb;    /* from an exterior girder out to the barrier */

    /* As a rigid cross-section it takes `direct` of a load at the center of stiffness, and
     * `turning` more for each inch that the load lies towards its side. The barrier on that side is
     * `reach` away. */
    double direct, turning, reach;

    gboolean unequal_bays, unlike_girders; /* by more than the equations allow */
} SwUnevenDeck;

typedef struct {
    int girders;
    double spacing, roadway, skew, span;
    const SwSection *section;
    SwSlab slab;
    gboolean exterior;
    SwOptional
        moment_skew; /* where the supports' skews differ, the one that may lower the moment */
    gboolean is_uneven;
    SwUnevenDeck uneven;
} SwDistributionCase;

/* The four that are used come first. They are before skew. */
typedef enum {
    SW_FACTOR_MOMENT,
    SW_FACTOR_SHEAR,
    SW_FACTOR_FATIGUE_MOMENT,
    SW_FACTOR_FATIGUE_SHEAR,
    SW_N_USED_FACTORS,
    SW_FACTOR_SKEW_MOMENT = SW_N_USED_FACTORS,
    SW_FACTOR_SKEW_SHEAR,
    SW_FACTOR_KG,
    SW_FACTOR_MOMENT_ONE,
    SW_FACTOR_MOMENT_MULTI,
    SW_FACTOR_SHEAR_ONE,
    SW_FACTOR_SHEAR_MULTI,
    SW_FACTOR_RIGID,
    SW_FACTOR_LEVER, /* NaN within the range of the equations */
    SW_N_FACTORS,
} SwFactor;

extern const SwColumn sw_factor_columns[SW_N_FACTORS];

typedef struct {
    double of[SW_N_FACTORS];
} SwDistribution;

/* A working of these leads to the symbols in SW_DISTRIBUTION_SYMBOLS. */
#define SW_DISTRIBUTION_SYMBOLS "g_M g_V g_fM g_fV r_M r_V"
SwDistribution sw_distribute(const SwDistributionCase *bridge, SwSheet *sheet);

/* Kg, as step K_g. */
double sw_longitudinal_stiffness(const SwSection *section, const SwSlab *slab, SwSheet *sheet);

/* Sentences on the first limit of the equations that is broken, and on what is used in their place,
 * translated; or NULL. */
char *sw_distribution_dup_excess(const SwDistributionCase *bridge);

/* Nothing bounds the shear at an obtuse corner beyond this skew, so that limit is a check. */
#define SW_SHARPEST_SKEW (60 * SW_DEGREE)
extern const SwCheckType sw_skew_range_check;
SwComparison sw_check_skew_range(double skew, SwSheet *sheet);
