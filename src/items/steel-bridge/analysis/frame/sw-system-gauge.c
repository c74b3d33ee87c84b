#include "items/steel-bridge/analysis/frame/sw-system-gauge.h"

static const SwSection *get_section(const SwSystemMesh *mesh, guint element)
{
    return &sw_system_element_cell(mesh, element)->section->geometry;
}

/* Of a level above the underside, from the middle of the web. */
static double find_height(const SwSection *section, double level)
{
    return level - section->flange[SW_BOTTOM].thickness - section->web_depth / 2;
}

SwSystemGauge sw_system_gauge_flange(const SwSystemMesh *mesh, guint element, SwFlange flange)
{
    const SwSection *section = get_section(mesh, element);
    double center = sw_flange_height(section, flange);
    const SwSystemWeights face = {
        .stress = 1, .gradient = center + copysign(section->flange[flange].thickness / 2, center)};
    return (SwSystemGauge){.element = element, .on_steel = face, .on_composite = face};
}

/* Sections stay plane, so the slab's strain follows from the steel's. */
SwSystemGauge sw_system_gauge_deck(const SwSystemMesh *mesh, guint element, const SwSlab *slab)
{
    const SwSection *section = get_section(mesh, element);
    double top = find_height(section, sw_composite_compute(section, slab, NULL).slab_top);
    return (SwSystemGauge){
        .element = element,
        .on_composite = {.stress = 1 / slab->modular_ratio, .gradient = top / slab->modular_ratio}};
}

SwSystemGauge sw_system_gauge_moment(const SwSystemTrace *trace, guint element)
{
    const SwMember *member = &g_array_index(trace->frame->members, SwMember, element);
    return (SwSystemGauge){.element = element,
                           .on_steel.gradient = -get_section(trace->system->mesh, element)->inertia,
                           .on_composite.gradient = -member->section.inertia};
}

SwSystemGauge sw_system_gauge_shear(guint element)
{
    return (SwSystemGauge){.element = element, .on_steel.shear = 1, .on_composite.shear = 1};
}

typedef struct {
    const SwSystemMesh *mesh;
    guint element;
    double share;
} Point;

static double weigh(const Point *point, const SwSystemWeights *weights, const double *response)
{
    const SwMemberState *state = sw_system_member(point->mesh, response, point->element);
    double at[3];
    for (int i = 0; i < 3; i++)
        at[i] = weights->stress * state->stress[i][0] + weights->gradient * state->stress[i][1];
    const SwParabola along = sw_member_parabola(at);
    return sw_parabola_at(&along, point->share) +
           weights->shear * (state->shear[0] + point->share * (state->shear[1] - state->shear[0]));
}

SwSystemEffects sw_system_trace_read(const SwSystemTrace *trace, const SwSystemGauge *gauge,
                                     double x)
{
    const SwSystem *system = trace->system;
    const SwSystemElement *element = sw_system_element(system->mesh, gauge->element);
    const SwGirderLayout *layout = sw_system_layout(system->mesh, element->girder);
    const Point point = {.mesh = system->mesh,
                         .element = gauge->element,
                         .share = sw_system_element_share(element, x)};
    guint pour = trace->state.pour, on_steel = 0; /* so many earlier pours went on the bare steel */
    while (on_steel < pour && !sw_girder_layout_is_hardened(layout, element->cell, on_steel))
        on_steel++;
    const SwSystemWeights *bare = &gauge->on_steel,
                          *now = sw_girder_layout_is_hardened(layout, element->cell, pour)
                                     ? &gauge->on_composite
                                     : bare;
    const double *before = system->placed->pdata[on_steel];
    return (SwSystemEffects){
        .dc = weigh(&point, bare, system->erected) + weigh(&point, bare, before) +
              (weigh(&point, now, system->placed->pdata[pour]) - weigh(&point, now, before)) +
              weigh(&point, now, trace->concrete[trace->state.family]),
        .cdl = weigh(&point, bare, system->cdl),
        .cll = weigh(&point, now, trace->live),
        .wind = {weigh(&point, now, trace->wind[SW_LEFT]),
                 weigh(&point, now, trace->wind[SW_RIGHT])}};
}
