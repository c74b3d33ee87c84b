/* Edits as a user makes them. Each is one undo step, and brings along what must follow it. The
 * document remarks on any row that goes without having been asked to. */
#pragma once

#include "document/sw-document.h"

/* What must follow an edit of one element. Any function may be NULL. */
typedef struct {
    const char *element;
    void (*set)(SwNode *node, const char *field, const char *text);
    void (*fill)(SwNode *row, SwNode *last); /* a blank row, just added after `last` or NULL */
    void (*remove)(SwNode *row);
    void (*replace)(SwNode *parent, GPtrArray *rows, guint girder); /* it borrows the rows */
    void (*reverse)(SwNode *row);
    GPtrArray *(*list)(SwNode *parent, guint girder); /* if each girder has rows of its own */
} SwEditRule;

/* Never NULL. */
const SwEditRule *sw_edit_rule_find(const char *element);

/* A value is refused if it is bad in itself, or if it is to blame for a conflict in a project that
 * had none. One that only puts another input in the wrong is taken, so that both can be changed. */
gboolean sw_edit_set(SwDocument *document, SwNode *node, const SwField *field, const char *typed,
                     GError **error);

/* Sets a field by its element's rule, with no test. */
void sw_edit_apply(SwNode *node, const char *field, const char *text);

/* Changes whatever it likes, starting from a node. Returns the node that took the value, or NULL.
 */
typedef SwNode *(*SwChange)(SwNode *node, gconstpointer data);

/* As sw_edit_set() for any change that gives `field` a value. It is first tried on a copy. */
gboolean sw_edit_attempt(SwDocument *document, SwNode *node, const SwField *field, SwChange change,
                         gconstpointer data, GError **error);

/* The rows that are on view with a girder, from 0: for most elements, all of them. The array
 * borrows them. */
GPtrArray *sw_edit_list_rows(SwNode *parent, const char *element, guint girder);

SwNode *sw_edit_add_row(SwDocument *document, SwNode *parent, const char *element);

/* Adds a row after the last that is on view with a girder. */
SwNode *sw_edit_add_row_for(SwDocument *document, SwNode *parent, const char *element,
                            guint girder);
void sw_edit_remove_row(SwDocument *document, SwNode *row);
void sw_edit_replace_rows(SwDocument *document, SwNode *parent, const char *element,
                          GPtrArray *rows, guint girder);
void sw_edit_reverse_row(SwDocument *document, SwNode *row);

/* Swaps a row with the one `step` away among those of its element. */
void sw_edit_move_row(SwDocument *document, SwNode *row, int step);

/* The project's items, in order. The array borrows them. */
GPtrArray *sw_project_list_items(SwNode *project);

/* Its name, or else its identifier, or else its kind. */
const char *sw_item_node_get_name(SwNode *item);

/* Adds a copy of an item, with an identifier and a name that no other has. */
SwNode *sw_edit_add_item(SwDocument *document, SwNode *original);

/* Carries out what an item proposes. Returns the item that was changed or added. */
SwNode *sw_edit_accept(SwDocument *document, SwNode *item, const SwProposal *proposal);
