/* Linear buckling. With K the stiffness and G minus the geometric stiffness of a response, the
 * frame buckles at the least λ > 0 for which K u = λ G u.
 *
 * K - σ G is positive definite just when σ < λ, so a Cholesky factorization L Lᵀ of it proves that
 * σ is a lower bound. It also turns the problem into one for the operator L⁻¹ G L⁻ᵀ, whose largest
 * eigenvalue is 1 / (λ - σ) (Ericsson and Ruhe, "The Spectral Transformation Lanczos Method"). A
 * Lanczos estimate of that is never too large, so it gives an upper bound. Girders that are alike
 * buckle at nearly the same factor, and only a σ close to λ tells their modes apart quickly. So the
 * two bounds take turns, each sharpening the other, until they meet. */
#include "mechanics/sw-buckling.h"

#include "mechanics/sw-diaphragm.h"
#include "mechanics/sw-lanczos.h"

/* The answer is proved to be no more than this share too high. */
#define PROOF 1e-3
/* On the residual; the factor's error is about its square. */
#define TOLERANCE 1e-5
/* Enough to come within a few percent without a shift, and to converge with a close one. */
#define LANCZOS_STEPS 14
/* How far below the upper bound the first shift is tried. */
#define FIRST_GAP 0.02
/* Even halving the logarithm of the range would close it in 15. */
#define MOST_ROUNDS 60

typedef struct {
    guint row, column;
    double value;
} Entry;

typedef struct {
    const SwSpaceFrame *frame;
    GArray *softening;      /* half of G, with half its diagonal; places repeat */
    double shift;           /* σ */
    const SwSparse *factor; /* L */
    double *scratch;
} Problem;

typedef void (*TakePart)(const guint node[2], SwMemberMatrix part, gpointer data);

static void add_link(const SwSpring *link, double force, SwMemberMatrix part)
{
    sw_spring_add_sway(link, force, part);
    for (int end = 0; end < 2; end++) {
        int twist = end * SW_FREEDOMS + SW_TWIST;
        part[twist][twist] += force * link->tipping[end];
    }
}

/* The geometric stiffness of each member, and then of each brace and bearing. */
static void walk_geometric(const SwSpaceFrame *frame, const double *response, TakePart take,
                           gpointer data)
{
    for (guint i = 0; i < frame->members->len; i++) {
        const SwMember *member = &g_array_index(frame->members, SwMember, i);
        SwMemberMatrix part = {{0}};
        sw_member_add_geometric(member, sw_response_member(response, frame->freedoms, i), part);
        take(member->node, part, data);
    }
    SwSpring *const *links = (SwSpring **)frame->stressed->pdata;
    for (guint i = 0; i < frame->stressed->len;) {
        const SwSpring *first = links[i];
        SwMemberMatrix part = {{0}};
        for (; i < frame->stressed->len && sw_springs_share_nodes(links[i], first); i++)
            add_link(links[i], sw_spring_force(links[i], response), part);
        take(first->node, part, data);
    }
}

typedef struct {
    SwSparse *matrix;
    double factor;
} Assembly;

static void assemble_part(const guint node[2], SwMemberMatrix part, gpointer data)
{
    const Assembly *assembly = data;
    sw_sparse_add(assembly->matrix, node, part, assembly->factor);
}

void sw_frame_soften(const SwSpaceFrame *frame, const double *response, double factor,
                     SwSparse *matrix)
{
    sw_sparse_unpack(matrix, frame->stiffness);
    walk_geometric(frame, response, assemble_part, &(Assembly){.matrix = matrix, .factor = factor});
}

gboolean sw_frame_is_stable(const SwSpaceFrame *frame, const double *response, double factor,
                            SwSparse *scratch)
{
    sw_frame_soften(frame, response, factor, scratch);
    return sw_sparse_factor(scratch, NULL);
}

static void list_part(const guint node[2], SwMemberMatrix part, gpointer entries)
{
    Entry found[SW_MEMBER_FREEDOMS * SW_MEMBER_FREEDOMS];
    guint n = 0;
    for (guint i = 0; i < SW_MEMBER_FREEDOMS; i++)
        for (guint j = 0; j <= i; j++)
            if (part[i][j] != 0)
                found[n++] =
                    (Entry){.row = node[i / SW_FREEDOMS] * SW_FREEDOMS + i % SW_FREEDOMS,
                            .column = node[j / SW_FREEDOMS] * SW_FREEDOMS + j % SW_FREEDOMS,
                            .value = i == j ? -part[i][j] / 2 : -part[i][j]};
    g_array_append_vals(entries, found, n);
}

static gboolean is_finite(const GArray *entries)
{
    for (guint i = 0; i < entries->len; i++)
        if (!isfinite(g_array_index(entries, Entry, i).value))
            return FALSE;
    return TRUE;
}

/* With no shift. */
static Problem pose(const SwSpaceFrame *frame, const double *response)
{
    GArray *softening = g_array_new(FALSE, FALSE, sizeof(Entry));
    walk_geometric(frame, response, list_part, softening);
    return (Problem){.frame = frame,
                     .softening = softening,
                     .factor = frame->factor,
                     .scratch = g_new(double, frame->freedoms)};
}

