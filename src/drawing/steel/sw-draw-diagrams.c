/* Moment, shear, deflection and stress along a girder. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/checks/line/sw-line-survey.h"

#define LEFT 58
#define RIGHT 28
#define AXIS_HEIGHT 26

typedef struct {
    SwCanvas *canvas;
    const SwScene *scene;
    const SwGirderCurves *now;
    gboolean pointing;
} Stack;

static void mark(const Stack *stack, SwPlot *plot, SwCurve curve, SwInk ink)
{
    if (stack->pointing)
        sw_plot_read_out(plot, stack->now->of[curve], stack->scene->view->pointer.value, ink,
                         curve == SW_CURVE_BOTTOM_STRESS);
    else
        sw_plot_mark_extremes(plot, stack->now->of[curve], ink);
}

static void include(SwPlot *plot, const SwBridgeDiagram *diagram, SwCurve curve)
{
    sw_plot_include(plot, diagram->least[curve]);
    sw_plot_include(plot, diagram->most[curve]);
}

static void draw_flange_stress(const Stack *stack, SwPlot *plot)
{
    const SwBridgeDiagram *diagram = stack->now->diagram;
    sw_plot_include(plot, diagram->yield);
    plot->low = -plot->high;
    include(plot, diagram, SW_CURVE_TOP_STRESS);
    include(plot, diagram, SW_CURVE_BOTTOM_STRESS);
    sw_plot_frame(plot, _("Flange stress, before lateral bending"));
    sw_plot_legend(plot, _("yield"), SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_legend(plot, _("bottom"), SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_legend(plot, _("top"), SW_INK_ACCENT, SW_PEN_HEAVY);
    for (int flange = 0; flange < SW_N_FLANGES; flange++)
        sw_plot_band(plot, diagram->least[SW_CURVE_TOP_STRESS + flange],
                     diagram->most[SW_CURVE_TOP_STRESS + flange]);
    sw_plot_line(plot, diagram->yield, 1, SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_line(plot, diagram->yield, -1, SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_line(plot, stack->now->of[SW_CURVE_BOTTOM_STRESS], 1, SW_INK_SECOND,
                 SW_PEN_HEAVY_DASHED);
    sw_plot_line(plot, stack->now->of[SW_CURVE_TOP_STRESS], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    mark(stack, plot, SW_CURVE_TOP_STRESS, SW_INK_ACCENT);
    if (stack->pointing)
        mark(stack, plot, SW_CURVE_BOTTOM_STRESS, SW_INK_SECOND);
}

static void draw_curve(const Stack *stack, SwCurve curve, double top, double bottom)
{
    static const struct {
        const char *title, *unit;
    } about[] = {
        [SW_CURVE_MOMENT] = {N_("Moment"), "kip-ft"},
        [SW_CURVE_SHEAR] = {N_("Shear"), "kip"},
        [SW_CURVE_DEFLECTION] = {N_("Deflection, unfactored"), "in"},
        [SW_CURVE_TOP_STRESS] = {NULL, "ksi"},
        [SW_CURVE_DECK_STRESS] = {N_("Deck stress"), "ksi"},
    };
    const SwBridgeDiagram *diagram = stack->now->diagram;
    SwPlot plot = {.canvas = stack->canvas,
                   .x = diagram->x,
                   .n = diagram->n,
                   .unit = about[curve].unit,
                   .top = top,
                   .bottom = bottom};
    if (curve == SW_CURVE_TOP_STRESS) {
        draw_flange_stress(stack, &plot);
        return;
    }
    double limit = curve == SW_CURVE_DECK_STRESS
                       ? sw_deck_tension_find_limit(&diagram->analysis->layout->input->deck, NULL)
                       : 0;
    plot.high = limit;
    include(&plot, diagram, curve);
    sw_plot_frame(&plot, _(about[curve].title));
    sw_plot_band(&plot, diagram->least[curve], diagram->most[curve]);
    if (curve == SW_CURVE_DECK_STRESS) {
        sw_plot_level(&plot, limit, SW_INK_FAIL);
        sw_plot_legend(
            &plot,
            sw_format_printf(_("cracking limit, %s"), sw_format_quantity(limit, "ksi").text).text,
            SW_INK_FAIL, SW_PEN_DASHED);
    } else if (curve == SW_CURVE_MOMENT) {
        sw_plot_legend(&plot, _("all states"), SW_INK_BAND, SW_PEN_THIN);
        sw_plot_legend(&plot, _("this state"), SW_INK_ACCENT, SW_PEN_HEAVY);
    }
    sw_plot_line(&plot, stack->now->of[curve], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    mark(stack, &plot, curve, SW_INK_ACCENT);
}

/* The girder and its curves, between two heights. */
static void draw_stack(SwCanvas *canvas, const SwScene *scene, const SwGirderCurves *now,
                       const SwCurve *curves, guint n, double top, double bottom)
{
    const SwBridgeAnalysis *analysis = now->diagram->analysis;
    const SwGirderLayout *layout = &analysis->framing->girders.at[now->shown.girder];

    sw_view_set_axis(scene->view, canvas, layout->length, LEFT, canvas->width - RIGHT);
    if (canvas->theme == SW_THEME_PAPER) {
        g_autofree char *name = sw_describe_line_girder(canvas, analysis->framing, layout->girder),
                        *state = sw_describe_state(layout, &now->shown.state);
        g_autofree char *caption =
            g_strdup_printf(_("%s, %s: %s"), name,
                            _(analysis->rules->combinations[now->shown.combination].label), state);
        top +=
            sw_canvas_label(canvas, LEFT, top, SW_LABEL_LEFT | SW_LABEL_TOP, SW_INK_LINE, caption)
                .height;
    }
    sw_draw_state_strip(canvas, layout, &now->shown.state, top);
    top += SW_STATE_STRIP_HEIGHT;
    bottom -= AXIS_HEIGHT;
    double pitch = (bottom - top) / n;
    for (guint i = 0; i < n; i++)
        sw_draw_support_lines(canvas, layout, top + i * pitch + 20, top + (i + 1) * pitch);
    Stack stack = {.canvas = canvas,
                   .scene = scene,
                   .now = now,
                   .pointing = sw_draw_pointer(canvas, scene->view, top, bottom)};
    for (guint i = 0; i < n; i++)
        draw_curve(&stack, curves[i], top + i * pitch, top + (i + 1) * pitch);
    sw_draw_station_axis(canvas, bottom);
}

