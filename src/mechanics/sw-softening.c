/* A bound on the geometric stiffness of many states.
 *
 * A member's second-order energy is given in sw-thin-walled.c. With its terms in M and H integrated
 * by parts, twice that of the whole frame is
 *
 *     Σ over members ∫ (N (v′² + w′²) - 2 M v″ φ + 2 H w″ φ + K φ′² - p φ²) dx
 *         +  Σ over nodes (2 ΔM v′ φ - 2 ΔH w′ φ + T φ²)  +  Σ over bars F d² / L,
 *
 * where p is load times height, Δ is the drop across a node, T is the sum of the links' upward
 * forces times their heights, and d is how far a bar's ends move across it. Gauss's rule takes the
 * integrals exactly, so the energy is a sum of terms, each a number from the state times a product
 * of movements. Where that product is a square, the worst of all states is at one end of the
 * number's range. Where it is not, let M be within R of M₀; then for any c > 0
 *
 *     -2 M v″ φ  ≥  -2 M₀ v″ φ - R (v″² / c + c φ²),
 *
 * and likewise for H and at the nodes. So the sum of the right sides is a lower bound, whatever the
 * mode, and if the frame stands with it then it stands in every one of the states.
 *
 * Only the bound's sharpness depends on c. It is an equality where v″ = c φ, and a beam that
 * buckles under λ M bends sideways by v″ = λ M φ / E Iy. With that c and the largest M, the bound
 * is about what buckling under the envelope of the moments would give. Without the integration by
 * parts it would be far worse, since a term in v′² acts as a thrust on the whole unbraced span. */
#include "mechanics/sw-softening.h"

#include "mechanics/sw-diaphragm.h"
#include "mechanics/sw-hermite.h"

/* The bound takes no more than the inverse of this from a bending stiffness, which a girder needs
 * even where its moment changes sign. */
#define RESERVE 2.0
/* The c of a node, for v′ = c φ. M jumps only at a brace or a slab's edge, where φ is held firmly.
 */
#define NODE_RATIO 2.0

/* The two ways to bend. What couples each with the twist is M for v, and -H for w. */
enum { SIDEWAYS, UPRIGHT, PLANES };
static const int bent[PLANES] = {[SIDEWAYS] = SW_ACROSS, [UPRIGHT] = SW_UP};

/* A softening has one of these for each member, then one of the next for each node, and then the
 * force in each of the frame's stressed links. */
typedef struct {
    double N[SW_GAUSS_POINTS], K[SW_GAUSS_POINTS], moment[PLANES][SW_GAUSS_POINTS], p;
} AlongMember;

