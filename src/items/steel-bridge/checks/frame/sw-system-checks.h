/* The search of the girder system's states, and the checks that come of it. */
#pragma once

#include <gio/gio.h>

#include "core/sw-parallel.h"
#include "items/steel-bridge/analysis/frame/sw-system.h"

/* The share of the buckling load that the factored load may be, as in LRFD 6.10.3.4.2. */
#define SW_SYSTEM_BUCKLING_MARGIN 0.7

typedef enum {
    SW_SYSTEM_SEARCHED,
    SW_SYSTEM_CANCELLED,
    SW_SYSTEM_MECHANISM,
    SW_SYSTEM_TOO_LARGE,
} SwSystemOutcome;

/* Solves each pour in turn and examines its states. */
SwSystemOutcome sw_system_search(SwSystem *system, SwProgress *progress, GCancellable *cancellable);

/* Its two parts, for one pour. */
void sw_system_search_pour(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                           GCancellable *cancellable);
void sw_system_search_buckling(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                               GCancellable *cancellable);

SwCheck *sw_system_add_check(SwResults *results, const SwCheckType *type);

/* The members take the value stability-bracing.moment from the results, if it is there. */
void sw_system_report_members(const SwSystem *system, SwResults *results);
void sw_system_leave_members_open(SwResults *results, const SwGap *gap);

void sw_system_examine_uplift(const SwSystemTrace *trace, SwSystemPeak *worst);
SwCheck *sw_system_report_uplift(const SwSystem *system, SwResults *results);
void sw_system_leave_uplift_open(SwResults *results, const SwGap *gap);
