/* The checks of every member of every cross-frame. */
#include "items/steel-bridge/checks/frame/sw-member-forces.h"
#include "lrfd/sw-brace-members.h"

/* A force of less than this, in kips, comes of rounding. */
#define NO_FORCE 1e-3

/* Ratios that differ by less than this share tie, as in mirrored frames. The first then stands. */
#define TIE 1e-6

typedef enum { COMPRESSION, TENSION, SLENDERNESS, FLEXURE, SHEAR, N_CHECKS } Which;

static const SwCheckType types[N_CHECKS] = {
    {"frame-compression", N_("Cross-frame member in compression"), "LRFD 6.9.4", "kip"},
    {"frame-tension", N_("Cross-frame member in tension"), "LRFD 6.8.2", "kip"},
    {"frame-slenderness", N_("Slenderness of a cross-frame member"), "LRFD 6.8.4, 6.9.3", ""},
    {"diaphragm-flexure", N_("Beam diaphragm in flexure"), "LRFD 6.9.2.2, 6.12.2.2.5", ""},
    {"diaphragm-shear", N_("Beam diaphragm in shear"), "LRFD 6.10.9.2", "kip"},
};

static const SwGap area_gap = {
    .name = "frame-members",
    .title = N_("Members of the cross-frames"),
    .article = "LRFD 6.8.2, 6.9",
    .reason = N_("A member that is given by its area alone cannot be checked. Give its angle."),
    .input = "cross-frames.chord",
};

static const SwGap dead_load_gap = {
    .name = "permanent-frames",
    .title = N_("The dead load on the permanent cross-frames"),
    .article = "LRFD 4.6.3.3",
    .reason = N_("The members’ forces in service are unknown: the girders and their permanent "
                 "cross-frames could not be analyzed without the temporary braces."),
    .input = "diaphragm",
};

static gboolean is_for_beams(Which which)
{
    return which == FLEXURE || which == SHEAR;
}

static gboolean concerns(Which which, const SwCrossFrame *frame, SwMemberAction action)
{
    if (is_for_beams(which) != (frame->type == SW_FRAME_BEAM))
        return FALSE;
    if (which == FLEXURE)
        return action.force == SW_BEAM_LEFT_MOMENT || action.force == SW_BEAM_RIGHT_MOMENT;
    if (which == SHEAR)
        return action.force == SW_BEAM_SHEAR;
    return action.sense == (which == TENSION ? SW_POSITIVE : SW_NEGATIVE);
}

/* The largest of either sense in the same case, though it need not come with the moment. */
static double find_axial_force(const SwMemberForces *forces, SwMemberAction action, SwSheet *sheet)
{
    SwMemberAction pull = action, push = action;
    pull.force = push.force = SW_BEAM_AXIAL;
    pull.sense = SW_POSITIVE;
    push.sense = SW_NEGATIVE;
    gboolean pulled =
        sw_member_find_force(forces, pull, NULL) > sw_member_find_force(forces, push, NULL);
    return sw_member_find_force(forces, pulled ? pull : push, sheet);
}

static SwComparison compare(const SwMemberForces *forces, Which which, SwMemberAction action,
                            SwSheet *sheet)
{
    const char *name = sw_member_get_shape(forces, action);
    SwBraceMember member = {
        .shape = is_for_beams(which) ? sw_beam_shape_find(name, NULL) : sw_angle_find(name, NULL),
        .grade = sw_grade_get(forces->system->framing->input->cross_frames.grade),
        .rules = forces->system->rules};
    sw_sheet_heading(sheet, N_("Forces"));
    member.length = sw_member_find_length(forces, action, sheet);
    double force = sw_member_find_force(forces, action, which == SLENDERNESS ? NULL : sheet);
    double axial = 0;
    if (which == FLEXURE) {
        sw_sheet_heading(sheet, N_("Axial force"));
        axial = find_axial_force(forces, action, sheet);
    }
    sw_brace_member_cite(&member, sheet);
    switch (which) {
    case COMPRESSION:
        return (SwComparison){force, sw_angle_compression(&member, sheet), "P_u", "P_r"};
    case TENSION:
        return (SwComparison){force, sw_angle_tension(&member, sheet), "P_u", "P_r"};
    case SLENDERNESS:
        /* In service, traffic may overcome a tension from dead load. */
        return sw_check_angle_slenderness(
            &member, force > NO_FORCE || action.load_case != SW_MEMBER_IN_POURS, sheet);
    case SHEAR:
        return (SwComparison){force, sw_diaphragm_beam_shear(&member, sheet), "V_u", "V_r"};
    case FLEXURE:
    case N_CHECKS:
    default:
        return sw_check_diaphragm_beam(&member, axial, force, sheet);
    }
}

