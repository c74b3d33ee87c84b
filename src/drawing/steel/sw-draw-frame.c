/* The girder system in three dimensions: deformed in a state, or in its buckling mode. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-plot.h"

#define USUAL_YAW (26 * SW_DEGREE)
#define USUAL_PITCH (38 * SW_DEGREE)
#define LONGEST 2.8 /* the drawn length of one span over the width */
#define POINTS_IN_AN_ELEMENT 3

typedef struct {
    double x, y;
} Point;

typedef struct {
    SwCanvas *canvas;
    const SwSystemMesh *mesh;
    const double *moved;
    double vertical, lateral; /* magnifications */
    double shortening, yaw, pitch, scale;
    Point origin;
} Space;

/* x along the girder, y to its left and z up from the middle of its web. */
static Point project(const Space *space, guint girder, double x, double y, double z)
{
    double along = (sw_plan_station(&space->mesh->framing->plan, girder, x)) * space->shortening,
           left = y - girder * space->mesh->framing->girders.at->input->framing.spacing;
    double away = along * sin(space->yaw) + left * cos(space->yaw);
    return (Point){
        space->origin.x + space->scale * (along * cos(space->yaw) - left * sin(space->yaw)),
        space->origin.y - space->scale * (away * sin(space->pitch) + z * cos(space->pitch))};
}

/* A point of a flange, `side` half-widths to the left of the web. */
static Point find_flange(const Space *space, guint index, double share, SwFlange flange,
                         double side)
{
    const SwSystemElement *element = sw_system_element(space->mesh, index);
    const SwSection *section = sw_system_section(space->mesh, element->girder, element->cell);
    double z = sw_flange_height(section, flange), y = side * section->flange[flange].width / 2,
           moved[SW_FREEDOMS] = {0};
    static const int freedoms[] = {SW_UP, SW_ACROSS, SW_TWIST};
    for (size_t i = 0; i < G_N_ELEMENTS(freedoms); i++) {
        SwQuartic curve = sw_system_mesh_curve(space->mesh, space->moved, index, freedoms[i]);
        moved[freedoms[i]] = sw_quartic_at(&curve, share);
    }
    return project(space, element->girder, element->from + share * (element->to - element->from),
                   y + space->lateral * (moved[SW_ACROSS] + z * moved[SW_TWIST]),
                   z + space->vertical * moved[SW_UP] - space->lateral * y * moved[SW_TWIST]);
}

/* Out along one edge and back along another. */
static void add_ribbon(const Space *space, guint girder, const SwFlange flanges[2], double side)
{
    guint first = space->mesh->first_element[girder],
          elements = space->mesh->first_element[girder + 1] - first;
    guint each = elements > 100 ? 1 : POINTS_IN_AN_ELEMENT, n = elements * each;
    for (guint k = 0; k < 2 * (n + 1); k++) {
        guint i = k <= n ? k : 2 * n + 1 - k, element = MIN(i / each, elements - 1);
        Point point = find_flange(space, first + element, (double)(i - element * each) / each,
                                  flanges[k > n], k > n ? -side : side);
        cairo_line_to(space->canvas->cr, point.x, point.y);
    }
    cairo_close_path(space->canvas->cr);
}

