/* Suggested braces: they work, none is spare, and what they cannot do is said. */
#include "core/sw-verdict.h"
#include "document/sw-bridge-diaphragms.h"
#include "items/steel-bridge/design/sw-bracing.h"
#include "support/sw-test.h"

static guint count_failures(const SwResults *results)
{
    guint failures = 0;
    for (guint i = 0; i < results->checks->len; i++)
        failures += sw_check_get_status(results->checks->pdata[i]) == SW_STATUS_FAIL;
    return failures;
}

static void assert_none_is_spare(const SwBracing *bracing)
{
    SwBridgeInput input = bracing->input;
    input.diaphragms.at =
        g_memdup2(input.diaphragms.at, input.diaphragms.n * sizeof(SwDiaphragmInput));
    input.diaphragms.n--;
    for (guint i = input.diaphragms.n + 1 - bracing->braces->len; i <= input.diaphragms.n; i++) {
        input.diaphragms.at[i] = bracing->input.diaphragms.at[input.diaphragms.n];
        g_autoptr(SwResults) results = sw_item_calculate(&sw_steel_bridge_kind, &input, NULL, NULL);
        g_assert_cmpuint(count_failures(results), >, count_failures(bracing->after));
        input.diaphragms.at[i] = bracing->input.diaphragms.at[i];
    }
    g_free(input.diaphragms.at);
}

static void test_case(gconstpointer name)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_case(name);
    for (guint i = 0; i < found->snapshot->items.n; i++) {
        g_autoptr(SwBracing) bracing =
            sw_suggest_bracing(found->snapshot->items.at[i].input, NULL, NULL);
        g_assert_cmpint(sw_results_get_status(bracing->before), ==, SW_STATUS_FAIL);
        g_assert_cmpint(sw_results_get_status(bracing->after), ==, SW_STATUS_PASS);
        g_assert_cmpuint(bracing->braces->len, <=, 7);
        g_assert_cmpuint(bracing->advice->len, ==, 0);
        assert_none_is_spare(bracing);
    }
}

static void test_random_bridges(void)
{
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 100 : 6); seed++) {
        g_autofree char *plain = sw_test_random_bridge(
                            (SwRandomBridge){.seed = seed, .spans = 1 + (int)(seed % 2)}),
                        *project = sw_test_replace(plain, "<splice",
                                                   "<limits coping-drop='0.05 in'/><splice");
        g_autoptr(SwCalculation) found = sw_test_calculate(project);
        g_autoptr(SwBracing) bracing =
            sw_suggest_bracing(found->snapshot->items.at[0].input, NULL, NULL);
        g_assert_cmpint(
            sw_check_get_status(sw_results_find_check(bracing->after, "exterior.coping-drop")), ==,
            SW_STATUS_PASS);
        g_assert_cmpuint(count_failures(bracing->after), <=, count_failures(bracing->before));
        assert_none_is_spare(bracing);
    }
}

/* Placing the long span first lifts the far end of the short one; placing the short one first holds
 * that end down. */
static void test_another_sequence(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "<span length='70 ft'/><span length='45 ft'/><framing girders='4' spacing='7 ft'/><segment "
        "to='115 ft' shape='W36x256'/><deck thickness='8 in' overhang='1.5 ft'/><deck-steel "
        "from='0 ft' to='115 ft' area='8 in2' depth='3 in'/><diaphragm at='23 ft'/><diaphragm "
        "at='46 ft'/><diaphragm at='92 ft'/><pour from='0 ft' to='70 ft'/><pour from='70 ft' "
        "to='115 ft'/>");
    g_autoptr(SwBracing) bracing =
        sw_suggest_bracing(found->snapshot->items.at[0].input, NULL, NULL);
    sw_assert_holds(bracing->advice->pdata[0], "Uplift");
    sw_assert_holds(bracing->advice->pdata[0], "braces cannot");
    sw_assert_holds(bracing->advice->pdata[bracing->advice->len - 1], " to 0.");
    sw_assert_holds(bracing->advice->pdata[bracing->advice->len - 1], ": pour 2 from");
}

static SwBracing *suggest(const SwCalculation *found)
{
    return sw_suggest_bracing(found->snapshot->items.at[0].input, NULL, NULL);
}

static SwStatus status_after(const SwBracing *bracing, const char *patterns)
{
    return sw_results_get_verdict_of(bracing->after, patterns).status;
}

/* Girder 4's last panel starts 27 ft before girder 1's, at 75 ft, and no line from girder 1 reaches
 * it. The braces that are written to the project must be those that were tried. */
