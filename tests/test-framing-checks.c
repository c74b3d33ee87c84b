/* The line girders of a bridge whose girders differ, in the pours and in service. */
#include "support/sw-verdict-test.h"

#define PLATES(top, depth)                                          \
    "top-width='" top " in' top-thickness='1 in' web-depth='" depth \
    " in' web-thickness='0.625 in' "                                \
    "bottom-width='20 in' bottom-thickness='1.5 in'"
#define DECK(overhang)                                                                          \
    "<deck thickness='8 in' overhang='" overhang " ft' fillet-width='18 in' overhang-extra='2 " \
    "in'/>"
#define BRACES "<diaphragm at='25 ft'/><diaphragm at='50 ft'/><diaphragm at='75 ft'/>"
#define BRIDGE                                                            \
    "<span length='100 ft'/><framing girders='5' spacing='10 ft'/>" DECK( \
        "3") "<segment to='100 ft' " PLATES("18", "48") "/>" BRACES

static SwCalculation *calculate(const char *elements)
{
    g_autofree char *project = sw_test_wrap_bridge(elements);
    SwCalculation *found = sw_test_calculate_quickly(project);
    sw_test_evaluate_steps(found->results[0]);
    return found;
}

static double ratio_of(const SwCalculation *found, const char *id)
{
    return sw_check_get_ratio(sw_test_check(found, id));
}

static void assert_same_checks(const SwCalculation *general, const SwCalculation *plain,
                               const char *role, guint girder)
{
    static const char *const names[] = {
        "compression-yield", "compression-buckling", "web-bend-buckling", "tension-yield", "shear",
        "deflection"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        SwText id = sw_format_printf("%s.%s", role, names[i]);
        sw_assert_within(ratio_of(general, id.text), ratio_of(plain, id.text), 1e-4);
        g_assert_cmpuint(sw_test_check(general, id.text)->where.girder, ==, girder);
    }
}

/* The weakest girder must give what it gives in a plain bridge of such girders. Girder 5 is 42 ft
 * out, so a skew whose tangent is 1/3 makes it 114 ft long. */
static void test_girder_is_its_own_line_girder(void)
{
    g_autoptr(SwCalculation) general = calculate(
        BRIDGE
        "<bay number='4' spacing='12 ft'/><support number='2' skew='18.434948823 deg'/>"
        "<edge side='right' overhang='4 ft'/><segment girders='5' on='5' to='114 ft' " PLATES(
            "17", "48") "/>");
    g_autoptr(SwCalculation) plain =
        calculate("<span length='114 ft'/><framing girders='5' spacing='12 ft'/>" DECK(
            "4") "<segment to='114 ft' " PLATES("17",
                                                "48") "/>"
                                                      "<diaphragm at='28.5 ft'/><diaphragm at='57 "
                                                      "ft'/><diaphragm at='85.5 ft'/>");
    assert_same_checks(general, plain, "exterior", 5);
    sw_assert_within(ratio_of(general, "exterior.coping-drop"),
                     ratio_of(plain, "exterior.coping-drop"), 1e-3);
    sw_assert_holds(sw_test_check(general, "exterior.shear")->place, "Girder 5");
    g_assert_nonnull(sw_results_find_table(general->results[0], "girder.1.camber"));
    g_assert_nonnull(sw_results_find_table(general->results[0], "girder.5.camber"));
}

/* Girder 3 has no brace at 25 or 75 ft, though a tie crosses it there. */
static void test_one_interior_girder_left_out(void)
{
#define ENDS                                                              \
    "<span length='100 ft'/><framing girders='5' spacing='10 ft'/>" DECK( \
        "3") "<segment to='100 ft' " PLATES("18", "48") "/><diaphragm at='50 ft'/>"
    g_autoptr(SwCalculation) general =
        calculate(ENDS "<diaphragm at='25 ft' bays='1 4'/><diaphragm at='75 ft' bays='1 4'/>"
                       "<diaphragm at='30 ft' bays='none' struts='all'/>");
    g_autoptr(SwCalculation) plain = calculate(ENDS);
    const SwCheck *check = sw_test_check(general, "interior.compression-buckling");
    g_assert_cmpint(sw_check_get_status(check), ==, SW_STATUS_FAIL);
    g_assert_cmpuint(check->where.girder, ==, 3);
    sw_assert_within(
        check->demand / check->capacity,
        sw_test_check(plain, check->id)->demand / sw_test_check(plain, check->id)->capacity, 1e-9);
}

