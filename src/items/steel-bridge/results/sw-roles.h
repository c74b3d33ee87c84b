/* The one map from girders to `interior.*` and `exterior.*`.
 *
 * Each line girder writes results of its own, under the name of its role. Of each check the worst
 * is kept, with `where.girder`. Values, tables and workings under the role's name are those of the
 * girder that leads. Where the girders' tables or workings differ, each different one is also kept
 * as `girder.N.*`, N being the first girder that has it, and the package prints those. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

typedef struct {
    const SwGirderLayout *layout; /* the first of those that are alike */
    SwResults *results;           /* which a merge empties */
} SwGirderResults;

typedef struct {
    SwGirderResults girders[SW_MOST_GIRDERS]; /* from the left */
    guint n;
    guint leader;         /* among them; unless one of the next two says otherwise */
    const char *decider;  /* NULL; or patterns: the girder with the worst such check leads */
    const char *lowest;   /* NULL; or patterns: the girder with the lowest such value leads */
    gboolean leader_only; /* the others' tables and workings are dropped */
} SwMerge;

void sw_merge_girders(const SwMerge *merge, SwResults *results);

/* For a bridge of two girders: each of an exterior girder's checks, as one of the interior girder
 * that does not apply. */
void sw_add_absent_interior(const SwResults *exterior, SwResults *results);
