#include "items/steel-bridge/analysis/line/sw-flange-model.h"

#define NO_SUBPANEL G_MAXUINT

SwBeam *sw_flange_beam_new(const SwGirderLayout *layout, SwFlange flange)
{
    g_autofree SwBeamPiece *pieces = g_new(SwBeamPiece, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        const SwSection *section = &cell->section->geometry;
        /* The beam deflects against its load; the sign turns that into movement with it. */
        pieces[i] = (SwBeamPiece){
            cell->to, SW_STEEL_MODULUS * sw_plate_inertia(section->flange[flange]),
            -1 / section->web_depth, layout->subpanels.at[cell->subpanel].end == i + 1};
    }
    return sw_beam_new(pieces, layout->cells.n);
}

static SwQuartic *lock_in_pours(const SwFlangeModel *model, const SwBeam *beam)
{
    const SwGirderLayout *layout = model->layout;
    const double *T = model->torques.of;
    size_t n = layout->cells.n;
    SwQuartic *locked = g_new0(SwQuartic, n * layout->pours.n);
    sw_beam_accumulate(beam, 0, layout->length, T[SW_TORQUE_COPING_FORMS] + T[SW_TORQUE_WALKWAY],
                       NULL, locked, NULL);
    for (guint pour = 1; pour < layout->pours.n; pour++) {
        const SwPour *earlier = &layout->pours.at[pour - 1];
        memcpy(locked + n * pour, locked + n * (pour - 1), n * sizeof *locked);
        sw_beam_accumulate(beam, sw_pour_low(earlier), sw_pour_high(earlier), T[SW_TORQUE_CONCRETE],
                           NULL, locked + n * pour, NULL);
    }
    return locked;
}

SwFlangeModel *sw_flange_model_new(const SwGirderLayout *layout)
{
    const SwBracketInput *bracket = &layout->input->bracket;
    SwFlangeModel *model = g_new0(SwFlangeModel, 1);
    model->layout = layout;
    model->torques = sw_bracket_torques(&layout->cross, NULL);
    model->webs = g_new0(SwWebResponse, layout->framing->sections.n);
    for (guint i = 0; bracket->depth.given && i < layout->framing->sections.n; i++)
        model->webs[i] =
            sw_web_plate_solve(&layout->framing->sections.at[i].geometry,
                               (SwFeet){bracket->depth.value, bracket->spacing, bracket->foot});
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
        model->beams[flange] = sw_flange_beam_new(layout, flange);
        if (!model->beams[flange]) {
            sw_flange_model_free(model);
            return NULL;
        }
        model->locked[flange] = lock_in_pours(model, model->beams[flange]);
    }
    return model;
}

void sw_flange_model_free(SwFlangeModel *model)
{
    if (!model)
        return;
    g_free(model->webs);
    for (int flange = 0; flange < SW_N_FLANGES; flange++) {
        sw_beam_free(model->beams[flange]);
        g_free(model->locked[flange]);
    }
    g_free(model);
}

void sw_flange_trace_init(SwFlangeTrace *trace, const SwFlangeModel *model)
{
    guint room = sw_beam_most_slices(model->beams[SW_TOP]);
    *trace = (SwFlangeTrace){.model = model,
                             .subpanel = NO_SUBPANEL,
                             .slices = g_new0(SwBeamSlice, room),
                             .movement = {g_new0(SwQuartic, room), g_new0(SwQuartic, room)}};
}

void sw_flange_trace_clear(SwFlangeTrace *trace)
{
    g_clear_pointer(&trace->slices, g_free);
    g_clear_pointer(&trace->movement[SW_TOP], g_free);
    g_clear_pointer(&trace->movement[SW_BOTTOM], g_free);
}

void sw_flange_trace_set_state(SwFlangeTrace *trace, const SwBridgeState *state)
{
    const double *T = trace->model->torques.of;
    SwPlacement place = sw_bridge_state_place(trace->model->layout, state);
    trace->state = *state;
    trace->place = place;
    trace->subpanel = NO_SUBPANEL;
    for (int flange = 0; flange < SW_N_FLANGES; flange++) {
        const SwBeam *beam = trace->model->beams[flange];
        SwBeamLoad *load = &trace->loads[flange];
        load->n_patches = 0;
        sw_beam_add_load(beam, load, 0, place.concrete.from, place.concrete.to,
                         T[SW_TORQUE_CONCRETE]);
        sw_beam_add_load(beam, load, 0, place.live.from, place.live.to,
                         T[SW_TORQUE_LIVE] + T[SW_TORQUE_RAIL]);
        sw_beam_add_load(beam, load, 0, place.machine.from, place.machine.to, T[SW_TORQUE_MACHINE]);
    }
}

