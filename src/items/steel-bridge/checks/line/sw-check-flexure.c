/* The five checks of each flange in each panel. */
#include "items/steel-bridge/checks/line/sw-bridge-survey.h"
#include "items/steel-girder/sw-lateral-bending.h"

typedef struct {
    SwLateralPanel panel;
    SwBracketCover earlier; /* the concrete of the pours before this one */
    double stress[SW_MOST_COMBINATIONS][SW_N_FLANGES]; /* fl1 under that alone */
} Subpanel;

typedef struct {
    SwFlangeResistance resistance[SW_N_FLANGES];
    gboolean decked;
} Panel;

struct SwFlexureSurvey {
    guint pour; /* that `decked` and the subpanels are up to date for */
    Panel *panels;
    Subpanel *subpanels; /* NULL for the interior girder */
};

typedef struct {
    SwExtreme extreme; /* `at` is from the start of the cell */
    guint cell;
} Peak;

/* One flange along one panel, tension positive. */
typedef struct {
    Peak least, most;
    double start, middle, end;
} Profile;

static SwFlangeResistance find_resistance(const SwGirderLayout *layout, const SwStretch *panel,
                                          SwFlange flange, SwSheet *sheet)
{
    g_autoptr(GPtrArray) sections = g_ptr_array_new();
    for (guint cell = panel->first; cell < panel->end; cell++)
        if (!g_ptr_array_find(sections, layout->cells.at[cell].section, NULL))
            g_ptr_array_add(sections, (gpointer)layout->cells.at[cell].section);
    const SwUnbracedLength length = {(const SwSteelSection *const *)sections->pdata, sections->len,
                                     sw_stretch_length(panel), layout->input->framing.skew,
                                     sw_rules_get(layout->input->rules)};
    return sw_flange_resistance(&length, flange, sheet);
}

/* The point nearest midspan; but a continuous unit's lateral moment peaks again at its piers. */
static double wind_position(const SwGirderLayout *layout, const SwStretch *subpanel,
                            const SwStretch *span)
{
    double middle = sw_stretch_length(span) / 2;
    gboolean at_pier = (subpanel->first == span->first && span->first > 0) ||
                       (subpanel->end == span->end && span->end < layout->cells.n);
    return at_pier ? middle
                   : sw_clamp(middle, subpanel->from - span->from, subpanel->to - span->from);
}

static SwLateralPanel make_lateral_panel(const SwSurvey *survey, const SwStretch *subpanel)
{
    const SwGirderLayout *layout = survey->layout;
    const SwStretch *span = &layout->spans.at[layout->cells.at[subpanel->first].span];
    SwLateralPanel panel = {
        .wind = {.length = sw_stretch_length(subpanel),
                 .span = sw_stretch_length(span),
                 .x = wind_position(layout, subpanel, span),
                 .girders = layout->input->framing.girders,
                 .spacing = layout->input->framing.spacing,
                 .continuous = layout->spans.n > 1,
                 .simple = layout->spans.n == 1 &&
                           sw_panel_is_whole_span(sw_stretch_length(subpanel), layout->length)},
        .cross = &layout->cross,
        .torques = &survey->analysis->flanges->torques};
    for (guint cell = subpanel->first; cell < subpanel->end; cell++)
        sw_lateral_panel_add_section(&panel, &layout->cells.at[cell].section->geometry);
    return panel;
}

SwFlexureSurvey *sw_flexure_survey_new(const SwSurvey *survey, SwRole girder)
{
    const SwGirderLayout *layout = survey->layout;
    SwFlexureSurvey *flexure = g_new0(SwFlexureSurvey, 1);
    flexure->pour = SW_NO_POUR;
    flexure->panels = g_new0(Panel, layout->panels.n);
    for (guint i = 0; i < layout->panels.n; i++)
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            flexure->panels[i].resistance[flange] =
                find_resistance(layout, &layout->panels.at[i], flange, NULL);
    if (girder == SW_EXTERIOR) {
        flexure->subpanels = g_new0(Subpanel, layout->subpanels.n);
        for (guint i = 0; i < layout->subpanels.n; i++)
            flexure->subpanels[i].panel = make_lateral_panel(survey, &layout->subpanels.at[i]);
    }
    return flexure;
}

