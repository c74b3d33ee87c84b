/* A bolted field splice: its elevation, and the plan of each flange's plates. */
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/field-splice/sw-field-splice.h"

/* From the joint's center to a row of bolts, counted from 0. */
static double row_place(const SwSpliceDesign *design, int row)
{
    const SwSpliceBoltsInput *bolts = &design->input->bolts;
    return bolts->gap / 2 + design->end + row * bolts->pitch;
}

/* From the joint's center to the end of a plate with so many rows. */
static double reach(const SwSpliceDesign *design, int rows)
{
    return row_place(design, rows - 1) + design->end;
}

/* How far each girder is drawn. */
static double find_extent(const SwSpliceDesign *design)
{
    int rows = MAX(design->flanges[SW_TOP].rows, design->flanges[SW_BOTTOM].rows);
    return reach(design, MAX(rows, design->web.lines)) + 3;
}

static void add_bolt_row(const SwSketch *sketch, const SwSpliceDesign *design, int rows, double y)
{
    for (int row = 0; row < rows; row++)
        for (int side = -1; side <= 1; side += 2)
            sw_sketch_dot(sketch, side * row_place(design, row), y,
                          sw_max(1.2, design->hole / 2 * sketch->scale));
}

static SwText describe_size(SwPlate plate, double length)
{
    return sw_format_printf("%s × %s × %s", sw_format_inches(plate.thickness).text,
                            sw_format_inches(plate.width).text, sw_format_feet_inches(length).text);
}

/* Lines of text under a view. */
typedef struct {
    SwCanvas *canvas;
    double x, y;
} List;

#define LINE_HEIGHT 17

static void add_line(List *list, SwText text, gconstpointer member)
{
    sw_canvas_input(list->canvas, list->x, list->y, SW_LABEL_TOP, text.text, member);
    list->y += LINE_HEIGHT;
}

static void list_plates(List *list, int count, SwPlate plate, double length, gconstpointer member)
{
    add_line(list, sw_format_printf(_("%d PL %s"), count, describe_size(plate, length).text),
             member);
}

static void list_fillers(List *list, int count, SwPlate plate, double length)
{
    if (plate.thickness > 0)
        add_line(list,
                 sw_format_printf(_("%d fill PL %s"), count, describe_size(plate, length).text),
                 NULL);
}

/* Heights are from the middle of the webs. A filler lies outside the thinner flange. */
static void draw_flange_edge(const SwSketch *sketch, const SwSpliceDesign *design, SwFlange flange)
{
    const SwFlangeSplice *plates = &design->flanges[flange];
    double up = flange == SW_TOP ? 1 : -1, gap = design->input->bolts.gap / 2;
    double length = reach(design, plates->rows), faces[2];
    for (int side = 0; side < 2; side++) {
        const SwSection *section = &design->joint.sides[side].geometry;
        double sign = side ? 1 : -1;
        faces[side] = section->web_depth / 2 + section->flange[flange].thickness;
        sw_sketch_box(sketch, sign * gap, up * section->web_depth / 2, sign * find_extent(design),
                      up * faces[side]);
    }
    sw_canvas_shape(sketch->canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);

    double inside = sw_joint_web_depth(&design->joint) / 2, outside = sw_max(faces[0], faces[1]);
    sw_sketch_box(sketch, -length, up * outside, length, up * (outside + plates->outer.thickness));
    sw_sketch_box(sketch, -length, up * inside, length, up * (inside - plates->inner.thickness));
    sw_canvas_shape(sketch->canvas, SW_INK_WET, SW_INK_LINE, SW_PEN_THIN);

    /* An outline would hide a plate so thin. */
    double filler = sw_joint_flange_filler(&design->joint, flange);
    if (filler > 0) {
        double sign = faces[1] < faces[0] ? 1 : -1, face = sw_min(faces[0], faces[1]);
        sw_sketch_box(sketch, sign * gap, up * face, sign * length, up * (face + filler));
        sw_canvas_fill(sketch->canvas, SW_INK_SECOND);
    }
    for (int row = 0; row < plates->rows; row++)
        for (int side = -1; side <= 1; side += 2)
            sw_sketch_line(
                sketch, side * row_place(design, row),
                up * (inside - plates->inner.thickness - 0.5), side * row_place(design, row),
                up * (outside + plates->outer.thickness + 0.5), SW_INK_LINE, SW_PEN_MEDIUM);
}

