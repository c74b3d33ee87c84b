/* The window from inside its own process, where the sanitizers can watch it. */
#include "app/forms/sw-field-entry.h"
#include "app/forms/sw-list-form.h"
#include "app/forms/sw-picker.h"
#include "app/manual/sw-manual.h"
#include "app/manual/sw-markdown.h"
#include "app/steel/sw-run-menu.h"
#include "app/sw-examples.h"
#include "app/sw-spot-edit.h"
#include "app/views/sw-figure-view.h"
#include "app/views/sw-sheet-view.h"
#include "app/views/sw-stray-marks.h"
#include "app/views/sw-topic-row.h"
#include "document/sw-draft.h"
#include "mechanics/sw-shapes.h"
#include "support/sw-test-app.h"

static SwNode *get_item(SwWindow *window)
{
    return sw_item_model_get_item(sw_editor_get_model(sw_window_get_editor(window)));
}

/* The layout must fit a 1280 × 720 screen, with no label over another. */
static void test_every_page(gconstpointer example)
{
    SwWindow *window = sw_test_open_example(example);
    g_autoptr(GArray) pages =
        sw_page_list(sw_item_model_get_kind(sw_editor_get_model(sw_window_get_editor(window))));
    for (guint i = 0; i < pages->len; i++) {
        GtkRequisition least;
        sw_test_act(window, "editor.show-numbered-page", "u", i);
        SwFigureView *figure = sw_test_find_widget(window, SW_TYPE_FIGURE_VIEW);
        gtk_widget_get_preferred_size(GTK_WIDGET(window), &least, NULL);
        g_assert_cmpint(least.width, <=, 1280);
        g_assert_cmpint(least.height, <=, 720);
        if (figure && sw_figure_view_count_collisions(figure) > 0)
            g_test_fail_printf("Labels collide on page %u", i + 1);
    }
    sw_test_close(window);
}

static void draw_blank(gpointer data, guint sheet, cairo_t *cr, SwTheme theme)
{
    cairo_paint(cr);
}

static SwSheets make_blanks(gpointer count)
{
    return (SwSheets){.n = *(guint *)count, .width = 612, .height = 792, .draw = draw_blank};
}

/* Sheets may arrive in the frame in which a neighbor grows, as the list of checks does. */
static void test_sheets_arrive_during_a_resize(void)
{
    SwWindow *window = sw_test_open_example("three-span");
    sw_test_act(window, "editor.show-page", "s", "checks");
    SwSheetView *sheets = sw_test_find_widget(window, SW_TYPE_SHEET_VIEW);
    GtkWidget *column =
        gtk_widget_get_parent(gtk_widget_get_parent(GTK_WIDGET(sheets))); /* past its scroller */
    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(sheets));
    gulong handler =
        g_signal_connect_swapped(sheets, "laid-out", G_CALLBACK(gtk_widget_queue_resize),
                                 gtk_widget_get_prev_sibling(column));
    for (guint count = 5; count < 8; count++) {
        double before = gtk_adjustment_get_upper(adjustment);
        sw_sheet_view_show(sheets, make_blanks, g_memdup2(&count, sizeof count), g_free);
        sw_test_settle(window);
        if (count == 5)
            g_signal_handler_disconnect(sheets, handler);
        else
            g_assert_cmpfloat(gtk_adjustment_get_upper(adjustment), >, before);
    }
    sw_test_close(window);
}

static void reveal_all(SwEditor *editor, SwNode *node)
{
    const GPtrArray *children = sw_node_get_children(node);
    for (const SwField *field = sw_node_get_element(node)->fields; field->name; field++)
        if (!sw_editor_reveal(editor, node, field))
            g_test_fail_printf("No form has %s.%s", sw_node_get_element(node)->name, field->name);
    for (guint i = 0; i < children->len; i++)
        if (i == 0 || G_OBJECT_TYPE(children->pdata[i]) != G_OBJECT_TYPE(children->pdata[i - 1]))
            reveal_all(editor, children->pdata[i]);
}

