#include "items/steel-bridge/framing/sw-framing.h"

static gboolean are_equal(double a, double b)
{
    return fabs(a - b) < SW_ROUNDING_LENGTH;
}

static const SwSteelSection *intern_section(SwFraming *framing, SwSteelSection section)
{
    for (guint i = 0; i < framing->sections.n; i++)
        if (sw_steel_section_equal(&framing->sections.at[i], &section))
            return &framing->sections.at[i];
    framing->sections.at[framing->sections.n] = section;
    return &framing->sections.at[framing->sections.n++];
}

/* The middle of each cell of one girder is compared with the same place on the other. */
static gboolean covers_sections(const SwGirderLayout *one, const SwGirderLayout *other)
{
    for (const SwCell *cell = one->cells.at; cell < one->cells.at + one->cells.n; cell++) {
        double x =
            sw_framing_carry(one->framing, (cell->from + cell->to) / 2, one->girder, other->girder);
        if (other->cells.at[sw_girder_layout_find_cell(other, x)].section != cell->section)
            return FALSE;
    }
    return TRUE;
}

static gboolean have_same_sections(const SwGirderLayout *a, const SwGirderLayout *b)
{
    return covers_sections(a, b) && covers_sections(b, a);
}

gboolean sw_framing_has_like_girders(const SwFraming *framing)
{
    for (guint i = 1; i < framing->girders.n; i++)
        if (!have_same_sections(&framing->girders.at[0], &framing->girders.at[i]))
            return FALSE;
    return TRUE;
}

gboolean sw_framing_has_unlike_line_girders(const SwFraming *framing)
{
    const SwGirderLayout *girders = framing->girders.at;
    for (guint i = 1; i < framing->girders.n; i++)
        if (girders[i].first_alike != (girders[i].role == SW_INTERIOR ? 1 : 0))
            return TRUE;
    return framing->input->cross_frames.layout == SW_LAYOUT_SQUARE && girders[0].cross.skew != 0;
}

gboolean sw_framing_is_symmetric(const SwFraming *framing)
{
    const SwPlan *plan = &framing->plan;
    guint last = plan->girders - 1;
    for (guint i = 0; i < last - i; i++)
        if (!are_equal(plan->bays[i].spacing, plan->bays[last - 1 - i].spacing) ||
            !have_same_sections(&framing->girders.at[i], &framing->girders.at[last - i]))
            return FALSE;
    return are_equal(plan->edges[SW_LEFT].overhang, plan->edges[SW_RIGHT].overhang);
}

gboolean sw_framing_has_staggered_frames(const SwFraming *framing)
{
    const SwBracingPlan *bracing = &framing->bracing;
    for (guint girder = 0; girder < framing->girders.n; girder++)
        for (guint i = 0; i < bracing->braces[girder].n; i++)
            if (bracing->braces[girder].at[i].permanent &&
                bracing->braces[girder].at[i].group_girders < framing->girders.n)
                return TRUE;
    return FALSE;
}

/* The computed loads of the two roles seldom differ by more. */
#define LIKE_LOADS 1.3

static gboolean has_unlike_typed_loads(const SwFraming *framing)
{
    if (framing->input->line_loads.n == 0)
        return FALSE;
    SwVerticalLoads outer = sw_girder_layout_get_loads(&framing->girders.at[0], NULL),
                    inner = sw_girder_layout_get_loads(&framing->girders.at[1], NULL);
    double one = outer.concrete + outer.forms, other = inner.concrete + inner.forms;
    return sw_max(one, other) > LIKE_LOADS * sw_min(one, other);
}

gboolean sw_framing_moves_load(const SwFraming *framing)
{
    const SwPlan *plan = &framing->plan;
    return sw_skew_is_sharp(sw_plan_sharpest_skew(plan)) || !sw_plan_has_one_skew(plan) ||
           !sw_plan_has_equal_bays(plan) || !sw_framing_has_like_girders(framing) ||
           !sw_framing_is_symmetric(framing) || sw_framing_has_staggered_frames(framing) ||
           has_unlike_typed_loads(framing);
}

