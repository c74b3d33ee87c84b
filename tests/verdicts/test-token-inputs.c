/* An input that is there in name only earns nothing: a brace against a bearing, a detail listed
 * somewhere harmless, a load left at zero. Each is compared with the project that lacks it. */
#include "support/sw-verdict-test.h"

#define BEAMS                                                     \
    "<span length='60 ft'/><framing girders='5' spacing='7 ft'/>" \
    "<segment to='60 ft' shape='W36x160'/><deck thickness='8 in' overhang='2.5 ft'/>"
#define MIDDLE "<diaphragm at='30 ft'/>"
#define FRAMES "<cross-frames type='x' chord='L4x4x3/8' diagonal='L4x4x3/8'/>"

static SwCalculation *calculate(const char *elements)
{
    g_autofree char *project = g_strdup_printf(
        "<spanwise format='1'><steel-bridge id='b' rules='lrfd-10'>%s</steel-bridge></spanwise>",
        elements);
    SwCalculation *calculation = sw_test_calculate_quickly(project);
    sw_test_evaluate_steps(calculation->results[0]);
    return calculation;
}

static double find_ratio(const char *elements, const char *id)
{
    g_autoptr(SwCalculation) calculation = calculate(elements);
    return sw_check_get_ratio(sw_test_check(calculation, id));
}

/* The panel is 59.9 ft for 60, and its moment goes with the square of that. */
static void test_brace_beside_a_bearing(void)
{
    const char *bare = BEAMS "<in-service/><erection/>",
               *token = BEAMS "<diaphragm at='0.1 ft'/><in-service/><erection/>";
    g_autoptr(SwCalculation) without = calculate(bare), with = calculate(token);
    sw_assert_within(
        sw_test_check(with, "exterior.in-service.wind")->demand,
        sw_test_check(without, "exterior.in-service.wind")->demand * sw_square(59.9 / 60), 1e-6);
    g_assert_cmpint(sw_check_get_status(sw_test_check(with, "bracing.diaphragm")), ==,
                    SW_STATUS_FAIL);
}

/* A second brace 0.3 in from the first changes the panels by 0.1 %, and does not halve the need. */
static void test_doubled_brace(void)
{
    g_autoptr(SwCalculation) one = calculate(BEAMS FRAMES MIDDLE),
                             two = calculate(BEAMS FRAMES MIDDLE "<diaphragm at='30.025 ft'/>");
    g_assert_cmpfloat(sw_test_check(two, "stability-bracing")->demand, >=,
                      0.99 * sw_test_check(one, "stability-bracing")->demand);
}

/* Girder 2 starts 9 tan 20° = 3.28 ft along girder 1. */
static void test_diaphragm_that_misses(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "<span length='24 ft'/><framing girders='3' spacing='9 ft' skew='20 deg'/>"
        "<segment to='24 ft' shape='W30x173'/><deck thickness='8 in' overhang='1.25 ft'/>"
        "<diaphragm at='3 ft'/><cross-frames type='beam' shape='W18x35' "
        "layout='square'/><erection/>");
    g_assert_cmpint(sw_check_get_status(sw_test_check(found, "bracing.diaphragm")), ==,
                    SW_STATUS_FAIL);
    g_assert_true(sw_test_warns(found, "misses the end of one in each of its bays"));
}

static void test_detail_listed_elsewhere(void)
{
    static const char *const places[] = {"face='web-bottom' at='2 ft'", "face='web-top'"};
    double usual =
        find_ratio(BEAMS MIDDLE "<in-service/>", "exterior.in-service.fatigue.connection-plate");
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *listed =
            g_strdup_printf(BEAMS MIDDLE "<in-service><fatigue-detail name='connection-plate' "
                                         "category='B' %s/></in-service>",
                            places[i]);
        sw_assert_within(
            find_ratio(listed, "exterior.in-service.fatigue.connection-plate.elsewhere"), usual,
            1e-12);
    }
}

static void test_calm_gust(void)
{
    sw_assert_within(
        find_ratio(BEAMS MIDDLE "<wind gust='40 mph'/><in-service/>", "exterior.in-service.wind"),
        find_ratio(BEAMS MIDDLE "<wind gust='115 mph'/><in-service/>", "exterior.in-service.wind"),
        1e-12);
}

/* Closed form. The truck's middle is (22 - 6) / 2 - 5 = 3 ft outside the girder, so 1.2 × 3 / 6
 * lanes lift the other. A lane's reaction on 40 ft is 1.33 (32 + 32 × 26/40 + 8 × 12/40) + 12.8. */
