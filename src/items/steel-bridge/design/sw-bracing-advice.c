/* What would help the checks that braces cannot. */
#include "core/sw-words.h"
#include "items/steel-bridge/design/sw-brace-trial.h"
#include "items/steel-bridge/design/sw-bracing.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"

/* How many other sequences of pours are tried. */
#define MOST_TRIALS 16
#define WORTH_SAYING 0.995

/* Checks that more frames might ease, but that have a better remedy. */
#define NOT_SOUGHT                                                                          \
    "system.frame-compression system.frame-tension system.diaphragm-* system.uplift "       \
    "system.shear system.deflection system.splice-slip system.flange-holes system.bearing " \
    "system.deck-tension support-bracing"

static const char *find_remedy(const SwCheck *check)
{
    static const char *const remedies[][2] = {
        {"system.deck-tension",
         N_("Longitudinal bars of 1 % of the slab would, around the place that is named; so would "
            "stronger concrete before the next pour.")},
        {"system.bearing", N_("Heavier bearing stiffeners would help.")},
        {"*.deck-tension",
         N_("Longitudinal bars of 1 % of the slab would, over the lengths in the table of deck "
            "steel; so would stronger concrete before the next pour.")},
        {"system.uplift", N_("Tie-downs or ballast at that support would help; on a skew, so may "
                             "leaving out the frames nearest the obtuse corner.")},
        {"*.uplift", N_("Tie-downs or ballast at that support would.")},
        {"system.coping-drop",
         N_("The twist comes from skew, or from the girders deflecting unequally. A shorter "
            "overhang, stiffer girders or square diaphragms may lessen it; or set the brackets and "
            "the screed to allow for it.")},
        {"exterior.coping-drop *.web-bending", N_("Deeper brackets or a shorter overhang would.")},
        {"system.buckling global-buckling", N_("Lateral bracing in the plane of the flanges, "
                                               "stiffer diaphragms or wider flanges may.")},
        {"system.lateral-bending",
         N_("Wider flanges would help. Where skew or staggered frames bend them, so may keeping "
            "frames farther from the bearings and from one another.")},
        {"system.compression-* system.tension-yield system.web-bend-buckling system.shear",
         N_("A heavier section would help, in the girder that is named.")},
        {"system.deflection", N_("Stiffer girders would help.")},
        {"system.frame-slenderness", N_("An angle with wider legs, or K frames, would help.")},
        {"system.frame-* system.diaphragm-*",
         N_("Heavier members would help, in the frame that is named or in all.")},
        {"stability-bracing", N_("Heavier or deeper diaphragms would, or frames in more bays.")},
        {"diaphragm-depth", N_("Deeper diaphragms would.")},
        {"support-bracing", N_("Every girder needs a permanent frame at each end support.")},
        {"*.in-service.wind bracing.diaphragm", N_("More permanent diaphragms would.")},
        {"*.in-service.negative-compression",
         N_("A permanent diaphragm nearer the pier may, or else a heavier section.")},
        {"bracing.*", N_("A change to the erection plan would.")},
        {"diaphragm-skew", N_("Diaphragms square to the girders would.")},
        {"*.cracked-flange",
         N_("More bars in the deck would, or placing the deck over the pier last.")},
        {"splice-*", N_("Another arrangement of the splice would.")},
        {"*.splice-* *.flange-holes",
         N_("A larger splice would, or one where the moment is less.")},
        {"*", N_("A heavier section would.")},
    };
    size_t i = 0;
    while (!sw_patterns_match(remedies[i][0], check->id))
        i++;
    return _(remedies[i][1]);
}

/* The worst of the checks that the sequence of pours has a bearing on; or NULL. */
static const SwCheck *find_worst_staged(const SwResults *results)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(results);
    for (guint i = 0; i < ranked->len; i++)
        if (((SwCheck *)ranked->pdata[i])->where.pour > 0)
            return ranked->pdata[i];
    return NULL;
}

typedef struct {
    SwBridgeInput input; /* with the best sequence so far */
    guint *numbers;      /* that its pours had at first, from 1 */
    double ratio;
    guint trials, most_trials;
    SwProgress *progress;
    GCancellable *cancellable;
} Sequence;

/* Moves a pour to another place in the order, or with the same place reverses it. Whether earlier
 * pours have set goes with the place. Doing it back undoes it. */
static void rearrange(Sequence *sequence, guint from, guint to)
{
    SwPourInput *pours = sequence->input.pours.at;
    if (from == to)
        pours[to] = (SwPourInput){pours[to].to, pours[to].from, pours[to].earlier};
    while (from != to) {
        guint next = from < to ? from + 1 : from - 1, number = sequence->numbers[from];
        SwPourInput moved = pours[from];
        pours[from] = (SwPourInput){pours[next].from, pours[next].to, moved.earlier};
        pours[next] = (SwPourInput){moved.from, moved.to, pours[next].earlier};
        sequence->numbers[from] = sequence->numbers[next];
        sequence->numbers[next] = number;
        from = next;
    }
}

static gboolean try_move(Sequence *sequence, guint from, guint to)
{
    rearrange(sequence, from, to);
    g_autoptr(SwResults) results =
        sw_item_calculate(&sw_steel_bridge_kind, &sequence->input, NULL, sequence->cancellable);
    const SwCheck *worst = results ? find_worst_staged(results) : NULL;
    sequence->trials = results ? sequence->trials + 1 : sequence->most_trials;
    sw_progress_set(sequence->progress, 0.7 + 0.3 * sequence->trials / sequence->most_trials);
    if (worst && sw_check_get_ratio(worst) < WORTH_SAYING * sequence->ratio) {
        sequence->ratio = sw_check_get_ratio(worst);
        return TRUE;
    }
    rearrange(sequence, to, from); /* NOLINT(readability-suspicious-call-argument) */
    return FALSE;
}

