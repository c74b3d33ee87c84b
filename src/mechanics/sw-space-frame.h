/* Thin-walled members, all along x, joined and held by links. Its stiffness is factored
 * once, and it does not change after that, so any thread may use it.
 *
 * A response is an array of doubles: each node's movements, then each member's SwMemberState. */
#pragma once

#include "mechanics/sw-sparse.h"
#include "mechanics/sw-thin-walled.h"

/* A spring on one combination of two nodes' movements. Braces and bearings are sums of these. */
typedef struct {
    guint node[2];
    double per_freedom[2][SW_FREEDOMS];
    double stiffness;

    /* Its force adds that times tipping[end] to the stiffness of each end's twist. It is the upward
     * force that a unit tension puts on the section, times the height at which it does so. */
    double tipping[2];

    /* A straight bar between a height on each section. Its length is 0 if the link is none. */
    struct {
        double height[2], direction[3], length;
    } bar;
} SwSpring;

typedef struct {
    GArray *members, *links; /* SwMember, SwSpring */
    GPtrArray *stressed;     /* those of the links whose force counts in buckling */
    size_t freedoms, response_size;
    SwElimination *elimination;
    SwPacked *stiffness;
    SwSparse *factor;
} SwSpaceFrame;

/* The most blocks in a frame's factor, which then takes 270 MB. */
#define SW_FRAME_MOST_BLOCKS 600000

/* Why there is no frame. */
typedef struct {
    enum { SW_FRAME_MECHANISM, SW_FRAME_TOO_LARGE } kind;
    guint node; /* where a mechanism moves most, and how */
    int freedom;
} SwFrameFault;

/* Takes references to the arrays. Nodes may be numbered in any order. NULL if the frame cannot be
 * solved; `fault`, if given, then says why. */
SwSpaceFrame *sw_space_frame_new(guint n_nodes, GArray *members, GArray *links,
                                 SwFrameFault *fault);
/* The same, in the memory of a frame that it frees. That may be NULL. */
SwSpaceFrame *sw_space_frame_replace(SwSpaceFrame *old, guint n_nodes, GArray *members,
                                     GArray *links, SwFrameFault *fault);
void sw_space_frame_free(SwSpaceFrame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSpaceFrame, sw_space_frame_free)

/* Loads go into a response that starts at zero, which is then solved in place. */
void sw_space_frame_load(const SwSpaceFrame *frame, double *response, guint member, SwLineLoad load,
                         double from, double to);
void sw_space_frame_solve(const SwSpaceFrame *frame, double *response);
/* The same numbers in less time, at best for a multiple of SW_SOLVED_TOGETHER. */
void sw_space_frame_solve_many(const SwSpaceFrame *frame, double *const *responses, guint n);

/* The links of one brace follow one another, and are quicker to assemble together. */
static inline gboolean sw_springs_share_nodes(const SwSpring *one, const SwSpring *other)
{
    return one->node[0] == other->node[0] && one->node[1] == other->node[1];
}

/* Positive where the link is stretched. */
double sw_spring_force(const SwSpring *link, const double *response);

static inline SwMemberState *sw_response_member(const double *response, size_t freedoms,
                                                guint member)
{
    return (SwMemberState *)(response + freedoms) + member;
}