typedef struct {
    double drop[PLANES], T;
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

static double *link_forces(const SwSpaceFrame *frame, const double *softening)
{
    return (double *)at_node(frame, softening, frame->elimination->n_nodes);
}

size_t sw_softening_size(const SwSpaceFrame *frame)
{
    size_t bytes =
        frame->members->len * sizeof(AlongMember) + frame->elimination->n_nodes * sizeof(AtNode);
    return bytes / sizeof(double) + frame->stressed->len;
}

static void take_member(const SwSpaceFrame *frame, const double *response, guint index,
                        double *softening)
{
    const SwMember *member = member_at(frame, index);
    const SwMemberState *state = sw_response_member(response, frame->freedoms, index);
    const SwResultants of = sw_member_resultants(member, state);
    AlongMember *terms = along(softening, index);
    for (int point = 0; point < SW_GAUSS_POINTS; point++) {
        double s = sw_gauss[point].at;
        terms->N[point] = sw_parabola_at(&of.N, s);
        terms->K[point] = sw_parabola_at(&of.K, s);
        terms->moment[SIDEWAYS][point] = sw_parabola_at(&of.M, s);
        terms->moment[UPRIGHT][point] = -sw_parabola_at(&of.H, s);
    }
    terms->p = state->lowering;
    for (int end = 0; end < 2; end++) {
        double *drop = at_node(frame, softening, member->node[end])->drop, sign = 2 * end - 1;
        drop[SIDEWAYS] += sign * sw_parabola_at(&of.M, end);
        drop[UPRIGHT] -= sign * sw_parabola_at(&of.H, end);
    }
}

void sw_softening_take(const SwSpaceFrame *frame, const double *response, double *softening)
{
    memset(at_node(frame, softening, 0), 0, frame->elimination->n_nodes * sizeof(AtNode));
    for (guint i = 0; i < frame->members->len; i++)
        take_member(frame, response, i, softening);
    for (guint i = 0; i < frame->stressed->len; i++) {
        const SwSpring *link = frame->stressed->pdata[i];
        double force = sw_spring_force(link, response);
        link_forces(frame, softening)[i] = force;
        for (int end = 0; end < 2; end++)
            at_node(frame, softening, link->node[end])->T += force * link->tipping[end];
    }
}

/* Where the i-th cubic of a freedom and its slope stands among the member's freedoms. */
static int index_of(int freedom, int i)
{
    return i / 2 * SW_FREEDOMS + freedom + i % 2;
}

static void gather(const double *mode, const guint node[2], double moved[SW_MEMBER_FREEDOMS])
{
    for (size_t end = 0; end < 2; end++)
        memcpy(moved + end * SW_FREEDOMS, mode + (size_t)node[end] * SW_FREEDOMS,
               SW_FREEDOMS * sizeof(double));
}

static double interpolate(const double *moved, int freedom, const double cubics[4])
{
    double sum = 0;
    for (int i = 0; i < 4; i++)
        sum += cubics[i] * moved[index_of(freedom, i)];
    return sum;
}

static AlongMember weigh_member(const SwMember *member, const double *mode)
{
    AlongMember terms = {.p = 0};
    double moved[SW_MEMBER_FREEDOMS];
    gather(mode, member->node, moved);
    for (int point = 0; point < SW_GAUSS_POINTS; point++) {
        SwHermite h = sw_hermite(sw_gauss[point].at, member->length);
        double dx = sw_gauss[point].weight * member->length,
               twist = interpolate(moved, SW_TWIST, h.value);
        for (int plane = 0; plane < PLANES; plane++) {
            terms.N[point] -= dx * sw_square(interpolate(moved, bent[plane], h.slope));
            terms.moment[plane][point] =
                2 * dx * interpolate(moved, bent[plane], h.curvature) * twist;
        }
        terms.K[point] = -dx * sw_square(interpolate(moved, SW_TWIST, h.slope));
        terms.p += dx * twist * twist;
    }
    return terms;
}

static double weigh_link(const SwSpring *link, const double *mode)
{
    SwMemberMatrix sway = {{0}};
    double moved[SW_MEMBER_FREEDOMS], work = 0;
    gather(mode, link->node, moved);
    sw_spring_add_sway(link, 1, sway);
    for (int i = 0; i < SW_MEMBER_FREEDOMS; i++) {
        double force = 0;
        for (int j = 0; j < SW_MEMBER_FREEDOMS; j++)
            force += sway[i][j] * moved[j];
        work -= force * moved[i];
    }
    return work;
}

void sw_softening_weigh(const SwSpaceFrame *frame, const double *mode, double *weights)
{
    for (guint i = 0; i < frame->members->len; i++)
        *along(weights, i) = weigh_member(member_at(frame, i), mode);
    for (guint node = 0; node < frame->elimination->n_nodes; node++) {
        const double *moved = mode + (size_t)node * SW_FREEDOMS;
        AtNode *terms = at_node(frame, weights, node);
        for (int plane = 0; plane < PLANES; plane++)
            terms->drop[plane] = -2 * moved[bent[plane] + 1] * moved[SW_TWIST];
        terms->T = -sw_square(moved[SW_TWIST]);
    }
    for (guint i = 0; i < frame->stressed->len; i++)
        link_forces(frame, weights)[i] = weigh_link(frame->stressed->pdata[i], mode);
}

/* The least that resists v″, which is with the section free to warp; and w″, which is in an S that
 * shears the web. */
static void find_bending_stiffness(const SwMember *member, double EI[PLANES])
{
    const SwThinWalled *section = &member->section;
    const double *lateral = section->lateral;
    EI[SIDEWAYS] = SW_STEEL_MODULUS * (lateral[0] - sw_square(lateral[1]) / lateral[2]);
    EI[UPRIGHT] = 1 / (1 / (SW_STEEL_MODULUS * section->inertia) +
                       12 / (SW_SHEAR_MODULUS * section->shear_area * sw_square(member->length)));
}

/* On the cubics of the twist, and of each way to bend. */
typedef struct {
    double twist[4][4], bending[PLANES][4][4], coupling[PLANES][4][4];
} Cubics;

static inline void add_outer(double sum[4][4], double factor, const double a[4], const double b[4])
{
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            sum[i][j] += factor * a[i] * b[j];
}

static Cubics bound_member(const SwMember *member, const AlongMember *least,
                           const AlongMember *most, double factor)
{
    Cubics sum = {.twist = {{0}}};
    double EI[PLANES];
    find_bending_stiffness(member, EI);
    /* A mode's strain energy is of one size in both planes, which gives w″ from v″. */
    const double curvature[PLANES] = {
        [SIDEWAYS] = 1 / EI[SIDEWAYS], [UPRIGHT] = 1 / sqrt(EI[SIDEWAYS] * EI[UPRIGHT])};
    for (int point = 0; point < SW_GAUSS_POINTS; point++) {
        SwHermite h = sw_hermite(sw_gauss[point].at, member->length);
        double dx = sw_gauss[point].weight * member->length, p = most->p,
               largest = sw_max(most->moment[SIDEWAYS][point], -least->moment[SIDEWAYS][point]);
        for (int plane = 0; plane < PLANES; plane++) {
            double high = most->moment[plane][point], low = least->moment[plane][point],
                   R = (high - low) / 2,
                   c = factor * sw_max(largest * curvature[plane], RESERVE * R / EI[plane]);
            add_outer(sum.bending[plane], dx * least->N[point], h.slope, h.slope);
            add_outer(sum.coupling[plane], -dx * (high + low) / 2, h.curvature, h.value);
            if (R != 0) {
                add_outer(sum.bending[plane], -dx * R / c, h.curvature, h.curvature);
                p += R * c;
            }
        }
        add_outer(sum.twist, dx * least->K[point], h.slope, h.slope);
        add_outer(sum.twist, -dx * p, h.value, h.value);
    }
    return sum;
}

/* Every member sets the same entries, and the rest stay zero. */
static void spread_cubics(const Cubics *sum, SwMemberMatrix part)
{
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
            int twist = index_of(SW_TWIST, j);
            part[index_of(SW_TWIST, i)][twist] = sum->twist[i][j];
            for (int plane = 0; plane < PLANES; plane++) {
                int row = index_of(bent[plane], i);
                part[row][index_of(bent[plane], j)] = sum->bending[plane][i][j];
                part[row][twist] = part[twist][row] = sum->coupling[plane][i][j];
            }
        }
    }
}

