/* The twisted exterior girder over its ghost, and the coping's drop along the bridge. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"
#include "drawing/sw-plot.h"

/* The worst twist, or that of the limit, is drawn at about this angle. */
#define DRAWN_TWIST (11 * SW_DEGREE)

typedef struct {
    const SwGirderLayout *layout;
    const SwSection *section;
    double x, magnification;
    SwTwist twist;
} Cut;

/* The place in this state with the largest drop that counts; or where the check governs, in its
 * state. */
static Cut find_cut(const SwScene *scene, const SwBridgeDiagram *diagram,
                    const SwBridgeState *state)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    const SwWorst *worst = sw_worst_list_find(&diagram->girder->worst[SW_CHECK_COPING_DROP]);
    Cut cut = {.layout = layout, .x = state->machine};
    guint cell = sw_girder_layout_find_cell(layout, cut.x);
    double largest = 0;
    for (guint i = 0; i < diagram->n; i++) {
        if (diagram->now[SW_CURVE_WET_DROP][i] > largest) {
            largest = diagram->now[SW_CURVE_WET_DROP][i];
            cut.x = diagram->x[i];
            cell = diagram->cell[i];
        }
    }
    if (worst->state.pour == state->pour && worst->state.family == state->family &&
        fabs(worst->state.machine - state->machine) < 1e-6) {
        cut.x = worst->x;
        cell = worst->cell;
    }
    g_auto(SwFlangeTrace) trace = {0};
    sw_flange_trace_init(&trace, diagram->girder->flanges);
    sw_flange_trace_set_state(&trace, state);
    cut.twist = sw_flange_trace_twist(&trace, cell, cut.x, NULL);
    cut.section = &layout->cells.at[cell].section->geometry;

    double greatest = sw_max(worst->rank, 1) * layout->input->limits.coping_drop /
                      sw_max(layout->input->deck.overhang, 6);
    cut.magnification = sw_round_step(DRAWN_TWIST / greatest / 2);
    return cut;
}

static void draw_readings(SwCanvas *canvas, const Cut *cut, double x, double y)
{
    const SwLimitsInput *limits = &cut->layout->input->limits;
    gboolean fails =
        sw_status_of_ratio(sw_ratio(cut->twist.drop, limits->coping_drop)) == SW_STATUS_FAIL;
    const struct {
        const char *name;
        SwText value;
    } rows[] = {
        {_("Section at"), sw_format_printf("%s ft", sw_format_fixed(cut->x / SW_FOOT, 1).text)},
        {_("Top flange, outward"),
         sw_format_printf("%s in", sw_format_fixed(cut->twist.movement[SW_TOP], 3).text)},
        {_("Bottom flange, inward"),
         sw_format_printf("%s in", sw_format_fixed(cut->twist.movement[SW_BOTTOM], 3).text)},
        {_("Twist"),
         sw_format_printf("%s°", sw_format_fixed(cut->twist.twist / SW_DEGREE, 2).text)},
        {_("Drawn at"),
         sw_format_printf(_("%s × true"), sw_format_digits(cut->magnification, 3).text)},
    };
    sw_canvas_label(
        canvas, x, y - 58, SW_LABEL_LEFT | SW_LABEL_BOLD, fails ? SW_INK_FAIL : SW_INK_LINE,
        fails ? _("Over the limit in this state") : _("Within the limit in this state"));
    double names = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        names = sw_max(names, sw_canvas_measure(canvas, 0, rows[i].name));
    for (int i = 0; i < (int)G_N_ELEMENTS(rows); i++) {
        sw_canvas_label(canvas, x, y - 34 + 19 * i, SW_LABEL_LEFT, SW_INK_SOFT, rows[i].name);
        sw_canvas_label(canvas, x + names + 72, y - 34 + 19 * i, SW_LABEL_RIGHT, SW_INK_LINE,
                        rows[i].value.text);
    }
}

