/* The search of the girder system. The machine is stepped along each pour, and the cases that may
 * govern are then closed in on.
 *
 * What a load does to a panel changes the more slowly, the farther away the load is. So every step
 * examines the panels near the machine, every second step those up to twice as far, and so on; both
 * ends of a pour examine all of them. That keeps the work of a step from growing with the bridge.
 */
#include "items/steel-bridge/analysis/frame/sw-system-size.h"
#include "items/steel-bridge/analysis/frame/sw-system-sweep.h"
#include "items/steel-bridge/checks/frame/sw-system-details.h"
#include "items/steel-bridge/search/sw-search-states.h"
#include "mechanics/sw-buckling.h"

#define STEPS_IN_A_PANEL 12
#define SHORTEST_STEP (2 * SW_FOOT)
#define LONGEST_STEP (4 * SW_FOOT)
/* Between the times that a panel is examined, the loads move no more than their distance from it
 * over this. */
#define STRIDES_TO_A_PANEL 8
/* A place is refined if it is within this share of its check's worst. */
#define CONTENDER 0.97
#define BISECTIONS 4
/* A pour is swept in runs that do not depend on the number of workers, so nor do the results. */
#define MOST_RUNS 4

typedef struct {
    SwSystem *system;
    SwSystemStrength *strength;
    SwBucklingMemory *buckling;
    gboolean moves_load;
    double step; /* at most */
    GCancellable *cancellable;
} Search;

/* What one thread examines states with. */
typedef struct {
    const Search *search;
    SwSystemTrace trace;
    SwSystemFindings *found;
    gboolean at_machine; /* whether the machine is among the known elements */
    guint pour;          /* of the next two, which are NULL until they are needed */
    SwSystemReactions *reactions;
    SwSystemFrameEffects *forces;
} Examiner;

static void clear_examiner(Examiner *examiner)
{
    sw_system_trace_clear(&examiner->trace);
    g_clear_pointer(&examiner->reactions, g_free);
    g_clear_pointer(&examiner->forces, g_free);
}

static void find_standing_loads(Examiner *examiner)
{
    const SwSystemTrace *trace = &examiner->trace;
    if (examiner->reactions && examiner->pour == trace->state.pour)
        return;
    g_free(examiner->reactions);
    g_free(examiner->forces);
    examiner->pour = trace->state.pour;
    examiner->reactions = sw_system_dup_standing_reactions(trace);
    examiner->forces = sw_system_dup_standing_forces(trace);
}

static void examine_screed(const SwSystemTrace *trace, SwSystemFindings *found)
{
    const SwFraming *framing = trace->system->framing;
    double gain[SW_MOST_GIRDERS], rails[SW_N_SIDES];
    sw_system_trace_screed(trace, gain, rails);
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        SwSystemPeak peak = {.size = gain[girder],
                             .state = trace->state,
                             .girder = girder,
                             .x = sw_framing_carry(framing, trace->state.machine, 0, girder)};
        sw_system_peak_note(&found->gain[girder], peak);
        peak.size = -peak.size;
        sw_system_peak_note(&found->loss[girder], peak);
    }
}

static void examine(const SwSystemTrace *trace, gpointer data)
{
    Examiner *examiner = data;
    SwSystemFindings *found = examiner->found;
    find_standing_loads(examiner);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        sw_system_trace_examine_coping(trace, side, found->drops[side]);
    sw_system_examine_strength(examiner->search->strength, trace, found);
    sw_system_examine_frames(trace, examiner->forces, found);
    sw_system_examine_uplift(trace, examiner->reactions, found);
    if (examiner->search->moves_load)
        sw_system_examine_details(trace, found);
    if (examiner->at_machine && trace->state.family != SW_FAMILY_COMPLETE)
        examine_screed(trace, found);
}

static double choose_step(const SwFraming *framing)
{
    double longest = 0;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        const SwStretches *subpanels =
            &framing->girders.at[framing->plan.edges[side].girder].subpanels;
        for (guint i = 0; i < subpanels->n; i++)
            longest = sw_max(longest, sw_stretch_length(&subpanels->at[i]));
    }
    return sw_clamp(longest / STEPS_IN_A_PANEL, SHORTEST_STEP, LONGEST_STEP);
}

