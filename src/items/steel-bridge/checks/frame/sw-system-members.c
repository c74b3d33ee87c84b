/* The members of the diaphragms. A line's largest factored force from the pours is added to the
 * largest wind force and to the stability brace moment, though they need not come together. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "lrfd/sw-brace-members.h"
#include "lrfd/sw-side-loads.h"

/* The barrier's height is no input, so the wind is taken on a tall one. */
#define BARRIER_HEIGHT 45.0

typedef enum { COMPRESSION, TENSION, SLENDERNESS, BEAM, N_CHECKS } Which;

static const SwCheckType types[N_CHECKS] = {
    {"frame-compression", N_("Cross-frame member in compression"), "LRFD 6.9.4", "kip"},
    {"frame-tension", N_("Cross-frame member in tension"), "LRFD 6.8.2", "kip"},
    {"frame-slenderness", N_("Slenderness of a cross-frame member"), "LRFD 6.9.3", ""},
    {"diaphragm-flexure", N_("Beam diaphragm"), "LRFD 6.9.2.2, 6.12.2.2.5", ""},
};

static const SwGap area_gap = {
    .name = "frame-members",
    .title = N_("Members of the cross-frames"),
    .article = "LRFD 6.8.2, 6.9",
    .reason = N_("A member that is given by its area alone cannot be checked. Give its angle."),
    .input = "cross-frames.chord",
};

/* What is the same for every line of diaphragms. */
typedef struct {
    const SwSystem *system;
    const SwSection *deepest, *shallowest;
    double brace_moment;
    double longest_panel, longest_span;
} Bridge;

typedef struct {
    guint line;
    gboolean chord; /* of a truss; else a diagonal */
} Member;

static Bridge describe_bridge(const SwSystem *system, const SwResults *results)
{
    const SwGirderLayout *layout = system->mesh->framing->girders.at;
    const SwValue *moment = sw_results_find_value(results, "stability-bracing.moment");
    Bridge bridge = {.system = system,
                     .deepest = &layout->framing->sections.at[0].geometry,
                     .shallowest = &layout->framing->sections.at[0].geometry,
                     .brace_moment = moment ? moment->number : 0};
    for (guint i = 1; i < layout->framing->sections.n; i++) {
        const SwSection *section = &layout->framing->sections.at[i].geometry;
        if (section->flange_distance > bridge.deepest->flange_distance)
            bridge.deepest = section;
        if (section->flange_distance < bridge.shallowest->flange_distance)
            bridge.shallowest = section;
    }
    for (guint i = 0; i < layout->spans.n; i++)
        bridge.longest_span = sw_max(bridge.longest_span, sw_stretch_length(&layout->spans.at[i]));
    for (guint girder = 0; girder < system->framing->girders.n; girder++) {
        const SwStretches *panels = &system->framing->girders.at[girder].lasting_panels;
        for (guint i = 0; i < panels->n; i++)
            bridge.longest_panel = sw_max(bridge.longest_panel, sw_stretch_length(&panels->at[i]));
    }
    return bridge;
}

static gboolean is_at_support(const Bridge *bridge, guint line)
{
    return line <= bridge->system->mesh->framing->girders.at->spans.n;
}

/* As step theta. Those at the supports follow the skew in either layout. */
static double find_skew(const Bridge *bridge, guint line, SwSheet *sheet)
{
    const SwSystemMesh *mesh = bridge->system->mesh;
    gboolean skewed = is_at_support(bridge, line) ||
                      (&mesh->framing->input->cross_frames)->layout == SW_LAYOUT_SKEWED;
    return sw_given(sheet, skewed ? fabs(mesh->framing->girders.at->input->framing.skew) : 0,
                    "theta", "deg", N_("Skew of the diaphragms"));
}

