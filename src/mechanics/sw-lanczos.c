/* The Lanczos method (Parlett, "The Symmetric Eigenvalue Problem", chapter 13). The recurrence
 *
 *     β(k) q(k+1) = A q(k) - α(k) q(k) - β(k-1) q(k-1),    α(k) = q(k)ᵀ A q(k)
 *
 * gives an orthonormal basis Q of q, A q, A² q, ..., in which A is the tridiagonal matrix T of the
 * α and β. If (θ, s) is the largest eigenpair of T, then (θ, Q s) is the best estimate for A within
 * that basis, and its residual is β(k) |s(k)|. Rounding spoils the basis only as a pair converges,
 * which is where this stops, so nothing is orthogonalized again. */
#include "mechanics/sw-lanczos.h"

#include <lapacke.h>

#include "mechanics/sw-lapack-error.h"

static double dot(size_t n, const double *a, const double *b)
{
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += a[i] * b[i];
    return sum;
}

static void add_multiple(size_t n, double factor, const double *from, double *to)
{
    for (size_t i = 0; i < n; i++)
        to[i] += factor * from[i];
}

/* Returns the length that it had. */
static double normalize(size_t n, double *vector)
{
    double length = sqrt(dot(n, vector, vector)), scale = length > 0 ? 1 / length : 0;
    for (size_t i = 0; i < n; i++)
        vector[i] *= scale;
    return length;
}

/* The largest eigenpair of T, of order n. */
static double solve_tridiagonal(guint n, const double *alpha, const double *beta, double *s)
{
    g_autofree double *values = g_memdup2(alpha, n * sizeof(double)),
                      *beside = g_memdup2(beta, n * sizeof(double)),
                      *vectors = g_new(double, (size_t)n *n), *work = g_new(double, 2 * (size_t)n);
    sw_lapack_take_error();
    lapack_int order = (lapack_int)n,
               info = LAPACKE_dstev_work(LAPACK_COL_MAJOR, 'V', order, values, beside, vectors,
                                         order, work);
    if (sw_lapack_take_error() || info != 0)
        return NAN;
    memcpy(s, vectors + (size_t)(n - 1) * n, n * sizeof(double));
    return values[n - 1];
}

double sw_lanczos_find_largest(const SwOperator *op, guint most_steps, double tolerance,
                               double *vector, gboolean *converged)
{
    g_return_val_if_fail(most_steps > 0, NAN);

    size_t n = op->size;
    g_autofree double *basis = g_new(double, (most_steps + 1) * n),
                      *alpha = g_new(double, most_steps), *beta = g_new(double, most_steps),
                      *s = g_new0(double, most_steps);
    double value = NAN;
    guint steps = 0;
    *converged = FALSE;
    memcpy(basis, vector, n * sizeof(double));
    normalize(n, basis);
    while (steps < most_steps && !*converged) {
        guint k = steps++;
        double *q = basis + k * n, *next = q + n;
        op->apply(op->data, q, next);
        if (k > 0)
            add_multiple(n, -beta[k - 1], q - n, next);
        alpha[k] = dot(n, q, next);
        add_multiple(n, -alpha[k], q, next);
        beta[k] = normalize(n, next);
        if (!isfinite(beta[k]))
            return NAN;
        value = solve_tridiagonal(steps, alpha, beta, s);
        if (isnan(value))
            return NAN;
        *converged = beta[k] * fabs(s[k]) <= tolerance * fabs(value);
    }
    memset(vector, 0, n * sizeof(double));
    for (guint k = 0; k < steps; k++)
        add_multiple(n, s[k], basis + k * n, vector);
    normalize(n, vector);
    return value;
}