/* At a share of the pour, for the panels that cannot wait while the machine travels so far. */
static void add_stop(GArray *stops, const SwGirderLayout *first, const SwPour *extent, double share,
                     double travel)
{
    const SwConstructionLoadsInput *loads = &first->input->loads;
    double x = extent->from + (extent->to - extent->from) * share,
           loaded = sw_max(sw_max(loads->live_length, loads->machine_length) / 2, loads->lead),
           reach = loaded + STRIDES_TO_A_PANEL * travel;
    const SwSystemStop stop = {.machine = x, .window = {x - reach, x + reach}};
    g_array_append_val(stops, stop);
}

/* The ends, and then ever shorter strides, each of which halves the gaps that are left. So the few
 * stops with wide windows are solved together. */
static GArray *list_stops(const Search *search, guint pour)
{
    const SwGirderLayout *first = search->system->framing->girders.at;
    const SwPour *extent = &first->pours.at[pour];
    double run = fabs(extent->to - extent->from);
    guint steps = MAX((guint)ceil((run - SW_ROUNDING_LENGTH) / search->step), 1);
    GArray *stops = g_array_sized_new(FALSE, FALSE, sizeof(SwSystemStop), steps + 1);
    add_stop(stops, first, extent, 0, first->length);
    add_stop(stops, first, extent, 1, first->length);
    for (guint stride = 1U << (g_bit_storage(steps) - 1); stride > 0; stride /= 2) {
        for (guint i = stride; i < steps; i += 2 * stride) {
            guint gap = stride + MIN(stride, steps - i);
            add_stop(stops, first, extent, (double)i / steps, gap * search->step);
        }
    }
    return stops;
}

/* The jobs of one pour: its buckling, which is the longest; and then each run of its stops. */
enum { JOB_BUCKLING, JOB_FIRST_RUN };

typedef struct {
    const Search *search;
    const SwSystemTrace *started; /* on the pour */
    guint pour, n_runs;
    GArray *stops;
    int next_job;
    Examiner examiners[SW_MOST_WORKERS];
    SwSystemFindings found[MOST_RUNS];
} Jobs;

/* Each run but the last is a whole number of batches. */
static guint find_run_start(const Jobs *jobs, guint run)
{
    guint batches = (jobs->stops->len + SW_SOLVED_TOGETHER - 1) / SW_SOLVED_TOGETHER;
    return MIN(batches * run / jobs->n_runs * SW_SOLVED_TOGETHER, jobs->stops->len);
}

static void sweep_run(Jobs *jobs, guint run, Examiner *examiner)
{
    const SwSystem *system = jobs->search->system;
    guint first = find_run_start(jobs, run);
    jobs->found[run] = sw_system_findings_new(system->framing);
    if (!examiner->search) {
        *examiner = (Examiner){.search = jobs->search, .at_machine = TRUE};
        sw_system_trace_init_from(&examiner->trace, jobs->started);
    }
    examiner->found = &jobs->found[run];
    const SwSystemSweep sweep = {.pour = jobs->pour,
                                 .stops = &g_array_index(jobs->stops, SwSystemStop, first),
                                 .n_stops = find_run_start(jobs, run + 1) - first,
                                 .families = SW_EVERY_FAMILY,
                                 .visit = examine,
                                 .data = examiner};
    sw_system_trace_sweep(&examiner->trace, &sweep, jobs->search->cancellable);
}

/* One after the other, since each takes a copy of the frame's factor. */
static void find_buckling(const Jobs *jobs)
{
    SwSystem *system = jobs->search->system;
    sw_system_search_buckling(system, jobs->started->frame, jobs->pour, jobs->search->buckling,
                              jobs->search->cancellable);
    if (jobs->pour + 1 == system->framing->pours) {
        g_autofree double *dead = sw_system_dup_dead_load(system);
        system->unfactored_buckling = sw_frame_find_buckling(jobs->started->frame, dead, NULL);
    }
}

static void take_jobs(gpointer data, guint worker)
{
    Jobs *jobs = data;
    guint job = 0;
    while ((job = (guint)g_atomic_int_add(&jobs->next_job, 1)) < JOB_FIRST_RUN + jobs->n_runs) {
        if (job == JOB_BUCKLING)
            find_buckling(jobs);
        else
            sweep_run(jobs, job - JOB_FIRST_RUN, &jobs->examiners[worker]);
    }
}

