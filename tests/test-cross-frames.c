/* The cross-frames of general framing, against calculations that are written out here. */
#include "lrfd/sw-brace-members.h"
#include "verdicts/sw-edited-project.h"

#define E 29000.0

/* I = 34,020 in⁴; the flanges are 49.5 in apart, and each has Iy = 512 in⁴. */
#define INERTIA 34020.0
#define H 49.5
#define PLATES                                                                           \
    "top-width='16 in' top-thickness='1.5 in' web-depth='48 in' web-thickness='0.5 in' " \
    "bottom-width='16 in' bottom-thickness='1.5 in'"
#define LINES(words)                                                \
    "<diaphragm at='25 ft' " words "/><diaphragm at='50 ft' " words \
    "/><diaphragm at='75 ft' " words "/>"
#define AREAS "type='x' chord-area='2 in2' diagonal-area='1.5 in2'"

static const char plain[] =
    "<spanwise format='1'><steel-bridge id='b' rules='lrfd-10'><span length='100 ft'/>"
    "<framing girders='4' spacing='8 ft'/><segment to='100 ft' " PLATES "/>"
    "<deck thickness='8 in' overhang='3 ft'/>" LINES("") "<cross-frames " AREAS "/>"
                                                         "</steel-bridge></spanwise>";

/* The line girders alone. The further arguments are as for sw_test_calculate_with(). */
#define calculate_lines(...) calculate_lines_edited((const char *const[]){__VA_ARGS__, NULL})

static SwCalculation *calculate_lines_edited(const char *const *edits)
{
    g_autofree char *text = g_strdup(plain);
    for (; *edits; edits += 2) {
        g_autofree char *unedited = text;
        text = sw_test_replace(unedited, edits[0], edits[1]);
    }
    SwCalculation *found = sw_test_calculate_quickly(text);
    sw_test_evaluate_steps(found->results[0]);
    return found;
}

static double look_up(const SwCalculation *found, const char *id, const char *symbol)
{
    const SwSheet *sheet = sw_test_check(found, id)->sheet;
    g_assert_true(sw_sheet_has(sheet, symbol));
    return sw_sheet_look_up(sheet, symbol);
}

static void assert_stiffness(const SwCalculation *found, double brace, double girders)
{
    sw_assert_within(sw_test_check(found, "stability-bracing")->capacity,
                     1 / (1 / brace + 1 / girders), 1e-6);
}

/* Both after Yura, "Fundamentals of Beam Bracing". */
static double x_frame(double spacing, double diagonal)
{
    return diagonal * E * sw_square(spacing * H) / sw_cube(hypot(spacing, H));
}

static double in_plane(int girders, double spacing)
{
    return 24 * sw_square((girders - 1) * spacing) * E * INERTIA / (girders * sw_cube(1200));
}

static void test_own_members(void)
{
    g_autoptr(SwCalculation) found =
        calculate_lines("at='75 ft'", "at='75 ft' diagonal-area='0.1 in2'");
    assert_stiffness(found, x_frame(96, 0.1), in_plane(4, 96));
}

/* The weak frame is at the ends of panels that have less than the span's largest moment. */
static void test_weak_brace_away_from_the_peak(void)
{
    g_autoptr(SwCalculation) found = calculate_lines(
        "<cross-frames", "<diaphragm at='12 ft' diagonal-area='0.05 in2'/><cross-frames");
    assert_stiffness(found, x_frame(96, 0.05), in_plane(4, 96));
}

/* Girders 2 to 5 share one line girder, and the weak frame touches neither 2 nor an exterior one.
 */
static void test_weakest_of_like_girders(void)
{
    const char *line = "<diaphragm at='50 ft' bays='1 2 4 5'/>"
                       "<diaphragm at='50 ft' bays='3' diagonal-area='0.05 in2'/>";
    g_autoptr(SwCalculation) found =
        calculate_lines("girders='4'", "girders='6'", "<diaphragm at='50 ft' />", line);
    assert_stiffness(found, x_frame(96, 0.05), in_plane(6, 96));
}

static void test_unequal_bays(void)
{
    g_autoptr(SwCalculation) found =
        calculate_lines("<segment", "<bay number='3' spacing='14 ft'/><segment");
    assert_stiffness(found, x_frame(168, 1.5), in_plane(4, 360 / 3.0));
}