static void draw_twisted_section(SwCanvas *canvas, const Cut *cut, SwRect area,
                                 gboolean with_readings)
{
    const double labels = 130, readings = with_readings ? 250 : 0;
    const SwBridgeInput *input = cut->layout->input;
    SwCrossSection cross = cut->layout->cross;
    const SwSection *section = cut->section;
    cairo_t *cr = canvas->cr;
    cross.top_flange = section->flange[SW_TOP];
    double o = input->deck.overhang, seat = sw_steel_top(&cross), depth = seat + section->depth,
           inner = section->flange[SW_TOP].width / 2 + 10;
    double sway = 0.16 * depth,
           scale = sw_min((area.height - 26) / (depth + 0.2 * inner),
                          (area.width - labels - readings - 40) / (o + inner + sway));
    double width = (o + inner + sway) * scale;
    SwFrame frame = {area.x + (area.width + labels - readings - width) / 2 + (o + sway) * scale,
                     area.y + 14 + 0.2 * inner * scale, scale};
    double angle =
        sw_clamp(cut->twist.twist * cut->magnification, -2 * DRAWN_TWIST, 2 * DRAWN_TWIST);
    double sum = cut->twist.movement[SW_TOP] + cut->twist.movement[SW_BOTTOM],
           share = sum != 0 ? sw_clamp(cut->twist.movement[SW_TOP] / sum, 0, 1) : 0.5;
    double pivot = sw_frame_y(&frame, seat + share * section->depth);

    sw_path_deck(cr, &frame, &cross, sw_some(inner));
    sw_path_section(cr, section, frame.x, sw_frame_y(&frame, seat), scale);
    sw_canvas_stroke(canvas, SW_INK_SOFT, SW_PEN_DASHED);

    /* A shear, the small-angle form of the turn, keeps the drawn drop in proportion to the true
     * one. */
    cairo_matrix_t twist = {1, -angle, angle, 1, -angle * pivot, angle * frame.x};
    cairo_save(cr);
    cairo_transform(cr, &twist);
    sw_draw_exterior(canvas, &frame, &cross, section, inner, SW_INK_WET);
    cairo_restore(cr);

    double x = sw_frame_x(&frame, -o), y = frame.y, ghost = x,
           line = sw_frame_x(&frame, -o - sway) - 14;
    double limit = frame.y + input->limits.coping_drop * cut->magnification * scale;
    gboolean fails =
        sw_status_of_ratio(sw_ratio(cut->twist.drop, input->limits.coping_drop)) == SW_STATUS_FAIL;
    cairo_matrix_transform_point(&twist, &x, &y);
    sw_draw_vertical_dimension(canvas, (SwDimension){frame.y, y, line, {ghost, x}, "", NULL});
    g_array_set_size(canvas->labels, canvas->labels->len - 1);
    sw_canvas_line(canvas, line - 6, limit, ghost, limit, SW_INK_FAIL, SW_PEN_DASHED);
    sw_canvas_label(
        canvas, line - 12, frame.y - 4, SW_LABEL_RIGHT | SW_LABEL_BOLD,
        fails ? SW_INK_FAIL : SW_INK_LINE,
        sw_format_printf(_("Drop %s in"), sw_format_fixed(cut->twist.drop, 3).text).text);
    sw_canvas_input(
        canvas, line - 12, sw_max(limit, frame.y + 14), SW_LABEL_RIGHT,
        sw_format_printf(_("Limit %s"), sw_format_quantity(input->limits.coping_drop, "in").text)
            .text,
        &input->limits.coping_drop);
    if (with_readings)
        draw_readings(canvas, cut, sw_frame_x(&frame, inner) + 44, area.y + area.height / 2 + 8);
}

static void add_system_drops(SwPlot *plot, const SwBridgeDiagram *diagram, double *const system[2],
                             SwOptional pointer)
{
    for (int side = 1; side >= 0; side--) {
        SwPen pen = side ? SW_PEN_HEAVY_DASHED : SW_PEN_HEAVY;
        sw_plot_legend(
            plot,
            sw_format_printf(_("system, G%d"),
                             side ? diagram->analysis->layout->input->framing.girders : 1)
                .text,
            SW_INK_SECOND, pen);
        sw_plot_line(plot, system[side], 1, SW_INK_SECOND, pen);
    }
    if (pointer.given)
        sw_plot_read_out(plot,
                         system[sw_plot_interpolate(plot, system[1], pointer.value) >
                                sw_plot_interpolate(plot, system[0], pointer.value)],
                         pointer.value, SW_INK_SECOND, TRUE);
}

