/* The girder system in three dimensions: deformed in a state, or in its buckling mode. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/results/sw-moved-frame.h"

#define USUAL_YAW (26 * SW_DEGREE)
#define USUAL_PITCH (38 * SW_DEGREE)
#define LONGEST 2.8 /* the drawn length of one span over the width */

/* A point that lies within this many pixels of the line between its neighbors is left out. */
#define FLATNESS 0.2

/* The least movements that are magnified to full size, in inches and radians. */
#define LEAST_MOVEMENT 1e-12
#define LEAST_TWIST 1e-4

typedef struct {
    double x, y;
} Point;

typedef struct {
    SwCanvas *canvas;
    const SwMovedFrame *moved;
    const SwPlan *plan;
    double vertical, lateral; /* magnifications */
    double shortening, scale;
    Point yaw, pitch; /* the cosine and the sine of each */
    Point origin;
} Space;

/* x along the girder, y to its left and z up from the tops of the webs. */
static Point project(const Space *space, guint girder, double x, double y, double z)
{
    double along = sw_plan_station(space->plan, girder, x) * space->shortening,
           left = y - space->plan->offsets[girder];
    double away = along * space->yaw.y + left * space->yaw.x;
    return (Point){space->origin.x + space->scale * (along * space->yaw.x - left * space->yaw.y),
                   space->origin.y - space->scale * (away * space->pitch.y + z * space->pitch.x)};
}

/* A line along a flange, `side` half-widths to the left of the web. */
typedef struct {
    SwFlange flange;
    double side;
} Fiber;

static Point find_fiber(const Space *space, guint girder, const SwMovedPoint *at, Fiber fiber)
{
    double z = sw_flange_height(at->section, fiber.flange),
           y = fiber.side * at->section->flange[fiber.flange].width / 2;
    return project(space, girder, at->x, y + space->lateral * (at->left + z * at->twist),
                   at->height + z + space->vertical * at->up - space->lateral * y * at->twist);
}

static gboolean are_in_line(const Point *points, guint first, guint last)
{
    double dx = points[last].x - points[first].x, dy = points[last].y - points[first].y;
    for (guint i = first + 1; i < last; i++) {
        double area = dx * (points[i].y - points[first].y) - dy * (points[i].x - points[first].x);
        if (area * area >= FLATNESS * FLATNESS * (dx * dx + dy * dy))
            return FALSE;
    }
    return TRUE;
}

/* Cairo's time goes by the number of segments, and most of a long girder's are in line. */
static void add_fiber(const Space *space, guint girder, Fiber fiber, gboolean backward)
{
    guint n = space->moved->girders[girder].n;
    g_autofree Point *points = g_new0(Point, n);
    for (guint i = 0; i < n; i++)
        points[i] = find_fiber(space, girder,
                               &space->moved->girders[girder].at[backward ? n - 1 - i : i], fiber);
    for (guint i = 0, last = 0; i < n; i++) {
        if (i == 0 || i + 1 == n || !are_in_line(points, last, i + 1)) {
            cairo_line_to(space->canvas->cr, points[i].x, points[i].y);
            last = i;
        }
    }
}

/* Out along one fiber and back along another. */
static void draw_plate(const Space *space, guint girder, Fiber out, Fiber back, SwInk fill)
{
    add_fiber(space, girder, out, FALSE);
    add_fiber(space, girder, back, TRUE);
    cairo_close_path(space->canvas->cr);
    sw_canvas_shape(space->canvas, fill,
                    sw_plan_role(space->plan, girder) == SW_EXTERIOR ? SW_INK_ACCENT : SW_INK_LINE,
                    SW_PEN_THIN);
}

static void draw_girder(const Space *space, guint girder)
{
    draw_plate(space, girder, (Fiber){SW_BOTTOM, 1}, (Fiber){SW_BOTTOM, -1}, SW_INK_STEEL);
    draw_plate(space, girder, (Fiber){SW_TOP, 0}, (Fiber){SW_BOTTOM, 0}, SW_INK_BAND);
    draw_plate(space, girder, (Fiber){SW_TOP, 1}, (Fiber){SW_TOP, -1}, SW_INK_STEEL);
}

