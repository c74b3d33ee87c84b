/* Where and when a check governs. */
#include "items/steel-bridge/checks/sw-common-checks.h"

SwWhere sw_worst_get_where(const SwWorst *worst, const SwGirderLayout *layout, const SwRules *rules)
{
    return (SwWhere){.x = sw_some(worst->x),
                     .machine = sw_some(worst->state.machine),
                     .span = layout->cells.at[worst->cell].span + 1,
                     .pour = worst->state.pour + 1,
                     .family = sw_family_choices[worst->state.family].name,
                     .combination = rules->combinations[worst->combination].name};
}

static void append_part(GString *words, const char *format, ...) G_GNUC_PRINTF(2, 3);

static void append_part(GString *words, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append(words, words->len ? ", " : "");
    g_string_append_vprintf(words, format, arguments);
    va_end(arguments);
}

/* A combination without live load has no machine in it; only the concrete's front matters. */
static void describe_state(GString *words, const SwBridgeState *state,
                           const SwCombination *combination)
{
    SwText feet = sw_format_fixed(state->machine / SW_FOOT, 1);
    if (combination && combination->cll == 0 && state->family == SW_FAMILY_ADVANCING)
        append_part(words, _("placed as far as %s ft"), feet.text);
    else
        append_part(words, _("machine at %s ft (%s)"), feet.text,
                    _(sw_family_choices[state->family].label));
}

void sw_bridge_describe(const SwFraming *framing, const SwRules *rules, SwCheck *check)
{
    if (check->place)
        return;
    const SwWhere *where = &check->where;
    GString *words = g_string_new(NULL);
    SwBridgeState state;

    if (where->support)
        append_part(words, _("Support %u"), where->support);
    else if (where->span && where->x.given)
        append_part(words, _("Span %u at %s ft"), where->span,
                    sw_format_fixed(where->x.value / SW_FOOT, 1).text);
    else if (where->span)
        append_part(words, _("Span %u"), where->span);
    if (where->girder)
        append_part(words, _("girder %u"), where->girder);
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        if (g_strcmp0(where->part, sw_flange_get_name(flange)) == 0)
            append_part(words, "%s", sw_flange_get_label(flange));
    if (g_strcmp0(where->part, "web") == 0)
        append_part(words, "%s", _("web"));
    if (where->pour)
        append_part(words, _("pour %u"), where->pour);
    const SwCombination *combination = NULL;
    for (guint i = 0; i < sw_rules_count_combinations(rules); i++)
        if (g_strcmp0(where->combination, rules->combinations[i].name) == 0)
            combination = &rules->combinations[i];
    if (where->machine.given && sw_bridge_state_from_where(framing->girders.at, where, &state))
        describe_state(words, &state, combination);
    if (combination)
        append_part(words, "%s", _(combination->label));
    check->place = g_string_free(words, FALSE);
}
