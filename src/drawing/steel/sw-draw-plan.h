/* What the framing plan and the pour plan share. The canvas's axis is in stations. A plan is
 * stretched across so that a long bridge can be read; a skew keeps its true length along it. */
#pragma once

#include "drawing/steel/sw-draw-bridge.h"

typedef struct {
    SwCanvas *canvas;
    const SwFraming *framing;
    const SwPlan *plan;
    double edges[SW_N_SIDES]; /* the offsets of the deck's edges */
    double top, bottom;       /* and where they are on the canvas */
} SwPlanView;

/* The whole deck fills the area, before any zoom. It sets the canvas's axis. */
SwPlanView sw_plan_view_new(SwCanvas *canvas, const SwView *view, const SwFraming *framing,
                            SwRect area);

static inline double sw_plan_view_scale_across(const SwPlanView *view)
{
    return (view->bottom - view->top) / (view->edges[SW_RIGHT] - view->edges[SW_LEFT]);
}

static inline double sw_plan_view_y(const SwPlanView *view, double offset)
{
    return view->top + (offset - view->edges[SW_LEFT]) * sw_plan_view_scale_across(view);
}

static inline double sw_plan_view_girder_y(const SwPlanView *view, guint girder)
{
    return sw_plan_view_y(view, view->plan->offsets[girder]);
}

/* Of a position on a girder. */
static inline double sw_plan_view_x(const SwPlanView *view, guint girder, double x)
{
    return sw_axis_place(&view->canvas->axis, sw_plan_station(view->plan, girder, x));
}

/* Where the straight line through the same fraction of a span on every girder is at a height on the
 * canvas. `x` is on girder 0. Supports and pour joints are such lines. */
double sw_plan_view_cross(const SwPlanView *view, double x, double y);

/* Adds that line to the path, between two heights. */
void sw_plan_view_add_line(const SwPlanView *view, double x, double top, double bottom);

/* Offers a line to the pointer. One that slants is a stack of boxes. */
void sw_plan_view_add_spots(const SwPlanView *view, SwSpot spot, double x0, double y0, double x1,
                            double y1);

/* The chain of one girder's spans. */
void sw_plan_view_draw_spans(const SwPlanView *view, guint girder, double y);
