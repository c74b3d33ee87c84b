/* The sparse factorization and the Lanczos method, against LAPACK's dense ones and closed forms. */
#include <lapacke.h>

#include "mechanics/sw-lanczos.h"
#include "mechanics/sw-sparse.h"
#include "support/sw-test.h"

#define N SW_BLOCK_SIZE
#define VECTORS (SW_SOLVED_TOGETHER + 3)

/* One matrix, held both ways. */
typedef struct {
    SwElimination *elimination;
    SwSparse *sparse;
    size_t size;
    double *dense;
} Matrix;

static void clear_matrix(Matrix *matrix)
{
    sw_sparse_free(matrix->sparse);
    sw_elimination_free(matrix->elimination);
    g_free(matrix->dense);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matrix, clear_matrix)

static void add_random_spring(Matrix *matrix, const guint node[2], GRand *dice)
{
    double a[2 * N], part[2 * N][2 * N];
    for (int i = 0; i < 2 * N; i++)
        a[i] = g_rand_double_range(dice, -1, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(a); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(a); j++) {
            size_t row = (size_t)node[i / N] * N + i % N, column = (size_t)node[j / N] * N + j % N;
            part[i][j] = a[i] * a[j];
            matrix->dense[column * matrix->size + row] += part[i][j];
        }
    }
    sw_sparse_add(matrix->sparse, node, part, 1);
}

/* Springs between any two nodes, so that some repeat, some join a node to itself, and some nodes
 * are left apart. */
static Matrix make_matrix(guint nodes, guint n_joins, double diagonal, GRand *dice)
{
    g_autofree SwJoin *joins = g_new(SwJoin, n_joins);
    for (guint i = 0; i < n_joins; i++)
        for (int end = 0; end < 2; end++)
            joins[i].node[end] = (guint)g_rand_int_range(dice, 0, (gint32)nodes);
    Matrix matrix = {.elimination = sw_elimination_new(nodes, joins, n_joins, G_MAXUINT),
                     .size = (size_t)nodes * N};
    matrix.sparse = sw_sparse_new(matrix.elimination);
    matrix.dense = g_new0(double, matrix.size *matrix.size);
    for (guint i = 0; i < n_joins; i++)
        add_random_spring(&matrix, joins[i].node, dice);
    for (size_t i = 0; i < matrix.size; i++) {
        *sw_sparse_diagonal(matrix.sparse, i) += diagonal;
        matrix.dense[i * matrix.size + i] += diagonal;
    }
    return matrix;
}

static void test_solves_as_dense(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    for (guint nodes = 1; nodes <= 40; nodes++) {
        g_auto(Matrix) matrix = make_matrix(nodes, 1 + nodes * (nodes % 4), 0.1, dice);
        size_t n = matrix.size;
        g_autofree double *dense = g_new(double, VECTORS *n);
        for (size_t i = 0; i < VECTORS * n; i++)
            dense[i] = i % n < n / 2 ? 0 : g_rand_double_range(dice, -1, 1);
        g_autofree double *together = g_memdup2(dense, VECTORS * n * sizeof(double)),
                          *alone = g_memdup2(dense, VECTORS * n * sizeof(double));
        g_assert_cmpint(LAPACKE_dposv(LAPACK_COL_MAJOR, 'L', (lapack_int)n, VECTORS, matrix.dense,
                                      (lapack_int)n, dense, (lapack_int)n),
                        ==, 0);

        double *vectors[VECTORS];
        g_assert_true(sw_sparse_factor(matrix.sparse, NULL));
        for (size_t v = 0; v < VECTORS; v++) {
            vectors[v] = together + v * n;
            sw_sparse_forward(matrix.sparse, alone + v * n);
            sw_sparse_backward(matrix.sparse, alone + v * n);
        }
        sw_sparse_solve_many(matrix.sparse, vectors, VECTORS);
        for (size_t i = 0; i < VECTORS * n; i++) {
            g_assert_cmpfloat_with_epsilon(alone[i], dense[i], 1e-10);
            g_assert_cmpfloat(together[i], ==, alone[i]);
        }
    }
}

static void test_solves_some_nodes_alike(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(3);
    for (guint nodes = 1; nodes <= 60; nodes++) {
        g_auto(Matrix) matrix = make_matrix(nodes, nodes + nodes / 4, 0.1, dice);
        size_t n = matrix.size;
        g_autofree double *some = g_new0(double, VECTORS *n);
        g_autofree guint8 *wanted = g_new(guint8, nodes);
        for (guint node = 0; node < nodes; node++)
            wanted[node] = g_rand_int_range(dice, 0, 8) == 0;
        double *vectors[VECTORS];
        for (size_t v = 0; v < VECTORS; v++) {
            vectors[v] = some + v * n;
            vectors[v][g_rand_int_range(dice, 0, (gint32)n)] = 1;
        }
        g_autofree double *whole = g_memdup2(some, VECTORS * n * sizeof(double));
        g_assert_true(sw_sparse_factor(matrix.sparse, NULL));
        sw_sparse_solve_at(matrix.sparse, vectors, VECTORS, wanted);
        for (size_t v = 0; v < VECTORS; v++) {
            sw_sparse_forward(matrix.sparse, whole + v * n);
            sw_sparse_backward(matrix.sparse, whole + v * n);
        }
        for (size_t i = 0; i < VECTORS * n; i++)
            g_assert_true(wanted[i % n / N] ? some[i] == whole[i] : isnan(some[i]));
    }
}

