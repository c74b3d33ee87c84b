/* A trial gives each of the bridge's panels a number of braces. One with braces as close as they
 * can go shows which checks braces can help. Panels that fail one of those gain a brace at a time;
 * then each gives up what it can spare, trying uneven spacings too. */
#include "items/steel-bridge/design/sw-bracing.h"

#include "core/sw-verdict.h"
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"
#include "items/steel-bridge/results/sw-system-report.h"
#include "items/steel-bridge/sw-steel-bridge.h"

#define CLOSEST (4 * SW_FOOT)
#define MOST_DIAPHRAGMS 2000
#define ROUNDING 3 /* inches */
/* A panel this far over its limit is beyond what its neighbors' braces, or a shift of its own, can
 * do. */
#define HOPELESS 3

/* The line girders' panel checks, for each girder; and then the system's two. */
enum { SYSTEM_DROP = SW_N_ROLES * SW_N_PANEL_CHECKS, SYSTEM_BUCKLING, N_AIMS };

typedef struct {
    guint braces, most;
    double lean;       /* of their spacing, towards the far end */
    double ratio;      /* the worst of the aims, in the last trial */
    double with_fewer; /* the same when it last had one brace fewer */
} Panel;

typedef struct {
    const SwGirderLayout *layout; /* as given */
    Panel *panels;
    gboolean aims[N_AIMS];
    GArray *dropped;      /* double: positions at which the panels' braces are left out */
    double worst[N_AIMS]; /* in the last trial */
    GCancellable *cancellable;
} Search;

static gboolean is_dropped(const Search *search, double x)
{
    for (guint i = 0; i < search->dropped->len; i++)
        if (g_array_index(search->dropped, double, i) == x)
            return TRUE;
    return FALSE;
}

static GArray *place_braces(const Search *search)
{
    GArray *braces = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < search->layout->panels.n; i++) {
        const SwStretch *extent = &search->layout->panels.at[i];
        const Panel *panel = &search->panels[i];
        for (guint k = 1; k <= panel->braces; k++) {
            double share = (double)k / (panel->braces + 1);
            double x =
                ROUNDING * round((extent->from + sw_stretch_length(extent) *
                                                     (share + panel->lean * share * (1 - share))) /
                                 ROUNDING);
            if (!is_dropped(search, x))
                g_array_append_val(braces, x);
        }
    }
    return braces;
}

/* The caller frees its diaphragms. */
static SwBridgeInput add_braces(const SwBridgeInput *original, const GArray *braces)
{
    SwBridgeInput input = *original;
    input.diaphragms.at = g_new0(SwDiaphragmInput, original->diaphragms.n + braces->len + 1);
    for (guint i = 0; i < original->diaphragms.n; i++)
        input.diaphragms.at[i] = original->diaphragms.at[i];
    for (guint i = 0; i < braces->len; i++)
        input.diaphragms.at[input.diaphragms.n++] =
            (SwDiaphragmInput){.at = g_array_index(braces, double, i),
                               .on = 1,
                               .temporary = TRUE,
                               .frames = sw_frame_line_in_bays("all")};
    return input;
}

static void note(Search *search, int aim, double x, double ratio)
{
    Panel *panel =
        &search->panels[search->layout->cells.at[sw_girder_layout_find_cell(search->layout, x)]
                            .panel];
    search->worst[aim] = sw_max(search->worst[aim], ratio);
    if (search->aims[aim])
        panel->ratio = sw_max(panel->ratio, ratio);
}

static void note_girder(Search *search, const SwCheckedGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    for (int check = 0; check < SW_N_PANEL_CHECKS; check++)
        for (guint i = 0; i < layout->panels.n; i++)
            note(search, (int)layout->role * SW_N_PANEL_CHECKS + check,
                 sw_framing_carry(layout->framing, layout->panels.at[i].to, layout->girder, 0),
                 girder->worst[check].at[i].rank);
}

static gboolean fails(double ratio)
{
    return sw_status_of_ratio(ratio) == SW_STATUS_FAIL;
}

static gboolean meets_aims(const Search *search)
{
    for (int aim = 0; aim < N_AIMS; aim++)
        if (search->aims[aim] && fails(search->worst[aim]))
            return FALSE;
    return TRUE;
}

