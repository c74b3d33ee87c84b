#include "app/forms/sw-field-entry.h"

#include "app/forms/sw-picker.h"
#include "core/sw-number-list.h"

struct _SwFieldEntry {
    GtkBox parent_instance;
    SwDocument *document;
    const SwField *field;
    SwNode *node;
    GtkWidget *control;
    char *shown; /* the node's text when it was last shown; "" for none */
    char *refusal, *message;
    gboolean showing;
};

G_DEFINE_FINAL_TYPE(SwFieldEntry, sw_field_entry, GTK_TYPE_BOX)

static guint message_changed;

char *sw_message_to_sentence(const char *message)
{
    char first[8] = "";
    g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(message)), first);
    return *message ? g_strconcat(first, g_utf8_next_char(message), ".", NULL) : g_strdup("");
}

static void update_message(SwFieldEntry *self)
{
    const SwFault *fault =
        self->node ? sw_document_find_fault(self->document, self->node, self->field) : NULL;
    const char *cause = !self->refusal && fault ? fault->message : self->refusal;
    g_autofree char *old = self->message;
    self->message = cause ? sw_message_to_sentence(cause) : NULL;
    if (g_strcmp0(old, self->message) == 0)
        return;
    sw_widget_set_class(self->control, "error", cause != NULL);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_STATE_INVALID,
                                cause ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->control),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   cause ? self->message : _(self->field->help), -1);
    g_signal_emit(self, message_changed, 0);
}

/* A drop-down starts with a line for "left out" if the field can be. */
static guint first_choice(const SwField *field)
{
    return field->absent ? 1 : 0;
}

static void load(SwFieldEntry *self)
{
    const SwField *field = self->field;
    const char *text = self->node ? sw_node_get(self->node, field->name) : NULL,
               *meant = text ? text : field->fallback;
    g_free(self->shown);
    self->shown = g_strdup(text ? text : "");
    g_clear_pointer(&self->refusal, g_free);
    self->showing = TRUE;
    if (field->type == SW_FIELD_FLAG) {
        SwField alone = *field;
        gboolean set = FALSE;
        alone.offset = 0;
        sw_field_read(&alone, text, &set, NULL);
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->control), set);
    } else if (field->type == SW_FIELD_CHOICE) {
        int choice = meant ? sw_field_find_choice(field, meant) : SW_NO_CHOICE;
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->control),
                                   choice == SW_NO_CHOICE ? 0
                                                          : (guint)choice + first_choice(field));
    } else if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->control)), self->shown)) {
        gtk_editable_set_text(GTK_EDITABLE(self->control), self->shown);
    }
    /* In a proportional font, the list 1 3 reads as 13. */
    if (field->accept == sw_number_list_accept)
        sw_widget_set_class(self->control, "monospace", strchr(self->shown, ' ') != NULL);
    self->showing = FALSE;
}

static gboolean set(SwFieldEntry *self, const char *typed)
{
    g_autoptr(GError) error = NULL;
    if (self->showing || !self->node || !sw_node_get_parent(self->node))
        return TRUE;
    gboolean taken = sw_edit_set(self->document, self->node, self->field, typed, &error);
    if (taken || !GTK_IS_ENTRY(self->control))
        load(self);
    if (!taken) {
        g_free(self->refusal);
        self->refusal = g_strdup(error->message);
    }
    update_message(self);
    return taken;
}

static gboolean has_typing(SwFieldEntry *self)
{
    return GTK_IS_ENTRY(self->control) && self->shown &&
           !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->control)), self->shown);
}

gboolean sw_field_entry_revert(SwFieldEntry *entry)
{
    gboolean had = has_typing(entry);
    load(entry);
    update_message(entry);
    return had;
}

gboolean sw_field_entry_commit(SwFieldEntry *entry)
{
    if (has_typing(entry))
        return set(entry, gtk_editable_get_text(GTK_EDITABLE(entry->control)));
    sw_field_entry_revert(entry);
    return TRUE;
}

static void on_typed(SwFieldEntry *self)
{
    sw_field_entry_commit(self);
}

static gboolean on_key(SwFieldEntry *self, guint key)
{
    return key == GDK_KEY_Escape && sw_field_entry_revert(self);
}

static void on_chosen(SwFieldEntry *self)
{
    guint line = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control)),
          first = first_choice(self->field);
    set(self, line < first ? "" : self->field->choices[line - first].name);
}

static void on_toggled(SwFieldEntry *self)
{
    set(self, gtk_check_button_get_active(GTK_CHECK_BUTTON(self->control)) ? "true" : "false");
}

static void on_picked(SwFieldEntry *self, const char *text)
{
    set(self, text);
}

static void open_picker(SwFieldEntry *self)
{
    SwPicker *picker = sw_picker_open(GTK_WIDGET(self), self->field->suggest);
    SW_CONNECT(picker, "picked", on_picked, self);
}

