/* A girder in service: envelopes against resistance, influence lines, and the governing sections.
 */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-composite.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/results/sw-service-diagram.h"

#define LEFT 66
#define RIGHT 28
#define AXIS_HEIGHT 26
#define STRIP_HEIGHT 78

/* On screen it says why there are no samples. Returns whether it did. */
static gboolean explain(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_scene_get_analysis(scene) || canvas->theme == SW_THEME_PAPER)
        return FALSE;
    sw_canvas_label(canvas, canvas->width / 2, canvas->height / 2, 0, SW_INK_SOFT,
                    _("Switch on “Check in service” to design the girders for traffic."));
    return TRUE;
}

static void draw_axles(SwCanvas *canvas, const SwPlacedVehicle *vehicle, double road)
{
    for (guint i = 0; i < vehicle->n; i++) {
        double x = sw_axis_place(&canvas->axis, vehicle->x[i]);
        if (x < canvas->axis.left - 1 || x > canvas->axis.right + 1)
            continue;
        sw_canvas_arrow(canvas, x, road - 10 - vehicle->weights[i] / 2.5, x, road, SW_INK_SECOND,
                        SW_PEN_HEAVY);
        sw_canvas_label(canvas, x, road - 24, SW_LABEL_BOTTOM | SW_LABEL_SMALL | SW_LABEL_OPTIONAL,
                        SW_INK_SECOND, sw_format_digits(vehicle->weights[i], 2).text);
    }
}

/* The girder under the axles and the lane load. It sets the canvas's axis. */
static void draw_traffic(SwCanvas *canvas, const SwView *view, const SwPlacedTraffic *traffic)
{
    const double road = STRIP_HEIGHT - 18;
    const SwGirderLayout *layout = traffic->diagram->service->layout;
    const SwInfluenceLine *line = &traffic->moment;
    int sign = sw_sense_sign(traffic->sense);
    g_autofree char *name = sw_describe_line_girder(canvas, layout->framing, traffic->girder);
    g_autofree char *caption = g_strdup_printf(
        _("%s, moment at %s ft: %s"), name, sw_format_fixed(traffic->station->x / SW_FOOT, 1).text,
        _(traffic->live.label));
    sw_view_set_axis(view, canvas, layout->length, LEFT, canvas->width - RIGHT);
    sw_canvas_label(canvas, LEFT, 2, SW_LABEL_LEFT | SW_LABEL_TOP, SW_INK_LINE, caption);
    for (guint k = 0, first = 0; k <= line->n; k++) {
        if (k < line->n && sign * line->y[k] > 1e-9)
            continue;
        double from = sw_max(canvas->axis.left,
                             sw_axis_place(&canvas->axis, line->start + first * line->step)),
               to = sw_min(canvas->axis.right,
                           sw_axis_place(&canvas->axis, line->start + (k - 1.0) * line->step));
        if (to > from)
            cairo_rectangle(canvas->cr, from, road - 5, to - from, 5);
        first = k + 1;
    }
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_SECOND, SW_PEN_THIN);
    cairo_rectangle(canvas->cr, canvas->axis.left, road, canvas->axis.right - canvas->axis.left, 6);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_draw_supports(canvas, layout, road + 6);
    draw_axles(canvas, &traffic->live.vehicle, road);
}

/* In runs, since a resistance is NaN where nothing calls on it. */
static void draw_limit(const SwPlot *plot, const double *values)
{
    for (guint i = 0, first = 0; i <= plot->n; i++) {
        if (i < plot->n && isfinite(values[i]))
            continue;
        SwPlot run = *plot;
        run.x += first;
        run.n = i - first;
        if (run.n > 1)
            sw_plot_line(&run, values + first, 1, SW_INK_FAIL, SW_PEN_DASHED);
        first = i + 1;
    }
}

/* A resistance that is far beyond the effects would flatten them, and is left off the scale. */
static void include_envelope(SwPlot *plot, const SwServiceEnvelope *envelope)
{
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++)
        sw_plot_include(plot, envelope->effect[sense]);
    double most = 3 * sw_max(plot->high, -plot->low);
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        for (guint i = 0; i < plot->n; i++) {
            double limit = envelope->resistance[sense][i];
            if (fabs(limit) < most) {
                plot->low = sw_min(plot->low, limit);
                plot->high = sw_max(plot->high, limit);
            }
        }
    }
}

