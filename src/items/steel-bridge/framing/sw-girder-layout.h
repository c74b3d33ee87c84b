/* A bridge cut into cells: lengths in which nothing about the girder or its deck changes. */
#pragma once

#include "items/steel-bridge/input/sw-bridge-input.h"

#define SW_NO_POUR G_MAXUINT

typedef struct {
    double from, to;
    guint span, panel, subpanel, segment;
    guint pour; /* or SW_NO_POUR in a gap */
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

typedef struct SwGirderLayout {
    const SwBridgeInput *input;
    SwCrossSection cross;
    double length;
    SW_LIST(SwSteelSection) sections; /* each different one */
    SW_LIST(SwCell) cells;
    SwStretches spans;
    SwStretches panels; /* between braces against buckling */
    SwStretches
        subpanels; /* between the exterior girder's lateral supports, outer-bay braces too */
    SW_LIST(SwPour) pours;
} SwGirderLayout;

/* The input must have no conflicts. */
SwGirderLayout *sw_girder_layout_new(const SwBridgeInput *input);
void sw_girder_layout_free(SwGirderLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwGirderLayout, sw_girder_layout_free)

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