static void add_to_map(double *map, const SwSystemPeak *peaks, guint n)
{
    for (guint i = 0; i < n; i++) {
        double *entry = &map[(size_t)peaks[i].state.pour * n + i];
        *entry = sw_max(*entry, peaks[i].size);
    }
}

static void update_maps(SwSystem *system, const SwSystemFindings *found)
{
    add_to_map(system->drop_map, found->drops[SW_LEFT], found->n_drops);
    for (int check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++)
        add_to_map(system->strength_map, found->panels[check],
                   found->first_panel[system->mesh->girders]);
}

static void search_pour(const Search *search, const SwSpaceFrame *frame, guint pour)
{
    SwSystem *system = search->system;
    g_auto(SwSystemTrace) started = {0};
    sw_system_trace_init(&started, system, frame);
    sw_system_trace_start_pour(&started, pour);
    sw_system_lock_in_pour(system, started.concrete[SW_FAMILY_COMPLETE]);

    g_autoptr(GArray) stops = list_stops(search, pour);
    Jobs jobs = {.search = search,
                 .started = &started,
                 .pour = pour,
                 .stops = stops,
                 .n_runs = CLAMP(stops->len / SW_SOLVED_TOGETHER, 1, MOST_RUNS)};
    sw_run_workers(take_jobs, &jobs);
    for (guint run = 0; run < jobs.n_runs; run++) {
        sw_system_findings_merge(&system->found, &jobs.found[run]);
        update_maps(system, &jobs.found[run]);
        sw_system_findings_clear(&jobs.found[run]);
    }
    for (guint worker = 0; worker < SW_MOST_WORKERS; worker++)
        clear_examiner(&jobs.examiners[worker]);
}

static void add_contenders(GPtrArray *contenders, const SwSystemPeak *peaks, guint n)
{
    if (n == 0)
        return;
    double least = CONTENDER * sw_system_find_worst(peaks, n)->size;
    for (guint i = 0; i < n; i++)
        if (peaks[i].size > 0 && peaks[i].size >= least)
            g_ptr_array_add(contenders, (gpointer)&peaks[i]);
}

/* The members' capacities are not known here, so only the largest force of each kind contends. */
static void add_members(GPtrArray *contenders, const SwSystem *system)
{
    for (int force = 0; force < SW_N_MEMBER_FORCES; force++) {
        for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
            const SwSystemPeak *largest = NULL;
            for (guint i = 0; i < system->framing->bracing.frames.n; i++)
                if (system->found.members[i][force][sense].size > (largest ? largest->size : 0))
                    largest = &system->found.members[i][force][sense];
            if (largest)
                g_ptr_array_add(contenders, (gpointer)largest);
        }
    }
}

static GPtrArray *list_contenders(const SwSystem *system)
{
    const SwSystemFindings *found = &system->found;
    const SwPlan *plan = &system->framing->plan;
    GPtrArray *contenders = g_ptr_array_new();
    add_contenders(contenders, found->drops[SW_LEFT], found->n_drops);
    add_contenders(contenders, found->uplift, plan->girders * (plan->spans + 1));
    for (int check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++)
        add_contenders(contenders, found->panels[check], found->first_panel[plan->girders]);
    add_contenders(contenders, found->slip, found->n_splice_parts);
    add_contenders(contenders, found->holes, found->n_splice_parts);
    add_contenders(contenders, found->bearings, plan->girders * (plan->spans + 1));
    add_contenders(contenders, found->deck_tension, found->first_panel[plan->girders]);
    if (sw_cross_frames_are_described(&system->framing->input->cross_frames))
        add_members(contenders, system);
    return contenders;
}

typedef struct {
    Examiner examiner;
    SwInterval window;
} Refiner;

static void examine_window(gpointer data, const SwBridgeState *state, guint span)
{
    Refiner *refiner = data;
    const SwSystemStop stop = {.machine = state->machine, .window = refiner->window};
    const SwSystemSweep sweep = {.pour = state->pour,
                                 .stops = &stop,
                                 .n_stops = 1,
                                 .families = 1U << state->family,
                                 .visit = examine,
                                 .data = &refiner->examiner};
    sw_system_trace_sweep(&refiner->examiner.trace, &sweep, refiner->examiner.search->cancellable);
}

/* A state that has been closed in on, and where on girder 0. */
typedef struct {
    SwBridgeState state;
    SwInterval window;
} Settled;

