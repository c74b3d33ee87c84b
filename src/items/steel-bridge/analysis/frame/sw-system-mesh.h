/* A bridge as a space frame: every girder, its diaphragms and its bearings. Girders count from 0 at
 * the left, looking up-station, and positions are along each from its own first support. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

typedef struct {
    guint girder, cell;
    double x;
} SwSystemNode;

typedef struct {
    guint girder, cell, node[2];
    double from, to;
} SwSystemElement;

/* A diaphragm in one bay. */
typedef struct {
    guint node[2], first_link;
    guint line;         /* a support; or after those, one of the input's diaphragms */
    double chord_share; /* of a K frame */
} SwSystemFrame;

typedef struct {
    const SwGirderLayout *layout;
    const SwCrossFramesInput *diaphragms; /* as described, or as assumed */
    guint girders;
    double stagger; /* how far up-station each girder starts from the one before */
    GArray *nodes, *frames, *links;
    GArray *elements;     /* girder after girder; each is the member of the same number */
    guint *first_element; /* of each girder, and one more */
    guint *bearings;      /* the upright link of each, girder after girder */
    guint reach;          /* the most that the numbers of two joined nodes differ by */
} SwSystemMesh;

SwSystemMesh *sw_system_mesh_new(const SwGirderLayout *layout);
void sw_system_mesh_free(SwSystemMesh *mesh);

/* The frame as it is while a pour is placed. NULL if it is a mechanism. */
SwSpaceFrame *sw_system_mesh_factor(const SwSystemMesh *mesh, guint pour);

/* Whether a frame between two positions, one on each of its girders, is on a bridge of this length.
 */
gboolean sw_system_frame_fits(double one, double other, double length);

/* On girder 1. */
double sw_system_mesh_line_position(const SwSystemMesh *mesh, guint line);

/* Between the frames that stay in the bridge, on any girder. */
double sw_system_mesh_find_longest_panel(const SwSystemMesh *mesh);

/* The element that x is in; at a node, the one towards the first support. */
guint sw_system_mesh_find_element(const SwSystemMesh *mesh, guint girder, double x);

/* SW_UP, SW_ACROSS or SW_TWIST along an element, or at a position. */
SwQuartic sw_system_mesh_curve(const SwSystemMesh *mesh, const double *response, guint element,
                               int freedom);
double sw_system_mesh_sample(const SwSystemMesh *mesh, const double *response, guint girder,
                             double x, int freedom);

static inline const SwSystemNode *sw_system_node(const SwSystemMesh *mesh, guint node)
{
    return &g_array_index(mesh->nodes, SwSystemNode, node);
}

static inline const SwSystemElement *sw_system_element(const SwSystemMesh *mesh, guint element)
{
    return &g_array_index(mesh->elements, SwSystemElement, element);
}

static inline const SwSpring *sw_system_bearing(const SwSystemMesh *mesh, guint girder,
                                                guint support)
{
    return &g_array_index(mesh->links, SwSpring,
                          mesh->bearings[girder * (mesh->layout->spans.n + 1) + support]);
}

static inline const SwSection *sw_system_section(const SwSystemMesh *mesh, guint cell)
{
    return &mesh->layout->cells.at[cell].section->geometry;
}

/* 1 for the first girder, -1 for the last and 0 for the others: the twist that lowers its coping.
 */
static inline double sw_system_outward(const SwSystemMesh *mesh, guint girder)
{
    return (girder == 0) - (girder + 1 == mesh->girders);
}