/* With one support skewed, the frame at three quarters of the span has three quarters of its slope.
 */
static void test_own_skew(void)
{
    g_autoptr(SwCalculation) found =
        calculate_lines("<segment", "<support number='2' skew='45 deg'/><segment");
    const SwCheck *skew = sw_test_check(found, "diaphragm-skew");
    sw_assert_within(skew->demand, atan(0.75), 1e-6);
    g_assert_cmpint(sw_check_get_status(skew), ==, SW_STATUS_FAIL);
    g_assert_true(sw_test_has_gap(found, "frame-live-load"));

    g_autoptr(SwCalculation) milder =
        calculate_lines("<segment", "<support number='2' skew='25 deg'/><segment");
    g_assert_cmpint(sw_test_outcome_of(milder, "diaphragm-skew"), ==, SW_OUTCOME_PASS);
    g_assert_true(sw_test_has_gap(milder, "frame-live-load"));
}

static void test_staggered(void)
{
    g_autoptr(SwCalculation) found = calculate_lines(
        LINES(""),
        LINES("bays='1 3'") "<diaphragm at='40 ft' bays='2'/><diaphragm at='60 ft' bays='2'/>");
    assert_stiffness(found, x_frame(96, 1.5), in_plane(2, 96));
    g_assert_true(sw_test_has_gap(found, "frame-live-load"));
}

/* Traffic never meets a temporary brace, and a square line must stop at the end of a skewed bridge.
 */
static void test_lines_that_are_not_staggered(void)
{
    const char *frames = "<diaphragm at='4.5 ft'/><diaphragm at='40 ft' bays='2' temporary='true'/>"
                         "<cross-frames layout='square'";
    g_autoptr(SwCalculation) found =
        calculate_lines("spacing='8 ft'", "spacing='8 ft' skew='20 deg'", "<cross-frames", frames);
    g_assert_false(sw_test_has_gap(found, "frame-live-load"));
}

/* On a skew they are the same frames as those of bays="1 3", which are staggered. */
static void test_outer_frames_on_a_skew(void)
{
    const char *outer = "<diaphragm at='40 ft' bays='outer'/><cross-frames";
    g_autoptr(SwCalculation) skewed =
        calculate_lines("spacing='8 ft'", "spacing='8 ft' skew='-10 deg'", "<cross-frames", outer);
    g_assert_true(sw_test_has_gap(skewed, "frame-live-load"));
    g_autoptr(SwCalculation) square = calculate_lines("<cross-frames", outer);
    g_assert_false(sw_test_has_gap(square, "frame-live-load"));
}

#define DEEPER(girders, web)                                                 \
    "<segment girders='" girders                                             \
    "' to='100 ft' top-width='16 in' top-thickness='1.5 in' web-depth='" web \
    "' web-thickness='0.5 in' bottom-width='16 in' bottom-thickness='1.5 in'/>"

/* By hand, a web of 53 in gives I = 41,855 in⁴, or 1.23 times the others'; and 54 in, 1.28 times.
 */
static void test_unlike_stiffnesses(void)
{
    g_autoptr(SwCalculation) within = calculate_lines("<deck", DEEPER("2", "53 in") "<deck");
    g_assert_false(sw_test_has_gap(within, "frame-live-load"));
    g_autoptr(SwCalculation) beyond = calculate_lines("<deck", DEEPER("2", "54 in") "<deck");
    g_assert_true(sw_test_has_gap(beyond, "frame-live-load"));
}

/* Helwig and Wang, "Cross-Frame and Diaphragm Behavior for Steel Bridges with Skewed Supports": a
 * frame in an outer bay that braces four girders, and half the usual in-plane stiffness. */