/* Less its least eigenvalue on the diagonal, a matrix is just singular. */
static void test_factors_just_when_definite(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(2);
    for (guint nodes = 1; nodes <= 15; nodes++) {
        g_auto(Matrix) matrix = make_matrix(nodes, 12 * nodes, 0, dice);
        g_autofree double *values = g_new(double, matrix.size);
        lapack_int n = (lapack_int)matrix.size;
        g_assert_cmpint(LAPACKE_dsyev(LAPACK_COL_MAJOR, 'N', 'L', n, matrix.dense, n, values), ==,
                        0);
        SwPacked *packed = sw_sparse_pack(matrix.sparse);
        for (int side = -1; side <= 1; side += 2) {
            sw_sparse_unpack(matrix.sparse, packed);
            for (size_t i = 0; i < matrix.size; i++)
                *sw_sparse_diagonal(matrix.sparse, i) -= values[0] + side * 1e-9;
            g_assert_cmpint(sw_sparse_factor(matrix.sparse, NULL), ==, side < 0);
        }
        sw_packed_free(packed);
    }
}

static void test_refuses_what_is_not_finite(void)
{
    const double faults[] = {NAN, INFINITY, -INFINITY};
    const SwJoin join = {{0, 1}};
    g_autoptr(SwElimination) elimination = sw_elimination_new(2, &join, 1, G_MAXUINT);
    for (size_t k = 0; k < G_N_ELEMENTS(faults) * 4 * N * N; k++) {
        g_autoptr(SwSparse) matrix = sw_sparse_new(elimination);
        double part[2 * N][2 * N] = {{0}};
        size_t size = G_N_ELEMENTS(part), i = k % size, j = k / size % size;
        for (size_t d = 0; d < size; d++)
            part[d][d] = 1;
        part[i][j] = part[j][i] = faults[k / size / size];
        sw_sparse_add(matrix, join.node, part, 1);
        g_assert_false(sw_sparse_factor(matrix, NULL));
    }
}

/* A chain can be eliminated from its ends with no fill, and a ring gains one join for each node but
 * three. Stepping by 37 numbers the nodes all out of order. */
static void test_order_fills_least(void)
{
    SwJoin joins[100];
    for (guint i = 0; i < 100; i++)
        joins[i] = (SwJoin){{37 * i % 100, 37 * (i + 1) % 100}};
    g_autoptr(SwElimination) chain = sw_elimination_new(100, joins, 99, G_MAXUINT),
                             ring = sw_elimination_new(100, joins, 100, 297);
    g_assert_cmpuint(chain->n_blocks, ==, 100 + 99);
    g_assert_cmpuint(ring->n_blocks, ==, 100 + 100 + 97);
    g_assert_null(sw_elimination_new(100, joins, 100, 296));
}

#define STRING 30

static void apply_second_difference(gpointer data, const double *in, double *out)
{
    for (int i = 0; i < STRING; i++)
        out[i] = 2 * in[i] - (i > 0 ? in[i - 1] : 0) - (i + 1 < STRING ? in[i + 1] : 0);
}

/* The matrix of -1, 2, -1 has the eigenvalues 2 + 2 cos(k π / (n + 1)), and sines for vectors. */
static void test_lanczos_rises_to_the_largest(void)
{
    const SwOperator op = {.size = STRING, .apply = apply_second_difference};
    const double angle = G_PI / (STRING + 1), exact = 2 + 2 * cos(angle);
    double vector[STRING], before = 0;
    gboolean converged = FALSE;
    for (guint steps = 1; steps <= STRING; steps++) {
        for (int i = 0; i < STRING; i++)
            vector[i] = i == 0;
        double value = sw_lanczos_find_largest(&op, steps, 1e-9, vector, &converged);
        g_assert_true(value > before && value < exact + 1e-12);
        g_assert_cmpint(converged, ==, steps == STRING);
        before = value;
    }
    sw_assert_within(before, exact, 1e-12);
    for (int i = 0; i < STRING; i++)
        sw_assert_within(fabs(vector[i]), sin((i + 1) * angle) * sqrt(2.0 / (STRING + 1)), 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sparse/solves-as-dense", test_solves_as_dense);
    g_test_add_func("/sparse/solves-some-nodes-alike", test_solves_some_nodes_alike);
    g_test_add_func("/sparse/factors-just-when-definite", test_factors_just_when_definite);
    g_test_add_func("/sparse/refuses-what-is-not-finite", test_refuses_what_is_not_finite);
    g_test_add_func("/sparse/order-fills-least", test_order_fills_least);
    g_test_add_func("/sparse/lanczos-rises-to-the-largest", test_lanczos_rises_to_the_largest);
    return g_test_run();
}
