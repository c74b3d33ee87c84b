#include "app/sw-editor.h"

#include "app/steel/sw-bracing-dialog.h"
#include "app/sw-examples.h"
#include "app/sw-new-dialog.h"
#include "app/sw-sidebar.h"
#include "app/sw-verdict-bar.h"

/* Only the current item has pages, and each is built when it is first shown. */
struct _SwEditor {
    GtkBox parent_instance;
    SwSidebar *sidebar;
    GtkBox *stack; /* of pages, all hidden but one */
    GtkWidget *empty;
    SwVerdictBar *verdict;
    SwDocument *document;
    GPtrArray *models;
    SwItemModel *current;
    GArray *pages;    /* SwPageInfo */
    const char *page; /* interned */
    guint idle;
};

G_DEFINE_FINAL_TYPE(SwEditor, sw_editor, GTK_TYPE_BOX)

static const SwPageInfo *page_at(SwEditor *self, guint index)
{
    return &g_array_index(self->pages, SwPageInfo, index);
}

static int find_page(SwEditor *self, const char *name)
{
    for (guint i = 0; self->current && i < self->pages->len; i++)
        if (g_strcmp0(page_at(self, i)->name, name) == 0)
            return (int)i;
    return -1;
}

static SwPage *get_page(SwEditor *self, const char *name)
{
    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(self->stack)); page;
         page = gtk_widget_get_next_sibling(page))
        if (g_str_equal(gtk_widget_get_name(page), name))
            return SW_PAGE(page);
    g_autoptr(SwPage) page = sw_page_load(self->current, name);
    g_object_set(page, "name", name, "visible", FALSE, NULL);
    gtk_box_append(self->stack, GTK_WIDGET(page));
    return page;
}

static void update(SwEditor *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    guint index = 0;
    gboolean any = g_ptr_array_find(self->models, self->current, &index);
    sw_sidebar_show(self->sidebar, self->models, self->current, self->pages, self->page);
    gtk_widget_set_visible(GTK_WIDGET(self->verdict), any);
    gtk_widget_set_visible(GTK_WIDGET(self->stack), any);
    gtk_widget_set_visible(self->empty, !any);
    if (any)
        sw_verdict_bar_show(self->verdict, self->current);
    gtk_widget_action_set_enabled(widget, "editor.rename-item", any);
    gtk_widget_action_set_enabled(widget, "editor.duplicate-item", any);
    gtk_widget_action_set_enabled(widget, "editor.remove-item", self->models->len > 1);
    gtk_widget_action_set_enabled(widget, "editor.raise-item", index > 0);
    gtk_widget_action_set_enabled(widget, "editor.lower-item", index + 1 < self->models->len);
}

static void show_page(SwEditor *self, const char *name)
{
    if (find_page(self, name) < 0)
        return;
    GtkWidget *wanted = GTK_WIDGET(get_page(self, name)),
              *focused = gtk_widget_get_focus_child(GTK_WIDGET(self->stack));
    self->page = g_intern_string(name);
    update(self);
    if (focused && focused != wanted)
        gtk_widget_grab_focus(GTK_WIDGET(self->sidebar));
    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(self->stack)); page;
         page = gtk_widget_get_next_sibling(page))
        gtk_widget_set_visible(page, page == wanted);
}

static void set_current(SwEditor *self, SwItemModel *model)
{
    if (self->current == model)
        return;
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->stack)))
        gtk_widget_grab_focus(GTK_WIDGET(self->sidebar));
    g_set_object(&self->current, model);
    for (GtkWidget *page = NULL; (page = gtk_widget_get_first_child(GTK_WIDGET(self->stack)));)
        gtk_box_remove(self->stack, page);
    g_clear_pointer(&self->pages, g_array_unref);
    if (!model)
        return;
    self->pages = sw_page_list(sw_item_model_get_kind(model));
    show_page(self, find_page(self, self->page) >= 0 ? self->page : page_at(self, 0)->name);
}

static SwItemModel *find_model(SwEditor *self, SwNode *item)
{
    for (guint i = 0; i < self->models->len; i++)
        if (sw_item_model_get_item(self->models->pdata[i]) == item)
            return self->models->pdata[i];
    return NULL;
}

static void follow_items(SwEditor *self)
{
    g_autoptr(GPtrArray) items = sw_project_list_items(sw_document_get_project(self->document));
    GPtrArray *models = g_ptr_array_new_with_free_func(g_object_unref);
    guint index = 0;
    g_ptr_array_find(self->models, self->current, &index);
    for (guint i = 0; i < items->len; i++) {
        SwItemModel *model = find_model(self, items->pdata[i]);
        g_ptr_array_add(models, model ? g_object_ref(model)
                                      : sw_item_model_new(self->document, items->pdata[i]));
    }
    g_ptr_array_unref(self->models);
    self->models = models;
    if (!g_ptr_array_find(models, self->current, NULL))
        set_current(self, models->len > 0 ? models->pdata[MIN(index, models->len - 1)] : NULL);
    update(self);
}