static void test_lean_on(void)
{
    double frame = E * sw_square(96 * H) / (4 * sw_cube(hypot(96, H)) / 1.5 + 9 * sw_cube(96) / 2);
    g_autoptr(SwCalculation) spread =
        calculate_lines("at='25 ft'", "at='25 ft' struts='2 3'", "at='50 ft'",
                        "at='50 ft' struts='1 3'", "at='75 ft'", "at='75 ft' struts='1 2'");
    assert_stiffness(spread, frame, in_plane(4, 96) / 2);
    g_assert_true(sw_test_has_gap(spread, "frame-live-load"));
    g_assert_null(sw_test_check(spread, "stability-bracing")->unconfirmed);

    /* With every frame in bay 1, girders 1 and 2 alone resist the twist of all four. */
    g_autoptr(SwCalculation) stacked = calculate_lines(LINES(""), LINES("struts='2 3'"));
    assert_stiffness(stacked, frame, 12 * sw_square(96) * E * INERTIA / (4 * sw_cube(1200)));
}

/* By virtual work, for a unit moment on each of three girders and a virtual one on the girder that
 * leans. The K's diagonals have 3 Ld/(S h), its chords 1/(2h), 2/h and 1/h, and the struts 1/h. */
static void test_lean_on_a_k_is_no_stiffer_than_its_truss(void)
{
    double Ld = hypot(48, H);
    double twist =
        (2 * 3 * sw_cube(Ld) / (sw_square(96) * 1.5) + (0.25 * 96 + 2 * 48 + 2 * 96) / 2) /
        (E * H * H);
    g_autoptr(SwCalculation) found = calculate_lines("girders='4'", "girders='3'", "type='x'",
                                                     "type='k'", LINES(""), LINES("struts='2'"));
    double used = look_up(found, "stability-bracing", "beta_br");
    g_assert_cmpfloat(used, <=, 1 / twist);
    g_assert_cmpfloat(used, >, 0.8 / twist);
    g_assert_nonnull(sw_test_check(found, "stability-bracing")->unconfirmed);
}

/* A beam at the ends, of 23.7 in, is judged by the deeper girder of its bay: 0.75 × 63 in. */
static void test_depth_of_each_beam(void)
{
    g_autoptr(SwCalculation) found = calculate_lines(
        "<deck", "<segment girders='4' to='100 ft' top-width='16 in' top-thickness='1.5 in' "
                 "web-depth='60 in' "
                 "web-thickness='0.5 in' bottom-width='16 in' bottom-thickness='1.5 in'/>"
                 "<support number='2' type='beam' shape='W24x68'/><deck");
    const SwCheck *check = sw_test_check(found, "diaphragm-depth");
    sw_assert_within(sw_check_get_ratio(check), 0.75 * 63 / 23.7, 1e-6);
    g_assert_cmpuint(check->where.bay, ==, 3);
    g_assert_cmpuint(check->where.support, ==, 2);
    g_assert_false(sw_test_has_gap(found, "connection-plates"));
}

static void test_support_bracing(void)
{
    static const struct {
        const char *support;
        SwOutcome outcome;
    } cases[] = {
        {"<support number='1' bays='1 3'/>", SW_OUTCOME_PASS},
        {"<support number='1' struts='2 3'/>", SW_OUTCOME_PASS},
        {"<support number='1' struts='all'/>", SW_OUTCOME_FAIL},
        {"<support number='3' bays='1 2'/>", SW_OUTCOME_FAIL},
        {"<support number='2' bays='1 2'/>", SW_OUTCOME_NOT_CHECKED},
        {"<support number='1' bays='none'/><diaphragm at='0 ft' temporary='true'/>",
         SW_OUTCOME_NOT_CHECKED},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *spans =
            g_strconcat("<span length='60 ft'/><span length='40 ft'/>", cases[i].support, NULL);
        g_autoptr(SwCalculation) found = calculate_lines("<span length='100 ft'/>", spans);
        g_assert_cmpint(sw_test_outcome_of(found, "support-bracing"), ==, cases[i].outcome);
    }
}

#define ANGLES(chord, diagonal) "type='x' chord='" chord "' diagonal='" diagonal "'"