static void test_every_input_has_a_form(gconstpointer name)
{
    g_autofree char *text = sw_test_read("released/%s.spanwise", (const char *)name);
    SwWindow *window = sw_test_open_project(text);
    SwDocument *document = sw_window_get_document(window);
    reveal_all(sw_window_get_editor(window), sw_document_get_project(document));
    sw_test_settle(window);
    g_assert_false(sw_document_is_modified(document));
    sw_test_close(window);
}

/* Any element may be what a gap asks for, and so may whatever its present gaps name. */
static void test_every_gap_leads_to_its_input(gconstpointer name)
{
    g_autofree char *text = sw_test_read("cases/%s.spanwise", (const char *)name);
    SwWindow *window = sw_test_open_project(text);
    SwEditor *editor = sw_window_get_editor(window);
    sw_test_settle(window);
    g_autoptr(GPtrArray) gaps =
        sw_results_list_gaps(sw_item_model_get_results(sw_editor_get_model(editor)));
    for (guint i = 0; i < gaps->len; i++) {
        const SwGap *gap = ((const SwCheck *)gaps->pdata[i])->gap;
        if (gap->input && !sw_editor_reveal_path(editor, gap->input))
            g_test_fail_printf("%s leads to %s, which no form has", gap->name, gap->input);
    }
    for (const SwChild *child = sw_node_get_element(get_item(window))->children; child->element;
         child++)
        if (child->element != &sw_checked_elsewhere_element &&
            !sw_editor_reveal_path(editor, child->element->name))
            g_test_fail_printf("No form has %s", child->element->name);
    g_assert_false(sw_document_is_modified(sw_window_get_document(window)));
    sw_test_close(window);
}

/* The focus must be on view, though these two lie far down their pages. */
static GtkWidget *go_to_input(SwWindow *window, const char *path)
{
    graphene_rect_t bounds;
    sw_test_act(window, "editor.show-input", "s", path);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window)),
              *viewport = gtk_widget_get_ancestor(focus, GTK_TYPE_VIEWPORT);
    g_assert_true(gtk_widget_get_mapped(focus));
    g_assert_true(gtk_widget_compute_bounds(focus, viewport, &bounds));
    g_assert_cmpfloat(bounds.origin.y, >=, 0);
    g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <=, gtk_widget_get_height(viewport));
    return focus;
}

static void test_an_input_comes_into_view(void)
{
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    SwWindow *window = sw_test_open_project(text);
    g_assert_true(GTK_IS_SWITCH(go_to_input(window, "erection")));
    g_assert_cmpstr(gtk_actionable_get_action_name(GTK_ACTIONABLE(go_to_input(window, "splice"))),
                    ==, "list.add");
    sw_test_close(window);
}

static const SwCheck *check_in_row(GtkListBox *list, guint index)
{
    return sw_topic_row_get(SW_TOPIC_ROW(gtk_list_box_get_row_at_index(list, (int)index)))->check;
}

static void test_gaps_follow_the_failures(void)
{
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    SwWindow *window = sw_test_open_project(text);
    sw_test_act(window, "editor.show-page", "s", "checks");
    GtkListBox *list =
        GTK_LIST_BOX(gtk_widget_get_parent(sw_test_find_widget(window, SW_TYPE_TOPIC_ROW)));
    guint open = sw_item_model_get_verdict(sw_editor_get_model(sw_window_get_editor(window)), "*")
                     .not_checked;
    guint failing = 0;
    while (sw_check_get_outcome(check_in_row(list, failing)) == SW_OUTCOME_FAIL)
        failing++;
    g_assert_true(failing > 0 && open > 0);
    for (guint i = failing; gtk_list_box_get_row_at_index(list, (int)i); i++)
        g_assert_cmpint(check_in_row(list, i)->gap != NULL, ==, i < failing + open);
    sw_test_close(window);
}

