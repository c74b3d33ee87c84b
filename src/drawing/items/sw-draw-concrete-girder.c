/* A prestressed girder: its section, its roll on the pads, its bracing and its lift. */
#include "drawing/sw-figure.h"
#include "drawing/sw-plot.h"
#include "drawing/sw-sketch.h"
#include "items/concrete-girder/sw-concrete-girder.h"

#define N_CORNERS 14

/* Roll is enlarged until it is about this, or more. */
#define SHOWN_ROLL (4 * SW_DEGREE)

/* A turn about a point on the girder's axis; the soffit is at y = 0. */
typedef struct {
    double angle, pivot, shift;
} Pose;

static SwPoint place(Pose pose, double x, double y)
{
    return (SwPoint){pose.shift + x * cos(pose.angle) + (y - pose.pivot) * sin(pose.angle),
                     pose.pivot + (y - pose.pivot) * cos(pose.angle) - x * sin(pose.angle)};
}

static void add_outline(const SwSketch *sketch, const SwPrecastSection *s, Pose pose)
{
    double h = s->of[SW_HEIGHT], top = s->of[SW_TOP_WIDTH] / 2, bottom = s->of[SW_BOTTOM_WIDTH] / 2,
           taper = h - s->top_edge - s->top_taper;
    const SwPoint half[N_CORNERS / 2] = {{bottom, 0},
                                         {bottom, s->bottom_edge},
                                         {s->web / 2, s->bottom_edge + s->bottom_taper},
                                         {s->web / 2, taper - s->fillet},
                                         {s->neck / 2, taper},
                                         {top, h - s->top_edge},
                                         {top, h}};
    SwPoint corners[N_CORNERS];
    for (int i = 0; i < N_CORNERS / 2; i++) {
        corners[i] = place(pose, half[i].x, half[i].y);
        corners[N_CORNERS - 1 - i] = place(pose, -half[i].x, half[i].y);
    }
    sw_sketch_outline(sketch, corners, N_CORNERS);
}

static double half_width(const SwPrecastSection *section)
{
    return sw_max(section->of[SW_TOP_WIDTH], section->of[SW_BOTTOM_WIDTH]) / 2;
}

static void list_values(SwLegend *legend, const SwScene *scene, const char *heading,
                        const char *const (*lines)[3])
{
    sw_legend_heading(legend, heading);
    for (; **lines; lines++)
        sw_legend_quantity(legend, _((*lines)[0]), sw_scene_number(scene, (*lines)[1]), (*lines)[2],
                           NULL);
}

static gboolean draw_section(SwCanvas *canvas, const SwScene *scene)
{
    static const char *const properties[][3] = {{N_("Area"), "section.area", "in2"},
                                                {"Ix", "section.ix", "in4"},
                                                {"Iy", "section.iy", "in4"},
                                                {"J", "section.j", "in4"},
                                                {N_("Weight"), "load.girder", "lb/ft"},
                                                {"E", "concrete.modulus", "ksi"},
                                                {N_("Camber"), "camber", "in"},
                                                {0}};
    const SwConcreteGirderInput *input = scene->input;
    const SwOptional *typed = input->section.of;
    SwPrecastSection s = sw_precast_section(&input->section);
    double h = s.of[SW_HEIGHT], half = half_width(&s),
           strands = sw_optional_or(input->prestress.centroid,
                                    s.of[SW_YB] - input->prestress.eccentricity.value);
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){100, 56, canvas->width - SW_LEGEND_WIDTH - 200, canvas->height - 156},
        (SwPoint){-half, 0}, (SwPoint){half, h});
    SwLegend legend = sw_legend_new(canvas, 130);

    add_outline(&sketch, &s, (Pose){0});
    sw_canvas_concrete(canvas, SW_INK_CONCRETE);
    sw_sketch_line(&sketch, -half / 2, s.of[SW_YB], half, s.of[SW_YB], SW_INK_SOFT, SW_PEN_CENTER);
    sw_sketch_dot(&sketch, 0, strands, 4);
    sw_canvas_fill(canvas, SW_INK_SECOND);
    sw_sketch_width(&sketch, -s.of[SW_TOP_WIDTH] / 2, s.of[SW_TOP_WIDTH] / 2, h, -14,
                    &typed[SW_TOP_WIDTH]);
    sw_sketch_width(&sketch, -s.of[SW_BOTTOM_WIDTH] / 2, s.of[SW_BOTTOM_WIDTH] / 2, 0, 28,
                    &typed[SW_BOTTOM_WIDTH]);
    sw_sketch_height(&sketch, 0, h, -half, -16, &typed[SW_HEIGHT]);
    sw_sketch_height(&sketch, 0, s.of[SW_YB], half, 16, &typed[SW_YB]);
    sw_draw_title(
        canvas, sketch.x, sketch.y + 44,
        input->section.type == SW_NO_CHOICE ? _("Section")
                                            : _(sw_precast_choices[input->section.type].label),
        input->section.type == SW_NO_CHOICE ? _("The outline is schematic")
                                            : _("The dot is the strands’ centroid at midspan"));
    sw_legend_heading(&legend, _("Prestress"));
    sw_legend_quantity(&legend, _("Force"), input->prestress.force, "kip", &input->prestress.force);
    sw_legend_quantity(&legend, _("Eccentricity"), s.of[SW_YB] - strands, "in",
                       input->prestress.eccentricity.given ? &input->prestress.eccentricity : NULL);
    sw_legend_quantity(&legend, _("Concrete"), input->concrete.strength, "ksi",
                       &input->concrete.strength);
    list_values(&legend, scene, _("Properties"), properties);
    return TRUE;
}

