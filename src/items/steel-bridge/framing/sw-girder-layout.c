#include "items/steel-bridge/framing/sw-girder-layout.h"

/* What ends at a boundary. Each kind implies those before it. */
typedef enum { ENDS_CELL, ENDS_SUBPANEL, ENDS_PANEL, ENDS_SPAN } Ends;

typedef struct {
    double x;
    Ends ends;
} Boundary;

/* Adds a boundary, unless one is near enough to stand for it. Returns where it ended up. */
static double add_boundary(GArray *boundaries, double x, Ends ends)
{
    Boundary *all = (Boundary *)boundaries->data;
    guint after = 0, high = boundaries->len;
    while (after < high) {
        guint middle = (after + high) / 2;
        if (all[middle].x < x)
            after = middle + 1;
        else
            high = middle;
    }
    guint nearest =
        after == boundaries->len || (after > 0 && x - all[after - 1].x < all[after].x - x)
            ? after - 1
            : after;
    if (nearest < boundaries->len && fabs(all[nearest].x - x) <= SW_SAME_POSITION) {
        all[nearest].ends = MAX(all[nearest].ends, ends);
        return all[nearest].x;
    }
    Boundary added = {x, ends};
    g_array_insert_val(boundaries, after, added);
    return x;
}

static void place_pours(SwGirderLayout *layout, GArray *boundaries)
{
    const SwBridgeInput *input = layout->input;
    layout->pours.n = MAX(input->pours.n, 1);
    layout->pours.at = g_new0(SwPour, layout->pours.n);
    layout->pours.at[0].to = layout->length;
    guint n_hardened = 0;
    for (guint i = 0; i < input->pours.n; i++) {
        const SwPourInput *pour = &input->pours.at[i];
        if (pour->earlier == SW_EARLIER_HARDENED)
            n_hardened = i;
        layout->pours.at[i].from = add_boundary(boundaries, pour->from, ENDS_CELL);
        layout->pours.at[i].to = add_boundary(boundaries, pour->to, ENDS_CELL);
        layout->pours.at[i].n_hardened = n_hardened;
    }
}

/* Supports come first, so that nothing moves them. */
static GArray *find_boundaries(SwGirderLayout *layout)
{
    const SwBridgeInput *input = layout->input;
    GArray *boundaries = g_array_new(FALSE, FALSE, sizeof(Boundary));
    add_boundary(boundaries, 0, ENDS_SPAN);
    for (guint i = 0; i < input->spans.n; i++)
        layout->length =
            add_boundary(boundaries, layout->length + input->spans.at[i].length, ENDS_SPAN);
    for (guint i = 0; i < input->diaphragms.n; i++)
        add_boundary(boundaries, input->diaphragms.at[i].at,
                     input->diaphragms.at[i].bays == SW_BAYS_ALL ? ENDS_PANEL : ENDS_SUBPANEL);
    for (guint i = 0; i < input->segments.n; i++)
        add_boundary(boundaries, input->segments.at[i].to, ENDS_CELL);
    place_pours(layout, boundaries);
    for (guint i = 0; i < input->splices.n; i++)
        add_boundary(boundaries, input->splices.at[i].at, ENDS_CELL);
    for (guint i = 0; i < input->deck_steel.n; i++) {
        add_boundary(boundaries, input->deck_steel.at[i].from, ENDS_CELL);
        add_boundary(boundaries, input->deck_steel.at[i].to, ENDS_CELL);
    }
    return boundaries;
}

static void close_stretch(SwStretches *stretches, const SwCell *cells, guint end)
{
    guint first = stretches->n > 0 ? stretches->at[stretches->n - 1].end : 0;
    stretches->at[stretches->n++] = (SwStretch){cells[first].from, cells[end - 1].to, first, end};
}

