#include "report/sw-input-echo.h"

#include "core/sw-number-list.h"
#include "document/sw-bridge-parts.h"

#define SIZE 8.0
#define MOST_COLUMNS 8

gboolean sw_input_is_typed(const SwSnapshot *snapshot, const SwField *field, const char *record)
{
    return sw_snapshot_get_origin(snapshot, record + field->offset)->text != NULL;
}

const char *sw_input_get_words(const SwSnapshot *snapshot, const SwField *field, const char *record)
{
    const char *typed = sw_snapshot_get_origin(snapshot, record + field->offset)->text;
    if (!typed && !field->fallback)
        return _(field->absent);
    if (field->type == SW_FIELD_CHOICE)
        return sw_choice_get_label(&field->choices[G_STRUCT_MEMBER(int, record, field->offset)]);
    if (field->type == SW_FIELD_FLAG)
        return G_STRUCT_MEMBER(gboolean, record, field->offset) ? _("yes") : _("no");
    const char *text = typed ? typed : field->fallback;
    if (field->accept == sw_number_list_accept && sw_number_list_get_word(text))
        return sw_number_list_get_word(text);
    return text;
}

static char *describe_value(const SwSnapshot *snapshot, const SwField *field, const char *record)
{
    return g_strconcat(sw_input_get_words(snapshot, field, record),
                       sw_input_is_typed(snapshot, field, record) ? "" : " *", NULL);
}

static void add_record(SwFlow *flow, const SwSnapshot *snapshot, const SwElement *element,
                       const char *record)
{
    const SwStyle style = {.size = SIZE, .most_lines = 12};
    double column = flow->width / 2, label = 0.54 * column;
    SwBlock *row = NULL;
    sw_flow_add_heading(flow, 3, _(element->label));
    for (const SwField *field = element->fields; field->name; field++) {
        g_autofree char *value = describe_value(snapshot, field, record);
        SwBox *entry =
            sw_box_paragraph(flow->typesetter, (SwStyle){.size = SIZE, .ink = SW_INK_SOFT},
                             _(field->label), label - 4);
        sw_box_put(entry, sw_box_paragraph(flow->typesetter, style, value, column - label - 8),
                   label, 0);
        if (row) {
            sw_box_put(row->box, entry, column, 0);
            row->keep_with_next = field[1].name != NULL;
            row = NULL;
        } else {
            row = sw_flow_add(flow, entry, 1.6);
        }
    }
}

/* A default is a value that the calculation uses, and is shown. But those that name girders or bays
 * only say that the bridge is the same all the way across. */
static gboolean is_used(const SwSnapshot *snapshot, const SwField *field, const SwElement *element,
                        SwList list)
{
    for (guint i = 0; i < list.n; i++)
        if (sw_input_is_typed(snapshot, field, (char *)list.at + i * element->size))
            return TRUE;
    return field->fallback && field->accept != sw_number_list_accept &&
           !g_str_equal(field->name, "on");
}

GPtrArray *sw_input_list_columns(const SwSnapshot *snapshot, const SwElement *element, SwList list)
{
    GPtrArray *fields = g_ptr_array_new();
    for (const SwField *field = element->fields; field->name; field++) {
        /* The girder that a position is measured along comes straight after it. */
        if (is_used(snapshot, field, element, list))
            g_ptr_array_insert(fields, g_str_equal(field->name, "on") ? 1 : -1, (gpointer)field);
    }
    return fields;
}

/* A list's table, or one of those that it is cut into. */
typedef struct {
    const SwElement *element;
    SwList list;
    const SwField *key;     /* says which part a row is, in place of its number; or NULL */
    const SwField *girders; /* says whose a row is; or NULL */
} Table;

/* A dash stands for a field that is left out. */
static char *describe_cell(const SwSnapshot *snapshot, const Table *table, const SwField *field,
                           const char *record)
{
    if (field->absent && field != table->girders && !sw_input_is_typed(snapshot, field, record))
        return g_strdup("–");
    if (field->accept == sw_number_list_accept) {
        /* In print, the list 1 5 reads as 15. */
        const char *list = G_STRUCT_MEMBER(char *, record, field->offset);
        if (sw_number_list_highest(list) > 0)
            return sw_number_set_describe(sw_number_list_read(list, SW_HIGHEST_LISTED));
    }
    return describe_value(snapshot, field, record);
}

