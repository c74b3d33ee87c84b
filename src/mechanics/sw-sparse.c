/* Sparse Cholesky factorization by blocks, in its outer product form (Golub and Van Loan, "Matrix
 * Computations", section 4.2). For each column k in the order of elimination,
 *
 *     L(k,k) L(k,k)ᵀ = A(k,k)
 *     L(i,k) = A(i,k) L(k,k)⁻ᵀ                 for each block i below the diagonal
 *     A(i,j) ← A(i,j) - L(i,k) L(j,k)ᵀ         for each pair of those, i ≥ j.
 *
 * Nearly all the work is the last line. A BLAS gains nothing on blocks this small, and the fast
 * ones round differently on each processor. Here every sum is taken in one fixed order, four rows
 * at a time, so the numbers are the same with vector instructions of any width, or with none. */
#include "mechanics/sw-sparse.h"

#include "mechanics/sw-widened.h"

#define N SW_BLOCK_SIZE
#define LANES 4
#define ALIGNMENT 64     /* a line of the cache */
#define FETCHED_AHEAD 24 /* blocks; more than most columns have */
#define SPARE 8          /* a matrix that has grown gets one more block for so many */
#define HALVES (SW_SOLVED_TOGETHER / LANES)

#define KERNEL static inline __attribute__((always_inline))

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double))));

/* By column and then row. On the diagonal only the lower half counts, and a factor has the
 * reciprocals of its pivots there. */
typedef union {
    double at[N][SW_SOLVED_TOGETHER];
    Lanes lanes[N][HALVES];
} Block;

struct SwSparse {
    const SwElimination *elimination;
    Block *blocks;
    guint room; /* for so many */
};

struct SwPacked {
    guint n, *places;
    Block *blocks;
};

SwSparse *sw_sparse_new(const SwElimination *elimination)
{
    g_return_val_if_fail(elimination != NULL, NULL);
    SwSparse *matrix = g_new(SwSparse, 1);
    *matrix =
        (SwSparse){.elimination = elimination,
                   .blocks = g_aligned_alloc0(elimination->n_blocks, sizeof(Block), ALIGNMENT),
                   .room = elimination->n_blocks};
    return matrix;
}

SwSparse *sw_sparse_reuse(SwSparse *matrix, const SwElimination *elimination)
{
    g_return_val_if_fail(elimination != NULL, NULL);
    if (!matrix)
        return sw_sparse_new(elimination);
    if (matrix->room < elimination->n_blocks) {
        g_aligned_free(matrix->blocks);
        matrix->room = elimination->n_blocks + elimination->n_blocks / SPARE;
        matrix->blocks = g_aligned_alloc(matrix->room, sizeof(Block), ALIGNMENT);
    }
    matrix->elimination = elimination;
    return matrix;
}

void sw_sparse_free(SwSparse *matrix)
{
    if (!matrix)
        return;
    g_aligned_free(matrix->blocks);
    g_free(matrix);
}

static gboolean is_zero(const Block *block)
{
    for (int column = 0; column < N; column++)
        for (int row = 0; row < SW_SOLVED_TOGETHER; row++)
            if (block->at[column][row] != 0)
                return FALSE;
    return TRUE;
}

SwPacked *sw_sparse_pack(const SwSparse *matrix)
{
    SwPacked *packed = g_new0(SwPacked, 1);
    packed->places = g_new(guint, matrix->elimination->n_blocks);
    for (guint i = 0; i < matrix->elimination->n_blocks; i++)
        if (!is_zero(&matrix->blocks[i]))
            packed->places[packed->n++] = i;
    packed->blocks = g_aligned_alloc(packed->n, sizeof(Block), ALIGNMENT);
    for (guint i = 0; i < packed->n; i++)
        packed->blocks[i] = matrix->blocks[packed->places[i]];
    return packed;
}

void sw_sparse_set_zero(SwSparse *matrix)
{
    memset(matrix->blocks, 0, matrix->elimination->n_blocks * sizeof(Block));
}

void sw_sparse_unpack(SwSparse *matrix, const SwPacked *packed)
{
    sw_sparse_set_zero(matrix);
    for (guint i = 0; i < packed->n; i++)
        matrix->blocks[packed->places[i]] = packed->blocks[i];
}

