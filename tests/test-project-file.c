/* Reading and writing the project file: ordinary input is taken, bad input is explained, and
 * nothing is lost. */
#include "report/sw-json.h"
#include "support/sw-test.h"

static char *read_three_span(void)
{
    return sw_test_read("cases/three-span.spanwise");
}

/* The faults as the command line prints them; and the results, if there are any. */
static char *run(const char *bytes, size_t length, char **json)
{
    g_autoptr(GPtrArray) faults = sw_faults_new();
    g_autoptr(SwNode) project = sw_xml_read(bytes, length, faults);
    g_autoptr(SwSnapshot) snapshot = project ? sw_snapshot_new(project, faults) : NULL;
    g_autoptr(SwCalculation) calculation =
        snapshot && sw_faults_count_errors(faults) == 0 ? sw_calculate(snapshot, NULL, NULL) : NULL;
    *json = calculation ? sw_json_write(calculation, FALSE) : NULL;
    return sw_faults_to_text(faults, "FILE");
}

static void assert_refused(const char *text, const char *start, const char *part)
{
    g_autofree char *json = NULL, *faults = run(text, strlen(text), &json);
    g_assert_null(json);
    sw_assert_holds(faults, start);
    sw_assert_holds(faults, part);
}

static void test_bad_input(void)
{
    static const char *const edits[][4] = {
        {"thickness=\"8 in\"", "thicknes=\"8 in\"",
         "FILE:14: ", "nearest known one is “thickness”"},
        {"<deck ", "<dek ", "FILE:14: ", "nearest known one is “deck”"},
        {"8 in", "8", "FILE:14: ", "unit is missing"},
        {"8 in", "8 psf", "FILE:14: ", "write a length"},
        {"8 in", "8 ft", "FILE:14: ", "out of range"},
        {"\"86 ft", "\"-86 ft", "FILE:6: ", "out of range"},
        {"\"86 ft", "\"NaN ft", "FILE:6: ", "not a number"},
        {"W36x194", "W36x195", "FILE:10: ", "W36x194"},
        {"from=\"84 ft\"", "from=\"80 ft\"", "FILE:2", "overlap"},
        {"<segment to=\"218 ft\"", "<segment to=\"210 ft\"", "FILE:13: ", "218"},
        {"197.5 ft", "230 ft", "FILE:24: ", "218"},
        {"girders=\"4\"", "girders=\"4.5\"", "FILE:8: ", "whole number"},
        {"girders=\"4\" ", "", "FILE:8: ", "required"},
        {"<pour ", "<cross-frames chord='L4x4x3/8'/><pour ", "FILE:25: ", "types x and k"},
        {"<pour ", "<cross-frames type='x' chord='L4x4x3/8'/><pour ",
         "FILE:25: ", "lacks this member"},
        {"<pour ", "<cross-frames type='beam' shape='C15x34'/><pour ", "FILE:25: ", "C15x33.9"},
        {"<pour ", "<cross-frames type='beam' shape='W40x199'/><pour ", "FILE:25: ", "deeper"},
        {"format=\"1\"", "format=\"2\"", "FILE:2: ", "later Spanwise"},
        {"</spanwise>", "", "FILE:3", "cut short"},
        {"<spanwise", "<!DOCTYPE spanwise [<!ENTITY a 'b'>]><spanwise", "FILE:2: ", "DOCTYPE"},
    };
    g_autofree char *clean = read_three_span();
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autofree char *text = sw_test_replace(clean, edits[i][0], edits[i][1]);
        assert_refused(text, edits[i][2], edits[i][3]);
    }
    assert_refused("", "FILE:1: ", "empty");
}

/* Inputs that are each in range, but do not fit together. Each edit is of the file with every
 * field. */
