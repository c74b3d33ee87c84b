/* The forces in the members of each cross-frame. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"

static SwSystemFrameEffects find_standing(const SwSystemTrace *trace, guint frame)
{
    const SwSystem *system = trace->system;
    double erected[SW_N_MEMBER_FORCES], earlier[SW_N_MEMBER_FORCES], cdl[SW_N_MEMBER_FORCES],
        wind[SW_N_SIDES][SW_N_MEMBER_FORCES];
    sw_system_frame_forces(system->mesh, system->erected, frame, erected);
    sw_system_frame_forces(system->mesh, system->placed->pdata[trace->state.pour], frame, earlier);
    sw_system_frame_forces(system->mesh, system->cdl, frame, cdl);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        sw_system_frame_forces(system->mesh, trace->wind[side], frame, wind[side]);
    SwSystemFrameEffects effects;
    for (int k = 0; k < SW_N_MEMBER_FORCES; k++)
        effects.of[k] = (SwSystemEffects){.dc = erected[k] + earlier[k],
                                          .cdl = cdl[k],
                                          .wind = {wind[SW_LEFT][k], wind[SW_RIGHT][k]}};
    return effects;
}

static void add_moving(const SwSystemTrace *trace, guint frame, SwSystemFrameEffects *effects)
{
    double concrete[SW_N_MEMBER_FORCES], live[SW_N_MEMBER_FORCES];
    sw_system_frame_forces(trace->system->mesh, trace->concrete[trace->state.family], frame,
                           concrete);
    sw_system_frame_forces(trace->system->mesh, trace->live, frame, live);
    for (int k = 0; k < SW_N_MEMBER_FORCES; k++) {
        effects->of[k].dc += concrete[k];
        effects->of[k].cll = live[k];
    }
}

SwSystemFrameEffects *sw_system_dup_standing_forces(const SwSystemTrace *trace)
{
    guint n = trace->system->framing->bracing.frames.n;
    SwSystemFrameEffects *standing = g_new(SwSystemFrameEffects, n);
    for (guint i = 0; i < n; i++)
        standing[i] = find_standing(trace, i);
    return standing;
}

/* `extremes` are tension and then compression. */
static void note_either_sense(double *extremes, double force)
{
    extremes[SW_POSITIVE] = sw_max(extremes[SW_POSITIVE], force);
    extremes[SW_NEGATIVE] = sw_max(extremes[SW_NEGATIVE], -force);
}

static void note_for_line(double extremes[SW_N_FRAME_FORCES], int type, int which, double force)
{
    if (type != SW_FRAME_BEAM)
        note_either_sense(
            extremes + (which < SW_LEFT_DIAGONAL ? SW_CHORD_TENSION : SW_DIAGONAL_TENSION), force);
    else if (which == SW_BEAM_AXIAL)
        note_either_sense(extremes + SW_CHORD_TENSION, force);
    else if (which == SW_BEAM_LEFT_MOMENT || which == SW_BEAM_RIGHT_MOMENT)
        extremes[SW_END_MOMENT] = sw_max(extremes[SW_END_MOMENT], fabs(force));
}

static void note_member(const SwSystemTrace *trace, guint index, const SwSystemCase *each,
                        double size, SwSystemPeak *peak)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    const SwCrossFrame *frame = &mesh->framing->bracing.frames.at[index];
    guint node = sw_system_frame(mesh, index)->node[SW_LEFT];
    sw_system_peak_note(peak, (SwSystemPeak){.size = size,
                                             .state = trace->state,
                                             .combination = each->combination,
                                             .wind = each->wind,
                                             .girder = frame->bay,
                                             .element = sw_system_mesh_element_at_node(mesh, node),
                                             .x = frame->x[SW_LEFT]});
}

typedef struct {
    SwSystemCase at[SW_MOST_SYSTEM_CASES];
    guint n;
} Cases;

static void examine_frame(const SwSystemTrace *trace, guint index, SwSystemFrameEffects effects,
                          const Cases *cases, SwSystemFindings *found)
{
    const SwCrossFrame *frame = &trace->system->framing->bracing.frames.at[index];
    add_moving(trace, index, &effects);
    for (const SwSystemCase *each = cases->at; each < cases->at + cases->n; each++) {
        for (int which = 0; which < SW_N_MEMBER_FORCES; which++) {
            SwSystemPeak *peaks = found->members[index][which];
            double force = sw_system_combine(each, &effects.of[which]);
            if (sw_system_peak_yields(&peaks[SW_POSITIVE], force))
                note_member(trace, index, each, force, &peaks[SW_POSITIVE]);
            if (sw_system_peak_yields(&peaks[SW_NEGATIVE], -force))
                note_member(trace, index, each, -force, &peaks[SW_NEGATIVE]);
            note_for_line(found->forces[frame->line], frame->type, which,
                          force - each->ws * effects.of[which].wind[each->wind]);
        }
    }
}

void sw_system_examine_frames(const SwSystemTrace *trace, const SwSystemFrameEffects *standing,
                              SwSystemFindings *found)
{
    const SwSystem *system = trace->system;
    Cases cases;
    cases.n = sw_system_list_cases(system, trace->state.family, cases.at);
    for (guint i = 0; i < system->framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &system->framing->bracing.frames.at[i];
        if (sw_system_trace_knows(trace, frame->bay, frame->x[SW_LEFT]) &&
            sw_system_frame(system->mesh, i)->members.n_links > 0)
            examine_frame(trace, i, standing[i], &cases, found);
    }
}

double sw_system_cite_member_force(const SwSystem *system, guint frame, int force, SwSense sense,
                                   const char *symbol, const char *unit, SwSheet *sheet)
{
    g_return_val_if_fail(frame < system->framing->bracing.frames.n, NAN);
    const SwSystemPeak *peak = &system->found.members[frame][force][sense];
    g_return_val_if_fail(peak->size >= 0, NAN);

    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, NULL);
    sw_system_trace_set_state(&trace, &peak->state);
    SwSystemFrameEffects effects = find_standing(&trace, frame);
    add_moving(&trace, frame, &effects);
    const SwSystemSum sum = {.prefix = sw_sheet_keep(sheet, "%s_", symbol),
                             .symbol = sw_sheet_keep(sheet, "%s_f", symbol),
                             .unit = unit,
                             .words = N_("Their factored sum")};
    return sw_system_cite_effects(system, peak, &effects.of[force], sum, sheet);
}
