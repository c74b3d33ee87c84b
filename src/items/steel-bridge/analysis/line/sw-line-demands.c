#include "items/steel-bridge/analysis/line/sw-line-demands.h"

#include "items/steel-girder/sw-lateral-bending.h"

struct SwLoadedSubpanel {
    SwLateralPanel panel;
    SwBracketCover earlier; /* the concrete of the pours before this one */
    double stress[SW_MOST_COMBINATIONS][SW_N_FLANGES]; /* fl1 under that alone */
};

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

static SwLateralPanel make_lateral_panel(const SwLineDemands *demands, const SwStretch *subpanel)
{
    const SwGirderLayout *layout = demands->layout;
    const SwStretch *span = &layout->spans.at[layout->cells.at[subpanel->first].span];
    SwLateralPanel panel = {
        .wind = {.length = sw_stretch_length(subpanel),
                 .span = sw_stretch_length(span),
                 .x = wind_position(layout, subpanel, span),
                 .girders = layout->cross.girders,
                 .spacing = sw_plan_widest_bay(&layout->framing->plan),
                 .continuous = layout->spans.n > 1,
                 .simple = layout->spans.n == 1 &&
                           sw_panel_is_whole_span(sw_stretch_length(subpanel), layout->length)},
        .cross = &layout->cross,
        .torques = &demands->torques};
    for (guint cell = subpanel->first; cell < subpanel->end; cell++)
        sw_lateral_panel_add_section(&panel, &layout->cells.at[cell].section->geometry);
    return panel;
}

void sw_line_demands_init(SwLineDemands *demands, const SwLineGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    *demands = (SwLineDemands){.layout = layout,
                               .rules = sw_rules_get(layout->input->rules),
                               .factored = g_new0(SwFactoredSlice, girder->most_slices),
                               .state.pour = SW_NO_POUR,
                               .pour = SW_NO_POUR,
                               .decked = g_new0(gboolean, layout->panels.n)};
    sw_girder_trace_init(&demands->trace, girder);
    if (layout->role == SW_INTERIOR)
        return;
    demands->torques = sw_bracket_torques(&layout->cross, NULL);
    demands->subpanels = g_new0(SwLoadedSubpanel, layout->subpanels.n);
    for (guint i = 0; i < layout->subpanels.n; i++)
        demands->subpanels[i].panel = make_lateral_panel(demands, &layout->subpanels.at[i]);
}

void sw_line_demands_clear(SwLineDemands *demands)
{
    sw_girder_trace_clear(&demands->trace);
    g_clear_pointer(&demands->factored, g_free);
    g_clear_pointer(&demands->decked, g_free);
    g_clear_pointer(&demands->subpanels, g_free);
}

static void find_lateral_stresses(const SwLineDemands *demands, const SwLateralPanel *panel,
                                  const SwBracketCover *cover, const SwCombination *combination,
                                  double *stress)
{
    double moment = panel ? sw_lateral_moment(panel, cover, combination, NULL, NULL) : 0;
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
        stress[flange] = sw_lateral_stress(panel, moment, flange,
                                           demands->layout->input->framing.skew_lateral_stress,
                                           combination, NULL);
}

static void start_pour(SwLineDemands *demands)
{
    const SwGirderLayout *layout = demands->layout;
    const SwRules *rules = demands->rules;
    demands->pour = demands->state.pour;
    for (guint i = 0; i < layout->panels.n; i++)
        demands->decked[i] =
            sw_girder_layout_is_decked(layout, &layout->panels.at[i], demands->pour);
    for (guint i = 0; demands->subpanels && i < layout->subpanels.n; i++) {
        const SwStretch *extent = &layout->subpanels.at[i];
        SwLoadedSubpanel *subpanel = &demands->subpanels[i];
        subpanel->earlier = sw_bracket_cover(&subpanel->panel);
        for (const SwCell *cell = &layout->cells.at[extent->first];
             cell < &layout->cells.at[extent->end]; cell++)
            if (cell->pour < demands->pour)
                sw_fixed_end_add(&subpanel->earlier.concrete, cell->from - extent->from,
                                 cell->to - extent->from);
        for (guint combination = 0; combination < rules->n_strength; combination++)
            find_lateral_stresses(demands, &subpanel->panel, &subpanel->earlier,
                                  &rules->combinations[combination], subpanel->stress[combination]);
    }
}

void sw_line_demands_set_state(SwLineDemands *demands, const SwBridgeState *state)
{
    demands->state = *state;
    demands->place = sw_bridge_state_place(demands->layout, state);
    sw_girder_trace_set_state(&demands->trace, state);
    if (demands->pour != state->pour)
        start_pour(demands);
}

void sw_line_demands_factor(SwLineDemands *demands, guint combination)
{
    demands->combination = combination;
    const SwCombination factors = *sw_line_demands_combination(demands);
    for (guint i = 0; i < demands->trace.n_slices; i++)
        demands->factored[i] =
            sw_girder_trace_factor(&demands->trace, &demands->trace.slices[i], &factors);
}

static SwBracketCover cover_subpanel(const SwLineDemands *demands, guint index)
{
    const SwPlacement *place = &demands->place;
    SwBracketCover cover = demands->subpanels[index].earlier;
    double start = demands->layout->subpanels.at[index].from;
    sw_fixed_end_add(&cover.concrete, place->concrete.from - start, place->concrete.to - start);
    sw_fixed_end_add(&cover.live, place->live.from - start, place->live.to - start);
    sw_fixed_end_add(&cover.machine, place->machine.from - start, place->machine.to - start);
    return cover;
}