static Point between(Point a, Point b, double share)
{
    return (Point){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static void add_bar(cairo_t *cr, Point from, Point to)
{
    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, to.x, to.y);
}

static void add_cross_frame(const Space *space, guint index)
{
    const SwCrossFrame *frame = &space->moved->framing->bracing.frames.at[index];
    gboolean truss = frame->type == SW_FRAME_X || frame->type == SW_FRAME_K;
    double inset = frame->type == SW_FRAME_BEAM ? 0.3 : 0;
    Point top[SW_N_SIDES], bottom[SW_N_SIDES];
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwMovedPoint *end = &space->moved->frame_ends[index][side];
        Point high = find_fiber(space, frame->bay + side, end, (Fiber){.flange = SW_TOP}),
              low = find_fiber(space, frame->bay + side, end, (Fiber){.flange = SW_BOTTOM});
        top[side] = between(high, low, inset);
        bottom[side] = between(low, high, inset);
    }
    add_bar(space->canvas->cr, top[SW_LEFT], top[SW_RIGHT]);
    add_bar(space->canvas->cr, bottom[SW_LEFT], bottom[SW_RIGHT]);
    for (SwSide side = 0; truss && side < SW_N_SIDES; side++)
        add_bar(space->canvas->cr, top[side],
                between(bottom[side], bottom[1 - side], frame->type == SW_FRAME_K ? 0.5 : 1));
}

static void draw_bay(const Space *space, guint bay)
{
    const SwBracingPlan *bracing = &space->moved->framing->bracing;
    for (guint i = 0; i < bracing->frames.n; i++) {
        if (bracing->frames.at[i].bay != bay)
            continue;
        add_cross_frame(space, i);
        sw_canvas_stroke(space->canvas,
                         bracing->frames.at[i].temporary ? SW_INK_SECOND : SW_INK_SOFT,
                         SW_PEN_THIN);
    }
}

static void draw_bearings(const Space *space, guint girder)
{
    const SwGirderLayout *layout = &space->moved->framing->girders.at[girder];
    const SwMovedPoint *first = space->moved->girders[girder].at;
    for (guint i = 0; i <= layout->spans.n; i++) {
        const SwCell *cell = &layout->cells.at[sw_girder_layout_support_cell(layout, i)];
        Point point =
            project(space, girder, sw_girder_layout_support(layout, i), 0,
                    first->height + sw_flange_height(&cell->section->geometry, SW_BOTTOM));
        cairo_move_to(space->canvas->cr, point.x, point.y);
        cairo_rel_line_to(space->canvas->cr, 5, 9);
        cairo_rel_line_to(space->canvas->cr, -10, 0);
        cairo_close_path(space->canvas->cr);
        sw_canvas_shape(space->canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_THIN);
    }
}

static double find_depth(const SwFraming *framing)
{
    double depth = 0;
    for (guint i = 0; i < framing->sections.n; i++)
        depth = sw_max(depth, framing->sections.at[i].geometry.depth);
    return depth;
}

/* The bridge's box, half a girder's depth larger all round, fills the canvas above the caption. */
static void fit(Space *space)
{
    double depth = find_depth(space->moved->framing);
    Point least = {INFINITY, INFINITY}, most = {-INFINITY, -INFINITY};
    space->scale = 1;
    for (guint corner = 0; corner < 8; corner++) {
        SwSide side = corner & 1U ? SW_RIGHT : SW_LEFT;
        guint girder = space->plan->edges[side].girder;
        Point point = project(space, girder, corner & 2U ? sw_plan_length(space->plan, girder) : 0,
                              side == SW_RIGHT ? -depth / 2 : depth / 2,
                              corner & 4U ? depth / 2 : -1.5 * depth);
        least = (Point){sw_min(least.x, point.x), sw_min(least.y, point.y)};
        most = (Point){sw_max(most.x, point.x), sw_max(most.y, point.y)};
    }
    double width = space->canvas->width, height = space->canvas->height - 44;
    space->scale = sw_min((width - 90) / (most.x - least.x), (height - 24) / (most.y - least.y));
    space->origin = (Point){(width - space->scale * (least.x + most.x)) / 2,
                            (height - space->scale * (least.y + most.y)) / 2};
}

