/* Edits of a bridge whose girders, bays, supports and edges differ. Expected positions are worked
 * from the plan's geometry in the comments. */
#include "document/sw-bridge-diaphragms.h"
#include "document/sw-bridge-parts.h"
#include "document/sw-bridge-segments.h"
#include "document/sw-edit.h"
#include "document/sw-rows.h"
#include "items/steel-bridge/framing/sw-framing.h"
#include "support/sw-test.h"

/* Two spans of 100 ft, and four girders at 10 ft. A skew of 45° shifts each by 10 ft. */
static SwDocument *open_bridge(const char *skew, const char *children)
{
    g_autofree char *text = g_strdup_printf(
        "<spanwise format='1'><steel-bridge id='b'><span length='100 ft'/><span length='100 ft'/>"
        "<framing girders='4' spacing='10 ft' skew='%s deg'/><deck thickness='8 in' overhang='3 "
        "ft'/>"
        "<cross-frames type='x' chord='L4x4x3/8' diagonal='L5x5x3/8' layout='square'/>%s%s"
        "</steel-bridge></spanwise>",
        skew, strstr(children, "<segment") ? "" : "<segment to='200 ft' shape='W40x199'/>",
        children);
    SwDocument *document = sw_document_new(sw_test_parse(text), NULL);
    g_assert_nonnull(sw_document_get_snapshot(document));
    return document;
}

static SwNode *get_bridge(SwDocument *document)
{
    return sw_node_get_child(sw_document_get_project(document), "steel-bridge");
}

static SwNode *row_at(SwDocument *document, const char *element, guint index)
{
    g_autoptr(GPtrArray) rows = sw_node_list(get_bridge(document), element);
    g_assert_cmpuint(index, <, rows->len);
    return rows->pdata[index];
}

static gboolean type_in(SwDocument *document, SwNode *row, const char *field, const char *typed)
{
    return sw_edit_set(document, row, sw_element_find_field(sw_node_get_element(row), field), typed,
                       NULL);
}

static void type(SwDocument *document, const char *element, guint index, const char *field,
                 const char *typed)
{
    g_assert_true(type_in(document, row_at(document, element, index), field, typed));
}

static void assert_whole(SwDocument *document)
{
    if (!sw_document_get_snapshot(document))
        g_error("%s\n%s", ((SwFault *)sw_document_get_faults(document)->pdata[0])->message,
                sw_document_get_text(document));
}

/* The values of each row between commas, and the rows between bars. */
static void assert_rows(SwDocument *document, const char *element, const char *expected)
{
    g_autoptr(GPtrArray) rows = sw_node_list(get_bridge(document), element);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < rows->len; i++) {
        const char *joint = i > 0 ? " | " : "";
        for (const SwField *field = sw_node_get_element(rows->pdata[i])->fields; field->name;
             field++) {
            const char *value = sw_node_get(rows->pdata[i], field->name);
            if (!value)
                continue;
            g_string_append_printf(text, "%s%s%s", joint,
                                   g_str_equal(field->name, "on") ? "on " : "", value);
            joint = ", ";
        }
    }
    g_assert_cmpstr(text->str, ==, expected);
    assert_whole(document);
}

static void keep_remark(GString *remarks, const char *sentence)
{
    g_string_assign(remarks, sentence);
}

static GString *listen_to(SwDocument *document)
{
    GString *remark = g_string_new(NULL);
    g_signal_connect_swapped(document, "remarked", G_CALLBACK(keep_remark), remark);
    return remark;
}

static void test_parts_come_and_go(void)
{
    g_autoptr(SwDocument) document = open_bridge("0", "");
    SwNode *bridge = get_bridge(document);
    sw_document_begin_edit(document);
    sw_bridge_set_part(bridge, "bay", 2, "spacing", "7'-6\"");
    sw_bridge_set_part(bridge, "bay", 0, "spacing", "8 ft");
    sw_bridge_set_part(bridge, "edge", SW_RIGHT, "overhang", "1 ft");
    sw_document_end_edit(document);
    assert_rows(document, "bay", "1, 8 ft | 3, 7'-6\"");
    assert_rows(document, "edge", "right, 1 ft");
    g_assert_cmpstr(sw_bridge_get_part(bridge, "bay", 1, "spacing"), ==, "10 ft");

    sw_bridge_set_part(bridge, "bay", 0, "spacing", "120 in");
    assert_rows(document, "bay", "3, 7'-6\"");
    type(document, "edge", 0, "screed", "girder");
    sw_bridge_set_every_part(bridge, "edge", "overhang", "2 ft");
    assert_rows(document, "edge", "right, girder");
    assert_rows(document, "deck", "8 in, 2 ft");
    sw_edit_add_row(document, bridge, "edge");
    assert_rows(document, "edge", "right, girder | left");
    sw_edit_add_row(document, bridge, "bay");
    assert_rows(document, "bay", "3, 7'-6\" | 1, 10 ft");
}

