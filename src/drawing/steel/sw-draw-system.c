/* The girder system across the bridge and along its two copings, beside the flange model. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-plot.h"

/* Of the largest movement in any state. */
#define DRAWN_MOVEMENT 14

typedef struct {
    SwCanvas *canvas;
    const SwSystemMesh *mesh;
    const SwSection *section;
    const double *moved;
    double x, left, top, scale, magnification, datum;
} Across;

static double place_girder(const Across *view, guint girder)
{
    return view->left +
           girder * view->mesh->framing->girders.at->input->framing.spacing * view->scale;
}

static double place_level(const Across *view, double rise)
{
    return view->top - (rise - view->datum) * view->magnification * view->scale;
}

static double sample(const Across *view, guint girder, int freedom)
{
    return sw_system_mesh_sample(view->mesh, view->moved, girder, view->x, freedom);
}

static void draw_girder(const Across *view, guint girder)
{
    cairo_t *cr = view->canvas->cr;
    double x = place_girder(view, girder), y = place_level(view, sample(view, girder, SW_UP));
    double angle = sw_clamp(sample(view, girder, SW_TWIST) * view->magnification, -0.5, 0.5);
    cairo_save(cr);
    cairo_transform(cr, &(cairo_matrix_t){1, -angle, angle, 1, -angle * y, angle * x});
    sw_path_section(cr, view->section, x, y, view->scale);
    cairo_restore(cr);
    sw_canvas_shape(view->canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
}

/* The concrete lies between the forms, which follow the girders, and the straight screed. */
static void draw_deck(const Across *view, const double rails[2])
{
    const SwBridgeInput *input = view->mesh->framing->girders.at->input;
    SwCanvas *canvas = view->canvas;
    guint last = view->mesh->girders - 1;
    double reach = (input->deck.overhang + input->loads.machine_offset) * view->scale,
           slab = sw_max(input->deck.thickness * view->scale, DRAWN_MOVEMENT + 3);
    double ends[] = {place_girder(view, 0) - reach, place_girder(view, last) + reach},
           levels[] = {place_level(view, rails[0]), place_level(view, rails[1])};
    cairo_move_to(canvas->cr, ends[0], levels[0]);
    for (guint girder = 0; girder <= last; girder++)
        cairo_line_to(canvas->cr, place_girder(view, girder),
                      place_level(view, sample(view, girder, SW_UP)));
    cairo_line_to(canvas->cr, ends[1], levels[1]);
    cairo_line_to(canvas->cr, ends[1], levels[1] - slab);
    cairo_line_to(canvas->cr, ends[0], levels[0] - slab);
    cairo_close_path(canvas->cr);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_LINE, SW_PEN_THIN);
    sw_canvas_line(canvas, ends[0], levels[0] - slab, ends[1], levels[1] - slab, SW_INK_SECOND,
                   SW_PEN_HEAVY);
    sw_canvas_line(canvas, ends[0], view->top - slab, ends[1], view->top - slab, SW_INK_SOFT,
                   SW_PEN_DASHED);
}

static double find_magnification(const SwSystem *system, double scale)
{
    guint girders = system->mesh->girders;
    double largest = sw_max(sw_system_find_worst(system->found.loss, girders)->size,
                            sw_system_find_worst(system->found.gain, girders)->size);
    largest = sw_max(largest, sw_max(sw_system_largest_drop(system), 0.02));
    return sw_round_step(sw_min(DRAWN_MOVEMENT / scale,
                                0.3 * system->mesh->framing->girders.at->input->deck.overhang + 1) /
                         largest / 2);
}

void sw_draw_system_section(SwCanvas *canvas, SwSystemTrace *trace, SwRect area)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwBridgeInput *input = mesh->framing->girders.at->input;
    g_autofree double *gain = g_new(double, mesh->girders);
    double rails[2], reach = input->deck.overhang + input->loads.machine_offset,
                     width = (mesh->girders - 1) * input->framing.spacing;
    sw_system_trace_screed(trace, gain, rails);
    Across view = {
        canvas,
        mesh,
        sw_system_section(
            mesh, 0, sw_girder_layout_find_cell(mesh->framing->girders.at, trace->state.machine)),
        sw_system_trace_add_up(trace, (SwSystemFactors){.concrete = 1, .cll = 1}),
        trace->state.machine,
        0,
        0,
        0,
        0,
        0};
    view.scale =
        sw_min((area.width - 40) / (width + 2 * reach), (area.height - 92) / view.section->depth);
    view.left = area.x + (area.width - width * view.scale) / 2;
    view.top = area.y + (area.height - view.section->depth * view.scale) / 2 - 6;
    view.magnification = find_magnification(trace->system, view.scale);
    for (guint girder = 0; girder < mesh->girders; girder++)
        view.datum += sample(&view, girder, SW_UP) / mesh->girders;

    draw_deck(&view, rails);
    double below = view.top + view.section->depth * view.scale + 12;
    for (guint i = 0; i < mesh->girders; i++) {
        guint girder = i % 2 ? mesh->girders - 1 - i / 2 : i / 2;
        draw_girder(&view, girder);
        sw_canvas_label(canvas, place_girder(&view, girder), below,
                        SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_LINE,
                        sw_format_printf("%s%s", gain[girder] > -0.005 ? "+" : "−",
                                         sw_format_fixed(fabs(gain[girder]), 2).text)
                            .text);
    }
    g_autofree char *caption =
        g_strdup_printf(_("Deck gained under the screed, in inches; movement %s × true"),
                        sw_format_digits(view.magnification, 3).text);
    sw_canvas_label(canvas, area.x + area.width / 2, below + 17, SW_LABEL_TOP | SW_LABEL_SMALL,
                    SW_INK_SOFT, caption);
}

SwSystemPeak sw_sample_system_drops(SwSystemTrace *trace, const SwBridgeDiagram *diagram,
                                    double *const drops[2])
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const double *moved = sw_system_trace_add_up(trace, SW_SYSTEM_COPING_FACTORS);
    for (guint side = 0; side < 2; side++) {
        guint girder = side * (mesh->girders - 1);
        for (guint i = 0; i < diagram->n; i++)
            drops[side][i] = sw_coping_drop(
                mesh->framing->girders.at->input->deck.overhang,
                sw_system_outward(mesh, girder) *
                    sw_system_mesh_sample(mesh, moved, girder, diagram->x[i], SW_TWIST),
                sw_system_trace_web_turn(trace, (SwSide)side, diagram->x[i]), NULL);
    }
    return sw_system_trace_find_drop(trace);
}
