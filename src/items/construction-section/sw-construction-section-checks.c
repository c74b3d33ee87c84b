#include "items/construction-section/sw-construction-section.h"
#include "items/steel-girder/sw-lateral-bending.h"
#include "items/steel-girder/sw-lenient-loads.h"
#include "items/steel-girder/sw-other-rules.h"
#include "items/sw-unused-input.h"
#include "lrfd/sw-constructibility.h"

typedef struct {
    const SwConstructionSectionInput *input;
    const SwRules *rules;
    SwSteelSection section;
    SwCrossSection cross;
    SwTorques torques;
    SwLateralPanel lateral;
    SwBracketCover cover;
} Panel;

/* One flange under one combination. */
typedef struct {
    const SwMomentsInput *moments;
    SwFlange flange;
    SwFlangeResistance resistance;
    SwFlangeStresses stresses;
    SwFlangeOutcome outcome;
    double lateral_moments[SW_N_TORQUES];
} Trial;

static void prepare(Panel *panel, const SwConstructionSectionInput *input)
{
    double L = input->panel.length, half_machine = input->loads.machine_length / 2;
    panel->input = input;
    panel->rules = sw_rules_get(input->rules);
    panel->section = sw_segment_get_section(&input->segment);
    panel->cross = sw_construction_section_get_cross(input);
    panel->torques = sw_bracket_torques(&panel->cross, NULL);
    panel->lateral =
        (SwLateralPanel){.wind = {.length = L,
                                  .span = input->panel.span,
                                  .x = input->panel.at,
                                  .girders = input->framing.girders,
                                  .spacing = input->framing.spacing,
                                  .continuous = input->panel.continuous,
                                  .simple = !input->panel.continuous &&
                                            sw_panel_is_whole_span(L, input->panel.span)},
                         .cross = &panel->cross,
                         .torques = &panel->torques};
    sw_lateral_panel_add_section(&panel->lateral, &panel->section.geometry);
    panel->cover = sw_bracket_cover(&panel->lateral);
    sw_fixed_end_add(&panel->cover.concrete, 0, L);
    sw_fixed_end_add(&panel->cover.live, 0, L);
    sw_fixed_end_add(&panel->cover.machine, L / 2 - half_machine, L / 2 + half_machine);
}

/* The extremes are taken over every moment given, in case `largest` is not the largest. */
static SwFlangeStresses find_stresses(const Panel *panel, const SwMomentsInput *M, SwFlange flange,
                                      SwSheet *sheet)
{
    double S = panel->section.geometry.modulus[flange], sign = flange == SW_TOP ? 1 : -1;
    const SwOptional *pair = panel->rules->quarter_points ? M->quarters : M->ends;
    const SwOptional all[] = {sw_some(M->middle), M->ends[0], M->ends[1], M->quarters[0],
                              M->quarters[1]};
    double sagging = M->largest, hogging = -M->largest;
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++) {
        sagging = sw_max(sagging, sw_optional_or(all[i], M->largest));
        hogging = sw_max(hogging, -sw_optional_or(all[i], M->largest));
    }
    SwFlangeStresses stresses = {.start = sign * pair[0].value / S,
                                 .middle = sign * M->middle / S,
                                 .end = sign * pair[1].value / S};

    sw_sheet_heading(sheet, N_("Stress from vertical bending"));
    sw_given(sheet, S, "S_x", "in3", N_("Section modulus of this flange"));
    double Mc = sw_given(sheet, flange == SW_TOP ? sagging : hogging, "M_uc", "kip-ft",
                         N_("Largest moment that compresses the flange, as typed"));
    double Mt = sw_given(sheet, flange == SW_TOP ? hogging : sagging, "M_ut", "kip-ft",
                         N_("Largest moment that stretches the flange, as typed"));
    stresses.compression = sw_step(sheet, Mc / S, "f_bu", "M_uc/S_x", "ksi", "LRFD 6.10.1.6",
                                   N_("Largest compression in the panel"));
    stresses.tension = sw_step(sheet, Mt / S, "f_bt", "M_ut/S_x", "ksi", "LRFD 6.10.1.6",
                               N_("Largest tension in the panel"));
    return stresses;
}

static Trial try_flange(const Panel *panel, const SwMomentsInput *moments, SwFlange flange,
                        SwSheet *sheet)
{
    const SwCombination *combination = &panel->rules->combinations[moments->combination];
    const SwSteelSection *section = &panel->section;
    const SwUnbracedLength length = {&section, 1, panel->input->panel.length,
                                     panel->input->framing.skew, panel->rules};
    Trial trial = {.moments = moments, .flange = flange};

    trial.stresses = find_stresses(panel, moments, flange, sheet);
    double moment = sw_lateral_moment(&panel->lateral, &panel->cover, combination,
                                      trial.lateral_moments, sheet);
    trial.stresses.lateral =
        sw_lateral_stress(&panel->lateral, moment, flange,
                          panel->input->framing.skew_lateral_stress, combination, sheet);
    trial.resistance = sw_flange_resistance(&length, flange, sheet);
    sw_check_flange(&trial.resistance, &trial.stresses, &trial.outcome, sheet);
    return trial;
}

