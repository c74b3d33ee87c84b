/* The suggested braces, in words. */
#include "items/steel-bridge/design/sw-bracing.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"

static gboolean are_alike(const SwTemporaryBrace *a, const SwTemporaryBrace *b)
{
    return a->girder == b->girder && a->bays == b->bays;
}

static char *name_bays(const SwTemporaryBrace *brace)
{
    if (g_str_equal(brace->list, "all"))
        return g_strdup(_("across all bays"));
    if (sw_number_list_is_outer(brace->list))
        return g_strdup(_("in the two outer bays"));
    g_autofree char *numbers = sw_number_set_describe(brace->bays);
    gboolean several = (brace->bays & (brace->bays - 1)) != 0;
    return g_strdup_printf(several ? _("in bays %s") : _("in bay %s"), numbers);
}

/* The braces that are like one, if it is the first of them. */
static void append_group(GString *words, const GArray *braces, guint first)
{
    const SwTemporaryBrace *all = (SwTemporaryBrace *)braces->data;
    g_autoptr(GString) places = g_string_new(NULL);
    for (guint i = 0; i < braces->len; i++) {
        if (!are_alike(&all[i], &all[first]))
            continue;
        if (i < first)
            return;
        g_string_append_printf(places, "%s%s", i > first ? ", " : "",
                               sw_format_feet_inches(all[i].at).text);
    }
    g_autofree char *bays = name_bays(&all[first]);
    g_string_append(words, words->len > 0 ? "; " : "");
    g_string_append_printf(words, _("%s, at %s along girder %u"), bays, places->str,
                           all[first].girder + 1);
}

static const char *explain_none(const SwBracing *bracing)
{
    const SwBridgeAnalysis *analysis = bracing->after->analysis;
    if (bracing->advice->len == 0)
        return _("No temporary brace is needed.");
    if (bracing->doubt != SW_BRACING_SETTLED || !analysis || !analysis->system)
        return _("No temporary brace is suggested.");
    return _("No temporary brace was found that makes a failing check pass.");
}

char *sw_bracing_describe(const SwBracing *bracing)
{
    guint n = bracing->braces->len;
    if (n == 0)
        return g_strdup(explain_none(bracing));
    g_autoptr(GString) groups = g_string_new(NULL);
    for (guint i = 0; i < n; i++)
        append_group(groups, bracing->braces, i);
    return g_strdup_printf(ngettext("%u temporary brace, %s.", "%u temporary braces, %s.", n), n,
                           groups->str);
}