/* With the pier at 45°, girder 4's spans are 130 ft and 70 ft, and girder 1's stay as they are. */
static void test_positions_follow_their_girder(void)
{
    g_autoptr(SwDocument) document = open_bridge(
        "0",
        "<segment to='50 ft' shape='W40x199' on='4'/><segment to='200 ft' shape='W40x215' on='4'/>"
        "<diaphragm at='50 ft'/><diaphragm at='150 ft' on='4'/>"
        "<in-service><fatigue-detail name='a' category='C' at='50 ft'/></in-service>");
    SwNode *support = sw_edit_add_row(document, get_bridge(document), "support");
    g_assert_true(type_in(document, support, "number", "2"));
    g_assert_true(type_in(document, support, "skew", "45"));
    assert_rows(document, "segment", "65 ft, W40x199, on 4 | 200 ft, W40x215, on 4");
    assert_rows(document, "diaphragm", "50 ft | 165 ft, on 4");

    type(document, "span", 0, "length", "120");
    assert_rows(document, "segment", "75 ft, W40x199, on 4 | 220 ft, W40x215, on 4");
    assert_rows(document, "diaphragm", "60 ft | 185 ft, on 4");
    g_assert_cmpstr(
        sw_node_get(sw_node_get_child(row_at(document, "in-service", 0), "fatigue-detail"), "at"),
        ==, "60 ft");

    /* At 75° the pier would meet girder 4 beyond the last support. */
    g_assert_false(type_in(document, support, "skew", "75"));
    sw_edit_remove_row(document, support);
    assert_rows(document, "diaphragm", "60 ft | 170 ft, on 4");
}

static void test_supports_follow_the_spans(void)
{
    g_autoptr(SwDocument) document = open_bridge(
        "0", "<support number='1' skew='10 deg' fixed='true'/><support number='3' skew='45 deg'/>"
             "<segment to='80 ft' shape='W40x215' girders='1'/>"
             "<segment to='200 ft' shape='W40x199' girders='1'/>"
             "<segment to='200 ft' shape='W40x183'/><diaphragm at='50 ft' on='2'/>");
    g_autoptr(GString) remark = listen_to(document);
    sw_edit_add_row(document, get_bridge(document), "span");
    assert_rows(document, "support", "1, 10 deg, true | 3, 45 deg | 4, 45 deg");
    assert_rows(document, "segment", "80 ft, W40x215, 1 | 300 ft, W40x199, 1 | 300 ft, W40x183");
    g_assert_cmpstr(remark->str, ==, "");

    sw_edit_remove_row(document, row_at(document, "span", 0));
    assert_rows(document, "support", "1, true | 2, 45 deg | 3, 45 deg");
    assert_rows(document, "segment", "200 ft, W40x199, 1 | 200 ft, W40x183");
    g_assert_cmpstr(remark->str, ==, "Also removed: Support (1), Segment (1), Diaphragm (1)");
}

static void test_number_of_girders(void)
{
    g_autoptr(SwDocument) document = open_bridge(
        "45", "<bay number='3' spacing='8 ft'/><segment to='200 ft' shape='W40x215' girders='1 4'/>"
              "<segment to='200 ft' shape='W40x199' girders='2 3' on='3'/>"
              "<diaphragm at='30 ft' bays='1'/><diaphragm at='30 ft' bays='3' on='3'/>"
              "<diaphragm at='60 ft' on='4'/><diaphragm at='150 ft' bays='outer'/>");
    g_autoptr(GString) remark = listen_to(document);
    g_autofree char *original = g_strdup(sw_document_get_text(document));
    type(document, "framing", 0, "girders", "6");
    assert_rows(document, "segment", "200 ft, W40x215, 1 6 | 200 ft, W40x199, 2 3 4 5, on 3");
    assert_rows(document, "diaphragm",
                "30 ft, 1 | 30 ft, 3 4 5, on 3 | 60 ft, on 4 | 150 ft, outer");
    sw_document_undo(document);

    /* Straight across from 60 ft on girder 4 is 68 ft on girder 3. */
    type(document, "framing", 0, "girders", "3");
    assert_rows(document, "segment", "200 ft, W40x215, 1 3 | 200 ft, W40x199, 2, on 3");
    assert_rows(document, "diaphragm", "30 ft, 1 | 68 ft, on 3 | 150 ft, outer");
    g_assert_cmpstr(remark->str, ==, "Also removed: Bay (1), Diaphragm (1)");
    sw_document_undo(document);
    g_assert_cmpstr(sw_document_get_text(document), ==, original);
}

