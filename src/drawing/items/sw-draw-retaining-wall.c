/* A retaining wall in section. The origin is under the tip of the toe. */
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/retaining-wall/sw-retaining-wall.h"

/* How far the ground is drawn beyond the footing, in pixels. */
#define MARGIN 26

/* Between bars that touch, in pixels; and a hook's tail, in inches. Both are for the picture. */
#define BAR_GAP 3.5
#define HOOK 12.0

typedef struct {
    const SwRetainingWallInput *wall;
    SwSketch sketch;
    double H, L, t, front, back, base,
        key; /* `back` is at the top of the stem, `base` at its foot */
} View;

static double fill_level(const View *view, double x)
{
    return view->H + (x - view->back) * tan(view->wall->backfill.slope);
}

static View frame(SwCanvas *canvas, const SwRetainingWallInput *wall, SwRect area)
{
    View view = {.wall = wall,
                 .H = wall->stem.height,
                 .L = wall->footing.width,
                 .t = wall->footing.thickness,
                 .front = wall->footing.toe};
    view.back = view.front + wall->stem.top_width;
    view.base = view.back + sw_wall_batter_width(wall);
    view.key = sw_min(view.front, view.L - wall->key.width);
    view.sketch = sw_sketch_fit(
        canvas, area, (SwPoint){0, -wall->key.depth},
        (SwPoint){view.L, sw_max(fill_level(&view, view.L), view.t + wall->foundation.toe_fill)});
    return view;
}