/* After each edit the girder system's checks are missing for a moment. */
static void test_selection_outlasts_partial_results(void)
{
    g_autofree char *text = sw_test_read("cases/system-narrow.spanwise");
    SwWindow *window = sw_test_open_project(text);
    sw_test_act(window, "editor.show-page", "s", "checks");
    GtkListBox *list =
        GTK_LIST_BOX(gtk_widget_get_parent(sw_test_find_widget(window, SW_TYPE_TOPIC_ROW)));
    guint index = 0;
    while (!g_str_equal(check_in_row(list, index)->id, "system.buckling"))
        index++;
    gtk_list_box_select_row(list, gtk_list_box_get_row_at_index(list, (int)index));
    sw_node_set(get_item(window), "name", "Renamed");
    sw_test_settle(window);
    index = (guint)gtk_list_box_row_get_index(gtk_list_box_get_selected_row(list));
    g_assert_cmpstr(check_in_row(list, index)->id, ==, "system.buckling");
    sw_test_close(window);
}

static gboolean shows_stray_marks(SwWindow *window)
{
    sw_test_settle(window);
    return sw_test_find_widget(window, SW_TYPE_STRAY_MARKS) != NULL;
}

/* The first mark withholds the results, and the second is known to be idle only once they come. */
static void test_stray_marks_can_be_removed(void)
{
    g_autofree char *wall = sw_test_read("cases/retaining-wall.spanwise");
    g_autofree char *text =
        sw_test_replace(wall, "</retaining-wall>",
                        "<checked-elsewhere note='Of what?'/>"
                        "<checked-elsewhere what='&lt;b&gt;%s' note='Binder 2'/></retaining-wall>");
    SwWindow *window = sw_test_open_project(text);
    sw_test_act(window, "editor.show-verdict", NULL);
    for (int i = 0; i < 2; i++) {
        g_assert_true(shows_stray_marks(window));
        g_assert_true(sw_editor_reveal(sw_window_get_editor(window),
                                       sw_node_get_child(get_item(window), "checked-elsewhere"),
                                       NULL));
        g_signal_emit_by_name(gtk_window_get_focus(GTK_WINDOW(window)), "clicked");
    }
    g_assert_false(shows_stray_marks(window));
    g_assert_null(sw_node_get_child(get_item(window), "checked-elsewhere"));
    sw_test_act(window, "win.undo", NULL);
    g_assert_true(shows_stray_marks(window));
    sw_test_close(window);
}

static char *list_ids(SwWindow *window)
{
    g_autoptr(GPtrArray) items =
        sw_project_list_items(sw_document_get_project(sw_window_get_document(window)));
    GString *ids = g_string_new(NULL);
    for (guint i = 0; i < items->len; i++)
        g_string_append_printf(ids, items->pdata[i] == get_item(window) ? "[%s]" : "(%s)",
                               sw_node_get(items->pdata[i], "id"));
    return g_string_free(ids, FALSE);
}

static void test_items(void)
{
    static const char *const steps[][3] = {
        {"editor.duplicate-item", NULL, "(bridge)[bridge-2]"},
        {"editor.add-item", "construction-section", "(bridge)(bridge-2)[panel]"},
        {"editor.raise-item", NULL, "(bridge)[panel](bridge-2)"},
        {"editor.rename-item", NULL, "(bridge)[panel](bridge-2)"},
        {"editor.remove-item", NULL, "(bridge)[bridge-2]"},
        {"win.undo", NULL, "(bridge)(panel)[bridge-2]"},
        {"win.undo", NULL, "(bridge)[bridge-2](panel)"},
        {"win.undo", NULL, "(bridge)[bridge-2]"},
        {"win.undo", NULL, "[bridge]"},
    };
    SwWindow *window = sw_test_open_example("three-span");
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        sw_test_act(window, steps[i][0], steps[i][1] ? "s" : NULL, steps[i][1]);
        g_autofree char *ids = list_ids(window);
        g_assert_cmpstr(ids, ==, steps[i][2]);
    }
    sw_test_close(window);
}

