/* Elastic buckling of a space frame under the stresses of a response. */
#pragma once

#include "mechanics/sw-space-frame.h"

#define SW_NEVER_BUCKLES 1e6

/* Sets `matrix`, which has the frame's elimination, to the stiffness under `factor` times the
 * response. */
void sw_frame_soften(const SwSpaceFrame *frame, const double *response, double factor,
                     SwSparse *matrix);

/* Whether that is positive definite: the frame then stands under any factor up to this one. */
gboolean sw_frame_is_stable(const SwSpaceFrame *frame, const double *response, double factor,
                            SwSparse *scratch);

/* The lowest positive factor at which it buckles; 0 if it does so under the least load,
 * SW_NEVER_BUCKLES if it is higher than that, and NaN if the arithmetic breaks down. `mode`, if
 * given, is a response that gets the shape u, of such a size that uᵀ K u is 1. */
double sw_frame_find_buckling(const SwSpaceFrame *frame, const double *response, double *mode);

/* Its two steps. The estimate is never too low, and is mostly within a few percent; it may be
 * infinite. The second gives the lesser of the factor and `above`, and is the quicker the closer
 * those are. */
double sw_frame_estimate_buckling(const SwSpaceFrame *frame, const double *response, double *mode);
double sw_frame_find_buckling_below(const SwSpaceFrame *frame, const double *response, double above,
                                    SwSparse *scratch, double *mode);
