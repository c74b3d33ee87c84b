/* The checks of one girder in service. */
#pragma once

#include "items/steel-bridge/analysis/service/sw-service.h"

/* These two are under Strength I. */
SwFlexureCase sw_service_get_flexure(const SwService *service, const SwStation *station);
gboolean sw_service_check_shear(const SwService *service, const SwStation *station,
                                SwServiceOutcome *outcome, SwSheet *sheet);

/* `effects` are the station's moments for a detail, and its shears for studs. */
SwFatigueCase sw_service_get_fatigue(const SwService *service, const SwStation *station,
                                     const SwLoadEffects *effects);

/* Whether the web's resistance counts on transverse stiffeners anywhere. */
gboolean sw_service_is_stiffened(const SwService *service);

/* The Strength I moment of one sense that would bring its worst check to 1; NaN if there is none.
 */
double sw_service_moment_resistance(const SwService *service, const SwStation *station,
                                    SwSense sense);

/* Adds the SwInterval of each length of a cell where Service II stresses the deck past its limit.
 */
void sw_service_list_cracked(const SwService *service, guint cell, GArray *lengths);

/* Steps p_f, p_s and their lesser, p_max, which is also returned. `pitches` receives the two. */
double sw_service_stud_pitch(const SwService *service, const SwStation *station, double pitches[2],
                             SwSheet *sheet);

/* "interior.in-service" or "exterior.in-service". */
SwText sw_service_prefix(const SwService *service);

void sw_service_add_checks(const SwService *service, SwResults *results);
void sw_service_add_stud_height_check(const SwService *service, SwResults *results);
void sw_service_add_uplift_check(const SwService *service, SwResults *results);
void sw_service_add_rating(const SwService *service, SwResults *results);
