/* The exterior girder's web, bent out of its plane by the feet of the brackets. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static const SwCheckType web_bending_check = {"web-bending", N_("Web bending under the brackets"),
                                              "LRFD C6.10.3.4", "ksi"};

static double find_torque(const SwTorques *torques, const SwCombination *combination,
                          SwSheet *sheet)
{
    const double *T = torques->of;
    sw_combination_cite(combination, sheet);
    sw_bracket_torques_cite(torques, sheet);
    return sw_step(sheet,
                   combination->dc * T[SW_TORQUE_CONCRETE] +
                       combination->cdl * (T[SW_TORQUE_COPING_FORMS] + T[SW_TORQUE_WALKWAY]) +
                       combination->cll *
                           (T[SW_TORQUE_LIVE] + T[SW_TORQUE_MACHINE] + T[SW_TORQUE_RAIL]),
                   "T_u", "gamma_DC*T_c+gamma_CDL*(T_cf+T_ww)+gamma_CLL*(T_l+T_m+T_r)", "lb-ft/ft",
                   "LRFD 3.4.2", N_("Factored torque under the machine"));
}

static SwComparison compare(const SwFlangeModel *model, guint cell,
                            const SwCombination *combination, SwSheet *sheet)
{
    const SwGirderLayout *layout = model->layout;
    const SwSteelSection *section = layout->cells.at[cell].section;
    const SwWebResponse *web = &model->webs[section - layout->framing->sections.at];
    double T = find_torque(&model->torques, combination, sheet);
    double s = sw_given(sheet, layout->input->bracket.spacing, "s_b", "ft", N_("Bracket spacing"));
    double d =
        sw_given(sheet, layout->input->bracket.depth.value, "d_b", "ft", N_("Bracket depth"));
    double P = sw_step(sheet, T * s / d, "P_u", "T_u*s_b/d_b", "kip", NULL,
                       N_("Force of one foot on the web"));
    sw_steel_section_cite(section, sheet);
    double mz = sw_given(sheet, web->vertical, "m_z", "",
                         N_("Plate moment per force under a foot, spanning up, by analysis"));
    double mx =
        sw_given(sheet, web->horizontal, "m_x", "", N_("The same, spanning along the girder"));
    double me = sw_given(sheet, web->edge, "m_e", "", N_("The same, at a flange"));
    double m = sw_step(sheet, sw_max(sqrt(mz * mz - mz * mx + mx * mx), me), "m",
                       "max(sqrt(m_z^2-m_z*m_x+m_x^2),m_e)", "", NULL,
                       N_("Equivalent moment, by von Mises"));
    double stress = sw_step(sheet, 6 * m * P / sw_square(section->geometry.web_thickness), "f_w",
                            "6*m*P_u/t_w^2", "ksi", NULL, N_("Stress at the face of the web"));
    return (SwComparison){stress, section->web_grade->yield, "f_w", "F_yw"};
}

void sw_web_bending_report(SwSurvey *survey, SwResults *results)
{
    const SwGirderLayout *layout = survey->layout;
    const SwRules *rules = survey->rules;
    const SwCombination *governing = NULL;
    guint where = 0;
    double worst = 0;
    SwCheck *check = sw_survey_add_check(survey, results, &web_bending_check);
    if (!layout->input->bracket.depth.given) {
        check->reason = N_("The plan note has the brackets’ feet bear at the bottom flange.");
        return;
    }
    for (guint i = 0; i < layout->cells.n * rules->n_strength; i++) {
        SwComparison stresses = compare(survey->girder->flanges, i / rules->n_strength,
                                        &rules->combinations[i % rules->n_strength], NULL);
        if (sw_ratio(stresses.demand, stresses.capacity) > worst) {
            worst = sw_ratio(stresses.demand, stresses.capacity);
            where = i / rules->n_strength;
            governing = &rules->combinations[i % rules->n_strength];
        }
    }
    if (!governing) {
        check->reason = N_("The brackets put no force on the web.");
        return;
    }
    check->where = (SwWhere){.x = sw_some(layout->cells.at[where].from),
                             .span = layout->cells.at[where].span + 1,
                             .combination = governing->name};
    sw_check_conclude(check, compare(survey->girder->flanges, where, governing, check->sheet));
}