/* `system` is the drops of the girder system's two copings, or NULL. */
static void draw_drop(SwCanvas *canvas, const SwBridgeDiagram *diagram, double *const *system,
                      SwOptional pointer, double top, double bottom)
{
    double limit = diagram->analysis->layout->input->limits.coping_drop;
    SwPlot plot = {.canvas = canvas,
                   .x = diagram->x,
                   .n = diagram->n,
                   .unit = "in",
                   .top = top,
                   .bottom = bottom,
                   .high = limit,
                   .downward = TRUE};
    sw_plot_include(&plot, diagram->most[SW_CURVE_WET_DROP]);
    if (system)
        plot.high = sw_max(plot.high, sw_system_largest_drop(diagram->analysis->system));
    plot.low = -0.4 * plot.high;
    for (int side = 0; system && side < 2; side++)
        sw_plot_include(&plot, system[side]);
    sw_plot_include(&plot, diagram->now[SW_CURVE_DROP]);
    sw_plot_frame(&plot, _("Coping drop"));
    sw_plot_legend(&plot, _("limit"), SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_legend(&plot, system ? _("its envelope") : _("all states, while wet"), SW_INK_BAND,
                   SW_PEN_THIN);
    sw_plot_legend(&plot, system ? _("flange model") : _("this state"), SW_INK_ACCENT,
                   SW_PEN_HEAVY);
    g_autofree double *zero = g_new0(double, diagram->n);
    sw_plot_band(&plot, zero, diagram->most[SW_CURVE_WET_DROP]);
    sw_plot_level(&plot, limit, SW_INK_FAIL);
    sw_plot_line(&plot, diagram->now[SW_CURVE_DROP], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    if (system)
        add_system_drops(&plot, diagram, system, pointer);
    if (pointer.given)
        sw_plot_read_out(&plot, diagram->now[SW_CURVE_DROP], pointer.value, SW_INK_ACCENT, FALSE);
}

static void draw_flanges(SwCanvas *canvas, const SwBridgeDiagram *diagram, SwOptional pointer,
                         double top, double bottom)
{
    g_autofree double *outward = g_new(double, diagram->n);
    SwPlot plot = {.canvas = canvas,
                   .x = diagram->x,
                   .n = diagram->n,
                   .unit = "in",
                   .top = top,
                   .bottom = bottom};
    for (guint i = 0; i < diagram->n; i++)
        outward[i] = -diagram->now[SW_CURVE_BOTTOM_MOVEMENT][i];
    sw_plot_include(&plot, diagram->most[SW_CURVE_TOP_MOVEMENT]);
    sw_plot_include(&plot, diagram->most[SW_CURVE_BOTTOM_MOVEMENT]);
    plot.low = -plot.high;
    sw_plot_include(&plot, diagram->now[SW_CURVE_TOP_MOVEMENT]);
    sw_plot_include(&plot, outward);
    sw_plot_frame(&plot, _("Flanges in plan, outward up"));
    sw_plot_legend(&plot, _("bottom"), SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_legend(&plot, _("top"), SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_line(&plot, outward, 1, SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_line(&plot, diagram->now[SW_CURVE_TOP_MOVEMENT], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    if (pointer.given) {
        sw_plot_read_out(&plot, diagram->now[SW_CURVE_TOP_MOVEMENT], pointer.value, SW_INK_ACCENT,
                         FALSE);
        sw_plot_read_out(&plot, outward, pointer.value, SW_INK_SECOND, TRUE);
    }
}

/* Returns whether the system's drops were found. */
static gboolean draw_both_methods(SwCanvas *canvas, const SwScene *scene, SwBridgeDiagram *diagram,
                                  const Cut *cut, const SwBridgeState *state, double height,
                                  double *const drops[2])
{
    const double heading = 26, split = 0.36 * canvas->width;
    SwRect right = {split, heading, canvas->width - split, height - heading};
    g_autofree char *flange = g_strdup_printf(_("Flange model at %s ft, %s × true"),
                                              sw_format_fixed(cut->x / SW_FOOT, 1).text,
                                              sw_format_digits(cut->magnification, 3).text);
    sw_canvas_label(canvas, split / 2, 5, SW_LABEL_TOP | SW_LABEL_BOLD, SW_INK_LINE, flange);
    draw_twisted_section(canvas, cut, (SwRect){0, heading, split, height - heading}, FALSE);
    sw_canvas_line(canvas, split, 8, split, height - 8, SW_INK_GRID, SW_PEN_THIN);
    if (!diagram->analysis->system) {
        sw_draw_no_system(canvas, scene, right);
        return FALSE;
    }
    SwSystemTrace *trace = sw_bridge_diagram_trace_system(diagram, state);
    SwSystemPeak peak = sw_sample_system_drops(trace, diagram, drops);
    gboolean fails =
        sw_status_of_ratio(sw_ratio(peak.size, cut->layout->input->limits.coping_drop)) ==
        SW_STATUS_FAIL;
    g_autofree char *system =
        g_strdup_printf(fails ? _("Girder system: drop %s in on G%u at %s ft, over the limit")
                              : _("Girder system: drop %s in on G%u at %s ft"),
                        sw_format_fixed(sw_max(peak.size, 0), 3).text, peak.girder + 1,
                        sw_format_fixed(peak.x / SW_FOOT, 1).text);
    sw_canvas_label(canvas, split + right.width / 2, 5, SW_LABEL_TOP | SW_LABEL_BOLD,
                    fails ? SW_INK_FAIL : SW_INK_LINE, system);
    sw_draw_system_section(canvas, trace, right);
    if (!sw_cross_frames_are_described(&cut->layout->input->cross_frames))
        sw_canvas_label(canvas, split + right.width / 2, heading - 4, SW_LABEL_TOP | SW_LABEL_SMALL,
                        SW_INK_SOFT, _("on assumed cross-frames, stiffer than real ones"));
    return TRUE;
}

static gboolean draw_rotation(SwCanvas *canvas, const SwScene *scene, const char *checks,
                              gboolean with_system)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis)
        return FALSE;
    SwBridgeDiagram *diagram = sw_scene_get_diagram(scene, SW_EXTERIOR, SW_DIAGRAM_TWIST);
    SwBridgeState state = sw_scene_get_state(scene, sw_scene_find_worst(scene, checks));
    double strip = sw_max(canvas->height * 0.42, 150), top = strip + SW_STATE_STRIP_HEIGHT,
           bottom = canvas->height - 26, middle = top + 0.6 * (bottom - top);
    g_autofree double *room = g_new(double, 2 * (size_t)diagram->n);
    double *const drops[] = {room, room + diagram->n};

    sw_bridge_diagram_set_state(diagram, &state);
    Cut cut = find_cut(scene, diagram, &state);
    if (with_system)
        with_system = draw_both_methods(canvas, scene, diagram, &cut, &state, strip, drops);
    else
        draw_twisted_section(canvas, &cut, (SwRect){0, 0, canvas->width, strip}, TRUE);
    sw_view_set_axis(scene->view, canvas, analysis->layout->length, 58, canvas->width - 28);
    sw_draw_state_strip(canvas, analysis->layout, &state, strip);
    sw_draw_support_lines(canvas, analysis->layout, top + 20, middle);
    sw_draw_support_lines(canvas, analysis->layout, middle + 20, bottom);
    SwOptional pointer = {scene->view->pointer.value,
                          sw_draw_pointer(canvas, scene->view, top, bottom)};
    draw_drop(canvas, diagram, with_system ? drops : NULL, pointer, top, middle);
    draw_flanges(canvas, diagram, pointer, middle, bottom);
    sw_draw_station_axis(canvas, bottom);
    return TRUE;
}

gboolean sw_draw_rotation(SwCanvas *canvas, const SwScene *scene)
{
    return draw_rotation(canvas, scene, "exterior.coping-drop", FALSE);
}

gboolean sw_draw_copings(SwCanvas *canvas, const SwScene *scene)
{
    return draw_rotation(canvas, scene, "*.coping-drop", TRUE);
}

gboolean sw_draw_system_rotation(SwCanvas *canvas, const SwScene *scene)
{
    return sw_scene_get_analysis(scene) && sw_scene_get_analysis(scene)->system &&
           draw_rotation(canvas, scene, "system.coping-drop", TRUE);
}
