#include "document/sw-node.h"

#include "document/sw-project.h"

typedef struct {
    char *text;
    int line;
} Slot;

typedef struct {
    SwNode *parent;
    GPtrArray *children, *comments[2];
    Slot *slots;
    guint serial;
    int line;
} SwNodePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(SwNode, sw_node, G_TYPE_OBJECT)

enum { CHANGED, CHILDREN_CHANGED, N_SIGNALS };
static guint signals[N_SIGNALS];

static SwNodePrivate *self(SwNode *node)
{
    return sw_node_get_instance_private(node);
}

const SwElement *sw_node_get_element(SwNode *node)
{
    return SW_NODE_GET_CLASS(node)->element;
}

static guint count_fields(const SwElement *element)
{
    guint n = 0;
    while (element->fields[n].name)
        n++;
    return n;
}

static Slot *find_slot(SwNode *node, const SwField *field)
{
    return &self(node)->slots[field - sw_node_get_element(node)->fields];
}

static void announce(SwNode *node)
{
    for (; node; node = self(node)->parent)
        g_signal_emit(node, signals[CHANGED], 0);
}

static void announce_children(SwNode *node)
{
    g_signal_emit(node, signals[CHILDREN_CHANGED], 0);
    announce(node);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_string(value, self(SW_NODE(object))->slots[id - 1].text);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    sw_node_set(SW_NODE(object), spec->name, g_value_get_string(value));
}

static void release_child(gpointer child)
{
    self(child)->parent = NULL;
    g_object_unref(child);
}

static void finalize(GObject *object)
{
    SwNodePrivate *node = self(SW_NODE(object));
    for (guint i = count_fields(sw_node_get_element(SW_NODE(object))); i-- > 0;)
        g_free(node->slots[i].text);
    g_free(node->slots);
    g_ptr_array_unref(node->children);
    g_ptr_array_unref(node->comments[SW_COMMENTS_BEFORE]);
    g_ptr_array_unref(node->comments[SW_COMMENTS_INSIDE]);
    G_OBJECT_CLASS(sw_node_parent_class)->finalize(object);
}

