/* Moment, shear, deflection and stress along a girder. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"

#define LEFT 58
#define RIGHT 28
#define AXIS_HEIGHT 26

typedef struct {
    SwCanvas *canvas;
    const SwScene *scene;
    const SwBridgeDiagram *diagram;
    gboolean pointing;
} Stack;

static void mark(const Stack *stack, SwPlot *plot, SwCurve curve, SwInk ink)
{
    if (stack->pointing)
        sw_plot_read_out(plot, stack->diagram->now[curve], stack->scene->view->pointer.value, ink,
                         curve == SW_CURVE_BOTTOM_STRESS);
    else
        sw_plot_mark_extremes(plot, stack->diagram->now[curve], ink);
}

static void include(SwPlot *plot, const SwBridgeDiagram *diagram, SwCurve curve)
{
    sw_plot_include(plot, diagram->least[curve]);
    sw_plot_include(plot, diagram->most[curve]);
}

static void draw_flange_stress(const Stack *stack, SwPlot *plot)
{
    const SwBridgeDiagram *diagram = stack->diagram;
    sw_plot_include(plot, diagram->yield[SW_TOP]);
    sw_plot_include(plot, diagram->yield[SW_BOTTOM]);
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
    g_autofree double *weaker = g_new(double, diagram->n);
    for (guint i = 0; i < diagram->n; i++)
        weaker[i] = sw_min(diagram->yield[SW_TOP][i], diagram->yield[SW_BOTTOM][i]);
    sw_plot_line(plot, weaker, 1, SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_line(plot, weaker, -1, SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_line(plot, diagram->now[SW_CURVE_BOTTOM_STRESS], 1, SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_line(plot, diagram->now[SW_CURVE_TOP_STRESS], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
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
    const SwBridgeDiagram *diagram = stack->diagram;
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
    sw_plot_line(&plot, diagram->now[curve], 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    mark(stack, &plot, curve, SW_INK_ACCENT);
}

/* The girder and its curves, between two heights, in the state that governs the named check; with
 * no name, its worst. */
static void draw_stack(SwCanvas *canvas, const SwScene *scene, SwRole girder,
                       const char *check_name, const SwCurve *curves, guint n, double top,
                       double bottom)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    SwText id = check_name ? sw_format_printf("%s.%s", sw_role_choices[girder].name, check_name)
                           : sw_format_printf("%s", sw_scene_get_worst_check(scene, girder));
    SwBridgeState state = sw_scene_get_state(scene, id.text);
    guint combination = sw_scene_get_combination(scene, id.text);
    SwBridgeDiagram *diagram = sw_scene_get_diagram(scene, girder, combination);

    sw_bridge_diagram_set_state(diagram, &state);
    sw_view_set_axis(scene->view, canvas, analysis->layout->length, LEFT, canvas->width - RIGHT);
    if (canvas->theme == SW_THEME_PAPER) {
        g_autofree char *caption = g_strdup_printf(
            _("%s, %s: pour %u, machine at %s ft"), _(sw_role_choices[girder].label),
            _(analysis->rules->combinations[combination].label), state.pour + 1,
            sw_format_fixed(state.machine / SW_FOOT, 1).text);
        top +=
            sw_canvas_label(canvas, LEFT, top, SW_LABEL_LEFT | SW_LABEL_TOP, SW_INK_LINE, caption)
                .height;
    }
    sw_draw_state_strip(canvas, analysis->layout, &state, top);
    top += SW_STATE_STRIP_HEIGHT;
    bottom -= AXIS_HEIGHT;
    double pitch = (bottom - top) / n;
    for (guint i = 0; i < n; i++)
        sw_draw_support_lines(canvas, analysis->layout, top + i * pitch + 20,
                              top + (i + 1) * pitch);
    Stack stack = {canvas, scene, diagram, sw_draw_pointer(canvas, scene->view, top, bottom)};
    for (guint i = 0; i < n; i++)
        draw_curve(&stack, curves[i], top + i * pitch, top + (i + 1) * pitch);
    sw_draw_station_axis(canvas, bottom);
}