static double find_step(const SwCalculation *found, const char *working, const char *symbol)
{
    const GPtrArray *workings = found->results[0]->workings;
    for (guint i = 0; i < workings->len; i++)
        if (g_str_equal(((SwWorking *)workings->pdata[i])->name, working))
            return sw_sheet_look_up(((SwWorking *)workings->pdata[i])->sheet, symbol);
    g_assert_not_reached();
}

/* 4,500 lb over 10 ft, 3.5 ft out, is 1.575 kip-ft/ft; over the web it is none, and weighs the
 * same. */
static void test_rail_on_the_girder(void)
{
    g_autoptr(SwCalculation) found = calculate(
        BRIDGE
        "<edge side='right' overhang='1 ft' walkway-width='0 ft' screed='girder'/><in-service/>");
    sw_assert_within(find_step(found, "torques.bracket.girder.1", "T_m"), 1.575, 1e-9);
    g_assert_cmpfloat(find_step(found, "torques.bracket.girder.5", "T_m"), ==, 0);
    sw_assert_within(find_step(found, "loads.girder.5", "w_m"), 0.45 / SW_FOOT, 1e-9);
    sw_assert_holds(found->results[0]->plan_note, "along girder 5 the screed rail");
    g_assert_cmpint(sw_check_get_outcome(sw_test_check(found, "later-phases")), ==,
                    SW_OUTCOME_NOT_CHECKED);
}

/* Between bays of 14 and 10 ft, with wheels at -6, 0, 4 and 10 ft towards the wider:
 * (4/10 + 1 + 10/14 + 4/14) / 2 = 1.2 lanes. The equation at 12 ft gives under 0.9. */
static void test_lever_rule_on_unequal_bays(void)
{
    g_autoptr(SwCalculation) found =
        calculate(BRIDGE "<bay number='2' spacing='14 ft'/><in-service/>");
    const SwTable *table =
        sw_results_find_table(found->results[0], "interior.in-service.distribution");
    sw_assert_within(sw_table_get(table, 0, sw_test_find_column(table, "moment")), 1.2, 1e-9);
    g_assert_true(sw_test_warns(found, "bays within 5 %"));

    /* The mean bay is 11 ft. */
    sw_assert_within(sw_test_value(found, "interior.in-service.load.dc2", "lb/ft"),
                     2 * 570.0 / 5 * 12 / 11, 1e-9);
}

/* A girder far stiffer than the rest takes its share of their stiffness of every lane. From the
 * plates, with n = 8 and a slab of 7.5 in, Kg is 934,000 in⁴ for the others and 4,179,000 in⁴ for
 * girder 3: a share of 0.5280. Three lanes at 0.85 give 1.346. */
static void test_stiff_girder_draws_load(void)
{
    g_autoptr(SwCalculation) found =
        calculate(BRIDGE "<segment girders='3' to='100 ft' " PLATES("18", "96") "/><in-service/>");
    const SwTable *table =
        sw_results_find_table(found->results[0], "girder.3.in-service.distribution");
    sw_assert_within(sw_table_get(table, 0, sw_test_find_column(table, "moment")), 1.346, 0.002);
    g_assert_true(sw_test_warns(found, "one stiffness"));
}

/* LRFD 4.6.2.2.2e lowers the moment only between supports within 10° of each other. */
static void test_unlike_skews_do_not_lower_the_moment(void)
{
    g_autoptr(SwCalculation) found = calculate(
        BRIDGE
        "<support number='1' skew='45 deg'/><support number='2' skew='34 deg'/><in-service/>");
    const SwTable *table =
        sw_results_find_table(found->results[0], "exterior.in-service.distribution");
    g_assert_cmpfloat(sw_table_get(table, 0, sw_test_find_column(table, "skew-moment")), ==, 1);
    g_assert_cmpfloat(sw_table_get(table, 0, sw_test_find_column(table, "skew-shear")), >, 1);
}

/* With one pour on the bare steel and no construction dead load, the table of the girder system has
 * DC1 alone; so its lateral stress is the one that the girder must have in service. */
