/* The girder system as a whole: statics by hand, its limit in the flange model, and its searches.
 */
#include "items/steel-bridge/results/sw-system-report.h"
#include "mechanics/sw-buckling.h"
#include "support/sw-test.h"

#define PLATES                                                                         \
    "top-width='16 in' top-thickness='1 in' web-depth='48 in' web-thickness='0.5 in' " \
    "bottom-width='16 in' bottom-thickness='1 in'"
#define NO_CDL "coping-forms='0 psf' walkway='0 psf' live='0 psf' rail='0 plf'"
#define TWINS                                                                         \
    "<span length='40 ft'/><segment to='40 ft' " PLATES                               \
    "/><framing girders='2' spacing='10 ft'/><deck thickness='8 in' overhang='3 ft' " \
    "overhang-extra='0 in'/>"
#define RIGID "<cross-frames type='x' chord-area='1000 in2' diagonal-area='1000 in2'/>"

/* The torque of the overhang's concrete. */
static const double T = 0.150 / 1728 * 8 * 36 * 18;

static const SwSystem *system_of(const SwCalculation *calculation)
{
    return ((SwBridgeAnalysis *)calculation->results[0]->analysis)->system;
}

static guint32 count_bridges(void)
{
    return g_test_thorough() ? 60 : 3;
}

/* With two girders the frames carry no shear. A machine offset of 0 and concrete spread to the tip
 * give both models the same torque, but for the arm: the flange model's is D, and the system's h.
 */
static void test_returns_to_the_flange_model(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_bridge(TWINS RIGID "<diaphragm at='17 ft'/><construction-loads "
                                             "machine-offset='0 in' walkway-torque='false'/>");
    g_autoptr(SwBridgeAnalysis) analysis =
        sw_bridge_analysis_new(found->snapshot->items.at[0].input);
    g_autoptr(SwResults) results = sw_results_new();
    analysis->layout->framing->sections.at[0].geometry.torsion = 0;
    sw_system_analyze(analysis, results, NULL, NULL);
    double flange_model = sw_test_check(found, "exterior.coping-drop")->demand;
    sw_assert_within(sw_results_find_check(results, "system.coping-drop")->demand,
                     flange_model * 48 / 49, 0.002);
    g_assert_cmpfloat(sw_test_check(found, "system.coping-drop")->demand, <,
                      flange_model * 48 / 49);
}

/* Each end frame holds half of the torque. About the bearings, that is a K frame's top chord, or a
 * beam's moment and its tension at mid-depth. */
static void test_frame_forces(void)
{
    g_autoptr(SwCalculation) truss = sw_test_calculate_bridge(
        TWINS "<cross-frames type='k' chord='L4x4x3/8' diagonal='L4x4x3/8'/><construction-loads "
              "machine='0 lb' " NO_CDL "/>");
    g_autoptr(SwCalculation) beam = sw_test_calculate_bridge(
        TWINS
        "<cross-frames type='beam' shape='C15x33.9'/><construction-loads machine='0 lb' " NO_CDL
        "/>");
    sw_assert_within(system_of(beam)->found.forces[0][SW_END_MOMENT] +
                         24.5 * system_of(beam)->found.forces[0][SW_CHORD_TENSION],
                     1.5 * T * 240, 1e-4);
    sw_assert_within(system_of(truss)->found.forces[0][SW_CHORD_TENSION], 1.5 * T * 240 / 49, 1e-4);
    g_assert_cmpfloat(system_of(truss)->found.forces[0][SW_DIAGONAL_TENSION], <, 1e-4);
    sw_assert_within(
        sw_cross_frames_find_area(&system_of(truss)->framing->input->cross_frames, TRUE, NULL),
        0.65 * 2.86, 1e-9);
}

/* Twin girders deflect alike, so the deck loses only what the rails drop by twist. That is largest
 * at midspan with the whole span wet: AISC Design Guide 9, case 4. */
static void test_thickness_loss(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        TWINS RIGID "<construction-loads machine='0 lb' lead='40 ft' " NO_CDL "/>");
    double GJ = 11200 * (48 * 0.125 / 3 + 2 * 16.0 / 3 * (1 - 0.63 / 16)),
           a = sqrt(29000 * 4096.0 / 12 * 49 * 49 / 2 / GJ);
    double twist = T * a * a / GJ * (480 * 480 / (8 * a * a) + 1 / cosh(240 / a) - 1);
    sw_assert_within(sw_results_find_value(found->results[0], "system.thickness-loss")->number,
                     twist * 42, 0.001);
    sw_assert_within(sw_test_check(found, "system.coping-drop")->demand, twist * 36, 0.001);
}

/* A foot every foot, 12 in wide, is a line load F = T / depth on a strip 48 in high, 23 in down it.
 */
static void test_bracket_on_the_web(void)
{
#define BARE TWINS RIGID "<construction-loads machine='0 lb' machine-offset='0 in' " NO_CDL "/>"
    g_autoptr(SwCalculation) on_flange = sw_test_calculate_bridge(BARE),
                             on_web = sw_test_calculate_bridge(
                                 BARE "<bracket depth='25 in' spacing='1 ft' foot='12 in'/>");
    double F = T / 25, rigidity = 29000 * 0.125 / (12 * 0.91), moment = F * (48.0 / 4 - 12.0 / 8);
    double turn = F * (8 * pow(48, 3) - 4 * 48 * 144 + pow(12, 3)) / (384 * rigidity) / 25;
    for (int i = 0; i < 2; i++) {
        const char *id = i ? "system.coping-drop" : "exterior.coping-drop";
        sw_assert_within(sw_test_check(on_web, id)->demand - sw_test_check(on_flange, id)->demand,
                         turn * 36, 0.001);
    }
    sw_assert_within(sw_test_check(on_web, "exterior.web-bending")->demand,
                     1.5 * 6 * moment * sqrt(1 - 0.3 + 0.09) / 0.25, 0.001);
}

