/* The order in which a sparse symmetric matrix is factored, and the places that its factor fills.
 * Both follow from which nodes are joined, so the nodes may be numbered in any way. */
#pragma once

#include "core/sw-base.h"

typedef struct {
    guint node[2];
} SwJoin;

/* The factor has a column for each step, and in it a block for each node that is joined to that
 * step's node when it is eliminated. The first block of a column is on the diagonal. */
typedef struct {
    guint n_nodes, n_blocks;
    guint *step;  /* at which each node is eliminated */
    guint *first; /* block of each step's column, and one more */
    guint *row;   /* of each block, as a node; down a column, their steps rise */
} SwElimination;

/* Joins may repeat. NULL if the factor would have more than `most_blocks`. */
SwElimination *sw_elimination_new(guint n_nodes, const SwJoin *joins, guint n_joins,
                                  guint most_blocks);
void sw_elimination_free(SwElimination *elimination);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwElimination, sw_elimination_free)

/* The block of two joined nodes, of which `column` is not eliminated after `row`. */
guint sw_elimination_find_block(const SwElimination *elimination, guint row, guint column);
