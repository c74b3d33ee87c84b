#include "items/steel-bridge/results/sw-bridge-analysis.h"

#include "items/steel-bridge/analysis/frame/sw-system.h"
#include "items/steel-bridge/analysis/service/sw-service.h"

static guint count_places(const SwGirderLayout *layout, int check)
{
    if (check < SW_N_PANEL_CHECKS)
        return layout->panels.n;
    if (check == SW_CHECK_UPLIFT || check == SW_CHECK_REACTION)
        return layout->spans.n + 1;
    return check == SW_CHECK_GLOBAL_BUCKLING || check == SW_CHECK_STABILITY_BRACING
               ? layout->spans.n
               : layout->input->splices.n;
}

static void open_records(SwBridgeAnalysis *analysis, SwRole girder)
{
    const SwGirderLayout *layout = analysis->layout;
    for (int check = 0; check < SW_N_STATE_CHECKS; check++) {
        guint n = count_places(layout, check);
        analysis->worst[girder][check].n = n;
        analysis->worst[girder][check].at = g_new(SwWorst, n);
        for (guint place = 0; place < n; place++)
            analysis->worst[girder][check].at[place] =
                (SwWorst){.rank = SW_NOT_FOUND, .place = place};
    }
    size_t entries = (size_t)layout->pours.n * layout->panels.n;
    analysis->map[girder] = g_new(double, entries);
    for (size_t i = 0; i < entries; i++)
        analysis->map[girder][i] = SW_NOT_FOUND;
}

SwBridgeAnalysis *sw_bridge_analysis_new(const SwBridgeInput *input)
{
    return sw_bridge_analysis_new_on(input, 0);
}

SwBridgeAnalysis *sw_bridge_analysis_new_on(const SwBridgeInput *input, guint own)
{
    g_autoptr(SwBridgeAnalysis) analysis = g_new0(SwBridgeAnalysis, 1);
    analysis->framing = sw_framing_new(input);
    analysis->layout = &analysis->framing->girders.at[own];
    analysis->rules = sw_rules_get(input->rules);
    analysis->flanges = sw_flange_model_new(analysis->layout);
    for (SwRole girder = input->framing.girders > 2 ? SW_INTERIOR : SW_EXTERIOR;
         girder < SW_N_ROLES; girder++) {
        analysis->girders[girder] = sw_line_girder_new(analysis->layout, girder);
        if (!analysis->girders[girder] || !analysis->flanges)
            return NULL;
        open_records(analysis, girder);
    }
    return g_steal_pointer(&analysis);
}

void sw_bridge_analysis_free(SwBridgeAnalysis *analysis)
{
    if (!analysis)
        return;
    for (int girder = 0; girder < SW_N_ROLES; girder++) {
        sw_line_girder_free(analysis->girders[girder]);
        g_free(analysis->map[girder]);
        for (int check = 0; check < SW_N_STATE_CHECKS; check++)
            g_free(analysis->worst[girder][check].at);
    }
    sw_system_free(analysis->system);
    sw_service_free(analysis->service);
    sw_flange_model_free(analysis->flanges);
    sw_framing_free(analysis->framing);
    g_free(analysis);
}

const SwWorst *sw_bridge_analysis_find_worst(const SwBridgeAnalysis *analysis, SwRole girder,
                                             int check)
{
    return sw_worst_list_find(&analysis->worst[girder][check]);
}

double sw_bridge_analysis_get_panel_ratio(const SwBridgeAnalysis *analysis, SwRole girder,
                                          guint panel, guint pour)
{
    const SwGirderLayout *layout = analysis->layout;
    double rank = SW_NOT_FOUND;
    for (guint each = 0; analysis->map[girder] && each < layout->pours.n; each++) {
        size_t entry = (size_t)each * layout->panels.n + panel;
        if (pour != SW_NO_POUR && pour != each)
            continue;
        rank = sw_max(rank, analysis->map[girder][entry]);
        if (analysis->system && girder == SW_EXTERIOR)
            rank = sw_max(rank, analysis->system->map[entry] / layout->input->limits.coping_drop);
    }
    return sw_rank_to_ratio(rank);
}