static SwCalculation *calculate(guint32 seed, gboolean mirrored)
{
    g_autofree char *project =
        sw_test_random_bridge((SwRandomBridge){.seed = seed,
                                               .framed = TRUE,
                                               .mirrored = mirrored,
                                               .spans = 1 + (int)(seed % 2),
                                               .girders = 2 + (int)(seed % 4)});
    return sw_test_calculate(project);
}

static void scan_pour(const SwSystem *system, guint pour, double *drop, gboolean *stable)
{
    const SwPour *extent = &system->framing->girders.at[0].pours.at[pour];
    const SwRules *rules = system->rules;
    g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, pour);
    g_autoptr(SwSparse) scratch = sw_sparse_new(frame->elimination);
    g_auto(SwSystemTrace) trace = {0};
    guint steps = (guint)ceil(fabs(extent->to - extent->from) / 17);
    sw_system_trace_init(&trace, system, frame);
    for (guint i = 0; i < (steps + 1) * SW_N_FAMILIES; i++) {
        guint step = i / SW_N_FAMILIES;
        sw_system_trace_set_state(
            &trace, &(SwBridgeState){pour, (SwFamily)(i % SW_N_FAMILIES),
                                     extent->from + (extent->to - extent->from) * step / steps});
        *drop = fmax(*drop, sw_system_trace_find_drop(&trace).size);
        for (guint k = 0; k < rules->n_strength; k++)
            *stable &= sw_frame_is_stable(
                frame, sw_system_trace_add_up(&trace, sw_system_factors(&rules->combinations[k])),
                0.997 * system->buckling.factor, scratch);
    }
}

/* Every family and combination, at other and closer steps, is no more than 0.3 % worse. */
static void test_searches_miss_nothing(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate(seed, FALSE);
        double drop = 0, reported = sw_test_check(found, "system.coping-drop")->demand;
        gboolean stable = TRUE;
        for (guint pour = 0; pour < system_of(found)->framing->pours; pour++)
            scan_pour(system_of(found), pour, &drop, &stable);
        if (!stable || drop > 1.003 * reported || drop < 0.9 * reported) {
            g_test_message("Bridge %u: drop %g against %g; stable %d", seed, drop, reported,
                           stable);
            g_test_fail();
        }
    }
}

static void test_bearings_carry_the_load(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate(seed, TRUE);
        const SwSystem *system = system_of(found);
        const SwFraming *framing = system->framing;
        double carried = 0, poured = 0;
        for (guint girder = 0; girder < framing->girders.n; girder++) {
            poured +=
                framing->girders.at[girder].length * system->loads[girder].load[SW_SYSTEM_CONCRETE];
            for (guint support = 0; support <= framing->plan.spans; support++)
                carried +=
                    sw_system_mesh_reaction(system->mesh, system->placed->pdata[framing->pours],
                                            girder, support, SW_BEARING_UP);
        }
        sw_assert_within(carried, poured, 1e-6);
    }
}

static void test_opposite_skew(void)
{
    g_autofree char *right = sw_test_read("cases/shell-k-frames.spanwise"),
                    *left = sw_test_replace(right, "skew=\"20", "skew=\"-20");
    g_autoptr(SwCalculation) one = sw_test_calculate(right), other = sw_test_calculate(left);
    sw_assert_within(sw_test_check(one, "system.coping-drop")->demand,
                     sw_test_check(other, "system.coping-drop")->demand, 1e-6);
    sw_assert_within(sw_test_check(one, "system.buckling")->capacity,
                     sw_test_check(other, "system.buckling")->capacity, 1e-5);
    g_assert_cmpuint(sw_test_check(one, "system.coping-drop")->where.girder +
                         sw_test_check(other, "system.coping-drop")->where.girder,
                     ==, 5);
}

/* Only the first support holds the girders along their length, which on a skew makes one end unlike
 * the other. So these bridges are square. */
static SwCalculation *calculate_square(guint32 seed, gboolean mirrored)
{
    g_autofree char *project = sw_test_random_bridge((SwRandomBridge){
        .seed = seed, .mirrored = mirrored, .square = TRUE, .spans = 2, .girders = 4});
    return sw_test_calculate(project);
}

static void test_end_to_end(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) one = calculate_square(seed, FALSE),
                                 other = calculate_square(seed, TRUE);
        sw_assert_within(sw_test_check(one, "system.coping-drop")->demand,
                         sw_test_check(other, "system.coping-drop")->demand, 0.003);
        sw_assert_within(sw_test_check(one, "system.buckling")->capacity,
                         sw_test_check(other, "system.buckling")->capacity, 0.003);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/system/returns-to-the-flange-model", test_returns_to_the_flange_model);
    g_test_add_func("/system/frame-forces", test_frame_forces);
    g_test_add_func("/system/thickness-loss", test_thickness_loss);
    g_test_add_func("/system/bracket-on-the-web", test_bracket_on_the_web);
    g_test_add_func("/system/searches-miss-nothing", test_searches_miss_nothing);
    g_test_add_func("/system/bearings-carry-the-load", test_bearings_carry_the_load);
    g_test_add_func("/system/opposite-skew", test_opposite_skew);
    g_test_add_func("/system/end-to-end", test_end_to_end);
    return g_test_run();
}
