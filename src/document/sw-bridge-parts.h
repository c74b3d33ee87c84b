/* The *parts* of a steel bridge: its bays, supports and edges. Each is there whether or not the
 * file has a row for it, which holds only what differs from the rest of the bridge. Parts count
 * from 0, and an edge's index is its SwSide. */
#pragma once

#include "document/sw-bridge-positions.h"

gboolean sw_element_is_part(const char *element);

guint sw_bridge_count_parts(SwNode *bridge, const char *element);

/* NULL if the file has no row for it. */
SwNode *sw_bridge_find_part(SwNode *bridge, const char *element, guint index);

/* The same, but it adds a row that changes nothing. */
SwNode *sw_bridge_ensure_part(SwNode *bridge, const char *element, guint index);

/* The text that is in force for a part: its own, or the bridge's. NULL if neither is typed. */
const char *sw_bridge_get_part(SwNode *bridge, const char *element, guint index, const char *field);

/* With no text, or with the bridge's value, the part is like the rest again, and a row that then
 * says nothing is removed. Returns the row, or NULL if there is none. */
SwNode *sw_bridge_set_part(SwNode *bridge, const char *element, guint index, const char *field,
                           const char *text);

/* The node with the value of every part that has none of its own. Its field has the same name. */
SwNode *sw_bridge_find_common(SwNode *bridge, const char *element, const char *field);

/* Sets that value, and takes away every part's own. Returns its node. */
SwNode *sw_bridge_set_every_part(SwNode *bridge, const char *element, const char *field,
                                 const char *text);

/* "Bay 3" or "Left edge", translated. */
SwText sw_part_get_name(const char *element, guint index);

/* That, if the row is a part's; otherwise its place in its list, as in "Diaphragm 2". */
SwText sw_row_get_name(SwNode *row);

/* What the other edits of a bridge need. */

/* Removes a support's row and renumbers those after it. If it was fixed, `heir` now is. */
void sw_bridge_drop_support(SwNode *bridge, guint support, guint heir);

/* Makes a new last support like the one before it, but not fixed. */
void sw_bridge_repeat_support(SwNode *bridge, guint support);

void sw_bridge_drop_bays(SwNode *bridge, guint bays_left);

/* Those of the SwEditRule of each kind of part. */

void sw_part_rule_fill(SwNode *row, SwNode *last);
void sw_part_rule_remove(SwNode *row);
void sw_part_rule_replace(SwNode *bridge, GPtrArray *rows, guint girder);
void sw_support_rule_set(SwNode *support, const char *field, const char *text);
