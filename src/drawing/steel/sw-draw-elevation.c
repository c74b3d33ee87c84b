/* The girder in elevation, with the selected segment's section. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"

#define GIRDER_HEIGHT 46
#define ELEVATION_HEIGHT 204

static void draw_segment(SwCanvas *canvas, const SwBridgeInput *input, guint index, double top,
                         double scale, gboolean selected)
{
    const SwSegmentInput *segment = &input->segments.at[index];
    SwSteelSection steel = sw_segment_get_section(segment);
    const SwSection *section = &steel.geometry;
    double from = index > 0 ? segment[-1].to : 0, x0 = sw_axis_place(&canvas->axis, from),
           x1 = sw_axis_place(&canvas->axis, segment->to);
    double depth = section->depth * scale, upper = 1 + section->flange[SW_TOP].thickness * 2,
           lower = 1 + section->flange[SW_BOTTOM].thickness * 2;

    cairo_rectangle(canvas->cr, x0, top, x1 - x0, depth);
    sw_canvas_shape(canvas, selected ? SW_INK_WET : SW_INK_BAND, SW_INK_LINE, SW_PEN_THIN);
    cairo_rectangle(canvas->cr, x0, top, x1 - x0, upper);
    cairo_rectangle(canvas->cr, x0, top + depth - lower, x1 - x0, lower);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_canvas_add_spot(
        canvas,
        (SwSpot){.kind = SW_SPOT_SELECT, .area = {x0, top, x1 - x0, depth}, .index = index});

    g_autofree char *name = sw_steel_section_dup_name(&steel);
    double left = sw_max(x0, 0), right = sw_min(x1, canvas->width);
    gboolean fits = sw_canvas_measure(canvas, SW_LABEL_SMALL, name) + 8 < right - left;
    SwText number = sw_format_printf("%u", index + 1);
    if (fits || sw_canvas_measure(canvas, SW_LABEL_SMALL, number.text) + 2 < right - left)
        sw_canvas_input(canvas, (left + right) / 2, top + depth / 2,
                        SW_LABEL_SMALL | SW_LABEL_OPTIONAL, fits ? name : number.text,
                        fits && segment->shape ? &segment->shape : NULL);
}

static void draw_splices(SwCanvas *canvas, const SwGirderLayout *layout, double top, double scale)
{
    for (guint i = 0; i < layout->input->splices.n; i++) {
        const SwSpliceInput *splice = &layout->input->splices.at[i];
        double x = sw_axis_place(&canvas->axis, splice->at);
        double depth = layout->cells.at[sw_girder_layout_find_cell(layout, splice->at)]
                           .section->geometry.depth *
                       scale;
        cairo_rectangle(canvas->cr, x - 4, top + 7, 8, depth - 14);
        cairo_rectangle(canvas->cr, x - 7, top - 2.5, 14, 2.5);
        cairo_rectangle(canvas->cr, x - 7, top + depth, 14, 2.5);
        sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
        sw_canvas_input(canvas, x, top + depth + 3,
                        SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, _("Splice"),
                        &splice->at);
    }
}

gboolean sw_draw_elevation(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeInput *input = scene->input;
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    const SwGirderLayout *layout = framing->girders.at;
    g_autofree SwLink *links = g_new(SwLink, input->segments.n);
    guint selected = MIN(scene->view->selected, input->segments.n - 1);
    double detail = sw_min(canvas->height - ELEVATION_HEIGHT, 360),
           margin = (canvas->height - ELEVATION_HEIGHT - detail) / 3;
    double top = margin + 56, deepest = 0;

    sw_view_set_axis(scene->view, canvas, layout->length, 36, canvas->width - 36);
    for (guint i = 0; i < layout->framing->sections.n; i++)
        deepest = sw_max(deepest, layout->framing->sections.at[i].geometry.depth);
    for (guint i = 0; i < input->segments.n; i++) {
        draw_segment(canvas, input, i, top, GIRDER_HEIGHT / deepest,
                     i == selected && canvas->theme != SW_THEME_PAPER);
        links[i] = (SwLink){input->segments.at[i].to,
                            i + 1 < input->segments.n ? &input->segments.at[i].to : NULL};
    }
    for (guint i = 0; i + 1 < input->segments.n; i++) {
        const SwSegmentInput *segment = &input->segments.at[i];
        sw_canvas_add_spot(canvas, (SwSpot){.kind = SW_SPOT_DRAG,
                                            .area = {sw_axis_place(&canvas->axis, segment->to) - 5,
                                                     top - 8, 10, GIRDER_HEIGHT + 16},
                                            .members = {&segment->to},
                                            .value = segment->to,
                                            .least = (i > 0 ? segment[-1].to : 0) + SW_FOOT,
                                            .most = segment[1].to - SW_FOOT});
    }
    sw_add_magnets(canvas, layout);
    sw_draw_supports(canvas, layout, top + GIRDER_HEIGHT);
    draw_splices(canvas, layout, top, GIRDER_HEIGHT / deepest);
    sw_draw_chain(canvas, links, input->segments.n, top - 22, top - 2);
    sw_draw_span_chain(canvas, layout, top + GIRDER_HEIGHT + 42, top + GIRDER_HEIGHT + 10);
    sw_draw_title(canvas, canvas->width / 2, top + GIRDER_HEIGHT + 56, _("Girder elevation"),
                  _("Depth is not to scale"));

    const SwSegmentInput *segment = &input->segments.at[selected];
    SwText title = segment->shape ? sw_format_printf(_("Segment %u: %s"), selected + 1,
                                                     sw_shape_find(segment->shape, NULL)->name)
                                  : sw_format_printf(_("Segment %u"), selected + 1);
    sw_draw_section_detail(canvas,
                           (SwRect){0, ELEVATION_HEIGHT + 2 * margin, canvas->width, detail},
                           segment, title.text);
    return TRUE;
}
