/* Which of many load cases buckles a space frame soonest, without solving each. */
#pragma once

#include <gio/gio.h>

#include "mechanics/sw-space-frame.h"

#define SW_CASE_TERMS 3

/* A sum of responses, each times a factor. Cases should share the responses that they can. */
typedef struct {
    guint part[SW_CASE_TERMS];
    double factor[SW_CASE_TERMS];
} SwLoadCase;

/* Memory for one search after another, on any frames; it starts as zeros. A large frame needs so
 * much that getting it afresh from the operating system takes as long as a proof. */
typedef struct {
    SwSparse *matrix;
    double *softenings;
    size_t size; /* of those */
} SwCaseScratch;

void sw_case_scratch_clear(SwCaseScratch *scratch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwCaseScratch, sw_case_scratch_clear)

typedef struct {
    const SwSpaceFrame *frame;
    const double *const *parts; /* responses */
    guint n_parts;
    const SwLoadCase *cases; /* the first should be a heavy one */
    guint n_cases;
    SwCaseScratch *scratch; /* may be NULL */
} SwLoadCases;

/* A case that buckles within this share of the lowest factor is a tie, and the earlier find stays.
 */
#define SW_BUCKLING_TIE 0.0005

/* `factor` is the lowest so far, or infinity. If a case buckles sooner, it gets that case's factor
 * as sw_frame_find_buckling() gives it, `mode` gets the shape, and the case's index is returned;
 * otherwise -1. Either way, unless cancelled, every other case has been solved in the same way, or
 * proved to stand up to a tie. */
int sw_frame_find_weakest_case(const SwLoadCases *cases, double *factor, double *mode,
                               GCancellable *cancellable);
