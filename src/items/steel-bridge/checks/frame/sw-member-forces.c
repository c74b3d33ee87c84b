#include "items/steel-bridge/checks/frame/sw-member-forces.h"

#include "lrfd/sw-load-effects.h"
#include "lrfd/sw-side-loads.h"

/* The barrier's height is no input, so the wind is taken on a tall one. */
#define BARRIER_HEIGHT 45.0

/* On DC where it relieves: LRFD Table 3.4.1-2. */
#define LEAST_DC_FACTOR 0.9

/* How a force follows from the stability brace moment and from the wind in service. */
typedef enum { CHORD, DIAGONAL, BEAM_AXIAL, BEAM_MOMENT, BEAM_SHEAR } Kind;

static const struct {
    const char *symbol, *wind, *dead, *total, *unit, *words;
} names[] = {
    [CHORD] = {"P", "P_w", "P_DC1", "P_u", "kip", N_("Force in the member")},
    [DIAGONAL] = {"P", "P_w", "P_DC1", "P_u", "kip", N_("Force in the member")},
    [BEAM_AXIAL] = {"P", "P_w", "P_DC1", "P_u", "kip", N_("Force along the member")},
    [BEAM_MOMENT] = {"M", "M_w", "M_DC1", "M_u", "kip-ft", N_("Moment at the end of the member")},
    [BEAM_SHEAR] = {"V", "V_w", "V_DC1", "V_u", "kip", N_("Shear in the member")},
};

static double find_longest(const SwStretches *stretches)
{
    double longest = 0;
    for (guint i = 0; i < stretches->n; i++)
        longest = sw_max(longest, sw_stretch_length(&stretches->at[i]));
    return longest;
}

void sw_member_forces_init(SwMemberForces *forces, const SwSystem *system,
                           SwCheckedGirder *const *girders)
{
    const SwFraming *framing = system->framing;
    *forces = (SwMemberForces){.system = system,
                               .girders = girders,
                               .duties = sw_find_frame_duties(framing),
                               .deepest = &framing->sections.at[0].geometry};
    if (framing->input->in_service.n > 0)
        forces->dead = sw_dead_frame_new(framing);
    for (guint i = 1; i < framing->sections.n; i++)
        if (framing->sections.at[i].geometry.depth > forces->deepest->depth)
            forces->deepest = &framing->sections.at[i].geometry;
    for (guint i = 0; i < framing->girders.n; i++) {
        const SwGirderLayout *layout = &framing->girders.at[i];
        forces->longest_panel =
            sw_max(forces->longest_panel, find_longest(&layout->lasting_panels));
        forces->longest_span = sw_max(forces->longest_span, find_longest(&layout->spans));
    }
}

void sw_member_forces_clear(SwMemberForces *forces)
{
    g_clear_pointer(&forces->duties, g_free);
    g_clear_pointer(&forces->dead, sw_dead_frame_free);
}

static int count_forces(const SwCrossFrame *frame)
{
    if (frame->type == SW_FRAME_BEAM)
        return SW_BEAM_SHEAR + 1;
    return frame->type == SW_FRAME_STRUTS ? SW_LEFT_DIAGONAL : SW_N_MEMBER_FORCES;
}

GArray *sw_member_forces_list_actions(const SwMemberForces *forces)
{
    const SwFraming *framing = forces->system->framing;
    GArray *actions = g_array_new(FALSE, FALSE, sizeof(SwMemberAction));
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &framing->bracing.frames.at[i];
        for (int force = 0; force < count_forces(frame); force++) {
            for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
                SwMemberAction action = {.frame = i, .force = force, .sense = sense};
                if (forces->system->found.members[i][force][sense].size >= 0)
                    g_array_append_val(actions, action);
                if (framing->input->in_service.n == 0 || frame->temporary)
                    continue;
                action.load_case = SW_MEMBER_IN_STORM;
                g_array_append_val(actions, action);
                action.load_case = SW_MEMBER_UNDER_DEAD;
                if (forces->dead)
                    g_array_append_val(actions, action);
            }
        }
    }
    return actions;
}