static void paste_segments(SwDocument *document, const char *text, guint girder)
{
    g_autoptr(GPtrArray) rows =
        sw_rows_parse(sw_element_find_child(&sw_bridge_element, "segment"), text, NULL);
    sw_edit_replace_rows(document, get_bridge(document), "segment", rows, girder);
}

static void test_runs(void)
{
    g_autoptr(SwDocument) document = open_bridge(
        "0", "<segment to='80 ft' shape='W40x199'/><segment to='200 ft' shape='W40x215'/>");
    SwNode *bridge = get_bridge(document);
    sw_node_set(sw_segment_single_out(row_at(document, "segment", 0), 2), "shape", "W40x183");
    assert_rows(document, "segment",
                "80 ft, W40x199 | 200 ft, W40x215 | 80 ft, W40x183, 3 | 200 ft, W40x215, 3");
    g_assert_cmpuint(sw_bridge_find_sharers(bridge, 0), ==, 1 + 2 + 8);

    sw_edit_add_row_for(document, bridge, "segment", 0);
    sw_edit_remove_row(document, row_at(document, "segment", 4));
    assert_rows(document, "segment",
                "80 ft, W40x199 | 140 ft, W40x215 | 200 ft, W40x215 | 200 ft, W40x183, 3");
    paste_segments(document, "200\tW40x249", 1);
    assert_rows(document, "segment", "200 ft, W40x183, 3 | 200 ft, W40x249");
    paste_segments(document, "90\tW40x167\n200\tW40x211", 2);
    assert_rows(document, "segment", "200 ft, W40x249 | 90 ft, W40x167, 3 | 200 ft, W40x211, 3");
    type(document, "segment", 1, "girders", "outer");
    assert_rows(document, "segment",
                "200 ft, W40x249 | 90 ft, W40x167, outer | 200 ft, W40x211, outer");
    sw_bridge_share_run(bridge, sw_bridge_find_sharers(bridge, 1), 0);
    assert_rows(document, "segment", "90 ft, W40x167 | 200 ft, W40x211");
}

/* The girders share a first segment, and then part. */
static void test_runs_that_part(void)
{
    g_autoptr(SwDocument) document =
        open_bridge("0", "<segment to='80 ft' shape='W40x199' girders='all'/>"
                         "<segment to='200 ft' shape='W40x215' girders='outer'/>"
                         "<segment to='200 ft' shape='W40x183' girders='2 3'/>");
    sw_edit_remove_row(document, row_at(document, "segment", 1));
    assert_rows(document, "segment",
                "80 ft, W40x199, 2 3 | 200 ft, W40x199, 1 4 | 200 ft, W40x183, 2 3");
}

/* Straight across from 50 ft on girder 1 is 30 ft on girder 3. */
static void test_one_frame_of_a_line(void)
{
    g_autoptr(SwDocument) document =
        open_bridge("45", "<diaphragm at='50 ft' bays='1 2' struts='3' diagonal='L6x6x3/8'/>");
    SwPlan plan;
    sw_diaphragm_single_out(row_at(document, "diaphragm", 0), 2);
    assert_rows(document, "diaphragm", "50 ft, 1 2, L6x6x3/8 | 30 ft, none, on 3, 3");
    sw_line_remove_frame(row_at(document, "diaphragm", 1), 2);
    sw_line_remove_frame(row_at(document, "diaphragm", 0), 0);
    assert_rows(document, "diaphragm", "50 ft, 2, L6x6x3/8");

    g_assert_true(sw_bridge_read_plan(get_bridge(document), &plan));
    sw_row_set_position(row_at(document, "diaphragm", 0), "at", &plan, 1, 70 * SW_FOOT);
    assert_rows(document, "diaphragm", "80 ft, 2, L6x6x3/8");
    sw_row_set_position(row_at(document, "diaphragm", 0), "at", &plan, 1, 195 * SW_FOOT);
    assert_rows(document, "diaphragm", "195 ft, 2, on 2, L6x6x3/8");
}

