/* The stiffness that a span's diaphragms need to brace it until its deck has set: LRFD 6.7.4.2.2.
 *
 * The demand is the largest Mu/Cb of the span's panels, with the section where that moment is. */
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"
#include "items/sw-unused-input.h"
#include "lrfd/sw-global-buckling.h"

#define E SW_STEEL_MODULUS
#define ARTICLE "LRFD 6.7.4.2.2"
#define CLOSEST_BRACES (2 * SW_FOOT)

static const SwCheckType bracing_check = {
    "stability-bracing", N_("Stiffness of the stability bracing"), ARTICLE, "kip-ft/rad"};

typedef struct {
    double moment, gradient, length;
    guint cell;
} Demand;

/* What the diaphragms offer the girder in one cell. */
struct SwBraceSupply {
    double stiffness;
    gboolean shallow;
};

static const SwGap plate_gap = {
    .name = "connection-plates",
    .title = N_("Distortion of the web at a shallow diaphragm"),
    .article = ARTICLE,
    .reason = N_("A diaphragm under 0.8 of the girder’s depth braces it only through its "
                 "connection plates. Give their width and thickness."),
    .input = "cross-frames.connection-width",
};

static gboolean is_shallow(const SwCrossFramesInput *frames, const SwSection *section)
{
    return frames->type == SW_FRAME_BEAM &&
           sw_beam_shape_find(frames->shape, NULL)->depth < 0.8 * section->depth;
}

/* The panel's slices start at `*next`, which is left after them. */
static Demand measure_panel(const SwSurvey *survey, guint *next)
{
    const SwGirderLayout *layout = survey->layout;
    const SwStretch *panel =
        &layout->panels.at[layout->cells.at[survey->demands.trace.slices[*next].piece].panel];
    Demand demand = {0, 1, sw_stretch_length(panel), panel->first};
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
            if (t >= slice->t0 - 1e-6 && t <= slice->t1 + 1e-6)
                quarters[i] = sw_parabola_at(&moment, t);
        }
    }
    if (prismatic && demand.moment != 0)
        demand.gradient = sw_quarter_point_gradient(fabs(demand.moment), quarters, NULL);
    return demand;
}

static Demand measure_span(const SwSurvey *survey)
{
    Demand worst = {0, 1, 0, survey->demands.trace.slices[0].piece};
    for (guint next = 0; next < survey->demands.trace.n_slices;) {
        Demand demand = measure_panel(survey, &next);
        if (fabs(demand.moment) / demand.gradient > fabs(worst.moment) / worst.gradient)
            worst = demand;
    }
    return worst;
}

/* After Yura, "Fundamentals of Beam Bracing". */
static double brace_stiffness(const SwCrossFramesInput *frames, double S, double h, SwSheet *sheet)
{
    const char *words = N_("Stiffness of one diaphragm");
    if (frames->type == SW_FRAME_BEAM)
        return sw_step(sheet, 6 * E * sw_cross_frames_find_beam(frames, sheet).inertia / S,
                       "beta_br", "6*E*I_d/S_b", "kip-ft/rad", ARTICLE, words);
    double Ad = sw_cross_frames_find_area(frames, FALSE, sheet);
    gboolean crossed = frames->type == SW_FRAME_X;
    double Ld = sw_step(sheet, hypot(crossed ? S : S / 2, h), "L_d",
                        crossed ? "sqrt(S_b^2+h^2)" : "sqrt((S_b/2)^2+h^2)", "in", NULL,
                        N_("Length of a diagonal"));
    if (crossed)
        return sw_step(sheet, Ad * E * S * S * h * h / sw_cube(Ld), "beta_br",
                       "A_di*E*S_b^2*h^2/L_d^3", "kip-ft/rad", ARTICLE, words);
    double Ac = sw_cross_frames_find_area(frames, TRUE, sheet);
    return sw_step(sheet, 2 * E * S * S * h * h / (8 * sw_cube(Ld) / Ad + sw_cube(S) / Ac),
                   "beta_br", "2*E*S_b^2*h^2/(8*L_d^3/A_di+S_b^3/A_ch)", "kip-ft/rad", ARTICLE,
                   words);
}

