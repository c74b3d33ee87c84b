/* The rows of one element, such as the spans, with the buttons that change the list.
 *
 * Properties: `element`; `columns` and `details`, the fields shown for every row and for the
 * selected one; `more`, further details that show only if they have a value or are asked for;
 * `empty`, what it means to have no rows, or else `invitation`, the label of a button that is then
 * all that shows; and `options`, any of "ordered" (rows can be moved) and "drawn" (the selected row
 * is the one that the drawing shows). */
#pragma once

#include "app/sw-bindable.h"

#define SW_TYPE_LIST_FORM (sw_list_form_get_type())
G_DECLARE_FINAL_TYPE(SwListForm, sw_list_form, SW, LIST_FORM, AdwPreferencesGroup)
