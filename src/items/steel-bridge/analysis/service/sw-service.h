/* One girder in service: the effects of the loads at every station. */
#pragma once

#include <gio/gio.h>

#include "items/steel-bridge/analysis/frame/sw-dead-frame.h"
#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "lrfd/sw-hl93.h"
#include "lrfd/sw-service-flexure.h"
#include "lrfd/sw-service-web.h"

/* One side of a station: the start (0) or the end (1) of a piece of the girder. */
typedef struct {
    double x;
    guint piece, cell, span, panel;
    int end;
    gboolean hogging_zone; /* a uniform load on every span hogs here */
    gboolean end_panel;    /* of the web */
    SwLoadEffects moment, shear;
} SwStation;

typedef struct {
    const SwGirderLayout *layout;
    const SwInServiceInput *input;
    const SwRules *rules;
    guint n_pieces, per_foot;
    double *cuts;        /* the ends of the pieces, from 0 */
    SwStretches panels;  /* the layout's lasting ones; `first` and `end` count pieces */
    SwBeamPiece *pieces; /* with the short-term stiffness */
    SwBeam *beam;
    SwCompositeSection *sections; /* of each cell */
    SwStation *stations;          /* two for each piece */
    SwLoadEffects *reactions;
    SwHoggingPanel *hogging; /* each panel under every limit state in turn */
    SwDistribution *factors; /* of span 1, support 2, span 2 and so on */
    double *lateral; /* of each panel: the bottom flange's unfactored stress from the girder system;
                        or 0 */
    int lanes;
    double dc1;            /* mean load */
    double drawn_deck;     /* the part of that which other girders bring */
    double later_loads[2]; /* DC2 and DW, at the larger of the next */
    SwInterval
        later_shares; /* the least and the most that it may take, as multiples of an equal share */
} SwService;

/* NULL if cancelled, or if the girder cannot be analyzed. */
SwService *sw_service_new(const SwGirderLayout *layout, GCancellable *cancellable);
void sw_service_free(SwService *service);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwService, sw_service_free)

/* Whether the girders in service take their lateral stress from the girder system. Between square
 * supports, frames that cross the whole bridge leave too little to count (LRFD C6.10.1). */
gboolean sw_service_needs_frame(const SwFraming *framing);

/* Fills in `lateral`, with the largest of the girders that are alike. */
void sw_service_take_lateral(SwService *service, const SwDeadFrame *dead);

/* One of the girders that `line` stands for, with the DC1 of the girder system in place of its own.
 * It borrows the rest from `line`, and is freed by the second function. */
SwService *sw_service_new_in_frame(const SwService *line, const SwDeadFrame *dead, guint girder);
void sw_service_free_in_frame(SwService *service);

/* Fills in `hogging`, from the stations. */
void sw_service_measure_panels(SwService *service);

/* Fills in `cuts`, `n_pieces` and `panels`. */
void sw_service_place_stations(SwService *service);

/* Of a detail that has one. It is typed along girder 1. */
static inline double sw_service_detail_position(const SwService *service,
                                                const SwFatigueDetail *detail)
{
    const SwGirderLayout *layout = service->layout;
    return sw_min(sw_framing_carry(layout->framing, detail->at.value, 0, layout->girder),
                  layout->length);
}

/* The index of the cut that is nearest x. */
guint sw_service_find_cut(const SwService *service, double x);

/* The station nearest x: the later side of it, unless `before`, or it is an end of the girder. */
const SwStation *sw_service_find_station(const SwService *service, double x, gboolean before);

static inline const SwStation *sw_service_twentieth(const SwService *service, guint span,
                                                    guint point)
{
    const SwStretch *extent = &service->layout->spans.at[span];
    return sw_service_find_station(service, extent->from + sw_stretch_length(extent) * point / 20,
                                   point == 20);
}

/* How far the barrier on one side is outside its exterior girder. */
double sw_service_find_curb(const SwService *service, SwSide side);

/* The weight of deck that the cross-frames may bring to a girder which is stiffer than the others,
 * beyond its own: up to its share of their stiffness. */
double sw_service_find_drawn_deck(const SwGirderLayout *layout);

SwInterval sw_service_find_later_shares(const SwGirderLayout *layout);

/* DC2 and then DW, as steps w_DC2 and w_DW. */
void sw_service_find_later_loads(const SwService *service, double loads[2], SwSheet *sheet);

/* `place` counts as `factors` does. */
SwDistributionCase sw_service_get_case(const SwService *service, guint place);

SwInfluenceLine sw_service_influence(const SwService *service, const SwStation *station,
                                     SwEffect effect);

/* Strength I or IV, whichever gives the larger reaction; and that reaction, as step R_u. */
SwLimitState sw_service_reaction_state(const SwService *service, guint support);
double sw_service_find_reaction(const SwService *service, guint support, SwSheet *sheet);

/* The largest deflection from traffic in each span of one girder, with every lane loaded and all
 * the girders deflecting alike. `girders` has an entry for each. FALSE if that cannot be analyzed.
 */
gboolean sw_service_find_deflections(const SwService *const *girders, guint girder,
                                     SwExtreme *deflections);
