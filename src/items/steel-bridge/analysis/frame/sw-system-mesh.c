#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"

#include "core/sw-search.h"

/* Positions this close, in inches, share a node: a shorter element would spoil the conditioning. */
#define SAME_NODE SW_FRAME_REACH
/* A position this far past a node, in inches, is still on it. */
#define ON_NODE 1e-6
#define PARTS_OF_A_SPAN 20
/* A twentieth point gets no node if there is one within this share of a twentieth. */
#define NEAR_A_PART 0.4

static double position_at(const GArray *positions, guint index)
{
    return g_array_index(positions, double, index);
}

/* Unless one is within `clearance` of it. */
static void add_position(GArray *positions, double x, double clearance)
{
    guint after = sw_count_below(positions->data, positions->len, sizeof x, x - clearance);
    if (after == positions->len || position_at(positions, after) > x + clearance)
        g_array_insert_val(positions, after, x);
}

/* One cubic cannot take the shape of a panel that buckles, so each has at least two. */
static void halve_panels(GArray *positions, const GArray *braced)
{
    for (guint i = 1; i < braced->len; i++) {
        double from = position_at(braced, i - 1), to = position_at(braced, i);
        add_position(positions, (from + to) / 2, sw_max((to - from) / 8, 2 * SAME_NODE));
    }
}

/* Where two are too close, the earlier kind stands: supports, braces, changes, and the rest. */
static GArray *place_nodes(const SwGirderLayout *layout)
{
    g_autoptr(GArray) braced = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i <= layout->spans.n; i++)
        add_position(braced, sw_girder_layout_support(layout, i), 0);
    for (guint i = 0; i < layout->braces.n; i++)
        add_position(braced, layout->braces.at[i].x, SAME_NODE);

    GArray *positions = g_array_copy(braced);
    for (guint i = 1; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        if (cell->section != cell[-1].section || cell->pour != cell[-1].pour)
            add_position(positions, cell->from, SAME_NODE);
    }
    halve_panels(positions, braced);
    for (guint span = 0; span < layout->spans.n; span++) {
        double part = sw_stretch_length(&layout->spans.at[span]) / PARTS_OF_A_SPAN;
        for (int i = 1; i < PARTS_OF_A_SPAN; i++)
            add_position(positions, layout->spans.at[span].from + i * part,
                         sw_max(NEAR_A_PART * part, SAME_NODE));
    }
    return positions;
}

/* A node has the cell of the element before it, if there is one. */
static void cut_girder(SwSystemMesh *mesh, guint girder)
{
    const SwGirderLayout *layout = sw_system_layout(mesh, girder);
    const SwPlan *plan = &mesh->framing->plan;
    g_autoptr(GArray) positions = place_nodes(layout);
    for (guint i = 0; i < positions->len; i++) {
        guint later = MAX(i, 1);
        double from = position_at(positions, later - 1), to = position_at(positions, later),
               x = position_at(positions, i);
        const SwSystemNode node = {.girder = girder,
                                   .cell = sw_girder_layout_find_cell(layout, (from + to) / 2),
                                   .x = x,
                                   .at = {.x = sw_plan_station(plan, girder, x),
                                          .y = -plan->offsets[girder],
                                          .z = -sw_system_section(mesh, girder, 0)->web_depth / 2}};
        const SwSystemElement element = {.girder = girder,
                                         .cell = node.cell,
                                         .node = {mesh->nodes->len - 1, mesh->nodes->len},
                                         .from = from,
                                         .to = to};
        if (i > 0)
            g_array_append_val(mesh->elements, element);
        g_array_append_val(mesh->nodes, node);
    }
    mesh->first_element[girder + 1] = mesh->elements->len;
}

guint sw_system_mesh_find_element(const SwSystemMesh *mesh, guint girder, double x)
{
    guint first = mesh->first_element[girder], n = mesh->first_element[girder + 1] - first;
    guint started = sw_count_below(&sw_system_element(mesh, first)->from, n,
                                   sizeof(SwSystemElement), x - ON_NODE);
    return first + MAX(started, 1) - 1;
}

guint sw_system_mesh_find_node(const SwSystemMesh *mesh, guint girder, double x)
{
    const SwSystemElement *element =
        sw_system_element(mesh, sw_system_mesh_find_element(mesh, girder, x));
    return element->node[x - element->from > element->to - x];
}

SwBay sw_system_mesh_get_bay(const SwSystemMesh *mesh, const guint nodes[SW_N_SIDES])
{
    SwCoordinates at[SW_N_SIDES];
    const SwSection *sections[SW_N_SIDES];
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwSystemNode *node = sw_system_node(mesh, nodes[side]);
        at[side] = node->at;
        sections[side] = sw_system_section(mesh, node->girder, node->cell);
    }
    return sw_bay_between(nodes, at, sections);
}

/* A beam is at the middle of the shallower web. */
static SwDiaphragm add_members(SwSystemMesh *mesh, const SwCrossFrame *frame, const SwBay *bay)
{
    const SwCrossFramesInput *members = &mesh->framing->bracing.lines.at[frame->line].members;
    if (frame->type == SW_FRAME_BEAM)
        return sw_links_add_beam(mesh->links, bay, sw_cross_frames_find_beam(members, NULL),
                                 sw_max(bay->rise, 0));
    double chord = sw_cross_frames_find_area(members, TRUE, NULL);
    if (frame->type == SW_FRAME_STRUTS)
        return sw_links_add_struts(mesh->links, bay, chord);
    double diagonal = sw_cross_frames_find_area(members, FALSE, NULL);
    if (frame->type == SW_FRAME_X)
        return sw_links_add_x_frame(mesh->links, bay, chord, diagonal);
    return sw_links_add_k_frame(mesh->links, bay, chord, diagonal);
}

