/* The strength state in which the girder system buckles soonest.
 *
 * Each state and combination is a load case of three parts: what is there before the pour, the
 * pour's concrete so far, and the live load. mechanics/sw-weakest-case.h finds the weakest of a
 * batch of them and proves the rest. The machine's position is then refined by bisection. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "mechanics/sw-weakest-case.h"

#define STEPS_IN_A_SPAN 12
#define BISECTIONS 4
/* Positions of the machine in a batch: more need fewer proofs, up to a point, and more memory. */
#define MOST_POSITIONS 16
#define BATCH_BYTES (64 << 20)

#define MOST_CANDIDATES (SW_N_FAMILIES * SW_MOST_COMBINATIONS)

typedef struct {
    SwFamily family;
    guint combination;
} Candidate;

struct SwBucklingMemory {
    GPtrArray *responses;
    SwCaseScratch scratch;
};

typedef struct {
    SwSystem *system;
    const SwSpaceFrame *frame;
    guint pour;
    GCancellable *cancellable;
    SwBucklingMemory *memory;
    /* Its responses in use. The first are the dead loads before the pour, one for each strength
     * combination. */
    guint n_parts;
} Search;

SwBucklingMemory *sw_buckling_memory_new(void)
{
    SwBucklingMemory *memory = g_new0(SwBucklingMemory, 1);
    memory->responses = g_ptr_array_new_with_free_func(g_free);
    return memory;
}

void sw_buckling_memory_free(SwBucklingMemory *memory)
{
    if (!memory)
        return;
    g_ptr_array_unref(memory->responses);
    sw_case_scratch_clear(&memory->scratch);
    g_free(memory);
}

/* Without live load, the families differ only in the name of the position. The loads under which a
 * frame stands form a convex set, so a combination between two others cannot govern. */
static guint list_candidates(const SwRules *rules, Candidate *candidates)
{
    guint n = 0;
    for (guint i = 0; i < rules->n_strength; i++)
        for (SwFamily family = SW_N_FAMILIES; family-- > 0;)
            if (!sw_combination_lies_between(rules, i) &&
                (family == SW_FAMILY_ADVANCING || rules->combinations[i].cll > 0))
                candidates[n++] = (Candidate){.family = family, .combination = i};
    return n;
}

static double *add_part(Search *search)
{
    GPtrArray *responses = search->memory->responses;
    size_t size = search->frame->response_size;
    if (search->n_parts == responses->len)
        g_ptr_array_add(responses, g_new(double, size));
    return memset(responses->pdata[search->n_parts++], 0, size * sizeof(double));
}

static void add_dead_loads(Search *search)
{
    const SwSystem *system = search->system;
    const double *earlier = system->placed->pdata[search->pour];
    for (guint k = 0; k < system->rules->n_strength; k++) {
        const SwCombination *combination = &system->rules->combinations[k];
        double *dead = add_part(search);
        for (size_t i = 0; i < system->response_size; i++)
            dead[i] = combination->dc * (system->erected[i] + earlier[i]) +
                      combination->cdl * system->cdl[i];
    }
}

static guint add_live_load(Search *search, double machine)
{
    SwBridgeState state = {.pour = search->pour, .machine = machine};
    double *live = add_part(search);
    sw_system_add_loads(search->system, search->frame, &state, SW_SYSTEM_LIVE, live);
    sw_system_add_loads(search->system, search->frame, &state, SW_SYSTEM_MACHINE, live);
    return search->n_parts - 1;
}

/* The part for a length of concrete, which states share. */
typedef struct {
    SwInterval extent;
    guint part;
} Poured;

static guint add_concrete(Search *search, GArray *poured, const SwBridgeState *state)
{
    SwInterval extent = sw_bridge_state_place(search->system->framing->girders.at, state).concrete;
    for (guint i = 0; i < poured->len; i++) {
        const Poured *known = &g_array_index(poured, Poured, i);
        if (known->extent.from == extent.from && known->extent.to == extent.to)
            return known->part;
    }
    Poured added = {.extent = extent, .part = search->n_parts};
    g_array_append_val(poured, added);
    sw_system_add_loads(search->system, search->frame, state, SW_SYSTEM_CONCRETE, add_part(search));
    return added.part;
}