static gboolean is_settled(const GArray *settled, const SwBridgeState *state, double x)
{
    for (guint i = 0; i < settled->len; i++) {
        const Settled *each = &g_array_index(settled, Settled, i);
        if (each->state.family == state->family && each->state.machine == state->machine &&
            sw_interval_holds(each->window, x))
            return TRUE;
    }
    return FALSE;
}

static double find_middle(const SwSystem *system, const SwSystemPeak *peak)
{
    const SwSystemElement *element = sw_system_element(system->mesh, peak->element);
    return sw_framing_carry(system->framing, (element->from + element->to) / 2, peak->girder, 0);
}

/* Contenders often have one state, on like girders or in several checks. The window takes in all of
 * those, and any that then stays with the first needs no refining of its own. */
static void refine_pour(Refiner *refiner, const GPtrArray *contenders, guint pour)
{
    const Search *search = refiner->examiner.search;
    const SwSearch bisection = {.layout = search->system->framing->girders.at,
                                .step = search->step,
                                .examine = examine_window,
                                .data = refiner};
    g_autoptr(GArray) settled = g_array_new(FALSE, FALSE, sizeof(Settled));
    for (guint i = 0; i < contenders->len; i++) {
        const SwSystemPeak *peak = contenders->pdata[i];
        if (peak->state.pour != pour ||
            is_settled(settled, &peak->state, find_middle(search->system, peak)))
            continue;
        refiner->window = (SwInterval){INFINITY, -INFINITY};
        for (guint k = i; k < contenders->len; k++) {
            const SwSystemPeak *other = contenders->pdata[k];
            if (!sw_bridge_state_equal(&peak->state, &other->state))
                continue;
            double x = find_middle(search->system, other);
            refiner->window.from = sw_min(refiner->window.from, x - SW_SAME_POSITION);
            refiner->window.to = sw_max(refiner->window.to, x + SW_SAME_POSITION);
        }
        sw_search_refine(&bisection, &peak->state,
                         sw_system_element_cell(search->system->mesh, peak->element)->span,
                         BISECTIONS);
        const Settled done = {.state = peak->state, .window = refiner->window};
        g_array_append_val(settled, done);
    }
}

static void refine(const Search *search)
{
    SwSystem *system = search->system;
    g_autoptr(GPtrArray) contenders = list_contenders(system);
    Refiner refiner = {.examiner = {.search = search, .found = &system->found}};
    sw_system_trace_init(&refiner.examiner.trace, system, NULL);
    for (guint pour = 0;
         pour < system->framing->pours && !g_cancellable_is_cancelled(search->cancellable); pour++)
        refine_pour(&refiner, contenders, pour);
    clear_examiner(&refiner.examiner);
    update_maps(system, &system->found);
}

SwSystemOutcome sw_system_search(SwSystem *system, SwProgress *progress, GCancellable *cancellable)
{
    g_return_val_if_fail(system->placed->len == 0, SW_SYSTEM_CANCELLED);
    if (sw_system_is_too_large(system))
        return SW_SYSTEM_TOO_LARGE;

    g_autoptr(SwSystemStrength) strength = sw_system_strength_new(system);
    g_autoptr(SwBucklingMemory) buckling = sw_buckling_memory_new();
    const Search search = {.system = system,
                           .strength = strength,
                           .buckling = buckling,
                           .moves_load = sw_framing_moves_load(system->framing),
                           .step = choose_step(system->framing),
                           .cancellable = cancellable};
    guint pours = system->framing->pours;
    SwSpaceFrame *frame = NULL;
    for (guint pour = 0; pour < pours && !g_cancellable_is_cancelled(cancellable); pour++) {
        frame = sw_system_mesh_try_factor(system->mesh, pour, frame, &system->fault);
        if (!frame)
            return system->fault.kind == SW_FRAME_MECHANISM ? SW_SYSTEM_MECHANISM
                                                            : SW_SYSTEM_TOO_LARGE;
        if (pour == 0)
            sw_system_lock_in_erection(system, frame);
        search_pour(&search, frame, pour);
        /* Refining takes about as long as half a pour. */
        sw_progress_set(progress, (pour + 1) / (pours + 0.5));
    }
    sw_space_frame_free(frame);
    refine(&search);
    sw_progress_set(progress, 1);
    return g_cancellable_is_cancelled(cancellable) ? SW_SYSTEM_CANCELLED : SW_SYSTEM_SEARCHED;
}
