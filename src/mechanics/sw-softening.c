/* A bound on the geometric stiffness of many states.
 *
 * Twice a member's second-order energy is ∫ (N v′² + 2 v′ (M φ)′ + K φ′² - p φ²) dx, where p is
 * load times height. With the second term integrated by parts, that of the whole frame is
 *
 *     Σ over members ∫ (N v′² - 2 M v″ φ + K φ′² - p φ²) dx  +  Σ over nodes (2 J v′ φ - T φ²),
 *
 * where J is how much M drops across a node and T is a bearing's force times its height. Gauss's
 * rule takes these integrals exactly, so the energy is a sum of terms, each a number from the state
 * times a product of movements. Where that product is a square, the worst of all states is at one
 * end of the number's range. Where it is not, let M be within R of M₀; then for any c > 0
 *
 *     -2 M v″ φ  ≥  -2 M₀ v″ φ - R (v″² / c + c φ²),
 *
 * and likewise for J. So the sum of the right sides is a lower bound, whatever the mode, and if the
 * frame stands with it then it stands in every one of the states.
 *
 * Only the bound's sharpness depends on c. It is an equality where v″ = c φ, and a beam that
 * buckles under λ M bends sideways by v″ = λ M φ / E Iy. With that c and the largest M, the bound
 * is about what buckling under the envelope of the moments would give. Without the integration by
 * parts it would be far worse, since a term in v′² acts as a thrust on the whole unbraced span. */
#include "mechanics/sw-softening.h"

#include "mechanics/sw-hermite.h"

/* The moment in c is at least this many times R. The bound then takes no more than the inverse of
 * this from the lateral stiffness, which a girder needs even where its moment changes sign. */
#define LEAST_MOMENT 2.0
/* The c of a node, for v′ = c φ. M jumps only at a brace or a slab's edge, where φ is held firmly.
 */
#define NODE_RATIO 2.0

typedef struct {
    double N[SW_GAUSS_POINTS], M[SW_GAUSS_POINTS], K[SW_GAUSS_POINTS], p;
} AlongMember;

typedef struct {
    double J, T;
} AtNode;

static const SwMember *member_at(const SwSpaceFrame *frame, guint index)
{
    return &g_array_index(frame->members, SwMember, index);
}

static AlongMember *along(const double *softening, guint member)
{
    return (AlongMember *)softening + member;
}

static AtNode *at_node(const SwSpaceFrame *frame, const double *softening, guint node)
{
    return (AtNode *)along(softening, frame->members->len) + node;
}

size_t sw_softening_size(const SwSpaceFrame *frame)
{
    return (frame->members->len * sizeof(AlongMember) +
            frame->elimination->n_nodes * sizeof(AtNode)) /
           sizeof(double);
}

static SwParabola resultant(const SwMemberState *state, const double *weights)
{
    double at[3];
    for (int i = 0; i < 3; i++)
        at[i] = state->stress[i][0] * weights[0] + state->stress[i][1] * weights[1];
    return (SwParabola){{at[0], 4 * at[1] - 3 * at[0] - at[2], 2 * (at[0] + at[2]) - 4 * at[1]}};
}

void sw_softening_take(const SwSpaceFrame *frame, const double *response, double *softening)
{
    memset(at_node(frame, softening, 0), 0, frame->elimination->n_nodes * sizeof(AtNode));
    for (guint i = 0; i < frame->members->len; i++) {
        const SwMember *member = member_at(frame, i);
        const SwMemberState *state = sw_response_member(response, frame->freedoms, i);
        SwParabola N = resultant(state, member->section.steel),
                   M = resultant(state, member->section.steel + 1),
                   K = resultant(state, member->section.polar);
        AlongMember *terms = along(softening, i);
        for (int point = 0; point < SW_GAUSS_POINTS; point++) {
            terms->N[point] = sw_parabola_at(&N, sw_gauss[point].at);
            terms->M[point] = sw_parabola_at(&M, sw_gauss[point].at);
            terms->K[point] = sw_parabola_at(&K, sw_gauss[point].at);
        }
        terms->p = state->lowering;
        at_node(frame, softening, member->node[0])->J -= sw_parabola_at(&M, 0);
        at_node(frame, softening, member->node[1])->J += sw_parabola_at(&M, 1);
    }
    for (guint i = 0; i < frame->supports->len; i++) {
        const SwSpring *link = frame->supports->pdata[i];
        at_node(frame, softening, link->node[0])->T +=
            link->height * sw_spring_force(link, response);
    }
}

/* Where the i-th cubic of a freedom and its slope stands among the member's freedoms. */
static int index_of(int freedom, int i)
{
    return i / 2 * SW_FREEDOMS + freedom + i % 2;
}

