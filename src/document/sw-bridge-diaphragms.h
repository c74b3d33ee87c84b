/* Edits of where a steel bridge's cross-frames are. Girders, bays and spans count from 0. A *line*
 * is a diaphragm's row or a support's. */
#pragma once

#include "document/sw-bridge-positions.h"

/* Adds a diaphragm through a position on a girder, in order among the others. With no bays it is in
 * all of them. */
SwNode *sw_bridge_add_diaphragm(SwNode *bridge, guint girder, double x, SwNumberSet bays);

/* From an array of SwTemporaryBrace. */
void sw_bridge_add_braces(SwNode *bridge, const GArray *braces);

/* The bays in which a line has a frame or struts. */
SwNumberSet sw_line_get_bays(SwNode *line);

/* Makes one bay's frame a diaphragm of its own, measured along the bay's left girder, and returns
 * that. */
SwNode *sw_diaphragm_single_out(SwNode *diaphragm, guint bay);

/* A diaphragm that has no other is removed. */
void sw_line_remove_frame(SwNode *line, guint bay);

/* Put diaphragms at equal panels in place of those that a span has, and return how many those were.
 *
 * Square lines on a skew go on at the same pitch until they leave the last girder, and each moves
 * by up to 3 ft to keep clear of the bearings. Staggered frames divide the middle of each bay. */
guint sw_bridge_space_evenly(SwNode *bridge, guint span, guint panels);
guint sw_bridge_stagger_evenly(SwNode *bridge, guint span, guint panels);

/* Whether staggered frames would differ from lines: they are square, and some support is not. */
gboolean sw_bridge_can_stagger(SwNode *bridge);

/* Whether they can be, and most of the diaphragms are in one bay each. */
gboolean sw_bridge_is_staggered(SwNode *bridge);

/* How many panels a new span of this length starts with. */
guint sw_bridge_suggest_panels(double length);

/* What the other edits of a bridge need. */

/* Lays a new span out as the others are, around any diaphragms that reach into it. */
void sw_bridge_brace_new_span(SwNode *bridge, guint span);

/* Call it before the number of girders changes. New bays are framed as the last one is. */
void sw_bridge_renumber_lines(SwNode *bridge, guint girders);

/* For an SwEditRule: puts a diaphragm or a splice in the middle of the longest length without one.
 */
void sw_rule_fill_longest_gap(SwNode *row, SwNode *last);
