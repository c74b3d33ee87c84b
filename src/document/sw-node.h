/* One element of a project, as a GObject. Each field of its table is a string property that holds
 * the text as it was typed, or NULL where the default stands. Nodes belong to the main thread.
 *
 * Signals: "changed" when anything in the node or below it changes; "children-changed" when a child
 * is added, removed or moved. */
#pragma once

#include <glib-object.h>

#include "core/sw-field.h"

#define SW_TYPE_NODE (sw_node_get_type())
G_DECLARE_DERIVABLE_TYPE(SwNode, sw_node, SW, NODE, GObject)

struct _SwNodeClass {
    GObjectClass parent_class;
    const SwElement *element;
};

/* It comes with an empty child of each kind that it can have only one of. */
SwNode *sw_node_new(const SwElement *element);
SwNode *sw_node_copy(SwNode *source);

/* Makes the node equal to another of its element, keeping what children it can. */
void sw_node_assign(SwNode *node, SwNode *source);

/* The same for its fields alone, without children or comments. */
void sw_node_assign_fields(SwNode *node, SwNode *source);

const SwElement *sw_node_get_element(SwNode *node);
SwNode *sw_node_get_parent(SwNode *node);

/* Unique in the process, for referring to a node without owning it. */
guint sw_node_get_serial(SwNode *node);
SwNode *sw_node_find_serial(SwNode *node, guint serial);

const char *sw_node_get(SwNode *node, const char *field);
void sw_node_set(SwNode *node, const char *field, const char *text);

/* A quantity or count in the engine's units, with its default; NaN if it cannot be read. */
double sw_node_get_number(SwNode *node, const char *field);

/* Writes a quantity in the unit that the field was last typed in. */
void sw_node_set_number(SwNode *node, const char *field, double value);

/* Whether it has no field, child or comment of its own to save. */
gboolean sw_node_is_blank(SwNode *node);

/* The children are in the order of the element's table; a project's items are in any order. */
const GPtrArray *sw_node_get_children(SwNode *node);

/* Those of one element. The array borrows them. */
GPtrArray *sw_node_list(SwNode *node, const char *element);
SwNode *sw_node_get_child(SwNode *node, const char *element);

/* Among its parent's children of the same element: its place, and the one after it or NULL. */
guint sw_node_get_index(SwNode *node);
SwNode *sw_node_get_next(SwNode *node);

/* Takes ownership of the child, and puts it before `sibling`, or else after the others of its kind.
 */
void sw_node_insert(SwNode *node, SwNode *child, SwNode *sibling);
SwNode *sw_node_add_new(SwNode *node, const char *element);
void sw_node_remove(SwNode *node, SwNode *child);
void sw_node_swap(SwNode *node, SwNode *a, SwNode *b);

/* Puts copies of some rows in place of all the children of an element. */
void sw_node_replace_children(SwNode *node, const char *element, const GPtrArray *rows);

/* The line in the file that it, or a field, was read from; 0 if it was not. */
int sw_node_get_line(SwNode *node, const SwField *field);
void sw_node_set_line(SwNode *node, const SwField *field, int line);

/* The file's comments that stand before the element, or last inside it. */
typedef enum { SW_COMMENTS_BEFORE, SW_COMMENTS_INSIDE } SwCommentPlace;
GPtrArray *sw_node_get_comments(SwNode *node, SwCommentPlace place);
