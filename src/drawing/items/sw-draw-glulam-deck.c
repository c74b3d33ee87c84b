/* A glulam deck: its elevation under the vehicle that governs flexure, its plan and its section. */
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/glulam-deck/sw-glulam-deck.h"
#include "mechanics/sw-influence.h"

/* For the picture only. */
#define PANEL_WIDTH 48.0

static double stiffener_place(const SwGlulamDeckInput *input, int index)
{
    return input->deck.span * (index + 1) / (sw_glulam_count_stiffeners(input) + 1);
}

static int count_panels(const SwPanelDeckInput *deck)
{
    return (int)round(deck->width / PANEL_WIDTH);
}

static void draw_elevation(SwCanvas *canvas, const SwScene *scene, SwRect area)
{
    const SwGlulamDeckInput *input = scene->input;
    const SwPlacedVehicle *vehicle = scene->results ? scene->results->analysis : NULL;
    double L = input->deck.span, t = input->deck.thickness, seat = input->deck.bearing_length / 2,
           road = t + input->loads.wearing_thickness;
    SwSketch sketch = sw_sketch_fit(canvas, area, (SwPoint){-seat, -6}, (SwPoint){L + seat, road});
    sw_sketch_box(&sketch, -seat, t, L + seat, road);
    sw_sketch_box(&sketch, -seat, 0, seat, -6);
    sw_sketch_box(&sketch, L - seat, 0, L + seat, -6);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_box(&sketch, -seat, 0, L + seat, t);
    for (int i = 0; i < sw_glulam_count_stiffeners(input); i++)
        sw_sketch_box(&sketch, stiffener_place(input, i) - input->stiffener.width / 2, 0,
                      stiffener_place(input, i) + input->stiffener.width / 2,
                      -sw_min(input->stiffener.depth, 12));
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_MEDIUM);
    sw_sketch_height(&sketch, 0, t, L + seat, 14, &input->deck.thickness);
    sw_sketch_width(&sketch, 0, L, -6, 26, &input->deck.span);
    for (guint i = 0; vehicle && i < vehicle->n; i++) {
        if (vehicle->x[i] < 0 || vehicle->x[i] > L)
            continue;
        sw_sketch_force(&sketch, vehicle->x[i], road, 0, -34, SW_INK_SECOND);
        sw_canvas_label(canvas, sw_sketch_x(&sketch, vehicle->x[i]),
                        sw_sketch_y(&sketch, road) - 36, SW_LABEL_BOTTOM | SW_LABEL_OPTIONAL,
                        SW_INK_LINE, sw_format_printf("%.0f k", vehicle->weights[i]).text);
    }
    sw_draw_title(canvas, sw_sketch_x(&sketch, L / 2), sw_sketch_y(&sketch, -6) + 36,
                  _("Elevation"),
                  _("With the axles that govern flexure; the lane load covers the span"));
}

static void draw_plan(SwCanvas *canvas, const SwScene *scene, SwRect area)
{
    const SwGlulamDeckInput *input = scene->input;
    double L = input->deck.span, W = input->deck.width,
           strip = sw_min(sw_scene_number(scene, "strip.width"), W);
    SwSketch sketch = sw_sketch_fit(canvas, area, (SwPoint){0, 0}, (SwPoint){L, W});
    sw_sketch_box(&sketch, 0, 0, L, W);
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_MEDIUM);
    for (int i = 1; i < count_panels(&input->deck); i++)
        sw_sketch_line(&sketch, 0, W * i / count_panels(&input->deck), L,
                       W * i / count_panels(&input->deck), SW_INK_SOFT, SW_PEN_THIN);
    for (int i = 0; i < sw_glulam_count_stiffeners(input); i++)
        sw_sketch_line(&sketch, stiffener_place(input, i), 0, stiffener_place(input, i), W,
                       SW_INK_LINE, SW_PEN_HEAVY_DASHED);
    if (scene->results) {
        sw_sketch_box(&sketch, 0, (W - strip) / 2, L, (W + strip) / 2);
        sw_canvas_hatch(canvas, SW_INK_ACCENT);
        sw_sketch_box(&sketch, 0, 0, L, sw_scene_number(scene, "edge.width"));
        sw_canvas_hatch(canvas, SW_INK_SECOND);
        sw_sketch_height(&sketch, (W - strip) / 2, (W + strip) / 2, L, 12,
                         &input->deck.strip_width);
    }
    sw_sketch_height(&sketch, 0, W, 0, -12, &input->deck.width);
    sw_draw_title(canvas, sw_sketch_x(&sketch, L / 2), sketch.y + 10, _("Plan"),
                  _("The middle strip carries a lane; the edge strip, a line of wheels"));
}

static void draw_section(SwCanvas *canvas, const SwGlulamDeckInput *input, SwRect area)
{
    const SwPanelDeckInput *deck = &input->deck;
    double W = deck->width, t = deck->thickness, curb = (W - sw_optional_or(deck->roadway, W)) / 2,
           beam = sw_min(input->stiffener.depth, 12);
    SwSketch sketch = sw_sketch_fit(canvas, area, (SwPoint){0, -beam}, (SwPoint){W, t + 12});
    sw_sketch_box(&sketch, curb, t, W - curb, t + input->loads.wearing_thickness);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    for (int i = 0; i < count_panels(deck); i++)
        sw_sketch_box(&sketch, W * i / count_panels(deck), 0, W * (i + 1) / count_panels(deck), t);
    sw_sketch_box(&sketch, 0, 0, W, -beam);
    sw_sketch_box(&sketch, 0, t, curb, t + (curb > 0 ? 12 : 0));
    sw_sketch_box(&sketch, W, t, W - curb, t + (curb > 0 ? 12 : 0));
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_width(&sketch, curb, W - curb, t + 12, -10, &deck->roadway);
    double middle = sw_sketch_x(&sketch, W / 2), below = sw_sketch_y(&sketch, -beam);
    sw_canvas_input(canvas, middle, below + 6, SW_LABEL_TOP,
                    sw_format_printf(_("Stiffeners: %d, %s × %s"),
                                     sw_glulam_count_stiffeners(input),
                                     sw_format_inches(input->stiffener.width).text,
                                     sw_format_inches(input->stiffener.depth).text)
                        .text,
                    &input->stiffener.count);
    sw_draw_title(canvas, middle, below + 32, _("Section"), NULL);
}

static gboolean draw_deck(SwCanvas *canvas, const SwScene *scene)
{
    const double top = 232, split = 0.56 * canvas->width;
    draw_elevation(canvas, scene, (SwRect){40, 66, canvas->width - 160, 66});
    draw_plan(canvas, scene, (SwRect){84, top, split - 190, canvas->height - top - 60});
    draw_section(canvas, scene->input,
                 (SwRect){split + 10, top, canvas->width - split - 30, canvas->height - top - 90});
    return TRUE;
}

const SwFigure sw_glulam_deck_figures[] = {{"deck",
                                            N_("The deck, and the vehicle that governs flexure"),
                                            500, draw_deck, .use = SW_FIGURE_FIXED},
                                           {0}};