static void test_lines_keep_their_members(void)
{
    g_autoptr(SwDocument) document = open_bridge(
        "0", "<diaphragm at='20 ft' chord='L6x6x3/8'/><diaphragm at='40 ft' bays='1' struts='2'/>");
    type(document, "cross-frames", 0, "type", "beam");
    assert_rows(document, "diaphragm", "20 ft, x, L6x6x3/8, L5x5x3/8 | 40 ft, 1, 2, L4x4x3/8");
    type(document, "diaphragm", 0, "type", "");
    type(document, "diaphragm", 1, "struts", "");
    assert_rows(document, "diaphragm", "20 ft | 40 ft, 1");
}

static double find_longest_panel(SwDocument *document)
{
    assert_whole(document);
    g_autoptr(SwFraming) framing =
        sw_framing_new(sw_document_get_snapshot(document)->items.at[0].input);
    double longest = 0;
    for (guint girder = 0; girder < framing->plan.girders; girder++) {
        const SwBraces *braces = &framing->bracing.braces[girder];
        for (guint i = 1; i < braces->n; i++)
            longest = sw_max(longest, braces->at[i].x - braces->at[i - 1].x);
    }
    return longest / SW_FOOT;
}

/* Lines at 20 ft meet each girder at 20 ft. Staggered frames are 5 ft off even on either girder of
 * their bay, which leaves an outer girder one end panel of 25 ft. */
static void test_spacing_reaches_every_girder(gconstpointer skew)
{
    g_autoptr(SwDocument) document = open_bridge(skew, "");
    SwNode *bridge = get_bridge(document);
    for (guint span = 0; span < 2; span++)
        sw_bridge_space_evenly(bridge, span, 5);
    sw_assert_within(find_longest_panel(document), 20, 1e-6);
    g_autofree char *once = g_strdup(sw_document_get_text(document));
    for (guint span = 0; span < 2; span++)
        sw_bridge_space_evenly(bridge, span, 5);
    g_assert_cmpstr(sw_document_get_text(document), ==, once);
    g_assert_false(sw_bridge_is_staggered(bridge));

    for (guint span = 0; span < 2; span++)
        sw_bridge_stagger_evenly(bridge, span, 5);
    sw_assert_within(find_longest_panel(document), 25, 1e-6);
    g_assert_cmpuint(sw_bridge_stagger_evenly(bridge, 1, 5), ==, 12);
    sw_edit_add_row(document, bridge, "span");
    g_assert_true(sw_bridge_is_staggered(bridge));
    g_assert_cmpfloat(find_longest_panel(document), <, 25.001);
}

static void test_copy_then_paste(void)
{
    static const char *const lists[] = {"bay", "support", "edge", "segment", "diaphragm"};
    g_autofree char *text = sw_test_read("released/format-1-framing.spanwise");
    g_autoptr(SwDocument) document = sw_document_new(sw_test_parse(text), NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        const SwChild *kind = sw_element_find_child(&sw_bridge_element, lists[i]);
        g_autofree char *cells = sw_rows_format(get_bridge(document), kind->element);
        g_autoptr(GPtrArray) rows = sw_rows_parse(kind, cells, NULL);
        sw_edit_replace_rows(document, get_bridge(document), lists[i], rows, 2);
        g_assert_cmpstr(sw_document_get_text(document), ==, text);
    }

    /* The first row has no number, and is still no header. */
    g_autoptr(GPtrArray) edges = sw_rows_parse(sw_element_find_child(&sw_bridge_element, "edge"),
                                               "right\t\t\tgirder\nleft\t3", NULL);
    g_assert_cmpuint(edges->len, ==, 2);
}

static SwNode *pick_row(SwDocument *document, const char *element, guint girder, GRand *dice)
{
    g_autoptr(GPtrArray) rows = sw_edit_list_rows(get_bridge(document), element, girder);
    return rows->len > 1 ? rows->pdata[g_rand_int_range(dice, 0, (gint32)rows->len)] : NULL;
}