static void dimension_web(const SwSketch *sketch, const SwSpliceDesign *design,
                          const SwFieldSpliceInput *shown)
{
    double web = sw_joint_web_depth(&design->joint) / 2, group = sw_splice_web_reach(design) / 2;
    double edge = sw_sketch_x(sketch, reach(design, design->web.lines)),
           right = sw_sketch_x(sketch, find_extent(design)) + 14;
    double left_web = design->joint.sides[0].geometry.web_depth / 2;
    SwText spaces = sw_format_printf(_("%d spa.\n@ %s"), design->web.rows - 1,
                                     sw_format_inches(2 * group / (design->web.rows - 1)).text);
    SwText clearance = sw_format_inches(design->web.clearance);
    sw_sketch_height(sketch, -left_web, left_web, -find_extent(design), -12, NULL);
    sw_draw_vertical_dimension(sketch->canvas, (SwDimension){.from = sw_sketch_y(sketch, -group),
                                                             .to = sw_sketch_y(sketch, group),
                                                             .at = right,
                                                             .origin = {edge, edge},
                                                             .text = spaces.text,
                                                             .member = &shown->web.rows});
    sw_draw_vertical_dimension(sketch->canvas, (SwDimension){.from = sw_sketch_y(sketch, group),
                                                             .to = sw_sketch_y(sketch, web),
                                                             .at = right,
                                                             .origin = {edge, right - 10},
                                                             .text = clearance.text,
                                                             .member = &shown->web.clearance});
}

static void list_web(List list, const SwSpliceDesign *design, const SwFieldSpliceInput *shown)
{
    const SwSpliceBoltsInput *bolts = &design->input->bolts;
    const SwWebSplice *web = &design->web;
    double width = reach(design, web->lines), depth = sw_splice_web_reach(design) + 2 * web->edge;
    list_plates(&list, 2, (SwPlate){2 * width, web->thickness}, depth, &shown->web.thickness);
    list_fillers(&list, 2, (SwPlate){width - bolts->gap / 2, sw_joint_web_filler(&design->joint)},
                 depth);
    add_line(&list,
             sw_format_printf(_("%d bolts each side, %s %s"), web->lines * web->rows,
                              sw_format_inches(bolts->bolts.diameter).text,
                              sw_bolt_grade_choices[bolts->bolts.grade].name),
             &shown->bolts.bolts.diameter);
    add_line(&list,
             sw_format_printf(_("%s end distance, %s gap"), sw_format_inches(design->end).text,
                              sw_format_inches(bolts->gap).text),
             &shown->bolts.end);
}

static void draw_elevation(SwCanvas *canvas, const SwSpliceDesign *design,
                           const SwFieldSpliceInput *shown, SwRect area)
{
    const SwSteelSection *sides = design->joint.sides;
    double gap = design->input->bolts.gap / 2, extent = find_extent(design);
    double group = sw_splice_web_reach(design) / 2, width = reach(design, design->web.lines);
    double height = sw_max(sides[0].geometry.depth, sides[1].geometry.depth) / 2 + 3;
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){area.x + 72, area.y + 12, area.width - 170, area.height - 124},
        (SwPoint){-extent, -height}, (SwPoint){extent, height});

    for (int side = 0; side < 2; side++) {
        double sign = side ? 1 : -1, web = sides[side].geometry.web_depth / 2;
        sw_sketch_box(&sketch, sign * extent, -web, sign * gap, web);
    }
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_SOFT, SW_PEN_THIN);
    draw_flange_edge(&sketch, design, SW_TOP);
    draw_flange_edge(&sketch, design, SW_BOTTOM);
    sw_sketch_box(&sketch, -width, -group - design->web.edge, width, group + design->web.edge);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_sketch_line(&sketch, 0, -height, 0, height, SW_INK_SOFT, SW_PEN_CENTER);
    for (int row = 0; row < design->web.rows; row++)
        add_bolt_row(&sketch, design, design->web.lines,
                     2 * group * row / (design->web.rows - 1) - group);
    sw_canvas_fill(canvas, SW_INK_LINE);

    double middle = sw_sketch_x(&sketch, 0), below = sw_sketch_y(&sketch, -height);
    dimension_web(&sketch, design, shown);
    sw_draw_title(canvas, middle, below + 8, _("Elevation"), NULL);
    list_web((List){canvas, middle, below + 32}, design, shown);
}

