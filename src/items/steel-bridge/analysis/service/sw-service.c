#include "items/steel-bridge/analysis/service/sw-service.h"

#include "items/steel-bridge/framing/sw-web-panels.h"
#include "lrfd/sw-flange-buckling.h"

/* Influence lines are sampled about this many times in the shortest span, and at least each foot.
 */
#define SAMPLES_A_SPAN 80

static guint count_supports(const SwService *service)
{
    return service->layout->spans.n + 1;
}

static guint cell_of(const SwService *service, guint piece)
{
    return sw_girder_layout_find_cell(service->layout,
                                      (service->cuts[piece] + service->cuts[piece + 1]) / 2);
}

static void make_sections(SwService *service)
{
    const SwGirderLayout *layout = service->layout;
    service->sections = g_new(SwCompositeSection, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        service->sections[i] = (SwCompositeSection){
            .steel = cell->section,
            .decked = TRUE,
            .slab = sw_cross_section_slab(&layout->cross, service->layout->role),
            .strength = layout->input->deck.strength,
            .density = layout->input->deck.density,
            .bars = cell->deck_steel,
            .bar_depth = cell->deck_steel > 0 ? cell->deck_steel_moment / cell->deck_steel : 0};
        sw_composite_section_compute(&service->sections[i], NULL);
    }
}

static void make_stations(SwService *service)
{
    const SwEndStiffeners ends = sw_find_end_stiffeners(service->layout);
    service->stations = g_new0(SwStation, 2 * (size_t)service->n_pieces);
    for (guint panel = 0; panel < service->panels.n; panel++) {
        for (guint i = 2 * service->panels.at[panel].first; i < 2 * service->panels.at[panel].end;
             i++) {
            guint cell = cell_of(service, i / 2);
            service->stations[i] = (SwStation){.x = service->cuts[(i + 1) / 2],
                                               .piece = i / 2,
                                               .cell = cell,
                                               .span = service->layout->cells.at[cell].span,
                                               .panel = panel,
                                               .end = (int)(i % 2)};
            service->stations[i].end_panel =
                sw_is_in_end_panel(ends, service->cuts[i / 2], service->cuts[i / 2 + 1]);
        }
    }
}

static SwBeamPiece *make_pieces(const SwService *service, SwCarrier carrier)
{
    SwBeamPiece *pieces = g_new(SwBeamPiece, service->n_pieces);
    for (guint i = 0; i < service->n_pieces; i++) {
        const SwStation *station = &service->stations[2 * i + 1];
        pieces[i] = (SwBeamPiece){
            station->x, SW_STEEL_MODULUS * service->sections[station->cell].on[carrier].inertia, 1,
            station->x == service->layout->spans.at[station->span].to};
    }
    return pieces;
}

static double unless_rounding(double effect)
{
    return fabs(effect) < 1e-7 ? 0 : effect;
}

/* Writes one load's moments, shears and reactions into the member of SwLoadEffects at `offset`. */
static gboolean apply_dead_load(SwService *service, const SwBeamPiece *pieces, double load,
                                size_t offset)
{
    g_autoptr(SwBeam) beam = sw_beam_new(pieces, service->n_pieces);
    g_autofree SwParabola *moments = g_new0(SwParabola, service->n_pieces);
    g_autofree double *reactions = g_new0(double, count_supports(service));
    if (!beam)
        return FALSE;
    sw_beam_accumulate(beam, 0, service->layout->length, load, moments, NULL, reactions);
    for (guint i = 0; i < 2 * service->n_pieces; i++) {
        SwStation *station = &service->stations[i];
        double t = station->x - service->cuts[station->piece];
        G_STRUCT_MEMBER(double, &station->moment, offset) =
            unless_rounding(sw_parabola_at(&moments[station->piece], t));
        G_STRUCT_MEMBER(double, &station->shear, offset) =
            unless_rounding(sw_parabola_slope(&moments[station->piece], t));
    }
    for (guint support = 0; support < count_supports(service); support++)
        G_STRUCT_MEMBER(double, &service->reactions[support], offset) = reactions[support];
    return TRUE;
}

static gboolean apply_dead_loads(SwService *service)
{
    const SwBridgeInput *input = service->layout->input;
    SwVerticalLoads w = sw_girder_layout_get_loads(service->layout, NULL);
    g_autofree SwBeamPiece *bare = make_pieces(service, SW_ON_STEEL),
                           *lasting = make_pieces(service, SW_ON_LONG);
    for (guint i = 0; i < service->n_pieces; i++) {
        bare[i].load_scale =
            w.concrete + w.forms + service->drawn_deck +
            (1 + input->framing.steel_allowance) *
                service->sections[service->stations[2 * i + 1].cell].steel->geometry.weight;
        service->dc1 += bare[i].load_scale * (service->cuts[i + 1] - service->cuts[i]) /
                        service->layout->length;
    }
    return apply_dead_load(service, bare, 1, offsetof(SwLoadEffects, dc1)) &&
           apply_dead_load(service, lasting, service->later_loads[0],
                           offsetof(SwLoadEffects, dc2)) &&
           apply_dead_load(service, lasting, service->later_loads[1], offsetof(SwLoadEffects, dw));
}

