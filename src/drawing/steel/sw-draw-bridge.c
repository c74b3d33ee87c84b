#include "drawing/steel/sw-draw-bridge.h"

#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"

SwBridgeState sw_scene_get_state(const SwScene *scene, const char *check)
{
    const SwGirderLayout *layout = sw_scene_get_analysis(scene)->layout;
    const SwCheck *governing = sw_results_find_check(scene->results, check);
    SwBridgeState state = {0, SW_FAMILY_COMPLETE, layout->pours.at[0].to};
    if (!sw_bridge_state_from_where(layout, &scene->view->state, &state) && governing)
        sw_bridge_state_from_where(layout, &governing->where, &state);
    const SwPour *pour = &layout->pours.at[state.pour];
    state.machine = sw_clamp(state.machine, sw_pour_low(pour), sw_pour_high(pour));
    return state;
}

guint sw_scene_get_combination(const SwScene *scene, const char *check)
{
    const SwRules *rules = sw_scene_get_analysis(scene)->rules;
    const SwCheck *governing = sw_results_find_check(scene->results, check);
    const char *name = scene->view->state.combination;
    if (!name && governing)
        name = governing->where.combination;
    for (guint i = 0; i < sw_rules_count_combinations(rules); i++)
        if (g_strcmp0(rules->combinations[i].name, name) == 0)
            return i;
    return 0;
}

SwRole sw_scene_get_girder(const SwScene *scene)
{
    gboolean wanted = g_strcmp0(scene->view->subject, sw_role_choices[SW_INTERIOR].name) == 0;
    return wanted && sw_scene_get_analysis(scene)->governing[SW_INTERIOR] ? SW_INTERIOR
                                                                          : SW_EXTERIOR;
}

const char *sw_scene_get_worst_check(const SwScene *scene, SwRole girder)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(scene->results);
    for (guint i = 0; i < ranked->len; i++) {
        const SwCheck *check = ranked->pdata[i];
        if (check->where.pour > 0 && g_str_has_prefix(check->id, sw_role_choices[girder].name) &&
            !g_str_has_suffix(check->id, "coping-drop"))
            return check->id;
    }
    return "";
}

const char *sw_scene_find_worst(const SwScene *scene, const char *pattern)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(scene->results);
    for (guint i = 0; i < ranked->len; i++) {
        const SwCheck *check = ranked->pdata[i];
        if (check->where.pour > 0 && g_pattern_match_simple(pattern, check->id))
            return check->id;
    }
    return "";
}

double sw_find_panel_ratio(const SwBridgeAnalysis *analysis, SwRole role, guint panel, guint pour)
{
    const SwCheckedGirder *girder = analysis->governing[role];
    const SwStretch *extent = &analysis->layout->panels.at[panel];
    if (!girder)
        return NAN;
    guint cell = sw_girder_layout_find_cell(girder->layout, (extent->from + extent->to) / 2);
    return sw_rank_to_ratio(
        sw_checked_girder_get_panel_rank(girder, girder->layout->cells.at[cell].panel, pour));
}

void sw_draw_no_system(SwCanvas *canvas, const SwScene *scene, SwRect area)
{
    sw_canvas_label(canvas, area.x + area.width / 2, area.y + area.height / 2, 0, SW_INK_SOFT,
                    scene->results->pending ? _("Analyzing the girder system…")
                                            : _("The girder system could not be analyzed"));
}

static void free_diagram(gpointer diagram)
{
    sw_bridge_diagram_free(diagram);
}

SwBridgeDiagram *sw_scene_get_diagram(const SwScene *scene, SwRole girder, guint combination)
{
    SwView *view = scene->view;
    const SwBridgeDiagram *cached = view->cache;
    if (cached && (cached->girder->layout->role != girder || cached->combination != combination))
        sw_view_clear_cache(view);
    if (!view->cache) {
        view->cache =
            sw_bridge_diagram_new(sw_scene_get_analysis(scene),
                                  sw_scene_get_analysis(scene)->governing[girder], combination);
        view->free_cache = free_diagram;
    }
    return view->cache;
}

void sw_draw_supports(SwCanvas *canvas, const SwGirderLayout *layout, double y)
{
    for (guint i = 0; i <= layout->spans.n; i++) {
        cairo_move_to(canvas->cr, sw_axis_place(&canvas->axis, sw_girder_layout_support(layout, i)),
                      y);
        cairo_rel_line_to(canvas->cr, 6, 10);
        cairo_rel_line_to(canvas->cr, -12, 0);
        cairo_close_path(canvas->cr);
    }
    sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_MEDIUM);
}