static void test_conflicts(void)
{
    static const char *const edits[][3] = {
        {"<segment to=\"60 ft\"", "<segment to='60 ft' shape='W40x199'/><segment to='50 ft'",
         "ends before it has started"},
        {" shape=\"W40x199\"", "", "has no section"},
        {" web-depth=\"36.5 in\"", "", "all six sizes"},
        {"\"16 in\" top-thickness=\"1 1/4 in\"", "'4 in' top-thickness='5 in'",
         "as thick as it is wide"},
        {"\"18 in\" bottom-thickness=\"1.5 in\"", "'4 in' bottom-thickness='5 in'",
         "as thick as it is wide"},
        {"<pour from=\"0 ft\"", "<pour from='59.5 ft'", "shorter than 1 ft"},
        {"from=\"40 ft\" to=\"110 ft\"", "from='110 ft' to='40 ft'", "end before they start"},
        {"depth=\"3 in\"", "depth='9 in'", "below the slab"},
        {"<line-loads ", "<line-loads girder='interior' forms='1 klf'/><line-loads ",
         "already replaced"},
        {"7/8 in", "0.8 in", "not a bolt size"},
        {"holes-across=\"4\" diameter=\"7/8 in\"", "holes-across='16' diameter='1 in'",
         "as wide as the flange"},
        {"<limits ", "<bearings length='9 in' stiffener-width='6 in'/><limits ",
         "a width and a thickness"},
        {"<limits ",
         "<bearings length='9 in' stiffener-width='2 in' stiffener-thickness='1 in' clip='3 "
         "in'/><limits ",
         "as wide as the stiffener"},
        {"type=\"k\" chord=\"L4x4x1/2\" diagonal-area=\"2.5 in2\"", "type='beam'", "has no shape"},
        {"type=\"k\"", "type='k' shape='C15x33.9'", "only the type beam"},
        {"type=\"k\" chord=\"L4x4x1/2\" diagonal-area=\"2.5 in2\"", "", "have no type"},
        {"L4x4x1/2", "L4x4x9", "L4x4x"},
        {"face=\"web-bottom\" offset=\"1 in\"", "face='web-bottom' offset='60 in'",
         "beyond the web"},
        {"id=\"bridge\"", "id=' '", "identifier is empty"},
    };
    g_autofree char *clean = sw_test_read("released/format-1.spanwise");
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autofree char *text = sw_test_replace(clean, edits[i][0], edits[i][1]);
        assert_refused(text, "FILE:", edits[i][2]);
    }
}

static void test_all_faults_at_once(void)
{
    g_autofree char *clean = read_three_span(), *one = sw_test_replace(clean, "8 in", "8 ft"),
                    *two = sw_test_replace(one, "skew=", "skwe="),
                    *three = sw_test_replace(two, "W36x194", "X");
    assert_refused(three, "FILE:8: ", "FILE:10: ");
    assert_refused(three, "FILE:14: ", "thickness");
}

static void test_duplicate_id(void)
{
    g_autofree char *clean = sw_test_read("cases/construction-section.spanwise"),
                    *text = sw_test_replace(clean, "\"panel-all\"", "\"panel\"");
    assert_refused(text, "FILE:13: ", "id=\"panel\"");
}

static char *repeat_in_bridge(const char *element, guint times)
{
    g_autoptr(GString) elements = g_string_new(NULL);
    for (guint i = 0; i < times; i++)
        g_string_append(elements, element);
    return sw_test_wrap_bridge(elements->str);
}

static void test_limits(void)
{
    static const struct {
        const char *element;
        guint most;
    } lists[] = {{"<span length='9 ft'/>", 40},
                 {"<pour from='0 ft' to='1 ft'/>", 200},
                 {"<diaphragm at='1 ft'/>", 2000}};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        g_autofree char *at_limit = repeat_in_bridge(lists[i].element, lists[i].most),
                        *over = repeat_in_bridge(lists[i].element, lists[i].most + 1);
        g_autoptr(SwNode) project = sw_test_parse(at_limit);
        g_assert_nonnull(project);
        assert_refused(over, "FILE:2: ", "too many");
    }
    g_autofree char *nested = repeat_in_bridge("<a>", 100000),
                    *large = g_strnfill(SW_LARGEST_FILE + 1, ' ');
    assert_refused(nested, "FILE:2: ", "no element");
    assert_refused(large, "FILE:1: ", "10 MB");
}