static void draw_girder(const Space *space, guint girder)
{
    SwInk outline = sw_system_outward(space->mesh, girder) != 0 ? SW_INK_ACCENT : SW_INK_LINE;
    add_ribbon(space, girder, (SwFlange[]){SW_BOTTOM, SW_BOTTOM}, 1);
    sw_canvas_shape(space->canvas, SW_INK_STEEL, outline, SW_PEN_THIN);
    add_ribbon(space, girder, (SwFlange[]){SW_TOP, SW_BOTTOM}, 0);
    sw_canvas_shape(space->canvas, SW_INK_BAND, outline, SW_PEN_THIN);
    add_ribbon(space, girder, (SwFlange[]){SW_TOP, SW_TOP}, 1);
    sw_canvas_shape(space->canvas, SW_INK_STEEL, outline, SW_PEN_THIN);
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

static void add_diaphragm(const Space *space, const SwSystemFrame *frame)
{
    int type = sw_cross_frames_or_assumed(&space->mesh->framing->input->cross_frames)->type;
    Point top[2], bottom[2];
    for (int end = 0; end < 2; end++) {
        const SwSystemNode *node = sw_system_node(space->mesh, frame->node[end]);
        guint element = sw_system_mesh_find_element(space->mesh, node->girder, node->x);
        double share = sw_system_element(space->mesh, element)->node[1] == frame->node[end];
        Point high = find_flange(space, element, share, SW_TOP, 0),
              low = find_flange(space, element, share, SW_BOTTOM, 0);
        top[end] = between(high, low, type == SW_FRAME_BEAM ? 0.3 : 0);
        bottom[end] = between(low, high, type == SW_FRAME_BEAM ? 0.3 : 0);
    }
    add_bar(space->canvas->cr, top[0], top[1]);
    add_bar(space->canvas->cr, bottom[0], bottom[1]);
    for (int end = 0; end < 2 && type != SW_FRAME_BEAM; end++)
        add_bar(space->canvas->cr, top[end],
                between(bottom[end], bottom[1 - end], type == SW_FRAME_K ? 0.5 : 1));
}

static void draw_bay(const Space *space, guint left)
{
    for (guint i = 0; i < space->mesh->frames->len; i++) {
        const SwSystemFrame *frame = &g_array_index(space->mesh->frames, SwSystemFrame, i);
        if (sw_system_node(space->mesh, frame->node[0])->girder == left)
            add_diaphragm(space, frame);
    }
    sw_canvas_stroke(space->canvas, SW_INK_SOFT, SW_PEN_THIN);
}

static void draw_bearings(const Space *space, guint girder)
{
    const SwGirderLayout *layout = space->mesh->framing->girders.at;
    for (guint i = 0; i <= layout->spans.n; i++) {
        double x = sw_girder_layout_support(layout, i);
        Point point =
            project(space, girder, x, 0,
                    sw_flange_height(
                        sw_system_section(space->mesh, 0, sw_girder_layout_find_cell(layout, x)),
                        SW_BOTTOM));
        cairo_move_to(space->canvas->cr, point.x, point.y);
        cairo_rel_line_to(space->canvas->cr, 5, 9);
        cairo_rel_line_to(space->canvas->cr, -10, 0);
        cairo_close_path(space->canvas->cr);
    }
    sw_canvas_shape(space->canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_THIN);
}

/* The bridge's box, a girder's depth larger all round, fills the canvas above the caption. */
static void fit(Space *space, double depth)
{
    const SwSystemMesh *mesh = space->mesh;
    Point least = {INFINITY, INFINITY}, most = {-INFINITY, -INFINITY};
    for (guint corner = 0; corner < 8; corner++) {
        guint right = corner & 1U;
        Point point = project(space, right * (mesh->girders - 1),
                              corner & 2U ? mesh->framing->girders.at->length : 0,
                              right ? -depth / 2 : depth / 2, corner & 4U ? depth : -depth);
        least = (Point){sw_min(least.x, point.x), sw_min(least.y, point.y)};
        most = (Point){sw_max(most.x, point.x), sw_max(most.y, point.y)};
    }
    double width = space->canvas->width, height = space->canvas->height - 44;
    space->scale = sw_min((width - 90) / (most.x - least.x), (height - 24) / (most.y - least.y));
    space->origin = (Point){(width - space->scale * (least.x + most.x)) / 2,
                            (height - space->scale * (least.y + most.y)) / 2};
}

static void draw_space(Space *space, const SwView *view, const char *title, const char *remark)
{
    const SwSystemMesh *mesh = space->mesh;
    double depth = sw_system_section(mesh, 0, 0)->depth,
           width = MAX(mesh->girders - 1, 3) * mesh->framing->girders.at->input->framing.spacing;
    space->shortening = sw_min(1, LONGEST * sqrt(mesh->framing->girders.at->spans.n) * width /
                                      mesh->framing->girders.at->length);
    space->yaw = USUAL_YAW + view->yaw;
    space->pitch = sw_clamp(USUAL_PITCH + view->pitch, 0, G_PI / 2);
    space->scale = 1;
    fit(space, depth);
    gboolean left_is_far = cos(space->yaw) >= 0;
    for (guint i = 0; i < mesh->girders; i++) {
        guint girder = left_is_far ? i : mesh->girders - 1 - i;
        if (i > 0)
            draw_bay(space, left_is_far ? girder - 1 : girder);
        draw_bearings(space, girder);
        draw_girder(space, girder);
    }
    sw_canvas_label(space->canvas, space->canvas->width / 2, space->canvas->height - 22,
                    SW_LABEL_BOTTOM | SW_LABEL_BOLD, SW_INK_LINE, title);
    g_autofree char *scales =
        g_strconcat(remark, space->shortening < 1 ? _(" Length is not to scale.") : "", NULL);
    sw_canvas_label(space->canvas, space->canvas->width / 2, space->canvas->height - 20,
                    SW_LABEL_TOP | SW_LABEL_SMALL, SW_INK_SOFT, scales);
    for (guint girder = 0; girder < mesh->girders; girder += mesh->girders - 1) {
        Point point = project(space, girder, 0, 0, 0);
        sw_canvas_label(space->canvas, point.x - copysign(22, cos(space->yaw)),
                        point.y + (girder ? 18 : 0),
                        SW_LABEL_SMALL | SW_LABEL_OPTIONAL | SW_LABEL_BACKED, SW_INK_LINE,
                        sw_format_printf(_("G%u"), girder + 1).text);
    }
}

/* The most that a node moves up or down, or a flange sideways. */
static double find_largest(const SwSystemMesh *mesh, const double *response, gboolean lateral)
{
    double largest = 1e-12;
    for (guint i = 0; i < mesh->nodes->len; i++) {
        const double *moved = response + (size_t)i * SW_FREEDOMS;
        largest = sw_max(largest, lateral ? fabs(moved[SW_ACROSS]) +
                                                fabs(moved[SW_TWIST]) *
                                                    sw_system_section(mesh, 0, 0)->depth / 2
                                          : fabs(moved[SW_UP]));
    }
    return largest;
}

static const SwSystem *find_system(SwCanvas *canvas, const SwScene *scene, gboolean *explained)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    *explained = analysis && !analysis->system && canvas->theme != SW_THEME_PAPER;
    if (*explained)
        sw_draw_no_system(canvas, scene, (SwRect){0, 0, canvas->width, canvas->height});
    return analysis ? analysis->system : NULL;
}

