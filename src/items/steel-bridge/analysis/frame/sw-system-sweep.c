#include "items/steel-bridge/analysis/frame/sw-system-sweep.h"

/* What moves with the machine: the concrete of the families before this one, and the live load. */
enum { LIVE = SW_FAMILY_COMPLETE, N_MOVING };

#define BATCH SW_SOLVED_TOGETHER

/* The nodal forces of the concrete so far, to which each stop adds only its own length. */
typedef struct {
    double *forces;
    SwInterval covered[SW_MOST_GIRDERS];
} Front;

typedef struct {
    SwSystemTrace *trace;
    const SwSystemSweep *sweep;
    size_t freedoms;
    Front fronts[LIVE];
    double *vectors; /* N_MOVING for each stop of a batch: its forces, and then its movements */
} Sweeper;

static double *get_vector(const Sweeper *sweeper, guint stop, int moving)
{
    return sweeper->vectors + ((size_t)stop * N_MOVING + (size_t)moving) * sweeper->freedoms;
}

static gboolean is_wanted(const Sweeper *sweeper, int moving)
{
    return moving == LIVE || (sweeper->sweep->families & (1U << moving)) != 0;
}

static void add_forces(const Sweeper *sweeper, guint girder, SwSystemLoad kind, SwInterval where,
                       double *forces)
{
    const SwSystemTrace *trace = sweeper->trace;
    const SwSystemMesh *mesh = trace->system->mesh;
    if (where.to <= where.from)
        return;
    guint last = sw_system_mesh_find_element(mesh, girder, where.to);
    for (guint i = sw_system_mesh_find_element(mesh, girder, where.from); i <= last; i++)
        sw_system_load_element(trace->system, trace->frame, sweeper->sweep->pour, i, kind, where,
                               forces, NULL);
}

static void empty_front(const Sweeper *sweeper, Front *front)
{
    const SwSystemMesh *mesh = sweeper->trace->system->mesh;
    memset(front->forces, 0, sweeper->freedoms * sizeof(double));
    for (guint girder = 0; girder < mesh->girders; girder++) {
        double start = sw_system_layout(mesh, girder)->pours.at[sweeper->sweep->pour].from;
        front->covered[girder] = (SwInterval){start, start};
    }
}

static void advance_front(const Sweeper *sweeper, Front *front, const SwPlacement *place)
{
    guint girders = sweeper->trace->system->mesh->girders;
    for (guint girder = 0; girder < girders; girder++)
        if (place[girder].concrete.from > front->covered[girder].from ||
            place[girder].concrete.to < front->covered[girder].to)
            empty_front(sweeper, front);
    for (guint girder = 0; girder < girders; girder++) {
        const SwInterval before = front->covered[girder], now = place[girder].concrete;
        add_forces(sweeper, girder, SW_SYSTEM_CONCRETE, (SwInterval){now.from, before.from},
                   front->forces);
        add_forces(sweeper, girder, SW_SYSTEM_CONCRETE, (SwInterval){before.to, now.to},
                   front->forces);
        front->covered[girder] = now;
    }
}

static void place(const Sweeper *sweeper, const SwSystemStop *stop, SwFamily family)
{
    const SwBridgeState state = {
        .pour = sweeper->sweep->pour, .family = family, .machine = stop->machine};
    sw_system_trace_place(sweeper->trace, &state);
}

static void load(Sweeper *sweeper, const SwSystemStop *stop, int moving, double *forces)
{
    const SwSystemTrace *trace = sweeper->trace;
    place(sweeper, stop, (SwFamily)moving);
    if (moving != LIVE) {
        advance_front(sweeper, &sweeper->fronts[moving], trace->place);
        memcpy(forces, sweeper->fronts[moving].forces, sweeper->freedoms * sizeof(double));
        return;
    }
    memset(forces, 0, sweeper->freedoms * sizeof(double));
    for (guint girder = 0; girder < trace->system->mesh->girders; girder++) {
        add_forces(sweeper, girder, SW_SYSTEM_LIVE, trace->place[girder].live, forces);
        add_forces(sweeper, girder, SW_SYSTEM_MACHINE, trace->place[girder].machine, forces);
    }
}

