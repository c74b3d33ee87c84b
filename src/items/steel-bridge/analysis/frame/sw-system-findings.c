#include "items/steel-bridge/analysis/frame/sw-system-findings.h"

/* Mirror images differ by less than this share, though they are solved in different orders. */
#define MIRRORED 1e-6

static SwSystemPeak *take(SwSystemPeak **next, size_t n)
{
    SwSystemPeak *taken = *next;
    *next += n;
    return taken;
}

SwSystemFindings sw_system_findings_new(const SwFraming *framing)
{
    const SwGirderLayout *layouts = framing->girders.at;
    guint girders = framing->girders.n, bearings = girders * (framing->plan.spans + 1),
          members = framing->bracing.frames.n * SW_N_MEMBER_FORCES * SW_N_SENSES;
    SwSystemFindings found = {.n_drops = layouts[0].subpanels.n + layouts[girders - 1].subpanels.n,
                              .n_splice_parts =
                                  girders * layouts[0].splices.n * SW_PARTS_OF_A_SPLICE,
                              .n_lines = framing->bracing.lines.n};
    for (guint i = 0; i < girders; i++)
        found.first_panel[i + 1] = found.first_panel[i] + layouts[i].system_panels.n;
    guint panels = found.first_panel[girders];

    found.peaks.n = found.n_drops + 2 * girders + 2 * bearings +
                    (SW_N_SYSTEM_PANEL_CHECKS + 1) * panels + 2 * found.n_splice_parts + members;
    SwSystemPeak *next = found.peaks.at = g_new(SwSystemPeak, found.peaks.n);
    for (guint i = 0; i < found.peaks.n; i++)
        found.peaks.at[i] = (SwSystemPeak){.size = -1};
    found.drops[SW_LEFT] = take(&next, layouts[0].subpanels.n);
    found.drops[SW_RIGHT] = take(&next, layouts[girders - 1].subpanels.n);
    found.loss = take(&next, girders);
    found.gain = take(&next, girders);
    found.uplift = take(&next, bearings);
    for (int check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++)
        found.panels[check] = take(&next, panels);
    found.slip = take(&next, found.n_splice_parts);
    found.holes = take(&next, found.n_splice_parts);
    found.bearings = take(&next, bearings);
    found.deck_tension = take(&next, panels);
    found.members = (gpointer)take(&next, members);
    found.forces = g_malloc0_n(found.n_lines, sizeof *found.forces);
    return found;
}

void sw_system_findings_clear(SwSystemFindings *findings)
{
    g_clear_pointer(&findings->peaks.at, g_free);
    g_clear_pointer(&findings->forces, g_free);
}

void sw_system_findings_merge(SwSystemFindings *findings, const SwSystemFindings *later)
{
    g_return_if_fail(findings->peaks.n == later->peaks.n);
    for (guint i = 0; i < later->peaks.n; i++)
        if (later->peaks.at[i].size >= 0)
            sw_system_peak_note(&findings->peaks.at[i], later->peaks.at[i]);
    for (guint line = 0; line < later->n_lines; line++)
        for (int i = 0; i < SW_N_FRAME_FORCES; i++)
            findings->forces[line][i] = sw_max(findings->forces[line][i], later->forces[line][i]);
}

const SwSystemPeak *sw_system_find_worst(const SwSystemPeak *peaks, guint n)
{
    const SwSystemPeak *worst = peaks;
    for (guint i = 1; i < n; i++)
        if (peaks[i].size > worst->size + MIRRORED * fabs(worst->size))
            worst = &peaks[i];
    return worst;
}
