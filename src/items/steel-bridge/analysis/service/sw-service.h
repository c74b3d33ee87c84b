/* The girders of a bridge in service: the effects of the loads at every station. */
#pragma once

#include "items/steel-bridge/results/sw-bridge-analysis.h"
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
    SwRole which;
    SwBeamPiece *pieces; /* with the short-term stiffness */
    SwBeam *beam;
    SwCompositeSection *sections; /* of each cell */
    SwStation *stations;          /* two for each piece */
    SwLoadEffects *reactions;
    SwHoggingPanel *panels;  /* each under every limit state in turn */
    SwDistribution *factors; /* of span 1, support 2, span 2 and so on */
    double dc1;              /* mean load */
} SwServiceGirder;

struct SwService {
    const SwGirderLayout *layout;
    const SwInServiceInput *input;
    const SwRules *rules;
    guint n_pieces, per_foot;
    double *cuts;       /* the ends of the pieces, from 0 */
    SwStretches panels; /* between permanent braces; `first` and `end` count pieces */
    SwServiceGirder *girders[SW_N_ROLES]; /* no interior one on a bridge of two girders */
    SwExtreme *deflections;               /* of each span */
    int lanes;
    double later_loads[2]; /* DC2 and DW */
};

/* NULL if cancelled, or if a girder cannot be analyzed. */
SwService *sw_service_new(const SwGirderLayout *layout, GCancellable *cancellable);
void sw_service_free(SwService *service);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwService, sw_service_free)

/* Fills in `cuts`, `n_pieces` and `panels`. */
void sw_service_place_stations(SwService *service);

/* The index of the cut that is nearest x. */
guint sw_service_find_cut(const SwService *service, double x);

/* The station nearest x: the later side of it, unless `before`, or it is an end of the girder. */
const SwStation *sw_service_find_station(const SwService *service, SwRole girder, double x,
                                         gboolean before);

static inline const SwStation *sw_service_twentieth(const SwService *service, SwRole girder,
                                                    guint span, guint point)
{
    const SwStretch *extent = &service->layout->spans.at[span];
    return sw_service_find_station(
        service, girder, extent->from + sw_stretch_length(extent) * point / 20, point == 20);
}

/* `place` counts as `factors` does. */
SwDistributionCase sw_service_get_case(const SwService *service, SwRole girder, guint place);

SwInfluenceLine sw_service_influence(const SwService *service, SwRole girder,
                                     const SwStation *station, SwEffect effect);

/* Strength I or IV, whichever gives the larger reaction; and that reaction, as step R_u. */
SwLimitState sw_service_reaction_state(const SwService *service, SwRole girder, guint support);
double sw_service_find_reaction(const SwService *service, SwRole girder, guint support,
                                SwSheet *sheet);

/* These two are under Strength I. */
SwFlexureCase sw_service_get_flexure(const SwService *service, SwRole girder,
                                     const SwStation *station);
gboolean sw_service_check_shear(const SwService *service, SwRole girder, const SwStation *station,
                                SwServiceOutcome *outcome, SwSheet *sheet);

/* `effects` are the station's moments for a detail, and its shears for studs. */
SwFatigueCase sw_service_get_fatigue(const SwService *service, SwRole girder,
                                     const SwStation *station, const SwLoadEffects *effects);

/* Whether the web's resistance counts on transverse stiffeners anywhere. */
gboolean sw_service_is_stiffened(const SwService *service);

/* The Strength I moment of one sense that would bring its worst check to 1; NaN if there is none.
 */
double sw_service_moment_resistance(const SwService *service, SwRole girder,
                                    const SwStation *station, SwSense sense);

/* Adds the SwInterval of each length of a cell where Service II stresses the deck past its limit.
 */
void sw_service_list_cracked(const SwService *service, SwRole girder, guint cell, GArray *lengths);

/* Steps p_f, p_s and their lesser, p_max, which is also returned. `pitches` receives the two. */
double sw_service_stud_pitch(const SwService *service, SwRole girder, const SwStation *station,
                             double pitches[2], SwSheet *sheet);

/* "interior.in-service" or "exterior.in-service". */
SwText sw_service_prefix(SwRole girder);

void sw_service_add_checks(const SwService *service, SwRole girder, SwResults *results);
void sw_service_add_stud_height_check(const SwService *service, SwResults *results);
void sw_service_add_uplift_check(const SwService *service, SwResults *results);
void sw_service_add_rating(const SwService *service, SwRole girder, SwResults *results);
void sw_service_report(const SwService *service, SwResults *results);