/* Whole system panels, since they are checked whole. */
static SwElements find_window(const SwSystemMesh *mesh, guint girder, SwInterval window)
{
    const SwFraming *framing = mesh->framing;
    SwElements run = {
        .first = sw_system_mesh_find_element(mesh, girder,
                                             sw_framing_carry(framing, window.from, 0, girder)),
        .end = 1 + sw_system_mesh_find_element(mesh, girder,
                                               sw_framing_carry(framing, window.to, 0, girder))};
    while (run.first > mesh->first_element[girder] &&
           sw_system_element_cell(mesh, run.first - 1)->system_panel ==
               sw_system_element_cell(mesh, run.first)->system_panel)
        run.first--;
    while (run.end < mesh->first_element[girder + 1] &&
           sw_system_element_cell(mesh, run.end)->system_panel ==
               sw_system_element_cell(mesh, run.end - 1)->system_panel)
        run.end++;
    return run;
}

/* Gives a response its movements, and the states of the known elements under the loads from `first`
 * to `last`. */
static void recover(const Sweeper *sweeper, const double *moved, SwSystemLoad first,
                    SwSystemLoad last, double *response)
{
    const SwSystemTrace *trace = sweeper->trace;
    const SwSystemMesh *mesh = trace->system->mesh;
    memcpy(response, moved, sweeper->freedoms * sizeof(double));
    for (guint girder = 0; girder < mesh->girders; girder++) {
        for (guint i = trace->known[girder].first; i < trace->known[girder].end; i++) {
            const SwMember *member = &g_array_index(trace->frame->members, SwMember, i);
            const double *const ends[] = {moved + (size_t)member->node[0] * SW_FREEDOMS,
                                          moved + (size_t)member->node[1] * SW_FREEDOMS};
            SwMemberState *state = sw_system_member(mesh, response, i);
            *state = (SwMemberState){.bulge = 0};
            for (SwSystemLoad kind = first; kind <= last; kind++)
                sw_system_load_element(trace->system, trace->frame, trace->state.pour, i, kind,
                                       sw_system_load_extent(&trace->place[girder], kind), NULL,
                                       state);
            sw_member_add_strain(member, ends, state);
        }
    }
}

/* Whether the trace's concrete reaches as far as it did in `other`, on every girder. */
static gboolean has_same_concrete(const SwSystemTrace *trace, const SwPlacement *other)
{
    for (guint girder = 0; girder < trace->system->mesh->girders; girder++) {
        const SwInterval one = trace->place[girder].concrete, two = other[girder].concrete;
        if (fabs(one.from - two.from) + fabs(one.to - two.to) > SW_ROUNDING_LENGTH)
            return FALSE;
    }
    return TRUE;
}

static void visit_stop(const Sweeper *sweeper, const SwSystemStop *stop, guint in_batch)
{
    SwSystemTrace *trace = sweeper->trace;
    const SwSystemMesh *mesh = trace->system->mesh;
    for (guint girder = 0; girder < mesh->girders; girder++)
        trace->known[girder] = find_window(mesh, girder, stop->window);
    place(sweeper, stop, SW_FAMILY_COMPLETE);
    recover(sweeper, get_vector(sweeper, in_batch, LIVE), SW_SYSTEM_LIVE, SW_SYSTEM_MACHINE,
            trace->live);
    SwPlacement visited[SW_MOST_GIRDERS] = {0};
    gboolean first = TRUE;
    for (SwFamily family = 0; family < SW_N_FAMILIES; family++) {
        if (!(sweeper->sweep->families & (1U << family)))
            continue;
        place(sweeper, stop, family);
        if (!first && has_same_concrete(trace, visited))
            continue;
        first = FALSE;
        memcpy(visited, trace->place, mesh->girders * sizeof *visited);
        if (family != SW_FAMILY_COMPLETE)
            recover(sweeper, get_vector(sweeper, in_batch, (int)family), SW_SYSTEM_CONCRETE,
                    SW_SYSTEM_CONCRETE, trace->concrete[family]);
        sweeper->sweep->visit(trace, sweeper->sweep->data);
    }
}

