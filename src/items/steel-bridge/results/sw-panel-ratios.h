/* The worst ratio along each girder, by the line girder and the girder system together. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* A length of one girder that is within one panel of each analysis. */
typedef struct {
    SwStretch extent;
    double ratio; /* NaN if nothing applies */
} SwRatedPanel;

/* An array of SwRatedPanel from end to end of a girder, in one pour or, with SW_NO_POUR, in any. */
GArray *sw_rate_panels(const SwBridgeAnalysis *analysis, guint girder, guint pour);

typedef struct {
    double ratio; /* NaN if nothing applies */
    guint girder;
} SwRatioAcross;

/* The worst of all the girders beside each of girder 0's panels, which the caller frees. Every
 * panel of every girder counts in at least one entry. */
SwRatioAcross *sw_rate_across(const SwBridgeAnalysis *analysis, guint pour);
