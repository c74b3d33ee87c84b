/* The flanges and the web under deck that has set and then cracked.
 *
 * The analysis takes hardened deck as uncracked. Where its factored stress passes 0.9 fr, the
 * hogging moment that came on the composite section is put on the steel and the bars alone, and
 * both flanges are checked again with that stress. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

#define ARTICLE "LRFD 6.10.1.1.1c"

static const SwCheckType cracked_check = {"cracked-flange", N_("Girder under cracked deck"),
                                          "LRFD 6.10.3.2, 6.10.1.1.1c", "ksi"};

typedef struct {
    guint cell;
    double on_steel, on_composite; /* the factored moments M_s and M_c */
} Point;

/* The governing one of a flange's checks. */
typedef struct {
    SwFlangeOutcome outcome;
    SwFlangeCheck which;
    double rank;
} Trial;

/* At the outer faces, tension positive. */
static void find_stresses(const SwCell *cell, double slab_top, const Point *point, double *f,
                          SwSheet *sheet)
{
    const SwSection *s = &cell->section->geometry;
    double Ms = point->on_steel, Mc = point->on_composite;
    sw_sheet_heading(sheet, N_("The deck has cracked, so steel and bars carry the later moment"));
    double A = sw_given(sheet, s->area, "A_s", "in2", N_("Area of the steel"));
    double Ar = sw_given(sheet, cell->deck_steel, "A_r", "in2", N_("Area of the deck’s bars"));
    double yr = sw_given(sheet, slab_top - (Ar > 0 ? cell->deck_steel_moment / Ar : 0), "y_r", "in",
                         N_("Their height above the underside"));
    sw_sheet_since(sheet, "f_x > f_limit");
    double y =
        sw_step(sheet, (A * s->centroid + Ar * yr) / (A + Ar), "y_cr",
                "(A_s*y_b+A_r*y_r)/(A_s+A_r)", "in", ARTICLE, N_("Centroid of steel and bars"));
    double Icr = sw_step(
        sheet, s->inertia + A * sw_square(y - s->centroid) + Ar * sw_square(yr - y), "I_cr",
        "I+A_s*(y_cr-y_b)^2+A_r*(y_r-y_cr)^2", "in4", ARTICLE, N_("Their moment of inertia"));
    f[SW_TOP] = sw_step(sheet, -Ms / s->modulus[SW_TOP] - Mc * (s->depth - y) / Icr, "f_top",
                        "-M_s/S_top-M_c*(d-y_cr)/I_cr", "ksi", ARTICLE,
                        N_("Stress in the top flange, tension positive"));
    f[SW_BOTTOM] = sw_step(sheet, Ms / s->modulus[SW_BOTTOM] + Mc * y / Icr, "f_bot",
                           "M_s/S_bot+M_c*y_cr/I_cr", "ksi", ARTICLE,
                           N_("Stress in the bottom flange, tension positive"));
}

/* The bars raise the neutral axis, which puts more of the web in compression. Returns Fcrw without
 * its upper limits; infinite if none of the web is compressed. */
static double find_web_buckling(const SwSection *s, const double *f, SwSheet *sheet)
{
    double fc = -f[SW_BOTTOM], ft = sw_max(0, f[SW_TOP]);
    double Dc = sw_step(sheet, fc / (fc + ft) * s->depth - s->flange[SW_BOTTOM].thickness, "D_cr",
                        "-f_bot/(max(0,f_top)-f_bot)*d-t_bot", "in", "LRFD D6.3.1",
                        N_("Depth of web in compression"));
    if (Dc <= 0)
        return INFINITY;
    return sw_step(sheet, 8.1 * SW_STEEL_MODULUS * sw_square(s->web_thickness / Dc), "F_wcr",
                   "8.1*E*(t_w/D_cr)^2", "ksi", "LRFD 6.10.1.9.1",
                   N_("Elastic bend-buckling stress of the web"));
}

/* The stresses along the panel keep their shape, and so Cb stays as it is. */
static void compress(SwFlangeStresses *stresses, double compression)
{
    double scale = stresses->compression > SW_NO_STRESS ? compression / stresses->compression : 0;
    stresses->compression = compression;
    stresses->start *= scale;
    stresses->middle *= scale;
    stresses->end *= scale;
    stresses->tension = -1;
}

