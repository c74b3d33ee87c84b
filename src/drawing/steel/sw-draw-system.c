/* The girder system across the bridge, under the screed. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-plot.h"

/* The size on the canvas of the largest movement in any state. */
#define DRAWN_MOVEMENT 14

/* A movement under this, in inches, is none to speak of, and is not magnified further. */
#define LEAST_MOVEMENT 0.02

typedef struct {
    SwCanvas *canvas;
    const SwPlan *plan;
    const SwSystemTwist *system;
    double left, top; /* of girder 0, and of the girders' mean level */
    double scale, magnification, datum;
} Across;

static double place_offset(const Across *view, double offset)
{
    return view->left + offset * view->scale;
}

static double place_level(const Across *view, double rise)
{
    return view->top - (rise - view->datum) * view->magnification * view->scale;
}

static void draw_girder(const Across *view, guint girder)
{
    const SwScreedPoint *point = &view->system->across[girder];
    cairo_t *cr = view->canvas->cr;
    double x = place_offset(view, view->plan->offsets[girder]), y = place_level(view, point->rise);
    double angle = sw_clamp(point->twist * view->magnification, -0.5, 0.5);
    cairo_save(cr);
    cairo_transform(cr, &(cairo_matrix_t){1, -angle, angle, 1, -angle * y, angle * x});
    sw_path_section(cr, point->section, x, y, view->scale);
    cairo_restore(cr);
    sw_canvas_shape(view->canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
}

/* The concrete lies between the forms, which follow the girders, and the straight screed. */
static void draw_deck(const Across *view, const double offsets[SW_N_SIDES], double thickness)
{
    SwCanvas *canvas = view->canvas;
    double slab = sw_max(thickness * view->scale, DRAWN_MOVEMENT + 3);
    double ends[SW_N_SIDES], levels[SW_N_SIDES];
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        ends[side] = place_offset(view, offsets[side]);
        levels[side] = place_level(view, view->system->rails[side]);
    }
    cairo_move_to(canvas->cr, ends[SW_LEFT], levels[SW_LEFT]);
    for (guint girder = 0; girder < view->plan->girders; girder++)
        cairo_line_to(canvas->cr, place_offset(view, view->plan->offsets[girder]),
                      place_level(view, view->system->across[girder].rise));
    cairo_line_to(canvas->cr, ends[SW_RIGHT], levels[SW_RIGHT]);
    cairo_line_to(canvas->cr, ends[SW_RIGHT], levels[SW_RIGHT] - slab);
    cairo_line_to(canvas->cr, ends[SW_LEFT], levels[SW_LEFT] - slab);
    cairo_close_path(canvas->cr);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_LINE, SW_PEN_THIN);
    sw_canvas_line(canvas, ends[SW_LEFT], levels[SW_LEFT] - slab, ends[SW_RIGHT],
                   levels[SW_RIGHT] - slab, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_canvas_line(canvas, ends[SW_LEFT], view->top - slab, ends[SW_RIGHT], view->top - slab,
                   SW_INK_SOFT, SW_PEN_DASHED);
}

/* It goes by the worst of all states, so that it holds while the machine moves. It is less in a
 * state that tilts the whole bridge further than that. */
static double find_magnification(const Across *view)
{
    const SwSystemTwist *system = view->system;
    double largest = sw_max(sw_max(system->largest_change, system->largest_drop), LEAST_MOVEMENT);
    double overhang =
        sw_max(view->plan->edges[SW_LEFT].overhang, view->plan->edges[SW_RIGHT].overhang);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        largest = sw_max(largest, fabs(system->rails[side] - view->datum) / 1.5);
    return sw_round_step(sw_min(DRAWN_MOVEMENT / view->scale, 0.3 * overhang + 1) / largest / 2);
}

/* The outer ones first, in case there is not room for all. */
static void label_gains(const Across *view, double y)
{
    const double least_shown = 0.005;
    guint n = view->plan->girders;
    for (guint i = 0; i < n; i++) {
        guint girder = i % 2 ? n - 1 - i / 2 : i / 2;
        double gain = view->system->across[girder].gain;
        sw_canvas_label(view->canvas, place_offset(view, view->plan->offsets[girder]), y,
                        SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_LINE,
                        sw_format_printf("%s%s", gain > -least_shown ? "+" : "−",
                                         sw_format_fixed(fabs(gain), 2).text)
                            .text);
    }
}

void sw_draw_system_section(SwCanvas *canvas, const SwFraming *framing, const SwSystemTwist *system,
                            SwRect area)
{
    const SwPlan *plan = &framing->plan;
    Across view = {.canvas = canvas, .plan = plan, .system = system};
    double rails[SW_N_SIDES], depth = 0;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = &plan->edges[side];
        double reach =
            edge->rail_on_girder ? 0 : edge->overhang + framing->input->loads.machine_offset;
        rails[side] = plan->offsets[edge->girder] + (side == SW_LEFT ? -reach : reach);
    }
    for (guint girder = 0; girder < plan->girders; girder++) {
        depth = sw_max(depth, system->across[girder].section->depth);
        view.datum += system->across[girder].rise / plan->girders;
    }
    view.scale =
        sw_min((area.width - 60) / (rails[SW_RIGHT] - rails[SW_LEFT]), (area.height - 92) / depth);
    view.left = area.x + (area.width - (rails[SW_LEFT] + rails[SW_RIGHT]) * view.scale) / 2;
    view.top = area.y + (area.height - depth * view.scale) / 2 - 6;
    view.magnification = find_magnification(&view);

    double below = view.top + depth * view.scale + 12;
    g_autofree char *caption =
        g_strdup_printf(_("Deck gained under the screed, in inches; movement %s × true"),
                        sw_format_digits(view.magnification, 3).text);
    draw_deck(&view, rails, framing->input->deck.thickness);
    for (guint girder = 0; girder < plan->girders; girder++)
        draw_girder(&view, girder);
    label_gains(&view, below);
    sw_canvas_label(canvas, area.x + area.width / 2, below + 17, SW_LABEL_TOP | SW_LABEL_SMALL,
                    SW_INK_SOFT, caption);
}
