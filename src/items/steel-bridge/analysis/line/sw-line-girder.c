#include "items/steel-bridge/analysis/line/sw-line-girder.h"

static void free_beam(gpointer beam)
{
    sw_beam_free(beam);
}

static void prepare_cell(SwGirderCell *cell, const SwSection *section, const SwSlab *slab)
{
    SwComposite composite = sw_composite_compute(section, slab, NULL);
    cell->composite = composite;
    cell->on_steel[SW_FIBER_TOP] = -1 / section->modulus[SW_TOP];
    cell->on_steel[SW_FIBER_BOTTOM] = 1 / section->modulus[SW_BOTTOM];
    cell->on_composite[SW_FIBER_TOP] = (composite.centroid - section->depth) / composite.inertia;
    cell->on_composite[SW_FIBER_BOTTOM] = composite.centroid / composite.inertia;
    cell->on_composite[SW_FIBER_DECK] =
        (composite.centroid - composite.slab_top) / (composite.modular_ratio * composite.inertia);
}

/* The girder as it is while a pour is placed. If `weighted`, a unit load is its own weight. */
static SwBeam *build_beam(const SwLineGirder *girder, guint pour, gboolean weighted)
{
    const SwGirderLayout *layout = girder->layout;
    g_autofree SwBeamPiece *pieces = g_new(SwBeamPiece, layout->cells.n);
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        double inertia = sw_girder_layout_is_hardened(layout, i, pour)
                             ? girder->cells[i].composite.inertia
                             : cell->section->geometry.inertia;
        pieces[i] = (SwBeamPiece){.end = cell->to,
                                  .stiffness = SW_STEEL_MODULUS * inertia,
                                  .load_scale = weighted ? cell->section->geometry.weight : 1,
                                  .supported = layout->spans.at[cell->span].end == i + 1};
    }
    return sw_beam_new(pieces, layout->cells.n);
}

static double *reaction_row(SwLineGirder *girder, guint row)
{
    return (double *)sw_line_girder_reactions(girder, row);
}

static gboolean erect(SwLineGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    g_autoptr(SwBeam) weighted = build_beam(girder, 0, TRUE);
    if (!weighted)
        return FALSE;
    guint n = layout->cells.n;
    g_autofree SwParabola *dc = g_new0(SwParabola, n), *cdl = g_new0(SwParabola, n);
    g_autofree SwQuartic *steel = g_new0(SwQuartic, n), *forms = g_new0(SwQuartic, n),
                         *dead = g_new0(SwQuartic, n);
    const SwBeam *bare = girder->beams->pdata[0];

    sw_beam_accumulate(weighted, 0, layout->length, 1 + layout->input->framing.steel_allowance, dc,
                       steel, reaction_row(girder, SW_REACTION_STEEL));
    sw_beam_accumulate(bare, 0, layout->length, girder->loads.forms, dc, forms,
                       reaction_row(girder, SW_REACTION_FORMS));
    sw_beam_accumulate(bare, 0, layout->length, girder->loads.dead, cdl, dead,
                       reaction_row(girder, SW_REACTION_CDL));
    for (guint i = 0; i < n; i++) {
        girder->locked[i].on_steel = dc[i];
        girder->cells[i].cdl = cdl[i];
        girder->cells[i].steel_deflection = steel[i];
        girder->cells[i].forms_deflection = forms[i];
        girder->cells[i].cdl_deflection = dead[i];
    }
    return TRUE;
}

static void lock_in_pour(SwLineGirder *girder, guint pour)
{
    const SwGirderLayout *layout = girder->layout;
    const SwPour *extent = &layout->pours.at[pour];
    guint n = layout->cells.n;
    g_autofree SwParabola *moments = g_new0(SwParabola, n);
    g_autofree SwQuartic *deflections = g_new0(SwQuartic, n);
    sw_beam_accumulate(girder->beams->pdata[pour], sw_pour_low(extent), sw_pour_high(extent),
                       girder->loads.concrete, moments, deflections,
                       reaction_row(girder, SW_REACTION_POURS + pour));

    const SwLockedCell *before = sw_line_girder_locked(girder, pour);
    SwLockedCell *after = girder->locked + (size_t)(pour + 1) * n;
    for (guint i = 0; i < n; i++) {
        after[i] = before[i];
        SwParabola *carrier = &after[i].on_steel;
        if (sw_girder_layout_is_hardened(layout, i, pour))
            carrier = &after[i].on_composite;
        *carrier = sw_parabola_mix(1, carrier, 1, &moments[i]);
        sw_quartic_add(&after[i].concrete_deflection, 1, &deflections[i]);
    }
}

static gboolean analyze(SwLineGirder *girder)
{
    const SwGirderLayout *layout = girder->layout;
    for (guint i = 0; i < layout->cells.n; i++)
        prepare_cell(&girder->cells[i], &layout->cells.at[i].section->geometry, &girder->slab);
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        SwBeam *beam = build_beam(girder, pour, FALSE);
        if (!beam)
            return FALSE;
        g_ptr_array_add(girder->beams, beam);
        girder->most_slices = sw_beam_most_slices(beam);
    }
    if (!erect(girder))
        return FALSE;
    for (guint pour = 0; pour < layout->pours.n; pour++)
        lock_in_pour(girder, pour);
    return TRUE;
}

SwLineGirder *sw_line_girder_new(const SwGirderLayout *layout)
{
    SwLineGirder *girder = g_new0(SwLineGirder, 1);
    girder->layout = layout;
    girder->loads = sw_girder_layout_get_loads(layout, NULL);
    girder->slab = sw_cross_section_slab(&layout->cross, layout->role);
    girder->cells = g_new0(SwGirderCell, layout->cells.n);
    girder->locked = g_new0(SwLockedCell, (size_t)(layout->pours.n + 1) * layout->cells.n);
    girder->reactions =
        g_new0(double, (size_t)(SW_REACTION_POURS + layout->pours.n) * (layout->spans.n + 1));
    girder->beams = g_ptr_array_new_with_free_func(free_beam);
    if (!analyze(girder))
        g_clear_pointer(&girder, sw_line_girder_free);
    return girder;
}

void sw_line_girder_free(SwLineGirder *girder)
{
    if (!girder)
        return;
    g_free(girder->cells);
    g_free(girder->locked);
    g_free(girder->reactions);
    g_ptr_array_unref(girder->beams);
    g_free(girder);
}

double sw_line_girder_find_camber(const SwLineGirder *girder, double x)
{
    const SwGirderLayout *layout = girder->layout;
    guint cell = sw_girder_layout_find_cell(layout, x);
    double t = x - layout->cells.at[cell].from;
    return -(sw_quartic_at(&girder->cells[cell].steel_deflection, t) +
             sw_quartic_at(&girder->cells[cell].forms_deflection, t) +
             sw_quartic_at(
                 &sw_line_girder_locked(girder, layout->pours.n)[cell].concrete_deflection, t));
}
