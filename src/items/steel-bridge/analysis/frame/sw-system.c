#include "items/steel-bridge/analysis/frame/sw-system.h"

#include "mechanics/sw-web-plate.h"

SwSystemPeak *sw_system_peaks_new(guint n)
{
    SwSystemPeak *peaks = g_new(SwSystemPeak, n);
    for (guint i = 0; i < n; i++)
        peaks[i] = (SwSystemPeak){.size = -1};
    return peaks;
}

SwSystemFindings sw_system_findings_new(const SwSystem *system)
{
    return (SwSystemFindings){
        .drops = sw_system_peaks_new(system->mesh->layout->panels.n),
        .loss = sw_system_peaks_new(system->mesh->girders),
        .gain = sw_system_peaks_new(system->mesh->girders),
        .forces = g_malloc0_n(system->framing->bracing.lines.n, sizeof(double[SW_N_FRAME_FORCES])),
        .uplift.size = -1};
}

void sw_system_findings_clear(SwSystemFindings *findings)
{
    g_free(findings->drops);
    g_free(findings->loss);
    g_free(findings->gain);
    g_free(findings->forces);
}

const SwSystemPeak *sw_system_find_worst(const SwSystemPeak *peaks, guint n)
{
    const SwSystemPeak *worst = peaks;
    for (guint i = 1; i < n; i++)
        if (peaks[i].size > worst->size + 1e-6 * fabs(worst->size))
            worst = &peaks[i];
    return worst;
}

/* How far the brackets turn for a unit torque per length, as their feet push the web in. */
static double find_web_flexibility(const SwBracketInput *bracket, const SwSection *section)
{
    const SwFeet feet = {
        .depth = bracket->depth.value, .spacing = bracket->spacing, .size = bracket->foot};
    if (!bracket->depth.given || !sw_feet_bear_on_web(section, feet))
        return 0;
    return sw_web_plate_solve(section, feet).deflection * feet.spacing / sw_square(feet.depth);
}

SwSystem *sw_system_new(const SwFraming *framing, const SwRules *rules)
{
    const SwGirderLayout *layout = &framing->girders.at[0];
    SwSystem *system = g_new(SwSystem, 1);
    *system = (SwSystem){.framing = framing,
                         .rules = rules,
                         .mesh = sw_system_mesh_new(layout),
                         .loads = sw_system_loads(framing->input, NULL),
                         .web_flexibility = g_new(double, framing->sections.n),
                         .placed = g_ptr_array_new_with_free_func(g_free),
                         .map = g_new0(double, (size_t)layout->pours.n * layout->panels.n),
                         .buckling.factor = INFINITY};
    system->found = sw_system_findings_new(system);
    for (guint i = 0; i < framing->sections.n; i++)
        system->web_flexibility[i] =
            find_web_flexibility(&framing->input->bracket, &framing->sections.at[i].geometry);
    return system;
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
    g_free(system->map);
    g_free(system->web_flexibility);
    g_free(system->buckling.mode);
    g_free(system);
}
