/* A line girder in one state: its locked-in moments with the moving loads superposed. */
#include "items/steel-bridge/analysis/line/sw-line-girder.h"

#define NO_SPAN G_MAXUINT

typedef double (*Effect)(const SwParabola *moment, double t);

/* One effect at a point, unfactored, by load group and by the section that carries it. */
typedef struct {
    double dc_on_steel, dc_on_composite, cdl, cll;
} Effects;

void sw_girder_trace_init(SwGirderTrace *trace, const SwLineGirder *girder)
{
    *trace = (SwGirderTrace){
        .girder = girder, .span = NO_SPAN, .slices = g_new0(SwBeamSlice, girder->most_slices)};
}

void sw_girder_trace_clear(SwGirderTrace *trace)
{
    g_clear_pointer(&trace->slices, g_free);
}

void sw_girder_trace_set_state(SwGirderTrace *trace, const SwBridgeState *state)
{
    const SwVerticalLoads *loads = &trace->girder->loads;
    SwPlacement place = sw_bridge_state_place(trace->girder->layout, state);
    trace->state = *state;
    trace->beam = trace->girder->beams->pdata[state->pour];
    trace->span = NO_SPAN;
    trace->load.n_patches = 0;
    sw_beam_add_load(trace->beam, &trace->load, SW_GROUP_CONCRETE, place.concrete.from,
                     place.concrete.to, loads->concrete);
    sw_beam_add_load(trace->beam, &trace->load, SW_GROUP_LIVE, place.live.from, place.live.to,
                     loads->around_machine);
    if (loads->machine > 0)
        sw_beam_add_load(trace->beam, &trace->load, SW_GROUP_LIVE, place.machine.from,
                         place.machine.to, loads->machine);
}

void sw_girder_trace_span(SwGirderTrace *trace, guint span)
{
    if (trace->span != span)
        trace->n_slices = sw_beam_trace(trace->beam, &trace->load, span, trace->slices);
    trace->span = span;
}

const SwBeamSlice *sw_girder_trace_find(SwGirderTrace *trace, guint cell, double x)
{
    const SwGirderLayout *layout = trace->girder->layout;
    const SwCell *about = &layout->cells.at[cell];
    sw_girder_trace_span(trace, about->span);
    const SwBeamSlice *slice = trace->slices + (cell - layout->spans.at[about->span].first),
                      *last = trace->slices + trace->n_slices - 1;
    while (slice < last &&
           (slice->piece < cell || (slice[1].piece == cell && slice->t1 < x - about->from)))
        slice++;
    return slice;
}

static Effects find_effects(SwGirderTrace *trace, guint cell, double x, Effect effect)
{
    const SwLineGirder *girder = trace->girder;
    const SwBeamSlice *slice = sw_girder_trace_find(trace, cell, x);
    const SwLockedCell *locked = &sw_line_girder_locked(girder, trace->state.pour)[cell];
    double t = x - girder->layout->cells.at[cell].from;
    Effects effects = {.dc_on_steel = effect(&locked->on_steel, t),
                       .dc_on_composite = effect(&locked->on_composite, t),
                       .cdl = effect(&girder->cells[cell].cdl, t),
                       .cll = effect(&slice->moment[SW_GROUP_LIVE], t)};
    double fresh = effect(&slice->moment[SW_GROUP_CONCRETE], t);
    if (sw_girder_layout_is_hardened(girder->layout, cell, trace->state.pour))
        effects.dc_on_composite += fresh;
    else
        effects.dc_on_steel += fresh;
    return effects;
}

static double stress_on_steel(const SwSection *section, Effects M, SwFiber fiber,
                              const SwCombination *combination, SwSheet *sheet)
{
    sw_given(sheet, M.dc_on_steel, "M_DC", "kip-ft",
             N_("Moment from steel, forms and concrete, by analysis"));
    sw_given(sheet, M.cll, "M_CLL", "kip-ft",
             N_("Moment from construction live load, by analysis"));
    double Mu = sw_step(sheet,
                        combination->dc * M.dc_on_steel + combination->cdl * M.cdl +
                            combination->cll * M.cll,
                        "M_u", "gamma_DC*M_DC+gamma_CDL*M_CDL+gamma_CLL*M_CLL", "kip-ft",
                        "LRFD 3.4.2", N_("Factored moment, sagging positive"));
    if (fiber == SW_FIBER_DECK)
        return sw_given(sheet, 0, "f_x", "ksi", N_("The deck has not set here"));
    return sw_step(sheet, (fiber == SW_FIBER_TOP ? -Mu : Mu) / section->modulus[fiber], "f_x",
                   fiber == SW_FIBER_TOP ? "-M_u/S_top" : "M_u/S_bot", "ksi", NULL,
                   N_("Stress in the flange, tension positive"));
}

