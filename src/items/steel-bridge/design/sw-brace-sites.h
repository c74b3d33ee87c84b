/* Where temporary braces can go. A *site* is a panel of the bridge as it was given; girders whose
 * panels lie between the same lines share one. Each has some number of braces, about evenly spaced.
 */
#pragma once

#include "items/steel-bridge/analysis/sw-bridge-state.h"
#include "items/steel-bridge/framing/sw-framing.h"

/* A <diaphragm temporary="true">. */
typedef struct {
    double at;
    guint girder; /* that `at` is measured along */
    SwNumberSet bays;
    char list[3 * SW_MOST_GIRDERS]; /* the bays, as a file has them */
} SwTemporaryBrace;

typedef struct {
    guint girder; /* the first that has it */
    guint n_girders;
    SwInterval extent; /* on that girder */
    SwInterval across; /* on girder 0's line, where sites can be compared */
    guint braces, most;
    double lean;       /* of their spacing, towards the far end */
    double with_fewer; /* its ratio when it last had one brace fewer */
} SwBraceSite;

/* One girder's panel. */
typedef struct {
    guint site;
    double ratio;   /* the worst of the aims, in the last trial */
    gboolean needy; /* it has failed in some trial */
} SwSitePanel;

typedef struct {
    const SwFraming *framing;
    double closest; /* that braces may be */
    SW_LIST(SwBraceSite) sites;
    SwSitePanel *panels[SW_MOST_GIRDERS];
} SwBraceSites;

/* With no braces. The framing must outlive them. */
void sw_brace_sites_init(SwBraceSites *sites, const SwFraming *framing);
void sw_brace_sites_clear(SwBraceSites *sites);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwBraceSites, sw_brace_sites_clear)

SwSitePanel *sw_brace_sites_find_panel(const SwBraceSites *sites, guint girder, double x);

/* The worst of each site's panels. The caller frees them with g_free(). */
double *sw_brace_sites_find_ratios(const SwBraceSites *sites);

/* These give arrays of SwTemporaryBrace in order, each across every bay that it can cross: as many
 * as the sites have, or as many as will go at a spacing. */
GArray *sw_brace_sites_place(const SwBraceSites *sites);
GArray *sw_brace_sites_fill(const SwBraceSites *sites, double spacing);

/* The panel that a brace crosses on a girder; NULL if it misses that girder. */
const SwSitePanel *sw_brace_sites_find_crossed(const SwBraceSites *sites,
                                               const SwTemporaryBrace *brace, guint girder);

/* The same brace, in only the bays that its needy girders call for. */
SwTemporaryBrace sw_brace_sites_trim(const SwBraceSites *sites, const SwTemporaryBrace *brace);

/* The input borrows from the original and from the braces. The caller frees its `diaphragms.at`. */
SwBridgeInput sw_bridge_input_with_braces(const SwBridgeInput *original, const GArray *braces);