static void distribute(SwService *service)
{
    guint n = 2 * service->layout->spans.n - 1;
    service->factors = g_new(SwDistribution, n);
    for (guint place = 0; place < n; place++) {
        SwDistributionCase bridge = sw_service_get_case(service, place);
        service->factors[place] = sw_distribute(&bridge, NULL);
        sw_in_service_override(service->input, service->layout->role, &service->factors[place],
                               NULL);
    }
}

static void share_moment(SwLoadEffects *effects, SwSense sense, const SwDistribution *factors)
{
    effects->lanes[sense] = factors->of[SW_FACTOR_MOMENT] * factors->of[SW_FACTOR_SKEW_MOMENT];
    effects->fatigue_lanes[sense] =
        factors->of[SW_FACTOR_FATIGUE_MOMENT] * factors->of[SW_FACTOR_SKEW_MOMENT];
}

/* The skew factor falls from its full value at a support, where `nearness` is 1, to 1 at midspan.
 */
static void share_shear(SwLoadEffects *effects, const SwDistribution *factors, double nearness)
{
    double skew = 1 + (factors->of[SW_FACTOR_SKEW_SHEAR] - 1) * nearness;
    for (int sense = 0; sense < SW_N_SENSES; sense++) {
        effects->lanes[sense] = factors->of[SW_FACTOR_SHEAR] * skew;
        effects->fatigue_lanes[sense] = factors->of[SW_FACTOR_FATIGUE_SHEAR] * skew;
    }
}

static void share_station(const SwService *service, SwStation *station)
{
    const SwStretch *span = &service->layout->spans.at[station->span];
    const SwDistribution *own = &service->factors[(size_t)2 * station->span];
    double along = (station->x - span->from) / sw_stretch_length(span);
    /* Each side of the station at midspan goes with its own half. */
    gboolean later_half =
        service->cuts[station->piece] + service->cuts[station->piece + 1] > span->from + span->to;
    gboolean next =
        station->span == 0 || (later_half && station->span + 1 < service->layout->spans.n);
    share_moment(&station->moment, SW_POSITIVE, own);
    share_moment(&station->moment, SW_NEGATIVE,
                 station->hogging_zone ? own + (next ? 1 : -1) : own);
    share_shear(&station->shear, own, fabs(1 - 2 * along));
}

SwInfluenceLine sw_service_influence(const SwService *service, const SwStation *station,
                                     SwEffect effect)
{
    return sw_influence_line_new(service->beam, service->pieces, service->n_pieces, effect,
                                 station->piece, station->end, service->per_foot);
}

static void drive(const SwService *service, const SwStation *station, SwEffect effect,
                  SwLoadEffects *effects)
{
    g_auto(SwInfluenceLine) line = sw_service_influence(service, station, effect);
    gboolean at_pier =
        effect == SW_EFFECT_REACTION && station->x > 0 && station->x < service->layout->length;
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        gboolean two_trucks =
            sense == SW_POSITIVE ? at_pier : effect == SW_EFFECT_MOMENT && station->hogging_zone;
        effects->live[sense] =
            sw_hl93(&line, sw_sense_sign(sense), service->input->impact, two_trucks).effect;
        effects->fatigue[sense] = sw_fatigue_truck(&line, sw_sense_sign(sense));
    }
}

static void copy_live(SwLoadEffects *effects, const SwLoadEffects *from)
{
    memcpy(effects->live, from->live, sizeof effects->live);
    memcpy(effects->fatigue, from->fatigue, sizeof effects->fatigue);
}

static void apply_live_load(SwService *service, GCancellable *cancellable)
{
    const SwGirderLayout *layout = service->layout;
    g_autofree SwParabola *uniform = g_new0(SwParabola, service->n_pieces);
    sw_beam_accumulate(service->beam, 0, layout->length, 1, uniform, NULL, NULL);
    for (guint i = 0; i < 2 * service->n_pieces && !g_cancellable_is_cancelled(cancellable); i++) {
        SwStation *station = &service->stations[i];
        station->hogging_zone =
            layout->spans.n > 1 &&
            sw_parabola_at(&uniform[station->piece], station->x - service->cuts[station->piece]) <
                -SW_NO_MOMENT;
        share_station(service, station);
        if (i > 0 && station->end == 0 && station[-1].span == station->span) {
            copy_live(&station->moment, &station[-1].moment);
            copy_live(&station->shear, &station[-1].shear);
        } else {
            drive(service, station, SW_EFFECT_MOMENT, &station->moment);
            drive(service, station, SW_EFFECT_SHEAR, &station->shear);
        }
    }
    for (guint support = 0; support < count_supports(service); support++) {
        drive(service,
              sw_service_find_station(service, sw_girder_layout_support(layout, support), FALSE),
              SW_EFFECT_REACTION, &service->reactions[support]);
        share_shear(
            &service->reactions[support],
            &service->factors[support > 0 ? MIN(2 * support - 1, 2 * layout->spans.n - 2) : 0], 1);
    }
}

