/* The overhang bracket, its loads and the couple that it puts on the flanges. */
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"
#include "items/steel-girder/sw-girder-loads.h"

/* Sizes of the falsework in inches, for the picture only. */
#define FORM_DEPTH 4.0
#define GUARD_RAIL 30.0
#define LINE_HEIGHT 17

/* From the girder, outward. */
static double find_rail(const SwCrossSection *cross)
{
    return cross->widths.rail_on_girder ? 0 : cross->widths.overhang + cross->loads->machine_offset;
}

static void draw_rail(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross)
{
    double k = frame->scale, x = sw_frame_x(frame, -find_rail(cross));
    double base = cross->widths.rail_on_girder
                      ? sw_steel_top(cross)
                      : cross->deck->thickness + sw_cross_section_overhang_extra(cross);
    sw_canvas_line(canvas, x, sw_frame_y(frame, base), x, frame->y - k, SW_INK_LINE, SW_PEN_HEAVY);
    cairo_new_sub_path(canvas->cr);
    cairo_arc(canvas->cr, x, frame->y - 2.5 * k, 1.5 * k, 0, 2 * G_PI);
    sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_MEDIUM);
}

static void draw_falsework(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross,
                           const SwSection *section, SwOptional foot_depth)
{
    cairo_t *cr = canvas->cr;
    double o = cross->widths.overhang, ww = cross->widths.walkway,
           a = o + cross->loads->machine_offset, k = frame->scale;
    double soffit =
               sw_frame_y(frame, cross->deck->thickness + sw_cross_section_overhang_extra(cross)),
           beam = soffit + FORM_DEPTH * k;
    double web = sw_frame_x(frame, -section->web_thickness / 2),
           outer = sw_frame_x(frame, -sw_max(o + ww, a + 2));
    double foot =
        sw_frame_y(frame, sw_steel_top(cross) +
                              sw_min(sw_optional_or(foot_depth, section->depth),
                                     section->depth - section->flange[SW_BOTTOM].thickness)) -
        2;
    double tip = sw_frame_x(frame, -a),
           flange = sw_frame_x(frame, -sw_min(o, section->flange[SW_TOP].width / 2));

    cairo_rectangle(cr, outer, soffit, flange - outer, FORM_DEPTH * k);
    cairo_rectangle(cr, sw_frame_x(frame, -o - 1.5), frame->y, 1.5 * k, soffit - frame->y);
    if (ww > 0)
        cairo_rectangle(cr, outer - 1.5 * k, beam - (GUARD_RAIL + FORM_DEPTH) * k * 0.6, 1.5 * k,
                        (GUARD_RAIL + FORM_DEPTH) * k * 0.6);
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
    cairo_move_to(cr, outer, beam + 1);
    cairo_line_to(cr, web - 1.5, beam + 1);
    cairo_line_to(cr, web - 1.5, foot);
    cairo_line_to(cr, tip, beam + 1);
    sw_canvas_stroke(canvas, SW_INK_LINE, SW_PEN_HEAVY);
}

static SwText describe(const char *name, double load, const char *unit)
{
    return sw_format_printf("%s %s", name, sw_format_quantity(load, unit).text);
}

