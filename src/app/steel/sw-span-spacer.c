#include "app/steel/sw-span-spacer.h"

#include "document/sw-bridge-diaphragms.h"

/* The first line of the drop-down stands for every span. */
struct _SwSpanSpacer {
    AdwPreferencesGroup parent_instance;
    GtkDropDown *span;
    GtkStringList *spans;
    GtkSpinButton *panels;
    GtkCheckButton *staggered;
    SwItemModel *model;
};

SW_DEFINE_BINDABLE(SwSpanSpacer, sw_span_spacer, ADW_TYPE_PREFERENCES_GROUP)

static guint count_spans(SwSpanSpacer *self)
{
    g_autoptr(GPtrArray) spans = sw_node_list(sw_item_model_get_item(self->model), "span");
    return spans->len;
}

static void space(SwSpanSpacer *self)
{
    SwDocument *document = sw_item_model_get_document(self->model);
    SwNode *bridge = sw_item_model_get_item(self->model);
    guint line = gtk_drop_down_get_selected(self->span), replaced = 0;
    gboolean staggered =
        gtk_check_button_get_active(self->staggered) && sw_bridge_can_stagger(bridge);
    gtk_spin_button_update(self->panels);
    guint panels = (guint)gtk_spin_button_get_value_as_int(self->panels);
    sw_document_begin_edit(document);
    for (guint span = 0; span < count_spans(self); span++) {
        if (line != 0 && line != span + 1)
            continue;
        if (staggered)
            replaced += sw_bridge_stagger_evenly(bridge, span, panels);
        else
            replaced += sw_bridge_space_evenly(bridge, span, panels);
    }
    sw_document_end_edit(document);
    if (replaced > 0) {
        g_autofree char *text = g_strdup_printf(
            ngettext("%u diaphragm was replaced", "%u diaphragms were replaced", replaced),
            replaced);
        sw_toast(self, text);
    }
}

static void refresh(SwBindable *bindable)
{
    SwSpanSpacer *self = SW_SPAN_SPACER(bindable);
    guint spans = count_spans(self),
          listed = g_list_model_get_n_items(G_LIST_MODEL(self->spans)) - 1;
    if (listed > spans)
        gtk_string_list_splice(self->spans, spans + 1, listed - spans, NULL);
    while (listed < spans)
        gtk_string_list_append(self->spans, sw_format_printf(_("Span %u"), ++listed).text);
    gtk_widget_set_visible(GTK_WIDGET(self->staggered),
                           sw_bridge_can_stagger(sw_item_model_get_item(self->model)));
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SwSpanSpacer *self = SW_SPAN_SPACER(bindable);
    self->model = model;
    gtk_check_button_set_active(self->staggered,
                                sw_bridge_is_staggered(sw_item_model_get_item(model)));
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->refresh = refresh;
}

static void sw_span_spacer_class_init(SwSpanSpacerClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/span-spacer.ui"));
    SW_BIND(class, SwSpanSpacer, span);
    SW_BIND(class, SwSpanSpacer, spans);
    SW_BIND(class, SwSpanSpacer, panels);
    SW_BIND(class, SwSpanSpacer, staggered);
    SW_BIND_CALLBACK(class, space);
}

static void sw_span_spacer_init(SwSpanSpacer *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
