/* The stiffness that a span's diaphragms need to brace it until its deck has set: LRFD 6.7.4.2.2.
 *
 * The demand is the largest Mu/Cb of the span's panels, with the section where that moment is. A
 * panel with weaker braces than that one's is checked too, under its own moment. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"
#include "items/sw-unused-input.h"
#include "lrfd/sw-global-buckling.h"

#define E SW_STEEL_MODULUS
#define ARTICLE "LRFD 6.7.4.2.2"
#define CLOSEST_BRACES (2 * SW_FOOT)

/* Braces whose stiffnesses differ by less than this share differ only by rounding. */
#define SAME_BRACES 1e-6

static const char *const moment_words = N_("Moment that the brace and its connections must carry");

static const SwCheckType bracing_check = {
    "stability-bracing", N_("Stiffness of the stability bracing"), ARTICLE, "kip-ft/rad"};

typedef struct {
    double moment, gradient, length;
    guint cell;
    double stiffness; /* that is required of each brace */
} Demand;

static const SwGap plate_gap = {
    .name = "connection-plates",
    .title = N_("Distortion of the web at a shallow diaphragm"),
    .article = ARTICLE,
    .reason = N_("A diaphragm under 0.8 of the girder’s depth braces it only through its "
                 "connection plates. Give their width and thickness."),
    .input = "cross-frames.connection-width",
};

/* The panel's slices start at `*next`, which is left after them. */
static Demand measure_panel(const SwSurvey *survey, guint *next)
{
    const SwGirderLayout *layout = survey->layout;
    const SwStretch *panel =
        &layout->panels.at[layout->cells.at[survey->demands.trace.slices[*next].piece].panel];
    Demand demand = {.gradient = 1, .length = sw_stretch_length(panel), .cell = panel->first};
    double quarters[3] = {0};
    gboolean prismatic = TRUE;
    for (; *next < survey->demands.trace.n_slices &&
           survey->demands.trace.slices[*next].piece < panel->end;
         ++*next) {
        const SwBeamSlice *slice = &survey->demands.trace.slices[*next];
        SwParabola moment = sw_factored_moment(&survey->demands.factored[*next]);
        SwExtreme least, most;
        sw_parabola_range(&moment, slice->t0, slice->t1, &least, &most);
        double larger = most.value >= -least.value ? most.value : least.value;
        if (fabs(larger) > fabs(demand.moment)) {
            demand.moment = larger;
            demand.cell = slice->piece;
        }
        prismatic &=
            layout->cells.at[slice->piece].section == layout->cells.at[panel->first].section;
        for (int i = 0; i < 3; i++) {
            double t =
                panel->from + (i + 1) * demand.length / 4 - layout->cells.at[slice->piece].from;
            if (t >= slice->t0 - SW_ROUNDING_LENGTH && t <= slice->t1 + SW_ROUNDING_LENGTH)
                quarters[i] = sw_parabola_at(&moment, t);
        }
    }
    if (prismatic && demand.moment != 0)
        demand.gradient = sw_quarter_point_gradient(fabs(demand.moment), quarters, NULL);
    return demand;
}

/* Braces that are bunched together, or beside a support, do not each take a share of the span. */
static guint count_braces(const SwGirderLayout *layout, const SwStretch *span)
{
    guint first = layout->cells.at[span->first].panel, last = layout->cells.at[span->end - 1].panel;
    guint count = 0;
    double counted = span->from;
    for (guint panel = first; panel < last; panel++) {
        double x = layout->panels.at[panel].to;
        if (sw_span_is_braced_at(span, x) && x - counted >= CLOSEST_BRACES) {
            count++;
            counted = x;
        }
    }
    return first < last ? MAX(count, 1) : 0;
}

static double require(const SwSurvey *survey, const Demand *demand, guint braces, SwSheet *sheet)
{
    const SwCell *cell = &survey->layout->cells.at[demand->cell];
    double Ieff = sw_effective_lateral_inertia(cell->section,
                                               demand->moment >= 0 ? SW_TOP : SW_BOTTOM, sheet);
    sw_sheet_heading(sheet, N_("Stiffness required"));
    double L = sw_given(sheet, sw_stretch_length(&survey->layout->spans.at[cell->span]), "L", "ft",
                        N_("Span"));
    double n = sw_given(sheet, braces, "n_b", "", N_("Braces within the span"));
    double Mu = sw_given(sheet, fabs(demand->moment), "M_u", "kip-ft",
                         N_("Largest factored moment in the panel, by analysis"));
    double Cb =
        sw_given(sheet, demand->gradient, "C_b", "", N_("Moment gradient modifier of the panel"));
    double k = sw_given(sheet, sw_brace_supply_factor(&survey->braces[demand->cell]), "k_b", "",
                        N_("3.6 for a brace under 0.8 of the girder’s depth, else 2.4"));
    return sw_step(sheet, k * L * sw_square(Mu / Cb) / (0.8 * n * E * Ieff), "beta_req",
                   "k_b*L*(M_u/C_b)^2/(0.8*n_b*E*I_eff)", "kip-ft/rad", ARTICLE,
                   N_("Torsional stiffness required of each brace"));
}