static Trial try_flange(const SwSurvey *survey, const Point *point, SwFlange flange, SwSheet *sheet)
{
    const SwCell *cell = &survey->layout->cells.at[point->cell];
    Trial trial = {.rank = SW_NOT_FOUND};
    double f[SW_N_FLANGES], web = INFINITY;
    find_stresses(cell, survey->demands.trace.girder->cells[point->cell].composite.slab_top, point,
                  f, sheet);
    double stress = flange == SW_TOP ? f[SW_TOP] : -f[SW_BOTTOM];
    if (stress <= SW_NO_STRESS)
        return trial;
    if (flange == SW_TOP) {
        sw_step(sheet, stress, "f_bt", "f_top", "ksi", NULL, N_("Tension in the flange"));
    } else {
        sw_step(sheet, stress, "f_bu", "-f_bot", "ksi", NULL, N_("Compression in the flange"));
        web = find_web_buckling(&cell->section->geometry, f, sheet);
    }

    const SwFlangeDemands demands =
        sw_line_demands_work_flange(&survey->demands, cell->panel, flange, sheet);
    SwFlangeStresses stresses = sw_flange_demands_get_stresses(&demands);
    SwFlangeResistance resistance = survey->flanges[cell->panel][flange];
    if (sheet)
        resistance = sw_panel_find_resistance(
            survey->layout, &survey->layout->panels.at[cell->panel], flange, sheet);
    if (flange == SW_TOP) {
        stresses.tension = stress;
        stresses.compression = -1;
    } else {
        compress(&stresses, stress);
    }
    if (web < resistance.web)
        resistance.web = sw_step(sheet, web, "F_crw", "F_wcr", "ksi", "LRFD 6.10.1.9.1",
                                 N_("Web bend-buckling resistance"));
    sw_check_flange(&resistance, &stresses, &trial.outcome, sheet);
    for (SwFlangeCheck which = 0; which < SW_N_FLANGE_CHECKS; which++) {
        if (which != SW_FLANGE_LATERAL_BENDING && sw_flange_check_applies(&trial.outcome, which) &&
            sw_flange_rank(&trial.outcome, which) > trial.rank) {
            trial.rank = sw_flange_rank(&trial.outcome, which);
            trial.which = which;
        }
    }
    return trial;
}

static Point make_point(const SwSurvey *survey, guint slice, double t)
{
    return (Point){.cell = survey->demands.trace.slices[slice].piece,
                   .on_steel = sw_parabola_at(&survey->demands.factored[slice].on_steel, t),
                   .on_composite =
                       sw_parabola_at(&survey->demands.factored[slice].on_composite, t)};
}

static void examine_point(SwSurvey *survey, guint slice, double t)
{
    Point point = make_point(survey, slice, t);
    const SwCell *cell = &survey->layout->cells.at[point.cell];
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        sw_survey_note(survey, SW_CHECK_CRACKED_FLANGE, cell->panel,
                       try_flange(survey, &point, flange, NULL).rank, point.cell, (int)flange,
                       cell->from + t);
}

/* Every hogging stress is convex along a slice. So the deck cracks from the slice's ends inward,
 * and a flange's stress is largest at one end of a cracked length. */
void sw_cracked_flange_examine(SwSurvey *survey)
{
    for (guint i = 0; i < survey->demands.trace.n_slices; i++) {
        if (!survey->demands.factored[i].hardened)
            continue;
        const SwBeamSlice *slice = &survey->demands.trace.slices[i];
        SwParabola deck =
            sw_factored_stress(&survey->demands.factored[i],
                               &survey->demands.trace.girder->cells[slice->piece], SW_FIBER_DECK);
        const double ends[] = {slice->t0, slice->t1};
        for (int end = 0; end < 2; end++) {
            if (sw_parabola_at(&deck, ends[end]) <= survey->deck_limit)
                continue;
            SwExtreme least, most;
            sw_parabola_range(&deck, slice->t0, slice->t1, &least, &most);
            examine_point(survey, i, ends[end]);
            if (least.value < survey->deck_limit)
                examine_point(survey, i,
                              sw_parabola_cross(&deck, survey->deck_limit,
                                                sw_min(ends[end], least.at),
                                                sw_max(ends[end], least.at)));
        }
    }
}

void sw_cracked_flange_report(SwSurvey *survey, SwResults *results)
{
    SwCheck *check = sw_survey_add_check(survey, results, &cracked_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_CHECK_CRACKED_FLANGE, check,
                                            N_("No deck cracks while concrete is placed."));
    if (!worst)
        return;

    guint slice = (guint)(sw_girder_trace_find(&survey->demands.trace, worst->cell, worst->x) -
                          survey->demands.trace.slices);
    Point point = make_point(survey, slice, worst->x - survey->layout->cells.at[worst->cell].from);

    sw_girder_trace_stress(&survey->demands.trace, worst->cell, worst->x, SW_FIBER_DECK,
                           sw_survey_combination(survey), check->sheet);
    sw_deck_tension_find_limit(&survey->layout->input->deck, check->sheet);
    Trial trial = try_flange(survey, &point, (SwFlange)worst->part, check->sheet);
    sw_flange_conclude(&trial.outcome, trial.which, check);
    check->where.part = trial.which == SW_FLANGE_WEB_BEND_BUCKLING
                            ? "web"
                            : sw_flange_get_name((SwFlange)worst->part);
}
