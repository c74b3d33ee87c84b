/* The checks of a girder that do not depend on where the machine is. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

/* The point that has moved farthest, up or down. */
static SwExtreme find_farthest(const SwQuartic *deflection, double length)
{
    SwQuartic downward = {{0}};
    sw_quartic_add(&downward, -1, deflection);
    SwExtreme up = sw_quartic_peak(deflection, 0, length),
              down = sw_quartic_peak(&downward, 0, length);
    return up.value > down.value ? up : (SwExtreme){-down.value, down.at};
}

void sw_deflection_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    const SwLineGirder *line = survey->girder->line;
    SwCheck *check = sw_survey_add_check(survey, results, &sw_deflection_check);
    const SwCell *governing = NULL;
    double worst = SW_NOT_FOUND, deflection = 0;

    for (guint pour = 1; pour <= layout->pours.n; pour++) {
        for (guint i = 0; i < layout->cells.n; i++) {
            const SwCell *cell = &layout->cells.at[i];
            SwExtreme farthest = find_farthest(
                &sw_line_girder_locked(line, pour)[i].concrete_deflection, cell->to - cell->from);
            SwComparison sizes = sw_deflection_compare(layout, cell, farthest.value, NULL);
            double ratio = sw_ratio(sizes.demand, sizes.capacity);
            if (sw_rank_exceeds(ratio, worst)) {
                worst = ratio;
                governing = cell;
                deflection = farthest.value;
                check->where = (SwWhere){
                    .x = sw_some(cell->from + farthest.at), .span = cell->span + 1, .pour = pour};
            }
        }
    }
    if (governing)
        sw_check_conclude(check,
                          sw_deflection_compare(layout, governing, deflection, check->sheet));
}

void sw_proportions_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    SwCheck *check = sw_survey_add_check(survey, results, &sw_proportions_check);
    const SwCell *governing = layout->cells.at;

    for (const SwCell *cell = governing + 1; cell < layout->cells.at + layout->cells.n; cell++)
        if (cell->section != cell[-1].section &&
            sw_check_proportions(cell->section, NULL).demand >
                sw_check_proportions(governing->section, NULL).demand)
            governing = cell;
    check->where = (SwWhere){.x = sw_some(governing->from), .span = governing->span + 1};
    g_autofree char *name = sw_steel_section_dup_name(governing->section);
    check->place = g_strdup_printf(_("Segment %u, %s"), governing->segment + 1, name);
    sw_check_conclude(check, sw_check_proportions(governing->section, check->sheet));
}