static double find_brace_moment(const SwSurvey *survey, const Demand *demand, SwSheet *sheet)
{
    double beta = sw_given(sheet, demand->stiffness, "beta_req", "kip-ft/rad",
                           N_("Torsional stiffness required of each brace"));
    double Lb = sw_given(sheet, demand->length, "L_b", "ft", N_("Unbraced length"));
    double h =
        sw_given(sheet, survey->layout->cells.at[demand->cell].section->geometry.flange_distance,
                 "h", "in", N_("Between flange centers"));
    return sw_step(sheet, 0.8 * beta * Lb / (500 * h), "M_br", "0.8*beta_req*L_b/(500*h)", "kip-ft",
                   ARTICLE, moment_words);
}

static double find_ratio(const SwSurvey *survey, const Demand *demand)
{
    return sw_ratio(demand->stiffness, survey->braces[demand->cell].stiffness);
}

/* Of the factored span: the panel that governs the stiffness, and the largest moment in a brace. */
static Demand measure_span(const SwSurvey *survey, guint braces, double *brace_moment)
{
    Demand worst = {.gradient = 1, .cell = survey->demands.trace.slices[0].piece};
    gboolean varied = FALSE;
    *brace_moment = 0;
    for (guint next = 0; next < survey->demands.trace.n_slices;) {
        Demand demand = measure_panel(survey, &next);
        demand.stiffness = require(survey, &demand, braces, NULL);
        *brace_moment = sw_max(*brace_moment, find_brace_moment(survey, &demand, NULL));
        varied |= fabs(survey->braces[demand.cell].merit / survey->braces[worst.cell].merit - 1) >
                  SAME_BRACES;
        if (fabs(demand.moment) / demand.gradient > fabs(worst.moment) / worst.gradient)
            worst = demand;
    }
    double merit = survey->braces[worst.cell].merit;
    for (guint next = 0; varied && next < survey->demands.trace.n_slices;) {
        Demand demand = measure_panel(survey, &next);
        demand.stiffness = require(survey, &demand, braces, NULL);
        if (survey->braces[demand.cell].merit < (1 - SAME_BRACES) * merit &&
            sw_rank_exceeds(find_ratio(survey, &demand), find_ratio(survey, &worst)))
            worst = demand;
    }
    return worst;
}

void sw_stability_bracing_examine(SwSurvey *survey)
{
    const SwGirderLayout *layout = survey->layout;
    guint span = survey->demands.trace.span, braces = count_braces(layout, &layout->spans.at[span]);
    if (braces == 0 ||
        sw_girder_layout_is_decked(layout, &layout->spans.at[span], survey->demands.state.pour))
        return;
    double moment = 0;
    Demand demand = measure_span(survey, braces, &moment);
    double x = layout->cells.at[demand.cell].from;
    sw_survey_note(survey, SW_CHECK_STABILITY_BRACING, span, find_ratio(survey, &demand),
                   demand.cell, 0, x);
    sw_survey_note(survey, SW_CHECK_BRACE_MOMENT, span, moment, demand.cell, 0, x);
}

void sw_stability_bracing_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    const SwCrossFramesInput *frames = &layout->input->cross_frames;
    gboolean required = survey->rules->stability_bracing;
    gboolean needs_plates = required && sw_framing_has_shallow_braces(layout->framing);
    if (!needs_plates)
        sw_warn_of_unused(
            results, &sw_cross_frames_element, frames, "connection-*",
            _("They count only for a shallow beam diaphragm, under the 10th edition."));
    SwCheck *check = sw_results_add_check(results, NULL, &bracing_check);
    const SwWorst *worst =
        sw_survey_recall(survey, SW_CHECK_STABILITY_BRACING, check,
                         required ? N_("No span has a brace between its supports.")
                                  : N_("The edition of 2010 has no such rule."));
    if (!worst)
        return;
    guint braces = count_braces(layout, &layout->spans.at[worst->place]);
    double largest_moment = 0;
    Demand demand = measure_span(survey, braces, &largest_moment);
    require(survey, &demand, braces, check->sheet);
    double provided =
        sw_brace_supply_cite(&survey->braces[demand.cell], layout, demand.cell, check->sheet);
    check->where.x.given = FALSE;
    sw_check_conclude(check, (SwComparison){demand.stiffness, provided, "beta_req", "beta_T"});
    if (!sw_cross_frames_are_described(frames))
        sw_check_leave_open(check, &sw_cross_frames_gap);
    else if (needs_plates && !frames->connection_width.given)
        sw_check_leave_open(check, &plate_gap);

    SwSheet *sheet =
        sw_results_add_working(results, "torques", "brace", _("Moment in a stability brace"));
    sw_results_add_value(results, bracing_check.name, "moment", moment_words,
                         find_brace_moment(survey, &demand, sheet), "kip-ft");
}
