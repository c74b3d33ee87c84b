#include "document/sw-document.h"

#include "document/sw-safe-write.h"
#include "document/sw-xml.h"

#define MOST_UNDO_STEPS 500

/* Each edit is calculated quickly first, and then again in full if that left any partial. */
typedef struct {
    SwSnapshot *snapshot;
    gboolean in_full;
    SwProgress progress;
    GCancellable *cancellable;
} Run;

/* A state is the project's text: it is compact, and holds whatever was typed. */
struct _SwDocument {
    GObject parent_instance;
    SwNode *project;
    char *path, *text, *saved_text;
    GPtrArray *undo, *redo;
    int edit_depth;
    gboolean in_gesture, gesture_recorded;

    SwSnapshot *snapshot;
    GPtrArray *faults;
    SwCalculation *calculation;
    Run *running; /* while a calculation is under way; its task owns it */
};

G_DEFINE_FINAL_TYPE(SwDocument, sw_document, G_TYPE_OBJECT)

enum { CHANGED, CALCULATED, REMARKED, N_SIGNALS };
static guint signals[N_SIGNALS];

static void start_calculation(SwDocument *document);

static void free_run(gpointer data)
{
    Run *run = data;
    sw_snapshot_unref(run->snapshot);
    g_object_unref(run->cancellable);
    g_free(run);
}

static void unref_calculation(gpointer calculation)
{
    if (calculation)
        sw_calculation_unref(calculation);
}

static void calculate_in_thread(GTask *task, gpointer source, gpointer data,
                                GCancellable *cancellable)
{
    Run *run = data;
    g_task_return_pointer(task,
                          run->in_full ? sw_calculate(run->snapshot, &run->progress, cancellable)
                                       : sw_calculate_quickly(run->snapshot, cancellable),
                          unref_calculation);
}

static void on_calculated(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(SwDocument) document = g_weak_ref_get(data);
    g_autoptr(SwCalculation) calculation = g_task_propagate_pointer(G_TASK(result), NULL);
    g_weak_ref_clear(data);
    g_free(data);
    if (!document)
        return;
    document->running = NULL;
    gboolean arrived = calculation != NULL;
    if (arrived) {
        unref_calculation(document->calculation);
        document->calculation = g_steal_pointer(&calculation);
    }
    start_calculation(document);
    if (arrived)
        g_signal_emit(document, signals[CALCULATED], 0);
}

/* One runs at a time. An edit cancels it, except a quick one in a gesture, whose results should
 * keep coming. The full one waits for the gesture's end. */
static void start_calculation(SwDocument *document)
{
    Run *run = document->running;
    gboolean in_full = sw_document_is_current(document);
    if (run && run->snapshot != document->snapshot && (run->in_full || !document->in_gesture))
        g_cancellable_cancel(run->cancellable);
    if (run || !document->snapshot || sw_document_is_finished(document) ||
        (in_full && document->in_gesture))
        return;
    GWeakRef *owner = g_new(GWeakRef, 1);
    g_weak_ref_init(owner, document);
    run = document->running = g_new(Run, 1);
    *run = (Run){sw_snapshot_ref(document->snapshot), in_full, {0}, g_cancellable_new()};
    g_autoptr(GTask) task = g_task_new(NULL, run->cancellable, on_calculated, owner);
    g_task_set_task_data(task, run, free_run);
    g_task_run_in_thread(task, calculate_in_thread);
}

static void take_stock(SwDocument *document)
{
    g_ptr_array_set_size(document->faults, 0);
    g_clear_pointer(&document->snapshot, sw_snapshot_unref);
    document->snapshot = sw_snapshot_new(document->project, document->faults);
    start_calculation(document);
    g_signal_emit(document, signals[CHANGED], 0);
}

static void commit(SwDocument *document)
{
    if (document->edit_depth > 0)
        return;
    g_autofree char *before = document->text;
    document->text = sw_xml_write(document->project);
    if (g_str_equal(before, document->text))
        return;
    if (!document->gesture_recorded)
        g_ptr_array_add(document->undo, g_steal_pointer(&before));
    if (document->undo->len > MOST_UNDO_STEPS)
        g_ptr_array_remove_index(document->undo, 0);
    document->gesture_recorded = document->in_gesture;
    g_ptr_array_set_size(document->redo, 0);
    take_stock(document);
}

static void finalize(GObject *object)
{
    SwDocument *document = SW_DOCUMENT(object);
    if (document->running)
        g_cancellable_cancel(document->running->cancellable);
    g_clear_object(&document->project);
    g_clear_pointer(&document->snapshot, sw_snapshot_unref);
    unref_calculation(document->calculation);
    g_ptr_array_unref(document->undo);
    g_ptr_array_unref(document->redo);
    g_ptr_array_unref(document->faults);
    g_free(document->path);
    g_free(document->text);
    g_free(document->saved_text);
    G_OBJECT_CLASS(sw_document_parent_class)->finalize(object);
}

