/* A girder in service: envelopes against resistance, influence lines, and the governing sections.
 */
#include "core/sw-words.h"
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-composite.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/checks/service/sw-service-checks.h"

#define LEFT 66
#define RIGHT 28
#define AXIS_HEIGHT 26
#define STRIP_HEIGHT 78

/* What the view caches: one girder's curves at every station. */
enum {
    X,
    MOMENT,
    SHEAR = MOMENT + 2,
    MOMENT_LIMIT = SHEAR + 2,
    SHEAR_LIMIT = MOMENT_LIMIT + 2,
    N_CURVES
};

typedef struct {
    SwRole girder;
    guint n;
    double *of[N_CURVES];
    double values[];
} Curves;

/* If there is none, says why in the middle of the screen. */
static const SwService *find_service(SwCanvas *canvas, const SwScene *scene, SwRole girder)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    const SwService *service = analysis ? analysis->checked[0]->service : NULL;
    if (service && analysis->governing[girder])
        return analysis->governing[girder]->service;
    if (analysis && canvas->theme != SW_THEME_PAPER)
        sw_canvas_label(canvas, canvas->width / 2, canvas->height / 2, 0, SW_INK_SOFT,
                        service
                            ? _("A bridge of two girders has no interior girder.")
                            : _("Switch on “Check in service” to design the girders for traffic."));
    return NULL;
}

static gboolean has_explained(const SwCanvas *canvas, const SwScene *scene)
{
    return sw_scene_get_analysis(scene) && canvas->theme != SW_THEME_PAPER;
}

/* The worst check of one girder's flexure, or of either's, among those whose names match. */
static const SwCheck *find_worst(const SwScene *scene, const char *girder, const char *patterns)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(scene->results);
    for (guint i = 0; i < ranked->len; i++) {
        const SwCheck *check = ranked->pdata[i];
        if (check->applies && g_str_has_prefix(check->id, girder) &&
            sw_patterns_match(patterns, check->id))
            return check;
    }
    return NULL;
}

#define SAGGING "*.in-service.positive-flexure *.in-service.noncompact-*"
#define HOGGING "*.in-service.negative-*"

static SwRole girder_of(const SwCheck *check)
{
    return check && g_str_has_prefix(check->id, "interior") ? SW_INTERIOR : SW_EXTERIOR;
}

static const Curves *get_curves(const SwScene *scene, const SwService *service, SwRole girder)
{
    Curves *curves = scene->view->cache;
    guint n = 2 * service->n_pieces;
    if (curves && curves->girder == girder)
        return curves;
    sw_view_clear_cache(scene->view);
    scene->view->cache = curves = g_malloc(sizeof *curves + sizeof(double) * N_CURVES * n);
    scene->view->free_cache = g_free;
    curves->girder = girder;
    curves->n = n;
    for (size_t curve = 0; curve < N_CURVES; curve++)
        curves->of[curve] = curves->values + curve * n;
    for (guint i = 0; i < n; i++) {
        const SwStation *station = &service->stations[i];
        SwServiceOutcome shear;
        sw_service_check_shear(service, station, &shear, NULL);
        curves->of[X][i] = station->x;
        curves->of[SHEAR_LIMIT][i] = shear.sizes.capacity;
        for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
            curves->of[MOMENT + sense][i] =
                sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL).total;
            curves->of[SHEAR + sense][i] =
                sw_factor_effects(&station->shear, SW_OF_SHEAR, SW_STRENGTH_I, sense, NULL).total;
            curves->of[MOMENT_LIMIT + sense][i] =
                sw_service_moment_resistance(service, station, sense);
        }
    }
    return curves;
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