void sw_flange_trace_subpanel(SwFlangeTrace *trace, guint subpanel)
{
    const SwFlangeModel *model = trace->model;
    if (trace->subpanel == subpanel)
        return;
    trace->subpanel = subpanel;
    for (int flange = 0; flange < SW_N_FLANGES; flange++) {
        const SwQuartic *locked =
            model->locked[flange] + (size_t)trace->state.pour * model->layout->cells.n;
        trace->n_slices =
            sw_beam_trace(model->beams[flange], &trace->loads[flange], subpanel, trace->slices);
        sw_beam_deflect(model->beams[flange], trace->slices, trace->n_slices, 0,
                        trace->movement[flange]);
        for (guint i = 0; i < trace->n_slices; i++)
            sw_quartic_add(&trace->movement[flange][i], 1, &locked[trace->slices[i].piece]);
    }
}

gboolean sw_flange_trace_is_wet(const SwFlangeTrace *trace, guint cell, double x)
{
    return sw_bridge_state_cover(trace->model->layout, &trace->state, &trace->place, cell, x).wet;
}

double sw_flange_model_web_flexibility(const SwFlangeModel *model, guint cell)
{
    const SwGirderLayout *layout = model->layout;
    const SwBracketInput *bracket = &layout->input->bracket;
    return bracket->depth.given
               ? model->webs[layout->cells.at[cell].section - layout->framing->sections.at]
                         .deflection *
                     bracket->spacing / sw_square(bracket->depth.value)
               : 0;
}

double sw_flange_trace_web_turn(const SwFlangeTrace *trace, guint cell, double x)
{
    const double *T = trace->model->torques.of;
    SwCover cover =
        sw_bridge_state_cover(trace->model->layout, &trace->state, &trace->place, cell, x);
    return sw_flange_model_web_flexibility(trace->model, cell) *
           (T[SW_TORQUE_COPING_FORMS] + T[SW_TORQUE_WALKWAY] +
            cover.concrete * T[SW_TORQUE_CONCRETE] +
            cover.live * (T[SW_TORQUE_LIVE] + T[SW_TORQUE_RAIL]) +
            cover.machine * T[SW_TORQUE_MACHINE]);
}

SwTwist sw_flange_trace_twist(SwFlangeTrace *trace, guint cell, double x, SwSheet *sheet)
{
    const SwGirderLayout *layout = trace->model->layout;
    const SwCell *about = &layout->cells.at[cell];
    double t = x - about->from;
    guint i = 0;
    sw_flange_trace_subpanel(trace, about->subpanel);
    while (i + 1 < trace->n_slices &&
           (trace->slices[i].piece < cell ||
            (trace->slices[i + 1].piece == cell && trace->slices[i].t1 < t)))
        i++;

    double top = sw_given(sheet, sw_quartic_at(&trace->movement[SW_TOP][i], t), "delta_top", "in",
                          N_("Top flange outward, by analysis as a continuous beam"));
    double bottom = sw_given(sheet, sw_quartic_at(&trace->movement[SW_BOTTOM][i], t), "delta_bot",
                             "in", N_("Bottom flange inward, by analysis as a continuous beam"));
    double h = sw_given(sheet, about->section->geometry.flange_distance, "h", "in",
                        N_("Between flange centers"));

    double twist = sw_step(sheet, (top + bottom) / h, "theta", "(delta_top+delta_bot)/h", "rad",
                           "IDM Fig. 403-4D", N_("Twist of the girder"));
    double inside = sw_clamp(x, about->from + SW_ROUNDING_LENGTH, about->to - SW_ROUNDING_LENGTH);
    return (SwTwist){{top, bottom},
                     twist,
                     sw_coping_drop(layout->cross.widths.overhang, twist,
                                    sw_flange_trace_web_turn(trace, cell, inside), sheet)};
}
