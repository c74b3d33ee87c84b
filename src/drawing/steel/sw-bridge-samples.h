/* What a view of a steel bridge shows, and the samples that each figure of its results takes.
 *
 * A view that chooses no girder shows the one that governs, and one that chooses no state shows the
 * state that governs its girder. */
#pragma once

#include "drawing/sw-figure.h"
#include "items/steel-bridge/results/sw-bridge-diagram.h"

/* From 1: the girder on which a check governs, or the first of its role. 0 if it has neither. */
guint sw_check_get_girder(const SwCheck *check);

/* These are quick. The results must have an analysis. */
SwGirderCase sw_view_get_strength_case(const SwView *view, const SwResults *results);
SwGirderCase sw_view_get_twist_case(const SwView *view, const SwResults *results);
guint sw_view_get_service_girder(const SwView *view, const SwResults *results);

/* Each of the rest is a figure's `sample`, and is empty if there is nothing to draw. */

/* A GPtrArray of SwGirderCurves. */
SwSamples sw_sample_diagrams(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_interior(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_exterior(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_deck_stress(const SwResults *results, const SwView *view, SwSamples *cache);

/* A GPtrArray of SwPourDeflections. */
SwSamples sw_sample_deflections(const SwResults *results, const SwView *view, SwSamples *cache);

/* An SwTwistDiagram: where either method governs, the flange model alone, or where the system does.
 */
SwSamples sw_sample_twist(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_flange_twist(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_system_twist(const SwResults *results, const SwView *view, SwSamples *cache);

/* An SwMovedFrame: in the state of the first of those, in that of the last, or as it buckles. */
SwSamples sw_sample_frame(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_system_frame(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_mode(const SwResults *results, const SwView *view, SwSamples *cache);

/* An SwPlacedTraffic, for the station under the pointer or else where flexure governs. */
SwSamples sw_sample_traffic(const SwResults *results, const SwView *view, SwSamples *cache);
SwSamples sw_sample_interior_traffic(const SwResults *results, const SwView *view,
                                     SwSamples *cache);
SwSamples sw_sample_exterior_traffic(const SwResults *results, const SwView *view,
                                     SwSamples *cache);

/* A GArray of SwServiceCut: where sagging governs, and where hogging does. */
SwSamples sw_sample_service_cuts(const SwResults *results, const SwView *view, SwSamples *cache);
