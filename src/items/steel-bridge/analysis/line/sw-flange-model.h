/* The twist of the exterior girder, with each flange as a continuous beam on the diaphragms under
 * the brackets' unfactored forces. Wind moves both flanges alike, and hardened deck adds no
 * restraint. */
#pragma once

#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "items/steel-bridge/analysis/sw-coping.h"
#include "mechanics/sw-beam.h"
#include "mechanics/sw-web-plate.h"

typedef struct {
    const SwGirderLayout *layout;
    SwTorques torques;
    SwBeam *beams[SW_N_FLANGES];
    SwQuartic *locked[SW_N_FLANGES]; /* the cells' deflections before each pour */
    SwWebResponse *webs;             /* of each section, to the brackets' feet */
} SwFlangeModel;

/* Its loads are torques: each cell turns them into flange forces with its own web depth. */
SwBeam *sw_flange_beam_new(const SwGirderLayout *layout, SwFlange flange);

/* NULL if the flanges cannot be analyzed. */
SwFlangeModel *sw_flange_model_new(const SwGirderLayout *layout);
void sw_flange_model_free(SwFlangeModel *model);

/* How far the brackets turn for a unit torque per length, as their feet push the web in. */
double sw_flange_model_web_flexibility(const SwFlangeModel *model, guint cell);

/* The flanges in one state, traced a subpanel at a time. */
typedef struct {
    const SwFlangeModel *model;
    SwBridgeState state;
    SwPlacement place;
    SwBeamLoad loads[SW_N_FLANGES];
    guint subpanel, n_slices;
    SwBeamSlice *slices;
    SwQuartic *movement[SW_N_FLANGES]; /* on each slice: the top outward, the bottom inward */
} SwFlangeTrace;

void sw_flange_trace_init(SwFlangeTrace *trace, const SwFlangeModel *model);
void sw_flange_trace_clear(SwFlangeTrace *trace);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwFlangeTrace, sw_flange_trace_clear)

void sw_flange_trace_set_state(SwFlangeTrace *trace, const SwBridgeState *state);
void sw_flange_trace_subpanel(SwFlangeTrace *trace, guint subpanel);

/* Whether a drop at x would end up in the deck: it is under wet concrete or the machine. */
gboolean sw_flange_trace_is_wet(const SwFlangeTrace *trace, guint cell, double x);

double sw_flange_trace_web_turn(const SwFlangeTrace *trace, guint cell, double x);

typedef struct {
    double movement[SW_N_FLANGES], twist, drop;
} SwTwist;

/* At one point. The drop is step Delta_c. */
SwTwist sw_flange_trace_twist(SwFlangeTrace *trace, guint cell, double x, SwSheet *sheet);
