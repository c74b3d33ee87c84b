/* Uplift at the supports. Each load is one reaction, which either lifts the girder or holds it
 * down. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

/* A reaction below this is rounding. */
#define NO_FORCE 1e-9

typedef struct {
    double lifting, holding;
    GString *lifters, *holders; /* the sums as formulas, if there is a sheet */
    SwSheet *sheet;
} Balance;

static void add_component(Balance *balance, double reaction, const char *symbol, const char *words)
{
    if (fabs(reaction) < NO_FORCE)
        return;
    if (reaction < 0)
        balance->lifting -= reaction;
    else
        balance->holding += reaction;
    if (balance->sheet) {
        GString *sum = reaction < 0 ? balance->lifters : balance->holders;
        sw_given(balance->sheet, reaction, symbol, "kip", words);
        g_string_append_printf(sum, "%s%s", sum->len ? "+" : "", symbol);
    }
}

static void add_pours(Balance *balance, const SwGirderTrace *trace, guint support)
{
    for (guint pour = 0; pour <= trace->state.pour; pour++) {
        gboolean current = pour == trace->state.pour;
        double reaction =
            current ? sw_beam_reaction(trace->beam, &trace->load, SW_GROUP_CONCRETE, support)
                    : sw_line_girder_reactions(trace->girder, SW_REACTION_POURS + pour)[support];
        add_component(balance, reaction,
                      balance->sheet ? sw_sheet_keep(balance->sheet, "R_%u", pour + 1) : NULL,
                      current ? N_("Reaction from this pour, as far as placed")
                              : N_("Reaction from an earlier pour"));
    }
}

static const char *sum_formula(SwSheet *sheet, const char *format_sign, const GString *sum)
{
    if (!sheet || sum->len == 0)
        return "0";
    return *format_sign ? sw_sheet_keep(sheet, "%s(%s)", format_sign, sum->str)
                        : sw_sheet_keep(sheet, "%s", sum->str);
}

static SwComparison weigh(const SwSurvey *survey, const SwGirderTrace *trace, guint support,
                          SwSheet *sheet)
{
    g_autoptr(GString) lifters = sheet ? g_string_new(NULL) : NULL;
    g_autoptr(GString) holders = sheet ? g_string_new(NULL) : NULL;
    Balance balance = {.lifters = lifters, .holders = holders, .sheet = sheet};

    sw_sheet_heading(sheet, N_("Unfactored reactions by analysis, upward positive"));
    add_component(&balance, sw_line_girder_reactions(trace->girder, SW_REACTION_STEEL)[support],
                  "R_steel", N_("Reaction from the steel"));
    add_component(&balance, sw_line_girder_reactions(trace->girder, SW_REACTION_FORMS)[support],
                  "R_forms", N_("Reaction from the deck forms"));
    add_pours(&balance, trace, support);
    sw_step(sheet, balance.lifting, "U_DC", sum_formula(sheet, "-", lifters), "kip", NULL,
            N_("Components that lift"));
    sw_step(sheet, balance.holding, "H_DC", sum_formula(sheet, "", holders), "kip", NULL,
            N_("Components that hold down"));
    const SwUpliftLoads loads = {
        .lifting = balance.lifting,
        .holding = balance.holding,
        .cdl = sw_line_girder_reactions(trace->girder, SW_REACTION_CDL)[support],
        .cll = sw_beam_reaction(trace->beam, &trace->load, SW_GROUP_LIVE, support)};
    return sw_uplift_compare(survey->rules, &loads, sheet);
}

void sw_uplift_examine(SwSurvey *survey, guint support)
{
    const SwGirderLayout *layout = survey->layout;
    SwComparison forces = weigh(survey, &survey->demands.trace, support, NULL);
    survey->demands.combination = 0;
    sw_survey_note(survey, SW_CHECK_UPLIFT, support, sw_ratio(forces.demand, forces.capacity),
                   sw_girder_layout_support_cell(layout, support), 0,
                   sw_girder_layout_support(layout, support));
}

void sw_uplift_report(SwSurvey *survey, SwResults *results)
{
    SwCheck *check = sw_survey_add_check(survey, results, &sw_uplift_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_CHECK_UPLIFT, check, NULL);
    if (!worst)
        return;
    check->where.support = worst->place + 1;
    check->reason = N_("Nothing holds the girder down at this support.");
    sw_check_conclude(check, weigh(survey, &survey->demands.trace, worst->place, check->sheet));
}