static gboolean on_idle(gpointer data)
{
    SW_EDITOR(data)->idle = 0;
    follow_items(data);
    return G_SOURCE_REMOVE;
}

static void on_changed(SwEditor *self)
{
    if (!self->idle)
        self->idle = g_idle_add_full(G_PRIORITY_HIGH_IDLE, on_idle, self, NULL);
}

static gboolean reveal(SwEditor *editor, SwInputPlace place)
{
    for (SwNode *owner = place.node; owner; owner = sw_node_get_parent(owner))
        if (find_model(editor, owner))
            set_current(editor, find_model(editor, owner));
    for (guint i = 0; editor->current && i < editor->pages->len; i++) {
        GtkWidget *control = sw_page_find_input(get_page(editor, page_at(editor, i)->name), place);
        if (control) {
            show_page(editor, page_at(editor, i)->name);
            sw_widget_bring_to_view(control);
            return TRUE;
        }
    }
    return FALSE;
}

gboolean sw_editor_reveal(SwEditor *editor, SwNode *node, const SwField *field)
{
    return reveal(editor, (SwInputPlace){.node = node, .field = field});
}

gboolean sw_editor_reveal_path(SwEditor *editor, const char *path)
{
    SwInputPlace place = sw_input_path_follow(sw_item_model_get_item(editor->current), path);
    return place.node && reveal(editor, place);
}

static void show_input(GtkWidget *widget, const char *action, GVariant *path)
{
    if (!sw_editor_reveal_path(SW_EDITOR(widget), g_variant_get_string(path, NULL)))
        sw_toast(widget, _("No form has this input"));
}

static void show_topic(SwEditor *self, const char *id)
{
    show_page(self, "checks");
    sw_page_show_check(get_page(self, "checks"), id);
}

static void show_verdict(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    const SwFault *fault = sw_find_first_error(self->document);
    const SwCheck *worst = sw_find_worst_check(self->current);
    SwNode *node =
        fault ? sw_node_find_serial(sw_document_get_project(self->document), fault->node) : NULL;
    if (node)
        sw_editor_reveal(self, node, fault->field);
    else if (worst)
        show_topic(self, worst->id);
}

static void suggest_bracing(GtkWidget *widget, const char *action, GVariant *parameter)
{
    if (sw_bracing_is_offered(SW_EDITOR(widget)->current))
        sw_bracing_dialog_open(widget, SW_EDITOR(widget)->current);
}

static void show_notes(GtkWidget *widget, const char *action, GVariant *parameter)
{
    show_topic(SW_EDITOR(widget), NULL);
}

/* The parameter is a check's identifier, or "" for any. */
static void show_state(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    for (guint i = self->pages->len; i-- > 0;) {
        if (sw_patterns_match(page_at(self, i)->states, g_variant_get_string(parameter, NULL))) {
            show_page(self, page_at(self, i)->name);
            sw_page_show_check(get_page(self, self->page), g_variant_get_string(parameter, NULL));
            return;
        }
    }
}

static void show_page_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    show_page(SW_EDITOR(widget), g_variant_get_string(parameter, NULL));
}

static void show_numbered_page(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    if (self->current && g_variant_get_uint32(parameter) < self->pages->len)
        show_page(self, page_at(self, g_variant_get_uint32(parameter))->name);
}

static void show_item(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    if (g_variant_get_uint32(parameter) < self->models->len)
        set_current(self, self->models->pdata[g_variant_get_uint32(parameter)]);
}

static void add_copy(SwEditor *self, SwNode *original)
{
    SwNode *item = sw_edit_add_item(self->document, original);
    follow_items(self);
    set_current(self, find_model(self, item));
}

/* A bridge is asked for; any other kind starts as its example. */
static void add_item(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const char *element = g_variant_get_string(parameter, NULL);
    g_autoptr(SwNode) example = sw_example_load(element);
    if (example)
        add_copy(SW_EDITOR(widget), sw_node_get_child(example, element));
    else
        SW_CONNECT(sw_new_dialog_open(widget), "created", add_copy, widget);
}

