#include "items/steel-bridge/framing/sw-girder-layout.h"

#include "core/sw-search.h"

/* What ends at a boundary, besides a cell. */
enum {
    ENDS_SPAN = 1 << 0,
    ENDS_PANEL = 1 << 1,
    ENDS_SUBPANEL = 1 << 2,
    ENDS_LASTING_PANEL = 1 << 3,
    ENDS_SYSTEM_PANEL = 1 << 4,
    AT_SUPPORT = ENDS_SPAN | ENDS_PANEL | ENDS_SUBPANEL | ENDS_LASTING_PANEL,
};

typedef struct {
    double x;
    guint ends;
} Boundary;

typedef struct {
    SwGirderLayout *layout;
    const SwLayoutSources *sources;
    GArray *boundaries;
    SwNumberSet named; /* the girders that have segments of their own */
} Builder;

/* Adds a boundary, unless one is near enough to stand for it. Returns where it ended up. */
static double add_boundary(Builder *builder, double x, guint ends)
{
    Boundary *all = (Boundary *)builder->boundaries->data;
    guint n = builder->boundaries->len;
    x = sw_min(x, builder->layout->length);
    if (n > 0) {
        Boundary *nearest = &all[sw_find_nearest(all, n, sizeof *all, x)];
        if (fabs(nearest->x - x) <= SW_SAME_POSITION) {
            nearest->ends |= ends;
            return nearest->x;
        }
    }
    const Boundary added = {.x = x, .ends = ends};
    g_array_insert_val(builder->boundaries, sw_count_below(all, n, sizeof added, x), added);
    return x;
}

/* From a position that is typed along girder 1. */
static double carry(const Builder *builder, double x)
{
    return sw_plan_carry(builder->sources->plan, x, 0, builder->layout->girder);
}

static gboolean has_segment(const Builder *builder, guint index)
{
    const SwBridgeInput *input = builder->layout->input;
    return sw_segment_serves(input, &input->segments.at[index], builder->named,
                             builder->layout->girder);
}

static double find_segment_end(const Builder *builder, guint index)
{
    const SwSegmentInput *segment = &builder->layout->input->segments.at[index];
    return sw_plan_carry(builder->sources->plan, segment->to, sw_girder_named(segment->on),
                         builder->layout->girder);
}

static void place_braces(Builder *builder)
{
    const SwGirderLayout *layout = builder->layout;
    const SwBridgeInput *input = layout->input;
    for (guint i = 0; i < layout->braces.n; i++) {
        const SwBrace *brace = &layout->braces.at[i];
        guint ends = brace->holds ? ENDS_SYSTEM_PANEL : 0;
        if (brace->counts)
            ends |= ENDS_PANEL | ENDS_SUBPANEL;
        if (brace->holds && layout->role == SW_EXTERIOR)
            ends |= ENDS_SUBPANEL;
        if (brace->permanent)
            ends |= ENDS_LASTING_PANEL;
        add_boundary(builder, brace->x, ends);
    }
    /* A brace in the outer bays cuts every girder, so that the interior ones keep the same cells.
     */
    for (guint i = 0; i < input->diaphragms.n; i++) {
        double x = sw_diaphragm_position(input, builder->sources->plan, &input->diaphragms.at[i],
                                         layout->girder);
        if (x > 0 && sw_number_list_is_outer(input->diaphragms.at[i].frames.bays))
            add_boundary(builder, x, 0);
    }
}

static void place_pours(Builder *builder)
{
    SwGirderLayout *layout = builder->layout;
    const SwBridgeInput *input = layout->input;
    layout->pours.n = MAX(input->pours.n, 1);
    layout->pours.at = g_new0(SwPour, layout->pours.n);
    layout->pours.at[0].to = layout->length;
    guint n_hardened = 0;
    for (guint i = 0; i < input->pours.n; i++) {
        const SwPourInput *pour = &input->pours.at[i];
        if (pour->earlier == SW_EARLIER_HARDENED)
            n_hardened = i;
        layout->pours.at[i].from = add_boundary(builder, carry(builder, pour->from), 0);
        layout->pours.at[i].to = add_boundary(builder, carry(builder, pour->to), 0);
        layout->pours.at[i].n_hardened = n_hardened;
    }
}

