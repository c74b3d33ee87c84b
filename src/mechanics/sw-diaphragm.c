#include "mechanics/sw-diaphragm.h"

#define E SW_STEEL_MODULUS
/* Kips an inch: 500 kips move a bearing less than a millionth of an inch. */
#define RIGID 1e9

/* A direction, and a length where it matters. */
typedef struct {
    double x, y, z, length;
} Line;

static Line make_line(const SwBay *bay, double share, double rise)
{
    double length = hypot(share * hypot(bay->along, bay->across), rise);
    return (Line){.x = share * bay->along / length,
                  .y = -share * bay->across / length,
                  .z = rise / length,
                  .length = length};
}

/* The transformation from a node to a point of its section. This adds that point's movement in a
 * direction, times a factor. */
static void follow(SwSpring *link, int end, double height, Line line, double factor)
{
    double *per = link->per_freedom[end];
    per[SW_ALONG] += factor * line.x;
    per[SW_SLOPE] -= factor * line.x * height;
    per[SW_ACROSS] += factor * line.y;
    per[SW_TWIST] += factor * line.y * height;
    per[SW_UP] += factor * line.z;
}

static SwSpring start_link(const SwBay *bay)
{
    return (SwSpring){.node = {bay->node[0], bay->node[1]}};
}

static double height_of(const SwBay *bay, int end, SwFlange flange)
{
    return sw_flange_height(bay->section[end], flange);
}

static SwSpring make_bar(const SwBay *bay, double from, double to, double area)
{
    SwSpring link = start_link(bay);
    Line line = make_line(bay, 1, bay->rise + to - from);
    follow(&link, 0, from, line, -1);
    follow(&link, 1, to, line, 1);
    link.stiffness = E * area / line.length;
    link.tipping[0] = line.z * from;
    link.tipping[1] = -line.z * to;
    link.bar.height[0] = from;
    link.bar.height[1] = to;
    link.bar.direction[0] = line.x;
    link.bar.direction[1] = line.y;
    link.bar.direction[2] = line.z;
    link.bar.length = line.length;
    return link;
}

static void add_bar(GArray *links, const SwBay *bay, double from, double to, double area)
{
    const SwSpring link = make_bar(bay, from, to, area);
    g_array_append_val(links, link);
}

/* The energy is ½ (N / L) times the square of the ends' relative movement across the bar: that of
 * the whole movement, less that of the stretch. */
void sw_spring_add_sway(const SwSpring *link, double force, SwMemberMatrix matrix)
{
    if (link->bar.length == 0)
        return;
    const double *along = link->bar.direction;
    const Line axes[] = {
        {.x = 1}, {.y = 1}, {.z = 1}, {.x = along[0], .y = along[1], .z = along[2]}};
    for (size_t k = 0; k < G_N_ELEMENTS(axes); k++) {
        SwSpring apart = {.stiffness = 0};
        follow(&apart, 0, link->bar.height[0], axes[k], -1);
        follow(&apart, 1, link->bar.height[1], axes[k], 1);
        double a[SW_MEMBER_FREEDOMS], weight = (k < 3 ? force : -force) / link->bar.length;
        memcpy(a, apart.per_freedom, sizeof a);
        for (int i = 0; i < SW_MEMBER_FREEDOMS; i++)
            for (int j = 0; j < SW_MEMBER_FREEDOMS && a[i] != 0; j++)
                matrix[i][j] += weight * a[i] * a[j];
    }
}

SwDiaphragm sw_links_add_struts(GArray *links, const SwBay *bay, double chord_area)
{
    const SwDiaphragm struts = {
        .first_link = links->len,
        .n_links = SW_N_FLANGES,
        .shares = {[SW_TOP] = {[SW_TOP_CHORD] = 1},
                   [SW_BOTTOM] = {[SW_BOTTOM_LEFT] = 1, [SW_BOTTOM_RIGHT] = 1}}};
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        add_bar(links, bay, height_of(bay, 0, flange), height_of(bay, 1, flange), chord_area);
    return struts;
}

SwDiaphragm sw_links_add_x_frame(GArray *links, const SwBay *bay, double chord_area,
                                 double diagonal_area)
{
    SwDiaphragm frame = sw_links_add_struts(links, bay, chord_area);
    add_bar(links, bay, height_of(bay, 0, SW_TOP), height_of(bay, 1, SW_BOTTOM), diagonal_area);
    frame.shares[frame.n_links++][SW_LEFT_DIAGONAL] = 1;
    add_bar(links, bay, height_of(bay, 0, SW_BOTTOM), height_of(bay, 1, SW_TOP), diagonal_area);
    frame.shares[frame.n_links++][SW_RIGHT_DIAGONAL] = 1;
    return frame;
}

