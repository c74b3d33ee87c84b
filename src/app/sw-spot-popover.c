#include "app/sw-spot-popover.h"

#include "app/forms/sw-field-entry.h"

struct _SwSpotPopover {
    GtkPopover parent_instance;
    GtkLabel *title, *message;
    GtkEditable *entry;
    GtkButton *other;
    SwItemModel *model;
    SwTarget target;
};

G_DEFINE_FINAL_TYPE(SwSpotPopover, sw_spot_popover, GTK_TYPE_POPOVER)

static void take(SwSpotPopover *self, gboolean other_scope)
{
    g_autoptr(GError) error = NULL;
    if (sw_target_type(&self->target, self->model, gtk_editable_get_text(self->entry), other_scope,
                       &error)) {
        gtk_popover_popdown(GTK_POPOVER(self));
        return;
    }
    g_autofree char *sentence = sw_message_to_sentence(error->message);
    sw_label_show(self->message, sentence);
    sw_widget_set_class(self->entry, "error", TRUE);
}

static void on_activate(SwSpotPopover *self)
{
    take(self, FALSE);
}

static void on_other(SwSpotPopover *self)
{
    take(self, TRUE);
}

static void sw_spot_popover_class_init(SwSpotPopoverClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/spot-popover.ui"));
    SW_BIND(class, SwSpotPopover, title);
    SW_BIND(class, SwSpotPopover, message);
    SW_BIND(class, SwSpotPopover, entry);
    SW_BIND(class, SwSpotPopover, other);
    SW_BIND_CALLBACK(class, on_activate);
    SW_BIND_CALLBACK(class, on_other);
}

static void sw_spot_popover_init(SwSpotPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static char *dup_title(const SwTarget *target, const char *name)
{
    double origin = sw_target_get_origin(target);
    if (origin != 0)
        return g_strdup_printf(_("Length from %s"), sw_format_feet_inches(origin).text);
    if (target->spot.girder > 1 && target->inputs[0].field && target->inputs[0].field->position)
        return g_strdup_printf(_("%s, along girder %u"), name, target->spot.girder);
    return g_strdup(name);
}

void sw_spot_popover_open(SwSpotPopover *popover, SwItemModel *model, const SwTarget *target)
{
    g_autofree char *name = sw_target_dup_name(target, model);
    if (!name)
        return;
    g_autofree char *title = dup_title(target, name), *text = sw_target_dup_text(target, model),
                    *scope = sw_target_dup_other_scope(target, model);
    SwRect area = target->spot.area;

    popover->model = model;
    popover->target = *target;
    gtk_label_set_text(popover->title, title);
    sw_widget_set_name(popover->entry, _("New value"));
    sw_label_show(popover->message, NULL);
    sw_widget_set_class(popover->entry, "error", FALSE);
    gtk_editable_set_text(popover->entry, text ? text : "");
    gtk_button_set_label(popover->other, scope ? scope : "");
    gtk_widget_set_visible(GTK_WIDGET(popover->other), scope != NULL);
    gtk_popover_set_pointing_to(
        GTK_POPOVER(popover),
        &(GdkRectangle){(int)area.x, (int)area.y, (int)area.width, (int)area.height});
    gtk_popover_popup(GTK_POPOVER(popover));
    gtk_widget_grab_focus(GTK_WIDGET(popover->entry));
}