static Kind find_kind(const SwMemberForces *forces, SwMemberAction action)
{
    if (sw_member_get_frame(forces, action)->type != SW_FRAME_BEAM)
        return sw_member_is_diagonal(forces, action) ? DIAGONAL : CHORD;
    if (action.force == SW_BEAM_AXIAL)
        return BEAM_AXIAL;
    return action.force == SW_BEAM_SHEAR ? BEAM_SHEAR : BEAM_MOMENT;
}

const char *sw_member_get_shape(const SwMemberForces *forces, SwMemberAction action)
{
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    const SwCrossFramesInput *members = &sw_frame_get_line(forces->system->framing, frame)->members;
    if (frame->type == SW_FRAME_BEAM)
        return members->shape;
    return sw_member_is_diagonal(forces, action) ? members->diagonal : members->chord;
}

/* Of a flange's center, at one end of the frame. */
static double find_level(const SwMemberForces *forces, guint frame, SwSide side, SwFlange flange)
{
    const SwSystemMesh *mesh = forces->system->mesh;
    const SwSystemNode *node = sw_system_node(mesh, sw_system_frame(mesh, frame)->node[side]);
    return node->at.z + sw_flange_height(sw_system_section(mesh, node->girder, node->cell), flange);
}

static double find_depth(const SwMemberForces *forces, guint frame, SwSide side)
{
    return find_level(forces, frame, side, SW_TOP) - find_level(forces, frame, side, SW_BOTTOM);
}

static double find_rise(const SwMemberForces *forces, SwMemberAction action)
{
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    if (frame->type == SW_FRAME_BEAM)
        return 0;
    if (!sw_member_is_diagonal(forces, action)) {
        SwFlange flange = action.force == SW_TOP_CHORD ? SW_TOP : SW_BOTTOM;
        return fabs(find_level(forces, action.frame, SW_LEFT, flange) -
                    find_level(forces, action.frame, SW_RIGHT, flange));
    }
    SwSide start = action.force == SW_LEFT_DIAGONAL ? SW_LEFT : SW_RIGHT;
    double foot =
        find_level(forces, action.frame, start == SW_LEFT ? SW_RIGHT : SW_LEFT, SW_BOTTOM);
    if (frame->type == SW_FRAME_K)
        foot = (foot + find_level(forces, action.frame, start, SW_BOTTOM)) / 2;
    return find_level(forces, action.frame, start, SW_TOP) - foot;
}

static double cite_skew(const SwCrossFrame *frame, SwSheet *sheet)
{
    return sw_given(sheet, fabs(frame->skew), "theta", "deg", N_("Skew of the frame"));
}

/* As step s_m. */
static double find_run(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    gboolean half = frame->type == SW_FRAME_K && sw_member_is_diagonal(forces, action);
    sw_given(sheet, forces->system->framing->plan.bays[frame->bay].spacing, "S", "ft",
             N_("Girder spacing"));
    cite_skew(frame, sheet);
    return sw_step(sheet, half ? frame->length / 2 : frame->length, "s_m",
                   half ? "S/(2*cos(theta))" : "S/cos(theta)", "in", NULL,
                   N_("Level run of the member"));
}

double sw_member_find_length(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    double run = find_run(forces, action, sheet), rise = find_rise(forces, action);
    gboolean level = rise < SW_ROUNDING_LENGTH;
    if (!level)
        sw_given(sheet, rise, "h_m", "in", N_("Rise of the member"));
    return sw_step(sheet, hypot(run, rise), "l", level ? "s_m" : "sqrt(s_m^2+h_m^2)", "in", NULL,
                   N_("Length of the member"));
}

