/* The table of a steel bridge's figures, and which girder or edge each one shows. */
#include "drawing/steel/sw-bridge-samples.h"
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"

static const SwSteelSection *get_first_section(const SwFraming *framing, guint girder)
{
    return framing->girders.at[girder].cells.at[0].section;
}

static gboolean has_like_edges(const SwFraming *framing)
{
    const SwEdge *left = &framing->plan.edges[SW_LEFT], *right = &framing->plan.edges[SW_RIGHT];
    return left->overhang == right->overhang && left->walkway == right->walkway &&
           left->rail_on_girder == right->rail_on_girder &&
           get_first_section(framing, left->girder) == get_first_section(framing, right->girder);
}

/* The right edge if its girder is chosen, and otherwise the left. */
static SwEdgeView view_edge(const SwFraming *framing, const SwView *view)
{
    const SwEdge *edges = framing->plan.edges;
    SwSide side =
        sw_view_get_girder(view, framing->girders.n) == edges[SW_RIGHT].girder ? SW_RIGHT : SW_LEFT;
    return (SwEdgeView){.cross = &framing->girders.at[edges[side].girder].cross,
                        .steel = get_first_section(framing, edges[side].girder),
                        .side = side,
                        .alone = !has_like_edges(framing) || edges[SW_LEFT].input ||
                                 edges[SW_RIGHT].input};
}

static gboolean draw_cross_section(SwCanvas *canvas, const SwScene *scene)
{
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    SwEdgeView edge = view_edge(framing, scene->view);
    const SwSteelSection *sections[SW_MOST_GIRDERS] = {NULL};
    for (guint girder = 0; girder < framing->girders.n; girder++)
        sections[girder] = get_first_section(framing, girder);
    sw_draw_bridge_section(canvas, &framing->plan, sections, &edge);
    return TRUE;
}

static gboolean draw_bracket(SwCanvas *canvas, const SwScene *scene)
{
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    SwEdgeView edge = view_edge(framing, scene->view);
    sw_draw_bracket(canvas, &edge, framing->input->bracket.depth);
    return TRUE;
}

static void list_bracket_prints(gconstpointer input, double paper_height, GArray *prints)
{
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    const SwPrint edges[] = {{.girder = 1, .height = paper_height},
                             {.girder = framing->girders.n, .height = paper_height}};
    g_array_append_vals(prints, edges, has_like_edges(framing) ? 1 : 2);
}

static SwGirderChoice choose_edge(const SwScene *scene)
{
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    SwEdgeView edge = view_edge(framing, scene->view);
    return (SwGirderChoice){.girders = edge.alone ? framing->girders.n : 0,
                            .shown = framing->plan.edges[edge.side].girder,
                            .edges = TRUE};
}

static SwGirderChoice choose_any(const SwScene *scene)
{
    SwPlan plan;
    sw_plan_init(&plan, scene->input);
    return (SwGirderChoice){.girders = plan.girders,
                            .shown = sw_view_get_girder(scene->view, plan.girders)};
}

static SwGirderChoice offer(const SwScene *scene, guint shown)
{
    return (SwGirderChoice){.girders = sw_scene_get_analysis(scene)->framing->girders.n,
                            .shown = shown};
}

static SwGirderChoice choose_for_diagrams(const SwScene *scene)
{
    if (!sw_scene_get_analysis(scene))
        return choose_any(scene);
    return offer(scene, sw_view_get_strength_case(scene->view, scene->results).girder);
}

static SwGirderChoice choose_for_twist(const SwScene *scene)
{
    if (!sw_scene_get_analysis(scene))
        return choose_any(scene);
    return offer(scene, sw_view_get_twist_case(scene->view, scene->results).girder);
}

static SwGirderChoice choose_for_service(const SwScene *scene)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis || !analysis->checked[0]->service)
        return (SwGirderChoice){0};
    return offer(scene, sw_view_get_service_girder(scene->view, scene->results));
}