static void examine_system(Search *search, SwBridgeAnalysis *analysis)
{
    g_autoptr(SwResults) results = sw_results_new();
    sw_system_analyze(analysis, results, NULL, search->cancellable);
    if (!analysis->system) {
        search->worst[SYSTEM_DROP] = search->worst[SYSTEM_BUCKLING] = INFINITY;
        return;
    }
    const SwCheck *buckling = sw_results_find_check(results, "system.buckling");
    note(search, SYSTEM_BUCKLING, buckling->where.x.value, sw_check_get_ratio(buckling));
    const SwSystemPeak *drops = analysis->system->found.drops[SW_LEFT];
    for (guint i = 0; i < analysis->system->found.n_drops; i++)
        note(search, SYSTEM_DROP, drops[i].x,
             drops[i].size / analysis->layout->input->limits.coping_drop);
}

/* The girder system is slow, so it waits until the line girders meet their aims. */
static gboolean try_out(Search *search, gboolean with_system)
{
    g_autoptr(GArray) braces = place_braces(search);
    SwBridgeInput input = add_braces(search->layout->input, braces);
    g_autofree SwDiaphragmInput *diaphragms = input.diaphragms.at;
    SwBridgeAnalysis *analysis = diaphragms ? sw_bridge_analysis_new(&input) : NULL;
    gboolean searched =
        analysis && sw_bridge_analysis_search(analysis, SW_SEARCH_STEP, search->cancellable);
    memset(search->worst, 0, sizeof search->worst);
    for (guint i = 0; i < search->layout->panels.n; i++)
        search->panels[i].ratio = 0;
    for (guint girder = 0; searched && girder < analysis->framing->girders.n; girder++)
        note_girder(search, analysis->checked[girder]);
    if (searched && with_system && meets_aims(search))
        examine_system(search, analysis);
    sw_bridge_analysis_free(analysis);
    return searched && meets_aims(search);
}

static gboolean try_for_aims(Search *search)
{
    return try_out(search, search->aims[SYSTEM_DROP] || search->aims[SYSTEM_BUCKLING]);
}

static void choose_aims(Search *search, gboolean with_system)
{
    const SwGirderLayout *layout = search->layout;
    double closest =
        sw_max(CLOSEST, layout->length / (MOST_DIAPHRAGMS + 0.5 - layout->input->diaphragms.n));
    for (guint i = 0; i < layout->panels.n; i++)
        search->panels[i].braces = search->panels[i].most =
            (guint)sw_max(0, floor(sw_stretch_length(&layout->panels.at[i]) / closest) - 1);
    gboolean tried = try_out(search, with_system);
    for (int aim = 0; aim < N_AIMS; aim++)
        search->aims[aim] =
            tried && (with_system || aim < SYSTEM_DROP) && !fails(search->worst[aim]);
    for (guint i = 0; i < layout->panels.n; i++)
        search->panels[i] = (Panel){.most = search->panels[i].most};
}

/* A panel that has all it can take is helped by the nearest that have not. */
static gboolean strengthen(Search *search)
{
    guint n = search->layout->panels.n;
    for (guint reach = 0; reach < n; reach++) {
        gboolean added = FALSE;
        for (guint i = 0; i < n; i++) {
            Panel *panel = &search->panels[i];
            gboolean needed = (i >= reach && fails(search->panels[i - reach].ratio)) ||
                              (i + reach < n && fails(search->panels[i + reach].ratio));
            if (needed && panel->braces < panel->most) {
                panel->braces++;
                panel->with_fewer = panel->ratio;
                added = TRUE;
            }
        }
        if (added)
            return TRUE;
    }
    return FALSE;
}

static gboolean spare_one(Search *search, Panel *panel)
{
    static const double leans[] = {0, -0.2, 0.2, -0.4, 0.4};
    Panel before = *panel;
    if (panel->braces == 0 || panel->with_fewer > HOPELESS)
        return FALSE;
    panel->braces--;
    panel->with_fewer = 0;
    for (size_t i = 0; i < (panel->braces > 0 ? G_N_ELEMENTS(leans) : 1); i++) {
        panel->lean = leans[i];
        if (try_for_aims(search))
            return TRUE;
        if (i == 0 && panel->ratio > 1.5)
            break;
    }
    *panel = before;
    return FALSE;
}

