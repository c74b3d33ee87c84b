/* A straight thin-walled I-beam element with warping and web shear.
 *
 * x runs along it, z up from the middle of the web, and y to the left. A point at height z moves
 * u - z slope along, and v + z twist across; so each flange bends sideways as a beam of its own,
 * and neither the centroid nor the shear center need lie on the nodes' line. */
#pragma once

#include "mechanics/sw-polynomial.h"
#include "mechanics/sw-section.h"

#define SW_SHEAR_MODULUS 11200.0

/* A node's freedoms. The last four are the lateral ones. */
enum { SW_ALONG, SW_UP, SW_SLOPE, SW_ACROSS, SW_SWING, SW_TWIST, SW_WARP, SW_FREEDOMS };

#define SW_MEMBER_FREEDOMS (2 * SW_FREEDOMS)

typedef struct {
    double area, centroid, inertia, shear_area, torsion;
    double lateral[3]; /* the plates' lateral inertias, summed times 1, z and z² */
    double flanges[2]; /* the first two of those, without a slab */
    double steel[3];   /* the integrals of 1, z and z² over the steel */
    double polar[2];   /* and of y² + z², times 1 and z */
} SwThinWalled;

/* With a slab, or NULL, that acts with it. */
SwThinWalled sw_thin_walled_section(const SwSection *section, const SwSlab *slab);

/* The height of a flange's center. */
static inline double sw_flange_height(const SwSection *section, SwFlange flange)
{
    return (flange == SW_TOP ? 1 : -1) * (section->web_depth + section->flange[flange].thickness) /
           2;
}

typedef struct {
    guint node[2];
    double length;
    SwThinWalled section;
} SwMember;

/* Per length: a downward load at a height; a torque in the sense of the twist; and a load to the
 * left, at the middle of the web. */
typedef struct {
    double load, height, torque, lateral;
} SwLineLoad;

/* The stress resultants at one section. The last two do work on the swing and on the warp. */
typedef struct {
    double axial;  /* tension positive */
    double moment; /* sagging positive, about the centroid */
    double lateral_moment, bimoment;
} SwSectionForces;

/* What a member carries. It is linear in the loads, so states can be scaled and added as doubles.
 */
typedef struct {
    double stress[3][2];  /* in the steel, [0] + [1] z, at the start, the middle and the end */
    double bending[3][2]; /* and sideways: at y to the left, the stress gains -y ([0] + [1] z) */
    double shear[2];      /* the slope of the moment, at the start and the end */
    double lowering;      /* the mean of load times height */
    double bulge;         /* the twist that torque between the nodes adds, over s² (1 - s)² */
} SwMemberState;

/* What the checks read of a state: stresses at the start, the middle and the end, tension positive.
 */
typedef struct {
    double major[SW_N_FLANGES][3];   /* at the outer face, over the web */
    double lateral[SW_N_FLANGES][3]; /* what the left tip has beyond that */
    double shear[2];
} SwMemberStresses;

static inline SwMemberStresses sw_member_stresses(const SwSection *section,
                                                  const SwMemberState *state)
{
    SwMemberStresses stresses = {.shear = {state->shear[0], state->shear[1]}};
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
        SwPlate plate = section->flange[flange];
        double center = sw_flange_height(section, flange),
               face = center + copysign(plate.thickness / 2, center);
        for (int i = 0; i < 3; i++) {
            stresses.major[flange][i] = state->stress[i][0] + face * state->stress[i][1];
            stresses.lateral[flange][i] =
                -plate.width / 2 * (state->bending[i][0] + center * state->bending[i][1]);
        }
    }
    return stresses;
}

/* Through values at the start, the middle and the end, as s goes from 0 to 1. */
static inline SwParabola sw_member_parabola(const double at[3])
{
    return (SwParabola){{at[0], 4 * at[1] - 3 * at[0] - at[2], 2 * (at[0] + at[2]) - 4 * at[1]}};
}

/* The integrals of the steel's stress times 1, z, y² + z² and y, as s goes from 0 to 1. */
typedef struct {
    SwParabola N, M, K, H;
} SwResultants;

SwResultants sw_member_resultants(const SwMember *member, const SwMemberState *state);

typedef double SwMemberMatrix[SW_MEMBER_FREEDOMS][SW_MEMBER_FREEDOMS];

/* Both add to the matrix. */
void sw_member_add_stiffness(const SwMember *member, SwMemberMatrix matrix);
void sw_member_add_geometric(const SwMember *member, const SwMemberState *state,
                             SwMemberMatrix matrix);

/* Adds the nodal forces of a load between two distances along the member, and its fixed-end state.
 * Either may be NULL. */
void sw_member_add_load(const SwMember *member, SwLineLoad load, double from, double to,
                        double *const forces[2], SwMemberState *state);

/* Adds the stress from the movements of its two nodes. */
void sw_member_add_strain(const SwMember *member, const double *const moved[2],
                          SwMemberState *state);

/* A movement along the member, as s goes from 0 to 1. `freedom` is SW_UP, SW_ACROSS or SW_TWIST. */
SwQuartic sw_member_curve(double length, const double *const moved[2], const SwMemberState *state,
                          int freedom);
