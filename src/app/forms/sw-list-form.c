#include "app/forms/sw-list-form.h"

#include "app/forms/sw-field-row.h"
#include "app/forms/sw-row-grid.h"
#include "document/sw-rows.h"

struct _SwListForm {
    AdwPreferencesGroup parent_instance;
    SwRowGrid *grid;
    GtkLabel *empty, *message, *details_title;
    GtkListBox *details;
    GtkWidget *add, *up, *down, *reverse;
    SwItemModel *model;
    SwDocument *document;
    SwNode *item; /* whose children are listed: the item, or its child named by "parent" */
    const SwChild *kind;
    gboolean drawn;
};

SW_DEFINE_BINDABLE(SwListForm, sw_list_form, ADW_TYPE_PREFERENCES_GROUP)

static GPtrArray *list_rows(SwListForm *self)
{
    const char *parent = sw_object_get_text(self, "parent");
    SwNode *item = sw_item_model_get_item(self->model);
    SwNode *owner = parent ? sw_node_get_child(item, parent) : item;
    g_set_object(&self->item, owner);
    sw_row_grid_set_parent(self->grid, self->item);
    return self->item ? sw_node_list(self->item, self->kind->element->name) : g_ptr_array_new();
}

static SwFieldRow *detail_at(SwListForm *self, int index)
{
    return SW_FIELD_ROW(gtk_list_box_get_row_at_index(self->details, index));
}

static void show_details(SwListForm *self, SwNode *row)
{
    g_auto(GStrv) names = sw_split_words(sw_object_get_text(self, "details"));
    SwText title = sw_format_printf("%s %u", _(self->kind->element->label),
                                    sw_row_grid_get_selected(self->grid) + 1);
    sw_label_show(self->details_title, row && *names ? title.text : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->details), row && *names);
    for (int i = 0; row && names[i]; i++) {
        if (!detail_at(self, i))
            gtk_list_box_append(
                self->details,
                GTK_WIDGET(sw_field_row_new(self->document,
                                            sw_element_find_field(self->kind->element, names[i]))));
        sw_field_row_show(detail_at(self, i), row, title.text);
    }
}

static void show_message(SwListForm *self)
{
    g_autofree char *message = sw_row_grid_dup_message(self->grid);
    sw_label_show(self->message, message);
}

static void refresh(SwBindable *bindable)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(GPtrArray) rows = list_rows(self);
    gtk_widget_set_visible(widget, self->item != NULL);
    if (!self->item)
        return;
    sw_row_grid_refresh(self->grid);
    guint selected = sw_row_grid_get_selected(self->grid);
    show_details(self, rows->len > 0 ? rows->pdata[selected] : NULL);
    show_message(self);
    sw_label_show(self->empty, rows->len > 0 ? NULL : sw_object_get_text(self, "empty"));
    gtk_widget_action_set_enabled(widget, "list.add", rows->len < self->kind->most);
    gtk_widget_action_set_enabled(widget, "list.remove", rows->len > self->kind->least);
    gtk_widget_action_set_enabled(widget, "list.up", selected > 0);
    gtk_widget_action_set_enabled(widget, "list.down", selected + 1 < rows->len);
    gtk_widget_action_set_enabled(widget, "list.reverse", rows->len > 0);
    gtk_widget_action_set_enabled(widget, "list.copy", rows->len > 0);
}

static void on_selected(SwListForm *self)
{
    SwSharedView view = sw_item_model_get_view(self->model);
    view.selected = sw_row_grid_get_selected(self->grid);
    refresh(SW_BINDABLE(self));
    if (self->drawn)
        sw_item_model_set_view(self->model, view);
}

static void refresh_view(SwBindable *bindable)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    guint selected = sw_item_model_get_view(self->model).selected;
    if (self->drawn && self->item && selected != sw_row_grid_get_selected(self->grid)) {
        sw_row_grid_select(self->grid, selected);
        refresh(bindable);
    }
}

static gboolean select_row(SwListForm *self, SwNode *row)
{
    g_autoptr(GPtrArray) rows = list_rows(self);
    guint index = 0;
    if (!g_ptr_array_find(rows, row, &index))
        return FALSE;
    sw_row_grid_select(self->grid, index);
    on_selected(self);
    return TRUE;
}

static void add_row(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwListForm *self = SW_LIST_FORM(widget);
    if (select_row(self, sw_edit_add_row(self->document, self->item, self->kind->element->name)))
        gtk_widget_grab_focus(sw_row_grid_get_control(self->grid, NULL));
}

