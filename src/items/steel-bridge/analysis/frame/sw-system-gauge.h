/* One stress or force at one section of the girder system, by the loads that cause it. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system.h"

/* One stress or force under each group of loads, unfactored. */
typedef struct {
    double dc, cdl, cll, wind[SW_N_SIDES];
} SwSystemEffects;

/* Weights on the steel's stress at the middle of the web, on its rise with height, and on shear. */
typedef struct {
    double stress, gradient, shear;
} SwSystemWeights;

/* What is read of an element, from the loads on its bare steel and from those that come after its
 * deck has hardened. */
typedef struct {
    guint element;
    SwSystemWeights on_steel, on_composite;
} SwSystemGauge;

/* Tension and sagging are positive. The stresses are at a flange's outer face, and at the top of
 * the structural slab, over the web. The moment is that of the trace's pour. */
SwSystemGauge sw_system_gauge_flange(const SwSystemMesh *mesh, guint element, SwFlange flange);
SwSystemGauge sw_system_gauge_deck(const SwSystemMesh *mesh, guint element, const SwSlab *slab);
SwSystemGauge sw_system_gauge_moment(const SwSystemTrace *trace, guint element);
SwSystemGauge sw_system_gauge_shear(guint element);

/* The element must be among the trace's known ones. */
SwSystemEffects sw_system_trace_read(const SwSystemTrace *trace, const SwSystemGauge *gauge,
                                     double x);