/* An L4x4x3/8 has rz = 0.779 in. The weak angles are in one frame, of the wide bay. */
static void test_each_member_has_its_own_length(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_with(plain, AREAS, ANGLES("L8x8x3/4", "L8x8x3/4"), "<segment",
                               "<bay number='3' spacing='12 ft'/><segment", "<cross-frames",
                               "<diaphragm at='60 ft' bays='3' diagonal='L4x4x3/8'/><cross-frames");
    const SwCheck *check = sw_test_check(found, "system.frame-slenderness");
    sw_assert_within(check->demand, hypot(144, H) / 0.779, 1e-6);
    g_assert_cmpfloat(check->capacity, ==, 140);
    g_assert_cmpuint(check->where.bay, ==, 3);
    sw_assert_within(check->where.x.value, 720, 1e-9);
    sw_assert_holds(check->place, "bay 3 at 60.0 ft on girder 3, diagonal");
    g_assert_cmpuint(sw_test_check(found, "system.frame-compression")->where.pour, ==, 1);
}

static void test_slenderness_in_tension(void)
{
    const SwBraceMember tie = {.shape = sw_angle_find("L4x4x3/8", NULL), .length = 180};
    g_assert_cmpfloat(sw_check_angle_slenderness(&tie, FALSE, NULL).capacity, ==, 240);
    g_assert_cmpfloat(sw_check_angle_slenderness(&tie, TRUE, NULL).capacity, ==, 140);
}

/* By statics, with the moment M on each of four girders and the frame in bay 1. The struts in bay 2
 * carry the couples of girders 3 and 4, and the two diagonals share a shear of 4 M/S. */
static void test_lean_on_forces(void)
{
    g_autoptr(SwCalculation) struts = sw_test_calculate_with(
        plain, AREAS, ANGLES("L8x8x3/4", "L8x8x3/4"), "<diaphragm at='50 ft' />",
        "<diaphragm at='50 ft' struts='3'  bays='1'/><diaphragm at='50 ft' bays='none' struts='2' "
        "chord='L3x3x5/16'/>");
    double moment = sw_test_value(struts, "stability-bracing.moment", "");
    g_assert_cmpuint(sw_test_check(struts, "system.frame-compression")->where.bay, ==, 2);
    sw_assert_within(look_up(struts, "system.frame-compression", "F_br"), 2 * moment / H, 1e-3);

    g_autoptr(SwCalculation) frame =
        sw_test_calculate_with(plain, AREAS, ANGLES("L8x8x3/4", "L8x8x3/4"), "at='50 ft'",
                               "at='50 ft' struts='2 3' diagonal='L3x3x5/16'");
    sw_assert_within(look_up(frame, "system.frame-compression", "F_br"),
                     4 * moment / 96 / 2 * hypot(96, H) / H, 1e-3);
    const SwTable *table = sw_results_find_table(frame->results[0], "system.connections");
    sw_assert_within(sw_table_get(table, sw_test_find_row(table, "permanent.diagonal.L3x3x5/16"),
                                  sw_test_find_column(table, "compression")),
                     sw_test_check(frame, "system.frame-compression")->demand, 1e-9);
}

/* One frame at the abutment brings down the wind on half the span: on the girder, the deck and a
 * barrier of 45 in. Dead load is added with a factor of LRFD Table 3.4.1-2. */
static void test_wind_in_service(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_with(plain, AREAS, ANGLES("L4x4x3/8", "L8x8x3/4"), "<cross-frames",
                               "<support number='1' struts='2 3'/><in-service/><cross-frames");
    const SwCheck *check = sw_test_check(found, "system.frame-compression");
    double wind = look_up(found, "system.frame-compression", "P_s") * (51 + 8 + 45) * 600;
    double push = -look_up(found, "system.frame-compression", "P_DC1");
    sw_assert_within(check->demand, wind + (push > 0 ? 1.25 : 0.9) * push, 1e-9);
    g_assert_cmpuint(check->where.support, ==, 1);
    g_assert_cmpuint(check->where.pour, ==, 0);
}

/* The most compression in a frame's chords under unfactored dead load, at x in feet. */
static double find_dead_push(const SwCalculation *found, guint bay, double x)
{
    g_autofree char *name = g_strdup_printf("system.bay.%u", bay);
    const SwTable *table = sw_results_find_table(found->results[0], name);
    return -sw_min(
        sw_test_cell(table, "top-chord", x),
        sw_min(sw_test_cell(table, "bottom-left", x), sw_test_cell(table, "bottom-right", x)));
}

#define K_FRAMES "type='k' chord='L8x8x3/4' diagonal='L8x8x3/4'"

