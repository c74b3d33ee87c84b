/* Views across a steel girder and its deck. */
#pragma once

#include "drawing/sw-canvas.h"
#include "items/steel-bridge/framing/sw-plan.h"

/* Places a cross-section on the canvas: x runs inward from the left exterior girder, and y down
 * from the top of the slab, in inches. */
typedef struct {
    double x, y, scale;
} SwFrame;

static inline double sw_frame_x(const SwFrame *frame, double x)
{
    return frame->x + x * frame->scale;
}

static inline double sw_frame_y(const SwFrame *frame, double y)
{
    return frame->y + y * frame->scale;
}

static inline void sw_frame_line_to(cairo_t *cr, const SwFrame *frame, double x, double y)
{
    cairo_line_to(cr, sw_frame_x(frame, x), sw_frame_y(frame, y));
}

static inline double sw_steel_top(const SwCrossSection *cross)
{
    return cross->deck->thickness + cross->deck->haunch;
}

/* The outline of a section whose top is centered on (x, y). */
void sw_path_section(cairo_t *cr, const SwSection *section, double x, double y, double scale);

/* The outline of the deck from the coping, on the left, to `cut` inside the exterior girder. */
void sw_path_overhang(cairo_t *cr, const SwFrame *frame, const SwCrossSection *cross,
                      const SwSection *section, double cut);

/* The exterior girder under its piece of deck. */
void sw_draw_exterior(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross,
                      const SwSection *section, double cut, SwInk concrete);

/* One edge of a deck, for its details. The coping is always drawn on the left, so the right edge is
 * seen looking down-station. */
typedef struct {
    const SwCrossSection *cross; /* of its exterior girder */
    const SwSteelSection *steel;
    SwSide side;
    gboolean alone; /* it is unlike the other edge, or has inputs of its own */
} SwEdgeView;

/* The inputs behind its dimensions: its own if it is alone, or else those of both edges. */
SwSpot sw_edge_view_get_overhang(const SwEdgeView *edge);
SwSpot sw_edge_view_get_walkway(const SwEdgeView *edge);

/* "Right edge, looking down-station"; NULL unless it is alone. */
const char *sw_edge_view_get_name(const SwEdgeView *edge);

/* Of a lone section, which stands for every girder and both edges. */
void sw_draw_cross_section(SwCanvas *canvas, const SwCrossSection *cross,
                           const SwSteelSection *section);

/* Of a bridge, with a section for each girder, and a detail of one edge. */
void sw_draw_bridge_section(SwCanvas *canvas, const SwPlan *plan,
                            const SwSteelSection *const *sections, const SwEdgeView *edge);

/* The foot's depth is below the top of the steel; left out, it is at the bottom flange. */
void sw_draw_bracket(SwCanvas *canvas, const SwEdgeView *edge, SwOptional foot_depth);

/* One section with its plate sizes and properties, within an area. */
void sw_draw_section_detail(SwCanvas *canvas, SwRect area, const SwSegmentInput *segment,
                            const char *title);
