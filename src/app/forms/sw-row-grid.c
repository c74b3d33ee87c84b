#include "app/forms/sw-row-grid.h"

#include "core/sw-words.h"
#include "document/sw-bridge-parts.h"

#define MOST_LINES 7

/* Where a column can be added, a position keeps room for 142'-10", and the headings give way. */
#define POSITION_WIDTH 88

/* The grid's first row has the headings, and its first column the rows' numbers. */
struct _SwRowGrid {
    GtkBox parent_instance;
    GtkGrid *cells;
    GtkWidget *scrollbar;
    GtkAdjustment *adjustment;
    SwDocument *document;
    SwNode *parent;
    const SwElement *element;
    GPtrArray *fields;
    guint32 optional, hidden; /* a bit for each column */
    guint girder, n_rows, n_lines, first, selected;
};

G_DEFINE_FINAL_TYPE(SwRowGrid, sw_row_grid, GTK_TYPE_BOX)

enum { SELECTED, MESSAGE_CHANGED, N_SIGNALS };
static guint signals[N_SIGNALS];

static SwFieldEntry *entry_at(SwRowGrid *self, guint line, guint column)
{
    return SW_FIELD_ENTRY(gtk_grid_get_child_at(self->cells, (int)column + 1, (int)line + 1));
}

static gboolean is_hidden(SwRowGrid *self, guint column)
{
    return (self->hidden >> column & 1U) != 0;
}

static void locate(SwRowGrid *self, GtkEventController *controller, guint *line, guint *column)
{
    int x = 0, y = 0;
    gtk_grid_query_child(self->cells, gtk_event_controller_get_widget(controller), &x, &y, NULL,
                         NULL);
    *line = (guint)y - 1;
    *column = (guint)x - 1;
}

static void on_enter(SwRowGrid *self, GtkEventController *controller)
{
    guint line = 0, column = 0;
    locate(self, controller, &line, &column);
    if (self->selected != self->first + line) {
        sw_row_grid_select(self, self->first + line);
        g_signal_emit(self, signals[SELECTED], 0);
    }
}

/* Up and Down move between rows; so does Tab where the next row is out of view. */
static gboolean on_key(SwRowGrid *self, guint key, guint code, GdkModifierType state,
                       GtkEventController *controller)
{
    guint line = 0, column = 0, last = self->fields->len - 1;
    while (is_hidden(self, last))
        last--;
    locate(self, controller, &line, &column);
    SwFieldEntry *entry = entry_at(self, line, column);
    gboolean tab = key == GDK_KEY_Tab && column == last && line + 1 == self->n_lines;
    gboolean back = key == GDK_KEY_ISO_Left_Tab && column == 0 && line == 0;
    int step = (key == GDK_KEY_Down || tab) - (key == GDK_KEY_Up || back),
        target = (int)(self->first + line) + step;
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    if (step == 0 || target < 0 || target >= (int)self->n_rows || !focus ||
        gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER))
        return FALSE;
    if (!sw_field_entry_commit(entry))
        return TRUE;
    sw_row_grid_select(self, (guint)target);
    gtk_widget_grab_focus(
        sw_row_grid_get_control(self, self->fields->pdata[tab || back ? last - column : column]));
    g_signal_emit(self, signals[SELECTED], 0);
    return TRUE;
}

static void on_message(SwRowGrid *self)
{
    g_signal_emit(self, signals[MESSAGE_CHANGED], 0);
}

