#include "document/sw-edit.h"

#include "core/sw-error.h"
#include "document/sw-bridge-edits.h"

const SwEditRule *sw_edit_rule_find(const char *element)
{
    const SwEditRule *rule = sw_bridge_edit_rules;
    while (rule->element && !g_str_equal(rule->element, element))
        rule++;
    return rule;
}

static const SwEditRule *rule_of(SwNode *node)
{
    return sw_edit_rule_find(sw_node_get_element(node)->name);
}

void sw_edit_apply(SwNode *node, const char *field, const char *text)
{
    if (rule_of(node)->set)
        rule_of(node)->set(node, field, text);
    else
        sw_node_set(node, field, text);
}

static void list_descendants(SwNode *node, GPtrArray *rows)
{
    const GPtrArray *children = sw_node_get_children(node);
    for (guint i = 0; i < children->len; i++) {
        g_ptr_array_add(rows, g_object_ref(children->pdata[i]));
        list_descendants(children->pdata[i], rows);
    }
}

/* Returns every row that there is, for end_edit(). */
static GPtrArray *begin_edit(SwDocument *document)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func(g_object_unref);
    list_descendants(sw_document_get_project(document), rows);
    sw_document_begin_edit(document);
    return rows;
}

/* Remarks on the rows that have gone, but for those of the element that the edit was about. Rows of
 * one element are side by side. */
static void end_edit(SwDocument *document, const GPtrArray *rows, const char *element)
{
    g_autoptr(GString) gone = g_string_new(NULL);
    guint count = 0;
    sw_document_end_edit(document);
    for (guint i = 0; i < rows->len; i++) {
        const SwElement *kind = sw_node_get_element(rows->pdata[i]);
        if (!sw_node_get_parent(rows->pdata[i]) && g_strcmp0(kind->name, element) != 0)
            count++;
        if (count == 0 || (i + 1 < rows->len && sw_node_get_element(rows->pdata[i + 1]) == kind))
            continue;
        g_string_append_printf(gone, "%s%s (%u)", gone->len > 0 ? ", " : "", _(kind->label), count);
        count = 0;
    }
    if (gone->len > 0) {
        g_autofree char *sentence = g_strdup_printf(_("Also removed: %s"), gone->str);
        sw_document_remark(document, sentence);
    }
}

/* The node that stands in a copy of the project where this one stands in the original. */
static SwNode *find_twin(SwNode *node, SwNode *copy)
{
    SwNode *parent = sw_node_get_parent(node);
    guint index = 0;
    if (!parent)
        return copy;
    while (sw_node_get_children(parent)->pdata[index] != node)
        index++;
    return sw_node_get_children(find_twin(parent, copy))->pdata[index];
}

static gboolean try_on_copy(SwNode *project, SwNode *node, const SwField *field, SwChange change,
                            gconstpointer data, GError **error)
{
    g_autoptr(SwNode) copy = sw_node_copy(project);
    g_autoptr(GPtrArray) faults = sw_faults_new();
    SwNode *changed = change(find_twin(node, copy), data);
    SwSnapshot *snapshot = sw_snapshot_new(copy, faults);
    g_clear_pointer(&snapshot, sw_snapshot_unref);
    for (guint i = 0; changed && i < faults->len; i++) {
        const SwFault *fault = faults->pdata[i];
        if (fault->node == sw_node_get_serial(changed) && fault->field == field && !fault->warning)
            return sw_refuse(error, "%s", fault->message);
    }
    return TRUE;
}

gboolean sw_edit_attempt(SwDocument *document, SwNode *node, const SwField *field, SwChange change,
                         gconstpointer data, GError **error)
{
    if (sw_document_get_snapshot(document) &&
        !try_on_copy(sw_document_get_project(document), node, field, change, data, error))
        return FALSE;
    g_autoptr(GPtrArray) rows = begin_edit(document);
    change(node, data);
    end_edit(document, rows, NULL);
    return TRUE;
}

typedef struct {
    const char *field, *text;
} Setting;

static SwNode *apply(SwNode *node, gconstpointer data)
{
    const Setting *setting = data;
    sw_edit_apply(node, setting->field, setting->text);
    return node;
}

gboolean sw_edit_set(SwDocument *document, SwNode *node, const SwField *field, const char *typed,
                     GError **error)
{
    g_autofree char *text = sw_field_complete(field, typed);
    return sw_field_read(field, text, NULL, error) &&
           sw_edit_attempt(document, node, field, apply, &(Setting){field->name, text}, error);
}

/* The first choice that no other row has. */
static const char *find_free_choice(const GPtrArray *rows, const SwField *field)
{
    for (const SwChoice *choice = field->choices; choice->name; choice++) {
        gboolean taken = FALSE;
        for (guint i = 0; i < rows->len; i++)
            taken |= g_strcmp0(sw_node_get(rows->pdata[i], field->name), choice->name) == 0;
        if (!taken)
            return choice->name;
    }
    return field->choices->name;
}

static void make_unique(SwNode *item, const GPtrArray *others, const char *field, const char *joint)
{
    g_autofree char *stem = g_strdup(sw_node_get(item, field));
    guint number = 1;
    for (guint i = 0; stem && i < others->len;) {
        if (g_strcmp0(sw_node_get(others->pdata[i++], field), sw_node_get(item, field)) == 0) {
            g_autofree char *text = g_strdup_printf("%s%s%u", stem, joint, ++number);
            sw_node_set(item, field, text);
            i = 0;
        }
    }
}