static void change_row(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwListForm *self = SW_LIST_FORM(widget);
    g_autoptr(GPtrArray) rows = list_rows(self);
    guint selected = sw_row_grid_get_selected(self->grid);
    if (selected >= rows->len)
        return;
    SwNode *row = rows->pdata[selected];
    if (g_str_equal(action, "list.remove")) {
        sw_edit_remove_row(self->document, row);
    } else if (g_str_equal(action, "list.reverse")) {
        sw_edit_reverse_row(self->document, row);
    } else {
        sw_edit_move_row(self->document, row, g_str_equal(action, "list.up") ? -1 : 1);
        select_row(self, row);
    }
}

static void copy_rows(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwListForm *self = SW_LIST_FORM(widget);
    g_autofree char *text = sw_rows_format(self->item, self->kind->element);
    sw_copy_text(self, text);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(SwListForm) self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (!gtk_widget_get_root(GTK_WIDGET(self)) || !self->item)
        return;
    g_autoptr(GPtrArray) rows = sw_rows_parse(self->kind, text ? text : "", &error);
    if (rows) {
        sw_edit_replace_rows(self->document, self->item, self->kind->element->name, rows,
                             sw_item_model_get_girder(self->model));
    } else {
        g_autofree char *cause = sw_message_to_sentence(error->message);
        sw_alert(self, _("Nothing Was Pasted"), cause);
    }
}

static void paste_rows(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(widget), NULL, on_pasted,
                                  g_object_ref(widget));
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    g_auto(GStrv) options = sw_split_words(sw_object_get_text(self, "options"));
    const char *parent = sw_object_get_text(self, "parent");
    const SwElement *item = sw_item_model_get_kind(model)->element;
    gboolean ordered = g_strv_contains((const char **)options, "ordered");
    self->model = model;
    self->document = sw_item_model_get_document(model);
    self->kind = sw_element_find_child(parent ? sw_element_find_child(item, parent)->element : item,
                                       sw_object_get_text(self, "element"));
    self->drawn = g_strv_contains((const char **)options, "drawn");
    sw_row_grid_set_up(self->grid, self->document, self->kind->element,
                       sw_object_get_text(self, "columns"));
    gtk_widget_set_visible(self->up, ordered);
    gtk_widget_set_visible(self->down, ordered);
    gtk_widget_set_visible(self->reverse,
                           sw_edit_rule_find(self->kind->element->name)->reverse != NULL);
}

static GtkWidget *find_input(SwBindable *bindable, SwNode *node, const SwField *field)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    if (!select_row(self, node))
        return NULL;
    for (int i = 0; detail_at(self, i); i++) {
        SwFieldEntry *entry = sw_field_row_get_entry(detail_at(self, i));
        if (sw_field_entry_get_field(entry) == field)
            return sw_field_entry_get_control(entry);
    }
    return sw_row_grid_get_control(self->grid, field);
}

static GtkWidget *find_adder(SwBindable *bindable, SwNode *parent, const SwElement *element)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    if (self->kind->element != element)
        return NULL;
    refresh(bindable);
    return self->item == parent ? self->add : NULL;
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->refresh = refresh;
    bindable->refresh_view = refresh_view;
    bindable->find_input = find_input;
    bindable->find_adder = find_adder;
}

static void finalize(GObject *object)
{
    g_clear_object(&SW_LIST_FORM(object)->item);
    G_OBJECT_CLASS(sw_list_form_parent_class)->finalize(object);
}

static void sw_list_form_class_init(SwListFormClass *class)
{
    static const char *const changes[] = {"list.remove", "list.up", "list.down", "list.reverse"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(SW_TYPE_ROW_GRID);
    sw_class_add_texts(G_OBJECT_CLASS(class), "parent element columns details empty options");
    gtk_widget_class_set_template_from_resource(widget_class, SW_RESOURCE("ui/list-form.ui"));
    SW_BIND(class, SwListForm, grid);
    SW_BIND(class, SwListForm, empty);
    SW_BIND(class, SwListForm, message);
    SW_BIND(class, SwListForm, details_title);
    SW_BIND(class, SwListForm, details);
    SW_BIND(class, SwListForm, add);
    SW_BIND(class, SwListForm, up);
    SW_BIND(class, SwListForm, down);
    SW_BIND(class, SwListForm, reverse);
    SW_BIND_CALLBACK(class, on_selected);
    SW_BIND_CALLBACK(class, show_message);
    gtk_widget_class_install_action(widget_class, "list.add", NULL, add_row);
    gtk_widget_class_install_action(widget_class, "list.copy", NULL, copy_rows);
    gtk_widget_class_install_action(widget_class, "list.paste", NULL, paste_rows);
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++)
        gtk_widget_class_install_action(widget_class, changes[i], NULL, change_row);
}

static void sw_list_form_init(SwListForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
