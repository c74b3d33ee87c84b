#include "items/steel-bridge/checks/line/sw-checked-girder.h"

static guint count_places(const SwGirderLayout *layout, int check)
{
    if (check < SW_N_PANEL_CHECKS)
        return layout->panels.n;
    if (check == SW_CHECK_UPLIFT || check == SW_CHECK_REACTION)
        return layout->spans.n + 1;
    if (check == SW_CHECK_STABILITY_BRACING || check == SW_CHECK_BRACE_MOMENT)
        return layout->spans.n;
    return layout->splices.n;
}

static void open_records(SwCheckedGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    for (int check = 0; check < SW_N_STATE_CHECKS; check++)
        girder->worst[check] = sw_worst_list_new(count_places(layout, check));
    size_t entries = (size_t)layout->pours.n * layout->panels.n;
    girder->map = g_new(double, entries);
    for (size_t i = 0; i < entries; i++)
        girder->map[i] = SW_NOT_FOUND;
    girder->uncracked = g_new(SwInterval, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++)
        girder->uncracked[i] =
            (SwInterval){.from = 0, .to = layout->cells.at[i].to - layout->cells.at[i].from};
}

SwCheckedGirder *sw_checked_girder_new(const SwGirderLayout *layout)
{
    g_autoptr(SwCheckedGirder) girder = g_new0(SwCheckedGirder, 1);
    girder->layout = layout;
    girder->rules = sw_rules_get(layout->input->rules);
    girder->line = sw_line_girder_new(layout);
    if (layout->role == SW_EXTERIOR)
        girder->flanges = sw_flange_model_new(layout);
    if (!girder->line || (layout->role == SW_EXTERIOR && !girder->flanges))
        return NULL;
    open_records(girder);
    return g_steal_pointer(&girder);
}

void sw_checked_girder_free(SwCheckedGirder *girder)
{
    if (!girder)
        return;
    for (int check = 0; check < SW_N_STATE_CHECKS; check++)
        g_free(girder->worst[check].at);
    g_free(girder->map);
    g_free(girder->uncracked);
    sw_service_free(girder->service);
    sw_flange_model_free(girder->flanges);
    sw_line_girder_free(girder->line);
    g_free(girder);
}

double sw_checked_girder_get_panel_rank(const SwCheckedGirder *girder, guint panel, guint pour)
{
    const SwGirderLayout *layout = girder->layout;
    g_return_val_if_fail(panel < layout->panels.n, SW_NOT_FOUND);
    double rank = SW_NOT_FOUND;
    for (guint each = 0; each < layout->pours.n; each++)
        if (pour == SW_NO_POUR || pour == each)
            rank = sw_max(rank, girder->map[(size_t)each * layout->panels.n + panel]);
    return rank;
}