static void clear_problem(Problem *problem)
{
    g_array_unref(problem->softening);
    g_free(problem->scratch);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, clear_problem)

/* out ← L⁻¹ G shape. */
static void push(const Problem *problem, const double *shape, double *out)
{
    memset(out, 0, problem->frame->freedoms * sizeof(double));
    for (guint i = 0; i < problem->softening->len; i++) {
        Entry entry = g_array_index(problem->softening, Entry, i);
        out[entry.row] += entry.value * shape[entry.column];
        out[entry.column] += entry.value * shape[entry.row];
    }
    sw_sparse_forward(problem->factor, out);
}

static void apply(gpointer data, const double *in, double *out)
{
    const Problem *problem = data;
    memcpy(problem->scratch, in, problem->frame->freedoms * sizeof(double));
    sw_sparse_backward(problem->factor, problem->scratch);
    push(problem, problem->scratch, out);
}

/* An upper bound on λ, which may be infinite. It improves `shape`, or starts one at random. */
static double estimate(Problem *problem, gboolean afresh, double *shape, gboolean *converged)
{
    size_t n = problem->frame->freedoms;
    g_autofree double *vector = g_new(double, n);
    if (afresh) {
        g_autoptr(GRand) dice = g_rand_new_with_seed(1);
        for (size_t i = 0; i < n; i++)
            vector[i] = g_rand_int(dice) / (double)G_MAXUINT32 - 0.5;
    } else {
        push(problem, shape, vector);
    }
    double largest =
        sw_lanczos_find_largest(&(SwOperator){.size = n, .apply = apply, .data = problem},
                                LANCZOS_STEPS, TOLERANCE, vector, converged);
    sw_sparse_backward(problem->factor, vector);
    /* Now uᵀ (K - σ G) u is 1, and uᵀ G u is the eigenvalue. */
    double scale = 1 / sqrt(1 + problem->shift * largest);
    for (size_t i = 0; i < n; i++)
        shape[i] = scale * vector[i];
    return largest <= 0 ? INFINITY : problem->shift + 1 / largest;
}

/* `gap` below the upper bound, but at least halfway to it from the lower, by their logarithms. */
static double choose_shift(double low, double high, double gap)
{
    return sw_max(high * (1 - gap), sqrt(sw_max(low, 1 / SW_NEVER_BUCKLES) * high));
}

/* `high` is an upper bound to start from. */
static double close_in(Problem *problem, const double *response, double high, SwSparse *shifted,
                       double *shape)
{
    gboolean converged = FALSE, afresh = TRUE;
    double low = 0, gap = FIRST_GAP;
    problem->factor = shifted;
    for (int round = 0; round < MOST_ROUNDS && !isnan(high); round++) {
        if (high * (1 - PROOF) < 1 / SW_NEVER_BUCKLES)
            return 0;
        double shift = converged ? high * (1 - PROOF) : choose_shift(low, high, gap);
        if (!sw_frame_is_stable(problem->frame, response, shift, shifted)) {
            /* If the estimate had settled, it was on another mode, and may hide this one. */
            afresh |= converged;
            converged = FALSE;
            high = shift;
            gap = sw_min(4 * gap, 1);
            continue;
        }
        low = problem->shift = shift;
        if (converged)
            return high;
        double bound = estimate(problem, afresh, shape, &converged);
        afresh = converged && bound > high * (1 + PROOF);
        high = sw_min(high, bound);
        gap = PROOF;
        if (low >= high * (1 - PROOF))
            return high;
    }
    return isnan(high) ? NAN : low;
}

double sw_frame_find_buckling_below(const SwSpaceFrame *frame, const double *response, double above,
                                    SwSparse *scratch, double *mode)
{
    g_return_val_if_fail(frame != NULL && response != NULL && mode != NULL, NAN);

    g_auto(Problem) problem = pose(frame, response);
    memset(mode, 0, frame->response_size * sizeof(double));
    if (!is_finite(problem.softening))
        return NAN;
    return close_in(&problem, response, sw_min(above, SW_NEVER_BUCKLES), scratch, mode);
}

double sw_frame_estimate_buckling(const SwSpaceFrame *frame, const double *response, double *mode)
{
    g_return_val_if_fail(frame != NULL && response != NULL && mode != NULL, NAN);

    g_auto(Problem) problem = pose(frame, response);
    gboolean converged = FALSE;
    memset(mode, 0, frame->response_size * sizeof(double));
    return estimate(&problem, TRUE, mode, &converged);
}

double sw_frame_find_buckling(const SwSpaceFrame *frame, const double *response, double *mode)
{
    g_return_val_if_fail(frame != NULL && response != NULL, NAN);

    g_autofree double *unwanted = mode ? NULL : g_new(double, frame->response_size);
    g_autoptr(SwSparse) scratch = sw_sparse_new(frame->elimination);
    double *shape = mode ? mode : unwanted;
    return sw_frame_find_buckling_below(
        frame, response, sw_frame_estimate_buckling(frame, response, shape), scratch, shape);
}
