/* What a search of the girder system finds: the worst case of each thing in each place. */
#pragma once

#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"
#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "lrfd/sw-constructibility.h"
#include "lrfd/sw-load-effects.h"

typedef struct {
    double size; /* negative until one is found */
    SwBridgeState state;
    guint combination;
    SwSide wind; /* that it blows from, if the combination has any */
    guint girder, element;
    SwFlange flange;
    double x;
} SwSystemPeak;

/* The checks of a panel: those of SwFlangeCheck, and then this one. */
enum { SW_SYSTEM_SHEAR = SW_N_FLANGE_CHECKS, SW_N_SYSTEM_PANEL_CHECKS };

/* The factored extremes in the cross-frames of one line, without wind, each as a size. A beam's
 * axial force counts as a chord's. */
enum {
    SW_CHORD_TENSION,
    SW_CHORD_COMPRESSION,
    SW_DIAGONAL_TENSION,
    SW_DIAGONAL_COMPRESSION,
    SW_END_MOMENT,
    SW_N_FRAME_FORCES
};

/* The two flanges and the web, on both sides of the joint. */
#define SW_PARTS_OF_A_SPLICE (2 * (SW_N_FLANGES + 1))

typedef struct {
    SW_LIST(SwSystemPeak) peaks; /* all that follow, in one block */

    /* Of each exterior girder's subpanels. The right one's follow the left one's. */
    SwSystemPeak *drops[SW_N_SIDES];
    guint n_drops;
    SwSystemPeak *loss, *gain; /* of deck thickness, over each girder */
    SwSystemPeak *uplift;      /* the ratio at each bearing, girder after girder */

    /* The rank in each system panel, girder after girder. */
    SwSystemPeak *panels[SW_N_SYSTEM_PANEL_CHECKS];
    guint first_panel[SW_MOST_GIRDERS + 1];

    /* Ratios, girder after girder. They are sought only if sw_framing_moves_load(). */
    SwSystemPeak *slip, *holes; /* of each part of each side of each splice */
    guint n_splice_parts;
    SwSystemPeak *bearings;
    SwSystemPeak *deck_tension; /* in each system panel */

    SwSystemPeak (*members)[SW_N_MEMBER_FORCES][SW_N_SENSES]; /* of each cross-frame, factored */
    double (*forces)[SW_N_FRAME_FORCES];                      /* of each line */
    guint n_lines;
} SwSystemFindings;

/* With nothing found. */
SwSystemFindings sw_system_findings_new(const SwFraming *framing);
void sw_system_findings_clear(SwSystemFindings *findings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSystemFindings, sw_system_findings_clear)

/* Takes in what a later part of the search found. */
void sw_system_findings_merge(SwSystemFindings *findings, const SwSystemFindings *later);

/* Of peaks that tie but for rounding, as on a symmetric bridge, the first. */
const SwSystemPeak *sw_system_find_worst(const SwSystemPeak *peaks, guint n);

/* Whether a size would replace a peak: it is larger by more than rounding, or it is NaN. */
static inline gboolean sw_system_peak_yields(const SwSystemPeak *peak, double size)
{
    const double tie = 1e-9;
    return peak->size < 0 || !(size <= peak->size * (1 + tie));
}

/* A negative size counts as none, and NaN as the worst of all. */
static inline void sw_system_peak_note(SwSystemPeak *peak, SwSystemPeak offered)
{
    offered.size = isnan(offered.size) ? INFINITY : sw_max(offered.size, 0);
    if (sw_system_peak_yields(peak, offered.size))
        *peak = offered;
}