/* Every candidate at every position. */
static void search_batch(Search *search, const double *positions, guint n_positions,
                         const Candidate *candidates, guint n_candidates)
{
    const SwRules *rules = search->system->rules;
    SwSystemBuckling *worst = &search->system->buckling;
    g_assert(n_candidates > 0);
    if (!(worst->factor > 0) || g_cancellable_is_cancelled(search->cancellable))
        return;

    SwLoadCase cases[MOST_POSITIONS * MOST_CANDIDATES];
    g_autoptr(GArray) poured = g_array_new(FALSE, FALSE, sizeof(Poured));
    for (guint i = 0; i < n_positions; i++) {
        guint live = add_live_load(search, positions[i]);
        for (guint k = 0; k < n_candidates; k++) {
            const SwCombination *combination = &rules->combinations[candidates[k].combination];
            SwBridgeState state = {
                .pour = search->pour, .family = candidates[k].family, .machine = positions[i]};
            cases[i * n_candidates + k] = (SwLoadCase){
                .part = {candidates[k].combination, add_concrete(search, poured, &state), live},
                .factor = {1, combination->dc, combination->cll}};
        }
    }
    double **parts = (double **)search->memory->responses->pdata;
    sw_space_frame_solve_many(search->frame, parts + rules->n_strength,
                              search->n_parts - rules->n_strength);

    if (!worst->mode)
        worst->mode = g_new0(double, search->frame->response_size);
    int weakest = sw_frame_find_weakest_case(&(SwLoadCases){.frame = search->frame,
                                                            .parts = (const double **)parts,
                                                            .n_parts = search->n_parts,
                                                            .cases = cases,
                                                            .n_cases = n_positions * n_candidates,
                                                            .scratch = &search->memory->scratch},
                                             &worst->factor, worst->mode, search->cancellable);
    if (weakest >= 0) {
        Candidate candidate = candidates[(guint)weakest % n_candidates];
        worst->combination = candidate.combination;
        worst->state = (SwBridgeState){.pour = search->pour,
                                       .family = candidate.family,
                                       .machine = positions[(guint)weakest / n_candidates]};
    }
    search->n_parts = rules->n_strength;
}

static guint count_steps(const SwGirderLayout *layout, const SwPour *pour)
{
    double shortest = INFINITY;
    for (guint i = 0; i < layout->spans.n; i++)
        shortest = sw_min(shortest, sw_stretch_length(&layout->spans.at[i]));
    return (guint)ceil(fabs(pour->to - pour->from) /
                       sw_clamp(shortest / STEPS_IN_A_SPAN, 4 * SW_FOOT, 10 * SW_FOOT));
}

/* Each position has up to three parts. */
static guint count_positions_in_a_batch(const SwSpaceFrame *frame)
{
    size_t fit = BATCH_BYTES / (3 * frame->response_size * sizeof(double));
    return (guint)CLAMP(fit, 2, MOST_POSITIONS);
}

/* Back from the end of the pour, where the load is the greatest, in batches of about one size. */
static void search_steps(Search *search, const SwPour *extent, guint steps)
{
    Candidate candidates[MOST_CANDIDATES];
    guint n_candidates = list_candidates(search->system->rules, candidates);
    guint batches = steps / count_positions_in_a_batch(search->frame) + 1, next = 0;
    for (guint batch = 1; batch <= batches; batch++) {
        double positions[MOST_POSITIONS];
        guint n = 0;
        while (next < (steps + 1) * batch / batches)
            positions[n++] = extent->to - next++ * ((extent->to - extent->from) / steps);
        search_batch(search, positions, n, candidates, n_candidates);
    }
}

static void refine(Search *search, const SwPour *extent, double step)
{
    const SwSystemBuckling *worst = &search->system->buckling;
    for (int i = 0; i < BISECTIONS && worst->state.pour == search->pour; i++) {
        step /= 2;
        const double positions[] = {sw_max(worst->state.machine - step, sw_pour_low(extent)),
                                    sw_min(worst->state.machine + step, sw_pour_high(extent))};
        search_batch(search, positions, G_N_ELEMENTS(positions),
                     &(Candidate){.family = worst->state.family, .combination = worst->combination},
                     1);
    }
}

void sw_system_search_buckling(SwSystem *system, const SwSpaceFrame *frame, guint pour,
                               SwBucklingMemory *memory, GCancellable *cancellable)
{
    const SwPour *extent = &system->framing->girders.at->pours.at[pour];
    Search search = {.system = system,
                     .frame = frame,
                     .pour = pour,
                     .cancellable = cancellable,
                     .memory = memory};
    guint steps = count_steps(system->framing->girders.at, extent);
    add_dead_loads(&search);
    search_steps(&search, extent, steps);
    refine(&search, extent, fabs(extent->to - extent->from) / steps);
    if (pour + 1 == system->framing->pours) {
        g_ptr_array_set_size(memory->responses, 0);
        sw_case_scratch_clear(&memory->scratch);
    }
}