static void draw_envelope(SwPlot *plot, const char *title, const SwServiceEnvelope *envelope,
                          SwOptional pointer)
{
    const double *most = envelope->effect[SW_POSITIVE], *least = envelope->effect[SW_NEGATIVE];
    include_envelope(plot, envelope);
    sw_plot_frame(plot, title);
    sw_plot_legend(plot, _("resistance"), SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_legend(plot, _("Strength I"), SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_band(plot, least, most);
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        draw_limit(plot, envelope->resistance[sense]);
        sw_plot_line(plot, envelope->effect[sense], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    }
    if (pointer.given) {
        sw_plot_read_out(plot, most, pointer.value, SW_INK_ACCENT, FALSE);
        sw_plot_read_out(plot, least, pointer.value, SW_INK_ACCENT, TRUE);
        return;
    }
    g_autofree double *outer = g_new(double, plot->n);
    for (guint i = 0; i < plot->n; i++)
        outer[i] = most[i] >= -least[i] ? most[i] : least[i];
    sw_plot_mark_extremes(plot, outer, SW_INK_ACCENT);
}

static SwPlot start_plot(SwCanvas *canvas, const SwServiceDiagram *diagram, int index,
                         const char *unit)
{
    double pitch = (canvas->height - AXIS_HEIGHT - STRIP_HEIGHT) / 2;
    SwPlot plot = {.canvas = canvas,
                   .x = diagram->x,
                   .n = diagram->n,
                   .unit = unit,
                   .top = STRIP_HEIGHT + index * pitch,
                   .bottom = STRIP_HEIGHT + (index + 1) * pitch};
    sw_draw_support_lines(canvas, diagram->service->layout, plot.top + 20, plot.bottom);
    return plot;
}

gboolean sw_draw_service(SwCanvas *canvas, const SwScene *scene)
{
    const SwPlacedTraffic *traffic = scene->samples;
    if (!traffic)
        return explain(canvas, scene);
    draw_traffic(canvas, scene->view, traffic);
    SwOptional pointer = {
        .value = scene->view->pointer.value,
        .given = sw_draw_pointer(canvas, scene->view, STRIP_HEIGHT, canvas->height - AXIS_HEIGHT)};
    SwPlot plot = start_plot(canvas, traffic->diagram, 0, "kip-ft");
    draw_envelope(&plot, _("Moment"), &traffic->diagram->moment, pointer);
    plot = start_plot(canvas, traffic->diagram, 1, "kip");
    draw_envelope(&plot, _("Shear"), &traffic->diagram->shear, pointer);
    sw_draw_station_axis(canvas, canvas->height - AXIS_HEIGHT);
    return TRUE;
}

static void draw_line(SwPlot *plot, const SwInfluenceLine *line, const char *title)
{
    g_autofree double *x = g_new0(double, line->n + 1), *y = g_new0(double, line->n + 1),
                      *zero = g_new0(double, line->n + 1);
    for (guint i = 0; i <= line->n; i++) {
        guint k = i <= line->anchor ? i : i - 1;
        x[i] = line->start + k * line->step;
        y[i] = k == line->anchor ? line->sides[i - k] : line->y[k];
    }
    plot->x = x;
    plot->n = line->n + 1;
    sw_plot_include(plot, y);
    sw_plot_frame(plot, title);
    sw_plot_band(plot, zero, y);
    sw_plot_line(plot, y, 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_mark_extremes(plot, y, SW_INK_ACCENT);
    plot->x = NULL;
}

gboolean sw_draw_influence(SwCanvas *canvas, const SwScene *scene)
{
    const SwPlacedTraffic *traffic = scene->samples;
    if (!traffic)
        return explain(canvas, scene);
    draw_traffic(canvas, scene->view, traffic);
    SwPlot plot = start_plot(canvas, traffic->diagram, 0, "ft");
    draw_line(&plot, &traffic->moment, _("Influence line of moment"));
    plot = start_plot(canvas, traffic->diagram, 1, "");
    draw_line(&plot, &traffic->shear, _("Influence line of shear"));
    sw_draw_station_axis(canvas, canvas->height - AXIS_HEIGHT);
    return TRUE;
}

gboolean sw_draw_service_sections(SwCanvas *canvas, const SwScene *scene)
{
    const GArray *cuts = scene->samples;
    if (!cuts)
        return explain(canvas, scene);
    double height = sw_min(canvas->height / MAX(cuts->len, 1), 400);
    for (guint i = 0; i < cuts->len; i++) {
        const SwServiceCut *cut = &g_array_index(cuts, SwServiceCut, i);
        g_autofree char *name =
            sw_describe_line_girder(canvas, sw_scene_get_analysis(scene)->framing, cut->girder);
        g_autofree char *title = g_strdup_printf(_("%s at %s ft, Strength I"), name,
                                                 sw_format_fixed(cut->x / SW_FOOT, 1).text);
        sw_draw_composite_stresses(canvas, (SwRect){0, i * height, canvas->width, height},
                                   cut->section, &cut->moment, title);
    }
    return TRUE;
}