static void sw_node_class_init(SwNodeClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[CHANGED] = g_signal_new("changed", SW_TYPE_NODE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                    G_TYPE_NONE, 0);
    signals[CHILDREN_CHANGED] = g_signal_new("children-changed", SW_TYPE_NODE, G_SIGNAL_RUN_LAST, 0,
                                             NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sw_node_init(SwNode *node)
{
    static int serial;
    self(node)->serial = (guint)g_atomic_int_add(&serial, 1) + 1;
    self(node)->children = g_ptr_array_new_with_free_func(release_child);
    self(node)->comments[SW_COMMENTS_BEFORE] = g_ptr_array_new_with_free_func(g_free);
    self(node)->comments[SW_COMMENTS_INSIDE] = g_ptr_array_new_with_free_func(g_free);
}

static void element_class_init(gpointer class, gpointer data)
{
    const SwElement *element = data;
    SW_NODE_CLASS(class)->element = element;
    G_OBJECT_CLASS(class)->get_property = get_property;
    G_OBJECT_CLASS(class)->set_property = set_property;
    for (guint i = 0; element->fields[i].name; i++) {
        const SwField *field = &element->fields[i];
        g_object_class_install_property(
            class, i + 1,
            g_param_spec_string(field->name, field->label, field->help, NULL,
                                G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY |
                                    G_PARAM_STATIC_STRINGS));
    }
}

/* Each field table gets a type of its own. Two tables may share an XML name, so its address is in
 * the type's. */
static GType element_type(const SwElement *element)
{
    char name[96];
    g_snprintf(name, sizeof name, "SwNode-%s-%" G_GINTPTR_MODIFIER "x", element->name,
               (guintptr)element);
    GType type = g_type_from_name(name);
    const GTypeInfo info = {.class_size = sizeof(SwNodeClass),
                            .class_init = element_class_init,
                            .class_data = element,
                            .instance_size = sizeof(SwNode)};
    return type ? type : g_type_register_static(SW_TYPE_NODE, name, &info, G_TYPE_FLAG_FINAL);
}

SwNode *sw_node_new(const SwElement *element)
{
    SwNode *node = g_object_new(element_type(element), NULL);
    self(node)->slots = g_new0(Slot, count_fields(element));
    for (const SwChild *child = element->children; child && child->element; child++)
        if (!child->listed)
            sw_node_insert(node, sw_node_new(child->element), NULL);
    return node;
}

SwNode *sw_node_copy(SwNode *source)
{
    SwNode *copy = sw_node_new(sw_node_get_element(source));
    sw_node_assign(copy, source);
    return copy;
}

static gpointer copy_text(gconstpointer text, gpointer data)
{
    return g_strdup(text);
}

/* Each child of the source goes onto the next of the node's that has its element. */
static gboolean assign_children(SwNode *node, const GPtrArray *wanted)
{
    GPtrArray *children = self(node)->children;
    gboolean rearranged = FALSE;
    for (guint i = 0; i < wanted->len; i++) {
        guint match = i;
        while (match < children->len &&
               G_OBJECT_TYPE(children->pdata[match]) != G_OBJECT_TYPE(wanted->pdata[i]))
            match++;
        if (match != i || match == children->len) {
            SwNode *child = match < children->len
                                ? g_ptr_array_steal_index(children, match)
                                : sw_node_new(sw_node_get_element(wanted->pdata[i]));
            self(child)->parent = node;
            g_ptr_array_insert(children, (int)i, child);
            rearranged = TRUE;
        }
        sw_node_assign(children->pdata[i], wanted->pdata[i]);
    }
    rearranged |= children->len != wanted->len;
    g_ptr_array_set_size(children, (int)wanted->len);
    return rearranged;
}

void sw_node_assign_fields(SwNode *node, SwNode *source)
{
    g_return_if_fail(G_OBJECT_TYPE(node) == G_OBJECT_TYPE(source));
    for (const SwField *field = sw_node_get_element(node)->fields; field->name; field++)
        if (find_slot(node, field)->text || find_slot(source, field)->text)
            sw_node_set(node, field->name, find_slot(source, field)->text);
}

void sw_node_assign(SwNode *node, SwNode *source)
{
    g_return_if_fail(G_OBJECT_TYPE(node) == G_OBJECT_TYPE(source));
    sw_node_assign_fields(node, source);
    for (SwCommentPlace place = SW_COMMENTS_BEFORE; place <= SW_COMMENTS_INSIDE; place++) {
        g_ptr_array_set_size(self(node)->comments[place], 0);
        g_ptr_array_extend(self(node)->comments[place], self(source)->comments[place], copy_text,
                           NULL);
    }
    if (assign_children(node, self(source)->children))
        announce_children(node);
}

SwNode *sw_node_get_parent(SwNode *node)
{
    return self(node)->parent;
}

guint sw_node_get_serial(SwNode *node)
{
    return self(node)->serial;
}

SwNode *sw_node_find_serial(SwNode *node, guint serial)
{
    SwNode *found = self(node)->serial == serial ? node : NULL;
    for (guint i = 0; !found && i < self(node)->children->len; i++)
        found = sw_node_find_serial(self(node)->children->pdata[i], serial);
    return found;
}

const char *sw_node_get(SwNode *node, const char *field)
{
    const SwField *found = sw_element_find_field(sw_node_get_element(node), field);
    g_return_val_if_fail(found != NULL, NULL);
    return find_slot(node, found)->text;
}

void sw_node_set(SwNode *node, const char *field, const char *text)
{
    const SwField *found = sw_element_find_field(sw_node_get_element(node), field);
    g_return_if_fail(found != NULL);
    Slot *slot = find_slot(node, found);
    if (g_strcmp0(slot->text, text) == 0)
        return;
    char *copy = g_strdup(text);
    g_free(slot->text);
    slot->text = copy;
    g_object_notify(G_OBJECT(node), field);
    announce(node);
}

double sw_node_get_number(SwNode *node, const char *field)
{
    const SwElement *element = sw_node_get_element(node);
    const SwField *found = sw_element_find_field(element, field);
    g_return_val_if_fail(
        found && (found->type == SW_FIELD_QUANTITY || found->type == SW_FIELD_COUNT), NAN);
    g_autofree char *record = g_malloc0(element->size);
    if (!sw_field_read(found, find_slot(node, found)->text, record, NULL))
        return NAN;
    if (found->type == SW_FIELD_COUNT)
        return G_STRUCT_MEMBER(int, record, found->offset);
    return found->absent ? sw_optional_or(G_STRUCT_MEMBER(SwOptional, record, found->offset), NAN)
                         : G_STRUCT_MEMBER(double, record, found->offset);
}

void sw_node_set_number(SwNode *node, const char *field, double value)
{
    const SwField *found = sw_element_find_field(sw_node_get_element(node), field);
    g_return_if_fail(found != NULL);
    if (fabs(sw_node_get_number(node, field) - value) < 1e-9)
        return;
    g_autofree char *text = sw_field_format(found, value, find_slot(node, found)->text);
    sw_node_set(node, field, text);
}

gboolean sw_node_is_blank(SwNode *node)
{
    for (guint i = count_fields(sw_node_get_element(node)); i-- > 0;)
        if (self(node)->slots[i].text)
            return FALSE;
    return self(node)->children->len + self(node)->comments[SW_COMMENTS_BEFORE]->len +
               self(node)->comments[SW_COMMENTS_INSIDE]->len ==
           0;
}

const GPtrArray *sw_node_get_children(SwNode *node)
{
    return self(node)->children;
}

GPtrArray *sw_node_list(SwNode *node, const char *element)
{
    GPtrArray *list = g_ptr_array_new(), *children = self(node)->children;
    for (guint i = 0; i < children->len; i++)
        if (g_str_equal(sw_node_get_element(children->pdata[i])->name, element))
            g_ptr_array_add(list, children->pdata[i]);
    return list;
}

SwNode *sw_node_get_child(SwNode *node, const char *element)
{
    const GPtrArray *children = self(node)->children;
    for (guint i = 0; i < children->len; i++)
        if (g_str_equal(sw_node_get_element(children->pdata[i])->name, element))
            return children->pdata[i];
    return NULL;
}

guint sw_node_get_index(SwNode *node)
{
    g_return_val_if_fail(self(node)->parent != NULL, 0);
    const GPtrArray *siblings = self(self(node)->parent)->children;
    guint index = 0;
    for (guint i = 0; siblings->pdata[i] != node; i++)
        index += G_OBJECT_TYPE(siblings->pdata[i]) == G_OBJECT_TYPE(node) ? 1 : 0;
    return index;
}

SwNode *sw_node_get_next(SwNode *node)
{
    g_return_val_if_fail(self(node)->parent != NULL, NULL);
    g_autoptr(GPtrArray) rows = sw_node_list(self(node)->parent, sw_node_get_element(node)->name);
    guint next = sw_node_get_index(node) + 1;
    return next < rows->len ? rows->pdata[next] : NULL;
}

/* Children of a lower rank come first. All of a project's items have one rank. */
static ptrdiff_t rank_child(SwNode *node, SwNode *child)
{
    const SwElement *element = sw_node_get_element(node);
    ptrdiff_t rank =
        sw_element_find_child(element, sw_node_get_element(child)->name) - element->children;
    return element == sw_project_element() ? MIN(rank, 1) : rank;
}

void sw_node_insert(SwNode *node, SwNode *child, SwNode *sibling)
{
    GPtrArray *children = self(node)->children;
    guint index = children->len;
    if (!sibling || !g_ptr_array_find(children, sibling, &index))
        while (index > 0 && rank_child(node, children->pdata[index - 1]) > rank_child(node, child))
            index--;
    self(child)->parent = node;
    g_ptr_array_insert(children, (int)index, child);
    announce_children(node);
}

SwNode *sw_node_add_new(SwNode *node, const char *element)
{
    const SwChild *kind = sw_element_find_child(sw_node_get_element(node), element);
    g_return_val_if_fail(kind != NULL && kind->listed, NULL);
    SwNode *child = sw_node_new(kind->element);
    sw_node_insert(node, child, NULL);
    return child;
}

void sw_node_remove(SwNode *node, SwNode *child)
{
    if (g_ptr_array_remove(self(node)->children, child))
        announce_children(node);
}

void sw_node_swap(SwNode *node, SwNode *a, SwNode *b)
{
    GPtrArray *children = self(node)->children;
    guint first = 0, second = 0;
    if (g_ptr_array_find(children, a, &first) && g_ptr_array_find(children, b, &second)) {
        children->pdata[first] = b;
        children->pdata[second] = a;
        announce_children(node);
    }
}

void sw_node_replace_children(SwNode *node, const char *element, const GPtrArray *rows)
{
    g_autoptr(GPtrArray) old = sw_node_list(node, element);
    for (guint i = 0; i < old->len; i++)
        sw_node_remove(node, old->pdata[i]);
    for (guint i = 0; i < rows->len; i++)
        sw_node_insert(node, sw_node_copy(rows->pdata[i]), NULL);
}

int sw_node_get_line(SwNode *node, const SwField *field)
{
    return field && find_slot(node, field)->line ? find_slot(node, field)->line : self(node)->line;
}

void sw_node_set_line(SwNode *node, const SwField *field, int line)
{
    *(field ? &find_slot(node, field)->line : &self(node)->line) = line;
}

GPtrArray *sw_node_get_comments(SwNode *node, SwCommentPlace place)
{
    return self(node)->comments[place];
}
