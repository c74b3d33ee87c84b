/* Where the rows of a steel bridge lie, read from its nodes. Girders, bays and spans count from 0.
 * A row's positions are measured along the girder that its `on` names, or else along girder 0. */
#pragma once

#include "document/sw-node.h"
#include "items/steel-bridge/framing/sw-plan.h"

#define SW_NO_SPAN G_MAXUINT

/* Other items have a framing and a segment too. */
gboolean sw_node_is_bridge(SwNode *node);

/* It asks nothing of the other inputs, which may be wrong. FALSE if a span cannot be read. The plan
 * has no `input` pointers. */
gboolean sw_bridge_read_plan(SwNode *bridge, SwPlan *plan);

/* The most that a bridge can have, if the number cannot be read. */
guint sw_bridge_count_girders(SwNode *bridge);

/* Whether its diaphragms are square to the girders. */
gboolean sw_bridge_is_square(SwNode *bridge);

static inline gboolean sw_same_position(double a, double b)
{
    return fabs(a - b) <= SW_SAME_POSITION;
}

static inline SwNumberSet sw_only(guint index)
{
    return index < SW_HIGHEST_LISTED ? 1U << index : 0;
}

static inline SwNumberSet sw_first_few(guint count)
{
    return sw_only(count) - 1;
}

/* A list of girders or bays, out of `count`; with its default. */
SwNumberSet sw_row_get_numbers(SwNode *row, const char *field, guint count);

/* Leaves the text as it is if it already means that. */
void sw_row_set_numbers(SwNode *row, const char *field, SwNumberSet set, guint count);

guint sw_row_get_girder(SwNode *row);
void sw_row_set_girder(SwNode *row, guint girder);

/* Where a row's position falls on a girder. A square diaphragm may miss it. */
double sw_row_get_position(SwNode *row, const char *field, const SwPlan *plan, guint girder);

/* The inverse: what the row must hold to fall at x. A square diaphragm that would then miss its own
 * girder is changed to be measured along this one. */
double sw_row_measure(SwNode *row, const SwPlan *plan, guint girder, double x);
void sw_row_set_position(SwNode *row, const char *field, const SwPlan *plan, guint girder,
                         double x);

/* Every node below the bridge that can hold a position. The array borrows them. */
GPtrArray *sw_bridge_list_placed_rows(SwNode *bridge);

/* After an edit that has changed the plan, moves each position to its former share of its span, to
 * the inch. What was in a span that has `gone` closes up on the support that is left. */
void sw_bridge_follow_plan(SwNode *bridge, const SwPlan *before, guint gone);

/* Sets a field of a span, a bay, a support or the framing, and the positions follow. */
void sw_bridge_set_geometry(SwNode *node, const char *field, const char *text);