static void cut_cells(SwGirderLayout *layout, const Boundary *boundaries, guint n)
{
    SwCell *cells = g_new0(SwCell, n);
    layout->cells.at = cells;
    layout->cells.n = n;
    layout->spans.at = g_new(SwStretch, n);
    layout->panels.at = g_new(SwStretch, n);
    layout->subpanels.at = g_new(SwStretch, n);
    for (guint i = 0; i < n; i++) {
        cells[i] = (SwCell){.from = boundaries[i].x,
                            .to = boundaries[i + 1].x,
                            .span = layout->spans.n,
                            .panel = layout->panels.n,
                            .subpanel = layout->subpanels.n,
                            .pour = SW_NO_POUR};
        if (boundaries[i + 1].ends >= ENDS_SUBPANEL)
            close_stretch(&layout->subpanels, cells, i + 1);
        if (boundaries[i + 1].ends >= ENDS_PANEL)
            close_stretch(&layout->panels, cells, i + 1);
        if (boundaries[i + 1].ends >= ENDS_SPAN)
            close_stretch(&layout->spans, cells, i + 1);
    }
}

static const SwSteelSection *intern_section(SwGirderLayout *layout, SwSteelSection section)
{
    for (guint i = 0; i < layout->sections.n; i++)
        if (sw_steel_section_equal(&layout->sections.at[i], &section))
            return &layout->sections.at[i];
    layout->sections.at[layout->sections.n] = section;
    return &layout->sections.at[layout->sections.n++];
}

static void fill_cells(SwGirderLayout *layout)
{
    const SwBridgeInput *input = layout->input;
    SwCell *cells = layout->cells.at;

    layout->sections.at = g_new(SwSteelSection, input->segments.n);
    for (guint i = 0, cell = 0; i < input->segments.n; i++) {
        const SwSteelSection *section =
            intern_section(layout, sw_segment_get_section(&input->segments.at[i]));
        guint end = i + 1 < input->segments.n
                        ? sw_girder_layout_find_boundary(layout, input->segments.at[i].to)
                        : layout->cells.n;
        for (; cell < end; cell++) {
            cells[cell].segment = i;
            cells[cell].section = section;
        }
    }
    for (guint i = 0; i < layout->pours.n; i++) {
        guint end = sw_girder_layout_find_boundary(layout, sw_pour_high(&layout->pours.at[i]));
        for (guint cell = sw_girder_layout_find_boundary(layout, sw_pour_low(&layout->pours.at[i]));
             cell < end; cell++)
            cells[cell].pour = i;
    }
    for (guint i = 0; i < input->deck_steel.n; i++) {
        guint end = sw_girder_layout_find_boundary(layout, input->deck_steel.at[i].to);
        for (guint cell = sw_girder_layout_find_boundary(layout, input->deck_steel.at[i].from);
             cell < end; cell++) {
            cells[cell].deck_steel += input->deck_steel.at[i].area;
            cells[cell].deck_steel_moment +=
                input->deck_steel.at[i].area * input->deck_steel.at[i].depth;
        }
    }
}

SwGirderLayout *sw_girder_layout_new(const SwBridgeInput *input)
{
    SwGirderLayout *layout = g_new0(SwGirderLayout, 1);
    layout->input = input;
    layout->cross = sw_bridge_input_get_cross(input);
    g_autoptr(GArray) boundaries = find_boundaries(layout);
    cut_cells(layout, (Boundary *)boundaries->data, boundaries->len - 1);
    fill_cells(layout);
    return layout;
}

void sw_girder_layout_free(SwGirderLayout *layout)
{
    if (!layout)
        return;
    g_free(layout->sections.at);
    g_free(layout->cells.at);
    g_free(layout->spans.at);
    g_free(layout->panels.at);
    g_free(layout->subpanels.at);
    g_free(layout->pours.at);
    g_free(layout);
}

guint sw_girder_layout_find_cell(const SwGirderLayout *layout, double x)
{
    guint low = 0, high = layout->cells.n;
    while (high - low > 1) {
        guint middle = (low + high) / 2;
        *(layout->cells.at[middle].from < x - 1e-6 ? &low : &high) = middle;
    }
    return low;
}

guint sw_girder_layout_find_boundary(const SwGirderLayout *layout, double x)
{
    guint cell = sw_girder_layout_find_cell(layout, x);
    return x - layout->cells.at[cell].from < layout->cells.at[cell].to - x ? cell : cell + 1;
}

gboolean sw_girder_layout_is_decked(const SwGirderLayout *layout, const SwStretch *stretch,
                                    guint pour)
{
    for (guint cell = stretch->first; cell < stretch->end; cell++)
        if (!sw_girder_layout_is_hardened(layout, cell, pour))
            return FALSE;
    return TRUE;
}