static void sw_document_class_init(SwDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[CHANGED] = g_signal_new("changed", SW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    signals[CALCULATED] = g_signal_new("calculated", SW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 0);
    signals[REMARKED] = g_signal_new("remarked", SW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                     NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void sw_document_init(SwDocument *document)
{
    document->undo = g_ptr_array_new_with_free_func(g_free);
    document->redo = g_ptr_array_new_with_free_func(g_free);
    document->faults = sw_faults_new();
}

SwDocument *sw_document_new(SwNode *project, const char *path)
{
    SwDocument *document = g_object_new(SW_TYPE_DOCUMENT, NULL);
    document->project = project;
    document->path = g_strdup(path);
    document->text = sw_xml_write(project);
    document->saved_text = g_strdup(document->text);
    g_signal_connect_object(project, "changed", G_CALLBACK(commit), document, G_CONNECT_SWAPPED);
    take_stock(document);
    return document;
}

SwNode *sw_document_get_project(SwDocument *document)
{
    return document->project;
}

const char *sw_document_get_path(SwDocument *document)
{
    return document->path;
}

const char *sw_document_get_text(SwDocument *document)
{
    return document->text;
}

void sw_document_replace(SwDocument *document, SwNode *project)
{
    sw_document_begin_edit(document);
    sw_node_assign(document->project, project);
    sw_document_end_edit(document);
}

gboolean sw_document_is_modified(SwDocument *document)
{
    return g_strcmp0(document->text, document->saved_text) != 0;
}

const char *sw_document_get_saved_text(SwDocument *document)
{
    return document->saved_text;
}

/* `text` may be the one that it replaces. */
static void replace_text(char **owned, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*owned);
    *owned = copy;
}

void sw_document_set_saved_text(SwDocument *document, const char *text)
{
    replace_text(&document->saved_text, text);
    g_signal_emit(document, signals[CHANGED], 0);
}

gboolean sw_document_save(SwDocument *document, const char *path, GError **error)
{
    if (!sw_write_file(path, document->text, strlen(document->text), error))
        return FALSE;
    replace_text(&document->path, path);
    sw_document_set_saved_text(document, document->text);
    return TRUE;
}

void sw_document_begin_edit(SwDocument *document)
{
    document->edit_depth++;
}

void sw_document_end_edit(SwDocument *document)
{
    g_return_if_fail(document->edit_depth > 0);
    document->edit_depth--;
    commit(document);
}

void sw_document_begin_gesture(SwDocument *document)
{
    document->in_gesture = TRUE;
}

void sw_document_end_gesture(SwDocument *document)
{
    GPtrArray *undo = document->undo;
    gboolean undone =
        document->gesture_recorded && g_str_equal(undo->pdata[undo->len - 1], document->text);
    document->in_gesture = document->gesture_recorded = FALSE;
    start_calculation(document);
    if (undone) {
        g_ptr_array_set_size(undo, (int)undo->len - 1);
        g_signal_emit(document, signals[CHANGED], 0);
    }
}

void sw_document_remark(SwDocument *document, const char *sentence)
{
    g_signal_emit(document, signals[REMARKED], 0, sentence);
}

gboolean sw_document_can_undo(SwDocument *document)
{
    return document->undo->len > 0;
}

gboolean sw_document_can_redo(SwDocument *document)
{
    return document->redo->len > 0;
}

static void step(SwDocument *document, GPtrArray *from, GPtrArray *to)
{
    if (from->len == 0 || document->in_gesture)
        return;
    g_autoptr(GPtrArray) faults = sw_faults_new();
    const char *text = from->pdata[from->len - 1];
    g_autoptr(SwNode) state = sw_xml_read(text, strlen(text), faults);
    g_return_if_fail(state != NULL);

    g_ptr_array_add(to, document->text);
    document->text = g_ptr_array_steal_index(from, from->len - 1);
    document->edit_depth++;
    sw_node_assign(document->project, state);
    document->edit_depth--;
    take_stock(document);
}

void sw_document_undo(SwDocument *document)
{
    step(document, document->undo, document->redo);
}

void sw_document_redo(SwDocument *document)
{
    step(document, document->redo, document->undo);
}

SwSnapshot *sw_document_get_snapshot(SwDocument *document)
{
    return document->snapshot;
}

const GPtrArray *sw_document_get_faults(SwDocument *document)
{
    return document->faults;
}

const SwFault *sw_document_find_fault(SwDocument *document, SwNode *node, const SwField *field)
{
    for (guint i = 0; i < document->faults->len; i++) {
        const SwFault *fault = document->faults->pdata[i];
        if (fault->node == sw_node_get_serial(node) && fault->field == field)
            return fault;
    }
    return NULL;
}

SwCalculation *sw_document_get_calculation(SwDocument *document)
{
    return document->calculation;
}

gboolean sw_document_is_current(SwDocument *document)
{
    return document->calculation && document->calculation->snapshot == document->snapshot;
}

gboolean sw_document_is_finished(SwDocument *document)
{
    return sw_document_is_current(document) && sw_calculation_is_finished(document->calculation);
}

int sw_document_get_percent_done(SwDocument *document)
{
    return document->running ? g_atomic_int_get(&document->running->progress.percent) : 0;
}
