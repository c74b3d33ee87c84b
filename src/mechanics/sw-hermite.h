/* The cubics that a member's sideways movement and twist are made of, and where they are sampled.
 */
#pragma once

#include "core/sw-base.h"

/* Four-point Gauss on [0, 1], which is exact up to the seventh degree. */
#define SW_GAUSS_POINTS 4
static const struct {
    double at, weight;
} sw_gauss[SW_GAUSS_POINTS] = {{0.0694318442029737, 0.1739274225687269},
                               {0.3300094782075719, 0.3260725774312731},
                               {0.6699905217924281, 0.3260725774312731},
                               {0.9305681557970263, 0.1739274225687269}};

/* The four cubics of a value and its slope at each end, with their first and second derivatives. */
typedef struct {
    double value[4], slope[4], curvature[4];
} SwHermite;

/* At a share s of the length L. */
static inline SwHermite sw_hermite(double s, double L)
{
    double per = 1 / L;
    return (SwHermite){
        .value = {1 - s * s * (3 - 2 * s), L * s * (1 - s) * (1 - s), s * s * (3 - 2 * s),
                  L * s * s * (s - 1)},
        .slope = {6 * s * (s - 1) * per, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) * per,
                  s * (3 * s - 2)},
        .curvature = {(12 * s - 6) * per * per, (6 * s - 4) * per, (6 - 12 * s) * per * per,
                      (6 * s - 2) * per},
    };
}
