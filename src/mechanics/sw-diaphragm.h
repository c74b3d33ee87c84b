/* Braces between two girders, and bearings, as links of a space frame. */
#pragma once

#include "mechanics/sw-space-frame.h"

/* Where a node is: along the girders, to the left, and up. */
typedef struct {
    double x, y, z;
} SwCoordinates;

/* The second node lies `along` further in x than the first, `across` to its right, and `rise`
 * above it. */
typedef struct {
    guint node[2];
    const SwSection *section[2];
    double along, across, rise;
} SwBay;

static inline SwBay sw_bay_between(const guint node[2], const SwCoordinates at[2],
                                   const SwSection *const section[2])
{
    return (SwBay){.node = {node[0], node[1]},
                   .section = {section[0], section[1]},
                   .along = at[1].x - at[0].x,
                   .across = at[0].y - at[1].y,
                   .rise = at[1].z - at[0].z};
}

/* A truss's forces, tension positive. Each diagonal starts at the top flange on its own side, and
 * the bottom chord's halves differ only in a K frame. */
enum {
    SW_TOP_CHORD,
    SW_BOTTOM_LEFT,
    SW_BOTTOM_RIGHT,
    SW_LEFT_DIAGONAL,
    SW_RIGHT_DIAGONAL,
    SW_N_MEMBER_FORCES
};

/* A beam's: tension and sagging are positive, and the shear is the moment's slope to the right. */
enum { SW_BEAM_AXIAL, SW_BEAM_LEFT_MOMENT, SW_BEAM_RIGHT_MOMENT, SW_BEAM_SHEAR };

#define SW_MOST_DIAPHRAGM_LINKS 4

/* A run of links, and how the forces in its members follow from theirs. */
typedef struct {
    guint first_link, n_links;
    double shares[SW_MOST_DIAPHRAGM_LINKS][SW_N_MEMBER_FORCES];
} SwDiaphragm;

void sw_diaphragm_get_forces(const SwDiaphragm *diaphragm, const GArray *links,
                             const double *response, double forces[SW_N_MEMBER_FORCES]);

/* The two chords alone. Like every member of a truss, they are pinned at the flange centers. */
SwDiaphragm sw_links_add_struts(GArray *links, const SwBay *bay, double chord_area);

/* The diagonals are not joined where they cross. */
SwDiaphragm sw_links_add_x_frame(GArray *links, const SwBay *bay, double chord_area,
                                 double diagonal_area);

/* The diagonals meet at the middle of the bottom chord, which is free in the frame's plane. */
SwDiaphragm sw_links_add_k_frame(GArray *links, const SwBay *bay, double chord_area,
                                 double diagonal_area);

typedef struct {
    double area, inertia, shear_area;
} SwBeamSection;

/* A level steel beam at a height above the first node, fixed to both girders in its upright plane.
 */
SwDiaphragm sw_links_add_beam(GArray *links, const SwBay *bay, SwBeamSection beam, double height);

/* The same for a strip of slab, whose forces are left out of buckling. */
void sw_links_add_strip(GArray *links, const SwBay *bay, SwBeamSection strip, double height);

/* Adds the geometric stiffness of a bar's force: that force times a matrix that is positive
 * semi-definite. The link's `tipping` is not in it. */
void sw_spring_add_sway(const SwSpring *link, double force, SwMemberMatrix matrix);

/* The order of a bearing's links. */
enum { SW_BEARING_UP, SW_BEARING_ACROSS, SW_BEARING_ALONG, SW_N_BEARING_LINKS };

/* Holds the center of the bottom flange up, across and, if `fixed`, along. */
void sw_links_add_bearing(GArray *links, guint node, const SwSection *section, gboolean fixed);
