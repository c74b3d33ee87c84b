/* Shear in the web. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static void note_shear(SwSurvey *survey, guint piece, const SwParabola *moment, double t)
{
    const SwCell *cell = &survey->layout->cells.at[piece];
    double x = cell->from + t;
    double resistance = sw_web_resistance_at(&survey->web, piece, x);
    sw_survey_note(survey, SW_CHECK_SHEAR, cell->panel,
                   sw_ratio(fabs(sw_parabola_slope(moment, t)), resistance), piece, SW_N_FLANGES,
                   x);
}

/* Shear is linear in a slice, so it is worst at an end of the slice or of an end panel. */
void sw_shear_examine(SwSurvey *survey)
{
    const SwEndStiffeners ends = survey->web.ends;
    for (guint i = 0; i < survey->demands.trace.n_slices; i++) {
        const SwBeamSlice *slice = &survey->demands.trace.slices[i];
        double start = survey->layout->cells.at[slice->piece].from;
        const double stiffeners[] = {ends.first - start, ends.last - start};
        SwParabola moment = sw_factored_moment(&survey->demands.factored[i]);
        note_shear(survey, slice->piece, &moment, slice->t1);
        note_shear(survey, slice->piece, &moment, slice->t0);
        for (size_t k = 0; k < G_N_ELEMENTS(stiffeners); k++)
            if (stiffeners[k] > slice->t0 && stiffeners[k] < slice->t1)
                note_shear(survey, slice->piece, &moment, stiffeners[k]);
    }
}

void sw_shear_report(SwSurvey *survey, SwResults *results)
{
    SwCheck *check = sw_survey_add_check(survey, results, &sw_shear_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_CHECK_SHEAR, check, NULL);
    if (!worst)
        return;
    double Vu = sw_girder_trace_shear(&survey->demands.trace, worst->cell, worst->x,
                                      sw_survey_combination(survey), check->sheet);
    sw_shear_check_conclude(check, &survey->web, worst->cell, worst->x, Vu);
}