/* A flag for each node whose movements are read in a window. */
static guint8 *flag_nodes(const SwSystemMesh *mesh, SwInterval window)
{
    guint8 *wanted = g_new0(guint8, mesh->nodes->len);
    for (guint girder = 0; girder < mesh->girders; girder++) {
        SwElements run = find_window(mesh, girder, window);
        for (guint i = MAX(run.first, mesh->first_element[girder] + 1) - 1;
             i < MIN(run.end + 1, mesh->first_element[girder + 1]); i++)
            for (int end = 0; end < 2; end++)
                wanted[sw_system_element(mesh, i)->node[end]] = TRUE;
    }
    for (guint i = 0; i < mesh->framing->bracing.frames.n; i++) {
        const SwSystemFrame *frame = sw_system_frame(mesh, i);
        if (frame->members.n_links > 0 && wanted[frame->node[SW_LEFT]])
            wanted[frame->node[SW_RIGHT]] = TRUE;
    }
    return wanted;
}

typedef struct {
    double *forces;
    SwInterval window;
} Unsolved;

static int compare_widths(gconstpointer a, gconstpointer b, gpointer data)
{
    const SwInterval one = ((const Unsolved *)a)->window, other = ((const Unsolved *)b)->window;
    return sw_compare_doubles(&(double){other.to - other.from}, &(double){one.to - one.from});
}

/* A pass of the solver costs as its widest window does, so like windows go together. */
static void solve(const Sweeper *sweeper, Unsolved *unsolved, guint n)
{
    g_qsort_with_data(unsolved, (int)n, sizeof *unsolved, compare_widths, NULL);
    for (guint start = 0; start < n; start += SW_SOLVED_TOGETHER) {
        guint count = MIN(n - start, SW_SOLVED_TOGETHER);
        double *vectors[SW_SOLVED_TOGETHER];
        SwInterval window = {INFINITY, -INFINITY};
        for (guint i = 0; i < count; i++) {
            vectors[i] = unsolved[start + i].forces;
            window.from = sw_min(window.from, unsolved[start + i].window.from);
            window.to = sw_max(window.to, unsolved[start + i].window.to);
        }
        g_autofree guint8 *wanted = flag_nodes(sweeper->trace->system->mesh, window);
        sw_sparse_solve_at(sweeper->trace->frame->factor, vectors, count, wanted);
    }
}

static void sweep_batch(Sweeper *sweeper, const SwSystemStop *stops, guint n)
{
    Unsolved unsolved[BATCH * N_MOVING];
    guint n_unsolved = 0;
    for (guint i = 0; i < n; i++) {
        for (int moving = 0; moving < N_MOVING; moving++) {
            if (is_wanted(sweeper, moving)) {
                load(sweeper, &stops[i], moving, get_vector(sweeper, i, moving));
                unsolved[n_unsolved++] =
                    (Unsolved){.forces = get_vector(sweeper, i, moving), .window = stops[i].window};
            }
        }
    }
    solve(sweeper, unsolved, n_unsolved);
    for (guint i = 0; i < n; i++)
        visit_stop(sweeper, &stops[i], i);
}

void sw_system_trace_sweep(SwSystemTrace *trace, const SwSystemSweep *sweep,
                           GCancellable *cancellable)
{
    g_return_if_fail(sweep->visit != NULL);

    sw_system_trace_start_pour(trace, sweep->pour);
    Sweeper sweeper = {.trace = trace, .sweep = sweep, .freedoms = trace->frame->freedoms};
    guint batch = MIN(sweep->n_stops, BATCH);
    g_autofree double *block = g_new(double, (batch * N_MOVING + LIVE) * sweeper.freedoms);
    double *next = block;
    for (int family = 0; family < LIVE; family++, next += sweeper.freedoms) {
        sweeper.fronts[family].forces = next;
        empty_front(&sweeper, &sweeper.fronts[family]);
        trace->solved_at[family] = NAN;
    }
    trace->live_at = NAN;
    sweeper.vectors = next;

    for (guint i = 0; i < sweep->n_stops && !g_cancellable_is_cancelled(cancellable); i += BATCH)
        sweep_batch(&sweeper, sweep->stops + i, MIN(BATCH, sweep->n_stops - i));
}