static void add_line(SwRowGrid *self)
{
    int y = (int)++self->n_lines;
    GtkWidget *number = gtk_label_new(NULL);
    gtk_widget_add_css_class(number, "row-number");
    gtk_widget_set_valign(number, GTK_ALIGN_CENTER);
    gtk_grid_attach(self->cells, number, 0, y, 1, 1);
    for (guint column = 0; column < self->fields->len; column++) {
        const SwField *field = self->fields->pdata[column];
        GtkWidget *entry = GTK_WIDGET(sw_field_entry_new_cell(self->document, field));
        GtkEventController *focus = gtk_event_controller_focus_new(),
                           *keys = gtk_event_controller_key_new();
        gtk_widget_set_hexpand(
            entry, field->type == SW_FIELD_QUANTITY ||
                       (field->type == SW_FIELD_TEXT && field->accept != sw_number_list_accept));
        if (self->optional != 0 && field->position)
            gtk_widget_set_size_request(entry, POSITION_WIDTH, -1);
        gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
        SW_CONNECT(focus, "enter", on_enter, self);
        SW_CONNECT(keys, "key-pressed", on_key, self);
        SW_CONNECT(entry, "message-changed", on_message, self);
        gtk_widget_add_controller(entry, focus);
        gtk_widget_add_controller(entry, keys);
        gtk_grid_attach(self->cells, entry, (int)column + 1, y, 1, 1);
    }
}

/* A bay, a support or an edge has a column that says which it is, and so no other number. */
static void show_line(SwRowGrid *self, guint line, SwNode *row)
{
    GtkWidget *number = gtk_grid_get_child_at(self->cells, 0, (int)line + 1);
    SwText place = sw_format_printf("%u", sw_node_get_index(row) + 1), name = sw_row_get_name(row);
    gtk_label_set_text(GTK_LABEL(number),
                       sw_element_is_part(self->element->name) ? "›" : place.text);
    sw_widget_set_class(number, "selected", self->first + line == self->selected);
    for (guint column = 0; column < self->fields->len; column++) {
        const SwField *field = self->fields->pdata[column];
        g_autofree char *whole = g_strdup_printf("%s: %s", name.text, _(field->label));
        sw_field_entry_show(entry_at(self, line, column), row, whole);
        gtk_widget_set_visible(GTK_WIDGET(entry_at(self, line, column)), !is_hidden(self, column));
    }
}

static void hide_unused_columns(SwRowGrid *self, const GPtrArray *rows)
{
    self->hidden = self->optional;
    for (guint column = 0; column < self->fields->len; column++) {
        const SwField *field = self->fields->pdata[column];
        for (guint i = 0; is_hidden(self, column) && i < rows->len; i++)
            if (sw_node_get(rows->pdata[i], field->name))
                self->hidden &= ~(1U << column);
        gtk_widget_set_visible(gtk_grid_get_child_at(self->cells, (int)column + 1, 0),
                               !is_hidden(self, column));
    }
}

void sw_row_grid_refresh(SwRowGrid *grid)
{
    g_autoptr(GPtrArray) rows = sw_edit_list_rows(grid->parent, grid->element->name, grid->girder);
    hide_unused_columns(grid, rows);
    guint lines = MIN(rows->len, MOST_LINES);
    grid->n_rows = rows->len;
    grid->selected = MIN(grid->selected, MAX(rows->len, 1) - 1);
    grid->first = MIN(grid->first, rows->len - lines);
    while (grid->n_lines < lines)
        add_line(grid);
    while (grid->n_lines > lines)
        gtk_grid_remove_row(grid->cells, (int)grid->n_lines--);
    for (guint line = 0; line < lines; line++)
        show_line(grid, line, rows->pdata[grid->first + line]);
    gtk_adjustment_configure(grid->adjustment, grid->first, 0, rows->len, 1, lines, lines);
    gtk_widget_set_visible(grid->scrollbar, rows->len > lines);
    gtk_widget_set_visible(GTK_WIDGET(grid), rows->len > 0);
}

static void on_scrolled(SwRowGrid *self)
{
    guint first = (guint)round(gtk_adjustment_get_value(self->adjustment));
    if (first != self->first) {
        self->first = first;
        sw_row_grid_refresh(self);
    }
}