void sw_draw_span_chain(SwCanvas *canvas, const SwGirderLayout *layout, double y, double origin)
{
    g_autofree SwLink *links = g_new(SwLink, layout->spans.n);
    for (guint i = 0; i < layout->spans.n; i++)
        links[i] = (SwLink){layout->spans.at[i].to, &layout->input->spans.at[i].length};
    sw_draw_chain(canvas, links, layout->spans.n, y, origin);
}

void sw_draw_support_lines(SwCanvas *canvas, const SwGirderLayout *layout, double top,
                           double bottom)
{
    for (guint i = 0; i <= layout->spans.n; i++) {
        double x = sw_axis_place(&canvas->axis, sw_girder_layout_support(layout, i));
        if (x >= canvas->axis.left - 1 && x <= canvas->axis.right + 1)
            sw_canvas_line(canvas, x, top, x, bottom, SW_INK_GRID, SW_PEN_THIN);
    }
}

void sw_add_magnets(SwCanvas *canvas, const SwGirderLayout *layout)
{
    for (const SwCell *cell = layout->cells.at + 1; cell < layout->cells.at + layout->cells.n;
         cell++)
        if (cell->span != cell[-1].span || cell->segment != cell[-1].segment ||
            cell->pour != cell[-1].pour)
            g_array_append_val(canvas->magnets, cell->from);
}

static void add_length(SwCanvas *canvas, double from, double to, double y, double height)
{
    double x0 = sw_axis_place(&canvas->axis, from), x1 = sw_axis_place(&canvas->axis, to);
    if (x1 > x0)
        cairo_rectangle(canvas->cr, x0, y, x1 - x0, height);
}

static void draw_machine(SwCanvas *canvas, const SwGirderLayout *layout, const SwBridgeState *state,
                         double rail)
{
    SwPlacement place = sw_bridge_state_place(layout, state);
    double x = sw_axis_place(&canvas->axis, state->machine);
    double half =
        sw_max(6, (place.machine.to - place.machine.from) * sw_axis_scale(&canvas->axis) / 2);
    double forward = layout->pours.at[state->pour].to > layout->pours.at[state->pour].from ? 1 : -1;
    add_length(canvas, sw_max(0, place.live.from), sw_min(layout->length, place.live.to), rail - 2,
               2);
    sw_canvas_fill(canvas, SW_INK_SECOND);
    cairo_rectangle(canvas->cr, x - half, rail - 15, 2 * half, 7);
    for (int side = -1; side <= 1; side += 2) {
        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, x + side * (half - 2.5), rail - 5, 2.6, 0, 2 * G_PI);
    }
    sw_canvas_fill(canvas, SW_INK_SECOND);
    sw_canvas_arrow(canvas, x + forward * (half + 3), rail - 11.5, x + forward * (half + 18),
                    rail - 11.5, SW_INK_SECOND, SW_PEN_THIN);
}

void sw_draw_state_strip(SwCanvas *canvas, const SwGirderLayout *layout, const SwBridgeState *state,
                         double y)
{
    const double deck = y + 19, steel = deck + 7, depth = 11;
    SwInterval placed = sw_bridge_state_place(layout, state).concrete;
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, floor(canvas->axis.left) - 24, floor(y),
                    ceil(canvas->axis.right - canvas->axis.left) + 48, SW_STATE_STRIP_HEIGHT + 1);
    cairo_clip(canvas->cr);
    for (guint pour = 0; pour < state->pour; pour++) {
        add_length(canvas, sw_pour_low(&layout->pours.at[pour]),
                   sw_pour_high(&layout->pours.at[pour]), deck, steel - deck);
        sw_canvas_shape(
            canvas, pour < layout->pours.at[state->pour].n_hardened ? SW_INK_CONCRETE : SW_INK_WET,
            SW_INK_LINE, SW_PEN_THIN);
    }
    add_length(canvas, placed.from, placed.to, deck, steel - deck);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_ACCENT, SW_PEN_MEDIUM);
    add_length(canvas, 0, layout->length, steel, depth);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    for (guint i = 1; i < layout->subpanels.n; i++) {
        cairo_move_to(canvas->cr, sw_axis_place(&canvas->axis, layout->subpanels.at[i].from),
                      steel);
        cairo_rel_line_to(canvas->cr, 0, depth);
    }
    sw_canvas_stroke(canvas, SW_INK_LINE, SW_PEN_THIN);
    sw_draw_supports(canvas, layout, steel + depth);
    draw_machine(canvas, layout, state, deck);
    cairo_restore(canvas->cr);
}

gboolean sw_draw_pointer(SwCanvas *canvas, const SwView *view, double top, double bottom)
{
    if (!view->pointer.given || view->pointer.value < canvas->axis.from ||
        view->pointer.value > canvas->axis.to)
        return FALSE;
    double x = sw_axis_place(&canvas->axis, view->pointer.value);
    sw_canvas_line(canvas, x, top, x, bottom + 4, SW_INK_SOFT, SW_PEN_DASHED);
    sw_canvas_label(
        canvas, x, bottom + 5, SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_BOLD, SW_INK_LINE,
        sw_format_printf("%s ft", sw_format_fixed(view->pointer.value / SW_FOOT, 1).text).text);
    return TRUE;
}