static void draw_ground(const View *view)
{
    const SwSketch *sketch = &view->sketch;
    SwCanvas *canvas = sketch->canvas;
    double margin = MARGIN / sketch->scale, far = view->L + margin,
           grade = view->t + view->wall->foundation.toe_fill,
           water = view->wall->backfill.water_table;
    const SwPoint soil[] = {{-margin, 0},
                            {-margin, grade},
                            {view->front, grade},
                            {view->back, grade},
                            {view->back, view->H},
                            {far, fill_level(view, far)},
                            {far, 0}};
    sw_sketch_outline(sketch, soil, G_N_ELEMENTS(soil));
    sw_canvas_fill(canvas, SW_INK_TIMBER);
    sw_sketch_line(sketch, -margin, grade, view->front, grade, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_sketch_line(sketch, view->back, view->H, far, fill_level(view, far), SW_INK_LINE,
                   SW_PEN_MEDIUM);
    sw_sketch_box(sketch, -margin, 0, far, -7 / sketch->scale);
    sw_canvas_hatch(canvas, SW_INK_SOFT);
    if (water <= 0)
        return;
    double mark = view->L + margin / 2, size = 5 / sketch->scale;
    const SwPoint triangle[] = {
        {mark, water}, {mark - size, water + 1.6 * size}, {mark + size, water + 1.6 * size}};
    sw_sketch_line(sketch, -margin, water, far, water, SW_INK_ACCENT, SW_PEN_DASHED);
    sw_sketch_outline(sketch, triangle, G_N_ELEMENTS(triangle));
    sw_canvas_fill(canvas, SW_INK_ACCENT);
}

static void draw_concrete(const View *view)
{
    double k = view->wall->key.depth, start = k > 0 ? view->key : 0,
           end = k > 0 ? view->key + view->wall->key.width : 0;
    const SwPoint outline[] = {{0, 0},
                               {0, view->t},
                               {view->front, view->t},
                               {view->front, view->H},
                               {view->back, view->H},
                               {view->base, view->t},
                               {view->L, view->t},
                               {view->L, 0},
                               {end, 0},
                               {end, -k},
                               {start, -k},
                               {start, 0}};
    draw_ground(view);
    sw_sketch_outline(&view->sketch, outline, G_N_ELEMENTS(outline));
    sw_canvas_concrete(view->sketch.canvas, SW_INK_CONCRETE);
}

static gboolean is_hooked(const SwScene *scene, const char *member)
{
    return sw_scene_number(scene, sw_format_printf("%s.hooked", member).text) > 0;
}

/* A bar of the footing at level `y`, with hooks of signed length `hook` unless that is 0. */
static void draw_slab_bar(const SwSketch *sketch, double from, double to, double y, double hook)
{
    sw_sketch_line(sketch, from, y, to, y, SW_INK_FAIL, SW_PEN_HEAVY);
    if (hook == 0)
        return;
    sw_sketch_line(sketch, from, y, from, y + hook, SW_INK_FAIL, SW_PEN_HEAVY);
    sw_sketch_line(sketch, to, y, to, y + hook, SW_INK_FAIL, SW_PEN_HEAVY);
}

/* Each runs past the stem's face by its development length, as far as there is room. */
static void draw_footing_bars(const View *view, const SwScene *scene)
{
    const SwSketch *sketch = &view->sketch;
    const SwRetainingWallInput *wall = view->wall;
    double slab = wall->footing.cover + 0.5, top = view->t - slab, end = view->L - slab,
           hook = sw_min(HOOK, (top - slab) / 3), inside = BAR_GAP / sketch->scale;
    double heel = sw_scene_number(scene, "heel.development-length"),
           toe = sw_scene_number(scene, "toe.development-length");
    draw_slab_bar(sketch, fmax(slab, fmin(view->front, view->base - heel)), end, top,
                  is_hooked(scene, "heel") ? -hook : 0);
    if (wall->footing.toe > 0)
        draw_slab_bar(sketch, slab, fmin(end, fmax(view->base, view->front + toe)), slab,
                      is_hooked(scene, "toe") ? hook : 0);
    if (sw_wall_get_bars(wall, SW_KEY).size > 0) {
        double x = view->key + slab, y = top - 2 * inside;
        sw_sketch_line(sketch, x, slab - wall->key.depth, x, y, SW_INK_FAIL, SW_PEN_HEAVY);
        sw_sketch_line(sketch, x, y, x + sw_min(HOOK, wall->key.width - 2 * slab), y, SW_INK_FAIL,
                       SW_PEN_HEAVY);
    }
    for (int i = 0; wall->footing.shrinkage.size > 0 &&
                    slab + (i + 0.5) * wall->footing.shrinkage.spacing < end;
         i++) {
        double x = slab + (i + 0.5) * wall->footing.shrinkage.spacing;
        sw_sketch_dot(sketch, x, slab + inside, 1.5);
        sw_sketch_dot(sketch, x, top - inside, 1.5);
    }
    sw_canvas_fill(sketch->canvas, SW_INK_FAIL);
}

static void draw_stem_bars(const View *view)
{
    const SwSketch *sketch = &view->sketch;
    const SwRetainingWallInput *wall = view->wall;
    double stem = wall->stem.cover + 0.5,
           slab = wall->footing.cover + 0.5 + BAR_GAP / sketch->scale, rise = view->H - view->t;
    sw_sketch_line(sketch, view->back - stem, view->H - stem, view->base - stem, view->t,
                   SW_INK_FAIL, SW_PEN_HEAVY);
    sw_sketch_line(sketch, view->base - stem, view->t, view->base - stem, slab, SW_INK_FAIL,
                   SW_PEN_HEAVY);
    sw_sketch_line(sketch, view->base - stem, slab,
                   sw_max(wall->footing.cover, view->base - stem - HOOK), slab, SW_INK_FAIL,
                   SW_PEN_HEAVY);
    for (int i = 0; (i + 0.5) * wall->reinforcement.shrinkage.spacing < rise - stem; i++) {
        double y = (i + 0.5) * wall->reinforcement.shrinkage.spacing;
        sw_sketch_dot(sketch, view->front + stem, view->t + y, 1.5);
        sw_sketch_dot(sketch,
                      view->base - (view->base - view->back) * y / rise - stem -
                          BAR_GAP / sketch->scale,
                      view->t + y, 1.5);
    }
    sw_canvas_fill(sketch->canvas, SW_INK_FAIL);
}

static void list_bars(SwLegend *legend, const char *name, const SwBars *bars)
{
    if (bars->size == 0) {
        sw_legend_text(legend, name, _("none"), &bars->size);
        return;
    }
    sw_legend_text(
        legend, name,
        sw_format_printf("#%d @ %s", bars->size, sw_format_inches(bars->spacing).text).text,
        &bars->spacing);
}

static gboolean draw_wall(SwCanvas *canvas, const SwScene *scene)
{
    const SwRetainingWallInput *wall = scene->input;
    const View view =
        frame(canvas, wall,
              (SwRect){112, 54, canvas->width - SW_LEGEND_WIDTH - 216, canvas->height - 174});
    const SwSketch *sketch = &view.sketch;
    double below = wall->key.depth * sketch->scale;
    SwLegend legend = sw_legend_new(canvas, 140);

    draw_concrete(&view);
    draw_stem_bars(&view);
    draw_footing_bars(&view, scene);
    sw_sketch_height(sketch, 0, view.H, 0, -MARGIN - 10, &wall->stem.height);
    sw_sketch_height(sketch, 0, view.t, view.L, MARGIN + 10, &wall->footing.thickness);
    sw_sketch_width(sketch, view.back, view.front, view.H, -14, &wall->stem.top_width);
    sw_sketch_width(sketch, view.front, -1e-6, 0, below + 30, &wall->footing.toe);
    sw_sketch_width(sketch, view.base, view.L, 0, below + 30, NULL);
    sw_sketch_width(sketch, 0, view.L, 0, below + 58, &wall->footing.width);
    sw_draw_title(canvas, sw_sketch_x(sketch, view.L / 2), sketch->y + below + 70,
                  _("Typical section"), NULL);
    sw_legend_heading(&legend, _("Bars"));
    list_bars(&legend, _("Stem"), &wall->stem.bars);
    list_bars(&legend, _("Heel, top"), &wall->footing.heel_bars);
    if (wall->footing.toe > 0)
        list_bars(&legend, _("Toe, bottom"), &wall->footing.toe_bars);
    if (wall->key.depth > 0)
        list_bars(&legend, _("Key, front"), &wall->key.bars);
    list_bars(&legend, _("Along the stem"), &wall->reinforcement.shrinkage);
    list_bars(&legend, _("Along the footing"), &wall->footing.shrinkage);
    if (scene->results)
        sw_legend_text(&legend, _("Lap in the stem"),
                       sw_format_feet_inches(ceil(sw_scene_number(scene, "stem.lap-length"))).text,
                       NULL);
    sw_legend_heading(&legend, _("Shape"));
    sw_legend_text(&legend, _("Batter"),
                   wall->stem.batter > 0
                       ? sw_format_printf("1:%s", sw_format_digits(wall->stem.batter, 3).text).text
                       : _("none"),
                   &wall->stem.batter);
    sw_legend_text(&legend, _("Key depth"),
                   wall->key.depth > 0 ? sw_format_feet_inches(wall->key.depth).text : _("none"),
                   &wall->key.depth);
    if (wall->key.depth > 0)
        sw_legend_text(&legend, _("Key width"), sw_format_feet_inches(wall->key.width).text,
                       &wall->key.width);
    return TRUE;
}

/* Unfactored, on the plane through the end of the heel. */
static void draw_thrust(const View *view, double ka)
{
    const SwBackfillInput *fill = &view->wall->backfill;
    SwCanvas *canvas = view->sketch.canvas;
    double Hd = fill_level(view, view->L), x = sw_sketch_x(&view->sketch, view->L) + MARGIN + 8,
           top = sw_sketch_y(&view->sketch, Hd), bottom = view->sketch.y;
    double upper = fill->surcharge_height, lower = upper + Hd, scale = 64 / lower;
    cairo_move_to(canvas->cr, x, top);
    cairo_line_to(canvas->cr, x + upper * scale, top);
    cairo_line_to(canvas->cr, x + lower * scale, bottom);
    cairo_line_to(canvas->cr, x, bottom);
    cairo_close_path(canvas->cr);
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_THIN);
    for (int i = 2; i <= 7; i++)
        sw_canvas_arrow(canvas, x + (upper + Hd * i / 7.5) * scale, top + (bottom - top) * i / 7.5,
                        x, top + (bottom - top) * i / 7.5, SW_INK_ACCENT, SW_PEN_THIN);
    sw_canvas_label(canvas, x + 32, bottom + 3, SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL,
                    SW_INK_LINE, sw_format_quantity(ka * fill->unit_weight * lower, "psf").text);
}

