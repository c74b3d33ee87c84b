/* The strength state in which the girder system buckles soonest.
 *
 * A state needs no eigenvalue to be passed over: if it stands under the lowest factor so far, one
 * Cholesky factorization shows it. Workers screen positions of the machine that way, in a scattered
 * order so that the lowest factor soon settles; only those that fail are solved, in turn. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "mechanics/sw-buckling.h"

#define STEPS_IN_A_SPAN 12
#define BATCH 8
#define BISECTIONS 4
/* A state within this share of the lowest factor is as good as a tie. */
#define TIE 0.9995

typedef struct {
    SwFamily family;
    guint combination;
} Candidate;

typedef struct {
    SwSystem *system;
    const SwSpaceFrame *frame;
    guint pour;
    Candidate candidates[SW_N_FAMILIES * SW_MOST_COMBINATIONS];
    guint n_candidates;
    SwSystemTrace traces[SW_MOST_WORKERS];
    SwSparse *scratch[SW_MOST_WORKERS];
    double batch[BATCH]; /* positions of the machine */
    gboolean suspect[BATCH];
    guint n_batch;
} Search;

/* The loads under which a frame stands form a convex set, so a combination that lies between two
 * others cannot govern. Wind puts no such load on the girders. */
static gboolean lies_between(const SwRules *rules, const SwCombination *combination)
{
    gboolean below = FALSE, above = FALSE;
    for (const SwCombination *other = rules->combinations;
         other < rules->combinations + rules->n_strength; other++) {
        gboolean alike = other->dc == combination->dc && other->cdl == combination->cdl;
        below |= alike && other->cll < combination->cll;
        above |= alike && other->cll > combination->cll;
    }
    return below && above;
}

static void list_candidates(Search *search)
{
    const SwRules *rules = search->system->rules;
    for (guint i = 0; i < rules->n_strength; i++)
        for (SwFamily family = SW_N_FAMILIES; family-- > 0;)
            if (!lies_between(rules, &rules->combinations[i]) &&
                (family == SW_FAMILY_ADVANCING || rules->combinations[i].cll > 0))
                search->candidates[search->n_candidates++] = (Candidate){family, i};
}

/* Leaves the factored response in the worker's trace. */
static gboolean stands(Search *search, guint worker, Candidate candidate, double machine)
{
    SwSystemTrace *trace = &search->traces[worker];
    double lowest = search->system->buckling.factor;
    sw_system_trace_set_state(trace, &(SwBridgeState){search->pour, candidate.family, machine});
    sw_system_trace_add_up(
        trace, sw_system_factors(&search->system->rules->combinations[candidate.combination]));
    return isfinite(lowest) &&
           sw_frame_is_stable(search->frame, trace->sum, TIE * lowest, search->scratch[worker]);
}

static void solve(Search *search, Candidate candidate, double machine)
{
    SwSystemBuckling *worst = &search->system->buckling;
    if (!(worst->factor > 0) || stands(search, 0, candidate, machine))
        return;
    g_autofree double *mode = g_new(double, search->frame->response_size);
    double factor = sw_frame_find_buckling(search->frame, search->traces[0].sum, mode);
    if (isnan(factor) || factor < worst->factor) {
        g_free(worst->mode);
        *worst = (SwSystemBuckling){factor, search->traces[0].state, candidate.combination,
                                    g_steal_pointer(&mode)};
    }
}

static void screen_share(gpointer data, guint worker)
{
    Search *search = data;
    for (guint i = worker; i < search->n_batch; i += sw_count_workers()) {
        guint k = 0;
        while (k < search->n_candidates &&
               stands(search, worker, search->candidates[k], search->batch[i]))
            k++;
        search->suspect[i] = k < search->n_candidates;
    }
}

static void solve_position(Search *search, double machine)
{
    for (guint k = 0; k < search->n_candidates; k++)
        solve(search, search->candidates[k], machine);
}

static void finish_batch(Search *search)
{
    sw_run_workers(screen_share, search);
    for (guint i = 0; i < search->n_batch; i++)
        if (search->suspect[i])
            solve_position(search, search->batch[i]);
    search->n_batch = 0;
}

static void refine(Search *search, double step)
{
    const SwSystemBuckling *worst = &search->system->buckling;
    const SwPour *pour = &search->system->mesh->layout->pours.at[search->pour];
    for (int i = 0; i < BISECTIONS && worst->state.pour == search->pour; i++) {
        double center = worst->state.machine;
        step /= 2;
        for (int side = -1; side <= 1; side += 2)
            solve(search, (Candidate){worst->state.family, worst->combination},
                  sw_clamp(center + side * step, sw_pour_low(pour), sw_pour_high(pour)));
    }
}

static guint count_steps(const SwGirderLayout *layout, const SwPour *pour)
{
    double shortest = INFINITY;
    for (guint i = 0; i < layout->spans.n; i++)
        shortest = sw_min(shortest, sw_stretch_length(&layout->spans.at[i]));
    return (guint)ceil(fabs(pour->to - pour->from) /
                       sw_clamp(shortest / STEPS_IN_A_SPAN, 4 * SW_FOOT, 10 * SW_FOOT));
}

void sw_system_search_buckling(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                               GCancellable *cancellable)
{
    const SwPour *extent = &system->mesh->layout->pours.at[pour];
    Search search = {.system = system, .frame = frame, .pour = pour};
    guint steps = count_steps(system->mesh->layout, extent);
    double step = (extent->to - extent->from) / steps;
    list_candidates(&search);
    for (guint worker = 0; worker < sw_count_workers(); worker++) {
        sw_system_trace_init(&search.traces[worker], system, frame);
        search.scratch[worker] = sw_sparse_new(frame->elimination);
    }

    /* Back from the end of the pour, at every eighth step, then every fourth, and so on. */
    for (guint stride = BATCH; stride > 0; stride /= 2) {
        for (guint i = stride == BATCH ? 0 : stride;
             i <= steps && !g_cancellable_is_cancelled(cancellable); i += MIN(2 * stride, BATCH)) {
            search.batch[search.n_batch++] = extent->to - i * step;
            if (search.n_batch == BATCH)
                finish_batch(&search);
        }
        if (stride == BATCH || stride == 1)
            finish_batch(&search);
    }
    if (!g_cancellable_is_cancelled(cancellable))
        refine(&search, fabs(step));
    for (guint worker = 0; worker < sw_count_workers(); worker++) {
        sw_system_trace_clear(&search.traces[worker]);
        sw_sparse_free(search.scratch[worker]);
    }
}