/* The tables of dead load have the walkway and the coping forms in them, and DC1 does not. */
#define IN_SERVICE "<construction-loads walkway='0 psf' coping-forms='0 psf'/><in-service/>"

/* A skew leaves dead load in the end frames. Its size is from the analysis of the pour, which puts
 * the whole deck on the same frames; the factor is LRFD Table 3.4.1-2's. */
static void test_dead_load_with_wind(void)
{
    const char *id = "system.frame-compression";
    g_autoptr(SwCalculation) found = sw_test_calculate_with(
        plain, "girders='4'", "girders='4' skew='45 deg'", AREAS, "layout='square' " K_FRAMES,
        "<cross-frames", "<support number='1' chord='L4x4x3/8'/>" IN_SERVICE "<cross-frames");
    double push = find_dead_push(found, sw_test_check(found, id)->where.bay, 0);
    g_assert_cmpfloat(push, >, 0.5);
    sw_assert_within(sw_test_check(found, id)->demand - look_up(found, id, "H_w"), 1.25 * push,
                     0.01);
}

/* Temporary frames share the load that a stiff girder draws, until they are taken down. The frames
 * that stay then have 1.5 times what the pour gives them in a bridge that never had the others. */
static void test_temporary_braces_are_gone_in_service(void)
{
    const char *id = "system.frame-compression";
    g_autofree char *stiff =
        sw_test_replace(plain, "girders='4' spacing='8 ft'/>",
                        "girders='5' spacing='12 ft'/>" DEEPER("3", "84 in") IN_SERVICE);
    g_autofree char *bridge = sw_test_replace(stiff, AREAS, K_FRAMES);
    const char *weak = "at='50 ft' chord='L5x5x1/2'";
    const char *braces = "<diaphragm at='48 ft' temporary='true'/>"
                         "<diaphragm at='52 ft' temporary='true'/><cross-frames";
    g_autoptr(SwCalculation) alone = sw_test_calculate_with(bridge, "at='50 ft'", weak);
    g_autoptr(SwCalculation) helped = sw_test_calculate_with(bridge, "at='50 ft'", weak, "lrfd-10",
                                                             "indot", "<cross-frames", braces);
    const SwCheck *check = sw_test_check(helped, id);
    sw_assert_holds(check->place, "Strength IV on the finished bridge");
    double push = find_dead_push(alone, check->where.bay, 50);
    sw_assert_within(check->demand, 1.5 * push, 0.01);
    const SwTable *table = sw_results_find_table(helped->results[0], "system.connections");
    sw_assert_within(sw_table_get(table, sw_test_find_row(table, "permanent.chord.L5x5x1/2"),
                                  sw_test_find_column(table, "compression")),
                     check->demand, 1e-9);
}

/* Nothing permanent stops girder 3 from rolling over. */
static void test_permanent_frames_that_cannot_stand(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_with(
        plain, "girders='4'", "girders='3'", AREAS, ANGLES("L8x8x3/4", "L8x8x3/4"), LINES(""),
        LINES("temporary='true'") "<support number='1' bays='1'/><support number='2' "
                                  "bays='1'/><in-service/>");
    g_assert_cmpint(sw_test_outcome_of(found, "system.frame-tension"), ==, SW_OUTCOME_NOT_CHECKED);
    g_assert_cmpstr(sw_test_check(found, "system.frame-tension")->gap->name, ==,
                    "permanent-frames");
}

/* The place is as typed. On girder 1's line, this frame would be 6 ft past the end of the span. */
static void test_places_of_lines(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_with(
        plain, "spacing='8 ft'", "spacing='8 ft' skew='45 deg'", "<cross-frames",
        "<diaphragm at='90 ft' bays='3' on='3'/><cross-frames layout='square'");
    const SwTable *table = sw_results_find_table(found->results[0], "system.frames");
    guint row = sw_table_count_rows(table) - 2, bay = sw_test_find_column(table, "bay");
    sw_assert_within(sw_table_get(table, row, sw_test_find_column(table, "x")), 90, 1e-9);
    g_assert_cmpfloat(sw_table_get(table, row, sw_test_find_column(table, "girder")), ==, 3);
    g_assert_cmpfloat(sw_table_get(table, row, bay), ==, 3);
    g_assert_true(isnan(sw_table_get(table, 0, bay)));

    g_autoptr(SwCalculation) regular = sw_test_calculate(plain);
    g_assert_cmpuint(sw_results_find_table(regular->results[0], "system.frames")->columns->len, ==,
                     6);
}