static gboolean on_wheel(SwRowGrid *self, double dx, double dy)
{
    double before = gtk_adjustment_get_value(self->adjustment);
    gtk_adjustment_set_value(self->adjustment, before + dy);
    return gtk_adjustment_get_value(self->adjustment) != before;
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(SW_ROW_GRID(object)->fields);
    G_OBJECT_CLASS(sw_row_grid_parent_class)->finalize(object);
}

static void sw_row_grid_class_init(SwRowGridClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[SELECTED] = g_signal_new("selected", SW_TYPE_ROW_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                     NULL, G_TYPE_NONE, 0);
    signals[MESSAGE_CHANGED] = g_signal_new("message-changed", SW_TYPE_ROW_GRID, G_SIGNAL_RUN_LAST,
                                            0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/row-grid.ui"));
    SW_BIND(class, SwRowGrid, cells);
    SW_BIND(class, SwRowGrid, scrollbar);
    SW_BIND(class, SwRowGrid, adjustment);
    SW_BIND_CALLBACK(class, on_scrolled);
    SW_BIND_CALLBACK(class, on_wheel);
}

static void sw_row_grid_init(SwRowGrid *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->fields = g_ptr_array_new();
}

void sw_row_grid_set_parent(SwRowGrid *grid, SwNode *parent, guint girder)
{
    grid->parent = parent;
    grid->girder = girder;
}

void sw_row_grid_set_up(SwRowGrid *grid, SwDocument *document, const SwElement *element,
                        const char *columns)
{
    g_auto(GStrv) names = sw_split_words(columns);
    grid->document = document;
    grid->element = element;
    for (int i = 0; names[i]; i++) {
        if (g_str_has_suffix(names[i], "?")) {
            *strchr(names[i], '?') = '\0';
            grid->optional |= 1U << i;
        }
        const SwField *field = sw_element_find_field(element, names[i]);
        GtkWidget *heading =
            g_object_new(GTK_TYPE_LABEL, "label", _(field->label), "xalign", 0.0, "css-classes",
                         (const char *[]){"caption", "dim-label", NULL}, NULL);
        if (grid->optional != 0 && field->type == SW_FIELD_FLAG)
            gtk_label_set_ellipsize(GTK_LABEL(heading), PANGO_ELLIPSIZE_END);
        g_ptr_array_add(grid->fields, (gpointer)field);
        gtk_grid_attach(grid->cells, heading, i + 1, 0, 1, 1);
    }
}

guint sw_row_grid_get_selected(SwRowGrid *grid)
{
    return grid->selected;
}

void sw_row_grid_select(SwRowGrid *grid, guint index)
{
    grid->selected = index;
    grid->first = MIN(MAX(grid->first + MOST_LINES, index + 1) - MOST_LINES, index);
    sw_row_grid_refresh(grid);
}

gboolean sw_row_grid_shows(SwRowGrid *grid, const SwField *field)
{
    guint column = 0;
    return g_ptr_array_find(grid->fields, field, &column) && !is_hidden(grid, column);
}

GtkWidget *sw_row_grid_get_control(SwRowGrid *grid, const SwField *field)
{
    guint column = 0, line = grid->selected - grid->first;
    if (line >= grid->n_lines || (field && !sw_row_grid_shows(grid, field)))
        return NULL;
    g_ptr_array_find(grid->fields, field, &column);
    return sw_field_entry_get_control(entry_at(grid, line, column));
}

char *sw_row_grid_dup_message(SwRowGrid *grid)
{
    for (guint i = 0; i < grid->n_lines * grid->fields->len; i++) {
        SwFieldEntry *entry = entry_at(grid, i / grid->fields->len, i % grid->fields->len);
        SwNode *row = sw_field_entry_get_node(entry);
        if (sw_field_entry_get_message(entry) && sw_node_get_parent(row))
            return g_strdup_printf("%s: %s", sw_row_get_name(row).text,
                                   sw_field_entry_get_message(entry));
    }
    return NULL;
}
