/* A trial with braces as close as they can go shows which checks braces can help. Sites that fail
 * one of those gain a brace at a time, across all bays; then each gives up what it can spare,
 * trying uneven spacings too. That is done for the line girders, and again for the girder system if
 * it still fails. Last, each brace keeps only the bays that it needs. */
#include "items/steel-bridge/design/sw-bracing.h"

#include "core/sw-verdict.h"
#include "items/steel-bridge/design/sw-brace-trial.h"

/* A panel this far over its limit is beyond what its neighbors' braces can do; and the second,
 * beyond what a shift of its own can. */
#define HOPELESS 3
#define BEYOND_SHIFTING 1.5

/* How many times braces are added for the girder system, which is slow to try. */
#define MOST_SYSTEM_ROUNDS 24

/* Leaving bays out may raise the ratio of a check that fails anyway by no more than this factor. */
#define NO_WORSE 1.02

typedef struct {
    SwBraceSites sites;
    SwBraceTrial trial;
    SwBracingDoubt doubt;
    SwProgress *progress;
} Search;

static gboolean try_sites(Search *search)
{
    g_autoptr(GArray) braces = sw_brace_sites_place(&search->sites);
    return sw_brace_trial_run(&search->trial, braces, SW_TRY_AIMS);
}

static void choose_line_aims(Search *search)
{
    SwBraceTrial *trial = &search->trial;
    g_autoptr(GArray) braces = sw_brace_sites_fill(&search->sites, search->sites.closest);
    sw_brace_trial_run(trial, braces, SW_TRY_AIMS);
    for (int aim = 0; aim < SW_FIRST_SYSTEM_AIM; aim++)
        trial->limits[aim] = sw_ratio_fails(trial->worst[aim]) ? 0 : 1;
}

/* If close braces make it too large to analyze, it takes the closest that do not. The line girders'
 * aims are set aside meanwhile, so that no panel is found needy for want of those braces. */
static void choose_system_aims(Search *search)
{
    SwBraceTrial close = {.sites = &search->sites, .cancellable = search->trial.cancellable};
    double spacing = search->sites.closest;
    gboolean again = TRUE;
    while (again) {
        g_autoptr(GArray) braces = sw_brace_sites_fill(&search->sites, spacing);
        sw_brace_trial_run(&close, braces, SW_TRY_SYSTEM);
        if (close.outcome == SW_SYSTEM_TOO_LARGE)
            search->doubt = SW_BRACING_TOO_LARGE;
        again = close.outcome == SW_SYSTEM_TOO_LARGE && braces->len > 0;
        spacing *= 2;
    }
    for (int aim = SW_FIRST_SYSTEM_AIM; aim < SW_N_AIMS; aim++)
        search->trial.limits[aim] = close.sought[aim] && !sw_ratio_fails(close.worst[aim]) ? 1 : 0;
}

/* It is negative where they overlap. */
static double find_gap(const SwBraceSite *a, const SwBraceSite *b)
{
    return sw_max(a->across.from - b->across.to, b->across.from - a->across.to);
}

/* A site that has all the braces it can take is helped by the nearest that have not. */
static void call_for_help(const SwBraceSites *sites, guint needy, const double *ratios,
                          double *urgency)
{
    const SwBraceSite *all = sites->sites.at;
    double nearest = INFINITY;
    if (all[needy].braces < all[needy].most) {
        urgency[needy] = sw_max(urgency[needy], ratios[needy]);
        return;
    }
    for (guint i = 0; i < sites->sites.n; i++)
        if (all[i].braces < all[i].most)
            nearest = sw_min(nearest, sw_max(0, find_gap(&all[i], &all[needy])));
    for (guint i = 0; i < sites->sites.n; i++)
        if (all[i].braces < all[i].most &&
            find_gap(&all[i], &all[needy]) <= nearest + SW_SAME_POSITION)
            urgency[i] = sw_max(urgency[i], ratios[needy]);
}

/* A brace crosses the other girders too, so of sites that overlap only the worst gains one. */
static gboolean strengthen(const SwBraceSites *sites)
{
    g_autofree double *ratios = sw_brace_sites_find_ratios(sites);
    g_autofree double *urgency = g_new0(double, sites->sites.n);
    for (guint i = 0; i < sites->sites.n; i++)
        if (sw_ratio_fails(ratios[i]))
            call_for_help(sites, i, ratios, urgency);
    for (gboolean added = FALSE;; added = TRUE) {
        guint worst = 0;
        for (guint i = 1; i < sites->sites.n; i++)
            if (urgency[i] > urgency[worst])
                worst = i;
        if (urgency[worst] == 0)
            return added;
        SwBraceSite *site = &sites->sites.at[worst];
        site->braces++;
        site->with_fewer = ratios[worst];
        for (guint i = 0; i < sites->sites.n; i++)
            if (i == worst || find_gap(&sites->sites.at[i], site) < -SW_SAME_POSITION)
                urgency[i] = 0;
    }
}

