/* Edits of a steel bridge's segments. The segments that serve a girder are its *run*. Several
 * girders may share a run, or only some of its segments. Girders count from 0. */
#pragma once

#include "document/sw-bridge-positions.h"

/* The array borrows them. Segments that serve no girder come too, so that they can be mended. */
GPtrArray *sw_bridge_list_run(SwNode *bridge, guint girder);

/* The girders whose run is the same as this one's, itself among them. */
SwNumberSet sw_bridge_find_sharers(SwNode *bridge, guint girder);

SwNumberSet sw_segment_node_get_girders(SwNode *segment);

/* Gives some girders a copy of the run of girder `like`, in place of what they have. */
void sw_bridge_copy_run(SwNode *bridge, SwNumberSet girders, guint like);

/* Makes some girders give up what they have, and share the run of girder `like`. */
void sw_bridge_share_run(SwNode *bridge, SwNumberSet girders, guint like);

/* Gives a girder its own run, and returns what then stands there for one of its segments. */
SwNode *sw_segment_single_out(SwNode *segment, guint girder);

/* What the other edits of a bridge need. */

void sw_bridge_extend_runs(SwNode *bridge, const SwPlan *plan);
void sw_bridge_remove_empty_segments(SwNode *bridge, const SwPlan *plan);

/* Call it before the number of girders changes. */
void sw_bridge_renumber_runs(SwNode *bridge, guint girders);

/* Those of the element's SwEditRule. */

void sw_segment_rule_set(SwNode *segment, const char *field, const char *text);
void sw_segment_rule_fill(SwNode *segment, SwNode *last);
void sw_segment_rule_remove(SwNode *segment);
void sw_segment_rule_replace(SwNode *bridge, GPtrArray *rows, guint girder);
