/* One girder in service, sampled for drawing: its Strength I envelopes against its resistance, and
 * the traffic for one station. None of these changes once it is made. */
#pragma once

#include "items/steel-bridge/analysis/service/sw-service.h"

/* A resistance is NaN where nothing calls on it. */
typedef struct {
    double *effect[SW_N_SENSES], *resistance[SW_N_SENSES];
} SwServiceEnvelope;

typedef struct {
    const SwService *service;
    guint n;
    double *x;
    SwServiceEnvelope moment, shear;
} SwServiceDiagram;

/* The service must outlive it. */
SwServiceDiagram *sw_service_diagram_new(const SwService *service);
SwServiceDiagram *sw_service_diagram_ref(SwServiceDiagram *diagram);
void sw_service_diagram_unref(SwServiceDiagram *diagram);

typedef struct {
    guint girder;
    SwServiceDiagram *diagram;
    const SwStation *station;
    SwSense sense;
    SwInfluenceLine moment, shear;
    SwLaneEffect live; /* that gives the station its moment of that sense */
} SwPlacedTraffic;

/* It holds a reference to the diagram. */
SwPlacedTraffic *sw_placed_traffic_new(SwServiceDiagram *diagram, guint girder,
                                       const SwStation *station, SwSense sense);
void sw_placed_traffic_free(SwPlacedTraffic *traffic);

/* A section under its Strength I moment of one sense. */
typedef struct {
    guint girder;
    double x;
    const SwCompositeSection *section;
    SwFactored moment;
} SwServiceCut;

/* Where the section changes at x, it is the weaker one. */
SwServiceCut sw_service_cut(const SwService *service, double x, SwSense sense);