static gboolean grow_until_met(Search *search)
{
    for (guint rounds = 0; !try_sites(search);) {
        rounds += search->trial.outcome != SW_SYSTEM_CANCELLED;
        if (rounds > MOST_SYSTEM_ROUNDS || !strengthen(&search->sites))
            return FALSE;
    }
    return TRUE;
}

/* An aim that is not reached is given up, with the braces that were added in the attempt. */
static void grow(Search *search)
{
    SwBraceTrial *trial = &search->trial;
    size_t size = search->sites.sites.n * sizeof(SwBraceSite);
    g_autofree SwBraceSite *start = g_memdup2(search->sites.sites.at, size);
    while (!grow_until_met(search)) {
        search->doubt =
            trial->outcome == SW_SYSTEM_TOO_LARGE ? SW_BRACING_TOO_LARGE : SW_BRACING_NOT_FOUND;
        for (int aim = 0; aim < SW_N_AIMS; aim++)
            if (sw_brace_trial_misses(trial, aim))
                trial->limits[aim] = 0;
        memcpy(search->sites.sites.at, start, size);
    }
}

/* Where girders have sites of their own, another site's brace may have come to do this one's work.
 */
static gboolean spare_one(Search *search, guint index)
{
    static const double leans[] = {0, -0.2, 0.2, -0.4, 0.4};
    SwBraceSite *site = &search->sites.sites.at[index], before = *site;
    gboolean shared = site->n_girders == search->sites.framing->girders.n;
    if (site->braces == 0 || (shared && site->with_fewer > HOPELESS))
        return FALSE;
    site->braces--;
    site->with_fewer = 0;
    for (size_t i = 0; i < (site->braces > 0 ? G_N_ELEMENTS(leans) : 1); i++) {
        site->lean = leans[i];
        if (try_sites(search))
            return TRUE;
        g_autofree double *ratios = sw_brace_sites_find_ratios(&search->sites);
        if (i == 0 && ratios[index] > BEYOND_SHIFTING)
            break;
    }
    *site = before;
    return FALSE;
}

/* An even spacing can put a brace where it does nothing, as beside one in the outer bays. */
static void drop_spare_braces(Search *search, GArray *braces)
{
    for (guint i = braces->len; i-- > 0;) {
        SwTemporaryBrace brace = g_array_index(braces, SwTemporaryBrace, i);
        guint site = sw_brace_sites_find_panel(&search->sites, brace.girder, brace.at)->site;
        if (search->sites.sites.at[site].braces < 2)
            continue;
        g_array_remove_index(braces, i);
        if (!sw_brace_trial_run(&search->trial, braces, SW_TRY_AIMS))
            g_array_insert_val(braces, i, brace);
    }
}

/* It takes the progress from one share to another. */
static GArray *meet_aims(Search *search, double from, double to)
{
    guint n = search->sites.sites.n;
    sw_progress_set(search->progress, from);
    grow(search);
    for (guint i = 0; i < n; i++) {
        sw_progress_set(search->progress, from + (to - from) * (i + 1) / n);
        while (spare_one(search, i))
            continue;
    }
    GArray *braces = sw_brace_sites_place(&search->sites);
    drop_spare_braces(search, braces);
    return braces;
}

/* Of the last trial. */
static gboolean system_needs_braces(const SwBraceTrial *trial)
{
    for (int aim = SW_FIRST_SYSTEM_AIM; aim < SW_N_AIMS; aim++)
        if (trial->outcome == SW_SYSTEM_SEARCHED && trial->sought[aim] &&
            sw_ratio_fails(trial->worst[aim]))
            return TRUE;
    return trial->outcome == SW_SYSTEM_MECHANISM;
}

static gboolean crosses_a_failure(const SwBraceSites *sites, const SwTemporaryBrace *brace)
{
    for (guint girder = 0; girder < sites->framing->girders.n; girder++) {
        const SwSitePanel *panel = sw_brace_sites_find_crossed(sites, brace, girder);
        if (panel && sw_ratio_fails(panel->ratio))
            return TRUE;
    }
    return FALSE;
}

/* Gives all their bays back to the braces in the panels that failed; if there are none such, to
 * every brace. Returns whether any is still without some. */
