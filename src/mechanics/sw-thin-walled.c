/* The element is Vlasov's ("Thin-Walled Elastic Beams") with the cubics of Barsoum and Gallagher
 * ("Finite Element Analysis of Torsional and Torsional-Flexural Stability Problems"), but written
 * about the middle of the web, so that no shear center is needed.
 *
 * Let u, w and v be the movements along, up and to the left, θ the slope of the section and φ the
 * twist. A plate at height z moves v + z φ sideways and bends about its own center, so a fiber at
 * (y, z) has the strain
 *
 *     ε = u' - z θ' - y (v" + z φ").
 *
 * The section is symmetric about its web, so the strain energy per length falls into two parts:
 *
 *     ½ [E A (u' - zc θ')² + E I θ'² + G As (w' - θ)²]
 *     ½ [E (I₀ v"² + 2 I₁ v" φ" + I₂ φ"²) + G J φ'²]
 *
 * with zc the height of the centroid, and Iₙ the sum of the plates' lateral inertias times zⁿ. The
 * shear center is then at I₁ / I₀, and Cw = I₂ - I₁² / I₀. The first part is Timoshenko's beam,
 * whose stiffness is exact. In the second, v and φ are cubics.
 *
 * Stresses come from the end forces, which are the stiffness times the movements, less the member's
 * own loads. Unlike the cubics' curvatures, those are in equilibrium, and nearly exact. At the
 * middle they follow by statics. */
#include "mechanics/sw-thin-walled.h"

#include "mechanics/sw-hermite.h"

#define E SW_STEEL_MODULUS

/* Where the i-th cubic of a freedom and its slope stands among the member's freedoms. */
static int index_of(int freedom, int i)
{
    return i / 2 * SW_FREEDOMS + freedom + i % 2;
}

SwThinWalled sw_thin_walled_section(const SwSection *section, const SwSlab *slab)
{
    double middle = section->flange[SW_BOTTOM].thickness + section->web_depth / 2,
           A = section->area, zc = section->centroid - middle;
    SwThinWalled s = {.area = A,
                      .centroid = zc,
                      .inertia = section->inertia,
                      .shear_area = section->web_depth * section->web_thickness,
                      .torsion = section->torsion,
                      .steel = {A, A * zc, section->inertia + A * zc * zc}};
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
        SwPlate plate = section->flange[flange];
        double z = sw_flange_height(section, flange), Iy = sw_plate_inertia(plate);
        s.lateral[0] += Iy;
        s.lateral[1] += Iy * z;
        s.lateral[2] += Iy * z * z;
        s.polar[1] += z * (Iy + sw_plate_area(plate) * (z * z + sw_square(plate.thickness) / 4));
    }
    s.flanges[0] = s.lateral[0];
    s.flanges[1] = s.lateral[1];
    s.polar[0] = s.lateral[0] + s.steel[2];
    if (!slab)
        return s;

    SwComposite composite = sw_composite_compute(section, slab, NULL);
    SwPlate transformed = {slab->width, slab->thickness / slab->modular_ratio};
    double z = composite.slab_top - slab->thickness / 2 - middle,
           Iy = sw_plate_inertia(transformed);
    s.area += sw_plate_area(transformed);
    s.centroid = composite.centroid - middle;
    s.inertia = composite.inertia;
    s.lateral[0] += Iy;
    s.lateral[1] += Iy * z;
    s.lateral[2] += Iy * z * z;
    return s;
}

/* Shear flexibility over bending flexibility. */
static double shear_ratio(const SwMember *member)
{
    return 12 * E * member->section.inertia /
           (SW_SHEAR_MODULUS * member->section.shear_area * sw_square(member->length));
}

/* In its own plane the member has three ways to deform, each with its own stiffness: it stretches,
 * bends uniformly, and bends into an S. */
enum { STRETCH, ARCH, SWAY, N_DEFORMATIONS };

typedef struct {
    double per_freedom[SW_MEMBER_FREEDOMS], stiffness;
} Deformation;

