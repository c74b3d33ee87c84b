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
};

struct SwPacked {
    guint n, *places;
    Block *blocks;
};

static Block *new_blocks(guint n)
{
    return g_aligned_alloc0(n, sizeof(Block), SW_SOLVED_TOGETHER * sizeof(double));
}

SwSparse *sw_sparse_new(const SwElimination *elimination)
{
    g_return_val_if_fail(elimination != NULL, NULL);
    SwSparse *matrix = g_new(SwSparse, 1);
    *matrix = (SwSparse){.elimination = elimination, .blocks = new_blocks(elimination->n_blocks)};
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
    packed->blocks = new_blocks(packed->n);
    for (guint i = 0; i < packed->n; i++)
        packed->blocks[i] = matrix->blocks[packed->places[i]];
    return packed;
}

void sw_sparse_unpack(SwSparse *matrix, const SwPacked *packed)
{
    memset(matrix->blocks, 0, matrix->elimination->n_blocks * sizeof(Block));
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

SW_WIDENED static void backward(const SwElimination *elimination, const Block *blocks,
                                double *vector)
{
    for (guint step = elimination->n_nodes; step-- > 0;) {
        guint diagonal = elimination->first[step];
        double *own = vector + (size_t)elimination->row[diagonal] * N, x[N];
        memcpy(x, own, sizeof x);
        for (guint i = diagonal + 1; i < elimination->first[step + 1]; i++) {
            const double *y = vector + (size_t)elimination->row[i] * N;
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

/* Each node has a block of x, with a row for each vector. A load on a short length leaves most of
 * the forward pass zero, which is skipped. */
SW_WIDENED static void solve_together(const SwElimination *elimination, const Block *blocks,
                                      Block *x)
{
    const guint *row = elimination->row, *first = elimination->first;
    for (guint step = 0; step < elimination->n_nodes; step++) {
        Block *own = &x[row[first[step]]];
        if (is_zero(own))
            continue;
        divide_by_transpose(own, &blocks[first[step]]);
        for (guint i = first[step] + 1; i < first[step + 1]; i++)
            subtract_product(&x[row[i]], own, &blocks[i], TRUE);
    }
    for (guint step = elimination->n_nodes; step-- > 0;) {
        Block *own = &x[row[first[step]]];
        for (guint i = first[step] + 1; i < first[step + 1]; i++)
            subtract_product(own, &x[row[i]], &blocks[i], FALSE);
        divide(own, &blocks[first[step]]);
    }
}

void sw_sparse_solve_many(const SwSparse *factor, double *const *vectors, guint n)
{
    if (n == 1) {
        sw_sparse_forward(factor, vectors[0]);
        sw_sparse_backward(factor, vectors[0]);
        return;
    }
    size_t nodes = factor->elimination->n_nodes;
    Block *x = new_blocks(factor->elimination->n_nodes);
    for (guint start = 0; start < n; start += SW_SOLVED_TOGETHER) {
        guint count = MIN(n - start, SW_SOLVED_TOGETHER);
        for (size_t node = 0; node < nodes; node++)
            for (guint v = 0; v < SW_SOLVED_TOGETHER; v++)
                for (size_t k = 0; k < N; k++)
                    x[node].at[k][v] = v < count ? vectors[start + v][node * N + k] : 0;
        solve_together(factor->elimination, factor->blocks, x);
        for (size_t node = 0; node < nodes; node++)
            for (guint v = 0; v < count; v++)
                for (size_t k = 0; k < N; k++)
                    vectors[start + v][node * N + k] = x[node].at[k][v];
    }
    g_aligned_free(x);
}