/* The largest that any girder which the frame braces needs, in the span or spans where it is. */
static double find_brace_moment(const SwMemberForces *forces, guint index)
{
    const SwFraming *framing = forces->system->framing;
    const SwCrossFrame *frame = &framing->bracing.frames.at[index];
    gboolean at_support = !sw_frame_get_line(framing, frame)->diaphragm;
    const SwFrameDuty *duty = &forces->duties[index];
    if (at_support && (frame->line == 0 || frame->line == framing->plan.spans))
        return 0;

    guint first = G_MAXUINT, last = 0;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwGirderLayout *layout = &framing->girders.at[frame->bay + side];
        guint boundary = sw_girder_layout_find_boundary(layout, frame->x[side]);
        first = MIN(first, layout->cells.at[MAX(boundary, 1) - 1].span);
        last = MAX(last, layout->cells.at[MIN(boundary, layout->cells.n - 1)].span);
    }
    SwNumberSet girders = sw_girders_of_bays(1U << frame->bay);
    if (duty->softest_strut)
        girders = at_support ? G_MAXUINT32 : sw_girders_of_bays(duty->joined);
    double largest = 0;
    for (guint girder = 0; girder < framing->girders.n; girder++)
        for (guint span = first; span <= last && sw_number_set_has(girders, girder); span++)
            largest = sw_max(largest,
                             forces->girders[girder]->worst[SW_CHECK_BRACE_MOMENT].at[span].rank);
    return largest;
}

/* Every girder that the frame braces twists the same way. The shear across the bay is from them
 * all, and the two diagonals share it; a chord or an end has those on its own side. Returns 0, with
 * no step, if there is no brace moment; and else step F_br. */
static double find_brace_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    const char *article = "LRFD 6.7.4.2.2", *words = N_("From the stability brace moment");
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    const SwFrameDuty *duty = &forces->duties[action.frame];
    Kind kind = find_kind(forces, action);
    double moment = find_brace_moment(forces, action.frame);
    guint girders = 1 + sw_frame_duty_longest_chain(duty);
    if (frame->type == SW_FRAME_STRUTS)
        girders = duty->carried;
    else if (kind == DIAGONAL || kind == BEAM_SHEAR)
        girders = sw_frame_duty_count_girders(duty);
    if (moment == 0 || girders == 0 || kind == BEAM_AXIAL)
        return 0;

    sw_given(sheet, moment, "M_br", "kip-ft",
             N_("Stability brace moment, the largest that the frame’s girders need"));
    sw_given(sheet, girders, "n_g", "", N_("Girders whose brace moments the member carries"));
    double total = girders * moment / cos(cite_skew(frame, sheet));
    if (kind == BEAM_MOMENT)
        return sw_step(sheet, total, "F_br", "n_g*M_br/cos(theta)", "kip-ft", article, words);
    double l = sw_member_find_length(forces, action, sheet);
    if (kind == BEAM_SHEAR)
        return sw_step(sheet, total / l, "F_br", "n_g*M_br/(l*cos(theta))", "kip", article, words);
    double h = sw_given(sheet,
                        sw_min(find_depth(forces, action.frame, SW_LEFT),
                               find_depth(forces, action.frame, SW_RIGHT)),
                        "h", "in", N_("Between flange centers"));
    if (kind == CHORD)
        return sw_step(sheet, total / h, "F_br", "n_g*M_br/(h*cos(theta))", "kip", article, words);
    return sw_step(sheet, total * l / (2 * h * find_run(forces, action, sheet)), "F_br",
                   "n_g*M_br*l/(2*h*s_m*cos(theta))", "kip", article, words);
}

/* The larger of the frame's two bearings, after any pour. */
static double find_dead_reaction(const SwSystem *system, const SwCrossFrame *frame)
{
    double largest = 0;
    for (guint girder = frame->bay; girder <= frame->bay + 1; girder++) {
        double steel =
            sw_system_mesh_reaction(system->mesh, system->erected, girder, frame->line,
                                    SW_BEARING_UP) +
            sw_system_mesh_reaction(system->mesh, system->cdl, girder, frame->line, SW_BEARING_UP);
        for (guint i = 0; i < system->placed->len; i++)
            largest = sw_max(largest,
                             steel + sw_system_mesh_reaction(system->mesh, system->placed->pdata[i],
                                                             girder, frame->line, SW_BEARING_UP));
    }
    return largest;
}

static double find_lasting_reaction(const SwDeadFrame *dead, const SwCrossFrame *frame)
{
    double largest = 0;
    for (guint girder = frame->bay; girder <= frame->bay + 1; girder++)
        largest = sw_max(largest, sw_system_mesh_reaction(dead->system->mesh, dead->response,
                                                          girder, frame->line, SW_BEARING_UP));
    return largest;
}

