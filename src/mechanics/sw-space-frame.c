/* The direct stiffness method. The stiffness K is the sum of each member's matrix and, for each
 * link that stretches by aᵀu, of k a aᵀ. It is factored as L Lᵀ, and K u = f is solved by
 * substitution. A member's state is that of its own loads with its ends fixed, plus that of its
 * ends' movements. */
#include "mechanics/sw-space-frame.h"

G_STATIC_ASSERT(SW_FREEDOMS == SW_BLOCK_SIZE);

/* A frame is a mechanism if its softest mode has less than this share of the stiffness that its
 * freedoms have one by one. Rounding alone gives a true mechanism about 1e-16, and at this share it
 * would already put the movements out by a percent. */
#define LEAST_STIFFNESS 1e-14
/* The share of its diagonal that makes a mechanism solvable, in order to find how it moves. */
#define PROP 1e-13
/* Each one multiplies a mechanism's part of the trial shape by a thousand or more. */
#define INVERSE_ITERATIONS 2

static const SwMember *member_at(const SwSpaceFrame *frame, guint index)
{
    return &g_array_index(frame->members, SwMember, index);
}

static const SwSpring *link_at(const SwSpaceFrame *frame, guint index)
{
    return &g_array_index(frame->links, SwSpring, index);
}

static size_t place_of(const guint node[2], int freedom)
{
    return (size_t)node[freedom / SW_FREEDOMS] * SW_FREEDOMS + (size_t)(freedom % SW_FREEDOMS);
}

static SwElimination *order_nodes(const SwSpaceFrame *frame, guint n_nodes)
{
    guint members = frame->members->len, n = members + frame->links->len;
    g_autofree SwJoin *joins = g_new(SwJoin, n);
    for (guint i = 0; i < n; i++) {
        const guint *node =
            i < members ? member_at(frame, i)->node : link_at(frame, i - members)->node;
        joins[i] = (SwJoin){{node[0], node[1]}};
    }
    return sw_elimination_new(n_nodes, joins, n, SW_FRAME_MOST_BLOCKS);
}

static void add_link(const SwSpring *link, SwMemberMatrix matrix)
{
    double a[SW_MEMBER_FREEDOMS];
    memcpy(a, link->per_freedom, sizeof a);
    for (int i = 0; i < SW_MEMBER_FREEDOMS; i++)
        if (a[i] != 0)
            for (int j = 0; j < SW_MEMBER_FREEDOMS; j++)
                matrix[i][j] += link->stiffness * (a[i] * a[j]);
}

static void assemble(const SwSpaceFrame *frame, SwSparse *stiffness)
{
    for (guint i = 0; i < frame->members->len; i++) {
        SwMemberMatrix matrix = {{0}};
        sw_member_add_stiffness(member_at(frame, i), matrix);
        sw_sparse_add(stiffness, member_at(frame, i)->node, matrix, 1);
    }
    for (guint i = 0; i < frame->links->len;) {
        const SwSpring *first = link_at(frame, i);
        SwMemberMatrix matrix = {{0}};
        for (; i < frame->links->len && sw_springs_share_nodes(link_at(frame, i), first); i++)
            add_link(link_at(frame, i), matrix);
        sw_sparse_add(stiffness, first->node, matrix, 1);
    }
}

/* Inverse iteration for the least s in K u = s D u, where D is the diagonal of K.
 *
 * A pivot does not show a mechanism, since rounding leaves one of either sign, and beside a rigid
 * bearing a large one. But the rounding in entry (i, j) of L Lᵀ is a few ε √(Dᵢ Dⱼ), whatever the
 * units and stiffnesses (Higham, "Accuracy and Stability of Numerical Algorithms", chapter 10), so
 * it changes s by only a few ε. 1 / s is the condition number that governs the error. */
static double find_softest_mode(const SwSpaceFrame *frame, const double *diagonal, double *mode)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    double size = 0;
    for (size_t i = 0; i < frame->freedoms; i++)
        mode[i] = (g_rand_int(dice) / (double)G_MAXUINT32 - 0.5) / sqrt(diagonal[i]);
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
        double scale = iteration == 0 ? 1 : 1 / size, sum = 0;
        for (size_t i = 0; i < frame->freedoms; i++)
            mode[i] *= scale * diagonal[i];
        sw_sparse_solve_many(frame->factor, &mode, 1);
        for (size_t i = 0; i < frame->freedoms; i++)
            sum += diagonal[i] * sw_square(mode[i]);
        size = sqrt(sum);
    }
    return 1 / size;
}

/* A twist counts by how far it moves one flange past the other, so that a girder that tips over on
 * its bearings is said to twist and not to slide. */
static size_t find_largest_movement(const SwSpaceFrame *frame, double *mode)
{
    g_autofree double *depth = g_new0(double, frame->elimination->n_nodes);
    for (guint i = 0; i < frame->members->len; i++) {
        const SwMember *member = member_at(frame, i);
        depth[member->node[0]] = depth[member->node[1]] =
            sqrt(12 * member->section.inertia / member->section.area);
    }
    for (size_t node = 0; node < frame->elimination->n_nodes; node++)
        mode[node * SW_FREEDOMS + SW_TWIST] *= sw_max(depth[node], 1);
    size_t largest = 0;
    for (size_t i = 0; i < frame->freedoms; i++)
        if (fabs(mode[i]) > fabs(mode[largest]))
            largest = i;
    return largest;
}

