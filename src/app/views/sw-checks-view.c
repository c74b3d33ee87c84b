#include "app/views/sw-checks-view.h"

#include "app/views/sw-note-dialog.h"
#include "app/views/sw-stray-marks.h"
#include "app/views/sw-topic-row.h"
#include "document/sw-marks.h"

/* A long list is filled a few rows at a time, so that the window keeps answering. */
#define ROWS_AT_A_TIME 4

struct _SwChecksView {
    GtkBox parent_instance;
    GtkWidget *content, *withheld, *state_button, *copy_button;
    GtkWidget *input_button, *mark_button, *edit_button, *unmark_button;
    GtkToggleButton *checks_button, *tables_button, *notes_button;
    GtkListBox *list;
    SwSheetView *sheets;
    SwItemModel *model;
    SwCalculation *calculation; /* that the topics are of */
    GArray *topics;
    guint filled, idle;
    char *chosen; /* the key of the selected topic */
};

SW_DEFINE_BINDABLE(SwChecksView, sw_checks_view, GTK_TYPE_BOX)

static const SwTopic *get_selected(SwChecksView *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    return row ? sw_topic_row_get(SW_TOPIC_ROW(row)) : NULL;
}

static const SwGap *get_selected_gap(SwChecksView *self)
{
    return get_selected(self) ? sw_topic_get_gap(get_selected(self)) : NULL;
}

static SwNode *find_mark(SwChecksView *self, const SwGap *gap)
{
    return gap ? sw_item_node_find_mark(sw_item_model_get_item(self->model), gap->name) : NULL;
}

/* They go by the item's marks as they are, which the results may not yet show. */
static void show_buttons(SwChecksView *self)
{
    const SwTopic *topic = get_selected(self);
    if (!topic)
        return;
    const SwGap *gap = sw_topic_get_gap(topic);
    gboolean marked = find_mark(self, gap) != NULL;
    gtk_widget_set_visible(self->state_button, topic->check && topic->check->where.pour > 0);
    gtk_widget_set_visible(self->copy_button, !gap);
    gtk_widget_set_visible(self->input_button, gap && gap->input);
    gtk_widget_set_visible(self->mark_button, gap && !marked);
    gtk_widget_set_visible(self->edit_button, marked);
    gtk_widget_set_visible(self->unmark_button, marked);
}

static void on_selected(SwChecksView *self)
{
    const SwTopic *topic = get_selected(self);
    if (!topic)
        return;
    g_autofree char *before = self->chosen, *title = sw_topic_dup_title(topic);
    self->chosen = sw_topic_dup_key(topic);
    if (g_strcmp0(before, self->chosen) != 0)
        sw_sheet_view_scroll_to_top(self->sheets);
    sw_widget_set_name(self->sheets, title);
    sw_sheet_view_show(self->sheets, sw_topic_typeset, sw_topic_copy(topic), sw_topic_free);
    show_buttons(self);
}

/* The failures, a row for each gap, and then the rest. */
static void list_checks(SwChecksView *self, SwTopic topic)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(topic.results),
                         gaps = sw_results_list_gaps(topic.results);
    guint failing = 0;
    for (guint i = 0; i < ranked->len; i++) {
        topic.check = ranked->pdata[i];
        failing += sw_check_get_status(topic.check) == SW_STATUS_FAIL;
        if (!topic.check->gap)
            g_array_append_val(self->topics, topic);
    }
    for (guint i = 0; i < gaps->len; i++) {
        topic.check = gaps->pdata[i];
        g_array_insert_val(self->topics, failing + i, topic);
    }
}

static void list_tables(SwChecksView *self, SwTopic topic)
{
    for (guint i = 0; i < topic.results->tables->len; i++) {
        topic.table = topic.results->tables->pdata[i];
        if (!topic.table->repeated)
            g_array_append_val(self->topics, topic);
    }
}

