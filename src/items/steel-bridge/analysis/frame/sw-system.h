/* The girders of a bridge as one system: its loads, what each pour locks in, and what the search of
 * its states found. It does not change once the results are made, and any thread may then read it.
 */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system-findings.h"

typedef enum {
    SW_SYSTEM_FORMS,
    SW_SYSTEM_CDL,
    SW_SYSTEM_CONCRETE,
    SW_SYSTEM_LIVE,
    SW_SYSTEM_MACHINE,
    SW_N_SYSTEM_LOADS
} SwSystemLoad;

/* Per length of one girder. An exterior girder's torque is outward. */
typedef struct {
    double load[SW_N_SYSTEM_LOADS], torque[SW_N_SYSTEM_LOADS];
} SwSystemLoads;

/* The sheet gets those that differ from the line girder's. */
SwSystemLoads sw_system_loads(const SwGirderLayout *layout, SwSheet *sheet);

typedef struct {
    double factor;
    SwBridgeState state;
    guint combination;
    double *mode; /* a response */
} SwSystemBuckling;

typedef struct SwSystem SwSystem;

struct SwSystem {
    const SwFraming *framing;
    const SwRules *rules;
    SwSystemMesh *mesh;
    SwSystemLoads loads[SW_MOST_GIRDERS];
    double wind_factors[SW_MOST_COMBINATIONS]; /* of the strength combinations */
    double *web_flexibility; /* of each of the framing's sections, to the brackets' torque */
    size_t response_size;
    double *erected, *cdl; /* responses: steel and forms; construction dead load */
    GPtrArray *placed;     /* the response to all concrete before each pour, and after the last */
    SwFrameFault fault;    /* if a pour's frame cannot be solved */
    SwSystemFindings found;
    double *strength_map, *drop_map; /* the worst of found's panels and drops, pour by pour */
    SwSystemBuckling buckling;       /* the worst of all strength states */
    double unfactored_buckling;      /* with the last pour complete, and no live load */
};

/* The mesh and the loads; nothing is solved yet. The framing must outlive it. */
SwSystem *sw_system_new(const SwFraming *framing, const SwRules *rules);
SwSystem *sw_system_new_with(const SwFraming *framing, const SwRules *rules,
                             SwFrameSelection selection);
void sw_system_free(SwSystem *system);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSystem, sw_system_free)

/* Of either coping, in any state. */
static inline double sw_system_largest_drop(const SwSystem *system)
{
    return sw_system_find_worst(system->found.drops[SW_LEFT], system->found.n_drops)->size;
}

/* The largest drop in any run of an exterior girder's cells that ends at braces or supports. */
const SwSystemPeak *sw_system_find_drop(const SwSystem *system, SwSide side,
                                        const SwStretch *stretch);

typedef enum { SW_SYSTEM_STRENGTH = 1 << 0, SW_SYSTEM_DROP = 1 << 1 } SwSystemAspects;

/* The worst rank in a run of a girder's cells, in one pour or, with SW_NO_POUR, in any. It is
 * negative if there is none. */
double sw_system_stretch_rank(const SwSystem *system, guint girder, const SwStretch *stretch,
                              guint pour, SwSystemAspects aspects);

static inline double sw_system_panel_rank(const SwSystem *system, guint girder, guint system_panel,
                                          guint pour, SwSystemAspects aspects)
{
    return sw_system_stretch_rank(
        system, girder, &system->framing->girders.at[girder].system_panels.at[system_panel], pour,
        aspects);
}

/* Loads. Each of these adds to a response that has still to be solved, on the frame of the pour. */

/* The part of a load's length that is on one element. Either `forces`, which is the start of a
 * response, or `state` may be NULL. */
void sw_system_load_element(const SwSystem *system, const SwSpaceFrame *frame, guint pour,
                            guint element, SwSystemLoad kind, SwInterval where, double *forces,
                            SwMemberState *state);

/* Where a load lies on a girder. Forms and construction dead load lie everywhere. */
SwInterval sw_system_load_extent(const SwPlacement *place, SwSystemLoad kind);

