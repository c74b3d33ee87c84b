/* The girders of a bridge as one system: its loads, what each pour locks in, and what the search of
 * its states found. It does not change once the results are made. */
#pragma once

#include <gio/gio.h>

#include "core/sw-parallel.h"
#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"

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

struct SwSystem {
    const SwBridgeAnalysis *analysis;
    SwSystemMesh *mesh;
    SwSystemLoads loads;
    size_t response_size;
    double *erected, *cdl; /* responses: steel and forms; construction dead load */
    GPtrArray *placed;     /* the response to all concrete before each pour, and after the last */
    SwSystemFindings found;
    double *map;                /* the largest drop in each panel, pour by pour */
    SwSystemBuckling buckling;  /* the worst of all strength states */
    double unfactored_buckling; /* with the last pour complete, and no live load */
};

/* With the sheet's checks, tables and values. It sets the analysis's `system` unless that cannot be
 * analyzed or the work is cancelled. */
void sw_system_analyze(SwBridgeAnalysis *analysis, SwResults *results, SwProgress *progress,
                       GCancellable *cancellable);
void sw_system_free(SwSystem *system);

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

/* Parts of sw_system_analyze(). */
void sw_system_lock_in_erection(SwSystem *system, const SwSpaceFrame *bare);
SwSystemFindings sw_system_findings_new(const SwSystem *system);
void sw_system_findings_clear(SwSystemFindings *findings);
void sw_system_search_pour(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                           GCancellable *cancellable);
void sw_system_search_buckling(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                               GCancellable *cancellable);
void sw_system_report(const SwSystem *system, SwResults *results);
void sw_system_report_failure(SwResults *results, const char *reason);
void sw_system_report_too_large(const SwBridgeInput *input, SwResults *results);
SwCheck *sw_system_add_check(SwResults *results, const SwCheckType *type);

/* The members take the value stability-bracing.moment from the results, if it is there. */
void sw_system_report_members(const SwSystem *system, SwResults *results);
void sw_system_leave_members_open(SwResults *results, const SwGap *gap);

void sw_system_examine_uplift(const SwSystemTrace *trace, SwSystemPeak *worst);
void sw_system_report_uplift(const SwSystem *system, SwResults *results);
void sw_system_leave_uplift_open(SwResults *results, const SwGap *gap);

const SwSystemPeak *sw_system_find_worst(const SwSystemPeak *peaks, guint n);

/* The share of the buckling load that the factored load may be, as in LRFD 6.10.3.4.2. */
#define SW_SYSTEM_BUCKLING_MARGIN 0.7
