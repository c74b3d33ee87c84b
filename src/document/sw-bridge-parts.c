#include "document/sw-bridge-parts.h"

#include "document/sw-bridge-framing.h"

/* The fields of a part that replace one of the whole bridge, and the element that has that one. */
static const struct {
    const char *part, *field, *common;
} replaced[] = {{"bay", "spacing", "framing"},
                {"support", "skew", "framing"},
                {"edge", "overhang", "deck"},
                {"edge", "walkway-width", "construction-loads"}};

gboolean sw_element_is_part(const char *element)
{
    return g_strv_contains((const char *[]){"bay", "support", "edge", NULL}, element);
}

guint sw_bridge_count_parts(SwNode *bridge, const char *element)
{
    if (g_str_equal(element, "edge"))
        return SW_N_SIDES;
    if (g_str_equal(element, "bay"))
        return sw_bridge_count_girders(bridge) - 1;
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    return spans->len + 1;
}

/* The field that says which part a row is for. */
static const SwField *find_key(const SwElement *element)
{
    return sw_element_find_field(element, g_str_equal(element->name, "edge") ? "side" : "number");
}

/* Negative if it cannot be read. */
static int get_index(SwNode *row)
{
    const SwField *key = find_key(sw_node_get_element(row));
    const char *text = sw_node_get(row, key->name);
    if (key->choices)
        return text ? sw_field_find_choice(key, text) : -1;
    double number = sw_node_get_number(row, key->name);
    return isfinite(number) ? (int)number - 1 : -1;
}

static void set_index(SwNode *row, guint index)
{
    const SwField *key = find_key(sw_node_get_element(row));
    if (key->choices)
        sw_node_set(row, key->name, key->choices[index].name);
    else
        sw_node_set(row, key->name, sw_format_printf("%u", index + 1).text);
}

SwNode *sw_bridge_find_part(SwNode *bridge, const char *element, guint index)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, element);
    for (guint i = 0; i < rows->len; i++)
        if (get_index(rows->pdata[i]) == (int)index)
            return rows->pdata[i];
    return NULL;
}

SwNode *sw_bridge_find_common(SwNode *bridge, const char *element, const char *field)
{
    for (size_t i = 0; i < G_N_ELEMENTS(replaced); i++)
        if (g_str_equal(replaced[i].part, element) && g_str_equal(replaced[i].field, field))
            return sw_node_get_child(bridge, replaced[i].common);
    return NULL;
}

/* Makes a blank row that of a part, as the part now is. A bay's must have a spacing. */
static void start_row(SwNode *bridge, SwNode *row, guint index)
{
    set_index(row, index);
    if (g_str_equal(sw_node_get_element(row)->name, "bay"))
        sw_node_set(row, "spacing", sw_node_get(sw_node_get_child(bridge, "framing"), "spacing"));
}

SwNode *sw_bridge_ensure_part(SwNode *bridge, const char *element, guint index)
{
    SwNode *row = sw_bridge_find_part(bridge, element, index), *next = NULL;
    if (row)
        return row;
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, element);
    for (guint i = 0; !next && i < rows->len; i++)
        if (get_index(rows->pdata[i]) > (int)index)
            next = rows->pdata[i];
    row = sw_node_new(sw_element_find_child(&sw_bridge_element, element)->element);
    start_row(bridge, row, index);
    sw_node_insert(bridge, row, next);
    return row;
}

const char *sw_bridge_get_part(SwNode *bridge, const char *element, guint index, const char *field)
{
    SwNode *row = sw_bridge_find_part(bridge, element, index),
           *common = sw_bridge_find_common(bridge, element, field);
    if (row && sw_node_get(row, field))
        return sw_node_get(row, field);
    if (!common)
        return NULL;
    const char *text = sw_node_get(common, field);
    return text ? text : sw_element_find_field(sw_node_get_element(common), field)->fallback;
}

/* A comment in the file keeps a row that could do without its fields. */
static SwNode *remove_if_idle(SwNode *row)
{
    const SwElement *element = sw_node_get_element(row);
    for (const SwField *field = element->fields; field->name; field++)
        if (field != find_key(element) && sw_node_get(row, field->name))
            return row;
    if (sw_node_get_comments(row, SW_COMMENTS_BEFORE)->len > 0) {
        start_row(sw_node_get_parent(row), row, (guint)MAX(get_index(row), 0));
        return row;
    }
    sw_node_remove(sw_node_get_parent(row), row);
    return NULL;
}

SwNode *sw_bridge_set_part(SwNode *bridge, const char *element, guint index, const char *field,
                           const char *text)
{
    SwPlan before;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    SwNode *row = sw_bridge_ensure_part(bridge, element, index),
           *common = sw_bridge_find_common(bridge, element, field);
    sw_node_set(row, field, text);
    if (common && fabs(sw_node_get_number(row, field) - sw_node_get_number(common, field)) <
                      SW_ROUNDING_LENGTH)
        sw_node_set(row, field, NULL);
    row = remove_if_idle(row);
    if (known)
        sw_bridge_follow_plan(bridge, &before, SW_NO_SPAN);
    return row;
}

