/* Global buckling of a unit of two or three girders, in each span until its deck has set.
 *
 * The demand is the largest moment in the span, sagging or hogging, summed over the girders. The
 * resistance is that of the span's weakest section, with whichever flange that moment compresses.
 */
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"
#include "lrfd/sw-global-buckling.h"

static const SwCheckType global_check = {"global-buckling", N_("Global buckling of the unit"),
                                         "LRFD 6.10.3.4.2", "kip-ft"};

gboolean sw_narrow_unit_applies(const SwSurvey *survey)
{
    return survey->layout->input->framing.girders <= SW_MOST_GIRDERS_IN_NARROW_UNIT;
}

void sw_narrow_unit_measure(const SwSurvey *survey, SwGirderSurvey *girder)
{
    double peak = 0;
    for (guint i = 0; i < girder->trace.n_slices; i++) {
        SwParabola moment = sw_factored_moment(&girder->factored[i]);
        SwExtreme least, most;
        sw_parabola_range(&moment, girder->trace.slices[i].t0, girder->trace.slices[i].t1, &least,
                          &most);
        double larger = most.value >= -least.value ? most.value : least.value;
        peak = fabs(larger) > fabs(peak) ? larger : peak;
    }
    girder->peak_moment[survey->combination] = peak;
}

static double find_limit(const SwGirderLayout *layout, const SwStretch *span, SwFlange compressed,
                         SwSheet *sheet)
{
    const SwFramingInput *framing = &layout->input->framing;
    const SwSteelSection *weakest = NULL, *previous = NULL;
    double L = sw_stretch_length(span), width = (framing->girders - 1) * framing->spacing,
           least = INFINITY;
    for (guint cell = span->first; cell < span->end; previous = layout->cells.at[cell++].section) {
        const SwSteelSection *section = layout->cells.at[cell].section;
        double limit = section != previous ? sw_global_buckling_limit(section, compressed, L, width,
                                                                      layout->spans.n > 1, NULL)
                                           : INFINITY;
        if (limit < least) {
            least = limit;
            weakest = section;
        }
    }
    return sheet && weakest
               ? sw_global_buckling_limit(weakest, compressed, L, width, layout->spans.n > 1, sheet)
               : least;
}

static SwComparison compare(const SwSurvey *survey, guint span, SwSheet *sheet)
{
    gboolean three = survey->analysis->girders[SW_INTERIOR] != NULL;
    double outer =
        sw_given(sheet, survey->girders[SW_EXTERIOR].peak_moment[survey->combination], "M_ext",
                 "kip-ft", N_("Largest factored moment in the span, exterior girder"));
    double inner =
        sw_given(sheet, survey->girders[SW_INTERIOR].peak_moment[survey->combination], "M_int",
                 "kip-ft", N_("Largest factored moment in the span, interior girder"));
    double sum = sw_step(sheet, 2 * fabs(outer) + fabs(inner), "M_sum",
                         three ? "2*abs(M_ext)+abs(M_int)" : "2*abs(M_ext)", "kip-ft",
                         "LRFD 6.10.3.4.2", N_("Sum over the girders"));
    return (SwComparison){sum,
                          find_limit(survey->layout, &survey->layout->spans.at[span],
                                     outer >= 0 ? SW_TOP : SW_BOTTOM, sheet),
                          "M_sum", "M_limit"};
}

void sw_narrow_unit_examine(SwSurvey *survey, guint span, guint combination)
{
    const SwStretch *extent = &survey->layout->spans.at[span];
    if (sw_girder_layout_is_decked(survey->layout, extent, survey->state.pour))
        return;
    survey->combination = combination;
    SwComparison moments = compare(survey, span, NULL);
    sw_survey_note(survey, SW_EXTERIOR, SW_CHECK_GLOBAL_BUCKLING, span,
                   sw_ratio(moments.demand, moments.capacity), extent->first, 0,
                   (extent->from + extent->to) / 2);
}

void sw_narrow_unit_report(SwSurvey *survey, SwResults *results)
{
    SwCheck *check = sw_results_add_check(results, NULL, &global_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_EXTERIOR, SW_CHECK_GLOBAL_BUCKLING, check,
                                            N_("The unit has more than three girders."));
    if (!worst)
        return;
    for (SwRole which = sw_bridge_analysis_first_girder(survey->analysis); which < SW_N_ROLES;
         which++) {
        sw_girder_trace_span(&survey->girders[which].trace, worst->place);
        sw_survey_factor(survey, &survey->girders[which], worst->combination);
        sw_narrow_unit_measure(survey, &survey->girders[which]);
    }
    sw_check_conclude(check, compare(survey, worst->place, check->sheet));
}