static void bound_node(guint node, const AtNode *least, const AtNode *most, double factor,
                       SwSparse *matrix)
{
    size_t first = (size_t)node * SW_FREEDOMS, twist = first + SW_TWIST;
    double T = least->T;
    for (int plane = 0; plane < PLANES; plane++) {
        size_t slope = first + (size_t)bent[plane] + 1;
        double high = most->drop[plane], low = least->drop[plane], R = (high - low) / 2;
        *sw_sparse_diagonal(matrix, slope) -= factor * R / NODE_RATIO;
        *sw_sparse_entry(matrix, twist, slope) += factor * (high + low) / 2;
        T -= R * NODE_RATIO;
    }
    *sw_sparse_diagonal(matrix, twist) += factor * T;
}

static void bound_links(const SwSpaceFrame *frame, const double *least_forces, double factor,
                        SwSparse *matrix)
{
    SwSpring *const *links = (SwSpring **)frame->stressed->pdata;
    for (guint i = 0; i < frame->stressed->len;) {
        const SwSpring *first = links[i];
        SwMemberMatrix part = {{0}};
        for (; i < frame->stressed->len && sw_springs_share_nodes(links[i], first); i++)
            sw_spring_add_sway(links[i], least_forces[i], part);
        sw_sparse_add(matrix, first->node, part, factor);
    }
}

void sw_softening_bound(const SwSpaceFrame *frame, const double *least, const double *most,
                        double factor, SwSparse *matrix)
{
    g_assert(factor > 0);

    sw_sparse_unpack(matrix, frame->stiffness);
    SwMemberMatrix part = {{0}};
    for (guint i = 0; i < frame->members->len; i++) {
        const SwMember *member = member_at(frame, i);
        const Cubics sum = bound_member(member, along(least, i), along(most, i), factor);
        spread_cubics(&sum, part);
        sw_sparse_add(matrix, member->node, part, factor);
    }
    for (guint node = 0; node < frame->elimination->n_nodes; node++)
        bound_node(node, at_node(frame, least, node), at_node(frame, most, node), factor, matrix);
    bound_links(frame, link_forces(frame, least), factor, matrix);
}