/* The largest fl1 of each flange among a panel's subpanels, and which subpanel has it. */
static void find_panel_lateral(const SwLineDemands *demands, const SwStretch *panel,
                               double *largest, guint *where)
{
    const SwGirderLayout *layout = demands->layout;
    const SwPlacement *place = &demands->place;
    largest[SW_TOP] = largest[SW_BOTTOM] = -1;
    for (guint i = layout->cells.at[panel->first].subpanel;
         i <= layout->cells.at[panel->end - 1].subpanel; i++) {
        const SwStretch *extent = &layout->subpanels.at[i];
        const double *stress = demands->subpanels[i].stress[demands->combination];
        double now[SW_N_FLANGES];
        if (sw_interval_meets(place->concrete, extent) || sw_interval_meets(place->live, extent) ||
            sw_interval_meets(place->machine, extent)) {
            SwBracketCover cover = cover_subpanel(demands, i);
            find_lateral_stresses(demands, &demands->subpanels[i].panel, &cover,
                                  sw_line_demands_combination(demands), now);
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
    const double hair = SW_ROUNDING_LENGTH;
    if (t >= slice->t0 - hair && t <= slice->t1 + hair)
        *least = sw_min(*least, sw_parabola_at(stress, t));
}

/* The slices of the panel start at `first`. Returns the one after them. */
static guint find_vertical_bending(const SwLineDemands *demands, guint panel, guint first,
                                   SwFlangeDemands *flanges)
{
    const SwStretch *extent = &demands->layout->panels.at[panel];
    const SwGirderTrace *trace = &demands->trace;
    const double middle = (extent->from + extent->to) / 2,
                 reach = sw_stretch_length(extent) / (demands->rules->quarter_points ? 4 : 2);
    for (int flange = 0; flange < SW_N_FLANGES; flange++)
        flanges[flange] = (SwFlangeDemands){
            .least = {.value = INFINITY, .x = extent->from, .cell = extent->first},
            .most = {.value = -INFINITY, .x = extent->from, .cell = extent->first},
            .start = INFINITY,
            .middle = INFINITY,
            .end = INFINITY,
            .braced = flange == SW_TOP && demands->decked[panel]};
    guint i = first;
    for (; i < trace->n_slices && trace->slices[i].piece < extent->end; i++) {
        const SwBeamSlice *slice = &trace->slices[i];
        double start = demands->layout->cells.at[slice->piece].from, t = middle - start;
        for (int flange = 0; flange < SW_N_FLANGES; flange++) {
            SwFlangeDemands *found = &flanges[flange];
            SwParabola stress = sw_factored_stress(
                &demands->factored[i], &trace->girder->cells[slice->piece], (SwFiber)flange);
            SwExtreme least, most;
            sw_parabola_range(&stress, slice->t0, slice->t1, &least, &most);
            if (least.value < found->least.value)
                found->least =
                    (SwPeak){.value = least.value, .x = start + least.at, .cell = slice->piece};
            if (most.value > found->most.value)
                found->most =
                    (SwPeak){.value = most.value, .x = start + most.at, .cell = slice->piece};
            sample(&stress, slice, t - reach, &found->start);
            sample(&stress, slice, t, &found->middle);
            sample(&stress, slice, t + reach, &found->end);
        }
    }
    return i;
}

guint sw_line_demands_find_flanges(const SwLineDemands *demands, guint slice,
                                   SwFlangeDemands flanges[SW_N_FLANGES])
{
    guint panel = demands->layout->cells.at[demands->trace.slices[slice].piece].panel;
    guint next = find_vertical_bending(demands, panel, slice, flanges), where[SW_N_FLANGES];
    double lateral[SW_N_FLANGES] = {0};
    if (demands->subpanels)
        find_panel_lateral(demands, &demands->layout->panels.at[panel], lateral, where);
    else if (demands->layout->input->framing.skew_lateral_stress > 0)
        find_lateral_stresses(demands, NULL, NULL, sw_line_demands_combination(demands), lateral);
    flanges[SW_TOP].lateral = lateral[SW_TOP];
    flanges[SW_BOTTOM].lateral = lateral[SW_BOTTOM];
    return next;
}

static double work_lateral(const SwLineDemands *demands, const SwStretch *panel, SwFlange flange,
                           SwSheet *sheet)
{
    const SwCombination *combination = sw_line_demands_combination(demands);
    double skew = demands->layout->input->framing.skew_lateral_stress, largest[SW_N_FLANGES];
    guint where[SW_N_FLANGES] = {0};
    if (!demands->subpanels)
        return sw_lateral_stress(NULL, 0, flange, skew, combination, sheet);
    find_panel_lateral(demands, panel, largest, where);
    const SwLateralPanel *subpanel = &demands->subpanels[where[flange]].panel;
    SwBracketCover cover = cover_subpanel(demands, where[flange]);
    return sw_lateral_stress(subpanel,
                             sw_lateral_moment(subpanel, &cover, combination, NULL, sheet), flange,
                             skew, combination, sheet);
}

SwFlangeDemands sw_line_demands_work_flange(const SwLineDemands *demands, guint panel,
                                            SwFlange flange, SwSheet *sheet)
{
    const SwStretch *extent = &demands->layout->panels.at[panel];
    SwFlangeDemands flanges[SW_N_FLANGES];
    guint first = 0;
    while (demands->trace.slices[first].piece < extent->first)
        first++;
    find_vertical_bending(demands, panel, first, flanges);
    flanges[flange].lateral = work_lateral(demands, extent, flange, sheet);
    return flanges[flange];
}