/* One stack for each girder among the samples. */
static gboolean draw_stacks(SwCanvas *canvas, const SwScene *scene, const SwCurve *curves, guint n)
{
    const GPtrArray *girders = scene->samples;
    if (!girders)
        return FALSE;
    double top = canvas->theme == SW_THEME_PAPER ? 0 : 4,
           pitch = (canvas->height - top) / girders->len;
    for (guint i = 0; i < girders->len; i++)
        draw_stack(canvas, scene, girders->pdata[i], curves, n, top + i * pitch,
                   top + (i + 1) * pitch);
    return TRUE;
}

gboolean sw_draw_diagrams(SwCanvas *canvas, const SwScene *scene)
{
    static const SwCurve curves[] = {SW_CURVE_MOMENT, SW_CURVE_SHEAR, SW_CURVE_DEFLECTION,
                                     SW_CURVE_TOP_STRESS, SW_CURVE_DECK_STRESS};
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    gboolean staged = analysis && sw_girder_layout_is_staged(analysis->layout);
    return draw_stacks(canvas, scene, curves, G_N_ELEMENTS(curves) - !staged);
}

gboolean sw_draw_strength(SwCanvas *canvas, const SwScene *scene)
{
    static const SwCurve curves[] = {SW_CURVE_MOMENT, SW_CURVE_SHEAR, SW_CURVE_TOP_STRESS};
    return draw_stacks(canvas, scene, curves, G_N_ELEMENTS(curves));
}

gboolean sw_draw_deck_stress(SwCanvas *canvas, const SwScene *scene)
{
    static const SwCurve curve = SW_CURVE_DECK_STRESS;
    return draw_stacks(canvas, scene, &curve, 1);
}

static void draw_girder_deflections(SwCanvas *canvas, const SwFraming *framing,
                                    const SwPourDeflections *deflections, double top, double bottom)
{
    const double *last = deflections->after + (size_t)(framing->pours - 1) * deflections->n;
    g_autofree char *name = sw_describe_line_girder(canvas, framing, deflections->girder);
    SwPlot plot = {.canvas = canvas,
                   .x = deflections->x,
                   .n = deflections->n,
                   .unit = "in",
                   .top = top,
                   .bottom = bottom};
    for (const double *each = deflections->after; each <= last; each += deflections->n)
        sw_plot_include(&plot, each);
    sw_draw_support_lines(canvas, &framing->girders.at[deflections->girder], top + 20, bottom);
    sw_plot_frame(&plot, name);
    sw_plot_legend(&plot, _("after the last pour"), SW_INK_ACCENT, SW_PEN_HEAVY);
    if (framing->pours > 1)
        sw_plot_legend(&plot, _("after earlier pours"), SW_INK_SOFT, SW_PEN_THIN);
    for (const double *each = deflections->after; each < last; each += deflections->n)
        sw_plot_line(&plot, each, 1, SW_INK_SOFT, SW_PEN_THIN);
    sw_plot_line(&plot, last, 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_mark_extremes(&plot, last, SW_INK_ACCENT);
}

/* The girders share one axis, which is as long as the longer. */
gboolean sw_draw_deflections(SwCanvas *canvas, const SwScene *scene)
{
    const GPtrArray *girders = scene->samples;
    if (!girders)
        return FALSE;
    const SwFraming *framing = sw_scene_get_analysis(scene)->framing;
    double pitch = (canvas->height - AXIS_HEIGHT) / girders->len, length = 0;
    for (guint i = 0; i < girders->len; i++) {
        const SwPourDeflections *deflections = girders->pdata[i];
        length = sw_max(length, framing->girders.at[deflections->girder].length);
    }
    sw_view_set_axis(scene->view, canvas, length, LEFT, canvas->width - RIGHT);
    for (guint i = 0; i < girders->len; i++)
        draw_girder_deflections(canvas, framing, girders->pdata[i], i * pitch, (i + 1) * pitch);
    sw_draw_station_axis(canvas, canvas->height - AXIS_HEIGHT);
    return TRUE;
}
