/* The element <in-service>, and what the items that have it share. */
#pragma once

#include "items/steel-girder/sw-girder-input.h"
#include "lrfd/sw-distribution.h"
#include "lrfd/sw-stiffeners.h"
#include "lrfd/sw-studs.h"

typedef struct {
    int girder; /* SW_NO_CHOICE for both */
    SwOptional of[SW_N_USED_FACTORS];
} SwTypedFactors;

typedef struct {
    SwOptional roadway;
    double barrier, other_load, wearing_surface, impact;
    gboolean pedestrians;
    SwTraffic traffic;
    SW_LIST(SwFatigueDetail) details;
    SW_LIST(SwTypedFactors) typed;
    SwStuds studs;
    SwOptional stud_pitch, stiffener_width, stiffener_thickness;
    gboolean stiffener_pairs;

    /* Only a bridge has these. */
    double condition_factor;
    SwOptional system_factor;
} SwInServiceInput;

extern const SwElement sw_bridge_in_service_element, sw_section_in_service_element;

/* For steel alone, the deck has no width. */
void sw_in_service_validate(const SwInServiceInput *service, SwOptional deck_width,
                            double web_depth, GArray *conflicts);

double sw_in_service_get_roadway(const SwInServiceInput *service, const SwCrossSection *cross);

/* On each girder: DC2 and then DW, as steps w_DC2 and w_DW. */
void sw_in_service_get_loads(const SwInServiceInput *service, const SwCrossSection *cross,
                             double loads[2], SwSheet *sheet);

SwDistributionCase sw_in_service_get_case(const SwInServiceInput *service,
                                          const SwCrossSection *cross, SwRole girder,
                                          const SwSection *section, double span);

/* Replaces computed factors by typed ones. */
void sw_in_service_override(const SwInServiceInput *service, SwRole girder, SwDistribution *factors,
                            SwSheet *sheet);

SwStudCase sw_in_service_get_studs(const SwInServiceInput *service, double skew, int rules);
SwStiffener sw_in_service_get_stiffener(const SwInServiceInput *service);

/* The SwFatigueDetail of the usual connection plates and, with a deck, studs, unless one that
 * is listed stands for them; and then of those listed. The array borrows their names. */
GArray *sw_in_service_list_details(const SwInServiceInput *service, gboolean decked);