static double stress_on_composite(const SwSection *section, const SwComposite *composite, Effects M,
                                  SwFiber fiber, const SwCombination *combination, SwSheet *sheet)
{
    const char *words = N_("Stress in the flange, tension positive");
    sw_given(sheet, M.dc_on_steel, "M_DC", "kip-ft",
             N_("Moment from components on the steel alone, by analysis"));
    sw_given(sheet, M.dc_on_composite, "M_DC_c", "kip-ft",
             N_("Moment from later pours on the composite section, by analysis"));
    sw_given(sheet, M.cll, "M_CLL", "kip-ft",
             N_("Moment from construction live load, by analysis"));
    double Ic =
        sw_given(sheet, composite->inertia, "I_c", "in4", N_("Composite moment of inertia"));
    double yc = sw_given(sheet, composite->centroid, "y_c", "in",
                         N_("Composite centroid above the underside"));
    double Ms = sw_step(sheet, combination->dc * M.dc_on_steel + combination->cdl * M.cdl, "M_s",
                        "gamma_DC*M_DC+gamma_CDL*M_CDL", "kip-ft", "LRFD 3.4.2",
                        N_("Factored moment on the steel alone"));
    double Mc = sw_step(sheet, combination->dc * M.dc_on_composite + combination->cll * M.cll,
                        "M_c", "gamma_DC*M_DC_c+gamma_CLL*M_CLL", "kip-ft", "LRFD 3.4.2",
                        N_("Factored moment on the composite section"));
    if (fiber == SW_FIBER_TOP)
        return sw_step(sheet, -Ms / section->modulus[SW_TOP] - Mc * (section->depth - yc) / Ic,
                       "f_x", "-M_s/S_top-M_c*(d-y_c)/I_c", "ksi", "LRFD 6.10.1.1.1a", words);
    if (fiber == SW_FIBER_BOTTOM)
        return sw_step(sheet, Ms / section->modulus[SW_BOTTOM] + Mc * yc / Ic, "f_x",
                       "M_s/S_bot+M_c*y_c/I_c", "ksi", "LRFD 6.10.1.1.1a", words);
    double top = sw_given(sheet, composite->slab_top, "y_t", "in",
                          N_("Top of the structural slab above the underside"));
    double n = sw_given(sheet, composite->modular_ratio, "n", "", N_("Modular ratio"));
    return sw_step(sheet, -Mc * (top - yc) / (n * Ic), "f_x", "-M_c*(y_t-y_c)/(n*I_c)", "ksi",
                   "LRFD 6.10.1.1.1d", N_("Stress at the top of the slab, tension positive"));
}

double sw_girder_trace_stress(SwGirderTrace *trace, guint cell, double x, SwFiber fiber,
                              const SwCombination *combination, SwSheet *sheet)
{
    const SwGirderLayout *layout = trace->girder->layout;
    const SwSection *section = &layout->cells.at[cell].section->geometry;
    Effects M = find_effects(trace, cell, x, sw_parabola_at);
    if (sheet) {
        sw_sheet_heading(sheet, sw_sheet_keep(sheet, _("Stress from vertical bending at %s ft"),
                                              sw_format_fixed(x / SW_FOOT, 2).text));
        sw_combination_cite(combination, sheet);
        sw_section_cite(section, sheet);
        sw_given(sheet, M.cdl, "M_CDL", "kip-ft",
                 N_("Moment from construction dead load, by analysis"));
    }
    if (sw_girder_layout_is_hardened(layout, cell, trace->state.pour))
        return stress_on_composite(section, &trace->girder->cells[cell].composite, M, fiber,
                                   combination, sheet);
    return stress_on_steel(section, M, fiber, combination, sheet);
}

double sw_girder_trace_shear(SwGirderTrace *trace, guint cell, double x,
                             const SwCombination *combination, SwSheet *sheet)
{
    Effects V = find_effects(trace, cell, x, sw_parabola_slope);
    if (sheet) {
        sw_sheet_heading(
            sheet, sw_sheet_keep(sheet, _("Shear at %s ft"), sw_format_fixed(x / SW_FOOT, 2).text));
        sw_combination_cite(combination, sheet);
    }
    double dc = sw_given(sheet, V.dc_on_steel + V.dc_on_composite, "V_DC", "kip",
                         N_("Shear from steel, forms and concrete, by analysis"));
    sw_given(sheet, V.cdl, "V_CDL", "kip", N_("Shear from construction dead load, by analysis"));
    sw_given(sheet, V.cll, "V_CLL", "kip", N_("Shear from construction live load, by analysis"));
    return sw_step(sheet,
                   fabs(combination->dc * dc + combination->cdl * V.cdl + combination->cll * V.cll),
                   "V_u", "abs(gamma_DC*V_DC+gamma_CDL*V_CDL+gamma_CLL*V_CLL)", "kip", "LRFD 3.4.2",
                   N_("Factored shear"));
}
