/* One of an item's drawings, live: its dimensions can be typed and its parts dragged.
 *
 * Properties: `figure`, its name, or several with their `tabs`, which are between bars;
 * `hint`, what the line beneath it says while nothing is pointed
 * at. */
#pragma once

#include "app/sw-bindable.h"

#define SW_TYPE_FIGURE_VIEW (sw_figure_view_get_type())
G_DECLARE_FINAL_TYPE(SwFigureView, sw_figure_view, SW, FIGURE_VIEW, GtkBox)

/* Whether what it shows is about to be replaced by newer samples. */
gboolean sw_figure_view_is_busy(SwFigureView *view);

/* How many labels of the last drawing overlap or are cut off. */
guint sw_figure_view_count_collisions(SwFigureView *view);
