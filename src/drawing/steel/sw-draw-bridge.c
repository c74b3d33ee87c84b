#include "drawing/steel/sw-draw-bridge.h"

char *sw_describe_line_girder(const SwCanvas *canvas, const SwFraming *framing, guint girder)
{
    const SwGirderLayout *layout = &framing->girders.at[girder];
    g_autofree char *names = sw_describe_girders(
        canvas->theme == SW_THEME_PAPER ? framing->girders.at[layout->first_alike].stands_for
                                        : 1U << girder);
    return g_strdup_printf(layout->role == SW_INTERIOR ? _("%s (interior)") : _("%s (exterior)"),
                           names);
}

char *sw_describe_state(const SwGirderLayout *layout, const SwBridgeState *state)
{
    double here = sw_framing_carry(layout->framing, state->machine, 0, layout->girder);
    return g_strdup_printf(fabs(here - state->machine) > SW_SAME_POSITION
                               ? _("pour %u, machine at %s ft on girder 1")
                               : _("pour %u, machine at %s ft"),
                           state->pour + 1, sw_format_fixed(state->machine / SW_FOOT, 1).text);
}

void sw_draw_no_system(SwCanvas *canvas, const SwScene *scene, SwRect area)
{
    sw_canvas_label(canvas, area.x + area.width / 2, area.y + area.height / 2, 0, SW_INK_SOFT,
                    scene->results->pending ? _("Analyzing the girder system…")
                                            : _("The girder system could not be analyzed"));
}

void sw_draw_supports(SwCanvas *canvas, const SwGirderLayout *layout, double y)
{
    for (guint i = 0; i <= layout->spans.n; i++) {
        cairo_move_to(canvas->cr, sw_axis_place(&canvas->axis, sw_girder_layout_support(layout, i)),
                      y);
        cairo_rel_line_to(canvas->cr, 6, 10);
        cairo_rel_line_to(canvas->cr, -12, 0);
        cairo_close_path(canvas->cr);
    }
    sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_MEDIUM);
}

/* A span is typed along girder 1, so its text edits it only where that is its length. */
void sw_draw_span_chain(SwCanvas *canvas, const SwGirderLayout *layout, SwChain chain)
{
    const SwStretches *typed = &layout->framing->girders.at[0].spans;
    g_autofree SwLink *links = g_new0(SwLink, layout->spans.n);
    for (guint i = 0; i < layout->spans.n; i++) {
        links[i].to = layout->spans.at[i].to;
        if (fabs(sw_stretch_length(&layout->spans.at[i]) - sw_stretch_length(&typed->at[i])) <
            SW_ROUNDING_LENGTH)
            links[i].input.members[0] = &layout->input->spans.at[i].length;
    }
    chain.links = links;
    chain.n = layout->spans.n;
    sw_draw_chain(canvas, chain);
}

void sw_draw_support_lines(SwCanvas *canvas, const SwGirderLayout *layout, double top,
                           double bottom)
{
    for (guint i = 0; i <= layout->spans.n; i++) {
        double x = sw_axis_place(&canvas->axis, sw_girder_layout_support(layout, i));
        if (x >= canvas->axis.left - 1 && x <= canvas->axis.right + 1)
            sw_canvas_line(canvas, x, top, x, bottom, SW_INK_GRID, SW_PEN_THIN);
    }
}

void sw_add_magnets(SwCanvas *canvas, const SwGirderLayout *layout)
{
    for (const SwCell *cell = layout->cells.at + 1; cell < layout->cells.at + layout->cells.n;
         cell++)
        if (cell->span != cell[-1].span || cell->segment != cell[-1].segment ||
            cell->pour != cell[-1].pour)
            sw_canvas_add_magnet(canvas, layout->girder + 1, cell->from);
}

static void add_length(SwCanvas *canvas, double from, double to, double y, double height)
{
    double x0 = sw_axis_place(&canvas->axis, from), x1 = sw_axis_place(&canvas->axis, to);
    if (x1 > x0)
        cairo_rectangle(canvas->cr, x0, y, x1 - x0, height);
}

