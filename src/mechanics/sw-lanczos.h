/* The largest eigenvalue of a symmetric operator, and its vector. */
#pragma once

#include "core/sw-base.h"

typedef struct {
    size_t size;
    void (*apply)(gpointer data, const double *in, double *out);
    gpointer data;
} SwOperator;

/* Starts from `vector`, which is not zero, and leaves there the best that it finds, of unit length.
 * It stops after `most_steps`, or once the residual is less than `tolerance` times the value; then
 * `converged` is set. The value is never above the true one, and NaN if the arithmetic fails. */
double sw_lanczos_find_largest(const SwOperator *op, guint most_steps, double tolerance,
                               double *vector, gboolean *converged);
