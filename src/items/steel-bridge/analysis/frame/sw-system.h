/* The girders of a bridge as one system: its loads, what each pour locks in, and what the search of
 * its states found. It does not change once the results are made. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"
#include "items/steel-bridge/analysis/sw-bridge-state.h"

typedef enum {
    SW_SYSTEM_FORMS,
    SW_SYSTEM_CDL,
    SW_SYSTEM_CONCRETE,
    SW_SYSTEM_LIVE,
    SW_SYSTEM_MACHINE,
    SW_N_SYSTEM_LOADS
} SwSystemLoad;

/* Per length of girder. An exterior girder's torque is outward. */
typedef struct {
    double load[SW_N_ROLES][SW_N_SYSTEM_LOADS], torque[SW_N_SYSTEM_LOADS];
} SwSystemLoads;

SwSystemLoads sw_system_loads(const SwBridgeInput *input, SwSheet *sheet);

typedef struct {
    double size; /* negative until one is found */
    SwBridgeState state;
    guint girder, element;
    double x;
} SwSystemPeak;

/* The factored extremes in the diaphragms of one line, each as a size. */
enum {
    SW_CHORD_TENSION,
    SW_CHORD_COMPRESSION,
    SW_DIAGONAL_TENSION,
    SW_DIAGONAL_COMPRESSION,
    SW_END_MOMENT,
    SW_N_FRAME_FORCES
};

/* What the first-order search finds. */
typedef struct {
    SwSystemPeak *drops;       /* of the coping, in each panel */
    SwSystemPeak *loss, *gain; /* of deck thickness, over each girder */
    double (*forces)[SW_N_FRAME_FORCES];
    SwSystemPeak uplift; /* its size is the ratio, and its element the support */
} SwSystemFindings;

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
    SwSystemLoads loads;
    double *web_flexibility; /* of each of the framing's sections, to the brackets' torque */
    size_t response_size;
    double *erected, *cdl; /* responses: steel and forms; construction dead load */
    GPtrArray *placed;     /* the response to all concrete before each pour, and after the last */
    SwSystemFindings found;
    double *map;                /* the largest drop in each panel, pour by pour */
    SwSystemBuckling buckling;  /* the worst of all strength states */
    double unfactored_buckling; /* with the last pour complete, and no live load */
};

/* The mesh and the loads; nothing is solved yet. The framing must outlive it. */
SwSystem *sw_system_new(const SwFraming *framing, const SwRules *rules);
void sw_system_free(SwSystem *system);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSystem, sw_system_free)

SwSystemFindings sw_system_findings_new(const SwSystem *system);
void sw_system_findings_clear(SwSystemFindings *findings);

/* Adds a state's concrete, live load or machine to a response that is not yet solved. */
void sw_system_add_loads(const SwSystem *system, const SwSpaceFrame *frame,
                         const SwBridgeState *state, SwSystemLoad kind, double *response);

/* Solves for what goes on the bare steel. */
void sw_system_lock_in_erection(SwSystem *system, const SwSpaceFrame *bare);

/* One state's response to its own concrete and its live load. It belongs to one thread. */
typedef struct {
    const SwSystem *system;
    const SwSpaceFrame *frame; /* borrowed; that of the state's pour */
    SwBridgeState state;
    SwPlacement place;
    double *concrete[SW_N_FAMILIES], *live; /* each is kept until its load moves */
    SwInterval poured[SW_N_FAMILIES];
    double *sum; /* the last that sw_system_trace_add_up() made */
} SwSystemTrace;

void sw_system_trace_init(SwSystemTrace *trace, const SwSystem *system, const SwSpaceFrame *frame);
void sw_system_trace_clear(SwSystemTrace *trace);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSystemTrace, sw_system_trace_clear)
void sw_system_trace_set_state(SwSystemTrace *trace, const SwBridgeState *state);

typedef struct {
    double erected, cdl, earlier, concrete, cll;
} SwSystemFactors;

/* What counts for the coping: all but the steel and the deck forms, which are there when the
 * brackets are set. */
#define SW_SYSTEM_COPING_FACTORS ((SwSystemFactors){0, 1, 1, 1, 1})

static inline SwSystemFactors sw_system_factors(const SwCombination *combination)
{
    return (SwSystemFactors){combination->dc, combination->cdl, combination->dc, combination->dc,
                             combination->cll};
}

const double *sw_system_trace_add_up(SwSystemTrace *trace, SwSystemFactors factors);

/* How far the brackets at x turn as their feet push the web in, beyond the girder's twist. */
double sw_system_trace_web_turn(const SwSystemTrace *trace, guint cell, double x);

/* The deck thickness gained over each girder under the machine, and the height of the screed's two
 * rails. Both are from this pour's concrete and the live load. */
void sw_system_trace_screed(SwSystemTrace *trace, double *gain, double rails[2]);

/* The largest drop of either coping that counts in this state. */
SwSystemPeak sw_system_trace_find_drop(SwSystemTrace *trace);

const SwSystemPeak *sw_system_find_worst(const SwSystemPeak *peaks, guint n);

/* `n` peaks, none of them found yet. */
SwSystemPeak *sw_system_peaks_new(guint n);

/* Keeps the larger. NaN is taken as the worst of all. */
void sw_system_peak_note(SwSystemPeak *peak, SwSystemPeak offered);

/* Notes this state's drop in each panel. */
void sw_system_trace_examine_copings(SwSystemTrace *trace, SwSystemPeak *drops);
