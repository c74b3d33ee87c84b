/* Shear in the web. */
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"
#include "items/steel-bridge/framing/sw-web-panels.h"
#include "lrfd/sw-web-shear.h"

const SwCheckType sw_shear_check = {"shear", N_("Web shear"), "LRFD 6.10.3.3-1", "kip"};

static double find_resistance(const SwGirderLayout *layout, guint cell, gboolean end_panel,
                              SwSheet *sheet)
{
    const SwSteelSection *section = layout->cells.at[cell].section;
    SwOptional spacing = sw_cell_stiffener_spacing(layout, cell);
    spacing.given = sw_web_is_stiffened(&section->geometry, spacing, end_panel);
    return sw_web_shear_buckling(section, spacing, sheet);
}

/* Two for each cell: in an inner panel, and then in an end panel. */
double *sw_shear_find_resistances(const SwGirderLayout *layout)
{
    double *resistances = g_new(double, 2 * (size_t)layout->cells.n);
    for (guint i = 0; i < 2 * layout->cells.n; i++)
        resistances[i] = find_resistance(layout, i / 2, i % 2 == 1, NULL);
    return resistances;
}

/* A point at the first stiffener counts with the end panel, which is never the stronger side. */
static gboolean touches_end_panel(SwEndStiffeners ends, const SwCell *cell, double x)
{
    return sw_is_in_end_panel(ends, sw_max(cell->from, x - 2 * SW_SAME_POSITION),
                              sw_min(cell->to, x + 2 * SW_SAME_POSITION));
}

static void note_shear(SwSurvey *survey, const SwGirderSurvey *girder, SwEndStiffeners ends,
                       guint piece, const SwParabola *moment, double t)
{
    const SwCell *cell = &survey->layout->cells.at[piece];
    double x = cell->from + t;
    double resistance =
        survey->shear_resistance[2 * piece + (touches_end_panel(ends, cell, x) ? 1 : 0)];
    sw_survey_note(survey, girder->which, SW_CHECK_SHEAR, cell->panel,
                   sw_ratio(fabs(sw_parabola_slope(moment, t)), resistance), piece, SW_N_FLANGES,
                   x);
}

/* Shear is linear in a slice, so it is worst at an end of the slice or of an end panel. */
void sw_shear_examine(SwSurvey *survey, SwGirderSurvey *girder)
{
    const SwEndStiffeners ends = sw_find_end_stiffeners(survey->layout);
    for (guint i = 0; i < girder->trace.n_slices; i++) {
        const SwBeamSlice *slice = &girder->trace.slices[i];
        double start = survey->layout->cells.at[slice->piece].from;
        const double stiffeners[] = {ends.first - start, ends.last - start};
        SwParabola moment = sw_factored_moment(&girder->factored[i]);
        note_shear(survey, girder, ends, slice->piece, &moment, slice->t1);
        note_shear(survey, girder, ends, slice->piece, &moment, slice->t0);
        for (size_t k = 0; k < G_N_ELEMENTS(stiffeners); k++)
            if (stiffeners[k] > slice->t0 && stiffeners[k] < slice->t1)
                note_shear(survey, girder, ends, slice->piece, &moment, stiffeners[k]);
    }
}

void sw_shear_report(SwSurvey *survey, SwRole girder, SwResults *results)
{
    SwCheck *check = sw_survey_add_check(survey, results, girder, &sw_shear_check);
    const SwWorst *worst = sw_survey_recall(survey, girder, SW_CHECK_SHEAR, check, NULL);
    if (!worst)
        return;
    double Vu = sw_girder_trace_shear(&survey->girders[girder].trace, worst->cell, worst->x,
                                      sw_survey_combination(survey), check->sheet);
    gboolean end_panel = touches_end_panel(sw_find_end_stiffeners(survey->layout),
                                           &survey->layout->cells.at[worst->cell], worst->x);
    double Vcr = find_resistance(survey->layout, worst->cell, end_panel, check->sheet);
    sw_check_conclude(check, (SwComparison){Vu, Vcr, "V_u", "V_cr"});
}