/* NULL for a beam's shear. */
static const char *name_member(const SwCrossFrame *frame, int force)
{
    static const char *const members[SW_N_MEMBER_FORCES] = {
        [SW_TOP_CHORD] = N_("top chord"),
        [SW_BOTTOM_LEFT] = N_("left half of the bottom chord"),
        [SW_BOTTOM_RIGHT] = N_("right half of the bottom chord"),
        [SW_LEFT_DIAGONAL] = N_("diagonal from the top left"),
        [SW_RIGHT_DIAGONAL] = N_("diagonal from the top right")};
    if (frame->type == SW_FRAME_BEAM && force == SW_BEAM_SHEAR)
        return NULL;
    if (frame->type == SW_FRAME_BEAM)
        return force == SW_BEAM_LEFT_MOMENT ? _("left end") : _("right end");
    if (frame->type != SW_FRAME_K && (force == SW_BOTTOM_LEFT || force == SW_BOTTOM_RIGHT))
        return _("bottom chord");
    return _(members[force]);
}

/* Gives `where` the state, and returns the words for it. */
static char *describe_case(const SwSystem *system, SwMemberAction action, SwWhere *where)
{
    const SwSystemPeak *peak = &system->found.members[action.frame][action.force][action.sense];
    if (action.load_case == SW_MEMBER_IN_STORM)
        return g_strdup(_("wind on the finished bridge"));
    if (action.load_case == SW_MEMBER_UNDER_DEAD)
        return g_strdup(_("Strength IV on the finished bridge"));
    SwCheck state = {.place = NULL};
    sw_system_locate(system, peak, where);
    sw_system_locate(system, peak, &state.where);
    const char *wind = peak->wind == SW_LEFT ? _("wind from the left") : _("wind from the right");
    sw_system_put_in_words(system, system->wind_factors[peak->combination] > 0 ? wind : NULL,
                           &state);
    return state.place;
}

static void locate(const SwMemberForces *forces, Which which, SwMemberAction action, SwCheck *check)
{
    const SwFraming *framing = forces->system->framing;
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    check->where = sw_frame_get_where(framing, frame);
    if (!is_for_beams(which))
        check->where.part = sw_member_is_diagonal(forces, action) ? "diagonal" : "chord";
    g_autofree char *name = sw_frame_dup_name(framing, frame);
    g_autofree char *state =
        which == SLENDERNESS ? NULL : describe_case(forces->system, action, &check->where);
    const char *parts[] = {name_member(frame, action.force), state};
    GString *place = g_string_new(name);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (parts[i])
            g_string_append_printf(place, ", %s", parts[i]);
    check->place = g_string_free(place, FALSE);
}

static void report(const SwMemberForces *forces, const GArray *actions, Which which, SwCheck *check)
{
    const SwMemberAction *worst = NULL;
    gboolean by_area = FALSE, in_service = FALSE;
    double largest = 0;
    for (guint i = 0; i < actions->len; i++) {
        const SwMemberAction *action = &g_array_index(actions, SwMemberAction, i);
        if (!concerns(which, sw_member_get_frame(forces, *action), *action))
            continue;
        if (!sw_member_get_shape(forces, *action)) {
            by_area = TRUE;
            continue;
        }
        in_service |= action->load_case != SW_MEMBER_IN_POURS;
        SwComparison sizes = compare(forces, which, *action, NULL);
        double ratio = sw_ratio(sizes.demand, sizes.capacity);
        if (!worst || ratio > largest * (1 + TIE)) {
            largest = ratio;
            worst = action;
        }
    }
    check->is_rule = which == SLENDERNESS;
    if (worst) {
        locate(forces, which, *worst, check);
        sw_check_conclude(check, compare(forces, which, *worst, check->sheet));
    } else {
        check->reason = is_for_beams(which) ? N_("The diaphragms are trusses.")
                                            : N_("The diaphragms are beams.");
    }
    if (by_area)
        sw_check_leave_open(check, &area_gap);
    else if (in_service && which != SLENDERNESS && sw_member_forces_lack_dead_load(forces))
        sw_check_leave_open(check, &dead_load_gap);
}

void sw_system_leave_members_open(SwResults *results, const SwGap *gap)
{
    for (Which which = 0; which < N_CHECKS; which++)
        sw_check_leave_open(sw_system_add_check(results, &types[which]), gap);
}

void sw_system_report_members(const SwSystem *system, SwCheckedGirder *const *girders,
                              SwResults *results)
{
    if (!sw_cross_frames_are_described(&system->framing->input->cross_frames)) {
        sw_system_leave_members_open(results, &sw_cross_frames_gap);
        return;
    }
    g_auto(SwMemberForces) forces = {.system = NULL};
    sw_member_forces_init(&forces, system, girders);
    g_autoptr(GArray) actions = sw_member_forces_list_actions(&forces);
    for (Which which = 0; which < N_CHECKS; which++)
        report(&forces, actions, which, sw_system_add_check(results, &types[which]));
}
