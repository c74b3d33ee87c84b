/* The first-order search of the girder system: the coping's drop, the deck's thickness, uplift and
 * the forces in the diaphragms. Each worker takes a run of the machine's positions. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"

#define STEPS_IN_A_PANEL 12
#define CONTENDER 0.95
#define BISECTIONS 5

typedef struct {
    SwSystem *system;
    const SwSpaceFrame *frame;
    guint pour, steps;
    GCancellable *cancellable;
    SwSystemFindings found[SW_MOST_WORKERS];
} Search;

static guint count_lines(const SwSystem *system)
{
    return system->mesh->layout->spans.n + 1 + system->mesh->layout->input->diaphragms.n;
}

static void examine_screed(SwSystemTrace *trace, SwSystemFindings *found)
{
    guint girders = trace->system->mesh->girders;
    g_autofree double *gain = g_new(double, girders);
    double rails[2];
    sw_system_trace_screed(trace, gain, rails);
    for (guint girder = 0; girder < girders; girder++) {
        sw_system_peak_note(&found->loss[girder], (SwSystemPeak){-gain[girder], trace->state,
                                                                 girder, 0, trace->state.machine});
        sw_system_peak_note(&found->gain[girder], (SwSystemPeak){gain[girder], trace->state, girder,
                                                                 0, trace->state.machine});
    }
}

/* `extremes` are tension and then compression. */
static void note_force(double *extremes, double force, double spread)
{
    extremes[0] = sw_max(extremes[0], force + spread);
    extremes[1] = sw_max(extremes[1], spread - force);
}

static void note_frame(int type, const SwSystemFrame *frame, const double *force, double *extremes)
{
    if (type == SW_FRAME_BEAM) {
        note_force(extremes + SW_CHORD_TENSION, force[SW_BEAM_AXIAL], 0);
        extremes[SW_END_MOMENT] =
            sw_max(extremes[SW_END_MOMENT], fabs(force[SW_BEAM_ARCH]) + fabs(force[SW_BEAM_SWAY]));
        return;
    }
    note_force(extremes + SW_CHORD_TENSION, force[SW_TOP_CHORD], 0);
    note_force(extremes + SW_CHORD_TENSION, force[SW_BOTTOM_CHORD],
               frame->chord_share * fabs(force[SW_DIAGONAL]));
    note_force(extremes + SW_DIAGONAL_TENSION, force[SW_DIAGONAL], 0);
    note_force(extremes + SW_DIAGONAL_TENSION,
               type == SW_FRAME_K ? -force[SW_DIAGONAL] : force[SW_OTHER_DIAGONAL], 0);
}

static void examine_frames(SwSystemTrace *trace, SwSystemFindings *found)
{
    const SwSystem *system = trace->system;
    const SwSystemMesh *mesh = system->mesh;
    const SwRules *rules = system->rules;
    const double *const groups[] = {system->erected, system->placed->pdata[trace->state.pour],
                                    trace->concrete[trace->state.family], system->cdl, trace->live};
    int type = mesh->diaphragms->type;
    guint links = type == SW_FRAME_X ? 4 : 3;
    for (guint i = 0; i < mesh->frames->len; i++) {
        const SwSystemFrame *frame = &g_array_index(mesh->frames, SwSystemFrame, i);
        double parts[4][G_N_ELEMENTS(groups)] = {{0}}, force[4] = {0};
        for (guint k = 0; k < links; k++)
            for (size_t group = 0; group < G_N_ELEMENTS(groups); group++)
                parts[k][group] = sw_spring_force(
                    &g_array_index(mesh->links, SwSpring, frame->first_link + k), groups[group]);
        for (const SwCombination *each = rules->combinations;
             each < rules->combinations + rules->n_strength; each++) {
            for (guint k = 0; k < links; k++)
                force[k] = each->dc * (parts[k][0] + parts[k][1] + parts[k][2]) +
                           each->cdl * parts[k][3] + each->cll * parts[k][4];
            note_frame(type, frame, force, found->forces[frame->line]);
        }
    }
}

