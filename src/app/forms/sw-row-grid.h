/* Some fields of a list's rows, as a grid. It has controls for a few rows only, and scrolls the
 * list through them, so that its cost does not grow with the list.
 *
 * Signals: "selected" when the focus enters a row; "message-changed". */
#pragma once

#include "app/forms/sw-field-entry.h"

#define SW_TYPE_ROW_GRID (sw_row_grid_get_type())
G_DECLARE_FINAL_TYPE(SwRowGrid, sw_row_grid, SW, ROW_GRID, GtkBox)

/* Once. `columns` are names of fields, between spaces. One that ends in "?" shows only while some
 * row has a value for it. */
void sw_row_grid_set_up(SwRowGrid *grid, SwDocument *document, const SwElement *element,
                        const char *columns);

/* Whose children are shown, and for which girder, from 0. The parent is borrowed, and needed before
 * a refresh. */
void sw_row_grid_set_parent(SwRowGrid *grid, SwNode *parent, guint girder);

void sw_row_grid_refresh(SwRowGrid *grid);

guint sw_row_grid_get_selected(SwRowGrid *grid);

/* Scrolls to the row as well. */
void sw_row_grid_select(SwRowGrid *grid, guint index);

/* In the selected row; NULL if the field is no column on view. With no field, the first. */
GtkWidget *sw_row_grid_get_control(SwRowGrid *grid, const SwField *field);

gboolean sw_row_grid_shows(SwRowGrid *grid, const SwField *field);

/* What is wrong in the rows on view, or NULL. */
char *sw_row_grid_dup_message(SwRowGrid *grid);