static void assert_same_results(const char *clean, const char *bytes, size_t length,
                                gboolean warned)
{
    g_autofree char *expected = NULL, *found = NULL, *none = run(clean, strlen(clean), &expected),
                    *faults = run(bytes, length, &found);
    g_assert_cmpstr(none, ==, "");
    g_assert_cmpstr(found, ==, expected);
    g_assert_cmpint(*faults != '\0', ==, warned);
}

static void test_windows_editors(void)
{
    static const struct {
        const char *encoding, *start;
        gboolean warned;
    } saves[] = {{"UTF-8", "\ufeff", FALSE},
                 {"UTF-8", "\r\n\r\n", FALSE},
                 {"UTF-16LE", "\ufeff", TRUE},
                 {"UTF-16BE", "\ufeff", TRUE},
                 {"WINDOWS-1252", "", TRUE}};
    g_autofree char *original = read_three_span(),
                    *clean = sw_test_replace(original, "five pours", "Café – 10°");
    for (size_t i = 0; i < G_N_ELEMENTS(saves); i++) {
        g_autoptr(GString) text = g_string_new(clean);
        gsize length = 0;
        g_string_replace(text, "\n", "\r\n", 0);
        g_string_prepend(text, saves[i].start);
        g_autofree char *bytes =
            g_convert(text->str, -1, saves[i].encoding, "UTF-8", NULL, &length, NULL);
        assert_same_results(clean, bytes, length, saves[i].warned);
    }
}

static void test_same_bridge_otherwise_written(void)
{
    static const char *const edits[][2] = {
        {"W36x135", "w 36 × 135"},
        {"<diaphragm at=\"20.5 ft\"/>\n    <diaphragm at=\"41 ft\"/>",
         "<diaphragm at=\"41 ft\"/><diaphragm at=\"20’–6”\"/>"},
        {"<pour ", "<diaphragm at=\"66 ft\"/><diaphragm at=\"0 ft\"/><!-- first --><pour "},
        {"<pour ", "<diaphragm at=\"41.01 ft\"/><pour "},
    };
    g_autofree char *clean = read_three_span();
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autofree char *text = sw_test_replace(clean, edits[i][0], edits[i][1]);
        assert_same_results(clean, text, strlen(text), FALSE);
    }
}

/* 0.1 + 0.2 is not 0.3 in binary; and a joint, a splice and a brace lie within 1/8 in. */
static void test_near_positions(void)
{
#define NEAR                                                                                       \
    "<span length='60.1 ft'/><span length='70.2 ft'/><framing girders='4' spacing='8 "             \
    "ft'/><segment to='130.3 ft' shape='W36x194'/><deck thickness='8 in' overhang='2 ft'/><pour "  \
    "from='0 ft' to='45 ft'/><pour from='45 ft' to='130.3 ft'/><splice at='%s ft' top-bolts='12' " \
    "bottom-bolts='12' web-bolts='12'/><diaphragm at='%s ft'/><diaphragm at='22 ft'/><diaphragm "  \
    "at='83 ft'/><diaphragm at='107 ft'/>"
    g_autoptr(SwCalculation) exact = sw_test_calculate_bridge(NEAR, "45", "45"),
                             apart = sw_test_calculate_bridge(NEAR, "45.005", "44.995");
    for (guint i = 0; i < exact->results[0]->checks->len; i++)
        sw_assert_within(sw_check_get_ratio(apart->results[0]->checks->pdata[i]),
                         sw_check_get_ratio(exact->results[0]->checks->pdata[i]), 1e-3);
}