void sw_packed_free(SwPacked *packed)
{
    if (!packed)
        return;
    g_free(packed->places);
    g_aligned_free(packed->blocks);
    g_free(packed);
}

void sw_sparse_add(SwSparse *matrix, const guint node[2], double part[2 * N][2 * N], double factor)
{
    const SwElimination *elimination = matrix->elimination;
    for (int j = 0; j < 2; j++) {
        for (int i = 0; i < 2; i++) {
            if (elimination->step[node[i]] < elimination->step[node[j]])
                continue;
            Block *block =
                &matrix->blocks[sw_elimination_find_block(elimination, node[i], node[j])];
            for (int column = 0; column < N; column++)
                for (int row = 0; row < N; row++)
                    block->at[column][row] += factor * part[j * N + column][i * N + row];
        }
    }
}

double *sw_sparse_entry(SwSparse *matrix, size_t one, size_t other)
{
    const SwElimination *elimination = matrix->elimination;
    size_t row = MAX(one, other), column = MIN(one, other);
    if (elimination->step[row / N] < elimination->step[column / N]) {
        row = MIN(one, other);
        column = MAX(one, other);
    }
    guint block = sw_elimination_find_block(elimination, (guint)(row / N), (guint)(column / N));
    return &matrix->blocks[block].at[column % N][row % N];
}

/* c ← c - a bᵀ, or c - a b. */
KERNEL void subtract_product(Block *restrict c, const Block *a, const Block *b, gboolean transposed)
{
    for (int half = 0; half < HALVES; half++) {
        Lanes sum[N];
        for (int j = 0; j < N; j++)
            sum[j] = c->lanes[j][half];
#pragma GCC unroll 1
        for (int k = 0; k < N; k++)
            for (int j = 0; j < N; j++)
                sum[j] -= a->lanes[k][half] * (transposed ? b->at[k][j] : b->at[j][k]);
        for (int j = 0; j < N; j++)
            c->lanes[j][half] = sum[j];
    }
}

/* a ← a l⁻ᵀ, for a factor's block l on the diagonal. */
KERNEL void divide_by_transpose(Block *restrict a, const Block *l)
{
    for (int half = 0; half < HALVES; half++) {
        for (int j = 0; j < N; j++) {
            Lanes sum = a->lanes[j][half];
            for (int k = 0; k < j; k++)
                sum -= a->lanes[k][half] * l->at[k][j];
            a->lanes[j][half] = sum * l->at[j][j];
        }
    }
}

/* a ← a l⁻¹. */
KERNEL void divide(Block *restrict a, const Block *l)
{
    for (int half = 0; half < HALVES; half++) {
        for (int j = N - 1; j >= 0; j--) {
            Lanes sum = a->lanes[j][half];
            for (int k = j + 1; k < N; k++)
                sum -= a->lanes[k][half] * l->at[j][k];
            a->lanes[j][half] = sum * l->at[j][j];
        }
    }
}

/* How many of its pivots are good. A NaN or an infinity anywhere in the matrix reaches a pivot. */
KERNEL int factor_diagonal(Block *a)
{
    for (int k = 0; k < N; k++) {
        if (!(a->at[k][k] > 0 && a->at[k][k] < INFINITY))
            return k;
        a->at[k][k] = 1 / sqrt(a->at[k][k]);
        for (int i = k + 1; i < N; i++)
            a->at[k][i] *= a->at[k][k];
        for (int j = k + 1; j < N; j++)
            for (int i = j; i < N; i++)
                a->at[j][i] -= a->at[k][i] * a->at[k][j];
    }
    return N;
}

/* The first freedom with a bad pivot, or G_MAXSIZE. */
SW_WIDENED static size_t factor_columns(const SwElimination *elimination, Block *blocks)
{
    const guint *row = elimination->row;
    for (guint step = 0; step < elimination->n_nodes; step++) {
        guint diagonal = elimination->first[step], end = elimination->first[step + 1];
        int good = factor_diagonal(&blocks[diagonal]);
        if (good < N)
            return (size_t)row[diagonal] * N + (size_t)good;
        for (guint i = diagonal + 1; i < end; i++)
            divide_by_transpose(&blocks[i], &blocks[diagonal]);
        for (guint j = diagonal + 1; j < end; j++) {
            /* The later column has every row that this one has from j down. */
            guint target = elimination->first[elimination->step[row[j]]];
            for (guint i = j; i < end; i++) {
                while (row[target] != row[i])
                    target++;
                subtract_product(&blocks[target], &blocks[i], &blocks[j], TRUE);
            }
        }
    }
    return G_MAXSIZE;
}