static void edit_at_random(SwDocument *document, GRand *dice)
{
    static const char *const lists[] = {"span", "segment", "diaphragm", "support", "bay"};
    SwNode *bridge = get_bridge(document);
    gint32 girders = (gint32)sw_bridge_count_girders(bridge);
    guint girder = (guint)g_rand_int_range(dice, 0, girders),
          other = (guint)g_rand_int_range(dice, 0, girders);
    const char *element = lists[g_rand_int_range(dice, 0, G_N_ELEMENTS(lists))];
    SwNode *row = pick_row(document, element, girder, dice);
    SwText few = sw_format_printf("%d", g_rand_int_range(dice, 2, 7));
    switch (g_rand_int_range(dice, 0, 8)) {
    case 0:
        if (!sw_element_is_part(element) && (!row || !sw_node_get_next(row)))
            sw_edit_add_row_for(document, bridge, element, girder);
        break;
    case 1:
        if (row)
            sw_edit_remove_row(document, row);
        break;
    case 2:
        type(document, "framing", 0, "girders", few.text);
        break;
    case 3:
        type(document, "span", 0, "length", sw_format_printf("1%s0", few.text).text);
        break;
    case 4:
        sw_bridge_set_part(bridge, "support", other % 2, "skew",
                           sw_format_printf("%s0 deg", other % 3 ? "2" : "-1").text);
        break;
    case 5:
        sw_bridge_set_part(bridge, "bay", girder > 0 ? girder - 1 : 0, "spacing",
                           sw_format_printf("%s.5 ft", few.text).text);
        break;
    case 6:
        sw_bridge_copy_run(bridge, sw_only(girder), other);
        break;
    default:
        sw_bridge_share_run(bridge, sw_only(girder), other);
    }
}

/* Whatever is done to it, the bridge stays whole, and undo brings back the text. */
static void test_random_edits(void)
{
    g_autofree char *text = sw_test_read("released/format-1-framing.spanwise");
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 300 : 12); seed++) {
        g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
        g_autoptr(SwDocument) document = sw_document_new(sw_test_parse(text), NULL);
        for (int i = 0; i < 40; i++) {
            sw_document_begin_edit(document);
            edit_at_random(document, dice);
            sw_document_end_edit(document);
            assert_whole(document);
        }
        while (sw_document_can_undo(document))
            sw_document_undo(document);
        g_assert_cmpstr(sw_document_get_text(document), ==, text);
    }
}

/* It comes last, and so also sees out the calculations that the other tests have cancelled. */
static void test_an_edited_bridge_is_calculated(void)
{
    g_autoptr(SwDocument) document = open_bridge("45", "");
    sw_bridge_copy_run(get_bridge(document), sw_only(3), 0);
    for (guint span = 0; span < 2; span++)
        sw_bridge_stagger_evenly(get_bridge(document), span, 5);
    assert_whole(document);
    while (!sw_document_is_finished(document))
        g_main_context_iteration(NULL, TRUE);
    g_assert_true(sw_test_check(sw_document_get_calculation(document), "system.buckling")->applies);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editing-framing/parts-come-and-go", test_parts_come_and_go);
    g_test_add_func("/editing-framing/positions-follow", test_positions_follow_their_girder);
    g_test_add_func("/editing-framing/supports-follow", test_supports_follow_the_spans);
    g_test_add_func("/editing-framing/number-of-girders", test_number_of_girders);
    g_test_add_func("/editing-framing/runs", test_runs);
    g_test_add_func("/editing-framing/runs-that-part", test_runs_that_part);
    g_test_add_func("/editing-framing/one-frame-of-a-line", test_one_frame_of_a_line);
    g_test_add_func("/editing-framing/lines-keep-their-members", test_lines_keep_their_members);
    g_test_add_data_func("/editing-framing/spacing/right-ahead", "45",
                         test_spacing_reaches_every_girder);
    g_test_add_data_func("/editing-framing/spacing/left-ahead", "-45",
                         test_spacing_reaches_every_girder);
    g_test_add_func("/editing-framing/copy-then-paste", test_copy_then_paste);
    g_test_add_func("/editing-framing/random-edits", test_random_edits);
    g_test_add_func("/editing-framing/calculated", test_an_edited_bridge_is_calculated);
    return g_test_run();
}
