/* One girder in elevation, with the selected segment's section. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"

#define GIRDER_HEIGHT 46
#define ELEVATION_HEIGHT 204
#define BRACE_STUB 9 /* what is drawn of a brace at each flange, where a name is in its way */

/* One segment, as it lies on one girder. */
typedef struct {
    double from, to;
    guint index; /* among the input's */
    const SwSteelSection *steel;
} Piece;

typedef struct {
    SwCanvas *canvas;
    const SwGirderLayout *layout;
    const Piece *pieces;
    guint n;
    double top, scale;
} Elevation;

static GArray *list_pieces(const SwGirderLayout *layout)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    for (guint i = 0; i < layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i];
        Piece piece = {.from = cell->from, .index = cell->segment, .steel = cell->section};
        if (i == 0 || cell->segment != cell[-1].segment)
            g_array_append_val(pieces, piece);
        g_array_index(pieces, Piece, pieces->len - 1).to = cell->to;
    }
    return pieces;
}

/* Whether they have the same sections, at the same fractions of their spans. */
static gboolean have_same_run(const SwFraming *framing, guint a, guint b)
{
    g_autoptr(GArray) ours = list_pieces(&framing->girders.at[a]),
                      theirs = list_pieces(&framing->girders.at[b]);
    for (guint i = 0; ours->len == theirs->len && i < ours->len; i++) {
        const Piece *one = &g_array_index(ours, Piece, i),
                    *other = &g_array_index(theirs, Piece, i);
        if (one->steel != other->steel ||
            fabs(sw_framing_carry(framing, one->to, a, b) - other->to) > 2 * SW_SAME_POSITION)
            return FALSE;
    }
    return ours->len == theirs->len;
}

static SwNumberSet find_same_runs(const SwFraming *framing, guint girder)
{
    SwNumberSet same = 0;
    for (guint other = 0; other < framing->girders.n; other++)
        if (have_same_run(framing, girder, other))
            same |= 1U << other;
    return same;
}

void sw_list_elevation_prints(gconstpointer input, double paper_height, GArray *prints)
{
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    SwNumberSet printed = 0;
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        SwPrint print = {.girder = girder + 1, .height = paper_height};
        if (sw_number_set_has(printed, girder))
            continue;
        g_array_append_val(prints, print);
        printed |= find_same_runs(framing, girder);
    }
}

static double place(const Elevation *self, double x)
{
    return sw_axis_place(&self->canvas->axis, x);
}

static double find_depth(const Elevation *self, double x)
{
    const SwCell *cell = &self->layout->cells.at[sw_girder_layout_find_cell(self->layout, x)];
    return cell->section->geometry.depth * self->scale;
}

static const SwSegmentInput *get_segment(const Elevation *self, guint piece)
{
    return &self->layout->input->segments.at[self->pieces[piece].index];
}

static void draw_braces(const Elevation *self, const Piece *piece, SwRect name)
{
    cairo_t *cr = self->canvas->cr;
    double depth = piece->steel->geometry.depth * self->scale;
    for (guint i = 0; i < self->layout->braces.n; i++) {
        double at = self->layout->braces.at[i].x, x = place(self, at);
        gboolean blocked = name.width > 0 && x > name.x - 2 && x < name.x + name.width + 2;
        double stub = blocked ? sw_clamp((depth - name.height) / 2, 0, BRACE_STUB) : depth / 2;
        if (at <= piece->from || at >= piece->to)
            continue;
        cairo_move_to(cr, x, self->top);
        cairo_rel_line_to(cr, 0, stub);
        cairo_move_to(cr, x, self->top + depth);
        cairo_rel_line_to(cr, 0, -stub);
    }
    sw_canvas_stroke(self->canvas, SW_INK_SOFT, SW_PEN_DOTTED);
}

static SwRect name_piece(const Elevation *self, guint index)
{
    SwCanvas *canvas = self->canvas;
    const Piece *piece = &self->pieces[index];
    const SwSegmentInput *segment = get_segment(self, index);
    g_autofree char *name = sw_steel_section_dup_name(piece->steel);
    double left = sw_max(place(self, piece->from), 0),
           right = sw_min(place(self, piece->to), canvas->width);
    gboolean fits = sw_canvas_measure(canvas, SW_LABEL_SMALL, name) + 8 < right - left;
    SwText number = sw_format_printf("%u", piece->index + 1);
    if (!fits && sw_canvas_measure(canvas, SW_LABEL_SMALL, number.text) + 2 >= right - left)
        return (SwRect){0};
    return sw_canvas_edit(canvas, (left + right) / 2,
                          self->top + piece->steel->geometry.depth * self->scale / 2,
                          SW_LABEL_SMALL | SW_LABEL_OPTIONAL, fits ? name : number.text,
                          (SwSpot){.members = {fits && segment->shape ? &segment->shape : NULL},
                                   .girder = self->layout->girder + 1});
}

static void draw_piece(const Elevation *self, guint index, gboolean selected)
{
    SwCanvas *canvas = self->canvas;
    const Piece *piece = &self->pieces[index];
    const SwSection *section = &piece->steel->geometry;
    double x = place(self, piece->from), length = place(self, piece->to) - x;
    double depth = section->depth * self->scale, upper = 1 + section->flange[SW_TOP].thickness * 2,
           lower = 1 + section->flange[SW_BOTTOM].thickness * 2;

    cairo_rectangle(canvas->cr, x, self->top, length, depth);
    sw_canvas_shape(canvas, selected ? SW_INK_WET : SW_INK_BAND, SW_INK_LINE, SW_PEN_THIN);
    sw_canvas_add_spot(canvas, (SwSpot){.kind = SW_SPOT_SELECT,
                                        .area = {x, self->top, length, depth},
                                        .index = piece->index,
                                        .girder = self->layout->girder + 1});
    draw_braces(self, piece, name_piece(self, index));
    cairo_rectangle(canvas->cr, x, self->top, length, upper);
    cairo_rectangle(canvas->cr, x, self->top + depth - lower, length, lower);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
}

