#include "items/steel-bridge/results/sw-moved-frame.h"

/* A drawing is about 1,000 pixels wide, so more points than this add nothing to a girder. */
#define MOST_POINTS 300
#define MOST_POINTS_IN_AN_ELEMENT 3

/* A shorter overhang than this, in inches, would make the twist behind its drop seem huge. */
#define LEAST_OVERHANG 6

static SwMovedPoint sample(const SwSystemMesh *mesh, const double *response, guint index,
                           double share)
{
    const SwSystemElement *element = sw_system_element(mesh, index);
    SwQuartic up = sw_system_mesh_curve(mesh, response, index, SW_UP),
              left = sw_system_mesh_curve(mesh, response, index, SW_ACROSS),
              twist = sw_system_mesh_curve(mesh, response, index, SW_TWIST);
    return (SwMovedPoint){.x = element->from + share * (element->to - element->from),
                          .height = sw_system_node(mesh, element->node[0])->at.z,
                          .section = &sw_system_element_cell(mesh, index)->section->geometry,
                          .up = sw_quartic_at(&up, share),
                          .left = sw_quartic_at(&left, share),
                          .twist = sw_quartic_at(&twist, share)};
}

static void sample_girder(SwMovedFrame *moved, const SwSystemMesh *mesh, const double *response,
                          guint girder)
{
    guint first = mesh->first_element[girder], elements = mesh->first_element[girder + 1] - first;
    guint each = CLAMP(MOST_POINTS / elements, 1, MOST_POINTS_IN_AN_ELEMENT),
          n = elements * each + 1;
    moved->girders[girder].n = n;
    moved->girders[girder].at = g_new(SwMovedPoint, n);
    for (guint i = 0; i < n; i++) {
        guint element = MIN(i / each, elements - 1);
        moved->girders[girder].at[i] =
            sample(mesh, response, first + element, (double)(i - element * each) / each);
    }
}

static SwMovedFrame *sample_response(const SwSystemMesh *mesh, const double *response,
                                     SwBridgeState state)
{
    const SwBracingPlan *bracing = &mesh->framing->bracing;
    SwMovedFrame *moved = g_new(SwMovedFrame, 1);
    *moved = (SwMovedFrame){.framing = mesh->framing,
                            .state = state,
                            .frame_ends = g_malloc_n(bracing->frames.n, sizeof *moved->frame_ends)};
    for (guint girder = 0; girder < mesh->girders; girder++)
        sample_girder(moved, mesh, response, girder);
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        for (SwSide side = 0; side < SW_N_SIDES; side++) {
            guint element = sw_system_mesh_find_element(mesh, frame->bay + side, frame->x[side]);
            moved->frame_ends[i][side] =
                sample(mesh, response, element,
                       sw_system_element_share(sw_system_element(mesh, element), frame->x[side]));
        }
    }
    return moved;
}

static double find_largest_deflection(const SwSystem *system)
{
    double largest = 0;
    for (guint pour = 1; pour < system->placed->len; pour++) {
        const double *response = system->placed->pdata[pour];
        for (size_t node = 0; node < system->mesh->nodes->len; node++)
            largest = sw_max(largest, fabs(response[node * SW_FREEDOMS + SW_UP]));
    }
    return largest;
}

static double find_largest_twist(const SwSystem *system)
{
    double largest = 0;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwEdge *edge = &system->framing->plan.edges[side];
        const SwSystemPeak *drop = sw_system_find_worst(
            system->found.drops[side], system->framing->girders.at[edge->girder].subpanels.n);
        largest = sw_max(largest, drop->size / sw_max(edge->overhang, LEAST_OVERHANG));
    }
    return largest;
}

SwMovedFrame *sw_moved_frame_new_for_state(SwSystemTrace *trace)
{
    const SwSystem *system = trace->system;
    SwMovedFrame *moved = sample_response(
        system->mesh, sw_system_trace_add_up(trace, SW_SYSTEM_COPING_FACTORS), trace->state);
    moved->largest_deflection = find_largest_deflection(system);
    moved->largest_twist = find_largest_twist(system);
    return moved;
}

SwMovedFrame *sw_moved_frame_new_for_mode(const SwSystem *system)
{
    if (!system->buckling.mode)
        return NULL;
    SwMovedFrame *moved =
        sample_response(system->mesh, system->buckling.mode, system->buckling.state);
    for (guint girder = 0; girder < system->mesh->girders; girder++) {
        for (guint i = 0; i < moved->girders[girder].n; i++) {
            const SwMovedPoint *point = &moved->girders[girder].at[i];
            moved->largest_sway =
                sw_max(moved->largest_sway,
                       fabs(point->left) + fabs(point->twist) * point->section->depth / 2);
        }
    }
    return moved;
}

void sw_moved_frame_free(SwMovedFrame *moved)
{
    for (guint girder = 0; girder < SW_MOST_GIRDERS; girder++)
        g_free(moved->girders[girder].at);
    g_free(moved->frame_ends);
    g_free(moved);
}
