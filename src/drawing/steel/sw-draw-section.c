#include "drawing/steel/sw-draw-section.h"

#include "drawing/sw-dimension.h"

void sw_path_section(cairo_t *cr, const SwSection *section, double x, double y, double scale)
{
    SwPlate top = section->flange[SW_TOP], bottom = section->flange[SW_BOTTOM];
    double web = section->web_thickness / 2, d = section->depth;
    const double half[][2] = {{top.width / 2, 0},
                              {top.width / 2, top.thickness},
                              {web, top.thickness},
                              {web, d - bottom.thickness},
                              {bottom.width / 2, d - bottom.thickness},
                              {bottom.width / 2, d}};
    cairo_new_sub_path(cr);
    for (size_t i = 0; i < G_N_ELEMENTS(half); i++)
        cairo_line_to(cr, x + half[i][0] * scale, y + half[i][1] * scale);
    for (size_t i = G_N_ELEMENTS(half); i-- > 0;)
        cairo_line_to(cr, x - half[i][0] * scale, y + half[i][1] * scale);
    cairo_close_path(cr);
}

void sw_path_overhang(cairo_t *cr, const SwFrame *frame, const SwCrossSection *cross,
                      const SwSection *section, double cut)
{
    double o = cross->widths.overhang, t = cross->deck->thickness;
    double soffit = t + sw_cross_section_overhang_extra(cross), seat = sw_steel_top(cross);
    double half = section->flange[SW_TOP].width / 2, outer = sw_min(half, o);
    const double corners[][2] = {{-o, 0},        {-o, soffit}, {-outer, soffit},
                                 {-outer, seat}, {half, seat}, {half, t}};
    const double zigzag[][2] = {{0, 1}, {0, 0.65}, {0.15, 0.58}, {-0.15, 0.42}, {0, 0.35}, {0, 0}};

    cairo_new_sub_path(cr);
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++)
        sw_frame_line_to(cr, frame, corners[i][0], corners[i][1]);
    for (size_t i = 0; i < G_N_ELEMENTS(zigzag); i++)
        sw_frame_line_to(cr, frame, cut + zigzag[i][0] * t, zigzag[i][1] * t);
    cairo_close_path(cr);
}

void sw_draw_exterior(SwCanvas *canvas, const SwFrame *frame, const SwCrossSection *cross,
                      const SwSection *section, double cut, SwInk concrete)
{
    sw_path_overhang(canvas->cr, frame, cross, section, cut);
    sw_canvas_concrete(canvas, concrete);
    sw_path_section(canvas->cr, section, frame->x, sw_frame_y(frame, sw_steel_top(cross)),
                    frame->scale);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
}

SwSpot sw_edge_view_get_overhang(const SwEdgeView *edge)
{
    if (edge->alone)
        return (SwSpot){.element = "edge", .field = "overhang", .index = edge->side};
    return (SwSpot){.members = {&edge->cross->deck->overhang}};
}

SwSpot sw_edge_view_get_walkway(const SwEdgeView *edge)
{
    if (edge->alone)
        return (SwSpot){.element = "edge", .field = "walkway-width", .index = edge->side};
    return (SwSpot){.members = {&edge->cross->loads->walkway_width}};
}

const char *sw_edge_view_get_name(const SwEdgeView *edge)
{
    if (!edge->alone)
        return NULL;
    return edge->side == SW_LEFT ? _("Left edge") : _("Right edge, looking down-station");
}