static void draw_loads(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross)
{
    const SwConstructionLoadsInput *loads = cross->loads;
    double o = cross->widths.overhang, ww = cross->widths.walkway, deck = frame->y;
    double soffit =
        sw_frame_y(frame, cross->deck->thickness + sw_cross_section_overhang_extra(cross));
    double tip = sw_frame_x(frame, -find_rail(cross)), middle = sw_frame_x(frame, -o / 2);
    double words = sw_max(middle, tip) + 8;

    sw_canvas_arrow(canvas, tip, deck - 104, tip, deck - 4 * frame->scale - 2, SW_INK_SECOND,
                    SW_PEN_HEAVY);
    sw_canvas_input(canvas, tip, deck - 106 - LINE_HEIGHT, SW_LABEL_BOTTOM,
                    describe(_("Finishing machine"), loads->machine, "lb").text, &loads->machine);
    sw_canvas_input(canvas, tip, deck - 106, SW_LABEL_BOTTOM,
                    describe(_("Rail load"), loads->rail, "plf").text, &loads->rail);

    sw_canvas_arrow(canvas, middle, deck - 84, middle, deck - 2, SW_INK_SECOND, SW_PEN_HEAVY);
    if (tip > middle)
        sw_canvas_line(canvas, middle, deck - 76, words - 3, deck - 76, SW_INK_SOFT, SW_PEN_THIN);
    sw_canvas_input(canvas, words, deck - 76, SW_LABEL_LEFT,
                    describe(_("Live load"), loads->live, "psf").text, &loads->live);
    sw_canvas_input(canvas, words, deck - 76 + LINE_HEIGHT, SW_LABEL_LEFT,
                    describe(_("Concrete"), cross->deck->density, "pcf").text,
                    &cross->deck->density);
    sw_canvas_input(canvas, words, deck - 76 + 2 * LINE_HEIGHT, SW_LABEL_LEFT,
                    describe(_("Coping forms"), loads->coping_forms, "psf").text,
                    &loads->coping_forms);
    if (ww <= 0)
        return;

    double walkway = sw_frame_x(frame, -o - ww / 2),
           post = sw_frame_x(frame, -sw_max(o + ww, o + loads->machine_offset + 2) - 1.5);
    double y = sw_min(deck - 66, soffit - GUARD_RAIL * 0.6 * frame->scale - 4);
    y = sw_max(y, deck - 84);
    sw_canvas_arrow(canvas, walkway, y, walkway, soffit - 2, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_canvas_line(canvas, walkway, y, post - 6, y, SW_INK_SOFT, SW_PEN_THIN);
    sw_canvas_input(canvas, post - 10, y, SW_LABEL_RIGHT,
                    describe(_("Walkway"), loads->walkway, "psf").text, &loads->walkway);
    sw_canvas_input(canvas, post - 10, y + LINE_HEIGHT, SW_LABEL_RIGHT,
                    describe(_("Live load"), loads->live, "psf").text, &loads->live);
}

static void draw_couple(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross,
                        const SwSection *section, double cut)
{
    SwTorques torques = sw_bracket_torques(cross, NULL);
    double torque = 0, top = sw_steel_top(cross) + section->flange[SW_TOP].thickness;
    for (int i = 0; i < SW_N_TORQUES; i++)
        torque += torques.of[i];
    SwText force =
        sw_format_printf("F = %s", sw_format_quantity(torque / section->web_depth, "lb/ft").text);
    double y0 = sw_frame_y(frame, top), y1 = sw_frame_y(frame, top + section->web_depth);
    double x0 = sw_frame_x(frame, section->flange[SW_TOP].width / 2) + 4,
           x1 = sw_frame_x(frame, section->flange[SW_BOTTOM].width / 2) + 4;
    double dimension = sw_max(sw_frame_x(frame, cut), sw_max(x0, x1) + 100) + 14;

    sw_canvas_arrow(canvas, x0 + 48, y0 + 3, x0, y0 + 3, SW_INK_FAIL, SW_PEN_HEAVY);
    sw_canvas_label(canvas, x0 + 2, y0 + 9, SW_LABEL_LEFT | SW_LABEL_TOP, SW_INK_LINE, force.text);
    sw_canvas_arrow(canvas, x1, y1, x1 + 48, y1, SW_INK_FAIL, SW_PEN_HEAVY);
    sw_canvas_label(canvas, x1 + 2, y1 - 6, SW_LABEL_LEFT | SW_LABEL_BOTTOM, SW_INK_LINE,
                    force.text);
    sw_draw_vertical_dimension(
        canvas,
        (SwDimension){y0,
                      y1,
                      dimension,
                      {x0 + 52, x1 + 52},
                      sw_format_printf("D = %s", sw_format_inches(section->web_depth).text).text,
                      NULL});
}

void sw_draw_bracket(SwCanvas *canvas, const SwEdgeView *edge, SwOptional foot_depth)
{
    const SwCrossSection *cross = edge->cross;
    const SwSection *section = &edge->steel->geometry;
    const double above = 150, below = 112, left = 130, right = 190;
    const SwConstructionLoadsInput *loads = cross->loads;
    double o = cross->widths.overhang, a = o + loads->machine_offset,
           reach = sw_max(o + cross->widths.walkway, a + 2) + 1.5;
    double half = sw_max(section->flange[SW_TOP].width, section->flange[SW_BOTTOM].width) / 2,
           cut = half + 14, depth = sw_steel_top(cross) + section->depth;
    double scale = sw_min(sw_min((canvas->height - above - below) / depth,
                                 (canvas->width - left - right) / (reach + half)),
                          6);
    SwFrame frame = {(canvas->width + left - right + (reach - half) * scale) / 2,
                     (canvas->height + above - below - depth * scale) / 2, scale};

    draw_falsework(canvas, &frame, cross, section, foot_depth);
    sw_draw_exterior(canvas, &frame, cross, section, cut, SW_INK_WET);
    draw_rail(canvas, &frame, cross);
    draw_loads(canvas, &frame, cross);
    draw_couple(canvas, &frame, cross, section, cut);

    double underside = sw_frame_y(&frame, depth), coping = sw_frame_x(&frame, -o),
           y = underside + 30;
    double beam = sw_frame_y(&frame, cross->deck->thickness +
                                         sw_cross_section_overhang_extra(cross) + FORM_DEPTH) +
                  4;
    sw_draw_horizontal_dimension_of(canvas,
                                    (SwDimension){.from = coping,
                                                  .to = frame.x,
                                                  .at = y,
                                                  .origin = {beam, underside},
                                                  .text = sw_format_feet_inches(o).text},
                                    sw_edge_view_get_overhang(edge));
    sw_draw_horizontal_dimension(
        canvas, (SwDimension){.from = coping,
                              .to = sw_frame_x(&frame, -a) - SW_HAIR,
                              .at = y,
                              .origin = {beam, beam},
                              .text = sw_format_feet_inches(loads->machine_offset).text,
                              .member = &loads->machine_offset});
    SwText walkway =
        sw_format_printf(_("%s walkway"), sw_format_feet_inches(cross->widths.walkway).text);
    sw_draw_horizontal_dimension_of(
        canvas,
        (SwDimension){.from = coping,
                      .to = sw_frame_x(&frame, -o - cross->widths.walkway) - SW_HAIR,
                      .at = y + 28,
                      .origin = {y, beam},
                      .text = walkway.text},
        sw_edge_view_get_walkway(edge));
    g_autofree char *title =
        edge->alone ? g_strdup_printf(_("Overhang bracket: %s"), sw_edge_view_get_name(edge))
                    : g_strdup(_("Overhang bracket"));
    sw_draw_title(canvas, canvas->width / 2, y + 40, title,
                  _("F is the unfactored force on each flange under the machine"));
}