static guint count_rows(SwWindow *window, const char *element)
{
    g_autoptr(GPtrArray) rows = sw_node_list(get_item(window), element);
    return rows->len;
}

static void test_list_buttons(void)
{
    SwWindow *window = sw_test_open_example("three-span");
    sw_test_act(window, "editor.show-page", "s", "pours");
    GtkWidget *list = sw_test_find_widget(window, SW_TYPE_LIST_FORM);
    gtk_widget_activate_action(list, "list.reverse", NULL);
    g_assert_cmpstr(sw_node_get(sw_node_get_child(get_item(window), "pour"), "from"), ==, "48 ft");
    for (int i = 0; i < 5; i++)
        gtk_widget_activate_action(list, "list.add", NULL);
    g_assert_cmpuint(count_rows(window, "pour"), ==, 10);
    for (int i = 0; i < 10; i++) {
        gtk_widget_activate_action(list, "list.remove", NULL);
        sw_test_settle(window);
    }
    g_assert_cmpuint(count_rows(window, "pour"), ==, 0);
    g_assert_nonnull(sw_document_get_snapshot(sw_window_get_document(window)));
    sw_test_close(window);
}

static void test_shape_search(void)
{
    SwWindow *window = sw_test_open_example("three-span");
    SwNode *segment = sw_node_get_child(get_item(window), "segment");
    sw_editor_reveal(sw_window_get_editor(window), segment,
                     sw_element_find_field(sw_node_get_element(segment), "shape"));
    sw_test_settle(window);
    g_signal_emit_by_name(gtk_widget_get_next_sibling(
                              gtk_widget_get_parent(gtk_window_get_focus(GTK_WINDOW(window)))),
                          "clicked");
    GtkWidget *search =
        sw_test_find_widget(sw_test_find_widget(window, SW_TYPE_PICKER), GTK_TYPE_SEARCH_ENTRY);
    gtk_editable_set_text(GTK_EDITABLE(search), "40X199");
    g_signal_emit_by_name(search, "activate");
    sw_test_settle(window);
    g_assert_cmpstr(sw_node_get(segment, "shape"), ==, "W40x199");
    sw_test_close(window);
}

static SwItemModel *get_model(SwWindow *window)
{
    return sw_editor_get_model(sw_window_get_editor(window));
}

static void assert_saved(SwWindow *window, const char *text)
{
    sw_test_settle(window);
    sw_assert_holds(sw_document_get_text(sw_window_get_document(window)), text);
}

static void assert_one_step(SwWindow *window)
{
    sw_test_act(window, "win.undo", NULL);
    g_assert_false(sw_document_is_modified(sw_window_get_document(window)));
}

static SwTarget aim_at(SwWindow *window, const char *element, const char *field, SwSpot spot)
{
    SwNode *row = sw_node_get_child(get_item(window), element);
    return (SwTarget){.spot = spot,
                      .inputs = {{sw_node_get_serial(row),
                                  sw_element_find_field(sw_node_get_element(row), field)}}};
}

/* Four girders at 10 ft and 45°, so that a square line meets each 10 ft sooner than the last. */
static SwWindow *open_square_frames(void)
{
    return sw_test_open_project(
        "<spanwise format='1'><steel-bridge id='b'><span length='80 ft'/>"
        "<framing girders='4' spacing='10 ft' skew='45 deg'/><segment to='80 ft' shape='W40x199'/>"
        "<deck thickness='8 in' overhang='3 ft'/><diaphragm at='50 ft'/>"
        "<cross-frames type='x' chord='L6x6x3/8' diagonal='L6x6x3/8' layout='square'/>"
        "</steel-bridge></spanwise>");
}