static GtkWidget *make_drop_down(SwFieldEntry *self)
{
    GtkStringList *lines = gtk_string_list_new(NULL);
    if (self->field->absent)
        gtk_string_list_append(lines, _(self->field->absent));
    for (const SwChoice *choice = self->field->choices; choice->name; choice++)
        gtk_string_list_append(lines, sw_choice_get_label(choice));
    GtkWidget *control = gtk_drop_down_new(G_LIST_MODEL(lines), NULL);
    SW_CONNECT(control, "notify::selected", on_chosen, self);
    return control;
}

static GtkWidget *make_entry(SwFieldEntry *self)
{
    const SwField *field = self->field;
    GtkWidget *control =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 4, "max-width-chars", 4, "enable-undo", FALSE,
                     "placeholder-text", field->absent ? _(field->absent) : field->fallback, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new(),
                       *keys = gtk_event_controller_key_new();
    SW_CONNECT(control, "activate", on_typed, self);
    SW_CONNECT(focus, "leave", on_typed, self);
    SW_CONNECT(keys, "key-pressed", on_key, self);
    gtk_widget_add_controller(control, focus);
    gtk_widget_add_controller(control, keys);
    return control;
}

static void add_picker_button(SwFieldEntry *self)
{
    GtkWidget *button = gtk_button_new_from_icon_name("edit-find-symbolic");
    gtk_widget_set_tooltip_text(button, _("Search the list"));
    sw_widget_set_name(button, _("Search the list"));
    SW_CONNECT(button, "clicked", open_picker, self);
    gtk_widget_add_css_class(GTK_WIDGET(self), "linked");
    gtk_box_append(GTK_BOX(self), button);
}

static void dispose(GObject *object)
{
    g_clear_object(&SW_FIELD_ENTRY(object)->node);
    G_OBJECT_CLASS(sw_field_entry_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    SwFieldEntry *self = SW_FIELD_ENTRY(object);
    g_free(self->shown);
    g_free(self->refusal);
    g_free(self->message);
    G_OBJECT_CLASS(sw_field_entry_parent_class)->finalize(object);
}

static void sw_field_entry_class_init(SwFieldEntryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    message_changed = g_signal_new("message-changed", SW_TYPE_FIELD_ENTRY, G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sw_field_entry_init(SwFieldEntry *self)
{
}

static SwFieldEntry *make(SwDocument *document, const SwField *field)
{
    SwFieldEntry *self = g_object_new(SW_TYPE_FIELD_ENTRY, "valign", GTK_ALIGN_CENTER, "hexpand",
                                      FALSE, "tooltip-text", _(field->help), NULL);
    self->document = document;
    self->field = field;
    if (field->type == SW_FIELD_FLAG) {
        self->control = g_object_new(GTK_TYPE_CHECK_BUTTON, "halign", GTK_ALIGN_CENTER, NULL);
        SW_CONNECT(self->control, "toggled", on_toggled, self);
    } else {
        self->control = field->type == SW_FIELD_CHOICE ? make_drop_down(self) : make_entry(self);
    }
    gtk_widget_set_hexpand(self->control, TRUE);
    gtk_box_append(GTK_BOX(self), self->control);
    return self;
}

SwFieldEntry *sw_field_entry_new(SwDocument *document, const SwField *field)
{
    SwFieldEntry *self = make(document, field);
    if (field->suggest)
        add_picker_button(self);
    return self;
}

SwFieldEntry *sw_field_entry_new_cell(SwDocument *document, const SwField *field)
{
    SwFieldEntry *self = make(document, field);
    if (field->suggest && field->accept != sw_number_list_accept)
        add_picker_button(self);
    if (field->type == SW_FIELD_COUNT)
        g_object_set(self->control, "width-chars", 2, "max-width-chars", 2, NULL);
    return self;
}

void sw_field_entry_show(SwFieldEntry *entry, SwNode *node, const char *accessible_name)
{
    const char *text = node ? sw_node_get(node, entry->field->name) : NULL;
    if (entry->node != node && has_typing(entry))
        sw_field_entry_commit(entry);
    if (g_set_object(&entry->node, node) || g_strcmp0(entry->shown, text ? text : "") != 0)
        load(entry);
    sw_widget_set_name(entry->control, accessible_name);
    update_message(entry);
}

SwNode *sw_field_entry_get_node(SwFieldEntry *entry)
{
    return entry->node;
}

const SwField *sw_field_entry_get_field(SwFieldEntry *entry)
{
    return entry->field;
}

GtkWidget *sw_field_entry_get_control(SwFieldEntry *entry)
{
    return entry->control;
}

const char *sw_field_entry_get_message(SwFieldEntry *entry)
{
    return entry->message;
}

SwFieldEntry *sw_field_entry_find_focused(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    return focus ? SW_FIELD_ENTRY(gtk_widget_get_ancestor(focus, SW_TYPE_FIELD_ENTRY)) : NULL;
}