/* The web and its connection plate bend as two cantilevers, above and below the diaphragm. */
static double web_stiffness(const SwCrossFramesInput *frames, const SwSection *section,
                            SwSheet *sheet)
{
    double h = section->flange_distance, tw = section->web_thickness;
    double d = sw_given(sheet, sw_beam_shape_find(frames->shape, NULL)->depth, "d_d", "in",
                        N_("Depth of the diaphragm"));
    double bs = sw_given(sheet, frames->connection_width.value, "b_s", "in",
                         N_("Width of the connection plate"));
    double ts = sw_given(sheet, frames->connection_thickness.value, "t_s", "in",
                         N_("Thickness of the connection plate"));
    double hi = sw_step(sheet, (h - d) / 2, "h_i", "(h-d_d)/2", "in", ARTICLE,
                        N_("Web above the diaphragm, and below it"));
    return sw_step(sheet,
                   3.3 * E / (2 * hi) * sw_square(h / hi) *
                       (1.5 * hi * sw_cube(tw) + ts * sw_cube(bs)) / 12,
                   "beta_sec", "3.3*E/(2*h_i)*(h/h_i)^2*(1.5*h_i*t_w^3+t_s*b_s^3)/12", "kip-ft/rad",
                   "LRFD C6.7.4.2.2", N_("Stiffness of the web against distortion"));
}

