#include "items/steel-bridge/checks/sw-lean-on.h"

#define UNREACHED G_MAXUINT

/* A brace, as a point of the network that the struts make. */
typedef struct {
    guint steps;  /* how many struts lie between it and the nearest frame */
    guint beyond; /* how many girders lean through it */
} Joint;

typedef struct {
    const SwFraming *framing;
    guint first[SW_MOST_GIRDERS + 1]; /* the number of each girder's first joint */
    Joint *joints;
    SwFrameDuty *duties;
} Network;

static Joint *joint_at(const Network *network, const SwCrossFrame *frame, SwSide side)
{
    return &network->joints[network->first[frame->bay + side] + frame->brace[side]];
}

static void find_held_joints(const Network *network)
{
    const SwBracingPlan *bracing = &network->framing->bracing;
    for (guint i = 0; i < network->first[network->framing->girders.n]; i++)
        network->joints[i].steps = UNREACHED;
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        if (frame->type != SW_FRAME_STRUTS && !frame->outer_only)
            joint_at(network, frame, SW_LEFT)->steps = joint_at(network, frame, SW_RIGHT)->steps =
                0;
    }
}

/* Of struts that have one end `steps` from a frame and the other farther. */
static gboolean leads_on(const Network *network, const SwCrossFrame *frame, guint steps,
                         Joint **nearer, Joint **farther)
{
    if (frame->type != SW_FRAME_STRUTS)
        return FALSE;
    Joint *left = joint_at(network, frame, SW_LEFT), *right = joint_at(network, frame, SW_RIGHT);
    *nearer = left->steps < right->steps ? left : right;
    *farther = left->steps < right->steps ? right : left;
    return (*nearer)->steps == steps && (*farther)->steps > steps;
}

/* Goes out from the frames a strut at a time, and then gathers the girders on the way back. */
static void follow_struts(const Network *network)
{
    const SwBracingPlan *bracing = &network->framing->bracing;
    Joint *nearer = NULL, *farther = NULL;
    guint most = 0;
    for (guint steps = 0; steps <= most; steps++)
        for (guint i = 0; i < bracing->frames.n; i++)
            if (leads_on(network, &bracing->frames.at[i], steps, &nearer, &farther))
                most = farther->steps = steps + 1;
    for (guint steps = most; steps-- > 0;) {
        for (guint i = 0; i < bracing->frames.n; i++) {
            if (leads_on(network, &bracing->frames.at[i], steps, &nearer, &farther)) {
                network->duties[i].carried = 1 + farther->beyond;
                nearer->beyond += network->duties[i].carried;
            }
        }
    }
}

static double find_give(const SwFraming *framing, const SwCrossFrame *struts)
{
    return struts->length /
           sw_cross_frames_find_area(&sw_frame_get_line(framing, struts)->members, TRUE, NULL);
}

static void add_to_group(const SwFraming *framing, const SwCrossFrame *frame, SwFrameDuty *group)
{
    gboolean struts = frame->type == SW_FRAME_STRUTS;
    if (struts && (!group->softest_strut ||
                   find_give(framing, frame) > find_give(framing, group->softest_strut)))
        group->softest_strut = frame;
    if (!sw_frame_get_line(framing, frame)->diaphragm || frame->outer_only)
        return;
    group->joined |= 1U << frame->bay;
    if (!struts)
        group->framed |= 1U << frame->bay;
}

SwFrameDuty *sw_find_frame_duties(const SwFraming *framing)
{
    const SwBracingPlan *bracing = &framing->bracing;
    Network network = {.framing = framing, .duties = g_new0(SwFrameDuty, bracing->frames.n + 1)};
    for (guint girder = 0; girder < framing->girders.n; girder++)
        network.first[girder + 1] = network.first[girder] + bracing->braces[girder].n;
    guint n_joints = network.first[framing->girders.n];
    g_autofree Joint *joints = g_new0(Joint, n_joints + 1);
    g_autofree SwFrameDuty *groups = g_new0(SwFrameDuty, n_joints + 1);
    network.joints = joints;
    find_held_joints(&network);
    follow_struts(&network);

    for (guint i = 0; i < bracing->frames.n; i++)
        add_to_group(framing, &bracing->frames.at[i],
                     &groups[sw_frame_get_brace(framing, &bracing->frames.at[i], SW_LEFT)->group]);
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        const SwBrace *brace = sw_frame_get_brace(framing, frame, SW_LEFT);
        SwFrameDuty *duty = &network.duties[i];
        duty->joined = groups[brace->group].joined | 1U << frame->bay;
        duty->framed = groups[brace->group].framed;
        duty->softest_strut = groups[brace->group].softest_strut;
        if (frame->type != SW_FRAME_STRUTS) {
            for (SwSide side = 0; side < SW_N_SIDES; side++)
                duty->leaning[side] = joint_at(&network, frame, side)->beyond;
        } else if (brace->holds) {
            /* Struts between two frames still tie their girders together. */
            duty->carried = MAX(duty->carried, 1);
        }
    }
    return network.duties;
}

SwWhere sw_frame_get_where(const SwFraming *framing, const SwCrossFrame *frame)
{
    return (SwWhere){.x = sw_some(frame->x[SW_LEFT]),
                     .girder = frame->bay + 1,
                     .bay = frame->bay + 1,
                     .support = sw_frame_get_line(framing, frame)->diaphragm ? 0 : frame->line + 1};
}

char *sw_frame_dup_name(const SwFraming *framing, const SwCrossFrame *frame)
{
    const char *kind = _("Cross-frame");
    if (frame->type == SW_FRAME_BEAM)
        kind = _("Diaphragm");
    else if (frame->type == SW_FRAME_STRUTS)
        kind = _("Struts");
    if (!sw_frame_get_line(framing, frame)->diaphragm)
        return g_strdup_printf(_("%s in bay %u at support %u"), kind, frame->bay + 1,
                               frame->line + 1);
    return g_strdup_printf(_("%s in bay %u at %s ft on girder %u"), kind, frame->bay + 1,
                           sw_format_fixed(frame->x[SW_LEFT] / SW_FOOT, 1).text, frame->bay + 1);
}