/* Whether it would be a row of dashes. */
static gboolean says_nothing(const SwSnapshot *snapshot, const GPtrArray *fields,
                             const char *record)
{
    for (guint i = 0; i < fields->len; i++) {
        const SwField *field = fields->pdata[i];
        if (!field->absent || sw_input_is_typed(snapshot, field, record))
            return FALSE;
    }
    return TRUE;
}

static void add_grid(SwFlow *flow, const SwSnapshot *snapshot, const Table *table,
                     const GPtrArray *fields)
{
    SwGridColumn columns[1 + MOST_COLUMNS] = {{_(table->element->label), 62, PANGO_ALIGN_LEFT}};
    double width = sw_min((flow->width - columns[0].width) / MAX(fields->len, 1), 76);
    for (guint i = 0; i < fields->len; i++)
        columns[1 + i] =
            (SwGridColumn){_(((const SwField *)fields->pdata[i])->label), width, PANGO_ALIGN_RIGHT};

    SwGrid grid = sw_grid_begin(flow, columns, 1 + fields->len);
    ((SwBlock *)grid.header)->space_before = 10;
    for (guint row = 0; row < table->list.n; row++) {
        const char *record = (char *)table->list.at + row * table->element->size;
        if (says_nothing(snapshot, fields, record))
            continue;
        g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(cells, table->key ? describe_value(snapshot, table->key, record)
                                          : g_strdup_printf("%u", row + 1));
        for (guint i = 0; i < fields->len; i++)
            g_ptr_array_add(cells, describe_cell(snapshot, table, fields->pdata[i], record));
        sw_grid_add_row(&grid, (const char *const *)cells->pdata, 0);
    }
}

/* One with many fields is cut into tables of equal width, each of which names the girders. */
static void add_list(SwFlow *flow, const SwSnapshot *snapshot, const SwElement *element,
                     SwList list)
{
    g_autoptr(GPtrArray) fields = sw_input_list_columns(snapshot, element, list);
    const SwField *girders = sw_element_find_field(element, "girders");
    Table table = {.element = element, .list = list};
    if (sw_element_is_part(element->name))
        table.key = g_ptr_array_remove_index(fields, 0);
    if (g_ptr_array_remove(fields, (gpointer)girders))
        table.girders = girders;
    guint room = MOST_COLUMNS - (table.girders ? 1 : 0), tables = (fields->len + room - 1) / room;
    for (guint i = 0; i < tables; i++) {
        g_autoptr(GPtrArray) columns = g_ptr_array_new();
        if (table.girders)
            g_ptr_array_add(columns, (gpointer)table.girders);
        for (guint k = fields->len * i / tables; k < fields->len * (i + 1) / tables; k++)
            g_ptr_array_add(columns, fields->pdata[k]);
        add_grid(flow, snapshot, &table, columns);
    }
}

/* Lone elements come first, and then the lists. What is checked elsewhere is in the summary. */
static void add_element(SwFlow *flow, const SwSnapshot *snapshot, const SwElement *element,
                        const char *record)
{
    add_record(flow, snapshot, element, record);
    for (const SwChild *child = element->children; child && child->element; child++)
        if (child->most == 1 && sw_child_get_records(child, record).n > 0)
            add_element(flow, snapshot, child->element, sw_child_get_records(child, record).at);
    for (const SwChild *child = element->children; child && child->element; child++)
        if (child->most > 1 && child->element != &sw_checked_elsewhere_element &&
            sw_child_get_records(child, record).n > 0)
            add_list(flow, snapshot, child->element, sw_child_get_records(child, record));
}

void sw_flow_add_inputs(SwFlow *flow, const SwSnapshot *snapshot, const SwSnapshotItem *item)
{
    sw_flow_add_heading(flow, 2, _("Inputs, as typed (* marks a default)"));
    add_element(flow, snapshot, item->kind->element, item->input);
}
