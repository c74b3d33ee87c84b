#include "app/sw-item-model.h"

#include "document/sw-bridge-positions.h"
#include "drawing/steel/sw-bridge-samples.h"

struct _SwItemModel {
    GObject parent_instance;
    SwDocument *document;
    SwNode *item;
    SwSnapshot *snapshot;
    SwSharedView view;
    guint idle;
};

G_DEFINE_FINAL_TYPE(SwItemModel, sw_item_model, G_TYPE_OBJECT)

enum { CHANGED, VIEW_CHANGED, N_SIGNALS };
static guint signals[N_SIGNALS];

static gboolean announce(gpointer data)
{
    SwItemModel *model = data;
    model->idle = 0;
    g_signal_emit(model, signals[CHANGED], 0);
    return G_SOURCE_REMOVE;
}

static void on_changed(SwItemModel *model)
{
    SwSnapshot *snapshot = sw_document_get_snapshot(model->document);
    if (snapshot && snapshot != model->snapshot &&
        sw_snapshot_find_item(snapshot, model->item) >= 0) {
        g_clear_pointer(&model->snapshot, sw_snapshot_unref);
        model->snapshot = sw_snapshot_ref(snapshot);
    }
    if (!model->idle)
        model->idle = g_idle_add_full(G_PRIORITY_HIGH_IDLE, announce, model, NULL);
}

static void finalize(GObject *object)
{
    SwItemModel *model = SW_ITEM_MODEL(object);
    g_clear_handle_id(&model->idle, g_source_remove);
    g_clear_pointer(&model->snapshot, sw_snapshot_unref);
    g_object_unref(model->item);
    g_object_unref(model->document);
    G_OBJECT_CLASS(sw_item_model_parent_class)->finalize(object);
}

static void sw_item_model_class_init(SwItemModelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[CHANGED] = g_signal_new("changed", SW_TYPE_ITEM_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    signals[VIEW_CHANGED] = g_signal_new("view-changed", SW_TYPE_ITEM_MODEL, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sw_item_model_init(SwItemModel *model)
{
}

SwItemModel *sw_item_model_new(SwDocument *document, SwNode *item)
{
    SwItemModel *model = g_object_new(SW_TYPE_ITEM_MODEL, NULL);
    model->document = g_object_ref(document);
    model->item = g_object_ref(item);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), model, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "calculated", G_CALLBACK(on_changed), model,
                            G_CONNECT_SWAPPED);
    on_changed(model);
    return model;
}

SwDocument *sw_item_model_get_document(SwItemModel *model)
{
    return model->document;
}

SwNode *sw_item_model_get_item(SwItemModel *model)
{
    return model->item;
}

const SwItemKind *sw_item_model_get_kind(SwItemModel *model)
{
    return sw_item_kind_find(sw_node_get_element(model->item)->name);
}

SwSnapshot *sw_item_model_get_snapshot(SwItemModel *model)
{
    return model->snapshot;
}

const SwResults *sw_item_model_get_results(SwItemModel *model)
{
    const SwCalculation *calculation = sw_document_get_calculation(model->document);
    if (!calculation || !sw_document_get_snapshot(model->document))
        return NULL;
    int index = sw_snapshot_find_item(calculation->snapshot, model->item);
    return index < 0 ? NULL : calculation->results[index];
}

SwVerdict sw_item_model_get_verdict(SwItemModel *model, const char *patterns)
{
    const SwResults *results = sw_item_model_get_results(model);
    return results && patterns ? sw_results_get_verdict_of(results, patterns) : (SwVerdict){0};
}

SwSharedView sw_item_model_get_view(SwItemModel *model)
{
    return model->view;
}

void sw_item_model_set_view(SwItemModel *model, SwSharedView view)
{
    model->view = view;
    g_signal_emit(model, signals[VIEW_CHANGED], 0);
}

void sw_item_model_choose_girder(SwItemModel *model, guint girder)
{
    SwSharedView view = model->view;
    view.girder = girder;
    if (girder != model->view.girder)
        sw_item_model_set_view(model, view);
}

guint sw_item_model_get_girder(SwItemModel *model)
{
    if (model->view.girder == 0 || !sw_node_is_bridge(model->item))
        return 0;
    return MIN(model->view.girder, sw_bridge_count_girders(model->item)) - 1;
}

void sw_item_model_view_check(SwItemModel *model, const SwCheck *check)
{
    SwSharedView view = model->view;
    view.girder = sw_check_get_girder(check);
    view.state = check->where;
    view.state.family = g_intern_string(view.state.family);
    view.state.combination = g_intern_string(view.state.combination);
    view.state.part = view.state.vehicle = NULL;
    sw_item_model_set_view(model, view);
}