/* The girder under the axles and the lane load that give a station its moment of one sense. */
static void draw_traffic(SwCanvas *canvas, const SwService *service, SwRole girder,
                         const SwStation *station, SwSense sense)
{
    const double road = STRIP_HEIGHT - 18;
    int sign = sw_sense_sign(sense);
    g_auto(SwInfluenceLine) line = sw_service_influence(service, station, SW_EFFECT_MOMENT);
    SwLaneEffect live =
        sw_hl93(&line, sign, service->input->impact, sense == SW_NEGATIVE && station->hogging_zone);
    g_autofree char *caption =
        g_strdup_printf(_("%s, moment at %s ft: %s"), _(sw_role_choices[girder].label),
                        sw_format_fixed(station->x / SW_FOOT, 1).text, _(live.label));
    sw_canvas_label(canvas, LEFT, 2, SW_LABEL_LEFT | SW_LABEL_TOP, SW_INK_LINE, caption);
    for (guint k = 0, first = 0; k <= line.n; k++) {
        if (k < line.n && sign * line.y[k] > 1e-9)
            continue;
        double from = sw_max(canvas->axis.left,
                             sw_axis_place(&canvas->axis, line.start + first * line.step)),
               to = sw_min(canvas->axis.right,
                           sw_axis_place(&canvas->axis, line.start + (k - 1.0) * line.step));
        if (to > from)
            cairo_rectangle(canvas->cr, from, road - 5, to - from, 5);
        first = k + 1;
    }
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_SECOND, SW_PEN_THIN);
    cairo_rectangle(canvas->cr, canvas->axis.left, road, canvas->axis.right - canvas->axis.left, 6);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_draw_supports(canvas, service->layout, road + 6);
    draw_axles(canvas, &live.vehicle, road);
}

/* In runs, since a resistance is NaN where nothing calls on it. */
static void draw_limit(const SwPlot *plot, const double *values, double factor)
{
    for (guint i = 0, first = 0; i <= plot->n; i++) {
        if (i < plot->n && isfinite(values[i]))
            continue;
        SwPlot run = *plot;
        run.x += first;
        run.n = i - first;
        if (run.n > 1)
            sw_plot_line(&run, values + first, factor, SW_INK_FAIL, SW_PEN_DASHED);
        first = i + 1;
    }
}

