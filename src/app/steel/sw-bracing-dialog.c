#include "app/steel/sw-bracing-dialog.h"

#include "document/sw-bridge-diaphragms.h"
#include "items/steel-bridge/design/sw-bracing.h"

#define PROGRESS_MS 100

/* It is modal, so the document stays as it was when the search began. */
struct _SwBracingDialog {
    AdwWindow parent_instance;
    GtkWidget *searching, *answer, *apply_button;
    GtkProgressBar *bar;
    GtkDrawingArea *plan;
    GtkToggleButton *after_button;
    GtkImage *mark;
    GtkLabel *summary, *verdict, *advice;
    GtkGrid *ratios;

    SwItemModel *model;
    SwSnapshot *snapshot;
    const SwBridgeInput *input;
    GCancellable *cancellable;
    SwProgress progress;
    guint timer;
    SwBracing *bracing; /* the worker's, until it has finished */
};

G_DEFINE_FINAL_TYPE(SwBracingDialog, sw_bracing_dialog, ADW_TYPE_WINDOW)

gboolean sw_bracing_is_offered(SwItemModel *model)
{
    return model && sw_item_model_get_kind(model) == &sw_steel_bridge_kind &&
           sw_item_model_get_verdict(model, "*").status == SW_STATUS_FAIL;
}

static void draw_plan(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    SwBracingDialog *self = data;
    gboolean after = gtk_toggle_button_get_active(self->after_button);
    SwView view = {0};
    g_auto(SwCanvas) canvas = {0};
    sw_canvas_init(&canvas, cr, gtk_widget_get_pango_context(GTK_WIDGET(area)), sw_current_theme(),
                   width, height);
    sw_figure_find(&sw_steel_bridge_kind, "framing")
        ->draw(&canvas, &(SwScene){.input = after ? &self->bracing->input : self->input,
                                   .results = after ? self->bracing->after : self->bracing->before,
                                   .view = &view});
}

static void on_toggled(SwBracingDialog *self)
{
    if (self->plan)
        gtk_widget_queue_draw(GTK_WIDGET(self->plan));
}

static void add_ratio(SwBracingDialog *self, const SwCheck *check, int column, int row)
{
    GtkWidget *mark = gtk_image_new();
    SwOutcome outcome = sw_check_get_outcome(check);
    SwText ratio = sw_format_ratio(sw_check_get_ratio(check), 2);
    sw_image_show_outcome(GTK_IMAGE(mark), outcome);
    gtk_grid_attach(self->ratios,
                    g_object_new(GTK_TYPE_LABEL, "label",
                                 check->applies ? ratio.text : sw_outcome_get_label(outcome),
                                 "xalign", 1.0, NULL),
                    column, row, 1, 1);
    gtk_grid_attach(self->ratios, mark, column + 1, row, 1, 1);
}

/* Of the checks that fail before or after. */
static void list_ratios(SwBracingDialog *self)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(self->bracing->before);
    int row = 0;
    for (guint i = 0; i < ranked->len; i++) {
        const SwCheck *before = ranked->pdata[i],
                      *after = sw_results_find_check(self->bracing->after, before->id);
        if (!after ||
            MAX(sw_check_get_status(before), sw_check_get_status(after)) != SW_STATUS_FAIL)
            continue;
        g_autofree char *name = sw_check_dup_name(before);
        gtk_grid_attach(self->ratios,
                        g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL), 0, ++row,
                        1, 1);
        add_ratio(self, before, 1, row);
        add_ratio(self, after, 3, row);
    }
}

static void conclude(SwBracingDialog *self)
{
    SwVerdict verdict = sw_results_get_verdict(self->bracing->after);
    g_autofree char *words = sw_verdict_dup_words(verdict);
    g_autofree char *braced = g_strdup_printf(_("With the braces: %s"), words);
    gtk_label_set_text(self->verdict, self->bracing->braces->len > 0 ? braced : words);
    sw_widget_color_by_outcome(self->verdict, sw_image_show_verdict(self->mark, verdict));
}

static void search(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    SwBracingDialog *self = data;
    self->bracing = sw_suggest_bracing(self->input, &self->progress, cancellable);
    g_task_return_boolean(task, TRUE);
}