static void draw_changes_of_section(const Elevation *self)
{
    g_autofree SwLink *links = g_new0(SwLink, self->n);
    for (guint i = 0; i + 1 < self->n; i++) {
        const Piece *piece = &self->pieces[i];
        SwSpot input = {.members = {&get_segment(self, i)->to}, .girder = self->layout->girder + 1};
        links[i] = (SwLink){.to = piece->to, .input = input, .position = TRUE};
        input.kind = SW_SPOT_DRAG;
        input.area = (SwRect){place(self, piece->to) - 5, self->top - 8, 10, GIRDER_HEIGHT + 16};
        input.value = piece->to;
        input.least = piece->from + SW_FOOT;
        input.most = piece[1].to - SW_FOOT;
        sw_canvas_add_spot(self->canvas, input);
    }
    links[self->n - 1].to = self->layout->length;
    sw_draw_chain(
        self->canvas,
        (SwChain){.links = links, .n = self->n, .y = self->top - 22, .origin = self->top - 2});
}

/* The labels stand below the supports, which are often close by. */
static void draw_splices(const Elevation *self)
{
    SwCanvas *canvas = self->canvas;
    const SwGirderLayout *layout = self->layout;
    for (guint i = 0; i < layout->splices.n; i++) {
        double x = place(self, layout->splices.at[i]),
               depth = find_depth(self, layout->splices.at[i]);
        cairo_rectangle(canvas->cr, x - 4, self->top + 7, 8, depth - 14);
        cairo_rectangle(canvas->cr, x - 7, self->top - 2.5, 14, 2.5);
        cairo_rectangle(canvas->cr, x - 7, self->top + depth, 14, 2.5);
        sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
        sw_canvas_edit(
            canvas, x, self->top + GIRDER_HEIGHT + 11,
            SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL | SW_LABEL_BACKED, _("Splice"),
            (SwSpot){.members = {&layout->input->splices.at[i].at}, .girder = layout->girder + 1});
    }
}

/* The title names the girders that have these sections, and the remark the one that is drawn. */
static void draw_title(const Elevation *self, double y)
{
    const SwFraming *framing = self->layout->framing;
    guint girder = self->layout->girder;
    SwNumberSet same = find_same_runs(framing, girder);
    g_autofree char *names = sw_describe_girders(same);
    g_autofree char *title = same + 1 == 1U << framing->girders.n
                                 ? g_strdup(_("Girder elevation"))
                                 : g_strdup_printf(_("Elevation of %s"), names);
    g_autofree char *remark = g_strdup_printf(
        _("Along girder %u, with its diaphragms dotted. Depth is not to scale"), girder + 1);
    sw_draw_title(self->canvas, self->canvas->width / 2, y, title, remark);
}

static void draw_detail(const Elevation *self, guint piece, SwRect area)
{
    const SwShape *shape = self->pieces[piece].steel->geometry.shape;
    SwText title =
        shape ? sw_format_printf(_("Segment %u: %s"), self->pieces[piece].index + 1, shape->name)
              : sw_format_printf(_("Segment %u"), self->pieces[piece].index + 1);
    sw_draw_section_detail(self->canvas, area, get_segment(self, piece), title.text);
}

gboolean sw_draw_elevation(SwCanvas *canvas, const SwScene *scene)
{
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    const SwGirderLayout *layout =
        &framing->girders.at[sw_view_get_girder(scene->view, framing->girders.n)];
    g_autoptr(GArray) pieces = list_pieces(layout);
    double detail = sw_min(canvas->height - ELEVATION_HEIGHT, 360),
           margin = (canvas->height - ELEVATION_HEIGHT - detail) / 3;
    Elevation self = {.canvas = canvas,
                      .layout = layout,
                      .pieces = (const Piece *)pieces->data,
                      .n = pieces->len,
                      .top = margin + 56,
                      .scale = INFINITY};
    double underside = self.top + GIRDER_HEIGHT;
    guint selected = 0;

    for (guint i = 0; i < self.n; i++) {
        self.scale = sw_min(self.scale, GIRDER_HEIGHT / self.pieces[i].steel->geometry.depth);
        if (self.pieces[i].index == scene->view->selected)
            selected = i;
    }
    sw_view_set_axis(scene->view, canvas, layout->length, 36, canvas->width - 36);
    for (guint i = 0; i < self.n; i++)
        draw_piece(&self, i, i == selected && canvas->theme != SW_THEME_PAPER);
    draw_changes_of_section(&self);
    sw_add_magnets(canvas, layout);
    sw_draw_supports(canvas, layout, underside);
    sw_draw_span_chain(canvas, layout, (SwChain){.y = underside + 42, .origin = underside + 10});
    draw_splices(&self);
    draw_title(&self, underside + 56);
    draw_detail(&self, selected, (SwRect){0, ELEVATION_HEIGHT + 2 * margin, canvas->width, detail});
    return TRUE;
}
