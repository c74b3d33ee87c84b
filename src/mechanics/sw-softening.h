/* What of a response softens a frame, in a form that can be bounded over many responses at once.
 * It is an array of sw_softening_size() doubles, and linear in the response. */
#pragma once

#include "mechanics/sw-space-frame.h"

size_t sw_softening_size(const SwSpaceFrame *frame);
void sw_softening_take(const SwSpaceFrame *frame, const double *response, double *softening);

/* The sum of these weights times a softening is the work that its stresses do in the mode. */
void sw_softening_weigh(const SwSpaceFrame *frame, const double *mode, double *weights);

/* Sets `matrix` to a stiffness that is in no mode greater than the frame's under `factor` times any
 * softening whose entries lie between `least` and `most`. If the two are the same, it is exact. */
void sw_softening_bound(const SwSpaceFrame *frame, const double *least, const double *most,
                        double factor, SwSparse *matrix);
