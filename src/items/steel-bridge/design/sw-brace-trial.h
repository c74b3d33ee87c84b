/* A trial of some braces against the *aims*: the checks that must pass with them. */
#pragma once

#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/design/sw-brace-sites.h"

/* The girder system's checks that braces are sought for. Its others are only kept from failing. */
#define SW_BRACED_SYSTEM_CHECKS                                                         \
    "system.coping-drop system.buckling system.compression-* system.web-bend-buckling " \
    "system.lateral-bending system.tension-yield"

#define SW_MOST_SYSTEM_AIMS 32

/* The line girders' panel checks for each role, their stability bracing, and then the girder
 * system's checks in the order of its results. */
enum {
    SW_AIM_STABILITY = SW_N_ROLES * SW_N_PANEL_CHECKS,
    SW_FIRST_SYSTEM_AIM,
    SW_N_AIMS = SW_FIRST_SYSTEM_AIM + SW_MOST_SYSTEM_AIMS
};

typedef struct {
    SwBraceSites *sites; /* whose panels get their ratios */
    GCancellable *cancellable;
    double limits[SW_N_AIMS]; /* the largest ratio allowed; 0 for a check that is no aim */

    /* Of the last trial. */
    double worst[SW_N_AIMS];
    gboolean sought[SW_N_AIMS]; /* of the system's: whether it is in SW_BRACED_SYSTEM_CHECKS */
    SwSystemOutcome outcome;    /* SW_SYSTEM_CANCELLED if the system was not tried */
} SwBraceTrial;

typedef enum {
    SW_TRY_AIMS,  /* the girder system is slow, so it waits until the line girders meet theirs */
    SW_TRY_SYSTEM /* the girder system in any case */
} SwTrialDepth;

/* Returns whether the braces meet every aim. */
gboolean sw_brace_trial_run(SwBraceTrial *trial, const GArray *braces, SwTrialDepth depth);

gboolean sw_brace_trial_has_system_aims(const SwBraceTrial *trial);

static inline gboolean sw_ratio_fails(double ratio)
{
    return sw_status_of_ratio(ratio) == SW_STATUS_FAIL;
}

static inline gboolean sw_brace_trial_misses(const SwBraceTrial *trial, int aim)
{
    return trial->limits[aim] > 0 && sw_ratio_fails(trial->worst[aim] / trial->limits[aim]);
}