static SwHoggingPanel make_panel(const SwService *service, const SwStretch *extent,
                                 SwLimitState state)
{
    const SwStation *first = &service->stations[(size_t)2 * extent->first],
                    *end = &service->stations[(size_t)2 * extent->end];
    SwHoggingPanel panel = {.weakest = &service->sections[first->cell],
                            .length = sw_stretch_length(extent),
                            .along = {-INFINITY, -INFINITY, -INFINITY}};
    double reach = panel.length / (service->rules->quarter_points ? 4 : 2), points[3];
    for (int i = 0; i < 3; i++)
        points[i] = service->cuts[sw_service_find_cut(service, (extent->from + extent->to) / 2 +
                                                                   (i - 1) * reach)];
    for (const SwStation *station = first; station < end; station++) {
        double f = sw_composite_bottom_compression(&service->sections[station->cell],
                                                   &station->moment, state);
        panel.largest = sw_max(panel.largest, f);
        for (int i = 0; i < 3; i++)
            panel.along[i] = station->x == points[i] ? sw_max(panel.along[i], f) : panel.along[i];
        if (service->sections[station->cell].steel != panel.weakest->steel)
            panel.gradient = sw_some(1);
    }
    if (panel.largest <= SW_NO_STRESS)
        panel.gradient = sw_some(1);
    for (guint cell = first->cell + 1; cell <= end[-1].cell; cell++) {
        SwHoggingPanel other = panel;
        other.weakest = &service->sections[cell];
        if (sw_hogging_lateral(service->rules, &other, NULL) <
            sw_hogging_lateral(service->rules, &panel, NULL))
            panel = other;
    }
    return panel;
}

void sw_service_measure_panels(SwService *service)
{
    for (guint i = 0; i < SW_N_LIMIT_STATES * service->panels.n; i++)
        service->hogging[i] = make_panel(service, &service->panels.at[i / SW_N_LIMIT_STATES],
                                         (SwLimitState)(i % SW_N_LIMIT_STATES));
}

static gboolean analyze(SwService *service, GCancellable *cancellable)
{
    service->reactions = g_new0(SwLoadEffects, count_supports(service));
    service->hogging = g_new0(SwHoggingPanel, (size_t)SW_N_LIMIT_STATES * service->panels.n);
    make_sections(service);
    make_stations(service);
    distribute(service);
    service->pieces = make_pieces(service, SW_ON_SHORT);
    service->beam = sw_beam_new(service->pieces, service->n_pieces);
    if (!service->beam || !apply_dead_loads(service))
        return FALSE;
    apply_live_load(service, cancellable);
    sw_service_measure_panels(service);
    return !g_cancellable_is_cancelled(cancellable);
}

SwService *sw_service_new(const SwGirderLayout *layout, GCancellable *cancellable)
{
    g_autoptr(SwService) service = g_new0(SwService, 1);
    service->layout = layout;
    service->input = layout->input->in_service.at;
    service->rules = sw_rules_get(layout->input->rules);
    service->lanes = sw_count_lanes(sw_in_service_get_roadway(service->input, &layout->cross));
    for (guint i = 0; i < layout->spans.n; i++)
        service->per_foot =
            MAX(service->per_foot,
                (guint)ceil(SAMPLES_A_SPAN * SW_FOOT / sw_stretch_length(&layout->spans.at[i])));
    service->drawn_deck = sw_service_find_drawn_deck(layout);
    service->later_shares = sw_service_find_later_shares(layout);
    sw_service_find_later_loads(service, service->later_loads, NULL);
    sw_service_place_stations(service);
    service->lateral = g_new0(double, service->panels.n);
    return analyze(service, cancellable) ? g_steal_pointer(&service) : NULL;
}

void sw_service_free(SwService *service)
{
    if (!service)
        return;
    g_free(service->cuts);
    g_free(service->panels.at);
    g_free(service->pieces);
    sw_beam_free(service->beam);
    g_free(service->sections);
    g_free(service->stations);
    g_free(service->reactions);
    g_free(service->hogging);
    g_free(service->factors);
    g_free(service->lateral);
    g_free(service);
}

SwLimitState sw_service_reaction_state(const SwService *service, guint support)
{
    const SwLoadEffects *effects = &service->reactions[support];
    double live =
               sw_factor_effects(effects, SW_OF_REACTION, SW_STRENGTH_I, SW_POSITIVE, NULL).total,
           dead =
               sw_factor_effects(effects, SW_OF_REACTION, SW_STRENGTH_IV, SW_POSITIVE, NULL).total;
    return dead > live ? SW_STRENGTH_IV : SW_STRENGTH_I;
}

double sw_service_find_reaction(const SwService *service, guint support, SwSheet *sheet)
{
    const SwLoadEffects *effects = &service->reactions[support];
    SwFactored reaction = sw_factor_effects(
        effects, SW_OF_REACTION, sw_service_reaction_state(service, support), SW_POSITIVE, sheet);
    return sw_step(sheet, sw_max(0, reaction.total), "R_u", "max(0,R_t)", "kip", NULL,
                   N_("Factored reaction"));
}
