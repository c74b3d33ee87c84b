#include "app/steel/sw-run-menu.h"

#include "document/sw-bridge-segments.h"

/* Each action's parameter is a set of girders. */
struct _SwRunMenu {
    AdwBin parent_instance;
    GtkMenuButton *button;
    GtkLabel *label;
    SwItemModel *model;
};

SW_DEFINE_BINDABLE(SwRunMenu, sw_run_menu, ADW_TYPE_BIN)

static SwNode *get_bridge(SwRunMenu *self)
{
    return sw_item_model_get_item(self->model);
}

static SwNumberSet find_shown(SwRunMenu *self)
{
    return sw_bridge_find_sharers(get_bridge(self), sw_item_model_get_girder(self->model));
}

static guint first_of(SwNumberSet girders)
{
    return (guint)g_bit_nth_lsf(girders, -1);
}

static char *describe(SwRunMenu *self, SwNumberSet girders)
{
    if (girders == sw_first_few(sw_bridge_count_girders(get_bridge(self))))
        return g_strdup(_("All girders"));
    return sw_describe_girders(girders);
}

static void add_item(SwRunMenu *self, GMenu *menu, const char *action, SwNumberSet girders)
{
    g_autofree char *label = describe(self, girders);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, action, "u", girders);
    g_menu_append_item(menu, item);
}

static void add_section(GMenu *menu, const char *label, GMenu *section)
{
    if (g_menu_model_get_n_items(G_MENU_MODEL(section)) > 0)
        g_menu_append_section(menu, label, G_MENU_MODEL(section));
}

static void make_menu(GtkMenuButton *button, gpointer data)
{
    SwRunMenu *self = data;
    g_autoptr(GMenu) menu = g_menu_new(), show = g_menu_new(), own = g_menu_new(),
                     share = g_menu_new();
    guint girders = sw_bridge_count_girders(get_bridge(self));
    SwNumberSet shown = find_shown(self), listed = shown, outer = sw_only(0) | sw_only(girders - 1);
    if ((shown & outer) == outer && shown != outer)
        add_item(self, own, "run.copy", outer);
    for (guint girder = 0; girder < girders; girder++) {
        if (sw_number_set_has(shown, girder) && shown != sw_only(girder))
            add_item(self, own, "run.copy", sw_only(girder));
        if (sw_number_set_has(listed, girder))
            continue;
        SwNumberSet others = sw_bridge_find_sharers(get_bridge(self), girder);
        add_item(self, show, "run.show", others);
        add_item(self, share, "run.share", others);
        listed |= others;
    }
    add_section(menu, _("Show the Sections of"), show);
    add_section(menu, _("Make a Separate Copy for"), own);
    add_section(menu, _("Replace These by Those of"), share);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void act(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwRunMenu *self = SW_RUN_MENU(widget);
    SwDocument *document = sw_item_model_get_document(self->model);
    SwNumberSet girders = g_variant_get_uint32(parameter);
    guint shown = sw_item_model_get_girder(self->model);
    sw_document_begin_edit(document);
    if (g_str_equal(action, "run.copy"))
        sw_bridge_copy_run(get_bridge(self), girders, shown);
    else if (g_str_equal(action, "run.share"))
        sw_bridge_share_run(get_bridge(self), find_shown(self), first_of(girders));
    sw_document_end_edit(document);
    if (g_str_equal(action, "run.share"))
        sw_toast(self, _("Sections replaced; Undo brings them back"));
    else if (!sw_number_set_has(girders, shown))
        sw_item_model_choose_girder(self->model, first_of(girders) + 1);
}

static void refresh_view(SwBindable *bindable)
{
    SwRunMenu *self = SW_RUN_MENU(bindable);
    g_autofree char *girders = describe(self, find_shown(self)),
                    *name = g_strdup_printf(_("Sections of: %s"), girders);
    gtk_label_set_text(self->label, girders);
    sw_widget_set_name(self->button, name);
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SW_RUN_MENU(bindable)->model = model;
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->refresh_view = refresh_view;
}

static void sw_run_menu_class_init(SwRunMenuClass *class)
{
    static const char *const actions[] = {"run.show", "run.copy", "run.share"};
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/run-menu.ui"));
    SW_BIND(class, SwRunMenu, button);
    SW_BIND(class, SwRunMenu, label);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), actions[i], "u", act);
}

static void sw_run_menu_init(SwRunMenu *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->button, make_menu, self, NULL);
}
