/* The search for a space frame's weakest load case, against dense eigenvalues and against solving
 * every case; and mechanisms. The closed forms for buckling are in test-space-frame.c. */
#include <lapacke.h>

#include "mechanics/sw-buckling.h"
#include "mechanics/sw-diaphragm.h"
#include "mechanics/sw-softening.h"
#include "mechanics/sw-weakest-case.h"
#include "support/sw-test.h"

#define PARTS 8
#define CASES 24

/* Two spans, braced at every second node. */
typedef struct {
    guint girders, nodes; /* the nodes of one girder */
    double element, skew, top_width;
    guint hardened; /* elements from the start that have a slab */
    gboolean unbraced, free_to_slide;
} Bridge;

static Bridge choose_bridge(GRand *dice)
{
    return (Bridge){.girders = (guint)g_rand_int_range(dice, 2, 4),
                    .nodes = 9,
                    .element = g_rand_double_range(dice, 60, 200),
                    .skew = g_rand_double_range(dice, -80, 80),
                    .top_width = g_rand_double_range(dice, 10, 20),
                    .hardened = (guint)g_rand_int_range(dice, 0, 3)};
}

static SwSpaceFrame *make_frame(Bridge bridge, SwFrameFault *fault)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(SwMember)),
                      links = g_array_new(FALSE, FALSE, sizeof(SwSpring));
    SwSection section = {
        .flange = {{bridge.top_width, 1}, {16, 1}}, .web_depth = 46, .web_thickness = 0.5625};
    const SwSlab slab = {.width = 96, .thickness = 8, .modular_ratio = 8};
    sw_section_compute(&section, NULL);
    for (guint node = 0; node < bridge.girders * bridge.nodes; node++) {
        guint i = node % bridge.nodes;
        SwMember member = {
            .node = {node, node + 1},
            .length = bridge.element,
            .section = sw_thin_walled_section(&section, i < bridge.hardened ? &slab : NULL)};
        SwBay bay = {.node = {node, node + bridge.nodes},
                     .section = {&section, &section},
                     .along = bridge.skew,
                     .across = 96};
        if (i + 1 < bridge.nodes)
            g_array_append_val(members, member);
        if (i % (bridge.nodes / 2) == 0)
            sw_links_add_bearing(links, node, &section, i == 0 && !bridge.free_to_slide);
        if (i % 2 == 0 && node / bridge.nodes + 1 < bridge.girders && !bridge.unbraced)
            sw_links_add_x_frame(links, &bay, 3, 2);
    }
    return sw_space_frame_new(bridge.girders * bridge.nodes, members, links, fault);
}

/* On about one member in `rarity`, and mostly downward. */
static double *load_at_random(const SwSpaceFrame *frame, int rarity, GRand *dice)
{
    double *response = g_new0(double, frame->response_size);
    for (guint i = 0; i < frame->members->len; i++)
        if (g_rand_int_range(dice, 0, rarity) == 0)
            sw_space_frame_load(frame, response, i,
                                (SwLineLoad){.load = g_rand_double_range(dice, -0.02, 0.1),
                                             .height = 23.5,
                                             .torque = g_rand_double_range(dice, -1, 1)},
                                0, g_array_index(frame->members, SwMember, i).length);
    sw_space_frame_solve(frame, response);
    return response;
}

/* As a dense matrix. */
static double *invert(const SwSpaceFrame *frame, SwSparse *stiffness)
{
    size_t n = frame->freedoms;
    double *inverse = g_new0(double, n *n);
    g_assert_true(sw_sparse_factor(stiffness, NULL));
    for (size_t i = 0; i < n; i++) {
        double *column = inverse + i * n;
        column[i] = 1;
        sw_sparse_solve_many(stiffness, &column, 1);
    }
    return inverse;
}

/* With flexibilities A at no load and B at σ, the eigenvalues of B x = μ A x are λ / (λ - σ). */
static double buckle_densely(const SwSpaceFrame *frame, const double *response, double shift)
{
    g_autoptr(SwSparse) matrix = sw_sparse_new(frame->elimination);
    sw_frame_soften(frame, response, 0, matrix);
    g_autofree double *unloaded = invert(frame, matrix);
    sw_frame_soften(frame, response, shift, matrix);
    g_autofree double *loaded = invert(frame, matrix), *values = g_new(double, frame->freedoms);
    lapack_int n = (lapack_int)frame->freedoms;
    g_assert_cmpint(LAPACKE_dsygv(LAPACK_COL_MAJOR, 1, 'N', 'L', n, loaded, n, unloaded, n, values),
                    ==, 0);
    return shift * values[n - 1] / (values[n - 1] - 1);
}