/* As step S_b. */
static double find_bay(const Bridge *bridge, guint line, SwSheet *sheet)
{
    double S = sw_given(sheet, bridge->system->mesh->framing->girders.at->input->framing.spacing,
                        "S", "ft", N_("Girder spacing"));
    return sw_step(sheet, S / cos(find_skew(bridge, line, sheet)), "S_b", "S/cos(theta)", "in",
                   NULL, N_("Length of a diaphragm"));
}

/* The factored wind on one flange of all the girders, before the deck has set. */
static double find_wind_on_steel(const Bridge *bridge)
{
    const SwBridgeInput *input = bridge->system->mesh->framing->girders.at->input;
    const SwRules *rules = bridge->system->rules;
    double factor = 0;
    for (guint i = 0; i < rules->n_strength; i++)
        factor = sw_max(factor, sw_wind_factor(&input->wind, &rules->combinations[i], NULL));
    return factor *
           sw_wind_on_flange(&input->wind, bridge->deepest,
                             input->deck.haunch + input->deck.thickness, NULL) *
           sw_wind_on_unit(&input->wind, bridge->deepest, input->framing.girders,
                           input->framing.spacing, NULL);
}

/* The factored wind force that a frame takes at the level of a flange, as step H_w. In service a
 * frame takes that on the girder's lower half up to the deck, and those at a support bring all of
 * it down again. A pier has the wind of at most 1.25 times the longest span. */
static double find_wind(const Bridge *bridge, guint line, SwSheet *sheet)
{
    const SwGirderLayout *layout = bridge->system->mesh->framing->girders.at;
    const SwBridgeInput *input = layout->input;
    const char *article = "LRFD C4.6.2.7.1", *words = N_("Wind force at the level of a flange");
    double height = bridge->deepest->depth + input->deck.haunch + input->deck.thickness;
    double w = sw_given(sheet, find_wind_on_steel(bridge), "w_u", "lb/ft",
                        N_("Largest factored wind on one flange of all the girders, in the pours"));
    double P = sw_given(
        sheet, input->in_service.n > 0 ? sw_side_loads_storm_pressure(&input->wind, height) : 0,
        "P_s", "lb/ft2", N_("Factored wind pressure, if the bridge is checked in service"));
    double d = sw_given(sheet, bridge->deepest->depth, "d", "in", N_("Depth of the girder"));
    double Lb =
        sw_given(sheet, bridge->longest_panel, "L_b", "ft", N_("Longest panel of any girder"));
    double along = cos(find_skew(bridge, line, sheet));
    if (!is_at_support(bridge, line))
        return sw_step(sheet, sw_max(w, P * d / 2) * Lb / along, "H_w",
                       "max(w_u,P_s*d/2)*L_b/cos(theta)", "kip", article, words);

    double he = sw_given(sheet, height + BARRIER_HEIGHT, "h_e", "ft",
                         N_("Height of the girder, the deck and a barrier of 45 in"));
    double reach = sw_given(sheet, (layout->spans.n > 1 ? 1.25 : 0.5) * bridge->longest_span, "L_s",
                            "ft", N_("Length whose wind comes to one support"));
    double Nb = sw_given(sheet, input->framing.girders, "N_b", "", N_("Number of girders"));
    return sw_step(sheet, sw_max(w, P * he) * sw_max(Lb / 2, reach / (Nb - 1)) / along, "H_w",
                   "max(w_u,P_s*h_e)*max(L_b/2,L_s/(N_b-1))/cos(theta)", "kip", article, words);
}

static double cite_brace_moment(const Bridge *bridge, guint line, SwSheet *sheet)
{
    return sw_given(sheet, is_at_support(bridge, line) ? 0 : bridge->brace_moment, "M_br", "kip-ft",
                    N_("Stability brace moment, where the rule set has one"));
}

static SwBraceMember make_member(const Bridge *bridge, const SwShape *shape, double length)
{
    return (SwBraceMember){
        .shape = shape,
        .grade = sw_grade_get((&bridge->system->mesh->framing->input->cross_frames)->grade),
        .length = length,
        .rules = bridge->system->rules};
}