static void draw_bearing(const View *view, const SwScene *scene, const char *combination)
{
    SwCanvas *canvas = view->sketch.canvas;
    const SwSketch *sketch = &view->sketch;
    double e = sw_scene_number(scene, sw_format_printf("%s.eccentricity", combination).text),
           V = sw_scene_number(scene, sw_format_printf("%s.vertical", combination).text);
    double F = sw_scene_number(scene, sw_format_printf("%s.horizontal", combination).text),
           high = sw_scene_number(scene, sw_format_printf("%s.bearing-high", combination).text);
    double low = sw_scene_number(scene, sw_format_printf("%s.bearing-low", combination).text),
           top = -view->wall->key.depth - 12 / sketch->scale, depth = 40 / sketch->scale;
    double length = sw_min(view->L, (view->wall->foundation.material == SW_ON_SOIL ? 2 : 3) *
                                        (view->L / 2 - fabs(e))),
           near = e >= 0 ? 0 : view->L, far = e >= 0 ? length : view->L - length;
    double at =
               sw_clamp(view->L / 2 - e, -MARGIN / sketch->scale, view->L + MARGIN / sketch->scale),
           size = hypot(F, V);

    sw_sketch_force(sketch, at, 0, 90 * F / size, -90 * V / size,
                    isfinite(high) ? SW_INK_SECOND : SW_INK_FAIL);
    if (!isfinite(high)) {
        sw_canvas_label(canvas, sw_sketch_x(sketch, view->L / 2), sw_sketch_y(sketch, top) + 16,
                        SW_LABEL_TOP | SW_LABEL_BOLD, SW_INK_FAIL, _("The wall overturns"));
        return;
    }
    const SwPoint block[] = {
        {near, top}, {far, top}, {far, top - depth * low / high}, {near, top - depth}};
    sw_sketch_outline(sketch, block, G_N_ELEMENTS(block));
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_THIN);
    for (int i = 1; i < 6; i++) {
        double x = sw_sketch_x(sketch, near + (far - near) * i / 6);
        sw_canvas_arrow(canvas, x,
                        sw_sketch_y(sketch, top - depth * (1 + (low / high - 1) * i / 6)), x,
                        sw_sketch_y(sketch, top), SW_INK_ACCENT, SW_PEN_THIN);
    }
    sw_canvas_label(canvas, sw_sketch_x(sketch, near), sw_sketch_y(sketch, top - depth) + 2,
                    SW_LABEL_TOP | (e >= 0 ? SW_LABEL_LEFT : SW_LABEL_RIGHT), SW_INK_LINE,
                    sw_format_quantity(high, "ksf").text);
}