void sw_flexure_survey_free(SwFlexureSurvey *flexure)
{
    if (!flexure)
        return;
    g_free(flexure->panels);
    g_free(flexure->subpanels);
    g_free(flexure);
}

static void find_lateral_stresses(const SwSurvey *survey, const SwLateralPanel *panel,
                                  const SwBracketCover *cover, const SwCombination *combination,
                                  double *stress)
{
    double moment = panel ? sw_lateral_moment(panel, cover, combination, NULL, NULL) : 0;
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        stress[flange] = sw_lateral_stress(panel, moment, flange,
                                           survey->layout->input->framing.skew_lateral_stress,
                                           combination, NULL);
}

static void start_pour(const SwSurvey *survey, SwFlexureSurvey *flexure)
{
    const SwGirderLayout *layout = survey->layout;
    const SwRules *rules = survey->analysis->rules;
    flexure->pour = survey->state.pour;
    for (guint i = 0; i < layout->panels.n; i++)
        flexure->panels[i].decked =
            sw_girder_layout_is_decked(layout, &layout->panels.at[i], flexure->pour);
    for (guint i = 0; flexure->subpanels && i < layout->subpanels.n; i++) {
        const SwStretch *extent = &layout->subpanels.at[i];
        Subpanel *subpanel = &flexure->subpanels[i];
        subpanel->earlier = sw_bracket_cover(&subpanel->panel);
        for (const SwCell *cell = &layout->cells.at[extent->first];
             cell < &layout->cells.at[extent->end]; cell++)
            if (cell->pour < flexure->pour)
                sw_fixed_end_add(&subpanel->earlier.concrete, cell->from - extent->from,
                                 cell->to - extent->from);
        for (guint combination = 0; combination < rules->n_strength; combination++)
            find_lateral_stresses(survey, &subpanel->panel, &subpanel->earlier,
                                  &rules->combinations[combination], subpanel->stress[combination]);
    }
}

static SwBracketCover cover_subpanel(const SwSurvey *survey, const SwFlexureSurvey *flexure,
                                     guint index)
{
    const SwPlacement *place = &survey->place;
    SwBracketCover cover = flexure->subpanels[index].earlier;
    double start = survey->layout->subpanels.at[index].from;
    sw_fixed_end_add(&cover.concrete, place->concrete.from - start, place->concrete.to - start);
    sw_fixed_end_add(&cover.live, place->live.from - start, place->live.to - start);
    sw_fixed_end_add(&cover.machine, place->machine.from - start, place->machine.to - start);
    return cover;
}

/* The largest fl1 of each flange among a panel's subpanels, and which subpanel has it. */
static void find_panel_lateral(const SwSurvey *survey, const SwFlexureSurvey *flexure,
                               const SwStretch *panel, double *largest, guint *where)
{
    const SwGirderLayout *layout = survey->layout;
    const SwPlacement *place = &survey->place;
    largest[SW_TOP] = largest[SW_BOTTOM] = -1;
    for (guint i = layout->cells.at[panel->first].subpanel;
         i <= layout->cells.at[panel->end - 1].subpanel; i++) {
        const SwStretch *extent = &layout->subpanels.at[i];
        const double *stress = flexure->subpanels[i].stress[survey->combination];
        double now[SW_N_FLANGES];
        if (sw_interval_meets(place->concrete, extent) || sw_interval_meets(place->live, extent) ||
            sw_interval_meets(place->machine, extent)) {
            SwBracketCover cover = cover_subpanel(survey, flexure, i);
            find_lateral_stresses(survey, &flexure->subpanels[i].panel, &cover,
                                  sw_survey_combination(survey), now);
            stress = now;
        }
        for (int flange = 0; flange < SW_N_FLANGES; flange++) {
            if (!(stress[flange] <= largest[flange])) {
                largest[flange] = stress[flange];
                where[flange] = i;
            }
        }
    }
}

