/* The factored forces for which the members of the cross-frames are checked. They come from the
 * pours, by analysis and with the stability brace moment; and from dead load and wind on the
 * finished bridge. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-dead-frame.h"
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/checks/sw-lean-on.h"

typedef struct {
    const SwSystem *system;
    SwCheckedGirder *const *girders; /* an entry for every girder */
    SwFrameDuty *duties;
    SwDeadFrame *dead; /* NULL if the bridge is not checked in service, or it cannot be solved */
    const SwSection *deepest;
    double longest_panel, longest_span; /* of any girder in the finished bridge */
} SwMemberForces;

void sw_member_forces_init(SwMemberForces *forces, const SwSystem *system,
                           SwCheckedGirder *const *girders);
void sw_member_forces_clear(SwMemberForces *forces);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwMemberForces, sw_member_forces_clear)

/* Whether the forces in service are those of the wind alone, for want of the dead load's. */
static inline gboolean sw_member_forces_lack_dead_load(const SwMemberForces *forces)
{
    return forces->system->framing->input->in_service.n > 0 && !forces->dead;
}

typedef enum {
    SW_MEMBER_IN_POURS,
    SW_MEMBER_IN_STORM,   /* Strength III on the finished bridge */
    SW_MEMBER_UNDER_DEAD, /* Strength IV on the finished bridge */
} SwMemberCase;

/* One force in one cross-frame, in one sense and one case. */
typedef struct {
    guint frame;
    int force; /* SW_TOP_CHORD and its fellows; or in a beam, SW_BEAM_AXIAL and its */
    SwSense sense;
    SwMemberCase load_case;
} SwMemberAction;

/* Every action that the bridge has, frame after frame. */
GArray *sw_member_forces_list_actions(const SwMemberForces *forces);

static inline const SwCrossFrame *sw_member_get_frame(const SwMemberForces *forces,
                                                      SwMemberAction action)
{
    return &forces->system->framing->bracing.frames.at[action.frame];
}

static inline gboolean sw_member_is_diagonal(const SwMemberForces *forces, SwMemberAction action)
{
    return sw_member_get_frame(forces, action)->type != SW_FRAME_BEAM &&
           action.force >= SW_LEFT_DIAGONAL;
}

/* The name of its angle or its beam; NULL if it is given by its area. */
const char *sw_member_get_shape(const SwMemberForces *forces, SwMemberAction action);

/* Between its work points, as step l. Nothing holds a K's bottom chord sideways at its middle. */
double sw_member_find_length(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet);

/* The size of the force, as step P_u, M_u or V_u. */
double sw_member_find_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet);