static void scribble(SwNode *node, GRand *dice)
{
    static const char *const pieces[] = {"8'-3\"", " ",  "<b>",       "&amp;", "½",  "%s",
                                         "\t",     "\n", "2514.6 mm", "]]>",   "--", "日本"};
    const SwElement *element = sw_node_get_element(node);
    for (const SwField *field = element->fields; field->name; field++) {
        g_autoptr(GString) text = g_string_new(field->name);
        for (int i = g_rand_int_range(dice, 0, 5); i > 0; i--)
            g_string_insert(text, g_rand_boolean(dice) ? 0 : -1,
                            pieces[g_rand_int_range(dice, 0, G_N_ELEMENTS(pieces))]);
        sw_node_set(node, field->name, text->str);
    }
    for (const SwChild *child = element->children; child && child->element; child++)
        for (guint i = 0; i < MIN(child->most, 2); i++)
            scribble(!child->listed ? sw_node_get_child(node, child->element->name)
                                    : sw_node_add_new(node, child->element->name),
                     dice);
}

static void assert_same_nodes(SwNode *a, SwNode *b)
{
    g_assert_true(sw_node_get_element(a) == sw_node_get_element(b));
    for (const SwField *field = sw_node_get_element(a)->fields; field->name; field++)
        g_assert_cmpstr(sw_node_get(a, field->name), ==, sw_node_get(b, field->name));
    g_assert_cmpuint(sw_node_get_children(a)->len, ==, sw_node_get_children(b)->len);
    for (guint i = 0; i < sw_node_get_children(a)->len; i++)
        assert_same_nodes(sw_node_get_children(a)->pdata[i], sw_node_get_children(b)->pdata[i]);
}

static void test_every_field_is_kept(void)
{
    for (guint32 seed = 1; seed <= 20; seed++) {
        g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
        g_autoptr(SwNode) project = sw_node_new(sw_project_element());
        scribble(project, dice);
        g_autofree char *text = sw_xml_write(project);
        g_autoptr(SwNode) again = sw_test_parse(text);
        assert_same_nodes(project, again);
    }
}

/* The file has every field that each item first had, as format 1 saves them. It must never be
 * changed. */
static void test_format_1(void)
{
    g_autofree char *text = sw_test_read("released/format-1.spanwise");
    g_autoptr(SwNode) project = sw_test_parse(text);
    g_autofree char *saved = sw_xml_write(project);
    g_autoptr(SwCalculation) calculation = sw_test_calculate(text);
    g_assert_cmpstr(saved, ==, text);
    g_assert_cmpuint(calculation->snapshot->items.n, ==, 10);
}

/* The same for the bays, supports, edges and lists of girders that format 1 gained later. */
static void test_format_1_framing(void)
{
    g_autofree char *text = sw_test_read("released/format-1-framing.spanwise");
    g_autoptr(SwNode) project = sw_test_parse(text);
    g_autofree char *saved = sw_xml_write(project);
    g_autoptr(SwCalculation) calculation = sw_test_calculate(text);
    g_assert_cmpstr(saved, ==, text);
    g_assert_true(sw_test_check(calculation, "system.buckling")->applies);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/bad-input", test_bad_input);
    g_test_add_func("/file/conflicts", test_conflicts);
    g_test_add_func("/file/all-faults-at-once", test_all_faults_at_once);
    g_test_add_func("/file/duplicate-id", test_duplicate_id);
    g_test_add_func("/file/limits", test_limits);
    g_test_add_func("/file/windows-editors", test_windows_editors);
    g_test_add_func("/file/same-bridge-otherwise-written", test_same_bridge_otherwise_written);
    g_test_add_func("/file/near-positions", test_near_positions);
    g_test_add_func("/file/every-field-is-kept", test_every_field_is_kept);
    g_test_add_func("/file/format-1", test_format_1);
    g_test_add_func("/file/format-1-framing", test_format_1_framing);
    return g_test_run();
}