/* Supports come first, so that nothing moves them. */
static void find_boundaries(Builder *builder)
{
    SwGirderLayout *layout = builder->layout;
    const SwBridgeInput *input = layout->input;
    for (guint i = 0; i <= input->spans.n; i++)
        add_boundary(builder, sw_plan_support(builder->sources->plan, layout->girder, i),
                     AT_SUPPORT);
    add_boundary(builder, layout->length, ENDS_SYSTEM_PANEL);
    place_braces(builder);
    for (guint i = 0; i < input->segments.n; i++)
        if (has_segment(builder, i))
            add_boundary(builder, find_segment_end(builder, i), 0);
    place_pours(builder);
    layout->splices.n = input->splices.n;
    layout->splices.at = g_new0(double, input->splices.n);
    for (guint i = 0; i < input->splices.n; i++) {
        layout->splices.at[i] = carry(builder, input->splices.at[i].at);
        add_boundary(builder, layout->splices.at[i], 0);
    }
    for (guint i = 0; i < input->deck_steel.n; i++) {
        add_boundary(builder, carry(builder, input->deck_steel.at[i].from), 0);
        add_boundary(builder, carry(builder, input->deck_steel.at[i].to), 0);
    }
}

/* Cuts the girder at the boundaries that end one kind of stretch. `member` is the offset in SwCell
 * of that stretch's index. */
static SwStretches cut_stretches(const Builder *builder, guint kind, size_t member)
{
    const Boundary *boundaries = (Boundary *)builder->boundaries->data;
    SwCell *cells = builder->layout->cells.at;
    SwStretches stretches = {.at = g_new0(SwStretch, builder->layout->cells.n)};
    for (guint i = 0, first = 0; i < builder->layout->cells.n; i++) {
        G_STRUCT_MEMBER(guint, &cells[i], member) = stretches.n;
        if (boundaries[i + 1].ends & kind) {
            stretches.at[stretches.n++] = (SwStretch){
                .from = cells[first].from, .to = cells[i].to, .first = first, .end = i + 1};
            first = i + 1;
        }
    }
    return stretches;
}

static void cut_cells(Builder *builder)
{
    SwGirderLayout *layout = builder->layout;
    const Boundary *boundaries = (Boundary *)builder->boundaries->data;
    layout->cells.n = builder->boundaries->len - 1;
    layout->cells.at = g_new0(SwCell, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++)
        layout->cells.at[i] =
            (SwCell){.from = boundaries[i].x, .to = boundaries[i + 1].x, .pour = SW_NO_POUR};
    layout->spans = cut_stretches(builder, ENDS_SPAN, offsetof(SwCell, span));
    layout->panels = cut_stretches(builder, ENDS_PANEL, offsetof(SwCell, panel));
    layout->subpanels = cut_stretches(builder, ENDS_SUBPANEL, offsetof(SwCell, subpanel));
    layout->lasting_panels =
        cut_stretches(builder, ENDS_LASTING_PANEL, offsetof(SwCell, lasting_panel));
    layout->system_panels =
        cut_stretches(builder, ENDS_SYSTEM_PANEL, offsetof(SwCell, system_panel));
}

static void list_section(SwGirderLayout *layout, const SwSteelSection *section)
{
    for (guint i = 0; i < layout->sections.n; i++)
        if (layout->sections.at[i] == section)
            return;
    layout->sections.at[layout->sections.n++] = section;
}

/* Each segment runs to the end of the girder, until the next one takes over. */
static void fill_sections(const Builder *builder)
{
    SwGirderLayout *layout = builder->layout;
    layout->sections.at = g_new0(const SwSteelSection *, layout->input->segments.n);
    for (guint i = 0, first = 0; i < layout->input->segments.n; i++) {
        if (!has_segment(builder, i))
            continue;
        list_section(layout, builder->sources->sections[i]);
        for (guint cell = first; cell < layout->cells.n; cell++) {
            layout->cells.at[cell].segment = i;
            layout->cells.at[cell].section = builder->sources->sections[i];
        }
        first = sw_girder_layout_find_boundary(layout, find_segment_end(builder, i));
    }
}

static void fill_deck(const Builder *builder)
{
    const SwGirderLayout *layout = builder->layout;
    SwCell *cells = layout->cells.at;
    for (guint i = 0; i < layout->pours.n; i++) {
        guint end = sw_girder_layout_find_boundary(layout, sw_pour_high(&layout->pours.at[i]));
        for (guint cell = sw_girder_layout_find_boundary(layout, sw_pour_low(&layout->pours.at[i]));
             cell < end; cell++)
            cells[cell].pour = i;
    }
    for (guint i = 0; i < layout->input->deck_steel.n; i++) {
        const SwDeckSteelInput *bars = &layout->input->deck_steel.at[i];
        guint end = sw_girder_layout_find_boundary(layout, carry(builder, bars->to));
        for (guint cell = sw_girder_layout_find_boundary(layout, carry(builder, bars->from));
             cell < end; cell++) {
            cells[cell].deck_steel += bars->area;
            cells[cell].deck_steel_moment += bars->area * bars->depth;
        }
    }
}