SwNode *sw_bridge_set_every_part(SwNode *bridge, const char *element, const char *field,
                                 const char *text)
{
    SwNode *common = sw_bridge_find_common(bridge, element, field);
    g_return_val_if_fail(common != NULL, NULL);
    SwPlan before;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, element);
    sw_node_set(common, field, text);
    for (guint i = 0; i < rows->len; i++) {
        sw_node_set(rows->pdata[i], field, NULL);
        remove_if_idle(rows->pdata[i]);
    }
    if (known)
        sw_bridge_follow_plan(bridge, &before, SW_NO_SPAN);
    return common;
}

SwText sw_part_get_name(const char *element, guint index)
{
    if (g_str_equal(element, "edge"))
        return sw_format_printf("%s", index == SW_LEFT ? _("Left edge") : _("Right edge"));
    return sw_format_printf(
        "%s %u", _(sw_element_find_child(&sw_bridge_element, element)->element->label), index + 1);
}

SwText sw_row_get_name(SwNode *row)
{
    const SwElement *element = sw_node_get_element(row);
    if (!sw_element_is_part(element->name))
        return sw_format_printf("%s %u", _(element->label), sw_node_get_index(row) + 1);
    if (get_index(row) < 0)
        return sw_format_printf("%s", _(element->label));
    return sw_part_get_name(element->name, (guint)get_index(row));
}

static gboolean is_fixed(SwNode *support)
{
    SwSupportInput input = {0};
    sw_field_read(sw_element_find_field(sw_node_get_element(support), "fixed"),
                  sw_node_get(support, "fixed"), &input, NULL);
    return input.fixed;
}

void sw_bridge_drop_support(SwNode *bridge, guint support, guint heir)
{
    SwNode *row = sw_bridge_find_part(bridge, "support", support);
    if (row && is_fixed(row))
        sw_node_set(sw_bridge_ensure_part(bridge, "support", heir), "fixed", "true");
    if (row)
        sw_node_remove(bridge, row);
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "support");
    for (guint i = 0; i < rows->len; i++)
        if (get_index(rows->pdata[i]) > (int)support)
            set_index(rows->pdata[i], (guint)get_index(rows->pdata[i]) - 1);
}

void sw_bridge_repeat_support(SwNode *bridge, guint support)
{
    SwNode *last = sw_bridge_find_part(bridge, "support", support - 1);
    if (!last || sw_bridge_find_part(bridge, "support", support))
        return;
    SwNode *row = sw_bridge_ensure_part(bridge, "support", support);
    sw_node_assign_fields(row, last);
    set_index(row, support);
    sw_node_set(row, "fixed", NULL);
    remove_if_idle(row);
}

void sw_bridge_drop_bays(SwNode *bridge, guint bays_left)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "bay");
    for (guint i = 0; i < rows->len; i++)
        if (get_index(rows->pdata[i]) >= (int)bays_left)
            sw_node_remove(bridge, rows->pdata[i]);
}

/* A new row is for the first part that has none. */
void sw_part_rule_fill(SwNode *row, SwNode *last)
{
    SwNode *bridge = sw_node_get_parent(row);
    guint index = 0;
    while (sw_bridge_find_part(bridge, sw_node_get_element(row)->name, index))
        index++;
    start_row(bridge, row, index);
}

void sw_part_rule_remove(SwNode *row)
{
    SwNode *bridge = sw_node_get_parent(row);
    SwPlan before;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    sw_node_remove(bridge, row);
    if (known)
        sw_bridge_follow_plan(bridge, &before, SW_NO_SPAN);
}

void sw_part_rule_replace(SwNode *bridge, GPtrArray *rows, guint girder)
{
    g_return_if_fail(rows->len > 0);
    SwPlan before;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    sw_node_replace_children(bridge, sw_node_get_element(rows->pdata[0])->name, rows);
    if (known)
        sw_bridge_follow_plan(bridge, &before, SW_NO_SPAN);
}

/* Fixing one support frees the others. */
static void set_fixed(SwNode *support, const char *text)
{
    g_autoptr(GPtrArray) rows = sw_node_list(sw_node_get_parent(support), "support");
    sw_node_set(support, "fixed", text);
    for (guint i = 0; is_fixed(support) && i < rows->len; i++)
        if (rows->pdata[i] != support)
            sw_node_set(rows->pdata[i], "fixed", NULL);
}

void sw_support_rule_set(SwNode *support, const char *field, const char *text)
{
    if (g_str_equal(field, "fixed"))
        set_fixed(support, text);
    else if (g_str_equal(field, "number") || g_str_equal(field, "skew"))
        sw_bridge_set_geometry(support, field, text);
    else
        sw_frame_line_rule_set(support, field, text);
}