/* Of two frames between the same nodes, only the first is built. */
static void add_frames(SwSystemMesh *mesh, SwFrameSelection selection)
{
    const SwBracingPlan *bracing = &mesh->framing->bracing;
    g_autofree gint64 *ends = g_new(gint64, bracing->frames.n);
    g_autoptr(GHashTable) built = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *planned = &bracing->frames.at[i];
        SwSystemFrame frame = {.members.n_links = 0};
        for (SwSide side = 0; side < SW_N_SIDES; side++)
            frame.node[side] =
                sw_system_mesh_find_node(mesh, planned->bay + side, planned->x[side]);
        ends[i] = (gint64)frame.node[SW_LEFT] * mesh->nodes->len + frame.node[SW_RIGHT];
        gboolean wanted = selection == SW_EVERY_FRAME || !planned->temporary;
        if (wanted && g_hash_table_add(built, &ends[i])) {
            const SwBay bay = sw_system_mesh_get_bay(mesh, frame.node);
            frame.members = add_members(mesh, planned, &bay);
        }
        g_array_append_val(mesh->frames, frame);
    }
}

static void add_bearings(SwSystemMesh *mesh, guint girder)
{
    const SwPlan *plan = &mesh->framing->plan;
    for (guint support = 0; support <= plan->spans; support++) {
        guint node = sw_system_mesh_find_node(mesh, girder, sw_plan_support(plan, girder, support));
        mesh->bearings[girder * (plan->spans + 1) + support] = mesh->links->len;
        sw_links_add_bearing(mesh->links, node,
                             sw_system_section(mesh, girder, sw_system_node(mesh, node)->cell),
                             support == plan->fixed_support);
    }
}

SwSystemMesh *sw_system_mesh_new(const SwFraming *framing, SwFrameSelection selection)
{
    g_return_val_if_fail(framing != NULL, NULL);

    const SwPlan *plan = &framing->plan;
    SwSystemMesh *mesh = g_new(SwSystemMesh, 1);
    *mesh = (SwSystemMesh){.framing = framing,
                           .girders = plan->girders,
                           .nodes = g_array_new(FALSE, FALSE, sizeof(SwSystemNode)),
                           .frames = g_array_new(FALSE, FALSE, sizeof(SwSystemFrame)),
                           .links = g_array_new(FALSE, FALSE, sizeof(SwSpring)),
                           .elements = g_array_new(FALSE, FALSE, sizeof(SwSystemElement)),
                           .bearings = g_new(guint, (gsize)plan->girders * (plan->spans + 1))};
    for (guint girder = 0; girder < mesh->girders; girder++)
        cut_girder(mesh, girder);
    add_frames(mesh, selection);
    for (guint girder = 0; girder < mesh->girders; girder++)
        add_bearings(mesh, girder);
    return mesh;
}

void sw_system_mesh_free(SwSystemMesh *mesh)
{
    if (!mesh)
        return;
    g_array_unref(mesh->nodes);
    g_array_unref(mesh->frames);
    g_array_unref(mesh->links);
    g_array_unref(mesh->elements);
    g_free(mesh->bearings);
    g_free(mesh);
}

SwQuartic sw_system_mesh_curve(const SwSystemMesh *mesh, const double *response, guint element,
                               int freedom)
{
    const SwSystemElement *about = sw_system_element(mesh, element);
    const double *const moved[] = {response + (size_t)about->node[0] * SW_FREEDOMS,
                                   response + (size_t)about->node[1] * SW_FREEDOMS};
    return sw_member_curve(about->to - about->from, moved,
                           sw_system_member(mesh, response, element), freedom);
}

double sw_system_mesh_sample(const SwSystemMesh *mesh, const double *response, guint girder,
                             double x, int freedom)
{
    guint index = sw_system_mesh_find_element(mesh, girder, x);
    SwQuartic curve = sw_system_mesh_curve(mesh, response, index, freedom);
    return sw_quartic_at(&curve, sw_system_element_share(sw_system_element(mesh, index), x));
}

SwSystemStresses sw_system_mesh_stresses(const SwSystemMesh *mesh, const double *response,
                                         guint girder, double x)
{
    guint index = sw_system_mesh_find_element(mesh, girder, x);
    const SwSystemElement *element = sw_system_element(mesh, index);
    const SwMemberStresses along = sw_member_stresses(
        sw_system_section(mesh, girder, element->cell), sw_system_member(mesh, response, index));
    double s = sw_system_element_share(element, x);
    SwSystemStresses stresses = {.shear = (1 - s) * along.shear[0] + s * along.shear[1]};
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
        SwParabola major = sw_member_parabola(along.major[flange]),
                   lateral = sw_member_parabola(along.lateral[flange]);
        stresses.major[flange] = sw_parabola_at(&major, s);
        stresses.lateral[flange] = sw_parabola_at(&lateral, s);
    }
    return stresses;
}

/* A bearing's link is stretched when the girder moves the way that its reaction counts. */
double sw_system_mesh_reaction(const SwSystemMesh *mesh, const double *response, guint girder,
                               guint support, int link)
{
    const SwPlan *plan = &mesh->framing->plan;
    if (link == SW_BEARING_ALONG && support != plan->fixed_support)
        return NAN;
    guint first = mesh->bearings[girder * (plan->spans + 1) + support];
    return -sw_spring_force(&g_array_index(mesh->links, SwSpring, first + (guint)link), response);
}