static gboolean widen(const SwBraceSites *sites, GArray *trimmed, const GArray *whole)
{
    gboolean widened = FALSE, left = FALSE;
    for (guint i = 0; i < whole->len; i++) {
        SwTemporaryBrace *brace = &g_array_index(trimmed, SwTemporaryBrace, i);
        const SwTemporaryBrace *original = &g_array_index(whole, SwTemporaryBrace, i);
        if (brace->bays != original->bays && crosses_a_failure(sites, brace)) {
            *brace = *original;
            widened = TRUE;
        }
        left |= brace->bays != original->bays;
    }
    return widened && left;
}

/* The last trial must have been of these braces, with the girder system. Only that shows what a
 * brace in a few bays does to the girders beside it, so without it they keep every bay. */
static void trim_bays(Search *search, GArray *braces)
{
    SwBraceTrial *trial = &search->trial;
    if (trial->outcome != SW_SYSTEM_SEARCHED)
        return;
    for (int aim = 0; aim < SW_N_AIMS; aim++) {
        double worst = trial->worst[aim];
        if (!sw_ratio_fails(worst))
            trial->limits[aim] = 1;
        else
            trial->limits[aim] = isfinite(worst) ? NO_WORSE * worst : 0;
    }

    g_autoptr(GArray) trimmed = g_array_copy(braces);
    gboolean fewer = FALSE;
    for (guint i = 0; i < braces->len; i++) {
        const SwTemporaryBrace *brace = &g_array_index(braces, SwTemporaryBrace, i);
        g_array_index(trimmed, SwTemporaryBrace, i) = sw_brace_sites_trim(&search->sites, brace);
        fewer |= g_array_index(trimmed, SwTemporaryBrace, i).bays != brace->bays;
    }
    while (fewer && !sw_brace_trial_run(trial, trimmed, SW_TRY_AIMS))
        fewer = widen(&search->sites, trimmed, braces);
    if (fewer)
        memcpy(braces->data, trimmed->data, braces->len * sizeof(SwTemporaryBrace));
}

static GArray *find_braces(const SwBridgeInput *input, SwBracingDoubt *doubt, SwProgress *progress,
                           GCancellable *cancellable)
{
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    Search search = {.progress = progress};
    sw_brace_sites_init(&search.sites, framing);
    search.trial = (SwBraceTrial){.sites = &search.sites, .cancellable = cancellable};

    choose_line_aims(&search);
    GArray *braces = meet_aims(&search, 0.1, 0.3);
    sw_brace_trial_run(&search.trial, braces, SW_TRY_SYSTEM);
    if (system_needs_braces(&search.trial)) {
        const SwBraceTrial without = search.trial;
        choose_system_aims(&search);
        gboolean helps = without.outcome == SW_SYSTEM_MECHANISM;
        for (int aim = SW_FIRST_SYSTEM_AIM; aim < SW_N_AIMS; aim++)
            helps |= search.trial.limits[aim] > 0 && sw_ratio_fails(without.worst[aim]);
        if (helps) {
            g_array_unref(braces);
            braces = meet_aims(&search, 0.4, 0.6);
            sw_brace_trial_run(&search.trial, braces, SW_TRY_SYSTEM);
        }
    }
    sw_progress_set(progress, 0.65);
    trim_bays(&search, braces);
    sw_brace_sites_clear(&search.sites);
    *doubt = search.doubt;
    return braces;
}

SwBracing *sw_suggest_bracing(const SwBridgeInput *input, SwProgress *progress,
                              GCancellable *cancellable)
{
    g_autoptr(SwBracing) bracing = g_new0(SwBracing, 1);
    bracing->advice = g_ptr_array_new_with_free_func(g_free);
    bracing->before = sw_item_calculate(&sw_steel_bridge_kind, input, NULL, cancellable);
    if (bracing->before && sw_results_get_verdict(bracing->before).status == SW_STATUS_FAIL)
        bracing->braces = find_braces(input, &bracing->doubt, progress, cancellable);
    else
        bracing->braces = g_array_new(FALSE, FALSE, sizeof(SwTemporaryBrace));
    bracing->input = sw_bridge_input_with_braces(input, bracing->braces);
    bracing->after = sw_item_calculate(&sw_steel_bridge_kind, &bracing->input, NULL, cancellable);
    if (bracing->before && bracing->after)
        sw_bracing_advise(bracing, progress, cancellable);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&bracing);
}

void sw_bracing_free(SwBracing *bracing)
{
    sw_results_free(bracing->before);
    sw_results_free(bracing->after);
    g_array_unref(bracing->braces);
    g_ptr_array_unref(bracing->advice);
    g_free(bracing->input.diaphragms.at);
    g_free(bracing);
}
