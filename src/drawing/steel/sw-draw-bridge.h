/* The figures of a steel bridge, and the pieces that they share. */
#pragma once

#include "drawing/sw-figure.h"
#include "items/steel-bridge/results/sw-bridge-diagram.h"

/* NULL until the first results. */
static inline const SwBridgeAnalysis *sw_scene_get_analysis(const SwScene *scene)
{
    return scene->results ? scene->results->analysis : NULL;
}

/* The view's state if it has one; or else the one in which a check governs. */
SwBridgeState sw_scene_get_state(const SwScene *scene, const char *check);

guint sw_scene_get_combination(const SwScene *scene, const char *check);
SwRole sw_scene_get_girder(const SwScene *scene);

/* The identifier of the worst check that matches a pattern and has a state; or "". */
const char *sw_scene_find_worst(const SwScene *scene, const char *pattern);

/* The identifier of the worst of a girder's checks that its diagrams have a bearing on. */
const char *sw_scene_get_worst_check(const SwScene *scene, SwRole girder);

/* Of the governing girder of a role, beside one of girder 1's panels. */
double sw_find_panel_ratio(const SwBridgeAnalysis *analysis, SwRole role, guint panel, guint pour);

/* From the view's cache. */
SwBridgeDiagram *sw_scene_get_diagram(const SwScene *scene, SwRole girder, guint combination);

void sw_draw_supports(SwCanvas *canvas, const SwGirderLayout *layout, double y);
void sw_draw_span_chain(SwCanvas *canvas, const SwGirderLayout *layout, double y, double origin);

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

gboolean sw_draw_elevation(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_framing(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_pours(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_ratio_map(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_diagrams(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_strength(SwCanvas *canvas, const SwScene *scene, SwRole girder);
gboolean sw_draw_deflections(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_deck_stress(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_rotation(SwCanvas *canvas, const SwScene *scene);

gboolean sw_draw_service(SwCanvas *canvas, const SwScene *scene, SwRole girder);
gboolean sw_draw_influence(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_service_sections(SwCanvas *canvas, const SwScene *scene);

/* The flange model, with the girder system beside it where there is one. */
gboolean sw_draw_copings(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_system_rotation(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_frame(SwCanvas *canvas, const SwScene *scene);
gboolean sw_draw_mode(SwCanvas *canvas, const SwScene *scene);

/* Says why there is no girder system to draw. */
void sw_draw_no_system(SwCanvas *canvas, const SwScene *scene, SwRect area);
void sw_draw_system_section(SwCanvas *canvas, SwSystemTrace *trace, SwRect area);

/* The drop of the first and last copings at a diagram's stations. Returns the largest that counts.
 */
SwSystemPeak sw_sample_system_drops(SwSystemTrace *trace, const SwBridgeDiagram *diagram,
                                    double *const drops[2]);
