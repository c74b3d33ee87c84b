/* Edits, undo, pasted rows, new bridges and drafts, without a window. */
#include <glib/gstdio.h>

#include "document/sw-bridge-diaphragms.h"
#include "document/sw-draft.h"
#include "document/sw-edit.h"
#include "document/sw-input-path.h"
#include "document/sw-marks.h"
#include "document/sw-new-bridge.h"
#include "document/sw-rows.h"
#include "items/steel-bridge/framing/sw-framing.h"
#include "mechanics/sw-shapes.h"
#include "support/sw-test.h"

static SwDocument *open_three_span(void)
{
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    return sw_document_new(sw_test_parse(text), NULL);
}

static SwNode *get_bridge(SwDocument *document)
{
    return sw_node_get_child(sw_document_get_project(document), "steel-bridge");
}

static guint count_rows(SwDocument *document, const char *element)
{
    g_autoptr(GPtrArray) rows = sw_node_list(get_bridge(document), element);
    return rows->len;
}

static SwNode *row_at(SwDocument *document, const char *element, guint index)
{
    g_autoptr(GPtrArray) rows = sw_node_list(get_bridge(document), element);
    g_assert_cmpuint(index, <, rows->len);
    return rows->pdata[index];
}

static double feet_at(SwDocument *document, const char *element, guint index, const char *field)
{
    return sw_node_get_number(row_at(document, element, index), field) / SW_FOOT;
}

static gboolean type(SwDocument *document, const char *element, guint index, const char *field,
                     const char *typed)
{
    SwNode *row = row_at(document, element, index);
    return sw_edit_set(document, row, sw_element_find_field(sw_node_get_element(row), field), typed,
                       NULL);
}

static double await_drop(SwDocument *document)
{
    g_assert_nonnull(sw_document_get_snapshot(document));
    while (!sw_document_is_finished(document))
        g_main_context_iteration(NULL, TRUE);
    return sw_test_check(sw_document_get_calculation(document), "exterior.coping-drop")->demand;
}

static void test_results_follow_edits(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    double before = await_drop(document);
    g_assert_true(type(document, "deck", 0, "overhang", "3"));
    g_assert_true(type(document, "deck", 0, "overhang", "2-6"));
    g_assert_false(sw_document_is_current(document));
    g_assert_cmpstr(sw_node_get(row_at(document, "deck", 0), "overhang"), ==, "2'-6\"");
    g_assert_cmpfloat(await_drop(document), >, before);
    sw_document_undo(document);
    sw_document_undo(document);
    g_assert_cmpfloat(await_drop(document), ==, before);
    g_assert_false(sw_document_is_modified(document));
    sw_document_redo(document);
    g_assert_cmpfloat(feet_at(document, "deck", 0, "overhang"), ==, 3);
    await_drop(document);
}

static void test_bad_values_stay_out(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    g_assert_false(type(document, "deck", 0, "thickness", "8 ft"));
    g_assert_false(type(document, "deck", 0, "thickness", "thick"));
    g_assert_false(type(document, "deck", 0, "thickness", ""));
    g_assert_false(type(document, "diaphragm", 0, "at", "300"));
    g_assert_false(sw_document_can_undo(document));
    await_drop(document);
}

static void test_drag_is_one_step(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    sw_document_begin_gesture(document);
    for (int feet = 10; feet < 15; feet++)
        sw_node_set_number(row_at(document, "diaphragm", 0), "at", feet * SW_FOOT);
    sw_document_end_gesture(document);
    sw_document_undo(document);
    g_assert_cmpfloat(feet_at(document, "diaphragm", 0, "at"), ==, 20.5);
    g_assert_false(sw_document_can_undo(document));
    await_drop(document);
}

static void test_positions_follow_a_span(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    g_assert_true(type(document, "span", 0, "length", "99"));
    g_assert_cmpfloat(feet_at(document, "diaphragm", 0, "at"), ==, 20.5 * 1.5);
    g_assert_cmpfloat(feet_at(document, "diaphragm", 3, "at"), ==, 78.5 + 33);
    g_assert_cmpfloat(feet_at(document, "segment", 4, "to"), ==, 218 + 33);
    g_assert_cmpfloat(feet_at(document, "pour", 0, "to"), ==, 48 * 1.5);
    g_assert_true(type(document, "pour", 0, "to", "60"));
    g_assert_cmpfloat(feet_at(document, "pour", 3, "from"), ==, 60);
    await_drop(document);
}