static SwComparison try_beam(const Bridge *bridge, guint line, SwSheet *sheet)
{
    const double *force = bridge->system->found.forces[line];
    sw_sheet_heading(sheet, N_("Forces"));
    double l = sw_step(sheet, find_bay(bridge, line, sheet), "l", "S_b", "in", NULL,
                       N_("Length of the member"));
    double h =
        sw_given(sheet, bridge->deepest->flange_distance, "h", "in", N_("Between flange centers"));
    double P = sw_given(sheet, sw_max(force[SW_CHORD_TENSION], force[SW_CHORD_COMPRESSION]), "P_d",
                        "kip", N_("Largest factored force during the pours, by analysis"));
    double M = sw_given(sheet, force[SW_END_MOMENT], "M_d", "kip-ft",
                        N_("Largest factored end moment during the pours, by analysis"));
    double H = find_wind(bridge, line, sheet), Mbr = cite_brace_moment(bridge, line, sheet);
    double Pu =
        sw_step(sheet, P + 2 * H, "P_u", "P_d+2*H_w", "kip", NULL, N_("Force in the member"));
    double Mu = sw_step(sheet, M + H * h + Mbr, "M_u", "M_d+H_w*h+M_br", "kip-ft", NULL,
                        N_("Moment in the member"));
    SwBraceMember beam = make_member(
        bridge,
        sw_beam_shape_find((&bridge->system->mesh->framing->input->cross_frames)->shape, NULL), l);
    sw_brace_member_cite(&beam, sheet);
    return sw_check_diaphragm_beam(&beam, Pu, Mu, sheet);
}

static const char *angle_of(const SwCrossFramesInput *frames, Member member)
{
    return member.chord ? frames->chord : frames->diagonal;
}

static SwComparison try_angle(const Bridge *bridge, Which which, Member member, SwSheet *sheet)
{
    const SwCrossFramesInput *frames = (&bridge->system->mesh->framing->input->cross_frames);
    gboolean whole_bay = member.chord || frames->type == SW_FRAME_X;
    sw_sheet_heading(sheet, N_("Forces"));
    double run = sw_step(sheet, find_bay(bridge, member.line, sheet) / (whole_bay ? 1 : 2), "s_m",
                         whole_bay ? "S_b" : "S_b/2", "in", NULL, N_("Level run of the member"));
    double rise = sw_given(sheet, member.chord ? 0 : bridge->deepest->flange_distance, "h_m", "in",
                           N_("Rise of the member"));
    double l = sw_step(sheet, hypot(run, rise), "l", member.chord ? "s_m" : "sqrt(s_m^2+h_m^2)",
                       "in", NULL, N_("Length of the member"));

    int column = (member.chord ? SW_CHORD_TENSION : SW_DIAGONAL_TENSION) + (which == COMPRESSION);
    double P = sw_given(sheet, bridge->system->found.forces[member.line][column], "P_d", "kip",
                        N_("Largest factored force during the pours, by analysis"));
    double h = sw_given(sheet, bridge->shallowest->flange_distance, "h", "in",
                        N_("Between flange centers"));
    double H = find_wind(bridge, member.line, sheet),
           Mbr = cite_brace_moment(bridge, member.line, sheet);
    double Pu = member.chord ? sw_step(sheet, P + H + Mbr / h, "P_u", "P_d+H_w+M_br/h", "kip", NULL,
                                       N_("Force in the member"))
                             : sw_step(sheet, P + (H / 2 + Mbr / h) * l / run, "P_u",
                                       "P_d+(H_w/2+M_br/h)*l/s_m", "kip", NULL,
                                       N_("Force in the member; the two diagonals share the wind"));

    SwBraceMember angle = make_member(bridge, sw_angle_find(angle_of(frames, member), NULL), l);
    sw_brace_member_cite(&angle, sheet);
    if (which == SLENDERNESS)
        return sw_check_angle_slenderness(&angle, sheet);
    double Pr = which == COMPRESSION ? sw_angle_compression(&angle, sheet)
                                     : sw_angle_tension(&angle, sheet);
    return (SwComparison){Pu, Pr, "P_u", "P_r"};
}

