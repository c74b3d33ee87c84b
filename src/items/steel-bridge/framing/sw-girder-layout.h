/* One girder cut into cells: lengths in which nothing about the girder or its deck changes. */
#pragma once

#include "items/steel-bridge/framing/sw-frame-lines.h"

#define SW_NO_POUR G_MAXUINT

typedef struct {
    double from, to;
    guint span, panel, subpanel, lasting_panel, system_panel;
    guint segment; /* among the input's */
    guint pour;    /* or SW_NO_POUR in a gap */
    const SwSteelSection *section;
    double deck_steel, deck_steel_moment; /* area, and area times depth */
} SwCell;

/* A run of cells: a span, a panel or a subpanel. */
typedef struct {
    double from, to;
    guint first, end;
} SwStretch;

typedef struct {
    double from, to;  /* in the direction of placing */
    guint n_hardened; /* while it is placed, this many of the first pours have set */
} SwPour;

typedef SW_LIST(SwStretch) SwStretches;

typedef struct SwFraming SwFraming;

typedef struct {
    const SwFraming *framing;
    const SwBridgeInput *input;
    guint girder; /* its index */
    SwRole role;
    guint first_alike;      /* the first girder whose line girder is the same; it may be this one */
    SwNumberSet stands_for; /* the girders whose first alike this is */
    SwCrossSection cross;
    double length;
    SW_LIST(const SwSteelSection *) sections; /* each different one that it has */
    SW_LIST(SwCell) cells;
    SwStretches spans;
    SwBraces braces; /* borrowed */

    /* The line girder's three kinds of panel. Each also ends at every support, braced or not. */
    SwStretches panels;         /* between braces that count against buckling */
    SwStretches subpanels;      /* between an exterior girder's lateral supports: all that hold */
    SwStretches lasting_panels; /* between permanent braces */

    /* Between braces that hold, or the ends of the girder. One may run through a bare pier. */
    SwStretches system_panels;

    SW_LIST(SwPour) pours;
    SW_LIST(double) splices; /* the position of each of the input's */
} SwGirderLayout;

/* What the framing has ready when it lays a girder out. */
typedef struct {
    const SwFraming *framing;
    const SwBridgeInput *input;
    const SwPlan *plan;
    SwBraces braces;
    const SwSteelSection *const *sections; /* of each segment */
} SwLayoutSources;

void sw_girder_layout_init(SwGirderLayout *layout, guint girder, const SwLayoutSources *sources);
void sw_girder_layout_clear(SwGirderLayout *layout);

/* The vertical loads of its line girder, with those that are typed. */
SwVerticalLoads sw_girder_layout_get_loads(const SwGirderLayout *layout, SwSheet *sheet);

/* Whether a piece between the listed splices is too long to ship, or a rolled shape meets another
 * section where none is listed. */
gboolean sw_girder_layout_lacks_splice(const SwGirderLayout *layout);

/* Whether a brace that holds is at a support. */
gboolean sw_girder_layout_is_braced_at_support(const SwGirderLayout *layout, guint support);

/* The cell that x is in; at a boundary, the one towards the first support. */
guint sw_girder_layout_find_cell(const SwGirderLayout *layout, double x);

/* The boundary between cells that is nearest x, as the index of the cell that starts there. */
guint sw_girder_layout_find_boundary(const SwGirderLayout *layout, double x);

static inline double sw_girder_layout_support(const SwGirderLayout *layout, guint support)
{
    return support < layout->spans.n ? layout->spans.at[support].from : layout->length;
}

/* The cell over a support: the later one, if there are two. */
static inline guint sw_girder_layout_support_cell(const SwGirderLayout *layout, guint support)
{
    return support < layout->spans.n ? layout->spans.at[support].first : layout->cells.n - 1;
}

/* Whether the deck over a cell has set by the time that `pour` is placed. */
static inline gboolean sw_girder_layout_is_hardened(const SwGirderLayout *layout, guint cell,
                                                    guint pour)
{
    return layout->cells.at[cell].pour < layout->pours.at[pour].n_hardened;
}

/* Whether any deck has set before the last pour. */
static inline gboolean sw_girder_layout_is_staged(const SwGirderLayout *layout)
{
    return layout->pours.at[layout->pours.n - 1].n_hardened > 0;
}

/* Whether it has set over a whole stretch. */
gboolean sw_girder_layout_is_decked(const SwGirderLayout *layout, const SwStretch *stretch,
                                    guint pour);

static inline double sw_pour_low(const SwPour *pour)
{
    return sw_min(pour->from, pour->to);
}

static inline double sw_pour_high(const SwPour *pour)
{
    return sw_max(pour->from, pour->to);
}

static inline double sw_stretch_length(const SwStretch *stretch)
{
    return stretch->to - stretch->from;
}

/* Whether a brace at x is within a span, and not just beside one of its supports. */
static inline gboolean sw_span_is_braced_at(const SwStretch *span, double x)
{
    return sw_min(x - span->from, span->to - x) >= SW_BESIDE_SUPPORT * sw_stretch_length(span);
}