static Deformation find_deformation(const SwMember *member, int which)
{
    const SwThinWalled *s = &member->section;
    const int far = SW_FREEDOMS;
    double L = member->length;
    Deformation d = {{0}, E * s->inertia / L};
    d.per_freedom[SW_SLOPE] = which == SWAY ? 1 : -1;
    d.per_freedom[far + SW_SLOPE] = 1;
    if (which == STRETCH) {
        d.per_freedom[SW_ALONG] = -1;
        d.per_freedom[far + SW_ALONG] = 1;
        d.per_freedom[SW_SLOPE] = s->centroid;
        d.per_freedom[far + SW_SLOPE] = -s->centroid;
        d.stiffness = E * s->area / L;
    } else if (which == SWAY) {
        d.per_freedom[SW_UP] = 2 / L;
        d.per_freedom[far + SW_UP] = -2 / L;
        d.stiffness *= 3 / (1 + shear_ratio(member));
    }
    return d;
}

void sw_member_add_stiffness(const SwMember *member, SwMemberMatrix matrix)
{
    const SwThinWalled *s = &member->section;
    for (int which = 0; which < N_DEFORMATIONS; which++) {
        Deformation d = find_deformation(member, which);
        for (int i = 0; i < SW_MEMBER_FREEDOMS; i++)
            for (int j = 0; j < SW_MEMBER_FREEDOMS; j++)
                matrix[i][j] += d.stiffness * d.per_freedom[i] * d.per_freedom[j];
    }
    for (size_t point = 0; point < SW_GAUSS_POINTS; point++) {
        SwHermite h = sw_hermite(sw_gauss[point].at, member->length);
        double dx = sw_gauss[point].weight * member->length;
        for (int k = 0; k < 16; k++) {
            int i = k / 4, j = k % 4;
            double bending = dx * E * h.curvature[i] * h.curvature[j];
            matrix[index_of(SW_ACROSS, i)][index_of(SW_ACROSS, j)] += bending * s->lateral[0];
            matrix[index_of(SW_ACROSS, i)][index_of(SW_TWIST, j)] += bending * s->lateral[1];
            matrix[index_of(SW_TWIST, i)][index_of(SW_ACROSS, j)] += bending * s->lateral[1];
            matrix[index_of(SW_TWIST, i)][index_of(SW_TWIST, j)] +=
                bending * s->lateral[2] +
                dx * SW_SHEAR_MODULUS * s->torsion * h.slope[i] * h.slope[j];
        }
    }
}

/* The integral of the stress times a weight, along the member. `weights` are the weight's own
 * integrals times 1 and z. */
static SwParabola resultant(const SwMemberState *state, const double *weights)
{
    double at[3];
    for (int i = 0; i < 3; i++)
        at[i] = state->stress[i][0] * weights[0] + state->stress[i][1] * weights[1];
    return sw_member_parabola(at);
}

SwResultants sw_member_resultants(const SwMember *member, const SwMemberState *state)
{
    const SwThinWalled *section = &member->section;
    double lateral[3];
    for (int i = 0; i < 3; i++)
        lateral[i] = -(state->bending[i][0] * section->flanges[0] +
                       state->bending[i][1] * section->flanges[1]);
    return (SwResultants){.N = resultant(state, section->steel),
                          .M = resultant(state, section->steel + 1),
                          .K = resultant(state, section->polar),
                          .H = sw_member_parabola(lateral)};
}

/* Adds to both triangles. */
static void couple(SwMemberMatrix matrix, int row, int column, double value)
{
    matrix[row][column] += value;
    matrix[column][row] += value;
}

/* A fiber at (y, z) moves v + z φ sideways and w - y φ up, and its stress works on half the squares
 * of their slopes. With the work of the shear stresses that go with a changing stress, and of a
 * load q that drops as the section turns under it at height a, the energy per length is
 *
 *     ½ (N (v'² + w'²) + 2 v' (M φ)' - 2 w' (H φ)' + K φ'² - q a φ²).
 *
 * Here w is the plain cubic of its values and the sections' slopes. */