static void test_service_takes_the_frames_stress(void)
{
    static const char *const bridge =
        "<span length='100 ft'/><framing girders='4' spacing='10 ft' skew='40 deg' "
        "skew-lateral-stress='%s ksi'/>" DECK("3") "<segment to='100 ft' " PLATES(
            "18", "48") "/>"
                        "<diaphragm at='25 ft' bays='1'/><diaphragm at='55 ft' "
                        "bays='1'/><diaphragm at='85 ft' bays='1'/>"
                        "<diaphragm at='30 ft' on='2' bays='2 3'/><diaphragm at='60 ft' on='2' "
                        "bays='2 3'/>"
                        "<construction-loads coping-forms='0 psf' walkway='0 psf'/>"
                        "<cross-frames type='x' chord='L4x4x3/8' diagonal='L4x4x3/8' "
                        "layout='square'/><in-service/>";
    g_autofree char *untyped = sw_test_replace(bridge, "%s", "0"),
                    *token = sw_test_replace(bridge, "%s", "0.01");
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge("%s", untyped),
                             with_token = calculate(token);
    const SwCheck *check = sw_test_check(found, "interior.in-service.lateral-bending");
    const SwTable *table = sw_results_find_table(
        found->results[0], sw_format_printf("system.braces.%u", check->where.girder).text);
    double largest = 0;
    for (guint row = 0; row < sw_table_count_rows(table); row++)
        largest = sw_max(
            largest, fabs(sw_table_get(table, row, sw_test_find_column(table, "bottom-lateral"))));
    g_assert_cmpfloat(largest, >, 1);
    sw_assert_within(sw_sheet_look_up(check->sheet, "f_skew"), largest, 0.02);
    g_assert_cmpint(sw_check_get_outcome(sw_test_check(found, "skew-stress")), ==,
                    SW_OUTCOME_NOT_APPLICABLE);
    sw_assert_within(ratio_of(with_token, check->id), sw_check_get_ratio(check), 1e-9);
}

/* Girder 3 has over four times the stiffness of the others. Rigid frames would bring it 0.55 of the
 * load in place of 0.2, and all five would deflect alike. */
static void test_frames_bring_dead_load(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "%s",
        BRIDGE "<segment girders='3' to='100 ft' " PLATES(
            "18",
            "96") "/>"
                  "<cross-frames type='x' chord='L8x8x1/2' diagonal='L8x8x1/2'/><in-service/>");
    g_assert_true(sw_test_warns(found, "Use the girder system’s table"));
    const SwTable *camber = sw_results_find_table(found->results[0], "system.camber");
    g_assert_cmpfloat(sw_test_cell(camber, "point-5", 3), >,
                      1.5 *
                          sw_test_cell(sw_results_find_table(found->results[0], "girder.3.camber"),
                                       "camber", 50));
}

/* The obtuse corner has 169 kip of DC1 by the girder system, and 107 as a line girder. */
static void test_obtuse_corner_in_service(void)
{
    g_autoptr(GString) bridge = g_string_new(
        "<span length='140 ft'/><framing girders='6' spacing='9 ft' skew='59 deg' "
        "steel-allowance='5 %'/>"
        "<deck thickness='8 in' overhang='3.5 ft' haunch='2 in'/><in-service/>"
        "<segment to='140 ft' top-width='22 in' top-thickness='1.25 in' web-depth='64 in' "
        "web-thickness='0.59375 in' "
        "bottom-width='22 in' bottom-thickness='1.75 in'/>"
        "<cross-frames type='x' chord='L8x8x1/2' diagonal='L8x8x1/2' layout='square'/>");
    for (int i = 1; i <= 9; i++)
        g_string_append_printf(bridge, "<diaphragm at='%d in'/>", 172 * i);
    for (int i = 0; i < 5; i++)
        g_string_append_printf(bridge, "<diaphragm at='%d in' on='6'/>", 820 + 172 * i);
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge("%s", bridge->str);
    const SwCheck *check = sw_test_check(found, "system.in-service");
    sw_test_evaluate_steps(found->results[0]);
    g_assert_cmpint(sw_check_get_status(sw_test_check(found, "exterior.in-service.shear")), ==,
                    SW_STATUS_PASS);
    g_assert_cmpint(sw_check_get_status(check), ==, SW_STATUS_FAIL);
    sw_assert_holds(check->place, "Web shear");
}

