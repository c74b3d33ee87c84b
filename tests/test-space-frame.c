/* Thin-walled members, buckling and the web plate, against closed forms and shell models. */
#include <lapacke.h>

#include "mechanics/sw-buckling.h"
#include "mechanics/sw-diaphragm.h"
#include "mechanics/sw-lapack-error.h"
#include "mechanics/sw-web-plate.h"
#include "support/sw-test.h"

#define PARTS 20

/* A 16 × 1, 46 × 9/16, 16 × 1 section. */
static const double E = 29000, G = 11200, Iy = 2 * 4096.0 / 12, Cw = 4096.0 / 12 * 47 * 47 / 2;

static SwSection make_section(double web_depth, double top_width)
{
    SwSection section = {
        .flange = {{top_width, 1}, {16, 1}}, .web_depth = web_depth, .web_thickness = 0.5625};
    sw_section_compute(&section, NULL);
    return section;
}

static void hold(GArray *links, guint node, int freedom)
{
    SwSpring link = {.node = {node, node}, .stiffness = 1e12};
    link.per_freedom[0][freedom] = 1;
    g_array_append_val(links, link);
}

/* Simple spans whose ends can warp but not twist. Two are joined by stiff frames at every node. */
static SwSpaceFrame *make_frame(const SwSection *section, double length, guint girders,
                                double spacing)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(SwMember)),
                      links = g_array_new(FALSE, FALSE, sizeof(SwSpring));
    guint n = girders * (PARTS + 1);
    for (guint node = 0; node < n; node++) {
        SwMember member = {
            {node, node + girders}, length / PARTS, sw_thin_walled_section(section, NULL)};
        if (node + girders < n)
            g_array_append_val(members, member);
        if (node < girders)
            hold(links, node, SW_ALONG);
        if (node < girders || node + girders >= n) {
            hold(links, node, SW_UP);
            hold(links, node, SW_ACROSS);
            hold(links, node, SW_TWIST);
        }
        if (girders == 2 && node % 2 == 0)
            sw_links_add_x_frame(links,
                                 &(SwBay){.node = {node, node + 1},
                                          .section = {section, section},
                                          .across = spacing},
                                 500, 500);
    }
    return sw_space_frame_new(n, members, links, NULL);
}

static double *load_evenly(const SwSpaceFrame *frame, SwLineLoad load)
{
    double *response = g_new0(double, frame->response_size);
    for (guint i = 0; i < frame->members->len; i++)
        sw_space_frame_load(frame, response, i, load, 0,
                            g_array_index(frame->members, SwMember, i).length);
    sw_space_frame_solve(frame, response);
    return response;
}

/* Under a sagging moment of 1 on each girder. */
static double buckle_under_moment(const SwSpaceFrame *frame, guint girders)
{
    g_autofree double *response = g_new0(double, frame->response_size);
    for (size_t girder = 0; girder < girders; girder++) {
        response[girder * SW_FREEDOMS + SW_SLOPE] = -1;
        response[frame->freedoms - (girder + 1) * SW_FREEDOMS + SW_SLOPE] = 1;
    }
    sw_space_frame_solve(frame, response);
    return sw_frame_find_buckling(frame, response, NULL);
}

static void test_bending_with_shear(void)
{
    const double L = 600, w = 0.1;
    SwSection section = make_section(46, 12);
    g_autoptr(SwSpaceFrame) frame = make_frame(&section, L, 1, 0);
    g_autofree double *response = load_evenly(frame, (SwLineLoad){.load = w});
    const double *stress = sw_response_member(response, frame->freedoms, 3)->stress[1],
                 x = 3.5 * L / PARTS;
    sw_assert_within(
        response[PARTS / 2 * SW_FREEDOMS + SW_UP],
        -5 * w * pow(L, 4) / (384 * E * section.inertia) - w * L * L / (8 * G * 46 * 0.5625), 1e-7);
    sw_assert_within(stress[0] - 24 * stress[1], w * x * (L - x) / 2 / section.modulus[SW_BOTTOM],
                     1e-7);
}

/* AISC Design Guide 9, case 4: uniform torque between ends that are free to warp. */
static void test_non_uniform_torsion(void)
{
    SwSection section = make_section(46, 16);
    for (int feet = 10; feet <= 160; feet *= 4) {
        double L = 12.0 * feet, a = sqrt(E * Cw / (G * section.torsion));
        g_autoptr(SwSpaceFrame) frame = make_frame(&section, L, 1, 0);
        g_autofree double *response = load_evenly(frame, (SwLineLoad){.torque = 1});
        sw_assert_within(response[PARTS / 2 * SW_FREEDOMS + SW_TWIST],
                         a * a / (G * section.torsion) *
                             (L * L / (8 * a * a) + 1 / cosh(L / (2 * a)) - 1),
                         1e-5);
    }
}

/* Timoshenko's moment, and Kitipornchai and Trahair's for a section with one axis of symmetry. */
static void test_uniform_moment(void)
{
    const double L = 480;
    for (int width = 10; width <= 22; width += 6) {
        SwSection section = make_section(46, width);
        double top = pow(width, 3) / 12, bottom = Iy / 2, both = top + bottom,
               down[] = {section.centroid - 47.5, section.centroid - 0.5};
        double shear_center = (top * down[0] + bottom * down[1]) / both,
               web[] = {down[0] + 0.5, down[1] - 0.5};
        double integral = down[0] * (top + width * (down[0] * down[0] + 0.25)) +
                          down[1] * (bottom + 16 * (down[1] * down[1] + 0.25)) +
                          0.5625 * (pow(web[1], 4) - pow(web[0], 4)) / 4;
        double beta = integral / section.inertia - 2 * shear_center,
               euler = G_PI * G_PI * E * both / (L * L);
        g_autoptr(SwSpaceFrame) frame = make_frame(&section, L, 1, 0);
        sw_assert_within(
            buckle_under_moment(frame, 1),
            euler * (beta / 2 + sqrt(beta * beta / 4 + 47 * 47 * top * bottom / (both * both) +
                                     G * section.torsion / euler)),
            1e-4);
    }
}