static void list_flange(List list, const SwSpliceDesign *design, const SwFieldSpliceInput *shown,
                        SwFlange flange)
{
    const SwFlangeSplice *plates = &design->flanges[flange];
    const SwFlangePlatesInput *typed = &shown->flanges[flange];
    double length = reach(design, plates->rows);
    int bolts = plates->rows * plates->lines;
    SwText edge = sw_format_inches(plates->edge);
    list_plates(&list, 1, plates->outer, 2 * length, &typed->outer_thickness);
    list_plates(&list, 2, plates->inner, 2 * length, &typed->inner_thickness);
    list_fillers(&list, 1,
                 (SwPlate){plates->outer.width, sw_joint_flange_filler(&design->joint, flange)},
                 length - design->input->bolts.gap / 2);
    if (plates->lines > 2)
        add_line(&list,
                 sw_format_printf(_("%d bolts each side, %s edge, %s gauge"), bolts, edge.text,
                                  sw_format_inches(plates->gauge).text),
                 &shown->bolts.edge);
    else
        add_line(&list, sw_format_printf(_("%d bolts each side, %s edge"), bolts, edge.text),
                 &shown->bolts.edge);
}

static void draw_plan(SwCanvas *canvas, const SwSpliceDesign *design,
                      const SwFieldSpliceInput *shown, SwFlange flange, SwRect area)
{
    const SwSpliceBoltsInput *bolts = &design->input->bolts;
    const SwSteelSection *sides = design->joint.sides;
    const SwFlangeSplice *plates = &design->flanges[flange];
    double length = reach(design, plates->rows), half = plates->outer.width / 2, widest = 0;
    double extent = find_extent(design);
    for (int i = 0; i < 4; i++)
        widest = sw_max(widest, sides[i / 2].geometry.flange[i % 2].width / 2);
    SwSketch sketch =
        sw_sketch_fit(canvas, (SwRect){area.x, area.y + 32, area.width - 12, area.height - 136},
                      (SwPoint){-extent, -widest}, (SwPoint){extent, widest});

    for (int side = 0; side < 2; side++) {
        double sign = side ? 1 : -1, b = sides[side].geometry.flange[flange].width / 2;
        sw_sketch_box(&sketch, sign * bolts->gap / 2, -b, sign * extent, b);
    }
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_SOFT, SW_PEN_THIN);
    sw_sketch_box(&sketch, -length, -half, length, half);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_sketch_line(&sketch, 0, -widest, 0, widest, SW_INK_SOFT, SW_PEN_CENTER);
    for (int side = -1; side <= 1; side += 2) {
        sw_sketch_line(&sketch, -length, side * (half - plates->inner.width), length,
                       side * (half - plates->inner.width), SW_INK_LINE, SW_PEN_DASHED);
        for (int line = 0; line < plates->lines / 2; line++)
            add_bolt_row(&sketch, design, plates->rows,
                         side * (half - plates->edge - line * plates->gauge));
        sw_canvas_fill(canvas, SW_INK_LINE);
    }

    double top = sw_sketch_y(&sketch, half), middle = sw_sketch_x(&sketch, 0),
           below = sw_sketch_y(&sketch, -widest);
    SwText spaces =
        sw_format_printf("%d @ %s", plates->rows - 1, sw_format_inches(bolts->pitch).text);
    sw_draw_horizontal_dimension(
        canvas, (SwDimension){.from = sw_sketch_x(&sketch, -row_place(design, plates->rows - 1)),
                              .to = sw_sketch_x(&sketch, -row_place(design, 0)),
                              .at = sw_sketch_y(&sketch, widest) - 10,
                              .origin = {top, top},
                              .text = spaces.text,
                              .member = &shown->flanges[flange].rows});
    sw_draw_title(canvas, middle, below + 6,
                  flange == SW_TOP ? _("Top flange") : _("Bottom flange"), NULL);
    list_flange((List){canvas, middle, below + 28}, design, shown, flange);
}

static gboolean draw_splice(SwCanvas *canvas, const SwScene *scene)
{
    const SwSpliceDesign *design = scene->results ? scene->results->analysis : NULL;
    double split = 0.52 * canvas->width;
    if (!design)
        return FALSE;
    draw_elevation(canvas, design, scene->input, (SwRect){0, 0, split, canvas->height});
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        draw_plan(canvas, design, scene->input, flange,
                  (SwRect){split, (int)flange * canvas->height / 2, canvas->width - split,
                           canvas->height / 2});
    return TRUE;
}

const SwFigure sw_field_splice_figures[] = {
    {"splice", N_("Plates and bolts"), 540, draw_splice, .use = SW_FIGURE_FIXED}, {0}};