static void test_factor_is_the_dense_one(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    for (int i = 0; i < 10; i++) {
        g_autoptr(SwSpaceFrame) frame = make_frame(choose_bridge(dice), NULL);
        g_autofree double *response = load_at_random(frame, 1, dice);
        double found = sw_frame_find_buckling(frame, response, NULL);
        sw_assert_within(found, buckle_densely(frame, response, found / 2), 1e-5);
    }
}

/* Every number of the response is random, so that no term of the element can be left out. */
static void test_bound_is_exact_for_one_state(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(2);
    for (int i = 0; i < 10; i++) {
        g_autoptr(SwSpaceFrame) frame = make_frame(choose_bridge(dice), NULL);
        g_autoptr(SwSparse) matrix = sw_sparse_new(frame->elimination);
        g_autofree double *response = load_at_random(frame, 1, dice),
                          *softening = g_new(double, sw_softening_size(frame)),
                          *weights = g_new(double, sw_softening_size(frame)),
                          *mode = g_new(double, frame->response_size);
        for (size_t k = frame->freedoms; k < frame->response_size; k++)
            response[k] += g_rand_double_range(dice, -0.1, 0.1);
        double factor = sw_frame_find_buckling(frame, response, mode), work = 0;
        sw_softening_take(frame, response, softening);
        sw_softening_weigh(frame, mode, weights);
        for (size_t k = 0; k < sw_softening_size(frame); k++)
            work += weights[k] * softening[k];
        sw_assert_within(work, 1 / factor, 1e-6);
        for (int side = -1; side <= 1; side += 2) {
            sw_softening_bound(frame, softening, softening, factor * (1 + side * 1e-6), matrix);
            g_assert_cmpint(sw_sparse_factor(matrix, NULL), ==, side < 0);
        }
    }
}

/* Wherever the bound over a box stands, so must the corner in which the mode does the most work. */
static void assert_bound_holds(const SwSpaceFrame *frame, size_t size, const double *center,
                               const double *spread, const double *weights, double factor)
{
    g_autoptr(SwSparse) matrix = sw_sparse_new(frame->elimination);
    g_autofree double *least = g_new(double, size), *most = g_new(double, size),
                      *corner = g_new(double, size);
    for (size_t k = 0; k < size; k++) {
        least[k] = center[k] - spread[k];
        most[k] = center[k] + spread[k];
        corner[k] = center[k] + copysign(spread[k], weights[k]);
    }
    double stands = 0, falls = 2 * factor;
    for (int i = 0; i < 16; i++) {
        double middle = (stands + falls) / 2;
        sw_softening_bound(frame, least, most, middle, matrix);
        if (sw_sparse_factor(matrix, NULL))
            stands = middle;
        else
            falls = middle;
    }
    sw_softening_bound(frame, corner, corner, stands * (1 - 1e-6), matrix);
    g_assert_true(sw_sparse_factor(matrix, NULL));
}

/* With all terms varying at once; and with one alone, which no other's slack can then hide. */
static void test_bound_holds_at_the_corners(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(3);
    for (size_t i = 0; i < 20; i++) {
        g_autoptr(SwSpaceFrame) frame = make_frame(choose_bridge(dice), NULL);
        size_t size = sw_softening_size(frame);
        g_autofree double *response = load_at_random(frame, 1, dice),
                          *mode = g_new(double, frame->response_size),
                          *center = g_new(double, size), *weights = g_new(double, size),
                          *spread = g_new(double, size);
        double factor = sw_frame_find_buckling(frame, response, mode);
        sw_softening_take(frame, response, center);
        sw_softening_weigh(frame, mode, weights);
        for (size_t k = 0; k < size; k++)
            spread[k] = g_rand_double_range(dice, 0, 0.02 * (double)i) * (fabs(center[k]) + 1);
        assert_bound_holds(frame, size, center, spread, weights, factor);
        for (size_t k = i; k < size; k += 40) {
            memset(spread, 0, size * sizeof(double));
            spread[k] = sw_min(0.03 / fabs(factor * weights[k]), fabs(center[k]) + 100);
            assert_bound_holds(frame, size, center, spread, weights, factor);
        }
    }
}

static double buckle_case(const SwLoadCases *all, guint index)
{
    g_autofree double *sum = g_new0(double, all->frame->response_size);
    for (int term = 0; term < SW_CASE_TERMS; term++)
        for (size_t i = 0; i < all->frame->response_size; i++)
            sum[i] += all->cases[index].factor[term] * all->parts[all->cases[index].part[term]][i];
    return sw_frame_find_buckling(all->frame, sum, NULL);
}

/* Loads on a few members each make the cases buckle in different places, which misleads the
 * ranking.
 */