static void test_truck_on_the_overhang(void)
{
    g_autoptr(SwCalculation) found =
        calculate("<span length='40 ft'/><framing girders='2' spacing='6 ft'/>"
                  "<segment to='40 ft' shape='W36x160'/><deck thickness='9 in' overhang='9.5 ft'/>"
                  "<in-service roadway-width='22 ft'/>");
    sw_assert_within(sw_test_check(found, "in-service.uplift")->demand,
                     1.75 * 0.6 * (1.33 * 55.2 + 12.8), 1e-6);
}

static void test_light_loads(void)
{
    static const char *const loads[][2] = {
        {"<construction-loads machine='10 lb'/>", "Finishing machine: 10 lb is less severe"},
        {"<in-service impact='1 %'/>", "than the usual 33"},
        {"<in-service fatigue-i='0.5'/>", "than the usual 1.5"},
        {"<in-service roadway-width='12 ft'/>", "The roadway is 12 ft of a deck 33 ft wide"},
        {"<line-loads girder='interior' concrete='70 plf'/>",
         "the deck that is described weighs 700"}};
    g_autoptr(SwCalculation) usual = calculate(BEAMS);
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++) {
        g_autofree char *elements = g_strconcat(BEAMS, loads[i][0], NULL);
        g_autoptr(SwCalculation) light = calculate(elements);
        g_assert_true(sw_test_warns(light, loads[i][1]));
        g_assert_false(sw_test_warns(usual, loads[i][1]));
    }
}

#define STEEL_ALONE "<segment shape='W36x150'/><location span='60 ft' unbraced-length='6 ft'/>"

/* The beam is symmetric, so hogging does to the top of a plate what sagging does to its bottom. */
static void test_top_of_a_connection_plate(void)
{
    g_autoptr(SwCalculation) hogging =
        sw_test_calculate_item("composite-section", STEEL_ALONE
                               "<load-effects dc1='-300 kip-ft' fatigue-negative='-600 kip-ft'/>");
    g_autoptr(SwCalculation) sagging =
        sw_test_calculate_item("composite-section", STEEL_ALONE
                               "<load-effects dc1='300 kip-ft' fatigue-positive='600 kip-ft'/>");
    const SwCheck *top = sw_test_check(hogging, "fatigue.connection-plate-top");
    g_assert_cmpint(sw_check_get_status(top), ==, SW_STATUS_FAIL);
    sw_assert_within(top->demand, sw_test_check(sagging, "fatigue.connection-plate")->demand, 1e-9);
}

static void test_live_load_that_relieves(void)
{
    g_autoptr(SwCalculation) relieving =
        sw_test_calculate_item("composite-section", STEEL_ALONE
                               "<load-effects dc1='-300 kip-ft' live-positive='100 kip-ft'/>");
    g_autoptr(SwCalculation) adding =
        sw_test_calculate_item("composite-section", STEEL_ALONE
                               "<load-effects dc1='-300 kip-ft' live-negative='-100 kip-ft'/>");
    g_assert_true(sw_test_has_gap(relieving, "live-load"));
    g_assert_false(sw_test_has_gap(adding, "live-load"));
}

static void test_splice_without_loads(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_item("field-splice", "<left shape='W36x160'/><right shape='W36x160'/>"
                                               "<moments dc1='50 kip-ft'/><shears dc1='20 kip'/>");
    g_assert_true(sw_test_has_gap(found, "live-load"));
    g_assert_true(sw_test_has_gap(found, "casting"));
}

/* Twelve lines of 7/8 in bolts at three diameters need 31.5 in, and the flange is 12 in wide. */
static void test_bolts_that_do_not_fit(void)
{
    sw_assert_within(find_ratio(BEAMS "<splice at='15 ft' top-bolts='24' bottom-bolts='24' "
                                      "holes-across='12' web-bolts='20'/>",
                                "splice-geometry"),
                     31.5 / 12, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/token-inputs/brace-beside-a-bearing", test_brace_beside_a_bearing);
    g_test_add_func("/token-inputs/doubled-brace", test_doubled_brace);
    g_test_add_func("/token-inputs/diaphragm-that-misses", test_diaphragm_that_misses);
    g_test_add_func("/token-inputs/detail-listed-elsewhere", test_detail_listed_elsewhere);
    g_test_add_func("/token-inputs/calm-gust", test_calm_gust);
    g_test_add_func("/token-inputs/truck-on-the-overhang", test_truck_on_the_overhang);
    g_test_add_func("/token-inputs/light-loads", test_light_loads);
    g_test_add_func("/token-inputs/top-of-a-connection-plate", test_top_of_a_connection_plate);
    g_test_add_func("/token-inputs/live-load-that-relieves", test_live_load_that_relieves);
    g_test_add_func("/token-inputs/splice-without-loads", test_splice_without_loads);
    g_test_add_func("/token-inputs/bolts-that-do-not-fit", test_bolts_that_do_not_fit);
    return g_test_run();
}
