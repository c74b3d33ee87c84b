/* The framing that the inputs make, and the inputs that make none. Expected positions are by
 * trigonometry, worked beside each. */
#include "items/steel-bridge/framing/sw-framing.h"
#include "support/sw-test.h"

#define PLATES                                                                            \
    "top-width='16 in' top-thickness='1 in' web-depth='48 in' web-thickness='0.5625 in' " \
    "bottom-width='18 in' bottom-thickness='1.25 in'"
#define DECK "<deck thickness='8 in' overhang='3 ft'/>"
#define SPAN "<span length='100 ft'/>" DECK
#define BRIDGE SPAN "<segment to='100 ft' " PLATES "/>"
#define FOUR "<framing girders='4' spacing='10 ft'/>"
#define SKEWED_FOUR "<framing girders='4' spacing='10 ft' skew='45 deg'/>"
#define FRAMES(layout) \
    "<cross-frames type='x' chord='L4x4x3/8' diagonal='L4x4x3/8' layout='" layout "'/>"

typedef struct {
    SwNode *project;
    SwSnapshot *snapshot;
    SwFraming *framing;
} Built;

static Built build(const char *elements)
{
    g_autofree char *text = sw_test_wrap_bridge(elements);
    Built built = {.project = sw_test_parse(text)};
    g_autoptr(GPtrArray) faults = sw_faults_new();
    built.snapshot = sw_snapshot_new(built.project, faults);
    g_assert_nonnull(built.snapshot);
    built.framing = sw_framing_new(built.snapshot->items.at[0].input);
    return built;
}

static void built_clear(Built *built)
{
    sw_framing_free(built->framing);
    sw_snapshot_unref(built->snapshot);
    g_object_unref(built->project);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Built, built_clear)

/* `ends` are in feet, between spaces. */
static void assert_ends(const SwStretches *stretches, const char *ends)
{
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < stretches->n; i++)
        g_string_append_printf(found, "%s%.6g", i ? " " : "", stretches->at[i].to / SW_FOOT);
    g_assert_cmpstr(found->str, ==, ends);
}

static void test_number_lists(void)
{
    g_assert_cmphex(sw_number_list_read("1 5", 6), ==, 0x11);
    g_assert_cmphex(sw_number_list_read(" 2-4, 6", 6), ==, 0x2E);
    g_assert_cmphex(sw_number_list_read("Outer", 5), ==, 0x11);
    g_assert_cmphex(sw_number_list_read("outer", 1), ==, 0x1);
    g_assert_cmphex(sw_number_list_read("all", 30), ==, 0x3FFFFFFF);
    g_assert_cmphex(sw_number_list_read("none", 4), ==, 0);
    static const char *const refused[] = {"",    " ",  "0",  "33",  "4-2",
                                          "1.5", "-1", "2-", "one", "all 2"};
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++)
        g_assert_false(sw_number_list_accept(refused[i], NULL));
    g_autofree char *words = sw_number_set_describe(0x1BD);
    g_assert_cmpstr(words, ==, "1, 3 to 6, 8, 9");
}

/* Girder 4 is 10 + 6 + 10 = 26 ft out, and tan 45° - tan 0° adds that to its span. A position keeps
 * its fraction: 0.4 of 126 ft is 50.4 ft. */
static void test_a_skew_for_each_support(void)
{
    g_auto(Built) built =
        build(BRIDGE FOUR "<bay number='2' spacing='6 ft'/><support number='2' skew='45 deg'/>"
                          "<diaphragm at='40 ft'/><diaphragm at='94.5 ft' on='4'/>");
    const SwGirderLayout *girders = built.framing->girders.at;
    assert_ends(&girders[0].panels, "40 75 100");
    assert_ends(&girders[3].panels, "50.4 94.5 126");
    sw_assert_within(girders[1].cross.widths.spacing, 8 * SW_FOOT, 1e-12);
    sw_assert_within(girders[3].cross.widths.spacing, 10 * SW_FOOT, 1e-12);
    sw_assert_within(girders[0].cross.widths.deck, 32 * SW_FOOT, 1e-12);
}

/* At 45° each girder starts 10 ft on, so a square line meets it 10 ft sooner. */
static void test_square_frames(void)
{
    g_auto(Built) built = build(
        BRIDGE SKEWED_FOUR FRAMES("square") "<diaphragm at='15 ft'/><diaphragm at='85 ft' on='4'/>"
                                            "<diaphragm at='50 ft' on='2' bays='2'/>");
    const SwGirderLayout *girders = built.framing->girders.at;
    assert_ends(&girders[0].panels, "15 100");
    assert_ends(&girders[1].panels, "5 50 100");
    assert_ends(&girders[2].panels, "40 95 100");
    assert_ends(&girders[3].panels, "85 100");
    g_assert_cmpuint(built.framing->bracing.frames.n, ==, 2 * 3 + 3);
}

static void test_struts_brace_only_if_they_lean(void)
{
    g_auto(Built) built =
        build(BRIDGE FOUR FRAMES("skewed") "<diaphragm at='20 ft' bays='1' struts='2 3'/>"
                                           "<diaphragm at='40 ft' bays='none' struts='all'/>"
                                           "<diaphragm at='60 ft' bays='1' struts='3'/>"
                                           "<diaphragm at='80 ft' bays='1' temporary='true'/>"
                                           "<diaphragm at='80 ft' bays='none' struts='2 3'/>"
                                           "<diaphragm at='90 ft' bays='outer'/>");
    const SwGirderLayout *girders = built.framing->girders.at;
    assert_ends(&girders[1].panels, "20 60 80 100");
    assert_ends(&girders[3].panels, "20 80 100");
    assert_ends(&girders[3].subpanels, "20 80 90 100");
    assert_ends(&girders[3].system_panels, "20 80 90 100");
    assert_ends(&girders[3].lasting_panels, "20 100");
}