void sw_girder_layout_init(SwGirderLayout *layout, guint girder, const SwLayoutSources *sources)
{
    const SwBridgeInput *input = sources->input;
    const SwPlan *plan = sources->plan;
    *layout = (SwGirderLayout){
        .framing = sources->framing,
        .input = input,
        .girder = girder,
        .role = sw_plan_role(plan, girder),
        .cross = {.girders = (int)plan->girders,
                  .skew = sw_plan_sharpest_skew(plan),
                  .widths = sw_plan_get_widths(plan, girder),
                  .framing = &input->framing,
                  .deck = &input->deck,
                  .loads = &input->loads,
                  .wind = &input->wind,
                  .top_flange =
                      sw_segment_get_section(&input->segments.at[0]).geometry.flange[SW_TOP]},
        .length = sw_plan_length(plan, girder),
        .braces = sources->braces,
    };
    g_autoptr(GArray) boundaries = g_array_new(FALSE, FALSE, sizeof(Boundary));
    Builder builder = {.layout = layout,
                       .sources = sources,
                       .boundaries = boundaries,
                       .named = sw_segments_named_girders(input)};
    find_boundaries(&builder);
    cut_cells(&builder);
    fill_sections(&builder);
    fill_deck(&builder);
}

void sw_girder_layout_clear(SwGirderLayout *layout)
{
    g_free((gpointer)layout->sections.at);
    g_free(layout->cells.at);
    g_free(layout->spans.at);
    g_free(layout->panels.at);
    g_free(layout->subpanels.at);
    g_free(layout->lasting_panels.at);
    g_free(layout->system_panels.at);
    g_free(layout->pours.at);
    g_free(layout->splices.at);
}

guint sw_girder_layout_find_cell(const SwGirderLayout *layout, double x)
{
    guint started =
        sw_count_below(layout->cells.at, layout->cells.n, sizeof(SwCell), x - SW_ROUNDING_LENGTH);
    return MAX(started, 1) - 1;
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

gboolean sw_girder_layout_is_braced_at_support(const SwGirderLayout *layout, guint support)
{
    double x = sw_girder_layout_support(layout, support);
    for (guint i = 0; i < layout->braces.n; i++)
        if (layout->braces.at[i].holds && fabs(layout->braces.at[i].x - x) < SW_FRAME_REACH)
            return TRUE;
    return FALSE;
}

SwVerticalLoads sw_girder_layout_get_loads(const SwGirderLayout *layout, SwSheet *sheet)
{
    SwTypedLoads typed = {.concrete.given = FALSE};
    for (guint i = 0; i < layout->input->line_loads.n; i++) {
        const SwLineLoadsInput *line = &layout->input->line_loads.at[i];
        if (line->girder == (int)layout->role && line->typed.concrete.given)
            typed.concrete = line->typed.concrete;
        if (line->girder == (int)layout->role && line->typed.forms.given)
            typed.forms = line->typed.forms;
    }
    return sw_vertical_loads(&layout->cross, layout->role, &typed, sheet);
}

/* Splices are listed in any order. */
static double find_piece_after(const SwGirderLayout *layout, double start)
{
    double end = layout->length;
    for (guint i = 0; i < layout->splices.n; i++)
        if (layout->splices.at[i] > start)
            end = sw_min(end, layout->splices.at[i]);
    return end - start;
}

static gboolean is_spliced_at(const SwGirderLayout *layout, double x)
{
    for (guint i = 0; i < layout->splices.n; i++)
        if (fabs(layout->splices.at[i] - x) <= SW_SAME_POSITION)
            return TRUE;
    return FALSE;
}

gboolean sw_girder_layout_lacks_splice(const SwGirderLayout *layout)
{
    double longest = find_piece_after(layout, 0);
    for (guint i = 0; i < layout->splices.n; i++)
        longest = sw_max(longest, find_piece_after(layout, layout->splices.at[i]));
    if (longest > SW_LONGEST_FIELD_PIECE + SW_SAME_POSITION)
        return TRUE;

    /* A plate girder changes its plates at shop welds. */
    for (guint i = 1; i < layout->cells.n; i++) {
        const SwSteelSection *before = layout->cells.at[i - 1].section,
                             *after = layout->cells.at[i].section;
        if (before != after && (before->geometry.shape || after->geometry.shape) &&
            !is_spliced_at(layout, layout->cells.at[i].from))
            return TRUE;
    }
    return FALSE;
}