/* One of a state's loads, on every girder. */
void sw_system_add_loads(const SwSystem *system, const SwSpaceFrame *frame,
                         const SwBridgeState *state, SwSystemLoad kind, double *response);

void sw_system_add_wind(const SwSystem *system, const SwSpaceFrame *frame, SwSide from,
                        double *response);

/* Solves for what goes on the bare steel. */
void sw_system_lock_in_erection(SwSystem *system, const SwSpaceFrame *bare);

/* Adds the response to the whole of the next pour, on that pour's frame, to `placed`. */
void sw_system_lock_in_pour(SwSystem *system, const double *concrete);

/* The response to all that is locked in: every unfactored load but the live load and the wind. */
double *sw_system_dup_dead_load(const SwSystem *system);

/* A run of elements. */
typedef struct {
    guint first, end;
} SwElements;

/* One state's responses to its own concrete, its live load and the wind. It belongs to one thread.
 */
typedef struct {
    const SwSystem *system;
    const SwSpaceFrame *frame; /* that of the state's pour */
    SwSpaceFrame *own_frame;
    gboolean borrows;
    SwBridgeState state;
    SwPlacement place[SW_MOST_GIRDERS];
    double *concrete[SW_N_FAMILIES], *live, *wind[SW_N_SIDES];
    guint solved_pour;               /* the wind is solved for this one */
    double solved_at[SW_N_FAMILIES]; /* the machine's position for each concrete; NaN if none */
    double live_at;
    SwElements known[SW_MOST_GIRDERS]; /* whose states hold: all of them, except in a sweep */
    double *sum;                       /* the last that sw_system_trace_add_up() made */
} SwSystemTrace;

/* It borrows the frame, and its states must be of that frame's pour. With NULL it factors its own
 * whenever the pour changes. */
void sw_system_trace_init(SwSystemTrace *trace, const SwSystem *system, const SwSpaceFrame *frame);
void sw_system_trace_clear(SwSystemTrace *trace);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSystemTrace, sw_system_trace_clear)
void sw_system_trace_set_state(SwSystemTrace *trace, const SwBridgeState *state);

typedef struct {
    double erected, cdl, earlier, concrete, cll;
    double wind[SW_N_SIDES]; /* by the side that it blows from */
} SwSystemFactors;

/* What counts for the coping: all but the steel and the deck forms, which are there when the
 * brackets are set. */
#define SW_SYSTEM_COPING_FACTORS \
    ((SwSystemFactors){.cdl = 1, .earlier = 1, .concrete = 1, .cll = 1})

/* Without wind. */
static inline SwSystemFactors sw_system_factors(const SwCombination *combination)
{
    return (SwSystemFactors){.erected = combination->dc,
                             .cdl = combination->cdl,
                             .earlier = combination->dc,
                             .concrete = combination->dc,
                             .cll = combination->cll};
}

/* The whole response, in the trace's `sum`. */
const double *sw_system_trace_add_up(SwSystemTrace *trace, SwSystemFactors factors);

/* As sw_system_mesh_curve() and sw_system_mesh_sample() of that, without making it. */
SwQuartic sw_system_trace_curve(const SwSystemTrace *trace, SwSystemFactors factors, guint element,
                                int freedom);
double sw_system_trace_sample(const SwSystemTrace *trace, SwSystemFactors factors, guint girder,
                              double x, int freedom);

/* How far the brackets at x turn as their feet push the web in, beyond the girder's twist. */
double sw_system_trace_web_turn(const SwSystemTrace *trace, SwSide side, double x);

/* The deck thickness gained over each girder under the machine, and the height of the screed's two
 * rails. Both are from this pour's concrete and the live load. */
void sw_system_trace_screed(const SwSystemTrace *trace, double *gain, double rails[SW_N_SIDES]);

/* Notes this state's drop in each subpanel of one side. */
void sw_system_trace_examine_coping(const SwSystemTrace *trace, SwSide side, SwSystemPeak *drops);

/* The largest drop of either coping that counts in this state. */
SwSystemPeak sw_system_trace_find_drop(const SwSystemTrace *trace);