/* Whatever rows are added and removed, the bridge stays whole, and undo brings back the text. */
static void test_lists_stay_whole(void)
{
    static const char *const lists[] = {"span", "segment", "diaphragm", "pour"};
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    g_autoptr(SwDocument) document = open_three_span();
    g_autofree char *original = g_strdup(sw_document_get_text(document));
    for (int i = 0; i < 150; i++) {
        const char *element = lists[g_rand_int_range(dice, 0, G_N_ELEMENTS(lists))];
        guint n = count_rows(document, element);
        if (n < 2 || (n < 6 && g_rand_boolean(dice)))
            sw_edit_add_row(document, get_bridge(document), element);
        else
            sw_edit_remove_row(
                document, row_at(document, element, (guint)g_rand_int_range(dice, 0, (gint32)n)));
        if (!sw_document_get_snapshot(document))
            g_error("%s\n%s", ((SwFault *)sw_document_get_faults(document)->pdata[0])->message,
                    sw_document_get_text(document));
    }
    while (sw_document_can_undo(document))
        sw_document_undo(document);
    g_assert_cmpstr(sw_document_get_text(document), ==, original);
    await_drop(document);
}

static void test_shape_gives_way_to_plates(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    g_assert_true(type(document, "segment", 0, "top-width", "14"));
    g_assert_null(sw_node_get(row_at(document, "segment", 0), "shape"));
    sw_assert_within(sw_node_get_number(row_at(document, "segment", 0), "web-depth"),
                     35.6 - 2 * 0.79, 1e-9);
    g_assert_true(type(document, "segment", 0, "shape", "W40x199"));
    g_assert_null(sw_node_get(row_at(document, "segment", 0), "top-width"));
    await_drop(document);
}

static GPtrArray *parse_pours(const char *text, GError **error)
{
    return sw_rows_parse(sw_element_find_child(sw_item_kind_find("steel-bridge")->element, "pour"),
                         text, error);
}

static void test_pasted_rows(void)
{
    static const char *const sheets[] = {
        "0\t48\n48\t218\n", "Pour table\r\n\r\nFrom\tTo\r\n0\t48\r\n\t\r\n48'-0\"\t218 ft\r\n",
        "No.;To (in);From (in)\n1;576;0\n2;2616;576", "\"0\"\t\"48'-0\"\"\"\n48\t218\thardened"};
    for (size_t i = 0; i < G_N_ELEMENTS(sheets); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GPtrArray) rows = parse_pours(sheets[i], &error);
        g_assert_no_error(error);
        g_assert_cmpuint(rows->len, ==, 2);
        g_assert_cmpfloat(sw_node_get_number(rows->pdata[0], "to"), ==, 576);
        g_assert_cmpfloat(sw_node_get_number(rows->pdata[1], "to"), ==, 2616);
    }
}

static void test_bad_pasted_rows(void)
{
    static const char *const sheets[][2] = {{"0\t48\n48\tend", "“end”"},
                                            {"0\t48,5", "comma"},
                                            {"0\n", "“To”"},
                                            {"From\tTo\tCrew\n0\t48\t3", "“Crew”"}};
    for (size_t i = 0; i < G_N_ELEMENTS(sheets); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse_pours(sheets[i][0], &error));
        sw_assert_holds(error->message, sheets[i][1]);
    }
}

static void test_copy_then_paste(void)
{
    static const char *const lists[] = {"span", "segment", "diaphragm", "pour"};
    g_autoptr(SwDocument) document = open_three_span();
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        const SwChild *kind =
            sw_element_find_child(sw_node_get_element(get_bridge(document)), lists[i]);
        g_autofree char *text = sw_rows_format(get_bridge(document), kind->element);
        g_autoptr(GPtrArray) rows = sw_rows_parse(kind, text, NULL);
        sw_edit_replace_rows(document, get_bridge(document), lists[i], rows, 0);
        g_assert_false(sw_document_is_modified(document));
    }
    await_drop(document);
}