/* Draws the girder turned by a roll, over its ghost, with its weight. Returns the remark for it. */
static SwText draw_rolled(const SwSketch *sketch, const SwPrecastSection *s, double roll,
                          double pivot)
{
    SwCanvas *canvas = sketch->canvas;
    gboolean stable = isfinite(roll);
    double factor = stable && roll > 1e-6 ? sw_max(1, sw_round_step(SHOWN_ROLL / roll)) : 1;
    Pose pose = {stable ? sw_min(factor * roll, 3 * SHOWN_ROLL) : 3 * SHOWN_ROLL, pivot, 0};
    SwPoint middle = place(pose, 0, s->of[SW_YB]);
    add_outline(sketch, s, pose);
    sw_canvas_concrete(canvas, stable ? SW_INK_CONCRETE : SW_INK_FAIL_FILL);
    add_outline(sketch, s, (Pose){0});
    sw_canvas_stroke(canvas, SW_INK_SOFT, SW_PEN_DASHED);
    sw_sketch_dot(sketch, middle.x, middle.y, 3.5);
    sw_canvas_fill(canvas, SW_INK_SECOND);
    sw_canvas_arrow(canvas, sw_sketch_x(sketch, middle.x), sw_sketch_y(sketch, middle.y),
                    sw_sketch_x(sketch, middle.x), sw_sketch_y(sketch, middle.y) + 40,
                    SW_INK_SECOND, SW_PEN_HEAVY);
    return stable ? sw_format_printf(_("Roll drawn %s times its size"),
                                     sw_format_digits(roll > 1e-6 ? pose.angle / roll : 1, 2).text)
                  : sw_format_printf("%s", _("Unstable: it rolls over"));
}

static gboolean draw_roll(SwCanvas *canvas, const SwScene *scene)
{
    static const char *const waiting[][3] = {{N_("Wind"), "wind.inactive", "psf"},
                                             {N_("Roll"), "braced.rotation", "deg"},
                                             {N_("Allowed"), "braced.rotation-limit", "deg"},
                                             {0}};
    static const char *const pouring[][3] = {
        {N_("Roll"), "deck.initial-rotation", "deg"},
        {N_("Twist"), "deck.twist", "deg"},
        {N_("Allowed, together"), "deck.rotation-limit", "deg"},
        {N_("Coping drop"), "deck.deflection", "in"},
        {N_("Overhang only"), "coping.drop", "in"},
        {0}};
    static const char *const pads[][3] = {{N_("Radius of stability"), "roll.radius", "in"},
                                          {N_("Center of gravity"), "roll.height", "in"},
                                          {0}};
    const SwConcreteGirderInput *input = scene->input;
    const SwPadInput *pad = &input->bearing;
    SwPrecastSection s = sw_precast_section(&input->section);
    double h = s.of[SW_HEIGHT], half = half_width(&s), seat = -pad->height;
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){90, 24, canvas->width - SW_LEGEND_WIDTH - 120, canvas->height - 134},
        (SwPoint){-half, seat}, (SwPoint){half + 0.22 * h, 1.05 * h});
    SwLegend legend = sw_legend_new(canvas, 140);
    if (!scene->results)
        return FALSE;

    sw_sketch_box(&sketch, -pad->width / 2, seat, pad->width / 2, 0.05 * pad->width);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_box(&sketch, -half, seat, half, seat - 8 / sketch.scale);
    sw_canvas_hatch(canvas, SW_INK_SOFT);
    sw_sketch_line(&sketch, -half, seat, half, seat, SW_INK_LINE, SW_PEN_MEDIUM);
    SwText remark = draw_rolled(&sketch, &s, sw_scene_number(scene, "deck.rotation"), 0);
    sw_sketch_force(&sketch, -s.web / 2 - 2, h / 2, -50, 0, SW_INK_ACCENT);
    sw_canvas_label(canvas, sw_sketch_x(&sketch, -s.web / 2 - 2) - 54, sw_sketch_y(&sketch, h / 2),
                    SW_LABEL_RIGHT, SW_INK_LINE, _("Wind"));
    sw_sketch_width(&sketch, -pad->width / 2, pad->width / 2, seat, 34, &pad->width);
    sw_draw_title(canvas, sketch.x, sw_sketch_y(&sketch, seat) + 48, _("Under the deck pour"),
                  remark.text);
    list_values(&legend, scene, _("Pads"), pads);
    list_values(&legend, scene, _("Braced"), waiting);
    list_values(&legend, scene, _("Deck pour"), pouring);
    return TRUE;
}