static double provided_stiffness(const SwBridgeInput *input, const SwSection *section, double L,
                                 SwSheet *sheet)
{
    const SwCrossFramesInput *frames = sw_cross_frames_or_assumed(&input->cross_frames);
    sw_sheet_heading(sheet, N_("Stiffness provided"));
    double S = sw_given(sheet, input->framing.spacing, "S", "ft", N_("Girder spacing"));
    double ng = sw_given(sheet, input->framing.girders, "N_b", "", N_("Number of girders"));
    double skew =
        sw_given(sheet, frames->layout == SW_LAYOUT_SKEWED ? fabs(input->framing.skew) : 0, "theta",
                 "deg", N_("Skew of the diaphragms"));
    double Sb = sw_step(sheet, S / cos(skew), "S_b", "S/cos(theta)", "in", NULL,
                        N_("Length of a diaphragm"));
    double brace = brace_stiffness(frames, Sb, section->flange_distance, sheet);
    double girders =
        sw_step(sheet, 24 * sw_square(ng - 1) * S * S * E * section->inertia / (ng * sw_cube(L)),
                "beta_g", "24*(N_b-1)^2*S^2*E*I/(N_b*L^3)", "kip-ft/rad", ARTICLE,
                N_("Stiffness of the girders in their planes"));
    double give = 1 / (brace * sw_square(cos(skew))) + 1 / girders;
    if (is_shallow(frames, section) && frames->connection_width.given)
        return sw_step(sheet, 1 / (give + 1 / web_stiffness(frames, section, sheet)), "beta_T",
                       "1/(1/(beta_br*cos(theta)^2)+1/beta_g+1/beta_sec)", "kip-ft/rad", ARTICLE,
                       N_("The three in series"));
    return sw_step(sheet, 1 / give, "beta_T", "1/(1/(beta_br*cos(theta)^2)+1/beta_g)", "kip-ft/rad",
                   ARTICLE, N_("The two in series, with no distortion of the web"));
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

SwBraceSupply *sw_stability_bracing_find_supplies(const SwGirderLayout *layout)
{
    SwBraceSupply *supplies = g_new(SwBraceSupply, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        const SwSection *section = &cell->section->geometry;
        supplies[i] = (SwBraceSupply){
            .stiffness = provided_stiffness(layout->input, section,
                                            sw_stretch_length(&layout->spans.at[cell->span]), NULL),
            .shallow = is_shallow(&layout->input->cross_frames, section)};
    }
    return supplies;
}

static SwComparison compare(const SwSurvey *survey, const Demand *demand, SwSheet *sheet)
{
    const SwGirderLayout *layout = survey->layout;
    const SwBraceSupply *supply = &survey->braces[demand->cell];
    const SwCell *cell = &layout->cells.at[demand->cell];
    const SwStretch *span = &layout->spans.at[cell->span];
    const SwSection *section = &cell->section->geometry;

    double Ieff = sw_effective_lateral_inertia(cell->section,
                                               demand->moment >= 0 ? SW_TOP : SW_BOTTOM, sheet);
    sw_sheet_heading(sheet, N_("Stiffness required"));
    double L = sw_given(sheet, sw_stretch_length(span), "L", "ft", N_("Span"));
    double n = sw_given(sheet, count_braces(layout, span), "n_b", "", N_("Braces within the span"));
    double Mu = sw_given(sheet, fabs(demand->moment), "M_u", "kip-ft",
                         N_("Largest factored moment in the panel, by analysis"));
    double Cb =
        sw_given(sheet, demand->gradient, "C_b", "", N_("Moment gradient modifier of the panel"));
    double k = sw_given(sheet, supply->shallow ? 3.6 : 2.4, "k_b", "",
                        N_("3.6 for a brace under 0.8 of the girder’s depth, else 2.4"));
    double required = sw_step(sheet, k * L * sw_square(Mu / Cb) / (0.8 * n * E * Ieff), "beta_req",
                              "k_b*L*(M_u/C_b)^2/(0.8*n_b*E*I_eff)", "kip-ft/rad", ARTICLE,
                              N_("Torsional stiffness required of each brace"));
    return (SwComparison){
        required, sheet ? provided_stiffness(layout->input, section, L, sheet) : supply->stiffness,
        "beta_req", "beta_T"};
}

void sw_stability_bracing_examine(SwSurvey *survey)
{
    const SwGirderLayout *layout = survey->layout;
    const SwStretch *span = &layout->spans.at[survey->demands.trace.span];
    if (count_braces(layout, span) == 0 ||
        sw_girder_layout_is_decked(layout, span, survey->demands.state.pour))
        return;
    Demand demand = measure_span(survey);
    SwComparison sizes = compare(survey, &demand, NULL);
    sw_survey_note(survey, SW_CHECK_STABILITY_BRACING, survey->demands.trace.span,
                   sw_ratio(sizes.demand, sizes.capacity), demand.cell, 0,
                   layout->cells.at[demand.cell].from);
}

static gboolean needs_plates(const SwGirderLayout *layout)
{
    for (guint i = 0; i < layout->framing->sections.n; i++)
        if (is_shallow(&layout->input->cross_frames, &layout->framing->sections.at[i].geometry))
            return TRUE;
    return FALSE;
}

static void note_missing_inputs(const SwGirderLayout *layout, SwCheck *check)
{
    const SwCrossFramesInput *frames = &layout->input->cross_frames;
    if (!sw_cross_frames_are_described(frames))
        sw_check_leave_open(check, &sw_cross_frames_gap);
    else if (needs_plates(layout) && !frames->connection_width.given)
        sw_check_leave_open(check, &plate_gap);
}

void sw_stability_bracing_report(SwSurvey *survey, SwResults *results)
{
    const SwCrossFramesInput *frames = &survey->layout->input->cross_frames;
    gboolean required = survey->rules->stability_bracing;
    if (!required || !needs_plates(survey->layout))
        sw_warn_of_unused(
            results, &sw_cross_frames_element, frames, "connection-*",
            _("They count only for a shallow beam diaphragm, under the 10th edition."));
    SwCheck *check = sw_results_add_check(results, NULL, &bracing_check);
    if (!sw_survey_recall(survey, SW_CHECK_STABILITY_BRACING, check,
                          required ? N_("No span has a brace between its supports.")
                                   : N_("The edition of 2010 has no such rule.")))
        return;
    Demand demand = measure_span(survey);
    SwComparison sizes = compare(survey, &demand, check->sheet);
    check->where.x.given = FALSE;
    sw_check_conclude(check, sizes);
    note_missing_inputs(survey->layout, check);

    SwSheet *sheet =
        sw_results_add_working(results, "torques", "brace", _("Moment in a stability brace"));
    double beta = sw_given(sheet, sizes.demand, "beta_req", "kip-ft/rad",
                           N_("Torsional stiffness required of each brace"));
    double Lb = sw_given(sheet, demand.length, "L_b", "ft", N_("Unbraced length"));
    double h =
        sw_given(sheet, survey->layout->cells.at[demand.cell].section->geometry.flange_distance,
                 "h", "in", N_("Between flange centers"));
    const char *words = N_("Moment that the brace and its connections must carry");
    sw_results_add_value(results, bracing_check.name, "moment", words,
                         sw_step(sheet, 0.8 * beta * Lb / (500 * h), "M_br",
                                 "0.8*beta_req*L_b/(500*h)", "kip-ft", ARTICLE, words),
                         "kip-ft");
}
