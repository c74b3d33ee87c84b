#include "app/forms/sw-list-form.h"

#include "app/forms/sw-field-row.h"
#include "app/forms/sw-row-grid.h"
#include "document/sw-bridge-parts.h"
#include "document/sw-rows.h"

struct _SwListForm {
    AdwPreferencesGroup parent_instance;
    SwRowGrid *grid;
    GtkLabel *empty, *message, *details_title;
    GtkListBox *details;
    GtkWidget *card, *add, *up, *down, *reverse;
    GtkButton *invitation;
    GtkToggleButton *more;
    SwItemModel *model;
    SwDocument *document;
    SwNode *item; /* whose children are listed: the item, or its child named by "parent" */
    const SwChild *kind;
    const char *title;    /* interned */
    guint girder, picked; /* of the shared view, when it was last followed */
    gboolean drawn;
};

SW_DEFINE_BINDABLE(SwListForm, sw_list_form, ADW_TYPE_PREFERENCES_GROUP)

static void follow_parent(SwListForm *self)
{
    const char *parent = sw_object_get_text(self, "parent");
    SwNode *item = sw_item_model_get_item(self->model);
    SwNode *owner = parent ? sw_node_get_child(item, parent) : item;
    g_set_object(&self->item, owner);
    self->girder = sw_item_model_get_girder(self->model);
    sw_row_grid_set_parent(self->grid, self->item, self->girder);
}

static GPtrArray *list_rows(SwListForm *self)
{
    follow_parent(self);
    return self->item ? sw_edit_list_rows(self->item, self->kind->element->name, self->girder)
                      : g_ptr_array_new();
}

static SwFieldRow *detail_at(SwListForm *self, int index)
{
    return SW_FIELD_ROW(gtk_list_box_get_row_at_index(self->details, index));
}

/* One that is being typed in stays, though it has just been cleared. */
static gboolean is_wanted(SwListForm *self, SwNode *row, const SwField *field, SwFieldRow *detail)
{
    if (sw_row_grid_shows(self->grid, field))
        return FALSE;
    return gtk_toggle_button_get_active(self->more) || sw_node_get(row, field->name) ||
           sw_document_find_fault(self->document, row, field) ||
           (detail && gtk_widget_get_focus_child(GTK_WIDGET(detail)));
}

/* Their rows are made when the first of them is needed. */
static void show_details(SwListForm *self, SwNode *row)
{
    g_auto(GStrv) usual = sw_split_words(sw_object_get_text(self, "details"));
    g_auto(GStrv) more = sw_split_words(sw_object_get_text(self, "more"));
    int n_usual = (int)g_strv_length(usual), n = n_usual + (int)g_strv_length(more), made = 0;
    SwText title = row ? sw_row_get_name(row) : (SwText){""};
    gboolean any = FALSE;
    g_autofree const SwField **fields = g_new0(const SwField *, (size_t)n + 1);
    for (int i = 0; i < n; i++)
        fields[i] =
            sw_element_find_field(self->kind->element, i < n_usual ? usual[i] : more[i - n_usual]);
    while (detail_at(self, made))
        made++;
    for (int i = 0; row && i < n; i++) {
        gboolean shown = i < n_usual || is_wanted(self, row, fields[i], detail_at(self, i));
        for (; shown && made <= i; made++) {
            GtkWidget *detail = GTK_WIDGET(sw_field_row_new(self->document, fields[made]));
            gtk_widget_set_visible(detail, FALSE);
            gtk_list_box_append(self->details, detail);
        }
        if (i < made) {
            sw_field_row_show(detail_at(self, i), row, title.text);
            gtk_widget_set_visible(GTK_WIDGET(detail_at(self, i)), shown);
        }
        any |= shown;
    }
    sw_label_show(self->details_title, any ? title.text : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->details), any);
    gtk_widget_set_visible(GTK_WIDGET(self->more), row && *more);
}

static void fold(SwListForm *self, gboolean folded)
{
    gboolean had_focus = gtk_widget_get_focus_child(self->card) != NULL;
    adw_preferences_group_set_title(ADW_PREFERENCES_GROUP(self), folded ? "" : self->title);
    gtk_widget_set_visible(GTK_WIDGET(self->invitation), folded);
    if (folded && had_focus)
        gtk_widget_grab_focus(GTK_WIDGET(self->invitation));
    gtk_widget_set_visible(self->card, !folded);
}

/* Of a list with a row for each part, how many parts there are. */
static guint count_room(SwListForm *self)
{
    const char *element = self->kind->element->name;
    return sw_element_is_part(element) ? sw_bridge_count_parts(self->item, element)
                                       : self->kind->most;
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
    fold(self, rows->len == 0 && sw_object_get_text(self, "invitation"));
    gtk_widget_action_set_enabled(widget, "list.add", rows->len < count_room(self));
    gtk_widget_action_set_enabled(widget, "list.remove", rows->len > self->kind->least);
    gtk_widget_action_set_enabled(widget, "list.up", selected > 0);
    gtk_widget_action_set_enabled(widget, "list.down", selected + 1 < rows->len);
    gtk_widget_action_set_enabled(widget, "list.reverse", rows->len > 0);
    gtk_widget_action_set_enabled(widget, "list.copy", rows->len > 0);
}

static void on_more(SwListForm *self)
{
    refresh(SW_BINDABLE(self));
}