static void add_values(const Panel *panel, const Trial *trial, SwResults *results)
{
    static const char *const loads[SW_N_TORQUES] = {"concrete", "coping-forms", "walkway",
                                                    "live",     "machine",      "rail"};
    const SwSection *section = &panel->section.geometry;
    const struct {
        const char *name, *label;
        double number;
        const char *unit;
    } values[] = {
        {"I", N_("Moment of inertia"), section->inertia, "in4"},
        {"Sxc", N_("Section modulus, compression flange"), section->modulus[trial->flange], "in3"},
        {"J", N_("Torsion constant"), section->torsion, "in4"},
        {"rt", N_("Effective radius of gyration"),
         sw_effective_radius(panel->rules, &panel->section, trial->flange, NULL), "in"},
        {"Lp", N_("Longest length that reaches yield"), trial->resistance.compact_length, "in"},
        {"Lr", N_("Longest length that buckles inelastically"),
         sw_noncompact_length(panel->rules, &panel->section, trial->flange, NULL), "ft"},
        {"Cb", N_("Moment gradient modifier"), trial->outcome.gradient, ""},
        {"Fcr", N_("Elastic lateral-torsional buckling stress"), trial->outcome.critical, "ksi"},
        {"amplification", N_("Second-order amplifier"), trial->outcome.amplification, ""},
        {"fbu", N_("Largest compression in the panel"), trial->stresses.compression, "ksi"},
        {"fl1", N_("First-order lateral bending stress"), trial->stresses.lateral, "ksi"},
        {"fl", N_("Flange lateral bending stress"), trial->outcome.lateral, "ksi"},
        {"lateral-moment.wind", N_("Lateral moment from wind"), panel->lateral.wind_moment,
         "kip-ft"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        if (isfinite(values[i].number)) /* a panel that buckles has no second-order stress */
            sw_results_add_value(results, NULL, values[i].name, values[i].label, values[i].number,
                                 values[i].unit);
    for (int i = 0; i < SW_N_TORQUES; i++)
        sw_results_add_value(results, "lateral-moment", loads[i],
                             N_("Lateral moment from the bracket"), trial->lateral_moments[i],
                             "kip-ft");
}

static void add_check(const Panel *panel, SwFlangeCheck which, const Trial *worst,
                      SwResults *results)
{
    SwCheck *check = sw_results_add_check(results, NULL, &sw_flange_checks[which]);
    if (!worst->moments) {
        check->reason = N_("Neither flange has a stress of this kind.");
        return;
    }
    const SwCombination *combination = &panel->rules->combinations[worst->moments->combination];
    Trial trial = try_flange(panel, worst->moments, worst->flange, check->sheet);
    sw_flange_conclude(&trial.outcome, which, check);
    check->where =
        (SwWhere){.combination = combination->name, .part = sw_flange_get_name(trial.flange)};
    check->place =
        g_strdup_printf("%s, %s", _(combination->label), sw_flange_get_label(trial.flange));
    if (which == SW_FLANGE_COMPRESSION_BUCKLING)
        add_values(panel, &trial, results);
}

/* Keeps the worst trial of each check, and fills in this combination's row of ratios. */
static void try_combination(const Panel *panel, const SwMomentsInput *moments, Trial *worst,
                            double *ratios)
{
    for (int flange = 0; flange < SW_N_FLANGES; flange++) {
        Trial trial = try_flange(panel, moments, (SwFlange)flange, NULL);
        for (SwFlangeCheck which = 0; which < SW_N_FLANGE_CHECKS; which++) {
            if (!(trial.outcome.applies & (1U << which)))
                continue;
            double rank = sw_flange_rank(&trial.outcome, which);
            ratios[which] = fmax(ratios[which], rank >= SW_UNSTABLE_RANK ? INFINITY : rank);
            if (!worst[which].moments || rank > sw_flange_rank(&worst[which].outcome, which))
                worst[which] = trial;
        }
    }
}

static void check_flanges(const Panel *panel, SwResults *results)
{
    SwColumn columns[1 + SW_N_FLANGE_CHECKS] = {
        {"combination", N_("Combination"), "", 0, SW_COLUMN_NUMBER}};
    for (int i = 0; i < SW_N_FLANGE_CHECKS; i++)
        columns[1 + i] =
            (SwColumn){sw_flange_checks[i].name, sw_flange_checks[i].title, "", 3, SW_COLUMN_RATIO};
    SwTable *table = sw_results_add_table(results, NULL, "combinations", _("Ratios by combination"),
                                          columns, G_N_ELEMENTS(columns));

    Trial worst[SW_N_FLANGE_CHECKS] = {{0}};
    for (guint i = 0; i < panel->input->moments.n; i++) {
        const SwMomentsInput *moments = &panel->input->moments.at[i];
        double row[G_N_ELEMENTS(columns)] = {0, NAN, NAN, NAN, NAN, NAN};
        try_combination(panel, moments, worst, row + 1);
        const SwCombination *combination = &panel->rules->combinations[moments->combination];
        sw_table_add_named_row(table, combination->name, _(combination->label), row);
    }
    for (SwFlangeCheck which = 0; which < SW_N_FLANGE_CHECKS; which++)
        add_check(panel, which, &worst[which], results);
}

static const SwGap combinations_gap = {
    .name = "combinations",
    .title = N_("The other strength combinations"),
    .article = "LRFD 3.4.2",
    .reason =
        N_("Some of the rule set’s strength combinations have no moments. Give a row for each."),
    .input = "moments",
};

static void warn_of_unused(const SwConstructionSectionInput *input, SwResults *results)
{
    const char *why = _("The moments are typed, and only this panel’s flexure is checked.");
    sw_warn_of_unused(results, &sw_framing_element, &input->framing, "steel-allowance", why);
    sw_warn_of_unused(results, &sw_lone_segment_element, &input->segment, "stiffener-spacing", why);
    sw_warn_of_unused(results, &sw_deck_element, &input->deck,
                      "sacrificial fillet-* *strength modular-ratio", why);
    sw_warn_of_unused(results, &sw_construction_loads_element, &input->loads,
                      "forms live-length lead", why);
    sw_wind_warn_of_unused(&input->wind, results);
}

SwResults *sw_construction_section_calculate(gconstpointer data, GCancellable *cancellable)
{
    const SwConstructionSectionInput *input = data;
    SwResults *results = sw_results_new();
    Panel panel;
    prepare(&panel, input);
    sw_results_set_rules(results, input->rules);
    results->analysis = (gpointer)input;

    check_flanges(&panel, results);
    SwCheck *check = sw_results_add_check(results, NULL, &sw_proportions_check);
    sw_check_conclude(check, sw_check_proportions(&panel.section, check->sheet));

    sw_section_compute(&panel.section.geometry,
                       sw_results_add_working(results, "section", "1", _("Section properties")));
    sw_lateral_loads_describe(&panel.cross, &panel.section.geometry, TRUE, results);
    sw_results_assume(results, _("The moments come from another program. Every bracket load covers "
                                 "the panel, with the machine at its center."));
    sw_report_skew_stress(input->framing.skew, input->framing.skew_lateral_stress, results);
    sw_results_add_gap(results, &combinations_gap,
                       input->moments.n < panel.rules->n_strength
                           ? NULL
                           : N_("Every strength combination has its moments."));
    warn_of_unused(input, results);
    sw_warn_of_lenient_loads(results, sw_construction_section_kind.element, input,
                             input->framing.skew, input->framing.skew_lateral_stress);
    return results;
}

/* The other rule set's moments are read off a parabola through those given. */
void sw_construction_section_complete(SwResults *results, SwProgress *progress,
                                      GCancellable *cancellable)
{
    const SwConstructionSectionInput *input = results->analysis;
    SwConstructionSectionInput other = *input, windier = *input;
    SwMomentsInput moments[SW_MOST_COMBINATIONS];
    other.rules = sw_other_rules(input->rules, &other.wind);
    other.moments.at = moments;
    other.moments.n = 0;
    for (guint i = 0; i < input->moments.n; i++) {
        SwMomentsInput M = input->moments.at[i];
        gboolean quarters = sw_rules_get(other.rules)->quarter_points;
        SwOptional *pair = quarters ? M.quarters : M.ends;
        for (int end = 0; end < 2; end++)
            if (!pair[end].given)
                pair[end] =
                    sw_some(sw_moments_at(&M, input->rules, quarters ? 0.25 + 0.5 * end : end));
        if ((guint)M.combination < sw_rules_get(other.rules)->n_strength)
            moments[other.moments.n++] = M;
    }
    if (other.moments.n > 0) {
        g_autoptr(SwResults) others = sw_construction_section_calculate(&other, cancellable);
        sw_compare_rules(results, others, other.rules);
    }
    if (sw_raise_to_full_wind(&windier.wind)) {
        g_autoptr(SwResults) others = sw_construction_section_calculate(&windier, cancellable);
        sw_compare_full_wind(results, others);
    }
}