static void draw_properties(SwCanvas *canvas, double x, double y, const SwSteelSection *steel)
{
    const SwSection *s = &steel->geometry;
    const SwGrade *top = steel->flange_grade[SW_TOP], *bottom = steel->flange_grade[SW_BOTTOM];
    const struct {
        const char *name;
        SwText value;
    } rows[] = {
        {_("Grade"),
         top == steel->web_grade && bottom == top
             ? sw_format_printf("%s", top->name)
             : sw_format_printf("%s / %s / %s", top->name, steel->web_grade->name, bottom->name)},
        {_("Weight"), sw_format_quantity(s->weight, "lb/ft")},
        {_("Area"), sw_format_quantity(s->area, "in2")},
        {_("Inertia"), sw_format_quantity(s->inertia, "in4")},
        {_("S, top"), sw_format_quantity(s->modulus[SW_TOP], "in3")},
        {_("S, bottom"), sw_format_quantity(s->modulus[SW_BOTTOM], "in3")},
        {_("Torsion, J"), sw_format_quantity(s->torsion, "in4")},
    };
    double names = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        names = sw_max(names, sw_canvas_measure(canvas, 0, rows[i].name));
    for (int i = 0; i < (int)G_N_ELEMENTS(rows); i++) {
        sw_canvas_label(canvas, x, y + 18 * (i - 3), SW_LABEL_LEFT, SW_INK_SOFT, rows[i].name);
        sw_canvas_label(canvas, x + names + 10, y + 18 * (i - 3), SW_LABEL_LEFT, SW_INK_LINE,
                        rows[i].value.text);
    }
}

void sw_draw_section_detail(SwCanvas *canvas, SwRect area, const SwSegmentInput *segment,
                            const char *title)
{
    SwSteelSection steel = sw_segment_get_section(segment);
    const SwSection *s = &steel.geometry;
    SwPlate top = s->flange[SW_TOP], bottom = s->flange[SW_BOTTOM];
    double widest = sw_max(top.width, bottom.width),
           scale = sw_min(sw_min((area.height - 94) / s->depth, (area.width - 370) / widest), 7);
    double half = widest * scale / 2, x = area.x + area.width / 2 - 100,
           y = area.y + 32 + (area.height - 94 - s->depth * scale) / 2, base = y + s->depth * scale;
    double under_top = y + top.thickness * scale, over_bottom = base - bottom.thickness * scale;
    double top_tip = top.width * scale / 2, bottom_tip = bottom.width * scale / 2;
    gboolean plates = s->shape == NULL;

    sw_path_section(canvas->cr, s, x, y, scale);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_draw_horizontal_dimension(canvas, (SwDimension){x - top_tip,
                                                       x + top_tip,
                                                       y - 14,
                                                       {y, y},
                                                       sw_format_inches(top.width).text,
                                                       plates ? &segment->top_width : NULL});
    sw_draw_horizontal_dimension(canvas, (SwDimension){x - bottom_tip,
                                                       x + bottom_tip,
                                                       base + 28,
                                                       {base, base},
                                                       sw_format_inches(bottom.width).text,
                                                       plates ? &segment->bottom_width : NULL});
    sw_draw_vertical_dimension(canvas, (SwDimension){under_top,
                                                     over_bottom,
                                                     x - half - 16,
                                                     {x - top_tip, x - bottom_tip},
                                                     sw_format_inches(s->web_depth).text,
                                                     plates ? &segment->web_depth : NULL});
    sw_draw_vertical_dimension(canvas, (SwDimension){y,
                                                     under_top,
                                                     x + half + 16,
                                                     {x + top_tip, x + top_tip},
                                                     sw_format_inches(top.thickness).text,
                                                     plates ? &segment->top_thickness : NULL});
    sw_draw_vertical_dimension(canvas, (SwDimension){over_bottom,
                                                     base,
                                                     x + half + 16,
                                                     {x + bottom_tip, x + bottom_tip},
                                                     sw_format_inches(bottom.thickness).text,
                                                     plates ? &segment->bottom_thickness : NULL});
    sw_canvas_arrow(canvas, x + half + 18, (y + base) / 2, x + s->web_thickness * scale / 2,
                    (y + base) / 2, SW_INK_SOFT, SW_PEN_THIN);
    sw_canvas_input(canvas, x + half + 23, (y + base) / 2, SW_LABEL_LEFT,
                    sw_format_inches(s->web_thickness).text,
                    plates ? &segment->web_thickness : NULL);
    draw_properties(canvas, x + half + 92, (y + base) / 2, &steel);
    sw_draw_title(canvas, area.x + area.width / 2, base + 40, title, NULL);
}
