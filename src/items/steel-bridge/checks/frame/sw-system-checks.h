/* The search of the girder system's states, and the checks that come of it. */
#pragma once

#include <gio/gio.h>

#include "core/sw-parallel.h"
#include "items/steel-bridge/analysis/frame/sw-system-gauge.h"
#include "items/steel-bridge/analysis/sw-demands.h"
#include "items/steel-bridge/checks/line/sw-checked-girder.h"

/* The share of the buckling load that the factored load may be, as in LRFD 6.10.3.4.2. */
#define SW_SYSTEM_BUCKLING_MARGIN 0.7

typedef enum {
    SW_SYSTEM_SEARCHED,
    SW_SYSTEM_CANCELLED,
    SW_SYSTEM_MECHANISM, /* the system's `fault` says where it moves */
    SW_SYSTEM_TOO_LARGE,
} SwSystemOutcome;

/* Solves each pour in turn and examines its states. */
SwSystemOutcome sw_system_search(SwSystem *system, SwProgress *progress, GCancellable *cancellable);

/* What the search for buckling works in, from one pour of a system to the next. The last
 * pour empties it. */
typedef struct SwBucklingMemory SwBucklingMemory;
SwBucklingMemory *sw_buckling_memory_new(void);
void sw_buckling_memory_free(SwBucklingMemory *memory);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBucklingMemory, sw_buckling_memory_free)

void sw_system_search_buckling(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                               SwBucklingMemory *memory, GCancellable *cancellable);

/* A strength combination, with its wind from one side. */
typedef struct {
    guint combination;
    SwSide wind;
    double dc, cdl, cll, ws;
} SwSystemCase;

#define SW_MOST_SYSTEM_CASES (SW_N_SIDES * SW_MOST_COMBINATIONS)

SwSystemCase sw_system_case(const SwSystem *system, guint combination, SwSide wind);

/* Those that tell something new in a family of states. Returns how many. */
guint sw_system_list_cases(const SwSystem *system, SwFamily family,
                           SwSystemCase cases[SW_MOST_SYSTEM_CASES]);

static inline double sw_system_combine(const SwSystemCase *each, const SwSystemEffects *effects)
{
    return each->dc * effects->dc + each->cdl * effects->cdl + each->cll * effects->cll +
           each->ws * effects->wind[each->wind];
}

/* The names of such a sum on a sheet. */
typedef struct {
    const char *prefix; /* of the parts' symbols: "f_" gives f_DC */
    const char *symbol, *unit, *words;
} SwSystemSum;

/* The effects, the factors of a peak's case, and their sum, which it returns. */
double sw_system_cite_effects(const SwSystem *system, const SwSystemPeak *peak,
                              const SwSystemEffects *effects, SwSystemSum sum, SwSheet *sheet);

/* The same for any case, whose combination need not be one of the rule set's. */
double sw_system_cite_case(const SwSystem *system, const SwCombination *combination,
                           const SwSystemCase *each, const SwSystemEffects *effects,
                           SwSystemSum sum, SwSheet *sheet);

/* As step gamma_WS. */
void sw_system_cite_wind_factor(const SwSystem *system, const SwCombination *combination,
                                SwSheet *sheet);

SwCheck *sw_system_add_check(SwResults *results, const SwCheckType *type);

/* Fills in a peak's pour, machine, family and combination. */
void sw_system_locate(const SwSystem *system, const SwSystemPeak *peak, SwWhere *where);

/* Gives a check its `place`, with any words for the wind, and says if the frames are assumed. */
void sw_system_put_in_words(const SwSystem *system, const char *wind, SwCheck *check);

/* Both of those, with the peak's girder, span and position. */
void sw_system_describe(const SwSystem *system, const SwSystemPeak *peak, SwCheck *check);

/* Each `examine` function looks at the trace's known elements in its state. Each `report` function
 * moves the trace to the case that governs, and works it again with a sheet. */

/* The resistances of every girder's panels. */
typedef struct SwSystemStrength SwSystemStrength;
SwSystemStrength *sw_system_strength_new(const SwSystem *system);
void sw_system_strength_free(SwSystemStrength *strength);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSystemStrength, sw_system_strength_free)

const SwCheckType *sw_system_panel_check_type(int check);
void sw_system_examine_strength(const SwSystemStrength *strength, const SwSystemTrace *trace,
                                SwSystemFindings *found);
void sw_system_report_strength(SwSystemTrace *trace, SwResults *results);

/* Of one girder, after any pour. The size is the ratio. */
SwSystemPeak sw_system_find_deflection(const SwSystem *system, guint girder);
void sw_system_report_deflection(const SwSystem *system, SwResults *results);

/* Assumed cross-frames are very stiff, so on a skew they move more load than real ones would. */
gboolean sw_system_knows_uplift(const SwSystem *system);

/* The unfactored reactions at one bearing. */
typedef struct {
    SwUpliftLoads loads;
    double wind[SW_N_SIDES];
} SwSystemReactions;

/* Those of every bearing from the loads that stand still during the trace's pour. */
SwSystemReactions *sw_system_dup_standing_reactions(const SwSystemTrace *trace);
void sw_system_examine_uplift(const SwSystemTrace *trace, const SwSystemReactions *standing,
                              SwSystemFindings *found);
void sw_system_report_uplift(SwSystemTrace *trace, SwResults *results);

typedef struct {
    SwSystemEffects of[SW_N_MEMBER_FORCES];
} SwSystemFrameEffects;

/* Likewise, of every cross-frame. */
SwSystemFrameEffects *sw_system_dup_standing_forces(const SwSystemTrace *trace);
void sw_system_examine_frames(const SwSystemTrace *trace, const SwSystemFrameEffects *standing,
                              SwSystemFindings *found);

/* Works one of found.members again. With the symbol "P" it writes P_DC, P_CDL, P_CLL and P_WS, the
 * factors, and their sum P_f, which it returns with its sign. */
double sw_system_cite_member_force(const SwSystem *system, guint frame, int force, SwSense sense,
                                   const char *symbol, const char *unit, SwSheet *sheet);

/* The stability brace moments come from the line girders, which have an entry for every girder. */
void sw_system_report_members(const SwSystem *system, SwCheckedGirder *const *girders,
                              SwResults *results);
void sw_system_leave_members_open(SwResults *results, const SwGap *gap);

/* Whether a position on a girder is within, or at an end of, the trace's known elements. */
static inline gboolean sw_system_trace_knows(const SwSystemTrace *trace, guint girder, double x)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    return x >= sw_system_element(mesh, trace->known[girder].first)->from - SW_FRAME_REACH &&
           x <= sw_system_element(mesh, trace->known[girder].end - 1)->to + SW_FRAME_REACH;
}
