/* The members of cross-frames and diaphragms: LRFD 6.8, 6.9, 6.10.9.2 and 6.12.2.2. With a sheet,
 * the member must have been cited, and its length must be step l. */
#pragma once

#include "lrfd/sw-rules.h"
#include "lrfd/sw-steel.h"

/* An equal-leg angle connected by one leg, or a channel or W shape. */
typedef struct {
    const SwShape *shape;
    const SwGrade *grade;
    double length;
    const SwRules *rules;
} SwBraceMember;

void sw_brace_member_cite(const SwBraceMember *member, SwSheet *sheet);

/* Factored resistances of an angle, as step P_r. */
double sw_angle_compression(const SwBraceMember *angle, SwSheet *sheet);
double sw_angle_tension(const SwBraceMember *angle, SwSheet *sheet);

/* l/rz, against the limit for a secondary member that is ever `compressed`, or that is not. */
SwComparison sw_check_angle_slenderness(const SwBraceMember *angle, gboolean compressed,
                                        SwSheet *sheet);

/* Of a beam's web, as step V_r. */
double sw_diaphragm_beam_shear(const SwBraceMember *beam, SwSheet *sheet);

/* A beam that is unbraced over its length, under the steps P_u and M_u, against 1. */
SwComparison sw_check_diaphragm_beam(const SwBraceMember *beam, double axial, double moment,
                                     SwSheet *sheet);