static void draw_envelope(SwPlot *plot, const Curves *curves, int first, SwOptional pointer)
{
    gboolean shear = first == SHEAR;
    const double *limits[] = {curves->of[shear ? SHEAR_LIMIT : MOMENT_LIMIT],
                              curves->of[shear ? SHEAR_LIMIT : MOMENT_LIMIT + 1]},
                 factors[] = {1, shear ? -1 : 1};
    sw_plot_include(plot, curves->of[first]);
    sw_plot_include(plot, curves->of[first + 1]);
    double most = 3 * sw_max(plot->high, -plot->low);
    for (guint i = 0; i < 2 * curves->n; i++) {
        double limit = factors[i % 2] * limits[i % 2][i / 2];
        plot->low = fabs(limit) < most ? sw_min(plot->low, limit) : plot->low;
        plot->high = fabs(limit) < most ? sw_max(plot->high, limit) : plot->high;
    }
    sw_plot_frame(plot, shear ? _("Shear") : _("Moment"));
    sw_plot_legend(plot, _("resistance"), SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_legend(plot, _("Strength I"), SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_band(plot, curves->of[first + 1], curves->of[first]);
    for (int sense = 0; sense < SW_N_SENSES; sense++) {
        draw_limit(plot, limits[sense], factors[sense]);
        sw_plot_line(plot, curves->of[first + sense], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    }
    if (pointer.given) {
        for (int sense = 0; sense < SW_N_SENSES; sense++)
            sw_plot_read_out(plot, curves->of[first + sense], pointer.value, SW_INK_ACCENT,
                             sense == SW_NEGATIVE);
        return;
    }
    g_autofree double *outer = g_new(double, curves->n);
    for (guint i = 0; i < curves->n; i++)
        outer[i] =
            curves->of[curves->of[first][i] >= -curves->of[first + 1][i] ? first : first + 1][i];
    sw_plot_mark_extremes(plot, outer, SW_INK_ACCENT);
}

/* The station under the pointer, or else the one whose flexure governs. */
static const SwStation *choose_station(const SwScene *scene, const SwService *service,
                                       SwRole girder, SwSense *sense)
{
    const SwCheck *worst = find_worst(scene, sw_role_choices[girder].name, SAGGING " " HOGGING);
    const SwStation *station = sw_service_find_station(
        service, sw_optional_or(scene->view->pointer, worst ? worst->where.x.value : 0), FALSE);
    *sense = (scene->view->pointer.given || !worst ? station->hogging_zone
                                                   : sw_patterns_match(HOGGING, worst->id))
                 ? SW_NEGATIVE
                 : SW_POSITIVE;
    return station;
}

static SwPlot start_plot(SwCanvas *canvas, const SwService *service, int index, const char *unit)
{
    double pitch = (canvas->height - AXIS_HEIGHT - STRIP_HEIGHT) / 2;
    SwPlot plot = {.canvas = canvas,
                   .unit = unit,
                   .top = STRIP_HEIGHT + index * pitch,
                   .bottom = STRIP_HEIGHT + (index + 1) * pitch};
    sw_draw_support_lines(canvas, service->layout, plot.top + 20, plot.bottom);
    return plot;
}

gboolean sw_draw_service(SwCanvas *canvas, const SwScene *scene, SwRole girder)
{
    const SwService *service = find_service(canvas, scene, girder);
    if (!service)
        return has_explained(canvas, scene);
    const Curves *curves = get_curves(scene, service, girder);
    SwSense sense = SW_POSITIVE;
    const SwStation *station = choose_station(scene, service, girder, &sense);
    sw_view_set_axis(scene->view, canvas, service->layout->length, LEFT, canvas->width - RIGHT);
    draw_traffic(canvas, service, girder, station, sense);
    SwOptional pointer = {
        scene->view->pointer.value,
        sw_draw_pointer(canvas, scene->view, STRIP_HEIGHT, canvas->height - AXIS_HEIGHT)};
    for (int i = 0; i < 2; i++) {
        SwPlot plot = start_plot(canvas, service, i, i ? "kip" : "kip-ft");
        plot.x = curves->of[X];
        plot.n = curves->n;
        draw_envelope(&plot, curves, i ? SHEAR : MOMENT, pointer);
    }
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
    const SwService *service = find_service(canvas, scene, SW_EXTERIOR);
    if (!service)
        return has_explained(canvas, scene);
    SwRole girder = girder_of(find_worst(scene, "", SAGGING " " HOGGING));
    service = find_service(canvas, scene, girder);
    SwSense sense = SW_POSITIVE;
    const SwStation *station = choose_station(scene, service, girder, &sense);
    sw_view_set_axis(scene->view, canvas, service->layout->length, LEFT, canvas->width - RIGHT);
    draw_traffic(canvas, service, girder, station, sense);
    for (int i = 0; i < 2; i++) {
        SwPlot plot = start_plot(canvas, service, i, i ? "" : "ft");
        g_auto(SwInfluenceLine) line =
            sw_service_influence(service, station, i ? SW_EFFECT_SHEAR : SW_EFFECT_MOMENT);
        draw_line(&plot, &line, i ? _("Influence line of shear") : _("Influence line of moment"));
    }
    sw_draw_station_axis(canvas, canvas->height - AXIS_HEIGHT);
    return TRUE;
}

gboolean sw_draw_service_sections(SwCanvas *canvas, const SwScene *scene)
{
    const SwService *service = find_service(canvas, scene, SW_EXTERIOR);
    if (!service)
        return has_explained(canvas, scene);
    const SwCheck *worst[] = {find_worst(scene, "", SAGGING), find_worst(scene, "", HOGGING)};
    double height = sw_min(canvas->height / (worst[0] && worst[1] ? 2 : 1), 400), top = 0;
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        if (!worst[sense])
            continue;
        SwRole girder = girder_of(worst[sense]);
        service = find_service(canvas, scene, girder);
        const SwStation *after =
                            sw_service_find_station(service, worst[sense]->where.x.value, FALSE),
                        *before = sw_service_find_station(service, after->x, TRUE);
        const SwStation *station = fabs(sw_service_moment_resistance(service, before, sense)) <
                                           fabs(sw_service_moment_resistance(service, after, sense))
                                       ? before
                                       : after;
        SwFactored moment =
            sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL);
        g_autofree char *title =
            g_strdup_printf(_("%s at %s ft, Strength I"), _(sw_role_choices[girder].label),
                            sw_format_fixed(station->x / SW_FOOT, 1).text);
        sw_draw_composite_stresses(canvas, (SwRect){0, top, canvas->width, height},
                                   &service->sections[station->cell], &moment, title);
        top += height;
    }
    return TRUE;
}