/* A girder shortens over its bearing, which the girder system leaves out, and so compresses the
 * diagonals of an X there. Shell models give them about 1 % of the reaction. Returns 0, with no
 * step, for any other force; and else step P_b. The caller cites `gamma` as gamma_DC. */
static double find_squeeze(const SwMemberForces *forces, SwMemberAction action, double gamma,
                           SwSheet *sheet)
{
    const SwSystem *system = forces->system;
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    if (frame->type != SW_FRAME_X || !sw_member_is_diagonal(forces, action) ||
        action.sense != SW_NEGATIVE || sw_frame_get_line(system->framing, frame)->diaphragm)
        return 0;
    double R = sw_given(
        sheet,
        action.load_case == SW_MEMBER_IN_POURS ? find_dead_reaction(system, frame)
                                               : find_lasting_reaction(forces->dead, frame),
        "R_D", "kip", N_("Largest reaction from dead load at the frame’s bearings, by analysis"));
    return sw_step(sheet, 0.025 * gamma * R, "P_b", "0.025*gamma_DC*R_D", "kip", NULL,
                   N_("Allowance for the girder’s shortening over its bearing"));
}

/* The brace moment may act either way, so it adds to whichever sense is checked. */
static double find_in_pours(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    Kind kind = find_kind(forces, action);
    const SwSystemPeak *peak =
        &forces->system->found.members[action.frame][action.force][action.sense];
    double size = peak->size, gamma = forces->system->rules->combinations[peak->combination].dc;
    if (sheet)
        sw_system_cite_member_force(forces->system, action.frame, action.force, action.sense,
                                    names[kind].symbol, names[kind].unit, sheet);
    double bracing = find_brace_force(forces, action, sheet),
           squeeze = find_squeeze(forces, action, gamma, sheet);
    if (!sheet)
        return size + bracing + squeeze;
    const char *formula = sw_sheet_keep(sheet, size > 0 ? "%s%s_f%s%s" : "max(0,%s%s_f)%s%s",
                                        action.sense == SW_NEGATIVE ? "-" : "", names[kind].symbol,
                                        bracing > 0 ? "+F_br" : "", squeeze > 0 ? "+P_b" : "");
    return sw_step(sheet, size + bracing + squeeze, names[kind].total, formula, names[kind].unit,
                   NULL, names[kind].words);
}

static guint count_frames(const SwFraming *framing, const SwFrameLine *line)
{
    guint count = 0;
    for (guint i = line->first; i < line->end; i++)
        count += framing->bracing.frames.at[i].type != SW_FRAME_STRUTS;
    return MAX(count, 1);
}

/* The factored force at the level of a flange, as step H_w. A frame takes the wind on the girder's
 * lower half up to the deck, and those at a support bring all of it down again. A pier has the wind
 * of at most 1.25 times the longest span. */
static double find_service_wind(const SwMemberForces *forces, const SwCrossFrame *frame,
                                SwSheet *sheet)
{
    const SwFraming *framing = forces->system->framing;
    const SwBridgeInput *input = framing->input;
    const SwFrameLine *line = sw_frame_get_line(framing, frame);
    const char *article = "LRFD C4.6.2.7.1", *words = N_("Wind force at the level of a flange");
    double height = forces->deepest->depth + input->deck.haunch + input->deck.thickness;
    double P = sw_given(sheet, sw_side_loads_storm_pressure(&input->wind, height), "P_s", "lb/ft2",
                        N_("Factored wind pressure on the finished bridge"));
    double Lb = sw_given(sheet, forces->longest_panel, "L_b", "ft",
                         N_("Longest panel of any girder, between permanent frames"));
    double along = cos(cite_skew(frame, sheet));
    if (line->diaphragm) {
        double d = sw_given(sheet, forces->deepest->depth, "d", "in", N_("Depth of the girder"));
        return sw_step(sheet, P * d / 2 * Lb / along, "H_w", "P_s*(d/2)*L_b/cos(theta)", "kip",
                       article, words);
    }
    double he = sw_given(sheet, height + BARRIER_HEIGHT, "h_e", "ft",
                         N_("Height of the girder, the deck and a barrier of 45 in"));
    double reach = sw_given(sheet, (framing->plan.spans > 1 ? 1.25 : 0.5) * forces->longest_span,
                            "L_s", "ft", N_("Length whose wind comes to one support"));
    double n = sw_given(sheet, count_frames(framing, line), "n_f", "",
                        N_("Frames at the support, without struts"));
    return sw_step(sheet, P * he * sw_max(Lb / 2, reach / n) / along, "H_w",
                   "P_s*h_e*max(L_b/2,L_s/n_f)/cos(theta)", "kip", article, words);
}