/* FALSE for a mechanism, with the freedom that moves most in it. */
static gboolean factor_stiffness(SwSpaceFrame *frame, size_t *loose)
{
    g_autofree double *diagonal = g_new0(double, frame->freedoms),
                      *mode = g_new0(double, frame->freedoms);
    for (size_t i = 0; i < frame->freedoms; i++)
        diagonal[i] = *sw_sparse_diagonal(frame->factor, i);
    if (sw_sparse_factor(frame->factor, NULL) &&
        find_softest_mode(frame, diagonal, mode) > LEAST_STIFFNESS)
        return TRUE;

    /* If it fails even when propped, a freedom has no stiffness at all, or none that is a number.
     */
    sw_sparse_unpack(frame->factor, frame->stiffness);
    for (size_t i = 0; i < frame->freedoms; i++)
        *sw_sparse_diagonal(frame->factor, i) += PROP * diagonal[i];
    if (sw_sparse_factor(frame->factor, loose)) {
        find_softest_mode(frame, diagonal, mode);
        *loose = find_largest_movement(frame, mode);
    }
    return FALSE;
}

static gboolean counts_in_buckling(const SwSpring *link)
{
    return link->tipping[0] != 0 || link->tipping[1] != 0 || link->bar.length != 0;
}

static SwSpaceFrame *refuse(SwFrameFault *fault, SwFrameFault reason)
{
    if (fault)
        *fault = reason;
    return NULL;
}

SwSpaceFrame *sw_space_frame_new(guint n_nodes, GArray *members, GArray *links, SwFrameFault *fault)
{
    return sw_space_frame_replace(NULL, n_nodes, members, links, fault);
}

SwSpaceFrame *sw_space_frame_replace(SwSpaceFrame *old, guint n_nodes, GArray *members,
                                     GArray *links, SwFrameFault *fault)
{
    g_return_val_if_fail(n_nodes > 0 && members != NULL && links != NULL, NULL);

    g_autoptr(SwSpaceFrame) frame = g_new0(SwSpaceFrame, 1);
    if (old)
        frame->factor = g_steal_pointer(&old->factor);
    sw_space_frame_free(old);
    frame->members = g_array_ref(members);
    frame->links = g_array_ref(links);
    frame->stressed = g_ptr_array_new();
    for (guint i = 0; i < links->len; i++)
        if (counts_in_buckling(link_at(frame, i)))
            g_ptr_array_add(frame->stressed, &g_array_index(links, SwSpring, i));
    frame->freedoms = (size_t)n_nodes * SW_FREEDOMS;
    frame->response_size =
        frame->freedoms + members->len * (sizeof(SwMemberState) / sizeof(double));
    frame->elimination = order_nodes(frame, n_nodes);
    if (!frame->elimination)
        return refuse(fault, (SwFrameFault){.kind = SW_FRAME_TOO_LARGE});

    frame->factor = sw_sparse_reuse(frame->factor, frame->elimination);
    sw_sparse_set_zero(frame->factor);
    assemble(frame, frame->factor);
    frame->stiffness = sw_sparse_pack(frame->factor);
    size_t loose = 0;
    if (!factor_stiffness(frame, &loose))
        return refuse(fault, (SwFrameFault){.kind = SW_FRAME_MECHANISM,
                                            .node = (guint)(loose / SW_FREEDOMS),
                                            .freedom = (int)(loose % SW_FREEDOMS)});
    return g_steal_pointer(&frame);
}

void sw_space_frame_free(SwSpaceFrame *frame)
{
    if (!frame)
        return;
    g_array_unref(frame->members);
    g_array_unref(frame->links);
    g_ptr_array_unref(frame->stressed);
    sw_packed_free(frame->stiffness);
    sw_sparse_free(frame->factor);
    sw_elimination_free(frame->elimination);
    g_free(frame);
}

void sw_space_frame_load(const SwSpaceFrame *frame, double *response, guint member, SwLineLoad load,
                         double from, double to)
{
    const SwMember *loaded = member_at(frame, member);
    double *const forces[] = {response + place_of(loaded->node, 0),
                              response + place_of(loaded->node, SW_FREEDOMS)};
    sw_member_add_load(loaded, load, from, to, forces,
                       sw_response_member(response, frame->freedoms, member));
}

void sw_space_frame_solve_many(const SwSpaceFrame *frame, double *const *responses, guint n)
{
    sw_sparse_solve_many(frame->factor, responses, n);
    for (guint k = 0; k < n; k++) {
        for (guint i = 0; i < frame->members->len; i++) {
            const SwMember *member = member_at(frame, i);
            const double *const moved[] = {responses[k] + place_of(member->node, 0),
                                           responses[k] + place_of(member->node, SW_FREEDOMS)};
            sw_member_add_strain(member, moved,
                                 sw_response_member(responses[k], frame->freedoms, i));
        }
    }
}

void sw_space_frame_solve(const SwSpaceFrame *frame, double *response)
{
    sw_space_frame_solve_many(frame, &response, 1);
}

double sw_spring_force(const SwSpring *link, const double *response)
{
    double stretch = 0;
    for (int end = 0; end < 2; end++)
        for (int i = 0; i < SW_FREEDOMS; i++)
            stretch +=
                link->per_freedom[end][i] * response[place_of(link->node, end * SW_FREEDOMS + i)];
    return link->stiffness * stretch;
}