gboolean sw_draw_frame(SwCanvas *canvas, const SwScene *scene)
{
    gboolean explained = FALSE;
    const SwSystem *system = find_system(canvas, scene, &explained);
    if (!system)
        return explained;
    const SwSystemMesh *mesh = system->mesh;
    SwBridgeState state = sw_scene_get_state(
        scene, sw_scene_find_worst(scene, canvas->theme == SW_THEME_PAPER ? "system.coping-drop"
                                                                          : "*.coping-drop"));
    SwSystemTrace *trace = sw_bridge_diagram_trace_system(
        sw_scene_get_diagram(scene, SW_EXTERIOR, SW_DIAGRAM_TWIST), &state);
    double depth = sw_system_section(mesh, 0, 0)->depth,
           twist = sw_max(sw_system_largest_drop(system) /
                              sw_max(mesh->framing->girders.at->input->deck.overhang, 6),
                          1e-4);
    Space space = {.canvas = canvas,
                   .mesh = mesh,
                   .moved = sw_system_trace_add_up(trace, SW_SYSTEM_COPING_FACTORS),
                   .lateral = sw_round_step(0.15 / twist)};
    for (guint pour = 1; pour < system->placed->len; pour++)
        space.vertical =
            sw_max(space.vertical, find_largest(mesh, system->placed->pdata[pour], FALSE));
    space.vertical = sw_round_step(0.2 * depth / space.vertical);
    g_autofree char *title = g_strdup_printf(_("Pour %u, machine at %s ft"), state.pour + 1,
                                             sw_format_fixed(state.machine / SW_FOOT, 1).text);
    g_autofree char *remark = g_strdup_printf(
        _("From concrete and construction loads. Deflection is %s × true, and twist %s × true."),
        sw_format_digits(space.vertical, 3).text, sw_format_digits(space.lateral, 3).text);
    draw_space(&space, scene->view, title, remark);
    return TRUE;
}

gboolean sw_draw_mode(SwCanvas *canvas, const SwScene *scene)
{
    gboolean explained = FALSE;
    const SwSystem *system = find_system(canvas, scene, &explained);
    if (!system)
        return explained;
    const SwSystemBuckling *buckling = &system->buckling;
    double size = 0.8 * sw_system_section(system->mesh, 0, 0)->depth /
                  find_largest(system->mesh, buckling->mode, TRUE);
    Space space = {.canvas = canvas,
                   .mesh = system->mesh,
                   .moved = buckling->mode,
                   .vertical = size,
                   .lateral = size};
    g_autofree char *title = g_strdup_printf(
        _("Buckles at %s × the %s loads of pour %u"), sw_format_fixed(buckling->factor, 2).text,
        _(system->rules->combinations[buckling->combination].label), buckling->state.pour + 1);
    draw_space(&space, scene->view, title,
               _("The lowest mode of any state; its size has no meaning."));
    return TRUE;
}