void sw_member_add_geometric(const SwMember *member, const SwMemberState *state,
                             SwMemberMatrix matrix)
{
    const SwResultants of = sw_member_resultants(member, state);
    for (size_t point = 0; point < SW_GAUSS_POINTS; point++) {
        double s = sw_gauss[point].at, ds = sw_gauss[point].weight, dx = ds * member->length;
        double N = dx * sw_parabola_at(&of.N, s), K = dx * sw_parabola_at(&of.K, s),
               M = dx * sw_parabola_at(&of.M, s), dM = ds * sw_parabola_slope(&of.M, s),
               H = dx * sw_parabola_at(&of.H, s), dH = ds * sw_parabola_slope(&of.H, s);
        SwHermite h = sw_hermite(s, member->length);
        for (int k = 0; k < 16; k++) {
            int i = k / 4, j = k % 4;
            double slopes = h.slope[i] * h.slope[j], mixed = h.slope[i] * h.value[j];
            matrix[index_of(SW_ACROSS, i)][index_of(SW_ACROSS, j)] += N * slopes;
            matrix[index_of(SW_UP, i)][index_of(SW_UP, j)] += N * slopes;
            couple(matrix, index_of(SW_ACROSS, i), index_of(SW_TWIST, j), dM * mixed + M * slopes);
            couple(matrix, index_of(SW_UP, i), index_of(SW_TWIST, j), -dH * mixed - H * slopes);
            matrix[index_of(SW_TWIST, i)][index_of(SW_TWIST, j)] +=
                K * slopes - dx * state->lowering * h.value[i] * h.value[j];
        }
    }
}

/* The forces are those at the start, the middle and the end. */
static void add_stress(const SwThinWalled *section, const SwSectionForces forces[3],
                       SwMemberState *state)
{
    const double *I = section->lateral, per_moment = 1 / section->inertia,
                 per_area = 1 / section->area, per_determinant = 1 / (I[0] * I[2] - I[1] * I[1]);
    for (int i = 0; i < 3; i++) {
        const SwSectionForces *at = &forces[i];
        state->stress[i][0] += at->axial * per_area + at->moment * section->centroid * per_moment;
        state->stress[i][1] -= at->moment * per_moment;
        state->bending[i][0] += (I[2] * at->lateral_moment - I[1] * at->bimoment) * per_determinant;
        state->bending[i][1] += (I[0] * at->bimoment - I[1] * at->lateral_moment) * per_determinant;
    }
}

/* The midspan moment of a simple span under a unit load from its start to t. */
static double midspan_moment(double L, double t)
{
    return t < L / 2 ? t * t / 4 : L * L / 8 - sw_square(L - t) / 4;
}

/* The work of a unit load, between two distances, on the shapes of the four freedoms of a bending
 * beam. `phi` is its shear ratio. Both shapes are cubics, which two Gauss points integrate. */
static void integrate_shapes(double L, double phi, double from, double to, double bending[4],
                             double sheared[4])
{
    const double off_center = 0.5 / sqrt(3), dx = (to - from) / 2;
    for (int side = -1; side <= 1; side += 2) {
        double s = ((from + to) / 2 + side * off_center * (to - from)) / L;
        const double shear_only[4] = {1 - s, L * s * (1 - s) / 2, s, L * s * (s - 1) / 2};
        SwHermite h = sw_hermite(s, L);
        for (int i = 0; i < 4; i++) {
            bending[i] += dx * h.value[i];
            sheared[i] += dx * (h.value[i] + phi * shear_only[i]) / (1 + phi);
        }
    }
}

void sw_member_add_load(const SwMember *member, SwLineLoad load, double from, double to,
                        double *const forces[2], SwMemberState *state)
{
    const SwThinWalled *section = &member->section;
    double L = member->length, share = (to - from) / L, sideways[4] = {0}, upright[4] = {0};
    integrate_shapes(L, shear_ratio(member), from, to, sideways, upright);
    for (int i = 0; forces && i < 4; i++) {
        forces[i / 2][SW_UP + i % 2] -= load.load * upright[i];
        forces[i / 2][SW_ACROSS + i % 2] += load.lateral * sideways[i];
        forces[i / 2][SW_TWIST + i % 2] += load.torque * sideways[i];
    }
    if (!state)
        return;

    /* That of a fixed-ended length; St Venant torsion makes it less by about this factor. */
    double GJ = SW_SHEAR_MODULUS * section->torsion,
           shear_center = section->lateral[1] / section->lateral[0],
           warping = section->lateral[2] - shear_center * section->lateral[1];
    double bulge = share * (load.torque - load.lateral * shear_center) * sw_square(L * L) /
                   (24 * E * warping + 0.6 * GJ * L * L);

    double simple = midspan_moment(L, to) - midspan_moment(L, from);
    const double hogging[] = {upright[1], (upright[1] - upright[3]) / 2 - simple, -upright[3]},
                 curving[] = {sideways[1], (sideways[1] - sideways[3]) / 2 - simple, -sideways[3]};
    SwSectionForces fixed[3];
    for (int i = 0; i < 3; i++)
        fixed[i] = (SwSectionForces){.moment = -load.load * hogging[i],
                                     .lateral_moment = load.lateral * curving[i],
                                     .bimoment = load.torque * curving[i]};
    fixed[1].bimoment += GJ * bulge / 16;
    add_stress(section, fixed, state);
    state->shear[0] += load.load * upright[0];
    state->shear[1] -= load.load * upright[2];
    state->lowering += share * load.load * load.height;
    state->bulge += bulge;
}

