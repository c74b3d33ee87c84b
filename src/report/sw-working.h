/* A sheet's steps, and a check with its verdict, as blocks. The package and the window share these.
 */
#pragma once

#include "report/sw-flow.h"

void sw_flow_add_steps(SwFlow *flow, const SwSheet *sheet);

typedef struct {
    GHashTable *steps; /* the reference of each step printed so far; it owns keys and values */
    gboolean running;  /* the sheets are cut from one calculation, so workings are abridged too */
} SwPrinted;

/* A step already in `printed` is quoted and not worked again, and the check's other steps are added
 * to it under `reference`. With no `printed`, every step is worked. Returns the heading's block.
 * One that was not checked has no working: see sw_flow_add_gap(). */
SwBlock *sw_flow_add_check(SwFlow *flow, const SwCheck *check, const char *reference,
                           SwPrinted *printed);

/* A check without its steps, which refers to the like check that governs. */
SwBlock *sw_flow_add_governed_check(SwFlow *flow, const SwCheck *check, const char *reference,
                                    const SwCheck *governing);

void sw_flow_add_working(SwFlow *flow, const SwSheet *sheet, const char *reference,
                         SwPrinted *printed);

/* The warnings and the assumptions. */
void sw_flow_add_notes(SwFlow *flow, const SwResults *results);