static void draw_bracing_plan(SwCanvas *canvas, const SwConcreteGirderInput *input, SwRect area)
{
    const SwGirderLayoutInput *layout = &input->layout;
    double width = (layout->girders - 1) * layout->spacing,
           shift = layout->spacing * tan(layout->skew),
           panel = layout->span / (input->bracing.points + 1);
    SwSketch sketch = sw_sketch_fit(canvas, area, (SwPoint){0, -width},
                                    (SwPoint){layout->span + (layout->girders - 1) * shift, 0});
    for (int bay = 1; bay < layout->girders; bay++) {
        gboolean crossed = sw_concrete_girder_is_crossed(input, bay);
        for (int point = 0; point <= input->bracing.points + 1; point++)
            sw_sketch_line(&sketch, point * panel + (bay - 1) * shift, (1 - bay) * layout->spacing,
                           point * panel + bay * shift, -bay * layout->spacing,
                           crossed ? SW_INK_SECOND : SW_INK_ACCENT,
                           crossed ? SW_PEN_HEAVY : SW_PEN_DASHED);
    }
    for (int i = 0; i < layout->girders; i++)
        sw_sketch_box(&sketch, i * shift, -i * layout->spacing - 2 / sketch.scale,
                      i * shift + layout->span, -i * layout->spacing + 2 / sketch.scale);
    sw_canvas_shape(canvas, SW_INK_CONCRETE, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_width(&sketch, 0, layout->span, 0, -18, &layout->span);
    double below = sw_sketch_y(&sketch, -width), start = (layout->girders - 1) * shift;
    sw_draw_horizontal_dimension(
        canvas,
        (SwDimension){sw_sketch_x(&sketch, start),
                      sw_sketch_x(&sketch, start + layout->span),
                      below + 28,
                      {below, below},
                      sw_format_printf(_("%d @ %s between braces"), input->bracing.points + 1,
                                       sw_format_feet_inches(panel).text)
                          .text,
                      NULL});
    sw_draw_title(canvas, canvas->width / 2, below + 38, _("Bracing plan"),
                  _("Solid: cross bracing. Dashed: horizontal struts"));
}

static void draw_bracing_section(SwCanvas *canvas, const SwConcreteGirderInput *input, SwRect area)
{
    const SwGirderLayoutInput *layout = &input->layout;
    SwPrecastSection s = sw_precast_section(&input->section);
    double h = s.of[SW_HEIGHT], high = h - s.top_edge - s.top_taper - s.fillet,
           low = s.bottom_edge + s.bottom_taper;
    SwSketch sketch =
        sw_sketch_fit(canvas, area, (SwPoint){-half_width(&s), 0},
                      (SwPoint){(layout->girders - 1) * layout->spacing + half_width(&s), h});
    for (int bay = 1; bay < layout->girders; bay++) {
        double left = (bay - 1) * layout->spacing, right = left + layout->spacing;
        gboolean crossed = sw_concrete_girder_is_crossed(input, bay);
        sw_sketch_line(&sketch, left, high, right, crossed ? low : high,
                       crossed ? SW_INK_SECOND : SW_INK_ACCENT, SW_PEN_HEAVY);
        sw_sketch_line(&sketch, left, low, right, crossed ? high : low,
                       crossed ? SW_INK_SECOND : SW_INK_ACCENT, SW_PEN_HEAVY);
    }
    for (int i = 0; i < layout->girders; i++)
        add_outline(&sketch, &s, (Pose){.shift = i * layout->spacing});
    sw_canvas_shape(canvas, SW_INK_CONCRETE, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_sketch_width(&sketch, 0, layout->spacing, 0, 26, &layout->spacing);
}

static gboolean draw_bracing(SwCanvas *canvas, const SwScene *scene)
{
    const SwValue *required =
        scene->results ? sw_results_find_value(scene->results, "bracing.required-points") : NULL;
    const int *points = &((const SwConcreteGirderInput *)scene->input)->bracing.points;
    draw_bracing_plan(canvas, scene->input,
                      (SwRect){40, 48, canvas->width - 80, canvas->height - 290});
    draw_bracing_section(canvas, scene->input,
                         (SwRect){40, canvas->height - 152, canvas->width - 80, 84});
    if (required)
        sw_canvas_input(
            canvas, canvas->width / 2, canvas->height - 8, SW_LABEL_BOTTOM | SW_LABEL_BOLD,
            sw_format_printf(_("Brace points: %d. Fewest that pass: %s"), *points,
                             required->text ? _("none") : sw_format_fixed(required->number, 0).text)
                .text,
            points);
    return TRUE;
}

static void draw_lift_elevation(SwCanvas *canvas, const SwConcreteGirderInput *input, double depth)
{
    const double left = 70, right = canvas->width - 70, top = 64,
                 length = sw_concrete_girder_length(input), scale = (right - left) / length;
    double loop = input->lifting.at->overhang * scale, height = sw_clamp(depth * scale, 14, 40);
    cairo_rectangle(canvas->cr, left, top, right - left, height);
    sw_canvas_concrete(canvas, SW_INK_CONCRETE);
    sw_canvas_arrow(canvas, left + loop, top, left + loop, top - 48, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_canvas_arrow(canvas, right - loop, top, right - loop, top - 48, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_draw_horizontal_dimension(
        canvas, (SwDimension){left,
                              left + loop,
                              top - 14,
                              {top, top},
                              sw_format_feet_inches(input->lifting.at->overhang).text,
                              &input->lifting.at->overhang});
    sw_draw_horizontal_dimension(canvas, (SwDimension){left,
                                                       right,
                                                       top + height + 28,
                                                       {top + height, top + height},
                                                       sw_format_feet_inches(length).text,
                                                       &input->layout.length});
}

static gboolean draw_lift(SwCanvas *canvas, const SwScene *scene)
{
    static const char *const lines[][3] = {
        {N_("Roll height"), "lifting.roll-height", "in"},
        {N_("Sideways offset"), "lifting.deflection", "in"},
        {N_("Initial eccentricity"), "lifting.eccentricity", "in"},
        {N_("Roll at rest"), "lifting.rotation", "deg"},
        {N_("Roll at cracking"), "lifting.cracking-rotation", "deg"},
        {N_("Roll at failure"), "lifting.failure-rotation", "deg"},
        {0}};
    const SwConcreteGirderInput *input = scene->input;
    if (input->lifting.n == 0 && canvas->theme != SW_THEME_PAPER)
        sw_canvas_label(canvas, canvas->width / 2, canvas->height / 2, 0, SW_INK_SOFT,
                        _("Switch on “Check the lift” to see the girder hanging."));
    if (input->lifting.n == 0 || !isfinite(sw_scene_number(scene, "lifting.roll-height")))
        return input->lifting.n == 0 && canvas->theme != SW_THEME_PAPER;
    SwPrecastSection s = sw_precast_section(&input->section);
    double h = s.of[SW_HEIGHT], axis = h + input->lifting.at->yoke_height,
           half = half_width(&s) + 0.2 * axis;
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){40, 190, canvas->width - SW_LEGEND_WIDTH - 80, canvas->height - 260},
        (SwPoint){-half, 0}, (SwPoint){half, axis});
    SwLegend legend = sw_legend_new(canvas, 20);

    draw_lift_elevation(canvas, input, h);
    SwText remark = draw_rolled(&sketch, &s, sw_scene_number(scene, "lifting.rotation"), axis);
    sw_canvas_arrow(canvas, sketch.x, sw_sketch_y(&sketch, h), sketch.x,
                    sw_sketch_y(&sketch, axis) - 34, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_draw_title(canvas, sketch.x, sketch.y + 22, _("Hanging"), remark.text);
    list_values(&legend, scene, _("The lift"), lines);
    return TRUE;
}

const SwFigure sw_concrete_girder_figures[] = {
    {"section", N_("The girder’s section"), 400, draw_section, .use = SW_FIGURE_FIXED},
    {"roll", N_("The girder rolled on its pads"), 400, draw_roll, .use = SW_FIGURE_FIXED},
    {"bracing", N_("Temporary bracing"), 520, draw_bracing, .use = SW_FIGURE_FIXED},
    {"lift", N_("The girder as it is lifted"), 460, draw_lift, .use = SW_FIGURE_FIXED},
    {0},
};