/* The second derivatives of a freedom's cubic, at the start, the middle and the end. */
static void find_curvatures(double L, const double *const moved[2], int freedom, double at[3])
{
    double chord = (moved[1][freedom] - moved[0][freedom]) / L, start = moved[0][freedom + 1],
           end = moved[1][freedom + 1];
    at[0] = (6 * chord - 4 * start - 2 * end) / L;
    at[2] = (2 * start + 4 * end - 6 * chord) / L;
    at[1] = (at[0] + at[2]) / 2;
}

/* The part of the bimoment B that the cubic's curvature lacks. At the ends it is the work of St
 * Venant torsion on the warp. Without a load B - G J φ is linear, which gives it at the middle. */
static void add_torsion(const SwMember *member, const double *const moved[2],
                        SwSectionForces forces[3])
{
    double L = member->length, GJ = SW_SHEAR_MODULUS * member->section.torsion;
    double fall = moved[0][SW_TWIST] - moved[1][SW_TWIST], start = L * moved[0][SW_WARP],
           end = L * moved[1][SW_WARP];
    double first = -GJ * (3 * fall + 4 * start - end) / 30,
           last = GJ * (3 * fall - start + 4 * end) / 30;
    forces[0].bimoment += first;
    forces[1].bimoment += (first + last) / 2 + GJ * (start - end) / 8;
    forces[2].bimoment += last;
}

void sw_member_add_strain(const SwMember *member, const double *const moved[2],
                          SwMemberState *state)
{
    const SwThinWalled *section = &member->section;
    const double L = member->length, *I = section->lateral;
    double turn = moved[1][SW_SLOPE] - moved[0][SW_SLOPE];
    double stretch = moved[1][SW_ALONG] - moved[0][SW_ALONG] - section->centroid * turn,
           sway = moved[0][SW_SLOPE] + moved[1][SW_SLOPE] -
                  2 * (moved[1][SW_UP] - moved[0][SW_UP]) / L;
    double uniform = E * section->inertia / L * turn,
           reversed = 3 * E * section->inertia / (L * (1 + shear_ratio(member))) * sway;

    double across[3], twist[3];
    find_curvatures(L, moved, SW_ACROSS, across);
    find_curvatures(L, moved, SW_TWIST, twist);
    SwSectionForces forces[3];
    for (int i = 0; i < 3; i++)
        forces[i] = (SwSectionForces){.axial = E * section->area / L * stretch,
                                      .moment = uniform + (i - 1) * reversed,
                                      .lateral_moment = E * (I[0] * across[i] + I[1] * twist[i]),
                                      .bimoment = E * (I[1] * across[i] + I[2] * twist[i])};
    add_torsion(member, moved, forces);
    add_stress(section, forces, state);
    state->shear[0] += 2 * reversed / L;
    state->shear[1] += 2 * reversed / L;
}

SwQuartic sw_member_curve(double length, const double *const moved[2], const SwMemberState *state,
                          int freedom)
{
    double rise = moved[1][freedom] - moved[0][freedom], start = length * moved[0][freedom + 1],
           end = length * moved[1][freedom + 1];
    double bulge = freedom == SW_TWIST ? state->bulge : 0;
    return (SwQuartic){{moved[0][freedom], start, 3 * rise - 2 * start - end + bulge,
                        start + end - 2 * rise - 2 * bulge, bulge}};
}
