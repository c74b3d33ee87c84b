#include "drawing/steel/sw-draw-plan.h"

#include "drawing/sw-dimension.h"

#define SPOT_WIDTH 12.0
#define SPOT_STAGGER 3 /* the most that one box of a stack lies along from the next */
#define MOST_BOXES 24

static double find_station(const SwPlan *plan, double x, double offset)
{
    guint last = plan->girders - 1;
    double far = sw_plan_station(plan, last, sw_plan_carry(plan, x, 0, last));
    return x + (far - x) * offset / plan->offsets[last];
}

SwPlanView sw_plan_view_new(SwCanvas *canvas, const SwView *view, const SwFraming *framing,
                            SwRect area)
{
    const SwPlan *plan = &framing->plan;
    SwPlanView made = {.canvas = canvas,
                       .framing = framing,
                       .plan = plan,
                       .edges = {-plan->edges[SW_LEFT].overhang,
                                 plan->offsets[plan->girders - 1] + plan->edges[SW_RIGHT].overhang},
                       .top = area.y,
                       .bottom = area.y + area.height};
    double least = INFINITY, most = -INFINITY;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        least = sw_min(least, find_station(plan, 0, made.edges[side]));
        most = sw_max(most, find_station(plan, sw_plan_length(plan, 0), made.edges[side]));
    }
    sw_view_set_axis(view, canvas, most - least, area.x, area.x + area.width);
    canvas->axis.from += least;
    canvas->axis.to += least;
    return made;
}

double sw_plan_view_cross(const SwPlanView *view, double x, double y)
{
    double offset = view->edges[SW_LEFT] + (y - view->top) / sw_plan_view_scale_across(view);
    return sw_axis_place(&view->canvas->axis, find_station(view->plan, x, offset));
}

void sw_plan_view_add_line(const SwPlanView *view, double x, double top, double bottom)
{
    cairo_move_to(view->canvas->cr, sw_plan_view_cross(view, x, top), top);
    cairo_line_to(view->canvas->cr, sw_plan_view_cross(view, x, bottom), bottom);
}

void sw_plan_view_add_spots(const SwPlanView *view, SwSpot spot, double x0, double y0, double x1,
                            double y1)
{
    int boxes = (int)sw_clamp(ceil(fabs(x1 - x0) / SPOT_STAGGER), 1, MOST_BOXES);
    double height = (y1 - y0) / boxes, width = sw_max(SPOT_WIDTH, fabs(x1 - x0) / boxes + 2);
    for (int i = 0; i < boxes; i++) {
        spot.area = (SwRect){x0 + (x1 - x0) * (i + 0.5) / boxes - width / 2, y0 + i * height, width,
                             height};
        if (spot.area.x + width > 0 && spot.area.x < view->canvas->width)
            sw_canvas_add_spot(view->canvas, spot);
    }
}

void sw_plan_view_draw_spans(const SwPlanView *view, guint girder, double y)
{
    sw_draw_span_chain(view->canvas, &view->framing->girders.at[girder],
                       (SwChain){.start = sw_plan_station(view->plan, girder, 0),
                                 .y = y,
                                 .origin = sw_plan_view_girder_y(view, girder)});
}
