#include "app/sw-spot-edit.h"

#include "app/forms/sw-field-entry.h"
#include "core/sw-quantity.h"

#define MAGNET_REACH 7 /* pixels */

SwNode *sw_target_find_node(const SwTarget *target, SwDocument *document, guint index)
{
    guint serial = target->inputs[index].node;
    return serial ? sw_node_find_serial(sw_document_get_project(document), serial) : NULL;
}

char *sw_target_dup_name(const SwTarget *target, SwDocument *document)
{
    SwNode *node = sw_target_find_node(target, document, 0);
    if (!node)
        return NULL;
    const SwElement *element = sw_node_get_element(node);
    g_autoptr(GPtrArray) rows = sw_node_list(sw_node_get_parent(node), element->name);
    const char *label = _(target->inputs[0].field->label);
    guint index = 0;
    if (rows->len > 1 && g_ptr_array_find(rows, node, &index))
        return g_strdup_printf("%s %u: %s", _(element->label), index + 1, label);
    return g_strdup_printf("%s: %s", _(element->label), label);
}

double sw_snap_position(double position, const SwAxis *axis, const GArray *magnets)
{
    static const double steps[] = {1, 3, 6, SW_FOOT, 5 * SW_FOOT};
    double pixel = 1 / sw_axis_scale(axis), reach = MAGNET_REACH * pixel;
    size_t step = 0;
    while (step + 1 < G_N_ELEMENTS(steps) && steps[step] < pixel)
        step++;
    double snapped = round(position / steps[step]) * steps[step];
    for (guint i = 0; i < magnets->len; i++) {
        double magnet = g_array_index(magnets, double, i);
        if (fabs(magnet - position) < reach) {
            reach = fabs(magnet - position);
            snapped = magnet;
        }
    }
    return snapped;
}

void sw_target_move(const SwTarget *target, SwDocument *document, double position)
{
    sw_document_begin_edit(document);
    for (guint i = 0; i < G_N_ELEMENTS(target->inputs); i++) {
        SwNode *node = sw_target_find_node(target, document, i);
        if (node)
            sw_node_set_number(node, target->inputs[i].field->name,
                               sw_clamp(position, target->spot.least, target->spot.most));
    }
    sw_document_end_edit(document);
}

struct _SwSpotPopover {
    GtkPopover parent_instance;
    GtkLabel *title, *message;
    GtkEditable *entry;
    SwDocument *document;
    SwTarget target;
};

G_DEFINE_FINAL_TYPE(SwSpotPopover, sw_spot_popover, GTK_TYPE_POPOVER)

/* A link of a chain shows a length, while its input is the position of its far end. */
static double find_origin(const SwTarget *target)
{
    return target->spot.kind == SW_SPOT_EDIT ? target->spot.value : 0;
}

static gboolean take(SwSpotPopover *self, SwNode *node, GError **error)
{
    const SwField *field = self->target.inputs[0].field;
    const char *typed = gtk_editable_get_text(self->entry);
    double origin = find_origin(&self->target), length = 0;
    if (origin == 0)
        return sw_edit_set(self->document, node, field, typed, error);
    g_autofree char *completed = sw_quantity_complete(typed, field->unit);
    if (!sw_quantity_parse(completed, field->unit, &length, error))
        return FALSE;
    g_autofree char *position =
        sw_field_format(field, origin + length, sw_node_get(node, field->name));
    return sw_edit_set(self->document, node, field, position, error);
}

static void on_activate(SwSpotPopover *self)
{
    SwNode *node = sw_target_find_node(&self->target, self->document, 0);
    g_autoptr(GError) error = NULL;
    if (!node || take(self, node, &error)) {
        gtk_popover_popdown(GTK_POPOVER(self));
        return;
    }
    g_autofree char *sentence = sw_message_to_sentence(error->message);
    sw_label_show(self->message, sentence);
    sw_widget_set_class(self->entry, "error", TRUE);
}

static void sw_spot_popover_class_init(SwSpotPopoverClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/spot-popover.ui"));
    SW_BIND(class, SwSpotPopover, title);
    SW_BIND(class, SwSpotPopover, message);
    SW_BIND(class, SwSpotPopover, entry);
    SW_BIND_CALLBACK(class, on_activate);
}

static void sw_spot_popover_init(SwSpotPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void sw_spot_popover_open(SwSpotPopover *popover, SwDocument *document, const SwTarget *target)
{
    SwNode *node = sw_target_find_node(target, document, 0);
    if (!node)
        return;
    const SwField *field = target->inputs[0].field;
    const char *text = sw_node_get(node, field->name), *meant = text ? text : field->fallback;
    double origin = find_origin(target);
    g_autofree char *name =
        origin == 0 ? sw_target_dup_name(target, document)
                    : g_strdup_printf(_("Length from %s"), sw_format_feet_inches(origin).text);
    g_autofree char *length =
        origin == 0 ? NULL
                    : sw_field_format(field, sw_node_get_number(node, field->name) - origin, text);
    SwRect area = target->spot.area;

    popover->document = document;
    popover->target = *target;
    gtk_label_set_text(popover->title, name);
    sw_widget_set_name(popover->entry, _("New value"));
    sw_label_show(popover->message, NULL);
    sw_widget_set_class(popover->entry, "error", FALSE);
    if (length)
        meant = length;
    gtk_editable_set_text(popover->entry, meant ? meant : "");
    gtk_popover_set_pointing_to(
        GTK_POPOVER(popover),
        &(GdkRectangle){(int)area.x, (int)area.y, (int)area.width, (int)area.height});
    gtk_popover_popup(GTK_POPOVER(popover));
    gtk_widget_grab_focus(GTK_WIDGET(popover->entry));
}