static void test_new_bridges_pass(void)
{
    static const char *const asked[][3] = {
        {"70, 90, 70", "5", "9'-0\""},  {"40", "4", "7"},      {"66 86 66", "4", "8-3"},
        {"150; 190; 150", "6", "10.5"}, {"120", "5", "2.9 m"}, {"100, 100", "4", "11"}};
    for (size_t i = 0; i < G_N_ELEMENTS(asked); i++) {
        SwNode *project = sw_node_new(sw_project_element());
        sw_node_insert(project, sw_new_bridge(asked[i][0], asked[i][1], asked[i][2], "", NULL),
                       NULL);
        g_autoptr(SwDocument) document = sw_document_new(project, NULL);
        await_drop(document);
        g_autoptr(GPtrArray) ranked =
            sw_results_rank_checks(sw_document_get_calculation(document)->results[0]);
        if (sw_check_get_status(ranked->pdata[0]) != SW_STATUS_PASS)
            g_test_fail_printf("%s: %s is %g", asked[i][0], ((SwCheck *)ranked->pdata[0])->id,
                               sw_check_get_ratio(ranked->pdata[0]));
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(sw_new_bridge("66, x", "4", "8", "", &error));
    sw_assert_holds(error->message, "Span 2");
    g_clear_error(&error);
    g_assert_null(sw_new_bridge("66", "4", "8", "80", &error));
    sw_assert_holds(error->message, "Skew");
}

static double framing_number(SwNode *bridge, const char *field)
{
    return sw_node_get_number(sw_node_get_child(bridge, "framing"), field);
}

/* Of any girder, between the braces that the engine finds. */
static double find_longest_panel(SwNode *bridge)
{
    g_autoptr(SwNode) project = sw_node_new(sw_project_element());
    g_autoptr(GPtrArray) faults = sw_faults_new();
    sw_node_insert(project, sw_node_copy(bridge), NULL);
    g_autoptr(SwSnapshot) snapshot = sw_snapshot_new(project, faults);
    g_assert_nonnull(snapshot);
    g_autoptr(SwFraming) framing = sw_framing_new(snapshot->items.at[0].input);
    double longest = 0;
    for (guint girder = 0; girder < framing->plan.girders; girder++) {
        const SwBraces *braces = &framing->bracing.braces[girder];
        for (guint i = 1; i < braces->n; i++)
            longest = sw_max(longest, braces->at[i].x - braces->at[i - 1].x);
    }
    return longest;
}

/* A panel is 15 ft, and up to 3 ft more at each end to clear a bearing. */
static void test_new_skewed_bridges(void)
{
    static const char *const asked[][4] = {{"70, 90, 70", "5", "9", "30"},
                                           {"60, 100", "5", "9", "-45"},
                                           {"120", "4", "8", "21"},
                                           {"150, 190, 150", "3", "10.5", "60"},
                                           {"30", "2", "6", "-25"}};
    for (size_t i = 0; i < G_N_ELEMENTS(asked); i++) {
        g_autoptr(SwNode) bridge =
            sw_new_bridge(asked[i][0], asked[i][1], asked[i][2], asked[i][3], NULL);
        g_assert_cmpstr(sw_node_get(sw_node_get_child(bridge, "cross-frames"), "layout"), ==,
                        "square");
        g_assert_cmpfloat(framing_number(bridge, "skew-lateral-stress"), ==, 10);
        g_assert_cmpfloat(find_longest_panel(bridge), <=, 21 * SW_FOOT);
    }
    g_autoptr(SwNode) slight = sw_new_bridge("70", "4", "8", "20", NULL);
    g_assert_null(sw_node_get(sw_node_get_child(slight, "cross-frames"), "layout"));
    g_assert_null(sw_node_get(sw_node_get_child(slight, "framing"), "skew-lateral-stress"));
}

/* With the 60 in web of a 150 ft span the girder is about 63 in deep. At 8 ft, a chord needs a leg
 * of 96/140/0.195 = 3.5 in and a diagonal 115/27.3 = 4.2 in. At 11 ft and 45°, a chord is 187 in
 * long and needs 6.8 in. At 12 ft and 48° an X's diagonal, 224 in, is too long for an 8 in leg, and
 * a K's, 125 in, needs 4.6 in. */
static void test_new_frames_fit_the_bridge(void)
{
    static const char *const trusses[][5] = {{"8", "", "x", "L4x4x3/8", "L5x5x3/8"},
                                             {"11", "45", "x", "L8x8x1/2", "L8x8x1/2"},
                                             {"12", "48", "k", "L8x8x1/2", "L5x5x3/8"}};
    for (size_t i = 0; i < G_N_ELEMENTS(trusses); i++) {
        g_autoptr(SwNode) bridge =
            sw_new_bridge("150, 150", "4", trusses[i][0], trusses[i][1], NULL);
        SwNode *frames = sw_node_get_child(bridge, "cross-frames");
        g_assert_cmpstr(sw_node_get(frames, "type"), ==, trusses[i][2]);
        g_assert_cmpstr(sw_node_get(frames, "chord"), ==, trusses[i][3]);
        g_assert_cmpstr(sw_node_get(frames, "diagonal"), ==, trusses[i][4]);
    }
    for (int span = 10; span <= 95; span += 5) {
        g_autoptr(SwNode) bridge =
            sw_new_bridge(sw_format_printf("%d", span).text, "4", "8", "", NULL);
        const SwShape *girder = sw_shape_find(
                          sw_node_get(sw_node_get_child(bridge, "segment"), "shape"), NULL),
                      *beam = sw_beam_shape_find(
                          sw_node_get(sw_node_get_child(bridge, "cross-frames"), "shape"), NULL);
        g_assert_cmpfloat(beam->depth, >=, girder->depth / 2);
        g_assert_cmpfloat(beam->depth, <=, girder->depth - 2 * girder->flange_thickness);
    }
}

static void test_frames_start_square_on_a_sharp_skew(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    SwNode *frames = row_at(document, "cross-frames", 0);
    g_assert_true(type(document, "cross-frames", 0, "type", "x"));
    g_assert_null(sw_node_get(frames, "layout"));
    g_assert_true(type(document, "cross-frames", 0, "type", "") &&
                  type(document, "framing", 0, "skew", "-25") &&
                  type(document, "cross-frames", 0, "type", "x"));
    g_assert_cmpstr(sw_node_get(frames, "layout"), ==, "square");
    g_assert_true(type(document, "cross-frames", 0, "layout", "skewed") &&
                  type(document, "cross-frames", 0, "type", "k"));
    g_assert_cmpstr(sw_node_get(frames, "layout"), ==, "skewed");
    await_drop(document);
}

static char *describe_place(SwNode *item, const char *path)
{
    SwInputPlace place = sw_input_path_follow(item, path);
    if (!place.node)
        return g_strdup("nothing");
    const char *name = sw_node_get_element(place.node)->name;
    if (place.absent)
        return g_strdup_printf("add %s to %s", place.absent->name, name);
    return g_strdup_printf("%s %s", name, place.field ? place.field->name : "itself");
}

static void assert_place(SwNode *item, const char *path, const char *expected)
{
    g_autofree char *place = describe_place(item, path);
    g_assert_cmpstr(place, ==, expected);
}

static void test_input_paths(void)
{
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    g_autoptr(SwNode) project = sw_test_parse(text);
    SwNode *bridge = sw_node_get_child(project, "steel-bridge");
    assert_place(bridge, "splice", "add splice to steel-bridge");
    assert_place(bridge, "splice.at", "add splice to steel-bridge");
    assert_place(bridge, "diaphragm", "add diaphragm to steel-bridge");
    assert_place(bridge, "wind", "wind itself");
    assert_place(bridge, "rules", "steel-bridge rules");
    assert_place(bridge, "framing.skew", "framing skew");
    assert_place(bridge, "framing.skwe", "nothing");
    assert_place(bridge, "fatigue-detail.at", "add in-service to steel-bridge");

    SwNode *service = sw_node_add_new(bridge, "in-service");
    assert_place(bridge, "in-service", "in-service itself");
    assert_place(bridge, "in-service.fatigue-detail", "add fatigue-detail to in-service");
    sw_node_set(sw_node_add_new(service, "fatigue-detail"), "at", "10 ft");
    SwNode *lacking = sw_node_add_new(service, "fatigue-detail");
    g_assert_true(sw_input_path_follow(bridge, "fatigue-detail.at").node == lacking);
}

static const char *await_note(SwDocument *document)
{
    await_drop(document);
    return sw_test_check(sw_document_get_calculation(document), "in-service")->elsewhere;
}

static void test_each_change_of_a_mark_is_one_step(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    SwNode *bridge = get_bridge(document);
    g_assert_false(sw_edit_mark(document, bridge, NULL, "in-service", " ", NULL));
    g_assert_false(sw_edit_mark(document, bridge, NULL, "in-service", "–", NULL));
    g_assert_false(sw_document_can_undo(document));

    g_assert_true(sw_edit_mark(document, bridge, NULL, "in-service", "Binder 1", NULL));
    g_assert_true(sw_edit_mark(document, bridge, sw_item_node_find_mark(bridge, "in-service"), NULL,
                               "Binder 2", NULL));
    g_assert_true(sw_edit_mark(document, bridge, NULL, "in-service", "Twice", NULL));
    g_assert_cmpstr(await_note(document), ==, "Binder 2");
    g_autoptr(GArray) idle =
        sw_calculation_list_idle_marks(sw_document_get_calculation(document), 0);
    g_assert_cmpuint(idle->len, ==, 1);
    g_assert_cmpuint(g_array_index(idle, guint, 0), ==,
                     sw_node_get_serial(row_at(document, "checked-elsewhere", 1)));

    sw_edit_unmark(document, bridge, "in-service");
    g_assert_cmpuint(count_rows(document, "checked-elsewhere"), ==, 0);
    for (int i = 0; i < 3; i++)
        sw_document_undo(document);
    g_assert_cmpstr(sw_node_get(row_at(document, "checked-elsewhere", 0), "note"), ==, "Binder 1");
    sw_document_undo(document);
    g_assert_false(sw_document_can_undo(document));
    g_assert_null(await_note(document));
}

/* The line girders' results come first, and are no pass until the girder system has been analyzed.
 */
static void test_slow_results_follow(void)
{
    g_autofree char *text = sw_test_read("cases/three-span-braced.spanwise");
    g_autoptr(SwDocument) document = sw_document_new(sw_test_parse(text), NULL);
    await_drop(document);
    g_assert_cmpint(sw_calculation_get_status(sw_document_get_calculation(document)), ==,
                    SW_STATUS_PASS);
    g_assert_true(type(document, "cross-frames", 0, "type", "k"));
    while (!sw_document_is_current(document))
        g_main_context_iteration(NULL, TRUE);
    g_assert_false(sw_document_is_finished(document));
    g_assert_cmpint(sw_results_get_status(sw_document_get_calculation(document)->results[0]), ==,
                    SW_STATUS_NOT_APPLICABLE);
    g_assert_true(type(document, "cross-frames", 0, "chord-area", "3") &&
                  type(document, "cross-frames", 0, "type", "beam"));
    await_drop(document);
    g_assert_true(sw_test_check(sw_document_get_calculation(document), "system.buckling")->applies);
    g_assert_true(type(document, "cross-frames", 0, "type", ""));
    g_assert_false(sw_document_is_modified(document));
    await_drop(document);
}

static guint count_drafts(void)
{
    sw_drafts_flush();
    g_auto(GStrv) names = sw_drafts_list();
    return g_strv_length(names);
}

static void remove_folders(const char *home)
{
    g_autofree char *program = g_build_filename(home, "spanwise", NULL),
                    *drafts = g_build_filename(program, "drafts", NULL);
    g_assert_true(g_rmdir(drafts) == 0 && g_rmdir(program) == 0 && g_rmdir(home) == 0);
}

static void test_draft(void)
{
    g_autoptr(SwDocument) document = open_three_span();
    SwDraft *draft = sw_draft_new(document, NULL);
    type(document, "deck", 0, "overhang", "3");
    while (count_drafts() == 0)
        g_main_context_iteration(NULL, TRUE);
    g_auto(GStrv) names = sw_drafts_list();
    g_autoptr(SwDocument) recovered = sw_draft_recover(names[0], NULL);
    g_assert_cmpstr(sw_document_get_text(recovered), ==, sw_document_get_text(document));
    g_assert_true(sw_document_is_modified(recovered));
    await_drop(recovered);
    sw_document_undo(document);
    g_assert_cmpuint(count_drafts(), ==, 0);
    await_drop(document);
    sw_draft_free(draft);
    sw_drafts_flush();
    remove_folders(g_get_user_data_dir());
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *home = g_dir_make_tmp(NULL, NULL);
    g_setenv("XDG_DATA_HOME", home, TRUE);
    g_test_add_func("/editing/results-follow-edits", test_results_follow_edits);
    g_test_add_func("/editing/bad-values-stay-out", test_bad_values_stay_out);
    g_test_add_func("/editing/drag-is-one-step", test_drag_is_one_step);
    g_test_add_func("/editing/positions-follow-a-span", test_positions_follow_a_span);
    g_test_add_func("/editing/lists-stay-whole", test_lists_stay_whole);
    g_test_add_func("/editing/shape-gives-way-to-plates", test_shape_gives_way_to_plates);
    g_test_add_func("/editing/pasted-rows", test_pasted_rows);
    g_test_add_func("/editing/bad-pasted-rows", test_bad_pasted_rows);
    g_test_add_func("/editing/copy-then-paste", test_copy_then_paste);
    g_test_add_func("/editing/new-bridges-pass", test_new_bridges_pass);
    g_test_add_func("/editing/new-skewed-bridges", test_new_skewed_bridges);
    g_test_add_func("/editing/new-frames-fit-the-bridge", test_new_frames_fit_the_bridge);
    g_test_add_func("/editing/frames-start-square", test_frames_start_square_on_a_sharp_skew);
    g_test_add_func("/editing/input-paths", test_input_paths);
    g_test_add_func("/editing/marks", test_each_change_of_a_mark_is_one_step);
    g_test_add_func("/editing/slow-results-follow", test_slow_results_follow);
    g_test_add_func("/editing/draft", test_draft);
    return g_test_run();
}
