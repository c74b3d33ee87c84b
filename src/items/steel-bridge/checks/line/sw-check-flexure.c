/* The five checks of each flange in each panel of a line girder. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static void examine_flange(SwSurvey *survey, guint panel, SwFlange flange,
                           const SwFlangeDemands *demands)
{
    const SwFlangeStresses stresses = sw_flange_demands_get_stresses(demands);
    SwFlangeOutcome outcome;
    sw_check_flange(&survey->flanges[panel][flange], &stresses, &outcome, NULL);
    for (SwFlangeCheck check = 0; check < SW_N_FLANGE_CHECKS; check++) {
        if (!sw_flange_check_applies(&outcome, check))
            continue;
        const SwPeak *peak = sw_flange_check_peak(demands, &outcome, check);
        sw_survey_note(survey, (int)check, panel, sw_flange_rank(&outcome, check), peak->cell,
                       (int)flange, peak->x);
    }
}

void sw_flexure_examine(SwSurvey *survey)
{
    const SwGirderTrace *trace = &survey->demands.trace;
    for (guint slice = 0; slice < trace->n_slices;) {
        guint panel = survey->layout->cells.at[trace->slices[slice].piece].panel;
        SwFlangeDemands flanges[SW_N_FLANGES];
        slice = sw_line_demands_find_flanges(&survey->demands, slice, flanges);
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            examine_flange(survey, panel, flange, &flanges[flange]);
    }
}

static void work_check(SwSurvey *survey, SwFlangeCheck which, const SwWorst *worst, SwCheck *check)
{
    SwFlangeCase governing = {.layout = survey->layout,
                              .panel = &survey->layout->panels.at[worst->place],
                              .flange = (SwFlange)worst->part};
    double stress = sw_girder_trace_stress(&survey->demands.trace, worst->cell, worst->x,
                                           (SwFiber)governing.flange, sw_survey_combination(survey),
                                           check->sheet);
    sw_flange_check_name_stress(which, stress, check->sheet);
    governing.demands =
        sw_line_demands_work_flange(&survey->demands, worst->place, governing.flange, check->sheet);
    sw_flange_check_conclude(check, which, &governing);
}

void sw_flexure_report(SwSurvey *survey, SwResults *results)
{
    for (SwFlangeCheck which = 0; which < SW_N_FLANGE_CHECKS; which++) {
        SwCheck *check = sw_survey_add_check(survey, results, &sw_flange_checks[which]);
        const SwWorst *worst =
            sw_survey_recall(survey, (int)which, check,
                             which == SW_FLANGE_LATERAL_BENDING
                                 ? N_("No bracket, wind or skew load bends this girder’s flanges.")
                                 : N_("No flange has a stress of this kind."));
        if (worst)
            work_check(survey, which, worst, check);
    }
}