static void test_struts_do_not_free_the_crane(void)
{
    g_autoptr(SwCalculation) found =
        calculate("<span length='100 ft'/><framing girders='4' spacing='10 ft'/>" DECK(
            "3") "<segment to='100 ft' " PLATES("18", "48") "/><diaphragm at='50 ft' struts='1 "
                                                            "2'/><erection/>");
    g_assert_cmpint(sw_check_get_status(sw_test_check(found, "bracing.diaphragm")), ==,
                    SW_STATUS_FAIL);
}

static void test_unused_inputs_are_named(void)
{
    g_autoptr(SwCalculation) found = calculate(
        BRIDGE
        "<support number='1' skew='45 deg'/><support number='2' skew='45 deg'/>"
        "<cross-frames type='x' chord='L4x4x3/8' diagonal='L4x4x3/8' layout='square'/>"
        "<diaphragm at='5 ft'/><diaphragm at='15 ft' bays='1 2'/><diaphragm at='50 ft' type='k'/>"
        "<diaphragm at='60 ft' bays='none'/><segment girders='all' to='100 ft' " PLATES("20",
                                                                                        "48") "/>");
    g_assert_true(sw_test_warns(found, "at 5 ft on girder 1 is not used: square"));
    g_assert_true(sw_test_warns(found, "left out of bay 2"));
    g_assert_true(sw_test_warns(found, "the same ends"));
    g_assert_true(sw_test_warns(found, "in no bay"));
    g_assert_true(sw_test_warns(found, "Segment 1 is not used"));
}

static void compare_sides(guint32 seed, SwCalculation *(*calculate_project)(const char *project),
                          double share)
{
    g_autofree char *one = sw_test_random_framing(seed, FALSE),
                    *other = sw_test_random_framing(seed, TRUE);
    g_autoptr(SwCalculation) left = calculate_project(one), right = calculate_project(other);
    const GPtrArray *checks = left->results[0]->checks;
    sw_test_evaluate_steps(left->results[0]);
    g_assert_cmpuint(checks->len, ==, right->results[0]->checks->len);
    for (guint i = 0; i < checks->len; i++) {
        const SwCheck *check = checks->pdata[i];
        double a = sw_check_get_ratio(check), b = ratio_of(right, check->id);
        if (a != b && !(fabs(a - b) <= share * sw_max(sw_min(a, b), 0.1))) {
            g_test_message("Bridge %u, %s: %.6g against %.6g", seed, check->id, a, b);
            g_test_fail();
        }
    }
}

/* The same bridge, described from its other side, has the same worst ratios. */
static void test_either_side(void)
{
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 200 : 6); seed++)
        compare_sides(
            seed, seed <= 3 || g_test_thorough() ? sw_test_calculate : sw_test_calculate_quickly,
            0.005);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/framing-checks/girder-is-its-own-line-girder",
                    test_girder_is_its_own_line_girder);
    g_test_add_func("/framing-checks/one-interior-girder-left-out",
                    test_one_interior_girder_left_out);
    g_test_add_func("/framing-checks/rail-on-the-girder", test_rail_on_the_girder);
    g_test_add_func("/framing-checks/lever-rule-on-unequal-bays", test_lever_rule_on_unequal_bays);
    g_test_add_func("/framing-checks/stiff-girder-draws-load", test_stiff_girder_draws_load);
    g_test_add_func("/framing-checks/unlike-skews-do-not-lower-the-moment",
                    test_unlike_skews_do_not_lower_the_moment);
    g_test_add_func("/framing-checks/service-takes-the-frames-stress",
                    test_service_takes_the_frames_stress);
    g_test_add_func("/framing-checks/frames-bring-dead-load", test_frames_bring_dead_load);
    g_test_add_func("/framing-checks/obtuse-corner-in-service", test_obtuse_corner_in_service);
    g_test_add_func("/framing-checks/struts-do-not-free-the-crane",
                    test_struts_do_not_free_the_crane);
    g_test_add_func("/framing-checks/unused-inputs-are-named", test_unused_inputs_are_named);
    g_test_add_func("/framing-checks/either-side", test_either_side);
    return g_test_run();
}
