#include "items/steel-bridge/analysis/frame/sw-system.h"

#include "mechanics/sw-web-plate.h"

/* How far the brackets turn for a unit torque per length, as their feet push the web in. */
static double find_web_flexibility(const SwBracketInput *bracket, const SwSection *section)
{
    const SwFeet feet = {
        .depth = bracket->depth.value, .spacing = bracket->spacing, .size = bracket->foot};
    if (!bracket->depth.given)
        return 0;
    return sw_web_plate_solve(section, feet).deflection * feet.spacing / sw_square(feet.depth);
}

static double *new_map(guint pours, guint places)
{
    size_t n = (size_t)pours * places;
    double *map = g_new(double, n);
    for (size_t i = 0; i < n; i++)
        map[i] = -1;
    return map;
}

SwSystem *sw_system_new_with(const SwFraming *framing, const SwRules *rules,
                             SwFrameSelection selection)
{
    g_return_val_if_fail(framing != NULL && rules != NULL, NULL);

    SwSystem *system = g_new(SwSystem, 1);
    *system = (SwSystem){.framing = framing,
                         .rules = rules,
                         .mesh = sw_system_mesh_new(framing, selection),
                         .web_flexibility = g_new(double, framing->sections.n),
                         .placed = g_ptr_array_new_with_free_func(g_free),
                         .found = sw_system_findings_new(framing),
                         .buckling.factor = INFINITY};
    system->strength_map = new_map(framing->pours, system->found.first_panel[framing->girders.n]);
    system->drop_map = new_map(framing->pours, system->found.n_drops);
    for (guint i = 0; i < framing->girders.n; i++)
        system->loads[i] = sw_system_loads(&framing->girders.at[i], NULL);
    for (guint i = 0; i < rules->n_strength; i++)
        system->wind_factors[i] =
            sw_wind_factor(&framing->input->wind, &rules->combinations[i], NULL);
    for (guint i = 0; i < framing->sections.n; i++)
        system->web_flexibility[i] =
            find_web_flexibility(&framing->input->bracket, &framing->sections.at[i].geometry);
    return system;
}

SwSystem *sw_system_new(const SwFraming *framing, const SwRules *rules)
{
    return sw_system_new_with(framing, rules, SW_EVERY_FRAME);
}

void sw_system_free(SwSystem *system)
{
    if (!system)
        return;
    sw_system_mesh_free(system->mesh);
    sw_system_findings_clear(&system->found);
    g_ptr_array_unref(system->placed);
    g_free(system->erected);
    g_free(system->cdl);
    g_free(system->strength_map);
    g_free(system->drop_map);
    g_free(system->web_flexibility);
    g_free(system->buckling.mode);
    g_free(system);
}

const SwSystemPeak *sw_system_find_drop(const SwSystem *system, SwSide side,
                                        const SwStretch *stretch)
{
    const SwFraming *framing = system->framing;
    const SwCell *cells = framing->girders.at[framing->plan.edges[side].girder].cells.at;
    guint first = cells[stretch->first].subpanel, last = cells[stretch->end - 1].subpanel;
    return sw_system_find_worst(system->found.drops[side] + first, last - first + 1);
}

static double find_cell_rank(const SwSystem *system, guint girder, const SwCell *cell, size_t pour,
                             SwSystemAspects aspects)
{
    const SwSystemFindings *found = &system->found;
    double rank = -1;
    if (aspects & SW_SYSTEM_STRENGTH)
        rank = system->strength_map[pour * found->first_panel[system->mesh->girders] +
                                    found->first_panel[girder] + cell->system_panel];
    if (aspects & SW_SYSTEM_DROP && sw_system_outward(system->mesh, girder) != 0) {
        const SwSystemPeak *own = found->drops[girder == 0 ? SW_LEFT : SW_RIGHT];
        double drop = system->drop_map[pour * found->n_drops +
                                       (size_t)(own - found->drops[SW_LEFT]) + cell->subpanel];
        if (drop >= 0)
            rank = sw_max(rank, drop / system->framing->input->limits.coping_drop);
    }
    return rank;
}

double sw_system_stretch_rank(const SwSystem *system, guint girder, const SwStretch *stretch,
                              guint pour, SwSystemAspects aspects)
{
    g_return_val_if_fail(girder < system->mesh->girders, -1);

    const SwCell *cells = system->framing->girders.at[girder].cells.at;
    double rank = -1;
    for (guint each = 0; each < system->framing->pours; each++) {
        if (pour != SW_NO_POUR && pour != each)
            continue;
        for (guint i = stretch->first; i < stretch->end; i++)
            rank = sw_max(rank, find_cell_rank(system, girder, &cells[i], each, aspects));
    }
    return rank;
}