static void list_notes(SwChecksView *self, SwTopic topic)
{
    SwTopic coverage = topic;
    coverage.coverage = sw_item_model_get_kind(self->model)->coverage;
    g_array_append_val(self->topics, topic);
    if (coverage.coverage)
        g_array_append_val(self->topics, coverage);
    for (guint i = 0; i < topic.results->workings->len; i++) {
        topic.working = topic.results->workings->pdata[i];
        if (!topic.working->repeated)
            g_array_append_val(self->topics, topic);
    }
}

static void list_topics(SwChecksView *self, const SwResults *results)
{
    const SwTopic blank = {.calculation = self->calculation, .results = results};
    g_array_set_size(self->topics, 0);
    if (gtk_toggle_button_get_active(self->checks_button))
        list_checks(self, blank);
    else if (gtk_toggle_button_get_active(self->tables_button))
        list_tables(self, blank);
    else
        list_notes(self, blank);
}

static guint find_chosen(SwChecksView *self)
{
    for (guint i = 0; i < self->topics->len; i++) {
        g_autofree char *key = sw_topic_dup_key(&g_array_index(self->topics, SwTopic, i));
        if (g_strcmp0(key, self->chosen) == 0)
            return i;
    }
    return 0;
}

/* Partial results may lack the chosen topic only until the rest arrive, so the choice is kept. */
static void restore_selection(SwChecksView *self, GtkListBoxRow *row)
{
    g_autofree char *wanted = g_strdup(self->chosen);
    gtk_list_box_select_row(self->list, row);
    if (sw_topic_row_get(SW_TOPIC_ROW(row))->results->partial) {
        g_free(self->chosen);
        self->chosen = g_steal_pointer(&wanted);
    }
}

static gboolean fill_some(gpointer data)
{
    SwChecksView *self = data;
    guint chosen = find_chosen(self);
    for (guint made = 0; self->filled < self->topics->len && made < ROWS_AT_A_TIME;
         self->filled++) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, (int)self->filled);
        if (!row) {
            row = g_object_new(SW_TYPE_TOPIC_ROW, NULL);
            gtk_list_box_append(self->list, GTK_WIDGET(row));
            made++;
        }
        sw_topic_row_set(SW_TOPIC_ROW(row), &g_array_index(self->topics, SwTopic, self->filled));
        if (self->filled == chosen)
            restore_selection(self, row);
    }
    if (self->filled < self->topics->len)
        return G_SOURCE_CONTINUE;
    self->idle = 0;
    return G_SOURCE_REMOVE;
}

static void fill(SwChecksView *self)
{
    const SwResults *results = sw_item_model_get_results(self->model);
    g_clear_handle_id(&self->idle, g_source_remove);
    g_clear_pointer(&self->calculation, sw_calculation_unref);
    if (!results)
        return;
    self->calculation =
        sw_calculation_ref(sw_document_get_calculation(sw_item_model_get_document(self->model)));
    list_topics(self, results);
    gtk_list_box_select_row(self->list, NULL);
    sw_list_box_truncate(self->list, (int)self->topics->len);
    self->filled = 0;
    if (fill_some(self))
        self->idle = g_idle_add(fill_some, self);
}

static void on_toggled(SwChecksView *self, GtkToggleButton *button)
{
    if (self->model && gtk_toggle_button_get_active(button))
        fill(self);
}

static void copy(SwChecksView *self)
{
    g_autofree char *rows = get_selected(self) ? sw_topic_dup_rows(get_selected(self)) : NULL;
    if (rows)
        sw_copy_text(self, rows);
}

static void show_state(SwChecksView *self)
{
    const SwTopic *topic = get_selected(self);
    if (!topic || !topic->check)
        return;
    sw_item_model_view_check(self->model, topic->check);
    gtk_widget_activate_action(GTK_WIDGET(self), "editor.show-state", "s", topic->check->id);
}

static void show_input(SwChecksView *self)
{
    const SwGap *gap = get_selected_gap(self);
    if (gap && gap->input)
        gtk_widget_activate_action(GTK_WIDGET(self), "editor.show-input", "s", gap->input);
}