/* Each bearing of two like girders carries a quarter of the steel and of the slab. */
static void test_squeeze_at_a_bearing(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_with(plain, "girders='4'", "girders='2'", "lrfd-10", "indot", AREAS,
                               ANGLES("L8x8x3/4", "L8x8x3/4"), "<cross-frames",
                               "<support number='1' diagonal='L3x3x5/16'/><construction-loads "
                               "forms='0 psf'/><cross-frames");
    const char *id = "system.frame-compression";
    double steel = 72 * 0.490 / 1728 * 600, slab = 84 * 8 * 0.150 / 1728 * 600;
    g_assert_cmpuint(sw_test_check(found, id)->where.support, ==, 1);
    /* The haunch, the walkway and the rail are the rest. */
    g_assert_cmpfloat(look_up(found, id, "R_D"), >, steel + slab);
    g_assert_cmpfloat(look_up(found, id, "R_D"), <, 1.25 * (steel + slab));
    g_assert_cmpfloat(sw_test_check(found, id)->demand, >, 0.025 * 1.25 * (steel + slab));
}

/* Beams at the ends and trusses between. The channel's web yields at 0.58 × 36 × 15 × 0.4 kip. */
static void test_beams_and_trusses(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_with(
        plain, "<cross-frames", "<support number='2' type='beam' shape='C15x33.9'/><cross-frames");
    sw_assert_within(sw_test_check(found, "system.diaphragm-shear")->capacity, 125.28, 1e-6);
    g_assert_cmpuint(sw_test_check(found, "system.diaphragm-flexure")->where.support, ==, 2);
    g_assert_cmpint(sw_test_outcome_of(found, "system.frame-compression"), ==,
                    SW_OUTCOME_NOT_CHECKED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cross-frames/own-members", test_own_members);
    g_test_add_func("/cross-frames/weak-brace-away-from-the-peak",
                    test_weak_brace_away_from_the_peak);
    g_test_add_func("/cross-frames/weakest-of-like-girders", test_weakest_of_like_girders);
    g_test_add_func("/cross-frames/unequal-bays", test_unequal_bays);
    g_test_add_func("/cross-frames/own-skew", test_own_skew);
    g_test_add_func("/cross-frames/staggered", test_staggered);
    g_test_add_func("/cross-frames/not-staggered", test_lines_that_are_not_staggered);
    g_test_add_func("/cross-frames/outer-frames-on-a-skew", test_outer_frames_on_a_skew);
    g_test_add_func("/cross-frames/unlike-stiffnesses", test_unlike_stiffnesses);
    g_test_add_func("/cross-frames/lean-on", test_lean_on);
    g_test_add_func("/cross-frames/lean-on-a-k", test_lean_on_a_k_is_no_stiffer_than_its_truss);
    g_test_add_func("/cross-frames/depth-of-each-beam", test_depth_of_each_beam);
    g_test_add_func("/cross-frames/support-bracing", test_support_bracing);
    g_test_add_func("/cross-frames/own-length", test_each_member_has_its_own_length);
    g_test_add_func("/cross-frames/slenderness-in-tension", test_slenderness_in_tension);
    g_test_add_func("/cross-frames/lean-on-forces", test_lean_on_forces);
    g_test_add_func("/cross-frames/wind-in-service", test_wind_in_service);
    g_test_add_func("/cross-frames/dead-load-with-wind", test_dead_load_with_wind);
    g_test_add_func("/cross-frames/temporary-braces-gone",
                    test_temporary_braces_are_gone_in_service);
    g_test_add_func("/cross-frames/cannot-stand", test_permanent_frames_that_cannot_stand);
    g_test_add_func("/cross-frames/places-of-lines", test_places_of_lines);
    g_test_add_func("/cross-frames/squeeze-at-a-bearing", test_squeeze_at_a_bearing);
    g_test_add_func("/cross-frames/beams-and-trusses", test_beams_and_trusses);
    return g_test_run();
}
