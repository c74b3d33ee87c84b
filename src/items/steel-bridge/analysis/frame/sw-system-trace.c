/* The girder system in one state. */
#include "items/steel-bridge/analysis/frame/sw-system-sweep.h"

void sw_system_trace_init(SwSystemTrace *trace, const SwSystem *system, const SwSpaceFrame *frame)
{
    size_t size = system->response_size;
    *trace = (SwSystemTrace){.system = system,
                             .frame = frame,
                             .borrows = frame != NULL,
                             .state.machine = NAN,
                             .solved_pour = SW_NO_POUR,
                             .live = g_new(double, size),
                             .sum = g_new(double, size)};
    for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
        trace->concrete[family] = g_new(double, size);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        trace->wind[side] = g_new(double, size);
}

void sw_system_trace_clear(SwSystemTrace *trace)
{
    for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
        g_clear_pointer(&trace->concrete[family], g_free);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        g_clear_pointer(&trace->wind[side], g_free);
    g_clear_pointer(&trace->live, g_free);
    g_clear_pointer(&trace->sum, g_free);
    g_clear_pointer(&trace->own_frame, sw_space_frame_free);
}

static double *emptied(const SwSystemTrace *trace, double *response)
{
    return memset(response, 0, trace->system->response_size * sizeof(double));
}

static void note_pour(SwSystemTrace *trace, guint pour)
{
    trace->solved_pour = pour;
    trace->live_at = NAN;
    for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
        trace->solved_at[family] = NAN;
}

void sw_system_trace_start_pour(SwSystemTrace *trace, guint pour)
{
    const SwSystem *system = trace->system;
    if (pour == trace->solved_pour)
        return;
    g_return_if_fail(!trace->borrows || trace->solved_pour == SW_NO_POUR);
    if (!trace->borrows)
        trace->frame = trace->own_frame =
            sw_system_mesh_try_factor(system->mesh, pour, trace->own_frame, NULL);
    g_return_if_fail(trace->frame != NULL);

    const SwBridgeState whole = {.pour = pour, .family = SW_FAMILY_COMPLETE};
    double *const responses[] = {emptied(trace, trace->wind[SW_LEFT]),
                                 emptied(trace, trace->wind[SW_RIGHT]),
                                 emptied(trace, trace->concrete[SW_FAMILY_COMPLETE])};
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        sw_system_add_wind(system, trace->frame, side, trace->wind[side]);
    sw_system_add_loads(system, trace->frame, &whole, SW_SYSTEM_CONCRETE,
                        trace->concrete[SW_FAMILY_COMPLETE]);
    sw_space_frame_solve_many(trace->frame, responses, G_N_ELEMENTS(responses));
    note_pour(trace, pour);
}

void sw_system_trace_init_from(SwSystemTrace *trace, const SwSystemTrace *started)
{
    size_t bytes = started->system->response_size * sizeof(double);
    sw_system_trace_init(trace, started->system, started->frame);
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        memcpy(trace->wind[side], started->wind[side], bytes);
    memcpy(trace->concrete[SW_FAMILY_COMPLETE], started->concrete[SW_FAMILY_COMPLETE], bytes);
    note_pour(trace, started->solved_pour);
}

void sw_system_trace_place(SwSystemTrace *trace, const SwBridgeState *state)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    trace->state = *state;
    for (guint girder = 0; girder < mesh->girders; girder++)
        trace->place[girder] = sw_bridge_state_place(sw_system_layout(mesh, girder), state);
}

void sw_system_trace_set_state(SwSystemTrace *trace, const SwBridgeState *state)
{
    const SwSystem *system = trace->system;
    g_return_if_fail(state->pour < system->placed->len);

    sw_system_trace_start_pour(trace, state->pour);
    sw_system_trace_place(trace, state);
    double *unsolved[2];
    guint n = 0;
    if (state->machine != trace->live_at) {
        unsolved[n++] = emptied(trace, trace->live);
        sw_system_add_loads(system, trace->frame, state, SW_SYSTEM_LIVE, trace->live);
        sw_system_add_loads(system, trace->frame, state, SW_SYSTEM_MACHINE, trace->live);
    }
    if (state->family != SW_FAMILY_COMPLETE && state->machine != trace->solved_at[state->family]) {
        double *concrete = unsolved[n++] = emptied(trace, trace->concrete[state->family]);
        sw_system_add_loads(system, trace->frame, state, SW_SYSTEM_CONCRETE, concrete);
    }
    sw_space_frame_solve_many(trace->frame, unsolved, n);
    trace->live_at = trace->solved_at[state->family] = state->machine;
    for (guint girder = 0; girder < system->mesh->girders; girder++)
        trace->known[girder] = (SwElements){.first = system->mesh->first_element[girder],
                                            .end = system->mesh->first_element[girder + 1]};
}

typedef struct {
    double factor;
    const double *response;
} Term;

#define MOST_TERMS 7

/* Those whose factor is not zero. */
static guint list_terms(const SwSystemTrace *trace, SwSystemFactors factors, Term *terms)
{
    const SwSystem *system = trace->system;
    const Term all[MOST_TERMS] = {
        {factors.erected, system->erected},
        {factors.cdl, system->cdl},
        {factors.earlier, system->placed->pdata[trace->state.pour]},
        {factors.concrete, trace->concrete[trace->state.family]},
        {factors.cll, trace->live},
        {factors.wind[SW_LEFT], trace->wind[SW_LEFT]},
        {factors.wind[SW_RIGHT], trace->wind[SW_RIGHT]},
    };
    guint n = 0;
    for (int i = 0; i < MOST_TERMS; i++)
        if (all[i].factor != 0)
            terms[n++] = all[i];
    return n;
}

const double *sw_system_trace_add_up(SwSystemTrace *trace, SwSystemFactors factors)
{
    Term terms[MOST_TERMS];
    guint n = list_terms(trace, factors, terms);
    double *sum = emptied(trace, trace->sum);
    for (guint k = 0; k < n; k++)
        for (size_t i = 0; i < trace->system->response_size; i++)
            sum[i] += terms[k].factor * terms[k].response[i];
    return sum;
}

SwQuartic sw_system_trace_curve(const SwSystemTrace *trace, SwSystemFactors factors, guint element,
                                int freedom)
{
    Term terms[MOST_TERMS];
    guint n = list_terms(trace, factors, terms);
    SwQuartic sum = {{0}};
    for (guint k = 0; k < n; k++) {
        const SwQuartic part =
            sw_system_mesh_curve(trace->system->mesh, terms[k].response, element, freedom);
        sw_quartic_add(&sum, terms[k].factor, &part);
    }
    return sum;
}

double sw_system_trace_sample(const SwSystemTrace *trace, SwSystemFactors factors, guint girder,
                              double x, int freedom)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    guint element = sw_system_mesh_find_element(mesh, girder, x);
    const SwQuartic curve = sw_system_trace_curve(trace, factors, element, freedom);
    return sw_quartic_at(&curve, sw_system_element_share(sw_system_element(mesh, element), x));
}