static double dot(Line a, Line b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* The middle joint is eliminated by the force method. Besides the chords' own, one set of forces
 * leaves it in equilibrium: 1 and `second` in the diagonals, and ±`half` in the bottom chord. Those
 * pull and push alike, so as the frame turns their N / L terms cancel, and the link is no bar. */
SwDiaphragm sw_links_add_k_frame(GArray *links, const SwBay *bay, double chord_area,
                                 double diagonal_area)
{
    double low[] = {height_of(bay, 0, SW_BOTTOM), height_of(bay, 1, SW_BOTTOM)},
           high[] = {height_of(bay, 0, SW_TOP), height_of(bay, 1, SW_TOP)};
    double joint = (low[0] + low[1] + bay->rise) / 2;
    Line chord = make_line(bay, 1, bay->rise + low[1] - low[0]),
         down = make_line(bay, 0.5, joint - high[0]),
         up = make_line(bay, 0.5, bay->rise + high[1] - joint);
    double second = (down.z - dot(down, chord) * chord.z) / (up.z - dot(up, chord) * chord.z);
    double half = (second * dot(up, chord) - dot(down, chord)) / 2;
    SwSpring link = start_link(bay);

    SwDiaphragm frame = sw_links_add_struts(links, bay, chord_area);
    follow(&link, 0, high[0], down, -1);
    follow(&link, 1, high[1], up, second);
    follow(&link, 0, low[0], chord, -half);
    follow(&link, 1, low[1], chord, -half);
    link.tipping[0] = down.z * high[0] + half * chord.z * low[0];
    link.tipping[1] = -second * up.z * high[1] + half * chord.z * low[1];
    link.stiffness = E / ((down.length + second * second * up.length) / diagonal_area +
                          half * half * chord.length / chord_area);
    g_array_append_val(links, link);

    double *shares = frame.shares[frame.n_links++];
    shares[SW_LEFT_DIAGONAL] = 1;
    shares[SW_RIGHT_DIAGONAL] = second;
    shares[SW_BOTTOM_LEFT] = half;
    shares[SW_BOTTOM_RIGHT] = -half;
    return frame;
}

/* Its three links stretch it, bend it uniformly, and bend it into an S. */
static SwDiaphragm add_beam(GArray *links, const SwBay *bay, SwBeamSection beam, double height)
{
    Line line = make_line(bay, 1, 0);
    double L = line.length,
           shear_ratio = 12 * E * beam.inertia / (SW_SHEAR_MODULUS * beam.shear_area * L * L);
    SwSpring arch = start_link(bay), sway = arch;
    const SwDiaphragm diaphragm = {
        .first_link = links->len,
        .n_links = 3,
        .shares = {
            {[SW_BEAM_AXIAL] = 1},
            {[SW_BEAM_LEFT_MOMENT] = 1, [SW_BEAM_RIGHT_MOMENT] = 1},
            {[SW_BEAM_LEFT_MOMENT] = -1, [SW_BEAM_RIGHT_MOMENT] = 1, [SW_BEAM_SHEAR] = 2 / L}}};
    add_bar(links, bay, height, height - bay->rise, beam.area);
    for (int end = 0; end < 2; end++) {
        double sign = end ? 1 : -1;
        sway.per_freedom[end][SW_SLOPE] = line.x;
        sway.per_freedom[end][SW_TWIST] = -line.y;
        sway.per_freedom[end][SW_UP] = -2 * sign / L;
        arch.per_freedom[end][SW_SLOPE] = sign * line.x;
        arch.per_freedom[end][SW_TWIST] = -sign * line.y;
    }
    arch.stiffness = E * beam.inertia / L;
    sway.stiffness = 3 * arch.stiffness / (1 + shear_ratio);
    g_array_append_val(links, arch);
    g_array_append_val(links, sway);
    return diaphragm;
}

SwDiaphragm sw_links_add_beam(GArray *links, const SwBay *bay, SwBeamSection beam, double height)
{
    const SwDiaphragm diaphragm = add_beam(links, bay, beam, height);
    SwSpring *sway = &g_array_index(links, SwSpring, links->len - 1);
    for (int end = 0; end < 2; end++)
        sway->tipping[end] = -sway->per_freedom[end][SW_UP] * (height - end * bay->rise);
    return diaphragm;
}

void sw_links_add_strip(GArray *links, const SwBay *bay, SwBeamSection strip, double height)
{
    const SwDiaphragm added = add_beam(links, bay, strip, height);
    g_array_index(links, SwSpring, added.first_link).bar.length = 0;
}

void sw_diaphragm_get_forces(const SwDiaphragm *diaphragm, const GArray *links,
                             const double *response, double forces[SW_N_MEMBER_FORCES])
{
    for (int k = 0; k < SW_N_MEMBER_FORCES; k++)
        forces[k] = 0;
    for (guint i = 0; i < diaphragm->n_links; i++) {
        double force =
            sw_spring_force(&g_array_index(links, SwSpring, diaphragm->first_link + i), response);
        for (int k = 0; k < SW_N_MEMBER_FORCES; k++)
            forces[k] += diaphragm->shares[i][k] * force;
    }
}

void sw_links_add_bearing(GArray *links, guint node, const SwSection *section, gboolean fixed)
{
    static const Line directions[] = {
        [SW_BEARING_UP] = {.z = 1}, [SW_BEARING_ACROSS] = {.y = 1}, [SW_BEARING_ALONG] = {.x = 1}};
    double height = sw_flange_height(section, SW_BOTTOM);
    for (int i = 0; i < (fixed ? SW_N_BEARING_LINKS : SW_BEARING_ALONG); i++) {
        SwSpring link = {
            .node = {node, node}, .stiffness = RIGID, .tipping = {-directions[i].z * height}};
        follow(&link, 0, height, directions[i], 1);
        g_array_append_val(links, link);
    }
}