/* It may act either way. As step P_w, M_w or V_w. */
static double find_wind_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    Kind kind = find_kind(forces, action);
    double H = find_service_wind(forces, sw_member_get_frame(forces, action), sheet);
    double l = sw_member_find_length(forces, action, sheet);
    double h = sw_given(sheet,
                        sw_max(find_depth(forces, action.frame, SW_LEFT),
                               find_depth(forces, action.frame, SW_RIGHT)),
                        "h", "in", N_("Between flange centers"));
    const struct {
        double value;
        const char *formula;
    } shares[] = {
        [CHORD] = {H, "H_w"},
        [DIAGONAL] = {H / 2 * l / find_run(forces, action, sheet), "(H_w/2)*l/s_m"},
        [BEAM_AXIAL] = {2 * H, "2*H_w"},
        [BEAM_MOMENT] = {H * h, "H_w*h"},
        [BEAM_SHEAR] = {2 * H * h / l, "2*H_w*h/l"},
    };
    return sw_step(sheet, shares[kind].value, names[kind].wind, shares[kind].formula,
                   names[kind].unit, NULL, N_("From the factored wind"));
}

/* Unfactored and with its own sign, as step P_DC1, M_DC1 or V_DC1. */
static double find_dead_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    Kind kind = find_kind(forces, action);
    double of[SW_N_MEMBER_FORCES];
    sw_system_frame_forces(forces->dead->system->mesh, forces->dead->response, action.frame, of);
    return sw_given(sheet, of[action.force], names[kind].dead, names[kind].unit,
                    N_("From steel, forms and deck on the permanent frames alone, by analysis"));
}

static double find_in_service(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    Kind kind = find_kind(forces, action);
    gboolean storm = action.load_case == SW_MEMBER_IN_STORM;
    double wind = storm ? find_wind_force(forces, action, sheet) : 0;
    if (!forces->dead)
        return sw_step(sheet, wind, names[kind].total, names[kind].wind, names[kind].unit, NULL,
                       names[kind].words);

    double dead = sw_sense_sign(action.sense) * find_dead_force(forces, action, sheet);
    double gamma =
        sw_given(sheet, sw_limit_state_dc_factor(storm ? SW_STRENGTH_III : SW_STRENGTH_IV),
                 "gamma_DC", "", N_("Load factor on dead load"));
    double squeeze = find_squeeze(forces, action, gamma, sheet);
    gboolean relieves = dead < 0;
    if (relieves)
        gamma = sw_given(sheet, LEAST_DC_FACTOR, "gamma_min", "",
                         N_("Load factor on dead load that relieves"));
    double total = sw_max(0, gamma * dead + wind + squeeze);
    if (!sheet)
        return total;
    const char *sum =
        sw_sheet_keep(sheet, "%s%s*%s%s%s%s", action.sense == SW_NEGATIVE ? "-" : "",
                      relieves ? "gamma_min" : "gamma_DC", names[kind].dead, storm ? "+" : "",
                      storm ? names[kind].wind : "", squeeze > 0 ? "+P_b" : "");
    return sw_step(sheet, total, names[kind].total,
                   relieves ? sw_sheet_keep(sheet, "max(0,%s)", sum) : sum, names[kind].unit,
                   "LRFD 3.4.1", names[kind].words);
}

double sw_member_find_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    return action.load_case == SW_MEMBER_IN_POURS ? find_in_pours(forces, action, sheet)
                                                  : find_in_service(forces, action, sheet);
}