static SwComparison try_member(const Bridge *bridge, Which which, Member member, SwSheet *sheet)
{
    return which == BEAM ? try_beam(bridge, member.line, sheet)
                         : try_angle(bridge, which, member, sheet);
}

static void locate(const Bridge *bridge, Which which, Member member, SwCheck *check)
{
    const SwGirderLayout *layout = bridge->system->mesh->framing->girders.at;
    const SwDiaphragmInput *diaphragm = layout->framing->bracing.lines.at[member.line].diaphragm;
    double x = diaphragm ? diaphragm->at : sw_girder_layout_support(layout, member.line);
    check->where =
        (SwWhere){.x = sw_some(x), .support = member.line <= layout->spans.n ? member.line + 1 : 0};
    if (which != BEAM)
        check->where.part = member.chord ? "chord" : "diagonal";
    SwText feet = sw_format_fixed(x / SW_FOOT, 1);
    if (which == BEAM)
        check->place = g_strdup_printf(_("Diaphragm at %s ft"), feet.text);
    else if (member.chord)
        check->place = g_strdup_printf(_("Cross-frame at %s ft, a chord"), feet.text);
    else
        check->place = g_strdup_printf(_("Cross-frame at %s ft, a diagonal"), feet.text);
}

/* Of the members that have a shape. */
static void check_worst(const Bridge *bridge, Which which, SwCheck *check)
{
    const SwSystemMesh *mesh = bridge->system->mesh;
    Member worst = {0};
    double largest = -1;
    for (guint i = 0; i < mesh->frames->len; i++) {
        guint line = mesh->framing->bracing.frames.at[i].line;
        if (i > 0 && mesh->framing->bracing.frames.at[i - 1].line == line)
            continue;
        for (int chord = 0; chord < 2; chord++) {
            Member member = {.line = line, .chord = chord};
            if (which != BEAM && !angle_of((&mesh->framing->input->cross_frames), member))
                continue;
            SwComparison sizes = try_member(bridge, which, member, NULL);
            if (sw_ratio(sizes.demand, sizes.capacity) > largest * (1 + 1e-6)) {
                largest = sw_ratio(sizes.demand, sizes.capacity);
                worst = member;
            }
        }
    }
    if (largest == -1)
        return;
    locate(bridge, which, worst, check);
    sw_check_conclude(check, try_member(bridge, which, worst, check->sheet));
}

void sw_system_leave_members_open(SwResults *results, const SwGap *gap)
{
    for (Which which = 0; which < N_CHECKS; which++)
        sw_check_leave_open(sw_system_add_check(results, &types[which]), gap);
}

void sw_system_report_members(const SwSystem *system, SwResults *results)
{
    const SwCrossFramesInput *frames = &system->mesh->framing->girders.at->input->cross_frames;
    if (!sw_cross_frames_are_described(frames)) {
        sw_system_leave_members_open(results, &sw_cross_frames_gap);
        return;
    }
    Bridge bridge = describe_bridge(system, results);
    gboolean beams = frames->type == SW_FRAME_BEAM;
    for (Which which = 0; which < N_CHECKS; which++) {
        SwCheck *check = sw_system_add_check(results, &types[which]);
        check->is_rule = which == SLENDERNESS;
        if (beams != (which == BEAM)) {
            check->reason =
                beams ? N_("The diaphragms are beams.") : N_("The diaphragms are trusses.");
            continue;
        }
        check_worst(&bridge, which, check);
        if (!beams && !(frames->chord && frames->diagonal))
            sw_check_leave_open(check, &area_gap);
    }
}