static gboolean have_same_cells(const SwGirderLayout *a, const SwGirderLayout *b)
{
    if (a->cells.n != b->cells.n || a->panels.n != b->panels.n)
        return FALSE;
    for (guint i = 0; i < a->cells.n; i++) {
        const SwCell *one = &a->cells.at[i], *other = &b->cells.at[i];
        const SwSegmentInput *segments = a->input->segments.at;
        if (!are_equal(one->to, other->to) || one->section != other->section ||
            one->span != other->span || one->panel != other->panel ||
            one->subpanel != other->subpanel || one->lasting_panel != other->lasting_panel ||
            segments[one->segment].stiffener_spacing.value !=
                segments[other->segment].stiffener_spacing.value)
            return FALSE;
    }
    return TRUE;
}

/* Traffic is shared out by the bays on both sides of an interior girder, and to an exterior one by
 * the whole cross-section. */
static gboolean have_same_loads(const SwFraming *framing, const SwGirderLayout *a,
                                const SwGirderLayout *b)
{
    const SwWidths *one = &a->cross.widths, *other = &b->cross.widths;
    if (a->role != b->role || !are_equal(one->spacing, other->spacing) ||
        !are_equal(one->walkway, other->walkway) || one->rail_on_girder != other->rail_on_girder)
        return FALSE;
    if (a->role == SW_EXTERIOR)
        return sw_framing_is_symmetric(framing);
    const SwGirderBay *bays = framing->plan.bays;
    return are_equal(bays[a->girder].spacing, bays[b->girder].spacing) ||
           are_equal(bays[a->girder].spacing, bays[b->girder - 1].spacing);
}

static void find_alike(SwFraming *framing, SwGirderLayout *layout)
{
    SwGirderLayout *first = framing->girders.at;
    while (first < layout &&
           !(have_same_cells(first, layout) && have_same_loads(framing, first, layout)))
        first++;
    layout->first_alike = first->girder;
    first->stands_for |= 1U << layout->girder;
}

SwFraming *sw_framing_new(const SwBridgeInput *input)
{
    SwFraming *framing = g_new0(SwFraming, 1);
    framing->input = input;
    framing->pours = MAX(input->pours.n, 1);
    sw_plan_init(&framing->plan, input);
    sw_bracing_plan_init(&framing->bracing, input, &framing->plan);

    g_autofree const SwSteelSection **sections = g_new0(const SwSteelSection *, input->segments.n);
    SwNumberSet named = sw_segments_named_girders(input);
    framing->sections.at = g_new0(SwSteelSection, input->segments.n);
    for (guint i = 0; i < input->segments.n; i++) {
        const SwSegmentInput *segment = &input->segments.at[i];
        for (guint girder = 0; girder < framing->plan.girders && !sections[i]; girder++)
            if (sw_segment_serves(input, segment, named, girder))
                sections[i] = intern_section(framing, sw_segment_get_section(segment));
    }

    framing->girders.n = framing->plan.girders;
    framing->girders.at = g_new0(SwGirderLayout, framing->girders.n);
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwLayoutSources sources = {.framing = framing,
                                         .input = input,
                                         .plan = &framing->plan,
                                         .braces = framing->bracing.braces[girder],
                                         .sections = sections};
        sw_girder_layout_init(&framing->girders.at[girder], girder, &sources);
    }
    for (guint girder = 0; girder < framing->girders.n; girder++)
        find_alike(framing, &framing->girders.at[girder]);
    return framing;
}

void sw_framing_free(SwFraming *framing)
{
    if (!framing)
        return;
    for (guint girder = 0; girder < framing->girders.n; girder++)
        sw_girder_layout_clear(&framing->girders.at[girder]);
    sw_bracing_plan_clear(&framing->bracing);
    g_free(framing->girders.at);
    g_free(framing->sections.at);
    g_free(framing);
}