static void test_bare_pier(void)
{
    g_auto(Built) built = build("<span length='50 ft'/><span length='50 ft'/>" DECK FOUR
                                "<segment to='100 ft' " PLATES "/>"
                                "<support number='2' bays='1'/><diaphragm at='25 ft'/>");
    const SwGirderLayout *girders = built.framing->girders.at;
    g_assert_true(sw_girder_layout_is_braced_at_support(&girders[1], 1));
    g_assert_false(sw_girder_layout_is_braced_at_support(&girders[2], 1));
    assert_ends(&girders[2].system_panels, "25 100");
}

static void assert_alike(const char *elements, const char *firsts)
{
    g_auto(Built) built = build(elements);
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < built.framing->girders.n; i++)
        g_string_append_printf(found, "%u", built.framing->girders.at[i].first_alike + 1);
    g_assert_cmpstr(found->str, ==, firsts);
}

static void test_only_like_girders_share(void)
{
    assert_alike(BRIDGE SKEWED_FOUR "<diaphragm at='50 ft'/><diaphragm at='70 ft' bays='outer'/>",
                 "1221");
    assert_alike(BRIDGE SKEWED_FOUR FRAMES("square") "<diaphragm at='50 ft'/>", "1234");
    assert_alike(BRIDGE FOUR "<edge side='left' screed='girder'/>", "1224");
    assert_alike(BRIDGE FOUR "<edge side='right' overhang='2 ft'/>", "1224");
    assert_alike(BRIDGE FOUR "<bay number='2' spacing='8 ft'/>", "1221");
    assert_alike(BRIDGE FOUR "<bay number='3' spacing='8 ft'/>", "1234");
    assert_alike(BRIDGE FOUR "<segment girders='3' to='100 ft' " PLATES
                             " stiffener-spacing='5 ft'/>",
                 "1231");
    assert_alike(
        BRIDGE FOUR
        "<diaphragm at='50 ft' bays='1'/><diaphragm at='50 ft' bays='3' temporary='true'/>",
        "1234");
}

static void test_conflicts(void)
{
    static const struct {
        const char *elements, *field, *cause;
    } conflicts[] = {
        {BRIDGE FOUR "<bay number='4' spacing='8 ft'/>", "number", "there is no bay 4"},
        {BRIDGE FOUR "<bay number='1' spacing='8 ft'/><bay number='1' spacing='7 ft'/>", "number",
         "each bay once"},
        {BRIDGE FOUR "<support number='3'/>", "number", "there is no support 3"},
        {BRIDGE FOUR "<support number='1' fixed='true'/><support number='2' fixed='true'/>",
         "fixed", "fix only one"},
        {BRIDGE FOUR "<support number='1' skew='65 deg'/><support number='2' skew='-60 deg'/>",
         "skew", "supports 1 and 2 cross"},
        {BRIDGE FOUR "<edge side='left'/><edge side='left'/>", "side", "both edges"},
        {BRIDGE FOUR "<diaphragm at='50 ft' on='5'/>", "on", "there is no girder 5"},
        {BRIDGE FOUR "<diaphragm at='50 ft' bays='2 4'/>", "bays", "there is no bay 4"},
        {BRIDGE FOUR "<diaphragm at='50 ft' struts='7'/>", "struts", "there is no bay 7"},
        {BRIDGE FOUR "<support number='2' skew='-20 deg'/><diaphragm at='95 ft' on='4'/>", "at",
         "beyond the end of girder 4"},
        {BRIDGE FOUR "<diaphragm at='50 ft' chord='L4x4x3/8'/>", "chord", "not described"},
        {BRIDGE FOUR FRAMES("skewed") "<diaphragm at='50 ft' type='beam'/>", "shape",
         "has no shape"},
        {BRIDGE FOUR
         "<cross-frames type='beam' shape='C15x33.9'/><diaphragm at='50 ft' struts='2'/>",
         "chord", "lacks this member"},
        {BRIDGE FOUR "<segment girders='5' to='100 ft' " PLATES "/>", "girders",
         "there is no girder 5"},
        {BRIDGE FOUR "<segment girders='none' to='100 ft' " PLATES "/>", "girders",
         "part of no girder"},
        {BRIDGE FOUR "<segment girders='2' to='60 ft' " PLATES "/>", "to", "girder 2 stop short"},
        {SPAN FOUR "<segment girders='1 2' to='100 ft' " PLATES "/>", "girders",
         "without a section (3, 4)"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(conflicts); i++) {
        g_autofree char *text = sw_test_wrap_bridge(conflicts[i].elements);
        g_autoptr(SwNode) project = sw_test_parse(text);
        g_autoptr(GPtrArray) faults = sw_faults_new();
        g_assert_null(sw_snapshot_new(project, faults));
        g_assert_cmpuint(faults->len, ==, 1);
        const SwFault *fault = faults->pdata[0];
        sw_assert_holds(fault->message, conflicts[i].cause);
        g_assert_cmpstr(fault->field->name, ==, conflicts[i].field);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/framing/number-lists", test_number_lists);
    g_test_add_func("/framing/a-skew-for-each-support", test_a_skew_for_each_support);
    g_test_add_func("/framing/square-frames", test_square_frames);
    g_test_add_func("/framing/struts-brace-only-if-they-lean", test_struts_brace_only_if_they_lean);
    g_test_add_func("/framing/bare-pier", test_bare_pier);
    g_test_add_func("/framing/only-like-girders-share", test_only_like_girders_share);
    g_test_add_func("/framing/conflicts", test_conflicts);
    return g_test_run();
}