static double interpolate(const SwMember *member, const double *mode, int freedom,
                          const double cubics[4])
{
    double sum = 0;
    for (int i = 0; i < 4; i++)
        sum +=
            cubics[i] * mode[(size_t)member->node[i / 2] * SW_FREEDOMS + (size_t)(freedom + i % 2)];
    return sum;
}

void sw_softening_weigh(const SwSpaceFrame *frame, const double *mode, double *weights)
{
    for (guint i = 0; i < frame->members->len; i++) {
        const SwMember *member = member_at(frame, i);
        AlongMember *terms = along(weights, i);
        terms->p = 0;
        for (int point = 0; point < SW_GAUSS_POINTS; point++) {
            SwHermite h = sw_hermite(sw_gauss[point].at, member->length);
            double dx = sw_gauss[point].weight * member->length,
                   twist = interpolate(member, mode, SW_TWIST, h.value);
            terms->N[point] = -dx * sw_square(interpolate(member, mode, SW_ACROSS, h.slope));
            terms->M[point] = 2 * dx * interpolate(member, mode, SW_ACROSS, h.curvature) * twist;
            terms->K[point] = -dx * sw_square(interpolate(member, mode, SW_TWIST, h.slope));
            terms->p += dx * twist * twist;
        }
    }
    for (guint node = 0; node < frame->elimination->n_nodes; node++) {
        const double *moved = mode + (size_t)node * SW_FREEDOMS;
        *at_node(frame, weights, node) =
            (AtNode){.J = -2 * moved[SW_SWING] * moved[SW_TWIST], .T = sw_square(moved[SW_TWIST])};
    }
}

static void bound_member(const SwMember *member, const AlongMember *least, const AlongMember *most,
                         double factor, SwMemberMatrix matrix)
{
    /* The least that resists v″, which is with the section free to warp. */
    const double *lateral = member->section.lateral;
    double EIy = SW_STEEL_MODULUS * (lateral[0] - sw_square(lateral[1]) / lateral[2]);
    double across[4][4] = {{0}}, coupling[4][4] = {{0}}, twist[4][4] = {{0}};
    for (int point = 0; point < SW_GAUSS_POINTS; point++) {
        SwHermite h = sw_hermite(sw_gauss[point].at, member->length);
        double dx = sw_gauss[point].weight * member->length,
               M0 = (most->M[point] + least->M[point]) / 2,
               R = (most->M[point] - least->M[point]) / 2,
               c = factor * sw_max(fabs(M0) + R, LEAST_MOMENT * R) / EIy;
        double N = dx * least->N[point], M = dx * M0, K = dx * least->K[point],
               p = dx * (most->p + R * c), bending = R == 0 ? 0 : dx * R / c;
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                across[i][j] +=
                    N * h.slope[i] * h.slope[j] - bending * h.curvature[i] * h.curvature[j];
                coupling[i][j] -= M * h.curvature[i] * h.value[j];
                twist[i][j] += K * h.slope[i] * h.slope[j] - p * h.value[i] * h.value[j];
            }
        }
    }
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
            matrix[index_of(SW_ACROSS, i)][index_of(SW_ACROSS, j)] = across[i][j];
            matrix[index_of(SW_ACROSS, i)][index_of(SW_TWIST, j)] = coupling[i][j];
            matrix[index_of(SW_TWIST, j)][index_of(SW_ACROSS, i)] = coupling[i][j];
            matrix[index_of(SW_TWIST, i)][index_of(SW_TWIST, j)] = twist[i][j];
        }
    }
}

static void bound_node(guint node, const AtNode *least, const AtNode *most, double factor,
                       SwSparse *matrix)
{
    double J0 = (most->J + least->J) / 2, R = (most->J - least->J) / 2;
    size_t swing = (size_t)node * SW_FREEDOMS + SW_SWING,
           twist = (size_t)node * SW_FREEDOMS + SW_TWIST;
    *sw_sparse_diagonal(matrix, swing) -= factor * R / NODE_RATIO;
    *sw_sparse_entry(matrix, twist, swing) += factor * J0;
    *sw_sparse_diagonal(matrix, twist) -= factor * (most->T + R * NODE_RATIO);
}

void sw_softening_bound(const SwSpaceFrame *frame, const double *least, const double *most,
                        double factor, SwSparse *matrix)
{
    g_return_if_fail(factor > 0);

    sw_sparse_unpack(matrix, frame->stiffness);
    SwMemberMatrix part = {{0}};
    for (guint i = 0; i < frame->members->len; i++) {
        bound_member(member_at(frame, i), along(least, i), along(most, i), factor, part);
        sw_sparse_add(matrix, member_at(frame, i)->node, part, factor);
    }
    for (guint node = 0; node < frame->elimination->n_nodes; node++)
        bound_node(node, at_node(frame, least, node), at_node(frame, most, node), factor, matrix);
}
