#include "items/steel-bridge/results/sw-panel-ratios.h"

#include "items/steel-bridge/analysis/frame/sw-system.h"

static double find_middle(const SwStretch *stretch)
{
    return (stretch->from + stretch->to) / 2;
}

static guint find_panel(const SwGirderLayout *layout, double x)
{
    return layout->cells.at[sw_girder_layout_find_cell(layout, x)].panel;
}

static double rate(const SwBridgeAnalysis *analysis, guint girder, const SwStretch *extent,
                   guint pour)
{
    const SwCheckedGirder *line = analysis->checked[girder];
    double rank =
        sw_checked_girder_get_panel_rank(line, find_panel(line->layout, find_middle(extent)), pour);
    if (analysis->system)
        rank = sw_max(rank, sw_system_stretch_rank(analysis->system, girder, extent, pour,
                                                   SW_SYSTEM_STRENGTH | SW_SYSTEM_DROP));
    return rank < 0 ? NAN : sw_rank_to_ratio(rank);
}

GArray *sw_rate_panels(const SwBridgeAnalysis *analysis, guint girder, guint pour)
{
    g_return_val_if_fail(girder < analysis->framing->girders.n, NULL);
    const SwGirderLayout *layout = &analysis->framing->girders.at[girder];
    const SwCell *cells = layout->cells.at;
    GArray *panels = g_array_new(FALSE, FALSE, sizeof(SwRatedPanel));
    for (guint first = 0, end = 1; end <= layout->cells.n; end++) {
        if (end < layout->cells.n && cells[end].panel == cells[first].panel &&
            cells[end].system_panel == cells[first].system_panel)
            continue;
        SwRatedPanel panel = {
            .extent = {
                .from = cells[first].from, .to = cells[end - 1].to, .first = first, .end = end}};
        panel.ratio = rate(analysis, girder, &panel.extent, pour);
        g_array_append_val(panels, panel);
        first = end;
    }
    return panels;
}

static void note(SwRatioAcross *entry, double ratio, guint girder)
{
    if (!isnan(ratio) && (isnan(entry->ratio) || sw_rank_exceeds(ratio, entry->ratio)))
        *entry = (SwRatioAcross){.ratio = ratio, .girder = girder};
}

/* A panel counts where its own middle is, and in each of girder 0's whose middle it covers. */
SwRatioAcross *sw_rate_across(const SwBridgeAnalysis *analysis, guint pour)
{
    const SwFraming *framing = analysis->framing;
    const SwStretches *columns = &analysis->layout->panels;
    SwRatioAcross *entries = g_new0(SwRatioAcross, columns->n);
    for (guint i = 0; i < columns->n; i++)
        entries[i].ratio = NAN;
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        g_autoptr(GArray) panels = sw_rate_panels(analysis, girder, pour);
        for (guint i = 0; i < panels->len; i++) {
            const SwRatedPanel *panel = &g_array_index(panels, SwRatedPanel, i);
            SwInterval covered = {.from = sw_framing_carry(framing, panel->extent.from, girder, 0),
                                  .to = sw_framing_carry(framing, panel->extent.to, girder, 0)};
            guint own = find_panel(analysis->layout, (covered.from + covered.to) / 2),
                  last = find_panel(analysis->layout, covered.to);
            for (guint k = find_panel(analysis->layout, covered.from); k <= last; k++)
                if (k == own || sw_interval_holds(covered, find_middle(&columns->at[k])))
                    note(&entries[k], panel->ratio, girder);
        }
    }
    return entries;
}
