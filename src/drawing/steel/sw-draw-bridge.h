/* The figures of a steel bridge, and the pieces that they share. */
#pragma once

#include "drawing/sw-dimension.h"
#include "drawing/sw-figure.h"
#include "items/steel-bridge/results/sw-twist-diagram.h"

/* NULL until the first results. */
static inline const SwBridgeAnalysis *sw_scene_get_analysis(const SwScene *scene)
{
    return scene->results ? scene->results->analysis : NULL;
}

/* "Girder 3 (interior)". On paper it names with it all those that have the same line girder. */
char *sw_describe_line_girder(const SwCanvas *canvas, const SwFraming *framing, guint girder);

/* "pour 2, machine at 45.0 ft", which says that it is along girder 1 if that matters. */
char *sw_describe_state(const SwGirderLayout *layout, const SwBridgeState *state);

void sw_draw_supports(SwCanvas *canvas, const SwGirderLayout *layout, double y);

/* It fills in the chain's links. */
void sw_draw_span_chain(SwCanvas *canvas, const SwGirderLayout *layout, SwChain chain);

/* Upright lines through a stack of diagrams. */
void sw_draw_support_lines(SwCanvas *canvas, const SwGirderLayout *layout, double top,
                           double bottom);

/* Makes supports, changes of section and pour joints the places that a drag snaps to. */
void sw_add_magnets(SwCanvas *canvas, const SwGirderLayout *layout);

/* The girder with its deck and the machine as they are in a state, SW_STATE_STRIP_HEIGHT tall. */
#define SW_STATE_STRIP_HEIGHT 50
void sw_draw_state_strip(SwCanvas *canvas, const SwGirderLayout *layout, const SwBridgeState *state,
                         double y);

/* The line under the pointer, with its position. Returns whether the pointer is in view. */
gboolean sw_draw_pointer(SwCanvas *canvas, const SwView *view, double top, double bottom);

/* Says why there is no girder system to draw. */
void sw_draw_no_system(SwCanvas *canvas, const SwScene *scene, SwRect area);

/* The whole width under the screed. */
void sw_draw_system_section(SwCanvas *canvas, const SwFraming *framing, const SwSystemTwist *system,
                            SwRect area);

/* Figures of the input. */
gboolean sw_draw_elevation(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_framing(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_pours(SwCanvas *canvas, const SwScene *scene);
void sw_list_elevation_prints(gconstpointer input, double paper_height, GArray *prints);
void sw_list_framing_prints(gconstpointer input, double paper_height, GArray *prints);

/* Figures of the results. The table of figures gives the samples of each. */
gboolean sw_draw_ratio_map(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_diagrams(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_strength(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_deflections(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_deck_stress(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_flange_twist(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_twist(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_frame(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_mode(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_service(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_influence(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_service_sections(SwCanvas *canvas, const SwScene *scene);
