/* The control for one field of a node: an entry, a drop-down or a check button. Typing is taken on
 * Enter or on leaving; what is refused stays in the entry, marked, and never reaches the model.
 *
 * Signal: "message-changed". */
#pragma once

#include "app/sw-widgets.h"
#include "document/sw-edit.h"

#define SW_TYPE_FIELD_ENTRY (sw_field_entry_get_type())
G_DECLARE_FINAL_TYPE(SwFieldEntry, sw_field_entry, SW, FIELD_ENTRY, GtkBox)

/* The document must outlive it. */
SwFieldEntry *sw_field_entry_new(SwDocument *document, const SwField *field);

/* A narrower one for a grid, where a list of girders or bays has no button to search. */
SwFieldEntry *sw_field_entry_new_cell(SwDocument *document, const SwField *field);

/* Shows the node's value. Typing that is under way is kept unless the node or its value changes. */
void sw_field_entry_show(SwFieldEntry *entry, SwNode *node, const char *accessible_name);

SwNode *sw_field_entry_get_node(SwFieldEntry *entry);
const SwField *sw_field_entry_get_field(SwFieldEntry *entry);
GtkWidget *sw_field_entry_get_control(SwFieldEntry *entry);

/* What is wrong with the typing or the value; or NULL. */
const char *sw_field_entry_get_message(SwFieldEntry *entry);

/* FALSE if the typing is refused. */
gboolean sw_field_entry_commit(SwFieldEntry *entry);

/* FALSE if there was no typing to give up. */
gboolean sw_field_entry_revert(SwFieldEntry *entry);

/* The one that has a window's focus, or NULL. */
SwFieldEntry *sw_field_entry_find_focused(GtkWindow *window);

/* A message as a sentence, with a capital and a full stop. */
char *sw_message_to_sentence(const char *message);