static void label_space(const Space *space, const char *title, const char *remark)
{
    SwCanvas *canvas = space->canvas;
    g_autofree char *scales =
        g_strconcat(remark, space->shortening < 1 ? _(" Length is not to scale.") : "", NULL);
    sw_canvas_label(canvas, canvas->width / 2, canvas->height - 22, SW_LABEL_BOTTOM | SW_LABEL_BOLD,
                    SW_INK_LINE, title);
    sw_canvas_label(canvas, canvas->width / 2, canvas->height - 20, SW_LABEL_TOP | SW_LABEL_SMALL,
                    SW_INK_SOFT, scales);
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        guint girder = space->plan->edges[side].girder;
        Point point = project(space, girder, 0, 0, space->moved->girders[girder].at[0].height);
        sw_canvas_label(canvas, point.x - copysign(22, space->yaw.x),
                        point.y + (side == SW_RIGHT ? 18 : 0),
                        SW_LABEL_SMALL | SW_LABEL_OPTIONAL | SW_LABEL_BACKED, SW_INK_LINE,
                        sw_format_printf(_("G%u"), girder + 1).text);
    }
}

/* From the far girder to the near one, so that each hides what is behind it. */
static void draw_space(Space *space, const SwView *view)
{
    const SwPlan *plan = space->plan = &space->moved->framing->plan;
    double width = sw_max(plan->offsets[plan->girders - 1], 3 * sw_plan_widest_bay(plan));
    double yaw = USUAL_YAW + view->yaw, pitch = sw_clamp(USUAL_PITCH + view->pitch, 0, G_PI / 2);
    gboolean left_is_far = cos(yaw) >= 0;
    space->shortening = sw_min(1, LONGEST * sqrt(plan->spans) * width / sw_plan_length(plan, 0));
    space->yaw = (Point){cos(yaw), sin(yaw)};
    space->pitch = (Point){cos(pitch), sin(pitch)};
    fit(space);
    cairo_save(space->canvas->cr);
    cairo_set_line_join(space->canvas->cr, CAIRO_LINE_JOIN_BEVEL);
    for (guint i = 0; i < plan->girders; i++) {
        guint girder = left_is_far ? i : plan->girders - 1 - i;
        if (i > 0)
            draw_bay(space, left_is_far ? girder - 1 : girder);
        draw_bearings(space, girder);
        draw_girder(space, girder);
    }
    cairo_restore(space->canvas->cr);
}

/* On screen it says why there are no samples. Returns whether it did. */
static gboolean explain(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_scene_get_analysis(scene) || canvas->theme == SW_THEME_PAPER)
        return FALSE;
    sw_draw_no_system(canvas, scene, (SwRect){0, 0, canvas->width, canvas->height});
    return TRUE;
}

gboolean sw_draw_frame(SwCanvas *canvas, const SwScene *scene)
{
    const SwMovedFrame *moved = scene->samples;
    if (!moved)
        return explain(canvas, scene);
    Space space = {.canvas = canvas,
                   .moved = moved,
                   .vertical = sw_round_step(0.2 * find_depth(moved->framing) /
                                             sw_max(moved->largest_deflection, LEAST_MOVEMENT)),
                   .lateral = sw_round_step(0.15 / sw_max(moved->largest_twist, LEAST_TWIST))};
    g_autofree char *title =
        g_strdup_printf(_("Pour %u, machine at %s ft"), moved->state.pour + 1,
                        sw_format_fixed(moved->state.machine / SW_FOOT, 1).text);
    g_autofree char *remark = g_strdup_printf(
        _("From concrete and construction loads. Deflection is %s × true, and twist %s × true."),
        sw_format_digits(space.vertical, 3).text, sw_format_digits(space.lateral, 3).text);
    draw_space(&space, scene->view);
    label_space(&space, title, remark);
    return TRUE;
}

gboolean sw_draw_mode(SwCanvas *canvas, const SwScene *scene)
{
    const SwMovedFrame *moved = scene->samples;
    if (!moved)
        return explain(canvas, scene);
    const SwSystem *system = sw_scene_get_analysis(scene)->system;
    const SwSystemBuckling *buckling = &system->buckling;
    double size = 0.8 * find_depth(moved->framing) / sw_max(moved->largest_sway, LEAST_MOVEMENT);
    Space space = {.canvas = canvas, .moved = moved, .vertical = size, .lateral = size};
    g_autofree char *title = g_strdup_printf(
        _("Buckles at %s × the %s loads of pour %u"), sw_format_fixed(buckling->factor, 2).text,
        _(system->rules->combinations[buckling->combination].label), buckling->state.pour + 1);
    draw_space(&space, scene->view);
    label_space(&space, title, _("The lowest mode of any state; its size has no meaning."));
    return TRUE;
}
