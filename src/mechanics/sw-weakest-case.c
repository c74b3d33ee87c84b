/* Two bounds on a case's buckling factor λ do the work.
 *
 * From above, Rayleigh's quotient: for any shape u, 1 / λ ≥ uᵀ G u / uᵀ K u. The right side is
 * linear in the loads, so one mode ranks all the cases for a dot product with each part. The search
 * solves the case that ranks worst, ranks them again by its mode, and soon has the lowest factor.
 *
 * From below, one Cholesky factorization proves that a whole group of cases stands under that
 * factor (sw-softening.c). Groups are taken from the mild end of the ranking, and one that cannot
 * be proved is made smaller, down to a single case, for which the test is exact.
 *
 * The ranking only chooses the order. No case is passed over on its word. */
#include "mechanics/sw-weakest-case.h"

#include "mechanics/sw-buckling.h"
#include "mechanics/sw-softening.h"
#include "mechanics/sw-widened.h"

/* Entries of a softening that are enveloped at a time, so that all the parts' stay in the cache. */
#define STRIP 256
/* So few are quicker to test one by one. */
#define FEW_CASES 2
/* The share of its buckling load above which a case is seldom proved in a large group. */
#define CLOSE 0.95

typedef struct {
    guint index;
    double softness; /* a lower bound on 1 / λ */
} Pending;

typedef struct {
    const SwLoadCases *all;
    size_t size;              /* of a softening */
    double *softenings;       /* of the parts */
    double *least, *most;     /* softenings */
    double *response, *shape; /* responses */
    SwSparse *scratch;
    Pending *pending; /* the cases not yet proved or solved, softest first */
    guint n_pending;
    double lowest, *mode;
    int weakest;
} Search;

static double must_stand(const Search *search)
{
    return (1 - SW_BUCKLING_TIE) * search->lowest;
}

static const double *add_up(Search *search, guint index)
{
    const SwLoadCase *sum = &search->all->cases[index];
    const double *const *parts = search->all->parts;
    memset(search->response, 0, search->all->frame->response_size * sizeof(double));
    for (int term = 0; term < SW_CASE_TERMS; term++)
        for (size_t i = 0; i < search->all->frame->response_size; i++)
            search->response[i] += sum->factor[term] * parts[sum->part[term]][i];
    return search->response;
}

SW_WIDENED static void find_envelope(const Search *search, const Pending *group, guint n,
                                     double *restrict least, double *restrict most)
{
    for (size_t start = 0; start < search->size; start += STRIP) {
        size_t end = MIN(start + STRIP, search->size);
        for (size_t i = start; i < end; i++) {
            least[i] = INFINITY;
            most[i] = -INFINITY;
        }
        for (guint k = 0; k < n; k++) {
            SwLoadCase sum = search->all->cases[group[k].index];
            const double *parts[SW_CASE_TERMS];
            for (int term = 0; term < SW_CASE_TERMS; term++)
                parts[term] = search->softenings + sum.part[term] * search->size;
            for (size_t i = start; i < end; i++) {
                double value = 0;
                for (int term = 0; term < SW_CASE_TERMS; term++)
                    value += sum.factor[term] * parts[term][i];
                least[i] = sw_min(least[i], value);
                most[i] = sw_max(most[i], value);
            }
        }
    }
}

/* Whether the last n pending cases are proved to stand. */
static gboolean prove(Search *search, guint n)
{
    const SwSpaceFrame *frame = search->all->frame;
    const Pending *group = search->pending + search->n_pending - n;
    if (!isfinite(search->lowest))
        return FALSE;
    if (n == 1)
        return sw_frame_is_stable(frame, add_up(search, group->index), must_stand(search),
                                  search->scratch);
    find_envelope(search, group, n, search->least, search->most);
    sw_softening_bound(frame, search->least, search->most, must_stand(search), search->scratch);
    return sw_sparse_factor(search->scratch, NULL);
}

static int compare_softness(gconstpointer a, gconstpointer b, gpointer data)
{
    return sw_compare_doubles(&((const Pending *)b)->softness, &((const Pending *)a)->softness);
}

static double work_of(const SwLoadCase *sum, const double *work)
{
    double total = 0;
    for (int term = 0; term < SW_CASE_TERMS; term++)
        total += sum->factor[term] * work[sum->part[term]];
    return total;
}

/* By the shape, for which uᵀ K u is 1. */
static void rank(Search *search)
{
    const SwLoadCases *all = search->all;
    g_autofree double *weights = g_new(double, search->size), *work = g_new0(double, all->n_parts);
    sw_softening_weigh(all->frame, search->shape, weights);
    for (guint part = 0; part < all->n_parts; part++)
        for (size_t i = 0; i < search->size; i++)
            work[part] += weights[i] * search->softenings[part * search->size + i];
    for (guint i = 0; i < search->n_pending; i++) {
        Pending *each = &search->pending[i];
        double softness = work_of(&all->cases[each->index], work);
        if (softness > each->softness)
            each->softness = softness;
    }
    g_qsort_with_data(search->pending, (int)search->n_pending, sizeof(Pending), compare_softness,
                      NULL);
}

