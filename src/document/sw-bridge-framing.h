/* The types and members of a bridge's cross-frames. First choices are rules of thumb, read from
 * whatever the bridge's nodes hold. */
#pragma once

#include "document/sw-node.h"

/* Whether LRFD 6.7.4.2 wants its intermediate frames square to the girders. */
gboolean sw_bridge_is_sharply_skewed(SwNode *bridge);

/* The lightest channel, or else W shape, that is deep enough for the girder and fits its web. */
const char *sw_bridge_suggest_beam(SwNode *bridge);

/* The smallest of some usual angles that is stocky enough for a frame of a type ("x" or "k"); the
 * largest if none is. */
const char *sw_bridge_suggest_angle(SwNode *bridge, const char *type, gboolean diagonal);

/* "x", or "k" where an X's diagonals would be too long for any angle. */
const char *sw_bridge_suggest_truss(SwNode *bridge);

/* After a change to a diaphragm's or a support's bays: gives it the members that it needs and the
 * bridge lacks, and takes away those that it has no use for. */
void sw_frame_line_fit_members(SwNode *line);

/* For an SwEditRule: of the bridge's cross-frames, and of a diaphragm's or a support's own. */
void sw_cross_frames_rule_set(SwNode *frames, const char *field, const char *text);
void sw_frame_line_rule_set(SwNode *line, const char *field, const char *text);