GPtrArray *sw_edit_list_rows(SwNode *parent, const char *element, guint girder)
{
    const SwEditRule *rule = sw_edit_rule_find(element);
    return rule->list ? rule->list(parent, girder) : sw_node_list(parent, element);
}

SwNode *sw_edit_add_row(SwDocument *document, SwNode *parent, const char *element)
{
    return sw_edit_add_row_for(document, parent, element, 0);
}

SwNode *sw_edit_add_row_for(SwDocument *document, SwNode *parent, const char *element, guint girder)
{
    const SwChild *kind = sw_element_find_child(sw_node_get_element(parent), element);
    g_return_val_if_fail(kind != NULL && kind->listed, NULL);
    g_autoptr(GPtrArray) rows = sw_edit_list_rows(parent, element, girder);
    SwNode *row = sw_node_new(kind->element),
           *last = rows->len > 0 ? rows->pdata[rows->len - 1] : NULL;
    sw_document_begin_edit(document);
    sw_node_insert(parent, row, last ? sw_node_get_next(last) : NULL);
    if (rule_of(row)->fill)
        rule_of(row)->fill(row, last);
    for (const SwField *field = sw_node_get_element(row)->fields; field->name; field++) {
        if (field->fallback || field->absent || sw_node_get(row, field->name))
            continue;
        if (field->choices && !field->start)
            sw_node_set(row, field->name, find_free_choice(rows, field));
        else if (last)
            sw_node_set(row, field->name, sw_node_get(last, field->name));
        else
            sw_node_set(row, field->name, field->start);
        if (field->type == SW_FIELD_TEXT)
            make_unique(row, rows, field->name, "-");
    }
    sw_document_end_edit(document);
    return row;
}

void sw_edit_remove_row(SwDocument *document, SwNode *row)
{
    g_autoptr(GPtrArray) rows = begin_edit(document);
    if (rule_of(row)->remove)
        rule_of(row)->remove(row);
    else
        sw_node_remove(sw_node_get_parent(row), row);
    end_edit(document, rows, sw_node_get_element(row)->name);
}

void sw_edit_replace_rows(SwDocument *document, SwNode *parent, const char *element,
                          GPtrArray *rows, guint girder)
{
    g_autoptr(GPtrArray) before = begin_edit(document);
    if (sw_edit_rule_find(element)->replace)
        sw_edit_rule_find(element)->replace(parent, rows, girder);
    else
        sw_node_replace_children(parent, element, rows);
    end_edit(document, before, element);
}

void sw_edit_reverse_row(SwDocument *document, SwNode *row)
{
    sw_document_begin_edit(document);
    rule_of(row)->reverse(row);
    sw_document_end_edit(document);
}

void sw_edit_move_row(SwDocument *document, SwNode *row, int step)
{
    SwNode *parent = sw_node_get_parent(row);
    g_autoptr(GPtrArray) rows = parent == sw_document_get_project(document)
                                    ? sw_project_list_items(parent)
                                    : sw_node_list(parent, sw_node_get_element(row)->name);
    guint index = 0;
    if (g_ptr_array_find(rows, row, &index) && (int)index + step >= 0 &&
        (int)index + step < (int)rows->len)
        sw_node_swap(parent, row, rows->pdata[(int)index + step]);
}

GPtrArray *sw_project_list_items(SwNode *project)
{
    const GPtrArray *children = sw_node_get_children(project);
    GPtrArray *items = g_ptr_array_new();
    for (guint i = 0; i < children->len; i++)
        if (sw_node_get_element(children->pdata[i]) != &sw_title_block_element)
            g_ptr_array_add(items, children->pdata[i]);
    return items;
}

const char *sw_item_node_get_name(SwNode *item)
{
    const char *name = sw_node_get(item, "name"), *id = sw_node_get(item, "id");
    if (name && *name)
        return name;
    return id && *id ? id : _(sw_node_get_element(item)->label);
}

SwNode *sw_edit_add_item(SwDocument *document, SwNode *original)
{
    g_autoptr(GPtrArray) others = sw_project_list_items(sw_document_get_project(document));
    SwNode *item = sw_node_copy(original);
    make_unique(item, others, "id", "-");
    make_unique(item, others, "name", " ");
    sw_node_insert(sw_document_get_project(document), item, NULL);
    return item;
}

SwNode *sw_edit_accept(SwDocument *document, SwNode *item, const SwProposal *proposal)
{
    g_autoptr(SwNode) fresh =
        proposal->new_item ? sw_node_new(sw_item_kind_find(proposal->new_item)->element) : NULL;
    SwNode *target = fresh ? fresh : item;
    sw_document_begin_edit(document);
    for (guint i = 0; i < proposal->paths->len; i++) {
        g_auto(GStrv) path = g_strsplit(proposal->paths->pdata[i], ".", 2);
        SwNode *node = path[1] ? sw_node_get_child(target, path[0]) : target;
        sw_node_set(node ? node : sw_node_add_new(target, path[0]), path[1] ? path[1] : path[0],
                    proposal->texts->pdata[i]);
    }
    if (fresh)
        target = sw_edit_add_item(document, fresh);
    sw_document_end_edit(document);
    return target;
}