static void test_far_girder(void)
{
    g_autofree char *text = sw_test_read("faults/far-girder-panels.spanwise");
    g_autoptr(SwCalculation) found = sw_test_calculate(text);
    g_autoptr(SwBracing) bracing = suggest(found);
    g_assert_cmpint(status_after(bracing, "*terior.* system.compression-* system.lateral-bending"),
                    ==, SW_STATUS_PASS);
    g_assert_cmpuint(bracing->braces->len, ==, 1);
    const SwTemporaryBrace *brace = &g_array_index(bracing->braces, SwTemporaryBrace, 0);
    g_assert_cmpuint(brace->girder, ==, 3);
    g_assert_cmpfloat(brace->at, >, 75 * SW_FOOT);
    g_autofree char *words = sw_bracing_describe(bracing);
    sw_assert_holds(words, "in bay 3, at ");
    sw_assert_holds(words, "along girder 4");

    g_autoptr(SwNode) project = sw_test_parse(text);
    g_autoptr(GPtrArray) bridges = sw_node_list(project, "steel-bridge");
    sw_bridge_add_braces(bridges->pdata[0], bracing->braces);
    g_autofree char *written = sw_xml_write(project);
    g_autoptr(SwCalculation) braced = sw_test_calculate_quickly(written);
    sw_assert_within(sw_test_check(braced, "exterior.lateral-bending")->demand,
                     sw_results_find_check(bracing->after, "exterior.lateral-bending")->demand,
                     1e-9);
}

#define ROLLED                                                                        \
    "<span length='60 ft'/><framing girders='5' spacing='8 ft'/><segment to='60 ft' " \
    "shape='W36x160'/>"

static void test_one_wide_overhang(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        ROLLED "<deck thickness='8 in' overhang='1 ft'/><edge side='right' overhang='3.5 ft'/>"
               "<diaphragm at='20 ft'/><diaphragm at='40 ft'/><limits coping-drop='0.3 in'/>");
    g_autoptr(SwBracing) bracing = suggest(found);
    g_assert_cmpint(status_after(bracing, "*"), ==, SW_STATUS_PASS);
    g_assert_cmpuint(bracing->braces->len, >, 0);
    for (guint i = 0; i < bracing->braces->len; i++)
        g_assert_cmpstr(g_array_index(bracing->braces, SwTemporaryBrace, i).list, ==, "4");
}

/* Nothing stops the girders rolling over until a brace joins them. */
static void test_mechanism(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        ROLLED "<deck thickness='8 in' overhang='1 ft'/><support number='1' bays='none'/>"
               "<support number='2' bays='none'/>");
    g_autoptr(SwBracing) bracing = suggest(found);
    g_assert_true(sw_results_find_check(bracing->before, "system.buckling")->unstable);
    g_assert_cmpint(status_after(bracing, "system.buckling"), ==, SW_STATUS_PASS);
    g_assert_cmpint(status_after(bracing, "support-bracing"), ==, SW_STATUS_FAIL);
}

/* A bridge that really is too large takes too long for a test, so a small one is given the results
 * that it would have. */
static void test_too_large(void)
{
    g_autofree char *project =
        sw_test_wrap_bridge(ROLLED "<deck thickness='8 in' overhang='1 ft'/><diaphragm at='15 "
                                   "ft'/><diaphragm at='30 ft'/><diaphragm at='45 ft'/>");
    g_autoptr(SwCalculation) found = sw_test_calculate_quickly(project);
    SwCheck *check = sw_results_add_check(found->results[0], "system",
                                          &(SwCheckType){.name = "buckling", .title = "Buckling"});
    check->applies = check->unstable = TRUE;
    check->reason = "The bridge is too large.";
    g_autoptr(GArray) none = g_array_new(FALSE, FALSE, sizeof(SwTemporaryBrace));
    g_autoptr(GPtrArray) advice = g_ptr_array_new_with_free_func(g_free);
    SwBracing bracing = {
        .braces = none, .before = found->results[0], .after = found->results[0], .advice = advice};
    sw_bracing_advise(&bracing, NULL, NULL);
    g_autofree char *words = sw_bracing_describe(&bracing);
    g_assert_cmpstr(words, ==, "No temporary brace is suggested.");
    g_assert_cmpuint(advice->len, ==, 1);
    sw_assert_holds(advice->pdata[0], "braces were not tried for it. The bridge is too large.");
}

static void test_cancel(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_case("system-square");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_null(sw_suggest_bracing(found->snapshot->items.at[0].input, NULL, cancellable));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/bracing/three-span", "three-span", test_case);
    g_test_add_data_func("/bracing/long-panels", "long-panels", test_case);
    g_test_add_data_func("/bracing/system-square", "system-square", test_case);
    g_test_add_func("/bracing/random-bridges", test_random_bridges);
    g_test_add_func("/bracing/another-sequence", test_another_sequence);
    g_test_add_func("/bracing/far-girder", test_far_girder);
    g_test_add_func("/bracing/one-wide-overhang", test_one_wide_overhang);
    g_test_add_func("/bracing/mechanism", test_mechanism);
    g_test_add_func("/bracing/too-large", test_too_large);
    g_test_add_func("/bracing/cancel", test_cancel);
    return g_test_run();
}