static void test_typing_on_a_drawing(void)
{
    SwWindow *window = open_square_frames();
    SwItemModel *model = get_model(window);
    const SwTarget bay = {.spot = {.element = "bay", .field = "spacing", .index = 2}},
                   frame = aim_at(window, "diaphragm", "at",
                                  (SwSpot){.kind = SW_SPOT_DRAG, .girder = 3, .bay = 3}),
                   shape = aim_at(window, "segment", "shape", (SwSpot){.girder = 2});
    g_autofree char *shown = sw_target_dup_text(&frame, model);
    g_assert_cmpstr(shown, ==, "30 ft");

    g_assert_false(sw_target_type(&bay, model, "1", FALSE, NULL));
    g_assert_true(sw_target_type(&bay, model, "7", FALSE, NULL));
    assert_saved(window, "<bay number=\"3\" spacing=\"7 ft\"/>");
    assert_one_step(window);
    g_assert_true(sw_target_type(&frame, model, "25", FALSE, NULL));
    assert_saved(window, "<diaphragm at=\"45 ft\"/>");
    assert_one_step(window);
    g_assert_false(sw_target_type(&frame, model, "85", TRUE, NULL));
    g_assert_true(sw_target_type(&frame, model, "25", TRUE, NULL));
    assert_saved(window,
                 "at=\"50 ft\" bays=\"1 2\"/>\n    <diaphragm at=\"25 ft\" bays=\"3\" on=\"3\"");
    assert_one_step(window);
    g_assert_true(sw_target_type(&shape, model, "W40x215", TRUE, NULL));
    assert_saved(window,
                 "\"W40x199\"/>\n    <segment to=\"80 ft\" shape=\"W40x215\" girders=\"2\"");
    g_assert_cmpuint(sw_item_model_get_view(model).selected, ==, 1);
    assert_one_step(window);
    sw_test_close(window);
}

/* A fault in a girder's segment leads to that girder, and to a field that is otherwise hidden. */
static void test_a_fault_leads_to_its_girder(void)
{
    SwWindow *window = open_square_frames();
    sw_test_act(window, "editor.show-page", "s", "girder");
    gtk_widget_activate_action(sw_test_find_widget(window, SW_TYPE_RUN_MENU), "run.copy", "u", 4U);
    g_assert_cmpuint(sw_item_model_get_view(get_model(window)).girder, ==, 3);
    SwNode *own = sw_node_get_next(sw_node_get_child(get_item(window), "segment"));
    sw_item_model_choose_girder(get_model(window), 1);
    sw_node_set(own, "on", "9");
    sw_test_act(window, "editor.show-page", "s", "pours");
    sw_test_act(window, "editor.show-verdict", NULL);
    SwFieldEntry *entry = sw_field_entry_find_focused(GTK_WINDOW(window));
    g_assert_true(sw_field_entry_get_node(entry) == own);
    sw_assert_holds(sw_field_entry_get_message(entry), "no girder 9");
    g_assert_cmpuint(sw_item_model_get_view(get_model(window)).girder, ==, 3);
    sw_test_close(window);
}

/* Results of inputs that are no longer there must never pass for the answer. */
static void test_results_are_withheld_on_a_fault(void)
{
    SwWindow *window = sw_test_open_example("single-span");
    SwItemModel *model = sw_editor_get_model(sw_window_get_editor(window));
    sw_test_settle(window);
    g_assert_cmpint(sw_item_model_get_verdict(model, "*").status, ==, SW_STATUS_PASS);
    sw_node_set(sw_node_get_child(get_item(window), "deck"), "thickness", "8 ft");
    for (guint page = 0; page < 10; page++)
        sw_test_act(window, "editor.show-numbered-page", "u", page);
    g_assert_null(sw_item_model_get_results(model));
    g_assert_cmpint(sw_item_model_get_verdict(model, "*").status, ==, SW_STATUS_NOT_APPLICABLE);
    sw_test_act(window, "win.undo", NULL);
    g_assert_cmpint(sw_item_model_get_verdict(model, "*").status, ==, SW_STATUS_PASS);
    sw_test_close(window);
}