static gboolean draw_forces(SwCanvas *canvas, const SwScene *scene)
{
    const SwRetainingWallInput *wall = scene->input;
    const SwBackfillInput *fill = &wall->backfill;
    const View view =
        frame(canvas, wall,
              (SwRect){MARGIN + 16, 40, canvas->width - SW_LEGEND_WIDTH - 2 * MARGIN - 96,
                       canvas->height - 160});
    SwLegend legend = sw_legend_new(canvas, 170);
    if (!scene->results)
        return FALSE;
    gboolean least = g_str_equal(
        sw_results_find_check(scene->results, "bearing")->where.combination, "strength-i-min");

    draw_concrete(&view);
    draw_thrust(&view, sw_scene_number(scene, "earth.ka"));
    draw_bearing(&view, scene, least ? "min" : "max");
    sw_draw_title(canvas, sw_sketch_x(&view.sketch, view.L / 2),
                  sw_sketch_y(&view.sketch, -wall->key.depth) + 78, _("Pressures and resultant"),
                  _("Earth pressure is unfactored"));
    sw_legend_heading(&legend, _("Soil"));
    sw_legend_quantity(&legend, _("Weight"), fill->unit_weight, "pcf", &fill->unit_weight);
    sw_legend_quantity(&legend, _("Friction"), fill->friction_angle, "deg", &fill->friction_angle);
    sw_legend_quantity(&legend, _("Slope"), fill->slope, "deg", &fill->slope);
    sw_legend_quantity(&legend, _("Surcharge"), fill->surcharge_height, "ft",
                       &fill->surcharge_height);
    sw_legend_quantity(&legend, _("Water table"), fill->water_table, "ft", &fill->water_table);
    sw_legend_quantity(&legend, _("Fill on the toe"), wall->foundation.toe_fill, "ft",
                       &wall->foundation.toe_fill);
    sw_legend_quantity(&legend, "ka", sw_scene_number(scene, "earth.ka"), "", NULL);
    sw_legend_heading(&legend, least ? _("Strength I, least") : _("Strength I, greatest"));
    sw_legend_quantity(&legend, _("Vertical"),
                       sw_scene_number(scene, least ? "min.vertical" : "max.vertical"), "kip/ft",
                       NULL);
    sw_legend_quantity(&legend, _("Horizontal"),
                       sw_scene_number(scene, least ? "min.horizontal" : "max.horizontal"),
                       "kip/ft", NULL);
    sw_legend_quantity(&legend, _("Eccentricity"),
                       sw_scene_number(scene, least ? "min.eccentricity" : "max.eccentricity"),
                       "ft", NULL);
    sw_legend_quantity(&legend, _("Resistance"), wall->foundation.bearing_resistance, "ksf",
                       &wall->foundation.bearing_resistance);
    return TRUE;
}

const SwFigure sw_retaining_wall_figures[] = {
    {"wall", N_("The wall and its bars"), 500, draw_wall, .use = SW_FIGURE_FIXED},
    {"forces", N_("Earth pressure, and the resultant that governs bearing"), 480, draw_forces,
     .use = SW_FIGURE_FIXED},
    {0},
};