gboolean sw_sparse_factor(SwSparse *matrix, size_t *failed)
{
    size_t freedom = factor_columns(matrix->elimination, matrix->blocks);
    if (failed)
        *failed = freedom;
    return freedom == G_MAXSIZE;
}

SW_WIDENED static void forward(const SwElimination *elimination, const Block *blocks,
                               double *vector)
{
    for (guint step = 0; step < elimination->n_nodes; step++) {
        guint diagonal = elimination->first[step];
        double *own = vector + (size_t)elimination->row[diagonal] * N, x[N];
        for (int j = 0; j < N; j++) {
            double sum = own[j];
            for (int k = 0; k < j; k++)
                sum -= x[k] * blocks[diagonal].at[k][j];
            own[j] = x[j] = sum * blocks[diagonal].at[j][j];
        }
        for (guint i = diagonal + 1; i < elimination->first[step + 1]; i++) {
            double *y = vector + (size_t)elimination->row[i] * N;
            Lanes upper = {y[0], y[1], y[2], y[3]}, lower = {y[4], y[5], y[6], 0};
            for (int k = 0; k < N; k++) {
                upper -= x[k] * blocks[i].lanes[k][0];
                lower -= x[k] * blocks[i].lanes[k][1];
            }
            for (int k = 0; k < LANES; k++)
                y[k] = upper[k];
            for (int k = LANES; k < N; k++)
                y[k] = lower[k - LANES];
        }
    }
}

/* Going back through the columns but forward in each, a processor does not see what comes next. */
KERNEL void fetch_ahead(const Block *blocks, guint index)
{
    if (index < FETCHED_AHEAD)
        return;
    for (int column = 0; column < N; column++)
        __builtin_prefetch(blocks[index - FETCHED_AHEAD].at[column]);
}

SW_WIDENED static void backward(const SwElimination *elimination, const Block *blocks,
                                double *vector)
{
    for (guint step = elimination->n_nodes; step-- > 0;) {
        guint diagonal = elimination->first[step];
        double *own = vector + (size_t)elimination->row[diagonal] * N, x[N];
        memcpy(x, own, sizeof x);
        fetch_ahead(blocks, diagonal);
        for (guint i = diagonal + 1; i < elimination->first[step + 1]; i++) {
            const double *y = vector + (size_t)elimination->row[i] * N;
            fetch_ahead(blocks, i);
#pragma GCC unroll 1
            for (int k = 0; k < N; k++)
                for (int j = 0; j < N; j++)
                    x[j] -= y[k] * blocks[i].at[j][k];
        }
        for (int j = N - 1; j >= 0; j--) {
            for (int k = j + 1; k < N; k++)
                x[j] -= x[k] * blocks[diagonal].at[j][k];
            own[j] = x[j] *= blocks[diagonal].at[j][j];
        }
    }
}

void sw_sparse_forward(const SwSparse *factor, double *vector)
{
    forward(factor->elimination, factor->blocks, vector);
}

void sw_sparse_backward(const SwSparse *factor, double *vector)
{
    backward(factor->elimination, factor->blocks, vector);
}

/* Up to SW_SOLVED_TOGETHER vectors. Each node has a block of x with a row for each of them, which
 * is taken as zero, and not touched, until the node is `reached`. */
typedef struct {
    double *const *vectors;
    guint n;
    Block *x;
    guint8 *reached, *needed;
} Pass;

KERNEL Block *reach(const Pass *pass, guint node)
{
    if (!pass->reached[node])
        memset(&pass->x[node], 0, sizeof(Block));
    pass->reached[node] = TRUE;
    return &pass->x[node];
}

