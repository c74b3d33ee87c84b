/* What the parts of the figure view share: its drawing, its pointer and keys, and its girders. */
#pragma once

#include "app/sw-spot-popover.h"
#include "app/views/sw-figure-sampler.h"
#include "app/views/sw-figure-view.h"

#define SW_NO_TARGET G_MAXUINT

struct _SwFigureView {
    GtkBox parent_instance;
    GtkWidget *area, *zoom_buttons, *scrollbar;
    GtkBox *tabs;
    GtkDropDown *girders;
    GtkLabel *hint;
    GtkAdjustment *adjustment;
    SwSpotPopover *popover; /* made when it is first needed */

    SwItemModel *model;
    SwDocument *document;
    const SwFigure *figure;
    SwFigureSampler *sampler;
    SwView view;
    SwGirderChoice choice; /* that is listed */
    gboolean listing;

    /* Of the last drawing. */
    GArray *targets; /* SwTarget */
    GArray *magnets; /* SwMagnet */
    SwAxis axis;
    guint collisions;
    guint active; /* the target under the pointer, or chosen with the keys */

    double pointer_x;
    struct {
        gboolean moving; /* a target; otherwise the drag pans */
        SwTarget target;
        GArray *magnets; /* double: those of its girder */
        double start, yaw, pitch;
    } drag;
};

void sw_figure_view_add_controllers(SwFigureView *self);
void sw_figure_view_set_active(SwFigureView *self, guint target);

/* Draws it again after a change to the view, with new samples if that needs them. */
void sw_figure_view_follow_view(SwFigureView *self);

void sw_figure_view_list_girders(SwFigureView *self, SwGirderChoice choice);
void sw_figure_view_on_girder_chosen(SwFigureView *self);

/* Whether two targets are boxes of one slanting line; or with `whole_line`, frames of one line. */
gboolean sw_targets_are_one_part(const SwTarget *a, const SwTarget *b, gboolean whole_line);

/* Keeps the place at canvas position `x` still. */
void sw_figure_view_zoom(SwFigureView *self, double factor, double x);

static inline const SwTarget *sw_figure_view_get_active(SwFigureView *self)
{
    return self->active < self->targets->len ? &g_array_index(self->targets, SwTarget, self->active)
                                             : NULL;
}