static void on_selected(SwListForm *self)
{
    g_autoptr(GPtrArray) rows = list_rows(self);
    guint selected = sw_row_grid_get_selected(self->grid);
    SwSharedView view = sw_item_model_get_view(self->model);
    refresh(SW_BINDABLE(self));
    if (selected >= rows->len)
        return;
    view.picked = self->picked = sw_node_get_serial(rows->pdata[selected]);
    if (self->drawn)
        view.selected = sw_node_get_index(rows->pdata[selected]);
    sw_item_model_set_view(self->model, view);
}

/* The row that the shared view asks for. A drawn list's is its first, if it has no such row. */
static guint find_wanted_row(SwListForm *self, const GPtrArray *rows, SwSharedView view)
{
    for (guint i = 0; i < rows->len; i++)
        if (self->drawn
                ? sw_node_get_index(rows->pdata[i]) == view.selected
                : view.picked != self->picked && sw_node_get_serial(rows->pdata[i]) == view.picked)
            return i;
    return self->drawn ? 0 : sw_row_grid_get_selected(self->grid);
}

static void refresh_view(SwBindable *bindable)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    SwSharedView view = sw_item_model_get_view(self->model);
    guint girder = self->girder;
    g_autoptr(GPtrArray) rows = list_rows(self);
    guint wanted = find_wanted_row(self, rows, view);
    self->picked = view.picked;
    if (!self->item || (girder == self->girder && wanted == sw_row_grid_get_selected(self->grid)))
        return;
    sw_row_grid_select(self->grid, wanted);
    refresh(bindable);
}

/* Chooses a girder that has the row, if the one on view has not. */
static void bring_into_list(SwListForm *self, SwNode *row)
{
    guint girders = sw_bridge_count_girders(self->item);
    for (guint i = 0; i < girders; i++) {
        guint girder = (self->girder + i) % girders;
        g_autoptr(GPtrArray) rows =
            sw_edit_list_rows(self->item, self->kind->element->name, girder);
        if (!g_ptr_array_find(rows, row, NULL))
            continue;
        if (i > 0)
            sw_item_model_choose_girder(self->model, girder + 1);
        return;
    }
}

static gboolean select_row(SwListForm *self, SwNode *row)
{
    follow_parent(self);
    if (sw_node_get_element(row) != self->kind->element || sw_node_get_parent(row) != self->item)
        return FALSE;
    if (sw_edit_rule_find(self->kind->element->name)->list)
        bring_into_list(self, row);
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
    if (select_row(self, sw_edit_add_row_for(self->document, self->item, self->kind->element->name,
                                             self->girder)))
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
    self->title = g_intern_string(adw_preferences_group_get_title(ADW_PREFERENCES_GROUP(self)));
    if (sw_object_get_text(self, "invitation"))
        gtk_button_set_label(self->invitation, sw_object_get_text(self, "invitation"));
    self->drawn = g_strv_contains((const char **)options, "drawn");
    sw_row_grid_set_up(self->grid, self->document, self->kind->element,
                       sw_object_get_text(self, "columns"));
    gtk_widget_set_visible(self->up, ordered);
    gtk_widget_set_visible(self->down, ordered);
    gtk_widget_set_visible(self->reverse,
                           sw_edit_rule_find(self->kind->element->name)->reverse != NULL);
}

/* NULL if it is not on view. */
static GtkWidget *find_detail(SwListForm *self, const SwField *field)
{
    for (int i = 0; detail_at(self, i); i++) {
        SwFieldEntry *entry = sw_field_row_get_entry(detail_at(self, i));
        if (sw_field_entry_get_field(entry) == field &&
            gtk_widget_get_visible(GTK_WIDGET(detail_at(self, i))))
            return sw_field_entry_get_control(entry);
    }
    return NULL;
}

static GtkWidget *find_input(SwBindable *bindable, SwNode *node, const SwField *field)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    if (!select_row(self, node))
        return NULL;
    GtkWidget *control = sw_row_grid_get_control(self->grid, field);
    if (!control && !find_detail(self, field))
        gtk_toggle_button_set_active(self->more, TRUE);
    return control ? control : find_detail(self, field);
}

static GtkWidget *find_adder(SwBindable *bindable, SwNode *parent, const SwElement *element)
{
    SwListForm *self = SW_LIST_FORM(bindable);
    if (self->kind->element != element)
        return NULL;
    refresh(bindable);
    if (self->item != parent)
        return NULL;
    return gtk_widget_get_visible(self->card) ? self->add : GTK_WIDGET(self->invitation);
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
    sw_class_add_texts(G_OBJECT_CLASS(class),
                       "parent element columns details more empty invitation options");
    gtk_widget_class_set_template_from_resource(widget_class, SW_RESOURCE("ui/list-form.ui"));
    SW_BIND(class, SwListForm, grid);
    SW_BIND(class, SwListForm, empty);
    SW_BIND(class, SwListForm, message);
    SW_BIND(class, SwListForm, details_title);
    SW_BIND(class, SwListForm, details);
    SW_BIND(class, SwListForm, card);
    SW_BIND(class, SwListForm, invitation);
    SW_BIND(class, SwListForm, more);
    SW_BIND(class, SwListForm, add);
    SW_BIND(class, SwListForm, up);
    SW_BIND(class, SwListForm, down);
    SW_BIND(class, SwListForm, reverse);
    SW_BIND_CALLBACK(class, on_more);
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
