/* Suggests temporary braces for a bridge that fails, and says what would help where they cannot. */
#pragma once

#include "items/steel-bridge/input/sw-bridge-input.h"

typedef struct {
    GArray *braces;      /* double: positions, in order */
    SwBridgeInput input; /* with the braces; all else in it is borrowed from the original */
    SwResults *before, *after;
    GPtrArray *advice; /* sentences, translated, on the checks that still fail */
} SwBracing;

/* With the braces, every check that close bracing can make pass does so, and no one brace can be
 * spared. The input must outlive the answer. NULL if cancelled. */
SwBracing *sw_suggest_bracing(const SwBridgeInput *input, SwProgress *progress,
                              GCancellable *cancellable);
void sw_bracing_free(SwBracing *bracing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBracing, sw_bracing_free)

/* "3 temporary braces, at …" */
char *sw_bracing_describe(const SwBracing *bracing);

/* Fills in `advice`, trying other orders and directions of the pours. */
void sw_bracing_advise(SwBracing *bracing, SwProgress *progress, GCancellable *cancellable);
