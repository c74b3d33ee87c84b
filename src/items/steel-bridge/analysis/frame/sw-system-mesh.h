/* A bridge as a space frame: every girder, its cross-frames and its bearings. Positions are along
 * each girder from its own first support, and a cell is one of that girder's layout. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* At the middle of the web. Its coordinates are a station, a distance to the left of girder 0, and
 * a height above the tops of the webs, which are level by each girder's first section. */
typedef struct {
    guint girder, cell;
    double x;
    SwCoordinates at;
} SwSystemNode;

typedef struct {
    guint girder, cell, node[2];
    double from, to;
} SwSystemElement;

/* One of the framing's cross-frames. One that is not built has no links. */
typedef struct {
    guint node[SW_N_SIDES];
    SwDiaphragm members;
} SwSystemFrame;

typedef struct {
    const SwFraming *framing;
    guint girders;
    GArray *nodes, *links;
    GArray *frames;                           /* in the framing's order */
    GArray *elements;                         /* girder after girder; each is that member */
    guint first_element[SW_MOST_GIRDERS + 1]; /* of each girder, and one more */
    guint *bearings;                          /* the first link of each, girder after girder */
} SwSystemMesh;

typedef enum { SW_EVERY_FRAME, SW_PERMANENT_FRAMES } SwFrameSelection;

/* The framing must outlive it. */
SwSystemMesh *sw_system_mesh_new(const SwFraming *framing, SwFrameSelection selection);
void sw_system_mesh_free(SwSystemMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSystemMesh, sw_system_mesh_free)

/* The frame as it is while a pour is placed. NULL if it cannot be solved, and `fault` says why. It
 * frees `old`, which may be NULL, and reuses its memory. */
SwSpaceFrame *sw_system_mesh_try_factor(const SwSystemMesh *mesh, guint pour, SwSpaceFrame *old,
                                        SwFrameFault *fault);

static inline SwSpaceFrame *sw_system_mesh_factor(const SwSystemMesh *mesh, guint pour)
{
    return sw_system_mesh_try_factor(mesh, pour, NULL, NULL);
}

/* The element that x is in; at a node, the one towards the first support. */
guint sw_system_mesh_find_element(const SwSystemMesh *mesh, guint girder, double x);
guint sw_system_mesh_find_node(const SwSystemMesh *mesh, guint girder, double x);

/* Between two nodes, the left one first. */
SwBay sw_system_mesh_get_bay(const SwSystemMesh *mesh, const guint nodes[SW_N_SIDES]);

/* SW_UP, SW_ACROSS or SW_TWIST along an element, or at a position. */
SwQuartic sw_system_mesh_curve(const SwSystemMesh *mesh, const double *response, guint element,
                               int freedom);
double sw_system_mesh_sample(const SwSystemMesh *mesh, const double *response, guint girder,
                             double x, int freedom);

/* As SwMemberStresses, at one position. */
typedef struct {
    double major[SW_N_FLANGES], lateral[SW_N_FLANGES], shear;
} SwSystemStresses;

SwSystemStresses sw_system_mesh_stresses(const SwSystemMesh *mesh, const double *response,
                                         guint girder, double x);

/* On the girder: up, left or up-station positive. `link` is one of SW_BEARING_UP and its fellows.
 * NaN if the bearing does not hold that way. */
double sw_system_mesh_reaction(const SwSystemMesh *mesh, const double *response, guint girder,
                               guint support, int link);

static inline const SwGirderLayout *sw_system_layout(const SwSystemMesh *mesh, guint girder)
{
    return &mesh->framing->girders.at[girder];
}

static inline const SwSystemNode *sw_system_node(const SwSystemMesh *mesh, guint node)
{
    return &g_array_index(mesh->nodes, SwSystemNode, node);
}

static inline const SwSystemElement *sw_system_element(const SwSystemMesh *mesh, guint element)
{
    return &g_array_index(mesh->elements, SwSystemElement, element);
}

static inline const SwSystemFrame *sw_system_frame(const SwSystemMesh *mesh, guint frame)
{
    return &g_array_index(mesh->frames, SwSystemFrame, frame);
}

static inline const SwSection *sw_system_section(const SwSystemMesh *mesh, guint girder, guint cell)
{
    return &sw_system_layout(mesh, girder)->cells.at[cell].section->geometry;
}

static inline const SwCell *sw_system_element_cell(const SwSystemMesh *mesh, guint element)
{
    const SwSystemElement *about = sw_system_element(mesh, element);
    return &sw_system_layout(mesh, about->girder)->cells.at[about->cell];
}

/* The one that ends at a node; or at the start of a girder, the one that starts there. A girder has
 * one node more than it has elements. */
static inline guint sw_system_mesh_element_at_node(const SwSystemMesh *mesh, guint node)
{
    guint girder = sw_system_node(mesh, node)->girder;
    return MAX(node - girder, mesh->first_element[girder] + 1) - 1;
}

/* How far along an element a position is, from 0 to 1. */
static inline double sw_system_element_share(const SwSystemElement *element, double x)
{
    return (x - element->from) / (element->to - element->from);
}

static inline SwMemberState *sw_system_member(const SwSystemMesh *mesh, const double *response,
                                              guint element)
{
    return sw_response_member(response, (size_t)mesh->nodes->len * SW_FREEDOMS, element);
}

static inline void sw_system_frame_forces(const SwSystemMesh *mesh, const double *response,
                                          guint frame, double forces[SW_N_MEMBER_FORCES])
{
    sw_diaphragm_get_forces(&sw_system_frame(mesh, frame)->members, mesh->links, response, forces);
}

/* 1 for the first girder, -1 for the last and 0 for the others: the twist that lowers its coping.
 */
static inline double sw_system_outward(const SwSystemMesh *mesh, guint girder)
{
    return (girder == 0) - (girder + 1 == mesh->girders);
}