/* The pending case at that place. */
static void solve(Search *search, guint place)
{
    Pending taken = search->pending[place];
    search->n_pending--;
    memmove(search->pending + place, search->pending + place + 1,
            (search->n_pending - place) * sizeof(Pending));
    const SwSpaceFrame *frame = search->all->frame;
    double guess = taken.softness > 0 ? sw_min(1 / taken.softness, search->lowest) : search->lowest;
    double factor = sw_frame_find_buckling_below(frame, add_up(search, taken.index), guess,
                                                 search->scratch, search->shape);
    if (!(factor >= must_stand(search))) {
        search->lowest = factor;
        search->weakest = (int)taken.index;
        memcpy(search->mode, search->shape, frame->response_size * sizeof(double));
    }
    if (search->n_pending > 0)
        rank(search);
}

/* How many of the mildest cases to try together, at most `most`. Those that rank close to the
 * lowest factor would spoil the proof of the others, so they wait. */
static guint choose_group(const Search *search, guint most)
{
    guint mild = 0;
    while (mild < search->n_pending &&
           search->pending[search->n_pending - 1 - mild].softness * search->lowest < CLOSE)
        mild++;
    guint n = MIN(most, mild > FEW_CASES ? mild : search->n_pending);
    return n > FEW_CASES ? n : 1;
}

static void settle(Search *search, GCancellable *cancellable)
{
    guint most = search->n_pending;
    if (most > FEW_CASES || !isfinite(search->lowest)) {
        if (prove(search, most))
            return;
        sw_frame_estimate_buckling(search->all->frame, add_up(search, 0), search->shape);
        rank(search);
        most--;
    }
    while (search->n_pending > 0 && search->lowest > 0 &&
           !g_cancellable_is_cancelled(cancellable)) {
        guint n = choose_group(search, most);
        if (!isfinite(search->lowest) || search->pending[0].softness * must_stand(search) > 1) {
            solve(search, 0);
            most = search->n_pending;
        } else if (prove(search, n)) {
            search->n_pending -= n;
            most = 2 * n;
        } else if (n > 1) {
            most = n / 2;
        } else {
            solve(search, search->n_pending - 1);
            most = search->n_pending;
        }
    }
}

void sw_case_scratch_clear(SwCaseScratch *scratch)
{
    sw_sparse_free(scratch->matrix);
    g_free(scratch->softenings);
    *scratch = (SwCaseScratch){.size = 0};
}

static void fit_scratch(SwCaseScratch *scratch, const SwSpaceFrame *frame, size_t size)
{
    scratch->matrix = sw_sparse_reuse(scratch->matrix, frame->elimination);
    if (!scratch->softenings || scratch->size < size) {
        scratch->softenings = g_renew(double, scratch->softenings, size);
        scratch->size = size;
    }
}

int sw_frame_find_weakest_case(const SwLoadCases *cases, double *factor, double *mode,
                               GCancellable *cancellable)
{
    g_return_val_if_fail(cases->n_cases > 0 && factor != NULL && mode != NULL, -1);
    if (!(*factor > 0))
        return -1;

    const SwSpaceFrame *frame = cases->frame;
    size_t size = sw_softening_size(frame);
    g_auto(SwCaseScratch) own = {0};
    SwCaseScratch *scratch = cases->scratch ? cases->scratch : &own;
    fit_scratch(scratch, frame, (cases->n_parts + 2) * size);
    double *softenings = scratch->softenings;
    g_autofree double *responses = g_new0(double, 2 * frame->response_size);
    g_autofree Pending *pending = g_new(Pending, cases->n_cases);
    Search search = {.all = cases,
                     .size = size,
                     .softenings = softenings,
                     .least = softenings + cases->n_parts * size,
                     .most = softenings + (cases->n_parts + 1) * size,
                     .response = responses,
                     .shape = responses + frame->response_size,
                     .scratch = scratch->matrix,
                     .pending = pending,
                     .n_pending = cases->n_cases,
                     .lowest = *factor,
                     .weakest = -1};
    search.mode = mode;
    for (guint part = 0; part < cases->n_parts; part++)
        sw_softening_take(frame, cases->parts[part], softenings + part * size);
    for (guint i = 0; i < cases->n_cases; i++)
        pending[i] = (Pending){.index = i, .softness = 0};
    settle(&search, cancellable);
    *factor = search.lowest;
    return search.weakest;
}
