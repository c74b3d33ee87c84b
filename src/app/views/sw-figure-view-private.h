/* What the two halves of the figure view share: its drawing, and its pointer and keys. */
#pragma once

#include "app/sw-spot-popover.h"
#include "app/views/sw-figure-view.h"

#define SW_NO_TARGET G_MAXUINT

struct _SwFigureView {
    GtkBox parent_instance;
    GtkWidget *area, *zoom_buttons, *scrollbar;
    GtkBox *tabs;
    GtkLabel *hint;
    GtkAdjustment *adjustment;
    SwSpotPopover *popover; /* made when it is first needed */

    SwItemModel *model;
    SwDocument *document;
    const SwFigure *figure;
    SwCalculation *calculation; /* that the view's cache is of */
    SwView view;

    /* Of the last drawing. */
    GArray *targets; /* SwTarget */
    GArray *magnets;
    SwAxis axis;
    guint collisions;
    guint active; /* the target under the pointer, or chosen with the keys */

    double pointer_x;
    struct {
        gboolean moving; /* a target; otherwise the drag pans */
        SwTarget target;
        GArray *magnets;
        double start, yaw, pitch;
    } drag;
};

void sw_figure_view_add_controllers(SwFigureView *self);
void sw_figure_view_set_active(SwFigureView *self, guint target);

/* Keeps the place at canvas position `x` still. */
void sw_figure_view_zoom(SwFigureView *self, double factor, double x);

static inline const SwTarget *sw_figure_view_get_active(SwFigureView *self)
{
    return self->active < self->targets->len ? &g_array_index(self->targets, SwTarget, self->active)
                                             : NULL;
}