static void on_found(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(SwBracingDialog) self = data;
    g_clear_handle_id(&self->timer, g_source_remove);
    if (g_cancellable_is_cancelled(self->cancellable))
        return;
    g_autofree char *summary = sw_bracing_describe(self->bracing);
    g_autoptr(GString) advice = g_string_new(NULL);
    for (guint i = 0; i < self->bracing->advice->len; i++)
        g_string_append_printf(advice, "%s%s", i ? "\n\n" : "",
                               (char *)self->bracing->advice->pdata[i]);
    gtk_label_set_text(self->summary, summary);
    sw_label_show(self->advice, advice->str);
    conclude(self);
    list_ratios(self);
    gtk_drawing_area_set_draw_func(self->plan, draw_plan, self, NULL);
    gtk_widget_set_visible(self->searching, FALSE);
    gtk_widget_set_visible(self->answer, TRUE);
    gtk_widget_set_sensitive(self->apply_button, self->bracing->braces->len > 0);
    gtk_widget_grab_focus(self->apply_button);
}

static gboolean show_progress(gpointer data)
{
    SwBracingDialog *self = data;
    if (!g_cancellable_is_cancelled(self->cancellable))
        gtk_progress_bar_set_fraction(self->bar, g_atomic_int_get(&self->progress.percent) / 100.0);
    return G_SOURCE_CONTINUE;
}

static void apply(SwBracingDialog *self)
{
    SwDocument *document = sw_item_model_get_document(self->model);
    sw_document_begin_edit(document);
    sw_bridge_add_braces(sw_item_model_get_item(self->model), self->bracing->braces);
    sw_document_end_edit(document);
    gtk_window_close(GTK_WINDOW(self));
}

static void unrealize(GtkWidget *widget)
{
    g_cancellable_cancel(SW_BRACING_DIALOG(widget)->cancellable);
    GTK_WIDGET_CLASS(sw_bracing_dialog_parent_class)->unrealize(widget);
    gtk_window_set_transient_for(GTK_WINDOW(widget), NULL);
}

static void finalize(GObject *object)
{
    SwBracingDialog *self = SW_BRACING_DIALOG(object);
    g_clear_pointer(&self->bracing, sw_bracing_free);
    sw_snapshot_unref(self->snapshot);
    g_object_unref(self->model);
    g_object_unref(self->cancellable);
    G_OBJECT_CLASS(sw_bracing_dialog_parent_class)->finalize(object);
}

static void sw_bracing_dialog_class_init(SwBracingDialogClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->unrealize = unrealize;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/bracing-dialog.ui"));
    SW_BIND(class, SwBracingDialog, searching);
    SW_BIND(class, SwBracingDialog, answer);
    SW_BIND(class, SwBracingDialog, apply_button);
    SW_BIND(class, SwBracingDialog, bar);
    SW_BIND(class, SwBracingDialog, plan);
    SW_BIND(class, SwBracingDialog, after_button);
    SW_BIND(class, SwBracingDialog, summary);
    SW_BIND(class, SwBracingDialog, mark);
    SW_BIND(class, SwBracingDialog, verdict);
    SW_BIND(class, SwBracingDialog, advice);
    SW_BIND(class, SwBracingDialog, ratios);
    SW_BIND_CALLBACK(class, apply);
    SW_BIND_CALLBACK(class, on_toggled);
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
}

static void sw_bracing_dialog_init(SwBracingDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->cancellable = g_cancellable_new();
}

void sw_bracing_dialog_open(GtkWidget *opener, SwItemModel *model)
{
    SwBracingDialog *self =
        g_object_new(SW_TYPE_BRACING_DIALOG, "transient-for", gtk_widget_get_root(opener), NULL);
    self->model = g_object_ref(model);
    self->snapshot = sw_snapshot_ref(sw_item_model_get_snapshot(model));
    self->input = self->snapshot->items
                      .at[sw_snapshot_find_item(self->snapshot, sw_item_model_get_item(model))]
                      .input;
    self->timer = g_timeout_add(PROGRESS_MS, show_progress, self);
    gtk_window_present(GTK_WINDOW(self));
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_found, g_object_ref(self));
    g_task_set_task_data(task, self, NULL);
    g_task_run_in_thread(task, search);
}