/* Takes any one move that helps, starting with the pour that governs, until none does. */
static void improve(Sequence *sequence, guint governing)
{
    guint n = sequence->input.pours.n;
    for (guint move = governing * n, in_vain = 0;
         in_vain < n * n && sequence->trials < sequence->most_trials; move++)
        in_vain = try_move(sequence, move / n % n, move % n) ? 0 : in_vain + 1;
}

static char *describe_sequence(const Sequence *sequence, double before)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < sequence->input.pours.n; i++) {
        const SwPourInput *pour = &sequence->input.pours.at[i];
        g_string_append(list, i ? "; " : "");
        g_string_append_printf(list, _("pour %u from %s to %s"), sequence->numbers[i],
                               sw_format_feet_inches(pour->from).text,
                               sw_format_feet_inches(pour->to).text);
    }
    if (!(sequence->ratio < before))
        return g_strdup_printf(
            ngettext("%u other order or direction of the pours was tried, and is no better.",
                     "%u other orders and directions of the pours were tried, and none is better.",
                     sequence->trials),
            sequence->trials);
    return g_strdup_printf(
        _("The best sequence that was tried takes the worst ratio from %s to %s: %s."),
        sw_format_ratio(before, 2).text, sw_format_ratio(sequence->ratio, 2).text, list->str);
}

static char *try_sequences(const SwBridgeInput *input, const SwCheck *worst, SwProgress *progress,
                           GCancellable *cancellable)
{
    guint n = MAX(input->pours.n, 1);
    g_autofree SwPourInput *pours = g_new(SwPourInput, n);
    g_autofree guint *numbers = g_new(guint, n);
    for (guint i = 0; i < n; i++) {
        pours[i] = input->pours.n > 0
                       ? input->pours.at[i]
                       : (SwPourInput){0, sw_bridge_input_get_length(input), SW_EARLIER_HARDENED};
        numbers[i] = i + 1;
    }
    Sequence sequence = {.input = *input,
                         .numbers = numbers,
                         .ratio = sw_check_get_ratio(worst),
                         .most_trials = MOST_TRIALS,
                         .progress = progress,
                         .cancellable = cancellable};
    sequence.input.pours.at = pours;
    sequence.input.pours.n = n;
    improve(&sequence, worst->where.pour - 1);
    return describe_sequence(&sequence, sw_check_get_ratio(worst));
}

/* What braces have to do with a check that fails. */
static const char *find_standing(const SwBracing *bracing, const SwCheck *check)
{
    const SwCheck *before = sw_results_find_check(bracing->before, check->id);
    if (before && before->applies && sw_check_get_status(before) != SW_STATUS_FAIL)
        return _("it passes without the braces, but not with them.");
    if (sw_patterns_match(SW_BRACED_SYSTEM_CHECKS, check->id)) {
        if (bracing->doubt == SW_BRACING_TOO_LARGE)
            return _("with close braces the bridge is too large to analyze as one system, so it is "
                     "not known whether they would make this pass.");
        if (bracing->doubt == SW_BRACING_NOT_FOUND)
            return _("braces every few feet may make this pass, but no smaller set was found.");
    } else if (sw_patterns_match(NOT_SOUGHT, check->id)) {
        return _("braces are not sought for this.");
    }
    return _("braces cannot make this pass.");
}

static gboolean has_system(const SwResults *results)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    return analysis && analysis->system;
}

/* The girder system's checks have no ratios, so they say nothing of what braces can do. */
static char *explain_no_system(const SwBracing *bracing)
{
    const SwCheck *check = sw_results_find_check(bracing->after, "system.buckling");
    const char *reason = check ? sw_check_get_reason(check) : NULL;
    if (!reason)
        return NULL;
    if (check->place && *check->place)
        return g_strdup_printf(_("The girder system was not analyzed. %s %s."), reason,
                               check->place);
    if (has_system(bracing->before))
        return g_strdup_printf(_("With these braces the girder system was not analyzed. %s"),
                               reason);
    return g_strdup_printf(
        _("The girder system was not analyzed, so braces were not tried for it. %s"), reason);
}

void sw_bracing_advise(SwBracing *bracing, SwProgress *progress, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(bracing->after);
    const SwCheck *worst = find_worst_staged(bracing->after);
    char *no_system = has_system(bracing->after) ? NULL : explain_no_system(bracing);
    if (no_system)
        g_ptr_array_add(bracing->advice, no_system);
    for (guint i = 0; i < ranked->len && sw_check_get_status(ranked->pdata[i]) == SW_STATUS_FAIL;
         i++) {
        const SwCheck *check = ranked->pdata[i];
        if (no_system && g_str_has_prefix(check->id, "system."))
            continue;
        g_autofree char *name = sw_check_dup_name(check);
        g_ptr_array_add(bracing->advice,
                        g_strdup_printf(_("%s, at %s: %s %s"), name,
                                        sw_format_ratio(sw_check_get_ratio(check), 2).text,
                                        find_standing(bracing, check), find_remedy(check)));
    }
    if (worst && sw_check_get_status(worst) == SW_STATUS_FAIL)
        g_ptr_array_add(bracing->advice,
                        try_sequences(&bracing->input, worst, progress, cancellable));
}