const SwFigure sw_steel_bridge_figures[] = {
    {"cross-section", N_("Cross-section"), 470, draw_cross_section, .choose_girder = choose_edge},
    {"girder", N_("Girder elevation, and the first segment’s section"), 440, sw_draw_elevation,
     .use = SW_FIGURE_ZOOMS, .choose_girder = choose_any, .list_prints = sw_list_elevation_prints},
    {"framing", N_("Framing plan, with the worst ratio of each panel"), 330, sw_draw_framing,
     .use = SW_FIGURE_ZOOMS, .list_prints = sw_list_framing_prints},
    {"pours", N_("Pour sequence"), 380, sw_draw_pours, .use = SW_FIGURE_ZOOMS},
    {"bracket", N_("Loads on the overhang bracket"), 440, draw_bracket,
     .choose_girder = choose_edge, .list_prints = list_bracket_prints},
    {"map", N_("Worst ratio by panel and pour"), 220, sw_draw_ratio_map, .use = SW_FIGURE_ZOOMS},
    {"diagrams", N_("Diagrams along the girder"), 640, sw_draw_diagrams, .use = SW_FIGURE_READS_OUT,
     .sample = sw_sample_diagrams, .choose_girder = choose_for_diagrams},
    {"interior-strength",
     N_("Interior girder in the state that governs buckling, over the envelope of all states"), 460,
     sw_draw_strength, .sample = sw_sample_interior},
    {"exterior-strength",
     N_("Exterior girder in the state that governs buckling, over the envelope of all states"), 460,
     sw_draw_strength, .sample = sw_sample_exterior},
    {"deflections", N_("Deflection from concrete alone"), 340, sw_draw_deflections,
     .sample = sw_sample_deflections},
    {"deck-stress",
     N_("Stress at the top of hardened deck in the state that governs, over the envelope of all "
        "states"),
     400, sw_draw_deck_stress, .sample = sw_sample_deck_stress},
    {"rotation", N_("Twist of the exterior girder in the state that governs"), 640,
     sw_draw_flange_twist, .sample = sw_sample_flange_twist},
    {"twist", N_("Twist of a girder"), 640, sw_draw_twist, .use = SW_FIGURE_READS_OUT,
     .sample = sw_sample_twist, .choose_girder = choose_for_twist},
    {"system-rotation",
     N_("The flange model and the girder system, in the state that governs the system’s drop"), 640,
     sw_draw_twist, .sample = sw_sample_system_twist},
    {"deformed", N_("The girder system, deformed"), 400, sw_draw_frame, .use = SW_FIGURE_TURNS,
     .sample = sw_sample_frame},
    {"frame", N_("The girder system, deformed"), 400, sw_draw_frame,
     .sample = sw_sample_system_frame},
    {"mode", N_("The girder system’s buckling mode"), 400, sw_draw_mode, .use = SW_FIGURE_TURNS,
     .check = "system.buckling", .sample = sw_sample_mode},
    {"service", N_("A girder in service"), 460, sw_draw_service, .use = SW_FIGURE_READS_OUT,
     .sample = sw_sample_traffic, .samples_pointer = TRUE, .choose_girder = choose_for_service},
    {"interior-service", N_("Interior girder in service, with the traffic that governs flexure"),
     460, sw_draw_service, .sample = sw_sample_interior_traffic},
    {"exterior-service", N_("Exterior girder in service, with the traffic that governs flexure"),
     460, sw_draw_service, .sample = sw_sample_exterior_traffic},
    {"influence", N_("Influence lines where flexure governs"), 400, sw_draw_influence,
     .use = SW_FIGURE_READS_OUT, .sample = sw_sample_traffic, .samples_pointer = TRUE,
     .choose_girder = choose_for_service},
    {"service-section", N_("The sections that govern flexure in service"), 480,
     sw_draw_service_sections, .sample = sw_sample_service_cuts,
     .choose_girder = choose_for_service},
    {0},
};
