/* The demands on one line girder, a state, a span and a combination at a time. Vertical bending
 * comes from the continuous beam. The lateral bending of an exterior girder comes from its brackets
 * and the wind, with each subpanel as a beam fixed at both ends. It belongs to one thread. */
#pragma once

#include "items/steel-bridge/analysis/line/sw-line-girder.h"
#include "items/steel-bridge/analysis/sw-demands.h"

typedef struct SwLoadedSubpanel SwLoadedSubpanel;

typedef struct {
    const SwGirderLayout *layout;
    const SwRules *rules;
    SwBridgeState state;
    SwPlacement place;
    guint combination;
    SwGirderTrace trace;
    SwFactoredSlice *factored; /* the traced span under the combination */

    SwTorques torques;
    guint pour;                  /* that the next two are up to date for */
    gboolean *decked;            /* of each panel */
    SwLoadedSubpanel *subpanels; /* NULL for an interior girder */
} SwLineDemands;

/* It holds pointers to itself, so it must not be moved. */
void sw_line_demands_init(SwLineDemands *demands, const SwLineGirder *girder);
void sw_line_demands_clear(SwLineDemands *demands);

void sw_line_demands_set_state(SwLineDemands *demands, const SwBridgeState *state);

/* Makes `combination` the current one, and factors the traced span for it. */
void sw_line_demands_factor(SwLineDemands *demands, guint combination);

static inline const SwCombination *sw_line_demands_combination(const SwLineDemands *demands)
{
    return &demands->rules->combinations[demands->combination];
}

/* Without live load only the concrete matters, and the advancing family has every length of it. */
static inline gboolean sw_line_demands_would_repeat(const SwLineDemands *demands, guint combination)
{
    return demands->rules->combinations[combination].cll == 0 &&
           demands->state.family != SW_FAMILY_ADVANCING;
}

/* Both flanges of the panel that starts at a slice of the factored span. Returns the slice after
 * it. */
guint sw_line_demands_find_flanges(const SwLineDemands *demands, guint slice,
                                   SwFlangeDemands flanges[SW_N_FLANGES]);

/* One flange of a panel of the factored span, with the working of its step f_l1. */
SwFlangeDemands sw_line_demands_work_flange(const SwLineDemands *demands, guint panel,
                                            SwFlange flange, SwSheet *sheet);