gboolean sw_draw_diagrams(SwCanvas *canvas, const SwScene *scene)
{
    static const SwCurve curves[] = {SW_CURVE_MOMENT, SW_CURVE_SHEAR, SW_CURVE_DEFLECTION,
                                     SW_CURVE_TOP_STRESS, SW_CURVE_DECK_STRESS};
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis)
        return FALSE;
    gboolean staged = analysis->layout->pours.at[analysis->layout->pours.n - 1].n_hardened > 0;
    draw_stack(canvas, scene, sw_scene_get_girder(scene), NULL, curves,
               G_N_ELEMENTS(curves) - !staged, 4, canvas->height);
    return TRUE;
}

gboolean sw_draw_strength(SwCanvas *canvas, const SwScene *scene, SwRole girder)
{
    static const SwCurve curves[] = {SW_CURVE_MOMENT, SW_CURVE_SHEAR, SW_CURVE_TOP_STRESS};
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis || !analysis->governing[girder])
        return FALSE;
    draw_stack(canvas, scene, girder, "compression-buckling", curves, G_N_ELEMENTS(curves), 0,
               canvas->height);
    return TRUE;
}

gboolean sw_draw_deck_stress(SwCanvas *canvas, const SwScene *scene)
{
    static const SwCurve curve = SW_CURVE_DECK_STRESS;
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis || analysis->layout->pours.at[analysis->layout->pours.n - 1].n_hardened == 0)
        return FALSE;
    SwRole first = sw_bridge_analysis_first_role(analysis);
    double pitch = canvas->height / (SW_N_ROLES - first);
    for (SwRole girder = first; girder < SW_N_ROLES; girder++)
        draw_stack(canvas, scene, girder, "deck-tension", &curve, 1, (girder - first) * pitch,
                   (girder - first + 1) * pitch);
    return TRUE;
}

static void draw_girder_deflections(SwCanvas *canvas, const SwBridgeDiagram *diagram, double top,
                                    double bottom)
{
    const SwGirderLayout *layout = diagram->girder->layout;
    g_autofree double *deflection = g_new(double, diagram->n);
    SwPlot plot = {.canvas = canvas,
                   .x = diagram->x,
                   .n = diagram->n,
                   .unit = "in",
                   .top = top,
                   .bottom = bottom};
    for (guint pour = 1; pour <= layout->pours.n; pour++) {
        sw_bridge_diagram_get_concrete_deflection(diagram, pour, deflection);
        sw_plot_include(&plot, deflection);
    }
    sw_draw_support_lines(canvas, layout, top + 20, bottom);
    sw_plot_frame(&plot, _(sw_role_choices[diagram->girder->layout->role].label));
    sw_plot_legend(&plot, _("after the last pour"), SW_INK_ACCENT, SW_PEN_HEAVY);
    if (layout->pours.n > 1)
        sw_plot_legend(&plot, _("after earlier pours"), SW_INK_SOFT, SW_PEN_THIN);
    for (guint pour = 1; pour <= layout->pours.n; pour++) {
        gboolean last = pour == layout->pours.n;
        sw_bridge_diagram_get_concrete_deflection(diagram, pour, deflection);
        sw_plot_line(&plot, deflection, 1, last ? SW_INK_ACCENT : SW_INK_SOFT,
                     last ? SW_PEN_HEAVY : SW_PEN_THIN);
    }
    sw_plot_mark_extremes(&plot, deflection, SW_INK_ACCENT);
}

gboolean sw_draw_deflections(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis)
        return FALSE;
    SwRole first = sw_bridge_analysis_first_role(analysis);
    double pitch = (canvas->height - AXIS_HEIGHT) / (SW_N_ROLES - first);
    sw_view_set_axis(scene->view, canvas, analysis->layout->length, LEFT, canvas->width - RIGHT);
    for (SwRole girder = first; girder < SW_N_ROLES; girder++)
        draw_girder_deflections(canvas, sw_scene_get_diagram(scene, girder, 0),
                                (girder - first) * pitch, (girder - first + 1) * pitch);
    sw_draw_station_axis(canvas, canvas->height - AXIS_HEIGHT);
    return TRUE;
}