static void run_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    SwNode *item = sw_item_model_get_item(self->current);
    const SwAction *action = sw_item_model_get_kind(self->current)->actions;
    while (action && action->name &&
           !g_str_equal(action->name, g_variant_get_string(parameter, NULL)))
        action++;
    g_return_if_fail(action && action->name);
    if (!sw_document_is_current(self->document)) {
        sw_toast(self, sw_find_first_error(self->document)
                           ? _("Correct the marked inputs first")
                           : _("Still calculating; try again in a moment"));
        return;
    }
    const SwSnapshot *snapshot = sw_document_get_snapshot(self->document);
    g_autoptr(SwProposal) proposal =
        action->propose(snapshot->items.at[sw_snapshot_find_item(snapshot, item)].input,
                        sw_item_model_get_results(self->current));
    if (proposal->paths->len == 0) {
        sw_alert(self, _("Nothing Was Changed"), proposal->message);
        return;
    }
    item = sw_edit_accept(self->document, item, proposal);
    follow_items(self);
    set_current(self, find_model(self, item));
    sw_toast(self, proposal->message);
}

static void change_item(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SwEditor *self = SW_EDITOR(widget);
    SwNode *item = sw_item_model_get_item(self->current);
    if (g_str_equal(action, "editor.duplicate-item")) {
        add_copy(self, item);
    } else if (g_str_equal(action, "editor.rename-item")) {
        sw_editor_reveal(self, item, sw_element_find_field(sw_node_get_element(item), "name"));
    } else if (g_str_equal(action, "editor.remove-item")) {
        sw_edit_remove_row(self->document, item);
        sw_toast(self, _("Item removed; Undo brings it back"));
    } else {
        sw_edit_move_row(self->document, item, g_str_equal(action, "editor.raise-item") ? -1 : 1);
    }
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(SW_EDITOR(widget)->sidebar));
}

static void finalize(GObject *object)
{
    SwEditor *self = SW_EDITOR(object);
    g_clear_handle_id(&self->idle, g_source_remove);
    g_clear_pointer(&self->pages, g_array_unref);
    g_clear_object(&self->current);
    g_ptr_array_unref(self->models);
    g_object_unref(self->document);
    G_OBJECT_CLASS(sw_editor_parent_class)->finalize(object);
}

static void sw_editor_class_init(SwEditorClass *class)
{
    static const char *const changes[] = {"editor.duplicate-item", "editor.rename-item",
                                          "editor.remove-item", "editor.raise-item",
                                          "editor.lower-item"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->grab_focus = grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, SW_RESOURCE("ui/editor.ui"));
    SW_BIND(class, SwEditor, sidebar);
    SW_BIND(class, SwEditor, stack);
    SW_BIND(class, SwEditor, empty);
    SW_BIND(class, SwEditor, verdict);
    gtk_widget_class_install_action(widget_class, "editor.show-verdict", NULL, show_verdict);
    gtk_widget_class_install_action(widget_class, "editor.suggest-bracing", NULL, suggest_bracing);
    gtk_widget_class_install_action(widget_class, "editor.show-notes", NULL, show_notes);
    gtk_widget_class_install_action(widget_class, "editor.show-input", "s", show_input);
    gtk_widget_class_install_action(widget_class, "editor.show-state", "s", show_state);
    gtk_widget_class_install_action(widget_class, "editor.show-page", "s", show_page_action);
    gtk_widget_class_install_action(widget_class, "editor.show-numbered-page", "u",
                                    show_numbered_page);
    gtk_widget_class_install_action(widget_class, "editor.show-item", "u", show_item);
    gtk_widget_class_install_action(widget_class, "editor.run-action", "s", run_action);
    gtk_widget_class_install_action(widget_class, "editor.add-item", "s", add_item);
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++)
        gtk_widget_class_install_action(widget_class, changes[i], NULL, change_item);
}

static void sw_editor_init(SwEditor *self)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    self->models = g_ptr_array_new();
    gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(keys), GTK_SHORTCUT_SCOPE_MANAGED);
    for (guint i = 0; i < 10; i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new_with_arguments(
                gtk_keyval_trigger_new(GDK_KEY_0 + (i + 1) % 10, GDK_ALT_MASK),
                gtk_named_action_new("editor.show-numbered-page"), "u", i));
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_F2, 0),
                         gtk_named_action_new("editor.rename-item")));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

SwEditor *sw_editor_new(SwDocument *document)
{
    SwEditor *self = g_object_new(SW_TYPE_EDITOR, NULL);
    self->document = g_object_ref(document);
    SW_CONNECT(document, "changed", on_changed, self);
    SW_CONNECT(document, "calculated", on_changed, self);
    SW_CONNECT(document, "remarked", sw_toast, self);
    follow_items(self);
    return self;
}

SwItemModel *sw_editor_get_model(SwEditor *editor)
{
    return editor->current;
}