KERNEL void take_loads(const Pass *pass, guint nodes)
{
    memset(pass->reached, FALSE, nodes);
    for (guint node = 0; node < nodes; node++) {
        for (guint v = 0; v < pass->n; v++) {
            const double *load = pass->vectors[v] + (size_t)node * N;
            gboolean loaded = FALSE;
            for (int k = 0; k < N; k++)
                loaded |= load[k] != 0;
            for (int k = 0; loaded && k < N; k++)
                reach(pass, node)->at[k][v] = load[k];
        }
    }
}

KERNEL void give_answers(const Pass *pass, guint nodes, const guint8 *wanted)
{
    for (guint node = 0; node < nodes; node++) {
        for (guint v = 0; v < pass->n; v++) {
            double *answer = pass->vectors[v] + (size_t)node * N;
            if (wanted && !wanted[node])
                for (int k = 0; k < N; k++)
                    answer[k] = NAN;
            else
                for (int k = 0; k < N; k++)
                    answer[k] = pass->x[node].at[k][v];
        }
    }
}

/* A node's load changes only the nodes below it in its column, and theirs in turn; its answer
 * depends on only those same nodes. In a long frame they are a few cuts across it. So where the
 * loads or the wanted answers are local, most of the factor is skipped, with no change to the
 * numbers (Tinney, Brandwajn and Chan, "Sparse Vector Methods"). */
SW_WIDENED static void solve_together(const SwSparse *factor, const Pass *pass,
                                      const guint8 *wanted)
{
    const Block *blocks = factor->blocks;
    const guint *row = factor->elimination->row, *first = factor->elimination->first,
                nodes = factor->elimination->n_nodes;
    take_loads(pass, nodes);
    for (guint step = 0; step < nodes; step++) {
        guint node = row[first[step]];
        if (!pass->reached[node])
            continue;
        divide_by_transpose(&pass->x[node], &blocks[first[step]]);
        for (guint i = first[step] + 1; i < first[step + 1]; i++)
            subtract_product(reach(pass, row[i]), &pass->x[node], &blocks[i], TRUE);
    }
    for (guint step = nodes; step-- > 0;) {
        guint node = row[first[step]];
        if (!pass->needed[node])
            continue;
        Block *own = reach(pass, node);
        fetch_ahead(blocks, first[step]);
        for (guint i = first[step] + 1; i < first[step + 1]; i++) {
            fetch_ahead(blocks, i);
            subtract_product(own, &pass->x[row[i]], &blocks[i], FALSE);
        }
        divide(own, &blocks[first[step]]);
    }
    give_answers(pass, nodes, wanted);
}

/* The first node below the diagonal has all the others in its own column. */
static guint8 *find_needed(const SwElimination *elimination, const guint8 *wanted)
{
    guint8 *needed = g_new0(guint8, elimination->n_nodes);
    for (guint step = 0; step < elimination->n_nodes; step++) {
        guint diagonal = elimination->first[step], node = elimination->row[diagonal];
        if (!wanted || wanted[node])
            needed[node] = TRUE;
        if (needed[node] && diagonal + 1 < elimination->first[step + 1])
            needed[elimination->row[diagonal + 1]] = TRUE;
    }
    return needed;
}

void sw_sparse_solve_at(const SwSparse *factor, double *const *vectors, guint n,
                        const guint8 *wanted)
{
    guint nodes = factor->elimination->n_nodes;
    g_autofree guint8 *reached = g_new(guint8, nodes),
                      *needed = find_needed(factor->elimination, wanted);
    Pass pass = {.x = g_aligned_alloc(nodes, sizeof(Block), ALIGNMENT),
                 .reached = reached,
                 .needed = needed};
    for (guint start = 0; start < n; start += SW_SOLVED_TOGETHER) {
        pass.vectors = vectors + start;
        pass.n = MIN(n - start, SW_SOLVED_TOGETHER);
        solve_together(factor, &pass, wanted);
    }
    g_aligned_free(pass.x);
}

void sw_sparse_solve_many(const SwSparse *factor, double *const *vectors, guint n)
{
    if (n == 1) {
        sw_sparse_forward(factor, vectors[0]);
        sw_sparse_backward(factor, vectors[0]);
    } else {
        sw_sparse_solve_at(factor, vectors, n, NULL);
    }
}