static void draw_machine(SwCanvas *canvas, const SwGirderLayout *layout, const SwBridgeState *state,
                         double rail)
{
    SwPlacement place = sw_bridge_state_place(layout, state);
    double x = sw_axis_place(&canvas->axis, (place.machine.from + place.machine.to) / 2);
    double half =
        sw_max(6, (place.machine.to - place.machine.from) * sw_axis_scale(&canvas->axis) / 2);
    double forward = layout->pours.at[state->pour].to > layout->pours.at[state->pour].from ? 1 : -1;
    add_length(canvas, sw_max(0, place.live.from), sw_min(layout->length, place.live.to), rail - 2,
               2);
    sw_canvas_fill(canvas, SW_INK_SECOND);
    cairo_rectangle(canvas->cr, x - half, rail - 15, 2 * half, 7);
    for (int side = -1; side <= 1; side += 2) {
        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, x + side * (half - 2.5), rail - 5, 2.6, 0, 2 * G_PI);
    }
    sw_canvas_fill(canvas, SW_INK_SECOND);
    sw_canvas_arrow(canvas, x + forward * (half + 3), rail - 11.5, x + forward * (half + 18),
                    rail - 11.5, SW_INK_SECOND, SW_PEN_THIN);
}

void sw_draw_state_strip(SwCanvas *canvas, const SwGirderLayout *layout, const SwBridgeState *state,
                         double y)
{
    const double deck = y + 19, steel = deck + 7, depth = 11;
    SwInterval placed = sw_bridge_state_place(layout, state).concrete;
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, floor(canvas->axis.left) - 24, floor(y),
                    ceil(canvas->axis.right - canvas->axis.left) + 48, SW_STATE_STRIP_HEIGHT + 1);
    cairo_clip(canvas->cr);
    for (guint pour = 0; pour < state->pour; pour++) {
        add_length(canvas, sw_pour_low(&layout->pours.at[pour]),
                   sw_pour_high(&layout->pours.at[pour]), deck, steel - deck);
        sw_canvas_shape(
            canvas, pour < layout->pours.at[state->pour].n_hardened ? SW_INK_CONCRETE : SW_INK_WET,
            SW_INK_LINE, SW_PEN_THIN);
    }
    add_length(canvas, placed.from, placed.to, deck, steel - deck);
    sw_canvas_shape(canvas, SW_INK_WET, SW_INK_ACCENT, SW_PEN_MEDIUM);
    add_length(canvas, 0, layout->length, steel, depth);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    for (guint i = 0; i < layout->braces.n; i++) {
        if (!layout->braces.at[i].holds)
            continue;
        cairo_move_to(canvas->cr, sw_axis_place(&canvas->axis, layout->braces.at[i].x), steel);
        cairo_rel_line_to(canvas->cr, 0, depth);
    }
    sw_canvas_stroke(canvas, SW_INK_LINE, SW_PEN_THIN);
    sw_draw_supports(canvas, layout, steel + depth);
    draw_machine(canvas, layout, state, deck);
    cairo_restore(canvas->cr);
    sw_canvas_label(canvas, canvas->axis.left - 27, steel + depth / 2,
                    SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_BOLD | SW_LABEL_OPTIONAL,
                    SW_INK_LINE, sw_format_printf(_("G%u"), layout->girder + 1).text);
}

gboolean sw_draw_pointer(SwCanvas *canvas, const SwView *view, double top, double bottom)
{
    if (!view->pointer.given || view->pointer.value < canvas->axis.from ||
        view->pointer.value > canvas->axis.to)
        return FALSE;
    double x = sw_axis_place(&canvas->axis, view->pointer.value);
    sw_canvas_line(canvas, x, top, x, bottom + 4, SW_INK_SOFT, SW_PEN_DASHED);
    sw_canvas_label(
        canvas, x, bottom + 5, SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_BOLD, SW_INK_LINE,
        sw_format_printf("%s ft", sw_format_fixed(view->pointer.value / SW_FOOT, 1).text).text);
    return TRUE;
}