static gboolean has_heading(const char *file, const char *anchor)
{
    g_autofree char *path = g_strconcat(SW_RESOURCE("docs/"), file, NULL);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    if (!text || !anchor)
        return text != NULL;
    g_autoptr(GPtrArray) blocks =
        sw_markdown_to_widgets(g_bytes_get_data(text, NULL), SW_RESOURCE("docs/"));
    for (guint i = 0; i < blocks->len; i++)
        if (g_str_equal(gtk_widget_get_name(blocks->pdata[i]), anchor))
            return TRUE;
    return FALSE;
}

/* Every page is built in, and every link and picture leads to something that is. */
static void test_manual(void)
{
    g_autoptr(GRegex) link = g_regex_new("\\]\\((.*?)\\)", 0, 0, NULL);
    g_auto(GStrv) files =
        g_resources_enumerate_children(SW_RESOURCE("docs/"), G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    for (char **file = files; *file; file++) {
        if (!g_str_has_suffix(*file, ".md"))
            continue;
        g_autofree char *text = sw_test_read("../docs/%s", *file);
        g_auto(GStrv) parts = g_regex_split(link, text, 0);
        for (guint i = 1; i < g_strv_length(parts); i += 2) {
            g_auto(GStrv) target = g_strsplit(parts[i], "#", 2);
            if (!has_heading(target[0], target[1]))
                g_test_fail_printf("%s: %s leads nowhere", *file, parts[i]);
        }
        gtk_window_destroy(
            GTK_WINDOW(sw_manual_open(GTK_APPLICATION(g_application_get_default()), *file)));
    }
    for (const SwItemKind *const *kind = sw_item_kinds; *kind; kind++)
        g_assert_true(has_heading(sw_format_printf("%s.md", (*kind)->element->name).text, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    GtkApplication *application = sw_test_start_application();
    g_auto(GStrv) examples = sw_examples_list();
    for (char **example = examples; *example; example++)
        g_test_add_data_func(sw_format_printf("/app/every-page/%s", *example).text, *example,
                             test_every_page);
    for (const SwItemKind *const *kind = sw_item_kinds; *kind; kind++) {
        const char *name = (*kind)->element->name;
        g_test_add_data_func(sw_format_printf("/app/gaps-lead-to-inputs/%s", name).text,
                             *kind == &sw_steel_bridge_kind ? "three-span" : name,
                             test_every_gap_leads_to_its_input);
    }
    g_test_add_func("/app/an-input-comes-into-view", test_an_input_comes_into_view);
    g_test_add_func("/app/gaps-follow-the-failures", test_gaps_follow_the_failures);
    g_test_add_func("/app/selection-outlasts-partial-results",
                    test_selection_outlasts_partial_results);
    g_test_add_func("/app/stray-marks-can-be-removed", test_stray_marks_can_be_removed);
    g_test_add_data_func("/app/every-input-has-a-form/items", "format-1",
                         test_every_input_has_a_form);
    g_test_add_data_func("/app/every-input-has-a-form/framing", "format-1-framing",
                         test_every_input_has_a_form);
    g_test_add_func("/app/sheets-arrive-during-a-resize", test_sheets_arrive_during_a_resize);
    g_test_add_func("/app/manual", test_manual);
    g_test_add_func("/app/items", test_items);
    g_test_add_func("/app/list-buttons", test_list_buttons);
    g_test_add_func("/app/typing-on-a-drawing", test_typing_on_a_drawing);
    g_test_add_func("/app/a-fault-leads-to-its-girder", test_a_fault_leads_to_its_girder);
    g_test_add_func("/app/shape-search", test_shape_search);
    g_test_add_func("/app/results-are-withheld-on-a-fault", test_results_are_withheld_on_a_fault);
    int status = g_test_run();
    sw_drafts_flush();
    g_object_unref(application);
    return status;
}