static void test_weakest_is_that_of_solving_all(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(4);
    for (int i = 0; i < 30; i++) {
        g_autoptr(SwSpaceFrame) frame = make_frame(choose_bridge(dice), NULL);
        g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);
        g_autofree double *mode = g_new(double, frame->response_size);
        SwLoadCase cases[CASES];
        for (int part = 0; part < PARTS; part++)
            g_ptr_array_add(parts, load_at_random(frame, part == 0 ? 1 : 4, dice));
        for (int k = 0; k < CASES; k++)
            cases[k] = (SwLoadCase){.part = {0, (guint)g_rand_int_range(dice, 1, PARTS),
                                             (guint)g_rand_int_range(dice, 1, PARTS)},
                                    .factor = {0.1 + i, g_rand_double(dice), g_rand_double(dice)}};
        const SwLoadCases all = {.frame = frame,
                                 .parts = (const double **)parts->pdata,
                                 .n_parts = PARTS,
                                 .cases = cases,
                                 .n_cases = CASES};
        double lowest = INFINITY;
        for (guint k = 0; k < CASES; k++)
            lowest = sw_min(lowest, buckle_case(&all, k));

        const double starts[] = {INFINITY, 1.001 * lowest};
        for (size_t k = 0; k < G_N_ELEMENTS(starts); k++) {
            double factor = starts[k];
            int weakest = sw_frame_find_weakest_case(&all, &factor, mode, NULL);
            g_assert_cmpint(weakest, >=, 0);
            sw_assert_within(factor, lowest, 1.01 * SW_BUCKLING_TIE);
            sw_assert_within(factor, buckle_case(&all, (guint)weakest), 1e-5);
        }
        g_assert_cmpint(sw_frame_find_weakest_case(&all, &lowest, mode, NULL), ==, -1);

        /* NaN in a mild case is not lost in the group. */
        ((double *)parts->pdata[cases[CASES - 1].part[1]])[frame->freedoms] = NAN;
        lowest /= 100;
        g_assert_cmpint(sw_frame_find_weakest_case(&all, &lowest, mode, NULL), >=, 0);
        g_assert_true(isnan(lowest));
    }
}

/* Whether rounding leaves a mechanism's last pivot positive changes from one size to the next. */
static void test_mechanism_is_found_where_it_moves(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(5);
    for (int i = 0; i < 100; i++) {
        Bridge tipping = choose_bridge(dice), sliding = tipping;
        SwFrameFault fault = {.kind = SW_FRAME_TOO_LARGE};
        tipping.unbraced = sliding.free_to_slide = TRUE;
        tipping.hardened = 0;
        g_assert_null(make_frame(tipping, &fault));
        g_assert_cmpint(fault.kind, ==, SW_FRAME_MECHANISM);
        g_assert_cmpint(fault.freedom, ==, SW_TWIST);
        g_assert_null(make_frame(sliding, &fault));
        g_assert_cmpint(fault.freedom, ==, SW_ALONG);
    }
}

static void test_loose_girder_is_named(void)
{
    const Bridge bridge = {.girders = 4, .nodes = 9, .element = 120, .top_width = 14};
    g_autoptr(SwSpaceFrame) whole = make_frame(bridge, NULL);
    g_autoptr(GArray) links = g_array_new(FALSE, FALSE, sizeof(SwSpring));
    for (guint i = 0; i < whole->links->len; i++) {
        const SwSpring *link = &g_array_index(whole->links, SwSpring, i);
        if (link->node[0] == link->node[1] || link->node[1] / bridge.nodes != 3)
            g_array_append_vals(links, link, 1);
    }
    SwFrameFault fault = {0};
    g_assert_null(sw_space_frame_new(4 * bridge.nodes, whole->members, links, &fault));
    g_assert_cmpuint(fault.node / bridge.nodes, ==, 3);
    g_assert_cmpint(fault.freedom, ==, SW_TWIST);

    /* A spring that a hand could turn is enough, though a bearing is a billion times as stiff. */
    SwSpring hand = {.node = {3 * bridge.nodes, 3 * bridge.nodes}, .stiffness = 1};
    hand.per_freedom[0][SW_TWIST] = 1;
    g_array_append_val(links, hand);
    g_autoptr(SwSpaceFrame) held =
        sw_space_frame_new(4 * bridge.nodes, whole->members, links, NULL);
    g_assert_nonnull(held);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frame/factor-is-the-dense-one", test_factor_is_the_dense_one);
    g_test_add_func("/frame/bound-is-exact-for-one-state", test_bound_is_exact_for_one_state);
    g_test_add_func("/frame/bound-holds-at-the-corners", test_bound_holds_at_the_corners);
    g_test_add_func("/frame/weakest-is-that-of-solving-all", test_weakest_is_that_of_solving_all);
    g_test_add_func("/frame/mechanism-is-found-where-it-moves",
                    test_mechanism_is_found_where_it_moves);
    g_test_add_func("/frame/loose-girder-is-named", test_loose_girder_is_named);
    return g_test_run();
}