/* At a pour joint the stress steps; the side with more compression counts. */
static inline void sample(const SwParabola *stress, const SwBeamSlice *slice, double t,
                          double *least)
{
    const double hair = 1e-6;
    if (t >= slice->t0 - hair && t <= slice->t1 + hair)
        *least = sw_min(*least, sw_parabola_at(stress, t));
}

/* The slices of the panel start at `first`. Returns the one after them. */
static guint find_profiles(const SwSurvey *survey, const SwGirderSurvey *girder,
                           const SwStretch *panel, guint first, Profile *profiles)
{
    const double middle = (panel->from + panel->to) / 2,
                 reach =
                     sw_stretch_length(panel) / (survey->analysis->rules->quarter_points ? 4 : 2);
    guint i = first;
    for (int flange = 0; flange < SW_N_FLANGES; flange++)
        profiles[flange] = (Profile){.least = {{INFINITY, 0}, panel->first},
                                     .most = {{-INFINITY, 0}, panel->first},
                                     .start = INFINITY,
                                     .middle = INFINITY,
                                     .end = INFINITY};

    for (; i < girder->trace.n_slices && girder->trace.slices[i].piece < panel->end; i++) {
        const SwBeamSlice *slice = &girder->trace.slices[i];
        double t = middle - survey->layout->cells.at[slice->piece].from;
        for (int flange = 0; flange < SW_N_FLANGES; flange++) {
            Profile *profile = &profiles[flange];
            SwParabola stress = sw_factored_stress(
                &girder->factored[i], &girder->trace.girder->cells[slice->piece], (SwFiber)flange);
            SwExtreme least, most;
            sw_parabola_range(&stress, slice->t0, slice->t1, &least, &most);
            if (least.value < profile->least.extreme.value)
                profile->least = (Peak){least, slice->piece};
            if (most.value > profile->most.extreme.value)
                profile->most = (Peak){most, slice->piece};
            sample(&stress, slice, t - reach, &profile->start);
            sample(&stress, slice, t, &profile->middle);
            sample(&stress, slice, t + reach, &profile->end);
        }
    }
    return i;
}

static SwFlangeStresses make_stresses(const Profile *profile, double lateral, gboolean braced)
{
    return (SwFlangeStresses){-profile->least.extreme.value,
                              profile->most.extreme.value,
                              -profile->start,
                              -profile->middle,
                              -profile->end,
                              lateral,
                              braced};
}

static void note_outcome(SwSurvey *survey, SwRole girder, guint panel, SwFlange flange,
                         const Profile *profile, const SwFlangeOutcome *outcome)
{
    gboolean compressed = (outcome->applies & (1U << SW_FLANGE_COMPRESSION_YIELD)) != 0;
    for (SwFlangeCheck check = 0; check < SW_N_FLANGE_CHECKS; check++) {
        if (outcome->applies & (1U << check)) {
            const Peak *peak =
                compressed && check != SW_FLANGE_TENSION_YIELD ? &profile->least : &profile->most;
            sw_survey_note(survey, girder, (int)check, panel, sw_flange_rank(outcome, check),
                           peak->cell, (int)flange,
                           survey->layout->cells.at[peak->cell].from + peak->extreme.at);
        }
    }
}

void sw_flexure_examine(SwSurvey *survey, SwGirderSurvey *girder)
{
    const SwGirderLayout *layout = survey->layout;
    SwFlexureSurvey *flexure = girder->flexure;
    double lateral[SW_N_FLANGES] = {0};
    guint subpanels[SW_N_FLANGES];

    if (flexure->pour != survey->state.pour)
        start_pour(survey, flexure);
    if (!flexure->subpanels)
        find_lateral_stresses(survey, NULL, NULL, sw_survey_combination(survey), lateral);

    for (guint slice = 0; slice < girder->trace.n_slices;) {
        guint index = layout->cells.at[girder->trace.slices[slice].piece].panel;
        const Panel *panel = &flexure->panels[index];
        Profile profiles[SW_N_FLANGES];
        slice = find_profiles(survey, girder, &layout->panels.at[index], slice, profiles);
        if (flexure->subpanels)
            find_panel_lateral(survey, flexure, &layout->panels.at[index], lateral, subpanels);
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
            SwFlangeStresses stresses = make_stresses(&profiles[flange], lateral[flange],
                                                      flange == SW_TOP && panel->decked);
            SwFlangeOutcome outcome;
            sw_check_flange(&panel->resistance[flange], &stresses, &outcome, NULL);
            note_outcome(survey, girder->which, index, flange, &profiles[flange], &outcome);
        }
    }
}