/* The button that was pressed is about to give way to another, so the focus goes to the row. */
static void focus_selected(SwChecksView *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_selected_row(self->list)));
}

static void edit_mark(SwChecksView *self)
{
    const SwGap *gap = get_selected_gap(self);
    if (!gap)
        return;
    focus_selected(self);
    sw_note_dialog_open(GTK_WIDGET(self), self->model, find_mark(self, gap), gap->name,
                        _(gap->title));
}

static void remove_mark(SwChecksView *self)
{
    const SwGap *gap = get_selected_gap(self);
    if (!gap)
        return;
    focus_selected(self);
    sw_edit_unmark(sw_item_model_get_document(self->model), sw_item_model_get_item(self->model),
                   gap->name);
}

static void refresh(SwBindable *bindable)
{
    SwChecksView *self = SW_CHECKS_VIEW(bindable);
    SwDocument *document = sw_item_model_get_document(self->model);
    gboolean known = sw_item_model_get_results(self->model) != NULL;
    gtk_widget_set_visible(self->content, known);
    gtk_widget_set_visible(self->withheld, !sw_document_get_snapshot(document));
    sw_widget_set_class(self->content, "stale", !sw_document_is_current(document));
    if (self->calculation != sw_document_get_calculation(document))
        fill(self);
    show_buttons(self);
}

static void show_check(SwBindable *bindable, const char *id)
{
    SwChecksView *self = SW_CHECKS_VIEW(bindable);
    const SwResults *results = sw_item_model_get_results(self->model);
    const SwTopic topic = {.check = results && id ? sw_results_find_check(results, id) : NULL};
    gtk_toggle_button_set_active(id ? self->checks_button : self->notes_button, TRUE);
    g_free(self->chosen);
    self->chosen = topic.check ? sw_topic_dup_key(&topic) : NULL;
    sw_sheet_view_scroll_to_top(self->sheets);
    fill(self);
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SW_CHECKS_VIEW(bindable)->model = model;
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->refresh = refresh;
    bindable->show_check = show_check;
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&SW_CHECKS_VIEW(object)->idle, g_source_remove);
    G_OBJECT_CLASS(sw_checks_view_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    SwChecksView *self = SW_CHECKS_VIEW(object);
    g_clear_pointer(&self->calculation, sw_calculation_unref);
    g_array_unref(self->topics);
    g_free(self->chosen);
    G_OBJECT_CLASS(sw_checks_view_parent_class)->finalize(object);
}

static void sw_checks_view_class_init(SwChecksViewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(SW_TYPE_STRAY_MARKS);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/checks-view.ui"));
    SW_BIND(class, SwChecksView, content);
    SW_BIND(class, SwChecksView, withheld);
    SW_BIND(class, SwChecksView, state_button);
    SW_BIND(class, SwChecksView, copy_button);
    SW_BIND(class, SwChecksView, input_button);
    SW_BIND(class, SwChecksView, mark_button);
    SW_BIND(class, SwChecksView, edit_button);
    SW_BIND(class, SwChecksView, unmark_button);
    SW_BIND(class, SwChecksView, checks_button);
    SW_BIND(class, SwChecksView, tables_button);
    SW_BIND(class, SwChecksView, notes_button);
    SW_BIND(class, SwChecksView, list);
    SW_BIND(class, SwChecksView, sheets);
    SW_BIND_CALLBACK(class, on_selected);
    SW_BIND_CALLBACK(class, on_toggled);
    SW_BIND_CALLBACK(class, copy);
    SW_BIND_CALLBACK(class, show_state);
    SW_BIND_CALLBACK(class, show_input);
    SW_BIND_CALLBACK(class, edit_mark);
    SW_BIND_CALLBACK(class, remove_mark);
}

static void sw_checks_view_init(SwChecksView *self)
{
    self->topics = g_array_new(FALSE, FALSE, sizeof(SwTopic));
    gtk_widget_init_template(GTK_WIDGET(self));
}
