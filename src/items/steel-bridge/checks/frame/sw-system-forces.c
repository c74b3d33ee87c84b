/* The forces in the members of each cross-frame. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"

static void find_effects(const SwSystemTrace *trace, guint frame,
                         SwSystemEffects effects[SW_N_MEMBER_FORCES])
{
    const SwSystem *system = trace->system;
    enum { ERECTED, EARLIER, CONCRETE, CDL, CLL, WIND, N_PARTS = WIND + SW_N_SIDES };
    const double *const responses[N_PARTS] = {[ERECTED] = system->erected,
                                              [EARLIER] = system->placed->pdata[trace->state.pour],
                                              [CONCRETE] = trace->concrete[trace->state.family],
                                              [CDL] = system->cdl,
                                              [CLL] = trace->live,
                                              [WIND + SW_LEFT] = trace->wind[SW_LEFT],
                                              [WIND + SW_RIGHT] = trace->wind[SW_RIGHT]};
    double parts[N_PARTS][SW_N_MEMBER_FORCES];
    for (int i = 0; i < N_PARTS; i++)
        sw_system_frame_forces(system->mesh, responses[i], frame, parts[i]);
    for (int k = 0; k < SW_N_MEMBER_FORCES; k++)
        effects[k] =
            (SwSystemEffects){.dc = parts[ERECTED][k] + parts[EARLIER][k] + parts[CONCRETE][k],
                              .cdl = parts[CDL][k],
                              .cll = parts[CLL][k],
                              .wind = {parts[WIND + SW_LEFT][k], parts[WIND + SW_RIGHT][k]}};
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

static void examine_frame(const SwSystemTrace *trace, guint index, const SwSystemCase *cases,
                          guint n_cases, SwSystemFindings *found)
{
    const SwCrossFrame *frame = &trace->system->framing->bracing.frames.at[index];
    SwSystemEffects effects[SW_N_MEMBER_FORCES];
    find_effects(trace, index, effects);
    for (const SwSystemCase *each = cases; each < cases + n_cases; each++) {
        for (int which = 0; which < SW_N_MEMBER_FORCES; which++) {
            double force = sw_system_combine(each, &effects[which]);
            note_for_line(found->forces[frame->line], frame->type, which,
                          force - each->ws * effects[which].wind[each->wind]);
            for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
                SwSystemPeak *peak = &found->members[index][which][sense];
                double size = sense == SW_POSITIVE ? force : -force;
                if (!sw_system_peak_yields(peak, size))
                    continue;
                sw_system_peak_note(
                    peak, (SwSystemPeak){.size = size,
                                         .state = trace->state,
                                         .combination = each->combination,
                                         .wind = each->wind,
                                         .girder = frame->bay,
                                         .element = sw_system_mesh_element_at_node(
                                             trace->system->mesh,
                                             sw_system_frame(trace->system->mesh, index)->node[0]),
                                         .x = frame->x[SW_LEFT]});
            }
        }
    }
}

void sw_system_examine_frames(const SwSystemTrace *trace, SwSystemFindings *found)
{
    const SwSystem *system = trace->system;
    SwSystemCase cases[SW_MOST_SYSTEM_CASES];
    guint n_cases = sw_system_list_cases(system, trace->state.family, cases);
    for (guint i = 0; i < system->framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &system->framing->bracing.frames.at[i];
        if (sw_system_trace_knows(trace, frame->bay, frame->x[SW_LEFT]) &&
            sw_system_frame(system->mesh, i)->members.n_links > 0)
            examine_frame(trace, i, cases, n_cases, found);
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
    SwSystemEffects effects[SW_N_MEMBER_FORCES];
    find_effects(&trace, frame, effects);
    const SwSystemSum sum = {.prefix = sw_sheet_keep(sheet, "%s_", symbol),
                             .symbol = sw_sheet_keep(sheet, "%s_f", symbol),
                             .unit = unit,
                             .words = N_("Their factored sum")};
    return sw_system_cite_effects(system, peak, &effects[force], sum, sheet);
}