static double work_lateral(const SwSurvey *survey, const SwFlexureSurvey *flexure,
                           const SwStretch *panel, SwFlange flange, SwSheet *sheet)
{
    const SwCombination *combination = sw_survey_combination(survey);
    double skew = survey->layout->input->framing.skew_lateral_stress, largest[SW_N_FLANGES];
    guint where[SW_N_FLANGES] = {0};
    if (!flexure->subpanels)
        return sw_lateral_stress(NULL, 0, flange, skew, combination, sheet);
    find_panel_lateral(survey, flexure, panel, largest, where);
    const SwLateralPanel *subpanel = &flexure->subpanels[where[flange]].panel;
    SwBracketCover cover = cover_subpanel(survey, flexure, where[flange]);
    return sw_lateral_stress(subpanel,
                             sw_lateral_moment(subpanel, &cover, combination, NULL, sheet), flange,
                             skew, combination, sheet);
}

SwFlangeStresses sw_flexure_load_flange(const SwSurvey *survey, const SwGirderSurvey *girder,
                                        guint panel, SwFlange flange,
                                        SwFlangeResistance *resistance, SwSheet *sheet)
{
    const SwStretch *extent = &survey->layout->panels.at[panel];
    SwFlexureSurvey *flexure = girder->flexure;
    Profile profiles[SW_N_FLANGES];
    guint first = 0;

    if (flexure->pour != survey->state.pour)
        start_pour(survey, flexure);
    while (girder->trace.slices[first].piece < extent->first)
        first++;
    find_profiles(survey, girder, extent, first, profiles);
    double lateral = work_lateral(survey, flexure, extent, flange, sheet);
    *resistance = sheet ? find_resistance(survey->layout, extent, flange, sheet)
                        : flexure->panels[panel].resistance[flange];
    return make_stresses(&profiles[flange], lateral,
                         flange == SW_TOP && flexure->panels[panel].decked);
}

static void work_check(SwSurvey *survey, SwGirderSurvey *girder, SwFlangeCheck which,
                       const SwWorst *worst, SwCheck *check)
{
    SwFlange flange = (SwFlange)worst->part;
    SwSheet *sheet = check->sheet;

    double f = sw_girder_trace_stress(&girder->trace, worst->cell, worst->x, (SwFiber)flange,
                                      sw_survey_combination(survey), sheet);
    if (which == SW_FLANGE_TENSION_YIELD)
        sw_step(sheet, f, "f_bt", "f_x", "ksi", "LRFD 6.10.1.6",
                N_("Largest tension in the panel"));
    else if (f < 0)
        sw_step(sheet, -f, "f_bu", "-f_x", "ksi", "LRFD 6.10.1.6",
                N_("Largest compression in the panel"));

    SwFlangeResistance resistance;
    SwFlangeStresses stresses =
        sw_flexure_load_flange(survey, girder, worst->place, flange, &resistance, sheet);
    SwFlangeOutcome outcome;
    sw_check_flange(&resistance, &stresses, &outcome, sheet);
    sw_flange_conclude(&outcome, which, check);
    check->where.part = sw_flange_get_name(flange);
}

void sw_flexure_report(SwSurvey *survey, SwRole girder, SwResults *results)
{
    for (SwFlangeCheck which = 0; which < SW_N_FLANGE_CHECKS; which++) {
        SwCheck *check = sw_survey_add_check(survey, results, girder, &sw_flange_checks[which]);
        const SwWorst *worst =
            sw_survey_recall(survey, girder, (int)which, check,
                             which == SW_FLANGE_LATERAL_BENDING
                                 ? N_("No bracket, wind or skew load bends this girder’s flanges.")
                                 : N_("No flange has a stress of this kind."));
        if (worst)
            work_check(survey, &survey->girders[girder], which, worst, check);
    }
}