/* An even spacing can put a brace where it does nothing, as beside one in the outer bays. */
static void drop_spare_braces(Search *search)
{
    g_autoptr(GArray) braces = place_braces(search);
    for (guint i = 0; i < braces->len; i++) {
        double x = g_array_index(braces, double, i);
        guint panel = search->layout->cells.at[sw_girder_layout_find_cell(search->layout, x)].panel;
        if (search->panels[panel].braces < 2)
            continue;
        g_array_append_val(search->dropped, x);
        if (!try_for_aims(search))
            g_array_set_size(search->dropped, search->dropped->len - 1);
    }
}

static GArray *find_braces(const SwBridgeInput *input, gboolean with_system, SwProgress *progress,
                           GCancellable *cancellable)
{
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    const SwGirderLayout *layout = framing->girders.at;
    g_autofree Panel *panels = g_new0(Panel, layout->panels.n);
    g_autoptr(GArray) dropped = g_array_new(FALSE, FALSE, sizeof(double));
    Search search = {
        .layout = layout, .panels = panels, .dropped = dropped, .cancellable = cancellable};
    choose_aims(&search, with_system);
    sw_progress_set(progress, 0.15);
    while (!try_for_aims(&search) && strengthen(&search))
        continue;
    for (guint i = 0; i < layout->panels.n && !g_cancellable_is_cancelled(cancellable); i++) {
        sw_progress_set(progress, 0.3 + 0.4 * i / layout->panels.n);
        while (spare_one(&search, &panels[i]))
            continue;
    }
    drop_spare_braces(&search);
    return place_braces(&search);
}

/* Takes ownership of the braces. */
static void prove(SwBracing *bracing, const SwBridgeInput *input, GArray *braces,
                  GCancellable *cancellable)
{
    sw_results_free(bracing->after);
    g_free(bracing->input.diaphragms.at);
    g_clear_pointer(&bracing->braces, g_array_unref);
    bracing->braces = braces;
    bracing->input = add_braces(input, braces);
    bracing->after = sw_item_calculate(&sw_steel_bridge_kind, &bracing->input, NULL, cancellable);
}

static gboolean fails_any(const SwResults *results, const char *patterns)
{
    return results && sw_results_get_verdict_of(results, patterns).status == SW_STATUS_FAIL;
}

/* The girder system is slow, and mostly passes with the braces that the line girders need. */
SwBracing *sw_suggest_bracing(const SwBridgeInput *input, SwProgress *progress,
                              GCancellable *cancellable)
{
    g_autoptr(SwBracing) bracing = g_new0(SwBracing, 1);
    bracing->advice = g_ptr_array_new_with_free_func(g_free);
    bracing->before = sw_item_calculate(&sw_steel_bridge_kind, input, NULL, cancellable);
    if (fails_any(bracing->before, "*"))
        prove(bracing, input, find_braces(input, FALSE, progress, cancellable), cancellable);
    else
        prove(bracing, input, g_array_new(FALSE, FALSE, sizeof(double)), cancellable);
    if (fails_any(bracing->after, "system.coping-drop system.buckling"))
        prove(bracing, input, find_braces(input, TRUE, progress, cancellable), cancellable);
    if (bracing->after)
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

char *sw_bracing_describe(const SwBracing *bracing)
{
    guint n = bracing->braces->len;
    g_autoptr(GString) places = g_string_new(NULL);
    if (n == 0)
        return g_strdup(bracing->advice->len > 0
                            ? _("No temporary brace would make a failing check pass.")
                            : _("No temporary brace is needed."));
    for (guint i = 0; i < n; i++)
        g_string_append_printf(
            places, "%s%s", i ? ", " : "",
            sw_format_feet_inches(g_array_index(bracing->braces, double, i)).text);
    return g_strdup_printf(ngettext("%u temporary brace, across all bays, at %s.",
                                    "%u temporary braces, across all bays, at %s.", n),
                           n, places->str);
}