static void search_share(gpointer data, guint worker)
{
    Search *search = data;
    const SwPour *pour = &search->system->mesh->layout->pours.at[search->pour];
    SwSystemFindings *found = &search->found[worker];
    guint positions = search->steps + 1, workers = sw_count_workers();
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, search->system, search->frame);
    for (guint i = positions * worker / workers;
         i < positions * (worker + 1) / workers && !g_cancellable_is_cancelled(search->cancellable);
         i++) {
        for (SwFamily family = 0; family < SW_N_FAMILIES; family++) {
            sw_system_trace_set_state(
                &trace, &(SwBridgeState){search->pour, family,
                                         pour->from + (pour->to - pour->from) * i / search->steps});
            sw_system_trace_examine_copings(&trace, found->drops);
            examine_frames(&trace, found);
            sw_system_examine_uplift(&trace, &found->uplift);
            if (family != SW_FAMILY_COMPLETE)
                examine_screed(&trace, found);
        }
    }
}

static void update_map(SwSystem *system, const SwSystemPeak *drops, guint pour)
{
    guint n = system->mesh->layout->panels.n;
    double *row = system->map + (size_t)pour * n;
    for (guint i = 0; i < n; i++)
        if (drops[i].state.pour == pour)
            row[i] = sw_max(row[i], drops[i].size);
}

static void merge(SwSystem *system, const SwSystemFindings *part, guint pour)
{
    SwSystemFindings *all = &system->found;
    for (guint i = 0; i < system->mesh->layout->panels.n; i++)
        if (part->drops[i].size >= 0)
            sw_system_peak_note(&all->drops[i], part->drops[i]);
    update_map(system, part->drops, pour);
    if (part->uplift.size >= 0)
        sw_system_peak_note(&all->uplift, part->uplift);
    for (guint i = 0; i < system->mesh->girders && part->loss[i].size >= 0; i++) {
        sw_system_peak_note(&all->loss[i], part->loss[i]);
        sw_system_peak_note(&all->gain[i], part->gain[i]);
    }
    for (guint line = 0; line < count_lines(system); line++)
        for (int i = 0; i < SW_N_FRAME_FORCES; i++)
            all->forces[line][i] = sw_max(all->forces[line][i], part->forces[line][i]);
}

static void refine(SwSystemTrace *trace, SwSystemPeak *drops, guint panel, double step)
{
    const SwPour *pour = &trace->system->mesh->layout->pours.at[drops[panel].state.pour];
    for (int i = 0; i < 2 * BISECTIONS; i += 2) {
        SwBridgeState center = drops[panel].state;
        step /= 2;
        for (int side = -1; side <= 1; side += 2) {
            sw_system_trace_set_state(
                trace, &(SwBridgeState){center.pour, center.family,
                                        sw_clamp(center.machine + side * step, sw_pour_low(pour),
                                                 sw_pour_high(pour))});
            sw_system_trace_examine_copings(trace, drops);
        }
    }
}

void sw_system_search_pour(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                           GCancellable *cancellable)
{
    const SwGirderLayout *layout = system->mesh->layout;
    double longest = 0, run = fabs(layout->pours.at[pour].to - layout->pours.at[pour].from);
    for (guint i = 0; i < layout->subpanels.n; i++)
        longest = sw_max(longest, sw_stretch_length(&layout->subpanels.at[i]));
    Search search = {
        system,
        frame,
        pour,
        (guint)ceil(run / sw_clamp(longest / STEPS_IN_A_PANEL, 2 * SW_FOOT, 4 * SW_FOOT)),
        cancellable,
        {{0}}};
    for (guint worker = 0; worker < sw_count_workers(); worker++)
        search.found[worker] = sw_system_findings_new(system);
    sw_run_workers(search_share, &search);
    for (guint worker = 0; worker < sw_count_workers(); worker++) {
        merge(system, &search.found[worker], pour);
        sw_system_findings_clear(&search.found[worker]);
    }

    SwSystemPeak *drops = system->found.drops;
    double least = CONTENDER * sw_system_find_worst(drops, layout->panels.n)->size;
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, frame);
    for (guint panel = 0; panel < layout->panels.n && !g_cancellable_is_cancelled(cancellable);
         panel++)
        if (drops[panel].size > sw_max(least, 0) && drops[panel].state.pour == pour)
            refine(&trace, drops, panel, run / search.steps);
    update_map(system, drops, pour);
}