static gboolean draw_cross_section(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeInput *input = scene->input;
    SwCrossSection cross = sw_bridge_input_get_cross(input);
    SwSteelSection section = sw_segment_get_section(&input->segments.at[0]);
    sw_draw_cross_section(canvas, &cross, &section);
    return TRUE;
}

static gboolean draw_bracket(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeInput *input = scene->input;
    SwCrossSection cross = sw_bridge_input_get_cross(input);
    SwSteelSection section = sw_segment_get_section(&input->segments.at[0]);
    sw_draw_bracket(canvas, &cross, &section.geometry, input->bracket.depth);
    return TRUE;
}

static gboolean draw_interior(SwCanvas *canvas, const SwScene *scene)
{
    return sw_draw_strength(canvas, scene, SW_INTERIOR);
}

static gboolean draw_exterior(SwCanvas *canvas, const SwScene *scene)
{
    return sw_draw_strength(canvas, scene, SW_EXTERIOR);
}

static gboolean draw_interior_service(SwCanvas *canvas, const SwScene *scene)
{
    return sw_draw_service(canvas, scene, SW_INTERIOR);
}

static gboolean draw_exterior_service(SwCanvas *canvas, const SwScene *scene)
{
    return sw_draw_service(canvas, scene, SW_EXTERIOR);
}

const SwFigure sw_steel_bridge_figures[] = {
    {"cross-section", N_("Cross-section"), 470, draw_cross_section, SW_FIGURE_FIXED, NULL},
    {"girder", N_("Girder elevation, and the first segment’s section"), 440, sw_draw_elevation,
     SW_FIGURE_ZOOMS, NULL},
    {"framing", N_("Framing plan, with the worst ratio of each panel"), 330, sw_draw_framing,
     SW_FIGURE_ZOOMS, NULL},
    {"pours", N_("Pour sequence"), 380, sw_draw_pours, SW_FIGURE_ZOOMS, NULL},
    {"bracket", N_("Loads on the overhang bracket"), 440, draw_bracket, SW_FIGURE_FIXED, NULL},
    {"map", N_("Worst ratio by panel and pour"), 220, sw_draw_ratio_map, SW_FIGURE_ZOOMS, NULL},
    {"diagrams", N_("Diagrams along the girder"), 640, sw_draw_diagrams, SW_FIGURE_READS_OUT, NULL},
    {"interior-strength",
     N_("Interior girder in the state that governs buckling, over the envelope of all states"), 460,
     draw_interior, SW_FIGURE_FIXED, NULL},
    {"exterior-strength",
     N_("Exterior girder in the state that governs buckling, over the envelope of all states"), 460,
     draw_exterior, SW_FIGURE_FIXED, NULL},
    {"deflections", N_("Deflection from concrete alone"), 340, sw_draw_deflections, SW_FIGURE_FIXED,
     NULL},
    {"deck-stress",
     N_("Stress at the top of hardened deck in the state that governs, over the envelope of all "
        "states"),
     400, sw_draw_deck_stress, SW_FIGURE_FIXED, NULL},
    {"rotation", N_("Twist of the exterior girder in the state that governs"), 640,
     sw_draw_rotation, SW_FIGURE_READS_OUT, NULL},
    {"copings", N_("Twist of the exterior girders"), 640, sw_draw_copings, SW_FIGURE_READS_OUT,
     NULL},
    {"system-rotation",
     N_("The flange model and the girder system, in the state that governs the system’s drop"), 640,
     sw_draw_system_rotation, SW_FIGURE_READS_OUT, NULL},
    {"frame", N_("The girder system, deformed"), 400, sw_draw_frame, SW_FIGURE_TURNS, NULL},
    {"mode", N_("The girder system’s buckling mode"), 400, sw_draw_mode, SW_FIGURE_TURNS,
     "system.buckling"},
    {"interior-service", N_("Interior girder in service, with the traffic that governs flexure"),
     460, draw_interior_service, SW_FIGURE_READS_OUT, NULL},
    {"exterior-service", N_("Exterior girder in service, with the traffic that governs flexure"),
     460, draw_exterior_service, SW_FIGURE_READS_OUT, NULL},
    {"influence", N_("Influence lines where flexure governs"), 400, sw_draw_influence,
     SW_FIGURE_READS_OUT, NULL},
    {"service-section", N_("The sections that govern flexure in service"), 480,
     sw_draw_service_sections, SW_FIGURE_FIXED, NULL},
    {0},
};