/* The three-factor formula, with C1 = 1.127 and C2 = 0.454 for a uniform load (Access Steel, NCCI
 * SN003). It is itself good to about 1 %. */
static void test_load_height(void)
{
    const double L = 600, euler = G_PI * G_PI * E * Iy / (L * L);
    SwSection section = make_section(46, 16);
    g_autoptr(SwSpaceFrame) frame = make_frame(&section, L, 1, 0);
    for (int side = -1; side <= 1; side++) {
        double lever = 0.454 * side * 23.5;
        g_autofree double *response =
            load_evenly(frame, (SwLineLoad){.load = 8 / (L * L), .height = side * 23.5});
        sw_assert_within(sw_frame_find_buckling(frame, response, NULL),
                         1.127 * euler *
                             (sqrt(Cw / Iy + G * section.torsion / euler + lever * lever) - lever),
                         0.01);
    }
}

/* Yura, Helwig, Herman and Zhou, "Global Lateral Buckling of I-Shaped Girder Systems". Their form
 * has no web shear, which lowers the moment by less than 1 % here. */
static void test_twin_girders(void)
{
    const double L = 1800, s = 96;
    SwSection section = make_section(46, 16);
    g_autoptr(SwSpaceFrame) frame = make_frame(&section, L, 2, s);
    sw_assert_within(
        2 * buckle_under_moment(frame, 2),
        2 * G_PI / L *
            sqrt(E * Iy * G * section.torsion +
                 G_PI * G_PI * E * E * Iy / (4 * L * L) * (Iy * 47 * 47 + section.inertia * s * s)),
        0.01);
}

static void test_mechanism(void)
{
    SwSection section = make_section(46, 16);
    g_autoptr(SwSpaceFrame) frame = make_frame(&section, 600, 1, 0);
    g_autofree double *unloaded = g_new0(double, frame->response_size);
    g_assert_cmpfloat(sw_frame_find_buckling(frame, unloaded, NULL), >, 0.99 * SW_NEVER_BUCKLES);
    unloaded[frame->freedoms] = NAN;
    g_assert_true(isnan(sw_frame_find_buckling(frame, unloaded, NULL)));
    g_assert_null(sw_space_frame_new(PARTS + 2, frame->members, frame->links, NULL));
}

/* Feet that touch one another are a line load on a simply supported strip. */
static void test_web_under_a_line_load(void)
{
    SwSection section = make_section(46, 16);
    SwWebResponse found = sw_web_plate_solve(&section, (SwFeet){33, 1, 1});
    sw_assert_within(found.deflection,
                     32.0 * 32 * 14 * 14 / (3 * 46 * E * pow(0.5625, 3) / (12 * 0.91)), 0.002);
    sw_assert_within(found.vertical, 32.0 * 14 / 46 - 1.0 / 8, 0.001);
    g_assert_cmpfloat(sw_web_plate_solve(&section, (SwFeet){47.2, 48, 4}).deflection, ==, 0);
}

/* From shell-models/make_cases.py. The plate model leaves out the flanges' restraint between
 * stiffeners, so it must never be the stiffer. */
static void test_web_against_shells(void)
{
    static const struct {
        double web, foot, deflection, vertical, horizontal;
    } shells[] = {{46, 33, 0.0656, 0.3311, 0.2358}, {60, 51, 0.05799, 0.2892, 0.2055}};
    for (size_t i = 0; i < G_N_ELEMENTS(shells); i++) {
        SwSection section = make_section(shells[i].web, 16);
        SwWebResponse found = sw_web_plate_solve(&section, (SwFeet){shells[i].foot, 48, 4});
        const double ratios[] = {found.deflection / shells[i].deflection,
                                 found.vertical / shells[i].vertical,
                                 found.horizontal / shells[i].horizontal};
        for (size_t k = 0; k < G_N_ELEMENTS(ratios); k++)
            g_assert_true(ratios[k] >= 1 && ratios[k] <= (k == 0 ? 1.2 : 1.1));
    }
}

/* The library must find our handler in place of its own. */
static void test_lapack_error_is_noted(void)
{
    double band = 1;
    g_assert_false(sw_lapack_take_error());
    g_assert_cmpint(LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', -1, 0, &band, 1), <, 0);
    g_assert_true(sw_lapack_take_error());
    g_assert_false(sw_lapack_take_error());
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frame/bending-with-shear", test_bending_with_shear);
    g_test_add_func("/frame/non-uniform-torsion", test_non_uniform_torsion);
    g_test_add_func("/frame/uniform-moment", test_uniform_moment);
    g_test_add_func("/frame/load-height", test_load_height);
    g_test_add_func("/frame/twin-girders", test_twin_girders);
    g_test_add_func("/frame/mechanism", test_mechanism);
    g_test_add_func("/frame/web-under-a-line-load", test_web_under_a_line_load);
    g_test_add_func("/frame/web-against-shells", test_web_against_shells);
    g_test_add_func("/frame/lapack-error-is-noted", test_lapack_error_is_noted);
    return g_test_run();
}
