/* The drop of the coping as the exterior girder twists. */
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static gboolean may_be_wet(const SwSurvey *survey, const SwStretch *stretch)
{
    gboolean earlier_wet = survey->layout->pours.at[survey->demands.state.pour].n_hardened <
                           survey->demands.state.pour;
    return earlier_wet || sw_interval_meets(survey->demands.place.concrete, stretch) ||
           sw_interval_meets(survey->demands.place.machine, stretch);
}

static void examine_subpanel(SwSurvey *survey, guint subpanel)
{
    const SwBridgeInput *input = survey->layout->input;
    SwFlangeTrace *trace = &survey->twist;
    sw_flange_trace_subpanel(trace, subpanel);
    for (guint i = 0; i < trace->n_slices; i++) {
        const SwBeamSlice *slice = &trace->slices[i];
        const SwCell *cell = &survey->layout->cells.at[slice->piece];
        if (!sw_flange_trace_is_wet(trace, slice->piece, cell->from + (slice->t0 + slice->t1) / 2))
            continue;
        SwQuartic spread = trace->movement[SW_TOP][i];
        sw_quartic_add(&spread, 1, &trace->movement[SW_BOTTOM][i]);
        SwExtreme peak = sw_quartic_peak(&spread, slice->t0, slice->t1);
        double turn =
            sw_flange_trace_web_turn(trace, slice->piece, cell->from + (slice->t0 + slice->t1) / 2);
        double drop = sw_max(0, sw_coping_drop(survey->layout->cross.widths.overhang,
                                               peak.value / cell->section->geometry.flange_distance,
                                               turn, NULL));
        /* Just inside the slice, whose loads the working must find again. */
        double hair = 1e-7 * (slice->t1 - slice->t0);
        sw_survey_note(survey, SW_CHECK_COPING_DROP, cell->panel,
                       sw_ratio(drop, input->limits.coping_drop), slice->piece, 0,
                       cell->from + sw_clamp(peak.at, slice->t0 + hair, slice->t1 - hair));
    }
}

void sw_coping_examine(SwSurvey *survey, guint span)
{
    const SwGirderLayout *layout = survey->layout;
    const SwStretch *extent = &layout->spans.at[span];
    survey->demands.combination = sw_rules_service_i(survey->rules);
    for (guint i = layout->cells.at[extent->first].subpanel;
         i <= layout->cells.at[extent->end - 1].subpanel; i++)
        if (may_be_wet(survey, &layout->subpanels.at[i]))
            examine_subpanel(survey, i);
}

/* What the flange beams carry, so that their deflections can be checked. */
static void add_flange_forces(const SwSurvey *survey, const SwCell *cell, SwResults *results)
{
    const SwSection *section = &cell->section->geometry;
    const SwTorques *torques = &survey->girder->flanges->torques;
    const double *T = torques->of, D = section->web_depth;
    SwSheet *sheet = sw_results_add_working(results, "rotation", "forces",
                                            _("The flanges as beams, in the panel that governs"));
    const char *kept = "L_l I_top I_bot E F_c F_CDL F_l F_m";

    sw_section_cite(section, sheet);
    sw_bracket_torques_cite(torques, sheet);
    sw_given(sheet, sw_stretch_length(&survey->layout->subpanels.at[cell->subpanel]), "L_l", "ft",
             N_("Between lateral supports"));
    sw_step(sheet, sw_plate_inertia(section->flange[SW_TOP]), "I_top", "t_top*b_top^3/12", "in4",
            NULL, N_("Lateral inertia, top flange"));
    sw_step(sheet, sw_plate_inertia(section->flange[SW_BOTTOM]), "I_bot", "t_bot*b_bot^3/12", "in4",
            NULL, N_("Lateral inertia, bottom flange"));
    sw_step(sheet, T[SW_TORQUE_CONCRETE] / D, "F_c", "T_c/D", "lb/ft", "LRFD C6.10.3.4",
            N_("Flange force wherever concrete has been placed"));
    sw_step(sheet, (T[SW_TORQUE_COPING_FORMS] + T[SW_TORQUE_WALKWAY]) / D, "F_CDL", "(T_cf+T_ww)/D",
            "lb/ft", "LRFD C6.10.3.4", N_("Flange force over the whole length"));
    sw_step(sheet, (T[SW_TORQUE_LIVE] + T[SW_TORQUE_RAIL]) / D, "F_l", "(T_l+T_r)/D", "lb/ft",
            "LRFD C6.10.3.4", N_("Flange force over the live load length"));
    sw_step(sheet, T[SW_TORQUE_MACHINE] / D, "F_m", "T_m/D", "lb/ft", "LRFD C6.10.3.4",
            N_("Flange force under the machine"));
    sw_sheet_prune(sheet, kept);
}

void sw_coping_report(SwSurvey *survey, SwResults *results)
{
    SwCheck *check = sw_survey_add_check(survey, results, &sw_coping_drop_check);
    const SwWorst *worst = sw_survey_recall(survey, SW_CHECK_COPING_DROP, check, NULL);
    g_return_if_fail(worst != NULL);
    add_flange_forces(survey, &survey->layout->cells.at[worst->cell], results);

    SwTwist twist = sw_flange_trace_twist(&survey->twist, worst->cell, worst->x, check->sheet);
    sw_coping_conclude(check, survey->layout->input, twist.drop);
    sw_results_add_value(results, "exterior", "twist", N_("Twist of the girder"), twist.twist,
                         "deg");
}
