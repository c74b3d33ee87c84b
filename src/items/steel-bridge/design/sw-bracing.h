/* Suggests temporary braces for a bridge that fails, and says what would help where they cannot. */
#pragma once

#include "items/steel-bridge/design/sw-brace-sites.h"

/* Why the search does not know whether braces could help the girder system. */
typedef enum {
    SW_BRACING_SETTLED,
    SW_BRACING_TOO_LARGE, /* it could not be analyzed with close braces */
    SW_BRACING_NOT_FOUND, /* close braces would do, but no economical set was found */
} SwBracingDoubt;

typedef struct {
    GArray *braces;      /* SwTemporaryBrace, in order */
    SwBridgeInput input; /* with the braces; all else in it is borrowed from the original */
    SwResults *before, *after;
    SwBracingDoubt doubt;
    GPtrArray *advice; /* sentences, translated, on the checks that still fail */
} SwBracing;

/* With the braces, every check that close bracing can make pass does so, unless there is a doubt,
 * and no one brace can be spared. The input must outlive the answer. NULL if cancelled. */
SwBracing *sw_suggest_bracing(const SwBridgeInput *input, SwProgress *progress,
                              GCancellable *cancellable);
void sw_bracing_free(SwBracing *bracing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBracing, sw_bracing_free)

/* "3 temporary braces, in bay 2, at … along girder 2." */
char *sw_bracing_describe(const SwBracing *bracing);

/* Fills in `advice`, trying other orders and directions of the pours. */
void sw_bracing_advise(SwBracing *bracing, SwProgress *progress, GCancellable *cancellable);
